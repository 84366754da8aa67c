# A servo hoist that lifts 150 kg at 0.8 m/s through a helical-bevel gear unit: which motors and brakes will do?
application:
  machine: hoist
  mass: 150 kg
  drum_diameter: 160 mm
  speed: 0.8 m/s
  efficiency: 0.9
  signal_time: 10 ms
  emergency_stops: 200
  max_stopping_distance: 150 mm
gear:
  type: K
  ratio: 20
  efficiency: 0.96
  inertia: 1.5 kgcm2
  emergency_torque: 680 Nm
choose:
  series: [CMP, CMPZ]
  voltage: [DC24, AC400]
