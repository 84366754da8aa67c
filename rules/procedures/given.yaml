# The user's figures, held against what we know. The allowances are our own.
# `rough` takes an estimate without its doubt, as these limits allow for its error.
file: {source: {document: own}}

J_catalog: {title: Inertia of the brakemotor in our catalog, unit: kgm2, value: "first(J_bmot, J_mot + J_brake)"}
M_catalog: {title: Continuous torque of the motor in our catalog, unit: Nm, value: M_0 if servo_motor else M_N}

J_least:
  title: Least inertia that this brakemotor can have
  unit: kgm2
  value: first(rough(0.75 * J_catalog if not assumed(J_catalog) else 0.1 * J_catalog if assumed(J_mot) else 0.75 * J_mot), 0)

J_most: {title: Most inertia that this brakemotor can have, unit: kgm2, value: "first(20 * rough(J_catalog), never)"}

given_inertia:
  title: The given inertia suits the motor
  when: known(J_given)
  require: J_least <= J_given <= J_most
  otherwise: unverified
  message: motor_inertia is {J_given} kgm2, but for {motor} with {brake} we expect {J_least} to {J_most} kgm2; check the figure and its unit

given_inertia_high:
  title: The given inertia is near the published one
  when: known(J_given) and known(J_catalog) and not assumed(J_catalog) and flywheel == "no"
  require: not 4 * J_catalog < J_given <= J_most
  otherwise: provisional
  message: >
    motor_inertia is {J_given} kgm2, over four times the {J_catalog} kgm2 that are published for {motor} with {brake}.
    It is assumed to include other parts on the motor shaft; check the figure and its unit

given_flywheel:
  title: The given inertia of the flywheel fan suits the motor
  when: known(J_Z) and flywheel == "yes" and known(J_catalog)
  require: J_Z <= 50 * rough(J_catalog)
  margin: no
  otherwise: unverified
  message: flywheel_inertia is {J_Z} kgm2, and we expect at most 50 times the inertia of {motor}; check the figure and its unit

M_n_most:
  title: Most continuous torque that this motor can have with any cooling
  unit: Nm
  value: first(rough(M_catalog) * (3 if assumed(M_catalog) else 1.6), never)

M_n_expected:
  title: Most continuous torque that this motor can have as it is cooled
  unit: Nm
  value: >
    M_n_most if assumed(M_catalog) or not known(M_catalog) or fan in ["V", "VE", "VR"] or motor in ["DRN132S2", "DRN132S6"]
    else 1.1 * M_catalog

given_torque:
  title: The given torque suits the motor
  when: known(M_given)
  require: M_given <= M_n_expected
  margin: no
  otherwise: unverified
  message: motor_torque is {M_given} Nm, but for {motor} we expect at most {M_n_expected} Nm; check the figure and its unit

given_gear_inertia:
  title: The given inertia of the gear unit suits the motor
  when: geared and stated(J_gear)
  require: J_gear <= 100 * rough(J_M)
  margin: no
  otherwise: unverified
  message: gear.inertia is {J_gear} kgm2, and we expect at most 100 times the motor's {J_M} kgm2; check the figure and its unit

given_efficiency:
  title: The given efficiency suits a worm gear unit
  when: gear_class == "S" and known(eta_given)
  require: eta_given <= 0.95
  margin: no
  otherwise: unverified
  message: gear.efficiency is {eta_given}, but of a helical-worm gear unit we expect at most 0.95

given_low_efficiency:
  title: The given efficiency suits a gear unit without a worm
  when: gear_class in ["R", "RX", "F", "K"] and compound_gear == "no" and known(eta_given)
  require: eta_given >= 0.7
  margin: no
  otherwise: provisional
  message: >
    gear.efficiency is {eta_given}, but of a {gear_class} unit we expect 0.7 to 1. Losses help the brake to hold a load,
    so check the figure

given_machine_efficiency:
  title: The given efficiency suits a machine
  when: stated(eta_L) and eta_L < 0.1
  require: "False"
  otherwise: provisional
  message: application.efficiency is {eta_L}, and we expect 0.1 to 1. Losses help the brake to hold a load, so check the figure

given_ratio:
  title: The gear unit is built with about this ratio
  when: gear_unit == "none" and compound_gear == "no" and known(i_given) and known(i_low)
  require: 0.9 * i_low <= i_given <= 1.1 * i_high
  otherwise: unverified
  message: gear.ratio is {i_given}, but the catalog's {gear_class} unit of size {gear_size} has ratios from {i_low} to {i_high}. For two units in a row, choose compound_gear

# Ratings of a gear unit. 5 % are allowed for rounding and for other catalogs.
M_gear_most: {title: Highest permitted output torque of such a gear unit, unit: Nm, value: "first(max(M_amax_top, M_amax), M_amax_top, never)"}
F_gear_most: {title: Highest permitted overhung load of such a gear unit, unit: N, value: "first(max(F_Ra_top, F_Ra), F_Ra_top, never)"}
M_stop_most: {title: Highest emergency torque of such a gear unit, unit: Nm, value: 1.7 * M_gear_most}
F_stop_most: {title: Highest emergency overhung load of such a gear unit, unit: N, value: 1.7 * F_gear_most}

