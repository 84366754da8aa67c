"""Configurations, remaining values, and why there are none."""

from collections.abc import Iterable, Iterator, Sequence

from configurator.cli.screens.parts import Json, counted, figure_text, footer, pairs, percent
from configurator.cli.text import paragraph, section, table
from configurator.model.product import Product

# Motor inertias are read more easily in kgcm2.
_SCALED = {"inertia": ("kgcm2", 1e4)}
_OF_A_DRIVE = ("motor", "brake", "braking_torque", "gear_unit", "ratio")


def configurations(product: Product, head: Json, rows: Sequence[Json], remarks: Iterable[str]) -> Iterator[str]:
    if head["conflict"]:
        yield from conflict(head["conflict"])
        yield from ("", *footer(head), *remarks)
        return
    order = product.ours("order", "key")
    keys = [key for key in (rows[0] if rows else ()) if key not in ("notes", order)]
    # What all rows need alike is said once, to keep the table narrow.
    common = {key: rows[0][key] for key in keys if key in product.features and key not in head["shown"]}
    common = {key: value for key, value in common.items() if all(row[key] == value for row in rows)}
    keys = [key for key in keys if key not in common]
    numbers: dict[str, int] = {}
    body = []
    for row in rows:
        marks = sorted(
            numbers.setdefault(note, len(numbers) + 1) for note in row["notes"] if "notes" not in head["shown"]
        )
        body.append([*(_cell(product, row, key) for key in keys), ",".join(map(str, marks))])
    yield from table([*(_title(product, key) for key in keys), "notes"], body)
    statuses = ", ".join(f"{count:,} {status}" for status, count in head.get("by_status", {}).items())
    total = counted(head["count"], "configuration") + (f" ({statuses})" if statuses else "")
    if "objectives" in head:
        total += f", best by {' and '.join(head['objectives'])}"
    more = (
        f"; the first {len(rows):,} are shown. See more with --limit or --format csv, or fewer with --show"
        if len(rows) < head["count"]
        else ""
    )
    yield from ("", paragraph(f"{total}{more}."))
    if "objectives" in head and rows and order in rows[0]:
        yield from ("", "To order", *(paragraph(row[order], f"{k:3}  ") for k, row in enumerate(rows, 1)), "")
        if "motor" in rows[0] and "brake" in rows[0]:
            picked = (f"--set {name}={rows[0][name]}" for name in _OF_A_DRIVE if name in head["shown"])
            yield paragraph(f"For the calculation of the first, run `check` or `report` with {' '.join(picked)}")
    if common:
        yield paragraph(f"In these rows: {pairs(common)}")
    if any(cell.startswith("~") for row in body for cell in row):
        yield "~ marks an estimate."
    yield from (*footer(head), *remarks)
    yield from ("", "Notes") if numbers else ()
    yield from (paragraph(note, f"{number:3}  ") for note, number in numbers.items())


def _title(product: Product, key: str) -> str:
    unit = product.symbol(key if key in product.features else product.objectives.get(key, "")).unit
    unit = _SCALED[key][0] if key in _SCALED and key not in product.features else unit
    name = key if product.foreign else key.replace("braking_", "").replace("_", " ")
    return f"{name} [{unit}]" if unit not in ("", "1", "money") else name


def _cell(product: Product, row: Json, key: str) -> str:
    if key in product.features:
        return str(row[key])
    if key == "estimated":
        return ""
    if key in product.objectives:
        scale = _SCALED.get(key, ("", 1))[1]
        return ("~" if key in row["estimated"] else "") + figure_text(
            row[key] and row[key] * scale, 6 if key == "cost" else 4
        )
    return percent(row[key]) if key == "margin" else figure_text(row[key], 3) if row[key] is not None else ""


def conflict(found: Json) -> Iterator[str]:
    yield paragraph(found["message"])
    yield from section(
        "Rules", (rule["message"] + (f" ({rule['source']})" if rule["source"] else "") for rule in found["rules"])
    )
    fixes = [fix["message"] for fix in found["fixes"]]
    yield from section(
        "What would help", fixes or ([f"Change to {pairs(found['nearest'])}"] if found["nearest"] else [])
    )
    if miss := found["nearest_miss"]:
        failed = (
            f"{check['message'] or check['title'] + ': rests on an estimate'} ({check['source']})"
            for check in miss["checks"]
        )
        yield from section(paragraph(f"Nearest miss: {pairs(miss['configuration'])}"), failed)
    if found["remedies"]:
        yield from ("", paragraph(f"Remedies: {'; '.join(found['remedies'])}."))
    if lower := found["at_lower_status"]:
        counts = ", ".join(f"{count:,} {status}" for status, count in lower.items())
        yield from ("", paragraph(f"At a lower status there are {counts}; see them with --accept {list(lower)[-1]}."))


def options(product: Product, result: Json, most: int) -> Iterator[str]:
    if result["conflict"]:
        yield from conflict(result["conflict"])
        return
    width = max(map(len, result["options"]))
    for name, values in result["options"].items():
        rest = f", and {len(values) - most} more" if len(values) > most else ""
        yield paragraph(", ".join(map(str, values[:most])) + rest, f"{name:{width}}  ")
    yield from ("", f"{counted(result['count'], 'complete configuration')}.", *footer(result))
