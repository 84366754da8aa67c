"""The verdicts on orders."""

from typing import Any, Literal, NotRequired

from typing_extensions import TypedDict

from configurator.results.shared import FeatureValue, Reason, StatusName


class Successor(TypedDict):
    designation: str
    motor: str
    brake: str | None
    braking_torque: FeatureValue | None
    basis: str


class Line(TypedDict):
    line: int
    sheet: NotRequired[str]
    page: NotRequired[int]
    text: str
    status: StatusName | Literal["not_applicable", "unrecognized"]
    configuration: dict[str, Any]
    reasons: list[Reason]
    notes: list[str]
    nearest: dict[str, FeatureValue] | None
    nearest_designation: NotRequired[str]
    open: dict[str, list[FeatureValue] | None]
    not_understood: list[str]
    suggestions: list[str]
    successors: list[Successor]
    fits: NotRequired[list[str]]
    unjudged: NotRequired[bool]


class ValidateResult(TypedDict):
    accepted: bool
    accept: StatusName
    summary: dict[str, int]
    unjudged: int
    defaults: dict[str, Any]
    skipped: list[str]
    not_checked: list[str]
    unused: list[str]
    ignored_columns: list[str]
    warnings: list[str]
    lines: list[Line]
