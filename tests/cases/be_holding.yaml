# BE manual 25926675/EN, holding and safety brake (2.1 to 2.17) and Ex holding brake (3.1 to 3.17).
shared:
  - &shaft {axis: vertical, load_torque: 60, load_inertia: 1.5, output_speed: 70, load_speed: 0.5, efficiency: 0.9,
      signal_time: 0.02}
  - &k {type: K, ratio: 20, efficiency: 0.96, inertia: 2 kgcm2, emergency_torque: 600}
  - &lift {axis: vertical, load_torque: 2, load_inertia: 0.01, output_speed: 1000, load_speed: 1, signal_time: 0.01}
  - &level {<<: *lift, axis: horizontal, load_torque: 0}
  - &be1 {motor: DRN80M4, brake: BE1, braking_torque: 10, voltage: AC400, control: BME1.5, cutoff: ac_dc}
  - &be2 {<<: *be1, motor: DRN90S4, brake: BE2, braking_torque: 14}
  - &be11 {<<: *be1, motor: DRN132M4, brake: BE11, braking_torque: 80}
  - &be30 {<<: *be1, motor: DRN180M4, brake: BE30, braking_torque: 300}
  - &ex {<<: *be2, motor: EDRN90M4, design: ex, ex_category: 3D}

a geared hoist by formulas 2.1 to 2.17:
  request: {application: *shaft, gear: *k, choose: *be1}
  status: valid
  values: {stop_speed: 1449.2, braking_work: 93.72, output_torque: 141.31, braking_time: 0.14287,
    stopping_distance: 0.053536, deceleration: 10.443, permitted_work: 10400, permitted_emergency_stops: 1000,
    pause: 360}

a geared travel drive with AC cut-off:
  request: {application: {<<: *shaft, axis: horizontal}, gear: *k, choose: {<<: *be1, cutoff: ac}}
  status: valid
  values: {stop_speed: 982.26, braking_work: 23.674, output_torque: 104.78, braking_time: 0.049751,
    manual_stopping_distance: 0.042404, stopping_distance: 0.051057, deceleration: 10.443}

2.9, a worm gear unit takes its retrodriving efficiency:
  request: {application: *shaft, gear: {<<: *k, type: S, efficiency: 0.7}, choose: *be1}
  values: {stop_speed: 1442.4, braking_work: 71.809, output_torque: 177.97, braking_time: 0.10852,
    stopping_distance: 0.044436, deceleration: 13.194}

2.13, the speed of the load follows from the pulley and a further ratio:
  request:
    application: {axis: vertical, load_torque: 60, load_inertia: 1.5, output_speed: 70, efficiency: 0.9,
      signal_time: 0.02, transmission_diameter: 250 mm, additional_ratio: 2}
    gear: *k
    choose: *be1
  values: {stopping_distance: 0.049055, deceleration: 9.5693}

2.1a, the brake has 2.5 times the load:
  request: {application: {<<: *lift, load_torque: 4}, choose: *be1}
  rules: {be_braking_torque: valid}

2.1a, the brake has less than 2.5 times the load:
  request: {application: {<<: *lift, load_torque: 4.01}, choose: *be1}
  rules: {be_braking_torque: invalid}

a load that 90 % of the braking torque cannot hold never stops:
  request: {application: {<<: *lift, load_torque: 9.5}, choose: *be1}
  rules: {load_stops: invalid}
  values: {braking_time: null, stopping_distance: null}

the deceleration counts the brake even if friction stops the load before it applies:
  request: {application: {<<: *level, load_torque: 4, output_speed: 30, max_deceleration: 470}, choose: *be1}
  rules: {deceleration: invalid}
  values: {stop_speed: 0, braking_work: 0, deceleration: 479.27, manual_stopping_distance: 0,
    stopping_distance: 0.014955}

2.1b, in range H the brake has 3 times the load:
  request:
    motor_inertia: 0.15
    application: {<<: *lift, output_speed: 2000, load_torque: 100}
    choose: {<<: *be30, load_range: H}
  rules: {be_braking_torque_h: valid}

2.1b, in range H it has less:
  request:
    motor_inertia: 0.15
    application: {<<: *lift, output_speed: 2000, load_torque: 100.1}
    choose: {<<: *be30, load_range: H}
  rules: {be_braking_torque_h: invalid}

