"""Workbooks in, and CSV and XLSX out. The spreadsheet libraries are imported only when they are needed."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import IO, TYPE_CHECKING, Any, BinaryIO

from configurator import limits
from configurator.errors import InputError, LimitError
from configurator.files.delimited import check_size
from configurator.files.grid import Sheet, column_number, whole

if TYPE_CHECKING:
    from zipfile import ZipFile

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_FORMULA_STARTS = frozenset("=+-@\t\r")
_NEGATIVE_NUMBER = r"-\d+(?:[.,]\d+)?"
# A cell that holds something. Formatting alone, which may run to the sheet's last row, closes its own tag.
_FILLED_CELL = rb"""[<:]c\s(?:[^<>]{0,200}?\s)??r\s*=\s*["']([A-Za-z]+)(\d{1,20})["'][^<>]{0,200}(?<!/)>"""
_UNCALCULATED = rb"""<c (?![^<>]{0,200}t="str")[^<>]{0,200}><f>[^<]*</f>(?:<v ?/>|<v></v>|</c>)"""
_ERROR_CELL = rb'([<:]c\s[^<>]{0,200}?)\bt="e"'
# A reference past column Z or row 999,999. Without one, a sheet is small enough to lay out before it is measured.
_FAR_CELL = rb"""r\s*=\s*["'][A-Za-z](?:[A-Za-z]{1,7}\d|\d{7})"""


def is_workbook(data: bytes) -> bool:
    """Whether the content is that of an XLSX, XLS or ODS file, whatever its name."""
    return data.startswith((_ZIP, _OLE))


def is_xlsx(data: bytes) -> bool:
    """Of a workbook that has been read."""
    import zipfile

    if not data.startswith(_ZIP):
        return False
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return any(member.lower().endswith("workbook.xml") for member in archive.namelist())


def read_workbook(data: bytes, name: str) -> dict[str, list[list[object]]]:
    """The rows of each sheet."""
    return {title: sheet.rows for title, sheet in read_sheets(data, name).items()}


def read_sheets(data: bytes, name: str, keep_to_time: Callable[[], object] = lambda: None) -> dict[str, Sheet]:
    """`keep_to_time` is called between the steps, and may raise."""
    import zipfile

    try:
        if data.startswith(_OLE):
            sheets = _read(io.BytesIO(data), name, keep_to_time)
            _add_xls_errors(data, sheets)
            return sheets
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > limits.XLSX_UNPACKED_BYTES:
                most = limits.XLSX_UNPACKED_BYTES // 1_000_000
                raise LimitError(f"unpacks to more than the limit of {most} MB", name)
            if "mimetype" in archive.namelist() and b"opendocument.spreadsheet" in archive.read("mimetype"):
                from configurator.files.ods import read_ods

                return read_ods(archive, name, keep_to_time)
            if not is_xlsx(data):
                raise InputError("is an archive but no XLSX or ODS workbook; save it as XLSX, CSV or PDF", name)
            uncalculated, with_errors = _inspect(archive, name)
        sheets = _read(_errors_as_text(data, with_errors), name, keep_to_time)
        if uncalculated:
            _add_formulas(data, {title: sheet.rows for title, sheet in sheets.items()})
        return sheets
    except (InputError, KeyboardInterrupt, ImportError):
        raise
    except BaseException:
        # Damage surfaces as errors of zipfile, zlib and the readers, and as Rust panics, which are no Exception.
        raise InputError("is not a readable XLSX, XLS or ODS workbook: it is damaged or has a password", name) from None


def _read(content: io.BytesIO, name: str, keep_to_time: Callable[[], object]) -> dict[str, Sheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    workbook = CalamineWorkbook.from_filelike(content)
    sheets = {}
    row_count = cell_count = 0
    for about in workbook.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet:
            sheet = workbook.get_sheet_by_name(about.name)
            last_row, last_column = sheet.end or (-1, -1)
            row_count += last_row + 1
            cell_count += (last_row + 1) * (last_column + 1)
            check_size(name, row_count, cell_count)
            rows = [[c or None if type(c) is str else whole(c) for c in r] for r in sheet.to_python(False)]
            sheets[about.name] = Sheet(rows, sheet.merged_cell_ranges or [], about.visible != SheetVisibleEnum.Visible)
            keep_to_time()
    return sheets


def _add_xls_errors(data: bytes, sheets: dict[str, Sheet]) -> None:
    """The fast reader takes `#N/A` for an empty cell, so a second one looks for error values."""
    import xlrd

    book = xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), on_demand=True, ragged_rows=True)
    for title, sheet in sheets.items():
        read = book.sheet_by_name(title)
        for at in (at for at in range(read.nrows) if xlrd.XL_CELL_ERROR in read.row_types(at)):
            for column, cell in enumerate(read.row(at)):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    _fill(sheet.rows, at, column, xlrd.error_text_from_code.get(cell.value, "#N/A"))
        book.unload_sheet(title)


