"""Made-up axis lists of any length, in which no two axes are alike."""

import csv
import math
import random
from pathlib import Path
from typing import Any

_SPEEDS = (0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8, 1.0)


def axes(count: int, picked: float = 0.0, seed: int = 1) -> list[dict[str, Any]]:
    """A third each of servo, inverter and mains axes. The solver picks the gear unit for the share `picked` of them."""
    rng, found = random.Random(seed), []
    for number in range(count):
        kind = ("servo", "inverter", "mains")[number % 3]
        machine = rng.choice(("conveyor", "travel_drive") if kind == "mains" else ("hoist", "conveyor", "travel_drive"))
        light, heavy = {"hoist": (20, 600), "conveyor": (50, 1500), "travel_drive": (200, 3000)}[machine]
        mass = light * (heavy / light) ** rng.random() / (3 if kind == "servo" else 1)
        speed, diameter = rng.choice(_SPEEDS) * (2 if kind == "servo" else 1), rng.choice((125, 160, 200, 250))
        axis = {"name": f"A{number + 1}", "quantity": rng.choice((1, 1, 1, 2, 4)), "machine": machine}
        # Not three decimals, which would be refused as a point between thousands.
        axis |= {"mass [kg]": round(round(mass, 1) + (2 * number + 1) / 100_000, 5), "speed [m/s]": speed}
        axis[f"{'wheel' if machine == 'travel_drive' else 'drum'}_diameter [mm]"] = diameter
        axis |= {} if machine == "hoist" else {"friction": 0.02 if machine == "travel_drive" else 0.15}
        axis |= {"efficiency": 0.9, "signal_time [ms]": 10, "gear.type": "K"}
        if kind == "mains":
            axis |= {"operation": "mains", "starts_per_hour": rng.choice((10, 30, 60))}
        else:
            axis |= {"emergency_stops": 200, "series": "CMP" if kind == "servo" else "DRN"}
            axis |= {"motion.acceleration": speed * rng.choice((1, 2)), "motion.distance": 2, "motion.pause": 4}
        if rng.random() >= picked:
            ratio = (2800 if kind == "servo" else 1430) / (60_000 * speed / (math.pi * diameter))
            axis |= {"ratio": round(ratio, 1), "gear.efficiency": 0.96, "gear.max_torque [Nm]": 1550}
        found.append(axis)
    return found


def write(path: Path, records: list[dict[str, Any]]) -> Path:
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, [*dict.fromkeys(key for record in records for key in record)])
        writer.writeheader()
        writer.writerows(records)
    return path
