# The tables 4.5.1 to 4.5.3 of manual 25926675/EN, column by column.
shared:
  - &standard {motor: DRN90L4, brake: BE2, braking_torque: 14, design: standard, voltage: AC400, control: BME1.5}
  - &safety {<<: *standard, design: safety}
  - &ex {<<: *standard, motor: EDRN90L4, design: ex, ex_category: 3D}
  - &ex_safety {<<: *ex, design: ex_safety}
  - &options {manual_release: HF, monitoring: DUE, flange: FM, second_shaft: yes, thermostat: yes, fan: U, flywheel: yes,
      low_noise: yes, relubrication: yes, reinforced_bearing: yes, spm_nipples: yes, thermal_class: H, strip_heater: yes,
      insulation: RI, connection: plug, paint: unpainted, drain_hole: yes, encoder: ES7S, safety_encoder: yes,
      decentralized: MM, control: BGE, gear_type: KT, gear_monitoring: yes, adapter: AM, variable_speed: VU,
      compound_gear: yes}

a standard brake takes all the options:
  request: {choose: {<<: [*options, *standard]}}
  status: valid
  rules: {be_brake.manual_release: valid, be_brake.monitoring: valid, be_brake.control_location: valid,
    be_motor.flange: valid, be_motor.second_shaft: valid, be_motor.thermostat: valid, be_motor.fan: valid,
    be_motor.flywheel: valid, be_motor.low_noise: valid, be_motor.relubrication: valid,
    be_motor.reinforced_bearing: valid, be_motor.spm_nipples: valid, be_motor.thermal_class: valid,
    be_motor.strip_heater: valid, be_motor.insulation: valid, be_motor.connection: valid, be_motor.paint: valid,
    be_motor.drain_hole: valid, be_motor.encoder: valid, be_motor.safety_encoder: valid, be_motor.decentralized: valid,
    be_gear.gear_type: valid, be_gear.gear_monitoring: valid, be_gear.adapter: valid, be_gear.variable_speed: valid,
    be_gear.compound_gear: valid}

a safety brake takes only some of the options:
  request: {choose: {<<: [*options, *safety]}}
  status: invalid
  rules: {be_brake.monitoring: valid, be_brake.control_location: valid, be_motor.thermostat: valid, be_motor.fan: valid,
    be_motor.low_noise: valid, be_motor.thermal_class: valid, be_motor.strip_heater: valid, be_motor.insulation: valid,
    be_motor.connection: valid, be_motor.drain_hole: valid, be_motor.encoder: valid, be_motor.safety_encoder: valid,
    be_gear.gear_monitoring: valid, be_motor.second_shaft: on_request, be_motor.flywheel: on_request,
    be_brake.manual_release: invalid, be_motor.flange: invalid, be_motor.relubrication: invalid,
    be_motor.reinforced_bearing: invalid, be_motor.spm_nipples: invalid, be_motor.paint: invalid,
    be_motor.decentralized: invalid, be_gear.gear_type: invalid, be_gear.adapter: invalid,
    be_gear.variable_speed: invalid, be_gear.compound_gear: invalid}

an Ex brake takes only some of the options:
  request: {choose: {<<: [*options, *ex]}}
  status: invalid
  rules: {be_brake.manual_release: valid, be_motor.flange: valid, be_motor.relubrication: valid,
    be_motor.reinforced_bearing: valid, be_motor.paint: valid, be_gear.adapter: valid, be_gear.variable_speed: valid,
    be_gear.compound_gear: valid, be_brake.control_location: on_request, be_motor.second_shaft: on_request,
    be_motor.thermostat: on_request, be_motor.low_noise: on_request, be_motor.strip_heater: on_request,
    be_motor.encoder: on_request, be_motor.safety_encoder: on_request, be_motor.decentralized: on_request,
    be_gear.gear_type: on_request, be_brake.monitoring: invalid, be_motor.fan: invalid, be_motor.flywheel: invalid,
    be_motor.spm_nipples: invalid, be_motor.thermal_class: invalid, be_motor.insulation: invalid,
    be_motor.connection: invalid, be_motor.drain_hole: invalid, be_gear.gear_monitoring: invalid}

an Ex safety brake takes only some of the options:
  request: {choose: {<<: [*options, *ex_safety]}}
  status: invalid
  rules: {be_brake.control_location: on_request, be_motor.second_shaft: on_request, be_motor.low_noise: on_request,
    be_motor.strip_heater: on_request, be_motor.encoder: on_request, be_motor.safety_encoder: on_request,
    be_brake.manual_release: invalid, be_brake.monitoring: invalid, be_motor.flange: invalid,
    be_motor.thermostat: invalid, be_motor.fan: invalid, be_motor.flywheel: invalid, be_motor.relubrication: invalid,
    be_motor.reinforced_bearing: invalid, be_motor.spm_nipples: invalid, be_motor.thermal_class: invalid,
    be_motor.insulation: invalid, be_motor.connection: invalid, be_motor.paint: invalid, be_motor.drain_hole: invalid,
    be_motor.decentralized: invalid, be_gear.gear_type: invalid, be_gear.gear_monitoring: invalid,
    be_gear.adapter: invalid, be_gear.variable_speed: invalid, be_gear.compound_gear: invalid}

