"""A loaded product, and what each of its symbols and rules depends on."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from types import MappingProxyType
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from configurator.errors import InputError, did_you_mean, quoted
from configurator.files.data import OURS
from configurator.model.expressions import Expression, Use
from configurator.model.features import Feature
from configurator.model.figures import DataTable, Symbol
from configurator.model.inputs import Input, Machine
from configurator.model.names import Kind, Names, format_1
from configurator.model.rules import Formula, Rule
from configurator.model.sources import Document
from configurator.model.values import Value, read_only, spelling

if TYPE_CHECKING:
    from configurator.model.graph import Graph

APPLICATION = "application"
# Every application has these beside its inputs.
CASE_SYMBOLS = ("direction", "machine")


@dataclass(frozen=True, eq=False)
class Product:
    """Threads share it, so it never changes. What it works out on first use is the same whoever asks first."""

    features: MappingProxyType[str, Feature] = field(default_factory=lambda: MappingProxyType({}))
    tables: Sequence[DataTable] = ()
    symbols: Mapping[str, Symbol] = field(default_factory=dict)
    formulas: Mapping[str, Sequence[Formula]] = field(default_factory=dict)
    rules: Sequence[Rule] = ()
    inputs: Mapping[str, Input] = field(default_factory=dict)
    machines: Mapping[str, Machine] = field(default_factory=dict)
    objectives: Mapping[str, str] = field(default_factory=dict)
    documents: Mapping[str, Document] = field(default_factory=dict)
    # The features without the values that tables give them.
    declared: Mapping[str, Feature] = field(default_factory=dict)
    version: str = ""
    # Another product than ours: no designations, machines or gear units.
    foreign: bool = False
    names: Names = field(default_factory=Names)
    # The product as loaded, before any well-formed values were added.
    listed: "Product | None" = None
    # The answers of the graph. They are stored with our product, so that a question needs no graph.
    _answers: dict[Use, frozenset[str]] = field(default_factory=dict)
    _roots: dict[Rule | Expression, frozenset[str]] = field(default_factory=dict)

    def ours(self, name: str, kind: Kind = "symbol") -> str:
        """What a name that we added after format 1 is called here: the same, unless the user's files have taken it."""
        return self.names.ours(name, kind)

    @cached_property
    def their_inputs(self) -> Mapping[str, Input]:
        """Those of the user's files, which count before any key of ours that is spelled alike."""
        return {key: about for key, about in self.inputs.items() if not about.place.startswith(OURS)}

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
        return {} if self.foreign else dict(zip(map(self.ours, CASE_SYMBOLS), values, strict=True))

    @cached_property
    def derived(self) -> dict[str, NDArray[np.int32]]:
        """For each feature that follows from another, its code for each code of that other."""
        found = {}
        for feature in self.features.values():
            if feature.of:
                values = self._following(feature, self.features[feature.of])
                codes = [feature.codes[values[value]] for value in self.features[feature.of].values]
                found[feature.name] = read_only(np.array(codes, dtype=np.int32))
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
        tables = (table for table in reversed(self.figures.get(name, ())) if key in table.keys)
        pairs = (zip(table.keys[key][::-1], table.figures[name][::-1], strict=True) for table in tables)
        return {value: figure for rows in pairs for value, figure in rows if figure is not None}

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
        product = replace(self, features=MappingProxyType(features), tables=tuple(tables), listed=self.listed or self)
        return product.with_derived_values()

    def with_derived_values(self) -> "Product":
        features = dict(self.features)
        for name, feature in self.features.items():
            if feature.of:
                features[name] = feature.with_values(self._following(feature, features[feature.of]).values())
        return replace(self, features=MappingProxyType(features))

    def _following(self, feature: Feature, parent: Feature) -> dict[Value, Value]:
        """The value of a feature for each value of the one that it follows from."""
        given, name = self.figure_by(feature.name, feature.of), feature.name
        for value in (value for value in parent.values if value not in given):
            # A stored catalog cannot have a column for a feature that we added later.
            if name in format_1("feature") or not (self.listed or any(not table.own for table in self.tables)):
                message = f"{feature.of} {quoted(value)} has no {name}; add a column {name} [text]"
                raise InputError(message, self.place_of(feature.of, value))
        return {value: given.get(value, "unknown") for value in parent.values}

    def place_of(self, name: str, value: Value) -> str:
        """The last table row that names a feature's value, or else the feature's own place."""
        for table in reversed(self.tables):
            if value in table.keys.get(name, ()) and table.lines:
                return f"{table.place}:{table.lines[table.keys[name].index(value)]}"
        return self.features[name].place

    @cached_property
    def graph(self) -> "Graph":
        from configurator.model.graph import Graph

        graph = self.listed.graph if self.listed else Graph(self)
        self._answers.update(graph.roots)
        return graph

    def check_depth(self, expressions: Iterable[Expression], uses: Iterable[Use], place: str) -> None:
        if uses := [use for use in uses if not self.is_root(use)]:
            self.graph.check_depth(expressions, uses, place)

    def roots(self, uses: Iterable[Use], place: str = "") -> frozenset[str]:
        """The features and inputs that these uses rest on in the end."""
        return frozenset().union(*(self._roots_of(use, place) for use in uses))

    def rule_roots(self, rule: Rule) -> frozenset[str]:
        if rule not in self._roots:
            self._roots[rule] = self.roots(rule.uses, rule.place)
        return self._roots[rule]

    def symbol_roots(self, name: str) -> frozenset[str]:
        return self._roots_of((name, frozenset()), "")

    def expression_roots(self, expression: Expression) -> frozenset[str]:
        if expression not in self._roots:
            self._roots[expression] = self.roots(expression.uses, expression.place)
        return self._roots[expression]

    def scope(self, roots: frozenset[str]) -> tuple[str, ...]:
        """The features among `roots`, in the product's order."""
        if roots not in self._scopes:
            self._scopes[roots] = tuple(name for name in self.features if name in roots)
        return self._scopes[roots]

    @cached_property
    def _scopes(self) -> dict[frozenset[str], tuple[str, ...]]:
        return {}

    def needs_application(self, roots: frozenset[str]) -> bool:
        return not roots.isdisjoint(self._application_symbols)

    def is_check(self, rule: Rule) -> bool:
        """Whether a rule judges the user's figures. The others, the restrictions, say what can be built."""
        return bool(rule.needs) or self.needs_application(self.rule_roots(rule))

    @cached_property
    def _application_symbols(self) -> set[str]:
        return {*self.case_symbols, *(item.symbol for item in self.inputs.values() if item.section == APPLICATION)}

    def _roots_of(self, use: Use, place: str) -> frozenset[str]:
        if use in self._answers:
            return self._answers[use]
        return frozenset({use[0]}) if self.is_root(use) else self.graph.roots_of(use, place)

    def is_root(self, use: Use) -> bool:
        name, supplied = use
        return not supplied and (name in self.features or name in self.input_symbols or name in self.case_symbols)
