"""What Python users pass, and values that a comma cuts in two."""

from datetime import timedelta
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

import configurator
from configurator import InputError, LimitError
from configurator.api.arguments import count_of, names_of, request_of
from configurator.model.units import read_quantity
from tests.folders import shaft, write


@pytest.mark.parametrize(
    "number",
    [
        np.float32(0.9),
        np.float64(0.9),
        np.array(0.9),
        Decimal("0.900"),
        Fraction(9, 10),
        np.str_("900 ms"),
        timedelta(milliseconds=900),
        np.timedelta64(900, "ms"),
    ],
    ids=repr,
)
def test_numbers_of_any_type(number):
    assert read_quantity(number, "s") == 0.9


@pytest.mark.parametrize("raw", [np.True_, Decimal("sNaN"), Fraction(10**400), 1j, np.array([1, 2]), np.float32("inf")])
def test_what_is_no_number(raw):
    with pytest.raises(InputError, match="expected a number"):
        read_quantity(raw, "kg")


@pytest.mark.parametrize(
    "torques",
    [{14, 7}, frozenset({Decimal(14), Fraction(7)}), np.array([7, 14]), range(7, 15, 7), {7: 0, 14: 0}.keys()],
    ids=repr,
)
def test_collections_of_choices(torques):
    assert request_of({"choose": {"braking_torque": torques}}, None, None).choices == {"braking_torque": (7, 14)}


def test_series_and_frames():
    pandas = pytest.importorskip("pandas")
    plain = shaft(brake=["BP1", "BP3"]) | {"load_cases": [{"load_torque": 40}, {"load_torque": 10}]}
    given = plain | {
        "application": pandas.Series(plain["application"]),
        "choose": plain["choose"] | {"brake": pandas.Series(["BP1", "BP3"])},
        "load_cases": pandas.DataFrame(plain["load_cases"]),
    }
    read, expected = request_of(given, None, None), request_of(plain, None, None)
    assert (read.cases, read.choices) == (expected.cases, expected.choices)


def test_arguments():
    assert count_of("top", np.int64(3), 1) == count_of("top", Decimal(3), 1) == 3
    assert names_of("show", {"motor", "brake"}) == names_of("show", np.array(["brake", "motor"])) == ["brake", "motor"]
    with pytest.raises(InputError, match="whole number"):
        count_of("top", np.float64(2.5), 1)
    with pytest.raises(InputError, match="give a list"):
        names_of("objectives", {"mass", "size"}, ordered=True)
    with pytest.raises(LimitError, match=r"choose\.ratio"):
        request_of({"choose": {"ratio": range(10**30)}}, None, None)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("choose: {motor: CMP71M, brake: BP1, braking_torque: 7,5}", "'7,5' looks like a decimal comma"),
        ("choose: {braking_torque: 7,5 Nm, brake: BP1}", "'7,5 Nm' looks like a decimal comma"),
        ("application: {machine: hoist, mass: 1,5 t}", "'1,5 t' looks like a decimal comma"),
        ("choose: {brake: BP1, BP3}", "put a list in"),
        ("choose:\n  brake: BP1\n  moter:", "did you mean motor"),
    ],
)
def test_no_unknown_key_of_a_request_is_dropped(tmp_path, text, cause):
    with pytest.raises(InputError, match=cause):
        configurator.find(write(tmp_path, {"r.yaml": text}) / "r.yaml")


def test_a_known_key_may_stay_empty(tmp_path):
    path = write(tmp_path, {"r.yaml": "choose: {motor: CMP71M, brake: , voltage}"}) / "r.yaml"
    assert request_of(path, None, None).choices == {"motor": ("CMP71M",)}


@pytest.mark.parametrize(
    "text",
    [
        "heavy: {require: m_M <= 7,5}",
        "inputs: {slack: {unit: mm, default: 1,5}}",
        "features: {shim: {values: [1.5, 2], aliases: {thin: 1,5}}}",
        "odd: {require: m_M < 9, source: {document: ours, section: 4,2}}",
    ],
)
def test_a_decimal_comma_in_a_rule_file(tmp_path, text):
    with pytest.raises(InputError, match="looks like a decimal comma"):
        configurator.catalog_lint(catalog=write(tmp_path, {"rules.yaml": text}))


def test_several_figures_for_the_site_count_at_their_hardest():
    choices = request_of({"choose": {"ambient": [50, -10], "altitude": [0, 2000]}}, None, None).choices
    assert choices == {"ambient_min": (-10,), "ambient": (50,), "altitude": (2000,)}


@pytest.mark.parametrize(
    ("typed", "choices"),
    [
        ("bge 1,5", {"control": ("BGE",), "control_rating": (1.5,)}),
        ("BGE", {"control": ("BGE",)}),
        ("bme1.5", {"control": ("BME1.5",)}),
    ],
)
def test_a_control_keeps_its_size(typed, choices):
    assert request_of({"choose": {"control": typed}}, None, None).choices == choices
