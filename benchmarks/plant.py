"""The plan for a plant: its time against an import of CP-SAT, its growth, and its variants against two simple ways."""

import json
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import configurator
from benchmarks.measure import CONFIGURATOR, Row, against, agree, duration, processes, timed
from benchmarks.plant_axes import axes, write

_IMPORT = (sys.executable, "-c", "from ortools.sat.python import cp_model")
_SHOW = ("motor", "brake", "braking_torque")
_AXES = 200
# For one axis, the size of each variant that suits it, the best first.
Sizes = dict[tuple[Any, ...], float]


def run(folder: Path) -> Iterator[Row]:
    plants = {"given": axes(_AXES), "picked": axes(_AXES, picked=1 / 3), "large": axes(10 * _AXES)}
    commands = [(*CONFIGURATOR, "plant", write(folder / f"{n}.csv", each), "-f", "json") for n, each in plants.items()]
    (peer,), (given, picked, large) = processes([_IMPORT], folder, 5), processes(commands, folder, 1)
    for own, gears in ((given, "each with its own ratio"), (picked, "a third with the gear unit left open")):
        result = json.loads(own.output)
        agree("the proof, and the axes with a drive", (result["optimal"], _served(result)), (True, _AXES))
        yield against(f"`plant`, {_AXES} different axes, {gears}, proven optimal", own, "importing `cp_model`", peer)
    agree("the axes with a drive", _served(json.loads(large.output)), 10 * _AXES)
    yield against(f"`plant`, {10 * _AXES:,} different axes", large, f"{_AXES} axes", given)
    yield from _beside_simple_ways(plants["given"])


def _served(result: Any) -> int:
    return sum(len(variant["axes"]) for variant in result["variants"])


def _beside_simple_ways(records: list[dict[str, Any]]) -> Iterator[Row]:
    """Both take each axis's list from `best`, as a script around a one-axis tool would."""
    first = configurator.plant(records, show=_SHOW)
    quantities = [axis["quantity"] for axis in first["axes"]]
    listing, sizes = timed(lambda: [_sizes(axis["stated"]) for axis in first["axes"]])
    smallest = [{variant: size for variant, size in each.items() if size == min(each.values())} for each in sizes]
    own_best = [next(iter(each)) for each in sizes]
    for oversize, offers in ((None, sizes), (0, smallest)):
        seconds, result = timed(lambda: configurator.plant(records, show=_SHOW, max_oversize=oversize))  # noqa: B023
        count, size = result["totals"]["variants"] or 0, result["totals"]["size"]
        covering, greedy = timed(lambda: _greedy(offers))  # noqa: B023
        peers = [("a greedy cover", greedy, listing + covering), ("each axis's own best", own_best, listing)]
        for peer, taken, theirs in peers[: 1 if oversize is None else 2]:
            total = sum(q * each[variant] for q, each, variant in zip(quantities, sizes, taken, strict=True))
            agree(f"the plan is no worse than {peer}", (count, size) <= (len(set(taken)), total), True)
            yield (
                f"`plant --show {','.join(_SHOW)}{'' if oversize is None else ' --max-oversize 0'}`, {len(sizes)} axes",
                f"{count} variants, size {size:,.0f}, {duration(seconds)}",
                peer,
                f"{len(set(taken))} variants, size {total:,.0f}, {duration(theirs)}",
                f"{count / len(set(taken)):.2f} × the variants, {(size or 0) / total:.2f} × the size",
            )


def _sizes(request: dict[str, Any]) -> Sizes:
    rows = configurator.best(request, objectives="size", top=10**6, show=_SHOW)["configurations"]
    return {tuple(row[name] for name in _SHOW): row["size"] for row in rows}


def _greedy(offers: list[Sizes]) -> list[tuple[Any, ...]]:
    """Always the variant that suits the most axes that are left, and of those the smallest."""
    chosen, left = [], offers
    size = {variant: figure for each in offers for variant, figure in each.items()}
    while left:
        counts = Counter(variant for each in left for variant in each)
        chosen.append(max(counts, key=lambda variant: (counts[variant], -size[variant])))
        left = [each for each in left if chosen[-1] not in each]
    return [min((variant for variant in chosen if variant in each), key=size.__getitem__) for each in offers]
