"""Whole commands, against a process that only imports the solver."""

import json
import sys
from collections.abc import Iterator
from pathlib import Path

from benchmarks.measure import CONFIGURATOR, Row, against, agree, processes
from configurator.files.data import EXAMPLES

_IMPORT = (sys.executable, "-c", "from ortools.sat.python import cp_model")


def run(folder: Path) -> Iterator[Row]:
    hoist, gear = EXAMPLES / "hoist.yaml", EXAMPLES / "gear_selection.yaml"
    as_json = [(*CONFIGURATOR, "find", hoist, "--format", "json", "--engine", engine) for engine in ("auto", "cpsat")]
    agree("the example hoist", *(json.loads(run.output) for run in processes(as_json, folder, 1)))
    every_ratio = folder / "every_ratio.json"
    every_ratio.write_text(json.dumps(_lift("1..1000")))
    window = folder / "window.json"
    window.write_text(json.dumps(_lift("18..22")))
    commands = {
        "`find` on the example hoist": ("find", hoist),
        "`best` on the example hoist": ("best", hoist),
        "`find` on the gear selection example": ("find", gear),
        "`find` over all motors, ratios 18 to 22": ("find", window),
        "`find` over all motors and all ratios": ("find", every_ratio),
    }
    peer, *ours = processes([_IMPORT, *((*CONFIGURATOR, *words) for words in commands.values())], folder, 5)
    for work, own in zip(commands, ours, strict=True):
        yield against(work, own, "importing `cp_model`", peer)


def _lift(ratios: str) -> dict[str, object]:
    shaft = {"load_torque": 120, "load_inertia": 0.5, "output_speed": 60, "load_speed": 0.5, "efficiency": 0.9}
    return {"application": {"axis": "vertical", "emergency_stops": 200, **shaft}, "gear": {"ratio": ratios}}
