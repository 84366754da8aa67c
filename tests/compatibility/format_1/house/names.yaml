# Names that were free in format 1.
file: {source: Made-up works standard}
features:
  order: {title: Kind of order, values: [stock, special], prefer: 100, keep: 4, reported: yes}
inputs:
  application.safety_factor: {symbol: safety_factor, title: Our factor on the holding torque, unit: "1", default: 1}
  motion: {title: Moves per day, unit: "1", default: 10}
objectives:
  unused: {symbol: stated}

stated: {title: Holding torque to spare, unit: Nm, report: required_braking_torque, value: M_4 - safety_factor * M_L}
floor: {title: Moves per year, unit: "1", report: inertia_ratio, value: motion * 250}
motor_inertia_ratio: {title: The brake has torque to spare, require: 0 <= stated}
own_start: {title: The motor starts well, when: known(M_A_ratio), require: 20 <= M_A_ratio}
