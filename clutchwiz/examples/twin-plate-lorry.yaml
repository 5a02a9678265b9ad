# A 40 t articulated lorry with two plates (typical figures)
name: 40 t lorry
vehicle:
  type: lorry
  mass: 40 t
  tyre: 315/80R22.5
  first_gear: 13.8
  final_drive: 3.7
engine:
  torque: 1700 N.m
  speed: 1200 rpm
  max_speed: 2200 rpm
clutch:
  plates: 2
