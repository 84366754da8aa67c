"""Writes a result in the format that was asked for, to standard output or to a file."""

import json
import sys
from argparse import Namespace
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import chain
from pathlib import Path
from typing import Any, BinaryIO

from configurator.errors import InputError
from configurator.files.output import whole_file
from configurator.files.sheets import write_csv, write_xlsx

_encode = json.JSONEncoder(allow_nan=False, check_circular=False).encode


class Output:
    def __init__(self, arguments: Namespace, inputs: Iterable[str | None] = ()) -> None:
        self.path = Path(arguments.output) if arguments.output not in (None, "-") else None
        suffix = self.path.suffix.lower().lstrip(".") if self.path else ""
        self.format: str = getattr(arguments, "format", None) or (
            suffix if suffix in ("json", "csv", "xlsx") else "table"
        )
        self._inputs = [Path(name) for name in inputs if name]
        folders = filter(None, (*arguments.catalog, arguments.model)) if self.path else ()
        self._inputs += [path for folder in folders for path in Path(folder).rglob("*")]
        if self.format == "xlsx" and not self.path and sys.stdout.isatty():
            raise InputError("a workbook cannot be shown on the terminal; add --output FILE.xlsx")

    @contextmanager
    def stream(self) -> Iterator[BinaryIO]:
        if self.path:
            with whole_file(self.path, self._inputs) as file:
                yield file
        else:
            yield sys.stdout.buffer
            sys.stdout.buffer.flush()

    def lines(self, lines: Iterable[str]) -> None:
        text = "\n".join(lines) + "\n"
        if self.path:
            with self.stream() as out:
                out.write(text.encode(errors="replace"))
        else:
            sys.stdout.write(text)

    def json(self, head: Mapping[str, Any], key: str = "", rows: Iterable[Any] = ()) -> None:
        """`rows` go under `key`, one to a line and as they come."""
        text = json.dumps(head, indent=2, allow_nan=False)
        with self.stream() as out:
            if not key:
                out.write(f"{text}\n".encode())
                return
            out.write(f'{text[:-2]},\n  "{key}": ['.encode())
            before = "\n    "
            for row in rows:
                out.write((before + _encode(row)).encode())
                before = ",\n    "
            out.write(b"\n  ]\n}\n")

    def records(self, records: Iterable[Mapping[str, Any]], titles: Sequence[str], about: Iterable[str] = ()) -> None:
        """A row for each record under its keys, or `titles` alone. What `about` says goes beside the rows."""
        records, about = iter(records), list(about)
        first = next(records, None)
        keys = list(titles if first is None else first)
        rows = chain(
            [keys], ([_cell(r.get(key)) for key in keys] for r in chain([] if first is None else [first], records))
        )
        with self.stream() as out:
            if self.format == "xlsx":
                write_xlsx({"Results": rows} | ({"About": [[line] for line in about]} if about else {}), out)
            else:
                write_csv(rows, out)
        tell(about)


def _cell(value: Any) -> Any:
    if isinstance(value, list):
        return " | ".join(map(str, value))
    if isinstance(value, dict):
        return ", ".join(f"{key} {part}" for key, part in value.items())
    # A spreadsheet would round a larger count.
    return str(value) if isinstance(value, int) and value >= 10**15 else value


def tell(lines: Iterable[str]) -> None:
    for line in lines:
        print(line, file=sys.stderr)
