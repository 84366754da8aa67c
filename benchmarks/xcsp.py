"""Converts an XCSP 2.1 instance of allowed tuples, such as Renault's, into a folder for `--model`.

python benchmarks/xcsp.py INSTANCE.xml FOLDER
"""

import csv
import sys
from collections.abc import Iterable
from pathlib import Path
from xml.etree import ElementTree


def convert(instance: Path, folder: Path) -> None:
    root = ElementTree.parse(instance).getroot()
    relations = {relation.attrib["name"]: relation for relation in root.iter("relation")}
    domains = {domain.attrib["name"]: _values(domain.text or "") for domain in root.iter("domain")}
    allowed = {variable.attrib["name"]: domains[variable.attrib["domain"]] for variable in root.iter("variable")}
    folder.mkdir(parents=True, exist_ok=True)
    free = dict(allowed)
    for constraint in root.iter("constraint"):
        relation, scope = relations[constraint.attrib["reference"]], constraint.attrib["scope"].split()
        if relation.attrib["semantics"] != "supports":
            raise SystemExit(f"{instance}: {relation.attrib['name']} does not list allowed tuples")
        rows = (row.split() for row in (relation.text or "").split("|") if row.strip())
        inside = (row for row in rows if all(value in allowed[name] for name, value in zip(scope, row, strict=True)))
        _write(folder / f"{constraint.attrib['name']}.csv", scope, inside)
        for name in scope:
            free.pop(name, None)
    # A variable in no constraint still multiplies the count.
    for name, values in free.items():
        _write(folder / f"{name}.csv", [name], ([value] for value in values))


def _values(text: str) -> dict[str, None]:
    ends = [part.split("..") for part in text.split()]
    return dict.fromkeys(str(value) for end in ends for value in range(int(end[0]), int(end[-1]) + 1))


def _write(path: Path, header: list[str], rows: Iterable[list[str]]) -> None:
    with path.open("w", newline="") as file:
        csv.writer(file).writerows([header, *rows])


if __name__ == "__main__":
    if len(sys.argv) != 3:
        raise SystemExit(__doc__)
    convert(Path(sys.argv[1]), Path(sys.argv[2]))
