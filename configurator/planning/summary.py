"""What a plan amounts to, in words. The terminal, the workbook and the page say the same."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

Json = Mapping[str, Any]
# From this many frame sizes above its smallest motor, an axis is named as oversized.
_FAR = 2
_NAMED = 5


def counted(count: int, one: str, several: str = "") -> str:
    return f"{count:,} {one if count == 1 else several or one + 's'}"


def amount(figure: float | None) -> str:
    return "not known" if figure is None else f"{figure:,.2f}".removesuffix(".00")


def names_of(axes: Sequence[Json]) -> str:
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


def warnings(axes: Sequence[Json]) -> Iterator[str]:
    """What a buyer must know before ordering."""
    if failed := [axis for axis in axes if axis["configuration"] is None]:
        yield f"No configuration, and so no drive in this bill: {names_of(failed)}"
    if far := sorted((axis for axis in axes if (axis["oversize"] or 0) >= _FAR), key=lambda axis: -axis["oversize"]):
        worst = far[0]
        yield (
            f"Oversized: {counted(len(far), 'axis gets', 'axes get')} a motor {_FAR} or more frame sizes above the "
            f"smallest possible one. {worst['name']} gets {worst['oversize']} sizes more. Limit this with "
            "--max-oversize 1, or see the trade-off with --pareto"
        )


def lines(result: Json) -> Iterator[str]:
    yield headline(result)
    yield from result["notes"]
    if result["ignored_columns"]:
        yield f"Columns that are not read: {', '.join(result['ignored_columns'])}"
    if unused := [key for key in result["unused"] if key not in result["ignored_columns"]]:
        yield f"Stated, but unused by any check or figure here: {', '.join(unused)}"


def remarks(result: Json) -> dict[str, list[Json]]:
    """Each thing that is to be said of some axes, with those axes."""
    said: dict[str, list[Json]] = {}
    everywhere = {*result["unused"], *result["ignored_columns"]}
    for axis in result["axes"]:
        unused = [f"Stated, but unused: {key}" for key in axis["unused"] if key not in everywhere]
        for text in (*axis["notes"], *unused):
            said.setdefault(text, []).append(axis)
    return said
