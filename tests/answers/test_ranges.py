"""The ends of a range, held against stating the figure just inside and just outside them."""

import copy

import pytest

import configurator
from tests.folders import EXAMPLES

LIFT = {
    "application": {
        "axis": "vertical",
        "load_torque": 40,
        "load_inertia": 0.2,
        "output_speed": 200,
        "load_speed": 1,
        "efficiency": 0.9,
        "max_stopping_distance": 0.08,
    },
    "gear": {"type": "K", "ratio": 12, "emergency_torque": 600},
    "choose": {"motor": "CMPZ71M", "brake": "BY2", "braking_torque": 14, "voltage": "AC400", "control": "BMK1.5"},
}


def stating(request, key, value):
    changed = copy.deepcopy(request)
    section, _, name = key.rpartition(".")
    (changed[section] if section else changed)[name] = value
    return changed


def test_each_estimate_holds_inside_its_range_and_not_outside():
    ranges = configurator.check(LIFT)["ranges"]
    assert list(ranges) == [
        "motor_inertia",
        "motor_torque",
        "gear.efficiency",
        "gear.inertia",
        "application.signal_time",
    ]
    for key, found in ranges.items():
        assert found["from"] <= found["value"] <= (found["to"] or found["value"])
        for end, inward in ((found["from"], 1.005), (found["to"], 0.995)):
            if end and not (key == "gear.efficiency" and end == 1):
                inside, outside = (stating(LIFT, key, f"{end * f:.6e} {found['unit']}") for f in (inward, 2 - inward))
                assert configurator.check(inside)["status"] == "provisional", key
                assert configurator.check(outside)["status"] in ("invalid", "unverified"), key


def test_the_motor_torque_may_fall_to_the_static_load():
    found = configurator.check(LIFT)["ranges"]["motor_torque"]
    assert found["from"] == pytest.approx(40 / (12 * 0.9 * 0.95), rel=2e-3)
    assert "holds for any value from 3.9" in found["text"]
    assert found["text"].endswith("our estimate is 9.4 Nm")


def test_a_machine_figure_is_varied_through_the_machine():
    request = {
        "application": {"machine": "hoist", "mass": 100, "drum_diameter": 0.16, "speed": 0.5, "efficiency": 0.9},
        "gear": {"type": "K", "ratio": 20, "efficiency": 0.96, "emergency_torque": 680},
        "choose": {"motor": "CMPZ71M", "brake": "BY2", "braking_torque": 20},
    }
    # The motor's 9.4 Nm are the limit.
    heaviest = 9.4 * 20 * 0.9 * 0.96 / (9.81 * 0.08)
    assert configurator.check(request, vary="mass")["ranges"]["application.mass"]["to"] == pytest.approx(heaviest, 2e-3)
    too_heavy = configurator.check(stating(request, "application.mass", 300), vary=["application.mass"])["ranges"]
    assert list(too_heavy) == ["application.mass"]
    assert too_heavy["application.mass"]["to"] == pytest.approx(heaviest, 2e-3)
    assert "fails, and would hold" in too_heavy["application.mass"]["text"]


def test_the_site_can_be_varied():
    found = configurator.check(LIFT, vary="ambient")["ranges"]["ambient"]
    assert (found["from"], found["to"]) == (-40, 60)


def test_published_and_given_figures_have_no_range():
    assert configurator.check(EXAMPLES / "shaft.yaml")["ranges"] == {}


@pytest.mark.parametrize(
    ("key", "cause"), [("load_torqe", "did you mean .*application.load_torque"), ("max_deceleration", "state it")]
)
def test_a_key_that_cannot_be_varied_is_refused(key, cause):
    with pytest.raises(configurator.InputError, match=cause):
        configurator.check(LIFT, vary=key)
