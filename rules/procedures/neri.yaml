# Neri brake motors. The manual gives a braking time and a starting frequency; the rest is our own.
file:
  when: brake_family == "NERI"
  source: {document: own}

C_low: {title: Braking torque less its 20 % tolerance, unit: Nm, value: 0.8 * braking_torque, source: &lining {document: neri, section: Lining break-in}}
C_high: {title: Braking torque with its 20 % tolerance, unit: Nm, value: 1.2 * braking_torque, source: *lining}

f_manual: {value: 2.5}
M_B_needed: {value: 'max(f_manual, f_own) * M_L * halves * braking_torque / C_low if down else 0'}

neri_holding_torque:
  title: Each half of the brake holds 2.5 times the load
  when: down
  require: C_low / halves >= max(f_manual, f_own) * M_L
  reading: The manual gives no holding factor, so that of the BE brake is asked of each half.
  remedies: [a larger frame, a larger gear ratio, a lighter load]

neri_fail_safe:
  title: The brake of a vertical axis applies when the power fails
  when: axis == "vertical"
  require: brake != "POS-DC"
  message: The positive-action brake releases when the power fails

neri_speed:
  title: The brake may turn at this speed
  require: n_top <= n_max1
  source: {document: neri, section: "Parts available upon request, Tab. 14 B to 18"}
  remedies: [a smaller gear ratio, a lower speed]

rapid:
  title: The rapid times count
  value: cutoff == "ac_dc" and brake != "POS-DC"
  source: {document: neri, section: "Tab. 18, Tab. 19"}
  reading: >
    The positive-action brake applies when it is fed, so no cut-off makes it rapid. Its rapid times need a special power
    pack on request, and are not credited.

t_of_dc_brake:
  title: Application time of an FP or double brake
  unit: s
  value: t_2II(brake="DC") if rapid else t_2I(brake="DC")
  estimate: it is that of the DC brake; ask Neri, and give t_2I and t_2II with --catalog

t_2:
  value: >
    max(t_response_rapid if rapid else t_response,
        first(t_2II if rapid else unknown, t_2I, t_of_dc_brake if brake in ["FP", "DOUBLE"] else 0))
  source: &time {document: neri, section: Calculating the braking time}
  reading: The larger of the general figure and the size's own counts. FP and double brakes take the time of the DC brake.

J_total: {value: J_M + J_G + J_L, source: *time}

t_Bmax:
  value: J_total * n_stop / (9.55 * (C_low + M_help)) + t_2 if C_low + M_help > 0 else never
  source: *time
  reading: Downward, braking starts from the speed that the load has gained when the brake applies.

n_D: {value: 9.55 * M_L * t_2 / J_total if down else 0}
n_stop: {value: n_m + n_D, reading: "A descending load gains speed until the brake applies; otherwise no loss of speed is credited."}
v_stop: {value: v_L * n_stop / n_m}
W_1: {value: C_low / (C_low + M_help) * J_total * n_stop**2 / 182.5 if C_low + M_help > 0 else never}
W_limit: {value: W_given, reading: "The manual gives no permitted work, so the user does."}
s_manual: {value: v_L * t_signal + v_stop * (t_2 + (t_Bmax - t_2) / 2)}
a_Bmax: {value: "max(9.55 * (C_high + M_help) / J_total * v_L / n_m, 0)"}
J_share: {value: J_L / (J_M + J_G)}
M_out: {value: abs(i / eta_out * (C_high + M_help) * J_share / (J_share + 1) + (M_a if down else -M_a) * eta_L)}
N_B2: {value: W_insp / W_1}
Z_B1: {value: Z_B1max}

Z_limit:
  value: Z_0_given * K_M_given * K_J_given
  source: {document: neri, section: Tab. 14 C}
  reading: The charts for ξ and γ are lost, so the user gives ω_0, ξ and γ.
