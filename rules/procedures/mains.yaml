# A motor on the mains runs at its own speed, whatever the request wishes. These rules stand in no manual.
file:
  when: operation == "mains" and motor_line != "servo"
  source: {document: own}

ratio_is_given: {title: The ratio is the user's, value: gear_unit == "none" or stated(ratio)}

n_50:
  title: Rated speed at 50 Hz
  unit: rpm
  value: n_N * 50 / first(f_N, 60 if n_N > 6000 / pole_count else 50) if known(n_N) else n_N_estimate

# A Neri frame has no poles, so it takes the most that still reach the speed.
poles_at_50: {title: Poles that give the speed at 50 Hz, unit: "1", value: "max(2, min(8, 2 * floor(1.05 * 3000 / n_wish)))"}
poles_at_60: {title: Poles that give the speed at 60 Hz, unit: "1", value: "max(2, min(8, 2 * floor(1.05 * 3600 / n_wish)))"}

suits_60_hz:
  title: The wished speed is nearer to the motor's speed at 60 Hz
  value: >
    highest(n_wish) > 1.1 * rough(n_50) if known(pole_count)
    else not 0.85 <= n_wish * poles_at_50 / 6000 <= 1.05 and 0.85 <= n_wish * poles_at_60 / 7200 <= 1.05

f_inferred:
  title: The mains frequency of 60 Hz, which the gear ratio suggests,
  unit: Hz
  value: 60
  estimate: give application.mains_frequency

f_mains:
  title: Frequency of the mains
  unit: Hz
  report: mains_frequency
  value: first(f_given, f_inferred if ratio_is_given and suits_60_hz else 50)

n_sync:
  title: Synchronous speed
  unit: rpm
  value: 120 * f_mains / first(pole_count, poles_at_60 if f_mains > 55 else poles_at_50)

n_rated:
  title: Rated speed on this mains
  unit: rpm
  value: n_50 * f_mains / 50 if known(pole_count) else max(0.85 * n_sync, min(n_wish, 0.97 * n_sync))
  reading: "For NERI: the wished speed counts as the rated one, with a slip of 3 to 15 %."

n_mains:
  title: Speed of the motor under its load
  unit: rpm
  value: n_sync + (n_sync - n_rated) * min(M_L / M_n, 3) * (1 if down else -1)
  reading: The slip grows with the load, up to three times the rated slip. A load that drives the motor takes it above the synchronous speed.

n_out: {title: Output speed at the motor's rated speed, unit: rpm, report: output_speed, value: n_rated / i}
n_off: {title: Deviation of the output speed from the wished one, unit: "%", value: 100 * abs(n_out / n_a - 1)}

n_tolerance:
  title: Permitted deviation of the output speed
  unit: "%"
  value: 100 * first(n_tolerance_given, unknown if ratio_is_given else 0.05)

mains_output_speed:
  title: On the mains, the output speed lies within the tolerance
  when: known(n_tolerance)
  require: n_off <= n_tolerance
  margin: no
  remedies: [another gear ratio, other poles, a wider application.speed_tolerance, an inverter]

mains_speed_differs:
  when: not known(n_tolerance) and n_off > 5
  note: On the mains the output turns at {n_out} rpm and not at the wished {n_a} rpm. The checks use the real speed
  warning: yes

mains_speed:
  title: On the mains, the motor reaches the speed
  when: not known(n_tolerance) or known(n_a_top)
  require: max(n_wish, first(n_a_top, 0) * i) <= 120 * 60 / first(pole_count, 2)
  margin: no
  reading: The limit is the synchronous speed at 60 Hz.
  remedies: [a motor with fewer poles, a smaller gear ratio]

mains_runs_faster:
  title: On the mains, the motor does not run much faster than the request wishes
  when: not known(n_tolerance) and known(pole_count)
  require: n_wish >= (0.95 * n_50 if known(n_N) else 0.85 * 6000 / pole_count)
  margin: no
  otherwise: unverified
  message: >
    A motor with {poles} poles runs at {n_rated} rpm, well above the {n_wish} rpm of this request; give the real speed,
    more poles, or application.speed_tolerance
  reading: The limit is 95 % of the rated speed at 50 Hz, or without a rating 85 % of the synchronous speed.

mains_has_such_poles:
  title: A motor with 2 to 8 poles runs at this speed on the mains
  when: not known(pole_count)
  require: 0.85 * n_sync <= n_wish <= 1.05 * n_sync
  otherwise: unverified
  message: No motor with 2 to 8 poles runs at {n_wish} rpm on the mains; give the real speed, another ratio, or an inverter

M_start:
  title: Torque with which the motor starts at 90 % of the voltage
  unit: Nm
  value: 0.81 * min(M_A_ratio, M_H_ratio) * M_n

mains_start:
  title: The motor starts the load at 90 % of the voltage
  when: not down and known(M_start) and not assumed(M_A_ratio * M_H_ratio)
  require: M_L <= M_start
  reading: Every known motor starts with more than its rated torque, so one whose starting torque is estimated passes if it carries the load.
  remedies: [a larger motor, a larger gear ratio, a lighter load]
