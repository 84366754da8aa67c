"""Drops the variants that another one serves every axis at least as well as.

A matrix of *ranks* has a row for each variant and a column for each axis. Lower is better, and the highest value of
its type says that the variant does not suit the axis.
"""

from collections.abc import Sequence

import numpy as np

from configurator import limits
from configurator.errors import LimitError
from configurator.solver.budget import seconds_left
from configurator.solver.table import Array

# The variants that suit one axis, each once, and their ranks there.
Suiting = tuple[Array, Array]
_PIVOTS = 512


def unsuited(ranks: Array) -> int:
    return int(np.iinfo(ranks.dtype).max)


def too_many() -> LimitError:
    limit = f"the limit of {limits.PLANT_PAIRS:,} pairs of axis and drive"
    return LimitError(f"the plant has more than {limit}; choose a series or a gear type, or split the list")


def distinct(axes: Sequence[Suiting], kinds: Array) -> tuple[Array, Array]:
    """Of the variants of one kind with the same ranks, the first. Gives their indexes, and their matrix."""
    # Sums of random words tell rows apart without laying them all out.
    random = np.random.default_rng(0)
    sums = random.integers(1 << 64, size=int(kinds.max(initial=0)) + 1, dtype=np.uint64)[kinds]
    top = 0
    for variants, ranks in axes:
        top = max(top, most := int(ranks.max(initial=0)))
        sums[variants] += random.integers(1 << 64, size=most + 1, dtype=np.uint64)[ranks]
    first = np.sort(np.unique(sums, return_index=True)[1])
    if len(first) * len(axes) > 4 * limits.PLANT_PAIRS:
        raise too_many()
    row = np.full(len(kinds), len(first))
    row[first] = np.arange(len(first))
    kind = np.min_scalar_type(top + 1)
    matrix = np.full((len(axes), len(first) + 1), np.iinfo(kind).max, dtype=kind)
    for column, (variants, ranks) in zip(matrix, axes, strict=True):
        column[row[variants]] = ranks
    return first, matrix[:, :-1].T


def undominated(ranks: Array) -> Array:
    """The rows that no other row is at or below throughout, in order. Of equal rows, the first."""
    # A row can only be beaten by one that stands before it in this order.
    left = np.argsort(ranks.sum(axis=1, dtype=np.int64), kind="stable")
    kept = [left[:0]]
    while len(left):
        seconds_left()
        pivots, left = left[:_PIVOTS], left[_PIVOTS:]
        earlier = _packed(np.tri(len(pivots), k=-1, dtype=bool))
        kept.append(pivots := pivots[~_beaten(ranks, pivots, pivots, earlier)])
        left = left[~_beaten(ranks, left, pivots, _packed(np.ones((1, len(pivots)), dtype=bool)))]
    return np.sort(np.concatenate(kept))


def _packed(bits: Array) -> Array:
    return np.packbits(np.pad(bits, ((0, 0), (0, -bits.shape[1] % 64))), axis=1).view(np.uint64)


def _beaten(ranks: Array, rows: Array, pivots: Array, start: Array) -> Array:
    """Which of `rows` some pivot is at or below throughout. `start` has a bit for each pivot that may do so."""
    beaten, none = np.zeros(len(rows), dtype=bool), unsuited(ranks)
    alive, bits = np.arange(len(rows)), np.broadcast_to(start, (len(rows), start.shape[1])).copy()
    for k, column in enumerate(ranks.T if len(rows) else ()):
        own, theirs = column[rows[alive]], column[pivots]
        if len(asking := np.flatnonzero(own != none)):
            steps = np.unique(theirs)
            at_most = _packed(np.vstack([np.zeros(len(pivots), dtype=bool), theirs <= steps[:, None]]))
            bits[asking] &= at_most[steps.searchsorted(own[asking], side="right")]
        if k % 16 == 15:
            keep = bits.any(axis=1)
            alive, bits = alive[keep], bits[keep]
    beaten[alive[bits.any(axis=1)]] = True
    return beaten
