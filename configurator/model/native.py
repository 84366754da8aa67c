"""What Python users have at hand, as the plain numbers, lists and mappings that the readers know."""

import math
from collections.abc import Collection, Mapping, Set
from datetime import timedelta
from numbers import Complex, Integral, Number, Real
from typing import Any

import numpy as np

from configurator import limits
from configurator.errors import LimitError, written


class Labelled(list[Any]):
    """A pandas Series, which may be meant as a list of values or as keys with their values."""

    def __init__(self, series: Any) -> None:
        super().__init__(series)
        self.by_label: dict[Any, Any] = series.to_dict()


def native(raw: Any) -> Any:
    """Only the outer level changes. What we do not know stays as it is, for the reader to refuse."""
    if raw is None or type(raw) in (str, int, float, bool) or isinstance(raw, list | tuple | Mapping | bytes):
        return raw
    if isinstance(raw, np.ndarray) and not raw.ndim:
        return raw.item() if raw.dtype == object else native(raw[()])
    # NumPy counts a duration among the integers, whatever its unit.
    if isinstance(raw, timedelta | np.timedelta64):
        return f"{np.timedelta64(raw) / np.timedelta64(1, 's'):.12e} s"
    if isinstance(raw, np.bool_ | np.str_):
        return raw.item()
    if isinstance(raw, Number) and (isinstance(raw, Real) or not isinstance(raw, Complex)):
        return _number(raw)
    return _listed(raw) if isinstance(raw, Collection) and not isinstance(raw, str) else raw


def _number(raw: Any) -> float:
    try:
        # By way of its text, a float32 of 0.9 is 0.9 and not 0.899999976.
        return int(raw) if isinstance(raw, Integral) else float(str(raw) if isinstance(raw, np.floating) else raw)
    except (OverflowError, ValueError, TypeError):
        return math.nan


def _listed(raw: Any) -> Any:
    try:
        too_long = len(raw) > limits.YAML_NODES
    except OverflowError:
        too_long = True
    except TypeError:
        return raw
    if too_long:
        raise LimitError(f"has more than the limit of {limits.YAML_NODES:,} values")
    if hasattr(raw, "to_dict"):
        return raw.to_dict("records") if hasattr(type(raw), "columns") else Labelled(raw)
    if isinstance(raw, Set):
        # The order of a set differs from run to run.
        return sorted(map(native, raw), key=lambda v: (0, v, "") if isinstance(v, int | float) else (1, 0, written(v)))
    return list(raw)
