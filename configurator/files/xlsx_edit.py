"""Writes cells into a user's XLSX workbook, and copies everything else as it is.

The libraries build a workbook anew, and so lose charts, controls and the saved results of formulas.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple
from xml.etree import ElementTree

from configurator.errors import LimitError
from configurator.files.grid import Marked, column_number
from configurator.files.xlsx import COLUMNS, LETTERS, cell_xml, fill_xml

# An element's attributes, in which a quoted value may hold a `>`.
_ATTRIBUTES = r"""(?:\s(?:[^>"'/]|"[^"]*"|'[^']*')*)?"""
_MACRO_TYPE = "application/vnd.ms-excel.sheet.macroEnabled.main+xml"
_PLAIN_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
_LAST_COLUMN = re.compile(r"""(\sref\s*=\s*["'][A-Z]+\d+:)([A-Z]+)(\d+["'])""")


class Edit(NamedTuple):
    """For some rows from 0, the columns to write and their cells; and the widths of new columns."""

    rows: Mapping[int, tuple[Sequence[int], Sequence[str | Marked]]]
    widths: Mapping[int, float]


def losses(data: bytes) -> list[str]:
    """What an edited copy cannot keep."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = " ".join(archive.namelist())
    return [what for part, what in (("vbaProject", "macros"), ("_xmlsignatures/", "signature")) if part in names]


def edited(data: bytes, edits: Mapping[str, Edit], marks: Sequence[Marked]) -> bytes:
    """`edits` is by the name of the sheet. `marks` has a cell of each look that they use."""
    out = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(data)) as old,
        zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as new,
    ):
        sheets, styles_part = _parts(old)
        by_part = {sheets[name]: edit for name, edit in edits.items()}
        styles, numbers = _with_styles(_text(old, styles_part), marks) if styles_part else ("", {})
        for name in dict.fromkeys(old.namelist()):
            if "vbaProject" in name or name.startswith("_xmlsignatures/"):
                continue
            # A member that is opened by its name is dated 1980, so the same input gives the same bytes.
            with new.open(name, "w") as member:
                if name in by_part:
                    for piece in _Sheet(_text(old, name), by_part[name], numbers).pieces():
                        member.write(piece.encode(errors="replace"))
                elif name == styles_part:
                    member.write(styles.encode())
                elif name.endswith(".rels") or name == "[Content_Types].xml":
                    member.write(_without_macros(old.read(name)))
                else:
                    member.write(old.read(name))
    return out.getvalue()


def _text(archive: zipfile.ZipFile, name: str) -> str:
    data = archive.read(name)
    text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    return re.sub(r"""^(<\?xml[^>]*encoding=["'])[^"']*""", r"\1UTF-8", text[:100]) + text[100:]


def _without_macros(xml: bytes) -> bytes:
    xml = re.sub(rb"<\w+\s[^<>]*(?:vbaProject|_xmlsignatures/)[^<>]*/>", b"", xml)
    xml = xml.replace(b"spreadsheetml.template.main", b"spreadsheetml.sheet.main")
    return xml.replace(_MACRO_TYPE.encode(), _PLAIN_TYPE.encode())


def _parts(archive: zipfile.ZipFile) -> tuple[dict[str, str], str | None]:
    """The member that holds each sheet, and the one with the styles."""
    members = {name.lower(): name for name in archive.namelist()}
    book = next(name for lower, name in members.items() if lower.endswith("workbook.xml"))
    folder, file = posixpath.split(book)
    relations = ElementTree.fromstring(archive.read(members[posixpath.join(folder, "_rels", f"{file}.rels").lower()]))
    targets, styles = {}, None
    for relation in relations:
        path = posixpath.normpath(posixpath.join("/", folder, relation.get("Target", ""))).lstrip("/")
        targets[relation.get("Id")] = members.get(path.lower(), "")
        if relation.get("Type", "").endswith("/styles"):
            styles = members.get(path.lower())
    sheets = {
        sheet.get("name", ""): targets[next(value for key, value in sheet.items() if key.endswith("}id"))]
        for sheet in ElementTree.fromstring(archive.read(book)).iterfind("{*}sheets/{*}sheet")
    }
    return sheets, styles


def _prefix(xml: str, root: str) -> str:
    found = re.search(rf"<(\w+:)?{root}[\s>]", xml)
    return (found[1] or "") if found else ""


def _prefixed(xml: str, prefix: str) -> str:
    return re.sub("<(/?)", rf"<\1{prefix}", xml) if prefix else xml


def _with_styles(xml: str, marks: Sequence[Marked]) -> tuple[str, dict[tuple[str, bool], int]]:
    """The styles with one more for each look, and its number. One that an earlier run has added is used again."""
    p = _prefix(xml, "styleSheet")

    def added(group: str, element: str) -> int:
        nonlocal xml
        tag = re.split(r"[ >]", element[1:])[0]
        found = re.search(rf"<{p}{group}(?:\s[^>]*)?(?<!/)>(.*?)</{p}{group}>", xml, re.DOTALL)
        if not found:
            return 0
        element = _prefixed(element, p)
        starts = [child.start() for child in re.finditer(rf"<{p}{tag}[\s/>]", found[1])]
        if element in found[1]:
            return starts.index(found[1].index(element))
        opening = re.sub(r'\scount="\d+"', f' count="{len(starts) + 1}"', xml[found.start() : found.start(1)])
        xml = xml[: found.start()] + opening + found[1] + element + xml[found.end(1) :]
        return len(starts)

    numbers = {}
    for mark in marks:
        font = added("fonts", '<font><b/><sz val="11"/><name val="Calibri"/></font>') if mark.bold else 0
        fill = added("fills", fill_xml(mark.colour)) if mark.colour else 0
        style = f'<xf numFmtId="0" fontId="{font}" fillId="{fill}" borderId="0" applyFont="1" applyFill="1"/>'
        numbers[mark.colour, mark.bold] = added("cellXfs", style)
    return xml, numbers


class _Sheet:
    def __init__(self, xml: str, edit: Edit, styles: Mapping[tuple[str, bool], int]) -> None:
        self._xml, self._edit, self._styles = xml, edit, styles
        self._p = p = _prefix(xml, "worksheet")
        self._rows = re.compile(rf"<{p}row({_ATTRIBUTES})(?:/>|>(.*?)</{p}row>)", re.DOTALL)
        self._cells = re.compile(rf"<{p}c({_ATTRIBUTES})(?:/>|>.*?</{p}c>)", re.DOTALL)
        self._cell = lru_cache(1 << 14)(self._cell_xml)
        self._last = max((max(columns) for columns, _ in edit.rows.values()), default=0)
        if self._last >= COLUMNS:
            raise LimitError(f"an XLSX sheet holds {COLUMNS:,} columns; write CSV instead")

    def pieces(self) -> Iterator[str]:
        xml, p = self._xml, self._p
        start, end = xml.index(f"<{p}sheetData"), xml.rindex(f"</{p}sheetData>")
        written = [self._with_widths(self._widened(xml[:start], "dimension"))]
        waiting = sorted(self._edit.rows, reverse=True)
        done, at = start, -1
        for row in self._rows.finditer(xml, start, end):
            number = re.search(r"""\sr\s*=\s*["'](\d+)""", row[1])
            at = int(number[1]) - 1 if number else at + 1
            written.append(xml[done : row.start()])
            while waiting and waiting[-1] < at:
                written.append(self._row(waiting[-1], f' r="{waiting.pop() + 1}"', ""))
            written.append(self._row(waiting.pop(), row[1], row[2] or "") if waiting[-1:] == [at] else row[0])
            done = row.end()
            if len(written) > 500:
                yield "".join(written)
                written.clear()
        written += [xml[done:end], *(self._row(at, f' r="{at + 1}"', "") for at in reversed(waiting))]
        # Sorting by a filter that ends before the new columns would part each verdict from its row.
        yield "".join(written) + self._widened(xml[end:], "autoFilter")

    def _row(self, at: int, attributes: str, content: str) -> str:
        columns, values = self._edit.rows[at]
        p = self._p
        new = {
            column: f'<{p}c r="{LETTERS[column]}{at + 1}"{self._cell(value)}</{p}c>' if value else ""
            for column, value in zip(columns, values, strict=True)
        }
        last = re.match(r"""[^>]*?\sr\s*=\s*["']([A-Za-z]+)""", content[max(content.rfind(f"<{p}c "), 0) :])
        if content and not (last and column_number(last[1]) <= min(columns)):
            old, column = {}, -1
            for cell in self._cells.finditer(content):
                named = re.search(r"""\sr\s*=\s*["']([A-Za-z]+)""", cell[1])
                column = column_number(named[1]) - 1 if named else column + 1
                old[column] = cell[0]
            content, new = "", old | new
        attributes = (
            re.sub(r"""\sspans\s*=\s*["'][^"']*["']""", "", attributes) if "spans" in attributes else attributes
        )
        return f"<{p}row{attributes}>{content}{''.join(new[column] for column in sorted(new))}</{p}row>"

    def _cell_xml(self, value: str | Marked) -> str:
        style = self._styles.get((value.colour, value.bold), 0) if isinstance(value, Marked) else 0
        return (f' s="{style}"' if style else "") + _prefixed(cell_xml(str(value)), self._p)

    def _widened(self, xml: str, tag: str) -> str:
        def widen(ref: re.Match[str]) -> str:
            return ref[1] + LETTERS[max(column_number(ref[2]) - 1, self._last)] + ref[3]

        return re.sub(rf"<{self._p}{tag}\s[^>]*>", lambda element: _LAST_COLUMN.sub(widen, element[0]), xml, count=1)

    def _with_widths(self, head: str) -> str:
        """A range of columns that reaches into the new ones is cut around them."""
        if not self._edit.widths:
            return head
        p, first, last = self._p, min(self._edit.widths) + 1, max(self._edit.widths) + 1
        group = re.search(rf"<{p}cols\s*/>|<{p}cols>.*</{p}cols>", head, re.DOTALL)
        ranges = [(at + 1, at + 1, f' width="{width}" customWidth="1"') for at, width in self._edit.widths.items()]
        for attributes in re.findall(rf"<{p}col(\s[^>]*?)/?>", group[0]) if group else ():
            bounds = dict(re.findall(r"""\s(min|max)\s*=\s*["'](\d+)""", attributes))
            low, high = int(bounds["min"]), int(bounds["max"])
            rest = re.sub(r"""\s(?:min|max)\s*=\s*["']\d+["']""", "", attributes)
            ranges += [(a, b, rest) for a, b in ((low, min(high, first - 1)), (max(low, last + 1), high)) if a <= b]
        columns = "".join(f'<{p}col min="{low}" max="{high}"{rest}/>' for low, high, rest in sorted(ranges))
        start, end = group.span() if group else (len(head), len(head))
        return f"{head[:start]}<{p}cols>{columns}</{p}cols>{head[end:]}"
