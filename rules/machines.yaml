# Templates that turn a machine into figures at the output shaft. `steps` are worked through in order;
# a step named after a key of `application` gives that figure. Each of `cases` is one load case.
# A default that no real machine has is `assumed`, and so are those of the application under `assumes`.
machines:
  hoist:
    title: Hoist
    inputs:
      mass:
        title: Lifted mass with hook or carriage
        unit: kg
        above: 0
        required: yes
        refuse: {thousands: {written: grouped, when: mass < 50 and 0.08 <= drum_diameter and mass < 500 * drum_diameter**2 * reeving}}
      drum_diameter: &drum
        title: Drum or pulley diameter
        unit: m
        above: 0
        max: 20
        required: yes
        also: [diameter]
        refuse: {unit: {written: bare, when: drum_diameter > 5, because: we expect at most 5 m}}
      counterweight: {title: Counterweight moving with the load, unit: kg, min: 0, default: 0, refuse: {thousands: {written: grouped, when: mass > 20 * counterweight}}}
      empty_mass: {title: Lifted mass without the load, unit: kg, min: 0, default: 0, refuse: {thousands: {written: grouped, when: mass > 1000}}}
      reeving: {title: Rope falls per rope end on the drum, unit: "1", min: 1, default: 1}
      drum_inertia: &drum_inertia {title: Inertia of the drums and pulleys, unit: kgm2, min: 0, default: 0, assumed: yes}
    needs: [load_speed]
    assumes: [efficiency]
    cases:
      full: {steps: {m: mass}}
      empty: {when: counterweight > 0 or empty_mass > 0, steps: {m: empty_mass}}
    steps:
      r: drum_diameter / 2 / reeving / additional_ratio
      axis: '"vertical"'
      load_torque: abs(m - counterweight) * g * r
      load_inertia: (m + counterweight) * r**2 + drum_inertia / additional_ratio**2
      shaft_inertia: drum_inertia / additional_ratio**2
      output_speed: load_speed / r * 30 / pi

  travel_drive:
    title: Travel drive
    inputs:
      mass: {title: Moved mass, unit: kg, above: 0, required: yes, refuse: {thousands: {written: grouped, when: mass < 100 and 0.08 <= wheel_diameter and mass < 1000 * wheel_diameter**2}}}
      wheel_diameter:
        title: Wheel diameter
        unit: m
        above: 0
        max: 20
        required: yes
        also: [diameter]
        refuse: {unit: {written: bare, when: wheel_diameter > 5, because: we expect at most 5 m}}
      incline: &incline {title: Incline in degrees or per cent, unit: °, min: 0, max: 90, default: 0}
      friction: &friction
        title: Resistance to travel over weight
        unit: "1"
        min: 0
        max: 2
        default: 0
        assumed: yes
        refuse: {percent: {written: bare, when: friction > 1, because: "is more than the weight itself; we expect at most 1, so for a percentage add %"}}
      outside_force: &force {title: Wind or process force along the path, unit: N, min: 0, default: 0, refuse: {thousands: {written: grouped, when: mass >= 20}}}
    needs: [load_speed]
    assumes: [efficiency]
    steps:
      r: wheel_diameter / 2 / additional_ratio
      pull: mass * g * sin(incline) + outside_force
      axis: '"vertical" if pull > 0 else "horizontal"'
      # Friction cannot be relied on to hold a load, so on an axis that pulls it counts only against the motor.
      drag: mass * g * cos(incline) * friction
      load_torque: (pull if pull > 0 else drag) * r
      resistance_torque: (drag if pull > 0 else 0) * r
      load_inertia: mass * r**2
      output_speed: load_speed / r * 30 / pi

  conveyor:
    title: Conveyor
    inputs:
      mass: {title: Mass of the goods, unit: kg, min: 0, required: yes, refuse: {thousands: {written: grouped, when: mass < 50 and 0.05 <= drum_diameter and mass < 1000 * drum_diameter**2}}}
      drum_diameter: *drum
      belt_mass: {title: Mass of the belt or chain, unit: kg, min: 0, default: 0, assumed: yes}
      incline: *incline
      friction: *friction
      drum_inertia: *drum_inertia
    needs: [load_speed]
    assumes: [efficiency]
    steps:
      r: drum_diameter / 2 / additional_ratio
      axis: '"vertical" if incline > 0 else "horizontal"'
      # The two runs of the belt balance each other's weight, but both rub.
      drag: (mass + belt_mass) * g * cos(incline) * friction
      load_torque: (mass * g * sin(incline) if incline > 0 else drag) * r
      resistance_torque: (drag if incline > 0 else 0) * r
      load_inertia: (mass + belt_mass) * r**2 + drum_inertia / additional_ratio**2
      shaft_inertia: drum_inertia / additional_ratio**2
      output_speed: load_speed / r * 30 / pi

  rotary_table:
    title: Rotary table, level and balanced
    inputs:
      table_mass: {title: Mass of the table as a solid disk, unit: kg, above: 0, required: yes, refuse: &on_a_table {thousands: {written: grouped, when: table_diameter >= 0.8}}}
      table_diameter:
        title: Table diameter
        unit: m
        above: 0
        max: 50
        required: yes
        also: [diameter]
        refuse: {unit: {written: bare, when: table_diameter > 20, because: we expect at most 20 m}}
      table_speed: {title: Table speed, unit: rpm, above: 0, required: yes}
      mass: {title: Mass of the workpieces, unit: kg, min: 0, default: 0, assumed: yes, refuse: *on_a_table}
      load_radius:
        title: Radius of the workpieces; the rim if not given
        unit: m
        min: 0
        refuse: {unit: {written: bare, when: load_radius > 10 * table_diameter, because: we expect it near the table}}
      friction_torque: {title: Friction torque at the table, unit: Nm, min: 0, default: 0, assumed: yes}
    assumes: [efficiency]
    steps:
      rim: table_diameter / 2
      axis: '"horizontal"'
      load_torque: friction_torque / additional_ratio
      load_inertia: (table_mass * rim**2 / 2 + mass * first(load_radius, rim)**2) / additional_ratio**2
      shaft_inertia: load_inertia
      output_speed: table_speed * additional_ratio
      load_speed: table_speed * rim * pi / 30

  spindle:
    title: Spindle
    inputs:
      mass: {title: Moved mass, unit: kg, above: 0, required: yes, refuse: {thousands: {written: grouped, when: "first(spindle_inertia, 0) > 0.001 and mass < 10"}}}
      pitch:
        title: Travel per turn of the spindle
        unit: m
        above: 0
        max: 2
        required: yes
        also: [lead]
        refuse: {unit: {written: bare, when: pitch > 0.5, because: we expect at most 0.5 m}}
      incline: {title: Incline; 0° is level and 90° upright, unit: °, min: 0, max: 90, required: yes}
      friction: *friction
      outside_force: *force
      spindle_inertia: {title: Inertia of the spindle, unit: kgm2, min: 0, default: 0, assumed: yes}
    needs: [load_speed]
    assumes: [efficiency]
    steps:
      r: pitch / (2 * pi) / additional_ratio
      pull: mass * g * sin(incline) + outside_force
      axis: '"vertical" if pull > 0 else "horizontal"'
      drag: mass * g * cos(incline) * friction
      load_torque: (pull if pull > 0 else drag) * r
      resistance_torque: (drag if pull > 0 else 0) * r
      load_inertia: mass * r**2 + spindle_inertia / additional_ratio**2
      shaft_inertia: spindle_inertia / additional_ratio**2
      output_speed: load_speed / r * 30 / pi

  # These lie outside the method: the user gives the shaft figures, and the result is on request.
  winder: {title: Winder}
  calender: {title: Calender}
  crank: {title: Crank}
  eccentric_table: {title: Upright table with an off-centre load}

g: {title: Acceleration of gravity, unit: m/s2, value: 9.81, source: {document: mechanics}}
