# Neri brake motors: designs, wiring and options.
file:
  when: brake_family == "NERI"
  source: {document: neri}

neri_design:
  title: Neri lists no safety brake, and Ex only as ATEX zone 2 or 22
  require: 'not safety and ex_system in ["none", "ATEX"]'
  source: {section: General notes}

neri_parking_only:
  title: The DC-S brake and ATEX brakes are for parking only
  when: brake == "DC-S" or ex
  require: duty == "holding"
  source: {section: "General notes, Tab. 17"}

neri_load_range:
  title: Neri has no overload ranges
  require: load_range == "S"
  source: {document: own}

neri_wiring:
  title: Wirings C and D interrupt the DC side, and A and B do not
  require: >
    wiring in ["C", "D"] if control != "direct" and cutoff == "ac_dc"
    else wiring in ["A", "B"] if control != "direct"
    else wiring == "none" and (cutoff == "ac_dc" or brake == "AC")
  source: {section: Tab. 19}
  reading: The rapid times count only with the DC side interrupted. The AC brake has no DC side and counts as either cut-off.

neri_ul_pack:
  title: The UL/CSA power pack is not rapid
  when: control == "rectifier_ul"
  require: cutoff == "ac"
  source: {section: Tab. 19}

neri_rapid_pack:
  title: The DC-S brake needs a power pack that is rapid at braking for its rapid times
  when: brake == "DC-S" and control == "rapid_release"
  require: cutoff == "ac"
  source: {section: "Tab. 17, Tab. 19"}

neri_terminal_board:
  title: A brake on the motor's terminal board is fed by the coasting motor
  when: brake_supply == "terminal_board"
  require: 'wiring not in ["B", "D"]'
  message: From the motor's terminal board the wiring is A or C; {wiring} needs a separate supply
  source: {section: "DC brake intervention times, Tab. 19"}

neri_wiring_a:
  title: The brake is not fed by the coasting motor
  require: wiring != "A"
  otherwise: provisional
  message: With wiring A the coasting motor delays the brake by a time that the manual does not give; none is assumed, so prefer B, C or D
  source: {section: Tab. 19}

neri_inverter_supply:
  title: On an inverter the brake has its own supply
  when: operation == "inverter"
  require: 'brake_supply == "separate" and wiring not in ["A", "C"]'
  source: {section: "Supply voltage, Tab. 19"}

neri_positive_on_request:
  title: The brake type is a standard one
  require: brake != "POS-DC"
  otherwise: on_request
  message: Neri builds the positive-action brake on request
  reading: The general notes offer the positive action on request, and it stands among the parts on request.
  source: {section: "General notes, Parts available upon request"}

neri_positive_action:
  when: brake == "POS-DC"
  note: The positive-action brake is not fail-safe; it releases when the power fails
  warning: yes
  source: {section: Tab. 18}

neri_site:
  title: The manual rates the brake for the ambient temperature and altitude
  require: usual_ambient and altitude <= 1000
  otherwise: unverified
  message: The manual gives no ambient range or altitude; -20 to +40 °C and up to 1000 m are taken as usual
  source: {section: Installation site}

neri_release_types:
  title: The manual shows a release lever for this brake type
  when: manual_release != "none"
  require: 'brake in ["DC", "AC"]'
  otherwise: unverified
  source: {section: "Tab. 15, Tab. 16"}

neri:
  title: a Neri brake
  source: {section: Parts available upon request}
  reading: The release lever is /HR here. Options of SEW motors are not judged, except those below.
  matrix:
    manual_release: {HR: limited, HF: no}
    protection: {IP54: yes, IP65|IP66: limited, other: no}
    monitoring: {other: no}
    decentralized: {other: no}
    ddi: {yes: no}
