# Whether the motor can drive the load at a steady speed. These rules stand in no manual.
file: {source: {document: own}}

J_ratio: {title: Inertia of load and gear unit over that of the brakemotor, unit: "1", report: inertia_ratio, value: (J_L + J_G) / J_M}

n_class:
  title: Speed class of the motor
  unit: rpm
  value: >
    speed_class if speed_class != "any"
    else min(first(class_top, class_guess),
             class_2015 if edition == 2015 else never,
             4500 if brake_family == "BY" and design != "standard" else never)

class_to_order:
  title: Lowest speed class that reaches the speed; 3000 rpm if no speed is stated
  unit: rpm
  when: servo_motor
  value: >
    speed_class if speed_class != "any"
    else min(n_class, max(first(class_low, 3000),
                          3000 if not known(n_top) else 2000 if n_top <= 2000 else 3000 if n_top <= 3000
                          else 4500 if n_top <= 4500 else 6000))

pole_count:
  title: Poles of the motor; of a pole-changing one, those of its fast winding
  unit: "1"
  value: >
    poles if poles in [2, 4, 6, 8, 10, 12]
    else 2 if poles in ["4/2", "6/2", "8/2", "12/2"]
    else 4 if poles in ["4/4", "4/6", "6/4", "8/4", "12/4"]
    else 6 if poles in ["6/6", "8/6", "12/6"]
    else unknown

n_N_estimate:
  title: Rated speed
  unit: rpm
  value: 0.92 * 6000 / first(pole_count, 2 if known(M_given) else 4)
  estimate: give n_N with --catalog
  reading: A motor without ratings is taken to slip by 8 %. A Neri frame counts as four poles, or as two if you give its torque.

n_N_least:
  title: A speed that the rated one is surely above
  unit: rpm
  value: 0.85 * 6000 / first(pole_count, 8)

n_base:
  title: Speed above which the torque of an AC motor falls
  unit: rpm
  value: >
    n_N if known(n_N) and not assumed(n_N)
    else max(rough(first(n_N, n_N_estimate)), n_N_least) if M_L * n_top <= M_n * n_N_least
    else first(n_N, n_N_estimate)
  reading: An estimate of the rated speed lowers no status where the motor would pass with any rated speed.

M_steady:
  title: Torque that the motor gives at its highest speed
  unit: Nm
  value: M_n if servo_motor or operation == "mains" else M_n * min(1, n_base / n_top)

f_site:
  title: Derating for ambient temperature and altitude
  unit: "1"
  value: max(1 - 0.015 * max(ambient - 40, 0), 0) * max(1 - 0.0001 * max(altitude - 1000, 0), 0)
  reading: The safe-side derating is 1.5 % for each K above 40 °C, and 1 % for each 100 m above 1000 m.

motor_load:
  title: The motor carries the static load
  require: M_L <= M_steady
  reading: Above its rated speed an AC motor keeps its rated power, so its torque falls.
  remedies: [a larger motor, a larger gear ratio, a lighter load]

motor_speed:
  title: The motor reaches the speed
  when: servo_motor
  require: n_top <= n_class
  remedies: [a higher speed class, a smaller gear ratio, a lower speed]

field_weakening:
  when: motor_line != "servo" and operation == "inverter" and n_m > 1.05 * n_N
  note: The motor runs above its rated speed, so it is checked with the lower torque that it has there

inverter_speed:
  title: The inverter drives the motor at no more than 120 Hz
  when: operation == "inverter" and known(pole_count)
  require: n_top <= 120 * 120 / pole_count
  margin: no
  otherwise: provisional
  message: It is assumed that the motor may run above 120 Hz; confirm it or choose fewer poles

useful_speed:
  title: The gear ratio lets the motor run in its useful range of speed
  when: stated("auto_gear") and operation == "inverter"
  require: >
    1500 <= highest(n_wish) <= 4500 if servo_motor
    else 0.6 <= highest(n_wish) / rough(first(n_N, n_N_estimate)) <= 1.25
  message: >
    The solver picks only ratios that run a servomotor at 1500 to 4500 rpm, and an AC motor at 60 to 125 % of its
    rated speed; name gear.ratio to take another
