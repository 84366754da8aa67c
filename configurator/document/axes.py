"""The frame of a line chart: round ticks, and where a point lies in the drawing."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import ClassVar

Point = tuple[float, float]


@dataclass(frozen=True)
class Axis:
    """Between two round figures, with zero on it."""

    title: str
    ticks: list[float]

    @classmethod
    def reaching(cls, title: str, most: float, least: float = 0, steps: int = 7) -> "Axis":
        least = min(least, 0)
        most = max(most, 0) if most > 0 or least < 0 else 1.0
        power = 10.0 ** math.floor(math.log10((most - least) / steps))
        step = next(power * factor for factor in (1, 2, 5, 10, 20) if (most - least) / (power * factor) <= steps)
        return cls(title, [step * k for k in range(math.floor(least / step + 1e-9), math.ceil(most / step - 1e-9) + 1)])

    def share(self, value: float) -> float:
        return (value - self.ticks[0]) / (self.end - self.ticks[0])

    @property
    def end(self) -> float:
        return self.ticks[-1]


@dataclass(frozen=True)
class Axes:
    across: Axis
    up: Axis
    height: int = 270

    width: ClassVar[int] = 680
    left: ClassVar[int] = 62
    right: ClassVar[int] = 660
    top: ClassVar[int] = 14

    @property
    def bottom(self) -> int:
        return self.height - 38

    def x(self, value: float) -> float:
        return round(self.left + (self.right - self.left) * self.across.share(value), 1)

    def y(self, value: float) -> float:
        return round(self.bottom - (self.bottom - self.top) * self.up.share(value), 1)

    def line(self, points: Iterable[Point]) -> str:
        return " ".join(f"{self.x(across)},{self.y(up)}" for across, up in points)
