"""Runs the named cases of tests/cases, whose expected values come from the manuals and tests/reference.py.

A case holds a `request` and any of `status`, `rules` (id: status, or `skipped`), `values` and `notes` (ids).
The key `shared` of a file holds its anchors.
"""

from pathlib import Path

import pytest

import configurator
from configurator.files import yaml_file
from configurator.model.loader import load_product

ROOT = Path(__file__).parents[2]
CASES = {
    f"{path.stem}: {name}": case
    for path in sorted((ROOT / "tests" / "cases").glob("*.yaml"))
    for name, case in yaml_file.parse(path.read_text(encoding="utf-8"), path.name).items()
    if name != "shared"
}


def rule_statuses(result):
    return {c["id"]: "skipped" if c["result"] == "skipped" else c["status"] for c in result["checks"]}


@pytest.mark.parametrize("name", CASES)
def test_case(name):
    case = CASES[name]
    result = configurator.check(case["request"])
    statuses = rule_statuses(result)
    rules = case.get("rules", {})
    assert {rule: statuses.get(rule, "valid") for rule in rules} == rules
    if "status" in case:
        assert result["status"] == case["status"], {rule: s for rule, s in statuses.items() if s != "valid"}
    values = {key: text and pytest.approx(float(text), rel=1e-3) for key, text in case.get("values", {}).items()}
    assert {key: result["values"].get(key) for key in values} == values
    assert set(case.get("notes", ())) <= {remark["rule"] for remark in result["remarks"]}


def test_cases_expect_something_and_name_what_exists():
    product = load_product()
    rules = {rule.id for rule in product.rules}
    reports = {symbol.report for symbol in product.symbols.values()}
    for name, case in CASES.items():
        assert {"request"} < set(case) <= {"request", "status", "rules", "values", "notes"}, name
        assert set(case.get("rules", ())) <= rules, name
        assert set(case.get("values", ())) <= reports, name


# These only narrow what the solver offers, so `check` picks around them. test_gearmotors.py has both sides.
OFFERS = {"auto_motor_series", "auto_servo_unit"}


def test_every_rule_has_a_case_on_both_sides():
    expected = [item for case in CASES.values() for item in case.get("rules", {}).items()]
    passing = {rule for rule, status in expected if status == "valid"}
    missing = []
    for rule in load_product().rules:
        # An estimate makes a passing check provisional, so that status counts only where it is the rule's own verdict.
        failures = {"invalid", "on_request", "unverified"} if rule.require is None else {rule.otherwise.name}
        fails = any(name == rule.id and status in failures for name, status in expected)
        if not rule.is_note and rule.id not in OFFERS and not (fails and rule.id in passing):
            missing.append(rule.id)
    assert missing == []


@pytest.mark.parametrize("path", sorted((ROOT / "examples").glob("*.yaml")), ids=lambda path: path.stem)
def test_example_has_an_answer(path):
    assert configurator.find(path, limit=1)["count"] > 0


def test_the_example_of_2015_fails_today_on_its_work():
    request = yaml_file.parse((ROOT / "examples" / "edition_2015.yaml").read_text("utf-8"), "edition_2015.yaml")
    statuses = rule_statuses(configurator.check({**request, "edition": 2025}))
    assert [rule for rule, status in statuses.items() if status == "invalid"] == ["braking_work"]


@pytest.mark.parametrize(
    ("name", "rule", "figure"),
    [
        ("gear: a gear unit without any torque rating is unverified", "gear_torque", "output_torque"),
        ("be_working: 1.9, a hoist past the bound is unverified", "working_work", "braking_work"),
    ],
)
def test_an_unverified_check_names_the_demand_of_its_worst_case(name, rule, figure):
    result = configurator.check(CASES[name]["request"])
    assert [c["demand"] for c in result["checks"] if c["id"] == rule] == [result["values"][figure]]
