"""Small random plants against a search of every way to group their axes. It knows only what `best` lists."""

import math
import random
import re
from functools import cache

import pytest

import configurator
from tests.folders import write

ORDERABLE = ("motor", "speed_class", "brake", "braking_torque", "voltage", "control", "gear_unit", "ratio")
FRAMES = {
    "CMP": (40, 50, 63, 71, 80, 100, 112),
    "DRN": (63, 71, 80, 90, 100, 112, 132, 160, 180, 200, 225, 250, 280, 315),
}
OBJECTIVES = (
    ["variants", "size"],
    ["variants", "cost"],
    ["cost", "variants"],
    ["size", "variants", "cost"],
    ["variants", "mass", "cost"],
    ["variants"],
)
STATUSES = ("valid", "provisional")


@pytest.fixture(scope="module")
def prices(tmp_path_factory):
    """Not in the order of size, so that cost and size pull apart."""
    rng, values = random.Random(5), configurator.options()["options"]
    units = configurator.options({"gear": {"ratio": "1..300"}})["options"]["gear_unit"]
    items = dict.fromkeys([*values["motor"], *values["brake"], *values["control"], *units])
    rows = "".join(f"{item},{rng.randrange(100, 99_999) / 100}\n" for item in items)
    return write(tmp_path_factory.mktemp("prices"), {"prices.csv": f"item,price\n{rows}"})


def random_axis(rng, series, picked):
    servo = series == "CMP"
    application = {
        "axis": rng.choice(("vertical", "horizontal")),
        "load_torque": f"{rng.choice((8, 15, 30, 60, 110))} Nm",
        "load_inertia": f"{rng.choice((0.02, 0.1, 0.5))} kgm2",
        "output_speed": f"{rng.choice((100, 140, 200) if servo else (55, 70))} rpm",
        "efficiency": 0.9,
    }
    gear = {"type": "K", "ratio": 20, "efficiency": 0.96, "emergency_torque": f"{rng.choice((250, 600, 2500))} Nm"}
    choose = {"series": series, "voltage": rng.choice((["DC24", "AC400"], ["AC230", "AC400"], ["AC230", "DC24"]))}
    choose |= {} if servo else {"poles": 4}
    return {"application": application, "gear": {"type": "K", "ratio": "19..20"} if picked else gear, "choose": choose}


def offered(request, features, objectives, prices, most_oversize):
    """For each variant that suits the axis, its figures."""
    features = [name for name in features if name not in ("gear_unit", "ratio") or request["gear"]["ratio"] != 20]
    figures = {}
    listed = configurator.best(request, objectives=objectives, top=10**6, show=features, catalog=prices)
    for row in listed["configurations"]:
        if not (row["motor"].startswith("CMP") and row.get("speed_class") == "any"):
            figures[tuple((name, row[name]) for name in features)] = {name: row[name] for name in objectives}
    if most_oversize is None or not figures:
        return figures
    ladder = FRAMES[request["choose"]["series"]]
    steps = {variant: ladder.index(int(re.search(r"\d+", dict(variant)["motor"])[0])) for variant in figures}
    return {variant: each for variant, each in figures.items() if steps[variant] <= min(steps.values()) + most_oversize}


def all_plans(offers, quantities, objectives, is_held):
    """For each number of new variants, the least sums in the order of `objectives`. Each is (unknown, amount)."""

    def sums(variant, members):
        each = ([(quantities[k], offers[k][variant][name]) for k in members] for name in objectives)
        return [
            (sum(q for q, x in pairs if x is None), sum(q * round(100 * (x or 0)) for q, x in pairs)) for pairs in each
        ]

    @cache
    def of_a_group(members):
        best = {}
        for variant in set.intersection(*(set(offers[k]) for k in members)):
            new = int(not is_held(dict(variant)))
            best[new] = min(best.get(new, [(math.inf, 0)]), sums(variant, members))
        return best

    @cache
    def of(left):
        if not left:
            return {0: [(0, 0)] * len(objectives)}
        best = {}
        for bits in range(1, 1 << len(left), 2):
            group = tuple(k for at, k in enumerate(left) if bits >> at & 1)
            for new, own in of_a_group(group).items():
                for count, rest in of(tuple(k for k in left if k not in group)).items():
                    both = [(a[0] + b[0], a[1] + b[1]) for a, b in zip(own, rest, strict=True)]
                    best[new + count] = min(best.get(new + count, both), both)
        return best

    return of(tuple(range(len(offers))))


