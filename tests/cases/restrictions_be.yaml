# BE brakes: mounting, designs, Ex categories and controls in manual 25926675/EN.
shared:
  - &be2 {motor: DRN90L4, brake: BE2, braking_torque: 14, design: standard}
  - &be5 {<<: *be2, brake: BE5, braking_torque: 40}
  - &safety {<<: *be2, design: safety}
  - &ex {<<: *be2, motor: EDRN90L4, design: ex, ex_category: 3D}
  - &hazloc {<<: *ex, ex_category: CID2}

a standard BE2 on its DRN90L4:
  request:
    choose: {<<: *be2, voltage: AC400, control: BG, ambient: 40, ambient_min: -20, altitude: 2000, safety_encoder: yes}
  status: valid
  rules: {be_stages: valid, be_voltages: valid, be_controls: valid, be_load_ranges: valid, be_mount_design: valid,
    be_mount_span: valid, be_mount_known: valid, be_safety_pair: valid, be_series: valid, be_series_listed: valid,
    be_standard_excitation: valid, be_bmp31: valid, be_safety_encoder: valid, be_ambient: valid,
    be_ambient_limited: valid}

BE2 has no 28 Nm and no overload range:
  request: {choose: {<<: *be2, braking_torque: 28, load_range: A}}
  rules: {be_stages: invalid, be_load_ranges: invalid}

an Ex brake has only load range R:
  request: {choose: {<<: *ex, load_range: S}}
  rules: {be_load_ranges: invalid}

a safety BE30 has no load range H:
  request: {choose: {motor: DRN180M4, brake: BE30, design: safety, load_range: H}}
  rules: {be_load_ranges: invalid}

BE30 has no coil for 24 V:
  request: {choose: {motor: DRN180M4, brake: BE30, voltage: DC24}}
  rules: {be_voltages: invalid}

BMV does not rectify:
  request: {choose: {<<: *be2, voltage: AC230, control: BMV}}
  rules: {be_controls: invalid}

BE5 is not built on frame 80:
  request: {choose: {<<: *be5, motor: DRN80M4}}
  rules: {be_mount_design: invalid}

BE03 is not built on frame 80:
  request: {choose: {motor: DRN80M4, brake: BE03}}
  rules: {be_mount_design: invalid}

a fourth size on frame 90 is unverified:
  request: {choose: {motor: DRN90L4, brake: BE11}}
  status: unverified
  rules: {be_mount_known: unverified}

BE1 on a DRN100 rests on a damaged header:
  request: {choose: {motor: DRN100L4, brake: BE1}}
  status: unverified
  rules: {be_mount_known: unverified}

a fifth size on frame 90 is refused:
  request: {choose: {motor: DRN90L4, brake: BE20}}
  status: invalid
  rules: {be_mount_span: invalid}

a safety BE32 is provisional:
  request: {choose: {motor: DRN200L4, brake: BE32, design: safety, altitude: 1000}}
  status: provisional
  rules: {be_safety_pair: provisional, be_sizes: valid, be_safety_is_holding: valid, be_poles: valid,
    be_altitude: valid}

BE62 is no safety brake:
  request: {choose: {motor: DRN250M4, brake: BE62, design: safety}}
  rules: {be_sizes: invalid}

BE02 is no safety brake and has no safety encoder:
  request: {choose: {motor: DR2S56MR4, brake: BE02, design: safety, safety_encoder: yes}}
  rules: {be_sizes: invalid, be_safety_encoder: invalid}

a safety BE05 has 3.5 Nm:
  request: {choose: {motor: DRN71M4, brake: BE05, design: safety, braking_torque: 3.5}}
  rules: {be_safety_stages: valid}

a safety BE05 has no 2.5 Nm:
  request: {choose: {motor: DRN71M4, brake: BE05, design: safety, braking_torque: 2.5}}
  rules: {be_safety_stages: invalid}

a safety brake does not work in service, above 1000 m or above +40 °C:
  request: {choose: {<<: *safety, duty: working, altitude: 1001, ambient: 41}}
  rules: {be_safety_is_holding: invalid, be_altitude: invalid, be_ambient: invalid}

BE30 is a working brake on four poles in range S:
  request: {choose: {motor: DRN180M4, brake: BE30, duty: working, load_range: S}}
  status: valid
  rules: {be_working_range: valid, be_working_two_poles: valid}

BE30 is no working brake on two poles or in overload:
  request: {choose: {motor: DRN180M2, brake: BE30, braking_torque: 200, duty: working, load_range: A}}
  rules: {be_working_range: invalid, be_working_two_poles: invalid}

a DRN has no Ex brake:
  request: {choose: {<<: *ex, motor: DRN90L4}}
  rules: {be_series: invalid}

an EDRE has no safety brake:
  request: {choose: {<<: *ex, motor: EDRE90L4, design: ex_safety}}
  rules: {be_series: invalid}

the manual does not list DRP:
  request: {choose: {<<: *be2, motor: DRP90L4}}
  rules: {be_series_listed: unverified}

a safety brake is not built with eight poles:
  request: {choose: {motor: DRN80M8, brake: BE1, design: safety}}
  rules: {be_poles: invalid}

an Ex brake is not built with two poles:
  request: {choose: {<<: *ex, motor: EDRN90L2}}
  rules: {be_poles: invalid}

