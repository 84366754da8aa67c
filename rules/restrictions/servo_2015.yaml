# What the 2015 CMP catalog offers, and its restrictions on safety brakes.
file:
  when: edition == 2015
  source: {document: sew-cmp-2015}

covered_in_2015:
  title: The 2015 catalog covers this motor and brake
  require: 'series in ["CMP", "CMPZ"] and known(class_2015)'
  message: The 2015 catalog does not cover {brake} on {series}; it has BK, BP and BY on CMP and CMPZ
  source: {section: "8.1, 9.1, 10.1"}

controls_of_2015:
  title: The 2015 catalog lists this control
  require: >
    control_type not in ["SBM", "BS1Z", "BG1Z"]
    and control not in ["BST0.6S-460V-0B", "BST0.7S-400V-0B", "BST1.2S-230V-0B"]
  source: {section: "10.10, 10.14.4"}

options_of_2015:
  title: a brake of the 2015 catalog
  source: {section: "8, 9, 10"}
  reading: The 2015 catalog does not name these options, and the 2025 manual excludes some of them for BY.
  matrix:
    ddi: {yes: unknown}
    encoder_kind: {ddi: unknown}
    decentralized: {other: unknown}
    connection: {SD1|SDB|KD1|KDB|KD|KDD: unknown}
    output: {MD: unknown}

speed_class_2015:
  title: The brake is built for this speed class
  when: speed_class != "any" and known(class_2015)
  require: speed_class <= class_2015
  source: {section: "8.1, 9.1, 10.1"}

ex_in_2015:
  title: The brake chapters cover this design
  require: not ex
  otherwise: unverified
  message: The brake chapters of the 2015 catalog do not cover Ex designs
  source: {section: "10.14"}

by_2015:
  title: a BY brake of the 2015 catalog
  when: brake_family == "BY"
  source: {section: "10.14"}
  columns: {design: [standard, safety]}
  matrix:
    manual_release: {HF: [yes, no]}
    temperature_sensor: {KY: yes, other: [yes, no]}
    thermistor: {other: [yes, no]}
    speed_class: {6000: [yes, no]}
    output: {pinion_ER|pinion_RZ|LIA: [yes, limited]}
    variable_speed: {other: [yes, unknown]}
    gear_class: {PSC: [yes, no], PxG|ZN|monorail|stainless|industrial: [yes, unknown]}
    gear_type:
      RM|FT|KT|ST|WT: [yes, no]
      FH|FHB|FHF|FHZ|KH|KHB|KHF|KHFB|KHZ|SH|SHF|SHZ|WH|WHB|WHF|BSHF|BSHFB: [yes, limited]
    shrink_disk: {other: [yes, limited]}
    adapter: {other: [yes, no]}
    compound_gear: {other: [yes, no]}

by_encoder_2015:
  title: The encoder is approved with the BY brake
  when: brake_family == "BY"
  require: 'encoder in ["none", "resolver", "RH1M", "EK1H", "AK1H"] if safety else encoder != "AK0H"'
  message: "{encoder} is not approved with a BY brake in the design {design}; a safety brake takes RH1M, EK1H or AK1H"
  source: {section: "10.14"}

safety_encoder_2015:
  title: The safety encoder of a safety brake is the AK1H
  when: safety and safety_encoder == "yes"
  require: 'encoder in ["none", "AK1H"]'
  source: {section: "10.14"}

by_site_2015:
  title: The catalog rates the BY brake for the ambient temperature and altitude
  when: brake_family == "BY"
  require: coldest >= -40 and ambient <= 60 and altitude <= 1000
  otherwise: unverified
  message: The 2015 catalog gives no limits for ambient temperature or altitude. Outside -40 to +60 °C or above 1000 m, ask SEW
  source: {section: "10.14"}

safety_ambient_2015:
  title: A safety brake is used at -20 to +40 °C
  when: safety
  require: usual_ambient
  source: {section: "10.14"}

safety_gear_size_2015:
  title: With a safety brake, the gear unit is not an R..07, R..17, W..10, W..20 or W..30
  when: 'safety and gear_class in ["R", "W"]'
  require: gear_size not in [7, 17, 10, 20, 30]
  source: {section: "10.14"}

safety_gear_size_open_2015:
  title: The size of the helical or SPIROPLAN gear unit is known
  when: 'safety and gear_class in ["R", "W"]'
  require: gear_size != "any"
  otherwise: provisional
  message: A safety brake is not built with R..07, R..17, W..10, W..20 or W..30. Another size is assumed; give gear.size
  source: {section: "10.14"}

safety_v3_2015:
  title: A safety brake with manual release has this torque in mounting position V3
  when: safety and manual_release == "HR"
  require: mounting_position != "V3"
  otherwise: on_request
  message: In mounting position V3, some torques are not built for a safety brake with /HR; ask SEW
  source: {section: 10.14.7}
  reading: Our copy does not show which torques are not available, so all are on request.

safety_gear_position_2015:
  title: A safety brake with manual release does not point downward
  when: safety and manual_release == "HR"
  require: 'mounting_position in ["B5", "V1", "V3"]'
  otherwise: provisional
  message: It is assumed that the brake does not point downward. If it does, choose mounting_position V3, where some torques are not built with /HR
  source: {section: 10.14.7}
  reading: The catalog does not say which of the gearmotor positions M1 to M6 is like V3.

safety_sensor_2015:
  title: A safety brake has the temperature sensor /KY
  when: safety
  require: temperature_sensor != "none" or not stated(temperature_sensor)
  source: {section: "10.14"}
  reading: If no sensor is named, a warning says to order /KY.

safety_pinion_2015:
  title: A safety brake is not on a motor with a pinion
  when: safety
  require: 'gear_class in ["none", "third_party"]'
  otherwise: on_request
  message: The motor of an SEW gearmotor has a pinion, which limits the torque of a safety brake; ask SEW
  source: {section: "10.14"}

safety_direct_mounting_2015:
  title: With a safety brake, the motor is mounted on its SEW gear unit without an adapter
  when: 'safety and gear_class not in ["none", "third_party"]'
  require: 'output not in ["plain_shaft", "keyed_shaft"]'
  message: A motor with a {output} needs an adapter on an SEW gear unit, and adapters are not permitted with a safety brake
  source: {section: "10.14"}

safety_third_party_gear_2015:
  title: The gear unit of a safety brake is made by SEW
  when: safety
  require: gear_class != "third_party"
  otherwise: provisional
  message: For safety brakes, the catalog lists SEW gear units only. It is assumed that your gear unit is suitable; check that yourself
  source: {section: "10.14"}

safety_control_2015:
  title: A safety brake has a safety-rated control
  when: safety
  require: control_type == "BST"
  otherwise: on_request
  message: Only BST is a safety-rated control. Ask SEW before you use another control with a safety brake
  source: {section: 10.14.4}

safety_order_ky_2015:
  when: safety and temperature_sensor == "none" and not stated(temperature_sensor)
  note: This safety brake is built only with the temperature sensor /KY; add /KY to the order
  warning: yes
  source: {section: "10.14"}

safety_notes_2015:
  when: safety
  note: Only SEW may service this safety brake, and /HR cannot be added later
  source: {section: "10.14"}
