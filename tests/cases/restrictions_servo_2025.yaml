# Ex designs (3.3) and the tables of BY (5.3) and BZ (5.5) in manual 31977103/FR.
shared:
  - &by {motor: CMPZ71M, brake: BY2, design: standard}
  - &by_safety {<<: *by, design: safety}
  - &by_ex {<<: *by, design: ex, ex_category: 3D}
  - &bz {motor: CM3C71M, brake: BZ1, design: standard}
  - &bz_safety {<<: *bz, design: safety}
  - &bk_ex {motor: CMP63M, brake: BK07, design: ex, ex_category: 3D}

an Ex BK on CMP:
  request: {choose: *bk_ex}
  status: valid
  rules: {servo_ex_sizes: valid, servo_ex_only_in_6_1_5: valid, servo_ex_categories: valid,
    servo_ex_unlisted.fan: valid, servo_ex_unlisted.encoder_kind: valid, servo_ex_unlisted.safety_encoder: valid,
    servo_ex_unlisted.connection: valid, servo_ex_unlisted.decentralized: valid, servo_ex_unlisted.ddi: valid,
    servo_ex_unlisted.gear_monitoring: valid}

an Ex BK on CM3C is on request:
  request: {choose: {<<: *bk_ex, motor: CM3C63M, brake: BK06}}
  status: on_request
  rules: {servo_ex_only_in_6_1_5: on_request}

an Ex BP is on request:
  request: {choose: {<<: *bk_ex, motor: CMP71M, brake: BP1}}
  rules: {servo_ex_only_in_6_1_5: on_request}

BZ is not built for Ex:
  request: {choose: {<<: *bz, design: ex}}
  rules: {servo_ex_sizes: invalid}

BY14 is not built for Ex:
  request: {choose: {<<: *by_ex, motor: CMP112M, brake: BY14}}
  rules: {servo_ex_sizes: invalid}

an Ex servomotor is not for gas:
  request: {choose: {<<: *by_ex, ex_category: 3G}}
  rules: {servo_ex_categories: invalid}

what an Ex BY excludes is unverified with an Ex BK:
  request:
    choose: {<<: *bk_ex, fan: VR, encoder: third_party, safety_encoder: yes, connection: KKS, decentralized: MMF,
      ddi: yes, gear_type: K, gear_monitoring: yes}
  rules: {servo_ex_unlisted.fan: unverified, servo_ex_unlisted.encoder_kind: unverified,
    servo_ex_unlisted.safety_encoder: unverified, servo_ex_unlisted.connection: unverified,
    servo_ex_unlisted.decentralized: unverified, servo_ex_unlisted.ddi: unverified,
    servo_ex_unlisted.gear_monitoring: unverified}

a standard BY works at +60 °C and 4000 m:
  request: {choose: {<<: *by, ambient: 60, altitude: 4000}}
  status: valid
  rules: {by_site: valid, by_site_one_option: valid, by_altitude: valid}

a standard BY works no hotter and no higher:
  request: {choose: {<<: *by, ambient: 61, altitude: 4001}}
  rules: {by_site: invalid, by_altitude: invalid}

one brake for both -40 °C and +60 °C is unverified:
  request: {choose: {<<: *bz, ambient: 60, ambient_min: -40}}
  rules: {by_site_one_option: unverified}

a safety BZ works from -20 to +40 °C and at 1000 m:
  request: {choose: {<<: *bz_safety, ambient: 40, ambient_min: -20, altitude: 1000}}
  status: valid

a safety BZ works no colder and no higher:
  request: {choose: {<<: *bz_safety, ambient: -21, altitude: 1001}}
  rules: {by_site: invalid, by_altitude: invalid}

a standard BY takes its motor options:
  request:
    choose: {<<: *by, protection: IP66, paint: OS, manual_release: HR, speed_class: 6000, output: plain_shaft,
      temperature_sensor: KY, encoder: third_party, safety_encoder: yes, connection: KKS, decentralized: MMF}
  status: valid
  rules: {by_bz.thermal_class: valid, by_bz.protection: valid, by_bz.paint: valid, by_bz.thermistor: valid,
    by_bz.thermostat: valid, by_bz.encoder_kind: valid, by_bz.variable_speed: valid, by_bz.gear_class: valid,
    by_motor.manual_release: valid, by_motor.speed_class: valid, by_motor.output: valid,
    by_motor.temperature_sensor: valid, by_motor.fan: valid, by_motor.encoder_kind: valid,
    by_motor.safety_encoder: valid, by_motor.connection: valid, by_motor.decentralized: valid, by_motor.ddi: valid}

neither BY nor BZ takes these options:
  request:
    choose: {<<: *by, thermal_class: H, protection: IP54, paint: unpainted, thermistor: yes, thermostat: yes,
      encoder: incremental, variable_speed: VU, gear_type: stainless}
  rules: {by_bz.thermal_class: invalid, by_bz.protection: invalid, by_bz.paint: invalid, by_bz.thermistor: invalid,
    by_bz.thermostat: invalid, by_bz.encoder_kind: invalid, by_bz.variable_speed: invalid, by_bz.gear_class: invalid}

no BY takes /HF, PT100 or DDI:
  request: {choose: {<<: *by, manual_release: HF, temperature_sensor: PT1, ddi: yes, connection: SD1}}
  rules: {by_motor.manual_release: invalid, by_motor.temperature_sensor: invalid, by_motor.ddi: invalid,
    by_motor.connection: invalid}

a safety BY takes /HR and 4500 rpm:
  request: {choose: {<<: *by_safety, manual_release: HR, speed_class: 4500, output: keyed_shaft, safety_encoder: yes}}
  status: valid

