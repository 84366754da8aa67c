"""Reads the sheets of an ODS file.

The workbook library drops its merged cells and error values, and lays out a repeated row before it can be counted.
"""

import datetime
import re
import zipfile
from collections.abc import Callable
from xml.parsers import expat

from configurator.files.delimited import check_size
from configurator.files.grid import Sheet, whole

_DURATION = re.compile(r"PT(\d+)H(\d+)M([\d.]+)S")
_LONGEST_TEXT = 32_767


def read_ods(archive: zipfile.ZipFile, name: str, keep_to_time: Callable[[], object]) -> dict[str, Sheet]:
    reader = _Reader(name)
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = reader.start, reader.end
    parser.CharacterDataHandler = reader.add_text
    with archive.open("content.xml") as content:
        while chunk := content.read(1 << 20):
            parser.Parse(chunk)
            keep_to_time()
    parser.Parse(b"", True)
    return reader.sheets


class _Reader:
    """Empty rows and cells are only counted until something follows them, as they often run to the sheet's end."""

    def __init__(self, name: str) -> None:
        self.sheets: dict[str, Sheet] = {}
        self._name = name
        self._sheet = Sheet([], [])
        self._row: list[object] = []
        self._cell: dict[str, str] = {}
        self._paragraphs: list[str] = []
        self._style = ""
        self._hidden_styles: set[str] = set()
        self._at = self._column = self._repeats = self._rows = self._cells = 0
        # How deep the reader is in a paragraph, and in a comment or a drawing, whose text is no cell's.
        self._in_text = self._aside = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if self._aside or tag == "office:annotation" or (tag.startswith("draw:") and self.sheets):
            self._aside += 1
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            self._cell, self._paragraphs = attributes, []
        elif tag == "text:p":
            self._in_text += 1
            self._paragraphs.append("")
        elif tag in ("text:s", "text:tab", "text:line-break"):
            sign = {"text:s": " ", "text:tab": "\t"}.get(tag, "\n")
            self.add_text(sign * min(int(attributes.get("text:c", 1)), _LONGEST_TEXT))
        elif tag == "table:table-row":
            self._row, self._column = [], 0
            self._repeats = int(attributes.get("table:number-rows-repeated", 1))
        elif tag == "table:table":
            self._sheet, self._at = Sheet([], [], attributes.get("table:style-name") in self._hidden_styles), 0
            self.sheets[attributes.get("table:name", f"Sheet{len(self.sheets) + 1}")] = self._sheet
        elif tag == "style:style":
            self._style = attributes.get("style:name", "")
        elif tag == "style:table-properties" and attributes.get("table:display") == "false":
            self._hidden_styles.add(self._style)

    def add_text(self, text: str) -> None:
        if self._in_text and not self._aside and len(self._paragraphs[-1]) < _LONGEST_TEXT:
            self._paragraphs[-1] += text

    def end(self, tag: str) -> None:
        if self._aside:
            self._aside -= 1
        elif tag == "text:p":
            self._in_text -= 1
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            self._end_cell()
        elif tag == "table:table-row":
            self._at += self._repeats
            if self._row:
                rows = self._sheet.rows
                self._rows += self._at - len(rows)
                self._cells += self._repeats * len(self._row)
                check_size(self._name, self._rows, self._cells)
                rows.extend([] for _ in range(self._at - self._repeats - len(rows)))
                rows.extend(self._row.copy() for _ in range(self._repeats))

    def _end_cell(self) -> None:
        cell, repeats = self._cell, int(self._cell.get("table:number-columns-repeated", 1))
        if (value := _value(cell, "\n".join(self._paragraphs))) is not None:
            check_size(self._name, 0, self._cells + self._column + repeats)
            self._row += [None] * (self._column - len(self._row)) + [value] * repeats
        rows, columns = (int(cell.get(f"table:number-{what}-spanned", 1)) for what in ("rows", "columns"))
        if rows * columns > 1:
            self._sheet.merged.append(((self._at, self._column), (self._at + rows - 1, self._column + columns - 1)))
        self._column += repeats


def _value(cell: dict[str, str], text: str) -> object:
    kind = cell.get("office:value-type")
    if cell.get("calcext:value-type") == "error" or text.startswith(("#", "Err:")):
        return text
    if kind in ("float", "percentage", "currency") and "office:value" in cell:
        return whole(float(cell["office:value"]))
    if kind == "boolean":
        return cell.get("office:boolean-value") == "true"
    if kind == "date" and (written := cell.get("office:date-value", ""))[:4].isdigit():
        return datetime.datetime.fromisoformat(written) if "T" in written else datetime.date.fromisoformat(written)
    if kind == "time" and (time := _DURATION.fullmatch(cell.get("office:time-value", ""))):
        return datetime.timedelta(hours=int(time[1]), minutes=int(time[2]), seconds=float(time[3]))
    # A formula that no spreadsheet has calculated stays as it is written.
    return text or cell.get("office:string-value") or (None if kind else cell.get("table:formula"))
