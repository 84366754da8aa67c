"""An interval in which a verdict holds, in words."""

import math

from configurator.model.inputs import Input
from configurator.model.values import as_text

# Small figures are read more easily in these units: the size below which, the unit, and its factor.
_SMALLER = {"kgm2": (1.0, "kgcm2", 1e4), "s": (1.0, "ms", 1e3)}


def sentence(about: Input, value: float, low: float | None, high: float | None, estimated: bool) -> str:
    # An estimate that no key of a request replaces has only its symbol, which would look like one.
    name = about.title.rstrip(",") + ("" if estimated and about.key == about.symbol else f" (`{about.key}`)")
    if low is None or high is None:
        return f"{name}: no value of it alone makes this configuration pass"
    unit, factor = "" if about.unit == "1" else f" {about.unit}", 1.0
    if about.unit in _SMALLER and (value or (high if math.isfinite(high) else 0)) < _SMALLER[about.unit][0]:
        unit, factor = f" {_SMALLER[about.unit][1]}", _SMALLER[about.unit][2]
    lowest, highest, own = (as_text(float(f"{x * factor:.4g}"), 6) for x in (low, high, value))
    open_below, open_above = low == 0, math.isinf(high)
    span = "any value" + (
        ""
        if open_below and open_above
        else f" up to {highest}{unit}"
        if open_below
        else f" from {lowest}{unit} up"
        if open_above
        else f" from {lowest} to {highest}{unit}"
    )
    whose = "we assume" if estimated and about.default is not None else "our estimate is" if estimated else "it is"
    return f"{name}: {'holds' if low <= value <= high else 'fails, and would hold'} for {span}; {whose} {own}{unit}"
