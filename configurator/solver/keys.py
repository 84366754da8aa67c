"""Turns several columns of codes into one integer per row, and numbers those integers."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
_LONG = 4096


def packed(sides: Sequence[Sequence[Array]], sizes: Sequence[int]) -> tuple[list[Array], int]:
    """For each side, which is a list of columns, integers that sort like its rows; and a bound on those integers."""
    found: list[Array] = []
    span = 1
    for columns in zip(*sides, strict=True):
        radix = 1 + max([int(column[column.argmax()]) for column in columns if len(column)], default=0)
        if not found:
            found = [column.astype(np.int64) for column in columns]
        elif radix > 1:
            if span * radix >= 1 << 62:
                values, ranks = np.unique(np.concatenate(found), return_inverse=True)
                found, span = np.split(ranks, np.cumsum(sizes[:-1], dtype=int)), len(values)
            for key, column in zip(found, columns, strict=True):
                key *= radix
                key += column
        span *= radix
    return found or [np.zeros(size, dtype=np.int64) for size in sizes], span


def in_order(key: Array, span: int) -> Array:
    """A stable argsort. Sorting the keys with their indexes in the low bits is several times as fast as NumPy's."""
    bits = len(key).bit_length()
    if len(key) < _LONG or span << bits >= 1 << 63:
        return key.argsort(kind="stable")
    both = key << bits
    both |= np.arange(len(key))
    both.sort()
    both &= (1 << bits) - 1
    return both


def numbered(key: Array, span: int, work: int) -> tuple[Array | None, Array, Array]:
    """The number of each key that could be, of each of these keys in sorted order, and a row for each number.

    The first is there only where `work` pays for so many slots.
    """
    if span <= 8 * work + 8192:
        slots = np.full(span, -1, dtype=np.int32)
        slots[key] = np.arange(len(key), dtype=np.int32)
        used = (slots >= 0).nonzero()[0]
        sample = slots.take(used).astype(np.intp)
        slots[used] = np.arange(len(used), dtype=np.int32)
        return slots, slots.take(key).astype(np.intp), sample
    if runs := _runs(key):
        starts, lengths = runs
        _, group, sample = numbered(key.take(starts), span, len(starts))
        return None, group.repeat(lengths), starts.take(sample)
    order = in_order(key, span)
    new = _changes(key.take(order))
    group = np.empty(len(key), dtype=np.intp)
    group[order] = new.cumsum() - 1
    return None, group, order[new]


def positions(ordered: Array, wanted: Array) -> Array:
    """Where each wanted key stands among sorted ones, or -1."""
    if not len(ordered):
        return np.full(len(wanted), -1)
    if runs := _runs(wanted):
        return positions(ordered, wanted.take(runs[0])).repeat(runs[1])
    at = ordered.searchsorted(wanted)
    at[ordered.take(at, mode="clip") != wanted] = -1
    return at


def _changes(key: Array) -> Array:
    new = np.ones(len(key), dtype=bool)
    np.not_equal(key[1:], key[:-1], out=new[1:])
    return new


def _runs(key: Array) -> tuple[Array, Array] | None:
    """The starts and lengths of the runs of equal keys, if they are long. A join leaves such runs."""
    if len(key) < _LONG or 2 * np.count_nonzero(new := _changes(key)) > len(key):
        return None
    starts = new.nonzero()[0]
    return starts, np.diff(starts, append=len(key))
