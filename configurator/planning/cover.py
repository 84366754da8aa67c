"""The choice of variants on plain arrays. It knows no drive."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from configurator.planning.dominance import undominated, unsuited
from configurator.solver.table import Array

# The goal that is no measure: the number of new variants.
COUNT = -1


@dataclass(frozen=True, eq=False)
class Cover:
    """Each axis takes, of the chosen variants, the one of its lowest rank. A *goal* is COUNT or a measure's index."""

    ranks: Array
    # For each axis, a row of whole numbers for each rank, in ascending order. Each column is a measure to be summed.
    measures: Sequence[Array]
    # The variants that count.
    new: Array
    # What each variant is called by whoever made the first cover, in ascending order.
    labels: Array

    @property
    def suits(self) -> Array:
        return np.asarray(self.ranks != unsuited(self.ranks))

    def rows(self, labels: Array) -> Array:
        return self.labels.searchsorted(labels)

    def only(self, rows: Array) -> "Cover":
        return Cover(np.asfortranarray(self.ranks[rows]), self.measures, self.new[rows], self.labels[rows])

    def value(self, chosen: Array, goal: int) -> int:
        rows = self.rows(chosen)
        if goal == COUNT:
            return int(self.new[rows].sum())
        return sum(int(own[rank, goal]) for own, rank in zip(self.measures, self.ranks[rows].min(axis=0), strict=True))

    def floor(self, goal: int) -> int:
        """A lower bound that needs no search."""
        if goal != COUNT:
            return sum(int(own[:, goal].min()) for own in self.measures)
        # Axes that have no variant in common need one each.
        suits, taken, count = self.suits, ~self.new, 0
        for axis in np.argsort(suits.sum(axis=0), kind="stable"):
            if not (suits[:, axis] & taken).any():
                taken, count = taken | suits[:, axis], count + 1
        return count

    def coarse(self, depth: int) -> "Cover":
        """With ranks that tell only the first measures apart."""
        ranks, measures, none = np.empty_like(self.ranks), [], unsuited(self.ranks)
        for axis, own in enumerate(self.measures):
            steps = np.r_[True, (own[1:, :depth] != own[:-1, :depth]).any(axis=1)]
            ranks[:, axis] = np.r_[steps.cumsum() - 1, none].take(self.ranks[:, axis], mode="clip")
            measures.append(own[steps, :depth])
        return Cover(ranks, measures, self.new, self.labels)

    def at_best(self, depth: int) -> "Cover":
        """Each axis keeps only the variants that are its best by the first measures."""
        tied = [int((own[:, :depth] == own[0, :depth]).all(axis=1).sum()) for own in self.measures]
        ranks = np.where(self.ranks < np.array(tied), self.ranks, unsuited(self.ranks)).astype(self.ranks.dtype)
        return Cover(ranks, [own[:n] for own, n in zip(self.measures, tied, strict=True)], self.new, self.labels)

    def thinned(self, keep: Array | None = None) -> "Cover":
        """Without the variants that no best plan needs, but for those labelled in `keep`."""
        ranks = self.ranks if self.new.all() else np.column_stack([self.ranks, self.new.astype(self.ranks.dtype)])
        rows = undominated(ranks)
        return self.only(rows if keep is None else np.union1d(rows, self.rows(keep)))

    def parts(self) -> Iterator["Cover"]:
        """Groups of axes that share no variant, and so can be planned apart."""
        suits, left = self.suits, np.ones(len(self.measures), dtype=bool)
        while left.any():
            axes = np.arange(len(left)) == left.argmax()
            while ((wider := suits[rows := suits[:, axes].any(axis=1)].any(axis=0)) != axes).any():
                axes = wider
            left &= ~axes
            measures = [self.measures[axis] for axis in np.flatnonzero(axes).tolist()]
            yield Cover(self.ranks[:, axes], measures, self.new, self.labels).only(np.flatnonzero(rows))

    def greedy(self) -> Array:
        """The stock, and then always the variant that suits the most axes that are left."""
        suits = self.suits
        chosen = np.flatnonzero(~self.new).tolist()
        left = ~suits[chosen].any(axis=0)
        gains = suits[:, left].sum(axis=1)
        while left.any():
            chosen.append(row := int(gains.argmax()))
            gains -= suits[:, left & suits[row]].sum(axis=1)
            left &= ~suits[row]
        return self.labels[sorted(chosen)]

    def used(self, chosen: Array) -> Array:
        """Without the variants that no axis would miss. The new ones go first."""
        rows = self.rows(chosen)
        best = self.ranks[rows] == self.ranks[rows].min(axis=0)
        serving, keep = best.sum(axis=0), np.ones(len(rows), dtype=bool)
        for k in np.lexsort((best.sum(axis=1), ~self.new[rows])):
            if (serving[best[k]] > 1).all():
                serving, keep[k] = serving - best[k], False
        return np.asarray(chosen[keep])
