# An indexing table of 1.2 m with workpieces near its rim, which must stand within a second.
application:
  machine: rotary_table
  table_mass: 120 kg
  table_diameter: 1.2 m
  table_speed: 30 rpm
  mass: 40 kg
  load_radius: 0.5 m
  friction_torque: 15 Nm
  efficiency: 0.95
  signal_time: 10 ms
  emergency_stops: 500
  max_braking_time: 1 s
gear:
  type: PSF
  ratio: 70
  efficiency: 0.95
  inertia: 0.5 kgcm2
  emergency_torque: 900 Nm
choose:
  series: [CMP, CM3C]
  voltage: DC24
