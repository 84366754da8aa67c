# The BE restriction tables. A value without a row is available in every design.
# Cells: yes, no, limited (on request), unknown (unverified). `other` is every value but the plain one.
file:
  when: brake_family == "BE"
  source: {document: sew-be-2019}

be_brake:
  title: a BE brake
  source: {section: "4.4.2, 4.5.1"}
  reading: The note below 4.4.2 makes a safety brake with /HR on request.
  columns: &designs {design: [standard, safety, ex, ex_safety]}
  matrix:
    manual_release: {HR: [yes, limited, yes, limited], HF: [yes, no, yes, no]}
    monitoring: {other: [yes, yes, no, no]}
    control_location: {terminal_box: [yes, yes, limited, limited]}
    brake_supply: {terminal_board: [limited, no, limited, no]}

be_motor:
  title: a BE brake
  source: {section: 4.5.2}
  reading: The rows of /2W and of the encoders are damaged in our copy. Both are on request for Ex, and /2W for a safety brake too.
  columns: *designs
  matrix:
    flange:
      F.A|F.B|FI|FG|FL|FE|FK: [yes, limited, yes, limited]
      FM|FC: [yes, no, yes, no]
    second_shaft: {other: [yes, limited, limited, limited]}
    thermostat: {other: [yes, yes, limited, no]}
    temperature_sensor: {KY: unknown}
    fan: {U|OL: [yes, yes, no, no], VR: unknown}
    flywheel: {other: [yes, limited, no, no]}
    low_noise: {other: [yes, yes, limited, limited]}
    protection: {other_ip: [limited, no, no, no]}
    relubrication: {other: [yes, no, yes, no]}
    reinforced_bearing: {other: [yes, no, yes, no]}
    spm_nipples: {other: [yes, no, no, no]}
    thermal_class: {B|H: [yes, yes, no, no]}
    strip_heater: {other: [yes, yes, limited, limited]}
    insulation: {other: [yes, yes, no, no]}
    connection:
      terminal_board: [yes, yes, limited, limited]
      cage_clamp: yes
      plug: [yes, yes, no, no]
      other: [unknown, unknown, no, no]
    paint: {unpainted: [yes, no, yes, no]}
    drain_hole: {other: [yes, yes, no, no]}
    encoder: {other: [yes, yes, limited, limited]}
    encoder_kind: {ddi: unknown}
    safety_encoder: {other: [yes, yes, limited, limited]}
    decentralized: {MM|MSW: [yes, no, limited, no], other: unknown}
    output: {other: unknown}
    ddi: {yes: unknown}

be_c_face:
  title: An Ex motor has the C-face flange for HazLoc-NA only
  when: ex and flange == "FC"
  require: ex_system == "HazLoc-NA"
  source: {section: 4.5.2}

be_included:
  when: design != "standard"
  note: This design includes the thermistor /TF. For a dust atmosphere it also includes the metal fan /AL
  source: {section: 4.5.2}

be_gear:
  title: a BE brake
  source: {section: 4.5.3}
  reading: The SPIROPLAN lists are damaged in our copy, so a design that they do not clearly name is unverified. The manual does not list servo gear units.
  columns: *designs
  matrix:
    gear_type:
      RM: [yes, no, yes, no]
      FH|FHB|FHF|FHZ|KH|KHB|KHF|KHZ: [yes, yes, limited, limited]
      FT|KT|ST: [yes, no, limited, no]
      KFB|KAFB|KHFB: [yes, no, limited, no]
      S|SF|SA|SAF|SAZ: [yes, limited, yes, limited]
      SH|SHF|SHZ: [yes, limited, limited, limited]
      W|WF|WA|WAF|WAB: [yes, unknown, yes, yes]
      WH|WHB|WHF: [yes, unknown, limited, limited]
      WT: [yes, unknown, unknown, unknown]
      HS|HW|HK: [yes, unknown, no, no]
      industrial: [yes, no, limited, no]
    gear_class: {BSF|PSF|PSC|PxG|ZN|stainless: [unknown, no, no, no]}
    backlash: {M: unknown}
    shrink_disk: {other: [yes, unknown, unknown, unknown]}
    gear_monitoring: {other: [yes, yes, no, no]}
    adapter: {AM|AD|AR|AL: [yes, no, yes, no], AT: [yes, no, no, no], other: no}
    variable_speed: {other: [yes, no, yes, no]}
    compound_gear: {other: [yes, no, yes, no]}

be_third_party_gear:
  title: The gear unit of a safety or Ex brake is made by SEW
  when: design != "standard"
  require: gear_class != "third_party"
  otherwise: provisional
  message: For safety and Ex brakes, the manual lists SEW gear units only. It is assumed that your gear unit is suitable; check that yourself
  source: {section: 4.5.3}

be_gear_size_open:
  title: The size of the gear unit is known
  when: 'gear_class == "K" and design != "standard" or gear_class == "R" and safety'
  require: gear_size != "any"
  otherwise: provisional
  message: Some sizes of this gear unit are restricted with a safety or Ex brake. A permitted size is assumed; give gear.size
  source: {section: 4.5.3}

be_safety_helical_sizes:
  title: With a safety brake, a helical gear unit has size 27 to 167, and an RZ size 27 to 87
  when: safety and gear_class == "R" and gear_size != "any"
  require: 27 <= gear_size <= (87 if gear_type == "RZ" else 167)
  source: {section: 4.5.3}

be_k9_sizes:
  title: With a safety brake, the gear unit is not a K..9
  when: safety and gear_class == "K" and gear_size != "any"
  require: gear_size >= 37 and gear_size not in [39, 49]
  source: {section: 4.5.3}
  reading: The Ex list names K..9 separately, so K does not include it. Neither list for safety brakes names K..9.

be_ex_k9:
  title: With an Ex brake, the gear unit is not a K..9
  when: ex and gear_class == "K" and gear_size != "any"
  require: gear_size >= 37 and gear_size not in [39, 49]
  otherwise: on_request
  message: With an Ex brake, K..9 gear units have restrictions; ask SEW
  source: {section: 4.5.3}

be_ex_spiroplan_sizes:
  title: The manual lists this SPIROPLAN size for Ex brakes
  when: ex and gear_class == "W"
  require: gear_size in [37, 47] or (gear_size in [20, 30] and design == "ex" and gear_type == "W")
  otherwise: unverified
  message: For Ex brakes we have a record only of SPIROPLAN sizes 37 and 47, and of W20 and W30 without a safety brake; ask SEW
  source: {section: 4.5.3}
