# The ratio is a range, so the size and ratio of the helical-bevel gear unit are picked from the catalog as well.
application:
  machine: hoist
  mass: 150 kg
  drum_diameter: 160 mm
  speed: 0.8 m/s
  efficiency: 0.9
  signal_time: 10 ms
  emergency_stops: 200
gear:
  type: K
  ratio: 18..22
choose:
  series: CMP
