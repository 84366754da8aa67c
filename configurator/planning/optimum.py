"""The best choice of variants by some goals in order, found and proven by CP-SAT.

Importing `cp_model` takes a third of a second or more, so import this module only where a plant is planned.
"""

import math
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import takewhile

import numpy as np
from ortools.sat.python import cp_model

from configurator.planning.cover import COUNT, Cover
from configurator.planning.dominance import unsuited
from configurator.solver.sat_run import run
from configurator.solver.table import Array

# Larger sums gave wrong optima.
_LARGEST_SUM = 1 << 31
# In CP-SAT's own measure of work, which is the same on every computer.
_WORK_ON_A_TIE = 2.0


@dataclass
class Plan:
    chosen: Array
    # For each goal that was looked at, its value and a lower bound, given the goals before it.
    values: dict[int, int] = field(default_factory=dict)
    bounds: dict[int, int] = field(default_factory=dict)

    def proves(self, goals: Sequence[int]) -> bool:
        return all(self.values[goal] == self.bounds[goal] for goal in goals)


@dataclass
class Optimiser:
    # The time, by `time.monotonic`, at which the best plan so far must do.
    end: float
    # It is told a goal, the best value so far and the lower bound.
    progress: Callable[[int, int, int], None] = lambda *_: None

    def best(self, cover: Cover, goals: Sequence[int], ties: Sequence[int] = ()) -> Plan:
        """The measures must stand in their own order. `ties` are goals too, on which only a little work is spent."""
        order = [*goals, *ties]
        if leading := len([*takewhile(lambda goal: goal != COUNT, order)]):
            cover = cover.at_best(leading).thinned()
        parts = [*cover.parts()]
        plans = [Plan(part.greedy()) for part in parts]
        self._improve(parts, plans, order, len(goals))
        return _joined(plans, order)

    def within(self, cover: Cover, most: int, start: Array, goals: Sequence[int], ties: Sequence[int] = ()) -> Plan:
        """The same with at most so many new variants, which `start` keeps to."""
        self._improve([cover], [plan := Plan(start)], [*goals, *ties], len(goals), most)
        return plan

    def front(self, cover: Cover, goals: Sequence[int]) -> list[tuple[Plan, bool]]:
        """The best plan by these measures for each count at which it gets better, and whether that is proven."""
        cover = cover.coarse(max(goals) + 1).thinned()
        fronts = [self._front(part, goals) for part in cover.parts()]
        sure = all(plan.proves([COUNT, *goals]) for front in fronts for plan in front)

        def figures(plan: Plan) -> list[int]:
            return [plan.values[goal] for goal in goals]

        points = fronts[0]
        for front in fronts[1:]:
            both = [_joined([one, other], [COUNT, *goals]) for one in points for other in front]
            points = []
            for plan in sorted(both, key=lambda plan: (plan.values[COUNT], figures(plan))):
                points += [plan] if not points or figures(plan) < figures(points[-1]) else []
        return [(plan, sure or (len(fronts) == 1 and plan.proves([COUNT, *goals]))) for plan in points]

    def _front(self, part: Cover, goals: Sequence[int]) -> list[Plan]:
        points, last = [self.best(part, [COUNT, *goals])], self.best(part, [*goals, COUNT])
        for most in range(points[0].values[COUNT] + 1, last.values[COUNT]):
            plan = self.within(part, most, _with_one_more(part, points[-1].chosen, goals), goals)
            plan.values[COUNT] = plan.bounds[COUNT] = part.value(plan.chosen, COUNT)
            points.append(plan)
        points = sorted([*points, last], key=lambda plan: [plan.values[goal] for goal in (COUNT, *goals)])
        figures = [[plan.values[goal] for goal in goals] for plan in points]
        return [plan for k, plan in enumerate(points) if all(figures[k] < other for other in figures[:k])]

    def _improve(
        self, parts: Sequence[Cover], plans: Sequence[Plan], order: Sequence[int], needed: int, most: int | None = None
    ) -> None:
        """Each goal is worked on in all parts before the next, so that the time goes to what matters most."""
        for k, goal in enumerate(order):
            for part, plan in zip(parts, plans, strict=True):
                plan.values[goal], plan.bounds[goal] = part.value(plan.chosen, goal), part.floor(goal)
            for part, plan in sorted(zip(parts, plans, strict=True), key=lambda both: both[0].ranks.size):
                if not plan.proves([goal]) and plan.proves(order[:k]) and time.monotonic() < self.end:
                    held = ({} if most is None else {COUNT: most}) | {each: plan.values[each] for each in order[:k]}
                    self._lower(part, plan, goal, held, k >= needed, [other for other in plans if other is not plan])
        for part, plan in zip(parts, plans, strict=True):
            plan.chosen = part.used(plan.chosen)
            plan.values = {goal: part.value(plan.chosen, goal) for goal in order}

    def _lower(
        self, part: Cover, plan: Plan, goal: int, held: Mapping[int, int], tie: bool, others: Sequence[Plan]
    ) -> None:
        model = _Model(part.coarse(max([goal, *held]) + 1).thinned(plan.chosen), plan.chosen)
        if not all(model.keep_to(each, value) for each, value in held.items()):
            return
        expression, offset, step, exact = model.sum_of(goal)
        model.model.minimize(expression)
        value, bound = (sum(getattr(other, kind)[goal] for other in others) for kind in ("values", "bounds"))

        def tell() -> None:
            self.progress(goal, value + plan.values[goal], bound + plan.bounds[goal])

        def bounded(least: float) -> None:
            if exact and math.isfinite(least):
                plan.bounds[goal] = max(plan.bounds[goal], offset + step * math.ceil(least - 1e-6))
            tell()

        class Keeper(cp_model.CpSolverSolutionCallback):
            def on_solution_callback(self) -> None:
                chosen = model.cover.labels[[self.boolean_value(each) for each in model.taken]]
                if (found := part.value(chosen, goal)) < plan.values[goal]:
                    plan.chosen, plan.values[goal] = chosen, found
                tell()

        solver = _solver(self.end - time.monotonic(), tie)
        solver.best_bound_callback = bounded
        tell()
        if run(solver, model.model, Keeper()) in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            bounded(solver.best_objective_bound)


