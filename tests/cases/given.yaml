# Figures that a request gives or leaves out, held against the catalog. CMP71M has 9.4 Nm, and 4.57 kgcm2 with BP1.
shared:
  - &bare {axis: horizontal, load_torque: 1, load_inertia: 0.005, output_speed: 1440, signal_time: 0}
  - &slow {<<: *bare, load_torque: 10, load_inertia: 0.5, output_speed: 100, efficiency: 1}
  - &hoist {machine: hoist, mass: 50, drum_diameter: 0.2, speed: 1, max_deceleration: 200}
  - &k {type: K, ratio: 10, efficiency: 0.96, inertia: 0}
  - &bp1 {motor: CMP71M, brake: BP1, braking_torque: 14}
  - &mains {motor: DRN80M4, brake: BE1, braking_torque: 10, control: BGE, cutoff: ac_dc, operation: mains}

an inertia near the catalog's is believed:
  request: {motor_inertia: 5 kgcm2, application: *bare, choose: *bp1}
  rules: {given_inertia: valid}
  values: {inertia: 0.0005}

a tenth of the catalog's inertia is not used:
  request: {motor_inertia: 0.457 kgcm2, application: *bare, choose: *bp1}
  rules: {given_inertia: unverified}
  values: {inertia: 0.000457}

an inertia in kgcm2 without its unit is doubted:
  request: {motor_inertia: 4.57, application: *bare, choose: *bp1}
  rules: {given_inertia: unverified}

a torque near the catalog's is believed:
  request: {motor_torque: 9.5, application: *bare, choose: *bp1}
  rules: {given_torque: valid}

the peak torque as the standstill torque is doubted:
  request: {motor_torque: 30.8, application: *bare, choose: *bp1}
  rules: {given_torque: unverified}

a gear unit may have the inertia of its motor:
  request: {application: *slow, gear: {<<: *k, inertia: 5 kgcm2}, choose: *bp1}
  rules: {given_gear_inertia: valid}

its inertia without the unit is doubted:
  request: {application: *slow, gear: {<<: *k, inertia: 5}, choose: *bp1}
  rules: {given_gear_inertia: unverified}

a worm gear unit may have 90 %:
  request: {application: *slow, gear: {<<: *k, type: S, efficiency: 0.9}, choose: *bp1}
  rules: {given_efficiency: valid}

it has no 99 %:
  request: {application: *slow, gear: {<<: *k, type: S, efficiency: 0.99}, choose: *bp1}
  rules: {given_efficiency: unverified}

K37 is built with a ratio of about 11:
  request: {application: *slow, gear: {<<: *k, size: 37, ratio: 11}, choose: *bp1}
  rules: {given_ratio: valid}

K37 is not built with a ratio of 2:
  request: {application: *slow, gear: {<<: *k, size: 37, ratio: 2}, choose: *bp1}
  rules: {given_ratio: unverified}

K37 is rated 200 Nm:
  request: {application: *slow, gear: {<<: *k, size: 37, max_torque: 200}, choose: *bp1}
  rules: {given_gear_torque: valid}
  values: {permitted_output_torque: 340}

2000 Nm on K37 are not used:
  request: {application: *slow, gear: {<<: *k, size: 37, max_torque: 2000}, choose: *bp1}
  rules: {given_gear_torque: provisional}
  values: {permitted_output_torque: 340}

K37 takes 5 kN:
  request: {application: *slow, gear: {<<: *k, size: 37, overhung_load: 5 kN}, choose: *bp1}
  rules: {given_gear_force: valid}

K37 takes no 50 kN:
  request: {application: *slow, gear: {<<: *k, size: 37, overhung_load: 50 kN}, choose: *bp1}
  rules: {given_gear_force: provisional}

a working brake may take 1.3 times the 10400 J of an emergency stop:
  request: {application: {<<: *bare, permitted_work: 13500}, choose: *mains}
  rules: {given_work: valid}
  values: {permitted_work: 13500}

more work is not used:
  request: {application: {<<: *bare, permitted_work: 13550}, choose: *mains}
  rules: {given_work: provisional}
  values: {permitted_work: 10400}

the published 8200 starts are believed:
  request: {application: {<<: *bare, Z_0: 8200}, choose: *mains}
  rules: {given_starts: valid}

ten times as many are not:
  request: {application: {<<: *bare, Z_0: 82000}, choose: *mains}
  rules: {given_starts: provisional}

the published inrush current is believed:
  request:
    application: *bare
    cable: {length: 10, cross_section: 1.5, inrush_current: 0.52}
    choose: {<<: *mains, voltage: AC400}
  rules: {given_current: valid}

