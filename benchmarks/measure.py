"""Times functions and processes, and words the rows of the table."""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

T = TypeVar("T")
Row = tuple[str, str, str, str, str]
CONFIGURATOR = (sys.executable, "-m", "configurator")


class Run(NamedTuple):
    seconds: float
    megabytes: float
    output: str

    def __str__(self) -> str:
        return f"{duration(self.seconds)}, {self.megabytes:.0f} MB"


def timed(work: Callable[[], T], repeats: int = 1) -> tuple[float, T]:
    """The median time, and the last result."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    return statistics.median(times), result


def processes(commands: Sequence[Sequence[str | Path]], folder: Path, repeats: int) -> list[Run]:
    """The median run of each command. They take turns, so a busy moment of the machine slows all alike."""
    rounds = [[_process(command, folder) for command in commands] for _ in range(repeats)]
    return [sorted(runs)[repeats // 2] for runs in zip(*rounds, strict=True)]


def asked(
    name: str, prefixes: Sequence[Sequence[str]], folder: Path, repeats: int
) -> list[tuple[list[float], list[Any]]]:
    """The median seconds and the answer of each of some `questions`, for each prefix of the command in turn."""
    command = (sys.executable, Path(__file__).with_name("questions.py"), name)
    rounds = [[json.loads(_process((*p, *command), folder).output) for p in prefixes] for _ in range(repeats)]
    return [
        (
            [statistics.median(seconds for seconds, _ in same) for same in zip(*runs, strict=True)],
            [a for _, a in runs[0]],
        )
        for runs in zip(*rounds, strict=True)
    ]


# A child's peak memory starts at its parent's, so a small process stands between this one and the command.
_WATCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
status = subprocess.call(sys.argv[2:])
with open(sys.argv[1], "w") as file:
    print(status, time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss, file=file)
"""


def _process(command: Sequence[str | Path], folder: Path) -> Run:
    with tempfile.NamedTemporaryFile("r") as figures:
        watched = [sys.executable, "-S", "-c", _WATCHER, figures.name, *map(os.fspath, command)]
        done = subprocess.run(watched, cwd=folder, capture_output=True, text=True, check=True)
        status, seconds, peak = map(float, figures.read().split())
    if status not in (0, 1):
        raise SystemExit(f"{command} ended with status {status:.0f}: {done.stderr}")
    return Run(seconds, peak / (2**20 if sys.platform == "darwin" else 2**10), done.stdout)


def agree(what: str, ours: object, theirs: object) -> None:
    if ours != theirs:
        raise SystemExit(f"The answers differ, so no time is given: {what}")


def duration(seconds: float) -> str:
    return f"{seconds * 1000:.0f} ms" if seconds < 0.2 else f"{seconds:.{2 if seconds < 10 else 1}f} s"


def faster(work: str, ours: float, peer: str, theirs: float) -> Row:
    return work, duration(ours), peer, duration(theirs), f"{theirs / ours:.{0 if theirs > 10 * ours else 1}f} × as fast"


def against(work: str, ours: Run, peer: str, theirs: Run) -> Row:
    ratios = f"{ours.seconds / theirs.seconds:.2f} × the time, {ours.megabytes / theirs.megabytes:.2f} × the memory"
    return work, str(ours), peer, str(theirs), ratios