def _fill(rows: list[list[object]], at: int, column: int, text: str) -> None:
    rows.extend([] for _ in range(at + 1 - len(rows)))
    rows[at].extend([None] * (column + 1 - len(rows[at])))
    if rows[at][column] is None:
        rows[at][column] = text


def _errors_as_text(data: bytes, members: set[str]) -> io.BytesIO:
    """The reader takes `#N/A` for an empty cell, which would leave a feature open or our own figure in force."""
    import zipfile

    if not members:
        return io.BytesIO(data)
    copy = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(copy, "w") as new:
        for member in dict.fromkeys(old.namelist()):
            xml = old.read(member)
            new.writestr(member, re.sub(_ERROR_CELL, rb'\1t="str"', xml) if member in members else xml)
    copy.seek(0)
    return copy


def _inspect(archive: "ZipFile", name: str) -> tuple[bool, set[str]]:
    """Check the limits before a sheet is laid out in memory.

    Returns whether some formula has no saved result, and the parts that may hold error values.
    """
    uncalculated, with_errors = False, set()
    for member in archive.infolist():
        far = False
        for xml in _chunks(archive.open(member)):
            far = far or re.search(_FAR_CELL, xml) is not None
            uncalculated = uncalculated or (b"<f>" in xml and re.search(_UNCALCULATED, xml) is not None)
            if b't="e"' in xml:
                with_errors.add(member.filename)
        if far:
            _check_extent(_chunks(archive.open(member)), name)
    return uncalculated, with_errors


def _chunks(part: IO[bytes]) -> Iterator[bytes]:
    """Pieces that overlap, so that no tag is only ever seen cut in two."""
    overlap = b""
    with part:
        while chunk := part.read(1 << 20):
            yield overlap + chunk
            overlap = chunk[-1000:]


def _check_extent(chunks: Iterable[bytes], name: str) -> None:
    height = width = 0
    for xml in chunks:
        if cells := re.findall(_FILLED_CELL, xml):
            height = max(height, *(int(row) for _, row in cells))
            width = max(width, *map(column_number, {letters.decode() for letters, _ in cells}))
            check_size(name, height, height * width)


def _add_formulas(data: bytes, sheets: dict[str, list[list[object]]]) -> None:
    """Keep as text the formulas that a program wrote and no spreadsheet has calculated."""
    from openpyxl import load_workbook

    workbook = load_workbook(io.BytesIO(data), read_only=True)
    for title, rows in sheets.items():
        sheet: Any = workbook[title]
        sheet.reset_dimensions()
        for at, written in zip(range(limits.TABLE_ROWS), sheet.iter_rows(values_only=True), strict=False):
            for column, cell in enumerate(written):
                if isinstance(cell, str) and cell.startswith("="):
                    _fill(rows, at, column, cell)


def write_csv(rows: Iterable[Sequence[object]], out: BinaryIO, delimiter: str = ",") -> None:
    """UTF-8. Text that a spreadsheet would take for a formula gets an apostrophe before it."""
    buffer = io.StringIO()
    # With this line end, the writer quotes a cell that holds either of its characters.
    writer = csv.writer(buffer, delimiter=delimiter, lineterminator="\r\n")
    for row in rows:
        writer.writerow([_as_text(c) if isinstance(c, str) and c[:1] in _FORMULA_STARTS else c for c in row])
        if buffer.tell() > 1 << 16:
            out.write(buffer.getvalue().encode(errors="replace"))
            buffer.seek(0)
            buffer.truncate()
    out.write(buffer.getvalue().encode(errors="replace"))


def _as_text(cell: str) -> str:
    return cell if re.fullmatch(_NEGATIVE_NUMBER, cell) else "'" + cell


def write_xlsx(sheets: Mapping[str, Iterable[Sequence[object]]], out: BinaryIO) -> None:
    """A workbook, row by row. Text is never a formula or a link, and the same rows give the same bytes."""
    from configurator.files.xlsx import packed

    out.write(packed(sheets or {"Sheet": []}))
