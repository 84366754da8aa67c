"""A loaded product, and what each of its symbols and rules depends on."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray

from configurator import limits
from configurator.errors import InputError, LimitError, did_you_mean, quoted
from configurator.model.expressions import Expression, Use
from configurator.model.features import Feature
from configurator.model.figures import DataTable, Symbol
from configurator.model.inputs import Input, Machine
from configurator.model.rules import Formula, Rule
from configurator.model.sources import Document
from configurator.model.values import Value, spelling

APPLICATION = "application"
# Every application has these beside its inputs.
CASE_SYMBOLS = ("direction", "machine")


@dataclass(eq=False)
class Product:
    features: dict[str, Feature] = field(default_factory=dict)
    tables: list[DataTable] = field(default_factory=list)
    symbols: dict[str, Symbol] = field(default_factory=dict)
    formulas: dict[str, list[Formula]] = field(default_factory=dict)
    rules: list[Rule] = field(default_factory=list)
    inputs: dict[str, Input] = field(default_factory=dict)
    machines: dict[str, Machine] = field(default_factory=dict)
    objectives: dict[str, str] = field(default_factory=dict)
    documents: dict[str, Document] = field(default_factory=dict)
    version: str = ""
    # Another product than ours: no designations, machines or gear units.
    foreign: bool = False
    # The product as loaded, before any well-formed values were added.
    listed: "Product | None" = None
    _roots: dict[Use | Rule | Expression, frozenset[str]] = field(default_factory=dict)

    @cached_property
    def figures(self) -> dict[str, list[DataTable]]:
        """The tables that give each figure, in the order in which they are asked."""

        def precedence(table: DataTable) -> tuple[bool, bool, bool, int]:
            return table.own, "fallback" in table.meta, table.meta.get("basis") == "estimate", -len(table.keys)

        found: dict[str, list[DataTable]] = {}
        for table in sorted(self.tables, key=precedence):
            for name in table.figures:
                found.setdefault(name, []).append(table)
        return found

    @cached_property
    def input_symbols(self) -> dict[str, Input]:
        return {item.symbol: item for item in self.inputs.values()}

    @cached_property
    def case_symbols(self) -> dict[str, tuple[str, ...]]:
        """The values of what every application has beside its inputs. Another product has no application."""
        values = (("up", "down", "level"), ("none", *self.machines))
        return {} if self.foreign else dict(zip(CASE_SYMBOLS, values, strict=True))

    @cached_property
    def derived(self) -> dict[str, NDArray[np.int32]]:
        """For each feature that follows from another, its code for each code of that other."""
        found = {}
        for feature in self.features.values():
            if feature.of:
                values = self.figure_by(feature.name, feature.of)
                found[feature.name] = np.array(
                    [feature.codes[values[value]] for value in self.features[feature.of].values], dtype=np.int32
                )
        return found

    def figure_rows(self, name: str) -> list[dict[str, Value]]:
        """The keys and the figure of each row that gives it, the rows that count first."""
        return [
            {**{key: column[row] for key, column in table.keys.items()}, name: figure}
            for table in self.figures.get(name, ())
            for row, figure in enumerate(table.figures[name])
            if figure is not None
        ]

    def figure_by(self, name: str, key: str) -> dict[Value, Value]:
        return {row[key]: row[name] for row in reversed(self.figure_rows(name)) if key in row}

    def feature(self, name: str) -> Feature:
        if name in self.features:
            return self.features[name]
        for feature in self.features.values():
            if spelling(name) in map(spelling, (feature.name, *feature.also)):
                return feature
        raise InputError(f"unknown feature {quoted(name)}{did_you_mean(name, self.features)}")

    def symbol(self, name: str) -> Symbol:
        if described := self.features.get(name) or self.input_symbols.get(name):
            return Symbol(described.title, described.unit)
        return self.symbols.get(name) or Symbol(name)

    def extended(self, more: Mapping[str, Iterable[Value]]) -> "Product":
        """The product with further values of its features, such as a well-formed motor type without ratings."""
        lacking = {
            name: tuple(value for value in dict.fromkeys(values) if value not in self.features[name].codes)
            for name, values in more.items()
        }
        return self._extended(tuple(item for item in lacking.items() if item[1])) if any(lacking.values()) else self

    @cached_property
    def _extended(self) -> Callable[[tuple[tuple[str, tuple[Value, ...]], ...]], "Product"]:
        # The same values give the same product, so what was compiled for it is found again.
        return lru_cache(8)(self._extend)

    def _extend(self, more: tuple[tuple[str, tuple[Value, ...]], ...]) -> "Product":
        features, tables = dict(self.features), list(self.tables)
        for name, new in more:
            feature = features[name]
            features[name] = feature.with_values(new)
            described = [feature.figures_of(value) or {} for value in new]
            if names := sorted({figure for figures in described for figure in figures}):
                columns = {figure: [figures.get(figure) for figures in described] for figure in names}
                meta = {"source": "own from the type designation"}
                tables.append(DataTable(name, "the type designation", {name: list(new)}, columns, meta=meta, own=True))
        product = replace(self, features=features, tables=tables, listed=self.listed or self)
        product.add_derived_values()
        return product

    def add_derived_values(self) -> None:
        for name, feature in self.features.items():
            if feature.of:
                values = self.figure_by(name, feature.of)
                for value in self.features[feature.of].values:
                    if value not in values:
                        message = f"{feature.of} {quoted(value)} has no {name}; add a column {name} [text]"
                        raise InputError(message, self.place_of(feature.of, value))
                self.features[name] = feature.with_values(values[value] for value in self.features[feature.of].values)

    def place_of(self, name: str, value: Value) -> str:
        """The last table row that names a feature's value, or else the feature's own place."""
        for table in reversed(self.tables):
            if value in table.keys.get(name, ()) and table.lines:
                return f"{table.place}:{table.lines[table.keys[name].index(value)]}"
        return self.features[name].place

    def roots(self, uses: Iterable[Use], place: str = "") -> frozenset[str]:
        """The features and inputs that these uses rest on in the end."""
        return frozenset().union(*(self._roots_of(use, place, ()) for use in uses))

    def rule_roots(self, rule: Rule) -> frozenset[str]:
        if rule not in self._roots:
            self._roots[rule] = self.roots(rule.uses, rule.place)
        return self._roots[rule]

    def symbol_roots(self, name: str) -> frozenset[str]:
        return self._roots_of((name, frozenset()), "", ())

    def expression_roots(self, expression: Expression) -> frozenset[str]:
        if expression not in self._roots:
            self._roots[expression] = self.roots(expression.uses, expression.place)
        return self._roots[expression]

    def scope(self, roots: frozenset[str]) -> tuple[str, ...]:
        """The features among `roots`, in the product's order."""
        return tuple(name for name in self.features if name in roots)

    def needs_application(self, roots: frozenset[str]) -> bool:
        return not roots.isdisjoint(self._application_symbols)

    def is_check(self, rule: Rule) -> bool:
        """Whether a rule judges the user's figures. The others, the restrictions, say what can be built."""
        return bool(rule.needs) or self.needs_application(self.rule_roots(rule))

    @cached_property
    def _application_symbols(self) -> set[str]:
        return {*self.case_symbols, *(item.symbol for item in self.inputs.values() if item.section == APPLICATION)}

    def _roots_of(self, use: Use, place: str, path: tuple[str, ...]) -> frozenset[str]:
        name = use[0]
        if name in path:
            raise InputError(f"{' needs '.join((*path[path.index(name) :], name))}, which is circular", place)
        if len(path) > limits.FORMULA_CHAIN:
            raise LimitError(f"formulas rest on each other past the limit of {limits.FORMULA_CHAIN} steps", place)
        if use not in self._roots:
            if self.is_root(use):
                self._roots[use] = frozenset({name})
            else:
                parts = [self._roots_of(part, at, (*path, name)) for part, at in self.parts(use, place)]
                self._roots[use] = frozenset().union(*parts)
        return self._roots[use]

    def is_root(self, use: Use) -> bool:
        name, supplied = use
        return not supplied and (name in self.features or name in self.input_symbols or name in self.case_symbols)

    def parts(self, use: Use, place: str) -> Iterator[tuple[Use, str]]:
        """What a formula or a figure rests on directly, each with the place that says so."""
        name, supplied = use
        if name in self.formulas and not supplied:
            for formula in self.formulas[name]:
                for expression in (*formula.when, formula.value):
                    yield from ((part, expression.place) for part in expression.uses)
        elif name in self.figures or (name in self.symbols and name not in self.formulas):
            tables = self.figures.get(name, ())
            for key in sorted(supplied.difference(*({*t.keys, *t.steps} for t in tables))) if tables else ():
                raise InputError(f"no table of {name} has a column {quoted(key)}", place)
            for table in tables:
                keys = {*table.keys, *table.steps} - supplied
                yield from (((key, frozenset()), place if table.own else table.place) for key in sorted(keys))
        elif supplied:
            raise InputError(f"{quoted(name)} is no figure of a table, so it takes no keys", place)
        else:
            known = (*self.features, *self.symbols, *self.formulas, *self.input_symbols)
            raise InputError(f"unknown name {quoted(name)}{did_you_mean(name, known)}", place)
