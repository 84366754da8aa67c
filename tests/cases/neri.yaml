# Neri: braking time and starts under load, with our own holding factor. The torque counts 20 % less or more.
shared:
  - &lift {axis: vertical, load_torque: 2, load_inertia: 0.01, output_speed: 1400, load_speed: 1, signal_time: 0.01,
      permitted_work: 5000}
  - &level {<<: *lift, axis: horizontal}
  - &dc {motor: NERI90, brake: DC, cutoff: ac_dc}

a DC brake on a hoist takes the rapid 45 ms of its size:
  request: {motor_inertia: 0.004, motor_torque: 10, application: *lift, choose: *dc}
  status: valid
  rules: {neri_fail_safe: valid}
  values: {braking_time: 0.24337, deceleration: 10.33}

without DC cut-off it takes the 90 ms of its size:
  request: {motor_inertia: 0.004, motor_torque: 10, application: *level, choose: {<<: *dc, cutoff: ac}}
  values: {braking_time: 0.22867, deceleration: 10.33}

a small DC brake takes the general 80 ms, not its own 50 ms:
  request: {motor_inertia: 0.004, motor_torque: 10, application: *level, choose: {<<: *dc, motor: NERI71, cutoff: ac}}
  values: {braking_time: 0.47468, deceleration: 3.3133}

an AC brake takes the general 7 ms, not its own 6 ms:
  request: {motor_inertia: 0.004, motor_torque: 10, application: *level, choose: {motor: NERI90, brake: AC}}
  values: {braking_time: 0.12102, deceleration: 12.668}

80 % of 16 Nm holds 2.5 times the load:
  request: {motor_inertia: 0.004, motor_torque: 10, application: {<<: *lift, load_torque: 5.11}, choose: *dc}
  rules: {neri_holding_torque: valid}

80 % of 16 Nm holds no more:
  request: {motor_inertia: 0.004, motor_torque: 10, application: {<<: *lift, load_torque: 5.13}, choose: *dc}
  rules: {neri_holding_torque: invalid}

each half of a lift brake holds the load alone:
  request:
    motor_inertia: 0.004
    motor_torque: 10
    application: {<<: *lift, load_torque: 5.11}
    choose: {<<: *dc, brake: FP}
  rules: {neri_holding_torque: valid}

one half of a lift brake is too weak:
  request:
    motor_inertia: 0.004
    motor_torque: 10
    application: {<<: *lift, load_torque: 5.13}
    choose: {<<: *dc, brake: FP}
  rules: {neri_holding_torque: invalid}

a positive-action brake is refused on a hoist:
  request: {motor_inertia: 0.004, motor_torque: 10, application: *lift, choose: {motor: NERI90, brake: POS-DC}}
  status: invalid
  rules: {neri_fail_safe: invalid}

a positive-action brake may stop a level axis, with a warning:
  request: {motor_inertia: 0.004, motor_torque: 10, application: *level, choose: {motor: NERI90, brake: POS-DC}}
  rules: {neri_fail_safe: valid}
  notes: [neri_positive_action]

frame 160 brakes up to 1800 rpm:
  request:
    motor_inertia: 0.004
    motor_torque: 10
    application: {<<: *level, output_speed: 1800}
    choose: {<<: *dc, motor: NERI160}
  rules: {stop_speed: valid}

frame 160 brakes no faster:
  request:
    motor_inertia: 0.004
    motor_torque: 10
    application: {<<: *level, output_speed: 1801}
    choose: {<<: *dc, motor: NERI160}
  rules: {stop_speed: invalid}

frame 160 runs up to 1800 rpm between stops:
  request:
    motor_inertia: 0.004
    motor_torque: 10
    application: {<<: *level, max_output_speed: 1800}
    choose: {<<: *dc, motor: NERI160}
  rules: {neri_speed: valid}

frame 160 runs no faster between stops:
  request:
    motor_inertia: 0.004
    motor_torque: 10
    application: {<<: *level, max_output_speed: 1801}
    choose: {<<: *dc, motor: NERI160}
  rules: {neri_speed: invalid}

without a permitted work the brake is unverified:
  request:
    motor_inertia: 0.004
    motor_torque: 10
    application: {axis: horizontal, load_torque: 2, load_inertia: 0.01, output_speed: 1400}
    choose: *dc
  status: unverified
  rules: {braking_work: unverified}

the given work is just kept:
  request:
    motor_inertia: 0.004
    motor_torque: 10
    application: {<<: *level, load_torque: 0, permitted_work: 150.7}
    choose: *dc
  rules: {braking_work: valid}

the given work is just passed:
  request:
    motor_inertia: 0.004
    motor_torque: 10
    application: {<<: *level, load_torque: 0, permitted_work: 150.1}
    choose: *dc
  rules: {braking_work: invalid}

the starts under load are the product of the three given figures:
  request:
    motor_inertia: 0.004
    motor_torque: 10
    application: {<<: *level, omega_0: 4000, xi: 0.5, gamma: 0.5, starts_per_hour: 1000}
    choose: *dc
  rules: {starts_per_hour: valid}

one more start is too many:
  request:
    motor_inertia: 0.004
    motor_torque: 10
    application: {<<: *level, omega_0: 4000, xi: 0.5, gamma: 0.5, starts_per_hour: 1001}
    choose: *dc
  rules: {starts_per_hour: invalid}

without the lost charts the starts are unverified:
  request: {motor_inertia: 0.004, motor_torque: 10, application: {<<: *level, starts_per_hour: 10}, choose: *dc}
  rules: {starts_per_hour: unverified}

a positive-action brake on DC 24 V takes its normal 140 ms:
  request: {motor_inertia: 0.004, application: *level, choose: {motor: NERI90, brake: POS-DC, voltage: DC24}}
  values: {application_time: 0.14, braking_time: 0.21894}

a permitted work that is given for no brake in particular is an assumption:
  request: {motor_inertia: 0.004, motor_torque: 10, application: *level, choose: {motor: NERI90, brake: [DC, AC]}}
  rules: {braking_work: provisional}
