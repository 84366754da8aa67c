"""Prepared checks, folded and judged in stages, allow exactly what judging each rule over its whole scope allows."""

import pytest

from configurator.api.arguments import request_of
from configurator.calculation import prepare, stages
from configurator.calculation.compile import compile_rules
from configurator.search.search import Search
from configurator.solver.shelf import Shelf
from configurator.solver.solve import Listing
from configurator.status import Status

MACHINE = {"machine": "hoist", "drum_diameter": 0.16, "speed": 0.8, "efficiency": 0.9, "emergency_stops": 200}
MOTORS = ["CMP63M", "CMPZ71M", "DRN80M4", "DRN100L4"]
REQUESTS = {
    "gear units": {"gear": {"type": "K", "ratio": "18..22"}, "cable": {"length": 60, "cross_section": 0.75}},
    "motion": {"gear": {"type": "K"}, "motion": {"acceleration": 1, "distance": 2, "pause": 3}},
    "mains": {"gear": {"type": "R"}, "choose": {"operation": "mains"}},
    "2015": {"edition": 2015, "gear": {"type": "K", "ratio": 20, "emergency_torque": 600}},
}
NAMES = ["motor", "brake", "braking_torque", "gear_unit", "ratio", "voltage", "cutoff", "load_range", "flywheel"]


def rows(problem):
    listing = Listing(problem, NAMES, (), "auto")
    return listing.counts, [[column.tolist() for column in batch.columns.values()] for batch in listing.batches(10**6)]


@pytest.mark.parametrize("name", REQUESTS)
def test_stages_allow_the_same_for_the_first_load_and_for_a_later_one(name, monkeypatch):
    monkeypatch.setattr(stages, "_ONE_STAGE_ROWS", 2)
    monkeypatch.setattr(stages, "_FIRST_STAGE_ROWS", 2)
    monkeypatch.setattr(stages, "_CHUNK_CELLS", 400)
    monkeypatch.setattr(prepare, "_prepared", Shelf(4, 10**9))
    plans, found = [], []
    for mass in (40, 170):
        content = REQUESTS[name] | {"application": MACHINE | {"mass": mass}}
        request = request_of(content | {"choose": content.get("choose", {}) | {"motor": MOTORS}}, None, None)
        search = Search.with_defaults(request, Status.unverified, "auto", NAMES)
        purpose = prepare.Purpose(search.lowest, frozenset(NAMES))
        plans.append(plan := prepare.prepare(search.product, request.cases, search.chosen_domains(), purpose))
        found.append(rows(plan.problem(plan.context(request.cases))))
        assert found[-1] == rows(compile_rules(search.start(), search.lowest).problem)
    assert plans[0] is plans[1]
    assert any(stage.following for stage in plans[0].stages)
    assert found[0] != found[1]
