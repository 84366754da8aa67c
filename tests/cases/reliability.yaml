# MTTF_D and T_10D from B_10D (servo 8.9, BE 6.6), and the life of BP brakes (servo 6.1.11).
shared:
  - &level {axis: horizontal, load_torque: 0, load_inertia: 0.01, output_speed: 1000, load_speed: 1, signal_time: 0.01}
  - &bp1 {motor: CMP71M, brake: BP1, braking_torque: 14}
  - &by2 {motor: CMPZ71M, brake: BY2, braking_torque: 10}

MTTF_D of a standard BY2:
  request: {application: {<<: *level, cycles_per_year: 500000}, choose: *by2}
  values: {b10d: 8000000, mttf_d: 160, t10d: 16}

a safety BY2 serves for 20 years at most:
  request: {application: {<<: *level, cycles_per_year: 500000}, choose: {<<: *by2, design: safety}}
  values: {b10d: 15000000, mttf_d: 300, t10d: 30, mission_time: 20}

a safety BE1 serves for T_10D if that is shorter:
  request:
    application: {<<: *level, starts_per_hour: 500, hours_per_year: 4000}
    choose: {motor: DRN80M4, brake: BE1, design: safety}
  values: {b10d: 16000000, mttf_d: 80, t10d: 8, mission_time: 8}

BKB has no published B_10D:
  request: {application: {<<: *level, cycles_per_year: 500000}, choose: {motor: CM3G71, brake: BKB05}}
  values: {mttf_d: null}

BP1 lasts for 4 million cycles:
  request: {application: {<<: *level, switching_cycles: 4000000}, choose: *bp1}
  rules: {bp_life: valid}

BP1 lasts no longer:
  request: {application: {<<: *level, switching_cycles: 4000001}, choose: *bp1}
  rules: {bp_life: invalid}

BP5 lasts for 1.5 million cycles, from starts, hours and years:
  request:
    application: {<<: *level, starts_per_hour: 100, hours_per_year: 2000, machine_life: 7.5}
    choose: {motor: CMP100M, brake: BP5}
  rules: {bp_life: valid}

BP5 lasts no longer:
  request:
    application: {<<: *level, starts_per_hour: 100, hours_per_year: 2000, machine_life: 7.6}
    choose: {motor: CMP100M, brake: BP5}
  rules: {bp_life: invalid}

BP1 lasts for a year of 4 million cycles:
  request: {application: {<<: *level, cycles_per_year: 4000000}, choose: *bp1}
  rules: {bp_first_year: valid}

more cycles a year are not passed in silence:
  request: {application: {<<: *level, cycles_per_year: 4000001}, choose: *bp1}
  rules: {bp_first_year: unverified}
