"""Seeded random requests for every method, each with the machine as tests/simulation.py needs it.

The brakemotors' figures are read from the manuals. Set DRIVE_SEEDS for a longer run, as `DRIVE_SEEDS=50`.
"""

import copy
import os
import random
from dataclasses import dataclass, field
from math import cos, pi, radians, sin

import pytest

from tests.simulation import RPM, Drive, Load

G = 9.81
ACCEPTED = ("valid", "provisional")
ORDER = ("valid", "provisional", "on_request", "unverified", "invalid")
MACHINES = ("shaft", "hoist", "travel_drive", "conveyor", "spindle", "rotary_table")


@dataclass(frozen=True)
class Brakemotor:
    name: str
    J_M: float
    M_n: float
    n: float  # The rated speed, or a usual one of a servomotor.
    M_work: float  # The torque with which the method calculates the work,
    M_time: float  # and the time.
    t_2: float
    n_max: float
    given: dict = field(default_factory=dict)  # What the catalog lacks.


BK07 = Brakemotor("CMP63M BK07 7.1", 2.49e-4, 5.3, 3000, 3.9, 3.9, 0.03, 6000)
BP1 = Brakemotor("CMP71M BP1 14", 4.57e-4, 9.4, 3000, 5.6, 5.6, 0.075, 6000)
BP3 = Brakemotor("CMP80M BP3 31", 13.4e-4, 18.7, 3000, 12.4, 12.4, 0.075, 5500)
BY4 = Brakemotor(
    "CMPZ80M BY4 28", 30e-4, 18.7, 3000, 19.6, 19.6, 0.017, 4500, {"motor_inertia": 30e-4, "motor_torque": 18.7}
)
BE1 = Brakemotor("DRN80M4 BE1 10", 26.2e-4, 4.95, 1440, 10, 9, 0.012, 3600)
BE2 = Brakemotor("DRN90S4 BE2 14", 58.7e-4, 7.2, 1455, 14, 12.6, 0.01, 3600)
EX = Brakemotor("EDRN90M4 BE2 14", 60e-4, 7, 1455, 14, 12.6, 0.01, 3000, {"motor_inertia": 60e-4, "motor_torque": 7})
NERI = Brakemotor(
    "NERI100 DC 32", 80e-4, 20, 1420, 25.6, 25.6, 0.06, 3600, {"motor_inertia": 80e-4, "motor_torque": 20}
)

# Method: its brakemotors, and the choices that select it.
METHODS = {
    "2025": ((BK07, BP1, BP3, BY4), {}),
    "2015": ((BK07, BP1, BP3, BY4), {}),
    "be_holding": ((BE1, BE2), {}),
    "be_working": ((BE1, BE2), {"operation": "mains"}),
    "be_working_inverter": ((BE1, BE2), {"duty": "working", "operation": "inverter"}),
    "be_ex": ((EX,), {"design": "ex", "ex_category": "3D"}),
    "neri": ((NERI,), {}),
    "neri_mains": ((NERI,), {"operation": "mains"}),
}
every_method = pytest.mark.parametrize("method", METHODS)


@dataclass
class Job:
    request: dict
    motor: Brakemotor
    load: Load
    drive: Drive
    travel_per_radian: float
    rng: random.Random

    @property
    def mains(self):
        return self.request["choose"].get("operation") == "mains"


