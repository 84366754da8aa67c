"""The catalog's figures, and its problems."""

from collections.abc import Iterator

from configurator.cli.screens.parts import Json, counted, figure_text, pairs, unit_text
from configurator.cli.text import paragraph, table


def catalog(result: Json, most: int) -> Iterator[str]:
    yield from table(
        ["table", "rows", "title", "source"],
        ([t["table"], str(t["rows"]), t["title"], t["source"]] for t in result["tables"]),
    )
    for rule in result["rules"]:
        yield paragraph(f"{rule['id']}: {rule['title']}")
        yield from (paragraph(rule[key], f"  {key:8}") for key in ("when", "text", "source", "reading") if rule[key])
    for about in result["inputs"]:
        yield from _reach(about)
    rows = (
        [
            f["figure"],
            ("~" if f["basis"] == "estimate" else "") + figure_text(f["value"], 8),
            unit_text(f["unit"]),
            f["title"],
            pairs(f["where"]),
            f["source"],
        ]
        for f in result["figures"][:most]
    )
    yield from table(["figure", "value", "unit", "meaning", "for", "source"], rows)
    if any(figure["basis"] == "estimate" for figure in result["figures"][:most]):
        yield "~ marks an estimate."
    if len(result["figures"]) > most:
        yield f"The first {most} of {len(result['figures']):,} figures are shown; name more, or use --limit."


def _reach(about: Json) -> Iterator[str]:
    yield paragraph(f"{about['key']}: {about['title']}")
    facts = {"machines": ", ".join(about["machines"]), "symbol": about["symbol"], "unit": unit_text(about["unit"])}
    facts["changes"] = ", ".join(about["values"])
    yield from (paragraph(text, f"  {name:10}") for name, text in facts.items() if text)
    yield f"It can reach {counted(len(about['rules']), 'rule')}. Which of them apply depends on the request."
    yield from table(["rule", "title"], ([rule["id"], rule["title"]] for rule in about["rules"]))


def lint(result: Json) -> Iterator[str]:
    yield from (paragraph(f"{problem['place']}: {problem['message']}") for problem in result["problems"])
    found = counted(len(result["problems"]), "problem")
    yield f"{found} in {counted(result['tables'], 'table')} and {counted(result['rules'], 'rule')}."
