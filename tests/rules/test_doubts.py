"""The warnings of rules/procedures/doubts.yaml, each with a request that gets it and one that does not."""

import re

import pytest

import configurator
from tests.drives import BP1, changed
from tests.simulation import RPM, Drive, Load, stop

SERVO = {"motor": "CMP71M", "brake": "BP1", "braking_torque": 14}
LEVEL = {"axis": "horizontal", "load_torque": 20, "load_inertia": 1, "output_speed": 200, "load_speed": 1}
WORM = {
    "application": LEVEL | {"efficiency": 0.8, "signal_time": 0},
    "gear": {"type": "S", "ratio": 10, "efficiency": 0.7, "inertia": 0, "max_torque": 300},
    "choose": SERVO,
}
LIFT = changed(WORM, {"application.axis": "vertical"})
K37 = WORM | {"gear": {"type": "K37", "ratio": 20.19}}
FAST = {"application": LEVEL | {"load_torque": 1, "load_inertia": 0.004, "output_speed": 2900}, "choose": SERVO}
TROLLEY = {"machine": "travel_drive", "mass": 500, "wheel_diameter": 0.2, "speed": 0.75, "max_deceleration": 9}
MAINS = {
    "application": TROLLEY,
    "gear": {"type": "K", "ratio": 20},
    "choose": {"motor": "DRN80M4", "operation": "mains"},
}


def notes(request):
    return {remark["rule"]: remark["message"] for remark in configurator.check(request)["remarks"]}


@pytest.mark.parametrize(
    ("rule", "request_", "doubtful", "sound"),
    [
        # 20 Nm at 1 m/s and 200 rpm are 42.7 kg on a radius of 47.7 mm, or 0.097 kgm2.
        ("inertia_below_weight", LIFT, {"application.load_inertia": 0.0097}, {"application.load_inertia": 0.09}),
        ("ratings_disagree", WORM, {"gear.emergency_torque": 3000}, {"gear.emergency_torque": 510}),
        # K37 is rated 185 Nm at this ratio, and the machine has an efficiency of 0.8.
        ("no_service_factor", K37, {"application.load_torque": 120}, {"application.load_torque": 110}),
        # DRN80M4 runs up with over 2 × 4.95 Nm × 20 × 0.95, of which 500 kg take 82 %: above 150 Nm.
        ("start_overloads_gear", MAINS, {"gear.max_torque": 80}, {"gear.max_torque": 200}),
        # CMP71M has 9.4 Nm, and by our derating 6.6 Nm at 60 °C.
        ("hot_or_high", changed(FAST, {"application.load_torque": 8}), {"ambient": 60}, {"ambient": 40}),
        # 0.0045 kgm2 need 27 Nm to reach 2900 rpm in 50 ms.
        ("peak_at_high_speed", FAST, {"motion.acceleration_time": 0.055}, {"motion.acceleration_time": 0.2}),
        (
            "motion_on_the_mains",
            MAINS | {"motion": {"distance": 3, "pause": 6}},
            {},
            {"application.starts_per_hour": 360},
        ),
        ("empty_run_left_out", MAINS, {}, {"load_cases": {"empty": {"mass": 100}}}),
    ],
)
def test_a_warning_comes_only_where_it_applies(rule, request_, doubtful, sound):
    assert rule in notes(changed(request_, doubtful))
    assert rule not in notes(changed(request_, sound))


def test_the_starts_of_a_motion_on_the_mains_are_named():
    assert "about 360 starts" in notes(MAINS | {"motion": {"distance": 3, "pause": 6}})["motion_on_the_mains"]


@pytest.mark.parametrize(
    ("rule", "figure", "limit"),
    [
        ("distance_rests_on_friction", "stopping_distance", "application.max_stopping_distance"),
        ("time_rests_on_friction", "braking_time", "application.max_braking_time"),
    ],
)
def test_a_limit_that_rests_on_the_manuals_friction_is_held_against_the_real_stop(rule, figure, limit):
    load, drive = Load(200 * RPM, 1, 0, 0, 20, 0.8), Drive(BP1.J_M, 10, 0.7)
    real = stop(load, drive, 1, signal_time=0, application_time=BP1.t_2, torque=BP1.M_time)
    real = real["time"] if figure == "braking_time" else real["angle"] / (200 * RPM)
    reported = configurator.check(WORM)["values"][figure]
    assert reported < 0.9 * real
    warning = notes(changed(WORM, {limit: 1.01 * reported}))[rule]
    assert float(re.search(r"\d+\.\d+", warning)[0]) == pytest.approx(real, rel=0.01)
    assert rule not in notes(changed(WORM, {limit: 1.02 * real}))
