"""The cases of tests/faults/verdicts.yaml, by `check` or `validate`, and by `find`."""

from pathlib import Path

import pytest

import configurator
from configurator.files import yaml_file
from configurator.status import Status

FILE = Path(__file__).parents[1] / "faults" / "verdicts.yaml"
CASES = yaml_file.parse(FILE.read_text("utf-8"), FILE.name)["cases"]


def verdicts(case, folder):
    request = case.get("request")
    if "text" in case:
        (request := folder / "request.yaml").write_text(case["text"])
    if "order" in case:
        result = configurator.validate([case["order"]], request=request)
        return result, [result["lines"][0]["status"]]
    result = configurator.check(request)
    rows = configurator.find(request, accept="unverified", limit=1)["configurations"]
    return result, [result["status"], rows[0]["status"] if rows else "invalid"]


@pytest.mark.parametrize("name", CASES)
def test_the_verdict_is_neither_too_good_nor_too_hard(name, tmp_path):
    case = CASES[name]
    try:
        result, statuses = verdicts(case, tmp_path)
    except configurator.InputError:
        assert case.get("may_refuse")
        return
    for status in statuses:
        assert Status[case.get("at_best", "valid")] <= Status[status] <= Status[case.get("at_worst", "invalid")]
    assert "unused" not in case or case["unused"] in result["unused"]
