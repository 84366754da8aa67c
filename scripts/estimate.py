"""Writes catalog/estimates/, the figures that no source gives: `python -m scripts.estimate`.

The one method: a power law, fitted by least squares in logarithms to the known motors or brakes of the same kind,
and bent to pass through what is known of the same frame. Where a motor has a twin (CMPZ, CMSB, EDRN, Neri), the twin's
figure is taken instead. With `--errors`, it prints how well each fit predicts a known motor that was left out of it.
"""

import sys
from typing import Any

from scripts import ac_motors
from scripts.fitting import CATALOG, between, body, by_body, by_motor, power_law, rows, table

# A DRC has no frame number: it takes that of the CMP which carries a brake of its torque.
DRC_TWINS = {"DRC1": "CMP63S", "DRC2": "CMP71S", "DRC3": "CMP80S", "DRC4": "CMP80M"}


def servo_motors() -> str:
    motors = by_motor("servo/motors", "servo/motor_ratings", "servo/cm3_ratings")
    known = [motor for motor in motors.values() if motor["series"] == "CMP" and "M_0" in motor]
    fits = {figure: by_body(known, figure) for figure in ("M_0", "J_mot", "m_mot")}
    overload = min(float(motor["M_pk"]) / float(motor["M_0"]) for motor in known)
    lines = []
    for name, motor in motors.items():
        twins = dict.fromkeys(fits, DRC_TWINS.get(name) or name.replace("CMSB", "CMP").replace("CMPZ", "CMP"))
        if motor["series"] == "CMPZ":
            twins["J_mot"] = name.replace("CMPZ", "CM3C")
        figures = [
            "" if figure in motor else motors[twins[figure]].get(figure) or fit(*body(motor))
            for figure, fit in fits.items()
        ]
        twin = motors[twins["M_0"]]
        peak = "" if "M_pk" in motor else twin.get("M_pk") or overload * float(motor.get("M_0") or figures[0])
        frame = motor.get("frame") or twin["frame"]
        # The last speed in the brake's work table, or else the top class of the CMP of that frame.
        top = {"DRC": 2000, "CFM": 4500}.get(motor["series"], 6000 if int(frame) < 100 else 4500)
        line = [*figures, peak, "" if motor["series"] in ("CMP", "CMPZ") else top, "" if "frame" in motor else frame]
        lines += [[name, *line]] if any(line) else []
    header = "motor,M_0 [Nm],J_mot [kgcm2],m_mot [kg],M_pk [Nm],class_guess [rpm],frame [mm]"
    return table("Servomotors: the CMP or CM3C twin, or a fit of the CMP to frame and length", header, lines)


def brakes() -> dict[str, str]:
    top: dict[str, float] = {}
    for row in rows("servo/servo_torques") + rows("be/be_stages"):
        for brake in row["brake"].split("|"):
            top[brake] = max(top.get(brake, 0), *map(float, row["braking_torque"].split("|")))
    motors = by_motor("servo/motor_ratings") | ac_motors.published()
    added: dict[str, list[dict[str, float]]] = {"servo": [{}, {}], "BE": [{}, {}]}
    on_frame: dict[tuple[str, str], list[dict[str, float]]] = {}
    for row in rows("servo/brakemotors") + rows("be/brakemotors"):
        motor, brake = motors.get(row["motor"], {}), row["brake"]
        for k, (both, alone) in enumerate((("J_bmot", "J_mot"), ("m_bmot", "m_mot"))):
            if row[both] and alone in motor:
                notes = [added["BE" if brake.startswith("BE") else "servo"]]
                notes += [on_frame.setdefault((motor["line"], motor["frame"]), [{}, {}])] if "line" in motor else []
                for known in notes:
                    known[k][brake] = max(known[k].get(brake, 0), float(row[both]) - float(motor[alone]))
    fits = {kind: [power_law((top[b], y) for b, y in known.items()) for known in both] for kind, both in added.items()}
    shares = {}
    for brake, torque in top.items():
        kind = "BE" if brake.startswith("BE") else "servo"
        shares[brake] = [added[kind][k].get(brake) or fits[kind][k](torque) for k in (0, 1)]
    # A larger size may have less torque, as BE120 against BE62, but it is no lighter.
    rank = {row["brake"]: float(row["size_rank"]) for row in rows("be/brakes")}
    for brake in rank:
        shares[brake] = [max(shares[other][k] for other in rank if rank[other] <= rank[brake]) for k in (0, 1)]
    exceptions = []
    for (line, frame), both in on_frame.items():
        for brake in rank:
            own = [between({rank[b]: y for b, y in both[k].items()}, rank[brake], shares[brake][k]) for k in (0, 1)]
            if any(abs(own[k] - shares[brake][k]) > 1e-9 for k in (0, 1)):
                exceptions.append([line, frame, brake, *own])
    return {
        "brakes": table(
            "What a brake adds: the largest known difference to the bare motor, or a fit of those to the top torque",
            "brake,J_brake [kgcm2],m_brake [kg]",
            ([brake, *share] for brake, share in shares.items()),
        ),
        "brakes_on_frames": table(
            "What a BE brake adds where the published brakemotors of a frame show another figure",
            "motor_line,frame,brake,J_brake [kgcm2],m_brake [kg]",
            exceptions,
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
    return {"servo_motors": servo_motors(), **ac_motors.tables(), **brakes()}


def errors() -> dict[str, list[float]]:
    """For each fit, estimate over published figure of each known motor that is left out in turn."""
    servo = [motor for motor in by_motor("servo/motors", "servo/motor_ratings").values() if "M_0" in motor]
    ac = ac_motors.published().values()
    drn = [motor for motor in ac if motor["series"] == "DRN" and motor["poles"] == "4"]
    fits: dict[str, list[tuple[Any, ...]]] = {
        f"{kind} {figure}": [(*body(motor), motor[figure]) for motor in motors if figure in motor]
        for kind, motors, figures in (("servo", servo, ("M_0", "J_mot", "m_mot")), ("AC", drn, ("M_N", "m_mot")))
        for figure in figures
    }
    fits["AC J_mot"] = ac_motors.masses_and_inertias()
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
