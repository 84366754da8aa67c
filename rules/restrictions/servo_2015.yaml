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
  title: a brake of 2015
  source: {section: "8, 9, 10"}
  reading: The brake chapters name none of these options, which the 2025 manual excludes for BY at least in part.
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
  message: The brake chapters of the 2015 catalog say nothing of Ex designs
  source: {section: "10.14"}

by_2015:
  title: a BY brake of 2015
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
  message: The 2015 catalog gives no limits for other ambient temperatures and no altitude; -40 to +60 °C and up to 1000 m are taken as covered
  source: {section: "10.14"}

safety_ambient_2015:
  title: A safety brake works from -20 to +40 °C
  when: safety
  require: usual_ambient
  source: {section: "10.14"}

safety_gear_size_2015:
  title: A safety brake does not go with R..07, R..17, W..10, W..20 or W..30
  when: 'safety and gear_class in ["R", "W"]'
  require: gear_size not in [7, 17, 10, 20, 30]
  source: {section: "10.14"}

safety_gear_size_open_2015:
  title: The size of the helical or SPIROPLAN gear unit is known
  when: 'safety and gear_class in ["R", "W"]'
  require: gear_size != "any"
  otherwise: provisional
  message: A size other than R..07, R..17, W..10, W..20 and W..30 is assumed; give gear.size
  source: {section: "10.14"}

safety_v3_2015:
  title: A safety brake with manual release has this torque in mounting position V3
  when: safety and manual_release == "HR"
  require: mounting_position != "V3"
  otherwise: on_request
  source: {section: 10.14.7}
  reading: The shading of the torques that are not available is lost, so all are on request.

safety_gear_position_2015:
  title: A safety brake with manual release is known not to be at the bottom
  when: safety and manual_release == "HR"
  require: 'mounting_position not in ["M1", "M2", "M3", "M4", "M5", "M6"]'
  otherwise: provisional
  message: It is assumed that the brake is not at the bottom in {mounting_position}; if it is, choose V3, where some torques are not built
  source: {section: 10.14.7}
  reading: The chapter does not say which position of a gearmotor matches V3.

safety_notes_2015:
  when: safety
  note: >
    A safety brake of 2015 has the KY sensor and is serviced by SEW only. Pinion and mounting position may restrict its
    torque, and a control other than BST needs SEW's advice
  source: {section: "10.14"}
