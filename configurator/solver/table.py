"""Tables of value codes, and the joins and projections on them."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from operator import itemgetter, methodcaller
from typing import Any

import numpy as np
from numpy.typing import NDArray

from configurator import limits
from configurator.errors import LimitError
from configurator.model.values import read_only
from configurator.solver.budget import seconds_left
from configurator.solver.keys import in_order, numbered, packed, positions

Array = NDArray[Any]
_LARGE_GROWTH = 50_000


class TooWide(LimitError):
    """A join would pass the limit on compiled tables."""

    def __init__(self) -> None:
        limit = f"the limit of {limits.JOIN_CELLS:,} cells for a compiled table"
        super().__init__(f"the answer needs more than {limit}; choose more features or narrow the request")


@dataclass(eq=False, slots=True)
class Table:
    """Distinct rows of codes. In a join, penalties and ties add up and the smaller margin counts."""

    columns: dict[str, Array]
    size: int
    penalty: Array | None = None
    margin: Array | None = None
    # What settles between rows of equal penalty, before the margin does.
    tie: Array | None = None
    _fan_outs: dict[tuple[str, ...], float] = field(default_factory=dict)

    @classmethod
    def of(cls, columns: Mapping[str, Array], penalty: Array | None = None) -> "Table":
        return cls(dict(columns), len(next(iter(columns.values()))), penalty)

    def take(self, rows: Array | slice) -> "Table":
        """The rows at these indexes."""
        size = len(range(self.size)[rows]) if isinstance(rows, slice) else len(rows)
        pick = itemgetter(rows) if isinstance(rows, slice) else methodcaller("take", rows)
        penalty, margin, tie = [
            None if extra is None else pick(extra) for extra in (self.penalty, self.margin, self.tie)
        ]
        return Table({name: pick(column) for name, column in self.columns.items()}, size, penalty, margin, tie)

    def where(self, keep: Array) -> "Table":
        return self if np.count_nonzero(keep) == self.size else self.take(keep.nonzero()[0])

    def only(self, names: Iterable[str]) -> "Table":
        """These columns alone, with every row and no penalty or margin."""
        return Table({name: self.columns[name] for name in names}, self.size)

    def without(self, names: Collection[str]) -> "Table":
        """Drops columns that the others determine."""
        columns = {name: column for name, column in self.columns.items() if name not in names}
        return Table(columns, self.size, self.penalty, self.margin, self.tie)

    @property
    def weighs(self) -> bool:
        return self.penalty is not None or self.margin is not None or self.tie is not None

    @property
    def cells(self) -> int:
        return self.size * (len(self.columns) + 4 * (self.penalty is not None) + 4 * (self.margin is not None))

    def freeze(self) -> None:
        for array in (*self.columns.values(), self.penalty, self.margin):
            if array is not None:
                read_only(array)

    def first(self) -> dict[str, int]:
        return {name: column.item(0) for name, column in self.columns.items()}

    def penalties(self) -> Array:
        return np.zeros(self.size, dtype=np.int64) if self.penalty is None else self.penalty

    def below(self, ceiling: int) -> "Table":
        return self if self.penalty is None else self.where(self.penalty < ceiling)

    def distinct(self, names: Sequence[str]) -> "Table":
        return self.only(names).take(groups(self, names)[1])

    def fan_out(self, other: "Table") -> float:
        """The mean number of rows that agree on the columns that `other` has too."""
        names = tuple(name for name in self.columns if name in other.columns)
        if names not in self._fan_outs:
            self._fan_outs[names] = self.size / max(len(groups(self, names)[1]), 1)
        return self._fan_outs[names]


def code_type(count: int) -> type[np.signedinteger[Any]]:
    return np.int16 if count < 1 << 15 else np.int32


def constant_codes(rows: Table) -> dict[str, int]:
    """The variables that are the same in all rows."""
    if rows.size < 2:
        return rows.first() if rows.size else {}
    same = (
        item for item in rows.columns.items() if not (item[1].strides[0] and np.count_nonzero(item[1] != item[1][0]))
    )
    return {name: column.item(0) for name, column in same}


def codes_of(allowed: Array) -> Array:
    return allowed.nonzero()[0].astype(code_type(len(allowed)))


def grid(domains: Mapping[str, Array]) -> Table:
    """Every combination of these codes."""
    size = math.prod(map(len, domains.values()))
    refuse_past_limit(size, len(domains))
    columns, repeats = {}, size
    for name, codes in domains.items():
        repeats //= max(len(codes), 1)
        columns[name] = np.tile(np.repeat(codes, repeats), size // max(repeats * len(codes), 1))
    return Table(columns, size)


def stack(tables: Sequence[Table]) -> Table:
    """The rows of tables with the same columns, one after the other."""
    if len(tables) == 1:
        return tables[0]
    columns = {name: np.concatenate([table.columns[name] for table in tables]) for name in tables[0].columns}
    stacked = Table(columns, sum(table.size for table in tables))
    if any(table.penalty is not None for table in tables):
        stacked.penalty = np.concatenate([table.penalties() for table in tables])
    if any(table.margin is not None for table in tables):
        stacked.margin = np.concatenate([np.full(t.size, np.inf) if t.margin is None else t.margin for t in tables])
    return stacked


def keys(tables: Sequence[Table], names: Iterable[str]) -> tuple[list[Array], int]:
    """For each table one integer per row that sorts like its codes in `names`, and a bound on those integers."""
    names = list(names)
    return packed([[table.columns[name] for name in names] for table in tables], [table.size for table in tables])


def groups(table: Table, names: Iterable[str]) -> tuple[Array, Array]:
    """The group of each row among those that agree on `names`, and a row of each group. Groups are in sorted order."""
    (key,), span = keys([table], names)
    _, group, sample = numbered(key, span, table.size)
    return group, sample


def match(left: Table, right: Table) -> tuple[Array, Array, Array]:
    """Groups `right` by the shared columns: the group of each left row (or -1), of each right row, and samples."""
    (wanted, key), span = keys([left, right], [name for name in right.columns if name in left.columns])
    slots, group, sample = numbered(key, span, left.size + right.size)
    return positions(key.take(sample), wanted) if slots is None else slots.take(wanted).astype(np.intp), group, sample


def pairs(wanted: Array, group: Array, count: int, width: int, most: int | None = None) -> tuple[Array, Array]:
    """The indexes of each left row with each right row of its group. `wanted` is -1 where there is none."""
    sizes = np.bincount(group, minlength=count + 1)
    fan = sizes.take(wanted)
    total = int(fan.sum())
    if most is not None and total > most:
        raise TooWide
    refuse_past_limit(total, width)
    left = np.arange(len(wanted)).repeat(fan)
    right = ((sizes.cumsum() - sizes).take(wanted) - (fan.cumsum() - fan)).take(left)
    right += np.arange(total)
    return left, in_order(group, count).take(right)


def refuse_past_limit(rows: int, width: int) -> None:
    # The indexes and keys of a row weigh as much as a dozen codes.
    if rows * (width + 12) > limits.JOIN_CELLS:
        raise TooWide


def join(left: Table, right: Table, most: int | None = None) -> Table:
    """The rows of both that agree on their shared columns, in the order of `left`. It may grow to `most` rows."""
    seconds_left()
    wanted, group, sample = match(left, right)
    added = right.without(left.columns)
    if len(sample) == right.size:
        if np.count_nonzero(found := wanted >= 0) < left.size:
            left, wanted = left.take(found.nonzero()[0]), wanted[found]
        if added.columns or added.weighs:
            added = added.take(sample.take(wanted))
    else:
        at_left, at_right = pairs(wanted, group, len(sample), len(left.columns) + len(added.columns), most)
        left, added = left.take(at_left), added.take(at_right)
    penalty, margin = _both(np.add, left.penalty, added.penalty), _both(np.minimum, left.margin, added.margin)
    return Table(left.columns | added.columns, left.size, penalty, margin, _both(np.add, left.tie, added.tie))


def _both(combine: np.ufunc, left: Array | None, right: Array | None) -> Array | None:
    return left if right is None else right if left is None else np.asarray(combine(left, right))


def join_all(tables: Iterable[Table], start: Table | None = None, most: int | None = None) -> Table:
    """Joins greedily: tables that only filter come first, then the one that adds the fewest rows."""
    waiting = sorted(tables, key=lambda table: table.size)
    joined = start or (waiting.pop() if waiting else Table({}, 1))

    def growth(table: Table) -> float:
        return math.inf if table.columns.keys().isdisjoint(joined.columns) else table.fan_out(joined)

    while waiting:
        taken = [table for table in waiting if table.columns.keys() <= joined.columns.keys()]
        step = taken
        if not taken:
            step = taken = [min(waiting, key=growth) if len(waiting) > 1 else waiting[0]]
            if most is None and len(waiting) > 1 and joined.size * (growth(step[0]) - 1) > _LARGE_GROWTH:
                filtered, taken = _filtered_first(joined, step[0], waiting)
                step = [filtered]
        waiting = [table for table in waiting if table not in taken]
        for table in step:
            joined = join(joined, table, most)
    return joined


def _filtered_first(joined: Table, table: Table, waiting: Sequence[Table]) -> tuple[Table, list[Table]]:
    """Joins `table` with the small tables that would filter its join, so the many rows they drop are never made.

    Returns that join, and the tables that are in it.
    """
    names = {*joined.columns, *table.columns}
    filters = [t for t in waiting if t is not table and t.columns.keys() <= names and 8 * t.size < joined.size]
    if filters:
        asked = joined.distinct([name for name in joined.columns if any(name in t.columns for t in (table, *filters))])
        if 2 * asked.size <= joined.size:
            return join_all([table, *filters], asked), [table, *filters]
    filters = [other for other in filters if other.fan_out(table) <= 1]
    return join_all(filters, table), [table, *filters]


def best_rows(table: Table, by: Sequence[str]) -> Table:
    """For each combination of `by`, the row of least penalty, then least tie, then most margin, then lowest codes."""
    group, sample = groups(table, by)
    rows = np.arange(table.size)
    others = sorted(name for name in table.columns if name not in by)
    for rank in (table.penalty, table.tie, None if table.margin is None else -table.margin, others):
        if rank is None or len(rows) == len(sample):
            continue
        values = keys([table.only(others).take(rows)], others)[0][0] if isinstance(rank, list) else rank[rows]
        rows = rows[values == least(values, group[rows], len(sample))[group[rows]]]
    return table if len(rows) == table.size else table.take(rows)


def least(values: Array, group: Array, count: int) -> Array:
    """The least value of each group."""
    found = np.full(count, values.max(initial=0), dtype=values.dtype)
    np.minimum.at(found, group, values)
    return found


def sorted_rows(table: Table, names: Sequence[str]) -> Table:
    (key,), span = keys([table], names)
    return table.take(in_order(key, span))
