"""Each warning of rules/manuals/warnings.yaml reaches the user where it applies, and only there."""

import csv
from pathlib import Path

import pytest

import configurator
from configurator.files import yaml_file

ROOT = Path(__file__).parents[2]
LEVEL = {"axis": "horizontal", "load_torque": 1, "load_inertia": 0.0005, "output_speed": 1000, "signal_time": 0}
HOIST = LEVEL | {"axis": "vertical"}
BK = {"motor": "CMP63M", "brake": "BK07"}
BP = {"motor": "CMP71M", "brake": "BP1"}
BY = {"motor": "CMPZ71M", "brake": "BY2", "braking_torque": 14}
BE = {"motor": "DRN160M4", "brake": "BE20", "braking_torque": 150}
EDRE = {"motor": "EDRE90M4", "brake": "BE2"}
BR = {"motor": "CFM71M", "brake": "BR1"}
NERI = {"motor": "NERI90", "brake": "DC"}
BST = {"control": "BST0.7S-400V-00"}


def request(choose, application=None, **more):
    return {"choose": choose, **({"application": application} if application else {}), **more}


# The warning, a request where it applies, and a close one where it does not.
WARNINGS = {
    "not_fail_safe": (request(BK), request(BP)),
    "unsuitable_for_hoists": (request(BK, HOIST), request(BK, LEVEL)),
    "bp_rating": (request(BP, HOIST), request(BP, LEVEL)),
    "neri_parking_brake": (request(NERI | {"brake": "DC-S"}), request(NERI)),
    "be_no_iecex": (request(EDRE), request(EDRE | {"ex_category": "3D"})),
    "safety_system": (request(BE | {"design": "safety"}), request(BE)),
    "be_monitoring_is_no_test": (request(BE | {"monitoring": "DUE"}), request(BE)),
    "cold_brake_test": (request(BY | {"ambient": -10}), request(BY | {"ambient": -10, "temperature_sensor": "PK"})),
    "no_b10d": (request(BR, LEVEL | {"cycles_per_year": 1000}), request(BY, LEVEL | {"cycles_per_year": 1000})),
    "overload_wear": (request(BE | {"load_range": "B"}), request(BE | {"load_range": "A"})),
    "be_upright_wear": (request(BE | {"mounting_position": "V1"}), request(BE | {"mounting_position": "B5"})),
    "wire_fast_cutoff": (request(BY | {"control": "BME1.5"}, HOIST), request(BY | {"control": "BMP1.5"}, HOIST)),
    "all_poles_off": (request(BP | {"control": "BMV"}, HOIST), request(BP | {"control": "BMV"}, LEVEL)),
    "direct_supply_protection": (request(BP | {"control": "direct"}), request(BP | {"control": "BMV"})),
    "inverter_output_conditions": (request(BP | {"control": "inverter"}), request({"motor": "DRC1", "brake": "BY1C"})),
    "bst_inverters_2015": (request(BY | BST, edition=2015), request(BY | BST)),
    "neri_spark_suppression": (request(NERI | {"wiring": "D"}), request(NERI | {"wiring": "B"})),
}


def said(asked):
    return {remark["rule"] for remark in configurator.check(asked)["remarks"]}


@pytest.mark.parametrize("name", WARNINGS)
def test_a_warning_stands_only_where_it_applies(name):
    applies, does_not = WARNINGS[name]
    assert name in said(applies)
    assert name not in said(does_not)


def test_every_warning_is_tried():
    path = ROOT / "rules" / "manuals" / "warnings.yaml"
    assert set(yaml_file.parse(path.read_text("utf-8"), path.name)) == set(WARNINGS)


def test_every_row_and_order_line_with_a_magnet_brake_on_a_hoist_is_warned():
    rows = configurator.find(request(BK, HOIST))["configurations"]
    assert rows
    assert all(any("unsuitable for hoists" in note for note in row["notes"]) for row in rows)
    assert "unsuitable for hoists" in str(configurator.validate(["CMP63M/BK"], request={"application": HOIST}))


def test_neris_special_torques_are_never_proposed():
    rows = configurator.find(request(NERI), accept="unverified", show="braking_torque")["configurations"]
    assert [row["braking_torque"] for row in rows] == [16]


def test_neris_special_torques_follow_from_the_standard_ones():
    def table(name):
        lines = (ROOT / "catalog" / "neri" / name).read_text("utf-8").splitlines()
        return [row[:4] for row in csv.reader(line for line in lines if not line.startswith("#"))][1:]

    standard = table("neri_torques.csv")
    following = [
        after[2] if after[0] == row[0] and after[2] != row[2] else ""
        for row, after in zip(standard, [*standard[1:], ["", "", ""]], strict=True)
    ]
    assert table("special_torques.csv") == [[*row[:3], torque] for row, torque in zip(standard, following, strict=True)]
