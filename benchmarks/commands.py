"""Whole commands, against a process that only imports the solver."""

import json
import sys
from collections.abc import Iterator
from itertools import product
from pathlib import Path

from benchmarks.measure import CONFIGURATOR, Row, against, agree, processes
from configurator.files.data import EXAMPLES

_IMPORT = (sys.executable, "-c", "from ortools.sat.python import cp_model")


def run(folder: Path) -> Iterator[Row]:
    hoist = EXAMPLES / "hoist.yaml"
    as_json = [(*CONFIGURATOR, "find", hoist, "--format", "json", "--engine", engine) for engine in ("auto", "cpsat")]
    agree("the example hoist", *(json.loads(run.output) for run in processes(as_json, folder, 1)))
    commands = {
        "`find` on the example hoist": ("find", hoist),
        "`best` on the example hoist": ("best", hoist),
    }
    for axis, ratios in product(("vertical", "horizontal"), ("18..22", "1..1000")):
        (request := folder / f"{axis}{ratios}.json").write_text(json.dumps(_axis(axis, ratios)))
        commands[f"`find` over all motors and gear units, {axis}, ratio {ratios}"] = ("find", request)
    peer, *ours = processes([_IMPORT, *((*CONFIGURATOR, *words) for words in commands.values())], folder, 5)
    for work, own in zip(commands, ours, strict=True):
        yield against(work, own, "importing `cp_model`", peer)


def _axis(axis: str, ratios: str) -> dict[str, object]:
    """The horizontal load is so light and slow that nearly every combination passes, which is the hardest case."""
    torque, speed = (120, 60) if axis == "vertical" else (20, 20)
    shaft = {"load_torque": torque, "load_inertia": 0.5, "output_speed": speed, "load_speed": 0.5, "efficiency": 0.9}
    return {"application": {"axis": axis, "emergency_stops": 200, **shaft}, "gear": {"ratio": ratios}}
