# Servo brakes in either edition: manual 31977103/FR, chapters 4 and 5.
shared:
  - &bk {motor: CMP63M, brake: BK07}
  - &br {motor: CFM71M, brake: BR1}
  - &by {motor: CMPZ71M, brake: BY2}
  - &bz {motor: CM3C71M, brake: BZ1}

a plain BR brakemotor:
  request: {choose: {<<: *br, braking_torque: 14, voltage: AC400, control: BME1.5}}
  status: valid
  rules: {servo_mounts: valid, servo_torques: valid, servo_supplies: valid, servo_load_ranges: valid,
    servo_runs_on_inverter: valid, servo_is_holding: valid, servo_bsg_in_cabinet: valid, unlisted_site: valid,
    unlisted_release.manual_release: valid, unlisted_release.thermal_class: valid,
    unlisted_release.variable_speed: valid, unlisted_release.gear_class: valid, ddi_unlisted.ddi: valid,
    ddi_unlisted.encoder_kind: valid, servo_unlisted.monitoring: valid, servo_unlisted.flange: valid,
    servo_unlisted.second_shaft: valid, servo_unlisted.flywheel: valid, servo_unlisted.metal_fan: valid,
    servo_unlisted.canopy: valid, servo_unlisted.low_noise: valid, servo_unlisted.relubrication: valid,
    servo_unlisted.reinforced_bearing: valid, servo_unlisted.insulated_bearing: valid,
    servo_unlisted.spm_nipples: valid, servo_unlisted.strip_heater: valid, servo_unlisted.insulation: valid,
    servo_unlisted.drain_hole: valid, servo_unlisted.fan: valid, servo_unlisted.decentralized: valid,
    servo_unlisted.connection: valid, servo_unlisted.brake_supply: valid}

BK07 does not mount on CMP63S:
  request: {choose: {<<: *bk, motor: CMP63S}}
  rules: {servo_mounts: invalid}

BZ does not mount on CMPZ, whatever the shifted matrix of 6.2 shows:
  request: {choose: {<<: *by, brake: BZ1}}
  rules: {servo_mounts: invalid}

BP01 is recognised on request:
  request: {choose: {motor: CMP40M, brake: BP01}}
  status: on_request
  rules: {servo_mounts: on_request}

BY2D has only the stage of 10 Nm:
  request: {choose: {<<: *by, brake: BY2D, braking_torque: 20}}
  rules: {servo_torques: invalid}

DRC3 has 28 Nm:
  request: {choose: {motor: DRC3, brake: BY4C, braking_torque: 28}}
  rules: {servo_motor_torques: valid}

DRC3 lacks the 40 Nm of DRC4:
  request: {choose: {motor: DRC3, brake: BY4C, braking_torque: 40}}
  rules: {servo_motor_torques: invalid}

BY is not fed directly:
  request: {choose: {<<: *by, voltage: DC24, control: direct}}
  rules: {servo_supplies: invalid}

BSG feeds BY:
  request: {choose: {voltage: DC24, control: BSG, motor: CMPZ71M, brake: BY2}}
  rules: {servo_supplies: valid}

BSG feeds BZ on request:
  request: {choose: {voltage: DC24, control: BSG, motor: CM3C71M, brake: BZ1}}
  rules: {servo_supplies: on_request}

BZ at 500 V is on request:
  request: {choose: {<<: *bz, voltage: AC500, control: BME1.5}}
  rules: {servo_supplies: on_request}

BZ has no overload range:
  request: {choose: {<<: *bz, load_range: D}}
  rules: {servo_load_ranges: invalid}

a servomotor does not run on the mains or brake in service:
  request: {choose: {<<: *by, operation: mains, duty: working}}
  rules: {servo_runs_on_inverter: invalid, servo_is_holding: invalid}

BZ.D is built as a safety brake:
  request: {choose: {<<: *bz, brake: BZ1D, design: safety}}
  status: valid
  rules: {servo_safety_sizes: valid, bg1z_is_no_safety_control: valid}

BY14 is not built as a safety brake:
  request: {choose: {motor: CMP112M, brake: BY14, design: safety}}
  rules: {servo_safety_sizes: invalid}

BZ.Z is not built as a safety brake:
  request: {choose: {<<: *bz, brake: BZ1Z, design: safety}}
  rules: {servo_safety_sizes: invalid}

