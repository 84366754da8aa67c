"""A request as a search: what is chosen, what the defaults add, and the compiled problem."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from configurator.calculation.compile import Compiler
from configurator.calculation.domains import domains_of
from configurator.calculation.evaluate import Context
from configurator.calculation.relevance import always_skipped, rules_of
from configurator.model.product import Product
from configurator.model.rules import Rule
from configurator.model.values import Value, for_json, one_or_list, read_only
from configurator.request.choices import Choices
from configurator.request.reader import Request
from configurator.search.defaults import default_of, with_implied_rules
from configurator.solver.problem import Domains, fixed_codes
from configurator.solver.solve import Engine
from configurator.status import Status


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
        for feature in product.features.values():
            if values := default_of(product, feature, request.choices, request.has_application):
                defaults[feature.name] = values
        product = with_implied_rules(product, defaults, request.choices)
        return cls(request, product, lowest, engine, defaults, absent)

    @property
    def choices(self) -> Choices:
        return self.request.choices

    def domains(self, choices: Mapping[str, Iterable[Value]]) -> Domains:
        gear, chosen = self.request.gear, {**self.absent, **choices}
        frozen = tuple((name, tuple(values)) for name, values in chosen.items())
        return dict(_domains(self.product, frozen, tuple((gear.bounds | gear.implied).items())))

    def chosen_domains(self) -> Domains:
        return self.domains(self.defaults | self.choices)

    def start(self, choices: Choices | None = None) -> Compiler:
        choices = self.choices if choices is None else choices
        return Compiler.start(self.product, self.request.cases, self.domains(self.defaults | choices))

    def context(self, domains: Domains | None = None) -> Context:
        return Context(self.product, self.request.cases, fixed_codes(domains or self.chosen_domains()))

    def skipped(self, context: Context) -> list[Rule]:
        """The checks whose requirement the request does not state."""
        rules = rules_of(context) if self.request.has_application else ()
        return [rule for rule in rules if rule.needs and always_skipped(context, rule)]

    def defaults_used(self, context: Context) -> dict[str, Any]:
        product, request = self.product, self.request
        rules = (rule for rule in rules_of(context) if not (rule.needs and always_skipped(context, rule)))
        roots = [product.rule_roots(rule) for rule in rules]
        used: dict[str, Any] = {
            key: for_json(about.default)
            for key, about in request.defaults.items()
            if about.default is not None
            and (
                key not in product.inputs
                or (about.section in {"", *request.sections} and any(about.symbol in each for each in roots))
            )
        }
        plain = []
        for name, values in (self.defaults | self.absent | request.gear.implied).items():
            feature = product.features[name]
            if name in self.defaults or name == "gear_type" or isinstance(feature.absent, float):
                used[name] = one_or_list(values)
            elif feature.absent is not None:
                plain.append(name)
        return used | ({"other options": "none"} if plain else {})


_Pairs = tuple[tuple[str, tuple[Value, ...]], ...]


@lru_cache(64)
def _domains(product: Product, chosen: _Pairs, implied: _Pairs) -> Domains:
    bounds = domains_of(product, dict(implied))
    return {name: read_only(allowed & bounds[name]) for name, allowed in domains_of(product, dict(chosen)).items()}
