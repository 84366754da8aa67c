# The machine templates against textbook mechanics, seen through a motor alone or a gear unit without losses.
shared:
  - &hoist {machine: hoist, mass: 100, drum_diameter: 0.2, speed: 1}
  - &cart {machine: travel_drive, mass: 500, wheel_diameter: 0.2, speed: 1, friction: 0.02}
  - &belt {machine: conveyor, mass: 200, belt_mass: 50, drum_diameter: 0.2, speed: 1, friction: 0.3, drum_inertia: 0.1}
  - &gear {type: K, ratio: 25, efficiency: 1, inertia: 0, emergency_torque: 2000}
  - &bp1 {motor: CMP71M, brake: BP1, braking_torque: 14}

a hoist:
  request: {application: {<<: *hoist, efficiency: 1, drum_inertia: 0}, gear: *gear, choose: *bp1}
  status: valid
  values: {motor_load_torque: 3.924, total_inertia: 0.002057, motor_speed: 2387.3}

a hoist with two falls and a heavy drum:
  request: {application: {<<: *hoist, reeving: 2, drum_inertia: 0.1}, gear: *gear, choose: *bp1}
  values: {motor_load_torque: 1.962, total_inertia: 0.001017, motor_speed: 4774.6}

a further transmission turns the output shaft faster than the drum:
  request: {application: {<<: *hoist, additional_ratio: 2, drum_inertia: 0.1}, gear: *gear, choose: *bp1}
  values: {motor_load_torque: 1.962, total_inertia: 0.000897, motor_speed: 4774.6}

a counterweighted hoist is heaviest full and pulls hardest empty:
  request: {application: {<<: *hoist, mass: 300, empty_mass: 100, counterweight: 250}, gear: *gear, choose: *bp1}
  rules: {stopping_torque: invalid}
  values: {motor_load_torque: 5.886, total_inertia: 0.009257, motor_speed: 2387.3}

a level travel drive may cut off slowly:
  request: {motor_inertia: 0.000457, application: *cart, gear: *gear, choose: {motor: CMPZ71M, brake: BY2, cutoff: ac}}
  rules: {fast_cutoff: valid}
  values: {motor_load_torque: 0.3924, total_inertia: 0.008457, motor_speed: 2387.3}

an incline makes a travel drive a hoist:
  request:
    motor_inertia: 0.000457
    application: {<<: *cart, incline: 10, friction: 0}
    gear: *gear
    choose: {motor: CMPZ71M, brake: BY2, cutoff: ac}
  rules: {fast_cutoff: invalid}
  values: {motor_load_torque: 3.407, total_inertia: 0.008457, motor_speed: 2387.3}

wind makes a travel drive a hoist:
  request: {application: {<<: *cart, outside_force: 1200, friction: 0}, gear: *gear, choose: *bp1}
  rules: {stopping_torque: invalid}
  values: {motor_load_torque: 4.8, total_inertia: 0.008457, motor_speed: 2387.3}

a level conveyor:
  request: {application: *belt, gear: *gear, choose: *bp1}
  values: {motor_load_torque: 2.943, total_inertia: 0.004617, motor_speed: 2387.3}

an inclined conveyor lifts its goods but not its belt:
  request: {application: {<<: *belt, incline: 20, friction: 0}, gear: *gear, choose: *bp1}
  values: {motor_load_torque: 2.6842, total_inertia: 0.004617, motor_speed: 2387.3}

a motor too weak for a level conveyor:
  request: {application: {<<: *belt, mass: 800}, gear: *gear, choose: *bp1}
  rules: {motor_load: invalid}

that motor is no stronger on a slight incline:
  request: {application: {<<: *belt, mass: 800, incline: 1}, gear: *gear, choose: *bp1}
  rules: {motor_load: invalid}
  values: {motor_load_torque: 10.553, total_inertia: 0.014217, motor_speed: 2387.3}

a rotary table with workpieces:
  request:
    application: {machine: rotary_table, table_mass: 80, table_diameter: 1, table_speed: 30, mass: 20, load_radius: 0.4,
      friction_torque: 15}
    gear: *gear
    choose: *bp1
  values: {motor_load_torque: 0.6, total_inertia: 0.021577, motor_speed: 750}

an upright spindle:
  request:
    application: {machine: spindle, mass: 150, pitch: 10 mm, speed: 0.25, incline: 90, spindle_inertia: 5 kgcm2}
    choose: *bp1
  values: {motor_load_torque: 2.342, total_inertia: 0.001337, motor_speed: 1500}

a level spindle:
  request:
    application: {machine: spindle, mass: 150, pitch: 10 mm, speed: 0.25, incline: 0, friction: 0.1}
    choose: *bp1
  values: {motor_load_torque: 0.2342, total_inertia: 0.00083695, motor_speed: 1500}

friction is not relied on to hold a conveyor on a steep incline:
  request: {application: {<<: *belt, mass: 350, incline: 20, efficiency: 1}, gear: *gear, choose: *bp1}
  rules: {motor_load: valid, stopping_torque: invalid}
  values: {motor_load_torque: 9.1222}

nor does friction pull the conveyor down:
  request: {application: {<<: *belt, mass: 340, incline: 20, efficiency: 1}, gear: *gear, choose: *bp1}
  rules: {stopping_torque: valid}

a travel drive climbs against its friction:
  request: {application: {<<: *cart, incline: 10}, gear: *gear, choose: *bp1}
  values: {motor_load_torque: 3.7934}
