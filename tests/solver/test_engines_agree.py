"""CP-SAT, the join tree and a brute-force twin agree on random small products."""

import random
from collections import Counter

import pytest

import configurator
from configurator import limits
from configurator.calculation import prepare
from configurator.solver import join_tree, problem
from tests.brute_force import INVALID, PROVISIONAL, STATUSES, front, random_choices, random_model
from tests.folders import write

ENGINES = ("auto", "cpsat")


@pytest.fixture(params=range(20))
def case(request, tmp_path, monkeypatch):
    # These models are so small that they would all be joined into one table. Two in three go the ways of large ones.
    if request.param % 3:
        monkeypatch.setattr(problem, "FLAT_ROWS", 0)
        monkeypatch.setattr(prepare, "FLAT_ROWS", 0)
    if request.param % 3 == 2:
        monkeypatch.setattr(join_tree, "ROOT_ROWS", 1)
    model = random_model(request.param)
    return random.Random(request.param), model, write(tmp_path, model.files)


def listed(result):
    rows = {tuple(row[n] for n in result["shown"]): STATUSES.index(row["status"]) for row in result["configurations"]}
    assert len(rows) == len(result["configurations"]) == result["count"]
    return rows


def test_listings(case):
    rng, model, folder = case
    choices, lowest = random_choices(rng, model, 1), rng.randrange(INVALID)
    for shown in (list(model.features), rng.sample(list(model.features), 2)):
        expected = model.rows(choices, shown, lowest)
        auto, cpsat = (
            configurator.find({"choose": choices}, model=folder, show=shown, accept=STATUSES[lowest], engine=engine)
            for engine in ENGINES
        )
        assert listed(auto) == expected
        assert auto["by_status"] == Counter(STATUSES[status] for status in expected.values())
        assert cpsat["configurations"] == auto["configurations"]


def test_counts_and_remaining_values(case):
    rng, model, folder = case
    choices, lowest = random_choices(rng, model, 2), rng.randrange(INVALID)
    for engine in ENGINES:
        result = configurator.options({"choose": choices}, model=folder, accept=STATUSES[lowest], engine=engine)
        assert result["count"] == len(model.solutions(choices, lowest))
        assert {name: set(values) for name, values in result["options"].items()} == model.remaining(choices, lowest)


def test_optima_runners_up_and_fronts(case):
    rng, model, folder = case
    objectives, lowest = rng.sample(list(model.objectives), 2), rng.randrange(INVALID)
    solutions = model.solutions({}, lowest)
    points = sorted(model.point(each, objectives) for each in solutions)
    for engine in ENGINES:
        for how, expected in ({}, points[:1]), ({"top": 5}, points[:5]), ({"pareto": True}, sorted(front(points))):
            result = configurator.best(
                {}, model=folder, objectives=objectives, accept=STATUSES[lowest], engine=engine, **how
            )
            rows = result["configurations"]
            assert [tuple(round(row[name], 6) for name in objectives) for row in rows] == expected
            assert [model.point(row, objectives) for row in rows] == expected
            assert all({name: row[name] for name in model.features} in solutions for row in rows)


def test_conflicts_are_minimal(case):
    rng, model, folder = case
    tries = (random_choices(rng, model, 5) for _ in range(200))
    if (choices := next((each for each in tries if not model.solutions(each)), None)) is None:
        assert configurator.options(model=folder)["conflict"] is None
        return
    for engine in ENGINES:
        conflict = configurator.find({"choose": choices}, model=folder, engine=engine)["conflict"]
        clashing = {choice["feature"]: choices[choice["feature"]] for choice in conflict["choices"]}
        rules = [rule["rule"] for rule in conflict["rules"]]
        assert not model.solutions(clashing, rules=rules)
        for name in clashing:
            assert model.solutions({other: values for other, values in clashing.items() if other != name})
        for rule in rules:
            assert model.solutions(clashing, rules=[other for other in rules if other != rule])
        fixes = {
            name: model.remaining({other: v for other, v in choices.items() if other != name}, PROVISIONAL)[name]
            for name in clashing
        }
        assert {fix["feature"]: set(fix["values"]) for fix in conflict["fixes"]} == {
            n: v for n, v in fixes.items() if v
        }
        lower = Counter(STATUSES[status] for status in model.rows(choices, list(model.features), INVALID - 1).values())
        assert conflict["at_lower_status"] == lower


def test_verdicts_and_nearest_repairs(case):
    rng, model, folder = case
    stated = [
        {name: rng.choice(values) for name, values in model.features.items() if rng.random() < 0.8} for _ in range(12)
    ]
    stated = [each for each in stated if each]
    texts = [" ".join(f"{name}={value}" for name, value in each.items()) for each in stated]
    solutions = model.solutions({})
    for engine in ENGINES:
        for order, line in zip(stated, configurator.validate(texts, model=folder, engine=engine)["lines"], strict=True):
            status = min(map(model.status, model.combinations({name: [value] for name, value in order.items()})))
            assert line["status"] == STATUSES[status]
            if len(order) == len(model.features):
                broken = {name for name, rule in model.rules.items() if rule(order)}
                assert {reason["rule"] for reason in line["reasons"]} == broken
            if status <= PROVISIONAL or not solutions:
                assert line["nearest"] is None
                continue
            fewest = min(sum(each[name] != value for name, value in order.items()) for each in solutions)
            assert len(line["nearest"]) == fewest
            assert model.solutions({name: [value] for name, value in (order | line["nearest"]).items()})


def test_under_a_tight_limit_an_answer_is_right_or_refused(case, monkeypatch):
    rng, model, folder = case
    monkeypatch.setattr(limits, "JOIN_CELLS", rng.choice([100, 300, 600]))
    shown = list(model.features)
    try:
        count, rows = configurator.options(model=folder)["count"], listed(configurator.find(model=folder, show=shown))
    except configurator.LimitError as error:
        assert "limit" in error.message
    else:
        assert (count, rows) == (len(model.solutions({})), model.rows({}, shown, PROVISIONAL))


def test_counts_are_exact_past_64_bits(tmp_path):
    rows = "".join(f"v{x},v{y}\n" for x in range(7) for y in range(7) if x != y)
    chain = {f"t{k}.csv": f"f{k},f{k + 1}\n{rows}" for k in range(40)}
    assert configurator.options(model=write(tmp_path, chain))["count"] == 7 * 6**40
