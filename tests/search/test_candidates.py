"""What comes first where figures tie."""

import pytest

import configurator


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
