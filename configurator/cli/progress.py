"""Progress on standard error."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager


@contextmanager
def showing_progress() -> Iterator[Callable[[str, int, int], None]]:
    """Quiet for short work. A terminal has one line that is rewritten, and a log a line now and then."""
    terminal, due, shown = sys.stderr.isatty(), time.monotonic() + 1, False

    def show(stage: str, done: int, total: int) -> None:
        nonlocal due, shown
        if time.monotonic() >= due and total >= 1000:
            due, shown = time.monotonic() + (0.2 if terminal else 2), True
            print(
                f"{stage}: {done:,} of {total:,} lines".ljust(60 * terminal),
                end="\r" if terminal else "\n",
                file=sys.stderr,
                flush=True,
            )

    try:
        yield show
    finally:
        if shown and terminal:
            print(" " * 60, end="\r", file=sys.stderr)
