"""The product against tests/reference.py on seeded random axes. The figures below are read from the manuals.

Set REFERENCE_AXES for a longer run.
"""

import csv
import os
import random
from dataclasses import replace
from pathlib import Path

import pytest

import configurator
from tests import reference
from tests.reference import DOWN, UP, Axis, both_ways, permitted_work

AXES = int(os.environ.get("REFERENCE_AXES", 4))
ACCEPTED = ("valid", "provisional")


def random_axis(rng, torque, J_M, n_top):
    """An axis around the limits of a brake of this torque, so that checks both pass and fail."""
    gear = rng.choice([None, "K", "K", "S"])
    i = rng.uniform(3, 40) if gear else 1
    return Axis(
        vertical=rng.random() < 0.6,
        M_La=torque * rng.uniform(0, 1.1) * i,
        J_La=J_M * 10 ** rng.uniform(-0.5, 2.3) * i**2,
        n_a=n_top * rng.uniform(0.1, 1.1) / i,
        v=rng.uniform(0.1, 3),
        eta_L=rng.uniform(0.7, 1),
        t_signal=rng.uniform(0, 0.05),
        i=i,
        eta_G={None: 1, "K": rng.uniform(0.85, 0.98), "S": rng.uniform(0.55, 0.92)}[gear],
        J_G=J_M * rng.uniform(0, 0.5) if gear else 0,
        worm=gear == "S",
    )


def request_for(axis, choose, edition=2025, **application):
    request = {
        "edition": edition,
        "choose": choose,
        "application": {
            "axis": "vertical" if axis.vertical else "horizontal",
            "load_torque": axis.M_La,
            "load_inertia": axis.J_La,
            "output_speed": axis.n_a,
            "load_speed": axis.v,
            "efficiency": axis.eta_L,
            "signal_time": axis.t_signal,
            **application,
        },
    }
    if axis.i != 1:
        gear_type = "S" if axis.worm else "K"
        request["gear"] = {"type": gear_type, "ratio": axis.i, "efficiency": axis.eta_G, "inertia": axis.J_G}
    return request


def check(axis, choose, J_M, edition=2025, **application):
    return configurator.check(request_for(axis, choose, edition, **application) | {"motor_inertia": J_M})


def compare(result, axis, stop, figures, verdicts, **more):
    stops = [stop(axis, direction, **figures) for direction in axis.directions]
    for figures_of_stop in stops:
        if "output_torque" in figures_of_stop:
            # A torque that reverses loads the gear unit just as much.
            figures_of_stop["output_torque"] = abs(figures_of_stop["output_torque"])
    expected = reference.worst(stops) | more
    if axis.i == 1:
        expected.pop("output_torque", None)
    if expected["braking_time"] is None:
        # The load never stops, so its deceleration means nothing.
        expected.pop("deceleration", None)
    for key, value in expected.items():
        assert result["values"].get(key) == (value and pytest.approx(value, rel=1e-4)), (key, axis)
    statuses = {c["id"]: c["status"] for c in result["checks"]}
    assert {rule: statuses.get(rule, "valid") in ACCEPTED for rule in verdicts} == verdicts, axis
    if not all(verdicts.values()):
        assert result["status"] == "invalid", axis


def work_is_permitted(axis, stop, figures, table):
    stops = [stop(axis, direction, **figures) for direction in axis.directions]
    limits = [permitted_work(table, s["stop_speed"]) for s in stops]
    works = [s["braking_work"] for s in stops]
    return None not in limits + works and all(work <= limit for work, limit in zip(works, limits, strict=True))


def by_class(*works):
    return dict(zip((2000, 3000, 4500, 6000), works, strict=False))


def brakemotor(motor, brake, torque, **more):
    return {"motor": motor, "brake": brake, "braking_torque": torque, "cutoff": "ac_dc", **more}


ANY_SPEED = float("inf")
BK07 = brakemotor("CMP63M", "BK07", 7.1)
BP3 = brakemotor("CMP80M", "BP3", 31)
BY4 = brakemotor("CMPZ80M", "BY4", 28, load_range="S")
BZ3 = brakemotor("CM3C80M", "BZ3", 23)


