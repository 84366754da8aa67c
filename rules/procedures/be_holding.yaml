# BE as a holding or safety brake, also for Ex. A working brake on an inverter must pass this method too.
file:
  when: brake_family == "BE" and counts_emergency_stops
  source: {document: sew-be-2019, section: {be_working: 5.4.3, be_holding: 5.4.3, be_ex: 5.5.3}}

be_braking_torque_h:
  title: In load range H the brake has three times the load torque
  when: down and load_range == "H"
  require: braking_torque >= 3 * M_L
  source: {formula: 2.1b}
  reading: 2.1b applies in load range H.
  remedies: [a higher braking torque, a lower speed, a larger gear ratio, a lighter load]

range_h_is_for_fast_hoists:
  title: Load range H is for vertical axes, from its first tabulated speed of 1800 rpm
  when: load_range == "H"
  require: axis == "vertical" and highest(n_stop) > 1700
  source: {section: "5.2.3, 6.4.4, 6.4.5"}

W_limit: {when: duty == "holding", value: W_per_n(speed=n_stop), source: {section: "6.4"}}

emergency_work:
  title: On an inverter, a working brake can take the work of an emergency stop
  when: duty == "working"
  require: W_1 <= W_per_n(speed=n_stop)
  source: {section: 5.4.1, formula: "2.6"}
  remedies: [a lower speed, a larger brake]

N_cap: {value: 1000, source: {section: {be_working: 5.4.1, be_holding: 5.4.1, be_ex: 5.5.1}}}
N_wear: {value: W_inspection / (W_1 * f_v), source: &count {formula: {be_working: "2.7", be_holding: "2.7", be_ex: "3.7"}}}
N_B2: {value: "min(N_wear, N_cap)", source: *count}

Z_B1: {value: Z_B1max, source: {section: 5.2.5}}
pause: {value: t_pause_range, source: {section: {be_working: 5.4.1, be_holding: 5.4.1, be_ex: 5.5.1}}}
