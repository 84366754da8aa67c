"""Runs the benchmarks and prints a Markdown table. It stops where a peer's answer differs from ours."""

import argparse
import compileall
import os
import platform
import tempfile
from importlib.metadata import version
from pathlib import Path

import configurator
from benchmarks import commands, growth, listing, remaining, renault

PARTS = {"listing": listing, "remaining": remaining, "renault": renault, "commands": commands, "growth": growth}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--renault", type=Path, metavar="DIR", help="the folder of the Renault instances")
    parser.add_argument("--only", choices=PARTS, action="append", help="run this part alone")
    arguments = parser.parse_args()
    # As pip does on installing, and has done for the peers.
    compileall.compile_dir(Path(configurator.__file__).parent, quiet=1)
    versions = ", ".join(f"{name} {version(name)}" for name in ("ortools", "numpy", "clingo"))
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}, {versions}\n")
    print("| Work | Ours | Peer | Its figure | Ratio |\n|---|---|---|---|---|")
    for name in arguments.only or PARTS:
        with tempfile.TemporaryDirectory() as folder:
            extra = [arguments.renault] if name == "renault" else []
            for row in PARTS[name].run(Path(folder), *extra):
                print(f"| {' | '.join(row)} |", flush=True)


main()
