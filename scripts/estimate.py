"""Writes catalog/estimates/, the figures that no source gives: `python scripts/estimate.py`.

The one method: a power law, fitted by least squares in logarithms to the known motors or brakes of the same kind.
Where a motor has a twin (CMPZ, CMSB, EDRN, Neri), the twin's figure is taken instead.
With `--errors`, it prints how well each fit predicts a known motor that was left out of it.
"""

import csv
import io
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import numpy as np

CATALOG = Path(__file__).resolve().parent.parent / "catalog"
LENGTHS = {"K": 1, "S": 1, "M": 2, "": 2, "L": 3, "H": 4, "E": 5}
AC_FRAMES = (56, 63, 71, 80, 90, 100, 112, 132, 160, 180, 200, 225, 250, 280, 315)
# A DRC has no frame number: it takes that of the CMP which carries a brake of its torque.
DRC_TWINS = {"DRC1": "CMP63S", "DRC2": "CMP71S", "DRC3": "CMP80S", "DRC4": "CMP80M"}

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


def body(motor: dict[str, Any]) -> tuple[str, int]:
    return motor["frame"], LENGTHS[motor.get("length", "")]


def by_body(motors: Iterable[dict[str, Any]], figure: str) -> Callable[..., float]:
    return power_law((*body(motor), motor[figure]) for motor in motors if figure in motor)


def table(title: str, header: str, lines: Iterable[list[Any]]) -> str:
    text = io.StringIO()
    text.write(f"# title: {title}\n# source: own scripts/estimate.py\n# basis: estimate\n{header}\n")
    rounded = ([f"{float(f'{cell:.3g}'):g}" if isinstance(cell, float) else cell for cell in line] for line in lines)
    csv.writer(text, lineterminator="\n").writerows(rounded)
    return text.getvalue()


def servo_motors() -> str:
    motors = by_motor("servo/motors", "servo/motor_ratings", "servo/cm3_ratings")
    known = [motor for motor in motors.values() if motor["series"] == "CMP" and "M_0" in motor]
    fits = {figure: by_body(known, figure) for figure in ("M_0", "J_mot", "m_mot")}
    lines = []
    for name, motor in motors.items():
        twins = dict.fromkeys(fits, DRC_TWINS.get(name) or name.replace("CMSB", "CMP").replace("CMPZ", "CMP"))
        if motor["series"] == "CMPZ":
            twins["J_mot"] = name.replace("CMPZ", "CM3C")
        figures = [
            "" if figure in motor else motors[twins[figure]].get(figure) or fit(*body(motor))
            for figure, fit in fits.items()
        ]
        frame = motor.get("frame") or motors[twins["M_0"]]["frame"]
        # The last speed in the brake's work table, or else the top class of the CMP of that frame.
        top = {"DRC": 2000, "CFM": 4500}.get(motor["series"], 6000 if int(frame) < 100 else 4500)
        line = [*figures, "" if motor["series"] in ("CMP", "CMPZ") else top, "" if "frame" in motor else frame]
        lines += [[name, *line]] if any(line) else []
    header = "motor,M_0 [Nm],J_mot [kgcm2],m_mot [kg],class_guess [rpm],frame [mm]"
    return table("Servomotors: the CMP or CM3C twin, or a fit of the CMP to frame and length", header, lines)


def ac_motors() -> dict[str, str]:
    motors = by_motor("be/motors", "be/motor_ratings", "be/motor_masses", "be/motor_inertias")
    drn = {name: motor for name, motor in motors.items() if motor["series"] == "DRN" and motor["poles"] == "4"}
    torque, mass = by_body(drn.values(), "M_N"), by_body(drn.values(), "m_mot")
    inertia = power_law((m["m_mot"], m["J_mot"]) for m in motors.values() if "m_mot" in m and "J_mot" in m)

    def figures(twin: dict[str, Any]) -> list[Any]:
        weight = twin.get("m_mot") or mass(*body(twin))
        return [twin["M_N"], twin.get("J_mot") or inertia(weight), weight]

    lines = []
    for name, motor in motors.items():
        if motor["series"] == "EDRN":
            twin = drn[name[1:]]
            lines.append([name, *figures(twin), twin["n_N"], twin["M_H_ratio"]])
        elif "J_mot" not in motor or "m_mot" not in motor:
            own = zip(("M_N", "J_mot", "m_mot"), figures(motor), strict=True)
            lines.append([name, *("" if figure in motor else value for figure, value in own), "", ""])
    for neri in rows("neri/motors"):
        same = [motor for motor in drn.values() if motor["frame"] == neri["frame"]] or [motors["DR2S56MR4"]]
        lines.append([neri["motor"], *figures(max(same, key=lambda motor: float(motor["M_N"]))), "", ""])
    bodies = [(frame, length, LENGTHS[length]) for frame in AC_FRAMES for length in "KSMLH"]
    return {
        "ac_motors": table(
            "AC motors: inertia fitted to mass; EDRN as its DRN; Neri as the strongest 4-pole DRN of its frame",
            "motor,M_N [Nm],J_mot [kgcm2],m_mot [kg],n_N [rpm],M_H_ratio [1]",
            lines,
        ),
        "ac_frames": "# fallback: yes\n"
        + table(
            "AC motors without ratings: a fit of the 4-pole DRN to frame and length",
            "motor_line,frame,length,M_N [Nm],J_mot [kgcm2],m_mot [kg]",
            (["DR|DRN|DR2", f, name, torque(f, k), inertia(mass(f, k)), mass(f, k)] for f, name, k in bodies),
        ),
    }


