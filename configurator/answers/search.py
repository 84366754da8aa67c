"""A request as a search: what is chosen, what the defaults add, and the compiled problem."""

import threading
from collections import OrderedDict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from configurator.calculation.compile import Compiler, compile_rules
from configurator.calculation.evaluate import Context
from configurator.calculation.judge import always_skipped, relevant
from configurator.model.expressions import parse
from configurator.model.features import Feature
from configurator.model.product import Product
from configurator.model.rules import Rule
from configurator.model.sources import Source
from configurator.model.values import Value, for_json, one_or_list
from configurator.request import gear
from configurator.request.choices import Choices
from configurator.request.reader import Request
from configurator.solver.problem import Domains, Problem, allowing, domains_of, fixed_codes
from configurator.solver.solve import Engine, Space
from configurator.solver.table import Array, Table, codes_of
from configurator.status import Status

_SPACES_KEPT = 4
_LARGEST_KEPT = 3_000_000
_spaces: OrderedDict[object, Space] = OrderedDict()
_lock = threading.Lock()


@dataclass(frozen=True, eq=False)
class Search:
    request: Request
    product: Product
    lowest: Status
    engine: Engine
    # The defaults of design, duty and the like, and those of the gear unit and the options that are left out.
    defaults: Choices
    absent: Choices

    @classmethod
    def of_everything(cls, request: Request, lowest: Status, engine: Engine) -> "Search":
        return cls(request, request.product, lowest, engine, {}, {})

    @classmethod
    def with_defaults(cls, request: Request, lowest: Status, engine: Engine, shown: Collection[str] = ()) -> "Search":
        product = request.product
        wanted = {*request.choices, *shown}
        wanted |= {product.features[name].of for name in wanted}
        absent: Choices = {
            f.name: (f.absent,) for f in product.features.values() if f.absent is not None and f.name not in wanted
        }
        absent |= {
            n: values for n, values in request.gear.defaults.items() if request.gear.from_catalog or n not in wanted
        }
        defaults: Choices = {}
        rules = []
        for feature in product.features.values():
            if values := default_of(product, feature, request.choices, request.has_application):
                defaults[feature.name] = values
                rules += [_implied_rule(product, feature, request.choices)] if len(values) > 1 else []
        if rules:
            product = replace(product, rules=[*product.rules, *rules], _roots={})
        return cls(request, product, lowest, engine, defaults, absent)

    @property
    def choices(self) -> Choices:
        return self.request.choices

    def domains(self, choices: Mapping[str, Iterable[Value]]) -> Domains:
        domains = domains_of(self.product, {**self.absent, **choices})
        implied = domains_of(self.product, self.request.gear.bounds | self.request.gear.implied)
        return {name: allowed & implied[name] for name, allowed in domains.items()}

    def start(self, choices: Choices | None = None) -> Compiler:
        choices = self.choices if choices is None else choices
        return Compiler.start(self.product, self.request.cases, self.domains(self.defaults | choices))

    def compile(self, lowest: Status | None = None) -> Compiler:
        return compile_rules(self.start(), self.lowest if lowest is None else lowest)

    def space(self, choices: Choices) -> tuple[Space, dict[str, Array]]:
        """A space that serves other choices too, and the limits on it that stand for these."""
        request = self.request
        # Gear units multiply the size of every check, so they are narrowed before compiling.
        early = {
            name: values
            for name, values in choices.items()
            if request.has_application and (request.gear.from_catalog or name in gear.FEATURES)
        }
        domains = self.domains(early)
        key: tuple[object, ...] = (self.product, self.lowest, self.engine, *(case.key for case in request.cases))
        key += tuple(allowed.tobytes() for allowed in domains.values())
        with _lock:
            space = _spaces.get(key)
        if space is None:
            space = Space(
                compile_rules(Compiler.start(self.product, request.cases, domains), self.lowest).problem, self.engine
            )
        with _lock:
            if sum(table.size for table in space.problem.tables) < _LARGEST_KEPT:
                _spaces[key] = space
                _spaces.move_to_end(key)
            if len(_spaces) > _SPACES_KEPT:
                _spaces.popitem(last=False)
        return space, {name: allowing(self.product, name, values) for name, values in choices.items()}

    def context(self, domains: Domains | None = None) -> Context:
        return Context(self.product, self.request.cases, fixed_codes(domains or self.start().domains))

    def skipped(self, context: Context) -> list[Rule]:
        """The checks whose requirement the request does not state."""
        rules = relevant(context, (rule for rule in self.product.rules if rule.needs))
        return [rule for rule in rules if always_skipped(context, rule) and self.request.has_application]

    def defaults_used(self, context: Context) -> dict[str, Any]:
        product, request = self.product, self.request
        rules = (rule for rule in relevant(context, product.rules) if not always_skipped(context, rule))
        roots = frozenset[str]().union(*map(product.rule_roots, rules))
        used: dict[str, Any] = {
            key: for_json(about.default)
            for key, about in request.defaults.items()
            if about.default is not None
            and (key not in product.inputs or (about.symbol in roots and about.section in {"", *request.sections}))
        }
        plain = []
        for name, values in (self.defaults | self.absent | request.gear.implied).items():
            feature = product.features[name]
            if name in self.defaults or name == "gear_type" or isinstance(feature.absent, float):
                used[name] = one_or_list(values)
            elif feature.absent is not None:
                plain.append(name)
        return used | ({"other options": "none"} if plain else {})


def default_of(product: Product, feature: Feature, choices: Choices, loaded: bool) -> tuple[Value, ...]:
    """The default of a feature that is not chosen; two if only some of the chosen values imply another."""
    if feature.default is None or feature.name in choices:
        return ()
    found = {feature.default}
    for name, implies in feature.implied_by.items():
        if values := _chosen(product, name, choices):
            implied = {implies.get(value, feature.default) for value in values}
            if feature.default not in implied:
                return tuple(value for value in feature.values if value in implied)
            found |= implied
    return () if feature.default_needs and not loaded else tuple(value for value in feature.values if value in found)


def _chosen(product: Product, name: str, choices: Choices) -> tuple[Value, ...]:
    feature = product.features[name]
    if feature.of not in choices:
        return choices.get(name, ())
    codes = product.features[feature.of].codes
    return tuple(feature.values[product.derived[name][codes[value]]] for value in choices[feature.of])


def _implied_rule(product: Product, feature: Feature, choices: Choices) -> Rule:
    cases = [
        f"{implied!r} if {name} == {value!r} else "
        for name, implies in feature.implied_by.items()
        for value, implied in implies.items()
        if _chosen(product, name, choices)
    ]
    require = parse(f"{feature.name} == ({''.join(cases)}{feature.default!r})", "")
    title = f"Unless it is chosen, the {feature.name} follows from {' and '.join(feature.implied_by)}"
    return Rule(f"default_{feature.name}", title, "", Source({"document": "own"}), require=require)


def preferring(product: Product, problem: Problem, least: int = 1) -> Problem:
    """With a penalty on the later values of each open feature that has a preference of at least `least`."""
    tables = []
    for name, feature in product.features.items():
        if feature.prefer >= least and len(codes := codes_of(problem.domains[name])) > 1:
            tables.append(Table.of({name: codes}, codes.astype(np.int64) * feature.prefer))
    return Problem(problem.domains, [*problem.tables, *tables])
