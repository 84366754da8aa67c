# A mains-operated hoist whose BE brake stops it in service; permitted_work and K_P stand for chart readings, made up here.
application:
  axis: vertical
  load_torque: 60 Nm
  load_inertia: 1.5 kgm2
  output_speed: 72 rpm
  load_speed: 0.5 m/s
  efficiency: 0.9
  signal_time: 20 ms
  cycle_time: 45 s
  service_life: 5000 h
  permitted_work: 1000 J
  K_P: 0.65
cycle:
  - {direction: up}
  - {direction: down, load_torque: 15 Nm, load_inertia: 0.4 kgm2}
gear:
  type: K
  ratio: 20
  efficiency: 0.96
  inertia: 2 kgcm2
  max_torque: 400 Nm
choose:
  motor: DRN80M4
  brake: BE1
  operation: mains
  voltage: AC400
