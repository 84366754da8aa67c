"""The figures, lists and closing lines that all screens share."""

from collections.abc import Iterator, Mapping
from typing import Any

from configurator.cli.text import paragraph
from configurator.model.values import as_text
from configurator.request.reader import Request
from configurator.wording.rules import quantity

Json = Mapping[str, Any]


def figure_text(value: Any, digits: int = 4) -> str:
    return "-" if value is None else as_text(value if isinstance(value, str) else float(value), digits)


def unit_text(unit: str) -> str:
    return "" if unit in ("1", "money") else unit


def percent(margin: float | None) -> str:
    return "" if margin is None else f"{100 * margin:.1f} %"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def pairs(values: Json) -> str:
    return ", ".join(
        f"{key} {'/'.join(map(str, value)) if isinstance(value, list) else value}" for key, value in values.items()
    )


def footer(head: Json) -> Iterator[str]:
    yield from (paragraph(note) for note in head.get("notes", ()) if "objectives" in head)
    if head.get("unused"):
        yield paragraph(f"Stated, but unused by any check or figure here: {', '.join(head['unused'])}")
    yield from map(paragraph, head.get("not_checked", ()))
    if head.get("defaults"):
        yield paragraph(f"Defaults: {pairs(head['defaults'])}")


def caveats(request: Request) -> Iterator[str]:
    """What a verdict on this request is easily mistaken for."""
    if request.unitless:
        read = dict.fromkeys(f"{each.key} {quantity(each.value, each.unit, 6)}" for each in request.unitless)
        yield paragraph(f"Given without a unit, and read as: {', '.join(read)}")
    if not (request.has_application or request.product.foreign):
        yield paragraph("Without an application, this says what can be built, not whether the brake holds your load.")
