# What a type code says beyond the catalog's values: the size of a control, and S..7p.
shared:
  - &be20 {motor: DRN160M4, brake: BE20, voltage: AC60, control: BGE}
  - &worm
    application: {axis: vertical, load_torque: 40 Nm, load_inertia: 0.2 kgm2, output_speed: 200 rpm, signal_time: 10 ms}
    gear: {type: S, ratio: 10, efficiency: 0.85, inertia: 1 kgcm2, max_torque: 170 Nm}
    choose: {motor: CMP71M, brake: BP1, braking_torque: 14, worm_design: p}

the coil of BE20 takes 2.55 A at 60 V, which a control of size 3 carries:
  request: {choose: {<<: *be20, control_rating: 3}}
  rules: {control_size: valid}

one of size 1.5 does not:
  request: {choose: {<<: *be20, control_rating: 1.5}}
  rules: {control_size: invalid}

the emergency torque of S..7p is on request:
  request: *worm
  rules: {worm_p_torque_on_request: on_request, worm_design_is_of_worm_gears: valid}

a given emergency torque answers that:
  request: {<<: *worm, gear: {type: S, ratio: 10, efficiency: 0.85, inertia: 1 kgcm2, emergency_torque: 280 Nm}}
  rules: {worm_p_torque_on_request: valid}

a helical-bevel gear unit has no design p:
  request: {choose: {motor: CMP71M, brake: BP1, gear_type: K, worm_design: p}}
  rules: {worm_design_is_of_worm_gears: invalid}