def _solver(seconds: float, tie: bool) -> cp_model.CpSolver:
    solver = cp_model.CpSolver()
    parameters = solver.parameters
    # One worker gives the same plan every time. The relaxation of a cover is tight, so it does most of the proof.
    parameters.num_workers = 1
    parameters.linearization_level = 2
    parameters.add_lp_constraints_lazily = False
    parameters.cp_model_probing_level = parameters.symmetry_level = 0
    parameters.max_time_in_seconds = max(seconds, 0)
    if tie:
        parameters.max_deterministic_time = _WORK_ON_A_TIE
    return solver


class _Model:
    """A literal says that a variant is taken, and another that an axis has nothing at or below a rank."""

    def __init__(self, cover: Cover, hint: Array) -> None:
        self.cover, self.model = cover, cp_model.CpModel()
        model, hinted = self.model, np.isin(cover.labels, hint)
        self.taken = [model.new_bool_var("") for _ in cover.labels]
        for literal, value in zip(self.taken, hinted.tolist(), strict=True):
            model.add_hint(literal, value)
        self.above: list[cp_model.IntVar] = []
        # What each literal of `above` adds to the measures, and their sums without any.
        rises, self.start = [], np.zeros(cover.measures[0].shape[1], dtype=np.int64)
        for column, own in zip(cover.ranks.T, cover.measures, strict=True):
            rows = np.flatnonzero(column != unsuited(column))
            rows = rows[np.argsort(column[rows], kind="stable")]
            ranks, starts = np.unique(column[rows], return_index=True)
            above, now = [model.new_bool_var("") for _ in ranks[1:]], column[hinted].min()
            for k, group in enumerate(np.split(rows, starts[1:])):
                before = [~above[k - 1]] if k else []
                model.add_bool_or([*(self.taken[row] for row in group.tolist()), *above[k : k + 1], *before])
                if k < len(above):
                    model.add_hint(above[k], bool(now > ranks[k]))
                    if k:
                        model.add_implication(above[k], above[k - 1])
            self.above += above
            self.start += own[ranks[0]]
            rises.append(np.diff(own[ranks], axis=0))
        self.rises = np.concatenate(rises)

    def sum_of(self, goal: int) -> tuple[cp_model.LinearExpr, int, int, bool]:
        """The goal is an offset plus a step times the expression; if that is not exact, it is rounded."""
        literals, weights = (self.taken, self.cover.new) if goal == COUNT else (self.above, self.rises[:, goal])
        step = int(np.gcd.reduce(weights := weights.astype(np.int64))) or 1
        rounding = int(np.abs(weights // step).sum()) // _LARGEST_SUM + 1
        expression = cp_model.LinearExpr.weighted_sum(literals, (weights // (step * rounding)).tolist())
        return expression, 0 if goal == COUNT else int(self.start[goal]), step * rounding, rounding == 1

    def keep_to(self, goal: int, most: int) -> bool:
        """Whether the limit could be stated exactly."""
        expression, offset, step, exact = self.sum_of(goal)
        self.model.add(expression <= (most - offset) // step)
        return exact


def _joined(plans: Sequence[Plan], goals: Sequence[int]) -> Plan:
    return Plan(
        np.sort(np.concatenate([plan.chosen for plan in plans])),
        {goal: sum(plan.values[goal] for plan in plans) for goal in goals},
        {goal: sum(plan.bounds[goal] for plan in plans) for goal in goals},
    )


def _with_one_more(cover: Cover, chosen: Array, goals: Sequence[int]) -> Array:
    """With the variant that gains the most."""
    now = cover.ranks[cover.rows(chosen)].min(axis=0)
    sums = sum(own[np.minimum(cover.ranks[:, axis], now[axis])] for axis, own in enumerate(cover.measures))
    return np.union1d(chosen, cover.labels[np.lexsort(np.asarray(sums).T[[*reversed(goals)]])[:1]])
