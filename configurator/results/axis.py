"""The results for one axis and for the catalog."""

from typing import Any, Literal, NotRequired

from typing_extensions import TypedDict

from configurator.results.catalog import InputReach
from configurator.results.shared import FeatureValue, Reason, StatusName


class Check(TypedDict):
    id: str
    title: str
    formula: str
    result: Literal["pass", "fail", "unverified", "skipped"]
    status: StatusName
    margin: float | None
    source: str
    demand: float | None
    limit: float | None
    unit: str
    case: str
    requirement: str
    figures: str
    needs: list[str]
    reading: str
    remedies: list[str]
    message: str


class Choice(TypedDict):
    feature: str
    value: FeatureValue | list[FeatureValue]


class ClashingRule(TypedDict):
    rule: str
    message: str
    source: str
    formula: str
    remedies: list[str]


class Fix(TypedDict):
    feature: str
    values: list[FeatureValue]
    message: str


class NearestMiss(TypedDict):
    configuration: dict[str, FeatureValue]
    status: StatusName
    checks: list[Check]


class Conflict(TypedDict):
    message: str
    choices: list[Choice]
    rules: list[ClashingRule]
    fixes: list[Fix]
    nearest: dict[str, FeatureValue] | None
    nearest_miss: NearestMiss | None
    remedies: list[str]
    at_lower_status: dict[str, int]


class _Configurations(TypedDict):
    count: int
    shown: list[str]
    accept: StatusName
    defaults: dict[str, Any]
    skipped: list[str]
    not_checked: list[str]
    unused: list[str]
    conflict: Conflict | None
    configurations: list[dict[str, Any]]


class FindResult(_Configurations):
    by_status: dict[str, int]


class BestResult(_Configurations):
    objectives: list[str]
    notes: list[str]


class OptionsResult(TypedDict):
    count: int
    options: dict[str, list[FeatureValue]]
    accept: StatusName
    defaults: dict[str, Any]
    unused: list[str]
    conflict: Conflict | None


# `from` is a word of Python, so this one cannot be a class.
Range = TypedDict(
    "Range",
    {
        "from": float | None,
        "to": float | None,
        "value": float,
        "unit": str,
        "title": str,
        "estimated": bool,
        "text": str,
    },
)


class CheckResult(TypedDict):
    status: StatusName
    title: str
    designation: str | None
    order: NotRequired[str]
    configuration: dict[str, FeatureValue]
    left_open: list[str]
    margin: float | None
    limiting_check: str | None
    values: dict[str, float | None]
    checks: list[Check]
    notes: list[str]
    remarks: list[Reason]
    defaults: dict[str, Any]
    unused: list[str]
    ranges: dict[str, Range]
    inputs: list[dict[str, Any]]
    figures: dict[str, dict[str, Any]]
    steps: list[dict[str, Any]]


class CompareResult(TypedDict):
    status: dict[str, StatusName]
    checks: list[dict[str, Any]]
    unused: list[str]
    editions: dict[str, CheckResult]


class CatalogResult(TypedDict):
    version: str
    tables: list[dict[str, Any]]
    figures: list[dict[str, Any]]
    rules: list[dict[str, Any]]
    inputs: list[InputReach]


class LintResult(TypedDict):
    version: str
    tables: int
    rules: int
    problems: list[dict[str, str]]
