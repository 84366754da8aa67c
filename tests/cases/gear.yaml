# The load on the gear unit: servo 6.1.8 and 1.10 to 1.14, BE 5.2.2. The worked example brakes with 131.15 Nm.
shared:
  - &shaft {axis: vertical, load_torque: 40, load_inertia: 0.2, output_speed: 200, load_speed: 1, efficiency: 0.9,
      signal_time: 0.01}
  - &pulley {<<: *shaft, transmission_diameter: 100 mm, transmission_factor: 1.25}
  - &k {type: K, ratio: 12, efficiency: 0.96, inertia: 1 kgcm2}
  - &bp1 {motor: CMP71M, brake: BP1, braking_torque: 14}

the given emergency torque is just kept:
  request: {application: *shaft, gear: {<<: *k, emergency_torque: 131.4}, choose: *bp1}
  rules: {gear_torque: valid}

the given emergency torque is just passed:
  request: {application: *shaft, gear: {<<: *k, emergency_torque: 130.9}, choose: *bp1}
  rules: {gear_torque: invalid}

1.7 times the rated torque is just kept:
  request: {application: *shaft, gear: {<<: *k, max_torque: 77.3}, choose: *bp1}
  rules: {gear_torque: valid}

1.7 times the rated torque is just passed:
  request: {application: *shaft, gear: {<<: *k, max_torque: 76.99}, choose: *bp1}
  rules: {gear_torque: invalid}

a high service factor limits the torque by the motor:
  request: {application: *shaft, gear: {<<: *k, max_torque: 400}, choose: *bp1}
  values: {permitted_output_torque: 479.4}

W10 takes 1.3 times its rated torque:
  request: {application: *shaft, gear: {<<: *k, type: W, size: 10, max_torque: 100}, choose: *bp1}
  values: {permitted_output_torque: 130}

W30 takes 1.5 times its rated torque:
  request: {application: *shaft, gear: {<<: *k, type: W, size: 30, max_torque: 100}, choose: *bp1}
  values: {permitted_output_torque: 150}

W37 takes 1.4 times its rated torque:
  request: {application: *shaft, gear: {<<: *k, type: W, size: 37, max_torque: 100}, choose: *bp1}
  values: {permitted_output_torque: 140}

a gear unit without any torque rating is unverified:
  request: {application: *shaft, gear: *k, choose: *bp1}
  status: unverified
  rules: {gear_torque: unverified, gear_overhung_load: skipped}

a servo gear unit has no factor on its rated torque:
  request: {application: *shaft, gear: {<<: *k, type: PSF, max_torque: 400}, choose: *bp1}
  rules: {gear_torque: unverified}

the emergency torque of W..9 is on request:
  request: {application: *shaft, gear: {<<: *k, type: WA, size: 29, max_torque: 400}, choose: *bp1}
  status: on_request
  rules: {gear_torque_on_request: on_request}

a given emergency torque settles W..9:
  request: {application: *shaft, gear: {<<: *k, type: WA, size: 29, emergency_torque: 200}, choose: *bp1}
  status: valid
  rules: {gear_torque_on_request: valid, gear_torque: valid}

1.7 times the rated overhung load is just kept:
  request: {application: *pulley, gear: {<<: *k, overhung_load: 1933}, choose: *bp1}
  rules: {gear_overhung_load: valid}
  values: {overhung_load: 3278.8}

1.7 times the rated overhung load is just passed:
  request: {application: *pulley, gear: {<<: *k, overhung_load: 1925}, choose: *bp1}
  rules: {gear_overhung_load: invalid}
  values: {overhung_load: 3278.8}

the machine's own overhung load adds and is kept:
  request: {application: {<<: *pulley, radial_load: 1000}, gear: {<<: *k, emergency_overhung_load: 4287}, choose: *bp1}
  rules: {gear_overhung_load: valid}

the machine's own overhung load adds and is too much:
  request: {application: {<<: *pulley, radial_load: 1000}, gear: {<<: *k, emergency_overhung_load: 4270}, choose: *bp1}
  rules: {gear_overhung_load: invalid}

a servo gear unit has no factor on its overhung load:
  request: {application: *pulley, gear: {<<: *k, type: PSF, overhung_load: 9000}, choose: *bp1}
  rules: {gear_overhung_load: unverified}

the gear unit just carries the static load:
  request: {application: *shaft, gear: {<<: *k, max_torque: 44.53, emergency_torque: 600}, choose: *bp1}
  rules: {gear_static_load: valid}

the gear unit does not carry the static load:
  request: {application: *shaft, gear: {<<: *k, max_torque: 44.36, emergency_torque: 600}, choose: *bp1}
  rules: {gear_static_load: invalid}

a described gear unit needs no assumption on its fit:
  request: {application: *shaft, gear: {<<: *k, emergency_torque: 600}, choose: *bp1}
  status: valid
  rules: {gear_fit: valid}

K47 takes its ratings from the catalog and is provisional:
  request: {application: *shaft, gear: {type: K47, ratio: 19.58, efficiency: 0.96, inertia: 1 kgcm2}, choose: *bp1}
  status: provisional
  rules: {gear_fit: provisional}
  values: {permitted_output_torque: 680, stop_speed: 5175.5, braking_work: 215.13, output_torque: 148.06,
    braking_time: 0.14184, stopping_distance: 0.20286, deceleration: 56.767}

a worm gear unit of 51 % can be driven back:
  request: {application: *shaft, gear: {<<: *k, type: S, efficiency: 0.51, emergency_torque: 600}, choose: *bp1}
  rules: {self_locking: valid}
  values: {output_torque: 589.43, deceleration: 900.83}

a worm gear unit of 50 % is self-locking:
  request: {application: *shaft, gear: {<<: *k, type: S, efficiency: 0.5, emergency_torque: 600}, choose: *bp1}
  rules: {self_locking: unverified}
  values: {output_torque: null, deceleration: null}

the static load is just below the emergency torque:
  request: {application: *shaft, gear: {<<: *k, emergency_torque: 44.53}, choose: *bp1}
  rules: {gear_static_emergency: valid}

the static load is above the emergency torque:
  request: {application: *shaft, gear: {<<: *k, emergency_torque: 44.36}, choose: *bp1}
  rules: {gear_static_emergency: invalid}

the static 1111 N are just within the rated overhung load:
  request: {application: *pulley, gear: {<<: *k, overhung_load: 1113}, choose: *bp1}
  rules: {gear_static_overhung_load: valid}

the static overhung load is just too much:
  request: {application: *pulley, gear: {<<: *k, overhung_load: 1109}, choose: *bp1}
  rules: {gear_static_overhung_load: invalid}

the fit of a servo gear unit is said to be unchecked:
  request: {choose: {motor: CMP71M, brake: BP1, gear_type: PSF}}
  status: valid
  notes: [gear_fit_unknown]
