"""A figure for many cases and rows at once, with what is estimated, assumed or missing in it.

Arrays broadcast to (cases, rows). A missing figure is NaN. Truth is 1, 0, or NaN where it cannot be decided.
"""

from collections.abc import Iterable, Mapping
from types import MappingProxyType
from typing import Any, Literal, NamedTuple

import numpy as np


class Caveat(NamedTuple):
    kind: Literal["estimated", "assumed", "missing"]
    symbol: str
    advice: str = ""


# Where each caveat holds.
Caveats = Mapping[Caveat, Any]


class Figure(NamedTuple):
    x: Any
    caveats: Caveats = MappingProxyType({})

    @property
    def doubtful(self) -> Any:
        """Where it rests on an estimate or an assumption."""
        found: Any = np.False_
        for caveat, where in self.caveats.items():
            if caveat.kind != "missing":
                found = found | where
        return found

    def caveats_within(self, rows: Any) -> Caveats:
        narrowed = ((caveat, where & rows) for caveat, where in self.caveats.items())
        return {caveat: where for caveat, where in narrowed if where.any()}

    def gather(self, rows: Any) -> "Figure":
        def at(array: Any) -> Any:
            return array.take(rows, axis=-1) if array.ndim and array.shape[-1] > 1 else array

        return Figure(at(self.x), {caveat: at(where) for caveat, where in self.caveats.items()})


UNKNOWN = Figure(np.float64(np.nan))


def merged(parts: Iterable[Caveats]) -> Caveats:
    found: dict[Caveat, Any] = {}
    for part in parts:
        for caveat, where in part.items():
            found[caveat] = found[caveat] | where if caveat in found and found[caveat] is not where else where
    return found


def select(test: Any, chosen: Figure, other: Figure) -> Figure:
    if test.all():
        return chosen
    if not test.any():
        return other
    return Figure(np.where(test, chosen.x, other.x), merged([chosen.caveats_within(test), other.caveats_within(~test)]))


def connect(parts: Iterable[Figure], decisive: float) -> Figure:
    """`and` (decisive 0) or `or` (1). A part that decides on sure figures makes the doubts of the others void."""
    decided: Any = np.False_
    surely: Any = np.False_
    open_: Any = np.False_
    caveats = []
    for part in parts:
        unknown = np.isnan(part.x)
        decides = (part.x != 0) & ~unknown if decisive else part.x == 0
        decided, open_ = decided | decides, open_ | unknown
        surely = surely | (decides & ~part.doubtful if part.caveats else decides)
        caveats.append(part.caveats)
        if surely.all():
            return Figure(np.float64(decisive))
    x = np.where(decided, decisive, np.where(open_, np.nan, 1 - decisive))
    return Figure(x, Figure(x, merged(caveats)).caveats_within(~surely))
