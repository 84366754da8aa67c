"""Reads a table of the catalog or of another product from CSV, TSV or XLSX."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path

from configurator import limits
from configurator.errors import InputError, LimitError, did_you_mean, quoted
from configurator.files import delimited
from configurator.files.sheets import is_workbook, read_workbook
from configurator.files.text import decode
from configurator.model import units
from configurator.model.cells import CellReader
from configurator.model.expressions import parse
from configurator.model.features import Feature
from configurator.model.figures import DataTable, Symbol, alternatives
from configurator.model.rules import placeholders
from configurator.model.values import as_text, literal

_META = ("title", "source", "basis", "reading", "allows", "message", "when", "fallback", "order")
_META_LINE = re.compile(r"(?:^|(?<=[\r\n]))(# [^\r\n]*)")
REMARKS = ("comment", "comments", "description", "note", "notes", "remark", "remarks")
_EXTRAS = ("source", "basis", "status")
_BASES = ("estimate", "catalog", "published", "measured", "user")
_EMPTY_KEY = "is empty; each row needs its keys, so delete a row of totals and put units into the header"
_COLUMN = re.compile(r"(.*?)(\s+up to)?\s*[\[(](.*)[\])]", re.DOTALL)


@dataclass
class Sheet:
    """A table as text: its `# key: value` lines, its header and its rows."""

    name: str
    place: str
    meta: dict[str, str]
    header: list[str]
    header_line: int
    lines: list[int]
    rows: list[list[str]]
    separator: str

    def at(self, line: int) -> str:
        return f"{self.place}:{line}"

    def names_used(self) -> list[str]:
        """Those in its condition and its message."""
        uses = parse(self.meta["when"], self.place).uses if "when" in self.meta else ()
        return [*(name for name, _ in uses), *placeholders(self.meta.get("message", ""))]


def heading(cell: str) -> tuple[str, bool, str | None]:
    """The name of a column, whether it is a step, and its unit if it has one."""
    match = _COLUMN.fullmatch(cell)
    return (match[1].strip(), bool(match[2]), match[3].strip()) if match else (cell.strip(), False, None)


def read_sheets(data: bytes, path: Path, place: str) -> list[Sheet]:
    # Some programs export text under the name of a workbook, and the other way round.
    if is_workbook(data):
        book = {title: rows for title, rows in read_workbook(data, place).items() if rows}
        book = {title: rows for title, rows in book.items() if not _is_prose(rows)} or book
        return [
            _sheet(
                path.stem if len(book) == 1 else title,
                f"{place}[{title}]",
                enumerate(([_cell_text(cell) for cell in row] for row in rows), 1),
                "",
            )
            for title, rows in book.items()
        ]
    text = decode(data, place)
    separator = delimited.separator(text)
    # The `#` lines are prose, so their quotes and separators must not be read as those of a table.
    meta: dict[str, str] = {}
    for line in _META_LINE.findall(text) if "# " in text else ():
        meta |= _meta(line.rstrip("\t ,;|"), place)
    table = _META_LINE.sub("", text) if "# " in text else text
    sheet = _sheet(path.stem, place, delimited.rows(table, place, separator), separator)
    sheet.meta.update(meta)
    return [sheet]


def _is_prose(rows: list[list[object]]) -> bool:
    """A sheet of remarks beside the tables: one cell to a row, and a sentence in place of a header."""
    filled = [cells for row in rows if (cells := [str(cell) for cell in row if cell is not None])]
    texts = [cells[0] for cells in filled if not cells[0].startswith("#")]
    return all(len(cells) == 1 for cells in filled) and (not texts or len(texts[0].split()) > 2)


def _meta(line: str, place: str) -> dict[str, str]:
    """What a `# key: value` line says. Any other is a comment, unless it looks like a misspelt key."""
    key, colon, value = line.lstrip("# ").partition(":")
    key = key.strip().lower()
    if colon and key not in _META and (close := get_close_matches(key[:80], _META, 1, 0.8)):
        raise InputError(f"unknown line `# {key}:`; did you mean {close[0]}?", place)
    return {key: value.strip()} if colon and key in _META else {}


def _cell_text(cell: object) -> str:
    return "" if cell is None else as_text(cell) if isinstance(cell, float) else str(cell)


def _sheet(name: str, place: str, numbered: Iterable[tuple[int, list[str]]], separator: str) -> Sheet:
    meta: dict[str, str] = {}
    lines: list[int] = []
    rows: list[list[str]] = []
    for line, row in numbered:
        if row and row[0].startswith("#") and (not rows or row[0].startswith("# ")):
            meta |= _meta(separator.join(row).rstrip(separator), place)
        elif "".join(row).strip():
            lines.append(line)
            rows.append(row)
    # A title above the header fills one cell only.
    start = next((k for k, row in enumerate(rows[:5]) if sum(bool(cell.strip()) for cell in row) > 1), 0)
    if not rows:
        raise InputError("has no header row", place)
    if any(isinstance(literal(cell.strip()), float) for cell in rows[start]):
        start = 0
    header = [cell.strip() for cell in rows[start]]
    used = [k for k, cell in enumerate(header) if cell]
    names = [header[k] for k in used]
    sheet = Sheet(name, place, meta, names, lines[start], lines[start + 1 :], rows[start + 1 :], separator)
    for k, row in enumerate(sheet.rows):
        if len(row) != len(used) or len(header) != len(used):
            if any(cell.strip() for at, cell in enumerate(row) if at not in used):
                advice = "keep one header row, and put quotes around a cell with a decimal comma"
                raise InputError(f"has a cell under no header; {advice}", sheet.at(sheet.lines[k]))
            sheet.rows[k] = [row[at] if at < len(row) else "" for at in used]
    if repeated := [cell for cell, count in Counter(names).items() if count > 1]:
        raise InputError(f"the column {quoted(repeated[0])} stands twice", sheet.at(sheet.header_line))
    return sheet


def figures(sheet: Sheet, symbols: Mapping[str, Symbol], features: Mapping[str, Feature], own: bool) -> DataTable:
    """A catalog table: `symbol [unit]` heads a figure, `name up to [unit]` a step, and a bare name a key."""
    table = DataTable(sheet.name, sheet.place, {}, meta=sheet.meta, own=own)
    known = {name.casefold(): name for name in (*symbols, *features, *_EXTRAS, "item")}
    at: dict[str, int] = {}
    given: dict[str, str] = {}
    key_units: dict[str, str] = {}
    for k, cell in enumerate(sheet.header):
        name, step, unit = heading(cell)
        name = name if name in symbols else known.get(re.sub(r"[\s-]+", "_", name.casefold()), name)
        if unit is None and name.casefold() in REMARKS and name not in known.values():
            continue
        if name in at:
            raise InputError(f"the column {quoted(name)} stands twice", sheet.at(sheet.header_line))
        at[name] = k
        if unit is not None and name in features and not features[name].of and not step:
            table.keys[name] = []
            key_units |= {name: unit} if features[name].unit else {}
        elif unit is not None:
            (table.steps if step else table.figures)[name] = []
            given[name] = unit
        elif name in _EXTRAS:
            table.extras[name] = []
        elif (
            name in features and features[name].of and features[name].of in map(str.casefold, sheet.header) and not own
        ):
            table.figures[name], given[name] = [], "text"
        elif not own and name in symbols and symbols[name].unit:
            if symbols[name].unit not in ("1", units.MONEY):
                problem = f"needs its unit, as in {name} [{symbols[name].unit}]"
                raise InputError(problem, sheet.at(sheet.header_line), name)
            table.figures[name], given[name] = [], symbols[name].unit
        else:
            table.keys[name] = []
    if not table.keys and not table.steps:
        raise InputError("has no key column, such as motor or brake", sheet.at(sheet.header_line))

    lines: list[int] = []
    taken: list[list[str]] = []
    for line, row in zip(sheet.lines, sheet.rows, strict=True):
        try:
            cells = [row[at[name]].strip() for name in table.keys]
            if "" in cells:
                raise InputError(_EMPTY_KEY, field=list(table.keys)[cells.index("")])
            for keys in alternatives(cells) if "|" in "".join(cells) else [cells]:
                for column, cell in zip(table.keys.values(), keys, strict=True):
                    column.append(literal(cell))
                lines.append(line)
                taken.append(row)
        except InputError as error:
            raise type(error)(error.message, sheet.at(line), error.field) from None
        if len(lines) > limits.TABLE_ROWS:
            raise LimitError(f"is past the limit of {limits.TABLE_ROWS:,} rows", sheet.place)
    table.lines = lines
    for name in table.extras:
        table.extras[name] = [row[at[name]].strip() for row in taken]
    if "basis" in table.extras:
        table.extras["basis"] = [basis.lower() for basis in table.extras["basis"]]
    if "basis" in sheet.meta:
        sheet.meta["basis"] = sheet.meta["basis"].lower()
    numeric = [at[name] for name, unit in given.items() if unit != "text" and not own]
    reader = CellReader(sheet.place, sheet.header_line, sheet.separator, (row[k] for row in taken for k in numeric))
    for name, unit in key_units.items():
        table.keys[name] = reader.keys(name, table.keys[name], lines, unit, features[name].unit)
    for name, unit in given.items():
        wanted = symbols[name].unit if name in symbols else features[name].unit if name in features else ""
        filled = reader.figures(name, [row[at[name]].strip() for row in taken], lines, unit, wanted or unit)
        table.units[name] = reader.currency if wanted == units.MONEY else unit
        if name in table.figures:
            table.figures[name] = filled
            table.works |= {name} if wanted == "J" else set()
        elif steps := [cell for cell in filled if isinstance(cell, float)]:
            table.steps[name] = steps
        if name in table.steps and len(table.steps[name]) != len(filled):
            raise InputError("needs a number in every row", sheet.place, name)
    for basis in sorted({*table.extras.get("basis", ()), table.meta.get("basis", "")} - {"", *_BASES}):
        raise InputError(f"unknown basis {quoted(basis)}{did_you_mean(basis, _BASES)}", sheet.place)
    return table