@pytest.mark.parametrize(
    ("choose", "J_M", "M_4", "M_1", "f_Ad", "t_2", "f_gear", "f_Mmax", "n_max", "table", "W_insp"),
    [
        (BK07, 2.49e-4, 7.1, 3.9, 1.4, 0.03, 1.55, 2.3, 6000, {ANY_SPEED: 740}, 1.48e6),
        (BP3, 13.4e-4, 18.6, 12.4, 1.2, 0.075, 2.5, 3.75, 5500, {ANY_SPEED: 2200}, 4.1e6),
        (BY4, 30e-4, 16.8, 19.6, 1.4, 0.017, 1.45, 2.15, 4500, by_class(11200, 8300, 6110), 50e6),
        (BZ3, 28e-4, 23, 23, 1.4, 0.02, 1.45, 2.15, 6000, by_class(44700, 29800, 13200, 7450), 43e6),
    ],
    ids=["BK", "BP", "BY", "BZ"],
)
def test_servo(choose, J_M, M_4, M_1, f_Ad, t_2, f_gear, f_Mmax, n_max, table, W_insp):
    rng = random.Random(choose["brake"])
    for _ in range(AXES):
        axis = random_axis(rng, M_1, J_M, n_max)
        alone = axis.i == 1
        figures = {"J_M": J_M, "M_1": M_1, "t_2": t_2, "f_out": f_Mmax if alone else f_gear, "f_Mmax": f_Mmax}
        worst = both_ways(reference.servo_stop, axis, **figures)
        M_L = axis.M_L(DOWN) if axis.vertical else 0
        verdicts = {
            "holding_torque": M_4 >= 1.2 * M_L,
            "stopping_torque": f_Ad * M_L <= M_1,
            "stop_speed": worst["stop_speed"] <= n_max,
            "braking_work": work_is_permitted(axis, reference.servo_stop, figures, table),
        }
        more = {}
        if worst["braking_work"] is not None:
            stops = reference.emergency_stops(W_insp, worst["braking_work"], 1, 2000 if alone else 1000)
            more = {"permitted_emergency_stops": stops}
        compare(check(axis, choose, J_M), axis, reference.servo_stop, figures, verdicts, **more)


# Motor: M_0, inertia with the brake in kgcm2 and highest speed class (27799468/EN), and its brake.
CMP = {
    "CMP50M": (2.4, 0.78, 6000, "BK02"),
    "CMP50L": (3.3, 1.33, 6000, "BK04"),
    "CMP63S": (2.9, 1.54, 6000, "BK03"),
    "CMP63L": (7.1, 3.26, 6000, "BK07"),
    "CMP71S": (6.4, 3.53, 6000, "BP1"),
    "CMP71L": (13.1, 6.67, 6000, "BP1"),
    "CMP80S": (13.4, 10.3, 6000, "BP3"),
    "CMP80L": (27.5, 19.6, 6000, "BP3"),
    "CMP100S": (25.5, 22.0, 4500, "BP5"),
    "CMP100L": (47, 42.7, 4500, "BP5"),
}
# Brake: t_2, W_adm, W_insp, n_max,1 and, by nameplate torque, M_4 and M_1.
CMP_BRAKES = {
    "BK02": (0.02, 175, 0.35e6, 6000, {2.4: (2.4, 1.9)}),
    "BK03": (0.03, 371, 0.742e6, 6000, {3.8: (3.8, 2)}),
    "BK04": (0.03, 288, 0.576e6, 6000, {3.9: (3.9, 2.4)}),
    "BK07": (0.03, 740, 1.48e6, 6000, {7.1: (7.1, 3.9)}),
    "BP1": (0.075, 1400, 2.6e6, 6000, {7: (4.2, 2.8), 14: (8.4, 5.6)}),
    "BP3": (0.075, 2200, 4.1e6, 5500, {16: (9.6, 6.4), 31: (18.6, 12.4)}),
    "BP5": (0.075, 3600, 6.7e6, 5000, {24: (14.4, 9.6), 47: (28.2, 18.8)}),
}