def as_total(pair):
    return None if pair[0] else pair[1] / 100


@pytest.mark.parametrize("seed", [*range(6), 19, 27])
def test_the_plan_is_that_of_a_full_search(prices, seed):
    rng, minimize = random.Random(seed), OBJECTIVES[seed % len(OBJECTIVES)]
    show = rng.choice((None, None, ["motor", "brake"], ["motor", "brake", "braking_torque", "voltage"]))
    most_oversize, kinds = rng.choice((None, 0, 1)), rng.choice((["CMP"], ["DRN"], ["CMP", "DRN"]))
    requests = [random_axis(rng, rng.choice(kinds), picked=seed % 4 == 3 and k > 1) for k in range(5)]
    quantities = [rng.choice((1, 1, 2, 7)) for _ in requests]
    figures = [name for name in minimize if name != "variants"] or ["size"]
    offers = [offered(request, show or ORDERABLE, figures, prices, most_oversize) for request in requests]
    held = [dict(rng.choice([*each])) for each in offers[:2] if each and seed % 3 == 1]
    stock = [{"motor": each["motor"], "brake": each["brake"]} for each in held]

    def is_held(variant):
        """These lines are motors without a gear unit."""
        return "gear_unit" not in variant and any(line.items() <= variant.items() for line in stock)

    axes = [{"name": f"A{k}", "quantity": quantities[k], **request} for k, request in enumerate(requests)]
    flags = {"show": show, "max_oversize": most_oversize, "catalog": prices, "stock": stock or None}
    result = configurator.plant(axes, minimize=minimize, pareto=minimize != ["variants"], **flags)

    assert [axis["configuration"] is not None for axis in result["axes"]] == [*map(bool, offers)]
    served = [k for k, each in enumerate(offers) if each]
    assert len(served) > 2
    plans = all_plans([offers[k] for k in served], [quantities[k] for k in served], figures, is_held)
    ranked = [{"variants": (0, 100 * count), **dict(zip(figures, sums, strict=True))} for count, sums in plans.items()]
    best = min(ranked, key=lambda plan: [plan[name] for name in minimize])
    assert result["optimal"]
    assert {name: result["totals"][name] for name in minimize} == {name: as_total(best[name]) for name in minimize}
    assert result["lower_bound"] == as_total(best[minimize[0]])
    assert [each["in_stock"] for each in result["variants"]] == [
        is_held(v["configuration"]) for v in result["variants"]
    ]

    if result["pareto"]:
        front = [(n, plans[n][0]) for n in sorted(plans) if all(plans[n][0] < plans[m][0] for m in plans if m < n)]
        assert [(p["variants"], p[figures[0]]) for p in result["pareto"]] == [(n, as_total(x)) for n, x in front]
        count, least = front[len(front) // 2]
        point = configurator.plant(axes, minimize=figures[0], max_variants=count, **flags)
        assert (point["totals"]["variants"], point["totals"][figures[0]]) == (count, as_total(least))

    for k in served:
        axis = result["axes"][k]
        variant, row = result["variants"][axis["variant"] - 1], axis["configuration"]
        assert axis["name"] in variant["axes"]
        assert variant["configuration"].items() <= row.items()
        chosen = {name: row[name] for name in ORDERABLE if name in row}
        request = requests[k] | {"choose": requests[k]["choose"] | chosen} | ({"gear": {}} if "ratio" in row else {})
        checked = configurator.check(request, catalog=prices)
        assert checked["status"] == axis["status"] in STATUSES
        assert configurator.check(axis["request"], catalog=prices)["order"] == axis["order"]
