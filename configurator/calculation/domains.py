"""Which values of each feature are allowed, as the domains of a problem."""

from collections.abc import Iterable, Mapping

import numpy as np

from configurator.model.product import Product
from configurator.model.values import Value
from configurator.solver.problem import Domains, Problem, present
from configurator.solver.table import Array, Table, code_type, codes_of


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


def preferring(product: Product, problem: Problem) -> Problem:
    """With a penalty on the later values of each open feature that has a preference."""
    tables = []
    for name, feature in product.features.items():
        if feature.prefer and len(codes := codes_of(problem.domains[name])) > 1:
            tables.append(Table.of({name: codes}, codes.astype(np.int64) * feature.prefer))
    return Problem(problem.domains, [*problem.tables, *tables])
