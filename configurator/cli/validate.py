"""The command `validate`."""

import sys
from argparse import Namespace
from collections.abc import Mapping
from contextlib import suppress
from itertools import islice
from pathlib import Path

from configurator.cli import screens
from configurator.cli.flags import SCREENFUL, lowest_of, most_of, request_of
from configurator.cli.output import Output, tell
from configurator.cli.progress import showing_progress
from configurator.cli.screens.orders import unread
from configurator.errors import InputError
from configurator.request.reader import load
from configurator.request.section import plain


def run(arguments: Namespace) -> int:
    from configurator.answers.validate import validate
    from configurator.orders.annotate import Format, not_kept, write_annotated
    from configurator.orders.sources import read_arguments
    from configurator.orders.table import TITLES

    if not arguments.orders and sys.stdin.isatty():
        raise InputError("validate needs a file or a designation, or orders on standard input")
    if name := next(filter(_is_request, arguments.orders), None):
        raise InputError("is a request, not an order file; name it with --request", name)
    output, request, lowest = (
        Output(arguments, [arguments.request, *arguments.orders]),
        request_of(arguments),
        lowest_of(arguments),
    )
    file = read_arguments(arguments.orders or ["-"], request.product, arguments.column, arguments.encoding)
    with showing_progress() as progress:
        result = validate(request, file, lowest, arguments.engine, progress, arguments.strict)
    if output.path and output.format == "table" and output.path.suffix.lower() in (".xls", ".xlsm", ".ods", ".pdf"):
        raise InputError("cannot be written in this format; name an .xlsx, .csv, .json or .txt file", str(output.path))
    if output.format == "table":
        lines = screens.validation(result.head, result.lines(), most_of(arguments, SCREENFUL))
        output.lines([*lines, *screens.caveats(request)])
    elif output.format == "json":
        output.json(result.head, "lines", islice(result.lines(), arguments.limit))
    else:
        format: Format = "csv" if output.format == "csv" else "xlsx"
        tell(not_kept(file, format))
        with output.stream() as out:
            write_annotated(file, TITLES, result.cells(), format, out)
        tell(
            [
                ", ".join(f"{count:,} {status}" for status, count in result.head["summary"].items()),
                *unread(result.head),
                *screens.footer(result.head),
                *screens.caveats(request),
            ]
        )
    return 0 if result.head["accepted"] else 1


def _is_request(name: str) -> bool:
    """Read as orders, it would leave the other lines valid whatever the load."""
    if name.lower().endswith((".yaml", ".yml", ".json")) and Path(name).is_file():
        with suppress(InputError):
            top = {plain(key): item.raw for key, item in load(name).entries().items()}
            return any(isinstance(top.get(key), Mapping) for key in ("application", "choose"))
    return False
