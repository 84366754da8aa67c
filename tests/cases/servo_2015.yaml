# The method of the 2015 CMP catalog, 8.6, 9.6 and 10.6. Its limits are strict: equal is not enough.
shared:
  - &shaft {axis: vertical, load_torque: 40, load_inertia: 0.2, output_speed: 200, load_speed: 1, efficiency: 0.9,
      signal_time: 0.01}
  - &k {type: K, ratio: 12, efficiency: 0.96, inertia: 1 kgcm2, emergency_torque: 600}
  - &lift {axis: vertical, load_torque: 2, load_inertia: 0.004, output_speed: 1000, load_speed: 1, signal_time: 0.01}
  - &level {<<: *lift, axis: horizontal, load_torque: 0}
  - &bp1 {motor: CMP71M, brake: BP1, braking_torque: 14}
  - &bk07 {motor: CMP63M, brake: BK07}
  - &by2 {motor: CMPZ71M, brake: BY2, braking_torque: 7, voltage: AC400, control: BME1.5, cutoff: ac_dc, load_range: S}

the worked example by the method of 2015:
  request: {edition: 2015, application: *shaft, gear: *k, choose: *bp1}
  status: valid
  rules: {working_brake_2015: valid}
  values: {stop_speed: 3639.4, braking_work: 282.01, output_torque: 161.28, braking_time: 0.26428,
    stopping_distance: 0.21714, pause: 360}

BK07 holds less than 7.1 Nm:
  request: {edition: 2015, application: {<<: *lift, load_torque: 7.09}, choose: *bk07}
  rules: {holding_torque_2015: valid}

BK07 does not hold 7.1 Nm:
  request: {edition: 2015, application: {<<: *lift, load_torque: 7.1}, choose: *bk07}
  rules: {holding_torque_2015: invalid}

BK07 stops less than 3.9 Nm:
  request: {edition: 2015, application: {<<: *lift, load_torque: 3.89}, choose: *bk07}
  rules: {stopping_torque_2015: valid}

BK07 does not stop 3.9 Nm:
  request: {edition: 2015, application: {<<: *lift, load_torque: 3.9}, choose: *bk07}
  rules: {stopping_torque_2015: invalid}

BP1 stops 5.6 Nm over 1.2:
  request: {edition: 2015, application: {<<: *lift, load_torque: 4.657}, choose: *bp1}
  rules: {stopping_torque_2015: valid}

BP1 stops no more:
  request: {edition: 2015, application: {<<: *lift, load_torque: 4.676}, choose: *bp1}
  rules: {stopping_torque_2015: invalid}

BY2 stops 4.9 Nm over 1.4:
  request: {edition: 2015, motor_inertia: 0.001, application: {<<: *lift, load_torque: 3.493}, choose: *by2}
  rules: {stopping_torque_2015: valid}

BY2 stops no more:
  request: {edition: 2015, motor_inertia: 0.001, application: {<<: *lift, load_torque: 3.507}, choose: *by2}
  rules: {stopping_torque_2015: invalid}

BY2 with 7 Nm takes 20 kJ at 3000 rpm:
  request:
    edition: 2015
    motor_inertia: 0.001
    application: {<<: *level, output_speed: 3000, load_inertia: 0.4035}
    choose: *by2
  rules: {braking_work_2015: valid}
  values: {permitted_work: 20000, braking_work: 19959}

BY2 with 7 Nm takes no more:
  request:
    edition: 2015
    motor_inertia: 0.001
    application: {<<: *level, output_speed: 3000, load_inertia: 0.4051}
    choose: *by2
  rules: {braking_work_2015: invalid}
  values: {permitted_work: 20000, braking_work: 20038}

today the same brake takes only 11.2 kJ:
  request: {motor_inertia: 0.001, application: {<<: *level, output_speed: 3000, load_inertia: 0.4035}, choose: *by2}
  rules: {braking_work: invalid}
  values: {permitted_work: 11200}

