# The load on the gear unit, as the servo and BE manuals both check it.
file:
  when: geared
  source:
    document: {servo: sew-servo-2025, servo_2015: sew-cmp-2015, be_working: sew-be-2019, be_holding: sew-be-2019, be_ex: sew-be-2019, neri: own}
    section: {servo: 6.3.3, servo_2015: "8.6.7, 9.6.7, 10.6.8", be_working: 5.3.3, be_holding: 5.4.3, be_ex: 5.5.3}

# A given rating replaces that of one named unit. Where the solver picks the unit, it can only lower the catalog's.
M_rated:
  title: Permitted output torque
  unit: Nm
  value: min(M_amax_given, M_amax) if assumed(M_amax_given) else first(M_amax_believed, M_amax)

F_rated:
  title: Permitted overhung load
  unit: N
  value: min(F_Ra_given, F_Ra) if assumed(F_Ra_given) else first(F_Ra_believed, F_Ra)

M_gear_limit:
  title: Torque that the gear unit takes when braking
  unit: Nm
  report: permitted_output_torque
  worst: lowest
  value: >
    M_rated if duty == "working"
    else min(M_emergency_given, f_eso * M_rated, 1.7 * 2.5 * i * M_n) if assumed(M_emergency_given)
    else first(M_emergency_believed, min(f_eso * M_rated, 1.7 * 2.5 * i * M_n))
  source: {section: {servo: 6.1.8, servo_2015: 8.6.7, be_working: 5.3.3, be_holding: 5.2.2, be_ex: 5.2.2}}
  reading: The two cases of the manuals equal the smaller of their results. A servomotor's M_0 stands for M_n.

F_gear_limit:
  title: Overhung load that the gear unit takes when braking
  unit: N
  value: >
    F_rated if duty == "working"
    else min(F_emergency_given, 1.7 * F_rated) if assumed(F_emergency_given)
    else F_emergency_given if gear_class not in ["R", "RX", "F", "K", "S", "W"]
    else first(F_emergency_believed, 1.7 * F_rated)
  source: {section: {servo: "6.1.8, 6.1.9", be_working: 5.3.3, be_holding: 5.2.2, be_ex: 5.2.2}}

F_R:
  title: Overhung load when braking
  unit: N
  report: overhung_load
  value: M_out * 2 / d_0 * f_Z + F_extra
  source: {formula: {servo: "1.13", be_working: "1.16", be_holding: "2.11", be_ex: "3.11"}}

rating_on_request:
  title: SEW rates this gear unit's emergency torque on request
  value: procedure == "servo" and gear_class == "W" and gear_size in [19, 29, 39, 49] and not known(M_emergency_given)

gear_torque:
  title: The gear unit takes the braking torque
  when: not rating_on_request
  require: M_out <= M_gear_limit
  source: {formula: {servo: "1.12", be_working: "1.15", be_holding: "2.10", be_ex: "3.10"}}
  remedies: [a lower braking torque, a larger gear unit, another gear ratio]

gear_torque_on_request:
  title: The emergency torque of the gear unit is published
  when: gear_class == "W" and known(M_La)
  require: not rating_on_request
  otherwise: on_request
  message: SEW gives the emergency torque of W..9 on request; give it as gear.emergency_torque
  source: {document: sew-servo-2025, section: 6.1.8}

gear_overhung_load:
  title: The gear unit takes the overhung load when braking
  when: procedure != "servo_2015"
  needs: [overhung_asked]
  subject: overhung load on the gear unit
  require: F_R <= F_gear_limit
  source: {formula: {servo: "1.14", be_working: "1.17", be_holding: "2.12", be_ex: "3.12"}}
  remedies: [a lower braking torque, a larger gear unit, another gear ratio, another gear unit design]

M_static: {title: Static torque on the gear unit, unit: Nm, value: M_a / eta_L, source: {document: own}}

M_gear_static:
  title: Static torque that the gear unit is known to carry at most
  unit: Nm
  value: first(min(M_rated, M_emergency_believed), M_rated, M_emergency_believed)
  source: {document: own}

gear_static_load:
  title: The gear unit carries the static load
  needs: [M_rated]
  subject: continuous torque of the gear unit
  require: M_static <= M_rated
  source: {document: own}
  remedies: &larger [a larger gear unit, a lighter load]

gear_static_emergency:
  title: The static load is below the gear unit's emergency torque
  when: known(M_emergency_given) and duty == "holding"
  require: M_static <= M_emergency_believed
  margin: no
  source: {document: own}
  remedies: *larger

F_static:
  title: Overhung load in service
  unit: N
  value: F_extra + (M_needed * 2 / d_0 * f_Z if known(d_0) else 0)
  source: {document: own}

gear_static_overhung_load:
  title: The gear unit carries the static overhung load
  when: procedure != "servo_2015" and known(overhung_asked) and known(first(F_rated, F_emergency_given))
  require: F_static <= first(F_rated, F_emergency_given)
  margin: no
  source: {document: own}
  remedies: [a larger gear unit, a larger pulley or pinion, a lighter load]

M_needed: {title: Torque that the output needs, unit: Nm, value: "first(max(M_static, M_out_peak), M_static)", source: {document: own}}

gear_service_factor:
  title: The gear unit has the service factor that you ask for
  when: known(f_B_needed)
  require: f_B_needed * M_needed <= M_rated
  source: {document: own}
  reading: With a motion, the torque that the output needs is its peak torque.
  remedies: *larger

gear_fit:
  title: The gear unit is known to fit the motor
  when: gear_unit != "none"
  require: "False"
  otherwise: provisional
  message: It is assumed that the gear unit takes the same motors directly as on an adapter, and keeps its 1400 rpm ratings; confirm with SEW and give its figures under gear
  source: {document: own}

self_locking:
  title: The gear unit can be driven from its output
  when: known(M_La) and procedure != "servo_2015"
  require: eta_back > 0
  margin: no
  otherwise: unverified
  message: With an efficiency of 50 % or less the gear unit is self-locking, and the formulas for its braking load do not hold
  source: {formula: {servo: "1.11", be_working: "1.14", be_holding: "2.9", be_ex: "3.9"}}

overhung_load_not_checked:
  when: procedure == "servo_2015" and known(d_0)
  note: The method of 2015 has no check of the overhung load, so none is made
