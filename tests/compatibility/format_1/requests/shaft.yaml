# One configuration, from figures at the output shaft: `configurator check examples/shaft.yaml` finds it valid.
application:
  axis: vertical
  load_torque: 40 Nm
  load_inertia: 0.2 kgm2
  output_speed: 200 rpm
  load_speed: 1 m/s
  efficiency: 0.9
  signal_time: 10 ms
  emergency_stops: 200
gear:
  type: K
  ratio: 12
  efficiency: 0.96
  inertia: 1 kgcm2
  emergency_torque: 600 Nm
choose:
  motor: CMP71M
  brake: BP1
  braking_torque: 14