range H takes a fast hoist, with 70 % of the torque and 100 times the wear:
  request:
    motor_inertia: 0.15
    application: {<<: *lift, output_speed: 2000, load_torque: 80, load_inertia: 0.3, efficiency: 1}
    choose: {<<: *be30, load_range: H}
  status: valid
  rules: {range_h_is_for_fast_hoists: valid, stop_speed: valid, braking_work: valid}
  values: {stop_speed: 2027.2, braking_work: 13817, braking_time: 0.73478, stopping_distance: 0.39873,
    deceleration: 5.6239, permitted_work: 23200, permitted_emergency_stops: 1000, pause: 720}

range H is not for a horizontal axis:
  request: {motor_inertia: 0.15, application: {<<: *level, output_speed: 2000}, choose: {<<: *be30, load_range: H}}
  rules: {range_h_is_for_fast_hoists: invalid}

range H has no figures at low speed:
  request: {motor_inertia: 0.15, application: *lift, choose: {<<: *be30, load_range: H}}
  rules: {range_h_is_for_fast_hoists: invalid}

2.4, BE30 applies up to 1800 rpm in range S:
  request: {motor_inertia: 0.15, application: {<<: *level, output_speed: 1800}, choose: {<<: *be30, load_range: S}}
  rules: {stop_speed: valid}

2.4, BE30 applies no faster in range S:
  request: {motor_inertia: 0.15, application: {<<: *level, output_speed: 1801}, choose: {<<: *be30, load_range: S}}
  rules: {stop_speed: invalid}

2.6, at 1450 rpm BE1 takes the 10400 J of 1500 rpm:
  request: {application: {<<: *level, output_speed: 1450, load_inertia: 0.8983}, choose: *be1}
  rules: {braking_work: valid}

2.6, the work is not interpolated:
  request: {application: {<<: *level, output_speed: 1450, load_inertia: 0.9019}, choose: *be1}
  rules: {braking_work: invalid}

2.6, BE02 has no permitted work above 3000 rpm:
  request:
    application: {<<: *level, output_speed: 3100, load_inertia: 0.001}
    choose: {motor: DR2S56MR4, brake: BE02, braking_torque: 1.2}
  rules: {braking_work: invalid, stop_speed: valid}

the factors of overload range A:
  request:
    motor_inertia: 0.04
    application: {<<: *level, output_speed: 1500, load_inertia: 1.6}
    choose: {<<: *be11, load_range: A}
  status: valid
  values: {permitted_work: 21700, braking_time: 3.5777, permitted_emergency_stops: 1000,
    permitted_emergency_stops_per_hour: 5}

the factors of overload range B:
  request:
    motor_inertia: 0.04
    application: {<<: *level, output_speed: 1500, load_inertia: 1.6}
    choose: {<<: *be11, load_range: B}
  status: valid
  values: {permitted_work: 35600, braking_time: 4.0249, permitted_emergency_stops: 1000,
    permitted_emergency_stops_per_hour: 5}

the factors of overload range C:
  request:
    motor_inertia: 0.04
    application: {<<: *level, output_speed: 1500, load_inertia: 1.6}
    choose: {<<: *be11, load_range: C}
  status: valid
  values: {permitted_work: 51400, braking_time: 4.5999, permitted_emergency_stops: 633.06,
    permitted_emergency_stops_per_hour: 5}

the factors of overload range D:
  request:
    motor_inertia: 0.04
    application: {<<: *level, output_speed: 1500, load_inertia: 1.6}
    choose: {<<: *be11, load_range: D}
  status: valid
  values: {permitted_work: 59300, braking_time: 5.3665, permitted_emergency_stops: 316.53,
    permitted_emergency_stops_per_hour: 5}

2.7, a safety encoder leaves BE11 285 MJ until inspection:
  request:
    motor_inertia: 0.04
    application: {<<: *level, output_speed: 1500, load_inertia: 1.6, emergency_stops: 140}
    choose: {<<: *be11, load_range: D, safety_encoder: yes}
  rules: {emergency_stops: valid}

