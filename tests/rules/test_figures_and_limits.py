"""A figure that cannot be true earns no verdict, and no accepted result passes a limit of the manuals."""

import pytest

import configurator
from tests.drives import ACCEPTED, changed, every_method, get, jobs, statuses
from tests.simulation import RPM


def status(request):
    try:
        return configurator.check(request)["status"]
    except configurator.InputError as error:
        assert error.field, error
        return "refused"


def slips(job, values):
    """Pairs of true figures that the drive fails, and the same as they are mistyped."""
    rng, keys = job.rng, job.request["application"]
    if (distance := values["stopping_distance"]) and distance > 0.05:
        mm = round(900 * distance)
        yield {"application.max_stopping_distance": f"{mm} mm"}, {"application.max_stopping_distance": mm}
    if (time := values["braking_time"]) and time > 0.07:
        ms = round(900 * time)
        yield {"application.max_braking_time": f"{ms} ms"}, {"application.max_braking_time": ms}
    thousands = rng.randint(3001, 9999)
    grouped = [f"{thousands // 1000}{mark}{thousands % 1000:03}" for mark in ".,"]
    if "permitted_work" not in keys and job.request["edition"] == 2025:
        yield {"application.emergency_stops": thousands}, {"application.emergency_stops": rng.choice(grouped)}
    if keys.get("machine") == "hoist" and keys["drum_diameter"] > 0.1 and keys["mass"] < 500:
        yield {"application.mass": thousands}, {"application.mass": rng.choice(grouped) + " kg"}
    if values.get("deceleration"):
        limit = {"application.max_deceleration": f"{0.9 * values['deceleration']:.6f} m/s2"}
        yield limit, limit | {"motor_inertia": job.motor.J_M * 1e4}
        if "gear" in job.request:
            yield limit, limit | {"gear.inertia": job.motor.J_M * 1e3}


@every_method
def test_a_slip_of_unit_or_separator_is_not_accepted(method):
    for job in jobs("slips", method, 1, load=(0.1, 0.3)):
        for true, mistyped in slips(job, configurator.check(job.request)["values"]):
            assert status(changed(job.request, true)) not in ACCEPTED, (true, job.request)
            assert status(changed(job.request, mistyped)) not in ACCEPTED, (mistyped, job.request)


@every_method
def test_a_rating_that_the_catalog_rules_out_is_not_believed(method):
    for job in jobs("ratings", method, 1, kind="shaft", load=(0.1, 0.3)):
        rng, motor, drive = job.rng, job.motor, job.drive
        eta = job.load.eta_L * drive.eta_G
        overloaded = {"application.load_torque": 4 * motor.M_n * drive.i * eta, "application.axis": "horizontal"}
        result = configurator.check(
            changed(job.request, overloaded | {"motor_torque": motor.M_n * rng.uniform(10, 100)})
        )
        assert result["status"] not in ACCEPTED, job.request
        assert any("motor_torque" in note and "expect" in note for note in result["notes"]), job.request
        # No K37 takes more than 200 Nm, or 340 Nm in an emergency.
        gear = {"type": "K37", "ratio": 100, "efficiency": 0.96, "inertia": 0}
        gear[rng.choice(["max_torque", "emergency_torque"])] = rng.uniform(1000, 90000)
        gear.setdefault("emergency_torque", 340)
        heavy = {"application.load_torque": 350, "application.output_speed": motor.n / 100}
        result = configurator.check(changed(job.request, heavy | {"gear": gear}))
        assert statuses(result)["given_gear_torque"] != "valid", job.request
        assert result["status"] not in ACCEPTED, job.request


@every_method
def test_figures_with_three_decimals_and_their_units_still_open(method):
    for job in jobs("sound", method, 1, kind="shaft"):
        typed = {"application.load_inertia": "0.275 kgm2", "application.load_speed": "1.125 m/s"}
        typed |= {"gear.ratio": "11.375"} if "gear" in job.request else {}
        numbers = {key: float(text.split()[0]) * (1 + 1e-9) for key, text in typed.items()}
        as_typed, as_numbers = (configurator.check(changed(job.request, figures)) for figures in (typed, numbers))
        assert as_typed["status"] == as_numbers["status"], job.request
        assert as_typed["values"] == pytest.approx(as_numbers["values"]), job.request


