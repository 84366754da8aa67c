# BE as a working brake. A cycle is the request's `cycle`, or else one stop in each direction of travel.
file:
  when: brake_family == "BE" and duty == "working"
  source: {document: sew-be-2019, section: 5.3.3}

Z_0:
  title: No-load starting frequency of the motor
  unit: 1/h
  value: first(Z_0_given, Z_0_BG if excitation == "standard" else Z_0_BGE) * (0.8 if flywheel == "yes" else 1)
  source: {section: 5.3.4}
  reading: "For EDRN: it never takes the Z_0 of the DRN, which is about five times higher."

J_rotor:
  title: Inertia of the brakemotor without a flywheel fan
  unit: kgm2
  value: J_M - first(J_Z, 0) if flywheel == "yes" else J_M
  source: {section: 5.3.4}

K_J_estimate:
  title: Starting factor for inertia
  unit: "1"
  value: J_rotor / (J_M + J_X)
  estimate: read it from the chart in 5.3.4 and give application.K_J
  source: {document: own}
  reading: The chart is lost; K_J = J_M / (J_M + J_X + J_Z) stands in for it.

K_M_estimate:
  title: Starting factor for load torque
  unit: "1"
  value: max(1 - M_L / (M_H_ratio * M_n), 0)
  estimate: read it from the chart in 5.3.4 and give application.K_M
  source: {document: own}
  reading: The chart is lost; K_M = 1 - M_L / M_H stands in for it, downward too.

Z_M:
  title: Permitted starting frequency for one acceleration
  unit: 1/h
  value: Z_0 * first(K_J_given, K_J_estimate) * first(K_M_given, K_M_estimate) * K_P
  source: {formula: "1.5"}

Z_cycle:
  title: Permitted cycles per hour
  unit: 1/h
  report: permitted_cycles_per_hour
  worst: lowest
  value: 1 / total(1 / Z_M)
  source: {formula: "1.6"}

Z_limit: {value: total(1) * Z_cycle, source: {formula: "1.6"}}

W_limit:
  value: first(W_given, W_per_Z(speed=n_stop, starts=Z))
  source: {section: "6.5"}
  reading: The charts are lost, so the user gives the figure or a curve.

working_work:
  title: The brake can take the work of its hardest stop
  require: W_1 <= W_limit
  lacking: Look up W_per,Z in 6.5 for {brake}, range {load_range}, {n_stop} rpm and {Z} stops per hour
  source: {formula: "1.9"}
  remedies: [a control with AC and DC cut-off, a smaller gear ratio, a lower speed, more poles, a higher braking torque, a larger brake]

W_tot: {title: Braking work of one cycle, unit: J, report: cycle_work, value: total(W_1), source: {formula: "1.10"}}

N_B1:
  title: Cycles until maintenance
  unit: "1"
  report: cycles_until_maintenance
  worst: lowest
  value: W_inspection / W_tot
  source: {formula: "1.11"}

L_B:
  title: Service life of the brake
  unit: h
  report: service_life
  worst: lowest
  value: N_B1 * first(t_cycle_given, total(1) * 3600 / Z) / 3600
  source: {formula: "1.12"}

service_life:
  title: The brake lasts as long as needed
  needs: [L_needed]
  require: L_needed <= L_B
  source: {formula: "1.12"}
  remedies: [a larger brake, less braking work]

X_B:
  title: Stopping accuracy, either way
  unit: m
  report: stopping_accuracy
  value: 0.12 * s_Bmax
  source: {formula: "1.21"}
