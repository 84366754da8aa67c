"""The verdicts on order lines."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from configurator.cli.screens.parts import Json, counted, footer, pairs
from configurator.cli.text import paragraph
from configurator.wording.orders import successor_text


def validation(head: Json, lines: Iterable[Json], most: int) -> Iterator[str]:
    """A long file shows the lines that need attention first."""
    total = sum(head["summary"].values())
    order = ["invalid", "unverified", "on_request", "unrecognized", "provisional", "valid", "not_applicable"]
    shown: dict[str, list[Json]] = {status: [] for status in order}
    for line in lines:
        if len(kept := shown[line["status"] if total > most else "valid"]) < most:
            kept.append(line)
    for line in [line for kept in shown.values() for line in kept][:most]:
        yield paragraph(line["text"][:200], f"{_place(line)}: {line['status']:14} ")
        said = [
            reason["message"] + (f" ({reason['source']})" if reason["source"] else "") for reason in line["reasons"]
        ]
        said += [f"Did you mean {' or '.join(line['suggestions'])}?"] if line["suggestions"] else []
        said += [f"Not understood: {', '.join(line['not_understood'])}"] if line["not_understood"] else []
        if line["nearest"]:
            said.append(
                f"Nearest: {pairs(line['nearest'])}"
                + (f", as {line['nearest_designation']}" if "nearest_designation" in line else "")
            )
        undecided = {name: values for name, values in line["open"].items() if name != "motor" or "fits" not in line}
        if undecided and line["status"] != "invalid":
            said.append("To decide: " + ", ".join(_open(name, values) for name, values in undecided.items()))
        said += [f"Fits: {', '.join(line['fits'])}"] if line.get("fits") else []
        if successors := line["successors"]:
            said.append(f"Successors: {', '.join(map(successor_text, successors))}. {successors[0]['basis']}")
        # Notes on a drive that cannot be built would bury the reason.
        said += line["notes"] if line["status"] != "invalid" else []
        yield from (paragraph(text, "    - ") for text in said)
    counts = ", ".join(f"{count:,} {status}" for status, count in head["summary"].items())
    more = (
        f" The {most} that most need attention are shown; see all with --limit or --format csv." if total > most else ""
    )
    yield from ("", paragraph(f"{counted(total, 'line')}{': ' if counts else ''}{counts}.{more}"))
    yield from (*map(paragraph, unread(head)), *footer(head))
    if head["ignored_columns"]:
        yield paragraph(f"Columns that name no feature: {', '.join(head['ignored_columns'])}")


def unread(head: Json) -> list[str]:
    """What of the file has no verdict."""
    lines = counted(head["unjudged"], "line")
    unjudged = [f"Not judged: {lines} that looked like a drive. With --strict, that fails the run."]
    return [*(unjudged if head["unjudged"] else ()), *head["warnings"]]


def _place(line: Json) -> str:
    page = f"page {line['page']}, line" if "page" in line else ""
    return f"{' '.join(filter(None, (line.get('sheet'), page))) or 'line'} {line['line']}"


def _open(name: str, values: Sequence[Any] | None) -> str:
    if not values:
        return name
    return f"{name} ({', '.join(map(str, values))})" if len(values) <= 6 else f"{name} ({len(values)} values)"
