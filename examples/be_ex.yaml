# A travel drive in a dust atmosphere (ATEX 3D), where the BE brake is held to the reduced load range R.
application:
  machine: travel_drive
  mass: 2000 kg
  wheel_diameter: 250 mm
  friction: 0.02
  speed: 1 m/s
  efficiency: 0.95
  signal_time: 20 ms
  emergency_stops: 500
  max_stopping_distance: 1 m
gear:
  type: KA
  size: 47
  ratio: 18
  efficiency: 0.96
  inertia: 2 kgcm2
  max_torque: 400 Nm
choose:
  series: EDRN
  design: ex
  ex_category: 3D
  voltage: AC400
