"""The files and calls of format 1 give all that they gave then."""

import json

import pytest

from configurator.model.names import format_1
from tests.compatibility import observe
from tests.compatibility.taken import names_today

EXPECTED = json.loads((observe.FILES / "expected.json").read_text("utf-8"))


def lost(then, now, path=""):
    """There may be more keys and more entries today, but none may be gone or differ."""
    if isinstance(then, dict) and isinstance(now, dict):
        return [gone for key in then for gone in lost(then[key], now.get(key), f"{path}/{key}")]
    if isinstance(then, list) and isinstance(now, list):
        return [f"{path}: {item} is gone" for item in then if item not in now]
    return [] if then == now else [f"{path}: {then} is now {now}"]


@pytest.mark.parametrize("part", observe.PARTS, ids=lambda part: part.__name__)
def test_nothing_is_lost(part):
    now = json.loads(json.dumps(part()))
    assert lost(EXPECTED[part.__name__], now) == []


@pytest.mark.parametrize("kind", ["symbol", "feature", "input", "rule", "table", "report", "objective", "document"])
def test_no_name_is_gone(kind):
    assert format_1(kind) - names_today()[kind] == set()
