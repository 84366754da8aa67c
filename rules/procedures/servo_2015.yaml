# The method of the 2015 CMP catalog, for machines that were built to it. It is never mixed with that of 2025.
file:
  when: edition == 2015
  source: {document: sew-cmp-2015}

holding_torque_2015:
  title: The brake holds the load at standstill
  require: M_4 > max(1, f_own) * M_L
  source: {section: "8.6.2, 9.6.2, 10.6.2"}
  reading: The highest static load torque is that of either direction, each derived as in 2025.
  remedies: &stronger [a higher braking torque, a larger motor, a larger gear ratio, a lighter load]

stopping_torque_2015:
  title: The brake stops a lifted load
  when: axis == "vertical"
  require: M_1 > max(f_Ad, f_own) * M_L
  source: {section: "8.6.3, 9.6.3, 10.6.3"}
  remedies: *stronger

f_manual: {value: 1, source: {section: "8.6.2, 9.6.2, 10.6.2"}}

M_B_needed:
  value: braking_torque * M_L * max(max(1, f_own) / M_4, max(f_Ad, f_own) / M_1 if axis == "vertical" else 0)
  source: {section: "8.6.2, 8.6.3, 9.6.2, 9.6.3, 10.6.2, 10.6.3"}

J_ext: {title: Inertia of load and gear unit at the motor shaft, unit: kgm2, value: J_L + J_G, source: {section: 8.6.1}}
J_total: {value: J_M + J_ext * eta_G, source: &speed {section: "8.6.4, 9.6.4, 10.6.4"}}
n_D: {value: 9.55 * M_L * (t_signal + t_2) / J_total, source: *speed}
n_stop: {value: "n_m + n_D if down else max(n_m - n_D, 0)", source: *speed}

W_1:
  value: J_total * n_stop**2 * M_1 / (182.4 * (M_1 + M_help)) if M_1 + M_help > 0 else never
  source: &work {section: "8.6.5, 9.6.5, 10.6.5"}

W_limit: {value: W_adm(speed=n_stop), source: {section: "8.7, 9.7, 10.7"}}

braking_work_2015:
  title: The brake can take the work of one stop
  require: W_1 < W_limit
  source: *work
  remedies: [a lower speed, a lower braking torque, a larger brake]

N_B2: {value: W_insp / (W_1 * f_v), source: *work}
Z_B1: {value: 'min(W_2 / W_1, 10 if brake_family == "BP" else never)', source: {section: "8.6.5, 9.6.5, 9.7.4"}}
pause: {when: brake_family == "BP", value: 360, source: {section: 9.7.4}}
Z_limit: {when: brake_family == "BY", value: Z_B0, source: {section: 10.7.2}}

inertia_ratio:
  title: The load inertia suits the BK brake
  when: known(J_ratio_max)
  require: J_ext / J_M <= J_ratio_max
  source: {section: 8.6.5}
  remedies: [a larger gear ratio, a larger motor]

t_Bmax:
  value: J_total * n_stop / (9.55 * (M_1 * f_Mmin + M_help)) if M_1 * f_Mmin + M_help > 0 else never
  source: &time {section: "8.6.6, 9.6.6, 10.6.7"}

s_manual:
  value: v_L * (t_2 + t_signal + t_Bmax / 2)
  source: *time
  reading: The speed is that of the load before the stop, as printed; the gain while the brake applies is not in it.

s_Bmax: {value: s_manual, source: *time}

s_real:
  value: >
    v_L**2 / (2 * a_coast) if n_stop == 0
    else v_L * (1 + n_stop / n_m) / 2 * (t_signal + t_2) + v_L * n_stop / n_m * t_Bmax / 2
  source: {document: mechanics}

distance_of_2015:
  when: highest(s_real) > 1.01 * highest(s_Bmax) and s_real == highest(s_real)
  note: The formula of 2015 leaves out the speed that the load gains before the brake applies. The load really needs {s_real} m to stop
  warning: yes
  source: *time

M_out:
  value: (M_1max if brake_family == "BK" else braking_torque) * i * eta_G
  source: {section: "8.6.7, 9.6.7, 10.6.8"}

above_speed_class_2015:
  title: The brake applies within its highest speed class
  when: known(class_2015)
  require: n_stop <= class_2015
  margin: no
  otherwise: on_request
  message: The brake applies at {n_stop} rpm and is rated up to {class_2015} rpm; ask SEW, or lower the speed
  source: {section: "8.1, 9.1, 10.1"}

working_brake_2015:
  title: The catalog has a method for this duty
  when: known(M_La)
  require: duty == "holding"
  otherwise: unverified
  message: The catalog allows BY as a working brake but gives no method for it
  source: {section: "10.14"}
