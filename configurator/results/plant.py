"""The plan for a whole plant."""

from typing import Any

from typing_extensions import TypedDict

from configurator.results.axis import Conflict
from configurator.results.shared import FeatureValue, StatusName


class Variant(TypedDict):
    configuration: dict[str, FeatureValue]
    order: str
    axes: list[str]
    quantity: int
    in_stock: bool


class PlantAxis(TypedDict):
    name: str
    quantity: int
    # Its place among the variants, from 1.
    variant: int | None
    status: StatusName
    margin: float | None
    configuration: dict[str, Any] | None
    order: str | None
    conflict: Conflict | None
    oversize: int | None
    own_best: dict[str, Any] | None
    above_best: dict[str, float | None] | None
    warnings: list[str]
    notes: list[str]
    unused: list[str]
    not_checked: list[str]
    defaults: dict[str, Any]
    stated: dict[str, Any]
    request: dict[str, Any]


class PlantResult(TypedDict):
    optimal: bool
    lower_bound: int | float | None
    objectives: list[str]
    accept: StatusName
    totals: dict[str, int | float | None]
    pareto: list[dict[str, Any]] | None
    variants: list[Variant]
    axes: list[PlantAxis]
    unused: list[str]
    ignored_columns: list[str]
    notes: list[str]
