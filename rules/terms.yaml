# Words that the other rule files use.
file: {source: {document: own}}

servo_motor: {title: A servomotor, value: motor_line == "servo"}
servo_brake: {title: A servo brake, value: 'brake_family not in ["BE", "NERI"]'}
magnet_brake: {title: A permanent-magnet brake, value: 'brake_family in ["BK", "BKB"]'}
ex: {title: An Ex design, value: 'design in ["ex", "ex_safety"]'}
safety: {title: A safety brake, value: 'design in ["safety", "ex_safety"]'}
geared: {title: With a gear unit, value: gear_class != "none"}
coldest: {title: Lowest ambient temperature, unit: °C, value: "min(ambient, ambient_min)"}
usual_ambient: {title: Ambient temperature from -20 to +40 °C, value: coldest >= -20 and ambient <= 40}

procedure:
  title: Procedure of the manuals
  value: >
    ("servo_2015" if edition == 2015 else "servo") if servo_brake
    else "neri" if brake_family == "NERI"
    else "be_working" if duty == "working"
    else "be_ex" if ex
    else "be_holding"

f_own: {title: Your own factor on the static load, unit: "1", value: "first(f_user, 0)"}

# What a request must state for a check to be made. If a figure is then missing, the check is unverified and not skipped.
overhung_asked: {title: What asks for the overhung load, value: "first(d_0, F_extra if F_extra > 0 else unknown)"}
life_asked: {title: What asks for the life in switching cycles, value: "first(N_cycles_given, years, N_cycles)"}
