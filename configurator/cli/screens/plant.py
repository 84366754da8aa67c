"""The bill of drives for a plant."""

from collections.abc import Iterator, Sequence

from configurator.cli.screens.parts import Json, percent
from configurator.cli.screens.search import conflict
from configurator.cli.text import paragraph, section, table
from configurator.planning import summary

# Past this many axes without a configuration, each gets only the first line of its conflict.
_WHOLE_CONFLICTS = 3


def bill_of_drives(result: Json, most: int | None) -> Iterator[str]:
    axes = result["axes"]
    yield from _variants(result["variants"])
    yield from ("", *_axes(result, axes[:most]))
    if most is not None and most < len(axes):
        yield f"The first {most:,} of {len(axes):,} axes are shown."
    if result["variants"]:
        yield paragraph(summary.LEGEND)
    failed = [axis for axis in axes[:most] if axis["conflict"]]
    for axis in failed:
        first, *rest = conflict(axis["conflict"])
        yield from ("", paragraph(f"{axis['name']}:"), first, *(rest if len(failed) <= _WHOLE_CONFLICTS else ()))
    yield from section("Warnings", summary.warnings(result))
    yield from section("Notes", summary.remarks(result))
    yield from ("", *map(paragraph, summary.lines(result)))
    if any(axis["status"] not in ("valid", "invalid") or axis["not_checked"] for axis in axes):
        yield paragraph("For each axis, -o bill.xlsx lists what is estimated, assumed or not checked.")
    if result["pareto"]:
        yield from ("", *_front(result["pareto"]))


def _variants(variants: Sequence[Json]) -> Iterator[str]:
    rows = (
        [str(number), str(each["quantity"]), each["order"], "in stock" * each["in_stock"], str(len(each["axes"]))]
        for number, each in enumerate(variants, 1)
    )
    return table(["variant", "quantity", "order", "stock", "axes"], rows)


def _axes(result: Json, axes: Sequence[Json]) -> Iterator[str]:
    figures = [name for name in result["totals"] if name != "variants"]

    def cells(axis: Json) -> list[str]:
        head = [axis["name"], str(axis["quantity"]), str(axis["variant"] or "-"), axis["status"]]
        if axis["configuration"] is None:
            return head + [""] * (4 + len(figures))
        above = ("-" if (more := axis["above_best"][name]) is None else f"{more:+.10g}" for name in figures)
        sizes = [axis["own_best"]["motor"], str(axis["oversize"])]
        return [*head, percent(axis["margin"]), *sizes, *above, axis["order"]]

    titles = ["axis", "quantity", "variant", "status", "margin", "own best", "oversize"]
    return table([*titles, *(f"{name} over best" for name in figures), "order"], map(cells, axes))


def _front(points: Sequence[Json]) -> Iterator[str]:
    name = next(key for key in points[0] if key not in ("variants", "optimal"))
    rows = []
    for point, following in zip(points, [*points[1:], None], strict=True):
        known = following and None not in (point[name], following[name])
        more = f"{point[name] - following[name]:+.10g}" if following and known else ""
        total = "-" if point[name] is None else f"{point[name]:.10g}"
        rows.append([str(point["variants"]), total, more, "" if point["optimal"] else "not proven"])
    yield from table(["variants", f"least {name}", "over the next row", "proof"], rows)
    yield f"For the bill of one row: --minimize {name} --max-variants N"
