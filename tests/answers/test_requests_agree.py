"""Random brake requests: both engines, and find, best, check and options, tell the same story."""

import copy
import random
from functools import cache

import pytest

import configurator
from tests.brute_force import STATUSES, front

SHOWN = ["motor", "brake", "braking_torque", "voltage", "control"]
MOTORS = [
    ["CMP50M", "CMP63M", "CMP71M", "CMP80S"],
    ["CMPZ71M", "CMPZ80S", "CMP100S"],
    ["CM3C71S", "CM3C80M", "CFM71M"],
    ["DRN80M4", "DRN90L4", "DRN100L4"],
]
seeds = pytest.mark.parametrize("seed", range(8))
# Each group of motors once, on alternating axes.
fewer_seeds = pytest.mark.parametrize("seed", [0, 5, 2, 7])


def random_request(seed):
    rng = random.Random(seed)
    ratio = rng.choice([5, 12, 20])
    application = {
        "axis": "vertical" if seed % 8 < 4 else "horizontal",
        "load_torque": round(ratio * rng.uniform(0.3, 2.5), 2),
        "load_inertia": round(ratio**2 * rng.uniform(0.0002, 0.003), 4),
        "output_speed": round(rng.uniform(700, 1400) / ratio),
        "load_speed": rng.choice([0.3, 1]),
        "efficiency": rng.choice([0.8, 0.95]),
        "signal_time": 0.01,
        "emergency_stops": rng.choice([20, 200]),
        "max_stopping_distance": rng.choice([0.5, 2]),
    }
    gear = {"type": "K", "ratio": ratio, "efficiency": 0.96, "inertia": 0.0001, "emergency_torque": 60 * ratio}
    choose = {"motor": MOTORS[seed % 4], "voltage": ["DC24", rng.choice(["AC230", "AC400"])]}
    return {"application": application, "gear": gear, "choose": choose}


@cache
def found(seed):
    rows = configurator.find(random_request(seed))["configurations"]
    assert rows, "the request should leave something to compare"
    return rows


def key(row):
    return tuple(row[name] for name in SHOWN)


def pinned(request, row):
    return request | {"choose": {name: row[name] for name in SHOWN}}


@fewer_seeds
def test_both_engines_find_the_same_rows(seed):
    assert configurator.find(random_request(seed), engine="cpsat")["configurations"] == found(seed)


@fewer_seeds
def test_check_and_validate_give_a_found_row_its_status(seed):
    request = random_request(seed)
    for row in random.Random(seed).sample(found(seed), 2):
        result = configurator.check(pinned(request, row))
        assert result["status"] == row["status"]
        assert result["margin"] == pytest.approx(row["margin"])
        assert result["values"]["inertia"] == pytest.approx(row["inertia"])
    table = "\n".join(",".join(map(str, cells)) for cells in [SHOWN, *map(key, found(seed))])
    lines = configurator.validate(table.encode(), request=request)["lines"]
    assert [line["status"] for line in lines] == [row["status"] for row in found(seed)]


@fewer_seeds
def test_what_can_be_built_and_is_not_found_fails_its_check(seed):
    request = random_request(seed)
    request["application"]["load_torque"] *= 3
    request["application"]["max_stopping_distance"] = 0.08 * request["application"]["load_speed"] ** 2
    built = configurator.find({"choose": request["choose"]})["configurations"]
    passing = set(map(key, configurator.find(request)["configurations"]))
    left = [row for row in built if key(row) not in passing]
    for row in random.Random(seed).sample(left, 2):
        assert configurator.check(pinned(request, row))["status"] not in ("valid", "provisional")


