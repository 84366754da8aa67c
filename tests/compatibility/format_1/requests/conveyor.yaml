# A belt conveyor that climbs 15 degrees, so its brake is planned as a hoist's; an AC motor on an inverter drives it.
application:
  machine: conveyor
  mass: 300 kg
  belt_mass: 60 kg
  drum_diameter: 250 mm
  drum_inertia: 0.4 kgm2
  incline: 15
  friction: 0.05
  speed: 0.6 m/s
  efficiency: 0.9
  signal_time: 20 ms
  emergency_stops: 300
gear:
  type: R
  ratio: 30
  efficiency: 0.96
  inertia: 1 kgcm2
  max_torque: 300 Nm
choose:
  series: DRN
  poles: 4
  voltage: AC400
