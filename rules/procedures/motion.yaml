# One move of the request's motion, at the output shaft. Each load case, direction and entry of `moves` is a move.
file:
  when: stated("motion")
  source: {document: mechanics}

w_full: {title: Angular speed of the output shaft, unit: rad/s, value: n_a * pi / 30}
alpha_up: {title: Angular acceleration, unit: rad/s2, value: "first(a_up_given * w_full / v_wish, w_full / t_up_given)"}

alpha_down:
  title: Angular deceleration
  unit: rad/s2
  value: first(a_down_given * w_full / v_wish, w_full / t_down_given, alpha_up)

t_ramps: {title: Time of both ramps to and from full speed, unit: s, value: w_full / alpha_up + w_full / alpha_down}
phi_asked: {title: Angle of the move, unit: rad, value: "first(s_move * w_full / v_wish, phi_move_given * pi / 180)"}

w_peak:
  title: Highest angular speed of the move
  unit: rad/s
  value: w_full * min(1, first(sqrt(2 * phi_asked / (w_full * t_ramps)), t_move_given / t_ramps, 1))
  reading: A move that is too short to reach the speed is a triangle with the same accelerations.

t_up: {title: Time of acceleration, unit: s, value: w_peak / alpha_up}
t_down: {title: Time of deceleration, unit: s, value: w_peak / alpha_down}

t_steady:
  title: Time at full speed
  unit: s
  value: max(first(phi_asked / w_peak - (t_up + t_down) / 2, t_move_given - t_up - t_down), 0)

t_move: {title: Time of the move, unit: s, value: t_up + t_steady + t_down}
t_run: {title: Time of all moves with their pauses, unit: s, value: cycle_sum(t_move + t_rest)}

Z_of_motion:
  title: Starts per hour of a brake that holds the load in each pause
  unit: 1/h
  when: axis == "vertical" and held_by == "brake" and t_rest > 0
  value: cycle_sum(1) * 3600 / t_run

motion_asked:
  title: What asks for the peak torque
  value: first(a_up_given, t_up_given, a_down_given, t_down_given, s_move, phi_move_given, t_move_given)

length_asked: {title: What asks for the rms torque, value: "first(s_move, phi_move_given, t_move_given)"}