def brakes() -> dict[str, str]:
    top: dict[str, float] = {}
    for row in rows("servo/servo_torques") + rows("be/be_stages"):
        for brake in row["brake"].split("|"):
            top[brake] = max(top.get(brake, 0), *map(float, row["braking_torque"].split("|")))
    motors = by_motor("servo/motor_ratings", "be/motor_inertias", "be/motor_masses")
    pairs = rows("servo/brakemotors") + rows("be/brakemotors")
    added: dict[str, list[dict[str, float]]] = {"servo": [{}, {}], "BE": [{}, {}]}
    for row in pairs:
        for k, (both, alone) in enumerate((("J_bmot", "J_mot"), ("m_bmot", "m_mot"))):
            if row[both] and alone in motors.get(row["motor"], {}):
                known = added["BE" if row["brake"].startswith("BE") else "servo"][k]
                difference = float(row[both]) - float(motors[row["motor"]][alone])
                known[row["brake"]] = max(known.get(row["brake"], 0), difference)
    fits = {kind: [power_law((top[b], y) for b, y in known.items()) for known in both] for kind, both in added.items()}
    lines = []
    for brake, torque in top.items():
        kind = "BE" if brake.startswith("BE") else "servo"
        lines.append([brake, *(added[kind][k].get(brake) or fits[kind][k](torque) for k in (0, 1))])
    return {
        "brakes": table(
            "What a brake adds: the largest known difference to the bare motor, or a fit of those to the top torque",
            "brake,J_brake [kgcm2],m_brake [kg]",
            lines,
        ),
        "neri_brakes": table(
            "What a Neri brake adds: the fit of the BE brakes to their torque",
            "brake,motor,J_brake [kgcm2],m_brake [kg]",
            (
                [r["brake"], r["motor"], *(f(r["braking_torque"]) for f in fits["BE"])]
                for r in rows("neri/neri_torques")
            ),
        ),
    }


def estimates() -> dict[str, str]:
    return {"servo_motors": servo_motors(), **ac_motors(), **brakes()}


def errors() -> dict[str, list[float]]:
    """For each fit, estimate over published figure of each known motor that is left out in turn."""
    servo = [motor for motor in by_motor("servo/motors", "servo/motor_ratings").values() if "M_0" in motor]
    ac = by_motor("be/motors", "be/motor_ratings", "be/motor_masses", "be/motor_inertias").values()
    drn = [motor for motor in ac if motor["series"] == "DRN" and motor["poles"] == "4"]
    fits: dict[str, list[tuple[Any, ...]]] = {
        f"{kind} {figure}": [(*body(motor), motor[figure]) for motor in motors if figure in motor]
        for kind, motors, figures in (("servo", servo, ("M_0", "J_mot", "m_mot")), ("AC", drn, ("M_N", "m_mot")))
        for figure in figures
    }
    fits["AC J_mot"] = [(motor["m_mot"], motor["J_mot"]) for motor in ac if "m_mot" in motor and "J_mot" in motor]
    return {
        name: [power_law(points[:k] + points[k + 1 :])(*x) / float(y) for k, (*x, y) in enumerate(points)]
        for name, points in fits.items()
    }


if __name__ == "__main__":
    if "--errors" in sys.argv:
        for fit_name, ratios in errors().items():
            print(f"{fit_name}: {len(ratios)} motors, {min(ratios):.2f} to {max(ratios):.2f}")
        sys.exit()
    (CATALOG / "estimates").mkdir(exist_ok=True)
    for file_name, content in estimates().items():
        (CATALOG / "estimates" / f"{file_name}.csv").write_text(content, "utf-8", newline="")
