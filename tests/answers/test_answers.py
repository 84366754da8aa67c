"""What the answers say where a request leaves things open, or asks for something that cannot be."""

import random

import pytest
import yaml

import configurator
from tests.folders import EXAMPLES, shaft

HOIST = {"machine": "hoist", "mass": 500, "drum_diameter": 0.2, "speed": 0.5, "efficiency": 0.9, "signal_time": 0.02}


def failed(result):
    return {check["id"] for check in result["checks"] if check["result"] == "fail"}


@pytest.mark.parametrize("rating", ["max_torque", "emergency_torque"])
def test_a_given_rating_raises_no_unit_that_the_solver_picks(rating):
    def units(**ratings):
        gear = {"type": "K", "ratio": "28..32", **ratings}
        found = configurator.find(
            {"application": HOIST, "gear": gear, "choose": {"motor": "DRN112M4"}}, show="gear_unit"
        )
        return {row["gear_unit"] for row in found["configurations"]}

    # The static load is 545 Nm; K47 is rated at 400 Nm and K57 at 600 Nm.
    assert "K57" in units() and "K47" not in units()
    assert units(**{rating: 50_000}) == units()
    assert units(**{rating: 100}) == set()


@pytest.mark.parametrize(("given", "taken"), [(650, 650), (5000, 1.7 * 400)])
def test_a_given_rating_replaces_that_of_a_named_unit_if_it_can_be_true(given, taken):
    request = shaft() | {"gear": {"type": "K47", "ratio": 19.58, "emergency_torque": given}}
    assert configurator.check(request)["values"]["permitted_output_torque"] == pytest.approx(taken)


def test_a_hoist_is_checked_with_the_greater_of_its_masses():
    request = shaft() | {"application": HOIST | {"mass": 10, "empty_mass": 900}}
    assert "holding_torque" in failed(configurator.check(request))


def test_open_features_add_no_fault_to_a_broken_restriction():
    result = configurator.check(shaft(motor="EDRN90S4", brake="BE2", braking_torque=20))
    assert (result["configuration"]["cutoff"], failed(result)) == ("ac_dc", {"be2_ex_torque"})
    (line,) = configurator.validate("CMP71M/BE2 400AC BME", request=shaft() | {"choose": {}})["lines"]
    assert line["status"] == "invalid" and "fast_cutoff" not in {reason["rule"] for reason in line["reasons"]}


def test_a_missing_figure_is_not_told_as_a_failure():
    request = {"application": HOIST, "gear": {"type": "K", "ratio": 30}, "choose": {"motor": "DRN112M4"}}
    conflict = configurator.find(request)["conflict"]
    assert "a figure is missing" in conflict["message"] and conflict["remedies"] == []
    assert conflict["rules"][0]["source"] == "SEW 25926675/EN, 5.4.3, formula 2.10"


def test_a_conflict_names_the_rules_of_the_chosen_motor_first():
    conflict = configurator.find({"choose": {"motor": "CMP71M", "braking_torque": 15}})["conflict"]
    assert conflict["rules"][0]["rule"] == "servo_torques"


def test_a_requirement_that_the_method_lacks_gets_a_note():
    request = shaft()
    request["application"]["service_life"] = 100_000
    assert any("service_life is not checked" in note for note in configurator.check(request)["notes"])


def test_a_motor_without_a_brake_gets_a_warning_beside_an_application():
    result = configurator.validate("DRN100L4", request=shaft() | {"choose": {}})
    assert "no brake" in result["lines"][0]["notes"][0] and "stopping_distance" in result["skipped"]
    assert configurator.validate("DRN100L4")["lines"][0]["notes"] == []


def test_an_empty_request_is_not_valid():
    with pytest.raises(configurator.InputError, match="nothing to check"):
        configurator.check({})


def test_a_kind_stands_for_its_values():
    left = configurator.options({"choose": {"motor": "CMPZ71M", "brake": "BY", "control": "bmk, BMV"}})["options"]
    assert left["brake_family"] == ["BY"] and {"BMK1.5", "BMK3", "BMV"} <= set(left["control"])
    assert all(control.startswith(("BMK", "BMV")) for control in left["control"])


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_options_answers_each_example_with_every_design_open(path):
    (row,) = configurator.find(path, limit=1)["configurations"]
    assert row["brake"] in configurator.options(path)["options"]["brake"]


