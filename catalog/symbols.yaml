# The figures of the catalog: what each means and the unit that formulas see it in.
# `supply` tells the user how to replace an estimate or fill a gap.
symbols:
  frame: {title: Motor frame size, unit: mm}
  length: {title: Motor length}
  length_code: {title: Motor length with the letters after it}
  motor_line: {title: Motor line}
  M_0: {title: Standstill torque of the motor, unit: Nm, supply: give motor_torque}
  M_pk: {title: Peak torque of the motor, unit: Nm, supply: give M_pk in a catalog table}
  M_N: {title: Rated torque of the motor, unit: Nm, supply: give motor_torque}
  P_N: {title: Rated power, unit: kW}
  n_N: {title: Rated speed, unit: rpm}
  f_N: {title: Rated frequency, unit: Hz}
  M_H_ratio: {title: Run-up torque over rated torque, unit: "1", supply: give application.K_M}
  M_A_ratio: {title: Starting torque over rated torque, unit: "1", supply: give M_A_ratio in a catalog table}
  M_K_ratio: {title: Breakdown torque over rated torque, unit: "1", supply: give M_K_ratio in a catalog table}
  J_mot: {title: Motor inertia, unit: kgm2, supply: give motor_inertia}
  J_bmot: {title: Brakemotor inertia, unit: kgm2, supply: give motor_inertia}
  J_brake: {title: Inertia that the brake adds, unit: kgm2, supply: give motor_inertia}
  m_mot: {title: Motor mass, unit: kg}
  m_bmot: {title: Brakemotor mass, unit: kg}
  m_brake: {title: Mass that the brake adds, unit: kg}
  class_low: {title: Lowest speed class, unit: rpm}
  class_top: {title: Highest speed class, unit: rpm}
  class_guess: {title: Highest speed class, unit: rpm, supply: choose a speed_class}
  class_2015: {title: Highest speed class with this brake in 2015, unit: rpm}
  standard_brake: {title: Standard brake of the motor}
  standard_torque: {title: Standard braking torque of the motor, unit: Nm}
  Z_0_BG: {title: No-load starting frequency with standard excitation, unit: 1/h, supply: give application.Z_0}
  Z_0_BGE: {title: No-load starting frequency with high-speed excitation, unit: 1/h, supply: give application.Z_0}
  c_Z0_BG: {title: Z_0 with standard excitation × brakemotor inertia ÷ motor mass, unit: m2/h, supply: give application.Z_0}
  c_Z0_BGE: {title: Z_0 with high-speed excitation × brakemotor inertia ÷ motor mass, unit: m2/h, supply: give application.Z_0}

  withheld: {title: Why the brake is recognised but not offered}
  brake_size: {title: Brake size}
  size_rank: {title: Place in the order of BE sizes, unit: "1"}
  rank_low: {title: Size rank of the smallest known brake, unit: "1"}
  rank_high: {title: Size rank of the largest known brake, unit: "1"}
  mount_evidence: {title: Evidence that the pair exists}
  halves: {title: Independent halves of the brake, unit: "1"}
  M_4: {title: Static braking torque at 100 °C, unit: Nm}
  M_1: {title: Dynamic braking torque, unit: Nm}
  M_1max: {title: Highest dynamic braking torque, unit: Nm}
  M_Bmax: {title: Highest torque stage of the size, unit: Nm}
  f_As: {title: Static application factor, unit: "1"}
  f_Ad: {title: Dynamic application factor, unit: "1"}
  f_Mmin: {title: Factor for the lowest braking torque, unit: "1"}
  f_Mmax: {title: Factor for the highest braking torque, unit: "1"}
  f_v: {title: Wear factor, unit: "1"}
  f_out: {title: Output load factor, unit: "1"}
  t_1I: {title: Release time with standard excitation, unit: s}
  t_1II: {title: Release time with high-speed excitation, unit: s}
  t_2I: {title: Application time with AC cut-off, unit: s}
  t_2II: {title: Application time with AC and DC cut-off, unit: s}
  t_response: {title: General response time, unit: s}
  t_response_rapid: {title: General response time with rapid braking, unit: s}
  t_pause: {title: Pause between emergency stops, unit: s}
  t_pause_range: {title: Pause between emergency stops in the load range, unit: s}
  n_max0: {title: Highest operating speed, unit: rpm}
  n_max1: {title: Highest speed at brake application, unit: rpm}
  W_adm: {title: Permitted work per emergency stop, unit: J}
  W_per_n: {title: Permitted work per emergency stop, unit: J}
  W_per_Z: {title: Permitted work per stop from the lost charts of 6.5, unit: J, supply: give application.permitted_work}
  W_adm_T: {title: Permitted work per hour, unit: J}
  W_2: {title: Permitted work per hour, unit: J}
  W_insp: {title: Work until inspection, unit: J}
  W_insp_encoder: {title: Work until inspection with a safety encoder, unit: J}
  W_insp_safety: {title: Work until inspection of a safety brake, unit: J}
  Z_B0: {title: No-load starting frequency of the brake, unit: 1/h}
  Z_B1max: {title: Most emergency stops per hour, unit: 1/h}
  N_life: {title: Life in switching cycles, unit: "1"}
  B_10D: {title: B_10D, unit: "1"}
  B_10D_safety: {title: B_10D of the safety brake, unit: "1"}
  J_ratio_max: {title: Permitted J_ext / J_Mot, unit: "1"}
  rating_compact: {title: Rating for length and mass}
  rating_starts: {title: Rating for frequent starts}
  rating_backlash: {title: Rating for low backlash}
  rating_work: {title: Rating for emergency stop work}
  rating_safety: {title: Rating for high safety demands}
  rating_travel: {title: Rating for travel axes}
  rating_hoist: {title: Rating for hoists}
  rating_rotary: {title: Rating for rotary axes}
  rating_handling: {title: Rating for handling axes}
  rating_linear: {title: Rating for linear axes}
  gap_nominal: {title: Nominal air gap, unit: mm}
  gap_max: {title: Largest air gap, unit: mm}
  torque_step: {title: Torque change per notch, unit: Nm}
  noise: {title: Noise when braking, unit: dB}
  springs_normal: {title: Normal springs, unit: "1"}
  springs_red: {title: Red springs, unit: "1"}
  springs_blue: {title: Blue springs, unit: "1"}
  pressure_plate_part: {title: Part number of the pressure plate}
  normal_spring_part: {title: Part number of a normal spring}
  coloured_spring_part: {title: Part number of a red or blue spring}
  F_H: {title: Force on the release lever, unit: N}
  retrofit_part: {title: Part number of the manual release retrofit set}

  P_B: {title: Coil power, unit: W}
  I_H: {title: Holding current, unit: A, supply: give cable.inrush_current}
  P_neri: {title: Coil power of the Neri brake, unit: W}
  I_neri: {title: Current of the Neri AC brake, unit: A}
  ESV: {title: Inrush current over holding current, unit: "1", supply: give cable.inrush_current}
  I_H_voltage_mode: {title: Holding current in voltage-controlled mode, unit: A}
  ESV_voltage_mode: {title: Inrush ratio in voltage-controlled mode, unit: "1"}
  R_coil: {title: Coil resistance, unit: ohm}
  R_B: {title: Accelerator coil resistance, unit: ohm}
  R_T: {title: Coil section resistance, unit: ohm}
  current_kind: {title: Kind of supply}
  U_N: {title: Nominal voltage, unit: V}
  U_min: {title: Lowest rated voltage, unit: V}
  U_max: {title: Highest rated voltage, unit: V}
  control_current: {title: Kind of supply of the control}
  U_control_min: {title: Lowest voltage of the control, unit: V}
  U_control_max: {title: Highest voltage of the control, unit: V}
  U_output: {title: Lowest DC output voltage, unit: V}
  I_control: {title: Highest holding current of the control, unit: A}
  P_control: {title: Highest coil power of the control, unit: W}
  t_restart: {title: Pause before the next release, unit: s}
  part_number: {title: Part number}

  gear_line: {title: Gear unit line}
  unit_size: {title: Size number of the gear unit, unit: "1"}
  stages: {title: Gear stages, unit: "1"}
  M_amax: {title: Permitted output torque, unit: Nm, supply: give gear.max_torque or name a catalog unit}
  F_Ra: {title: Permitted overhung load, unit: N, supply: give gear.overhung_load or name a catalog unit}
  f_eso: {title: Emergency torque factor, unit: "1", supply: give gear.emergency_torque}
  eta_gear: {title: Gear unit efficiency, unit: "1", supply: give gear.efficiency}

  price: {title: Price, unit: money, supply: add the item to the price list in --catalog}