2.7, with a safety encoder BE11 lasts no longer:
  request:
    motor_inertia: 0.04
    application: {<<: *level, output_speed: 1500, load_inertia: 1.6, emergency_stops: 141}
    choose: {<<: *be11, load_range: D, safety_encoder: yes}
  rules: {emergency_stops: invalid}

2.7, a safety BE11 has 285 MJ too:
  request:
    motor_inertia: 0.04
    application: {<<: *level, output_speed: 1500, load_inertia: 1.6}
    choose: {<<: *be11, load_range: D, design: safety}
  values: {permitted_emergency_stops: 140.96}

2.7, a motor alone allows 1000 emergency stops:
  request: {application: {<<: *level, emergency_stops: 1000}, choose: *be1}
  rules: {emergency_stops: valid, emergency_stops_cap: valid}

2.7, more are on request:
  request: {application: {<<: *level, emergency_stops: 1001}, choose: *be1}
  status: on_request
  rules: {emergency_stops: valid, emergency_stops_cap: on_request}

5.2.5, range S takes 10 emergency stops an hour:
  request: {application: {<<: *level, emergency_stops_per_hour: 10}, choose: *be1}
  rules: {emergency_stops_per_hour: valid}

5.2.5, range S takes no more:
  request: {application: {<<: *level, emergency_stops_per_hour: 11}, choose: *be1}
  rules: {emergency_stops_per_hour: invalid}

2.10, the emergency torque is just kept:
  request: {application: *shaft, gear: {<<: *k, emergency_torque: 141.6}, choose: *be1}
  rules: {gear_torque: valid}

2.10, the emergency torque is just passed:
  request: {application: *shaft, gear: {<<: *k, emergency_torque: 141}, choose: *be1}
  rules: {gear_torque: invalid}

4.2.7, a standard BE2 has 20 Nm and takes 10400 J at 1800 rpm:
  request: {application: {<<: *level, output_speed: 1800}, choose: {<<: *be2, braking_torque: 20}}
  status: valid
  values: {permitted_work: 10400}

4.2.7, an Ex BE2 has 14 Nm, 79 % of the power and the 3280 J of 6.4.1:
  request: {motor_inertia: 0.006, motor_torque: 7, application: {<<: *level, output_speed: 1800}, choose: *ex}
  status: valid
  rules: {be2_ex_torque: valid}
  values: {permitted_work: 3280, coil_power: 32.39}

4.2.7, an Ex safety BE2 takes the same work:
  request:
    motor_inertia: 0.006
    motor_torque: 7
    application: {<<: *level, output_speed: 1800}
    choose: {<<: *ex, design: ex_safety}
  values: {permitted_work: 3280}

4.2.7, an Ex BE2 has no 20 Nm:
  request:
    motor_inertia: 0.006
    motor_torque: 7
    application: {<<: *level, output_speed: 1800}
    choose: {<<: *ex, braking_torque: 20}
  status: invalid
  rules: {be2_ex_torque: invalid}

3.1a, the Ex brake has 2.5 times the load:
  request: {motor_inertia: 0.006, motor_torque: 7, application: {<<: *lift, load_torque: 5.589}, choose: *ex}
  rules: {be_braking_torque: valid}

3.1a, the Ex brake has less:
  request: {motor_inertia: 0.006, motor_torque: 7, application: {<<: *lift, load_torque: 5.611}, choose: *ex}
  rules: {be_braking_torque: invalid}

3.4, an Ex BE2 applies up to 3000 rpm:
  request: {motor_inertia: 0.006, motor_torque: 7, application: {<<: *level, output_speed: 3000}, choose: *ex}
  rules: {stop_speed: valid}

3.4, an Ex BE2 applies no faster:
  request: {motor_inertia: 0.006, motor_torque: 7, application: {<<: *level, output_speed: 3001}, choose: *ex}
  rules: {stop_speed: invalid}

3.6, the work of range R is just kept:
  request:
    motor_inertia: 0.006
    motor_torque: 7
    application: {<<: *level, output_speed: 1800, load_inertia: 0.1784}
    choose: *ex
  rules: {braking_work: valid}

3.6, the work of range R is just passed:
  request:
    motor_inertia: 0.006
    motor_torque: 7
    application: {<<: *level, output_speed: 1800, load_inertia: 0.1791}
    choose: *ex
  rules: {braking_work: invalid}
