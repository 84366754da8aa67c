"""Reads the list of axes from a table, a YAML or JSON list, or records."""

import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path, PurePath
from typing import Any

from configurator import limits
from configurator.errors import InputError, quoted
from configurator.files import delimited, yaml_file
from configurator.files.pdf import is_pdf
from configurator.files.sheets import is_workbook, read_sheets
from configurator.files.text import decode, read_bytes
from configurator.model.native import native
from configurator.orders.table import Table, cell_text
from configurator.planning import sheet
from configurator.planning.cells import Cell, Entry, from_mapping, refuse_too_many
from configurator.planning.headers import NAME, Headers
from configurator.request.section import Item, plain
from configurator.solver.budget import seconds_left

_DOCUMENT = re.compile(r'(?:\s*#[^\n]*\n)*+\s*(?:---\s|-\s+[\w{"\']|\[\s*\{|\{|[\w "]{1,60}:[ \t\r]*\n\s*\S[^\n;]*:)')
_AXES_KEY = re.compile(r"^ *axes:[ \t\r]*(?:\[|\n\s*(?:- |[^\n;,]*:))", re.MULTILINE | re.IGNORECASE)
_AN_EXAMPLE = "`configurator example plant` prints one to start from"


@dataclass
class AxisList:
    name: str
    entries: list[Entry] = field(default_factory=list)
    # What the file itself gives for all axes.
    shared: Item | None = None
    notes: list[str] = field(default_factory=list)


def content_of(source: Any, name: str) -> tuple[bytes | None, str]:
    """The bytes and the name of a path, of an open file, or of bytes. Anything else has no bytes."""
    if isinstance(source, str) and "\n" in source:
        return source.encode(errors="replace"), name
    if isinstance(source, str | os.PathLike):
        return read_bytes(Path(source)), "standard input" if source == "-" else str(source)
    if hasattr(type(source), "read") or (not hasattr(source, "columns") and hasattr(source, "read")):
        name = source.name if isinstance(getattr(source, "name", None), str) else name
        try:
            source = source.read(limits.FILE_BYTES + 1)
        except (OSError, ValueError) as error:
            raise InputError(f"cannot be read: {error}", name) from None
        source = source.encode(errors="replace") if isinstance(source, str) else source
    return (bytes(source) if isinstance(source, bytes | bytearray | memoryview) else None), name


def read_axis_list(source: Any, headers: Headers) -> AxisList:
    data, name = content_of(source, "the axis list")
    if data is None:
        found = _records(_with_its_index(source), name, headers)
    elif is_pdf(data):
        raise InputError("is a PDF; save the axis list as XLSX or CSV", name)
    elif not is_workbook(data) and _is_a_document(data, name):
        found = _records(yaml_file.parse(decode(data, name), name) or [], name, headers)
    else:
        found = _tables(data, name, headers)
    if not found.entries:
        raise InputError(f"has no axis; {_AN_EXAMPLE}", name)
    refuse_too_many(len(found.entries), name)
    return found


def _is_a_document(data: bytes, name: str) -> bool:
    if PurePath(name).suffix.lower() in (".yaml", ".yml", ".json"):
        return True
    start = decode(data, name)[:4000]
    return bool(_DOCUMENT.match(start) or _AXES_KEY.search(start))


def _with_its_index(source: Any) -> Any:
    """The names of a DataFrame's rows may stand in its index."""
    if hasattr(type(source), "columns"):
        refuse_too_many(len(source), "the axis list")
        if getattr(getattr(source, "index", None), "name", None) not in (None, *source.columns):
            return source.reset_index()
    return source


def _read_tables(data: bytes, name: str, headers: Headers) -> list[Table]:
    if is_workbook(data):
        sheets = read_sheets(data, name, seconds_left).items()
        return [Table(t, s.rows, range(1, len(s.rows) + 1), merged=s.merged, hidden=s.hidden) for t, s in sheets]
    text = decode(data, name)

    def keys_named(delimiter: str) -> int:
        return max(
            (headers.score(row) for _, row in islice(delimited.rows(text[:50_000], name, delimiter), 50)), default=0
        )

    delimiter = delimited.declared_separator(text) or max((delimited.separator(text), *"\t;,|"), key=keys_named)
    filled = (each for each in delimited.rows(text, name, delimiter) if any(map(cell_text, each[1])))
    # A list that is cut here is still past the limit, and is refused.
    rows = [*islice(filled, 2 * limits.PLANT_AXES)]
    return [Table(None, [row for _, row in rows], [number for number, _ in rows], delimiter)]


def _tables(data: bytes, name: str, headers: Headers) -> AxisList:
    found, tables = AxisList(name), _read_tables(data, name, headers)
    rows = [(table, sheet.header_row(table, headers)) for table in tables if any(map(any, table.rows))]
    for table, at in rows:
        if table.hidden:
            found.notes.append(f"The sheet {quoted(table.sheet)} is hidden, and is left out")
        # Beside others, a sheet needs more than a word or two to be taken for an axis list.
        elif at is None or (len(rows) > 1 and headers.score([*map(cell_text, table.rows[at])]) < 3):
            found.notes.append(f"The sheet {quoted(table.sheet)} has no axis list, and is left out")
        else:
            found.entries += sheet.entries(table, at, headers, name)
    if rows and len(found.notes) == len(rows):
        raise InputError(f"has no header row with keys such as name, machine and mass; {_AN_EXAMPLE}", name)
    return found


def _records(source: Any, name: str, headers: Headers) -> AxisList:
    found, listed = AxisList(name), native(source)
    if isinstance(listed, Mapping):
        if key := next((key for key in listed if plain(str(key)) == "axes"), None):
            found.shared = Item({other: raw for other, raw in listed.items() if other != key}, name)
            listed = native(listed[key]) or []
        elif any(plain(str(key)) in headers.sections for key in listed):
            raise InputError("is one request, not a list of axes; name it with --request", name)
    named: Iterable[tuple[Any, Any]]
    if isinstance(listed, Mapping):
        named = listed.items()
    elif isinstance(listed, Iterable) and not isinstance(listed, str):
        named = ((None, record) for record in listed)
    else:
        raise InputError(f"expected a file or a list of axes, got {quoted(source)}", name)
    records = list(islice(named, limits.PLANT_AXES + 1))
    refuse_too_many(len(records), name)
    for number, (label, record) in enumerate(records, 1):
        place, position = yaml_file.place(record) or name, f"row {number}" if source is not listed else f"axis {number}"
        if not isinstance(record, Mapping) and not hasattr(record, "to_dict"):
            raise InputError(f"expected keys and values, got {quoted(record)}", place, position)
        found.entries.append(entry := from_mapping(Item(record, place), headers, position))
        if label is not None:
            entry.cells.setdefault(NAME, Cell(str(label), place, position, NAME))
    return found
