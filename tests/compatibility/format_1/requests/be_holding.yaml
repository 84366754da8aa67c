# A hoist with an AC motor on an inverter, whose BE brake holds the load and makes the emergency stops.
application:
  machine: hoist
  mass: 500 kg
  drum_diameter: 250 mm
  reeving: 2
  speed: 0.25 m/s
  efficiency: 0.9
  signal_time: 20 ms
  emergency_stops: 500
  max_stopping_distance: 50 mm
  transmission_diameter: 250 mm
  transmission_factor: 1
gear:
  type: K
  ratio: 36
  efficiency: 0.96
  inertia: 3 kgcm2
  max_torque: 600 Nm
  overhung_load: 7500 N
choose:
  series: DRN
  poles: 4
  voltage: AC400
