"""The calculation for one configuration, and for two editions side by side."""

from collections.abc import Iterator
from typing import Any

from configurator.cli.screens.parts import Json, figure_text, footer, pairs, percent, unit_text
from configurator.cli.text import paragraph, section, table
from configurator.model.product import Product
from configurator.wording.rules import quantity


def _verdict(check: Json | None) -> str:
    if check is None:
        return "-"
    return {"valid": check["result"], "invalid": "FAIL"}.get(check["status"]) or str(check["status"])


def _configuration(product: Product, result: Json) -> str:
    values = result["configuration"]
    named = {n: values[n] for n, f in product.features.items() if f.reported or (f.shown and values[n] != "none")}
    return paragraph(pairs(named))


def verdict(result: Json) -> str:
    said = f"{result['designation'] or 'The configuration'} is {result['status'].upper()}"
    if result["margin"] is None:
        return said
    # A margin to spare must not stand for a check that failed without one, or could not be made.
    if result["status"] in ("invalid", "unverified") and result["margin"] >= 0:
        return said
    return f"{said}, margin {percent(result['margin'])}, limited by {result['limiting_check']}"


def check(product: Product, result: Json, steps: bool) -> Iterator[str]:
    yield from [paragraph(result["title"])] if result["title"] else []
    yield paragraph(verdict(result))
    yield _configuration(product, result)
    yield from [paragraph(result["order"], "Order: ")] if "order" in result else []
    if result["left_open"]:
        yield paragraph(f"Left open, and given their best value: {', '.join(result['left_open'])}")
    made = [entry for entry in result["checks"] if entry["result"] != "skipped"]
    rows = [
        [
            _verdict(c),
            c["formula"],
            c["title"],
            *(figure_text(c[key]) if c["requirement"] else "" for key in ("demand", "limit")),
            c["unit"],
            percent(c["margin"]),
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
            ("~" if f["basis"] == "estimated" and f["value"] is not None else "") + figure_text(f["value"], 5),
            unit_text(f["unit"]),
        ]
        for f in known
    ]
    yield from ("", *table(["figure, in its worst case", "value", "unit"], rows)) if rows else ()
    yield from ["~ rests on an estimate or an assumption."] if any(f["basis"] == "estimated" for f in known) else []
    yield from _steps(result) if steps else ()
    yield from section("How far a figure may move, each alone", (each["text"] for each in result["ranges"].values()))
    yield from section("Notes", result["notes"])
    yield from section("Remedies", dict.fromkeys(remedy for entry in made for remedy in entry["remedies"]))
    skipped = [entry["message"] for entry in result["checks"] if entry["result"] == "skipped"]
    yield from ("", *footer({**result, "not_checked": skipped}))


def _steps(result: Json) -> Iterator[str]:
    yield from ("", "Calculation")
    for step in result["steps"]:
        yield paragraph(f"{step['title']} ({step['source']})", "  ")
        for case in step["cases"]:
            value = quantity(float("inf") if case["value"] is None else case["value"], step["unit"], 5)
            parts = dict.fromkeys(filter(None, (step["symbol"], case.get("expression"), case.get("figures"), value)))
            yield paragraph((f"{case['case']}: " if case["case"] else "") + " = ".join(parts), "      ")


def check_records(result: Json) -> Iterator[dict[str, Any]]:
    blank = dict.fromkeys(
        (
            "kind",
            "id",
            "title",
            "value",
            "formula",
            "result",
            "status",
            "demand",
            "limit",
            "unit",
            "margin",
            "source",
            "message",
        )
    )
    yield blank | {
        "kind": "verdict",
        "title": result["designation"],
        "status": result["status"],
        "margin": result["margin"],
        "value": result.get("order"),
    }
    yield from (
        blank | {"kind": "feature", "id": name, "value": value} for name, value in result["configuration"].items()
    )
    yield from (entry | {"kind": "check"} for entry in result["checks"])
    yield from (
        figure | {"kind": "figure", "id": key, "message": figure["notes"]} for key, figure in result["figures"].items()
    )
    yield from (
        {"kind": "range", "id": key, "message": each["text"], **{k: each[k] for k in ("title", "value", "unit")}}
        for key, each in result["ranges"].items()
    )
    yield from (remark | {"id": remark["rule"]} for remark in result["remarks"])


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
        return [
            _verdict(entry),
            f"{figure_text(entry['demand'])} of {figure_text(entry['limit'])} {entry['unit']}".strip(),
        ]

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
    yield from ("", *footer({"defaults": last["defaults"], "unused": result["unused"]}))