a standard brake takes IP66, PT1000, reduced backlash and a shrink disk:
  request:
    choose: {<<: *standard, protection: IP66, temperature_sensor: PK, gear_type: KH, backlash: R, shrink_disk: yes}
  status: valid
  rules: {be_brake.brake_supply: valid, be_motor.protection: valid, be_motor.temperature_sensor: valid,
    be_motor.output: valid, be_motor.ddi: valid, be_motor.encoder_kind: valid, be_gear.gear_class: valid,
    be_gear.backlash: valid, be_gear.shrink_disk: valid}

supply from the terminal board and another protection are on request:
  request: {choose: {<<: *standard, brake_supply: terminal_board, protection: other_ip}}
  status: on_request
  rules: {be_brake.brake_supply: on_request, be_motor.protection: on_request}

a safety brake takes neither of them:
  request: {choose: {<<: *safety, brake_supply: terminal_board, protection: other_ip}}
  rules: {be_brake.brake_supply: invalid, be_motor.protection: invalid}

a safety brake takes /HR, feet and a worm gear unit on request:
  request: {choose: {<<: *safety, manual_release: HR, flange: FI, gear_type: SA}}
  status: on_request
  rules: {be_brake.manual_release: on_request, be_motor.flange: on_request, be_gear.gear_type: on_request}
  notes: [be_included, be_pinion]

the options of servomotors are unverified:
  request:
    choose: {<<: *standard, temperature_sensor: KY, output: LIA, ddi: yes, encoder: ddi, gear_type: PSF, backlash: M}
  status: unverified
  rules: {be_motor.temperature_sensor: unverified, be_motor.output: unverified, be_motor.ddi: unverified,
    be_motor.encoder_kind: unverified, be_gear.gear_class: unverified, be_gear.backlash: unverified}

the SPIROPLAN list of safety brakes is lost:
  request: {choose: {<<: *safety, gear_type: WA, gear_size: 37, shrink_disk: yes}}
  rules: {be_gear.gear_type: unverified, be_gear.shrink_disk: unverified}

a HazLoc-NA motor has a C-face flange:
  request: {choose: {<<: *ex, flange: FC, ex_category: CID2}}
  rules: {be_c_face: valid}

an ATEX motor has no C-face flange:
  request: {choose: {<<: *ex, flange: FC, ex_category: 3D}}
  rules: {be_c_face: invalid}

a safety brake takes R27:
  request: {choose: {<<: *safety, gear_type: R, gear_size: 27}}
  rules: {be_safety_helical_sizes: valid}

a safety brake takes no R17:
  request: {choose: {<<: *safety, gear_type: R, gear_size: 17}}
  rules: {be_safety_helical_sizes: invalid}

a safety brake takes RZ87:
  request: {choose: {<<: *safety, gear_type: RZ, gear_size: 87}}
  rules: {be_safety_helical_sizes: valid}

a safety brake takes no RZ97:
  request: {choose: {<<: *safety, gear_type: RZ, gear_size: 97}}
  rules: {be_safety_helical_sizes: invalid}

an Ex safety brake takes K37:
  request: {choose: {<<: *ex_safety, gear_type: K, gear_size: 37}}
  rules: {be_k9_sizes: valid}

an Ex safety brake takes no K39:
  request: {choose: {<<: *ex_safety, gear_type: K, gear_size: 39}}
  rules: {be_k9_sizes: invalid}

an Ex brake takes K37:
  request: {choose: {<<: *ex, gear_type: K, gear_size: 37}}
  rules: {be_ex_k9: valid}

an Ex brake takes K39 on request:
  request: {choose: {<<: *ex, gear_type: K, gear_size: 39}}
  rules: {be_ex_k9: on_request}

an Ex brake takes W20:
  request: {choose: {<<: *ex, gear_type: W, gear_size: 20}}
  rules: {be_ex_spiroplan_sizes: valid}

W10 is not in the garbled Ex list:
  request: {choose: {<<: *ex, gear_type: W, gear_size: 10}}
  rules: {be_ex_spiroplan_sizes: unverified}

the Ex lists cover an SEW gear unit, whose size may still matter:
  request: {gear: {type: K}, choose: *ex}
  status: provisional
  rules: {be_third_party_gear: valid, be_gear_size_open: provisional}

an Ex brake on a K47 assumes no size:
  request: {gear: {type: K, size: 47}, choose: *ex}
  status: valid
  rules: {be_gear_size_open: valid}

a third-party gear unit with an Ex brake is an assumption:
  request: {choose: {<<: *ex, gear_type: third_party}}
  rules: {be_third_party_gear: provisional}
