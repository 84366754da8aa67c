"""Counts, remaining values and listings from a tree of joined tables."""

import copy
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from configurator.solver.budget import seconds_left
from configurator.solver.ordering import elimination_order, shadows, take_bucket
from configurator.solver.problem import Problem, present
from configurator.solver.table import Array, Table, TooWide, groups, join_all, match, pairs, sorted_rows

Limits = Mapping[str, Array]


@dataclass(eq=False)
class _Node:
    table: Table
    # The variables that occur in no node nearer to the root.
    own: list[str]
    # Rows that agree on the other variables form a group, and each row of the parent belongs to one group.
    group: Array
    groups: int
    children: list[tuple["_Node", Array]] = field(default_factory=list)


class JoinTree:
    """Built once for a problem. Every question takes further limits on the variables, which cost no new join."""

    def __init__(self, problem: Problem) -> None:
        self.domains = problem.domains
        self._nodes: list[_Node] = []
        self._ceiling: int | None = None
        tables = [Table(table.columns, table.size, table.penalty) for table in problem.complete_tables()]
        senders: dict[Table, _Node] = {}
        for name in elimination_order(tables, ()):
            bucket, bag = take_bucket(tables, name)
            if bucket:
                separator = [other for other, shared in bag.items() if shared]
                tables.append(self._add([*bucket, *shadows(bucket, tables)], separator, senders))
        self._add(tables, [], senders)

    def _add(self, bucket: list[Table], shared: list[str], senders: dict[Table, _Node]) -> Table:
        table = join_all(bucket)
        group, sample = groups(table, shared)
        node = _Node(table, [name for name in table.columns if name not in shared], group, len(sample))
        # A message has one row for each group of its sender, in their order.
        for message in filter(senders.__contains__, bucket):
            wanted, _, rows = match(table, message)
            node.children.append((senders.pop(message), rows[wanted]))
        self._nodes.append(node)
        message = table.only(shared).take(sample)
        senders[message] = node
        return message

    def below(self, ceiling: int) -> "JoinTree":
        """The same tree without the rows that have this penalty or more."""
        tree = copy.copy(self)
        tree._ceiling = ceiling
        return tree

    def count(self, limits: Limits | None = None) -> int:
        allowed = self._allowed(limits or {})
        with np.errstate(all="ignore"):
            near = float(self._sum(allowed, np.float64))
        if near < 2**53:
            return int(near)
        if not near < 2**100:
            return int(self._sum(allowed, object))
        # The float gives the high digits and a sum that wraps around the low ones.
        low = int(self._sum(allowed, np.uint64))
        return int(near) + (low - int(near) + 2**63) % 2**64 - 2**63

    def _allowed(self, limits: Limits) -> dict[_Node, Array]:
        found = {}
        for node in self._nodes:
            masks = [limits[name][node.table.columns[name]] for name in node.own if name in limits]
            if self._ceiling and node.table.penalty is not None:
                masks.append(node.table.penalty < self._ceiling)
            if masks:
                found[node] = np.logical_and.reduce(masks)
        return found

    def _sum(self, allowed: dict[_Node, Array], kind: Any) -> Any:
        seconds_left()
        sums: dict[_Node, Array] = {}
        for node in self._nodes:
            weights = allowed[node].view(np.uint8).astype(kind) if node in allowed else np.ones(node.table.size, kind)
            for child, wanted in node.children:
                weights *= sums.pop(child)[wanted]
            sums[node] = np.zeros(node.groups, dtype=kind)
            np.add.at(sums[node], node.group, weights)
        return sums[self._nodes[-1]].sum()

    def _supported(self, limits: Limits) -> dict[_Node, Array]:
        """The rows of each node that are part of some solution."""
        alive = self._allowed(limits)
        for node in self._nodes:
            rows = alive.setdefault(node, np.ones(node.table.size, dtype=bool))
            for child, wanted in node.children:
                if not (has := present(child.group[alive[child]], child.groups)).all():
                    rows &= has[wanted]
        for node in reversed(self._nodes):
            for child, wanted in node.children:
                alive[child] &= present(wanted[alive[node]], child.groups)[child.group]
        return alive

    def remaining(self, limits: Limits | None = None) -> dict[str, Array]:
        alive = self._supported(limits or {})
        return {
            name: present(node.table.columns[name][alive[node]], len(self.domains[name]))
            for node in self._nodes
            for name in node.own
        }

    def without_dead_rows(self, tables: Sequence[Table]) -> list[Table]:
        """The tables of the problem with only those rows that are part of some solution."""
        alive, found = self._supported({}), []
        for table in tables:
            holding = (node for node in self._nodes if table.columns.keys() <= node.table.columns.keys())
            node = min(holding, key=lambda node: node.table.size)
            found.append(table.where(match(table, node.table.only(table.columns).where(alive[node]))[0] >= 0))
        return found

    def solutions(self, names: Sequence[str], limits: Limits | None = None) -> Table:
        """These columns of every solution, sorted by them."""
        alive = self._supported(limits or {})
        root = self._nodes[-1]
        # Only row indexes are expanded; the columns are gathered once, at the end.
        rows = {root: np.flatnonzero(alive[root])}
        for node in reversed(self._nodes):
            for child, wanted in node.children:
                usable = np.flatnonzero(alive[child])
                group, asked = child.group[usable], wanted[rows[node]]
                if len(usable) == np.count_nonzero(present(group, child.groups)):
                    only = np.zeros(child.groups, dtype=np.intp)
                    only[group] = usable
                    rows[child] = only[asked]
                else:
                    left, right = pairs(asked, group, child.groups, 4 * len(rows))
                    rows = {other: at[left] for other, at in rows.items()} | {child: usable[right]}
        found = Table({}, len(rows[root]), np.zeros(len(rows[root]), dtype=np.int64))
        for node, at in rows.items():
            found.columns |= {name: node.table.columns[name][at] for name in node.own if name in names}
            if node.table.penalty is not None:
                found.penalty = found.penalties() + node.table.penalty[at]
        return sorted_rows(found, names)

    def batches(self, names: Sequence[str], size: int, limits: Limits | None = None) -> Iterator[Table]:
        """The solutions in sorted order, at most `size` at a time. `names` must tell all solutions apart."""
        limits = dict(limits or {})
        if (count := self.count(limits)) <= size:
            if count:
                yield self.solutions(names, limits)
            return
        remaining = self.remaining(limits)
        name = next(name for name in names if np.count_nonzero(remaining[name]) > 1)
        codes = np.flatnonzero(remaining[name])
        for part in np.array_split(codes, min(len(codes), count // size + 2)):
            yield from self.batches(names, size, limits | {name: present(part, len(remaining[name]))})


def tightened(problem: Problem) -> Problem:
    """The same solutions from tables with no dead row, which keeps later joins with them small."""
    try:
        tables = problem.tables if problem.empty else JoinTree(problem).without_dead_rows(problem.tables)
    except TooWide:
        return problem
    return Problem(problem.domains, tables).reduced()
