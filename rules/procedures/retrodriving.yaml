# The efficiency of a gear unit that the load drives.
file:
  source:
    document: {servo: sew-servo-2025, be_working: sew-be-2019, be_holding: sew-be-2019, be_ex: sew-be-2019, neri: own}
    section: {servo: 6.3.3, be_working: 5.3.3, be_holding: 5.4.3, be_ex: 5.5.3}
    formula: {servo: "1.11", be_working: "1.14", be_holding: "2.9", be_ex: "3.9"}

eta_back: {title: Retrodriving efficiency, unit: "1", value: 2 - 1 / eta_G}
eta_retro: {title: Retrodriving efficiency unless self-locking, unit: "1", value: eta_back if eta_back > 0 else unknown}
eta_out: {title: Efficiency for the output torque, unit: "1", value: 'eta_retro if gear_class in ["S", "W"] else eta_G'}
