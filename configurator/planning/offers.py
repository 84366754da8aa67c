"""All configurations that pass one axis, kept small enough for thousands of axes.

Listed in full they are millions, as each drive has dozens of supplies. So drives and supplies stay two tables.
"""

import zlib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from configurator.calculation.domains import with_derived
from configurator.calculation.prepare import Purpose, prepare
from configurator.model.features import Preference
from configurator.model.product import Product
from configurator.request.reader import Request
from configurator.search.ranks import INERTIA, Ranks, ties_of
from configurator.search.search import Search
from configurator.search.shown import shown_features
from configurator.solver.problem import Problem, fixed_codes, present, within
from configurator.solver.table import Array, Table, groups, join_all
from configurator.status import Status

SUPPLY = ("voltage", "control")
# What the supplies of a drive depend on.
SUPPLIED = ("motor", "brake")
SPEED_CLASS, _CLASS = "speed_class", "class_to_order"


class _Packed:
    """A column of codes, compressed: with gear units from the catalog, one axis has up to a million drives."""

    def __init__(self, column: Array, count: int) -> None:
        self._type = np.min_scalar_type(count)
        self._bytes = zlib.compress(column.astype(self._type).tobytes(), 1)
        # The codes that it has.
        self.codes = np.flatnonzero(present(column, count))

    def column(self) -> Array:
        return np.frombuffer(zlib.decompress(self._bytes), self._type)


