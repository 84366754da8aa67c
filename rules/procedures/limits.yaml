# The user's own limits, and the checks that read alike in every procedure.
file:
  source:
    document: {servo: sew-servo-2025, servo_2015: sew-cmp-2015, be_working: sew-be-2019, be_holding: sew-be-2019, be_ex: sew-be-2019, neri: own}
    section: {servo: 6.3.3, servo_2015: "8.6, 9.6, 10.6", be_working: 5.3.3, be_holding: 5.4.3, be_ex: 5.5.3}

counts_emergency_stops:
  title: The drive follows a method for emergency stops
  value: procedure != "be_working" or operation == "inverter"

s_real:
  title: Distance that the load really covers
  unit: m
  when: procedure != "servo_2015"
  value: v_L * t_signal + s_coast + v_stop * (t_Bmax - t_2 if brake_family == "NERI" else t_Bmax) / 2
  source: {document: mechanics}

s_Bmax:
  when: procedure != "servo_2015"
  value: max(s_manual, s_real)
  source: {formula: {servo: "1.17", be_working: "1.20", be_holding: "2.15", be_ex: "3.15"}}
  reading: The manuals take the speed at brake application for the whole delay. Where the load really goes further, that distance counts.

stopping_distance:
  title: The load stops within the permitted distance
  needs: [s_limit]
  subject: stopping distance
  require: s_Bmax <= s_limit
  source: {formula: {servo: "1.17", be_working: "1.20", be_holding: "2.15", be_ex: "3.15"}}
  remedies: [a higher braking torque, a lower speed, a control with AC and DC cut-off]

deceleration:
  title: The deceleration stays within the permitted one
  needs: [a_limit]
  subject: deceleration
  require: a_Bmax <= a_limit
  source: {formula: {servo: "1.19", be_working: "1.23", be_holding: "2.17", be_ex: "3.17"}}
  remedies: [a lower braking torque, "more inertia at the motor, such as a flywheel"]

braking_time:
  title: The load stops within the permitted time
  needs: [t_limit]
  subject: braking time
  require: t_Bmax <= t_limit
  source: {formula: {servo: "1.16", be_working: "1.19", be_holding: "2.14", be_ex: "3.14"}}
  remedies: [a higher braking torque, a lower speed]

load_stops:
  title: The brake overcomes the load and stops it
  when: down
  require: t_Bmax < never or not known(t_Bmax)
  message: The braking torque does not exceed the load torque, so the load never stops
  source: {formula: {servo: "1.16", be_working: "1.19", be_holding: "2.14", be_ex: "3.14"}}
  remedies: [a higher braking torque, a larger gear ratio, a lighter load]

stop_speed:
  title: The brake may apply at this speed
  when: procedure != "servo_2015"
  require: n_stop <= n_max1
  source:
    document: {servo: sew-servo-2025, be_working: sew-be-2019, be_holding: sew-be-2019, be_ex: sew-be-2019, neri: neri}
    section: {servo: 6.3.3, be_working: "6.3", be_holding: 5.4.3, be_ex: 5.5.3, neri: Tab. 14 B to 18}
    formula: {servo: 1.4a, be_holding: "2.4", be_ex: "3.4"}
  remedies: [a control with AC and DC cut-off, a smaller gear ratio, a lower speed]

braking_work:
  title: The brake can take the work of one stop
  when: 'procedure not in ["be_working", "servo_2015"]'
  require: W_1 <= W_limit
  source: {formula: {servo: "1.7", be_holding: "2.6", be_ex: "3.6"}}
  reading: Permitted work is never interpolated. The next tabulated speed at or above the actual one counts; past the last, none is permitted.
  remedies: [a lower speed, another braking torque, a larger brake]

emergency_stops:
  title: The brake lasts for the emergency stops needed
  when: counts_emergency_stops
  needs: [N_needed]
  subject: number of emergency stops
  require: N_needed <= (N_wear if known(N_cap) and N_needed > N_cap else N_B2)
  source: {formula: {servo: "1.9", be_holding: "2.7", be_ex: "3.7"}}
  remedies: [less braking work, a lower speed]

