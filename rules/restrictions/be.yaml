# BE brakes: mounting, designs, Ex categories and controls.
file:
  when: brake_family == "BE"
  source: {document: sew-be-2019}

body:
  title: Frame as the columns of 4.4.1 tell them apart
  value: '"132M/L" if motor_line == "DRN" and frame == 132 and length != "S" else frame'
  source: {section: 4.4.1}

ac_motor: {title: An SEW AC motor, value: 'motor_line in ["DR", "DRN", "DR2"]', source: {section: "1.1"}}
ex_motor: {title: An Ex motor, value: 'series in ["EDRS", "EDRE", "EDRN"]', source: {section: "3.3"}}
two_poles: {title: A motor that runs with 2 poles, value: 'poles in [2, "4/2", "6/2", "8/2", "12/2"]', source: {section: 6.5.5}}

be_mount_design:
  title: The brake size suits the motor frame
  when: ac_motor
  require: 'frame in [63, 71] if brake == "BE03" else size_rank <= 5 if frame <= 80 else brake != "BE02"'
  message: "{brake} is not built on frame {frame}"
  source: {section: 4.2.4}

be_mount_span:
  title: A frame takes no more than four brake sizes
  when: ac_motor and not known(mount_evidence) and known(rank_low)
  require: max(rank_high, size_rank) - min(rank_low, size_rank) < 4
  margin: no
  message: A frame takes at most four brake sizes, and {brake} is too large or too small for {motor}
  source: {section: "4.2.4, 4.4.1"}
  reading: If no brake is known on a frame, the other frames in its column of table 4.4.1 count.

be_mount_known:
  title: The brake is known to mount on this motor
  when: ac_motor
  require: known(mount_evidence)
  otherwise: unverified
  message: We have no record that {brake} is built on {motor}; ask SEW, then add the pair with --catalog
  reading: Our copy of table 4.4.1 does not show its marks, so only pairs from a catalog or a parts list count.
  source: {section: 4.4.1}

be_sizes:
  title: The brake size is built in this design
  require: (design == "standard" or brake != "BE02") and not (safety and size_rank > 10)
  message: "{brake} is not built in the design {design}"
  source: {section: 4.5.1}

be_safety_pair:
  title: The pair of motor and brake is known as a safety brake
  require: not safety
  otherwise: provisional
  message: We have no record of which motors take this brake as a safety brake. It is assumed that this motor does; ask SEW
  source: {section: 4.4.1}

be_safety_stages:
  title: The torque stage is built for safety brakes
  when: safety and brake == "BE05"
  require: braking_torque not in [1.8, 2.5]
  message: A safety BE05 is not built with {braking_torque} Nm
  source: {section: 4.4.2}

be_safety_is_holding:
  title: A safety brake is a holding brake on an inverter
  when: safety
  require: duty == "holding" and operation == "inverter"
  source: {section: "4.1, 4.5.1"}

be_working_range:
  title: A working brake has no overload range
  when: duty == "working"
  require: 'load_range in ["S", "R"]'
  source: {section: 5.2.5}

be_working_two_poles:
  title: On a 2-pole motor, a working brake is at most a BE20
  when: duty == "working" and two_poles
  require: size_rank < 9
  message: BE30 and larger brakes must not be used as working brakes on 2-pole motors
  source: {section: "6.5.5, 6.5.6"}

be_series:
  title: The motor series is built with this design of brake
  when: ac_motor
  require: >
    not ex_motor if design == "standard"
    else series in ["DRS", "DRE", "DRN", "DRL"] or motor_line == "DR2" if design == "safety"
    else ex_motor if design == "ex"
    else series in ["EDRS", "EDRN"]
  message: "{series} motors are not built with a BE brake in the design {design}"
  source: {section: 4.5.2}

be_series_listed:
  title: The manual lists this motor series
  require: 'series not in ["DRP", "DRU"]'
  otherwise: unverified
  message: The manual does not list {series} motors
  source: {section: 4.5.2}

be_poles:
  title: The design is built with this number of poles
  when: ac_motor and design != "standard"
  require: poles == 4 if ex else poles in [2, 4, 6]
  message: The design {design} is not built with {poles} poles
  source: {section: 4.5.2}

be_ex_categories:
  title: The Ex category is built on this series
  when: 'series in ["EDRS", "EDRE"]'
  require: ex_system != "IECEx" and ex_category != "3G"
  message: "{series} brakemotors are not certified for {ex_category}"
  source: {section: "3.3"}

power_class:
  title: Power of a 4-pole motor, below 0.75 kW (low) or not (high)
  value: >
    ("high" if P_N >= 0.75 else "low") if known(P_N) and not assumed(P_N)
    else "high" if frame >= 90 or motor == "EDRN80M4"
    else "low" if frame <= 71 or motor == "EDRN80MK4"
    else "open"
  source: {document: own}
  reading: We have no rated power for Ex motors. The known 4-pole motors reach 0.75 kW in frame 80, so the frame decides.

be_hazloc_power:
  title: The HazLoc-NA motor is an EDR below 0.75 kW, or an EDRN of 0.75 kW or more
  when: ex_system == "HazLoc-NA"
  require: power_class != ("low" if series == "EDRN" else "high")
  message: '{motor} is not built for HazLoc-NA: motors below 0.75 kW are EDR, and all others are EDRN'
  source: {section: 4.2.6}