the holding current as the inrush current is not:
  request:
    application: *bare
    cable: {length: 10, cross_section: 1.5, inrush_current: 0.13}
    choose: {<<: *mains, voltage: AC400}
  rules: {given_current: provisional}

half the motor's torque needs no efficiency:
  request: {application: {<<: *bare, load_torque: 4.69}, choose: *bp1}
  rules: {efficiency_left_out: valid}

a heavier load does:
  request: {application: {<<: *bare, load_torque: 4.71}, choose: *bp1}
  rules: {efficiency_left_out: provisional}

the deceleration of a hoist is checked with its empty mass:
  request: {application: {<<: *hoist, empty_mass: 10}, gear: *k, choose: *bp1}
  rules: {empty_hoist_left_out: valid}

without an empty mass it rests on an assumption:
  request: {application: *hoist, gear: *k, choose: *bp1}
  rules: {empty_hoist_left_out: provisional}

a gear unit of 90 % needs no type:
  request: {application: *slow, gear: {ratio: 10, efficiency: 0.9}, choose: *bp1}
  rules: {gear_type_left_out: valid}

one of 70 % may be a worm gear unit:
  request: {application: *slow, gear: {ratio: 10, efficiency: 0.7}, choose: *bp1}
  rules: {gear_type_left_out: provisional}

three times the published inertia may hold a coupling:
  request: {motor_inertia: 13.7 kgcm2, application: *bare, choose: *bp1}
  rules: {given_inertia_high: valid}

ten times the published inertia is a likely slip:
  request: {motor_inertia: 45.7 kgcm2, application: *bare, choose: *bp1}
  rules: {given_inertia_high: provisional}

a flywheel fan may have five times the motor's inertia:
  request: {flywheel_inertia: 130 kgcm2, application: *bare, choose: {<<: *mains, flywheel: yes}}
  rules: {given_flywheel: valid}

its inertia in kgcm2 without the unit is doubted:
  request: {flywheel_inertia: 130, application: *bare, choose: {<<: *mains, flywheel: yes}}
  rules: {given_flywheel: unverified}

a bevel gear unit may have 85 %:
  request: {application: *slow, gear: {<<: *k, efficiency: 0.85}, choose: *bp1}
  rules: {given_low_efficiency: valid}

it has no 60 %:
  request: {application: *slow, gear: {<<: *k, efficiency: 0.6}, choose: *bp1}
  rules: {given_low_efficiency: provisional}

a sliding screw may have 20 %:
  request: {application: {<<: *bare, efficiency: 0.2}, choose: *bp1}
  rules: {given_machine_efficiency: valid}

no machine has 0.9 %:
  request: {application: {<<: *bare, efficiency: 0.9 %}, choose: *bp1}
  rules: {given_machine_efficiency: provisional}

a Neri brake of 16 Nm may take 5 kJ:
  request: {application: {<<: *bare, permitted_work: 5 kJ}, choose: {motor: NERI90, brake: DC}}
  rules: {given_neri_work: valid}

it takes no 5000 kJ:
  request: {application: {<<: *bare, permitted_work: 5000 kJ}, choose: {motor: NERI90, brake: DC}}
  rules: {given_neri_work: provisional}

# The motor has 26.2 of 26.2 + 500 kgcm2, which is 0.05.
a starting factor near the motor's share of the inertia is believed:
  request: {application: {<<: *bare, load_inertia: 0.05, starts_per_hour: 60, K_J: 0.06}, choose: *mains}
  rules: {given_inertia_factor: valid}

ten times that share is doubted:
  request: {application: {<<: *bare, load_inertia: 0.05, starts_per_hour: 60, K_J: 0.5}, choose: *mains}
  rules: {given_inertia_factor: provisional}

a deceleration near its limit needs the efficiency:
  request: {application: {<<: *bare, load_speed: 1, max_deceleration: 30}, choose: *bp1}
  rules: {deceleration: valid, efficiency_left_out: provisional}

a service factor near its limit needs the efficiency:
  request:
    application: {<<: *bare, load_torque: 40, load_inertia: 0.01, output_speed: 100}
    gear: {<<: *k, max_torque: 200, service_factor: 4}
    choose: *bp1
  rules: {gear_service_factor: valid, efficiency_left_out: provisional}

W37 may take the frames of W49:
  request: {choose: {motor: DRN100L4, brake: BE5, gear_type: W, gear_size: 37}}
  rules: {gear_frame_unlisted: valid}

we know of no W37 on frame 160:
  request: {choose: {motor: DRN160M4, brake: BE20, gear_type: W, gear_size: 37}}
  rules: {gear_frame_unlisted: unverified}