M_amax_believed:
  title: Permitted output torque as given
  unit: Nm
  value: M_amax_given if M_amax_given <= 1.05 * M_gear_most else first(M_amax, M_gear_most)

M_emergency_believed:
  title: Permitted emergency stop torque as given
  unit: Nm
  value: M_emergency_given if M_emergency_given <= 1.05 * M_stop_most else 1.7 * first(M_amax, M_gear_most)

M_apk_believed:
  title: Permitted peak torque as given
  unit: Nm
  value: M_apk if M_apk <= 1.05 * M_stop_most else first(M_amax, M_gear_most)

F_Ra_believed:
  title: Permitted overhung load as given
  unit: N
  value: F_Ra_given if F_Ra_given <= 1.05 * F_gear_most else first(F_Ra, F_gear_most)

F_emergency_believed:
  title: Permitted emergency stop overhung load as given
  unit: N
  value: F_emergency_given if F_emergency_given <= 1.05 * F_stop_most else 1.7 * first(F_Ra, F_gear_most)

# `known(unknown if ...)` asks without reading the figures, so one that no other check reads is still named as unused.
given_gear_torque:
  title: The given torque ratings suit the gear unit
  when: known(M_La) and known(M_amax_top) and (known(M_amax_given) or known(M_emergency_given) or known(M_apk))
  require: >
    known(unknown if first(M_amax_given, 0) > 1.05 * M_gear_most
          or max(first(M_emergency_given, 0), first(M_apk, 0)) > 1.05 * M_stop_most else 1)
  otherwise: provisional
  message: >
    A torque rating under gear is more than the catalog has. We expect gear.max_torque up to {M_gear_most} Nm, and
    gear.peak_torque and gear.emergency_torque up to {M_stop_most} Nm, so the catalog's rating is used in its place

given_gear_force:
  title: The given overhung load ratings suit the gear unit
  when: known(M_La) and known(F_Ra_top) and (known(F_Ra_given) or known(F_emergency_given))
  require: known(unknown if first(F_Ra_given, 0) > 1.05 * F_gear_most or first(F_emergency_given, 0) > 1.05 * F_stop_most else 1)
  otherwise: provisional
  message: >
    An overhung load rating under gear is more than the catalog has. We expect gear.overhung_load up to {F_gear_most} N,
    and gear.emergency_overhung_load up to {F_stop_most} N, so the catalog's rating is used in its place

W_most:
  title: Most work per stop that a working brake can have
  unit: J
  value: 1.3 * W_per_n(speed=n_stop)
  reading: In 25926675/EN 4.2.7 a working brake takes at most 1.28 times the work of an emergency stop.

given_work:
  title: The given permitted work suits the brake
  when: procedure == "be_working" and known(W_given)
  require: W_given <= W_most
  margin: no
  otherwise: provisional
  message: application.permitted_work is {W_given} J, but for {brake} at this speed we expect at most {W_most} J, so it is not used

given_neri_work:
  title: The given permitted work suits a brake of this torque
  when: brake_family == "NERI" and known(W_given)
  require: W_given <= 10000 * braking_torque
  margin: no
  otherwise: provisional
  message: application.permitted_work is {W_given} J, and we expect at most 10 kJ for each Nm of braking torque; check the figure and its unit

K_J_most:
  title: Highest starting factor for this inertia
  unit: "1"
  value: 3 * rough(J_M) / (rough(J_M) + J_L + rough(J_G))
  reading: The heat of a start grows with the inertia, so the factor lies near the motor's share of it.

given_inertia_factor:
  title: The given starting factor suits the inertia
  when: known(K_J_given) and known(Z) and procedure in ["be_working", "neri"] and J_L == highest(J_L)
  require: K_J_given <= K_J_most
  margin: no
  otherwise: provisional
  message: application.K_J is {K_J_given}, but with this load inertia we expect at most {K_J_most}; read the chart again

Z_0_most:
  title: Highest no-load starting frequency that this motor can have
  unit: 1/h
  value: first(1.1 * first(Z_0_published, Z_0_BGE), 8 * rough(c_Z0_BGE * m_mot / J_rotor), never)

given_starts:
  title: The given no-load starting frequency suits the motor
  when: procedure == "be_working" and known(Z_0_given)
  require: Z_0_given <= Z_0_most
  margin: no
  otherwise: provisional
  message: application.Z_0 is {Z_0_given} per hour, but for {motor} with {brake} and {control} we expect at most {Z_0_most}, so it is not used

I_B_least: {title: Least inrush current that this coil can have, unit: A, value: "first(0.6 * rough(I_start), 0)"}
I_B_believed: {title: Inrush current as given, unit: A, value: I_B_given if I_B_given >= I_B_least else unknown}

given_current:
  title: The given inrush current suits the brake
  when: known(I_B_given)
  require: I_B_given >= I_B_least
  margin: no
  otherwise: provisional
  message: cable.inrush_current is {I_B_given} A, but for {brake} at {voltage} we expect at least {I_B_least} A, so it is not used
