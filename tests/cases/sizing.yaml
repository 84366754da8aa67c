# Motor and gear unit over a motion, and a motor on the mains. CMP71M has 9.4 and 30.8 Nm, and 4.57 kgcm2 with BP1.
shared:
  - &level {axis: horizontal, load_torque: 0, load_inertia: 0.005, output_speed: 1000, efficiency: 1, signal_time: 0}
  - &slow {<<: *level, load_torque: 40, load_inertia: 0.5, output_speed: 100}
  - &long {acceleration_time: 1, move_time: 10}
  - &k {type: K, ratio: 10, efficiency: 1, inertia: 0, emergency_torque: 600}
  - &bp1 {motor: CMP71M, brake: BP1, braking_torque: 14}
  - &be1 {motor: DRN80M4, brake: BE1, braking_torque: 10}
  - &mains {<<: *be1, operation: mains}

a servomotor just gives the peak:
  request: {application: *level, motion: {acceleration_time: 0.0186}, choose: *bp1}
  rules: {motor_peak_torque: valid}
  values: {motor_peak_torque: 30.723}

a servomotor does not give a higher peak:
  request: {application: *level, motion: {acceleration_time: 0.0185}, choose: *bp1}
  rules: {motor_peak_torque: invalid}

with an acceleration alone the heating is skipped:
  request: {application: *level, motion: {acceleration_time: 1}, choose: *bp1}
  rules: {motor_peak_torque: valid, motor_rms_torque: skipped}

# 76.2 kgcm2 to 104.72 rad/s with 7.425 Nm take 0.10747 s.
an AC motor gives 150 % on its inverter:
  request: {application: *level, motion: {acceleration_time: 0.1077}, choose: *be1}
  rules: {motor_peak_torque: valid}

an AC motor gives no more:
  request: {application: *level, motion: {acceleration_time: 0.1072}, choose: *be1}
  rules: {motor_peak_torque: invalid}

# At 1.5 times its rated speed it has 4.95 Nm left, and 226.19 rad/s take 0.3482 s.
in field weakening the peak falls with the speed:
  request: {application: {<<: *level, output_speed: 2160}, motion: {acceleration_time: 0.349}, choose: *be1}
  rules: {motor_peak_torque: valid}

in field weakening a higher peak fails:
  request: {application: {<<: *level, output_speed: 2160}, motion: {acceleration_time: 0.347}, choose: *be1}
  rules: {motor_peak_torque: invalid}

the rms torque is just within the standstill torque:
  request: {application: {<<: *level, load_torque: 9.39}, motion: *long, choose: *bp1}
  rules: {motor_rms_torque: valid}
  values: {motor_rms_torque: 9.3935, mean_speed: 900}

the rms torque is just above it:
  request: {application: {<<: *level, load_torque: 9.4}, motion: *long, choose: *bp1}
  rules: {motor_rms_torque: invalid}

at a mean 900 rpm 85 % of the torque are safe:
  request: {application: {<<: *level, load_torque: 7.98}, motion: *long, choose: *bp1}
  rules: {motor_derating: valid}

more lies inside the uncertainty of the derating:
  request: {application: {<<: *level, load_torque: 7.99}, motion: *long, choose: *bp1}
  rules: {motor_derating: provisional}

the load has 15 times the inertia of the motor:
  request: {application: {<<: *level, load_inertia: 0.00685}, motion: *long, choose: *bp1}
  rules: {motor_inertia_ratio: valid}
  values: {inertia_ratio: 14.989}

the load has more inertia:
  request: {application: {<<: *level, load_inertia: 0.00686}, motion: *long, choose: *bp1}
  rules: {motor_inertia_ratio: invalid}

the gear unit just takes the peak:
  request: {application: *slow, gear: {<<: *k, max_torque: 92.5}, motion: {acceleration_time: 0.1}, choose: *bp1}
  rules: {gear_peak_torque: valid}
  values: {output_peak_torque: 92.36}

the gear unit does not take the peak:
  request: {application: *slow, gear: {<<: *k, max_torque: 92.2}, motion: {acceleration_time: 0.1}, choose: *bp1}
  rules: {gear_peak_torque: invalid}

the service factor on the static load is just kept:
  request: {application: *slow, gear: {<<: *k, max_torque: 100, service_factor: 2.49}, choose: *bp1}
  rules: {gear_service_factor: valid}

