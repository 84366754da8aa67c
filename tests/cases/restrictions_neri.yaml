# Neri brake motors: frames, supplies, wiring and options.
shared:
  - &dc {motor: NERI90, brake: DC, voltage: AC230, control: rectifier}

a DC brake of 16 Nm with its own supply on an inverter:
  request: {choose: {<<: *dc, braking_torque: 16, operation: inverter, wiring: D, cutoff: ac_dc}}
  status: valid
  rules: {neri_torques: valid, neri_supplies: valid, neri_design: valid, neri_load_range: valid, neri_wiring: valid,
    neri_wiring_a: valid, neri_terminal_board: valid, neri_inverter_supply: valid, neri_positive_on_request: valid,
    neri_site: valid, neri.manual_release: valid, neri.protection: valid, neri.monitoring: valid,
    neri.decentralized: valid, neri.ddi: valid}

frame 90 has no DC brake of 33 Nm:
  request: {choose: {<<: *dc, braking_torque: 33}}
  rules: {neri_torques: invalid}

frame 180 has no DC-S brake:
  request: {choose: {<<: *dc, motor: NERI180, brake: DC-S}}
  rules: {neri_torques: invalid}

another voltage is on request:
  request: {choose: {<<: *dc, voltage: AC110}}
  status: on_request
  rules: {neri_supplies: on_request}

Neri has no safety brake and no overload range:
  request: {choose: {<<: *dc, design: safety, load_range: D}}
  rules: {neri_design: invalid, neri_load_range: invalid}

DC-S parks:
  request: {choose: {<<: *dc, brake: DC-S, duty: holding}}
  rules: {neri_parking_only: valid}

DC-S does not work in service:
  request: {choose: {<<: *dc, brake: DC-S, duty: working}}
  rules: {neri_parking_only: invalid}

an ATEX brake does not work in service:
  request: {choose: {<<: *dc, design: ex, ex_category: 3D, duty: working}}
  rules: {neri_parking_only: invalid}

wiring B does not interrupt the DC side:
  request: {choose: {<<: *dc, wiring: B, cutoff: ac_dc}}
  rules: {neri_wiring: invalid}

the UL power pack cuts off AC:
  request: {choose: {<<: *dc, control: rectifier_ul, cutoff: ac}}
  rules: {neri_ul_pack: valid}

the UL power pack is not rapid:
  request: {choose: {<<: *dc, control: rectifier_ul, cutoff: ac_dc}}
  rules: {neri_ul_pack: invalid}

DC-S is rapid with a pack for braking:
  request: {choose: {<<: *dc, brake: DC-S, cutoff: ac_dc, control: rapid_braking}}
  rules: {neri_rapid_pack: valid}

DC-S is not rapid with a pack for release:
  request: {choose: {<<: *dc, brake: DC-S, cutoff: ac_dc, control: rapid_release}}
  rules: {neri_rapid_pack: invalid}

wiring A delays the brake by an unknown time:
  request: {choose: {<<: *dc, wiring: A, operation: mains}}
  status: provisional
  rules: {neri_wiring_a: provisional}

the terminal board is no separate supply, and none for an inverter:
  request: {choose: {<<: *dc, wiring: D, brake_supply: terminal_board, operation: inverter}}
  rules: {neri_terminal_board: invalid, neri_inverter_supply: invalid}

the positive-action brake is on request:
  request: {choose: {motor: NERI90, brake: POS-DC}}
  status: on_request
  rules: {neri_positive_on_request: on_request}
  notes: [neri_positive_action]

no ambient range is given:
  request: {choose: {<<: *dc, ambient: 50}}
  rules: {neri_site: unverified}

a release lever and IP65 are on request:
  request: {choose: {<<: *dc, manual_release: HR, protection: IP65}}
  status: on_request
  rules: {neri.manual_release: on_request, neri.protection: on_request, neri_release_types: valid}

no release lever is shown for DC-S:
  request: {choose: {<<: *dc, brake: DC-S, manual_release: HR}}
  rules: {neri_release_types: unverified}

Neri has none of SEW's brake options:
  request: {choose: {<<: *dc, manual_release: HF, protection: IP56, monitoring: DUE, decentralized: MM, ddi: yes}}
  rules: {neri.manual_release: invalid, neri.protection: invalid, neri.monitoring: invalid, neri.decentralized: invalid,
    neri.ddi: invalid}

the next frame's torque is on request:
  request: {choose: {<<: *dc, braking_torque: 32}}
  status: on_request
  rules: {neri_special_torque: on_request, neri_torques: valid}

a torque set lower with the ring is on request:
  request: {choose: {<<: *dc, braking_torque: 11.2}}
  status: on_request
  rules: {neri_special_torque: on_request}

a torque set lower with the screws of the AC brake is on request:
  request: {choose: {motor: NERI90, brake: AC, braking_torque: 12}}
  status: on_request

the FP brake has the next frame's torque on request:
  request: {choose: {motor: NERI90, brake: FP, braking_torque: 64}}
  status: on_request

the FP brake cannot be set lower:
  request: {choose: {motor: NERI90, brake: FP, braking_torque: 20}}
  rules: {neri_torques: invalid}

frame 56 has no adjusting ring:
  request: {choose: {<<: *dc, motor: NERI56, braking_torque: 0.8}}
  rules: {neri_torques: invalid}

a torque that is not stated is the standard one:
  request: {choose: *dc}
  status: valid
  rules: {neri_special_torque: valid}