@fewer_seeds
def test_best_is_the_top_of_a_sorted_find(seed):
    # With these shown, a row of find leaves nothing open that best could trade for margin.
    shown = [*SHOWN, "cutoff", "load_range"]
    request = random_request(seed)
    rows = configurator.find(request, show=shown)["configurations"]
    objectives = ["inertia", "margin"] if seed % 2 else ["margin", "inertia"]

    def point(row):
        return tuple(round(-row[name] if name == "margin" else row[name], 9) for name in objectives)

    points = sorted(map(point, rows))
    for how, expected in ({"top": 7}, points[:7]), ({"pareto": True}, sorted(front(points))):
        auto, cpsat = (
            configurator.best(request, objectives=objectives, show=shown, engine=engine, **how)["configurations"]
            for engine in ("auto", "cpsat")
        )
        assert list(map(point, auto)) == expected
        assert cpsat == auto


@pytest.mark.parametrize(("seed", "objective"), list(enumerate(["mass", "stopping_distance", "size", "mass"])))
def test_no_row_beats_the_optimum(seed, objective):
    request = random_request(seed)
    auto, cpsat = (configurator.best(request, objectives=[objective, "inertia"], engine=e) for e in ("auto", "cpsat"))
    assert auto == cpsat
    everything = configurator.best(request, objectives=objective, top=10_000)["configurations"]
    assert sorted(map(key, everything)) == sorted(map(key, found(seed)))
    figures = [row[objective] for row in everything]
    assert figures == sorted(figures)
    assert auto["configurations"][0][objective] == figures[0]


LOOSER = [
    lambda request: request["application"].pop("max_stopping_distance"),
    lambda request: request["application"].update(emergency_stops=1),
    lambda request: request["application"].update(signal_time=0),
    lambda request: request["gear"].update(emergency_torque=10_000),
    lambda request: request["choose"].pop("voltage"),
    lambda request: request["choose"].update(motor=[*request["choose"]["motor"], "CMP100L"]),
]


@seeds
def test_loosening_never_loses_a_configuration(seed):
    request = random_request(seed)
    request["application"]["max_stopping_distance"] /= 4
    before = configurator.find(request)["configurations"]
    for loosen, accept in zip(random.Random(seed).sample(LOOSER, 2), ("provisional", "unverified"), strict=True):
        loosen(request := copy.deepcopy(request))
        after = configurator.find(request, accept=accept)["configurations"]
        statuses = {key(row): STATUSES.index(row["status"]) for row in after}
        assert all(statuses[key(row)] <= STATUSES.index(row["status"]) for row in before)
        before = after


@pytest.mark.parametrize("seed", [0, 7])
def test_options_leave_the_values_that_find_lists(seed):
    request = random_request(seed)
    request["choose"] |= {"design": "standard", "operation": "inverter", "duty": "holding"}
    options = configurator.options(request)["options"]
    assert all({row[name] for row in found(seed)} <= set(options[name]) for name in SHOWN)


POOL = {
    "motor": ["CMP71M", "CMPZ80S", "DRN90L4", "CM3C71S"],
    "brake": ["BP1", "BY4", "BE2", "BZ1"],
    "braking_torque": [7, 14, 20, 40],
    "voltage": ["DC24", "AC400"],
    "control": ["BMV", "BME1.5", "direct"],
    "cutoff": ["ac", "ac_dc"],
}


@fewer_seeds
def test_conflicts_are_minimal(seed):
    rng = random.Random(seed)
    request = random_request(seed) if seed % 2 else {}

    def count(choices):
        return configurator.find(request | {"choose": choices}, limit=0, show="motor")["count"]

    while count(choices := {name: rng.choice(values) for name, values in POOL.items()}):
        pass
    conflict = configurator.find(request | {"choose": choices})["conflict"]
    clashing = {choice["feature"]: choice["value"] for choice in conflict["choices"]}
    assert conflict["rules"]
    assert clashing.items() <= choices.items()
    assert not count(clashing)
    for name in clashing:
        assert count({other: value for other, value in clashing.items() if other != name})
    for fix in conflict["fixes"][:1]:
        assert count(choices | {fix["feature"]: fix["values"][0]})
    assert count(choices | conflict["nearest"])
