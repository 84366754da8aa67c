# What the three BE procedures share: working brake (1.x), holding and safety brake (2.x), Ex holding brake (3.x).
file:
  when: brake_family == "BE"
  source: {document: sew-be-2019, section: {be_working: 5.3.3, be_holding: 5.4.3, be_ex: 5.5.3}}

f_manual:
  value: 2.5 if counts_emergency_stops else 2.0
  source: &torque {formula: {be_working: "1.1", be_holding: 2.1a, be_ex: 3.1a}}
  reading: A drive on an inverter must pass the method for holding brakes too, even as a working brake (5.4.1).

M_B_needed: {value: 'max(3 if load_range == "H" else f_manual, f_own) * M_L if down else 0', source: *torque}

be_braking_torque:
  title: The brake holds and stops the descending load
  when: down
  require: braking_torque >= max(f_manual, f_own) * M_L
  source: *torque
  remedies: [a higher braking torque, a larger brake, a larger motor, a larger gear ratio, a lighter load]

J_X: {title: Inertia of load and gear unit at the motor shaft, unit: kgm2, value: J_L + J_G, source: {section: 5.2.1}}
J_total: {value: J_M + (J_Lb + J_G * eta_L) * eta_G, source: &speed {formula: {be_working: "1.2", be_holding: "2.2", be_ex: "3.2"}}}
n_D: {value: 9.55 * M_L * t_2 / J_total, source: *speed}

n_stop:
  value: n_m + n_D if down else max(n_m - n_D, 0)
  source: {formula: {be_working: "1.3", be_holding: "2.3", be_ex: "3.3"}}

W_1:
  value: >
    braking_torque / (braking_torque + M_help) * J_total * n_stop**2 / 182.5 if braking_torque + M_help > 0 else never
  source: {formula: {be_working: "1.8", be_holding: "2.5", be_ex: "3.5"}}

W_inspection:
  title: Work until inspection
  unit: J
  value: W_insp_safety if safety else W_insp_encoder if safety_encoder == "yes" else W_insp
  source: {section: 5.2.7}

J_share:
  value: (J_Lb + J_G * eta_L) * eta_out / J_M
  source: &output {formula: {be_working: "1.13", be_holding: "2.8", be_ex: "3.8"}}

M_out:
  value: >
    abs(i / eta_out * (braking_torque + M_help) * J_share / (J_share + 1) + (M_a if down else -M_a) * eta_L)
  source: *output
  reading: The horizontal and upward form is lost; it mirrors formula 1.10 of the servo manual.

v_stop:
  value: v_L * n_stop / n_m
  source: {formula: {be_working: "1.18", be_holding: "2.13", be_ex: "3.13"}}

t_Bmax:
  value: >
    J_total * n_stop / (9.55 * (f_Mmin * braking_torque + M_help)) if f_Mmin * braking_torque + M_help > 0 else never
  source: {formula: {be_working: "1.19", be_holding: "2.14", be_ex: "3.14"}}

s_manual:
  value: v_stop * (t_signal + t_2 + t_Bmax / 2)
  source: {formula: {be_working: "1.20", be_holding: "2.15", be_ex: "3.15"}}

t_Bmin:
  value: >
    J_total * n_stop / (9.55 * (f_Mmax * braking_torque + M_help)) if f_Mmax * braking_torque + M_help > 0 else never
  source: {formula: {be_working: "1.22", be_holding: "2.16", be_ex: "3.16"}}

a_Bmax:
  value: v_stop / t_Bmin if n_stop > 0 else v_L / n_m * 9.55 * (f_Mmax * braking_torque + M_L) / J_total
  source: {formula: {be_working: "1.23", be_holding: "2.17", be_ex: "3.17"}}
  reading: Application times are only guide values, so the deceleration is that with the brake applied, even if the load could coast to a stop.