the service factor on the static load is missed:
  request: {application: *slow, gear: {<<: *k, max_torque: 100, service_factor: 2.51}, choose: *bp1}
  rules: {gear_service_factor: invalid}

with a motion the service factor is on the peak:
  request:
    application: *slow
    gear: {<<: *k, max_torque: 100, service_factor: 1.08}
    motion: {acceleration_time: 0.1}
    choose: *bp1
  rules: {gear_service_factor: valid}

the service factor on the peak is missed:
  request:
    application: *slow
    gear: {<<: *k, max_torque: 100, service_factor: 1.09}
    motion: {acceleration_time: 0.1}
    choose: *bp1
  rules: {gear_service_factor: invalid}

the solver picks a ratio that runs the motor near its rated speed:
  request: {application: {<<: *slow, output_speed: 70}, gear: {type: K}, choose: *be1}
  rules: {useful_speed: valid}

it picks none that lets the motor crawl:
  request: {application: {<<: *slow, output_speed: 3}, gear: {type: K}, choose: *be1}
  rules: {useful_speed: invalid}

144 rpm on the mains lie within 3 % of 140:
  request: {application: {<<: *slow, output_speed: 140, speed_tolerance: 3 %}, gear: *k, choose: *mains}
  rules: {mains_output_speed: valid}
  values: {output_speed: 144}

they lie outside 3 % of 139.7:
  request: {application: {<<: *slow, output_speed: 139.7, speed_tolerance: 3 %}, gear: *k, choose: *mains}
  rules: {mains_output_speed: invalid}

on 60 Hz the speeds are a fifth higher:
  request:
    application: {<<: *slow, output_speed: 172, speed_tolerance: 1 %, mains_frequency: 60}
    gear: *k
    choose: *mains
  rules: {mains_output_speed: valid}
  values: {output_speed: 172.8}

a Neri frame runs at the speed of six poles:
  request: {application: {<<: *level, output_speed: 940}, choose: {motor: NERI90, brake: DC, operation: mains}}
  rules: {mains_has_such_poles: valid}

no poles give 2200 rpm:
  request: {application: {<<: *level, output_speed: 2200}, choose: {motor: NERI90, brake: DC, operation: mains}}
  rules: {mains_has_such_poles: unverified}

DRN112M2 starts 0.81 × 1.3 × 13 Nm:
  request:
    application: {<<: *level, output_speed: 2948, load_torque: 13.68}
    choose: {motor: DRN112M2, brake: BE5, operation: mains}
  rules: {mains_start: valid}

DRN112M2 starts no more:
  request:
    application: {<<: *level, output_speed: 2948, load_torque: 13.7}
    choose: {motor: DRN112M2, brake: BE5, operation: mains}
  rules: {mains_start: invalid}

K37 takes up to frame 90, and one more is not refused:
  request: {choose: {motor: DRN100L4, brake: BE5, gear_type: K, gear_size: 37}}
  rules: {gear_frame: valid}

K37 does not take two frames more:
  request: {choose: {motor: DRN112M4, brake: BE5, gear_type: K, gear_size: 37}}
  rules: {gear_frame: invalid}

frame 90 is known to fit K37:
  request: {choose: {motor: DRN90L4, brake: BE5, gear_type: K, gear_size: 37}}
  rules: {gear_frame_above: valid}

frame 100 is assumed to fit K37:
  request: {choose: {motor: DRN100L4, brake: BE5, gear_type: K, gear_size: 37}}
  rules: {gear_frame_above: provisional}

K37 takes a servomotor of up to three times 9.8 Nm:
  request: {choose: {motor: CMP100S, brake: BP5, gear_type: K, gear_size: 37}}
  rules: {gear_servo_size: valid}

a stronger servomotor on K37 is unverified:
  request: {choose: {motor: CMP100M, brake: BP5, gear_type: K, gear_size: 37}}
  rules: {gear_servo_size: unverified}

the solver offers K37 with the ratio 83.69 for frame 80:
  request: {application: *slow, gear: {type: K37, ratio: 83..84}, choose: *be1}
  rules: {gear_offered: valid}

it does not offer the ratio 97.81, which ends at frame 71:
  request: {application: *slow, gear: {type: K37, ratio: 97..98}, choose: *be1}
  rules: {gear_offered: invalid}
