# A storage shuttle of 800 kg on a level track that must stop within 1.5 m without throwing off its load.
application:
  machine: travel_drive
  mass: 800 kg
  wheel_diameter: 200 mm
  friction: 0.02
  speed: 120 m/min
  efficiency: 0.95
  signal_time: 20 ms
  emergency_stops: 500
  max_stopping_distance: 1.5 m
  max_deceleration: 5 m/s2
gear:
  type: K
  ratio: 15
  efficiency: 0.96
  inertia: 1.5 kgcm2
  emergency_torque: 680 Nm
choose:
  series: [CMP, CMPZ, CM3C]
  voltage: [DC24, AC400]
