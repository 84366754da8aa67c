# What a request may state, and the symbol under which rules see it.
# A bare number is in `unit`. A default marked `assumed` makes whatever rests on it provisional.
# `refuse` names what cannot be meant: `when` a condition holds, and with `written` only if the figure is a `bare` number,
# or is `grouped` like 1.275, whose point may part thousands. The sizes in these conditions are our own.
inputs:
  edition: {symbol: edition, title: Edition of the servo method, choices: [2025, 2015], default: 2025, aliases: {current: 2025}}
  motor_inertia: {symbol: J_given, title: Inertia of the chosen motor with its brake, unit: kgm2, above: 0, describes: motor, stands_for: J_M}
  motor_torque: {symbol: M_given, title: Standstill or rated torque of the chosen motor, unit: Nm, above: 0, describes: motor, stands_for: M_n}
  flywheel_inertia: {symbol: J_Z, title: Inertia of the flywheel fan /Z, unit: kgm2, min: 0}

  application.axis:
    symbol: axis
    title: Axis; inclined or under an outside force counts as vertical
    choices: [vertical, horizontal]
    aliases: {inclined: vertical}
    required: yes
  application.load_torque:
    symbol: M_La
    title: Static load torque at the output shaft
    unit: Nm
    min: 0
    required: yes
    refuse:
      thousands: {written: grouped, when: "100 * M_La < first(M_emergency_given, M_amax_given, 0) or first(i_given, 1) > 50"}
  application.resistance_torque: {symbol: M_Ra, title: "Friction torque at the output shaft, added to load_torque except downward", unit: Nm, min: 0}
  application.load_inertia: {symbol: J_La, title: Load inertia at the output shaft, unit: kgm2, min: 0, required: yes}
  application.shaft_inertia:
    symbol: J_shaft_given
    title: The part of load_inertia that turns with the output shaft, such as a screw, drum or table
    unit: kgm2
    min: 0
    refuse: {too_large: {when: J_shaft_given > J_La, because: "is more than load_inertia, which must include it"}}
  application.output_speed:
    symbol: n_a
    title: Output speed
    unit: rpm
    above: 0
    required: yes
    refuse: {thousands: {written: grouped, when: "first(i_given, 1) * n_a < 10"}}
  application.load_speed:
    symbol: v_given
    title: Speed of the load
    unit: m/s
    above: 0
    also: [application.speed]
    follows: application.output_speed
    refuse: {unit: {written: bare, when: v_given > 20, because: we expect at most 20 m/s}}
  application.efficiency: {symbol: eta_L, title: Efficiency of the machine, unit: "1", above: 0, max: 1, default: 1}
  application.signal_time:
    symbol: t_signal
    title: Signal time of the plant
    unit: s
    min: 0
    default: 0
    assumed: yes
    refuse: {unit: {written: bare, when: t_signal >= 5, because: we expect less than 5 s}}
  application.emergency_stops:
    symbol: N_needed
    title: Emergency stops needed until maintenance
    unit: "1"
    min: 0
    refuse: &thousands {thousands: {written: grouped}}
  application.emergency_stops_per_hour: {symbol: Z_emergency, title: Emergency stops per hour, unit: 1/h, min: 0}
  application.starts_per_hour:
    symbol: Z_given
    title: Starts per hour
    unit: 1/h
    min: 0
    one_of: rate of starts
    refuse: *thousands
  application.max_stopping_distance:
    symbol: s_limit
    title: Longest stopping distance
    unit: m
    above: 0
    refuse:
      unit:
        written: bare
        when: s_limit >= 10 and s_limit > 15 * first(v_wish, 1)
        because: we expect less than 10 m, or than the load travels in 15 s
  application.max_deceleration:
    symbol: a_limit
    title: Highest deceleration
    unit: m/s2
    above: 0
    refuse: {unit: {written: bare, when: a_limit > 1000, because: we expect at most 1000 m/s2}}
  application.max_braking_time:
    symbol: t_limit
    title: Longest braking time
    unit: s
    above: 0
    refuse: {unit: {written: bare, when: t_limit >= 60, because: we expect less than 60 s}}
  application.max_output_speed: {symbol: n_a_top, title: Highest output speed at which the brake cannot apply, unit: rpm, above: 0}
  application.transmission_diameter:
    symbol: d_0
    title: Diameter of the pulley or pinion on the output shaft
    unit: m
    above: 0
    max: 20
    refuse: {unit: {written: bare, when: d_0 > 5, because: we expect at most 5 m}}
  application.transmission_factor:
    symbol: f_Z
    title: Transmission element factor
    unit: "1"
    above: 0
    default: 1
    assumed: yes
    refuse: {too_small: {when: f_Z < 1, because: "would lessen the overhung load; we expect 1 to 2.5"}}
  application.radial_load:
    symbol: F_extra
    title: Further overhung load of the machine
    unit: N
    min: 0
    default: 0
    refuse: *thousands
  application.additional_ratio: {symbol: i_V, title: Ratio of a further transmission after the output shaft, unit: "1", above: 0, default: 1}
  application.cycles_per_year:
    symbol: n_op_given
    title: Brake switching cycles per year
    unit: "1"
    above: 0
    refuse: *thousands
  application.hours_per_year:
    symbol: h_op
    title: Operating hours per year
    unit: h
    above: 0
    max: 8784
    also: [application.operating_hours_per_year]
    refuse: *thousands
  application.switching_cycles:
    symbol: N_cycles_given
    title: Brake switching cycles in the life of the machine
    unit: "1"
    min: 0
    refuse: *thousands
  application.machine_life: {symbol: years, title: Life of the machine, unit: years, above: 0}
  application.cycle_time:
    symbol: t_cycle_given
    title: Time of one working cycle
    unit: s
    above: 0
    one_of: rate of starts
  application.service_life:
    symbol: L_needed
    title: Service life needed of a working brake
    unit: h
    above: 0
    refuse: *thousands
  application.permitted_work: {symbol: W_given, title: "Permitted work per stop (BE W_per,Z, or Neri's figure)", unit: J, above: 0, describes: brake, stands_for: W_bound}
  application.Z_0: {symbol: Z_0_given, title: No-load starting frequency of the motor (Neri ω_0), unit: 1/h, above: 0, also: [application.omega_0], describes: motor, stands_for: Z_0_estimate}
  application.K_J: {symbol: K_J_given, title: Starting factor for inertia (Neri γ), unit: "1", above: 0, max: 1, also: [application.gamma], describes: motor, stands_for: K_J_estimate}
  application.K_M: {symbol: K_M_given, title: Starting factor for load torque (Neri ξ), unit: "1", above: 0, max: 1, also: [application.xi], describes: motor, stands_for: K_M_estimate}
  application.K_P: {symbol: K_P, title: Starting factor for static power and duty, unit: "1", above: 0, max: 1, describes: motor, stands_for: K_P_estimate}
  application.safety_factor: {symbol: f_user, title: Your own factor on the static load; it can only raise the manual's, unit: "1", above: 0}
  application.mains_frequency: {symbol: f_given, title: Frequency of the mains, unit: Hz, min: 45, max: 65}
  application.speed_tolerance: {symbol: n_tolerance_given, title: How far a mains drive's output speed may lie from the wished one, unit: "1", min: 0, max: 1}

  gear.ratio: {symbol: i_given, title: Gear ratio, unit: "1", above: 0}
  gear.efficiency: {symbol: eta_given, title: Efficiency of the gear unit, unit: "1", above: 0, max: 1, stands_for: eta_G}
  gear.inertia: {symbol: J_gear, title: Gear unit inertia at the motor shaft, unit: kgm2, min: 0, default: 0, assumed: yes}
  gear.emergency_torque: {symbol: M_emergency_given, title: Permitted emergency stop torque, unit: Nm, above: 0, describes: gear_unit}
  gear.max_torque: {symbol: M_amax_given, title: Permitted output torque M_amax, unit: Nm, above: 0, describes: gear_unit}
  gear.peak_torque: {symbol: M_apk, title: Permitted peak torque M_apk, unit: Nm, above: 0, describes: gear_unit}
  gear.overhung_load: {symbol: F_Ra_given, title: Permitted overhung load F_Ra, unit: N, min: 0, describes: gear_unit}
  gear.emergency_overhung_load: {symbol: F_emergency_given, title: Permitted emergency stop overhung load (servo gear units F_Rapk), unit: N, min: 0, describes: gear_unit}
  gear.service_factor: {symbol: f_B_needed, title: Least service factor; M_amax over the torque that the output needs, unit: "1", above: 0}

  motion.acceleration:
    symbol: a_up_given
    title: Acceleration of the load
    unit: m/s2
    above: 0
    one_of: speeding up
    refuse: &linear {speed: {when: known(n_a) and not known(v_wish), because: "needs application.load_speed; give that, or times and an angle"}}
  motion.acceleration_time:
    symbol: t_up_given
    title: Time from standstill to full speed
    unit: s
    above: 0
    one_of: speeding up
    refuse:
      other: {when: abs(a_up_given * t_up_given / v_wish - 1) > 0.02, because: contradicts the acceleration; give one of the two}
      unit: {written: bare, when: t_up_given >= 50, because: we expect less than 50 s}
  motion.deceleration: {symbol: a_down_given, title: Deceleration of the load; by default as the acceleration, unit: m/s2, above: 0, one_of: slowing down, refuse: *linear}
  motion.deceleration_time:
    symbol: t_down_given
    title: Time from full speed to standstill
    unit: s
    above: 0
    one_of: slowing down
    refuse:
      other: {when: abs(a_down_given * t_down_given / v_wish - 1) > 0.02, because: contradicts the deceleration; give one of the two}
      unit: {written: bare, when: t_down_given >= 50, because: we expect less than 50 s}
  motion.distance: {symbol: s_move, title: Distance of one move, unit: m, above: 0, one_of: length of a move, refuse: *linear}
  motion.angle:
    symbol: phi_move_given
    title: Angle of one move at the output shaft
    unit: °
    above: 0
    one_of: length of a move
    refuse:
      other: {when: abs(phi_move_given * pi / 180 / phi_asked - 1) > 0.02, because: contradicts the distance; give one of the two}
  motion.move_time:
    symbol: t_move_given
    title: Time of one move with both ramps
    unit: s
    above: 0
    one_of: length of a move
    refuse:
      other: {when: abs(t_move_given / t_move - 1) > 0.02, because: contradicts the distance or angle; give one of the two}
  motion.pause:
    symbol: t_rest
    title: Pause after each move
    unit: s
    min: 0
    default: 0
  motion.holding: {symbol: held_by, title: What holds a vertical load in the pause, choices: [motor, brake], default: motor}
  motion.max_inertia_ratio: {symbol: J_ratio_limit, title: Highest ratio of load inertia to motor inertia, unit: "1", above: 0, default: 15}
  motion.overload:
    symbol: f_overload
    title: Peak torque of an AC motor on its inverter over the rated torque
    unit: "1"
    min: 1
    default: 1.5
    refuse: {percent: {when: f_overload > 4, because: "is more than any motor gives; we expect 100 % to 400 %, so for a percentage add %"}}

  cable.length: {symbol: l_cable, title: Length of the brake cable, unit: m, above: 0, also: [application.cable_length], refuse: {thousands: {written: grouped, when: "False"}}}
  cable.cross_section:
    symbol: A_cable
    title: Cross-section of the brake cable
    unit: mm2
    above: 0
    also: [application.cable_cross_section]
    refuse: {size: {when: not 0.05 <= A_cable <= 50, because: is no brake cable; we expect 0.05 to 50 mm2}}
  cable.resistivity:
    symbol: rho
    title: Resistivity of the cable; the default is copper at 20 °C
    unit: ohm mm2/m
    above: 0
    default: 0.0178
    refuse: {metal: {when: not 0.012 <= rho <= 0.2, because: fits no conductor; we expect 0.012 to 0.2 ohm mm2/m}}
  cable.inrush_current: {symbol: I_B_given, title: Inrush current of the chosen brake, unit: A, above: 0, describes: brake}
