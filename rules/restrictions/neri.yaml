# Neri brake motors: designs, wiring and options.
file:
  when: brake_family == "NERI"
  source: {document: neri}

symbols:
  C_rated: {title: Standard braking torque of the Neri frame, unit: Nm}
  C_next: {title: Standard braking torque of the next larger Neri frame, unit: Nm}

neri_design:
  title: The Neri brake is a standard brake, or an ATEX brake for zone 2 or 22
  require: 'not safety and ex_system in ["none", "ATEX"]'
  source: {section: General notes}

parking_brake:
  title: A Neri brake for parking only
  value: brake == "DC-S" or ex
  source: {section: "General notes, Tab. 17"}

neri_parking_only:
  title: The DC-S brake and ATEX brakes are for parking only
  when: parking_brake
  require: duty == "holding"
  message: DC-S and ATEX brakes are for parking only; they must not be used as working brakes
  source: {section: "General notes, Tab. 17"}

neri_load_range:
  title: Neri has no overload ranges
  require: load_range == "S"
  source: {document: own}

neri_adjustable:
  title: The braking torque can be set lower
  value: brake == "AC" or (brake == "DC" and known(torque_step))
  source: {section: Braking torque adjustment}
  reading: The DC brake has an adjusting ring from frame 63, and the AC brake has adjusting screws.

neri_torque_on_request:
  title: The stated torque is that of the next frame, or is set lower
  value: >
    braking_torque != C_rated
    and (braking_torque <= first(C_next, C_rated) if neri_adjustable else braking_torque == first(C_next, C_rated))
    if known(C_rated) and stated(braking_torque) else False
  source: {section: "Parts available upon request, Braking torque adjustment"}
  reading: The next frame's brake can be set lower too. Such a torque is accepted if you state it, and is never proposed.

neri_special_torque:
  title: The braking torque is the standard one of the frame
  require: not neri_torque_on_request
  otherwise: on_request
  message: The standard torque of this brake is {C_rated} Nm. Ask Neri for {braking_torque} Nm, and for the times and the speed limit that go with it
  source: {section: "Parts available upon request, Braking torque adjustment"}

neri_wiring:
  title: Wirings C and D interrupt the DC side, and A and B do not
  require: >
    wiring in ["C", "D"] if control != "direct" and cutoff == "ac_dc"
    else wiring in ["A", "B"] if control != "direct"
    else wiring == "none" and (cutoff == "ac_dc" or brake == "AC")
  source: {section: Tab. 19}
  reading: The rapid times count only if the DC side is interrupted. The AC brake has no DC side, so both cut-offs are accepted.

neri_ul_pack:
  title: The UL/CSA power pack is not rapid
  when: control == "rectifier_ul"
  require: cutoff == "ac"
  source: {section: Tab. 19}

neri_rapid_pack:
  title: For rapid braking, the DC-S brake has a power pack for rapid braking
  when: brake == "DC-S" and control == "rapid_release"
  require: cutoff == "ac"
  source: {section: "Tab. 17, Tab. 19"}

neri_terminal_board:
  title: A brake on the motor's terminal board has wiring A or C
  when: brake_supply == "terminal_board"
  require: 'wiring not in ["B", "D"]'
  message: Wiring {wiring} needs a separate supply. From the motor's terminal board, the wiring is A or C
  source: {section: "DC brake intervention times, Tab. 19"}

neri_wiring_a:
  title: The motor does not supply the brake while it runs down
  require: wiring != "A"
  otherwise: provisional
  message: With wiring A, the motor supplies the brake while it runs down, so the brake applies late. The manual does not give this delay, and none is assumed; use wiring B, C or D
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
  reading: The general notes and the list of parts on request both name the positive-action brake.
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
  message: The manual gives no ambient range or altitude. Outside -20 to +40 °C or above 1000 m, ask Neri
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
