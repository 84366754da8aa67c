# Servo manual 31977103/FR, formulas 1.1a to 1.19 and the brake test of 7.9.
shared:
  - &shaft {axis: vertical, load_torque: 40 Nm, load_inertia: 0.2 kgm2, output_speed: 200 rpm, load_speed: 1 m/s,
      efficiency: 0.9, signal_time: 10 ms, emergency_stops: 200}
  - &k {type: K, ratio: 12, efficiency: 0.96, inertia: 1 kgcm2, emergency_torque: 600 Nm}
  # Without gear unit and losses, M_L is the load torque. Without a load torque, the brake applies at the motor speed.
  - &lift {axis: vertical, load_torque: 2, load_inertia: 0.01, output_speed: 1000, load_speed: 1, signal_time: 0.01}
  - &level {<<: *lift, axis: horizontal, load_torque: 0}
  - &bp1 {motor: CMP71M, brake: BP1, braking_torque: 14}
  - &bk07 {motor: CMP63M, brake: BK07}
  - &by2 {motor: CMPZ71M, brake: BY2, braking_torque: 10, voltage: AC400, control: BME1.5, cutoff: ac_dc, load_range: S}
  - &bz1 {motor: CM3C71M, brake: BZ1, braking_torque: 17, voltage: AC400, control: BME1.5, cutoff: ac_dc}

the worked example is valid:
  request: {application: *shaft, gear: *k, choose: *bp1}
  status: valid
  rules: {holding_torque: valid, stopping_torque: valid, stopping_distance: skipped, deceleration: skipped,
    braking_time: skipped}
  values: {stop_speed: 3576.7, braking_work: 252.99, output_torque: 131.15, braking_time: 0.24138,
    stopping_distance: 0.30163, deceleration: 56.426}

the worked example fails 1.1b with 7 Nm, and its load never stops:
  request: {application: *shaft, gear: *k, choose: {<<: *bp1, braking_torque: 7}}
  status: invalid
  rules: {holding_torque: valid, stopping_torque: invalid, load_stops: invalid}
  values: {braking_work: null, braking_time: null, stopping_distance: null}

1.1a, BK07 holds 7.1 Nm over 1.2:
  request: {application: {<<: *lift, load_torque: 5.905}, choose: *bk07}
  rules: {holding_torque: valid}
  notes: [not_fail_safe, unsuitable_for_hoists]

1.1a, BK07 holds no more:
  request: {application: {<<: *lift, load_torque: 5.929}, choose: *bk07}
  rules: {holding_torque: invalid}
  notes: [not_fail_safe, unsuitable_for_hoists]

1.1b, BK07 stops 3.9 Nm over 1.4:
  request: {application: {<<: *lift, load_torque: 2.78}, choose: *bk07}
  rules: {stopping_torque: valid}

1.1b, BK07 stops no more:
  request: {application: {<<: *lift, load_torque: 2.791}, choose: *bk07}
  rules: {stopping_torque: invalid}

1.1b, BP1 stops 5.6 Nm over 1.2:
  request: {application: {<<: *lift, load_torque: 4.657}, choose: *bp1}
  rules: {stopping_torque: valid}

1.1b, BP1 stops no more:
  request: {application: {<<: *lift, load_torque: 4.676}, choose: *bp1}
  rules: {stopping_torque: invalid}

1.1a and 1.1b pass exactly at their limits:
  request: {motor_inertia: 0.001, application: {<<: *lift, load_torque: 5}, choose: *by2}
  rules: {holding_torque: valid, stopping_torque: valid}

1.1b takes the downward load, which losses lessen:
  request: {application: {<<: *shaft, load_torque: 64.69}, gear: *k, choose: *bp1}
  rules: {stopping_torque: valid}

1.1b fails just above that downward load:
  request: {application: {<<: *shaft, load_torque: 64.94}, gear: *k, choose: *bp1}
  rules: {stopping_torque: invalid}

a horizontal axis needs no holding torque:
  request: {application: {<<: *level, load_torque: 5, efficiency: 1}, choose: *bk07}
  status: valid
  rules: {holding_torque: valid, stopping_torque: valid}
  values: {stop_speed: 860.23, braking_work: 18.211, braking_time: 0.10373, stopping_distance: 0.082519,
    deceleration: 13.017}

