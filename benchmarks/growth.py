"""Ten times the order lines, a list of wrong lines against a sound one, and ten times the catalog's motors."""

import csv
import json
import random
from collections.abc import Iterator
from pathlib import Path

import configurator
from benchmarks.measure import CONFIGURATOR, Row, against, agree, processes
from configurator.files.data import EXAMPLES

_COLUMNS = ("designation", "braking_torque", "voltage", "control")
_GEAR_UNITS = ("", "R47 ", "R67 ", "KA47/T ", "K87 ", "FA67 ", "S57 ")
_OPTIONS = ("", "", "/HR", "/TF", "/HR/TF")


def run(folder: Path) -> Iterator[Row]:
    yield _order_lines(folder, 10_000)
    yield _wrong_lines(folder, 20_000)
    yield _motors(folder, 1_000)


def order_lists(folder: Path, size: int) -> list[tuple[str, ...]]:
    """Writes a list of `size` lines and one of ten times as many, and gives the commands that validate them."""
    rng, rows = random.Random(1), configurator.find()["configurations"]
    lines: dict[tuple[str, ...], None] = {}
    # No two lines are alike, and every fifth has another row's torque, which it mostly cannot have.
    while len(lines) < 10 * size:
        row = rng.choice(rows)
        torque = (rng.choice(rows) if len(lines) % 5 == 0 else row)["braking_torque"]
        designation = rng.choice(_GEAR_UNITS) + row["designation"] + rng.choice(_OPTIONS)
        lines[designation, str(torque), row["voltage"], row["control"]] = None
    for count in (size, 10 * size):
        with (folder / f"{count}.csv").open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([_COLUMNS, *list(lines)[:count]])
    return [(*CONFIGURATOR, "validate", f"{count}.csv", "--format", "csv") for count in (size, 10 * size)]


def _order_lines(folder: Path, size: int) -> Row:
    few, many = processes(order_lists(folder, size), folder, 3)
    agree("the lines that both files have", many.output.splitlines()[: size + 1], few.output.splitlines())
    return against(f"`validate` {10 * size:,} different order lines", many, f"{size:,} lines", few)


def _wrong_lines(folder: Path, size: int) -> Row:
    """The same different drives twice: as they can be built, and each with a torque that its brake lacks."""
    rng, rows = random.Random(1), configurator.find()["configurations"]
    stages = {(row["brake"], row["braking_torque"]) for row in rows}
    sound: dict[tuple[str, ...], tuple[str, ...]] = {}
    while len(sound) < size:
        row, torque = rng.choice(rows), rng.choice(rows)["braking_torque"]
        designation = f"{row['designation']}{rng.choice(('', '/TF', '/TH', '/TF/TH')) * row['motor'].startswith('DR')}"
        line = (f"{designation} brake {row['brake']}", str(row["braking_torque"]), row["voltage"], row["control"])
        if row["brake"].startswith("B") and (row["brake"], torque) not in stages:
            sound[line] = (line[0], str(torque), *line[2:])
    for name, lines in (("sound", sound), ("wrong", sound.values())):
        with (folder / f"{name}.csv").open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([_COLUMNS, *lines])
    commands = [(*CONFIGURATOR, "validate", f"{name}.csv", "--format", "csv") for name in ("sound", "wrong")]
    runs = processes(commands, folder, 3)
    refused = [sum(row["status"] == "invalid" for row in csv.DictReader(run.output.splitlines())) for run in runs]
    agree("the lines that are refused", refused, [0, size])
    return against(f"`validate` {size:,} order lines that are all wrong", runs[1], "all sound", runs[0])


def _motors(folder: Path, size: int) -> Row:
    """Adds copies of one motor, so each adds the same number of rows."""
    for count in (size, 10 * size):
        names = [f"COPY{k}" for k in range(count)]
        tables = {
            "motors": ("motor,series [text],frame [mm],length [text],poles [text]", "CMP,100,M,any"),
            "ratings": (
                "motor,M_0 [Nm],M_pk [Nm],J_mot [kgcm2],class_low [rpm],class_top [rpm]",
                "31,108,26,2000,4500",
            ),
            "servo_mounts": ("motor,brake", "BP5"),
        }
        (catalog := folder / str(count)).mkdir()
        for table, (header, cells) in tables.items():
            rows = ["# source: Made up", header, *(f"{name},{cells}" for name in names)]
            (catalog / f"{table}.csv").write_text("\n".join(rows))
    find = (*CONFIGURATOR, "find", EXAMPLES / "hoist.yaml", "--format", "json", "--limit", "25")
    base, few, many = processes([find, *((*find, "--catalog", str(n)) for n in (size, 10 * size))], folder, 3)
    none, some, more = (json.loads(run.output)["count"] for run in (base, few, many))
    agree("the rows that the copies add", (more - none, some > none), (10 * (some - none), True))
    return against(f"`find` on the example hoist with {10 * size:,} more motors", many, f"{size:,} more", few)
