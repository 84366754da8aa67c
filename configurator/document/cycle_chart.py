"""Motor speed and torque over the cycle of a motion."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from configurator.document.axes import Axes, Axis, Point
from configurator.review.trace import Trace

# Each of the two drawings of a cycle is lower than other charts.
_HEIGHT = 165


class Move(NamedTuple):
    """One move and its pause, by the symbols of the rules."""

    run: int
    name: str
    t_up: float
    t_steady: float
    t_down: float
    t_rest: float
    M_mot_up: float
    M_mot_steady: float
    M_mot_down: float
    M_mot_rest: float
    n_peak: float
    n_mean: float
    M_peak: float
    M_rms: float


@dataclass(frozen=True)
class CycleChart:
    speed_axes: Axes
    torque_axes: Axes
    speeds: list[Point]
    torques: list[Point]
    # The time at the middle of each move, with its name.
    names: list[tuple[float, str]]
    # None where the length of a move is not given. Only the ramps are drawn then.
    rms: float | None


def moves_of(trace: Trace) -> list[Move]:
    """None without a motion, and on the mains, where a motor has no ramps."""
    columns = (trace.per_case(trace.symbol(trace.product.ours(name)).x) for name in Move._fields[2:])
    moves = [Move(case.run, case.name, *figures) for case, *figures in zip(trace.context.cases, *columns, strict=True)]
    return moves if all(math.isfinite(move.M_peak) for move in moves) else []


def cycle_charts(moves: list[Move]) -> list[CycleChart]:
    """Each load case has a cycle of its own. Those with the highest peak and the highest rms torque are drawn."""
    timed = [move for move in moves if math.isfinite(move.M_rms)]
    hardest = [max(moves, key=lambda move: move.M_peak)] if moves else []
    hardest += [max(timed, key=lambda move: move.M_rms)] if timed else []
    return [_cycle([move for move in moves if move.run == run]) for run in dict.fromkeys(move.run for move in hardest)]


def _cycle(moves: list[Move]) -> CycleChart:
    speeds, torques, names, now = [(0.0, 0.0)], [], [], 0.0
    for move in moves:
        steady = move.t_steady if math.isfinite(move.t_steady) else 0.0
        names.append((now + (move.t_up + steady + move.t_down) / 2, move.name))
        for time, speed, torque in (
            (move.t_up, move.n_peak, move.M_mot_up),
            (steady, move.n_peak, move.M_mot_steady),
            (move.t_down, 0.0, move.M_mot_down),
            (move.t_rest, 0.0, move.M_mot_rest),
        ):
            if time > 1e-9:
                speeds.append((now + time, speed))
                torques += [(now, torque), (now + time, torque)]
                now += time
    across, amounts = Axis.reaching("Time in s", now), [torque for _, torque in torques]
    speed_axis = Axis.reaching("Motor speed in rpm", max(move.n_peak for move in moves), steps=4)
    torque_axis = Axis.reaching("Motor torque in Nm", max(amounts), min(amounts), steps=5)
    rms = moves[0].M_rms if math.isfinite(moves[0].M_rms) else None
    return CycleChart(
        Axes(across, speed_axis, _HEIGHT), Axes(across, torque_axis, _HEIGHT), speeds, torques, names, rms
    )
