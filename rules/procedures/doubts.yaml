# Warnings where a request passes, but an engineer should look again. They lower no status, and their bounds are our own.
file: {source: {document: own}}

M_drag:
  title: Friction that reaches the brake through gear unit and machine
  unit: Nm
  when: axis == "horizontal"
  value: M_a * eta_L * eta_G / i

n_drag: {title: Speed at brake application with that friction, unit: rpm, value: "max(n_m - 9.55 * M_drag * t_2 / J_total, 0)"}

t_drag:
  title: Braking time with that friction
  unit: s
  value: >
    J_total * n_drag / (9.55 * (M_drag + (C_low if brake_family == "NERI" else f_Mmin * (M_1 if servo_brake else braking_torque))))
    + (t_2 if brake_family == "NERI" else 0)

s_drag:
  title: Stopping distance with that friction
  unit: m
  value: >
    v_L * t_signal + (v_L * n_m * J_total / (2 * 9.55 * M_drag) if n_drag == 0
                      else v_L / 2 * (t_2 + n_drag / n_m * (t_drag + (0 if brake_family == "NERI" else t_2))))

distance_rests_on_friction:
  when: known(s_limit) and axis == "horizontal" and s_Bmax <= s_limit < s_drag
  note: The manual counts more friction than reaches the brake. With the losses taken off, the load needs {s_drag} m to stop, more than your limit
  warning: yes

time_rests_on_friction:
  when: known(t_limit) and axis == "horizontal" and t_Bmax <= t_limit < t_drag
  note: The manual counts more friction than reaches the brake. With the losses taken off, braking takes {t_drag} s, more than your limit
  warning: yes

J_weight: {title: Inertia of a hanging mass that gives this load torque, unit: kgm2, value: M_La * v_given * 30 / (g * n_a * pi)}

inertia_below_weight:
  when: machine == "none" and down and known(v_given) and J_La < 0.2 * J_weight
  note: A mass that pulls with this load torque at this speed has {J_weight} kgm2, far more than load_inertia. Unless an outside force gives the torque, check the inertia and its unit
  warning: yes

ratings_disagree:
  when: >
    gear_class in ["R", "RX", "F", "K", "S", "W"] and known(M_emergency_given) and known(M_amax_given)
    and not 0.95 * M_amax_given <= M_emergency_given <= 1.8 * M_amax_given
  note: gear.emergency_torque is {M_emergency_given} Nm and gear.max_torque is {M_amax_given} Nm. For such a gear unit we expect 1 to 1.7 times that; check both
  warning: yes

f_B: {title: Service factor of the gear unit, unit: "1", when: gear_unit != "none", value: M_rated / highest(M_needed)}

no_service_factor:
  when: gear_unit != "none" and not known(f_B_needed) and not known(M_out_peak) and 1 <= f_B < 1.3
  note: The gear unit has a service factor of only {f_B}. For shocks, many starts or long hours, ask for more with gear.service_factor
  warning: yes

M_out_start:
  title: Torque on the gear unit while the motor runs up on the mains
  unit: Nm
  when: operation == "mains" and geared and not down
  value: M_static + (M_H_ratio * M_n - M_L) * i * eta_G * J_L / (J_L + J_M + J_G)

start_overloads_gear:
  when: operation == "mains" and M_out_start > 1.7 * M_rated and M_out_start == highest(first(M_out_start, 0))
  note: Each start on the mains puts about {M_out_start} Nm on a gear unit that is rated {M_rated} Nm. Ask for a larger one with gear.service_factor, or start softly
  warning: yes

hot_or_high:
  when: not known(M_rms) and f_site < 1 and f_site * M_steady < M_L <= M_steady
  note: At this ambient temperature and altitude a motor gives less than its rated torque, and the static load needs {M_L} Nm of {M_steady} Nm; check the maker's derating
  warning: yes

peak_at_high_speed:
  when: stated("motion") and servo_motor and n_peak > 0.7 * class_to_order and 2 * M_n < M_peak <= M_peak_limit
  note: The peak torque is needed near the top of the speed class, where a servomotor gives less than M_pk. Check its dynamic curve, or take a higher speed_class
  warning: yes

Z_of_moves: {title: Moves per hour at full speed, unit: 1/h, when: stated("motion"), value: "3600 / (first(t_move_given, phi_asked / w_full) + t_rest)"}

motion_on_the_mains:
  when: operation == "mains" and not known(Z) and known(Z_of_moves)
  note: On the mains the motion is not used. It means about {Z_of_moves} starts an hour; give application.starts_per_hour to have them checked
  warning: yes

empty_run_left_out:
  when: machine == "travel_drive" and known(a_limit) and highest(J_La) == -highest(-J_La)
  note: The deceleration is checked for this one mass. With less the drive stops harder; add the empty run under load_cases
