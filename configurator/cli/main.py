"""Runs the command, and turns every way in which it can end into a message and an exit status."""

import gc
import io
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

from configurator.errors import InputError

_INTERRUPTED, _PIPE_CLOSED = 130, 141


def main() -> NoReturn:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    # No linear algebra is done, and each idle thread would reserve memory and slow the start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Tables are made of many small objects without cycles, which the collector would search again and again.
    # Order lines are all kept to the end, so there it would find nothing.
    gc.set_threshold(0 if sys.argv[1:2] == ["validate"] else 200_000)
    try:
        status = run(sys.argv[1:])
        sys.stdout.flush()
    except KeyboardInterrupt:
        status = _INTERRUPTED
    except BrokenPipeError:
        # Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = _PIPE_CLOSED
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = _refuse(f"the output cannot be written: {error.strerror}")
    # Python would search all objects for cycles once more as it ends.
    gc.freeze()
    sys.exit(status)


def run(argv: Sequence[str]) -> int:
    from configurator.cli.arguments import parser

    arguments, rest = (top := parser()).parse_known_args(argv)
    # argparse takes only the first run of positional arguments.
    more = next((vars(arguments)[name] for name in ("orders", "terms") if name in arguments), None)
    if rest and (more is None or any(word.startswith("--") for word in rest)):
        top.error(f"unknown arguments: {' '.join(rest)}")
    if more is not None:
        more += rest
    if arguments.command is None:
        top.print_help()
        return 0
    from configurator.cli.commands import COMMANDS

    try:
        return COMMANDS[getattr(arguments, "action", arguments.command)](arguments)
    except InputError as error:
        return _refuse(str(error))
    except MemoryError:
        return _refuse("the answer needs more memory than there is; narrow the request")


def _refuse(message: str) -> int:
    from configurator.cli.text import printable

    print(f"configurator: {printable(message)}", file=sys.stderr)
    return 2
