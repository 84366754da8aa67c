"""Permitted work against speed, with the work of each stop."""

import math
from dataclasses import dataclass

import numpy as np

from configurator.document.axes import Axes, Axis, Point
from configurator.document.swept import curves
from configurator.review.trace import Trace


@dataclass(frozen=True)
class WorkChart:
    axes: Axes
    # The stairs of the permitted work; several only where the cases have different ones, and none if it is not known.
    limits: list[list[Point]]
    # The name, speed and work of each stop that has a finite work.
    stops: list[tuple[str, float, float]]
    endless: bool
    top_speed: float | None
    # The limit is the user's one figure, which says nothing of other speeds.
    given: bool
    estimated: bool


def work_chart(trace: Trace, speed_is_checked: bool) -> WorkChart | None:
    speeds, works = (trace.per_case(trace.symbol(name).x) for name in ("n_stop", "W_1"))
    if not all(map(math.isfinite, speeds)):
        return None
    cases = trace.context.cases
    stops = [(case.name, n, work) for case, n, work in zip(cases, speeds, works, strict=True) if math.isfinite(work)]
    top_speed = trace.at(trace.symbol("n_max1").x, 0) if speed_is_checked else math.nan
    across = Axis.reaching("Speed at brake application in rpm", 1.08 * float(np.nanmax([*speeds, top_speed])))
    limits = _limits(trace, across.end)
    if not (stops or limits):
        return None
    highest = max([work for *_, work in stops] + [work for stairs in limits for _, work in stairs])
    estimated = bool((trace.symbol("W_1").doubtful | trace.symbol("W_limit").doubtful).any())
    formula = trace.formulas.get("W_limit")
    return WorkChart(
        Axes(across, Axis.reaching("Work per stop in J", 1.08 * highest)),
        limits,
        stops,
        endless=any(map(math.isinf, works)),
        top_speed=top_speed if math.isfinite(top_speed) else None,
        given=bool(formula and trace.written(formula.value.tree, 0)[0] == "W_given"),
        estimated=estimated,
    )


def _limits(trace: Trace, end: float) -> list[list[Point]]:
    tabulated = {speed for table in trace.product.tables for speed in table.steps.get("speed", ()) if speed < end}
    speeds = [*sorted(tabulated), end]
    return [_stairs(speeds, works) for works in curves(trace.context, "W_limit", {"n_stop": speeds})]


def _stairs(speeds: list[float], works: list[float]) -> list[Point]:
    """Each figure holds up to its speed, and nothing is interpolated."""
    corners = [(0.0, works[0])]
    for speed, work, following in zip(speeds, works, works[1:], strict=False):
        corners += [(speed, work), (speed, following)] if following != work else []
    return [*corners, (speeds[-1], works[-1])]
