"""Against the first release, each with its own rules: a design sweep, all gear units, and long order lists."""

import compileall
import json
import statistics
import subprocess
import sys
import tarfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.growth import order_lists
from benchmarks.measure import CONFIGURATOR, Row, against, agree, asked, faster, processes
from benchmarks.questions import CHOICES, shaft

COMMIT = "022a231"
_PEER = f"release {COMMIT}"
_SWEEPS = {
    "best": "`best` on the example hoist, warm, for a new load",
    "passing check": "`check` of a drive that passes, warm, for a new load",
    "failing check": "`check` of a drive that fails, warm, for a new load",
}


def run(folder: Path, checkout: Path | None) -> Iterator[Row]:
    if not (checkout := checkout.resolve() if checkout else _exported(folder)):
        print(f"The release is left out: it needs --release DIR, or git and the commit {COMMIT}", file=sys.stderr)
        return
    compileall.compile_dir(checkout / "configurator", quiet=1)
    release = ("env", f"PYTHONPATH={checkout}")
    for name, work in _SWEEPS.items():
        (ours, own), (theirs, other) = asked(name, [(), release], folder, 3)
        agree(name, own, other)
        # The first load compiles.
        yield faster(work, statistics.median(ours[1:]), _PEER, statistics.median(theirs[1:]))

    (ours, own), (theirs, other) = asked("options", [(), release], folder, 1)
    # The release lacks the rules for the fit of a gear unit, so counts and gear units differ.
    agree("the brake families that remain", own, other)
    works = ["`options` over all gear units, first answer", *(f"Then with `{n}: {v}` too" for n, v in CHOICES.items())]
    for work, seconds, their_seconds in zip(works, ours, theirs, strict=True):
        yield faster(work, seconds, _PEER, their_seconds)

    request = shaft("horizontal", "1..1000")
    (folder / "all.json").write_text(json.dumps(request))
    find = (*CONFIGURATOR, "find", "all.json", "--format", "json", "--limit", "25")
    run_, their_run = processes([find, (*release, *find)], folder, 3)
    # The release pairs every motor with every gear unit, so it lists more. It must accept what we list.
    found = json.loads(run_.output)
    chosen = {name: found["configurations"][0][name] for name in found["shown"]}
    (folder / "one.json").write_text(json.dumps({"application": request["application"], "choose": chosen}))
    (checked,) = processes([(*release, *CONFIGURATOR, "check", "one.json", "--format", "json")], folder, 1)
    agree("the first row", found["configurations"][0]["status"], json.loads(checked.output)["status"])
    work = f"`find` over all motors and ratios, horizontal: {found['count']:,} rows"
    yield against(work, run_, f"{_PEER}: {json.loads(their_run.output)['count']:,} rows", their_run)
    yield from _order_lines(folder, release, 10_000)


def _order_lines(folder: Path, release: tuple[str, ...], size: int) -> Iterator[Row]:
    commands = order_lists(folder, size)
    runs = processes([*commands, *((*release, *command) for command in commands)], folder, 5)
    # Rules have been added since, so the verdicts differ.
    agree("the lines that get a verdict", [len(run.output.splitlines()) - 1 for run in runs], [size, 10 * size] * 2)
    few, many, their_few, their_many = runs
    yield against(f"`validate` {10 * size:,} different order lines", many, _PEER, their_many)
    ours, theirs = (
        f"{long.seconds / short.seconds:.2f} × the time, {long.megabytes / short.megabytes:.2f} × the memory"
        for short, long in ((few, many), (their_few, their_many))
    )
    growth = many.seconds / few.seconds / (their_many.seconds / their_few.seconds)
    yield f"The same, as a ratio to {size:,} lines", ours, _PEER, theirs, f"{growth:.2f} × the growth in time"


def _exported(folder: Path) -> Path | None:
    try:
        command = ("git", "archive", "--output", folder / "release.tar", COMMIT)
        subprocess.run(command, cwd=Path(__file__).parent.parent, check=True, capture_output=True)
    except (OSError, subprocess.CalledProcessError):
        return None
    with tarfile.open(folder / "release.tar") as archive:
        archive.extractall(folder / "release", filter="data")
    return folder / "release"
