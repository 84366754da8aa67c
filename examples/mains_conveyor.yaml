# A belt conveyor with a gearmotor on the mains, stopped by its brake: `best` picks motor, gear unit and ratio.
application:
  machine: conveyor
  mass: 800 kg
  belt_mass: 120 kg
  drum_diameter: 250 mm
  drum_inertia: 0.4 kgm2
  friction: 0.15
  speed: 0.6 m/s
  efficiency: 0.9
  signal_time: 20 ms
  starts_per_hour: 60
gear:
  type: K
  service_factor: 1.2
choose:
  operation: mains
  poles: 4
