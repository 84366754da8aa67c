# Figures that a request may leave out, but that could change its verdict. The defaults of a machine are in machines.yaml.
file: {source: {document: own}}

M_L_limit:
  title: Highest static load at the motor shaft that the checks allow upward
  unit: Nm
  value: >
    min(M_steady, first(M_gear_static / (i * eta_G), never),
        (min(M_4, M_1 / f_Ad) if axis == "vertical" else M_4) if edition == 2015 else never)

use_of_limits:
  title: Highest share of a limit that a less efficient machine would use more of
  unit: "1"
  value: >
    max(M_L / M_L_limit, first(a_Bmax / a_limit, 0), first(f_B_needed * M_needed / M_rated, 0),
        first(F_static / first(F_rated, F_emergency_given), 0) if known(d_0) else 0)

M_out_lossy: {title: Torque on the gear unit when braking a machine of half the efficiency, unit: Nm, value: M_out + 1.5 * M_a}

efficiency_left_out:
  title: The load is light enough for a machine of any efficiency
  when: not stated(eta_L) and machine == "none" and not down
  require: >
    known(unknown if stated("motion") or use_of_limits > 0.5 or first(M_out_lossy / M_gear_limit, 0) > 1
          or first((M_out_lossy * 2 / d_0 * f_Z + F_extra) / F_gear_limit, 0) > 1 else 1)
  otherwise: provisional
  message: Efficiency of the machine is assumed to be 1, and a lower one could overload the drive; give application.efficiency

empty_hoist_left_out:
  title: The deceleration of the hoist is checked without its load too
  when: machine == "hoist" and known(a_limit)
  require: stated("empty_case") or highest(J_La) > -highest(-J_La)
  otherwise: provisional
  message: It is assumed that the hoist always carries its full load. With less it stops harder; give application.empty_mass

gear_type_left_out:
  title: A gear unit of low efficiency is known to be a worm gear or not
  when: gear_class == "third_party" and not stated(gear_type) and known(M_La)
  require: rough(eta_G) >= 0.9
  margin: no
  otherwise: provisional
  message: It is assumed that the gear unit is no worm gear, although its efficiency is low; give gear.type
