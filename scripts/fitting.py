"""What the estimates share: the catalog's rows, the fit, and the form of a table."""

import csv
import io
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np

CATALOG = Path(__file__).resolve().parent.parent / "catalog"
LENGTHS = {"K": 1, "S": 1, "M": 2, "": 2, "L": 3, "H": 4, "E": 5}

Rows = dict[str, dict[str, Any]]


def rows(name: str) -> list[dict[str, str]]:
    lines = [line for line in (CATALOG / f"{name}.csv").read_text("utf-8").splitlines() if not line.startswith("#")]
    return [{key.split()[0]: cell for key, cell in row.items()} for row in csv.DictReader(lines)]


def by_motor(*names: str) -> Rows:
    motors: Rows = {}
    for row in (row for name in names for row in rows(name)):
        motors.setdefault(row["motor"], {}).update({key: cell for key, cell in row.items() if cell})
    return motors


def power_law(points: Iterable[tuple[Any, ...]]) -> Callable[..., float]:
    """y = a · x1^b · x2^c … through points (x1, x2, …, y)."""
    logs = np.log(np.array(list(points), dtype=float))
    weights = np.linalg.lstsq(np.column_stack([np.ones(len(logs)), logs[:, :-1]]), logs[:, -1], rcond=None)[0]
    return lambda *x: float(np.exp(weights[0] + weights[1:] @ np.log(np.array(x, dtype=float))))


def through(known: Mapping[float, float], fit: Callable[[float], float], x: float) -> float:
    """The rising `fit`, bent to pass through the known points, and never past the neighbours of `x` among them."""
    if not known:
        return fit(x)
    at = sorted(known)
    value = fit(x) * float(np.exp(np.interp(x, at, [np.log(known[a] / fit(a)) for a in at])))
    return between(known, x, value)


def between(known: Mapping[float, float], x: float, value: float) -> float:
    """`value`, but at least what is known up to `x`, and at most what is known from there on."""
    value = max([value, *(y for at, y in known.items() if at <= x)])
    return min([value, *(y for at, y in known.items() if at >= x)])


def body(motor: dict[str, Any]) -> tuple[str, int]:
    return motor["frame"], LENGTHS[motor.get("length", "")]


def by_body(motors: Iterable[dict[str, Any]], figure: str) -> Callable[..., float]:
    return power_law((*body(motor), motor[figure]) for motor in motors if figure in motor)


def table(title: str, header: str, lines: Iterable[list[Any]], fallback: bool = False) -> str:
    text = io.StringIO()
    text.write("# fallback: yes\n" if fallback else "")
    text.write(f"# title: {title}\n# source: own scripts/estimate.py\n# basis: estimate\n{header}\n")
    rounded = ([f"{float(f'{cell:.3g}'):g}" if isinstance(cell, float) else cell for cell in line] for line in lines)
    csv.writer(text, lineterminator="\n").writerows(rounded)
    return text.getvalue()
