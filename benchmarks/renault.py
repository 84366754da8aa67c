"""Counts the Renault instances against toulbar2, and validates the cars that were sold."""

import json
import math
import re
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

from benchmarks.measure import CONFIGURATOR, Row, against, agree, processes
from benchmarks.xcsp import convert

PUBLISHED = {"medium": 278_744, "big": 24_566_537_954_855_758_069_760}
_TOULBAR2 = ("-ub=1", "-a", "-O=-3", "-B=1", "-hbfs:", "-nopre")


def run(folder: Path, instances: Path | None) -> Iterator[Row]:
    if instances is None or not shutil.which("toulbar2"):
        print("Renault is left out: it needs --renault DIR and toulbar2", file=sys.stderr)
        return
    for name, published in PUBLISHED.items():
        instance, sold = (instances.resolve() / f for f in (f"{name}_domainsorted.xml", f"config_{name}_filtered.txt"))
        convert(instance, folder / name)
        model = ("--model", name, "--format", "json")
        commands = [(*CONFIGURATOR, "options", *model), ("toulbar2", instance, *_TOULBAR2)]
        ours, peer, cars = processes([*commands, (*CONFIGURATOR, "validate", sold, "--limit", "0", *model)], folder, 5)
        count = json.loads(ours.output)["count"]
        theirs = int(re.findall(r"Number of solutions\s*: =\s*(\d+)", peer.output)[-1])
        # toulbar2 counts in floating point, and so the published figure has 15 true digits at most.
        agree(f"Renault {name}", [math.isclose(count, n, rel_tol=1e-15) for n in (theirs, published)], [True, True])
        yield against(f"Count Renault {name}: {count:,}", ours, "toulbar2", peer)
        lines = len(sold.read_text().splitlines()) - 1
        agree(f"sold cars of Renault {name}", json.loads(cars.output)["summary"], {"valid": lines})
        yield against(f"Validate its {lines:,} sold cars", cars, "toulbar2's count", peer)