BG1Z does not control a safety brake:
  request: {choose: {<<: *bz, design: safety, control: BG1Z}}
  rules: {bg1z_is_no_safety_control: invalid}

the inverter's output feeds BK08:
  request: {choose: {motor: CM3C71M, control: inverter, brake: BK08}}
  rules: {inverter_output: valid}

the inverter's output does not feed BK1:
  request: {choose: {motor: CM3C71M, control: inverter, brake: BK1}}
  rules: {inverter_output: invalid}

the inverter's output does not feed BP3:
  request: {choose: {motor: CMP80M, brake: BP3, control: inverter}}
  rules: {inverter_output: invalid}

BS1Z controls a BK through DDI:
  request: {choose: {<<: *bk, control: BS1Z, ddi: yes}}
  status: valid
  rules: {no_bs1z_on_cylinders: valid, integrated_control_needs_ddi: valid}
  notes: [not_fail_safe]

BS1Z needs DDI and controls no electric cylinder:
  request: {choose: {<<: *bk, motor: CMSB63M, control: BS1Z, ddi: no}}
  rules: {no_bs1z_on_cylinders: invalid, integrated_control_needs_ddi: invalid}

the control is not in the terminal box, nor fed from it:
  request: {choose: {<<: *by, control: BSG, control_location: terminal_box, brake_supply: terminal_board}}
  rules: {servo_bsg_in_cabinet: invalid, servo_unlisted.brake_supply: invalid}

BY14 takes a manual release with a fan:
  request: {choose: {motor: CMP112M, brake: BY14, fan: VR, manual_release: HR}}
  status: valid
  rules: {no_release_with_fan: valid}

BY2D takes no manual release with a fan:
  request: {choose: {<<: *by, brake: BY2D, fan: VR, manual_release: HR}}
  rules: {no_release_with_fan: invalid}

BK is not rated above +40 °C:
  request: {choose: {<<: *bk, ambient: 41}}
  status: unverified
  rules: {unlisted_site: unverified}

BR has no table of options:
  request:
    choose: {<<: *br, manual_release: HR, thermal_class: H, variable_speed: VU, gear_type: stainless, ddi: yes,
      encoder: ddi}
  status: unverified
  rules: {unlisted_release.manual_release: unverified, unlisted_release.thermal_class: unverified,
    unlisted_release.variable_speed: unverified, unlisted_release.gear_class: unverified, ddi_unlisted.ddi: unverified,
    ddi_unlisted.encoder_kind: unverified}

no table limits the plug connectors of a BR brakemotor:
  request: {choose: {<<: *br, connection: plug}}
  status: valid

PS.F is spelled as in the manual:
  request: {gear: {type: PS.F}, choose: {<<: *by, design: safety, control: BMV5.0}}
  status: valid

PS.C is spelled as in the manual:
  request: {gear: {type: PS.C}, choose: {<<: *by, design: safety}}
  status: invalid

the options of AC motors are unverified on a servomotor:
  request:
    choose: {<<: *bk, monitoring: DUE, flange: FF, second_shaft: yes, flywheel: yes, metal_fan: yes, canopy: yes,
      low_noise: yes, relubrication: yes, reinforced_bearing: yes, insulated_bearing: yes, spm_nipples: yes,
      strip_heater: yes, insulation: RI, drain_hole: yes, fan: V, decentralized: MM, connection: cage_clamp}
  status: unverified
  rules: {servo_unlisted.monitoring: unverified, servo_unlisted.flange: unverified,
    servo_unlisted.second_shaft: unverified, servo_unlisted.flywheel: unverified, servo_unlisted.metal_fan: unverified,
    servo_unlisted.canopy: unverified, servo_unlisted.low_noise: unverified, servo_unlisted.relubrication: unverified,
    servo_unlisted.reinforced_bearing: unverified, servo_unlisted.insulated_bearing: unverified,
    servo_unlisted.spm_nipples: unverified, servo_unlisted.strip_heater: unverified,
    servo_unlisted.insulation: unverified, servo_unlisted.drain_hole: unverified, servo_unlisted.fan: unverified,
    servo_unlisted.decentralized: unverified, servo_unlisted.connection: unverified}
