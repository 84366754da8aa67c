"""What a rule's verdict or a caveat says, in plain words."""

import ast
import math
import re
from collections.abc import Iterable, Mapping, Sequence

from configurator.calculation.cases import Case
from configurator.calculation.figure import Caveat
from configurator.model.product import Product
from configurator.model.rules import Rule, fill, placeholders
from configurator.model.values import Value, as_text
from configurator.status import Status

_OFFERS = {
    Status.invalid: "is not available",
    Status.on_request: "is available to a limited degree or on request",
    Status.unverified: "is not known to be available",
}
_UNMET = {
    Status.invalid: "Not met",
    Status.on_request: "Consult the maker, as this is not met",
    Status.unverified: "Not shown",
    Status.provisional: "Assumed",
}


def quantity(value: Value, unit: str, digits: int = 4) -> str:
    return as_text(value, digits) + (f" {unit}" if unit not in ("", "1", "money") else "")


def lower(title: str) -> str:
    """A title inside a sentence. Names such as BK or Neri keep their capitals."""
    return title if title[1:2].isupper() or title.startswith(("Neri", "Ex ")) else title[:1].lower() + title[1:]


def title_of(product: Product, rule: Rule) -> str:
    if not rule.matrix:
        return rule.title
    return f"{product.features[rule.matrix.feature].title}: only what is available with {rule.title}"


def named_in(rule: Rule) -> list[str]:
    """The symbols whose values the rule's message needs."""
    names = placeholders(rule.message + rule.lacking)
    if rule.matrix:
        names += filter(None, (rule.matrix.feature, rule.matrix.column))
    return names + (list(rule.table.keys) if rule.table is not None else [])


def unit_of(product: Product, rule: Rule) -> str:
    """The unit of a comparison, if a side is a figure, at most with factors, that has one."""
    for side in rule.sides or ():
        names = [node.id for node in ast.walk(side) if isinstance(node, ast.Name)]
        units = {product.symbol(name).unit for name in names} - {"", "1"}
        divides = any(isinstance(node, ast.Div) for node in ast.walk(side))
        if len(units) == 1 and not divides:
            return units.pop()
    return ""


def unmet(product: Product, rule: Rule, status: Status, values: Mapping[str, Value], sides: tuple[float, ...]) -> str:
    texts = {name: as_text(value, 5) for name, value in values.items()}
    if rule.message:
        return fill(rule.message, texts)
    if matrix := rule.matrix:
        value = "" if texts[matrix.feature] == "yes" else f" {texts[matrix.feature]}"
        column = f" ({matrix.column} {texts[matrix.column]})" if matrix.column else ""
        return f"{product.features[matrix.feature].title}{value} {_OFFERS[status]} with {rule.title}{column}"
    detail = ""
    if rule.table is not None:
        detail = f" ({', '.join(f'{name} {texts[name]}' for name in rule.table.keys)})"
    elif sides and math.isinf(sides[0]):
        detail = " (the demand has no bound)"
    elif sides:
        unit = unit_of(product, rule)
        digits = 4 if as_text(sides[0], 4) != as_text(sides[1], 4) else 7
        detail = f" ({quantity(sides[0], unit, digits)} against a limit of {quantity(sides[1], unit, digits)})"
    return f"{_UNMET[status]}: {lower(rule.title)}{detail}"


def undecided(
    product: Product, rule: Rule, values: Mapping[str, Value], sides: tuple[float, ...], missing: Iterable[Caveat]
) -> str:
    parts = [f"Cannot decide whether {lower(title_of(product, rule))}"]
    parts += [caveat_text(product, caveat, ()) for caveat in missing]
    if sides and math.isfinite(sides[0]):
        parts.append(f"It passes if the limit is at least {quantity(sides[0], unit_of(product, rule))}")
    elif sides and math.isfinite(sides[1]):
        parts.append(f"It passes if the demand is at most {quantity(sides[1], unit_of(product, rule))}")
    if rule.lacking:
        parts.append(fill(rule.lacking, {name: as_text(value, 4) for name, value in values.items()}))
    return ". ".join(parts)


def caveat_text(product: Product, caveat: Caveat, cases: Iterable[Case]) -> str:
    symbol, given = product.symbol(caveat.symbol), product.input_symbols.get(caveat.symbol)
    advice = caveat.advice or symbol.supply or (f"give {given.key}" if given else "")
    if not advice and caveat.symbol not in product.formulas:
        advice = f"give {caveat.symbol} with --catalog"
    if given and caveat.kind == "assumed":
        case = next(case for case in cases if caveat.symbol in case.assumed)
        if said := case.assumptions.get(caveat.symbol):
            return said
        value = case.values[caveat.symbol]
        advice = f"choose the one {given.describes} that {given.key} describes" if given.describes else advice
        return f"{symbol.title} is assumed to be {quantity(value, symbol.unit)}; {advice}"
    state = "an estimate" if caveat.kind == "estimated" else "missing"
    return f"{symbol.title} is {state}; {advice}".rstrip("; ")


def not_checked(product: Product, rule: Rule, cases: Sequence[Case]) -> str:
    """A skipped check, with the keys that would switch it on."""
    keys = dict.fromkeys(key for name in rule.needs for key in switches(product, name, cases)[:1])
    give = f" (give {' and '.join(f'`{key}`' for key in keys)})" if keys else ""
    return f"Not checked: {rule.subject or f'whether {lower(rule.title)}'}{give}"


def switches(product: Product, name: str, cases: Sequence[Case], inner: bool = False) -> list[str]:
    """The keys that some case lacks and that would give a symbol, in the order in which its formula names them."""
    if about := product.input_symbols.get(name):
        return [about.key] if any(name not in case.values for case in cases) else []
    # A formula with a condition serves only some requests, so its inputs are no general advice.
    formulas = [formula for formula in product.formulas.get(name, ()) if not (inner and formula.when)]
    nodes = [node for formula in formulas for node in ast.walk(formula.value.tree) if isinstance(node, ast.Name)]
    nodes.sort(key=lambda node: node.col_offset)
    return list(dict.fromkeys(key for node in nodes for key in switches(product, node.id, cases, True)))


def formula_order(number: str) -> tuple[object, ...]:
    """Sorts 1.1b before 1.7 before 1.12, and rules without a number last."""
    return not number, *((int(digits), letter) for digits, letter in re.findall(r"(\d+)([a-z]?)", number))
