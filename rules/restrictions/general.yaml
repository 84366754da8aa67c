# What holds for every make and edition.
file: {source: {document: own}}

motor_takes_brake_family:
  title: The brake is made for this kind of motor
  require: servo_motor == servo_brake and (series == "NERI") == (brake_family == "NERI")
  message: A {brake_family} brake is not built on a {series} motor
  source: {document: sew-servo-2025, section: "1.1"}

ex_needs_category:
  title: An Ex design has an Ex category, and other designs have none
  require: ex == (ex_system != "none")

mains_is_working:
  title: A mains-operated motor is planned as a working brake
  when: operation == "mains"
  require: duty == "working"
  source: {document: sew-be-2019, section: "4.1, 5.3.1"}

overload_torque_stage:
  title: In an overload range, the braking torque is at most 75 % of the highest of its size
  when: 'edition != 2015 and load_range in ["A", "B", "C", "D"] and known(M_Bmax)'
  require: braking_torque <= 0.75 * M_Bmax
  message: Load range {load_range} allows up to 75 % of {M_Bmax} Nm
  source:
    document: {servo: sew-servo-2025, be_working: sew-be-2019, be_holding: sew-be-2019, be_ex: sew-be-2019}
    section: {servo: 6.1.5, be_working: 5.2.3, be_holding: 5.2.3, be_ex: 5.2.3}
  reading: This also holds for BY, although 31977103/FR 8.3.5 prints range D for the highest torque too.

only_neri_has_wiring:
  title: The wirings A to D are those of Neri's DC brakes
  when: brake_family != "NERI"
  require: wiring == "none"

only_servos_have_a_speed_class:
  title: Only servomotors have a speed class
  when: speed_class != "any"
  require: servo_motor and speed_class in [2000, 3000, 4500, 6000]

motor_has_speed_class:
  title: The motor is built in this speed class
  when: speed_class != "any" and known(class_top)
  require: class_low <= speed_class <= class_top
  message: "{motor} has speed classes from {class_low} to {class_top} rpm"
  source: {document: sew-cmp-2023, section: "3.11"}

catalog_ratio:
  title: The catalog gear unit has this ratio
  require: ratio == "none" if gear_unit == "none" else known(M_amax)
  message: "{gear_unit} has no ratio of {ratio}"
  source: {document: sew-gear-2021}

catalog_gear_line:
  title: The catalog gear unit is of this kind and size
  when: gear_unit != "none"
  require: gear_class == gear_line and gear_size == unit_size
  source: {document: sew-gear-2021}

size_needs_gear:
  title: Only a gear unit has a gear size
  when: not geared
  require: gear_size == "any"

gear_options:
  title: a motor without a gear unit
  when: not geared
  matrix:
    backlash: {other: no}
    torque_arm: {other: no}
    rubber_buffer: {other: no}
    shrink_disk: {other: no}
    gear_monitoring: {other: no}
    adapter: {other: no}
    compound_gear: {other: no}