def passing_cmp(axis, stops, distance, deceleration, emergency_torque):
    for motor, (M_0, J_M, n_class, brake) in CMP.items():
        t_2, W_adm, W_insp, n_max, stages = CMP_BRAKES[brake]
        f_Ad, f_gear, f_Mmax = (1.4, 1.55, 2.3) if brake.startswith("BK") else (1.2, 2.5, 3.75)
        for torque, (M_4, M_1) in stages.items():
            if axis.vertical and (1.2 * axis.M_L(DOWN) > M_4 or f_Ad * axis.M_L(DOWN) > M_1):
                continue
            worst = both_ways(reference.servo_stop, axis, J_M=J_M / 1e4, M_1=M_1, t_2=t_2, f_out=f_gear, f_Mmax=f_Mmax)
            geared = axis.i != 1
            if (
                axis.M_L(UP) <= M_0
                and axis.n_m <= min(n_class, n_max)
                and worst["stop_speed"] <= n_max
                and worst["braking_work"] <= W_adm
                and stops <= reference.emergency_stops(W_insp, worst["braking_work"], 1, 1000 if geared else 2000)
                and worst["stopping_distance"] <= distance
                and worst["deceleration"] <= deceleration
                and not (geared and worst["output_torque"] > emergency_torque)
            ):
                yield motor, brake, torque


def test_find_lists_exactly_the_cmp_brakemotors_that_pass():
    rng, sizes = random.Random("find"), set()
    for _ in range(2 * AXES):
        axis = random_axis(rng, rng.uniform(1, 10), 2e-4, 4500)
        stops, distance, deceleration = rng.randint(1, 1100), axis.v * rng.uniform(0.1, 1), rng.uniform(20, 300)
        emergency_torque = axis.i * rng.uniform(10, 80)
        limits = {"emergency_stops": stops, "max_stopping_distance": distance, "max_deceleration": deceleration}
        request = request_for(axis, {"motor": list(CMP)}, **limits)
        request.get("gear", {})["emergency_torque"] = emergency_torque
        found = configurator.find(request, show="motor,brake,braking_torque", accept="valid")["configurations"]
        expected = set(passing_cmp(axis, stops, distance, deceleration, emergency_torque))
        assert {(row["motor"], row["brake"], row["braking_torque"]) for row in found} == expected, axis
        sizes.add(len(expected))
    assert len(sizes) > 3


def k_rows(name):
    text = (Path(__file__).parents[2] / "catalog" / "gear" / name).read_text("utf-8")
    return [row for row in csv.reader(text.splitlines()) if row[0].startswith("K")]


def test_find_picks_exactly_the_gear_units_that_pass():
    units = [row for row in k_rows("ratios.csv") if 8 <= float(row[1]) <= 40]
    largest = {(unit, ratio): frame for unit, ratio, _, frame in k_rows("fit.csv")}
    lift = Axis(True, M_La=110, J_La=3, n_a=70, v=0.5, eta_L=0.9, i=2, eta_G=0.96, J_G=1e-4)
    expected, failures = set(), set()
    for unit, ratio, _, M_amax, F_Ra, _ in units:
        axis = replace(lift, i=float(ratio))
        worst = both_ways(reference.servo_stop, axis, J_M=13.4e-4, M_1=12.4, t_2=0.075, f_out=2.5, f_Mmax=3.75)
        M_out = worst["output_torque"]
        met = {
            "brake": 1.2 * axis.M_L(DOWN) <= 12.4 and worst["braking_work"] <= 2200,
            "static": axis.M_La / axis.eta_L <= float(M_amax),
            "torque": M_out <= reference.gear_emergency_torque(1.7, float(M_amax), axis.i, 18.7),
            # The DRN100L4 is the first with the 18.7 Nm of a CMP80M.
            "fit": largest.get((unit, ratio)) not in (None, "IEC63", "IEC71", "IEC80", "IEC90"),
            "overhung": reference.overhung_load(M_out, 0.12, 1.25) <= 1.7 * float(F_Ra),
        }
        failures |= {name for name, passes in met.items() if not passes}
        expected |= {(unit, axis.i)} if all(met.values()) else set()
    request = request_for(lift, BP3, transmission_diameter=0.12, transmission_factor=1.25)
    request["gear"]["ratio"] = "8..40"
    found = configurator.find(request, show="gear_unit,ratio")["configurations"]
    assert {(row["gear_unit"], row["ratio"]) for row in found} == expected
    assert expected and len(failures) == 5


