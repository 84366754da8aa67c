# Servo brakes in either edition.
file:
  when: servo_brake
  source: {document: sew-servo-2025}

servo_runs_on_inverter:
  title: A servomotor runs on an inverter
  require: operation == "inverter"
  source: {section: "4.1"}

servo_is_holding:
  title: A servo brake is a holding brake with emergency stop function
  require: duty == "holding" or (edition == 2015 and brake_family == "BY" and design == "standard")
  source: {section: "4.1, 5.3.1, 5.5.1"}

servo_safety_sizes:
  title: The brake is built as a safety brake
  when: safety
  require: 'design == "safety" and (brake in ["BY2", "BY4", "BY8"] or brake_type in ["BZ", "BZ.D"])'
  message: "{brake} is not built in the design {design}"
  source: {section: "5.3.1, 5.5.1, 6.1.5"}

bg1z_is_no_safety_control:
  title: A safety brake is not controlled by BG1Z
  when: safety
  require: control != "BG1Z"
  source: {section: 5.4.2}

inverter_output:
  title: The inverter's brake output can supply this brake
  when: control == "inverter" and brake_family != "BY.C"
  require: 'brake in ["BK01", "BK02", "BK03", "BK04", "BK05", "BK06", "BK07", "BK08", "BP1"]'
  message: The inverter's brake output cannot supply {brake}
  source: {section: "5.2.2, 5.4.2, 5.7.2"}

no_bs1z_on_cylinders:
  title: An electric cylinder is not controlled by BS1Z
  when: series == "CMSB"
  require: control != "BS1Z"
  source: {section: 5.7.2}

integrated_control_needs_ddi:
  title: BG1Z and BS1Z work through MOVILINK DDI
  when: 'control in ["BG1Z", "BS1Z"]'
  require: ddi == "yes"
  source: {section: 4.4.5}

ddi_unlisted:
  title: a brake that the manual does not name with MOVILINK DDI
  when: 'brake_family in ["BR", "BY.C", "BKB"]'
  source: {section: "4.2, 4.4.5"}
  matrix:
    ddi: {yes: unknown}
    encoder_kind: {ddi: unknown}

servo_bsg_in_cabinet:
  title: The control of a servo brake is outside the terminal box
  require: control_location != "terminal_box"
  source: {section: "5.3.1, 5.5.1"}

no_release_with_fan:
  title: BY2, BY4 and BY8 take a manual release or a forced cooling fan, not both
  when: 'brake_size in ["BY2", "BY4", "BY8"] and fan == "VR"'
  require: manual_release == "none"
  source: {document: sew-cmp-2015, section: 10.7.8}
  reading: This limit of the 2015 catalog also applies under the 2025 method, and to the D variants.

unlisted_site:
  title: The manual rates this brake for the ambient temperature and altitude
  when: 'brake_family not in ["BY", "BZ"]'
  require: usual_ambient and altitude <= 1000
  otherwise: unverified
  message: The manual gives no ambient range or altitude for {brake_family}. Outside -20 to +40 °C or above 1000 m, ask SEW
  source: {section: "5"}

unlisted_release:
  title: this servo brake
  when: 'brake_family not in ["BY", "BZ"]'
  source: {section: "5"}
  reading: Only BY and BZ have tables of options. What both tables exclude is unverified with the other brakes.
  matrix:
    manual_release: {other: unknown}
    thermal_class: {other: unknown}
    variable_speed: {other: unknown}
    gear_class: {stainless|industrial: unknown}

# Options of the AC motors, of which the servo manual says nothing.
servo_unlisted:
  title: a servo brake
  source: {section: "5.3.1, 5.5.1"}
  reading: Only the tables of BY and BZ limit the plug connectors, so the other brakes may have any plug connector.
  matrix:
    monitoring: {other: unknown}
    flange: {other: unknown}
    second_shaft: {other: unknown}
    flywheel: {other: unknown}
    metal_fan: {other: unknown}
    canopy: {other: unknown}
    low_noise: {other: unknown}
    relubrication: {other: unknown}
    reinforced_bearing: {other: unknown}
    insulated_bearing: {other: unknown}
    spm_nipples: {other: unknown}
    strip_heater: {other: unknown}
    insulation: {other: unknown}
    drain_hole: {other: unknown}
    brake_supply: {other: no}
    fan: {V|VE|U|OL: unknown}
    decentralized: {MM|MSW: unknown}
    connection: {SM1|SMB|SMC|terminal_board|cage_clamp: unknown}
