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
  values: {stop_speed: 1580.7, braking_work: 111.49, output_torque: 141.31, braking_time: 0.15582,
    stopping_distance: 0.060324, deceleration: 10.153, cycle_work: 159.03, cycles_until_maintenance: 754580,
    stopping_accuracy: 0.0072388}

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
  request: {application: {<<: *shaft, K_P: 0.65, cycle_time: 4.887}, gear: *k, choose: *be1}
  rules: {starts_per_hour: provisional}
  values: {permitted_cycles_per_hour: 738.14}

1.6, estimated factors refuse a faster cycle:
  request: {application: {<<: *shaft, K_P: 0.65, cycle_time: 4.867}, gear: *k, choose: *be1}
  rules: {starts_per_hour: invalid}
  values: {permitted_cycles_per_hour: 738.14}

# 8200 × K_J 0.1868 × K_M 0.8502 is 1303 an hour, and K_P is 1 − (2 ÷ 4.95)² or a little less.
1.5, the estimate of K_P allows the starts provisionally:
  request: {application: {<<: *level, starts_per_hour: 1070}, choose: *be1}
  rules: {starts_per_hour: provisional}

1.5, more starts than the estimate of K_P allows are unverified:
  request: {application: {<<: *level, starts_per_hour: 1100}, choose: *be1}
  rules: {starts_per_hour: unverified}

1.5, they stay unverified as long as some K_P would allow them:
  request: {application: {<<: *level, starts_per_hour: 1300}, choose: *be1}
  rules: {starts_per_hour: unverified}

1.5, more starts than any K_P allows fail:
  request: {application: {<<: *level, starts_per_hour: 1306}, choose: *be1}
  rules: {starts_per_hour: invalid}

an EDRN does not take the Z_0 of its DRN:
  request:
    application: {<<: *factors, starts_per_hour: 100}
    choose: {<<: *be1, motor: EDRN80M4, braking_torque: 7, control: BME1.5}
  rules: {starts_per_hour: unverified}

1.9, without the lost chart a bound makes the work provisional:
  request: {application: *level, choose: *be1}
  status: provisional
  rules: {working_work: provisional}
  values: {permitted_work: 10400}

# It stops from 1457.6 rpm with 122.43 J, and the bound is 10400 J × 10 ÷ Z.
1.9, the bound holds up to 849 starts an hour:
  request: {application: {<<: *level, starts_per_hour: 847}, choose: *be1}
  rules: {working_work: provisional}

1.9, past the bound the work is unverified:
  request: {application: {<<: *level, starts_per_hour: 852}, choose: *be1}
  rules: {working_work: unverified}

1.9, a hoist past the bound is unverified:
  request: {application: {<<: *lift, starts_per_hour: 600}, choose: *be1}
  rules: {working_work: unverified}

1.9, the hardest stop is just within the given work:
  request: {application: {<<: *shaft, permitted_work: 111.7}, gear: *k, choose: *be1}
  rules: {working_work: valid}

1.9, the hardest stop is just past the given work:
  request: {application: {<<: *shaft, permitted_work: 111.3}, gear: *k, choose: *be1}
  rules: {working_work: invalid}

1.12, the brake just lasts:
  request: {application: {<<: *shaft, cycle_time: 30, service_life: 6275}, gear: *k, choose: *be1}
  rules: {service_life: valid}
  values: {service_life: 6288.2}

1.12, the brake does not quite last:
  request: {application: {<<: *shaft, cycle_time: 30, service_life: 6301}, gear: *k, choose: *be1}
  rules: {service_life: invalid}
  values: {service_life: 6288.2}

1.10, a cycle of two full stops upward and an empty one downward:
  request:
    application: {<<: *shaft, cycle_time: 45}
    gear: *k
    cycle: [{direction: up}, {direction: up}, {direction: down, load_torque: 10, load_inertia: 0.3}]
    choose: *be1
  values: {cycle_work: 140.59, service_life: 10670}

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

5.4.1, on an inverter a working brake takes the 10400 J of an emergency stop:
  request:
    application: {<<: *level, load_torque: 0, load_inertia: 0.911, permitted_work: 13000}
    choose: {<<: *be1, operation: inverter, duty: working}
  rules: {emergency_work: valid}

5.4.1, it takes no more, whatever the chart of 6.5 gives:
  request:
    application: {<<: *level, load_torque: 0, load_inertia: 0.915, permitted_work: 13000}
    choose: {<<: *be1, operation: inverter, duty: working}
  rules: {emergency_work: invalid}

# 8 t at 2 m/s are 8000 × (2 ÷ 152)² = 1.4 kgm2 at a 4-pole motor. Z_0 × K_J is about 0.6 × 0.9 × motor mass ÷ 1.4,
# which is 9 an hour for the 23 kg of DRN90L4 and 50 for the 130 kg of DRN160L4, before the factors for the load.
a picked gearmotor that can hardly start is not offered:
  request:
    application: &crane {machine: travel_drive, mass: 8 t, wheel_diameter: 315 mm, speed: 2 m/s, friction: 0.005}
    gear: {type: K}
    choose: {operation: mains, motor: DRN90L4, brake: BE5}
  rules: {auto_starts: unverified}

a larger one is:
  request: {application: *crane, gear: {type: K}, choose: {operation: mains, motor: DRN160L4}}
  rules: {auto_starts: valid}
