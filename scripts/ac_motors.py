"""The estimates for AC motors."""

import math
import re
from collections.abc import Iterator
from functools import partial
from typing import Any

from scripts.fitting import LENGTHS, Rows, between, by_body, by_motor, power_law, rows, table, through

FRAMES = ("56", "63", "71", "80", "90", "100", "112", "132", "160", "180", "200", "225", "250", "280", "315")
LINES = ("DRN", "DR", "DR2")
# By their masses, MK and MS are shorter than M, and LS and LM than L. An R marks a lower rating in the same body.
SHORTER = {"K": 0.5, "S": 0.5, "M": 0.25}
RATINGS = {"f_N": "Hz", "P_N": "kW", "n_N": "rpm", "M_H_ratio": "1", "M_A_ratio": "1", "M_K_ratio": "1"}
FIGURES = {"M_N": "Nm", "J_mot": "kgcm2", "m_mot": "kg"}
# 25926675/EN 4.2.7 has a Z_0 for an EDRN that is about a fifth of a DRN's. Two poles store four times the energy.
EX_SHARE, TWO_POLE_SHARE = 1 / 5, 1 / 4
POLES = {"4|6|8|10|12|6/4|8/4|8/6|12/4|12/6": 1, "2|4/2|6/2|8/2|12/2": TWO_POLE_SHARE}


def published() -> Rows:
    motors = by_motor("be/motors", "be/motor_ratings", "be/motor_masses", "be/motor_inertias")
    lines = {series: row["motor_line"] for row in rows("series") for series in row["series"].split("|")}
    for name, motor in motors.items():
        motor["line"], motor["code"] = lines[motor["series"]], re.findall(r"[A-Z]+", name)[-1]
    return {name: motor for name, motor in motors.items() if motor["series"] != "EDRN"}


def known() -> Rows:
    """With the inertia of a motor that is published only with its brake, less what that brake adds elsewhere."""
    motors = published()
    pairs = [row for row in rows("be/brakemotors") if row["J_bmot"]]
    bare = [(row, motors[row["motor"]]["J_mot"]) for row in pairs if "J_mot" in motors[row["motor"]]]
    for pair in pairs:
        added = max(float(row["J_bmot"]) - float(alone) for row, alone in bare if row["brake"] == pair["brake"])
        motors[pair["motor"]].setdefault("J_mot", float(pair["J_bmot"]) - added)
    return motors


def masses_and_inertias() -> list[tuple[str, str]]:
    return [(motor["m_mot"], motor["J_mot"]) for motor in published().values() if "m_mot" in motor and "J_mot" in motor]


def position(code: str) -> float:
    return LENGTHS[code[0]] - SHORTER.get(code[1:2], 0)


class Family:
    """The listed motors with their gaps filled, and from them the figures of any other frame and length."""

    def __init__(self) -> None:
        self.motors = known()
        self.four_poles = [motor for motor in self.motors.values() if motor["poles"] == "4"]
        drn = [motor for motor in self.four_poles if motor["series"] == "DRN"]
        self.fits = {figure: by_body(drn, figure) for figure in ("M_N", "m_mot")}
        weighed = [motor for motor in self.motors.values() if "m_mot" in motor and "J_mot" in motor]
        inertia = power_law(masses_and_inertias())
        self.fits["J_mot"] = lambda frame, length: inertia(self.fits["m_mot"](frame, length))
        for motor in self.motors.values():
            motor.setdefault("m_mot", self.figure("m_mot", motor["line"], motor["frame"], motor["code"]))
        for motor in sorted(self.motors.values(), key=lambda motor: float(motor["m_mot"])):
            if "J_mot" not in motor:
                line = [other for other in self.motors.values() if other["line"] == motor["line"] and "J_mot" in other]
                frame = [other for other in weighed if other in line and other["frame"] == motor["frame"]]
                mass = float(motor["m_mot"])
                # A heavier motor of the line has no less inertia.
                motor["J_mot"] = between(_by_mass(line), mass, through(_by_mass(frame), inertia, mass))

    def figure(self, name: str, line: str, frame: str, code: str) -> float:
        """Through the motors of that line and frame, or else through those of another line."""
        motors = self.four_poles if name == "M_N" else self.motors.values()
        same = [motor for motor in motors if motor["frame"] == frame and name in motor]
        line = next((other for other in (line, *LINES) if any(motor["line"] == other for motor in same)), line)
        points = {position(motor["code"]): float(motor[name]) for motor in same if motor["line"] == line}
        return through(points, partial(self.fits[name], frame), position(code))

    def torque_share(self, poles: str) -> float:
        """The smallest known rated torque with these poles, over that of the 4-pole motor in the same body."""
        motors = [motor for motor in self.motors.values() if motor["poles"] == poles and "R" not in motor["code"]]
        return min(float(m["M_N"]) / self.figure("M_N", m["line"], m["frame"], m["code"]) for m in motors)

    def unrated(self, key: str, title: str, bodies: list[tuple[str, str, str]]) -> dict[str, str]:
        shares = {poles: self.torque_share(poles) for poles in "268"}
        return {
            "": table(
                f"AC motors without ratings, {title}",
                f"motor_line,frame,{key},{_header(FIGURES)}",
                ([*body, *(self.figure(name, *body) for name in FIGURES)] for body in bodies),
                fallback=True,
            ),
            "_by_poles": table(
                f"AC motors without ratings, {title}: the 4-pole torque times the smallest known share for the poles",
                f"motor_line,frame,{key},poles,M_N [Nm]",
                ([*body, p, share * self.figure("M_N", *body)] for body in bodies for p, share in shares.items()),
                fallback=True,
            ),
        }


