# What the manuals ask of the machine builder, and no calculation can check. None of these lowers a status.

not_fail_safe:
  when: magnet_brake
  note: >
    A permanent-magnet brake is not fail-safe: when it is worn or overloaded, it can stay open without power. It must not
    be the only brake where safety matters
  warning: yes
  source: {document: sew-servo-2025, section: "4.4.3, 6.2, 6.3.1"}

unsuitable_for_hoists:
  when: magnet_brake and axis == "vertical"
  note: SEW rates BK and BKB unsuitable for hoists, because they are not fail-safe
  warning: yes
  source: {document: sew-servo-2025, section: "6.2, 6.3.1"}

bp_rating:
  when: brake_family == "BP" and axis == "vertical"
  note: SEW rates BP "{rating_hoist}" for hoists and "{rating_safety}" for high safety demands, on a scale from "--" (worst) to "++" (best)
  source: {document: sew-servo-2025, section: "6.2"}

neri_parking_brake:
  when: brake_family == "NERI" and parking_brake
  note: This brake is for parking only. Apply it only when the motor has stopped
  warning: yes
  source: {document: neri, section: "General notes, Tab. 17"}

be_no_iecex:
  when: 'brake_family == "BE" and series in ["EDRS", "EDRE"] and not stated(ex_system)'
  note: EDRS and EDRE brakemotors are not certified for IECEx
  warning: yes
  source: {document: sew-be-2019, section: "3.3"}

safety_system:
  when: safety and brake_family != "NERI"
  note: >
    A safety brake alone does not make a machine safe. The system also needs safe brake control (SBC) and safe torque off
    (STO), and from category 2 a regular brake test
  warning: yes
  source:
    document: {servo: sew-servo-2025, servo_2015: sew-cmp-2015, be_working: sew-be-2019, be_holding: sew-be-2019, be_ex: sew-be-2019}
    section: {servo: "2.8.1, 7.7", servo_2015: 10.14.1, be_working: "2.5, 2.8", be_holding: "2.5, 2.8", be_ex: "2.5, 2.8"}

be_monitoring_is_no_test:
  when: brake_family == "BE" and monitoring != "none"
  note: /{monitoring} does not measure the braking torque, so it does not replace a brake test
  source: {document: sew-be-2019, section: "2.8, 4.3.3"}

cold_brake_test:
  when: edition != 2015 and servo_brake and coldest < 0 and temperature_sensor == "none"
  note: For a brake test below 0 °C, the motor needs a temperature sensor that the inverter reads, such as /PK
  source: {document: sew-servo-2025, section: "7.8"}

no_b10d:
  when: 'brake_family in ["BR", "BKB"] and known(n_op)'
  note: The manual gives no B_10D for {brake_family}, so MTTF_D is not calculated; ask SEW
  source: {document: sew-servo-2025, section: "8.9"}

overload_wear:
  when: 'load_range in ["B", "C", "D", "H"] and known(f_v)'
  note: In load range {load_range}, an emergency stop wears the lining {f_v} times as much as in the standard range; plan the maintenance for that
  warning: yes
  source:
    document: {servo: sew-servo-2025, servo_2015: sew-cmp-2015, be_working: sew-be-2019, be_holding: sew-be-2019, be_ex: sew-be-2019}
    section: {servo: "8.5", servo_2015: 10.6.6, be_working: 5.2.5, be_holding: 5.2.5, be_ex: 5.2.5}

be_upright_wear:
  when: 'brake_family == "BE" and size_rank >= 8 and mounting_position in ["V1", "V3", "M2", "M4"]'
  note: On an upright motor, BE20 and larger brakes wear faster than calculated; inspect them earlier
  source: {document: sew-be-2019, section: 5.2.8}

wire_fast_cutoff:
  when: 'cutoff == "ac_dc" and control_type in ["BME", "BMH", "BG", "BGE", "BMS"]'
  note: >
    This result needs the cut-off in both the AC and the DC circuit. Wire the control for that, and check it at start-up.
    With AC cut-off alone, the brake applies late and a lifted load can fall
  warning: yes
  source:
    document: {servo: sew-servo-2025, servo_2015: sew-servo-2025, be_working: sew-be-2019, be_holding: sew-be-2019, be_ex: sew-be-2019}
    section: {servo: 6.1.3, servo_2015: 6.1.3, be_working: 5.2.6, be_holding: 5.2.6, be_ex: 5.2.6}

all_poles_off:
  when: >
    servo_brake and control_type in ["BME", "BMH", "BMP", "BSG", "BMK", "BMKB", "BMV"]
    and (axis == "vertical" or safety or brake_family == "BY" and control_type in ["BMK", "BMKB", "BMV"])
  note: For an emergency stop, and always on a hoist, switch off all poles of the brake supply
  warning: yes
  source: {document: sew-cmp-2015, section: "8.10, 9.10, 10.10"}

direct_supply_protection:
  when: servo_brake and control == "direct"
  note: Without a brake control, protect the coil with a varistor and switch it with a DC-3 contactor
  source: {document: sew-cmp-2015, section: "8.9, 8.10, 9.9, 9.10"}

inverter_output_conditions:
  when: servo_brake and control == "inverter" and voltage != "internal"
  note: The inverter's brake output may be used only on MOVIAXIS or MOVIDRIVE modular, with a prefabricated SEW cable shorter than 25 m
  source: {document: sew-cmp-2015, section: "8.9, 9.9"}

bst_inverters_2015:
  when: edition == 2015 and control_type == "BST"
  note: BST is approved only on the DC link of MOVIDRIVE B and MOVIAXIS
  source: {document: sew-cmp-2015, section: 10.14.4}

neri_spark_suppression:
  when: 'wiring in ["C", "D"]'
  note: Fit a spark suppressor to the contact that interrupts the DC side
  source: {document: neri, section: Tab. 19}
