"""What a plan amounts to, in words. The terminal, the workbook and the page say the same."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any

Json = Mapping[str, Any]
# From this many frame sizes above its smallest motor, an axis is named as oversized.
_FAR = 2
_NAMED = 12
LEGEND = (
    "Size is the frame size of the motor, plus the size number of a gear unit from the catalog. "
    "Oversize is in frame sizes above the smallest motor that the axis can have."
)


def counted(count: int, one: str, several: str = "") -> str:
    return f"{count:,} {one if count == 1 else several or one + 's'}"


def amount(figure: float | None) -> str:
    return "not known" if figure is None else f"{figure:,.2f}".removesuffix(".00")


def _names(axes: Sequence[Json]) -> str:
    more = f" and {len(axes) - _NAMED:,} more" if len(axes) > _NAMED else ""
    return ", ".join(axis["name"] for axis in axes[:_NAMED]) + more


def headline(result: Json) -> str:
    variants, totals = result["variants"], result["totals"]
    if not variants:
        return "No axis has a configuration."
    axes, drives = sum(len(each["axes"]) for each in variants), sum(each["quantity"] for each in variants)
    held = f" ({len(variants) - totals['variants']:,} in stock)" if totals["variants"] < len(variants) else ""
    sums = "".join(f"; total {name} {amount(total)}" for name, total in totals.items() if name != "variants")
    plan = f"{counted(len(variants), 'variant')}{held} for {counted(axes, 'axis', 'axes')}, {counted(drives, 'drive')}"
    return f"{plan}{sums}. {_proof(result)}"


def _proof(result: Json) -> str:
    first, *others = result["objectives"]
    if result["optimal"]:
        return f"Proven optimal by {', then '.join(result['objectives'])}."
    if others and result["lower_bound"] == result["totals"][first]:
        proven = f"Proven by {first}, but not by {' and '.join(others)}"
    elif result["lower_bound"] is None:
        proven = "Not proven optimal"
    else:
        proven = f"Not proven optimal: the lower bound for {first} is {amount(result['lower_bound'])}"
    return f"{proven}. A longer --time-limit may find a better plan."


def cautions(axes: Sequence[Json]) -> Iterator[str]:
    """What a buyer must know before ordering."""
    if failed := [axis for axis in axes if axis["configuration"] is None]:
        yield f"No configuration, and so no drive in this bill: {_names(failed)}"
    if far := sorted((axis for axis in axes if (axis["oversize"] or 0) >= _FAR), key=lambda axis: -axis["oversize"]):
        worst = far[0]
        yield (
            f"Oversized: {counted(len(far), 'axis gets', 'axes get')} a motor {_FAR} or more frame sizes above the "
            f"smallest possible one. {worst['name']} gets {worst['oversize']} sizes more. Limit the oversize "
            "(--max-oversize 1), or allow more variants (--pareto)"
        )


def lines(result: Json) -> Iterator[str]:
    yield headline(result)
    yield from result["notes"]
    if result["ignored_columns"]:
        yield f"Columns that are not read: {', '.join(result['ignored_columns'])}"
    if unused := [key for key in result["unused"] if key not in result["ignored_columns"]]:
        yield f"Stated, but unused by any check or figure here: {', '.join(unused)}"


def warnings(result: Json) -> list[str]:
    """The manuals' warnings, each with the axes that it concerns."""
    return _by_text(result["axes"], lambda axis: axis["warnings"])


def remarks(result: Json) -> list[str]:
    """The same for the notes on single axes."""
    everywhere = {*result["unused"], *result["ignored_columns"]}

    def texts(axis: Json) -> list[str]:
        return [*axis["notes"], *(f"Stated, but unused: {key}" for key in axis["unused"] if key not in everywhere)]

    return _by_text(result["axes"], texts)


def _by_text(axes: Sequence[Json], texts: Callable[[Json], Iterable[str]]) -> list[str]:
    said: dict[str, list[Json]] = {}
    for axis in axes:
        for text in texts(axis):
            said.setdefault(text, []).append(axis)
    return [f"{'All axes' if len(about) == len(axes) > 1 else _names(about)}: {text}" for text, about in said.items()]
