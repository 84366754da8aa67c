# Currents (servo 8.10, BE 6.1), the ratings of the controls (servo 8.11) and the brake cable (2015 catalog, 8.8, 8.9).
shared:
  - &bp1 {motor: CMP71M, brake: BP1, braking_torque: 14, control: direct}
  - &by14 {motor: CMP112M, brake: BY14, braking_torque: 100}
  - &be2 {motor: DRN90S4, brake: BE2, braking_torque: 14, voltage: AC230, control: BME1.5}

a BP brake has no inrush:
  request: {choose: *bp1}
  rules: {cable_voltage: skipped}
  values: {holding_current: 0.82, inrush_current: 0.82, coil_power: 19.5}

BY14 at 400 V rushes in with 6.1 times its holding current:
  request: {choose: {<<: *by14, voltage: AC400, control: BME1.5}}
  status: valid
  rules: {control_voltage: valid, control_current_rating: valid}
  values: {holding_current: 0.39, inrush_current: 2.379}

a 3 A rectifier does not cover 400 V:
  request: {choose: {<<: *by14, voltage: AC400, control: BME3}}
  rules: {control_voltage: invalid}

a BST must match the voltage of the coil:
  request: {choose: {<<: *by14, voltage: AC400, control: BST1.2S-230V-00}}
  rules: {control_voltage: invalid}

a 1.5 A rectifier does not carry 1.54 A:
  request: {choose: {<<: *by14, voltage: AC110, control: BME1.5}}
  rules: {control_current_rating: invalid}

a 1.5 A rectifier carries the 1.5 A of BE62 at 208 V:
  request: {choose: {motor: DRN250M4, brake: BE62, voltage: AC208, control: BME1.5}}
  rules: {control_current_rating: valid}

a BST feeds the 120 W of BE30:
  request: {choose: {motor: DRN180M4, brake: BE30, voltage: AC400, control: BST0.7S-400V-00}}
  rules: {control_power: valid}

a BST does not feed the 195 W of BE62:
  request: {choose: {motor: DRN250M4, brake: BE62, voltage: AC400, control: BST0.7S-400V-00}}
  rules: {control_power: invalid}

BE2 with high-speed excitation rushes in fourfold:
  request: {choose: *be2}
  values: {holding_current: 0.3, inrush_current: 1.2, coil_power: 41}

BE2 with BG has no inrush:
  request: {choose: {<<: *be2, control: BG}}
  values: {inrush_current: 0.3}
  notes: [unrated_control]

BE2 for +100 °C has 63 % of its power:
  request: {choose: {<<: *be2, ambient: 100}}
  values: {holding_current: 0.189, coil_power: 25.83}

a 24 V cable loses just under 10 %:
  request: {cable: {length: 82.05, cross_section: 1}, choose: *bp1}
  rules: {cable_voltage: valid}
  values: {cable_voltage_drop: 2.3952}

a 24 V cable loses just over 10 %:
  request: {cable: {length: 82.38, cross_section: 1}, choose: *bp1}
  rules: {cable_voltage: invalid}
  values: {cable_voltage_drop: 2.4048}

the cable is just enough for the inrush current:
  request: {cable: {length: 15.76, cross_section: 4}, choose: {<<: *by14, voltage: DC24, control: BMV}}
  rules: {cable_voltage: valid}
  notes: [cable_terminals]

the cable is too long for the inrush current:
  request: {cable: {length: 15.82, cross_section: 4}, choose: {<<: *by14, voltage: DC24, control: BMV}}
  rules: {cable_voltage: invalid}
  notes: [cable_terminals]

the cable is just enough for the inrush current of 2015:
  request: {edition: 2015, cable: {length: 18.48, cross_section: 4}, choose: {<<: *by14, voltage: DC24, control: BMV}}
  rules: {cable_voltage: valid}

the cable is too long for the inrush current of 2015:
  request: {edition: 2015, cable: {length: 18.56, cross_section: 4}, choose: {<<: *by14, voltage: DC24, control: BMV}}
  rules: {cable_voltage: invalid}

the inverter feeds a brake over less than 25 m:
  request: {cable: {length: 24.9}, choose: {<<: *bp1, control: inverter}}
  rules: {inverter_cable: valid}

the inverter does not feed a brake over 25 m:
  request: {cable: {length: 25}, choose: {<<: *bp1, control: inverter}}
  rules: {inverter_cable: invalid}

without a length the 25 m limit is skipped:
  request: {choose: {<<: *bp1, control: inverter}}
  status: valid
  rules: {inverter_cable: skipped}

a cable with room for 25 % more current suits a cold coil:
  request: {cable: {length: 65.6, cross_section: 1}, choose: {<<: *bp1, ambient_min: 0}}
  status: valid
  rules: {cable_voltage: valid, cold_cable_voltage: valid}

a cable without that room is unverified in the cold:
  request: {cable: {length: 65.9, cross_section: 1}, choose: {<<: *bp1, ambient_min: 0}}
  status: unverified
  rules: {cable_voltage: valid, cold_cable_voltage: unverified}

at +20 °C that cable passes with a note:
  request: {cable: {length: 65.9, cross_section: 1}, choose: *bp1}
  status: valid
  notes: [cold_coil]

the current of BE5 at DC 24 V is estimated from its 50 W:
  request: {cable: {length: 5, cross_section: 2.5}, choose: {motor: DRN90S4, brake: BE5, voltage: DC24, control: BMV}}
  rules: {cable_voltage: provisional}
  values: {holding_current: 2.0833, inrush_current: 12.292}

the inrush current of Neri's AC brake is not published:
  request: {cable: {length: 5, cross_section: 1.5}, choose: {motor: NERI90, brake: AC, voltage: AC400}}
  rules: {cable_voltage: unverified}
  values: {holding_current: 0.16, inrush_current: null}

the current of Neri's DC brake behind its rectifier is not published:
  request: {cable: {length: 5, cross_section: 1.5}, choose: {motor: NERI90, brake: DC, voltage: AC230}}
  rules: {cable_voltage: unverified}

a given inrush current settles the cable:
  request:
    cable: {length: 50, cross_section: 1, inrush_current: 2}
    choose: {motor: NERI90, brake: AC, voltage: AC400}
  rules: {cable_voltage: valid}
  values: {cable_voltage_drop: 3.56}

below +100 °C a hot BE2 counts with the higher current of the first reduction:
  request: {choose: {<<: *be2, ambient: 90}}
  values: {holding_current: 0.237}
