# What a request may state, and the symbol under which rules see it.
# A bare number is in `unit`. A default marked `assumed` makes whatever rests on it provisional.
inputs:
  edition: {symbol: edition, title: Edition of the servo method, choices: [2025, 2015], default: 2025, aliases: {current: 2025}}
  motor_inertia: {symbol: J_given, title: Inertia of the chosen motor with its brake, unit: kgm2, above: 0, describes: motor}
  motor_torque: {symbol: M_given, title: Standstill or rated torque of the chosen motor, unit: Nm, above: 0, describes: motor}
  flywheel_inertia: {symbol: J_Z, title: Inertia of the flywheel fan /Z, unit: kgm2, min: 0}

  application.axis:
    symbol: axis
    title: Axis; inclined or under an outside force counts as vertical
    choices: [vertical, horizontal]
    aliases: {inclined: vertical}
    required: yes
  application.load_torque: {symbol: M_La, title: Static load torque at the output shaft, unit: Nm, min: 0, required: yes}
  application.resistance_torque: {symbol: M_Ra, title: "Friction torque at the output shaft, added to load_torque except downward", unit: Nm, min: 0}
  application.load_inertia: {symbol: J_La, title: Load inertia at the output shaft, unit: kgm2, min: 0, required: yes}
  application.output_speed: {symbol: n_a, title: Output speed, unit: rpm, above: 0, required: yes}
  application.load_speed: {symbol: v_given, title: Speed of the load, unit: m/s, above: 0, also: [application.speed]}
  application.efficiency: {symbol: eta_L, title: Efficiency of the machine, unit: "1", above: 0, max: 1, default: 1}
  application.signal_time: {symbol: t_signal, title: Signal time of the plant, unit: s, min: 0, default: 0, assumed: yes}
  application.emergency_stops: {symbol: N_needed, title: Emergency stops needed until maintenance, unit: "1", min: 0}
  application.emergency_stops_per_hour: {symbol: Z_emergency, title: Emergency stops per hour, unit: 1/h, min: 0}
  application.starts_per_hour: {symbol: Z_given, title: Starts per hour, unit: 1/h, min: 0}
  application.max_stopping_distance: {symbol: s_limit, title: Longest stopping distance, unit: m, above: 0}
  application.max_deceleration: {symbol: a_limit, title: Highest deceleration, unit: m/s2, above: 0}
  application.max_braking_time: {symbol: t_limit, title: Longest braking time, unit: s, above: 0}
  application.max_output_speed: {symbol: n_a_top, title: Highest output speed at which the brake cannot apply, unit: rpm, above: 0}
  application.transmission_diameter: {symbol: d_0, title: Diameter of the pulley or pinion on the output shaft, unit: m, above: 0}
  application.transmission_factor: {symbol: f_Z, title: Transmission element factor, unit: "1", above: 0, default: 1, assumed: yes}
  application.radial_load: {symbol: F_extra, title: Further overhung load of the machine, unit: N, min: 0, default: 0}
  application.additional_ratio: {symbol: i_V, title: Ratio of a further transmission after the output shaft, unit: "1", above: 0, default: 1}
  application.cycles_per_year: {symbol: n_op_given, title: Brake switching cycles per year, unit: "1", above: 0}
  application.hours_per_year: {symbol: h_op, title: Operating hours per year, unit: h, above: 0, max: 8784, also: [application.operating_hours_per_year]}
  application.switching_cycles: {symbol: N_cycles_given, title: Brake switching cycles in the life of the machine, unit: "1", min: 0}
  application.machine_life: {symbol: years, title: Life of the machine, unit: years, above: 0}
  application.cycle_time: {symbol: t_cycle_given, title: Time of one working cycle, unit: s, above: 0}
  application.service_life: {symbol: L_needed, title: Service life needed of a working brake, unit: h, above: 0}
  application.permitted_work: {symbol: W_given, title: "Permitted work per stop (BE W_per,Z, or Neri's figure)", unit: J, above: 0, describes: brake}
  application.Z_0: {symbol: Z_0_given, title: No-load starting frequency of the motor (Neri ω_0), unit: 1/h, above: 0, also: [application.omega_0], describes: motor}
  application.K_J: {symbol: K_J_given, title: Starting factor for inertia (Neri γ), unit: "1", above: 0, max: 1, also: [application.gamma], describes: motor}
  application.K_M: {symbol: K_M_given, title: Starting factor for load torque (Neri ξ), unit: "1", above: 0, max: 1, also: [application.xi], describes: motor}
  application.K_P: {symbol: K_P, title: Starting factor for static power and duty, unit: "1", above: 0, max: 1, describes: motor}

  gear.ratio: {symbol: i_given, title: Gear ratio, unit: "1", above: 0}
  gear.efficiency: {symbol: eta_given, title: Efficiency of the gear unit, unit: "1", above: 0, max: 1}
  gear.inertia: {symbol: J_gear, title: Gear unit inertia at the motor shaft, unit: kgm2, min: 0, default: 0, assumed: yes}
  gear.emergency_torque: {symbol: M_emergency_given, title: Permitted emergency stop torque, unit: Nm, above: 0, describes: gear_unit}
  gear.max_torque: {symbol: M_amax_given, title: Permitted output torque M_amax, unit: Nm, above: 0, describes: gear_unit}
  gear.peak_torque: {symbol: M_apk, title: Permitted peak torque M_apk, unit: Nm, above: 0, describes: gear_unit}
  gear.overhung_load: {symbol: F_Ra_given, title: Permitted overhung load F_Ra, unit: N, min: 0, describes: gear_unit}
  gear.emergency_overhung_load: {symbol: F_emergency_given, title: Permitted emergency stop overhung load (servo gear units F_Rapk), unit: N, min: 0, describes: gear_unit}

  cable.length: {symbol: l_cable, title: Length of the brake cable, unit: m, above: 0, also: [application.cable_length]}
  cable.cross_section: {symbol: A_cable, title: Cross-section of the brake cable, unit: mm2, above: 0, also: [application.cable_cross_section]}
  cable.resistivity: {symbol: rho, title: Resistivity of the cable; the default is copper at 20 °C, unit: ohm mm2/m, above: 0, default: 0.0178}
  cable.inrush_current: {symbol: I_B_given, title: Inrush current of the chosen brake, unit: A, above: 0, describes: brake}
