"""The bill of drives as a workbook or a CSV file, which `validate` reads as an order."""

from collections.abc import Iterator, Sequence
from typing import BinaryIO

from configurator.files.sheets import write_csv, write_xlsx
from configurator.planning import summary
from configurator.planning.summary import Json

Rows = Iterator[Sequence[object]]
_ABOUT = "A variant has what its axes share. The order line of an axis adds its own gear unit, wiring and site."


def write(result: Json, format: str, out: BinaryIO) -> None:
    """A CSV file holds one table, so it has the axes, each with its variant."""
    if format == "csv":
        write_csv(_axes(result), out)
        return
    sheets = {"Variants": _variants(result), "Axes": _axes(result)}
    sheets |= {"Pareto": _front(result["pareto"])} if result["pareto"] else {}
    about = (*summary.lines(result), *summary.warnings(result), *summary.remarks(result), summary.LEGEND, _ABOUT)
    write_xlsx({**sheets, "About": [[line] for line in about]}, out)


def _variants(result: Json) -> Rows:
    yield "variant", "order", "quantity", "in stock", "axes"
    for number, each in enumerate(result["variants"], 1):
        yield number, each["order"], each["quantity"], "yes" if each["in_stock"] else "no", " | ".join(each["axes"])


def _axes(result: Json) -> Rows:
    figures = [name for name in result["totals"] if name != "variants"]
    yield (
        *("name", "quantity", "variant", "order", "margin", "oversize"),
        *(title for name in figures for title in (name, f"{name} above own best")),
        *("status", "reasons", "notes"),
    )
    for axis in result["axes"]:
        row, above = axis["configuration"] or {}, axis["above_best"] or {}
        unused = [f"Stated, but unused: {', '.join(axis['unused'])}"] if axis["unused"] else []
        notes = (*axis["warnings"], *axis["notes"], *unused, *row.get("notes", ()), *axis["not_checked"])
        yield (
            *(axis["name"], axis["quantity"], axis["variant"], axis["order"], axis["margin"], axis["oversize"]),
            *(figure for name in figures for figure in (row.get(name), above.get(name))),
            axis["status"],
            axis["conflict"] and axis["conflict"]["message"],
            " | ".join(dict.fromkeys(notes)),
        )


def _front(points: Sequence[Json]) -> Rows:
    yield [*points[0]]
    for point in points:
        yield [("yes" if cell else "no") if isinstance(cell, bool) else cell for cell in point.values()]
