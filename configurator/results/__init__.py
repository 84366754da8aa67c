"""The shapes of the results, which are the same in Python, as JSON and over HTTP. docs/results.md explains them."""

from configurator.results.axis import (
    BestResult,
    CatalogResult,
    Check,
    CheckResult,
    Choice,
    ClashingRule,
    CompareResult,
    Conflict,
    FindResult,
    Fix,
    LintResult,
    NearestMiss,
    OptionsResult,
)
from configurator.results.orders import Line, ValidateResult
from configurator.results.plant import PlantAxis, PlantResult, Variant
from configurator.results.shared import FeatureValue, Reason, StatusName

__all__ = [
    "BestResult",
    "CatalogResult",
    "Check",
    "CheckResult",
    "Choice",
    "ClashingRule",
    "CompareResult",
    "Conflict",
    "FeatureValue",
    "FindResult",
    "Fix",
    "Line",
    "LintResult",
    "NearestMiss",
    "OptionsResult",
    "PlantAxis",
    "PlantResult",
    "Reason",
    "StatusName",
    "ValidateResult",
    "Variant",
]
