"""Refuses a figure that contradicts the others, or that looks like a slip of unit or separator."""

import re
from collections.abc import Iterable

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


def refuse_slip(about: Input, value: Value, item: Item, figures: Evaluator, others: Iterable[Item]) -> None:
    """`figures` has the request's figures as the input's conditions name them."""
    for refusal in about.refusals:
        if refusal.written == "grouped":
            # A number from a program, or one in tonnes or kN, has its three decimals for a reason.
            match = _GROUPED.match(item.raw) if isinstance(item.raw, str) else None
            if match and float(match[1]) == value:
                commas = any(isinstance(other.raw, str) and _DECIMAL_COMMA.match(other.raw) for other in others)
                if commas or figures.expression(refusal.when).x == 1:
                    both = f"{match[1].replace('.', '')} or {match[1]}0"
                    raise item.error(f"{quoted(item.raw)} is ambiguous, as the point may group thousands; write {both}")
        elif (refusal.written != "bare" or is_bare(item)) and figures.expression(refusal.when).x == 1:
            if refusal.written != "bare" or about.unit == "1":
                raise item.error(f"{quoted(item.raw)} {refusal.because}")
            read = f"{quoted(item.raw)} has no unit, so it means {as_text(value)} {about.unit}"
            raise item.error(f"{read}, and {refusal.because}; write the unit")
