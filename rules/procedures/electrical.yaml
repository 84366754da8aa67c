# Currents, the ratings of the controls, and the brake cable.
file:
  source:
    document: {servo: sew-servo-2025, servo_2015: sew-cmp-2015, be_working: sew-be-2019, be_holding: sew-be-2019, be_ex: sew-be-2019, neri: neri}
    section: {servo: "8.10", servo_2015: "8.7.2, 9.7.2, 10.7.4", be_working: "6.1", be_holding: "6.1", be_ex: "6.1", neri: Tab. 15 to 18}

f_coil:
  title: Factor for reduced coil power
  unit: "1"
  value: >
    1 if brake_family != "BE"
    else (0.79 if reduced_torque else 1) if ex
    else 1 if ambient <= 60 else 0.79 if ambient < 100 else 0.63
  reading: "For BE: the row of the first reduction is garbled. Its factor is taken for Ex (34 W over 43 W in 4.2.7) and, as the higher current, between +60 and +100 °C."

coil_power: {title: Coil power, unit: W, report: coil_power, value: "first(P_B, P_neri) * f_coil"}

I_by_power:
  title: Holding current from power and voltage
  unit: A
  value: first(P_B, P_neri) / U_N if current_kind == "DC" else unknown
  estimate: give cable.inrush_current, or I_H with --catalog
  source: {document: own}
  reading: Power over voltage holds for a DC supply only; behind a rectifier it is too low.

I_rated: {title: Holding current at rated power, unit: A, value: "first(I_H, I_neri, I_by_power)"}
I_hold: {title: Holding current, unit: A, report: holding_current, value: I_rated * f_coil}

I_start:
  title: Inrush current at rated power
  unit: A
  value: I_rated * ESV if excitation != "standard" or brake == "AC" else I_rated
  reading: "For NERI: no inrush current is published for an AC supply, and none is assumed."

I_B:
  title: Inrush current
  unit: A
  report: inrush_current
  value: first(I_B_believed, I_start * f_coil)

control_voltage:
  title: The control covers the voltage
  when: known(U_control_min)
  require: U_control_min <= U_N <= U_control_max and control_current == current_kind
  message: "{control} does not cover {voltage}"
  source: &ratings {document: sew-servo-2025, section: "8.11"}

control_current_rating:
  title: The control carries the holding current
  when: known(I_control) and known(I_H)
  require: I_H <= I_control
  message: "{control} carries {I_control} A and the coil takes {I_H} A"
  source: *ratings

control_power:
  title: The control feeds the power of the coil
  when: known(P_control) and known(P_B)
  require: P_B <= P_control
  message: "{control} feeds {P_control} W and the coil takes {P_B} W"
  source: *ratings

unrated_control:
  when: 'control_type in ["BG", "BGE", "BMS", "BSR", "BUR", "BMP3.1"]'
  note: The manuals hold no ratings for {control}; SEW picks its size for voltage and current
  source: *ratings

R_cable: {title: Resistance of the cable out and back, unit: ohm, value: 2 * l_cable * rho / A_cable, source: {document: own}}

R_release_estimate:
  title: Resistance of the coil that releases the brake
  unit: ohm
  value: (0.4 * U_N)**2 / (P_B * (1 if excitation == "standard" else ESV))
  estimate: give R_B with --catalog
  source: {document: own}
  reading: A rectifier passes on about 0.4 of the AC voltage. For BY brakes this gives 88 to 100 % of the published resistance.

behind_a_rectifier:
  title: The cable lies between a rectifier in the cabinet and the coil
  value: control_location == "cabinet" and current_kind == "AC" and not known(U_output)
  source: {document: own}

U_drop:
  title: Voltage lost in the cable at inrush
  unit: V
  report: cable_voltage_drop
  value: >
    R_cable * (ESV * P_B / U_output if known(U_output)
               else max(U_N / (R_cable + first(R_B, R_release_estimate)), first(I_B_believed, 0)) if behind_a_rectifier
               else first(I_B_believed, I_start))
  source: {document: own}
  reading: >
    The current runs out and back, and a reduced coil power is not credited. BST and SBM send direct current at their
    lowest output voltage. Behind a rectifier in the cabinet, the cable and the accelerator coil divide the voltage.

cable_voltage:
  title: The coil keeps 90 % of its voltage at inrush
  when: voltage != "internal" and (control != "inverter" or known(A_cable) or not known(l_cable))
  needs: [l_cable]
  subject: cable voltage drop
  require: U_drop <= 0.1 * first(U_output, U_N)
  source: {document: sew-cmp-2015, section: "8.8.1, 9.8.1, 10.8.1"}
  reading: The currents are the nominal ones, of a coil at +20 °C.
  remedies: &cable [a larger cross-section, a shorter cable, a higher brake voltage]

U_drop_cold:
  title: Voltage lost in the cable with a cold coil
  unit: V
  value: 1.25 * U_drop
  source: &cold {document: sew-servo-2025, section: 8.10.1}

cold_cable_voltage:
  title: A cold coil keeps 90 % of its voltage at inrush
  when: known(l_cable) and known(A_cable) and known(U_drop) and coldest < 20
  require: U_drop_cold <= 0.1 * first(U_output, U_N)
  margin: no
  otherwise: unverified
  message: Below +20 °C the coil takes up to 25 % more current, and the cable would then lose {U_drop_cold} V, more than 10 %
  source: *cold
  reading: The manuals give only the upper bound of the increase, so a cable that fails at it is undecided.
  remedies: *cable

cold_coil:
  when: known(l_cable) and known(A_cable) and coldest >= 20 and U_drop_cold > 0.1 * first(U_output, U_N)
  note: The cable is checked for a coil at +20 °C and has no room for the up to 25 % more current of a colder one; give ambient_min
  source: *cold

inverter_cable_drop:
  when: control == "inverter" and voltage != "internal" and known(l_cable) and not known(A_cable)
  note: The length of the cable is checked, but not its voltage drop; give cable.cross_section
  source: {document: sew-cmp-2015, section: "8.9, 9.9"}

cable_terminals:
  when: known(A_cable) and A_cable > 2.5
  note: The controls take wires up to 2.5 mm2; use intermediate terminals
  source: {document: sew-cmp-2015, section: 10.8.1}

inverter_cable:
  title: A brake fed from the inverter has under 25 m of cable
  when: control == "inverter" and voltage != "internal"
  needs: [l_cable]
  subject: length of the cable from the inverter
  require: l_cable < 25
  margin: no
  source: {document: sew-cmp-2015, section: "8.9, 9.9"}
  reading: This limit of the 2015 catalog is kept under 2025.
  remedies: [a BMV or a direct supply, a shorter cable]
