"""Makes many rows of a result quickly."""

import gc
from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import chain, repeat
from operator import setitem
from typing import Any, NamedTuple

import numpy as np

from configurator.solver.table import Array

_LONG_RUN = 8


@contextmanager
def without_collecting() -> Iterator[None]:
    """Rows hold no cycles, yet the garbage collector would search them again and again while they are made."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


class Column(NamedTuple):
    """The values that occur, as an array of objects, and which of them each row has."""

    values: Array
    codes: Array
    # Each row gets its own copy of a list.
    lists: bool = False

    @classmethod
    def of(cls, values: Sequence[Any], codes: Array, lists: bool = False) -> "Column":
        return cls(np.fromiter(values, object, len(values)), codes, lists)


def as_rows(columns: Mapping[str, Column], size: int) -> list[dict[str, Any]]:
    """Sorted rows repeat most values of the row before, and copying a mapping is much faster than filling one."""
    new = np.zeros(size, dtype=bool)
    new[:1] = True
    steady = {}
    for key, column in columns.items() if size > _LONG_RUN**2 else ():
        changes = column.codes[1:] != column.codes[:-1]
        if not column.lists and np.count_nonzero(changes) * _LONG_RUN < size:
            new[1:] |= changes
            steady[key] = column
    starts = new.nonzero()[0]
    firsts = list(map(dict.copy, repeat(dict.fromkeys(columns), len(starts))))
    _fill(firsts, {key: column._replace(codes=column.codes.take(starts)) for key, column in steady.items()})
    rows = list(map(dict.copy, chain.from_iterable(map(repeat, firsts, np.diff(starts, append=size).tolist()))))
    _fill(rows, {key: column for key, column in columns.items() if key not in steady})
    return rows


def _fill(rows: list[dict[str, Any]], columns: Mapping[str, Column]) -> None:
    for key, column in columns.items():
        values = column.values.take(column.codes).tolist()
        deque(map(setitem, rows, repeat(key), map(list.copy, values) if column.lists else values), maxlen=0)
