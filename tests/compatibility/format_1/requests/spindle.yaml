# The upright ball screw of a machine tool, turned by the motor without a gear unit; the 24 V brake cable is checked too.
application:
  machine: spindle
  mass: 180 kg
  pitch: 10 mm
  incline: 90
  spindle_inertia: 6 kgcm2
  speed: 20 m/min
  efficiency: 0.9
  signal_time: 5 ms
  emergency_stops: 1000
  max_stopping_distance: 50 mm
cable:
  length: 20 m
  cross_section: 1 mm2
choose:
  series: [CMP, CM3C]
  voltage: DC24
