# Limits that the manuals state in their text, beside the numbered formulas, and that depend on the load.

be_top_speed:
  title: The brake may apply at the highest speed of the drive
  when: brake_family == "BE"
  require: n_top <= n_max1
  margin: no
  source: &limit_speed {document: sew-be-2019, section: "4.2, 6.3"}
  reading: A power failure applies the brake at any speed, so the limit speeds hold at every speed that the drive reaches.
  remedies: &slower [a smaller gear ratio, a lower speed]

be_top_speed_downward:
  title: The brake may apply when the load is lowered at the highest speed
  when: brake_family == "BE" and known(n_a_top) and down and n_top > n_m
  require: n_top + n_D <= n_max1
  margin: no
  source: *limit_speed
  remedies: *slower

be_stop_from_top_speed:
  when: brake_family == "BE" and known(n_a_top) and n_top > n_m
  note: >
    A power failure can apply the brake at max_output_speed, but work and distance are calculated only for output_speed.
    To check them, add a load case with the higher speed
  warning: yes
  source: *limit_speed

servo_running_speed:
  title: The brake may apply at the running speed
  when: procedure == "servo"
  require: n_m <= n_max1
  margin: no
  source: &two_speeds {document: sew-servo-2025, section: 6.1.4}
  reading: Friction may slow the load below the limit before the brake applies, but the operating point itself must lie below it.
  remedies: *slower

servo_must_not_apply:
  when: procedure == "servo" and known(n_a_top) and n_top > n_max1
  note: >
    The brake must never apply above {n_max1} rpm, not even once or in a power failure. At max_output_speed the motor runs
    faster, so prevent this by a measure that does not depend on the motor, such as a second brake
  warning: yes
  source: *two_speeds

motor_shaft_load:
  title: The shaft of a motor without a gear unit has no overhung load
  when: edition != 2015 and (F_extra > 0 or known(d_0))
  require: geared
  otherwise: on_request
  message: The overhung load acts on the motor shaft, and the manual gives no limit for it; ask the maker
  source:
    document: {servo: sew-servo-2025, be_working: sew-be-2019, be_holding: sew-be-2019, be_ex: sew-be-2019, neri: own}
    section: {servo: 6.3.1, be_working: 5.4.1, be_holding: 5.4.1, be_ex: 5.5.1}

peak_overhung_load:
  title: An emergency stop takes a standard gear unit above its permitted overhung load F_Ra
  value: >
    (F_R > F_rated if known(F_rated) else F_R > 0)
    if gear_class in ["R", "RX", "F", "K", "S", "W"] and known(F_R) else False
  source: &peaks {document: sew-servo-2025, section: 6.1.8}

overhung_peak_events:
  title: The gear unit takes its peak overhung load at most 1000 times
  when: procedure == "servo" and known(N_needed) and N_needed > 1000
  require: not peak_overhung_load
  otherwise: on_request
  message: An overhung load above gear.overhung_load is permitted for only 1000 emergency stops; ask SEW about {N_needed}
  source: *peaks

safety_mission_time:
  title: The safety brake lasts for the life of the machine
  when: safety and known(years)
  require: years <= first(mission_time, mission_time_max)
  margin: no
  otherwise: provisional
  message: A safety brake may be used for 20 years, or for T_10D if that is shorter. The machine is used longer, so it is assumed that you replace the brake in time
  source: &mission
    document: {servo: sew-servo-2025, servo_2015: sew-servo-2025, be_working: sew-be-2019, be_holding: sew-be-2019, be_ex: sew-be-2019}
    section: {servo: "8.9.4, 8.9.6", servo_2015: 8.9.4, be_working: 6.6.2, be_holding: 6.6.2, be_ex: 6.6.2}

mission_time_max: {title: Longest use of a safety brake, unit: years, value: 20, source: *mission}

neri_parking_stop:
  title: The brake is made to stop a moving load
  when: brake_family == "NERI" and known(M_La)
  require: not parking_brake
  otherwise: on_request
  message: DC-S and ATEX brakes are for parking only. Ask Neri whether this one may stop a moving load
  source: {document: neri, section: "General notes, Tab. 17"}

neri_ac_cable:
  title: The Neri AC brake keeps 95 % of its voltage at inrush
  when: brake == "AC" and known(l_cable) and known(A_cable)
  require: U_drop <= 0.05 * U_N
  source: {document: neri, section: Supply voltage}
  remedies: [a larger cross-section, a shorter cable, a higher brake voltage]
