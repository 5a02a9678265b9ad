# The estate car of Mizon's 1974 thesis, with its own driver and engine map: for simulate
name: Estate car, 1974
vehicle:
  type: passenger
  mass: 1210 kg
  rolling_radius: 0.286 m
  first_gear: 3.543
  final_drive: 3.9
  efficiency: 0.935  # the thesis's falls from 0.938 at rest to 0.931 at lock-up
  wheel_inertia: 3.3 kg.m2
  drag_area: 0.518 m2  # 0.557 on 0.93 m2
engine:
  torque: 111 N.m  # the peak of the curve below
  speed: 2000 rpm
  max_speed: 5000 rpm
  inertia: 0.25 kg.m2
  # The thesis's polynomials, evaluated at a manifold depression of 0 and of 30.
  torque_curve:
    50 rad/s: 49.44 N.m
    60 rad/s: 66.25 N.m
    70 rad/s: 77.90 N.m
    80 rad/s: 86.31 N.m
    90 rad/s: 92.55 N.m
    100 rad/s: 97.28 N.m
    115 rad/s: 102.38 N.m
    130 rad/s: 105.83 N.m
    145 rad/s: 108.12 N.m
    160 rad/s: 109.59 N.m
    180 rad/s: 110.58 N.m
    200 rad/s: 110.78 N.m
    225 rad/s: 110.22 N.m
    250 rad/s: 108.97 N.m
    275 rad/s: 107.22 N.m
    300 rad/s: 105.06 N.m
    350 rad/s: 99.83 N.m
    400 rad/s: 93.67 N.m
    450 rad/s: 86.78 N.m
    500 rad/s: 79.30 N.m
  closed_throttle_curve:
    100 rad/s: 101.31 N.m
    115 rad/s: 77.10 N.m
    130 rad/s: 58.64 N.m
    145 rad/s: 44.14 N.m
    160 rad/s: 32.47 N.m
    180 rad/s: 20.11 N.m
    200 rad/s: 10.37 N.m
    225 rad/s: 0.83 N.m
    250 rad/s: -6.63 N.m
    275 rad/s: -12.57 N.m
    300 rad/s: -17.39 N.m
    350 rad/s: -24.66 N.m
    400 rad/s: -29.78 N.m
    450 rad/s: -33.52 N.m
    500 rad/s: -36.34 N.m
road:
  gradient: '1:10'
  rolling_resistance: 0.018
friction_plate:
  outer_diameter: 181 mm
  inner_diameter: 133.4 mm
  # The listing states slabs of 3 and 10 mm, but its mesh made them 3.33 and 12 mm.
  thickness: 3.33 mm
  material: organic
  friction_coefficient: 0.34
  clamp_force: 4200 N
pressure_plate:
  thickness: 12 mm
launch:
  speed: 200 rad/s
  engagement: thesis
  static_friction: 0.45
  heat_split: thesis
  metal_conductivity: 45 W/(m.K)
  metal_density: 7850 kg/m3
  facing_conductivity: 0.755 W/(m.K)
  facing_density: 1800 kg/m3
  # As published: a third of the real specific heats.
  metal_specific_heat: 155 J/(kg.K)
  facing_specific_heat: 388 J/(kg.K)
thermal:
  air_temperature: 15 C
  contact: 100 W/(m2.K)
  convection: 0 W/(m2.K)  # stated as 43, but it never acted in the listing
  flywheel_thickness: 12 mm  # the thesis has one slab for both sides
limits:
  facing_pressure: 0.4 MPa  # this production clutch works at 0.36 MPa
