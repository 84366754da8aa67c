# What can be chosen. docs/catalog-format.md explains the keys.
features:
  series: {title: Motor series, group: Motor, of: motor}
  motor:
    title: Motor
    group: Motor
    defined_by: [series]
    keep: motor
    shown: always
    hint: Any well-formed DR.. or EDR.. type, such as DRS80M4, can be named too.
    patterns:
      - match: '(?P<series>E?DR[SEN]|DR[LMKJPU]|DR2[A-Z])(?P<frame>56|63|71|80|90|100|112|132|160|180|200|225|250|280|315)(?P<length_code>(?P<length>[SMLHK])[A-Z]{0,2})(?P<poles>[2468]|1[02]|(?:[468]|12)/[246])'
  poles: {title: Number of poles, group: Motor, of: motor}
  brake_family: {title: Brake family, group: Brake, of: brake, also: [family]}
  brake_type: {title: Brake type, group: Brake, of: brake}
  brake: {title: Brake, group: Brake, defined_by: [brake_family], unless: withheld, shown: always}
  braking_torque:
    {title: Braking torque, group: Brake, unit: Nm, above: 0, defined_by: [M_1, be_stages, neri_torques], shown: always, also: [torque]}
  gear_unit: {title: Gear unit from the catalog, group: Gear unit, values: [none], defined_by: [gear_line], shown: picked}
  ratio: {title: Ratio from the catalog, group: Gear unit, unit: "1", above: 0, values: [none], defined_by: [M_amax], shown: picked}
  voltage: {title: Brake voltage, group: Supply, defined_by: [U_N], shown: always}
  control:
    title: Brake control
    group: Supply
    defined_by: [control_type]
    shown: always
    # The sizes of controls that the catalog holds as one.
    aliases: {BMV5.0: BMV, BMV5: BMV, BMKB: BMKB1.5, BG1.2: BG, BG1.5: BG, BGE1.5: BGE}
  control_type: {title: Type of control, group: Supply, of: control}
  excitation: {title: Excitation, group: Supply, of: control}
  cutoff: {title: Cut-off, group: Supply, values: [ac, ac_dc], prefer: mild, reported: yes, aliases: {dc: ac_dc}}
  control_location: {title: Place of the control, group: Supply, values: [cabinet, terminal_box, integrated, none], aliases: {control_cabinet: cabinet}}
  brake_supply: {title: Source of the brake voltage, group: Supply, option: [separate, terminal_board]}
  wiring: {title: Neri wiring, group: Supply, values: [none, B, D, A, C], prefer: mild}

  design:
    title: Design
    group: Use
    values: [standard, safety, ex, ex_safety]
    prefer: mild
    reported: yes
    keep: requirement
    default: standard
    implied_by:
      series: {EDRS|EDRE|EDRN: ex}
      ex_system: {ATEX|IECEx|HazLoc-NA: ex}
      ex_atmosphere: {dust|gas|gas_and_dust: ex}
    aliases: {fs: safety, ex_fs: ex_safety, atex: ex}
  ex_system: {title: Ex certification, group: Use, of: ex_category}
  ex_atmosphere: {title: Explosive atmosphere, group: Use, of: ex_category}
  ex_category: {title: Ex category, group: Use, defined_by: [ex_system], prefer: mild, keep: requirement}
  operation: {title: Operation, group: Use, values: [inverter, mains], prefer: mild, default: inverter, default_needs: application, aliases: {line: mains}}
  duty:
    title: Duty
    group: Use
    values: [holding, working]
    prefer: mild
    default: holding
    default_needs: application
    implied_by: {operation: {mains: working}}
  load_range: {title: Load range, group: Use, values: [S, P1, R, A, B, C, D, H], prefer: firm, reported: yes}
  ambient: {title: Ambient temperature, group: Use, unit: °C, above: -273, option: [20, -40, 60, 80, 100], low_end: ambient_min, keep: site}
  ambient_min: {title: Lowest ambient temperature, group: Use, unit: °C, above: -273, option: [20, -40], keep: site}
  altitude: {title: Altitude, group: Use, unit: m, above: -5000, option: [0, 4000], keep: site}
  mounting_position: {title: Mounting position, group: Use, option: [any, M1, M2, M3, M4, M5, M6, B5, V1, V3]}

  manual_release: {title: Manual brake release, group: Brake options, option: [none, HR, HF], aliases: {lever: HR}}
  monitoring: {title: Brake monitoring, group: Brake options, option: [none, DUE, DUB]}

  speed_class: {title: Speed class, group: Motor options, unit: rpm, above: 0, option: [any, 2000, 3000, 4500, 6000]}
  output: {title: Servomotor output, group: Motor options, option: [any, plain_shaft, keyed_shaft, pinion_ER, pinion_RZ, LIA, MD]}
  flange: {title: Foot or flange, group: Motor options, option: [any, F.A, F.B, FI, FG, FF, FT, FL, FM, FE, FY, FK, FC]}
  second_shaft: {title: Second shaft end /2W, group: Motor options, option: [no, yes]}
  thermistor: {title: PTC thermistor /TF, group: Motor options, option: [no, yes]}
  thermostat: {title: Thermostat /TH, group: Motor options, option: [no, yes]}
  temperature_sensor: {title: Temperature sensor, group: Motor options, option: [none, KY, PK, PT1, PT3], aliases: {KTY: KY, PT: PT1}}
  fan: {title: Ventilation, group: Motor options, option: [standard, V, VE, VR, U, OL]}
  flywheel: {title: Flywheel fan /Z, group: Motor options, option: [no, yes]}
  metal_fan: {title: Metal fan /AL, group: Motor options, option: [no, yes]}
  canopy: {title: Canopy /C, group: Motor options, option: [no, yes]}
  low_noise: {title: Low-noise fan guard /LN, group: Motor options, option: [no, yes]}
  protection: {title: Degree of protection, group: Motor options, option: [standard, IP54, IP55, IP56, IP65, IP66, other_ip]}
  relubrication: {title: Relubrication device /NS, group: Motor options, option: [no, yes]}
  reinforced_bearing: {title: Reinforced bearing /ERF, group: Motor options, option: [no, yes]}
  insulated_bearing: {title: Insulated bearing /NIB, group: Motor options, option: [no, yes]}
  spm_nipples: {title: Prepared for SPM nipples, group: Motor options, option: [no, yes]}
  thermal_class: {title: Thermal class, group: Motor options, option: [F, B, H]}
  strip_heater: {title: Strip heater, group: Motor options, option: [no, yes]}
  insulation: {title: Reinforced winding insulation, group: Motor options, option: [none, RI, RI2]}
  paint: {title: Paint, group: Motor options, option: [standard, special, OS, unpainted]}
  corrosion_protection: {title: Corrosion protection, group: Motor options, option: [no, yes]}
  drain_hole: {title: Condensation drain hole /DH, group: Motor options, option: [no, yes]}
  encoder_kind: {title: Kind of encoder, group: Motor options, of: encoder}
  encoder:
    title: Encoder
    group: Motor options
    option: [none]
    defined_by: [encoder_kind]
    # Our reading of SEW's encoder codes, from those in the manuals and in real orders.
    patterns:
      - {match: 'R[A-Z]\d[A-Z]', set: {encoder_kind: resolver}}
      - {match: '[AE][A-Z]\dZ', set: {encoder_kind: ddi}}
      - {match: 'A[GHKSV]\d[A-Z]|E[A-Z]\dH', set: {encoder_kind: absolute}}
      - {match: 'E[GHIKSV]\d[A-Z0-9]', set: {encoder_kind: incremental}}
  safety_encoder: {title: Safety encoder, group: Motor options, option: [no, yes]}
  connection:
    title: Motor connection
    group: Motor options
    option: [standard, terminal_board, cage_clamp, plug, SM1, SMB, SMC, SB1, SBB, SBC, SD1, SDB, KK, KKS, KD1, KDB, KD, KDD]
  decentralized: {title: Decentralized inverter or switch, group: Motor options, option: [none, MM, MSW, MMF, MMP]}
  ddi: {title: MOVILINK DDI, group: Motor options, values: [no, yes], prefer: mild}

  gear_class: {title: Kind of gear unit, group: Gear unit, of: gear_type}
  gear_type:
    title: Gear unit design
    group: Gear unit
    defined_by: [gear_class]
    prefer: mild
    keep: gear
    # As the manuals print them. Two dots never count.
    aliases: {PS.F: PSF, PS.C: PSC, BS.F: BSF, BSFK: BSKF, PxG®: PxG, ZN.: ZN, R.: R, F.: F, K.: K, S.: S, W.: W,
      R..7: R, F..7: F, K..7: K, S..7: S, SPIROPLAN: W, SPIROPLAN®: W, W..7: W, W.9: W, W..9: W, WA.9: WA, WAF.9: WAF,
      WF.9: WF, WH.9: WH, WHF.9: WHF, KF.9B: KFB, KAF.9B: KAFB, KHF.9B: KHFB}
  gear_size:
    title: Gear unit size
    group: Gear unit
    unit: "1"
    above: 0
    values: [any, 7, 10, 17, 19, 20, 27, 29, 30, 37, 39, 47, 49, 57, 67, 77, 87, 97, 107, 127, 137, 147, 157, 167, 187]
    prefer: mild
    keep: gear
  backlash: {title: Reduced /R or minimised /M backlash, group: Gear options, option: [standard, R, M]}
  torque_arm: {title: Torque arm /T, group: Gear options, option: [no, yes]}
  rubber_buffer: {title: Rubber buffer /G, group: Gear options, option: [no, yes]}
  shrink_disk: {title: Shrink disk on the output side /I, group: Gear options, option: [no, yes]}
  gear_monitoring: {title: Condition monitoring /DUV, group: Gear options, option: [no, yes]}
  adapter: {title: Adapter, group: Gear options, option: [none, AM, AD, AR, AL, AT, AQ, EBH, EPH, ECH, EWH, HN, MD]}
  variable_speed: {title: Variable-speed gear unit, group: Gear options, option: [none, VU, VZ, VARIMOT]}
  compound_gear: {title: Compound gear unit, group: Gear options, option: [no, yes]}
