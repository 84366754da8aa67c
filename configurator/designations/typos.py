"""Known names that are one slip of the hand or eye away from a typed one."""

from collections import defaultdict
from collections.abc import Iterable

_LOOK_ALIKES = str.maketrans("OILSBZ", "011582")
_LONGEST = 16
_MOST = 3


class Speller:
    """Finds near names through an index of each name with one character left out."""

    def __init__(self, names: Iterable[str]) -> None:
        self._alike: dict[str, list[str]] = defaultdict(list)
        self._shortened: dict[str, list[str]] = defaultdict(list)
        self._order = {name: place for place, name in enumerate(dict.fromkeys(names))}
        for name in self._order:
            self._alike[name.translate(_LOOK_ALIKES)].append(name)
            for short in _shortenings(name):
                self._shortened[short].append(name)

    def look_alikes(self, word: str) -> list[str]:
        """Names that differ only as O does from 0, or S from 5."""
        return self._alike.get(word.translate(_LOOK_ALIKES), [])

    def closest(self, word: str, start: str = "") -> list[str]:
        """Look-alikes, or else the names with one character changed, added, left out or swapped.

        Those that begin with `start` come first.
        """
        if len(word) > _LONGEST:
            return []
        near = {name for short in _shortenings(word) for name in self._shortened.get(short, ())}
        slips = sorted((name for name in near if _one_slip(word, name)), key=self._order.__getitem__)
        slips.sort(key=lambda name: not name.startswith(start))
        return (self.look_alikes(word) or slips)[:_MOST]


def _shortenings(word: str) -> set[str]:
    return {word[:at] + word[at + 1 :] for at in range(len(word) + 1)}


def _one_slip(word: str, name: str) -> bool:
    if len(word) != len(name):
        return True
    differ = [at for at in range(len(word)) if word[at] != name[at]]
    return len(differ) == 1 or (len(differ) == 2 and differ[1] == differ[0] + 1 and sorted(word) == sorted(name))