an EDRE is certified for 3GD:
  request: {choose: {<<: *ex, motor: EDRE90L4, ex_category: 3GD}}
  rules: {be_ex_categories: valid}

an EDRE is not certified for IECEx:
  request: {choose: {<<: *ex, motor: EDRE90L4, ex_category: 3D-c}}
  rules: {be_ex_categories: invalid}

a HazLoc-NA working brake on an EDRN keeps its 20 Nm:
  request: {choose: {<<: *hazloc, duty: working, braking_torque: 20}}
  status: valid
  rules: {be_hazloc_power: valid, be_hazloc_power_known: valid, be2_ex_torque: valid}

a HazLoc-NA holding brake has no 20 Nm:
  request: {choose: {<<: *hazloc, duty: holding, braking_torque: 20}}
  rules: {be2_ex_torque: invalid}

a HazLoc-NA motor under 0.75 kW is no EDRN:
  request: {choose: {<<: *hazloc, motor: EDRN71M4, brake: BE05, braking_torque: 3.5}}
  rules: {be_hazloc_power: invalid}

the power of an EDRS80 is not known:
  request: {choose: {<<: *hazloc, motor: EDRS80S4}}
  rules: {be_hazloc_power_known: unverified}

an Ex safety brake is built for IECEx:
  request: {choose: {<<: *ex, design: ex_safety, ex_category: 3D-c}}
  rules: {be_ex_safety_systems: valid}

an Ex safety brake is not built for HazLoc-NA:
  request: {choose: {<<: *ex, design: ex_safety, ex_category: CID2}}
  rules: {be_ex_safety_systems: invalid}

BE62 is built for dust:
  request: {choose: {<<: *ex, motor: EDRN250M4, brake: BE62, braking_torque: 800, ex_category: 3D}}
  rules: {be_double_disk_ex: valid}

BE62 is not built for gas:
  request: {choose: {<<: *ex, motor: EDRN250M4, brake: BE62, braking_torque: 800, ex_category: 3GD}}
  rules: {be_double_disk_ex: invalid}

an Ex BE5 has 40 Nm:
  request: {choose: {<<: *ex, brake: BE5, braking_torque: 40}}
  rules: {be_ex_torque: valid}

an Ex BE5 has 55 Nm on request:
  request: {choose: {<<: *ex, brake: BE5, braking_torque: 55}}
  rules: {be_ex_torque: on_request}

for gas the control is in the cabinet:
  request: {choose: {<<: *ex, ex_category: 3G, control: BME1.5, control_location: cabinet}}
  rules: {be_gas_control_in_cabinet: valid}

for gas the control is not in the terminal box:
  request: {choose: {<<: *ex, ex_category: 3G, control: BGE, control_location: terminal_box}}
  rules: {be_gas_control_in_cabinet: invalid}

BSG sits in the terminal box:
  request: {choose: {<<: *be2, control: BSG, control_location: terminal_box}}
  rules: {be_bsg_in_terminal_box: valid}

BSG does not sit in the cabinet:
  request: {choose: {<<: *be2, control: BSG, control_location: cabinet}}
  rules: {be_bsg_in_terminal_box: invalid}

BG does not serve BE5:
  request: {choose: {<<: *be5, control: BG}}
  rules: {be_standard_excitation: invalid}

BE2 is fed directly:
  request: {choose: {<<: *be2, control: direct}}
  status: valid
  rules: {be_direct_supply: valid, be_direct_on_request: valid}

BE5 is fed directly on request:
  request: {choose: {<<: *be5, control: direct}}
  status: on_request
  rules: {be_direct_on_request: on_request}

BE20 is not fed directly:
  request: {choose: {motor: DRN160M4, brake: BE20, control: direct}}
  rules: {be_direct_supply: invalid}

a safety brake is not fed directly:
  request: {choose: {<<: *safety, control: direct}}
  rules: {be_direct_supply: invalid}

BE122 takes BMP3.1:
  request: {choose: {motor: DRN315M4, brake: BE122, voltage: AC400, control: BMP3.1}}
  rules: {be_bmp31: valid}

BE122 with another control is unverified:
  request: {choose: {motor: DRN315M4, brake: BE122, voltage: AC400, control: BME1.5}}
  rules: {be_bmp31: unverified}

BE1 takes /DUE:
  request: {choose: {motor: DRN80M4, monitoring: DUE, brake: BE1}}
  rules: {be_monitoring_sizes: valid}

BE05 takes no /DUE:
  request: {choose: {motor: DRN80M4, monitoring: DUE, brake: BE05}}
  rules: {be_monitoring_sizes: invalid}

a DRE takes /DUB:
  request: {choose: {<<: *be2, monitoring: DUB, motor: DRE90M4}}
  rules: {be_monitoring_sizes: valid}

a DRN takes no /DUB:
  request: {choose: {<<: *be2, monitoring: DUB, motor: DRN90L4}}
  rules: {be_monitoring_sizes: invalid}

+100 °C is on request:
  request: {choose: {<<: *be2, ambient: 100}}
  status: on_request
  rules: {be_ambient_limited: on_request}

+101 °C is refused:
  request: {choose: {<<: *be2, ambient: 101}}
  rules: {be_ambient: invalid}

an Ex brake is refused above +40 °C:
  request: {choose: {<<: *ex, ambient: 41}}
  rules: {be_ambient: invalid}
