"""Names and values in tables and rules that lead nowhere."""

import ast
from collections.abc import Iterator, Sequence

from configurator.errors import InputError, did_you_mean, quoted
from configurator.files.data import OURS
from configurator.model.expressions import Expression, constant
from configurator.model.features import Feature
from configurator.model.figures import DataTable
from configurator.model.inputs import Input
from configurator.model.kinds import Kinds
from configurator.model.overlay import ITEM
from configurator.model.product import Product
from configurator.model.rules import Rule, placeholders
from configurator.model.values import Value, as_text
from configurator.status import read_status


def dangling(product: Product, own: bool) -> Iterator[InputError]:
    """Names and values that nothing defines, in the user's files and, with `own`, in ours."""
    kinds = Kinds(product)
    for table in product.tables:
        if (own or not table.own) and not table.verbatim:
            errors = [*_in_table(product, table)]
            if not (errors or table.own):
                product.check_depth((), [(name, frozenset()) for name in table.keys if name != ITEM], table.place)
            yield from errors or ([] if table.own else _keys_that_are_figures(kinds, table))
    for rule in product.rules:
        if own or not rule.place.startswith(OURS):
            yield from _in_rule(product, rule)
            yield from _in_entry(kinds, [*rule.when, *([rule.require] if rule.require else [])], None)
    for formula in (formula for formulas in product.formulas.values() for formula in formulas):
        if own or not formula.value.place.startswith(OURS):
            yield from _in_entry(kinds, formula.when, formula.value)
    for about in product.their_inputs.values():
        yield from _in_input(kinds, about)
    for name, symbol in product.objectives.items():
        yield from _in_names(product, [symbol], f"objective {name}")


def _in_input(kinds: Kinds, about: Input) -> Iterator[InputError]:
    product = kinds.product
    other = product.inputs.get(about.follows)
    if about.follows and not (other and min(other.above, about.above) >= 0):
        close = "; both need above: 0" if other else did_you_mean(about.follows, product.inputs)
        yield InputError(f"cannot follow {quoted(about.follows)}{close}", about.place, about.key)
    for when in (refusal.when for refusal in about.refusals):
        # A request is read before any configuration is known.
        for name in sorted(name for name, keys in when.uses if keys or name not in product.input_symbols):
            yield InputError(f"{quoted(name)} is no input{did_you_mean(name, product.input_symbols)}", when.place)
        yield from _in_entry(kinds, [when], None)
    if about.stands_for:
        yield from _in_entry(kinds, (), about.stands_for)


def _in_entry(kinds: Kinds, conditions: Sequence[Expression], value: Expression | None) -> Iterator[InputError]:
    expressions = [*conditions, *([value] if value else [])]
    errors = [error for expression in expressions for error in _in_expression(kinds.product, expression)]
    theirs = not errors and not any(expression.place.startswith(OURS) for expression in expressions)
    for expression in expressions if theirs else ():
        kinds.product.check_depth([expression], expression.uses, expression.place)
    yield from kinds.mistakes(conditions, value) if theirs else errors


def _known(feature: Feature, value: Value) -> bool:
    if value in feature.codes:
        return True
    listed = [*map(feature.for_formulas, (*feature.values, *feature.withheld))]
    if isinstance(value, float) and (feature.unit or (feature.verbatim and float in map(type, listed))):
        return True
    return value in listed or feature.figures_of(value) is not None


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
        known = [*map(as_text, feature.values if feature else choices)]
        close = did_you_mean(as_text(value), known)
        if as_text(value) in known:
            close = f"; write it {'without' if isinstance(value, str) else 'in'} quotes"
        yield InputError(f"unknown {name} {quoted(as_text(value))}{close}", place)


def _in_table(product: Product, table: DataTable) -> Iterator[InputError]:
    for error in _in_names(product, [name for name in table.keys if name != ITEM], table.place):
        advice = " (a figure needs its unit in brackets, and a remark [text])" if not table.own else ""
        yield InputError(error.message + advice, error.place)
    for name, column in table.keys.items():
        for value, line in dict(zip(reversed(column), reversed(table.lines), strict=True)).items():
            yield from _unknown(product, name, value, f"{table.place}:{line}")
    for line, status in zip(table.lines, table.extras.get("status", ()), strict=False):
        try:
            read_status(status or "valid", f"{table.place}:{line}")
        except InputError as error:
            yield error


def _keys_that_are_figures(kinds: Kinds, table: DataTable) -> Iterator[InputError]:
    """A row under a brake_size that no brake has would count for nothing."""
    for name, column in table.keys.items():
        if name != ITEM and name not in kinds.product.features and (texts := kinds.of_name(name).texts):
            for value, line in zip(column, table.lines, strict=True):
                if isinstance(value, str) and value not in texts:
                    message = f"unknown {name} {quoted(value)}{did_you_mean(value, sorted(texts))}"
                    yield InputError(message, f"{table.place}:{line}")


def _in_rule(product: Product, rule: Rule) -> Iterator[InputError]:
    yield from _in_names(product, [*rule.needs, *placeholders(rule.message + rule.lacking)], rule.place)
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
