"""Finds what is wrong with a catalog: missing sources, dangling names, dead values and implausible tables."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from configurator.answers.search import Search
from configurator.model import overlay
from configurator.model.clashes import clashes
from configurator.model.dangling import dangling
from configurator.model.figures import DataTable
from configurator.model.product import Product
from configurator.model.values import Value, as_text
from configurator.request.reader import read_request
from configurator.request.section import Item
from configurator.status import Status

# A kind of problem, its place and its message.
Problem = tuple[str, str, str]


def lint(product: Product) -> dict[str, Any]:
    errors = [("clash", error) for error in clashes(product)]
    errors += [("dangling_name", error) for error in dangling(product, own=True)]
    problems = [(kind, e.place, f"{e.field}: {e.message}" if e.field else e.message) for kind, e in errors]
    # Dead values can only be searched for in a product whose names all lead somewhere.
    problems += [] if problems else _dead_values(product)
    problems += _missing_sources(product)
    for table in product.tables:
        problems += [*_rising(product, table), *_repeated(table), *_unpriced(product, table)]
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


def _dead_values(product: Product) -> Iterator[Problem]:
    requests: list[dict[str, Any]] = [{}]
    if not product.foreign:
        gears = {"gear_unit": [*product.features["gear_unit"].values[1:]], "control": "direct", "design": "standard"}
        requests += [{"edition": 2015}, {"choose": gears}]
    alive: dict[str, Any] = {}
    for content in requests:
        request = read_request(product, Item(content))
        search = Search.of_everything(request, Status.unverified, "auto")
        space, limits = search.space(request.choices)
        alive = {name: values | alive.get(name, False) for name, values in space.remaining(limits).items()}
    for name, feature in product.features.items():
        for value in (value for value, used in zip(feature.values, alive[name], strict=True) if not used):
            if not feature.of:
                yield "dead_value", product.place_of(name, value), f"no configuration has {name} {as_text(value)}"


def _series(table: DataTable, along: str) -> dict[tuple[Value, ...], list[int]]:
    """The rows that differ only in one step, in its order."""
    others: list[Any] = [*table.keys.values(), *(column for name, column in table.steps.items() if name != along)]
    found: dict[tuple[Value, ...], list[int]] = {}
    for row in sorted(range(len(table)), key=table.steps[along].__getitem__) if along else range(len(table)):
        found.setdefault(tuple(column[row] for column in others), []).append(row)
    return found


def _rising(product: Product, table: DataTable) -> Iterator[Problem]:
    works = [name for name in table.figures if product.symbol(name).unit == "J"] if "speed" in table.steps else []
    for name in works:
        column = table.figures[name]
        for rows in _series(table, "speed").values():
            for slow, fast in pairwise(row for row in rows if column[row] is not None):
                if float(column[fast] or 0) > float(column[slow] or 0):
                    figures = f"from {as_text(column[slow] or 0.0)} to {as_text(column[fast] or 0.0)} J"
                    yield "rising_work", f"{table.place}:{table.lines[fast]}", f"{name} rises with speed, {figures}"


def _repeated(table: DataTable) -> Iterator[Problem]:
    for rows in _series(table, "").values() if table.figures else ():
        for first, second in pairwise(rows):
            if any(column[first] != column[second] for column in table.figures.values()):
                message = f"has the keys of line {table.lines[first]} with other figures; the later line counts"
                yield "repeated_row", f"{table.place}:{table.lines[second]}", message


def _unpriced(product: Product, table: DataTable) -> Iterator[Problem]:
    for item, line in zip(table.keys.get(overlay.ITEM, ()), table.lines, strict=False):
        if not any(item in feature.codes for feature in product.features.values()):
            yield "dangling_name", f"{table.place}:{line}", f"the item {as_text(item)} is in no table of the catalog"
