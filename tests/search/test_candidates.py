"""The rows and figures of a search as arrays, and what comes first where figures tie."""

import pytest

import configurator
from configurator.api.arguments import request_of
from configurator.model.values import for_json
from configurator.search.candidates import Candidates
from configurator.search.search import Search
from configurator.status import Status
from tests.folders import EXAMPLES

HOIST = EXAMPLES / "hoist.yaml"


@pytest.mark.parametrize("objective", ["inertia", "margin", "stopping_distance"])
def test_arrays_hold_the_rows_of_find_and_the_figures_of_best(objective):
    request, shown = request_of(HOIST, None, None), ["motor", "voltage"]
    candidates = Candidates(Search.with_defaults(request, Status.provisional, "auto", shown), shown, [objective])
    rows, statuses = candidates.rows()
    values = [[request.product.features[name].values[code] for code in rows.columns[name]] for name in shown]
    found = configurator.find(HOIST, show=shown)["configurations"]
    names = [Status(status).name for status in statuses]
    assert [*zip(*values, names, strict=True)] == [(row["motor"], row["voltage"], row["status"]) for row in found]
    best = configurator.best(HOIST, show=shown, objectives=objective, top=1000)["configurations"]
    figures = dict(zip(zip(*values, strict=True), map(for_json, candidates.figures(rows, objective)), strict=True))
    assert figures == pytest.approx({(row["motor"], row["voltage"]): row[objective] for row in best})


def test_an_open_supply_is_a_usual_one():
    # catalog/usual has AC 400 V as the most usual voltage, and BG as the plainest rectifier.
    chosen = configurator.check({"choose": {"motor": "DRN80M4", "brake": "BE1"}})["configuration"]
    assert (chosen["voltage"], chosen["control"]) == ("AC400", "BG")
    (row,) = configurator.find({"choose": {"motor": "DRN80M4", "brake": "BE1"}}, show="motor")["configurations"]
    assert "AC400 BG " in row["order"] + " "


@pytest.mark.parametrize("engine", ["auto", "cpsat"])
def test_the_standard_brake_and_a_usual_supply_lead_among_equal_figures(engine):
    # These rows all have the same size, and the catalog has 20 Nm as the standard torque of this motor.
    rows = configurator.best({"choose": {"motor": "DRN90L4", "brake": "BE2"}}, objectives="size", top=2, engine=engine)
    first, second = rows["configurations"]
    assert (first["braking_torque"], first["voltage"], first["control"]) == (20, "AC400", "BG")
    assert (second["braking_torque"], second["voltage"]) == (20, "AC400")
