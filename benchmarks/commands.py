"""Whole commands, against a process that only imports the solver."""

import json
import sys
from collections.abc import Iterator
from pathlib import Path

from benchmarks.measure import CONFIGURATOR, Row, against, agree, processes
from benchmarks.questions import shaft
from configurator.files import yaml_file
from configurator.files.data import EXAMPLES

_IMPORT = (sys.executable, "-c", "from ortools.sat.python import cp_model")
_HOIST = {
    "application": {"machine": "hoist", "mass": 150, "drum_diameter": 0.16, "speed": 0.8, "efficiency": 0.9},
    "motion": {"acceleration": 1, "distance": 2, "pause": 3},
    "gear": "auto",
}


def run(folder: Path) -> Iterator[Row]:
    hoist = EXAMPLES / "hoist.yaml"
    as_json = [(*CONFIGURATOR, "find", hoist, "--format", "json", "--engine", engine) for engine in ("auto", "cpsat")]
    agree("the example hoist", *(json.loads(run.output) for run in processes(as_json, folder, 1)))
    commands = {
        "`find` on the example hoist": ("find", hoist),
        "`best` on the example hoist": ("best", hoist),
    }
    for name, request in (("the example gantry", _with_all_motors("servo_motion")), ("a hoist", _HOIST)):
        (path := folder / f"{name}.json").write_text(json.dumps(request))
        commands[f"`best` with a motion and `gear: auto` over all motors, {name}"] = ("best", path)
    for axis, ratios in (("vertical", "18..22"), ("vertical", "1..1000"), ("horizontal", "1..1000")):
        (path := folder / f"{axis}{ratios}.json").write_text(json.dumps(shaft(axis, ratios)))
        commands[f"`find` over all motors and gear units, {axis}, ratio {ratios}"] = ("find", path)
    peer, *ours = processes([_IMPORT, *((*CONFIGURATOR, *words) for words in commands.values())], folder, 5)
    for work, own in zip(commands, ours, strict=True):
        yield against(work, own, "importing `cp_model`", peer)


def _with_all_motors(example: str) -> dict[str, object]:
    return {**yaml_file.parse((EXAMPLES / f"{example}.yaml").read_text("utf-8"), example), "choose": {}}
