# BE as a working brake. A cycle is the request's `cycle`, or else one stop in each direction of travel.
file:
  when: brake_family == "BE" and duty == "working"
  source: {document: sew-be-2019, section: 5.3.3}

Z_0_published:
  title: Published no-load starting frequency
  unit: 1/h
  value: Z_0_BG if excitation == "standard" else Z_0_BGE
  source: {section: 5.3.4}

Z_0_estimate:
  title: No-load starting frequency of the motor
  unit: 1/h
  value: rough((c_Z0_BG if excitation == "standard" else c_Z0_BGE) * m_mot) / J_rotor
  estimate: give application.Z_0
  source: {document: own}
  reading: An unknown Z_0 is c × motor mass ÷ brakemotor inertia, with the smallest c of the known motors.

Z_0_known:
  title: Given or published no-load starting frequency
  unit: 1/h
  value: first(Z_0_given if Z_0_given <= Z_0_most else unknown, Z_0_published)
  source: {section: 5.3.4}

Z_0:
  title: No-load starting frequency of the motor
  unit: 1/h
  value: first(Z_0_known, Z_0_estimate) * (0.8 if flywheel == "yes" else 1)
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
  value: 0.9 * J_rotor / (J_M + J_X)
  estimate: read it from the chart in 5.3.4 and give application.K_J
  source: {document: own}
  reading: The chart is lost; K_J = 0.9 × J_M / (J_M + J_X + J_Z) stands in for it.

K_M_estimate:
  title: Starting factor for load torque
  unit: "1"
  value: max(1 - M_L / (M_H_ratio * M_n), 0)
  estimate: read it from the chart in 5.3.4 and give application.K_M
  source: {document: own}
  reading: The chart is lost; K_M = 1 - M_L / M_H stands in for it, downward too.

K_P_estimate:
  title: Starting factor for static power
  unit: "1"
  value: max(1 - (M_L / M_n)**2, 0)
  estimate: read it from the chart in 5.3.4 and give application.K_P
  source: {document: own}
  reading: The chart is lost; K_P = 1 - (P_stat / P_N)² stands in for it.

Z_cold:
  title: Permitted starting frequency without the heat of the static load
  unit: 1/h
  value: Z_0 * first(K_J_given, K_J_estimate) * first(K_M_given, K_M_estimate)
  source: {formula: "1.5"}

Z_M:
  title: Permitted starting frequency for one acceleration
  unit: 1/h
  value: Z_cold * first(K_P, K_P_estimate)
  source: {formula: "1.5"}

Z_ceiling:
  title: Starts per hour that no static load leaves room for
  unit: 1/h
  value: total(1) / total(1 / (Z_cold * first(K_P, 1)))
  source: {formula: "1.6"}

Z_open:
  title: The permitted starting frequency above our safe-side estimate
  unit: 1/h
  value: unknown
  supply: give application.Z_0, and application.K_P from the chart in 5.3.4
  source: {section: 5.3.4}

Z_decided:
  title: Permitted starts per hour
  unit: 1/h
  value: Z_limit if Z <= Z_limit else Z_ceiling if known(Z_0_known) and Z > Z_ceiling else Z_open
  source: {document: own}
  reading: Our estimates lie on the safe side, so more starts than they allow are unverified. K_P is at most 1, so with a known Z_0 more than Z_0 × K_J × K_M fail.

Z_cycle:
  title: Permitted cycles per hour
  unit: 1/h
  report: permitted_cycles_per_hour
  worst: lowest
  value: 1 / total(1 / Z_M)
  source: {formula: "1.6"}

Z_limit: {value: total(1) * Z_cycle, source: {formula: "1.6"}}

W_bound:
  title: Permitted work per stop
  unit: J
  value: W_per_n(speed=n_stop) * min(1, 10 / first(Z, 10))
  estimate: we take a safe bound, the emergency work of 6.4 ten times an hour. Read W_per,Z from 6.5 and give application.permitted_work
  source: {document: own}
  reading: The work of an emergency stop is permitted ten times an hour, and the same heat in smaller pulses is no worse.

W_charted:
  title: Permitted work per stop from the charts
  unit: J
  value: first(W_given if W_given <= W_most else unknown, W_per_Z(speed=n_stop, starts=Z))
  source: {section: "6.5"}

W_limit:
  value: W_charted if known(W_charted) or W_1 > W_bound else W_bound
  source: {section: "6.5"}
  reading: The charts are lost. Below our bound the check is provisional; above it you give the figure or a curve.

Z_covered:
  title: Starts per hour up to which the result holds
  unit: 1/h
  report: covered_starts_per_hour
  worst: lowest
  when: not known(W_charted) and highest(W_1 / W_per_n(speed=n_stop)) <= 1
  value: floor(min(10 / highest(W_1 / W_per_n(speed=n_stop)), -highest(-first(Z_limit, never))))
  source: {document: own}

auto_starts:
  title: A gearmotor that the solver picks can start at least ten times an hour
  when: stated("auto_gear") and known(Z_covered) and not known(Z)
  require: rough(Z_covered) >= 10
  margin: no
  otherwise: unverified
  message: By our safe-side bounds, this drive can start only {Z_covered} times an hour; give application.starts_per_hour if that is enough
  source: {document: own}

working_bound:
  when: Z_covered >= 10 and not known(Z)
  note: By our safe-side bounds, this holds for up to {Z_covered} starts an hour; give application.starts_per_hour to have yours checked
  source: {document: own}

working_bound_low:
  when: Z_covered < 10 and not known(Z)
  note: By our safe-side bounds, this holds for only up to {Z_covered} starts an hour; give application.starts_per_hour before you order
  warning: yes
  source: {document: own}

working_bound_stated:
  when: known(Z_covered) and known(Z)
  note: By our safe-side bounds, this holds for up to {Z_covered} starts an hour
  source: {document: own}

working_work:
  title: The brake can take the work of its hardest stop
  require: W_1 <= W_limit
  lacking: Look up W_per,Z in 6.5 for {brake}, range {load_range}, {n_stop} rpm and {Z} stops per hour. Without it we can show only {W_bound} J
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
  value: N_B1 * total(1) / Z
  source: {formula: "1.12"}

service_life:
  title: The brake lasts as long as needed
  needs: [L_needed]
  subject: service life of the brake
  require: L_needed <= L_B
  source: {formula: "1.12"}
  remedies: [a larger brake, less braking work]

X_B:
  title: Stopping accuracy, either way
  unit: m
  report: stopping_accuracy
  value: 0.12 * s_Bmax
  source: {formula: "1.21"}