@pytest.mark.parametrize(
    ("choose", "J_M", "M_4", "M_1", "factor", "t_2", "M_gear", "table"),
    [
        (BK07, 2.49e-4, 7.1, 3.9, 1, 0.03, 12.8, {ANY_SPEED: 740}),
        (BP3, 13.4e-4, 18.6, 12.4, 1.2, 0.075, 31, {ANY_SPEED: 2200}),
        (BY4, 30e-4, 16.8, 19.6, 1.4, 0.017, 28, by_class(17000, 10000, 5000)),
    ],
    ids=["BK", "BP", "BY"],
)
def test_cmp_2015(choose, J_M, M_4, M_1, factor, t_2, M_gear, table):
    rng = random.Random("2015" + choose["brake"])
    figures = {"J_M": J_M, "M_1": M_1, "t_2": t_2, "M_gear": M_gear}
    for _ in range(AXES):
        axis = random_axis(rng, M_1, J_M, 4500)
        verdicts = {
            "holding_torque_2015": axis.M_L(UP) < M_4,
            "stopping_torque_2015": not axis.vertical or factor * axis.M_L(UP) < M_1,
            "braking_work_2015": work_is_permitted(axis, reference.cmp_2015_stop, figures, table),
        }
        compare(check(axis, choose, J_M, 2015), axis, reference.cmp_2015_stop, figures, verdicts)


def from_1000_rpm(*works):
    return {1000 + 100 * step: work for step, work in enumerate(works)}


BE30_S = from_1000_rpm(45600, 41800, 38700, 36000, 33700, 31700, 30000, 28500, 27100)
BE30_R = from_1000_rpm(14100, 12800, 11800, 10900, 10100, 9470, 8890, 8380, 7920)
BE62_S = from_1000_rpm(109000, 95500, 84300, 74700, 66500, 59400, 53200, 47700, 42800)


@pytest.mark.parametrize(
    ("choose", "J_M", "t_2", "table", "W_insp"),
    [
        (brakemotor("DRN250M4", "BE62", 800, load_range="S"), 0.8, 0.025, BE62_S, 2500e6),
        (brakemotor("DRN180M4", "BE30", 200, load_range="S", design="safety"), 0.16, 0.016, BE30_S, 670e6),
        (brakemotor("EDRN180M4", "BE30", 150, load_range="R", design="ex"), 0.16, 0.016, BE30_R, 1500e6),
    ],
    ids=["standard", "safety", "ex"],
)
def test_be_holding(choose, J_M, t_2, table, W_insp):
    rng = random.Random(choose["braking_torque"])
    figures = {"J_M": J_M, "M_B": choose["braking_torque"], "t_2": t_2}
    for _ in range(AXES):
        axis = random_axis(rng, figures["M_B"] * 0.7, J_M, 1800)
        worst = both_ways(reference.be_stop, axis, **figures)
        verdicts = {
            "be_braking_torque": not axis.vertical or figures["M_B"] >= 2.5 * axis.M_L(DOWN),
            "stop_speed": worst["stop_speed"] <= 1800,
            "braking_work": work_is_permitted(axis, reference.be_stop, figures, table),
        }
        stops = reference.emergency_stops(W_insp, worst["braking_work"], 1, 1000)
        compare(check(axis, choose, J_M), axis, reference.be_stop, figures, verdicts, permitted_emergency_stops=stops)


