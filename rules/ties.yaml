# What comes first where the figures tie, and what an open feature takes: the lowest value of each of these in turn.
file: {source: {document: own}}

symbols:
  voltage_rank: {title: Place among the usual voltages, unit: "1"}
  control_rank: {title: Place among the usual controls, unit: "1"}

tie_brake: {title: Not the motor's standard brake, unit: "1", value: "0 if brake == first(standard_brake, brake) else 1"}
tie_gear: {title: Size of a gear unit from the catalog, unit: Nm, value: '0 if gear_unit == "none" else first(M_amax_top, M_amax, 0)'}
tie_torque: {title: Distance from the motor's standard braking torque, unit: "1", value: "abs(braking_torque / first(standard_torque, braking_torque) - 1)"}

tie_ratio:
  title: Distance of the motor speed from the rated one, or on a servomotor from 3000 rpm
  unit: "1"
  value: >
    0 if gear_unit == "none"
    else first(abs(highest(n_wish) / (3000 if servo_motor else first(n_N, n_N_estimate)) - 1), 0)

tie_supply: {title: How unusual voltage and control are, unit: "1", value: "10 * first(voltage_rank, 9) + first(control_rank, 9)"}
