"""A figure or a truth for many cases and rows at once, with what is estimated, assumed or missing in it.

Arrays broadcast to (cases, rows). A missing figure is NaN. A mask that is the same everywhere is `ALL` or `NONE`, so
that what the request settles costs no work on arrays.
"""

from collections.abc import Callable, Iterable, Mapping
from types import MappingProxyType
from typing import Any, Literal, NamedTuple

import numpy as np

ALL: Any = np.True_
NONE: Any = np.False_


def mask(where: Any) -> Any:
    if where is ALL or where is NONE:
        return where
    count = np.count_nonzero(where)
    return NONE if not count else ALL if count == where.size else where


def both(one: Any, other: Any) -> Any:
    if one is ALL or other is NONE or one is other:
        return other
    return one if other is ALL or one is NONE else mask(one & other)


def either(one: Any, other: Any) -> Any:
    if one is NONE or other is ALL or one is other:
        return other
    return one if other is NONE or one is ALL else mask(one | other)


def outside(where: Any) -> Any:
    return NONE if where is ALL else ALL if where is NONE else ~where


def missing(x: Any) -> Any:
    return (NONE if x == x else ALL) if isinstance(x, float) else mask(np.isnan(x))


class Caveat(NamedTuple):
    kind: Literal["estimated", "assumed", "missing"]
    symbol: str
    advice: str = ""


# Where each caveat holds.
Caveats = Mapping[Caveat, Any]
SURE: Caveats = MappingProxyType({})


def merged(one: Caveats, other: Caveats) -> Caveats:
    if not one or not other or one is other:
        return one or other
    found = dict(one)
    for caveat, where in other.items():
        found[caveat] = either(found.get(caveat, NONE), where)
    return found


def within(caveats: Caveats, rows: Any) -> Caveats:
    if not caveats or rows is ALL:
        return caveats
    return {caveat: left for caveat, where in caveats.items() if (left := both(where, rows)) is not NONE}


def doubtful(caveats: Caveats) -> Any:
    """Where something rests on an estimate or an assumption."""
    found = NONE
    for caveat, where in caveats.items():
        if caveat.kind != "missing":
            found = either(found, where)
    return found


class Figure:
    """As a figure, a truth is 1, 0, or NaN where it cannot be decided."""

    __slots__ = ("caveats", "x")

    def __init__(self, x: Any, caveats: Caveats = SURE) -> None:
        self.x, self.caveats = x, caveats

    @property
    def doubtful(self) -> Any:
        return doubtful(self.caveats)

    def gather(self, rows: Any) -> "Figure":
        def at(array: Any) -> Any:
            return array.take(rows, axis=-1) if array.ndim and array.shape[-1] > 1 else array

        gathered = ((caveat, mask(at(where))) for caveat, where in self.caveats.items())
        return Figure(at(self.x), {caveat: where for caveat, where in gathered if where is not NONE})

    def truth(self) -> "Truth":
        return Truth.of(self.x != 0, missing(self.x), self.caveats)


UNKNOWN, ZERO, ONE = Figure(np.float64(np.nan)), Figure(np.float64(0)), Figure(np.float64(1))


class Truth:
    """Where a condition surely `holds`, and where it cannot be decided."""

    __slots__ = ("caveats", "holds", "unknown")

    def __init__(self, holds: Any, unknown: Any = NONE, caveats: Caveats = SURE) -> None:
        self.holds, self.unknown, self.caveats = holds, unknown, caveats

    @classmethod
    def of(cls, outcome: Any, unknown: Any, caveats: Caveats) -> "Truth":
        """`outcome` does not count where it is `unknown`."""
        if unknown is NONE and not caveats and (outcome is ALL or outcome is NONE):
            return TRUE if outcome is ALL else FALSE
        return cls(mask(outcome if unknown is NONE else outcome & outside(unknown)), unknown, caveats)

    @property
    def fails(self) -> Any:
        return outside(self.holds if self.unknown is NONE else either(self.holds, self.unknown))

    def figure(self) -> Figure:
        if self.unknown is not NONE:
            return Figure(np.where(self.unknown, np.nan, self.holds)[()], self.caveats)
        x = ONE.x if self.holds is ALL else ZERO.x if self.holds is NONE else self.holds.astype(float)
        return Figure(x, self.caveats)


TRUE, FALSE = Truth(ALL), Truth(NONE)


def select(where: Any, chosen: Figure, other: Figure) -> Figure:
    if where is ALL or where is NONE:
        return chosen if where is ALL else other
    caveats = merged(within(chosen.caveats, where), other.caveats and within(other.caveats, ~where))
    return Figure(np.where(where, chosen.x, other.x), caveats)


def connect(parts: Iterable[Truth], any_will_do: bool) -> Truth:
    """`or`, or else `and`. A part that decides on sure figures makes the doubts of the others void."""
    decided = surely = open_ = NONE
    caveats = SURE
    for part in parts:
        if part is TRUE or part is FALSE:
            if (part is TRUE) == any_will_do:
                return part
            continue
        decides = part.holds if any_will_do else part.fails
        decided, open_ = either(decided, decides), either(open_, part.unknown)
        if part.caveats:
            decides, caveats = both(decides, outside(doubtful(part.caveats))), merged(caveats, part.caveats)
        if (surely := either(surely, decides)) is ALL:
            return TRUE if any_will_do else FALSE
    if decided is NONE and open_ is NONE and not caveats:
        return FALSE if any_will_do else TRUE
    unknown = open_ if open_ is NONE else both(open_, ~decided)
    return Truth(
        decided if any_will_do else outside(either(decided, open_)),
        unknown,
        caveats and within(caveats, outside(surely)),
    )


def branch(test: Truth, chosen: Callable[[], Figure], other: Callable[[], Figure]) -> Figure:
    if test is TRUE or test is FALSE:
        return chosen() if test is TRUE else other()
    fails = test.fails
    figure = other() if fails is ALL else chosen() if fails is NONE else select(fails, other(), chosen())
    figure = select(test.unknown, UNKNOWN, figure)
    return Figure(figure.x, merged(figure.caveats, test.caveats)) if test.caveats else figure
