"""The order in which variables are eliminated, and the buckets of tables that it gives."""

import math
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence

from configurator.solver.table import Table

_SMALL_JOIN = 100_000


def elimination_order(tables: Sequence[Table], keep: Collection[str], ignore: Collection[str] = ()) -> list[str]:
    """Weighted min-fill: next comes the variable whose neighbours are closest to being tied together already."""
    uses = Counter(name for table in tables for name in table.columns)
    # A variable of one table alone ties nothing together, so it needs no score.
    order = [name for name, count in uses.items() if count == 1 and name not in keep and name not in ignore]
    ignore = {*ignore, *order}
    weights: dict[str, float] = {}
    for table in tables:
        for name, column in table.columns.items():
            if name not in ignore and name not in weights:
                weights[name] = math.log2(2 + int(column.max(initial=0)))
    names = list(weights)
    weight = list(weights.values())
    index = {name: k for k, name in enumerate(names)}
    near = [0] * len(names)
    for table in tables:
        members = [index[name] for name in table.columns if name in index]
        mask = sum(1 << k for k in members)
        for k in members:
            near[k] |= mask & ~(1 << k)

    def score(k: int) -> tuple[float, float, int]:
        others = list(_bits(near[k]))
        fill = sum(weight[j] * ((near[k] & ~near[j]).bit_count() - 1) for j in others)
        return fill, sum(weight[j] for j in others), k

    scores = {k: score(k) for k, name in enumerate(names) if name not in keep}
    while scores:
        fill, _, k = min(scores.values())
        del scores[k]
        order.append(names[k])
        touched = near[k]
        for j in _bits(near[k]):
            near[j] = (near[j] | near[k]) & ~(1 << j | 1 << k)
            if fill:
                touched |= near[j]
        scores.update({j: score(j) for j in _bits(touched) if j in scores})
    return order


def _bits(mask: int) -> Iterator[int]:
    while mask:
        low = mask & -mask
        yield low.bit_length() - 1
        mask ^= low


def take_bucket(tables: list[Table], name: str) -> tuple[list[Table], Mapping[str, bool]]:
    """Takes out the tables with this variable and those within their variables.

    The mapping says for each of those variables whether a table that stays has it too.
    """
    bag = dict.fromkeys((other for table in tables if name in table.columns for other in table.columns), False)
    bucket, staying, names = [], [], set(bag)
    for table in tables if bag else ():
        if names.issuperset(table.columns):
            bucket.append(table)
        else:
            staying.append(table)
            bag.update(dict.fromkeys(names.intersection(table.columns), True))
    if bag:
        tables[:] = staying
    return bucket, bag


def shadows(bucket: Sequence[Table], staying: Sequence[Table]) -> list[Table]:
    """What the tables that stay say about a bucket's variables.

    Joined in, these change no solution, but keep out the rows that a later step would drop.
    """
    bag = {name for table in bucket for name in table.columns}
    if any(len(table.columns) == len(bag) for table in bucket) or _bound(bucket) < _SMALL_JOIN:
        return []
    found = []
    for table in staying:
        if len(shared := [name for name in table.columns if name in bag]) > 1:
            found.append(table.distinct(shared))
    return found


def _bound(bucket: Sequence[Table]) -> int:
    return math.prod(table.size for table in bucket)
