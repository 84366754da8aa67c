"""Gearmotors that the solver puts together, and the user's own factors."""

import csv
import os
import random
import runpy
from pathlib import Path

import pytest

import configurator
from tests import reference
from tests.drives import ACCEPTED, changed, every_method, jobs, statuses
from tests.reference import DOWN, Axis

ROOT = Path(__file__).parents[2]
DATA = Path(os.environ.get("MOTOR_DATA", ROOT.parent / "shared" / "data"))
needs_data = pytest.mark.skipif(not DATA.is_dir(), reason="set MOTOR_DATA to the folder with gear_adapter_fit.csv")
CONVEYOR = {"machine": "conveyor", "mass": 300, "drum_diameter": 0.2, "speed": 0.5, "friction": 0.2, "efficiency": 0.9}
TORQUE_CHECKS = ("holding_torque", "stopping_torque", "be_braking_torque", "neri_holding_torque")


def rows(name):
    with (DATA / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def frame_of(motor):
    size = "".join(filter(str.isdigit, motor[:-1]))
    return size if size != "132" else "132S/M" if motor.startswith("DRN132S") else "132ML"


def offered(request, show="motor,gear_unit,ratio"):
    return configurator.find(request, show=show)["configurations"]


def test_the_tables_of_extremes_are_what_their_script_writes():
    tables = runpy.run_path(str(ROOT / "scripts" / "gear_limits.py"))["tables"]()
    assert set(tables) == {"sizes.csv", "lines.csv"}
    assert tables == {name: (ROOT / "catalog" / "gear" / name).read_text("utf-8") for name in tables}


@needs_data
@pytest.mark.parametrize("gear", ["auto", {"type": "K", "ratio": "20..40"}], ids=["auto", "range"])
@pytest.mark.parametrize("operation", ["mains", "inverter"])
def test_an_ac_motor_gets_only_gear_units_of_the_adapter_table(gear, operation):
    pairs = {(row["size"], float(row["i"]), row["iec_frame"]) for row in rows("gear_adapter_fit.csv")}
    found = offered(
        {"application": CONVEYOR, "gear": gear, "choose": {"series": "DRN", "poles": 4, "operation": operation}}
    )
    picked = {(row["gear_unit"], row["ratio"], frame_of(row["motor"])) for row in found}
    assert len(picked) > 20
    assert picked - pairs == set()


@needs_data
def test_a_servomotor_gets_only_ratios_with_a_frame_of_its_torque():
    torques = {}
    for row in rows("ac_motors.csv"):
        if row["type"].startswith("DRN") and row["poles"] == "4":
            torques[frame_of(row["type"])] = max(torques.get(frame_of(row["type"]), 0), float(row["M_N_Nm"]))
    strong = {
        (row["size"], float(row["i"])) for row in rows("gear_adapter_fit.csv") if torques[row["iec_frame"]] >= 18.7
    }
    found = offered({"application": CONVEYOR, "gear": "auto", "choose": {"motor": "CMP80M"}})
    assert len(found) > 20
    assert {(row["gear_unit"], row["ratio"]) for row in found} - strong == set()


def test_the_solver_takes_an_old_series_only_if_it_is_chosen():
    request = {"application": CONVEYOR, "gear": {"type": "K"}}
    assert {"DRN", "CMP"} <= (series := {row["series"] for row in offered(request, "series")})
    assert series.isdisjoint({"DRS", "DRE", "CFM"})
    assert offered(request | {"choose": {"series": "CFM"}}, "series")


def test_the_solver_puts_a_small_servomotor_on_a_large_gear_unit_only_if_that_is_named():
    request = {"application": CONVEYOR | {"mass": 20}, "gear": {"type": "K"}, "choose": {"motor": "CMP50S"}}
    units = {row["gear_unit"] for row in offered(request, "gear_unit")}
    assert "K37" in units
    assert "K107" not in units
    assert offered(request | {"gear": {"type": "K107"}}, "gear_unit")


def mains_job(rng, machine):
    """An ordinary machine that needs 0.12 to 25 kW, and its output speed."""
    power, speed = 10 ** rng.uniform(2, 4.3), rng.uniform(0.3, 1)
    diameter = speed * 60 / 3.14159265 / (n := rng.uniform(25, 110))
    figures = {
        "hoist": {"mass": power / speed / 9.81, "drum_diameter": diameter, "speed": speed},
        "conveyor": {"mass": power / speed / 9.81 / 0.3, "friction": 0.3, "drum_diameter": diameter, "speed": speed},
        "travel_drive": {
            "mass": power / speed / 9.81 / 0.15,
            "friction": 0.02,
            "wheel_diameter": diameter,
            "speed": speed,
        },
        "rotary_table": {
            "table_mass": power / 5,
            "table_diameter": 1.2,
            "table_speed": n,
            "friction_torque": power / n,
        },
    }
    return {"machine": machine, **figures[machine]}, n


@pytest.mark.parametrize("machine", ["hoist", "conveyor", "travel_drive", "rotary_table"])
def test_a_mains_gearmotor_needs_no_further_figure(machine):
    for seed in range(int(os.environ.get("DRIVE_SEEDS", 1))):
        application, n = mains_job(random.Random(f"{machine} {seed}"), machine)
        request = {"application": application, "gear": {"type": "K"}, "choose": {"operation": "mains"}}
        [winner] = configurator.best(request, top=1)["configurations"]
        assert winner["status"] == "provisional", request
        keys = ("motor", "brake", "braking_torque", "gear_unit", "ratio", "voltage", "control")
        choices = {f"choose.{key}": winner[key] for key in keys}
        values = configurator.check(changed(request, choices))["values"]
        assert abs(values["output_speed"] / n - 1) <= 0.05, request
        # The result holds up to the starts that it names, and not beyond.
        for more, accepted in ((0, True), (2, False)):
            starts = {"application.starts_per_hour": values["covered_starts_per_hour"] + more}
            assert (configurator.check(changed(request, choices | starts))["status"] in ACCEPTED) == accepted, request
        assert configurator.validate([winner["order"]], request=request)["lines"][0]["status"] == "provisional", request


def test_the_bounds_of_a_working_brake_decide_the_starts():
    """DRN80M4 with BE1 has the Z_0 of the example in 5.3.4, and 6.4.1 gives its emergency work."""
    work, seen = {1400: 10900, 1500: 10400, 1600: 9940}, set()
    choose = {
        "motor": "DRN80M4",
        "brake": "BE1",
        "braking_torque": 10,
        "control": "BGE",
        "cutoff": "ac_dc",
        "operation": "mains",
    }
    rng = random.Random("bounds")
    for _ in range(12):
        axis = Axis(rng.random() < 0.5, rng.uniform(0.5, 4.5), 10 ** rng.uniform(-2.7, -1.3), 1440, 1)
        running = {d: reference.on_mains(axis, d, n_sync=1500, n_N=1440, M_N=4.95) for d in axis.directions}
        stops = [reference.be_stop(running[d], d, J_M=26.2e-4, M_B=10, t_2=0.012) for d in axis.directions]
        ceiling = reference.starting_frequency(8200, 1, J_M=26.2e-4, J_X=axis.J_L, M_L=axis.M_La, M_H=2.7 * 4.95)
        Z, safe = ceiling * rng.uniform(0.1, 1.3), ceiling * (1 - (axis.M_La / 4.95) ** 2)
        bounds = [reference.working_work_bound(reference.permitted_work(work, s["stop_speed"]), Z) for s in stops]
        expected = {
            "starts_per_hour": "provisional" if safe >= Z else "unverified" if ceiling >= Z else "invalid",
            "working_work": "provisional"
            if all(s["braking_work"] <= W for s, W in zip(stops, bounds, strict=True))
            else "unverified",
        }
        application = {"axis": "vertical" if axis.vertical else "horizontal", "load_torque": axis.M_La}
        application |= {"load_inertia": axis.J_La, "output_speed": 1440, "starts_per_hour": Z}
        verdicts = statuses(configurator.check({"application": application, "choose": choose}))
        assert {rule: verdicts[rule] for rule in expected} == expected, application
        seen |= set(expected.items())
    assert len(seen) == 5


def torque_checks(method, job):
    """Each check of the torque, as the share of the nameplate torque that counts and the factor on the load."""
    brake = job.request["choose"]["brake"][:2]
    M_4, M_1, f_Ad = {"BK": (1, 3.9 / 7.1, 1.4), "BP": (0.6, 0.4, 1.2), "BY": (0.6, 0.7, 1.4)}.get(brake, (1, 1, 0))
    return {
        "2025": [(M_4, 1.2), (M_1, f_Ad)],
        "2015": [(M_4, 1), (M_1, 1 if brake == "BK" else f_Ad)],
        "be_working": [(1, 2)],
    }.get(method, [(0.8 if "neri" in method else 1, 2.5)])


@every_method
def test_the_required_braking_torque_and_the_safety_factor(method):
    for job in jobs("factor", method, 2, kind="hoist", load=(0.1, 0.5)):
        request, own = changed(job.request, {"application.counterweight": None}), job.rng.uniform(1, 3.5)
        torque = request["application"]["mass"] * 9.81 * job.travel_per_radian
        axis = Axis(True, torque, 0, 1, 1, eta_L=job.load.eta_L, i=job.drive.i, eta_G=job.drive.eta_G)
        M_L = axis.M_L(reference.UP if method == "2015" else DOWN)
        for factor in (None, own):
            needed = max(max(f, factor or 0) / share for share, f in torque_checks(method, job)) * M_L
            result = configurator.check(changed(request, {"application.safety_factor": factor}))
            assert result["values"]["required_braking_torque"] == pytest.approx(needed, rel=1e-4), (factor, request)
            fails = any(
                status == "invalid" for rule, status in statuses(result).items() if rule.startswith(TORQUE_CHECKS)
            )
            assert fails == (needed > request["choose"]["braking_torque"]), (factor, request)
