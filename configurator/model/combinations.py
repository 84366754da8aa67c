"""The tables of another product: every column but one of statuses is a feature, and every cell a value as it is."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from configurator.errors import InputError
from configurator.files import delimited
from configurator.files.sheets import is_workbook
from configurator.files.text import decode
from configurator.model.figures import DataTable
from configurator.model.folder import File
from configurator.model.table_file import Sheet, read_sheets
from configurator.model.values import Value
from configurator.status import Status

_IN_CELLS = bytes(set(range(256)) - set(b',\n\r"#;|\t='))


class Combinations(NamedTuple):
    table: DataTable
    header_place: str
    # Those of each column, in the order in which they first come.
    values: dict[str, list[Value]]


def read_combinations(file: File) -> list[Combinations]:
    plain = None if is_workbook(file.data) else _of_plain_text(decode(file.data, file.place), file)
    return [plain] if plain else [_of_sheet(sheet) for sheet in read_sheets(file.data, file.path, file.place)]


def _of_plain_text(text: str, file: File) -> Combinations | None:
    """Large models are written by programs, as full rows of bare cells between commas. Those need no loop over rows."""
    text = text.replace("\r\n", "\n").removesuffix("\n")
    width, lines = text.partition("\n")[0].count(",") + 1, text.count("\n") + 1
    delimited.check_size(file.place, lines, 0)
    marks = text.encode(errors="replace").translate(None, _IN_CELLS) + b"\n"
    if len(marks) != width * lines or marks != (b"," * (width - 1) + b"\n") * lines:
        return None
    delimited.check_size(file.place, lines, width * lines)
    cells = text.replace("\n", ",").split(",")
    keys: dict[str, list[Value]] = {}
    values: dict[str, list[Value]] = {}
    for k, name in enumerate(cells[:width]):
        # A column has few distinct values, which its cells then share.
        column, seen = cells[width + k :: width], dict[str, str]()
        if name in keys or name.lower() == "status":
            return None
        keys[name], values[name] = [*map(seen.setdefault, column, column)], [*seen]
        texts = [name, *seen]
        if "" in texts or texts != [*map(str.strip, texts)]:
            return None
    table = DataTable(
        file.path.stem, file.place, keys, lines=range(2, lines + 1), meta={"source": file.place}, verbatim=True
    )
    return Combinations(table, f"{file.place}:1", values)


def _of_sheet(sheet: Sheet) -> Combinations:
    columns = zip(*sheet.rows, strict=True) if sheet.rows else [()] * len(sheet.header)
    keys: dict[str, list[Value]] = {}
    extras: dict[str, list[str]] = {}
    for name, cells in zip(sheet.header, columns, strict=True):
        if name.lower() == "status" and len(sheet.header) > 1 and (statuses := _statuses(cells)) is not None:
            extras["status"] = statuses
            continue
        # A column has few distinct values, which its cells then share.
        column: list[Value] = [*map({cell: cell.strip() for cell in set(cells)}.__getitem__, cells)]
        keys[name] = column
        if name.startswith("#"):
            raise InputError("the name of a feature must not start with #", sheet.at(sheet.header_line), name)
        if "" in column:
            raise InputError("is empty; write a value such as none", sheet.at(sheet.lines[column.index("")]), name)
    meta = {"source": sheet.place, **sheet.meta}
    table = DataTable(sheet.name, sheet.place, keys, extras=extras, lines=sheet.lines, meta=meta, verbatim=True)
    return Combinations(table, sheet.at(sheet.header_line), {n: list(dict.fromkeys(c)) for n, c in keys.items()})


def _statuses(cells: Iterable[str]) -> list[str] | None:
    names = [re.sub(r"[ -]", "_", cell.strip().lower()) or "valid" for cell in cells]
    return names if set(names) <= Status.__members__.keys() else None
