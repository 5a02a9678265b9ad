# The GAZ-69 of Hassan's 1986 paper, worked as his program worked it
name: GAZ-69
method: 1986
vehicle:
  type: passenger
  mass: 2275 kp
  tyre_width: 6.5 in
  rim_diameter: 16 in
  first_gear: 3.115
  final_drive: 5.125
engine:
  torque: 127 N.m
  speed: 2000 rpm
  inertia: 0.06 kp.m.s2
road:
  gradient: 30 deg
  rolling_resistance: 0.0175
clutch:
  plates: 1
shaft:
  material: 1
  hub_length: 30 mm