def test_many_mixed_lines_get_the_verdicts_that_each_gets_alone():
    rng = random.Random(5)
    parts = [
        ["", "R47 ", "KA47/T ", "W37 "],
        ["DRN71M4", "DRN90L4", "DRN132M4", "EDRN90L4", "CMP63M", "CMP71M", "CMPZ80S", "CM3C71S"],
        ["/BE05", "/BE2", "/BE11", "/BK", "/BP", "/BY", "/BZ"],
        ["", "/HR", "/TF"],
        ["", " 5Nm", " 14Nm", " 20Nm"],
        ["", " 24DC", " 400AC"],
        ["", " BME", " BMV", " BGE"],
    ]
    texts = ["".join(map(rng.choice, parts)) for _ in range(600)]
    for line in rng.sample(configurator.validate(texts)["lines"], 8):
        (alone,) = configurator.validate(line["text"])["lines"]
        assert (line["status"], len(line["nearest"] or ())) == (alone["status"], len(alone["nearest"] or ()))


def test_mains_implies_a_working_brake_without_an_application_too():
    result = configurator.check({"choose": {"motor": "DRN180L2", "brake": "BE30", "operation": "mains"}})
    assert (result["status"], result["configuration"]["duty"]) == ("invalid", "working")


def test_no_fix_takes_away_the_gear_unit_whose_ratio_is_given():
    conflict = configurator.find({"application": HOIST, "gear": {"type": "K", "ratio": 30}})["conflict"]
    assert conflict["choices"] == conflict["fixes"] == []


MANY_MOTORS = [
    f"DRN{frame}{length}{poles}/BE2 5Nm" for frame in (80, 90, 100, 112) for length in "SML" for poles in "2468"
]


@pytest.mark.parametrize("others", [[], MANY_MOTORS], ids=["alone", "among many motors"])
def test_a_wrong_torque_is_blamed_rather_than_a_brake_size_that_was_not_written(others):
    for text in ("CMP71L/BP 28Nm", "CMP71L/BP 24Nm", "CMPZ71M/BY 40Nm"):
        line = configurator.validate([text, *others])["lines"][0]
        assert [reason["rule"] for reason in line["reasons"]] == ["servo_torques"]


def test_best_names_no_check_that_its_rows_would_not_get():
    conveyor = yaml.safe_load((EXAMPLES / "mains_conveyor.yaml").read_text("utf-8"))
    said = " ".join(configurator.best(conveyor)["not_checked"])
    assert "cable voltage drop (give `cable.length`)" in said
    assert "BP brake" not in said
    with_bp = configurator.best(EXAMPLES / "shaft.yaml")
    assert with_bp["configurations"][0]["brake"] == "BP1"
    assert "BP brake" in " ".join(with_bp["not_checked"])


@pytest.mark.parametrize("poles", [2, 4])
def test_a_picked_gearmotor_with_two_poles_says_so(poles):
    conveyor = yaml.safe_load((EXAMPLES / "mains_conveyor.yaml").read_text("utf-8"))
    (row,) = configurator.best(conveyor | {"choose": {"operation": "mains", "poles": poles}})["configurations"]
    assert any("choose poles: 4" in note for note in row["notes"]) == (poles == 2)


def test_the_nearest_miss_hides_no_failure_behind_an_option_without_figures():
    # Going up, gravity alone slows a load by more than 0.1 m/s2. The flywheel of this motor has no known inertia.
    application = HOIST | {"mass": 60, "max_deceleration": 0.1}
    gear = {"type": "K", "ratio": 30, "efficiency": 0.96, "max_torque": 820}
    request = {"application": application, "gear": gear, "choose": {"motor": "DRN80M4", "brake": "BE1"}}
    assert "deceleration" in failed(configurator.options(request)["conflict"]["nearest_miss"])