10.6.6, the increased work of a travel drive leaves BY8 44.8 of its 56 Nm:
  request:
    edition: 2015
    motor_inertia: 0.001
    application: {<<: *level, output_speed: 2000, load_inertia: 1.5}
    choose: {<<: *by2, motor: CMPZ100M, brake: BY8, braking_torque: 80, load_range: D}
  rules: {braking_work_2015: valid, overload_torque_stage: valid}
  values: {stop_speed: 2000, braking_work: 32917, braking_time: 7.0166, stopping_distance: 3.5433,
    permitted_work: 36000, permitted_emergency_stops: 18.228}

BK07 takes 20 times the inertia of the motor:
  request: {edition: 2015, application: {<<: *level, load_inertia: 0.00497}, choose: *bk07}
  rules: {inertia_ratio: valid}

BK07 takes no more:
  request: {edition: 2015, application: {<<: *level, load_inertia: 0.00499}, choose: *bk07}
  rules: {inertia_ratio: invalid}

BK03 takes 30 times the inertia of the motor:
  request: {edition: 2015, application: {<<: *level, load_inertia: 0.004611}, choose: {motor: CMP63S, brake: BK03}}
  rules: {inertia_ratio: valid}

BK03 takes no more:
  request: {edition: 2015, application: {<<: *level, load_inertia: 0.004629}, choose: {motor: CMP63S, brake: BK03}}
  rules: {inertia_ratio: invalid}

the gear unit just takes M_1max of a BK:
  request: {edition: 2015, application: *shaft, gear: {<<: *k, emergency_torque: 147.8}, choose: *bk07}
  rules: {gear_torque: valid}

the gear unit does not take M_1max of a BK:
  request: {edition: 2015, application: *shaft, gear: {<<: *k, emergency_torque: 147.2}, choose: *bk07}
  rules: {gear_torque: invalid}

BP takes 10 emergency stops an hour:
  request: {edition: 2015, application: {<<: *level, emergency_stops_per_hour: 10}, choose: *bp1}
  rules: {emergency_stops_per_hour: valid}

BP takes no more:
  request: {edition: 2015, application: {<<: *level, emergency_stops_per_hour: 11}, choose: *bp1}
  rules: {emergency_stops_per_hour: invalid}

BK07 takes 14.8 kJ an hour:
  request:
    edition: 2015
    application: {<<: *level, output_speed: 5000, emergency_stops_per_hour: 25.36}
    choose: *bk07
  rules: {emergency_stops_per_hour: valid}

BK07 takes no more an hour:
  request:
    edition: 2015
    application: {<<: *level, output_speed: 5000, emergency_stops_per_hour: 25.46}
    choose: *bk07
  rules: {emergency_stops_per_hour: invalid}

BY2 starts 7200 times an hour:
  request: {edition: 2015, motor_inertia: 0.001, application: {<<: *level, starts_per_hour: 7200}, choose: *by2}
  rules: {starts_per_hour: valid}

BY2 starts no more often:
  request: {edition: 2015, motor_inertia: 0.001, application: {<<: *level, starts_per_hour: 7201}, choose: *by2}
  rules: {starts_per_hour: invalid}

the catalog has no formula for the deceleration:
  request: {edition: 2015, application: {<<: *level, max_deceleration: 100}, choose: *bp1}
  rules: {deceleration: unverified}

the catalog has no method for a working brake:
  request: {edition: 2015, motor_inertia: 0.001, application: *level, choose: {<<: *by2, duty: working}}
  status: unverified
  rules: {working_brake_2015: unverified}

# The load gains 364 rpm in 85 ms.
the speed gained downward stays within the speed class:
  request: {edition: 2015, application: {<<: *lift, output_speed: 5625}, choose: *bp1}
  rules: {above_speed_class_2015: valid}

the speed gained downward passes the speed class:
  request: {edition: 2015, application: {<<: *lift, output_speed: 5645}, choose: *bp1}
  rules: {above_speed_class_2015: on_request}
