"""The peak and rms points of a motion in the motor's limits of torque against speed."""

import math
from dataclasses import dataclass

import numpy as np

from configurator.document.axes import Axes, Axis, Point
from configurator.document.cycle_chart import Move
from configurator.document.swept import curves
from configurator.review.trace import Trace

_SAMPLES = 120
_LIMITS = ("M_peak_limit", "M_thermal_top", "M_thermal_safe")


@dataclass(frozen=True)
class LimitsChart:
    axes: Axes
    # Several curves of one kind only where the cases have different ones, and none if it is not known.
    peak_limits: list[list[Point]]
    top_limits: list[list[Point]]
    safe_limits: list[list[Point]]
    # Each with the highest torque first.
    peaks: list[Point]
    means: list[Point]
    # That of a servomotor as it is ordered. The curves end there.
    speed_class: float | None
    estimated: bool


def limits_chart(trace: Trace, moves: list[Move]) -> LimitsChart | None:
    if not moves:
        return None
    ours = trace.product.ours
    peaks = _highest_first([(move.n_peak, move.M_peak) for move in moves])
    means = _highest_first([(move.n_mean, move.M_rms) for move in moves])
    fastest = max(move.n_peak for move in moves)
    speed_class = float(np.max(trace.symbol(ours("class_to_order")).x))
    rated = speed_class if math.isfinite(speed_class) else trace.at(trace.symbol(ours("n_knee")).x, 0)
    across = Axis.reaching(
        "Motor speed in rpm", float(np.nanmax([fastest, rated])) * (1.05 if speed_class > 0 else 1.3)
    )
    end = speed_class if math.isfinite(speed_class) else across.end
    # With the speeds of the points among them, each curve has exactly the limit that its point is checked against.
    own = [speed for speed, _ in (*peaks, *means) if speed < end]
    speeds = np.unique([*np.linspace(end / 1e6, end, _SAMPLES), *own])
    at_peak = {ours("n_peak"): speeds}
    at_mean = {ours("n_mean"): speeds, ours("n_peak"): np.maximum(speeds, fastest)}
    peak, top, safe = (
        [list(zip(speeds.tolist(), torques, strict=True)) for torques in curves(trace.context, ours(name), replaced)]
        for name, replaced in zip(_LIMITS, (at_peak, at_mean, at_mean), strict=True)
    )
    highest = max(torque for line in (peaks, *peak, *top) for _, torque in line)
    return LimitsChart(
        Axes(across, Axis.reaching("Motor torque in Nm", 1.08 * highest)),
        peak,
        top,
        safe,
        peaks,
        means,
        speed_class if math.isfinite(speed_class) else None,
        any(bool(trace.symbol(ours(name)).doubtful.any()) for name in ("M_peak", *_LIMITS)),
    )


def _highest_first(points: list[Point]) -> list[Point]:
    return sorted({point for point in points if math.isfinite(point[1])}, key=lambda point: (-point[1], point[0]))
