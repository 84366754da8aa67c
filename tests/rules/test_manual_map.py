"""docs/manuals.md names every rule and table, each under a section that it cites."""

import re
from collections import defaultdict
from pathlib import Path

from configurator.model.loader import load_product
from configurator.model.sources import Source

DOCS = Path(__file__).parents[2] / "docs"
OTHERS = "\n## Other sources"
PAGE = (DOCS / "manuals.md").read_text("utf-8") + OTHERS + (DOCS / "own-rules.md").read_text("utf-8").split(OTHERS)[1]
PRODUCT = load_product()
# The last section of each chapter, from the manuals' tables of contents.
CHAPTERS = {
    "sew-servo-2025": {1: 5, 2: 11, 3: 3, 4: 4, 5: 7, 6: 3, 7: 10, 8: 11},
    "sew-be-2019": {1: 4, 2: 9, 3: 3, 4: 5, 5: 5, 6: 6},
    "sew-cmp-2015": {8: 12, 9: 12, 10: 14},
}


def rows():
    """The document, the sections and the names of each row."""
    for part in PAGE.split("\n## ")[1:]:
        heading, *lines = part.splitlines()
        for line in [line for line in lines if line.startswith("| ")][1:]:
            sections, _, rest = line[2:].split("|", 2)
            document = next(name for name, d in PRODUCT.documents.items() if d.cite in f"{heading} {sections}")
            yield document, sections.strip().split(", "), set(re.findall(r"`(.+?)`", rest))


def citations():
    """The documents and sections that each rule and table cites."""
    sources = [(rule.id.partition(".")[0], rule.source) for rule in PRODUCT.rules if rule.table is None]
    for table in PRODUCT.tables:
        sources.append(
            (table.place.partition("catalog/")[2], Source.from_text(table.meta["source"], PRODUCT.documents))
        )
    cited = defaultdict(set)
    for name, source in sources:
        for variant in source.variants or [""]:
            cited[name] |= {(source.part("document", variant), s) for s in source.part("section", variant).split(", ")}
    return cited


def overlap(one, other):
    return f"{one}.".startswith(f"{other}.") or f"{other}.".startswith(f"{one}.")


def test_every_rule_and_table_is_listed():
    assert set(citations()) - {name for _, _, names in rows() for name in names} == set()


def test_every_name_exists():
    known = {*citations(), *PRODUCT.formulas, "remedies", "catalog/symbols.yaml"}
    assert {name for _, _, names in rows() for name in names} - known == set()


def test_each_stands_under_a_section_that_it_cites():
    cited = citations()
    misplaced = [
        (name, document, sections)
        for document, sections, names in rows()
        for name in names & set(cited)
        if not any(
            source == document and (document not in CHAPTERS or any(overlap(section, s) for s in sections))
            for source, section in cited[name]
        )
    ]
    assert misplaced == []


def test_every_section_has_a_row():
    listed = defaultdict(list)
    for document, sections, _ in rows():
        listed[document] += sections
    missing = []
    for document, chapters in CHAPTERS.items():
        for chapter, last in chapters.items():
            # A row for a whole chapter stands for its sections only if none of them has a row.
            parts = [s for s in listed[document] if s.startswith(f"{chapter}.")] or listed[document]
            sections = (f"{chapter}.{k}" for k in range(1, last + 1))
            missing += [(document, section) for section in sections if not any(overlap(section, s) for s in parts)]
    assert missing == []