a load just under the braking torque stops:
  request: {application: {<<: *lift, load_torque: 5.59}, choose: *bp1}
  rules: {load_stops: valid}
  values: {braking_time: 151.42, braking_work: 61363}

a load equal to the braking torque never stops:
  request: {application: {<<: *lift, load_torque: 5.6}, choose: *bp1}
  rules: {load_stops: invalid}
  values: {braking_time: null, braking_work: null}

friction that stops the load before the brake applies leaves no work:
  request: {application: {<<: *level, load_torque: 5, output_speed: 100, max_deceleration: 230}, choose: *bp1}
  rules: {deceleration: invalid}
  values: {stop_speed: 0, braking_work: 0, braking_time: 0, deceleration: 237.45, stopping_distance: 0.02095}

1.2, AC cut-off takes the longer application time:
  request: {motor_inertia: 0.001, application: {<<: *level, load_torque: 3}, choose: {<<: *by2, cutoff: ac}}
  values: {stop_speed: 661.41, braking_work: 18.457, braking_time: 0.076183, manual_stopping_distance: 0.12118,
    stopping_distance: 0.14319, deceleration: 15.671}

a vertical axis may cut off AC and DC:
  request: {motor_inertia: 0.001, application: *lift, choose: {<<: *by2, cutoff: ac_dc}}
  rules: {fast_cutoff: valid}

a vertical axis may not cut off AC alone:
  request: {motor_inertia: 0.001, application: *lift, choose: {<<: *by2, cutoff: ac}}
  rules: {fast_cutoff: invalid}

BZ.Z takes its fast application time, with a note:
  request: {motor_inertia: 0.001, application: *lift, choose: {motor: CM3C71M, brake: BZ1Z, braking_torque: 17}}
  values: {stop_speed: 1121.5, braking_work: 85.925, braking_time: 0.086122, stopping_distance: 0.1368,
    deceleration: 33.468}
  notes: [slow_cutoff_of_bz_z]

1.4a, the speed gained downward stays under 6000 rpm:
  request: {application: {<<: *lift, output_speed: 5851}, choose: *bp1}
  rules: {stop_speed: valid}
  values: {stop_speed: 5988}

1.4a, the speed gained downward passes 6000 rpm:
  request: {application: {<<: *lift, output_speed: 5875}, choose: *bp1}
  rules: {stop_speed: invalid}
  values: {stop_speed: 6012}

1.4a, BK4 applies up to 4500 rpm:
  request: {motor_inertia: 0.001, application: {<<: *level, output_speed: 4500}, choose: {motor: CM3C100M, brake: BK4}}
  rules: {stop_speed: valid}

1.4a, BK4 applies no faster:
  request: {motor_inertia: 0.001, application: {<<: *level, output_speed: 4501}, choose: {motor: CM3C100M, brake: BK4}}
  rules: {stop_speed: invalid}

1.4b, BP3 runs up to 5500 rpm:
  request: {application: {<<: *level, max_output_speed: 5500}, choose: {motor: CMP80M, brake: BP3, braking_torque: 31}}
  rules: {operating_speed: valid}

1.4b, BP3 runs no faster:
  request: {application: {<<: *level, max_output_speed: 5501}, choose: {motor: CMP80M, brake: BP3, braking_torque: 31}}
  rules: {operating_speed: invalid}

1.5, BP starts 6000 times an hour:
  request: {application: {<<: *level, starts_per_hour: 6000}, choose: *bp1}
  rules: {starts_per_hour: valid}

1.5, BP starts no more often:
  request: {application: {<<: *level, starts_per_hour: 6001}, choose: *bp1}
  rules: {starts_per_hour: invalid}

1.5, BY starts 4000 times an hour:
  request: {motor_inertia: 0.001, application: {<<: *level, starts_per_hour: 4000}, choose: *by2}
  rules: {starts_per_hour: valid}

1.5, BY starts no more often:
  request: {motor_inertia: 0.001, application: {<<: *level, starts_per_hour: 4001}, choose: *by2}
  rules: {starts_per_hour: invalid}

1.7, BP1 takes 1400 J downward:
  request: {application: {<<: *lift, load_inertia: 0.1606}, choose: *bp1}
  rules: {braking_work: valid}
  values: {braking_work: 1397.3}

1.7, BP1 takes no more:
  request: {application: {<<: *lift, load_inertia: 0.1612}, choose: *bp1}
  rules: {braking_work: invalid}
  values: {braking_work: 1402.4}

