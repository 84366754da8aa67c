"""Finds what is wrong with a catalog: missing sources, dangling names, dead values and implausible tables."""

from collections.abc import Iterator
from functools import cache
from itertools import compress, pairwise
from typing import Any

from configurator.calculation.domains import allowing
from configurator.model import overlay
from configurator.model.clashes import clashes, repeated_rows
from configurator.model.dangling import dangling
from configurator.model.figures import DataTable
from configurator.model.product import Product
from configurator.model.values import Value, as_text
from configurator.request.reader import read_request
from configurator.request.section import Item
from configurator.search.search import Search
from configurator.search.spaces import space_of
from configurator.solver.problem import Domains
from configurator.solver.solve import Space
from configurator.status import Status

# A kind of problem, its place and its message.
Problem = tuple[str, str, str]
_Spaces = list[Space]


def lint(product: Product) -> dict[str, Any]:
    errors = [("clash", error) for error in clashes(product)]
    errors += [("dangling_name", error) for error in dangling(product, own=True)]
    problems = [(kind, e.place, f"{e.field}: {e.message}" if e.field else e.message) for kind, e in errors]
    # Dead values can only be searched for in a product whose names all lead somewhere.
    if not problems:
        spaces = _spaces(product)
        problems += _dead_values(product, spaces)
        problems += (problem for table in product.tables for problem in _dead_rows(product, spaces, table))
    problems += _missing_sources(product)
    for table in product.tables:
        problems += [*_rising(table), *_unpriced(product, table)]
        problems += (("repeated_row", error.place, error.message) for error in repeated_rows(table))
    found = [{"kind": kind, "place": place, "message": message} for kind, place, message in dict.fromkeys(problems)]
    return {"version": product.version, "tables": len(product.tables), "rules": len(product.rules), "problems": found}


def _missing_sources(product: Product) -> Iterator[Problem]:
    for table in product.tables:
        if row := next((row + 1 for row in range(len(table)) if not table.about("source", row)), 0):
            place = f"{table.place}:{table.lines[row - 1]}"
            yield "missing_source", place, "has no source; add a line `# source: ...` or a column source"
    for rule in product.rules:
        if not rule.source.cite(product.documents):
            yield "missing_source", rule.place, f"the rule {rule.id} has no source"
    for name, formulas in product.formulas.items():
        for formula in formulas:
            if not formula.source.cite(product.documents):
                yield "missing_source", formula.value.place, f"the formula {name} has no source"


def _spaces(product: Product) -> _Spaces:
    """All that can be built, under each edition and with the catalog's gear units."""
    requests: list[dict[str, Any]] = [{}]
    if not product.foreign:
        gears = {"gear_unit": [*product.features["gear_unit"].values[1:]], "control": "direct", "design": "standard"}
        requests += [{"edition": 2015}, {"choose": gears}]
    read = (read_request(product, Item(content)) for content in requests)
    # A ratio that no adapter fits is only for those who name it.
    named = (request.settling(frozenset({"gear_unit", "ratio"})) if request.choices else request for request in read)
    return [space_of(Search.of_everything(request, Status.unverified, "auto"), request.choices) for request in named]


def _remaining(spaces: _Spaces, chosen: Domains) -> Domains:
    alive: Domains = {}
    for space in spaces:
        alive = {name: values | alive.get(name, False) for name, values in space.narrowed(chosen).remaining().items()}
    return alive


def _dead_values(product: Product, spaces: _Spaces) -> Iterator[Problem]:
    alive = _remaining(spaces, {})
    for name, feature in product.features.items():
        for value in (value for value, used in zip(feature.values, alive[name], strict=True) if not used):
            if not feature.of:
                yield "dead_value", product.place_of(name, value), f"no configuration has {name} {as_text(value)}"


def _dead_rows(product: Product, spaces: _Spaces, table: DataTable) -> Iterator[Problem]:
    """The user's figures for a pair that cannot be built, which leave ours in force for the pair that was meant."""
    names = sorted((name for name in table.keys if name in product.features), key=lambda n: len(set(table.keys[n])))
    if table.own or not table.figures or len(names) < 2:
        return
    features = [product.features[name] for name in names]

    @cache
    def alive(*others: Value) -> set[Value]:
        chosen = {name: allowing(product, name, [value]) for name, value in zip(names, others, strict=False)}
        return {*compress(features[-1].values, _remaining(spaces, chosen)[names[-1]])}

    for line, *keys in zip(table.lines, *(table.keys[name] for name in names), strict=True):
        # A well-formed motor type beyond the listed ones is in none of the spaces.
        unlisted = any(
            key not in f.codes and (f.figures_of(key) or f.verbatim) for f, key in zip(features, keys, strict=True)
        )
        if not unlisted and keys[-1] not in alive(*keys[:-1]):
            written = " with ".join(f"{name} {as_text(key)}" for name, key in zip(names, keys, strict=True))
            yield "dead_row", f"{table.place}:{line}", f"no configuration has {written}, so this row never counts"


def _series(table: DataTable, along: str) -> dict[tuple[Value, ...], list[int]]:
    """The rows that differ only in one step, in its order."""
    others: list[Any] = [*table.keys.values(), *(column for name, column in table.steps.items() if name != along)]
    found: dict[tuple[Value, ...], list[int]] = {}
    for row in sorted(range(len(table)), key=table.steps[along].__getitem__):
        found.setdefault(tuple(column[row] for column in others), []).append(row)
    return found


def _rising(table: DataTable) -> Iterator[Problem]:
    works = sorted(table.works) if "speed" in table.steps else []
    for name in works:
        column = table.figures[name]
        for rows in _series(table, "speed").values():
            for slow, fast in pairwise(row for row in rows if column[row] is not None):
                if float(column[fast] or 0) > float(column[slow] or 0):
                    figures = f"from {as_text(column[slow] or 0.0)} to {as_text(column[fast] or 0.0)} J"
                    yield "rising_work", f"{table.place}:{table.lines[fast]}", f"{name} rises with speed, {figures}"


def _unpriced(product: Product, table: DataTable) -> Iterator[Problem]:
    for item, line in zip(table.keys.get(overlay.ITEM, ()), table.lines, strict=False):
        if not any(item in feature.codes for feature in product.features.values()):
            yield "dangling_name", f"{table.place}:{line}", f"the item {as_text(item)} is in no table of the catalog"
