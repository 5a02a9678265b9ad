# Input for clutchwiz. Run it with: clutchwiz design THIS_FILE
format: 1
name: 'Žiguli: it''s #1'          # A title for the report

vehicle:
  type: passenger                 # Kind of vehicle; it sets the reserve, the limits and other defaults
  mass: 2.275 t                   # Mass with full load, without a trailer
  tyre: 6.50-16                   # Marking on the driven tyres
  first_gear: 3.115               # Ratio of the gear in which the vehicle moves off
  final_drive: 5.125              # Ratio of the axle, with any hub reduction
  low_range: 2.78                 # Further reduction of a transfer box, if there is one

engine:
  torque: 93.7 lb-ft              # Greatest torque of the engine
  speed: 2000 rpm                 # Engine speed at the greatest torque
  max_speed: 3600 rpm             # Top speed of the engine; it limits the plate's diameter
  inertia: 0.588 kg.m2            # Inertia of the engine with its flywheel
  torque_curve:  # Torque at full throttle
    1000 rpm: 100 N.m
    2000 rpm: 127 N.m
    3600 rpm: 100 N.m

road:
  gradient: '1:5'                 # Steepest slope on which the vehicle must move off
  rolling_resistance: 0.0175      # Coefficient of rolling resistance

clutch:
  plates: 1                       # Number of friction plates; auto adds a second when one cannot do

friction_plate:
  outer_diameter: 22.5 cm         # Outer diameter of the facing

shaft:
  material: 10                    # Steel of the shaft, by its number in the table steels

hill_start:
  interval: 2 min                 # Time from one start to the next

launch:
  style: gentle                   # How the driver moves off

thermal:
  air_temperature: 140 F          # Air in the clutch housing

limits:
  spline_pressure: 2.5 kp/mm2     # Pressure on the spline flanks