def machine(rng, kind, torque, inertia, speed):
    """A machine whose output shaft sees about this torque and inertia, at this speed in rad/s.

    Returns its keys, its Load and the travel of the load for each radian.
    """
    eta, more = rng.uniform(0.35 if kind == "spindle" else 0.7, 1), rng.choice([1, 1, rng.uniform(1, 3)])
    turning = inertia * rng.uniform(0, 0.6)
    keys = {"machine": kind, "efficiency": eta, "additional_ratio": more}
    if kind == "shaft":
        r, gravity = rng.uniform(0.2, 3) / speed, rng.choice([0, torque])
        keys = {"axis": "vertical" if gravity else "horizontal", "load_torque": torque, "load_inertia": inertia}
        keys |= {"output_speed": speed / RPM, "load_speed": speed * r, "efficiency": eta}
        friction = torque * rng.choice([0, rng.uniform(0, 0.4)])
        keys |= {"resistance_torque": friction} if friction else {}
        return keys, Load(speed, inertia, 0, gravity, friction + torque - gravity, eta), r
    if kind == "rotary_table":
        rim = rng.uniform(0.1, 1)
        table_mass, radius = turning * more**2 / rim**2 * 2, rim * rng.uniform(0.3, 1)
        keys |= {"table_mass": table_mass, "table_diameter": 2 * rim, "table_speed": speed / more / RPM}
        keys |= {"mass": (inertia - turning) * more**2 / radius**2, "load_radius": radius}
        return keys | {"friction_torque": torque * more}, Load(speed, 0, inertia, 0, torque, eta), rim / more
    r = rng.uniform(5, 40) / 1000 / (2 * pi) / more if kind == "spindle" else min(rng.uniform(0.2, 2) / speed, 0.4)
    keys["speed"] = speed * r
    if kind == "hoist":
        falls, net = rng.choice([1, 2]), torque / G / r
        counterweight = rng.choice([0, 0, net * rng.uniform(0.3, 0.9)])
        keys |= {"mass": net + counterweight, "drum_diameter": 2 * r * falls * more, "reeving": falls}
        keys |= {"drum_inertia": turning * more**2} | ({"counterweight": counterweight} if counterweight else {})
        return keys, Load(speed, (net + 2 * counterweight) * r**2, turning, torque, 0, eta), r
    incline = rng.choice([0, 90 if kind == "spindle" else 0, rng.uniform(2, 30)])
    mu, slope = rng.uniform(0.01, 0.3), radians(incline)
    mass = min(torque / r / G / (sin(slope) + mu * cos(slope)), inertia / r**2)
    belt = mass * rng.uniform(0, 0.4) if kind == "conveyor" else 0
    force = 0 if kind == "conveyor" else rng.choice([0, 0, 0.2 * torque / r])
    keys |= {"mass": mass, "incline": incline, "friction": mu} | ({"outside_force": force} if force else {})
    keys |= {
        "travel_drive": {"wheel_diameter": 2 * r * more},
        "conveyor": {"drum_diameter": 2 * r * more, "belt_mass": belt, "drum_inertia": turning * more**2},
        "spindle": {"pitch": 2 * pi * r * more, "spindle_inertia": turning * more**2},
    }[kind]
    gravity, friction = (mass * G * sin(slope) + force) * r, (mass + belt) * G * mu * cos(slope) * r
    return keys, Load(speed, (mass + belt) * r**2, 0 if kind == "travel_drive" else turning, gravity, friction, eta), r


def job(rng, method, kind=None, load=(0.05, 0.6), speed=(0.3, 1.3)):
    """A request with every figure of its machine. `load` and `speed` are shares of what the brakemotor has."""
    motors, choices = METHODS[method]
    motor, kind = rng.choice(motors), kind or rng.choice(MACHINES)
    name, brake, torque = motor.name.split()
    choose = {"motor": name, "brake": brake, "braking_torque": float(torque), **choices}
    choose |= {"voltage": "AC400", "control": "BME1.5"} if brake[:2] in ("BY", "BE") else {}
    choose |= {"cutoff": "ac_dc"} | ({"load_range": "S"} if brake == "BY4" else {})
    request = {"edition": 2015 if method == "2015" else 2025, "choose": choose, **motor.given}
    drive = Drive(motor.J_M)
    if rng.random() < (0.3 if kind == "spindle" else 0.85):
        worm = rng.random() < 0.25
        eta = rng.uniform(0.6, 0.9) if worm else rng.uniform(0.9, 0.98)
        drive = Drive(motor.J_M, rng.uniform(4, 10 if kind == "spindle" else 40), eta, motor.J_M * rng.uniform(0, 0.3))
        request["gear"] = {"type": "S" if worm else "K", "ratio": drive.i, "efficiency": eta, "inertia": drive.J_G}
        request["gear"]["max_torque"] = min(drive.i * motor.M_work * rng.uniform(1.5, 5), 4000)
    n = motor.n * (rng.uniform(0.97, 1.02) if choices.get("operation") == "mains" else rng.uniform(*speed))
    torque = min(motor.M_n, motor.M_work) * rng.uniform(*load) * drive.i
    inertia = motor.J_M * 10 ** rng.uniform(-0.5, 1.4) * drive.i**2
    keys, shaft, r = machine(rng, kind, torque, inertia, n * RPM / drive.i)
    request["application"] = keys | {"signal_time": rng.uniform(0, 0.05)}
    if motor is NERI or method.startswith("be_working"):
        request["application"]["permitted_work"] = 3000
    return Job(request, motor, shaft, drive, r, rng)


def jobs(topic, method, count, **shares):
    for seed in range(int(os.environ.get("DRIVE_SEEDS", count))):
        yield job(random.Random(f"{topic} {method} {seed}"), method, **shares)


def get(request, key):
    section, _, name = key.rpartition(".")
    return (request.get(section, {}) if section else request).get(name)


def changed(request, changes):
    """A copy with other values for keys such as `gear.ratio`. None leaves a key out."""
    request = copy.deepcopy(request)
    for key, value in changes.items():
        section, _, name = key.rpartition(".")
        part = request.setdefault(section, {}) if section else request
        part.pop(name, None)
        part.update({} if value is None else {name: value})
    return request


def statuses(result):
    return {c["id"]: "skipped" if c["result"] == "skipped" else c["status"] for c in result["checks"]}
