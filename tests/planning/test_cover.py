"""The search on plain arrays, with covers that are harder than those of small plants."""

import math
from itertools import combinations

import numpy as np
import pytest

from configurator.planning.cover import COUNT, Cover
from configurator.planning.dominance import undominated
from configurator.planning.optimum import Optimiser

NONE = 255


def random_cover(seed, variants, axes, share):
    rng = np.random.default_rng(seed)
    ranks = np.where(rng.random((variants, axes)) < share, rng.integers(3, size=(variants, axes)), NONE)
    ranks[rng.integers(variants, size=axes), np.arange(axes)] = 0
    measures = [rng.integers(1, 50, size=(3, 1)).cumsum(axis=0) for _ in range(axes)]
    return Cover(ranks.astype(np.uint8), measures, rng.random(variants) < 0.9, np.arange(variants))


def figures(cover, rows):
    best = cover.ranks[list(rows)].min(axis=0)
    if NONE in best:
        return None
    return int(cover.new[list(rows)].sum()), sum(int(own[k, 0]) for own, k in zip(cover.measures, best, strict=True))


@pytest.mark.parametrize("seed", range(15))
def test_optimum_and_front_are_those_of_all_subsets(seed):
    cover = random_cover(seed, 11, 9, 0.3)
    plans = {figures(cover, rows) for size in range(1, 12) for rows in combinations(range(11), size)} - {None}
    optimiser = Optimiser(math.inf)
    plan = optimiser.best(cover.thinned(), [COUNT, 0])
    assert plan.proves([COUNT, 0])
    assert figures(cover, plan.chosen) == min(plans)
    assert figures(cover, optimiser.best(cover.thinned(), [0, COUNT]).chosen)[::-1] == min(p[::-1] for p in plans)
    front = sorted(p for p in plans if not any(q != p and q[0] <= p[0] and q[1] <= p[1] for q in plans))
    assert [(figures(cover, plan.chosen), proven) for plan, proven in optimiser.front(cover, [0])] == [
        (p, True) for p in front
    ]


def test_without_time_there_is_a_plan_and_a_true_bound():
    cover, told = random_cover(1, 60, 50, 0.12), []
    hurried = Optimiser(0).best(cover, [COUNT])
    least = Optimiser(math.inf, lambda *said: told.append(said)).best(cover, [COUNT]).values[COUNT]
    assert not hurried.proves([COUNT])
    assert 0 < hurried.bounds[COUNT] <= least <= hurried.values[COUNT] == figures(cover, hurried.chosen)[0]
    assert all(bound <= least <= value for _, value, bound in told)
    assert told[-1] == (COUNT, least, least)


def test_only_rows_that_another_one_beats_are_dropped():
    # More rows than are compared at once.
    ranks = np.random.default_rng(2).choice([0, 1, 2, 3, NONE], size=(1500, 7)).astype(np.uint8)
    at_most = (ranks[:, None] <= ranks).all(axis=2)
    beaten = (at_most & (~at_most.T | np.tri(len(ranks), k=-1, dtype=bool).T)).any(axis=0)
    assert undominated(ranks).tolist() == np.flatnonzero(~beaten).tolist()
