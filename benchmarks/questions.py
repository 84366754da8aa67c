"""Times questions in a process of their own, and prints the seconds and the answers as JSON.

python benchmarks/questions.py NAME

It uses only the public functions, so it serves any version of the package that PYTHONPATH names.
"""

import json
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import configurator

Question = Callable[[], Any]
_LOADS = 21
_ONE_DRIVE = {"motor": "CMP80M", "brake": "BP3", "braking_torque": 31, "voltage": "DC24", "control": "BMV"}
# Each is added to those before it, as on the page.
CHOICES = {"voltage": "AC400", "manual_release": "HR", "gear_type": "K", "series": "DRN"}


def shaft(axis: str, ratios: str) -> dict[str, Any]:
    """The horizontal load is so light and slow that nearly every combination passes, which is the hardest case."""
    torque, speed = (120, 60) if axis == "vertical" else (20, 20)
    load = {"load_torque": torque, "load_inertia": 0.5, "output_speed": speed, "load_speed": 0.5, "efficiency": 0.9}
    return {"application": {"axis": axis, "emergency_stops": 200, **load}, "gear": {"ratio": ratios}}


def _hoists(choose: dict[str, Any], lightest: float) -> Iterator[dict[str, Any]]:
    """The example hoist with a new mass each time."""
    machine = {"machine": "hoist", "drum_diameter": 0.16, "speed": 0.8, "efficiency": 0.9, "signal_time": 0.01}
    machine |= {"emergency_stops": 200, "max_stopping_distance": 0.15}
    gear = {"type": "K", "ratio": 20, "efficiency": 0.96, "inertia": 0.00015, "emergency_torque": 680}
    for k in range(_LOADS):
        yield {"application": machine | {"mass": lightest + 1.3 * k}, "gear": gear, "choose": choose}


def _best() -> Iterator[Question]:
    def winner(request: dict[str, Any]) -> object:
        row = configurator.best(request)["configurations"][0]
        return row["motor"], row["braking_torque"]

    return (
        partial(winner, request) for request in _hoists({"series": ["CMP", "CMPZ"], "voltage": ["DC24", "AC400"]}, 130)
    )


def _check(lightest: float) -> Iterator[Question]:
    def verdict(request: dict[str, Any]) -> object:
        result = configurator.check(request)
        return result["status"] == "invalid", *(result["values"][name] for name in ("braking_work", "stop_speed"))

    return (partial(verdict, request) for request in _hoists(_ONE_DRIVE, lightest))


def _options() -> Iterator[Question]:
    def remaining(choose: dict[str, Any]) -> object:
        return configurator.options(shaft("vertical", "1..1000") | {"choose": choose})["options"]["brake_family"]

    return (partial(remaining, dict(list(CHOICES.items())[:k])) for k in range(len(CHOICES) + 1))


def _find() -> Iterator[Question]:
    yield lambda: configurator.find()["count"]


QUESTIONS: dict[str, Callable[[], Iterator[Question]]] = {
    "best": _best,
    "passing check": partial(_check, 100),
    "failing check": partial(_check, 400),
    "options": _options,
    "find": _find,
}

if __name__ == "__main__":
    configurator.catalog_show("BP1")
    found = []
    for question in QUESTIONS[sys.argv[1]]():
        start = time.perf_counter()
        answer = question()
        found.append((time.perf_counter() - start, answer))
    print(json.dumps(found))