def _by_mass(motors: list[dict[str, Any]]) -> dict[float, float]:
    return {float(motor["m_mot"]): float(motor["J_mot"]) for motor in motors}


def _header(units: dict[str, str]) -> str:
    return ",".join(f"{name} [{unit}]" for name, unit in units.items())


def _listed(family: Family, least: dict[str, float]) -> Iterator[list[Any]]:
    sure, names = published(), (*FIGURES, *RATINGS)
    for name, motor in family.motors.items():
        # No torque of the run-up is above the breakdown torque.
        filled = {"M_K_ratio": max(least["M_K_ratio"], float(motor.get("M_H_ratio", 0)))} | motor
        if any(cells := ["" if figure in sure[name] else filled.get(figure, "") for figure in names]):
            yield [name, *cells]
    for name in (name for name in by_motor("be/motors") if name not in sure):
        yield [name, *(family.motors[name[1:]][figure] for figure in names)]
    for neri in rows("neri/motors"):
        same = [motor for motor in family.four_poles if motor["frame"] == neri["frame"] and motor["line"] != "DR"]
        twin = max(same, key=lambda motor: float(motor["M_N"]))
        yield [neri["motor"], *(twin[figure] if figure in FIGURES else "" for figure in names)]


def _starts() -> dict[str, str]:
    motors = {name: motor for name, motor in published().items() if motor["poles"] == "4" and "m_mot" in motor}
    pairs = [row for row in rows("be/brakemotors") if row["motor"] in motors]
    least = [
        min(float(r[z]) * float(r["J_bmot"]) * 1e-4 / float(motors[r["motor"]]["m_mot"]) for r in pairs if r[z])
        for z in ("Z_0_BG", "Z_0_BGE")
    ]

    def lines(share: float) -> list[list[Any]]:
        # Rounded down, to stay on the safe side.
        return [[poles, *(math.floor(c * share * own * 1000) / 1000 for c in least)] for poles, own in POLES.items()]

    title, header = "An unknown Z_0 is c × motor mass ÷ brakemotor inertia", "poles,c_Z0_BG [m2/h],c_Z0_BGE [m2/h]"
    return {
        "ac_starts": table(f"{title}: the smallest c of the known 4-pole motors", header, lines(1)),
        "ac_starts_ex": table(
            f"{title}: a fifth of c for Ex motors",
            f"series,{header}",
            (["EDRS|EDRE|EDRN", *line] for line in lines(EX_SHARE)),
        ),
    }


def tables() -> dict[str, str]:
    family = Family()
    ratios = [name for name, unit in RATINGS.items() if unit == "1"]
    least = {name: min(float(motor[name]) for motor in family.motors.values() if name in motor) for name in ratios}
    short = [motor for motor in family.motors.values() if motor["code"][1:2] in SHORTER]
    codes = list(dict.fromkeys((line, motor["frame"], motor["code"]) for line in ("DRN", "DR2") for motor in short))
    bodies = [(line, frame, length) for line in LINES for frame in FRAMES for length in "KSMLH"]
    # Of two tables with as many keys, the first by name counts.
    return {
        "ac_motors": table(
            "AC motors: inertia fitted to mass; EDRN as its DRN; Neri as the strongest 4-pole DRN of its frame",
            f"motor,{_header(FIGURES | RATINGS)}",
            _listed(family, least),
        ),
        **{f"ac_bodies{end}": text for end, text in family.unrated("length_code", "in a known body", codes).items()},
        **{f"ac_frames{end}": text for end, text in family.unrated("length", "by frame and length", bodies).items()},
        "ac_torque_ratios": table(
            "AC motors without these ratings: the smallest known",
            f"motor_line,{_header(dict.fromkeys(ratios, '1'))}",
            [["|".join((*LINES, "NERI")), *least.values()]],
            fallback=True,
        ),
        **_starts(),
    }
