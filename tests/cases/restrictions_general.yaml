# What holds for every make, and the tables of cut-offs and places of the controls.
shared:
  - &bp1 {motor: CMP71M, brake: BP1, braking_torque: 14}
  - &by2 {motor: CMPZ71M, brake: BY2, braking_torque: 14, voltage: AC400, control: BME1.5}
  - &be1 {motor: DRN80M4, brake: BE1, braking_torque: 10}
  - &gear_options {backlash: R, torque_arm: yes, rubber_buffer: yes, shrink_disk: yes, gear_monitoring: yes,
      adapter: AQ, compound_gear: yes}

a plain servo brakemotor:
  request: {choose: *by2}
  status: valid
  rules: {motor_takes_brake_family: valid, ex_needs_category: valid, only_neri_has_wiring: valid,
    size_needs_gear: valid, control_cutoffs: valid, control_locations: valid}

a BE brake is not built on a servomotor:
  request: {choose: {motor: CMP71M, brake: BE1}}
  status: invalid
  rules: {motor_takes_brake_family: invalid}

a Neri brake is not built on an SEW motor:
  request: {choose: {motor: DRN80M4, brake: DC}}
  rules: {motor_takes_brake_family: invalid}

a standard design has no Ex category:
  request: {choose: {<<: *by2, design: standard, ex_category: 3D}}
  rules: {ex_needs_category: invalid}

a mains motor has a working brake:
  request: {choose: {<<: *be1, operation: mains, duty: working}}
  rules: {mains_is_working: valid}

a mains motor has no holding brake:
  request: {choose: {<<: *be1, operation: mains, duty: holding}}
  rules: {mains_is_working: invalid}

overload D allows 14 of 20 Nm:
  request: {choose: {<<: *by2, load_range: D, braking_torque: 14}}
  rules: {overload_torque_stage: valid}

overload D does not allow the top stage:
  request: {choose: {<<: *by2, load_range: D, braking_torque: 20}}
  rules: {overload_torque_stage: invalid}

overload A allows exactly 75 %:
  request: {choose: {motor: DRN160M4, brake: BE20, load_range: A, braking_torque: 150}}
  rules: {overload_torque_stage: valid}

overload A allows no more than 75 %:
  request: {choose: {motor: DRN160M4, brake: BE20, load_range: A, braking_torque: 200}}
  rules: {overload_torque_stage: invalid}

an SEW brake has no Neri wiring:
  request: {choose: {<<: *be1, wiring: B}}
  rules: {only_neri_has_wiring: invalid}

CMP71 is built for 2000 rpm:
  request: {choose: {<<: *bp1, speed_class: 2000}}
  status: valid
  rules: {only_servos_have_a_speed_class: valid, motor_has_speed_class: valid}

CMP63 is not built for 2000 rpm:
  request: {choose: {motor: CMP63M, brake: BK07, speed_class: 2000}}
  rules: {motor_has_speed_class: invalid}

an AC motor has no speed class:
  request: {choose: {<<: *be1, speed_class: 3000}}
  rules: {only_servos_have_a_speed_class: invalid}

K47 has the ratio 19.58:
  request: {choose: {<<: *be1, gear_unit: K47, ratio: 19.58}}
  rules: {catalog_ratio: valid, catalog_gear_line: valid}

K47 lacks a ratio of R47:
  request: {choose: {<<: *be1, gear_unit: K47, ratio: 19.27}}
  rules: {catalog_ratio: invalid}

K47 is no helical gear unit:
  request: {choose: {<<: *be1, gear_unit: K47, ratio: 19.58, gear_type: RF}}
  rules: {catalog_gear_line: invalid}

a gear unit may have gear options:
  request: {choose: {<<: [*by2, *gear_options], gear_type: KH}}
  status: valid
  rules: {gear_options.backlash: valid, gear_options.torque_arm: valid, gear_options.rubber_buffer: valid,
    gear_options.shrink_disk: valid, gear_options.gear_monitoring: valid, gear_options.adapter: valid,
    gear_options.compound_gear: valid}

a motor alone has no gear size and no gear options:
  request: {choose: {<<: [*by2, *gear_options], gear_type: none, gear_size: 47}}
  rules: {size_needs_gear: invalid, gear_options.backlash: invalid, gear_options.torque_arm: invalid,
    gear_options.rubber_buffer: invalid, gear_options.shrink_disk: invalid, gear_options.gear_monitoring: invalid,
    gear_options.adapter: invalid, gear_options.compound_gear: invalid}

BMP always cuts off AC and DC:
  request: {choose: {<<: *by2, control: BMP1.5, cutoff: ac}}
  rules: {control_cutoffs: invalid}

BG1Z cuts off AC and DC on request:
  request: {choose: {motor: CM3C71M, brake: BZ1, control: BG1Z, cutoff: ac_dc, ddi: yes}}
  status: on_request
  rules: {control_cutoffs: on_request}

BME is not installed in the terminal box:
  request: {choose: {<<: *be1, control: BME1.5, control_location: terminal_box}}
  rules: {control_locations: invalid}
