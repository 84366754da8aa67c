"""Refuses a figure that contradicts the others, or that looks like a slip of unit or separator."""

import re
from collections.abc import Callable, Iterable

from configurator.calculation.evaluate import Evaluator
from configurator.errors import quoted, written
from configurator.model.inputs import Input
from configurator.model.values import Value, as_text
from configurator.request.section import Item

_BARE = re.compile(r"[\d\s.,'eE+-]+")
_GROUPED = re.compile(r"\s*([1-9]\d{0,2}\.\d{3})(?![\d.,]|[eE][+-]?\d)")
_DECIMAL_COMMA = re.compile(r"\s*[+-]?\d+,\d")


def is_bare(item: Item) -> bool:
    return bool(_BARE.fullmatch(written(item.raw)))


def is_grouped(item: Item) -> bool:
    """A number from a program has its three decimals for a reason."""
    return isinstance(item.raw, str) and bool(_GROUPED.match(item.raw))


def refuse_grouped(item: Item, read: Callable[[object], Value]) -> None:
    """Refuses a figure like 1.275, unless it is in a larger unit than ours, such as tonnes or kN."""
    if is_grouped(item) and (match := _GROUPED.match(item.raw)) and float(match[1]) == read(item.raw):
        both = f"{match[1].replace('.', '')} or {match[1]}0"
        raise item.error(f"{quoted(item.raw)} is ambiguous, as the point may group thousands; write {both}")


def _has_commas(items: Iterable[Item]) -> bool:
    return any(isinstance(item.raw, str) and _DECIMAL_COMMA.match(item.raw) for item in items)


def refuse_slip(about: Input, value: Value, item: Item, figures: Evaluator, others: Iterable[Item]) -> None:
    """`figures` has the request's figures as the input's conditions name them."""
    for refusal in about.refusals:
        if refusal.written == "grouped":
            if is_grouped(item) and (_has_commas(others) or figures.expression(refusal.when).x == 1):
                refuse_grouped(item, lambda _: value)
        elif (refusal.written != "bare" or is_bare(item)) and figures.expression(refusal.when).x == 1:
            if refusal.written != "bare" or about.unit == "1":
                raise item.error(f"{quoted(item.raw)} {refusal.because}")
            read = f"{quoted(item.raw)} has no unit, so it means {as_text(value)} {about.unit}"
            raise item.error(f"{read}, and {refusal.because}; write the unit")
