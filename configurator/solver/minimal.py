"""Minimal conflicts."""

from collections.abc import Callable, Sequence
from typing import TypeVar

T = TypeVar("T")


def minimal_conflict(items: Sequence[T], consistent: Callable[[list[T]], bool]) -> list[T]:
    """A part of `items`, which clash, that clashes and from which none can be dropped (Junker's QuickXplain).

    Where there are several, it is the one that ends earliest.
    """

    def search(background: list[T], grown: bool, candidates: list[T]) -> list[T]:
        if not candidates or (grown and not consistent(background)):
            return []
        if len(candidates) == 1:
            return candidates
        first, second = candidates[: len(candidates) // 2], candidates[len(candidates) // 2 :]
        of_second = search(background + first, True, second)
        return search(background + of_second, bool(of_second), first) + of_second

    return search([], True, list(items))
