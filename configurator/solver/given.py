"""Many partial assignments at once, such as order lines, to be completed together."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from configurator.solver.table import Array, Table, code_type

LINE = "#line"


@dataclass(eq=False)
class Given:
    """`rows` has a column for each variable that every line fixes.

    For any other variable that the lines limit, it has a column that numbers the line's set of values, and `links`
    has the table from those numbers to the values.
    """

    rows: Table
    links: dict[str, Table] = field(default_factory=dict)
    _projections: dict[tuple[str, ...], Table] = field(default_factory=dict)

    @classmethod
    def of(cls, lines: int, sets: Mapping[str, tuple[Array, Array]]) -> "Given":
        """`sets` has, for a variable, the set of each line, and which values each set allows."""
        given = cls(Table({}, lines))
        for name, (chosen, allowed) in sets.items():
            used, chosen = np.unique(chosen, return_inverse=True)
            allowed = allowed[used]
            if (allowed.sum(axis=1) == 1).all():
                given.rows.columns[name] = allowed.argmax(axis=1).astype(code_type(allowed.shape[1]))[chosen]
            elif not allowed.all():
                given.rows.columns[wanted(name)] = chosen.astype(code_type(len(used)))
                given.links[name] = link(name, allowed)
        return given

    def keys_for(self, names: Iterable[str]) -> tuple[str, ...]:
        """The columns of `rows` that bear on these variables."""
        bearing = {key for name in names for key in (name, wanted(name) if name in self.links else name)}
        return tuple(key for key in self.rows.columns if key in bearing)

    def projection(self, keys: tuple[str, ...]) -> Table:
        if keys not in self._projections:
            self._projections[keys] = self.rows.distinct(keys)
        return self._projections[keys]

    def links_for(self, names: Sequence[str]) -> list[Table]:
        return [self.links[name] for name in names if name in self.links]

    def take(self, lines: Array | slice) -> "Given":
        return Given(self.rows.take(lines), self.links)


def wanted(name: str) -> str:
    return f"#wanted {name}"


def link(name: str, allowed: Array) -> Table:
    """The table of a matrix that has a row for each set and a column for each value."""
    sets, codes = np.nonzero(allowed)
    return Table.of({wanted(name): sets.astype(code_type(len(allowed))), name: codes.astype(code_type(allowed.size))})
