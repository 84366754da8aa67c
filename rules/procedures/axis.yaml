# What all procedures share: the load at the motor shaft.
file:
  source:
    document: {servo: sew-servo-2025, servo_2015: sew-servo-2025, be_working: sew-be-2019, be_holding: sew-be-2019, be_ex: sew-be-2019, neri: own}
    section: {servo: 6.3.3, servo_2015: 6.3.3, be_working: 5.3.3, be_holding: 5.4.3, be_ex: 5.5.3}

down: {title: Travelling downward, value: direction == "down"}
i: {title: Gear ratio, unit: "1", value: '(i_given if geared else 1) if gear_unit == "none" else ratio'}
eta_G: {title: Efficiency of the gear unit, unit: "1", value: "first(eta_given, eta_gear) if geared else 1"}
J_G: {title: Gear unit inertia, unit: kgm2, value: J_gear if geared else 0}
J_L: {title: Load inertia at the motor shaft, unit: kgm2, value: J_La / i**2}
J_shaft: {title: Inertia that turns with the output shaft, unit: kgm2, value: "first(J_shaft_given, 0)", source: {document: own}}

J_Lb:
  title: Load inertia at the motor shaft, less the losses of the machine
  unit: kgm2
  value: ((J_La - J_shaft) * eta_L + J_shaft) / i**2 if known(J_shaft_given) else J_L * eta_L
  reading: What turns with the output shaft, such as a screw, drum or table, is not scaled by the machine's efficiency.

n_wish: {title: Motor speed that the request asks for, unit: rpm, value: n_a * i}
v_wish: {title: Speed of the load that the request asks for, unit: m/s, value: "first(v_given, n_a / i_V * d_0 * pi / 60)"}
n_m: {title: Motor speed, unit: rpm, value: 'first(n_mains, n_wish) if operation == "mains" else n_wish', report: motor_speed}
v_L: {title: Speed of the load, unit: m/s, value: 'v_wish * n_m / n_wish if operation == "mains" else v_wish'}
n_top: {title: Highest motor speed, unit: rpm, value: "max(n_m, first(n_a_top, 0) * i)"}

M_a:
  title: Static load torque at the output shaft in this direction
  unit: Nm
  value: M_La + M_Ra if known(M_Ra) and not down else M_La
  source: {document: own}
  reading: Friction that is given apart from the load loads the motor, and is not relied on to hold or stop a descending load.

M_L:
  title: Static load torque at the motor shaft
  unit: Nm
  report: motor_load_torque
  value: M_a * eta_L * eta_G / i if down else M_a / (i * eta_L * eta_G)

M_help:
  title: Load torque that helps the brake; downward it works against it
  unit: Nm
  value: -M_L if down else M_L

J_M:
  title: Inertia of the brakemotor
  unit: kgm2
  report: inertia
  value: first(J_given if J_given >= J_least else unknown, J_catalog + (J_Z if flywheel == "yes" else 0))
  source: {document: own}

m_M: {title: Mass of the brakemotor, unit: kg, report: mass, value: "first(m_bmot, m_mot + m_brake)", source: {document: own}}
M_n:
  title: Continuous torque of the motor
  unit: Nm
  value: first(M_given if M_given <= M_n_most else unknown, M_catalog)
  source: {document: own}

t_2:
  when: brake_family != "NERI"
  value: t_2I if cutoff == "ac" else t_2II
  source:
    document: {servo: sew-servo-2025, servo_2015: sew-cmp-2015, be_working: sew-be-2019, be_holding: sew-be-2019, be_ex: sew-be-2019}
    section: {servo: 6.1.3, servo_2015: "8.7, 9.7, 10.7", be_working: "6.2", be_holding: "6.2", be_ex: "6.2"}
  reading: "For BZ.Z: a DC supply cuts off fast, so it takes t_2,II."

a_coast:
  title: Deceleration by the load torque alone
  unit: m/s2
  value: 9.55 * M_L / J_total * v_L / n_m
  source: {document: own}

s_coast:
  title: Distance that the load covers while the brake applies
  unit: m
  value: v_L**2 / (2 * a_coast) if n_stop == 0 else (v_L + v_stop) / 2 * t_2
  source: {document: mechanics}

fast_cutoff:
  title: A vertical axis is cut off in the AC and DC circuits
  when: axis == "vertical"
  require: cutoff == "ac_dc"
  source: {section: {servo: 6.1.3, servo_2015: 6.1.3, be_working: 5.2.6, be_holding: 5.2.6, be_ex: 5.2.6}}
  remedies: [a control with AC and DC cut-off]

overload_is_horizontal:
  title: Overload ranges A to D are for horizontal axes only
  when: 'load_range in ["A", "B", "C", "D"]'
  require: axis == "horizontal"
  source:
    document: {servo: sew-servo-2025, servo_2015: sew-cmp-2015, be_working: sew-be-2019, be_holding: sew-be-2019, be_ex: sew-be-2019, neri: own}
    section: {servo: 6.1.5, servo_2015: 10.6.6, be_working: 5.2.3, be_holding: 5.2.3, be_ex: 5.2.3}

ordinary_machine:
  title: The method covers this kind of machine
  require: 'machine not in ["winder", "calender", "crank", "eccentric_table"]'
  otherwise: on_request
  message: Winders, calenders, cranks and off-centre upright tables need a calculation agreed with the maker
  source: {section: {servo: 6.3.1, servo_2015: 6.3.1, be_working: 5.3.1, be_holding: 5.4.1, be_ex: 5.5.1}}

n_op: {title: Switching cycles per year, unit: "1", value: "first(n_op_given, Z * h_op)", source: {document: own}}
N_cycles: {title: Switching cycles in all, unit: "1", value: "first(max(N_cycles_given, n_op * years), N_cycles_given, n_op * years)", source: {document: own}}
