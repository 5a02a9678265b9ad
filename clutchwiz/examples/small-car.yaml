# A small petrol hatchback with a diaphragm spring (typical figures)
name: Small car
vehicle:
  type: passenger
  mass: 1400 kg
  tyre: 175/65R14
  first_gear: 3.55
  final_drive: 4.3
engine:
  torque: 115 N.m
  speed: 4000 rpm
  max_speed: 6400 rpm
clutch:
  spring: diaphragm