def test_a_small_spindle_may_weigh_1275_grams():
    spindle = {"machine": "spindle", "mass": "1.275 kg", "pitch": "5 mm", "incline": 90, "speed": 0.1}
    result = configurator.check(
        {"application": spindle | {"spindle_inertia": "0.1 kgcm2"}, "choose": {"motor": "CMP40M"}}
    )
    assert result["status"] in ACCEPTED
    assert result["values"]["motor_load_torque"] == pytest.approx(1.275 * 9.81 * 0.005 / 6.2832, rel=1e-4)


def limits(method, job):
    """Key: the most that the manuals allow."""
    brake, geared = job.request["choose"]["brake"][:2], "gear" in job.request
    top = {"application.max_output_speed": job.motor.n_max / job.drive.i}
    if method == "2015":
        # Speed classes of 8.1, 9.1 and 10.1, and 9.7.4.
        top = {"application.max_output_speed": (4500 if "80" in job.motor.name else 6000) / job.drive.i}
        return top | ({"application.emergency_stops_per_hour": 10} if brake == "BP" else {})
    if method == "2025":
        # 6.1.5, 6.1.10 and 6.1.11. The limit speed for running is that of the motor's class at most.
        return {
            "application.max_output_speed": (5500 if job.motor.name.startswith("CMP80M") else 6000) / job.drive.i,
            "application.emergency_stops": 1000 if geared else 2000,
            "application.emergency_stops_per_hour": 20 if brake == "BK" else 10,
        } | ({"application.switching_cycles": 4e6 if "BP1" in job.motor.name else 2.5e6} if brake == "BP" else {})
    if brake == "BE" and not job.mains:
        # 5.4.1 and 5.5.1.
        return top | {"application.emergency_stops": 1000, "application.emergency_stops_per_hour": 10}
    return top


@every_method
def test_a_request_past_a_limit_of_the_manuals_is_not_accepted(method):
    accepted = 0
    for job in jobs("limits", method, 2, load=(0.05, 0.25), speed=(0.3, 0.9)):
        accepted += status(job.request) in ACCEPTED
        for key, most in limits(method, job).items():
            past = round(most * job.rng.uniform(1.06, 1.5)) + 1
            assert status(changed(job.request, {key: past})) not in ACCEPTED, (key, past, job.request)
    assert accepted


@every_method
def test_every_accepted_configuration_keeps_the_limits_of_the_manuals(method):
    for job in jobs("accepted", method, 1, load=(0.05, 0.5), speed=(0.5, 2)):
        vertical, free = job.load.gravity > 0, ("brake", "braking_torque", "voltage", "control", "cutoff", "load_range")
        request = changed(job.request, {f"choose.{key}": None for key in free})
        rows = configurator.find(request, show="brake,braking_torque,cutoff,load_range")["configurations"]
        for row in rows:
            assert not vertical or (row["cutoff"] == "ac_dc" and row["load_range"] not in "ABCD"), (row, request)
            assert row["brake"] != "DC-S" and not (vertical and row["brake"] == "POS-DC"), (row, request)
            if method == "be_ex":
                assert row["load_range"] == "R" and (row["brake"] != "BE2" or row["braking_torque"] <= 14), (
                    row,
                    request,
                )
        for row in job.rng.sample(rows, min(2, len(rows))):
            choices = {f"choose.{key}": row[key] for key in ("brake", "braking_torque", "cutoff", "load_range")}
            result = configurator.check(changed(request, choices))
            assert result["status"] in ACCEPTED, (row, request)
            fastest = max(result["values"]["stop_speed"], 0 if job.mains else job.load.speed * job.drive.i / RPM)
            assert fastest <= (6000 if get(request, "choose.motor").startswith("CMP") else job.motor.n_max), (
                row,
                request,
            )
            assert (result["values"].get("permitted_emergency_stops") or 0) <= 2000 or method == "2015", (row, request)