1.7, 3000 rpm takes its own column:
  request: {motor_inertia: 0.001, application: {<<: *level, output_speed: 3000, load_inertia: 0.19}, choose: *by2}
  rules: {braking_work: valid}
  values: {permitted_work: 9910, braking_work: 9419.2}

1.7, 3001 rpm takes the column of 4500 rpm:
  request: {motor_inertia: 0.001, application: {<<: *level, output_speed: 3001, load_inertia: 0.19}, choose: *by2}
  rules: {braking_work: invalid}
  values: {permitted_work: 7310}

1.7, past the last column no work is permitted:
  request:
    motor_inertia: 0.001
    application: {<<: *level, output_speed: 4501}
    choose: {motor: CMPZ80M, brake: BY4, braking_torque: 20}
  rules: {braking_work: invalid}

1.7, BZ5 with 44 Nm takes 14600 J at 4500 rpm, not the misprint:
  request:
    motor_inertia: 0.001
    application: {<<: *level, output_speed: 4500}
    choose: {motor: CM3C100M, brake: BZ5, braking_torque: 44}
  values: {permitted_work: 14600}

overload D doubles the work, wears 100 times as fast and brakes with 85 %:
  request:
    motor_inertia: 0.001
    application: {<<: *level, output_speed: 3000, load_inertia: 0.3}
    choose: {<<: *by2, load_range: D}
  rules: {braking_work: valid, overload_is_horizontal: valid}
  values: {permitted_work: 19800, permitted_emergency_stops: 23.579, permitted_emergency_stops_per_hour: 5,
    stop_speed: 3000, braking_work: 14844, braking_time: 15.892, stopping_distance: 7.9788, deceleration: 0.15917}

overload D is refused on a vertical axis:
  request: {motor_inertia: 0.001, application: *lift, choose: {<<: *by2, load_range: D}}
  status: invalid
  rules: {overload_is_horizontal: invalid}

1.8, BK takes 20 emergency stops an hour:
  request: {application: {<<: *level, emergency_stops_per_hour: 20}, choose: *bk07}
  rules: {emergency_stops_per_hour: valid}

1.8, BK takes no more:
  request: {application: {<<: *level, emergency_stops_per_hour: 21}, choose: *bk07}
  rules: {emergency_stops_per_hour: invalid}

1.8, BZ1 takes 193 kJ an hour:
  request:
    motor_inertia: 0.001
    application: {<<: *level, output_speed: 3000, load_inertia: 0.8, emergency_stops_per_hour: 4.876}
    choose: {<<: *bz1, braking_torque: 6}
  rules: {emergency_stops_per_hour: valid}
  values: {permitted_emergency_stops_per_hour: 4.8859, pause: 600}

1.8, BZ1 takes no more:
  request:
    motor_inertia: 0.001
    application: {<<: *level, output_speed: 3000, load_inertia: 0.8, emergency_stops_per_hour: 4.896}
    choose: {<<: *bz1, braking_torque: 6}
  rules: {emergency_stops_per_hour: invalid}
  values: {permitted_emergency_stops_per_hour: 4.8859, pause: 600}

1.9, a gear unit allows 1000 emergency stops:
  request: {application: {<<: *shaft, emergency_stops: 1000}, gear: *k, choose: *bp1}
  rules: {emergency_stops: valid, emergency_stops_cap: valid}

1.9, a gear unit allows more only on request:
  request: {application: {<<: *shaft, emergency_stops: 1001}, gear: *k, choose: *bp1}
  rules: {emergency_stops: valid, emergency_stops_cap: on_request}

1.9, a motor alone allows 2000:
  request: {application: {<<: *level, emergency_stops: 2000}, choose: *bp1}
  rules: {emergency_stops: valid, emergency_stops_cap: valid}

1.9, a motor alone allows more only on request:
  request: {application: {<<: *level, emergency_stops: 2001}, choose: *bp1}
  rules: {emergency_stops: valid, emergency_stops_cap: on_request}

1.9, a gear unit within M_apk allows 2000:
  request: {application: {<<: *shaft, emergency_stops: 2000}, gear: {<<: *k, peak_torque: 132}, choose: *bp1}
  rules: {emergency_stops: valid, emergency_stops_cap: valid}

