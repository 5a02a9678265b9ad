# A 12 t town bus with a diesel engine (typical figures)
name: Town bus
vehicle:
  type: bus
  mass: 12 t
  tyre: 265/70R19.5
  first_gear: 6.7
  final_drive: 4.9
engine:
  torque: 700 N.m
  speed: 1400 rpm
  max_speed: 2600 rpm
