# What all procedures share: whether the motor can drive the load, load cases, and what lowers a status.
shared:
  - &lift {axis: vertical, load_torque: 2, load_inertia: 0.01, output_speed: 1000, load_speed: 1, signal_time: 0.01}
  - &level {<<: *lift, axis: horizontal, load_torque: 0}
  - &bp1 {motor: CMP71M, brake: BP1, braking_torque: 14}
  - &be1 {motor: DRN80M4, brake: BE1, braking_torque: 10}

CMP71M carries 9.4 Nm, losses included:
  request: {application: {<<: *level, efficiency: 0.8, load_torque: 7.505}, choose: *bp1}
  rules: {motor_load: valid}

CMP71M carries no more:
  request: {application: {<<: *level, efficiency: 0.8, load_torque: 7.535}, choose: *bp1}
  rules: {motor_load: invalid}

DRN80M4 carries 4.95 Nm:
  request: {application: {<<: *level, load_torque: 4.94}, choose: *be1}
  rules: {motor_load: valid}

DRN80M4 carries no more:
  request: {application: {<<: *level, load_torque: 4.96}, choose: *be1}
  rules: {motor_load: invalid}

a motor reaches its speed class:
  request: {application: {<<: *level, output_speed: 3000}, choose: {<<: *bp1, speed_class: 3000}}
  rules: {motor_speed: valid}

a motor does not pass its speed class:
  request: {application: {<<: *level, output_speed: 3001}, choose: {<<: *bp1, speed_class: 3000}}
  rules: {motor_speed: invalid}

CMP100 reaches 4500 rpm:
  request: {application: {<<: *level, output_speed: 4500}, choose: {motor: CMP100M, brake: BP5}}
  rules: {motor_speed: valid}

CMP100 has no class above 4500 rpm:
  request: {application: {<<: *level, output_speed: 4501}, choose: {motor: CMP100M, brake: BP5}}
  rules: {motor_speed: invalid}

four poles reach 1800 rpm on the mains:
  request: {application: {<<: *level, output_speed: 1800}, choose: {<<: *be1, operation: mains}}
  rules: {mains_speed: valid}

four poles run no faster on the mains:
  request: {application: {<<: *level, output_speed: 1801}, choose: {<<: *be1, operation: mains}}
  rules: {mains_speed: invalid}

a mains motor is calculated near its rated 1440 rpm:
  request: {application: {<<: *level, output_speed: 1369}, choose: {<<: *be1, operation: mains}}
  rules: {mains_runs_faster: valid}

a mains motor is not calculated far below its rated speed:
  request: {application: {<<: *level, output_speed: 1367}, choose: {<<: *be1, operation: mains}}
  rules: {mains_runs_faster: unverified}

four poles reach 3600 rpm at 120 Hz:
  request: {application: {<<: *level, output_speed: 2000, max_output_speed: 3600}, choose: *be1}
  rules: {inverter_speed: valid}
  notes: [field_weakening]

a higher speed between stops is an assumption:
  request: {application: {<<: *level, output_speed: 2000, max_output_speed: 3601}, choose: *be1}
  rules: {inverter_speed: provisional}
  notes: [field_weakening]

a winder lies outside the method:
  request: {application: {<<: *level, machine: winder}, choose: *bp1}
  status: on_request
  rules: {ordinary_machine: on_request}

shaft figures alone lie within the method:
  request: {application: *level, choose: *bp1}
  status: valid
  rules: {ordinary_machine: valid}

an estimated inertia makes the result provisional:
  request: {application: *level, choose: {motor: CMPZ71M, brake: BY2, braking_torque: 10}}
  status: provisional
  rules: {braking_work: provisional}

an assumed signal time makes the stopping distance provisional:
  request:
    application: {axis: horizontal, load_torque: 0, load_inertia: 0.01, output_speed: 1000, load_speed: 1,
      max_stopping_distance: 1}
    choose: *bp1
  rules: {stopping_distance: provisional}

a stopping distance cannot be decided without a load speed:
  request:
    application: {axis: horizontal, load_torque: 0, load_inertia: 0.01, output_speed: 1000, max_stopping_distance: 1}
    choose: *bp1
  status: unverified
  rules: {stopping_distance: unverified}

the figures are the worst of all load cases:
  request: {application: *lift, load_cases: [{load_torque: 4}, {load_inertia: 0.1}], choose: *bp1}
  status: valid
  values: {stop_speed: 1274, braking_work: 880.85, braking_time: 2.9636, stopping_distance: 1.589, deceleration: 22.832}

one failing load case fails the configuration:
  request: {application: *lift, load_cases: [{load_torque: 1}, {load_torque: 4.7}], choose: *bp1}
  status: invalid
  rules: {stopping_torque: invalid}

starts that the method of a BE holding brake does not check are named:
  request:
    application: {axis: horizontal, load_torque: 1, load_inertia: 0.01, output_speed: 1000, starts_per_hour: 100}
    choose: {motor: DRN80M4, brake: BE1}
  notes: [starts_not_checked]

emergency stops that the method of a working brake does not check are named:
  request:
    application: {axis: horizontal, load_torque: 1, load_inertia: 0.01, output_speed: 1440, emergency_stops: 100}
    choose: {motor: DRN80M4, brake: BE1, operation: mains}
  notes: [emergency_stops_not_checked]

an overhung load that the method of 2015 does not check is named:
  request:
    edition: 2015
    application: {axis: horizontal, load_torque: 1, load_inertia: 0.1, output_speed: 100, transmission_diameter: 0.1}
    gear: {type: K, ratio: 12}
    choose: {motor: CMP71M, brake: BP1}
  notes: [overhung_load_not_checked]
