# The limits of rules/manuals/loads.yaml. Each comment gives the figure from the manual or a calculation by hand.
shared:
  - &level {axis: horizontal, load_torque: 1 Nm, load_inertia: 5 kgcm2, output_speed: 1000 rpm, signal_time: 0}
  - &hoist {axis: vertical, load_torque: 100 Nm, load_inertia: 0.1 kgm2, output_speed: 1400 rpm, signal_time: 0}
  - &be62 {choose: {motor: DRN250M4, brake: BE62, braking_torque: 600}, motor_inertia: 0.8 kgm2}
  - &bp3 {motor: CMP80M, brake: BP3, braking_torque: 31}
  - &drc {choose: {motor: DRC2, brake: BY2C, braking_torque: 14}, motor_inertia: 20 kgcm2, motor_torque: 4 Nm}
  - &pulley {axis: vertical, load_torque: 40 Nm, load_inertia: 0.2 kgm2, output_speed: 200 rpm, signal_time: 10 ms,
      transmission_diameter: 100 mm, transmission_factor: 1}
  - &k {type: K, ratio: 10, efficiency: 0.96, inertia: 1 kgcm2, max_torque: 400, peak_torque: 400, overhung_load: 2600}
  - &safety {motor: CM3C71M, brake: BZ1, design: safety}
  - &small {axis: vertical, load_torque: 0.7 Nm, load_inertia: 0.1 kgcm2, output_speed: 6000 rpm, signal_time: 10 ms}
  - &neri {motor_inertia: 50 kgcm2, motor_torque: 10 Nm}

# 6.3: BE62 takes 1800 rpm.
BE62 may reach 1800 rpm on a level axis:
  request: {<<: *be62, application: {<<: *level, max_output_speed: 1800}}
  rules: {be_top_speed: valid}
  notes: [be_stop_from_top_speed]

BE62 may not reach 1801 rpm:
  request: {<<: *be62, application: {<<: *level, max_output_speed: 1801}}
  status: invalid
  rules: {be_top_speed: invalid}

friction does not excuse a running speed above the limit:
  request: {<<: *be62, application: {<<: *level, load_torque: 100 Nm, output_speed: 1810}}
  rules: {be_top_speed: invalid, stop_speed: valid}

# The load gains 9.55 x 100 Nm x 0.025 s / 0.9 kgm2 = 26.5 rpm.
a load lowered at 1773 rpm stays within 1800 rpm:
  request: {<<: *be62, application: {<<: *hoist, max_output_speed: 1773}}
  rules: {be_top_speed: valid, be_top_speed_downward: valid}

a load lowered at 1774 rpm does not:
  request: {<<: *be62, application: {<<: *hoist, max_output_speed: 1774}}
  rules: {be_top_speed: valid, be_top_speed_downward: invalid}

# 8.4: BY.C may apply up to 2000 rpm and turn up to 4500 rpm.
BY2C may run at 2000 rpm, and faster where it cannot apply:
  request: {<<: *drc, application: {<<: *level, output_speed: 2000, max_output_speed: 2500}}
  rules: {servo_running_speed: valid, operating_speed: valid}
  notes: [servo_must_not_apply]

BY2C may not run at 2100 rpm, though friction slows it before it applies:
  request: {<<: *drc, application: {<<: *level, output_speed: 2100}}
  rules: {servo_running_speed: invalid, stop_speed: valid}

a radial load on a servomotor alone is on request:
  request: {application: {<<: *level, radial_load: 50 kN}, choose: *bp3}
  status: on_request
  rules: {motor_shaft_load: on_request}

a pulley on an AC motor alone is on request:
  request: {application: {<<: *level, transmission_diameter: 100 mm}, choose: {motor: DRN80M4, brake: BE1}}
  status: on_request
  rules: {motor_shaft_load: on_request}

a motor alone without a radial load is valid:
  request: {application: {<<: *level, radial_load: 0}, choose: *bp3}
  status: valid
  rules: {motor_shaft_load: valid}

# A stop gives about 200 Nm at the pulley of 100 mm, so about 4000 N: between F_Ra and 1.7 x F_Ra.
the peak overhung load may occur 1000 times:
  request: {application: {<<: *pulley, emergency_stops: 1000, efficiency: 1}, gear: *k, choose: *bp3}
  status: valid
  rules: {overhung_peak_events: valid, motor_shaft_load: valid}

the peak overhung load may not occur 1001 times:
  request: {application: {<<: *pulley, emergency_stops: 1001}, gear: *k, choose: *bp3}
  status: on_request
  rules: {overhung_peak_events: on_request}

an overhung load within F_Ra may occur 2000 times:
  request: {application: {<<: *pulley, emergency_stops: 2000}, gear: {<<: *k, overhung_load: 6000}, choose: *bp3}
  status: valid
  rules: {overhung_peak_events: valid}

a safety brake lasts 20 years:
  request: {application: {<<: *level, machine_life: 20}, choose: *safety}
  rules: {safety_mission_time: valid}

a safety brake does not last 21 years:
  request: {application: {<<: *level, machine_life: 21}, choose: *safety}
  rules: {safety_mission_time: provisional}

# T_10D = 15e6 cycles / 3e6 a year = 5 years.
a safety brake does not last past its T_10D:
  request: {application: {<<: *level, machine_life: 6, cycles_per_year: 3000000}, choose: *safety}
  rules: {safety_mission_time: provisional}

Neri's DC brake stops a moving load:
  request: {<<: *neri, application: *level, choose: {motor: NERI90, brake: DC}}
  rules: {neri_parking_stop: valid}

Neri's DC-S brake stops one on request:
  request: {<<: *neri, application: {<<: *level, permitted_work: 500}, choose: {motor: NERI90, brake: DC-S}}
  status: on_request
  rules: {neri_parking_stop: on_request}

Neri's ATEX brake stops one on request:
  request: {<<: *neri, application: *level, choose: {motor: NERI90, brake: DC, ex_category: 3D}}
  rules: {neri_parking_stop: on_request}

# 2 x 0.0178 / 1 mm2 x 4 A = 0.1424 V a metre, against 5 % of 230 V = 11.5 V.
Neri's AC brake takes 80 m of cable:
  request:
    cable: {length: 80 m, cross_section: 1 mm2, inrush_current: 4 A}
    choose: {motor: NERI90, brake: AC, voltage: AC230}
  rules: {neri_ac_cable: valid}

Neri's AC brake does not take 81 m:
  request:
    cable: {length: 81 m, cross_section: 1 mm2, inrush_current: 4 A}
    choose: {motor: NERI90, brake: AC, voltage: AC230}
  rules: {neri_ac_cable: invalid, cable_voltage: valid}

# 8.1 of the 2015 catalog: BK is rated up to 6000 rpm.
BK01 may apply at 6000 rpm:
  request: {edition: 2015, application: {<<: *small, axis: horizontal, load_torque: 0}, choose: {motor: CMP40M}}
  rules: {above_speed_class_2015: valid}

BK01 under a load that gains speed from 6000 rpm is on request:
  request: {edition: 2015, application: *small, choose: {motor: CMP40M}}
  status: on_request
  rules: {above_speed_class_2015: on_request}
