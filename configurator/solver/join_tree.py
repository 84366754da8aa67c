"""Counts, remaining values and listings from a tree of joined tables."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any

import numpy as np

from configurator.model.values import read_only
from configurator.solver.budget import seconds_left
from configurator.solver.ordering import elimination_order, shadows, take_bucket
from configurator.solver.problem import Domains, Problem, present
from configurator.solver.table import Array, Table, TooWide, groups, join_all, match, pairs, sorted_rows

Limits = Mapping[str, Array]
# A table of more rows is the root, so that its rows are never grouped.
ROOT_ROWS = 60_000


@dataclass(frozen=True)
class _Node:
    table: Table
    # The variables that occur in no node nearer to the root.
    own: Sequence[str]
    # Rows that agree on the other variables form a group.
    group: Array
    groups: int
    # The number of each child, and the group of that child for each row.
    children: Sequence[tuple[int, Array]]

    def take(self, rows: Array) -> "_Node":
        table = self.table.without(self.table.columns.keys() - set(self.own)).take(rows)
        children = [(child, wanted.take(rows)) for child, wanted in self.children]
        return _Node(table, self.own, self.group.take(rows), self.groups, children)


class _Builder:
    def __init__(self, problem: Problem, root_rows: float = math.inf) -> None:
        self.nodes: list[_Node] = []
        # A message has one row for each group of its sender, in their order.
        self._senders: dict[Table, int] = {}
        tables = [Table(table.columns, table.size, table.penalty) for table in problem.complete_tables()]
        root = [table for table in sorted(tables, key=lambda table: table.size)[-1:] if table.size > root_rows]
        last = root[0].columns.keys() if root else set()
        order = elimination_order(tables, last)
        tables = [table for table in tables if table not in root]
        for name in order:
            bucket, bag = take_bucket(tables, name)
            if bucket:
                separator = [other for other, shared in bag.items() if shared or other in last]
                tables.append(self._add([*bucket, *shadows(bucket, [*tables, *root])], separator))
        while root and (nested := _nested(tables)):
            tables = [*(table for table in tables if table not in nested), self._add(nested, list(nested[0].columns))]
        self._add([*root, *tables], [])

    def _add(self, bucket: list[Table], shared: list[str]) -> Table:
        messages = [table for table in bucket if table in self._senders]
        widest = max(bucket, key=lambda table: len(table.columns), default=Table({}, 1))
        if all(table.columns.keys() <= widest.columns.keys() for table in messages):
            # These messages only drop rows, which matching them does too.
            bucket = [table for table in bucket if table is widest or table not in messages]
        table = join_all(bucket)
        matches = [match(table, message) for message in messages]
        if matches and np.count_nonzero(found := reduce(np.logical_and, (m[0] >= 0 for m in matches))) < table.size:
            table = table.take(at := found.nonzero()[0])
            matches = [(wanted.take(at), group, rows) for wanted, group, rows in matches]
        children = [
            (self._senders.pop(message), read_only(rows.take(wanted)))
            for message, (wanted, _, rows) in zip(messages, matches, strict=True)
        ]
        group, sample = groups(table, shared)
        table.freeze()
        own = [name for name in table.columns if name not in shared]
        self.nodes.append(_Node(table, own, read_only(group), len(sample), children))
        self._senders[message := table.only(shared).take(sample)] = len(self.nodes) - 1
        return message


def _nested(tables: Sequence[Table]) -> list[Table]:
    """A table, and others that have only variables of it; or nothing."""
    for table in sorted(tables, key=lambda table: table.size):
        if inside := [other for other in tables if other is not table and other.columns.keys() <= table.columns.keys()]:
            return [table, *inside]
    return []


@dataclass(frozen=True, eq=False)
class JoinTree:
    """Each row of its nodes is part of a solution. Children come before their parent, so the root is last."""

    domains: Domains
    nodes: Sequence[_Node]

    @classmethod
    def of(cls, problem: Problem) -> "JoinTree":
        try:
            nodes = _Builder(problem, ROOT_ROWS).nodes
        except TooWide:
            if all(table.size <= ROOT_ROWS for table in problem.tables):
                raise
            nodes = _Builder(problem).nodes
        return cls(problem.domains, _taken(nodes, _supported(nodes, {}, every=True)))

    @property
    def cells(self) -> int:
        return sum(node.table.cells + 4 * node.table.size * (1 + len(node.children)) for node in self.nodes)

    @property
    def empty(self) -> bool:
        return not self.nodes[-1].table.size

    def narrowed(self, limits: Limits, ceiling: int | None = None) -> "JoinTree":
        """The solutions within further limits, and without a row of this penalty or more. It needs no new join."""
        seconds_left()
        allowed = {}
        for k, node in enumerate(self.nodes):
            masks = [limits[name].take(node.table.columns[name]) for name in node.own if name in limits]
            if ceiling and node.table.penalty is not None:
                masks.append(node.table.penalty < ceiling)
            if masks:
                allowed[k] = reduce(np.logical_and, masks)
        return replace(self, nodes=_taken(self.nodes, _supported(self.nodes, allowed)))

    def count(self) -> int:
        with np.errstate(all="ignore"):
            near = float(self._sum(np.float64))
        if near < 2**53:
            return int(near)
        if not near < 2**100:
            return int(self._sum(object))
        # The float gives the high digits and a sum that wraps around the low ones.
        low = int(self._sum(np.uint64))
        return int(near) + (low - int(near) + 2**63) % 2**64 - 2**63

    def _sum(self, kind: Any) -> Any:
        seconds_left()
        sums: dict[int, Array] = {}
        for k, node in enumerate(self.nodes):
            parts = (sums.pop(child).take(wanted) for child, wanted in node.children)
            weights = reduce(np.ndarray.__imul__, parts) if node.children else np.ones(node.table.size, kind)
            if node is not self.nodes[-1]:
                sums[k] = np.zeros(node.groups, dtype=kind)
                np.add.at(sums[k], node.group, weights)
        return weights.sum()

    def remaining(self) -> dict[str, Array]:
        columns = ((name, node.table.columns[name]) for node in self.nodes for name in node.own)
        return {name: present(column, len(self.domains[name])) for name, column in columns}

    def some(self, names: Sequence[str] = ()) -> Table:
        """A solution for each combination that the root has of these variables."""
        root = self.nodes[-1].table
        rows = {len(self.nodes) - 1: groups(root, [name for name in names if name in root.columns])[1]}
        for k in reversed(range(len(self.nodes))):
            for child, wanted in self.nodes[k].children:
                rows[child] = _one_of_each(self.nodes[child]).take(wanted.take(rows[k]))
        return self._gathered(rows, self.domains)

    def solutions(self, names: Sequence[str]) -> Table:
        """These columns of every solution, sorted by them."""
        # Only row indexes are expanded; the columns are gathered once, at the end.
        rows = {len(self.nodes) - 1: np.arange(self.nodes[-1].table.size)}
        for k in reversed(range(len(self.nodes))):
            for child, wanted in self.nodes[k].children:
                node, asked = self.nodes[child], wanted.take(rows[k])
                if node.table.size == np.count_nonzero(present(node.group, node.groups)):
                    rows[child] = _one_of_each(node).take(asked)
                else:
                    left, right = pairs(asked, node.group, node.groups, 4 * len(rows))
                    rows = {other: at.take(left) for other, at in rows.items()} | {child: right}
        return sorted_rows(self._gathered(rows, names), names)

    def _gathered(self, rows: Mapping[int, Array], names: Collection[str]) -> Table:
        size = len(rows[len(self.nodes) - 1])
        found = Table({}, size, np.zeros(size, dtype=np.int64))
        for k, at in rows.items():
            table = self.nodes[k].table
            found.columns |= {name: table.columns[name].take(at) for name in self.nodes[k].own if name in names}
            if table.penalty is not None:
                found.penalty = found.penalties() + table.penalty.take(at)
        return found

    def batches(self, names: Sequence[str], size: int) -> Iterator[Table]:
        """The solutions in sorted order, at most `size` at a time. `names` must tell all solutions apart."""
        if (count := self.count()) <= size:
            if count:
                yield self.solutions(names)
            return
        remaining = self.remaining()
        name = next(name for name in names if np.count_nonzero(remaining[name]) > 1)
        codes = np.flatnonzero(remaining[name])
        for part in np.array_split(codes, min(len(codes), count // size + 2)):
            yield from self.narrowed({name: present(part, len(remaining[name]))}).batches(names, size)


def _one_of_each(node: _Node) -> Array:
    """The first row of each group."""
    rows = np.zeros(node.groups, dtype=np.intp)
    rows[node.group[::-1]] = np.arange(node.table.size)[::-1]
    return rows


def _supported(nodes: Sequence[_Node], allowed: dict[int, Array], every: bool = False) -> dict[int, Array]:
    """The rows of each node that are part of a solution, for the nodes that lose any.

    Only the rows that are not `allowed` can take others with them, unless `every` node may have dead rows.
    """
    alive = {k: rows for k, rows in allowed.items() if np.count_nonzero(rows) < len(rows)}

    def keep(k: int, rows: Array) -> None:
        if np.count_nonzero(rows) < len(rows):
            alive[k] = alive[k] & rows if k in alive else rows

    for k, node in enumerate(nodes):
        for child, wanted in node.children:
            if child in alive:
                keep(k, present(nodes[child].group[alive[child]], nodes[child].groups).take(wanted))
    for k in reversed(range(len(nodes))):
        for child, wanted in nodes[k].children if every or k in alive else ():
            asked = wanted[alive[k]] if k in alive else wanted
            keep(child, present(asked, nodes[child].groups).take(nodes[child].group))
    return alive


def _taken(nodes: Sequence[_Node], alive: Mapping[int, Array]) -> list[_Node]:
    return [node.take(alive[k].nonzero()[0]) if k in alive else node for k, node in enumerate(nodes)]


def tightened(problem: Problem) -> Problem:
    """The same solutions from tables with no dead row, which keeps later joins with them small."""
    if problem.empty:
        return problem.reduced()
    try:
        nodes = _Builder(problem).nodes
    except TooWide:
        return problem
    alive = _supported(nodes, {}, every=True)
    live = [node.table.where(alive[k]) if k in alive else node.table for k, node in enumerate(nodes)]
    live.sort(key=lambda table: table.size)
    tables = []
    for table in problem.tables:
        holding = next(other for other in live if table.columns.keys() <= other.columns.keys())
        tables.append(table.where(match(table, holding.only(table.columns))[0] >= 0))
    return Problem(problem.domains, tables).reduced()
