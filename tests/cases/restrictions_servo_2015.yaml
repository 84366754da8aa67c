# What the 2015 CMP catalog offers, and its safety brakes (10.14).
shared:
  - &by {motor: CMPZ71M, brake: BY2, design: standard}
  - &safety {<<: *by, design: safety}

a standard BY takes every option of the catalog:
  request:
    edition: 2015
    choose: {<<: *by, voltage: AC400, control: BST0.7S-400V-00, manual_release: HF, temperature_sensor: KY,
      thermistor: yes, speed_class: 6000, gear_type: KT, shrink_disk: yes, adapter: AQ, compound_gear: yes, ambient: 60,
      duty: working}
  status: valid
  rules: {covered_in_2015: valid, controls_of_2015: valid, speed_class_2015: valid, ex_in_2015: valid,
    by_site_2015: valid, options_of_2015.ddi: valid, options_of_2015.encoder_kind: valid,
    options_of_2015.decentralized: valid, options_of_2015.connection: valid, options_of_2015.output: valid,
    by_2015.manual_release: valid, by_2015.temperature_sensor: valid, by_2015.thermistor: valid,
    by_2015.speed_class: valid, by_2015.gear_type: valid, by_2015.adapter: valid, by_2015.compound_gear: valid,
    by_2015.output: valid, by_2015.variable_speed: valid, by_2015.gear_class: valid, by_2015.shrink_disk: valid}

the catalog has no BZ:
  request: {edition: 2015, choose: {motor: CM3C71M, brake: BZ1}}
  rules: {covered_in_2015: invalid}

the catalog has no SBM:
  request: {edition: 2015, choose: {<<: *by, control: SBM-S-400-120-00}}
  rules: {controls_of_2015: invalid}

BP3 is not built for 6000 rpm:
  request: {edition: 2015, choose: {motor: CMP80M, brake: BP3, speed_class: 6000}}
  rules: {speed_class_2015: invalid}

the brake chapters say nothing of Ex:
  request: {edition: 2015, choose: {<<: *by, design: ex}}
  rules: {ex_in_2015: unverified}

later options and +80 °C are unverified:
  request:
    edition: 2015
    choose: {<<: *by, ddi: yes, encoder: ddi, decentralized: MMF, connection: SD1, output: MD, ambient: 80}
  rules: {by_site_2015: unverified, options_of_2015.ddi: unverified, options_of_2015.encoder_kind: unverified,
    options_of_2015.decentralized: unverified, options_of_2015.connection: unverified,
    options_of_2015.output: unverified}

a standard BY does not take AK0H:
  request: {edition: 2015, choose: {<<: *by, encoder: AK0H}}
  rules: {by_encoder_2015: invalid}

a safety BY takes AK1H, /HR and R27, whose pinion is on request:
  request:
    edition: 2015
    choose: {<<: *safety, encoder: AK1H, safety_encoder: yes, manual_release: HR, mounting_position: V1, gear_type: R,
      gear_size: 27, ambient: 40}
  status: on_request
  rules: {by_encoder_2015: valid, safety_encoder_2015: valid, safety_ambient_2015: valid, safety_gear_size_2015: valid,
    safety_gear_size_open_2015: valid, safety_v3_2015: valid, safety_gear_position_2015: valid}
  notes: [safety_notes_2015]

a safety BY refuses these options:
  request:
    edition: 2015
    choose: {<<: *safety, manual_release: HF, temperature_sensor: PK, thermistor: yes, speed_class: 6000, gear_type: KT,
      adapter: AQ, compound_gear: yes, ambient: 41, encoder: EK1H, safety_encoder: yes}
  rules: {safety_ambient_2015: invalid, safety_encoder_2015: invalid, by_2015.manual_release: invalid,
    by_2015.temperature_sensor: invalid, by_2015.thermistor: invalid, by_2015.speed_class: invalid,
    by_2015.gear_type: invalid, by_2015.adapter: invalid, by_2015.compound_gear: invalid}

a safety BY takes no PS.C:
  request: {edition: 2015, choose: {<<: *safety, gear_type: PSC}}
  rules: {by_2015.gear_class: invalid}

a safety BY takes no R17:
  request: {edition: 2015, choose: {<<: *safety, gear_type: R, gear_size: 17}}
  rules: {safety_gear_size_2015: invalid}

a helical gear unit of unknown size is assumed to be larger:
  request: {edition: 2015, gear: {type: R}, choose: *safety}
  rules: {safety_gear_size_open_2015: provisional}

pinion, shrink disk and /HR in V3 limit the torque of a safety BY:
  request:
    edition: 2015
    choose: {<<: *safety, gear_type: KH, shrink_disk: yes, output: LIA, manual_release: HR, mounting_position: V3}
  status: on_request
  rules: {safety_v3_2015: on_request, by_2015.gear_type: on_request, by_2015.shrink_disk: on_request,
    by_2015.output: on_request}

a variable-speed gear unit is not named with a safety BY:
  request: {edition: 2015, choose: {<<: *safety, gear_type: K, variable_speed: VU}}
  rules: {by_2015.variable_speed: unverified}

the brake of a gearmotor is assumed not to be at the bottom:
  request: {edition: 2015, choose: {<<: *safety, gear_type: K, manual_release: HR, mounting_position: M2}}
  rules: {safety_v3_2015: valid, safety_gear_position_2015: provisional}

a safety BY with /HR and no mounting position is assumed not to point downward:
  request: {edition: 2015, choose: {<<: *safety, manual_release: HR}}
  status: provisional
  rules: {safety_gear_position_2015: provisional}

a safety BY alone, with /KY and BST:
  request: {edition: 2015, choose: {<<: *safety, temperature_sensor: KY, control: BST0.7S-400V-00}}
  status: valid
  rules: {safety_sensor_2015: valid, safety_pinion_2015: valid, safety_third_party_gear_2015: valid,
    safety_control_2015: valid}

a safety BY is not built without a sensor:
  request: {edition: 2015, choose: {<<: *safety, temperature_sensor: none}}
  status: invalid
  rules: {safety_sensor_2015: invalid}

a safety BY whose sensor is not named gets a warning:
  request: {edition: 2015, choose: *safety}
  status: valid
  notes: [safety_order_ky_2015]

a safety BY with BME is on request:
  request: {edition: 2015, choose: {<<: *safety, control: BME1.5}}
  status: on_request
  rules: {safety_control_2015: on_request}

a safety BY on an SEW gear unit has a pinion:
  request: {edition: 2015, choose: {<<: *safety, gear_type: K}}
  status: on_request
  rules: {safety_pinion_2015: on_request, safety_direct_mounting_2015: valid}

a safety BY with a keyed shaft does not fit an SEW gear unit:
  request: {edition: 2015, choose: {<<: *safety, gear_type: K, output: keyed_shaft}}
  rules: {safety_direct_mounting_2015: invalid}

a safety BY on another make of gear unit is provisional:
  request: {edition: 2015, choose: {<<: *safety, gear_type: third_party}}
  status: provisional
  rules: {safety_third_party_gear_2015: provisional}
