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

be_mount_design:
  title: Frames 56 to 80 take BE02 to BE2, and BE03 only on 63 and 71
  when: ac_motor
  require: 'frame in [63, 71] if brake == "BE03" else size_rank <= 5 if frame <= 80 else brake != "BE02"'
  message: "{brake} is not built on frame {frame}"
  source: {section: 4.2.4}

be_mount_span:
  title: A frame takes no more than four brake sizes
  when: ac_motor and not known(mount_evidence) and known(rank_low)
  require: max(rank_high, size_rank) - min(rank_low, size_rank) < 4
  margin: no
  message: "{brake} is too far from the brake sizes that {motor} is known to take"
  source: {section: "4.2.4, 4.4.1"}
  reading: A frame with no known brake is judged by the others in its column.

be_mount_known:
  title: The brake is known to mount on this motor
  when: ac_motor
  require: known(mount_evidence)
  otherwise: unverified
  message: The marks of table 4.4.1 are lost and {brake} is not known on {motor}; confirm the pair and add it with --catalog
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
  message: Table 4.4.1 no longer shows which pairs exist as safety brakes; it is assumed that this one does, so confirm it with SEW
  source: {section: 4.4.1}

be_safety_stages:
  title: The torque stage is built for safety brakes
  when: safety and brake == "BE05"
  require: braking_torque not in [1.8, 2.5]
  message: A safety BE05 has no stage of {braking_torque} Nm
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
  title: BE30 and larger are no working brakes on 2-pole motors
  when: 'duty == "working" and poles in [2, "4/2", "6/2", "8/2", "12/2"]'
  require: size_rank < 9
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
  title: Side of 0.75 kW that a 4-pole motor is on
  value: >
    ("high" if P_N >= 0.75 else "low") if known(P_N)
    else "high" if frame >= 90 or motor == "EDRN80M4"
    else "low" if frame <= 71 or motor == "EDRN80MK4"
    else "open"
  source: {document: own}
  reading: Ex motors have no rated power here. The known 4-pole motors reach 0.75 kW within frame 80, so the frame decides.

be_hazloc_power:
  title: HazLoc-NA motors are EDR below 0.75 kW and EDRN from there on
  when: ex_system == "HazLoc-NA"
  require: power_class != ("low" if series == "EDRN" else "high")
  message: For HazLoc-NA, EDR motors are built below 0.75 kW and EDRN from there on, which excludes {motor}
  source: {section: 4.2.6}

be_hazloc_power_known:
  title: The power of the HazLoc-NA motor is known
  when: ex_system == "HazLoc-NA"
  require: power_class != "open"
  otherwise: unverified
  message: For HazLoc-NA, EDR motors are built below 0.75 kW and EDRN from there on; add P_N of {motor} with --catalog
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
  value: ex and not (ex_system == "HazLoc-NA" and duty == "working")
  source: {section: 4.2.7}

be2_ex_torque:
  title: An Ex BE2 has at most 14 Nm
  when: reduced_torque and brake == "BE2"
  require: braking_torque <= 14
  source: {section: 4.2.7}
  reading: A HazLoc-NA working brake keeps its full torque.

be_ex_torque:
  title: The torque stage is known for Ex brakes
  when: reduced_torque and brake != "BE2"
  require: braking_torque <= 0.75 * M_Bmax
  otherwise: on_request
  message: An Ex brake has less torque, and the manual shows how much only for BE2; {braking_torque} Nm is above 75 % of {M_Bmax} Nm
  source: {section: 4.2.7}

be_hazloc_full_torque:
  when: ex and braking_torque > 0.75 * M_Bmax
  note: Only a HazLoc-NA working brake is known to keep this torque; an ATEX, IECEx or holding brake has less
  source: {section: 4.2.7}

be_gas_control_in_cabinet:
  title: In gas categories the control is in the cabinet
  when: 'ex_category in ["3G", "3GD", "3G-c", "3GD-c"]'
  require: control_location != "terminal_box"
  source: {section: 4.2.7}

be_bsg_in_terminal_box:
  title: The BSG of a BE brake sits in the terminal box
  when: control == "BSG"
  require: control_location == "terminal_box"
  source: {document: own}

be_standard_excitation:
  title: BG, BMS and BS24 serve up to BE2
  when: 'control in ["BG", "BMS", "BS24"]'
  require: size_rank <= 5
  message: "{control} serves only up to BE2"
  source: {section: 6.1.1}

be_direct_supply:
  title: The brake may be fed directly with DC
  when: control == "direct"
  require: not safety and size_rank <= (5 if ex else 7)
  message: "{brake} in the design {design} is not fed directly with DC"
  source: {section: 4.5.1}

be_direct_on_request:
  title: Direct DC is standard up to BE2
  when: control == "direct"
  require: 'brake not in ["BE5", "BE11"]'
  otherwise: on_request
  source: {section: 4.5.1}

be_bmp31:
  title: The manual pairs this brake with this control
  require: 'control == "BMP3.1" if brake in ["BE120", "BE122"] else control != "BMP3.1" or size_rank >= 11'
  otherwise: unverified
  message: The manual names BMP3.1 for BE60 to BE122, and no other control for BE120 and BE122
  source: {section: 6.1.1}

be_safety_encoder:
  title: The brake has a figure for its work with a safety encoder
  when: safety_encoder == "yes"
  require: known(W_insp_encoder)
  source: {section: 5.2.7}

be_monitoring_sizes:
  title: /DUE is built from BE1 and frame 80 on DR.. and DRN, and /DUB from BE2 on DR..
  when: ac_motor and monitoring != "none"
  require: size_rank >= 4 and frame >= 80 and motor_line != "DR2" if monitoring == "DUE" else size_rank >= 5 and motor_line == "DR"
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
  message: Outside -20 to +40 °C the brake is available to a limited degree, and above +60 °C its torque may be limited
  source: {section: "4.4.2, 4.5.2"}

be_altitude:
  title: A safety brake works up to 1000 m
  when: safety
  require: altitude <= 1000
  source: {section: 4.5.2}

be_pinion:
  when: geared
  note: The pinion of the gear unit may limit the braking torque
  source: {section: 4.5.2}
