# Which motor fits which gear unit. The catalog has this for adapters only, so it is our guide for a directly mounted motor.
file: {source: {document: sew-gear-2021}}

symbols:
  fit_low: {title: Smallest motor frame for this ratio}
  fit_high: {title: Largest motor frame for this ratio}
  fit_top: {title: Largest motor frame of the gear unit}
  iec_of_size: {title: IEC frame of a frame size}
  frame_rank: {title: Place in the order of IEC frames, unit: "1"}
  frame_motor: {title: Strongest 4-pole motor of the frame}
  M_amax_top: {title: Highest permitted output torque over all ratios, unit: Nm}
  F_Ra_top: {title: Highest permitted overhung load over all ratios, unit: N}
  i_low: {title: Lowest ratio of the gear unit, unit: "1"}
  i_high: {title: Highest ratio of the gear unit, unit: "1"}

iec_frame:
  title: IEC frame of the motor
  value: '"IEC132ML" if frame == 132 and length in ["M", "L", "H"] and series != "NERI" else iec_of_size'

frames_above: {title: Frames by which the motor is above the largest of the gear unit, unit: "1", value: frame_rank - frame_rank(iec_frame=fit_top)}

gear_frame:
  title: The motor fits the gear unit
  when: not servo_motor and known(frames_above)
  require: frames_above <= 1
  margin: no
  message: "{motor} is too large for a {gear_class} gear unit of size {gear_size}, which takes frames up to {fit_top}"
  reading: Of 302 real gearmotors, 300 lie within the frames of the adapters and two are one frame above.
  remedies: [a larger gear unit, a smaller motor]

gear_frame_above:
  title: The motor is within the frames that the catalog has for the gear unit
  when: not servo_motor and known(frames_above)
  require: frames_above != 1
  otherwise: provisional
  message: "{motor} is one frame above {fit_top}, the largest that we know on this gear unit. It is assumed to fit; ask SEW"

gear_frame_unlisted:
  title: The motor is not far larger than those of the largest listed SPIROPLAN unit
  when: not servo_motor and gear_class == "W" and not known(fit_top) and known(frame_rank)
  require: frame_rank <= frame_rank(iec_frame=fit_top(gear_size=49)) + 1
  margin: no
  otherwise: unverified
  message: We have no list of motors for this W unit, and {motor} is far larger than those of W49; ask SEW whether it fits

gear_fit_unknown:
  when: gear_class in ["BSF", "PSF", "PSC", "PxG", "ZN"]
  note: We have no list of the motors that fit this servo gear unit, so the fit is not checked
  source: {document: own}

gear_servo_size:
  title: The servomotor is not far too strong for the gear unit
  when: servo_motor and known(fit_top) and known(M_0)
  require: rough(M_0) <= 3 * M_N(motor=frame_motor(iec_frame=fit_top))
  margin: no
  otherwise: unverified
  message: "{motor} has over three times the torque of the largest AC motor of this gear unit; ask SEW whether it fits"
  source: {document: own}

gear_offered:
  title: The catalog has this size and ratio for the motor
  when: gear_unit != "none" and not (stated(gear_unit) and stated(ratio)) and known(fit_top) and known(M_amax)
  require: >
    known(fit_high) and (rough(first(M_0, 0)) <= M_N(motor=frame_motor(iec_frame=fit_high)) if servo_motor
                         else frame_rank(iec_frame=fit_low) <= frame_rank <= frame_rank(iec_frame=fit_high))
  message: The catalog has no adapter for {motor} on {gear_unit} with the ratio {ratio}, so the solver does not pick it; name unit and ratio to take it
  reading: A servomotor is offered where the strongest 4-pole motor of a permitted frame has at least its torque.

auto_motor_series:
  title: The solver builds a gearmotor from a current motor that takes a catalog gear unit
  when: stated("auto_gear") and not stated(series)
  require: series not in ["DRS", "DRE", "CFM", "CMSB", "DRC", "CM3G"]
  message: Where it picks the gear unit, the solver takes a {series} motor only if you choose that series
  source: {document: own}

auto_two_poles:
  when: stated("auto_gear") and not servo_motor and poles == 2
  note: >
    This motor has 2 poles, and turns the gear unit twice as fast as the 1400 rpm of its ratings. To get a usual gearmotor,
    choose poles: 4
  source: {document: own}

auto_servo_unit:
  title: The solver puts a servomotor on no gear unit that is made for far larger motors
  when: stated("auto_gear") and servo_motor and known(fit_low) and known(M_0)
  require: M_N(motor=frame_motor(iec_frame=fit_low)) <= 3 * rough(M_0)
  margin: no
  message: "{gear_unit} is made for far larger motors than {motor}, so the solver does not pick it; name the unit to take it"
  source: {document: own}
