# A travel drive that passes by the 2015 catalog (14 kJ a stop) and fails today (7.3 kJ); remove `edition` to see it.
edition: 2015
application:
  axis: horizontal
  load_torque: 20 Nm
  load_inertia: 20 kgm2
  output_speed: 340 rpm
  load_speed: 4 m/s
  efficiency: 0.95
  signal_time: 10 ms
  emergency_stops: 500
gear:
  type: K
  ratio: 10
  efficiency: 0.96
  inertia: 1 kgcm2
  emergency_torque: 400 Nm
choose:
  motor: CMPZ71M
  brake: BY2
  braking_torque: 10
