"""Each result as lines for the terminal."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from configurator.answers.wording import quantity
from configurator.cli.text import paragraph, section, table
from configurator.model.product import Product
from configurator.model.values import as_text
from configurator.request.reader import Request

Json = Mapping[str, Any]

# Motor inertias are read more easily in kgcm2.
_SCALED = {"inertia": ("kgcm2", 1e4)}


def _figure(value: Any, digits: int = 4) -> str:
    return "-" if value is None else as_text(value if isinstance(value, str) else float(value), digits)


def _unit(unit: str) -> str:
    return "" if unit in ("1", "money") else unit


def _percent(margin: float | None) -> str:
    return "" if margin is None else f"{100 * margin:.1f} %"


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def _pairs(values: Json) -> str:
    return ", ".join(
        f"{key} {'/'.join(map(str, value)) if isinstance(value, list) else value}" for key, value in values.items()
    )


def footer(head: Json) -> Iterator[str]:
    yield from (paragraph(note) for note in head.get("notes", ()) if "objectives" in head)
    if head.get("skipped"):
        yield paragraph(f"Skipped, as the request states no requirement: {', '.join(head['skipped'])}")
    if head.get("defaults"):
        yield paragraph(f"Defaults: {_pairs(head['defaults'])}")


def caveats(request: Request) -> Iterator[str]:
    """What a verdict on this request is easily mistaken for."""
    if request.unitless:
        read = dict.fromkeys(f"{each.key} {quantity(each.value, each.unit, 6)}" for each in request.unitless)
        yield paragraph(f"Given without a unit, and read as: {', '.join(read)}")
    if not (request.has_application or request.product.foreign):
        yield paragraph("Without an application, this says what can be built, not whether the brake holds your load.")


def configurations(product: Product, head: Json, rows: Sequence[Json], remarks: Iterable[str]) -> Iterator[str]:
    if head["conflict"]:
        yield from conflict(head["conflict"])
        yield from ("", *footer(head), *remarks)
        return
    keys = [key for key in (rows[0] if rows else ()) if key != "notes"]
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
    total = _counted(head["count"], "configuration") + (f" ({statuses})" if statuses else "")
    if "objectives" in head:
        total += f", best by {' and '.join(head['objectives'])}"
    more = (
        f"; the first {len(rows):,} are shown. See more with --limit or --format csv, or fewer with --show"
        if len(rows) < head["count"]
        else ""
    )
    yield from ("", paragraph(f"{total}{more}."))
    if common:
        yield paragraph(f"In these rows: {_pairs(common)}")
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
        return ("~" if key in row["estimated"] else "") + _figure(
            row[key] and row[key] * scale, 6 if key == "cost" else 4
        )
    return _percent(row[key]) if key == "margin" else row[key] or ""


def conflict(found: Json) -> Iterator[str]:
    yield paragraph(found["message"])
    yield from section(
        "Rules", (rule["message"] + (f" ({rule['source']})" if rule["source"] else "") for rule in found["rules"])
    )
    fixes = [fix["message"] for fix in found["fixes"]]
    yield from section(
        "What would help", fixes or ([f"Change to {_pairs(found['nearest'])}"] if found["nearest"] else [])
    )
    if miss := found["nearest_miss"]:
        failed = (
            f"{check['message'] or check['title'] + ': rests on an estimate'} ({check['source']})"
            for check in miss["checks"]
        )
        yield from section(paragraph(f"Nearest miss: {_pairs(miss['configuration'])}"), failed)
    if found["remedies"]:
        yield from ("", paragraph(f"Remedies: {'; '.join(found['remedies'])}."))
    if lower := found["at_lower_status"]:
        counts = ", ".join(f"{count:,} {status}" for status, count in lower.items())
        yield from ("", paragraph(f"At a lower status there are {counts}; see them with --accept {list(lower)[-1]}."))


def _verdict(check: Json | None) -> str:
    if check is None:
        return "-"
    return {"valid": check["result"], "invalid": "FAIL"}.get(check["status"]) or str(check["status"])


def _configuration(product: Product, result: Json) -> str:
    values = result["configuration"]
    named = {n: values[n] for n, f in product.features.items() if f.reported or (f.shown and values[n] != "none")}
    return paragraph(_pairs(named))


def verdict(result: Json) -> str:
    said = f"{result['designation'] or 'The configuration'} is {result['status'].upper()}"
    if result["margin"] is None:
        return said
    # A margin to spare must not stand for a check that failed without one, or could not be made.
    if result["status"] in ("invalid", "unverified") and result["margin"] >= 0:
        return said
    return f"{said}, margin {_percent(result['margin'])}, limited by {result['limiting_check']}"


def check(product: Product, result: Json, steps: bool) -> Iterator[str]:
    yield from [paragraph(result["title"])] if result["title"] else []
    yield paragraph(verdict(result))
    yield _configuration(product, result)
    if result["left_open"]:
        yield paragraph(f"Left open, and given their best value: {', '.join(result['left_open'])}")
    made = [entry for entry in result["checks"] if entry["result"] != "skipped"]
    rows = [
        [
            _verdict(c),
            c["formula"],
            c["title"],
            *(_figure(c[key]) if c["requirement"] else "" for key in ("demand", "limit")),
            c["unit"],
            _percent(c["margin"]),
            c["case"] if c["requirement"] else "",
            c["source"].partition(", formula")[0],
        ]
        for c in made
    ]
    yield from (
        ("", *table(["result", "formula", "check", "demand", "limit", "unit", "margin", "worst case", "source"], rows))
        if rows
        else ()
    )
    known = [figure for figure in result["figures"].values() if figure["basis"] != "missing"]
    rows = [
        [
            f["title"],
            ("~" if f["basis"] == "estimated" and f["value"] is not None else "") + _figure(f["value"], 5),
            _unit(f["unit"]),
        ]
        for f in known
    ]
    yield from ("", *table(["figure, in its worst case", "value", "unit"], rows)) if rows else ()
    yield from ["~ rests on an estimate or an assumption."] if any(f["basis"] == "estimated" for f in known) else []
    yield from _steps(result) if steps else ()
    yield from section("Notes", result["notes"])
    yield from section("Remedies", dict.fromkeys(remedy for entry in made for remedy in entry["remedies"]))
    skipped = (entry for entry in result["checks"] if entry["result"] == "skipped")
    yield from section("Skipped", (f"{entry['title']} (see {', '.join(entry['needs'])})" for entry in skipped))
    yield from ("", *footer(result))


def _steps(result: Json) -> Iterator[str]:
    yield from ("", "Calculation")
    for step in result["steps"]:
        yield paragraph(f"{step['title']} ({step['source']})", "  ")
        for case in step["cases"]:
            value = quantity(float("inf") if case["value"] is None else case["value"], step["unit"], 5)
            parts = dict.fromkeys(filter(None, (step["symbol"], case.get("expression"), case.get("figures"), value)))
            yield paragraph((f"{case['case']}: " if case["case"] else "") + " = ".join(parts), "      ")


def comparison(product: Product, result: Json) -> Iterator[str]:
    editions = result["editions"]
    last = list(editions.values())[-1]
    yield paragraph(
        f"{last['designation']} is " + " and ".join(f"{s.upper()} by {e}" for e, s in result["status"].items())
    )
    yield from (_configuration(product, last), "")

    def cells(entry: Json | None) -> list[str]:
        if not (entry and entry["requirement"]) or entry["result"] == "skipped":
            return [_verdict(entry), ""]
        return [_verdict(entry), f"{_figure(entry['demand'])} of {_figure(entry['limit'])} {entry['unit']}".strip()]

    rows = [
        [
            "changed" if row["changed"] else "",
            row["title"],
            *(cell for entry in row["editions"].values() for cell in cells(entry)),
        ]
        for row in result["checks"]
        if any(entry and entry["result"] != "skipped" for entry in row["editions"].values())
    ]
    yield from table(["", "check", *(title for edition in editions for title in (edition, "demand of limit"))], rows)
    for edition, each in editions.items():
        yield from section(f"Notes by {edition}", each["notes"])
    yield from ("", *footer({"defaults": last["defaults"]}))


def options(product: Product, result: Json, most: int) -> Iterator[str]:
    if result["conflict"]:
        yield from conflict(result["conflict"])
        return
    width = max(map(len, result["options"]))
    for name, values in result["options"].items():
        rest = f", and {len(values) - most} more" if len(values) > most else ""
        yield paragraph(", ".join(map(str, values[:most])) + rest, f"{name:{width}}  ")
    yield from ("", f"{_counted(result['count'], 'complete configuration')}.", *footer(result))


def validation(head: Json, lines: Iterable[Json], most: int) -> Iterator[str]:
    """A long file shows the lines that need attention first."""
    total = sum(head["summary"].values())
    order = ["invalid", "unverified", "on_request", "unrecognized", "provisional", "valid", "not_applicable"]
    shown: dict[str, list[Json]] = {status: [] for status in order}
    for line in lines:
        if len(kept := shown[line["status"] if total > most else "valid"]) < most:
            kept.append(line)
    for line in [line for kept in shown.values() for line in kept][:most]:
        yield paragraph(line["text"][:200], f"{line.get('sheet', 'line')} {line['line']}: {line['status']:14} ")
        said = [
            reason["message"] + (f" ({reason['source']})" if reason["source"] else "") for reason in line["reasons"]
        ]
        said += [f"Did you mean {' or '.join(line['suggestions'])}?"] if line["suggestions"] else []
        said += [f"Not understood: {', '.join(line['not_understood'])}"] if line["not_understood"] else []
        if line["nearest"]:
            said.append(
                f"Nearest: {_pairs(line['nearest'])}"
                + (f", as {line['nearest_designation']}" if "nearest_designation" in line else "")
            )
        if line["open"] and line["status"] != "invalid":
            said.append("To decide: " + ", ".join(_open(name, values) for name, values in line["open"].items()))
        yield from (paragraph(text, "    - ") for text in (*said, *line["notes"]))
    counts = ", ".join(f"{count:,} {status}" for status, count in head["summary"].items())
    more = (
        f" The {most} that most need attention are shown; see all with --limit or --format csv." if total > most else ""
    )
    yield from ("", paragraph(f"{_counted(total, 'line')}{': ' if counts else ''}{counts}.{more}"), *footer(head))
    if head["ignored_columns"]:
        yield paragraph(f"Columns that name no feature: {', '.join(head['ignored_columns'])}")


def _open(name: str, values: Sequence[Any] | None) -> str:
    if not values:
        return name
    return f"{name} ({', '.join(map(str, values))})" if len(values) <= 6 else f"{name} ({len(values)} values)"


def catalog(result: Json, most: int) -> Iterator[str]:
    yield from table(
        ["table", "rows", "title", "source"],
        ([t["table"], str(t["rows"]), t["title"], t["source"]] for t in result["tables"]),
    )
    for rule in result["rules"]:
        yield paragraph(f"{rule['id']}: {rule['title']}")
        yield from (paragraph(rule[key], f"  {key:8}") for key in ("when", "text", "source", "reading") if rule[key])
    rows = (
        [
            f["figure"],
            ("~" if f["basis"] == "estimate" else "") + _figure(f["value"], 8),
            _unit(f["unit"]),
            f["title"],
            _pairs(f["where"]),
            f["source"],
        ]
        for f in result["figures"][:most]
    )
    yield from table(["figure", "value", "unit", "meaning", "for", "source"], rows)
    if any(figure["basis"] == "estimate" for figure in result["figures"][:most]):
        yield "~ marks an estimate."
    if len(result["figures"]) > most:
        yield f"The first {most} of {len(result['figures']):,} figures are shown; name more, or use --limit."


def lint(result: Json) -> Iterator[str]:
    yield from (paragraph(f"{problem['place']}: {problem['message']}") for problem in result["problems"])
    found = _counted(len(result["problems"]), "problem")
    yield f"{found} in {_counted(result['tables'], 'table')} and {_counted(result['rules'], 'rule')}."
