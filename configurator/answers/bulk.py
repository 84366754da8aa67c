"""Makes many rows of a result quickly."""

import gc
from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import repeat
from operator import setitem
from typing import Any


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


def as_rows(columns: Mapping[str, Sequence[Any]], size: int) -> list[dict[str, Any]]:
    # A copied mapping never has to grow, which makes this faster than one dict(zip(...)) for each row.
    rows: list[dict[str, Any]] = list(map(dict.copy, repeat(dict.fromkeys(columns), size)))
    for key, column in columns.items():
        deque(map(setitem, rows, repeat(key), column), maxlen=0)
    return rows
