"""The time that one question may take, and the way to end it from another thread."""

import math
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from configurator.errors import LimitError


class Cancelled(LimitError):
    """Nobody waits for the answer any more."""

    def __init__(self) -> None:
        super().__init__("the question was cancelled")


# The end, the seconds that were granted, and the events that cancel.
_budget: ContextVar[tuple[float, float, tuple[threading.Event, ...]]] = ContextVar(
    "budget", default=(math.inf, math.inf, ())
)


@contextmanager
def time_limit(seconds: float = math.inf, cancel: threading.Event | None = None) -> Iterator[None]:
    """Work in this block raises LimitError after `seconds`, and Cancelled once any thread sets `cancel`.

    The limits of an outer block still hold.
    """
    end, granted, events = _budget.get()
    end, granted = min((end, granted), (time.monotonic() + seconds, seconds))
    token = _budget.set((end, granted, (*events, cancel) if cancel else events))
    try:
        yield
    finally:
        _budget.reset(token)


def seconds_left() -> float:
    """Raises when none are left or the question is cancelled, so the long loops call it between their steps."""
    end, seconds, events = _budget.get()
    for event in events:
        if event.is_set():
            raise Cancelled
    if (left := end - time.monotonic()) <= 0:
        raise LimitError(f"the answer takes longer than the limit of {seconds:g} s; narrow the request")
    return left