class Offers:
    """`product` has the values of all axes, so that a code means the same for each."""

    def __init__(
        self,
        request: Request,
        product: Product,
        variant: Sequence[str],
        opened: Sequence[str],
        figures: Sequence[str],
        lowest: Status,
    ) -> None:
        """`variant` has the features that make a variant here, and `opened` the options that the plan may add."""
        self.request, self.variant = request, variant
        if request.choices.get(SPEED_CLASS) == (product.features[SPEED_CLASS].absent,):
            request = replace(request, choices={n: v for n, v in request.choices.items() if n != SPEED_CLASS})
        self.search = Search.with_defaults(replace(request, product=product), lowest, "auto", opened)
        self.product = product = self.search.product
        self.shown = shown_features(product, None, request.gear.from_catalog)
        self.firm = [name for name, feature in product.features.items() if feature.prefer >= Preference.firm]
        allowed = self._allowed()
        symbols = [*(product.objectives[name] for name in (*figures, INERTIA)), *ties_of(product), product.ours(_CLASS)]
        wanted = {*variant, *self.shown, *self.firm}
        prepared = prepare(product, request.cases, allowed, Purpose(lowest, frozenset(wanted), frozenset(symbols)))
        self.rules, self.completion = prepared.rules, prepared.completion
        self.ranks = Ranks(prepared.context(request.cases), prepared.tabulated)
        problem = prepared.problem(prepared.context(request.cases), margins=False)
        self.fixed = {**self.completion.fixed, **fixed_codes(problem.domains)}
        # The features that were left to the plan.
        self.open = [name for name in product.features if name in wanted and allowed[name].sum() > 1]
        self.supplies: list[Table] = []
        # The number of drives, some of which may have no supply.
        self.size = 0
        self._drives: dict[str, _Packed] = {}
        self._derived: list[str] = []
        if not problem.empty:
            self._split(problem)

    def _allowed(self) -> dict[str, Array]:
        """A value that only another axis names, such as a motor that we do not list, is not open to this one."""
        domains = self.search.chosen_domains()
        for name, feature in self.product.features.items():
            own = self.request.product.features[name]
            if len(own.values) < len(feature.values):
                domains[name] = domains[name] & np.array([value in own.codes for value in feature.values])
        return with_derived(self.product, domains)

    def _split(self, problem: Problem) -> None:
        domains = {name: allowed for name, allowed in problem.domains.items() if name not in self.fixed}
        tables = [within(table, problem.domains).without(self.fixed) for table in problem.tables]
        tables = Problem(domains, tables).complete_tables()
        supplying = {name for table in tables if not table.columns.keys().isdisjoint(SUPPLY) for name in table.columns}
        self.supplies = [table for table in tables if table.columns and table.columns.keys() <= supplying]
        joined = self.with_a_class(join_all(self.with_a_class(t) for t in tables if t not in self.supplies))
        features = self.product.features
        self._derived = [name for name in joined.columns if features[name].of in joined.columns]
        stored = joined.without(self._derived).columns
        self._drives = {name: _Packed(column, len(features[name].values)) for name, column in stored.items()}
        self._penalties = np.unique(penalties := joined.penalties())
        self._penalty = _Packed(self._penalties.searchsorted(penalties), len(self._penalties))
        self.size = joined.size

    def with_a_class(self, table: Table) -> Table:
        """A servomotor cannot be ordered without a speed class."""
        if SPEED_CLASS not in self.variant or SPEED_CLASS not in table.columns:
            return table
        if "motor" not in table.columns and "motor" not in self.fixed:
            return table
        feature = self.product.features[SPEED_CLASS]
        classed = table.columns[SPEED_CLASS] != feature.codes[feature.absent or ""]
        return table.where(classed | (self.figure(table, "servo_motor") == 0))

    def below_usual_class(self, rows: Table) -> Array:
        """Where the speed class is below the one that `best` would order, which is one that the motor surely has."""
        if SPEED_CLASS not in rows.columns:
            return np.zeros(rows.size, dtype=bool)
        feature = self.product.features[SPEED_CLASS]
        left_open = Table(
            rows.columns | {SPEED_CLASS: np.full(rows.size, feature.codes[feature.absent or ""])}, rows.size
        )
        return np.asarray(
            feature.floats.take(rows.columns[SPEED_CLASS]) < self.figure(left_open, self.product.ours(_CLASS))
        )

    @property
    def drive_features(self) -> list[str]:
        return [*self._drives, *self._derived]

    def drives(self, limits: Mapping[str, Array] = {}) -> Table:
        rows = within(Table(self._unpacked(self._drives).columns, self.size, self._penalty.column()), limits)
        return Table(self._widened(rows).columns, rows.size, self._penalties.take(rows.penalties()))

    def _unpacked(self, names: Iterable[str]) -> Table:
        return Table({name: self._drives[name].column() for name in names}, self.size)

    def _widened(self, rows: Table) -> Table:
        columns = {name: column.astype(np.int16) for name, column in rows.columns.items()}
        for name in self._derived:
            if (parent := self.product.features[name].of) in columns:
                columns[name] = self.product.derived[name].astype(np.int16).take(columns[parent])
        return Table(columns, rows.size)

    def kinds(self, names: Sequence[str]) -> Table:
        """The combinations of these features that the drives have."""
        features = self.product.features
        stored = [*dict.fromkeys(features[name].of if name in self._derived else name for name in names)]
        return self._widened(self._unpacked(stored).distinct(stored)).only(names)

    def codes(self, rows: Table, name: str) -> Array:
        return rows.columns[name] if name in rows.columns else np.full(rows.size, self.fixed[name], dtype=np.int16)

    def possible(self, name: str) -> Array:
        """The codes that a feature may have."""
        if name in self._drives:
            return self._drives[name].codes
        if name in self._derived:
            return np.unique(self.product.derived[name][self.possible(self.product.features[name].of)])
        tables = (table for table in self.supplies if name in table.columns)
        return np.unique(self.codes(next(tables, Table({}, 1)), name))

    def scope(self, rows: Table, symbols: Sequence[str]) -> list[str]:
        """The columns that these symbols rest on."""
        features = self.product.features
        names = (name for symbol in symbols for name in self.ranks.scope(symbol))
        return sorted(rows.columns.keys() & {name if name in rows.columns else features[name].of for name in names})

    def figure(self, rows: Table, symbol: str) -> Array:
        """It is worked out once for the rows that agree on all that it rests on."""
        group, sample = groups(rows, scope := self.scope(rows, [symbol]))
        distinct = rows.only(scope).take(sample)
        fixed = {n: np.full(distinct.size, c) for n, c in self.fixed.items() if n not in self.ranks.context.fixed}
        return self.ranks.figures(Table(fixed | distinct.columns, distinct.size), symbol).take(group)
