"""Runs the benchmarks and prints a Markdown table. It stops where a peer's answer differs from ours."""

import argparse
import compileall
import os
import platform
import tempfile
from importlib.metadata import version
from pathlib import Path

import configurator
from benchmarks import commands, growth, listing, plant, release, remaining, renault, server

PARTS = {
    part.__name__.partition(".")[2]: part
    for part in (release, listing, remaining, renault, commands, growth, plant, server)
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--renault", type=Path, metavar="DIR", help="the folder of the Renault instances")
    parser.add_argument(
        "--release", type=Path, metavar="DIR", help=f"a checkout of {release.COMMIT}; else git makes one"
    )
    parser.add_argument("--only", choices=PARTS, action="append", help="run this part alone; may be repeated")
    arguments = parser.parse_args()
    # As pip does on installing, and has done for the peers.
    compileall.compile_dir(Path(configurator.__file__).parent, quiet=1)
    # The commands run in other folders, and must find this same package.
    os.environ["PYTHONPATH"] = str(Path(configurator.__file__).parent.parent)
    # The first command after an install stores the loaded product, which no later one has to do.
    configurator.catalog_show("BP1")
    versions = ", ".join(f"{name} {version(name)}" for name in ("ortools", "numpy", "clingo"))
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}, {versions}\n")
    print("| Work | Ours | Peer | Its figure | Ratio |\n|---|---|---|---|---|")
    for name in arguments.only or PARTS:
        with tempfile.TemporaryDirectory() as folder:
            extra = [vars(arguments)[name]] if name in ("renault", "release") else []
            for row in PARTS[name].run(Path(folder), *extra):
                print(f"| {' | '.join(row)} |", flush=True)


main()
