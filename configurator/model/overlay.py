"""Fits the user's tables and rules to ours: their spelling, their added rows, and names that lead nowhere."""

import ast
from collections.abc import Iterator, Mapping
from dataclasses import replace

from configurator.errors import InputError, did_you_mean, quoted
from configurator.files.data import OURS
from configurator.model.expressions import Expression, constant
from configurator.model.features import Feature
from configurator.model.figures import DataTable
from configurator.model.product import Product
from configurator.model.rules import Rule, placeholders
from configurator.model.values import Value, as_text, spelling
from configurator.status import read_status

# The key of a price list: a value of any feature.
ITEM = "item"


def respell(product: Product, features: Mapping[str, Feature]) -> None:
    """Writes the keys of the user's tables as we do, so that `cmp71m` and `BME 1,5` find their values."""
    items = {spelling(value): value for f in features.values() for value in f.values if isinstance(value, str)}
    for table in product.tables:
        if table.own or table.verbatim:
            continue
        for name, column in table.keys.items():
            if name == ITEM:
                column[:] = [items.get(spelling(as_text(value)), value) for value in column]
            elif name in features:
                known = {value: _spelled(features[name], value) for value in set(column)}
                column[:] = [known[value] for value in column]
        for name in set(table.figures) & set(features):
            table.figures[name] = [cell and _spelled(features[name], cell) for cell in table.figures[name]]


def _spelled(feature: Feature, value: Value) -> Value:
    try:
        return feature.for_formulas(feature.read(value))
    except InputError:
        return value


def merged(ours: DataTable, theirs: DataTable) -> DataTable:
    """A table of combinations with the user's rows after ours, so that theirs count where both have one."""
    if set(theirs.keys) != set(ours.keys):
        raise InputError(f"adds to our {ours.name}, so it needs the columns {', '.join(ours.keys)}", theirs.place)
    both = (ours, theirs)
    return replace(
        ours,
        keys={name: [*ours.keys[name], *theirs.keys[name]] for name in ours.keys},
        figures={},
        extras={name: [t.about(name, row) for t in both for row in range(len(t))] for name in ("status", "source")},
    )


def refuse_dangling(product: Product) -> None:
    for error in dangling(product, own=False):
        raise error


def dangling(product: Product, own: bool) -> Iterator[InputError]:
    """Names and values that nothing defines, in the user's files and, with `own`, in ours."""
    for table in product.tables:
        if (own or not table.own) and not table.verbatim:
            yield from _in_table(product, table)
    for rule in product.rules:
        if own or not rule.place.startswith(OURS):
            yield from _in_rule(product, rule)
    for formulas in product.formulas.values():
        for expression in (part for formula in formulas for part in (*formula.when, formula.value)):
            if own or not expression.place.startswith(OURS):
                yield from _in_expression(product, expression)
    for name, symbol in product.objectives.items():
        yield from _in_names(product, [symbol], f"objective {name}")


def _known(feature: Feature, value: Value) -> bool:
    if isinstance(value, float) and (feature.unit or feature.verbatim):
        return True
    listed = map(feature.for_formulas, (*feature.values, *feature.withheld))
    return value in feature.codes or value in listed or feature.figures_of(value) is not None


def _unknown(product: Product, name: str, value: Value, place: str) -> Iterator[InputError]:
    feature = product.features.get(name)
    choices = product.input_symbols[name].choices if name in product.input_symbols else ()
    # A feature that follows from a pattern or a withheld value has more values than the listed ones show.
    parent = product.features.get(feature.of) if feature else None
    if parent and (
        (parent.patterns and place.startswith(OURS)) or value in product.figure_by(name, parent.name).values()
    ):
        return
    if (feature and not _known(feature, value)) or (choices and value not in choices):
        close = did_you_mean(as_text(value), map(as_text, feature.values if feature else choices))
        yield InputError(f"unknown {name} {quoted(as_text(value))}{close}", place)


def _in_table(product: Product, table: DataTable) -> Iterator[InputError]:
    yield from _in_names(product, [name for name in table.keys if name != ITEM], table.place)
    for name, column in table.keys.items():
        for value, line in dict(zip(reversed(column), reversed(table.lines), strict=True)).items():
            yield from _unknown(product, name, value, f"{table.place}:{line}")
    for line, status in zip(table.lines, table.extras.get("status", ()), strict=False):
        try:
            read_status(status or "valid", f"{table.place}:{line}")
        except InputError as error:
            yield error


def _in_rule(product: Product, rule: Rule) -> Iterator[InputError]:
    yield from _in_names(product, [*rule.needs, *placeholders(rule.message + rule.lacking)], rule.place)
    for expression in (*rule.when, *([rule.require] if rule.require else [])):
        yield from _in_expression(product, expression)
    if matrix := rule.matrix:
        for name in filter(None, (matrix.feature, matrix.column)):
            if name not in product.features:
                yield InputError(f"unknown feature {quoted(name)}{did_you_mean(name, product.features)}", rule.place)
        for value, row in matrix.rows.items():
            yield from _unknown(product, matrix.feature, value, rule.place)
            yield from (
                e for head in row if head is not None for e in _unknown(product, matrix.column, head, rule.place)
            )


def _in_names(product: Product, names: list[str], place: str) -> Iterator[InputError]:
    for name in names:
        try:
            product.roots([(name, frozenset())], place)
        except InputError as error:
            yield error


def _in_expression(product: Product, expression: Expression) -> Iterator[InputError]:
    try:
        product.roots(expression.uses, expression.place)
    except InputError as error:
        yield error
    for node in ast.walk(expression.tree):
        match node:
            case ast.Compare(
                left=ast.Name(id=name), ops=[ast.Eq() | ast.NotEq() | ast.In() | ast.NotIn()], comparators=[right]
            ):
                for item in right.elts if isinstance(right, ast.List | ast.Tuple) else [right]:
                    if (value := constant(item)) is not None:
                        yield from _unknown(product, name, value, expression.place)
            case ast.Compare(left=left, ops=[ast.Eq() | ast.NotEq()], comparators=[ast.Name(id=name)]):
                if (value := constant(left)) is not None:
                    yield from _unknown(product, name, value, expression.place)