emergency_stops_cap:
  title: No more emergency stops are needed than the manual allows without asking
  when: known(N_needed) and known(N_cap)
  require: N_needed <= N_cap
  otherwise: on_request
  message: The manual allows {N_cap} emergency stops, whatever the wear; ask SEW about {N_needed}
  source: {document: {servo: sew-servo-2025, be_working: sew-be-2019, be_holding: sew-be-2019, be_ex: sew-be-2019}, section: {servo: 6.1.10, be_working: 5.4.1, be_holding: 5.4.1, be_ex: 5.5.1}}

emergency_stops_per_hour:
  title: The brake can take the emergency stops of one hour
  when: counts_emergency_stops
  needs: [Z_emergency]
  subject: emergency stops per hour
  require: Z_emergency <= Z_B1
  source: {formula: {servo: "1.8"}, section: {servo: 6.3.3, servo_2015: "8.6.5, 9.6.5, 9.7.4", be_holding: 5.2.5, be_ex: 5.2.5}}
  remedies: [less braking work, a lower speed]

starts_per_hour:
  title: The drive can start this often
  when: 'procedure in ["servo", "be_working", "neri"] or (edition == 2015 and brake_family == "BY")'
  needs: [Z]
  subject: starts per hour
  require: Z <= (Z_decided if procedure == "be_working" else Z_limit)
  source:
    document: {servo: sew-servo-2025, servo_2015: sew-cmp-2015, be_working: sew-be-2019, neri: neri}
    section: {servo: 6.3.3, servo_2015: 10.7.2, be_working: 5.3.3, neri: Tab. 14 C}
    formula: {servo: "1.5", be_working: "1.7"}
  remedies: [fewer starts, another brake type, a control with high-speed excitation, a larger motor]

Z_of_cycle: {title: Starts per hour from the cycle time, unit: 1/h, value: total(1) * 3600 / t_cycle_given, source: {document: own}}

Z:
  title: Starts per hour
  unit: 1/h
  value: >
    max(first(Z_given, 0), first(Z_of_cycle, 0), first(Z_of_motion, 0)) if known(first(Z_given, Z_of_cycle, Z_of_motion))
    else unknown
  source: {document: own}

cycle_stops:
  title: A holding brake makes no more stops than it may make emergency stops
  when: stated("cycle") and duty == "holding"
  require: Z <= Z_B1
  message: >
    A cycle lists stops by the brake, here {Z} an hour, but a holding brake may make only {Z_B1}. Choose duty working,
    or if the inverter stops the load, use load_cases in place of cycle
  lacking: A cycle lists stops by the brake. If the inverter stops the load, use load_cases in place of cycle
  source: {section: {servo: 6.1.5, servo_2015: "8.6.5, 9.6.5", be_working: 5.2.5, be_holding: 5.2.5, be_ex: 5.2.5}}
  remedies: [a BE brake with duty working, load_cases in place of cycle]

cycle_on_a_holding_brake:
  when: stated("cycle") and duty == "holding"
  note: Each stop of the cycle counts as an emergency stop of this holding brake, which is not made for stops in service
  warning: yes
  source: {section: {servo: 6.1.5, servo_2015: "8.6.5, 9.6.5", be_working: 5.2.5, be_holding: 5.2.5, be_ex: 5.2.5}}

safety_factor_too_low:
  when: down and f_user < f_manual
  note: application.safety_factor is below the manual's factor of {f_manual}, so the manual's counts
  source: {document: own}

starts_not_checked:
  when: 'known(Z) and (procedure in ["be_holding", "be_ex"] or (edition == 2015 and brake_family != "BY"))'
  note: The method for this holding brake sets no limit on the starts per hour, so they are not checked

emergency_stops_not_checked:
  when: not counts_emergency_stops and (known(N_needed) or known(Z_emergency))
  note: The method for a working brake does not count emergency stops; it checks every stop and the service life

service_life_not_checked:
  when: known(L_needed) and procedure != "be_working"
  note: Only the method for a BE working brake gives a service life, so application.service_life is not checked
