"""The command `plant`."""

import sys
import time
from argparse import Namespace
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from configurator.cli.flags import changes_of, lowest_of, product_of
from configurator.cli.output import Output, tell
from configurator.cli.text import printable
from configurator.errors import InputError
from configurator.request.reader import load


def run(arguments: Namespace) -> int:
    from configurator.orders.sources import read_sources
    from configurator.planning.axes import read_axes

    inputs = [arguments.axes, arguments.request, arguments.stock]
    if inputs.count("-") > 1:
        raise InputError("only one file can come from standard input")
    output, product, lowest = Output(arguments, inputs), product_of(arguments), lowest_of(arguments)
    if output.path and output.format == "table" and output.path.suffix.lower() in (".xls", ".xlsm", ".ods", ".pdf"):
        raise InputError("cannot be written in this format; name an .xlsx, .csv, .json or .txt file", str(output.path))
    listed = read_axes(Path(arguments.axes), product, load(arguments.request), changes_of(arguments))
    held = read_sources(Path(arguments.stock), product, None) if arguments.stock else None

    # After the reading, so that a bad cell does not wait for CP-SAT to load.
    from configurator.answers.plant import Flags, plant
    from configurator.cli.screens.plant import bill_of_drives
    from configurator.planning import export, summary

    flags = Flags(
        minimize=arguments.minimize,
        show=arguments.show,
        max_oversize=arguments.max_oversize,
        max_variants=arguments.max_variants,
        pareto=arguments.pareto,
        lowest=lowest,
        time_limit=arguments.time_limit,
    )
    with _showing_progress() as progress:
        result = plant(product, listed, flags, held, progress)
    if output.format == "table":
        output.lines(bill_of_drives(result, arguments.limit))
    elif output.format == "json":
        output.json(
            {key: part for key, part in result.items() if key != "axes"}, "axes", result["axes"][: arguments.limit]
        )
    else:
        with output.stream() as out:
            export.write(result, output.format, out)
        tell(map(printable, (*summary.warnings(result), *summary.lines(result))))
    return int(any(axis["configuration"] is None for axis in result["axes"]))


@contextmanager
def _showing_progress() -> Iterator[Callable[[str], None]]:
    """Quiet for short work. A terminal has one line that is rewritten, and a log a line now and then."""
    terminal, width = sys.stderr.isatty(), 0
    due = time.monotonic() + (1 if terminal else 3)

    def show(text: str) -> None:
        nonlocal due, width
        if time.monotonic() >= due:
            due, width = time.monotonic() + (0.2 if terminal else 2), max(width, len(text) * terminal)
            print(text.ljust(width), end="\r" if terminal else "\n", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        if width:
            print(" " * width, end="\r", file=sys.stderr)