a safety BY takes no 6000 rpm, plain shaft or MOVIMOT:
  request: {choose: {<<: *by_safety, speed_class: 6000, output: plain_shaft, decentralized: MMF}}
  rules: {by_motor.speed_class: invalid, by_motor.output: invalid, by_motor.decentralized: invalid}

an Ex BY refuses these options:
  request:
    choose: {<<: *by_ex, manual_release: HR, speed_class: 6000, fan: VR, encoder: third_party, safety_encoder: yes,
      connection: KKS, gear_type: K, gear_monitoring: yes}
  rules: {by_gear.gear_monitoring: invalid, by_motor.manual_release: invalid, by_motor.speed_class: invalid,
    by_motor.fan: invalid, by_motor.encoder_kind: invalid, by_motor.safety_encoder: invalid,
    by_motor.connection: invalid}

an Ex BY has a pinion with its gear unit, and in 3D a plug:
  request: {choose: {<<: *by_ex, output: pinion_ER, gear_type: PSF, connection: SB1, encoder: absolute}}
  status: valid
  rules: {by_ex_pinion: valid, by_ex_3d_only: valid, pinion_fits_gear: valid}

an Ex BY has no pinion alone, and in 3D-c no plug:
  request: {choose: {<<: *by_ex, ex_category: 3D-c, output: pinion_ER, gear_type: none, connection: SB1}}
  rules: {by_ex_pinion: invalid, by_ex_3d_only: invalid}

the ER pinion is not for a helical-bevel gear unit:
  request: {choose: {<<: *by, output: pinion_ER, gear_type: K}}
  rules: {pinion_fits_gear: invalid}

a standard BY takes its gear options:
  request: {choose: {<<: *by, gear_type: KT, adapter: AQ, gear_monitoring: yes, compound_gear: yes}}
  status: valid
  rules: {by_gear.gear_class: valid, by_gear.gear_type: valid, by_gear.adapter: valid, by_gear.gear_monitoring: valid,
    by_gear.compound_gear: valid}

SPIROPLAN is on request with a standard BY:
  request: {choose: {<<: *by, gear_type: WA}}
  rules: {by_gear.gear_class: on_request}

a safety BY takes worm and compound gear units on request:
  request: {choose: {<<: *by_safety, gear_type: SA, compound_gear: yes}}
  status: on_request
  rules: {by_gear.gear_class: on_request, by_gear.compound_gear: on_request}

a safety BY takes no TorqLOC and no adapter:
  request: {choose: {<<: *by_safety, gear_type: KT, adapter: AQ}}
  rules: {by_gear.gear_type: invalid, by_gear.adapter: invalid}

a safety BY takes no PS.C:
  request: {choose: {<<: *by_safety, gear_type: PSC}}
  rules: {by_gear.gear_class: invalid}

a standard BZ takes its options:
  request:
    choose: {<<: *bz, manual_release: HR, output: plain_shaft, temperature_sensor: PK, connection: KD1,
      decentralized: MMP, gear_type: PxG, adapter: AQ, compound_gear: yes}
  status: valid
  rules: {bz_motor.manual_release: valid, bz_motor.output: valid, bz_motor.temperature_sensor: valid,
    bz_motor.fan: valid, bz_motor.connection: valid, bz_motor.decentralized: valid, bz_gear.gear_class: valid,
    bz_gear.gear_type: valid, bz_gear.adapter: valid, bz_gear.compound_gear: valid}

a safety BZ refuses these options:
  request:
    choose: {<<: *bz_safety, manual_release: HF, output: plain_shaft, temperature_sensor: KY, connection: SM1,
      decentralized: MMP, gear_type: PSBF, adapter: AQ}
  rules: {bz_motor.manual_release: invalid, bz_motor.output: invalid, bz_motor.temperature_sensor: invalid,
    bz_motor.connection: invalid, bz_motor.decentralized: invalid, bz_gear.gear_type: invalid,
    bz_gear.adapter: invalid}

the table of BZ has no row for a fan:
  request: {choose: {<<: *bz, fan: VR}}
  rules: {bz_motor.fan: unverified}

a safety BZ takes PSF, EPH and compound gear units on request:
  request: {choose: {<<: *bz_safety, gear_type: PSF, adapter: EPH, compound_gear: yes}}
  status: on_request
  rules: {bz_gear.gear_class: on_request, bz_gear.adapter: on_request, bz_gear.compound_gear: on_request}

a safety BZ takes no PxG:
  request: {choose: {<<: *bz_safety, gear_type: PxG}}
  rules: {bz_gear.gear_class: invalid}

a safety brake takes WA29:
  request: {choose: {<<: *bz_safety, gear_type: WA, gear_size: 29}}
  status: valid
  rules: {safety_spiroplan: valid, safety_spiroplan_size_open: valid}

a safety brake does not take WA37:
  request: {choose: {<<: *bz_safety, gear_type: WA, gear_size: 37}}
  rules: {safety_spiroplan: invalid}

a SPIROPLAN of unknown size is assumed to be a W..9:
  request: {gear: {type: WA}, choose: *bz_safety}
  rules: {safety_spiroplan_size_open: provisional}

the lists for safety brakes cover an SEW gear unit:
  request: {choose: {<<: *bz_safety, gear_type: K}}
  status: valid
  rules: {safety_third_party_gear: valid}

a third-party gear unit with a safety brake is an assumption:
  request: {choose: {<<: *bz_safety, gear_type: third_party}}
  status: provisional
  rules: {safety_third_party_gear: provisional}
