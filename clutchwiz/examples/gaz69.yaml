# The paper's GAZ-69 by the corrected method, in low range for the 30 degree slope
name: GAZ-69
vehicle:
  type: passenger
  mass: 2275 kg
  tyre: 6.50-16
  first_gear: 3.115
  final_drive: 5.125
  low_range: 2.78
engine:
  torque: 127 N.m
  speed: 2000 rpm
  max_speed: 3600 rpm
  inertia: 0.588 kg.m2
road:
  gradient: 30 deg
  rolling_resistance: 0.0175
