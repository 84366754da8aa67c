"""Motor speed against time during the emergency stop."""

import math
from dataclasses import dataclass

from configurator.document.axes import Axes, Axis, Point
from configurator.review.trace import Trace

_SYMBOLS = ("n_m", "t_signal", "t_2", "n_D", "n_stop", "t_Bmax")


@dataclass(frozen=True)
class Stop:
    name: str
    # Time in ms and speed. The last point is the standstill, if there is one.
    points: list[Point]
    applies: Point
    stands: bool
    # The way of the load along this curve, and the stopping distance that is reported if that is another.
    distance: float | None
    reported: float | None


@dataclass(frozen=True)
class StopChart:
    axes: Axes
    stops: list[Stop]
    estimated: bool


def stop_chart(trace: Trace) -> StopChart | None:
    figures = [trace.symbol(name) for name in _SYMBOLS]
    by_case = list(zip(*(trace.per_case(figure.x) for figure in figures), strict=True))
    if any(math.isnan(value) for values in by_case for value in values):
        return None
    ways = (trace.per_case(trace.symbol(name).x) for name in (trace.product.ours("s_real"), "s_Bmax"))
    stops = [_stop(trace, case.name, *each) for case, *each in zip(trace.context.cases, by_case, *ways, strict=True)]
    # A load that never stops is drawn on for as long again.
    longest = max(stop.points[-1][0] * (1.04 if stop.stands else 2) for stop in stops)
    fastest = max(speed for stop in stops for _, speed in stop.points)
    axes = Axes(Axis.reaching("Time from the stop signal in ms", longest), Axis.reaching("Motor speed in rpm", fastest))
    return StopChart(axes, stops, any(bool(figure.doubtful.any()) for figure in figures))


def _stop(trace: Trace, name: str, values: tuple[float, ...], real: float, reported: float) -> Stop:
    start, signal, application, change, at_application, braking = values
    # The procedures differ in whether the load already runs free during the signal time, and in whether their
    # braking time holds the application time. Their formulas tell which.
    free_from = 0 if _uses(trace, "n_D", "t_signal") else signal
    applies = signal + application
    braking -= application if _uses(trace, "t_Bmax", "t_2") else 0
    points = [(0.0, start), (free_from, start)]
    if at_application > 0:
        points += [(applies, at_application)] + ([(applies + braking, 0)] if math.isfinite(braking) else [])
    else:
        points += [(free_from + (applies - free_from) * start / change, 0), (applies, 0)]
    in_ms = [(1000 * time, speed) for time, speed in points]
    distance, other = real if math.isfinite(real) else None, reported if abs(reported - real) > 1e-3 * real else None
    return Stop(name, in_ms, (1000 * applies, at_application), math.isfinite(braking), distance, other)


def _uses(trace: Trace, symbol: str, other: str) -> bool:
    return any(name == other for name, _ in trace.formulas[symbol].value.uses)
