"""A compiled problem: what each variable may be, and tables that tie the variables together."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from configurator.model.product import Product
from configurator.model.values import Value
from configurator.solver.penalty import ceiling
from configurator.solver.table import Array, Table, code_type, codes_of, join
from configurator.status import Status

# For each variable, which of its codes are allowed.
Domains = dict[str, Array]


def domains_of(product: Product, choices: Mapping[str, Iterable[Value]]) -> Domains:
    domains = {name: np.ones(len(feature.values), dtype=bool) for name, feature in product.features.items()}
    for name, values in choices.items():
        domains[name] = allowing(product, name, values)
    return with_derived(product, domains)


def allowing(product: Product, name: str, values: Iterable[Value]) -> Array:
    codes = product.features[name].codes
    allowed = np.zeros(len(codes), dtype=bool)
    allowed[[codes[value] for value in values if value in codes]] = True
    return allowed


def with_derived(product: Product, domains: Domains) -> Domains:
    """Makes each feature that follows from another agree with it."""
    domains = dict(domains)
    for name, codes in product.derived.items():
        parent = product.features[name].of
        domains[parent] = domains[parent] & domains[name][codes]
    for name, codes in product.derived.items():
        domains[name] = present(codes[domains[product.features[name].of]], len(domains[name]))
    return domains


def derivation(product: Product, name: str) -> Table:
    """A feature beside the one that it follows from."""
    codes = product.derived[name]
    parent = np.arange(len(codes), dtype=code_type(len(codes)))
    return Table.of({product.features[name].of: parent, name: codes.astype(parent.dtype)})


def present(codes: Array, count: int) -> Array:
    found = np.zeros(count, dtype=bool)
    found[codes] = True
    return found


def fixed_codes(domains: Domains) -> dict[str, int]:
    return {name: int(allowed.argmax()) for name, allowed in domains.items() if np.count_nonzero(allowed) == 1}


def within(table: Table, domains: Mapping[str, Array]) -> Table:
    masks = [domains[name][column] for name, column in table.columns.items() if name in domains]
    return table.where(np.logical_and.reduce(masks)) if masks else table


@dataclass(eq=False)
class Problem:
    domains: Domains
    tables: list[Table]

    @property
    def empty(self) -> bool:
        """Whether it plainly has no solution. Only a solver can tell that it has one."""
        return not (all(table.size for table in self.tables) and all(map(np.any, self.domains.values())))

    def narrowed(self, domains: Mapping[str, Array], tables: Iterable[Table] = ()) -> "Problem":
        """With further limits. `domains` may bring new variables."""
        both = self.domains | {name: allowed & self.domains.get(name, True) for name, allowed in domains.items()}
        return Problem(both, [*self.tables, *tables]).reduced()

    def at_most(self, status: Status) -> "Problem":
        return Problem(self.domains, [table.below(ceiling(status)) for table in self.tables])

    def complete_tables(self) -> list[Table]:
        """The tables, and one for each variable that none of them names."""
        named = {name for table in self.tables for name in table.columns}
        loose = (Table.of({name: codes_of(allowed)}) for name, allowed in self.domains.items() if name not in named)
        return [*self.tables, *loose]

    def reduced(self) -> "Problem":
        """The same solutions in fewer and smaller tables. A variable that has one value left is in none of them."""
        domains, tables = dict(self.domains), list(self.tables)
        changed = set(domains)
        narrow = {name for name, allowed in domains.items() if not allowed.all()}
        while changed:
            stale, changed = changed, set()
            for k, table in enumerate(tables):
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
        kept: list[Table] = []
        for table in sorted((table.without(fixed) for table in tables), key=lambda table: -len(table.columns)):
            if table.penalty is None and table.margin is None and table.size == _combinations(table, counts):
                continue
            wider = [k for k, other in enumerate(kept) if table.columns.keys() <= other.columns.keys()]
            if wider:
                k = min(wider, key=lambda k: kept[k].size)
                kept[k] = join(kept[k], table)
            else:
                kept.append(table)
        return Problem(domains, kept)


def _combinations(table: Table, counts: Mapping[str, int]) -> int:
    found = 1
    for name in table.columns:
        found *= counts[name]
    return found
