# Motor and gear unit over the cycle of a motion. These rules stand in no manual.
# Positive is the direction of travel. A torque passes a stage divided by its efficiency if positive, else multiplied.
file:
  when: stated("motion") and operation == "inverter"
  source: {document: own}

symbols:
  M_S1: {title: Continuous torque of the motor at this speed, unit: Nm}

M_travel:
  title: Static torque in the direction of travel
  unit: Nm
  value: (-M_La if down else M_La) + first(M_Ra, 0)

M_mass_up: {title: Torque that the mass needs to accelerate, unit: Nm, value: M_travel + (J_La - J_shaft) * alpha_up}
M_mass_down: {title: Torque that the mass needs to decelerate, unit: Nm, value: M_travel - (J_La - J_shaft) * alpha_down}

M_out_up:
  title: Output torque while accelerating
  unit: Nm
  value: (M_mass_up / eta_L if M_mass_up > 0 else M_mass_up * eta_L) + J_shaft * alpha_up

M_out_steady:
  title: Output torque at full speed
  unit: Nm
  value: M_travel / eta_L if M_travel > 0 else M_travel * eta_L

M_out_down:
  title: Output torque while decelerating
  unit: Nm
  value: (M_mass_down / eta_L if M_mass_down > 0 else M_mass_down * eta_L) - J_shaft * alpha_down

M_out_peak:
  title: Peak torque at the output shaft
  unit: Nm
  report: output_peak_torque
  value: max(abs(M_out_up), abs(M_out_down))

M_mot_up:
  title: Motor torque while accelerating
  unit: Nm
  value: (M_out_up / eta_G if M_out_up > 0 else M_out_up * eta_G) / i + (J_M + J_G) * alpha_up * i

M_mot_steady:
  title: Motor torque at full speed
  unit: Nm
  value: (M_out_steady / eta_G if M_out_steady > 0 else M_out_steady * eta_G) / i

M_mot_down:
  title: Motor torque while decelerating
  unit: Nm
  value: (M_out_down / eta_G if M_out_down > 0 else M_out_down * eta_G) / i - (J_M + J_G) * alpha_down * i

M_mot_rest: {title: Motor torque in the pause, unit: Nm, value: 'M_La / i if axis == "vertical" and held_by == "motor" else 0'}
M_peak: {title: Peak torque of the motion at the motor, unit: Nm, report: motor_peak_torque, value: "max(abs(M_mot_up), abs(M_mot_down))"}
n_peak: {title: Highest motor speed of the move, unit: rpm, value: w_peak * i * 30 / pi}

M_rms:
  title: Rms torque of the motion at the motor
  unit: Nm
  report: motor_rms_torque
  value: sqrt(cycle_sum(M_mot_up**2 * t_up + M_mot_steady**2 * t_steady + M_mot_down**2 * t_down + M_mot_rest**2 * t_rest) / t_run)

n_mean:
  title: Mean speed of the motor
  unit: rpm
  report: mean_speed
  value: cycle_sum(w_peak * (t_steady + (t_up + t_down) / 2)) / t_run * i * 30 / pi

n_knee: {title: Rated speed of the AC motor, unit: rpm, value: "first(n_N, n_N_estimate)"}
f_field: {title: Share of its torque that an AC motor keeps at the highest speed, unit: "1", value: "min(1, n_knee / n_peak)"}

M_peak_limit:
  title: Peak torque that the motor gives
  unit: Nm
  value: >
    M_pk * min(1, M_n / rough(M_0)) if servo_motor
    else M_n * min(f_overload * f_field, first(M_K_ratio, never) * f_field**2) if f_field < 1 or f_overload > 1.5
    else M_n * f_overload
  reading: >
    Above the rated speed, an AC motor's torque on its inverter falls with the speed, and its breakdown torque with the
    square of it. We have no curves of a servomotor's peak torque, which falls near the top of its speed class.

motor_peak_torque:
  title: The motor gives the peak torque of the motion
  needs: [motion_asked]
  subject: peak torque of the motor
  require: M_peak <= M_peak_limit
  remedies: [a larger motor, a lower acceleration, another gear ratio]

f_speed:
  title: Derating for the mean speed
  unit: "1"
  value: >
    max(1 - n_mean / (4500 if frame >= 100 else 6000), 0) if servo_motor
    else min(1, n_knee / highest(n_peak)) * (1 if fan in ["V", "VE"] else min(1, 0.5 + 0.625 * n_mean / n_knee))
  reading: >
    We have no thermal curves. On the safe side, a servomotor's torque falls in a line to 0 at 6000 rpm, or from frame 100
    at 4500 rpm. An AC motor without a forced cooling fan has half its torque at standstill and all from 80 % of its rated speed.

M_thermal_top:
  title: Continuous torque of the motor at best
  unit: Nm
  value: first(M_S1(speed=n_mean), M_n if servo_motor else M_n * min(1, n_knee / n_mean))

M_thermal_safe:
  title: Continuous torque of the motor on the safe side
  unit: Nm
  value: first(M_S1(speed=n_mean), M_n * f_speed) * f_site

motor_rms_torque:
  title: The motor carries the rms torque of the motion
  needs: [length_asked]
  subject: heating of the motor
  require: M_rms <= M_thermal_top
  remedies: [a larger motor, a longer pause, holding by the brake, a lower acceleration]

motor_derating:
  title: The motor carries the rms torque after a safe-side derating
  when: known(M_rms) and M_rms <= M_thermal_top
  require: M_rms <= M_thermal_safe
  otherwise: provisional
  message: >
    The rms torque passes only inside the uncertainty of our derating for mean speed, ambient and altitude. It is assumed
    that the motor stays cool enough; check its thermal curve, or give it as M_S1 with --catalog

motor_inertia_ratio:
  title: The inertia of the load suits the motor
  require: J_ratio <= J_ratio_limit
  remedies: [a larger gear ratio, a motor with more inertia, a higher motion.max_inertia_ratio]

M_gear_peak:
  title: Peak torque that the gear unit takes in service
  unit: Nm
  value: >
    min(M_apk, M_rated) if assumed(M_apk)
    else first(M_apk_believed, M_rated, M_gear_peak_estimate if M_out_peak <= M_gear_peak_estimate
               else M_emergency_believed if M_out_peak > M_emergency_believed else M_apk)

M_gear_peak_estimate:
  title: Peak torque that the gear unit takes in service
  unit: Nm
  value: M_emergency_believed / 1.7
  estimate: it is the emergency torque ÷ 1.7; give gear.peak_torque or gear.max_torque

gear_peak_torque:
  title: The gear unit takes the peak torque of the motion
  when: geared
  needs: [motion_asked]
  subject: peak torque of the gear unit
  require: M_out_peak <= M_gear_peak
  reading: Without a given M_apk, the peak must stay within the permitted output torque M_amax.
  remedies: [a larger gear unit, a lower acceleration]
