"""The sizing of the motor against two published answers, and against a cycle that is stepped through."""

import random
from dataclasses import replace
from math import degrees

import pytest

import configurator
from tests import drives
from tests.drives import ACCEPTED, MACHINES, changed, jobs, statuses
from tests.simulation import RPM, Move, cycle

TROLLEY = {
    "application": {"machine": "travel_drive", "mass": 14244, "wheel_diameter": 0.25, "speed": 0.12}
    | {"friction": 0.015, "efficiency": 0.9},
    "gear": {"type": "R87", "ratio": 155.34},
    "motion": {"acceleration": 0.5},
    "choose": {"series": "DRN", "poles": 4, "operation": "inverter"},
}
M_PK = {"CMP63M": 21.4, "CMP71M": 30.8, "CMP80M": 62.6, "CMPZ80M": 62.6}


def test_the_peak_torque_that_siemens_publishes():
    """6SE7087-6QX70, p. 11-28."""
    application = {"axis": "horizontal", "load_torque": 27.47, "load_inertia": 1.96, "output_speed": 218.2}
    request = {
        "application": application | {"efficiency": 0.9},
        "gear": {"ratio": 10, "efficiency": 0.95, "inertia": 0.001},
        "motion": {"acceleration_time": 0.25},
        "motor_inertia": 0.0065,
        "choose": {"motor": "CMP100L"},
    }
    assert configurator.check(request)["values"]["motor_peak_torque"] == pytest.approx(31.03, abs=0.01)


def test_the_trolley_gets_the_motor_that_sew_picks():
    """SEW Drive Selection, as noted in github.com/ntdong3008-tech/Crane-trolley."""
    assert configurator.best(TROLLEY, objectives="size")["configurations"][0]["motor"] == "DRN90L4"
    smaller = configurator.check(changed(TROLLEY, {"choose.motor": "DRN90S4"}))
    assert smaller["values"]["output_peak_torque"] == pytest.approx(1280, abs=1)
    assert statuses(smaller)["motor_peak_torque"] == "invalid"


def random_motion(job):
    """The keys of a motion, in any of the forms that a request may take, and its Move."""
    rng, speed, r = job.rng, job.load.speed, job.travel_per_radian
    t_up = rng.uniform(0.03, 0.6)
    t_down = rng.choice([t_up, rng.uniform(0.03, 0.6)])
    keys = rng.choice([{"acceleration_time": t_up}, {"acceleration": speed * r / t_up}])
    if t_down != t_up:
        keys |= rng.choice([{"deceleration_time": t_down}, {"deceleration": speed * r / t_down}])
    # Below 1 the move is a triangle.
    time = (t_up + t_down) * rng.choice([rng.uniform(0.1, 1), rng.uniform(1, 8)])
    angle = speed * time / 2
    lengths = [({"move_time": time}, {"time": time})]
    lengths += [({"angle": degrees(angle)}, {"angle": angle}), ({"distance": angle * r}, {"angle": angle})]
    length, ends = rng.choice(lengths)
    pause, holding = rng.choice([0, rng.uniform(0.1, 5)]), rng.choice(["motor", "brake"])
    move = Move(job.load, speed / t_up, speed / t_down, **ends, pause=pause, motor_holds=holding == "motor")
    return keys | length | {"pause": pause, "holding": holding}, move


def cycles(job, move):
    """A counterweighted hoist has a second cycle, in which the counterweight pulls the empty hook."""
    yield [move]
    if weight := job.request["application"].get("counterweight"):
        r = job.travel_per_radian
        yield [replace(move, load=replace(move.load, gravity=weight * drives.G * r, J_mass=weight * r**2))]


def assert_sized(request, job, all_cycles):
    simulated = [cycle(moves, job.drive) for moves in all_cycles]
    expected = {key: max(figures[key] for figures in simulated) for key in simulated[0]}
    result = configurator.check(request)
    assert {key: result["values"][key] for key in expected} == pytest.approx(expected, rel=3e-3), request
    return result, expected


