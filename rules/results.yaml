# The figures that every procedure works out in its own way. `report` names a figure in the results;
# over several directions and load cases it is the highest, or the lowest where `worst: lowest`.
symbols:
  f_manual: {title: The manual's factor on the static load, unit: "1"}
  M_B_needed: {title: Least braking torque that the torque checks allow, unit: Nm, report: required_braking_torque}
  J_total: {title: Inertia that is braked, unit: kgm2, report: total_inertia}
  t_2: {title: Brake application time, unit: s, report: application_time}
  n_D: {title: Change of speed until the brake applies, unit: rpm}
  n_stop: {title: Speed at brake application, unit: rpm, report: stop_speed}
  W_1: {title: Braking work, unit: J, report: braking_work}
  W_limit: {title: Permitted braking work, unit: J, report: permitted_work, worst: lowest}
  N_B2: {title: Emergency stops until maintenance, unit: "1", report: permitted_emergency_stops, worst: lowest}
  N_wear: {title: Emergency stops that the wear allows, unit: "1"}
  N_cap: {title: Most emergency stops whatever the wear, unit: "1"}
  Z_B1: {title: Permitted emergency stops per hour, unit: 1/h, report: permitted_emergency_stops_per_hour, worst: lowest}
  pause: {title: Pause between emergency stops, unit: s, report: pause}
  Z_limit: {title: Permitted starts per hour, unit: 1/h, report: permitted_starts_per_hour, worst: lowest}
  M_out: {title: Torque at the output shaft when braking, unit: Nm, report: output_torque}
  v_stop: {title: Speed of the load at brake application, unit: m/s}
  t_Bmax: {title: Longest braking time, unit: s, report: braking_time}
  t_Bmin: {title: Shortest braking time, unit: s}
  s_Bmax: {title: Longest stopping distance, unit: m, report: stopping_distance}
  s_manual: {title: Stopping distance by the manual's formula, unit: m, report: manual_stopping_distance}
  a_Bmax: {title: Highest deceleration, unit: m/s2, report: deceleration}

# What `best` can minimise. Margin, which it maximises, comes from the checks.
objectives:
  inertia: {symbol: J_M}
  size: {symbol: size}
  mass: {symbol: m_M}
  cost: {symbol: cost}
  stopping_distance: {symbol: s_Bmax}

size:
  title: Motor frame size plus the size number of the gear unit
  unit: "1"
  value: frame + first(unit_size, 0)
  source: {document: own}

cost:
  title: Price of motor, brake, control and gear unit
  unit: money
  report: cost
  value: >
    price(item=motor) + price(item=brake)
    + (first(price(item=control), 0) if control in ["direct", "inverter"] else price(item=control))
    + (0 if gear_unit == "none" else price(item=gear_unit))
  source: {document: own}
