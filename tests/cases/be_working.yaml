# BE manual 25926675/EN, working brake (1.1 to 1.23) and starting frequency (5.3.4).
shared:
  - &shaft {axis: vertical, load_torque: 60, load_inertia: 1.5, output_speed: 72, load_speed: 0.5, efficiency: 0.9,
      signal_time: 0.02, permitted_work: 1000}
  - &k {type: K, ratio: 20, efficiency: 0.96, inertia: 2 kgcm2, max_torque: 400}
  - &lift {axis: vertical, load_torque: 2, load_inertia: 0.01, output_speed: 1440, load_speed: 1, signal_time: 0.01}
  - &level {<<: *lift, axis: horizontal}
  - &factors {<<: *level, K_J: 0.2, K_M: 0.4, K_P: 0.65}
  - &be1 {motor: DRN80M4, brake: BE1, braking_torque: 10, voltage: AC400, control: BGE, cutoff: ac_dc, operation: mains}

a geared hoist on the mains stops once in each direction:
  request: {application: *shaft, gear: *k, choose: *be1}
  status: valid
  rules: {starts_per_hour: skipped, service_life: skipped}
  values: {stop_speed: 1489.2, braking_work: 98.965, output_torque: 141.31, braking_time: 0.14681,
    stopping_distance: 0.054505, deceleration: 10.153, cycle_work: 145.29, cycles_until_maintenance: 825930,
    stopping_accuracy: 0.0065406}

1.1, the brake has twice the load:
  request: {application: {<<: *lift, load_torque: 5}, choose: *be1}
  rules: {be_braking_torque: valid}

1.1, the brake has less than twice the load:
  request: {application: {<<: *lift, load_torque: 5.01}, choose: *be1}
  rules: {be_braking_torque: invalid}

5.3.4, the example starts 426 times an hour:
  request: {application: {<<: *factors, starts_per_hour: 426}, choose: *be1}
  rules: {starts_per_hour: valid}
  values: {permitted_starts_per_hour: 426.4}

5.3.4, the example starts no 427th time:
  request: {application: {<<: *factors, starts_per_hour: 427}, choose: *be1}
  rules: {starts_per_hour: invalid}
  values: {permitted_starts_per_hour: 426.4}

5.3.4, the cycle of the example lasts 8.45 s:
  request: {application: {<<: *factors, cycle_time: 8.45}, choose: *be1}
  rules: {starts_per_hour: valid}

5.3.4, a shorter cycle is too fast:
  request: {application: {<<: *factors, cycle_time: 8.44}, choose: *be1}
  rules: {starts_per_hour: invalid}

5.3.4, a flywheel fan leaves 80 % of the starts:
  request: {flywheel_inertia: 0.008, application: *factors, choose: {<<: *be1, flywheel: yes}}
  values: {permitted_starts_per_hour: 341.12, inertia: 0.01062}

1.6, estimated factors allow the cycle provisionally:
  request: {application: {<<: *shaft, K_P: 0.65, cycle_time: 4.398}, gear: *k, choose: *be1}
  rules: {starts_per_hour: provisional}
  values: {permitted_cycles_per_hour: 820.16}

1.6, estimated factors refuse a faster cycle:
  request: {application: {<<: *shaft, K_P: 0.65, cycle_time: 4.381}, gear: *k, choose: *be1}
  rules: {starts_per_hour: invalid}
  values: {permitted_cycles_per_hour: 820.16}

1.5, without K_P the starts are unverified:
  request: {application: {<<: *level, starts_per_hour: 10}, choose: *be1}
  rules: {starts_per_hour: unverified}

an EDRN does not take the Z_0 of its DRN:
  request:
    application: {<<: *factors, starts_per_hour: 10}
    choose: {<<: *be1, motor: EDRN80M4, braking_torque: 7, control: BME1.5}
  rules: {starts_per_hour: unverified}

1.9, without the lost chart the work is unverified:
  request: {application: *level, choose: *be1}
  status: unverified
  rules: {working_work: unverified}

1.9, a hoist without the lost chart is unverified:
  request: {application: *lift, choose: *be1}
  rules: {working_work: unverified}

1.9, the hardest stop is just within the given work:
  request: {application: {<<: *shaft, permitted_work: 99.16}, gear: *k, choose: *be1}
  rules: {working_work: valid}

1.9, the hardest stop is just past the given work:
  request: {application: {<<: *shaft, permitted_work: 98.77}, gear: *k, choose: *be1}
  rules: {working_work: invalid}

1.12, the brake just lasts:
  request: {application: {<<: *shaft, cycle_time: 30, service_life: 6869}, gear: *k, choose: *be1}
  rules: {service_life: valid}
  values: {service_life: 6882.8}

1.12, the brake does not quite last:
  request: {application: {<<: *shaft, cycle_time: 30, service_life: 6897}, gear: *k, choose: *be1}
  rules: {service_life: invalid}
  values: {service_life: 6882.8}

1.10, a cycle of two full stops upward and an empty one downward:
  request:
    application: {<<: *shaft, cycle_time: 45}
    gear: *k
    cycle: [{direction: up}, {direction: up}, {direction: down, load_torque: 10, load_inertia: 0.3}]
    choose: *be1
  values: {cycle_work: 134.33, service_life: 11166}

1.1 holds for a loaded hoist even if its cycle only stops upward:
  request: {application: {<<: *lift, load_torque: 4.5}, cycle: [{direction: up}], choose: {<<: *be1, braking_torque: 5}}
  status: invalid
  rules: {be_braking_torque: invalid}

1.15, every stop stays within the rated torque:
  request: {application: *shaft, gear: {<<: *k, max_torque: 141.6, emergency_torque: 600}, choose: *be1}
  rules: {gear_torque: valid}

1.15, the emergency torque does not count for a working brake:
  request: {application: *shaft, gear: {<<: *k, max_torque: 141, emergency_torque: 600}, choose: *be1}
  rules: {gear_torque: invalid}

1.17, every stop stays within the rated overhung load:
  request:
    application: {<<: *shaft, transmission_diameter: 0.1, transmission_factor: 1.25}
    gear: {<<: *k, overhung_load: 3540}
    choose: *be1
  rules: {gear_overhung_load: valid}

1.17, the rated overhung load is just passed:
  request:
    application: {<<: *shaft, transmission_diameter: 0.1, transmission_factor: 1.25}
    gear: {<<: *k, overhung_load: 3526}
    choose: *be1
  rules: {gear_overhung_load: invalid}
