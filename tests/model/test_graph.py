"""What the graph says of inputs, circles and names that lead nowhere."""

from unittest.mock import patch

import pytest

import configurator
from configurator import limits
from configurator.model.loader import load_product
from tests.folders import write

RULES = """
file: {source: ours}
inputs:
  application.drop_height: {symbol: h_drop, title: Free height, unit: m}
room: {value: h_drop - s_Bmax, title: Room left, unit: m, report: room}
clear: {require: 0 <= room}
light: {require: m_M <= 20}
"""


@pytest.mark.parametrize("term", ["application.drop_height", "drop_height", "Drop-Height", "h_drop"])
def test_the_rules_that_an_input_reaches(tmp_path, term):
    [found] = configurator.catalog_show(term, catalog=write(tmp_path, {"rules.yaml": RULES}))["inputs"]
    assert (found["key"], found["values"]) == ("application.drop_height", ["room"])
    assert found["rules"] == [{"id": "clear", "title": "clear", "source": "ours"}]


def test_an_input_reaches_through_formulas_and_machines(tmp_path):
    folder = write(tmp_path, {"rules.yaml": RULES})
    for term in ("signal_time", "drum_diameter"):
        [found] = configurator.catalog_show(term, catalog=folder)["inputs"]
        reached = {rule["id"] for rule in found["rules"]}
        assert {"clear", "stopping_distance"} <= reached and "light" not in reached
    assert "hoist" in found["machines"]


def test_the_lint_names_the_place_to_mend(tmp_path):
    rules = "a: {value: b + 1}\nb: {value: a + 1}\nc: {value: typo}\nd: {require: c > 0}\ne: {value: e}\n"
    problems = configurator.catalog_lint(catalog=write(tmp_path, {"r.yaml": rules}))["problems"]
    found = {(p["place"][-1], p["message"].split(";")[0]) for p in problems if p["kind"] == "dangling_name"}
    assert found == {
        ("1", "b needs a needs b, which is circular"),
        ("2", "a needs b needs a, which is circular"),
        ("3", "unknown name 'typo'"),
        ("5", "e needs e, which is circular"),
    }


def test_our_formulas_leave_room_for_a_chain_of_the_users():
    product = load_product()
    # Ten steps of their own, with three levels each, on top of any name of ours.
    with patch.multiple(limits, FORMULA_CHAIN=limits.FORMULA_CHAIN - 10, FORMULA_LEVELS=limits.FORMULA_LEVELS - 30):
        product.check_depth((), product.graph.roots, "our rules")
    with patch.multiple(limits, FORMULA_CHAIN=3), pytest.raises(configurator.LimitError):
        product.check_depth((), product.graph.roots, "our rules")


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("above: 0, follows: application.output_sped", "did you mean application.output_speed"),
        ("follows: application.output_speed", "both need above: 0"),
        ("refuse: {big: {when: m_M > 5, because: is too large}}", "'m_M' is no input"),
        ("stands_for: J_typo", "unknown name 'J_typo'"),
    ],
)
def test_the_names_in_an_input_must_lead_somewhere(tmp_path, keys, cause):
    with pytest.raises(configurator.InputError, match=cause):
        load_product([write(tmp_path, {"r.yaml": f"inputs: {{application.gust: {{{keys}}}}}"})])
