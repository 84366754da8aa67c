"""Packs rows of plain values as an XLSX workbook.

The libraries take several times as long over a large table, and stamp the file with the time.
"""

import datetime
import io
import math
import re
import zipfile
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from html import escape
from itertools import product
from string import ascii_uppercase

from configurator.errors import LimitError
from configurator.files.grid import Marked, Range

_ROWS, COLUMNS, _CELL_LENGTH, _NAME_LENGTH = 1_048_576, 16_384, 32_767, 31
_SHEET_BYTES = 2_000_000_000
LETTERS = ["".join(letters) for length in (1, 2, 3) for letters in product(ascii_uppercase, repeat=length)]
_DAY_ZERO = datetime.datetime(1899, 12, 30)
_DAY = datetime.timedelta(days=1)
# Styles 1 to 4 are Excel's own formats for a date and time, a date, a time and a duration.
_NUMBER_FORMATS = (0, 22, 14, 21, 46)
# Characters that XML cannot hold are written as _x0001_, so text of that form is escaped too.
_UNWRITABLE = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")

_XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATION = f"{_SCHEMAS}/officeDocument/2006/relationships"


def fill_xml(colour: str) -> str:
    return f'<fill><patternFill patternType="solid"><fgColor rgb="FF{colour}"/></patternFill></fill>'


def _styles(marks: Sequence[Marked]) -> str:
    """The number formats, and then a style for each mark."""
    font = '<sz val="11"/><name val="Calibri"/></font>'
    styles = [
        f'<xf numFmtId="{number}" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>'
        for number in _NUMBER_FORMATS
    ]
    styles += [
        f'<xf numFmtId="0" fontId="{mark.bold:d}" fillId="{k + 2 if mark.colour else 0}" borderId="0" xfId="0"/>'
        for k, mark in enumerate(marks)
    ]
    return (
        f'<styleSheet {_MAIN}><fonts count="2"><font>{font}<font><b/>{font}</fonts><fills count="{len(marks) + 2}">'
        '<fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>'
        + "".join(fill_xml(mark.colour or "FFFFFF") for mark in marks)
        + '</fills><borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>'
        '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>'
        f'<cellXfs count="{len(styles)}">{"".join(styles)}</cellXfs>'
        '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
    )


def packed(
    sheets: Mapping[str, Iterable[Sequence[object]]],
    marks: Sequence[Marked] = (),
    hidden: Collection[str] = (),
    merged: Mapping[str, Sequence[Range]] | None = None,
) -> bytes:
    """The content of the file. Rows are taken one at a time, and only their packed form is held.

    `marks` has a cell of each look that the rows use.
    """
    styles = {(mark.colour, mark.bold): len(_NUMBER_FORMATS) + k for k, mark in enumerate(marks)}
    paths = [f"worksheets/sheet{number}.xml" for number in range(1, len(sheets) + 1)]
    parts = [*(("worksheet", path) for path in paths), ("styles", "styles.xml")]
    members: dict[str, Iterable[str]] = {
        "[Content_Types].xml": [_content_types([("sheet.main", "workbook.xml"), *parts])],
        "_rels/.rels": [_relationships([("officeDocument", "xl/workbook.xml")])],
        "xl/workbook.xml": [_workbook(sheets, hidden)],
        "xl/_rels/workbook.xml.rels": [_relationships(parts)],
        "xl/styles.xml": [_styles(marks)],
        **{
            f"xl/{path}": _sheet(rows, styles, (merged or {}).get(title, ()))
            for path, (title, rows) in zip(paths, sheets.items(), strict=True)
        },
    }
    content = io.BytesIO()
    # A member that is opened by its name is dated 1980.
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as archive:
        for name, pieces in members.items():
            with archive.open(name, "w") as member:
                size = member.write(_XML.encode())
                for piece in pieces:
                    size += member.write(piece.encode(errors="replace"))
                    if size > _SHEET_BYTES:
                        raise LimitError("the table is too large for an XLSX sheet; write CSV instead")
    return content.getvalue()


def _content_types(parts: Sequence[tuple[str, str]]) -> str:
    types = "application/vnd.openxmlformats"
    overrides = "".join(
        f'<Override PartName="/xl/{path}" ContentType="{types}-officedocument.spreadsheetml.{kind}+xml"/>'
        for kind, path in parts
    )
    return (
        f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        f'<Default Extension="rels" ContentType="{types}-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{overrides}</Types>'
    )


