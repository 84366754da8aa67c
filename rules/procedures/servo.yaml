# Servo brakes as holding brakes with emergency stop function.
file:
  when: edition != 2015 and servo_brake
  source: {document: sew-servo-2025, section: 6.3.3}

holding_torque:
  title: The brake holds the load at standstill
  when: down
  require: M_4 >= max(f_As, f_own) * M_L
  source: {formula: 1.1a}
  remedies: &stronger [a higher braking torque, a larger brake, a larger motor, a larger gear ratio, a lighter load]

stopping_torque:
  title: The brake stops the descending load
  when: down
  require: M_1 >= max(f_Ad, f_own) * M_L
  source: {formula: 1.1b}
  remedies: *stronger

f_manual: {value: f_As, source: {formula: 1.1a}}

M_B_needed:
  value: braking_torque * M_L * max(max(f_As, f_own) / M_4, max(f_Ad, f_own) / M_1) if down else 0
  source: {formula: "1.1a, 1.1b"}
  reading: The required braking torque takes M_4 and M_1 in the proportion that they have at the chosen stage.

J_total: {value: J_M + J_G * eta_G + J_Lb * eta_G, source: {formula: "1.2"}}
n_D: {value: 9.55 * M_L * t_2 / J_total, source: {formula: "1.2"}}
n_stop: {value: "n_m + n_D if down else max(n_m - n_D, 0)", source: {formula: "1.3"}}

operating_speed:
  title: The brakemotor may run at this speed
  require: n_top <= n_max0
  source: {formula: 1.4b}
  remedies: [a smaller gear ratio, a lower speed]

Z_limit: {value: Z_B0, source: {section: 8.8.1}}

W_1:
  value: M_1 / (M_1 + M_help) * J_total * n_stop**2 / 182.5 if M_1 + M_help > 0 else never
  source: {formula: "1.6"}

W_limit: {value: W_adm(speed=n_stop), source: {section: "8.3"}}

Z_B1:
  value: min(W_adm_T(speed=n_stop) / W_1, Z_B1max) if brake_family == "BZ" else Z_B1max
  source: {formula: "1.8"}

pause: {value: t_pause(stops=Z_B1) if Z_B1 >= 1 else 3600 / Z_B1, source: {section: 6.1.5}}

N_B2max:
  title: Emergency stops in the life of brake and gear unit
  unit: "1"
  value: 2000 if not geared or (known(M_apk) and not assumed(M_apk) and M_out <= M_apk_believed and not peak_overhung_load) else 1000
  source: {section: 6.1.10}
  reading: It is 1000 with a gear unit unless its M_apk is given and kept, and 2000 for a motor alone.

N_cap: {value: N_B2max, source: {section: 6.1.10}}
N_wear: {value: W_insp / (W_1 * f_v), source: {formula: "1.9"}}
N_B2: {value: "min(N_wear, N_B2max)", source: {formula: "1.9"}}

J_share:
  title: Load inertia over drive inertia
  unit: "1"
  value: J_Lb * eta_out / (J_G * eta_out + J_M)
  source: {formula: "1.10"}

M_out:
  value: >
    abs(i / eta_out * (M_1 * f_out + M_help) * J_share / (J_share + 1) + (M_a if down else -M_a) * eta_L)
  source: {formula: "1.10"}
  reading: The retrodriving efficiency is used for S and W gear units. A torque that reverses counts by its amount.

v_stop: {value: v_L * n_stop / n_m, source: {formula: "1.15"}}

t_Bmax:
  value: J_total * n_stop / (9.55 * (M_1 * f_Mmin + M_help)) if M_1 * f_Mmin + M_help > 0 else never
  source: {formula: "1.16"}

s_manual: {value: v_L * t_signal + v_stop * (t_2 + t_Bmax / 2), source: {formula: "1.17"}}

t_Bmin:
  value: >
    J_total * n_stop / (9.55 * (M_1 * f_Mmax + M_L)) if eta_G >= 0.9
    else (J_M + J_G * eta_retro + J_Lb * eta_retro) * n_stop / (9.55 * (M_1 * f_Mmax + M_L * eta_G / eta_retro))
  source: {formula: "1.18"}
  reading: 1.18a and 1.18b hold as printed for both directions.

a_Bmax:
  value: >
    v_stop / t_Bmin if n_stop > 0
    else v_L / n_m * 9.55 * (M_1 * f_Mmax + M_L) / J_total if eta_G >= 0.9
    else v_L / n_m * 9.55 * (M_1 * f_Mmax + M_L * eta_G / eta_retro) / (J_M + J_G * eta_retro + J_Lb * eta_retro)
  source: {formula: "1.19"}
  reading: Application times are only guide values, so the deceleration is that with the brake applied, even if the load could coast to a stop.

M_test:
  title: Torque for the brake test
  unit: Nm
  report: test_torque
  value: 1.3 * M_La / i if axis == "vertical" else M_4
  source: {section: "7.9"}
  reading: The test takes the load torque at standstill, without efficiencies.

test_may_slip:
  when: M_test > M_4
  note: The test torque of 1.3 times the load exceeds the static braking torque, so a sound brake may slip in the test
  warning: yes
  source: {section: 7.9.3}

slow_cutoff_of_bz_z:
  when: axis == "vertical" and brake_type == "BZ.Z"
  note: Calculated with t_2,II; 8.2 also gives {brake} a far longer t_2,I of {t_2I} s, so make sure of the fast cut-off
  source: {section: "6.1.3, 8.2"}

inertia_ratio_of_2015:
  when: known(J_ratio_max) and J_ratio > J_ratio_max
  note: The load inertia is more than {J_ratio_max} times the motor's, which the 2015 catalog did not permit
  source: {document: sew-cmp-2015, section: 8.6.5}
