"""Writes catalog/gear/sizes.csv and lines.csv: the extremes of each gear unit's ratings, and of each line's."""

import csv
from collections import defaultdict
from pathlib import Path

GEAR = Path(__file__).resolve().parent.parent / "catalog" / "gear"
_SOURCE = "# source: sew-gear-2021\n# Written by scripts/gear_limits.py.\n"


def _rows(name: str) -> list[list[str]]:
    lines = (GEAR / name).read_text("utf-8").splitlines()
    return list(csv.reader(line for line in lines if not line.startswith("#")))[1:]


def tables() -> dict[str, str]:
    ranks = {frame: int(rank) for frame, rank, _ in _rows("frames.csv")}
    frames, ratings, lines = defaultdict(list), defaultdict(list), defaultdict(list)
    for unit, _, _, largest in _rows("fit.csv"):
        frames[unit].append(largest)
    for unit, ratio, _, torque, force, _ in _rows("ratios.csv"):
        ratings[unit].append((float(ratio), float(torque), float(force or 0)))
    sizes = "# title: The extremes of each gear unit over its ratios\n" + _SOURCE
    sizes += "gear_class,gear_size,M_amax_top [Nm],F_Ra_top [N],i_low [1],i_high [1],fit_top [text]\n"
    for unit, line, size in _rows("units.csv"):
        ratios, torques, forces = zip(*ratings[unit], strict=True)
        largest = max(frames[unit], key=ranks.__getitem__)
        sizes += f"{line},{size},{max(torques):g},{max(forces):g},{min(ratios):g},{max(ratios):g},{largest}\n"
        lines[line].append((max(torques), max(forces)))
    # The catalog has only some of the SPIROPLAN sizes.
    del lines["W"]
    tops = "# title: The highest ratings in each line of gear units\n" + _SOURCE
    tops += "gear_class,M_amax_top [Nm],F_Ra_top [N]\n"
    tops += "".join(f"{line},{max(t for t, _ in of):g},{max(f for _, f in of):g}\n" for line, of in lines.items())
    return {"sizes.csv": sizes, "lines.csv": tops}


if __name__ == "__main__":
    for name, text in tables().items():
        (GEAR / name).write_text(text, "utf-8")