def _relationships(parts: Sequence[tuple[str, str]]) -> str:
    listed = "".join(
        f'<Relationship Id="rId{number}" Type="{_RELATION}/{kind}" Target="{path}"/>'
        for number, (kind, path) in enumerate(parts, 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{listed}</Relationships>'


def _workbook(titles: Collection[str], hidden: Collection[str]) -> str:
    names: dict[str, str] = {}
    for title in titles:
        name = base = re.sub(r"[\[\]:*?/\\\x00-\x1f]", "_", title)[:_NAME_LENGTH].strip("'") or "Sheet"
        copy = 1
        while name.lower() in names:
            copy += 1
            name = f"{base[: _NAME_LENGTH - 6]} {copy}"
        names[name.lower()] = name
    states = [' state="hidden"' if title in hidden else "" for title in titles]
    listed = "".join(
        f'<sheet name="{escape(name)}" sheetId="{number}"{state} r:id="rId{number}"/>'
        for number, (name, state) in enumerate(zip(names.values(), states, strict=True), 1)
    )
    view = (
        f'<bookViews><workbookView activeTab="{states.index("")}"/></bookViews>'
        if "" in states[1:] and states[0]
        else ""
    )
    return f'<workbook {_MAIN} xmlns:r="{_RELATION}">{view}<sheets>{listed}</sheets></workbook>'


def _sheet(
    rows: Iterable[Sequence[object]], styles: Mapping[tuple[str, bool], int], merged: Sequence[Range]
) -> Iterator[str]:
    # Typed, because True and 1 are equal and are different cells.
    @lru_cache(1 << 14, typed=True)
    def cell(value: object) -> str:
        return (f' s="{styles[value.colour, value.bold]}"' if isinstance(value, Marked) else "") + cell_xml(value)

    written = [f'<worksheet {_MAIN}><sheetFormatPr defaultColWidth="18" defaultRowHeight="15"/><sheetData>']
    for number, row in enumerate(rows, 1):
        if number > _ROWS or len(row) > COLUMNS:
            raise LimitError(f"an XLSX sheet holds {_ROWS:,} rows of {COLUMNS:,} cells; write CSV instead")
        if row:
            at = str(number)
            cells = [
                f'<c r="{letters}{at}"{cell(value)}</c>'
                for letters, value in zip(LETTERS, row, strict=False)
                if value is not None and value != ""
            ]
            written.append(f'<row r="{at}">{"".join(cells)}</row>')
        if len(written) > 200:
            yield "".join(written)
            written.clear()
    ranges = "".join(
        f'<mergeCell ref="{LETTERS[left]}{top + 1}:{LETTERS[right]}{bottom + 1}"/>'
        for (top, left), (bottom, right) in merged
        if right < COLUMNS
    )
    yield "".join(written) + "</sheetData>" + (ranges and f"<mergeCells>{ranges}</mergeCells>") + "</worksheet>"


def cell_xml(value: object) -> str:
    """A cell's XML between its reference and its end tag."""
    if isinstance(value, bool):
        return f' t="b"><v>{value:d}</v>'
    if isinstance(value, int | float) and abs(value) < math.inf:
        return f"><v>{value}</v>"
    if isinstance(value, datetime.datetime):
        return f' s="1"><v>{(value.replace(tzinfo=None) - _DAY_ZERO) / _DAY}</v>'
    if isinstance(value, datetime.date):
        return f' s="2"><v>{(value - _DAY_ZERO.date()).days}</v>'
    if isinstance(value, datetime.time):
        return f' s="3"><v>{(datetime.datetime.combine(_DAY_ZERO, value, None) - _DAY_ZERO) / _DAY}</v>'
    if isinstance(value, datetime.timedelta):
        return f' s="4"><v>{value / _DAY}</v>'
    text = _UNWRITABLE.sub(lambda found: f"_x{ord(found[0]):04X}_", str(value)[:_CELL_LENGTH])
    return f' t="inlineStr"><is><t xml:space="preserve">{escape(text, quote=False)}</t></is>'
