"""Keeps what was compiled for later questions, within a bound on memory."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from typing import Generic, Protocol, TypeVar


class _Sized(Protocol):
    @property
    def cells(self) -> int: ...


K = TypeVar("K", bound=Hashable)
T = TypeVar("T", bound=_Sized)


class Shelf(Generic[K, T]):
    """Threads share the items, so nothing may change one once it is made. Those unused for longest go first."""

    def __init__(self, items: int, cells: int) -> None:
        self._most_items, self._most_cells = items, cells
        self._items: OrderedDict[K, tuple[T, int]] = OrderedDict()
        self._lock = threading.Lock()

    def find(self, key: K) -> T | None:
        with self._lock:
            if (found := self._items.get(key)) is None:
                return None
            self._items.move_to_end(key)
            return found[0]

    def get(self, key: K, make: Callable[[], T]) -> T:
        """Two threads may both make an item. Neither waits for the other, which might be cancelled."""
        if (found := self.find(key)) is not None:
            return found
        item = make()
        if (cells := item.cells) <= self._most_cells:
            with self._lock:
                self._items[key] = item, cells
                total = sum(size for _, size in self._items.values())
                while len(self._items) > self._most_items or total > self._most_cells:
                    total -= self._items.popitem(last=False)[1][1]
        return item

    def items(self) -> list[tuple[K, T]]:
        with self._lock:
            return [(key, item) for key, (item, _) in self._items.items()]
