# Ex designs, and the BY and BZ restriction tables of the 2025 manual.
# Cells: yes, no, limited (on request), unknown (unverified). `other` is every value but the plain one.
file:
  when: edition != 2015 and servo_brake
  source: {document: sew-servo-2025}

servo_ex_sizes:
  title: The brake is built for Ex motors
  when: ex
  require: 'brake in ["BY2", "BY4", "BY8"] or brake_family in ["BK", "BP"]'
  message: "{brake} is not built for Ex motors"
  source: {section: "3.3, 5.3.1, 6.1.5"}

servo_ex_only_in_6_1_5:
  title: The manual lists this motor and brake as an Ex design
  when: 'ex and brake_family in ["BK", "BP"]'
  require: brake_family == "BK" and series == "CMP"
  otherwise: on_request
  message: The manual is not clear on an Ex {brake_family} brake on a {series} motor (6.1.5 lists it, 3.3 does not); ask SEW
  source: {section: "3.3, 6.1.5"}
  reading: Only 6.1.5 lists Ex with BP, and Ex with BK on motors other than CMP, so these are on request.

servo_ex_categories:
  title: An Ex servomotor is of category 3D or 3D-c
  require: 'ex_category in ["none", "3D", "3D-c"]'
  source: {section: "3.3"}

servo_ex_unlisted:
  title: an Ex BK or BP brake
  when: 'ex and brake_family in ["BK", "BP"]'
  source: {section: "3.3, 5.3"}
  reading: Only BY has a table of Ex options. What it excludes for Ex is unverified with the other brakes.
  matrix:
    fan: {VR: unknown}
    encoder_kind: {third_party|ddi: unknown}
    safety_encoder: {other: unknown}
    connection: {KKS: unknown}
    decentralized: {other: unknown}
    ddi: {yes: unknown}
    gear_monitoring: {other: unknown}

by_site:
  title: The BY or BZ brake is rated for the ambient temperature
  when: 'brake_family in ["BY", "BZ"]'
  require: coldest >= -40 and ambient <= 60 if design == "standard" else usual_ambient
  message: The brake is not rated for this ambient temperature. Its range is -20 to +40 °C; only a standard brake has options for -40 °C or +60 °C
  source: {section: "5.3.1, 5.5.1"}

by_site_one_option:
  title: One temperature option covers the ambient range
  when: 'brake_family in ["BY", "BZ"]'
  require: coldest >= -20 or ambient <= 40
  otherwise: unverified
  message: The manual offers an option for -40 °C and one for +60 °C. Ask SEW whether one brake can have both
  source: {section: "5.3.1, 5.5.1"}

by_altitude:
  title: The BY or BZ brake is rated for the altitude
  when: 'brake_family in ["BY", "BZ"]'
  require: altitude <= (4000 if design == "standard" else 1000)
  message: The brake is not rated for {altitude} m. The limit is 4000 m for a standard brake, and 1000 m for a safety or Ex brake
  source: {section: "5.3.1, 5.5.1"}

by_bz:
  title: a BY or BZ brake
  when: 'brake_family in ["BY", "BZ"]'
  source: {section: "5.3, 5.5"}
  matrix:
    thermal_class: {other: no}
    protection: {IP54|IP55|IP56|other_ip: no}
    paint: {unpainted: no}
    thermistor: {other: no}
    thermostat: {other: no}
    encoder_kind: {incremental: no}
    variable_speed: {other: no}
    gear_class: {stainless|industrial: no}

pinion_fits_gear:
  title: The motor's pinion is the one for this kind of gear unit
  when: 'brake_family in ["BY", "BZ"] and geared and output in ["pinion_ER", "pinion_RZ", "LIA"]'
  require: >
    gear_class == "PSF" or (gear_class == "PSC" and not ex) if output == "pinion_ER"
    else gear_class == "BSF" if output == "pinion_RZ"
    else gear_class in ["R", "RX", "F", "K", "S", "W"]
  message: The output {output} is not listed with a {gear_class} gear unit in the design {design}
  source: {section: "5.3.1, 5.5.1"}

