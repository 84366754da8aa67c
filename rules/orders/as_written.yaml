# What a type code says beyond the catalog's own values.
features:
  control_rating:
    title: Size of a control that the catalog holds without one
    group: Supply
    unit: A
    above: 0
    option: [any]
    keep: gear
    hint: It is the rated current, such as 1.5 for BGE1.5.
  worm_design: {title: Helical-worm gear unit S..7p, group: Gear options, option: [standard, p], keep: gear}

control_size:
  title: The control of the stated size carries the holding current
  when: control_rating != "any" and known(I_H) and control_current == current_kind
  require: I_H <= control_rating
  margin: no
  message: "{control} in size {control_rating} carries {control_rating} A and the coil takes {I_H} A"
  source: {document: sew-servo-2025, section: "8.11"}
  reading: The size in a control's name is its rated current, as for all controls of this section. We take the same for BG, BGE, BMS, BSR and BUR.

worm_design_is_of_worm_gears:
  title: Only a helical-worm gear unit has the design S..7p
  when: worm_design == "p"
  require: gear_class == "S"
  source: {document: sew-servo-2025, section: 6.1.8}

worm_p_torque_on_request:
  title: The emergency torque of S..7p is given
  when: worm_design == "p" and known(M_La) and duty != "working"
  require: known(M_emergency_given)
  otherwise: on_request
  message: SEW gives the emergency torque of S..7p on request; give it as gear.emergency_torque
  source: {document: sew-servo-2025, section: 6.1.8}
