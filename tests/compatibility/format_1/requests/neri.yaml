# A small hoist with a Neri brake motor; the manual gives no permitted work, so the figure here is made up: ask Neri.
application:
  machine: hoist
  mass: 120 kg
  drum_diameter: 200 mm
  speed: 0.5 m/s
  efficiency: 0.9
  signal_time: 20 ms
  max_braking_time: 0.3 s
  permitted_work: 2000 J
gear:
  type: third_party
  ratio: 29
  efficiency: 0.94
  inertia: 1 kgcm2
  emergency_torque: 400 Nm
choose:
  series: NERI