by_motor:
  title: a BY brake
  when: brake_family == "BY"
  source: {section: 5.3.1}
  columns: {design: [standard, safety, ex]}
  matrix:
    manual_release: {HR: [yes, yes, no], HF: no}
    speed_class: {6000: [yes, no, no]}
    output: {plain_shaft: [yes, no, yes], MD: no}
    temperature_sensor: {PT1|PT3: no}
    fan: {VR: [yes, yes, no]}
    encoder_kind: {third_party: [yes, yes, no], ddi: no}
    safety_encoder: {other: [yes, yes, no]}
    connection: {SB1|SBB|SBC: yes, KK: [yes, yes, limited], KKS: [yes, yes, no], other: no}
    decentralized: {MMF: [yes, no, no], other: no}
    ddi: {yes: no}

by_ex_pinion:
  title: An Ex motor has a pinion only with a gear unit
  when: 'brake_family == "BY" and ex and output in ["pinion_ER", "pinion_RZ", "LIA"]'
  require: geared
  source: {section: 5.3.1}

by_ex_3d_only:
  title: On an Ex motor, plug connectors and absolute encoders are for category 3D only
  when: 'brake_family == "BY" and ex_category == "3D-c"'
  require: 'connection not in ["SB1", "SBB", "SBC"] and encoder_kind != "absolute"'
  source: {section: 5.3.1}
  reading: 3.3 lists two categories, 3D and 3D-c, so "3D only" can only exclude 3D-c.

by_gear:
  title: a BY brake
  when: brake_family == "BY"
  source: {section: 5.3.2}
  reading: The table says that SPIROPLAN is not available with a standard BY, but is available with a safety BY. So it is on request with a standard BY. The table does not list PxG.
  columns: {design: [standard, safety, ex]}
  matrix:
    gear_class:
      S|ZN: [yes, limited, yes]
      W: [limited, yes, yes]
      PSC|monorail: [yes, no, yes]
      PxG: [unknown, no, no]
    gear_type: {RM|FT|KT|ST|W|WAB|WHB|WT: [yes, no, yes]}
    adapter: {EBH|EPH|ECH|EWH|AQ: [yes, no, yes], other: no}
    gear_monitoring: {other: [yes, yes, no]}
    compound_gear: {other: [yes, limited, yes]}

bz_motor:
  title: a BZ brake
  when: brake_family == "BZ"
  source: {section: 5.5.1}
  columns: {design: [standard, safety]}
  matrix:
    manual_release: {HF: no}
    output: {plain_shaft: [yes, no]}
    temperature_sensor: {PK: yes, other: no}
    fan: {VR: unknown}
    connection: {SM1|SMB|SMC|terminal_board|cage_clamp|plug: no}
    decentralized: {MMP|MMF: [yes, no], other: no}

bz_gear:
  title: a BZ brake
  when: brake_family == "BZ"
  source: {section: 5.5.2}
  reading: The adapters HN and MD are listed for the safety brake only, so they are on request with a standard one too.
  columns: {design: [standard, safety]}
  matrix:
    gear_class:
      S|PSF|ZN: [yes, limited]
      PSC|PxG|monorail: [yes, no]
    gear_type: {RM|FT|KT|ST|W|WAB|WHB|WT|PSBF: [yes, no]}
    adapter: {EPH: [yes, limited], HN|MD: limited, EBH|ECH|EWH|AQ: [yes, no], other: no}
    compound_gear: {other: [yes, limited]}

safety_spiroplan:
  title: With a safety brake, a SPIROPLAN gear unit is a W..9
  when: safety and gear_class == "W"
  require: 'gear_size in ["any", 19, 29, 39, 49]'
  source: {section: "5.3.2, 5.5.2"}

safety_spiroplan_size_open:
  title: The SPIROPLAN size is known
  when: safety and gear_class == "W"
  require: gear_size != "any"
  otherwise: provisional
  message: A W..9 gear unit is assumed; give gear.size
  source: {section: "5.3.2, 5.5.2"}

safety_third_party_gear:
  title: The gear unit of a safety brake is made by SEW
  when: safety
  require: gear_class != "third_party"
  otherwise: provisional
  message: For safety brakes, the manual lists SEW gear units only. It is assumed that your gear unit is suitable; check that yourself
  source: {section: "5.3.2, 5.5.2"}