@pytest.mark.parametrize("kind", MACHINES)
@pytest.mark.parametrize("method", ["2025", "2015", "be_holding", "be_ex", "neri"])
def test_the_figures_and_verdicts_are_those_of_the_stepped_cycle(method, kind):
    for job in jobs(f"motion {kind}", method, 1, kind=kind, speed=(0.3, 1.8)):
        keys, move = random_motion(job)
        request = job.request | {"motion": keys}
        result, figures = assert_sized(request, job, cycles(job, move))
        verdicts, motor = statuses(result), job.motor
        peak_limit = M_PK.get(request["choose"]["motor"], 1.5 * motor.M_n)
        checks = [
            ("motor_peak_torque", figures["motor_peak_torque"], peak_limit),
            ("motor_rms_torque", figures["motor_rms_torque"], motor.M_n),
            ("motor_inertia_ratio", figures["inertia_ratio"], 15),
        ]
        if "gear" in request:
            checks += [("gear_peak_torque", figures["output_peak_torque"], request["gear"]["max_torque"])]
        weakened = method not in ("2025", "2015") and job.load.speed * job.drive.i / RPM > 0.9 * motor.n
        for rule, demand, limit in checks:
            if demand > 1.005 * limit:
                assert verdicts[rule] == "invalid", (rule, request)
            elif demand < 0.995 * limit and not (weakened and rule.endswith("_torque") and rule.startswith("motor")):
                assert verdicts[rule] in ACCEPTED, (rule, request)


def test_in_field_weakening_an_accepted_peak_keeps_to_the_power_of_the_inverter():
    seen = set()
    for job in jobs("weakening", "be_holding", 8, kind="shaft", load=(0.05, 0.4), speed=(1.1, 2)):
        n = job.load.speed * job.drive.i / RPM
        time = job.rng.uniform(0.2, 2)
        move = Move(job.load, job.load.speed / time, job.load.speed / time, time=5)
        result, figures = assert_sized(
            job.request | {"motion": {"acceleration_time": time, "move_time": 5}}, job, [[move]]
        )
        passes = statuses(result)["motor_peak_torque"] in ACCEPTED
        assert passes == (figures["motor_peak_torque"] * n <= 1.5 * job.motor.M_n * job.motor.n), job.request
        seen.add(passes)
    assert seen == {True, False}


def with_other_load(job):
    """Other shaft figures, and the same job with them."""
    rng, keys, load = job.rng, job.request["application"], job.load
    torque, inertia, speed = (rng.uniform(0.3, 1.5) for _ in range(3))
    other = {"load_torque": keys["load_torque"] * torque, "load_inertia": keys["load_inertia"] * inertia}
    other["output_speed"] = keys["output_speed"] * speed
    friction = load.friction + (0 if load.gravity else other["load_torque"] - keys["load_torque"])
    load = replace(load, speed=load.speed * speed, J_mass=load.J_mass * inertia, gravity=load.gravity * torque)
    return other, replace(job, load=replace(load, friction=friction))


@pytest.mark.parametrize("method", ["2025", "be_holding"])
def test_further_moves_join_the_cycle(method):
    for job in jobs("moves", method, 3, kind="shaft"):
        keys, move = random_motion(job)
        moves, entries = [move], []
        for _ in range(job.rng.randint(1, 2)):
            other, other_job = with_other_load(job)
            other_keys, other_move = random_motion(other_job)
            other_move = replace(other_move, motor_holds=move.motor_holds)
            del other_keys["holding"]
            if not any(key.startswith("deceleration") for key in other_keys):
                other_keys["deceleration_time"] = other_job.load.speed / other_move.deceleration
            moves, entries = [*moves, other_move], [*entries, other | other_keys]
        assert_sized(job.request | {"motion": keys | {"moves": entries}}, job, [moves])


@pytest.mark.parametrize("method", ["2025", "be_holding"])
def test_each_load_case_has_a_cycle_of_its_own(method):
    for job in jobs("cases", method, 3, kind="shaft"):
        other, other_job = with_other_load(job)
        r, rng = job.travel_per_radian, random.Random(job.load.speed)
        alpha, angle, pause = job.load.speed / rng.uniform(0.1, 1), job.load.speed * rng.uniform(0.2, 3), rng.random()
        request = job.request | {"motion": {"acceleration": alpha * r, "distance": angle * r, "pause": pause}}
        both = [[Move(load, alpha, alpha, angle=angle, pause=pause)] for load in (job.load, other_job.load)]
        assert_sized(request | {"load_cases": {"other": other}}, job, both)