1.9, a gear unit past M_apk in one direction does not:
  request: {application: {<<: *shaft, emergency_stops: 2000}, gear: {<<: *k, peak_torque: 130}, choose: *bp1}
  rules: {emergency_stops: valid, emergency_stops_cap: on_request}

1.9, wear in overload D allows 23 stops:
  request:
    motor_inertia: 0.001
    application: {<<: *level, output_speed: 3000, load_inertia: 0.3, emergency_stops: 23}
    choose: {<<: *by2, load_range: D}
  rules: {emergency_stops: valid}

1.9, wear in overload D allows no 24th:
  request:
    motor_inertia: 0.001
    application: {<<: *level, output_speed: 3000, load_inertia: 0.3, emergency_stops: 24}
    choose: {<<: *by2, load_range: D}
  rules: {emergency_stops: invalid}

1.10, a third-party gear unit takes the higher load factor:
  request: {application: *shaft, gear: {<<: *k, type: third_party}, choose: *bp1}
  values: {output_torque: 191.05}

1.10 and 1.18b, a worm gear unit takes its retrodriving efficiency:
  request: {application: *shaft, gear: {<<: *k, type: S, efficiency: 0.7}, choose: *bp1}
  values: {stop_speed: 3472.8, braking_work: 148.24, output_torque: 199.56, braking_time: 0.14567,
    stopping_distance: 0.22392, deceleration: 89.019}

1.18a holds at an efficiency of 90 %:
  request: {application: *shaft, gear: {<<: *k, efficiency: 0.9}, choose: *bp1}
  values: {stop_speed: 3556.6, braking_work: 223.79, output_torque: 137.38, braking_time: 0.21472,
    stopping_distance: 0.28024, deceleration: 59.771}

1.18b holds below it, while 1.10 keeps the forward efficiency:
  request: {application: *shaft, gear: {<<: *k, efficiency: 0.89}, choose: *bp1}
  values: {stop_speed: 3553.1, braking_work: 219.27, output_torque: 138.47, braking_time: 0.2106,
    stopping_distance: 0.27692, deceleration: 61.201}

1.16, the braking time is just kept:
  request: {application: {<<: *shaft, max_braking_time: 0.2419}, gear: *k, choose: *bp1}
  rules: {braking_time: valid}

1.16, the braking time is just passed:
  request: {application: {<<: *shaft, max_braking_time: 0.2409}, gear: *k, choose: *bp1}
  rules: {braking_time: invalid}

1.17, the stopping distance is just kept:
  request: {application: {<<: *shaft, max_stopping_distance: 0.3022}, gear: *k, choose: *bp1}
  rules: {stopping_distance: valid}

1.17, the stopping distance is just passed:
  request: {application: {<<: *shaft, max_stopping_distance: 0.301}, gear: *k, choose: *bp1}
  rules: {stopping_distance: invalid}

1.19, the upward deceleration is just kept:
  request: {application: {<<: *shaft, max_deceleration: 56.54}, gear: *k, choose: *bp1}
  rules: {deceleration: valid}

1.19, the upward deceleration is just passed:
  request: {application: {<<: *shaft, max_deceleration: 56.31}, gear: *k, choose: *bp1}
  rules: {deceleration: invalid}

7.9.2, BY2 of 20 Nm is tested with 12 Nm:
  request: {motor_inertia: 0.001, application: *level, choose: {<<: *by2, braking_torque: 20}}
  values: {test_torque: 12}

7.9.2, BK07 is tested with 7.1 Nm:
  request: {application: *level, choose: *bk07}
  values: {test_torque: 7.1}

7.9.1, a hoist is tested with 1.3 times its load:
  request: {motor_inertia: 0.001, application: {<<: *lift, load_torque: 5}, choose: *by2}
  values: {test_torque: 6.5}
  notes: [test_may_slip]

an inertia ratio that 2015 forbade is now a note:
  request: {application: *level, choose: *bk07}
  status: valid
  notes: [inertia_ratio_of_2015]

a holding brake may stop a cycle ten times an hour:
  request: {application: {<<: *lift, cycle_time: 720}, cycle: [{direction: up}, {direction: down}], choose: *bp1}
  rules: {cycle_stops: valid}

a holding brake may not stop a faster cycle:
  request: {application: {<<: *lift, cycle_time: 719}, cycle: [{direction: up}, {direction: down}], choose: *bp1}
  rules: {cycle_stops: invalid}