def mains_stop(axis, direction, **figures):
    """Of a DRN80M4 on 50 Hz."""
    return reference.be_stop(reference.on_mains(axis, direction, n_sync=1500, n_N=1440, M_N=4.95), direction, **figures)


# On an inverter a working brake must pass the holding procedure too (5.4.1).
@pytest.mark.parametrize(
    ("operation", "stop", "factor"), [("inverter", reference.be_stop, 2.5), ("mains", mains_stop, 2)]
)
def test_be_working(operation, stop, factor):
    rng = random.Random("working")
    choose = brakemotor("DRN80M4", "BE1", 7, control="BGE", duty="working", operation=operation)
    J_M = 26.2e-4
    figures = {"J_M": J_M, "M_B": 7, "t_2": 0.012}
    for _ in range(AXES):
        axis, cycle_time = random_axis(rng, 4, J_M, 1800), rng.uniform(5, 200)
        if operation == "mains":
            axis = replace(axis, n_a=rng.uniform(1380, 1520) / axis.i)
        works = [stop(axis, direction, **figures)["braking_work"] for direction in axis.directions]
        Z = reference.cycle_frequency(
            reference.starting_frequency(8200, 0.7, J_M=J_M, J_X=axis.J_L + axis.J_G, M_L=axis.M_L(d), M_H=2.7 * 4.95)
            for d in axis.directions
        )
        verdicts = {
            "be_braking_torque": not axis.vertical or axis.M_L(DOWN) <= 7 / factor,
            "working_work": max(works) <= 500,
            "starts_per_hour": 3600 / cycle_time <= Z,
        }
        result = check(axis, choose, J_M, cycle_time=cycle_time, permitted_work=500, K_P=0.7)
        life = reference.service_life(120e6, works, cycle_time)
        compare(result, axis, stop, figures, verdicts, permitted_cycles_per_hour=Z, service_life=life)


@pytest.mark.parametrize(("brake", "C_f", "halves", "t_B"), [("DC", 32, 1, 0.06), ("FP", 64, 2, 0.06)])
def test_neri(brake, C_f, halves, t_B):
    rng = random.Random(brake)
    figures = {"J_M": 0.008, "C_f": C_f, "t_B": t_B}
    for _ in range(AXES):
        axis = random_axis(rng, 25, 0.008, 3000)
        verdicts = {"neri_holding_torque": not axis.vertical or 0.8 * C_f / halves >= 2.5 * axis.M_L(DOWN)}
        compare(check(axis, brakemotor("NERI100", brake, C_f), 0.008), axis, reference.neri_stop, figures, verdicts)


@pytest.mark.parametrize(
    ("machine", "figures"),
    [
        ("hoist", {"mass": 300, "drum_diameter": 0.25, "speed": 0.7, "reeving": 2, "drum_inertia": 0.3}),
        ("travel_drive", {"mass": 900, "wheel_diameter": 0.3, "speed": 2, "friction": 0.03}),
        ("travel_drive", {"mass": 90, "wheel_diameter": 0.3, "speed": 2, "incline": 7, "friction": 0.1}),
        ("conveyor", {"mass": 80, "drum_diameter": 0.2, "speed": 1, "belt_mass": 30, "incline": 12, "friction": 0.2}),
        ("spindle", {"mass": 200, "pitch": 0.02, "speed": 0.1, "incline": 45, "friction": 0.1, "outside_force": 300}),
        (
            "rotary_table",
            {"table_mass": 60, "table_diameter": 0.8, "table_speed": 20, "mass": 15, "friction_torque": 4},
        ),
    ],
)
def test_machines(machine, figures):
    torque, inertia, speed = getattr(reference, machine)(**figures)
    gear = {"type": "K", "ratio": 10, "efficiency": 1, "inertia": 0}
    request = {"application": {"machine": machine, **figures}, "gear": gear, "choose": BP3, "motor_inertia": 0.002}
    values = configurator.check(request)["values"]
    found = values["motor_load_torque"], values["total_inertia"], values["motor_speed"]
    assert found == pytest.approx((torque / 10, inertia / 100 + 0.002, speed * 10), rel=1e-4)
