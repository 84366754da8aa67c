# The solver may choose what a buyer can order, but not a fact about the site or a certification.
# Where a result needs such a fact and the user has not stated it, the result is provisional.
file:
  source: {document: sew-be-2019}

be_hazloc_full_torque:
  title: HazLoc-NA is stated for an Ex brake with full torque
  when: brake_family == "BE" and ex and not reduced_torque and braking_torque > 0.75 * M_Bmax
  require: stated(ex_system)
  otherwise: provisional
  message: Only a HazLoc-NA working brake on the mains has this torque, and that is assumed. ATEX and IECEx brakes have less; give ex_category
  source: {section: 4.2.7}

be_hazloc_mains_only:
  when: brake_family == "BE" and ex and stated(ex_system) and not stated(operation) and not reduced_torque and braking_torque > 0.75 * M_Bmax
  note: This torque is for a motor on the mains only. On an inverter, a HazLoc-NA brake has less
  warning: yes
  source: {section: 4.2.7}

be_c_face_hazloc:
  title: HazLoc-NA is stated for an Ex motor with C-face flange
  when: brake_family == "BE" and flange == "FC" and ex_system == "HazLoc-NA"
  require: stated(ex_system)
  otherwise: provisional
  message: An Ex motor has the flange /FC only for HazLoc-NA, and that is assumed; give ex_category
  source: {section: 4.5.2}

dust_only:
  title: A dust atmosphere is stated for a brake that is not built for gas
  when: 'ex_atmosphere == "dust" and (servo_brake or brake in ["BE62", "BE122"])'
  require: stated(ex_atmosphere)
  otherwise: provisional
  message: This Ex brake is built for dust only, not for gas. A dust atmosphere is assumed; give ex_category or the zone
  source:
    document: {servo: sew-servo-2025, servo_2015: sew-servo-2025, be_working: sew-be-2019, be_holding: sew-be-2019, be_ex: sew-be-2019}
    section: "3.3"

by_atex_options:
  title: ATEX is stated for an Ex motor with plug connector or absolute encoder
  when: >
    edition != 2015 and brake_family == "BY" and ex_system == "ATEX"
    and (connection in ["SB1", "SBB", "SBC"] or encoder_kind == "absolute")
  require: stated(ex_system)
  otherwise: provisional
  message: An Ex motor has a plug connector or an absolute encoder only for ATEX, not for IECEx. ATEX is assumed; give ex_category
  source: {document: sew-servo-2025, section: 5.3.1}

be_two_poles_holding:
  title: The use is stated for a BE30 or larger on a 2-pole motor
  when: brake_family == "BE" and two_poles and size_rank >= 9 and duty == "holding"
  require: stated(operation) or stated(duty)
  otherwise: provisional
  message: On a 2-pole motor, this brake may be used only as a holding brake on an inverter, and that is assumed; give operation
  source: {section: "6.5.5, 6.5.6"}

neri_mains_assumed:
  title: Mains operation is stated for a Neri brake on the motor's terminal board
  when: 'brake_family == "NERI" and operation == "mains" and (brake_supply == "terminal_board" or wiring in ["A", "C"])'
  require: stated(operation)
  otherwise: provisional
  message: The motor's terminal board may supply the brake only on the mains, not on an inverter. Mains operation is assumed; give operation
  source: {document: neri, section: "Supply voltage, Tab. 19"}

dc_link_supply:
  title: An inverter supplies the BST or SBM
  when: 'control_type in ["BST", "SBM"]'
  require: operation == "inverter"
  otherwise: provisional
  message: BST and SBM are supplied from the DC link of an inverter. This motor runs on the mains, so another inverter is assumed
  source: {document: sew-servo-2025, section: "4.4.4, 8.11.3"}
