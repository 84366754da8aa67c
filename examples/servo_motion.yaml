# A servo gantry axis with its motion: `best` sizes the motor and picks the gear unit and its ratio.
application:
  machine: conveyor
  mass: 180 kg
  belt_mass: 6 kg
  drum_diameter: 120 mm
  drum_inertia: 40 kgcm2
  friction: 0.02
  speed: 2 m/s
  efficiency: 0.92
  signal_time: 10 ms
  emergency_stops: 500
  max_stopping_distance: 0.8 m
motion:
  acceleration: 4 m/s2
  distance: 2.5 m
  pause: 1.5 s
gear: auto
choose:
  series: CMP
