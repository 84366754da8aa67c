"""A compiled problem: what each variable may be, and tables that tie the variables together."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from configurator.model.values import read_only
from configurator.solver.table import Array, Table, TooWide, codes_of, join, join_all

# For each variable, which of its codes are allowed.
Domains = dict[str, Array]
FLAT_ROWS, _FLAT_TABLES = 5000, 12


def present(codes: Array, count: int) -> Array:
    found = np.zeros(count, dtype=bool)
    found[codes] = True
    return found


def fingerprint(domains: Domains) -> bytes:
    """A byte for each value of each variable."""
    return b"".join([allowed.tobytes() for allowed in domains.values()])


def fixed_codes(domains: Domains) -> dict[str, int]:
    return {name: int(allowed.argmax()) for name, allowed in domains.items() if np.count_nonzero(allowed) == 1}


def within(table: Table, domains: Mapping[str, Array]) -> Table:
    masks = [domains[name].take(column) for name, column in table.columns.items() if name in domains]
    return table.where(reduce(np.logical_and, masks)) if masks else table


@dataclass(eq=False)
class Problem:
    domains: Domains
    tables: list[Table]

    @property
    def empty(self) -> bool:
        """Whether it plainly has no solution. Only a solver can tell that it has one."""
        return not (all(table.size for table in self.tables) and all(map(np.count_nonzero, self.domains.values())))

    def narrowed(self, domains: Mapping[str, Array], tables: Iterable[Table] = ()) -> "Problem":
        """With further limits. `domains` may bring new variables."""
        both = self.domains | {name: allowed & self.domains.get(name, True) for name, allowed in domains.items()}
        return Problem(both, [*self.tables, *tables]).reduced()

    @property
    def cells(self) -> int:
        return sum(table.cells for table in self.tables)

    def plain(self) -> "Problem":
        """The same solutions, without penalties and margins."""
        return Problem(self.domains, [table.only(table.columns) for table in self.tables])

    def frozen(self) -> "Problem":
        """Makes its arrays read-only, before it is shared between questions."""
        for allowed in self.domains.values():
            read_only(allowed)
        for table in self.tables:
            table.freeze()
        return self

    @property
    def whole(self) -> Table | None:
        """Its one table, if that is small and lists the solutions."""
        single = len(self.tables) == 1 and self.tables[0].size <= FLAT_ROWS
        return self.tables[0] if single and self.tables[0].columns.keys() == self.domains.keys() else None

    def flattened(self) -> "Problem":
        """With all solutions in one table, if they are so few that nothing else is as quick."""
        if self.empty or len(self.tables) > _FLAT_TABLES or any(table.size > FLAT_ROWS for table in self.tables):
            return self
        try:
            return Problem(self.domains, [join_all(self.complete_tables(), most=FLAT_ROWS)])
        except TooWide:
            return self

    def shadows(self, names: Collection[str], known: Collection[str] = (), whole: Sequence[Table] = ()) -> list[Table]:
        """What the tables say about these variables: their join has every combination of a solution, or more.

        What concerns only the `known` variables is left out, and so is what the tables of `whole` say.
        """
        seen = [(table, [name for name in table.columns if name in names]) for table in self.tables]
        parts = [
            table.distinct(shared) if len(shared) < len(table.columns) else table.only(shared)
            for table, shared in seen
            if len(shared) > 1 and table not in whole and not all(name in known for name in shared)
        ]
        used = {*known}.union(*(part.columns for part in (*parts, *whole)))
        return parts + [Table.of({n: codes_of(c)}) for n, c in self.domains.items() if n in names and n not in used]

    def covering(self, names: Sequence[str]) -> Table:
        """A table with every combination of these variables that a solution has: a small one of ours, or a new one."""
        having = [table for table in self.tables if table.columns.keys() >= set(names)]
        if not having or not names:
            return join_all(self.shadows(names))
        table = min(having, key=lambda table: (table.margin is None, table.size))
        return table if table.size <= FLAT_ROWS or len(table.columns) == len(names) else table.distinct(names)

    def complete_tables(self) -> list[Table]:
        """The tables, and one for each variable that none of them names."""
        named = {name for table in self.tables for name in table.columns}
        loose = (Table.of({name: codes_of(allowed)}) for name, allowed in self.domains.items() if name not in named)
        return [*self.tables, *loose]

    def reduced(self) -> "Problem":
        """The same solutions in fewer and smaller tables. A variable that has one value left is in none of them."""
        domains, tables = dict(self.domains), list(self.tables)
        changed = set(domains)
        narrow = {name for name, allowed in domains.items() if np.count_nonzero(allowed) < len(allowed)}
        while changed:
            stale, changed = changed, set()
            # The small tables go first, as what they rule out may leave little of the large ones.
            for k, table in sorted(enumerate(tables), key=lambda item: item[1].size):
                if not stale.isdisjoint(table.columns):
                    tables[k] = table = within(table, {name: domains[name] for name in narrow & table.columns.keys()})
                    for name, column in table.columns.items():
                        left = present(column, len(domains[name]))
                        if np.count_nonzero(left) < np.count_nonzero(domains[name]):
                            domains[name] = left
                            changed.add(name)
                            narrow.add(name)
                if not table.size:
                    return Problem(domains, [Table({}, 0)])
        fixed = fixed_codes(domains)
        counts = {name: int(np.count_nonzero(allowed)) for name, allowed in domains.items()}
        return Problem(domains, merged([t for t in (table.without(fixed) for table in tables) if _says(t, counts)]))


def merged(tables: Iterable[Table]) -> list[Table]:
    """Each table is joined into the smallest one that has all its variables."""
    kept: list[Table] = []
    for table in sorted(tables, key=lambda table: -len(table.columns)):
        if wider := [k for k, other in enumerate(kept) if table.columns.keys() <= other.columns.keys()]:
            k = min(wider, key=lambda k: kept[k].size)
            kept[k] = join(kept[k], table)
        else:
            kept.append(table)
    return kept


def _says(table: Table, counts: Mapping[str, int]) -> bool:
    """Whether it does more than allow every combination."""
    return table.weighs or table.size != math.prod(counts[name] for name in table.columns)
