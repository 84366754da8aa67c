"""The frame of a line chart: round ticks, and where a point lies in the drawing."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import ClassVar


@dataclass(frozen=True)
class Axis:
    """From zero to a round figure."""

    title: str
    ticks: list[float]

    @classmethod
    def reaching(cls, title: str, most: float) -> "Axis":
        most = most if most > 0 else 1.0
        power = 10.0 ** math.floor(math.log10(most / 6))
        step = next(power * factor for factor in (1, 2, 5, 10, 20) if most / (power * factor) <= 7)
        return cls(title, [step * k for k in range(math.ceil(most / step - 1e-9) + 1)])

    @property
    def end(self) -> float:
        return self.ticks[-1]


@dataclass(frozen=True)
class Axes:
    across: Axis
    up: Axis

    width: ClassVar[int] = 680
    height: ClassVar[int] = 270
    left: ClassVar[int] = 62
    right: ClassVar[int] = 660
    top: ClassVar[int] = 14
    bottom: ClassVar[int] = 232

    def x(self, value: float) -> float:
        return round(self.left + (self.right - self.left) * value / self.across.end, 1)

    def y(self, value: float) -> float:
        return round(self.bottom - (self.bottom - self.top) * value / self.up.end, 1)

    def line(self, points: Iterable[tuple[float, float]]) -> str:
        return " ".join(f"{self.x(across)},{self.y(up)}" for across, up in points)
