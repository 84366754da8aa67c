# Switching cycles and the safety figures that follow from them.
file:
  when: brake_family != "NERI"
  source:
    document: {servo: sew-servo-2025, servo_2015: sew-cmp-2015, be_working: sew-be-2019, be_holding: sew-be-2019, be_ex: sew-be-2019}
    section: {servo: "8.9", servo_2015: "10.7.7, 10.14.8", be_working: "6.6", be_holding: "6.6", be_ex: "6.6"}

B_10: {title: B_10D, unit: "1", report: b10d, worst: lowest, value: B_10D_safety if safety else B_10D}

MTTF_D:
  title: MTTF_D
  unit: years
  report: mttf_d
  worst: lowest
  value: B_10 / (0.1 * n_op)
  reading: The manuals name no formula; this is the usual one of EN ISO 13849-1. It holds only while the torque checks pass.

T_10D: {title: T_10D, unit: years, report: t10d, worst: lowest, value: 0.1 * MTTF_D}
mission_time: {title: Mission time, unit: years, report: mission_time, worst: lowest, when: safety, value: "min(20, T_10D)"}

bp_life:
  title: The BP brake lasts for the switching cycles
  when: brake_family == "BP"
  needs: [life_asked]
  subject: life of a BP brake
  require: N_cycles <= N_life
  source: {section: {servo: 6.1.11, servo_2015: 9.6.2}}
  remedies: [another brake type, fewer switching cycles]

years_of_bp: {title: Years that the BP brake lasts, unit: years, when: brake_family == "BP", value: N_life / n_op, source: {document: own}}

bp_first_year:
  title: The BP brake lasts for the switching cycles of one year
  when: brake_family == "BP" and known(n_op) and not known(N_cycles)
  require: n_op <= N_life
  margin: no
  otherwise: unverified
  message: At {n_op} switching cycles a year, {brake} lasts only {years_of_bp} years; give application.machine_life, or take another brake type
  source: {document: own}
