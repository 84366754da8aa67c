"""The errors that users see."""

from collections.abc import Iterable
from difflib import get_close_matches
from itertools import islice

# Every line of an order file may have an unknown word, and each is compared with all of these.
_MOST_COMPARED = 2000


class InputError(ValueError):
    """Unusable input. `place` names the file and line, `field` the key, and `message` the cause."""

    def __init__(self, message: str, place: str = "", field: str = "") -> None:
        super().__init__(": ".join(part for part in (place, field, message) if part))
        self.message = message
        self.place = place
        self.field = field


class LimitError(InputError):
    """The input, or the work that it asks for, is past a stated limit."""


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """The end of a message about an unknown word: the closest known ones, or all of a short list."""
    by_case = {name.casefold(): name for name in islice(known, _MOST_COMPARED)}
    close = get_close_matches(word.casefold()[:80], by_case, n=3, cutoff=0.6)
    if close:
        return f"; did you mean {' or '.join(by_case[name] for name in close)}?"
    return f"; expected one of {', '.join(by_case.values())}" if 0 < len(by_case) <= 25 else ""


def written(value: object) -> str:
    """`str` of whatever a caller passed, also of a number or a nesting that is too large for it."""
    try:
        return str(value)
    except (ValueError, RecursionError):
        return "a value that is too large"


def quoted(text: object) -> str:
    """Users' text for a message: short, and with control characters escaped."""
    shown = written(text)
    return repr(shown if len(shown) <= 60 else shown[:57] + "...")
