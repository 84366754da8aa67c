"""The time that one question may take."""

import math
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from configurator.errors import LimitError

_budget: ContextVar[tuple[float, float]] = ContextVar("budget", default=(math.inf, math.inf))


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    token = _budget.set((time.monotonic() + seconds, seconds))
    try:
        yield
    finally:
        _budget.reset(token)


def seconds_left() -> float:
    """Raises when none are left, so the long loops call it between their steps."""
    end, seconds = _budget.get()
    if (left := end - time.monotonic()) <= 0:
        raise LimitError(f"the answer takes longer than the limit of {seconds:g} s; narrow the request")
    return left
