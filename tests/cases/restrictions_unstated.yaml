# A result that needs a fact about the site or a certification is provisional until that is stated.
shared:
  - &full {motor: EDRN90M4, brake: BE2, braking_torque: 20}
  - &be62 {motor: EDRN250M4, brake: BE62, braking_torque: 800}
  - &two_poles {motor: DRN180M2, brake: BE30, braking_torque: 200}
  - &board {motor: NERI90, brake: AC, brake_supply: terminal_board}
  - &bst {motor: DRN80M4, brake: BE1, voltage: AC400, control: BST0.7S-400V-00}

an Ex BE2 of 20 Nm assumes HazLoc-NA:
  request: {choose: *full}
  status: provisional
  rules: {be_hazloc_full_torque: provisional}

an Ex BE5 of 55 Nm assumes HazLoc-NA:
  request: {choose: {motor: EDRN100L4, brake: BE5, braking_torque: 55}}
  status: provisional

an Ex BE2 of 14 Nm assumes nothing:
  request: {choose: {<<: *full, braking_torque: 14}}
  status: valid

a list with ATEX in it does not state HazLoc-NA:
  request: {choose: {<<: *full, ex_category: [3G, CID2]}}
  status: provisional

a list of HazLoc-NA categories does:
  request: {choose: {<<: *full, ex_category: [CID2, CIID2]}}
  status: valid
  rules: {be_hazloc_full_torque: valid}
  notes: [be_hazloc_mains_only]

a HazLoc-NA working brake on an inverter has no 20 Nm:
  request: {choose: {<<: *full, ex_category: CID2, operation: inverter, duty: working}}
  rules: {be2_ex_torque: invalid}

the C-face flange assumes HazLoc-NA:
  request: {choose: {<<: *full, braking_torque: 14, flange: FC}}
  status: provisional
  rules: {be_c_face_hazloc: provisional}

the C-face flange with HazLoc-NA stated:
  request: {choose: {<<: *full, braking_torque: 14, flange: FC, ex_system: HazLoc-NA}}
  status: valid
  rules: {be_c_face_hazloc: valid}

an Ex BE62 assumes dust:
  request: {choose: {<<: *be62, ex_system: ATEX}}
  status: provisional
  rules: {dust_only: provisional}

an Ex servo brake assumes dust:
  request: {choose: {motor: CMPZ71M, brake: BY2, design: ex}}
  status: provisional
  rules: {dust_only: provisional}

an Ex BE62 with dust stated:
  request: {choose: {<<: *be62, ex_category: [3D, 3D-c]}}
  status: valid
  rules: {dust_only: valid}

a plug connector on an Ex servomotor assumes ATEX:
  request: {choose: {motor: CMPZ71M, brake: BY2, ex_atmosphere: dust, connection: SB1}}
  status: provisional
  rules: {by_atex_options: provisional}

a plug connector on an Ex servomotor with ATEX stated:
  request: {choose: {motor: CMPZ71M, brake: BY2, ex_category: 3D, connection: SB1}}
  status: valid
  rules: {by_atex_options: valid}

BE30 on two poles assumes a holding brake:
  request: {choose: *two_poles}
  status: provisional
  rules: {be_two_poles_holding: provisional}

BE30 on two poles with the inverter stated:
  request: {choose: {<<: *two_poles, operation: inverter}}
  status: valid
  rules: {be_two_poles_holding: valid}

a Neri brake on the terminal board assumes the mains:
  request: {choose: *board}
  status: provisional
  rules: {neri_mains_assumed: provisional}

a Neri brake on the terminal board with the mains stated:
  request: {choose: {<<: *board, operation: mains}}
  status: valid
  rules: {neri_mains_assumed: valid}

BST on an inverter:
  request: {choose: {<<: *bst, operation: inverter}}
  status: valid
  rules: {dc_link_supply: valid}

BST on the mains assumes another inverter:
  request: {choose: {<<: *bst, operation: mains}}
  status: provisional
  rules: {dc_link_supply: provisional}
