"""Reasons, spare brakes, successors and lines without a verdict. Stages are those of 25926675/EN, 4.4.2."""

import pytest

import configurator
from configurator.cli.main import run


def judged(text):
    (line,) = configurator.validate(text)["lines"]
    return line


@pytest.mark.parametrize(
    ("text", "causes"),
    [
        ("DRN71M4/BE11", ["BE11"]),
        ("CMP71M/BE2", ["BE"]),
        ("DRN90L4/BE2 55Nm", ["55"]),
        ("DRN90L4/BE2 55Nm 999AC", ["999", "55"]),
    ],
)
def test_one_reason_for_each_cause(text, causes):
    reasons = judged(text)["reasons"]
    assert [reason["status"] for reason in reasons] == ["invalid"] * len(causes)
    assert all(any(cause in reason["message"] for reason in reasons) for cause in causes)


@pytest.mark.parametrize(
    ("text", "status", "fitting", "other"),
    [
        ("BE2/20Nm/400AC", "valid", "DRN90L4", "DRN71M4"),
        ("BE2/55Nm/400AC", "invalid", "DRN90L4", "DRN71M4"),
        ("BE2/20Nm/690AC", "invalid", "DRN90L4", "DRN71M4"),
        ("BE1 10Nm AC400 BMV", "invalid", "DRN80M4", "DRN132S4"),
        ("BY4 28Nm 24V", "valid", "CMPZ80M", "CMPZ71M"),
    ],
)
def test_a_spare_brake_is_judged_and_says_what_it_fits(text, status, fitting, other):
    line = judged(text)
    assert (line["status"], fitting in line["fits"], other in line["fits"]) == (status, True, False)


@pytest.mark.parametrize(
    ("text", "motors", "torque", "basis"),
    [
        # DRN80M4 has 0.75 kW and DRN132S4 5.5 kW (catalog/be/motor_ratings.csv).
        ("R47 DT80N4/BMG/HR 0,75kW Mbr 10Nm", {"DRN80M4"}, 10, "stated power"),
        ("R77 DV132S4/BMG 5.5 kW, braking torque 75 Nm", {"DRN132S4"}, 75, "stated power"),
        ("KA67 DV100M4/BMG", {"DRN100LS4", "DRN100L4"}, None, "frame 100"),
        ("SA37 DR63L4/BR", {"DRN63MS4", "DRN63M4"}, None, "frame 63"),
    ],
)
def test_an_obsolete_motor_stays_unrecognized_and_gets_successors(text, motors, torque, basis):
    line = judged(text)
    assert (line["status"], {each["motor"] for each in line["successors"]}) == ("unrecognized", motors)
    for each in line["successors"]:
        assert basis in each["basis"] and "Fit and flange are not checked" in each["basis"]
        assert each["designation"].startswith(text.split()[0]) and ("HR" in each["designation"]) == ("/HR" in text)
        assert each["braking_torque"] >= torque if torque else each["braking_torque"] is None
        stated = f" {each['braking_torque']} Nm" if torque else ""
        assert judged(each["designation"] + stated)["status"] == "valid"


def test_a_dre_motor_keeps_its_verdict_and_is_matched_by_its_rating():
    line = judged("DRE90L4/BE2 20Nm")
    assert line["status"] == "valid"
    assert [(each["motor"], each["brake"], each["braking_torque"]) for each in line["successors"]] == [
        ("DRN100LS4", "BE2", 20)
    ]


@pytest.mark.parametrize(("text", "braked"), [("DT90L4", False), ("DRS90M4DE2", True), ("DT90L4/HR", True)])
def test_what_may_have_a_brake_gets_no_successor_without_one(text, braked):
    assert {each["brake"] is not None for each in judged(text)["successors"]} == {braked}


def test_lines_that_are_not_judged_are_counted_and_fail_a_strict_run(capsys):
    lines = ["DRN90L4/BE2", "DT90L4/BMG", "DRN90L4/BEO5", "V-belt SPZ 1250", "DRN90L4"]
    assert configurator.validate(lines)["unjudged"] == 2
    assert run(["validate", *lines]) == 0
    assert "2 lines that looked like a drive" in capsys.readouterr().out
    assert run(["validate", "--strict", *lines]) == 1
    assert run(["validate", "--strict", lines[0], *lines[3:]]) == 0