be_hazloc_power_known:
  title: The power of the HazLoc-NA motor is known
  when: ex_system == "HazLoc-NA"
  require: power_class != "open"
  otherwise: unverified
  message: For HazLoc-NA, motors below 0.75 kW are EDR, and all others are EDRN. We do not know the power of {motor}; add its P_N with --catalog
  source: {section: 4.2.6}

be_ex_safety_systems:
  title: An Ex safety brake is built for ATEX and IECEx
  when: design == "ex_safety"
  require: ex_system != "HazLoc-NA"
  source: {section: "4.2.7, 5.5.1"}

be_double_disk_ex:
  title: BE62 and BE122 are built for dust atmospheres only
  when: 'brake in ["BE62", "BE122"]'
  require: 'ex_category in ["none", "3D", "3D-c", "CIID2"]'
  source: {section: "3.3"}

reduced_torque:
  title: The Ex brake has a reduced torque
  value: ex and not (ex_system == "HazLoc-NA" and operation == "mains" and duty == "working")
  source: {section: "4.2.7, 6.1.1"}

be2_ex_torque:
  title: An Ex BE2 has at most 14 Nm
  when: reduced_torque and brake == "BE2"
  require: braking_torque <= 14
  message: An Ex BE2 has at most 14 Nm. Only a HazLoc-NA working brake on the mains has 20 Nm
  source: {section: 4.2.7}
  reading: A HazLoc-NA working brake on the mains keeps its full torque.

be_ex_torque:
  title: The torque stage is known for Ex brakes
  when: reduced_torque and brake != "BE2"
  require: braking_torque <= 0.75 * M_Bmax
  otherwise: on_request
  message: Ex brakes have less torque than standard brakes, and the manual gives the limit only for BE2. Ask SEW about {braking_torque} Nm, which is above 75 % of the standard {M_Bmax} Nm
  source: {section: 4.2.7}

be_gas_control_in_cabinet:
  title: For a gas atmosphere, the control is in the control cabinet
  when: 'ex_category in ["3G", "3GD", "3G-c", "3GD-c"]'
  require: control_location != "terminal_box"
  source: {section: 4.2.7}

be_bsg_in_terminal_box:
  title: The BSG of a BE brake is in the terminal box
  when: control == "BSG"
  require: control_location == "terminal_box"
  source: {document: own}

be_standard_excitation:
  title: BG, BMS and BS24 are used only up to BE2
  when: 'control in ["BG", "BMS", "BS24"]'
  require: size_rank <= 5
  message: "{control} can be used only with brakes up to BE2"
  source: {section: 6.1.1}

be_direct_supply:
  title: The brake can be connected to DC without a control
  when: control == "direct"
  require: not safety and size_rank <= (5 if ex else 7)
  message: "{brake} in the design {design} needs a brake control; it cannot be connected directly to DC"
  source: {section: 4.5.1}

be_direct_on_request:
  title: Direct DC is standard up to BE2
  when: control == "direct"
  require: 'brake not in ["BE5", "BE11"]'
  otherwise: on_request
  message: Ask SEW before you connect {brake} directly to DC; this is standard only up to BE2
  source: {section: 4.5.1}

be_bmp31:
  title: The manual lists this control for this brake
  require: 'control == "BMP3.1" if brake in ["BE120", "BE122"] else control != "BMP3.1" or size_rank >= 11'
  otherwise: unverified
  message: The manual lists BMP3.1 only for BE60 to BE122, and no other control for BE120 and BE122; ask SEW
  source: {section: 6.1.1}

be_safety_encoder:
  title: The manual lists this brake with a safety encoder
  when: safety_encoder == "yes"
  require: known(W_insp_encoder)
  source: {section: 5.2.7}

be_monitoring_sizes:
  title: The brake monitoring is built for this motor and brake
  when: ac_motor and monitoring != "none"
  require: size_rank >= 4 and frame >= 80 and motor_line != "DR2" if monitoring == "DUE" else size_rank >= 5 and motor_line == "DR"
  message: /DUE needs BE1 or larger on a DR.. or DRN motor of frame 80 or larger. /DUB needs BE2 or larger on a DR.. motor
  source: {section: "4.2.4, 4.5.1"}

be_ambient:
  title: The design is built for the ambient temperature
  require: usual_ambient if safety else coldest >= -40 and ambient <= (40 if ex else 100)
  message: The design {design} is not built for this ambient temperature
  source: {section: 4.5.2}

be_ambient_limited:
  title: The ambient temperature is from -20 to +40 °C
  require: usual_ambient
  otherwise: on_request
  message: Ask SEW about ambient temperatures outside -20 to +40 °C. Above +60 °C the braking torque may be limited
  source: {section: "4.4.2, 4.5.2"}

be_altitude:
  title: A safety brake is used at up to 1000 m above sea level
  when: safety
  require: altitude <= 1000
  source: {section: 4.5.2}

be_pinion:
  when: geared
  note: The pinion of the gear unit may limit the braking torque
  source: {section: 4.5.2}
