"""The stop that each method reports, against one that is followed through time; and what a drive can carry."""

from dataclasses import replace

import pytest

import configurator
from tests.drives import ACCEPTED, changed, every_method, jobs, statuses
from tests.simulation import RPM, stop, torques

ROUNDING = 0.998  # The manuals' 9.55 and 182.5.


def running(job, load, direction):
    """The load at its real speed. On the mains a 4-pole motor slips in proportion to its torque."""
    if not job.mains or job.motor.name.startswith("NERI"):
        return load
    share = torques(job.load, job.drive, direction, 0)[1] / job.motor.M_n
    return replace(load, speed=(1500 - (1500 - job.motor.n) * min(share, 3)) * RPM / job.drive.i)


def simulate(job, method, load, drive):
    """The longest of the stops in each direction, or None if the load never stands."""
    motor, figures = job.motor, {"stopping_distance": 0, "braking_time": 0, "braking_work": 0}
    times = {"signal_time": job.request["application"]["signal_time"], "application_time": motor.t_2}
    for direction in (1, -1) if load.gravity else (1,):
        timed, worked = (
            stop(running(job, load, direction), drive, direction, **times, torque=M, coasts_at_once=method == "2015")
            for M in (motor.M_time, motor.M_work)
        )
        if timed is None:
            return None
        found = timed["angle"] * job.travel_per_radian, timed["time"], worked["work"]
        figures = {key: max(value, new) for (key, value), new in zip(figures.items(), found, strict=True)}
    return figures


def least_figures(job, method):
    """The simulated stop, less the simplifications of the manuals that docs/readings.md states."""
    load, drive = job.load, job.drive
    eta = load.eta_L * drive.eta_G
    if not load.gravity:
        # The manuals credit friction ÷ η, where it reaches the brake × η, and they count the gear unit's inertia × η.
        return simulate(
            job, method, replace(load, friction=load.friction / eta**2), replace(drive, J_G=drive.J_G * eta)
        )
    figures = simulate(job, method, load, drive)
    share = 1 - drive.J_G * (1 - eta) / (drive.J_M + drive.J_G)
    # Neri and 2015 leave efficiencies out of the inertia, so a descending load gains too little speed.
    slow = {"neri": eta, "neri_mains": eta, "2015": load.eta_L}.get(method, 1)
    return figures and {key: value * share * (1 if key == "braking_time" else slow) for key, value in figures.items()}


@every_method
def test_no_stop_is_shorter_than_the_simulated_one(method):
    for job in jobs("stop", method, 5, load=(0.02, 1.1), speed=(0.03, 1.3)):
        result, least = configurator.check(job.request), least_figures(job, method)
        if least is None:
            assert result["status"] == "invalid", job.request
            continue
        if method == "2015" and any(r["rule"] == "distance_of_2015" for r in result["remarks"]):
            del least["stopping_distance"]
        elif method == "2015":
            least["stopping_distance"] /= 1.01  # The warning starts at 1 %.
        for key, value in least.items():
            reported = result["values"][key]
            assert result["status"] == "invalid" if reported is None else reported >= ROUNDING * value, (
                key,
                value,
                job.request,
            )


@every_method
def test_an_accepted_drive_carries_its_load(method):
    for job in jobs("carry", method, 4, load=(0.2, 1), speed=(0.5, 2)):
        output, torque = torques(job.load, job.drive, 1, 0)
        request = job.request
        if "gear" in request:
            request = changed(
                request, {"gear.max_torque": output * job.rng.uniform(0.7, 1.3), "gear.emergency_torque": 3000}
            )
        verdicts = statuses(configurator.check(request))
        n = job.load.speed * job.drive.i / RPM
        weakening = 1 if job.mains or method in ("2025", "2015") else min(1, job.motor.n / n)
        # A Neri frame has no poles, and one with a given torque may have two.
        limit = job.motor.M_n * (1 if method == "neri" else weakening)
        assert torque <= 1.001 * limit or verdicts["motor_load"] not in ACCEPTED, request
        assert torque > 0.9 * job.motor.M_n * weakening or verdicts["motor_load"] in ACCEPTED, request
        if "gear" in request:
            assert (verdicts["gear_static_load"] in ACCEPTED) == (output <= request["gear"]["max_torque"]), request


def test_a_mains_motor_runs_at_its_own_speed_whatever_is_wished():
    for job in jobs("speed", "be_working", 6, kind="shaft"):
        request = changed(job.request, {"application.resistance_torque": None, "application.mains_frequency": 50})
        job.load = replace(job.load, friction=0 if job.load.gravity else request["application"]["load_torque"])
        wished = request["application"]["output_speed"] * job.rng.uniform(0.5, 1.2)
        result = configurator.check(changed(request, {"application.output_speed": wished}))
        fastest = running(job, job.load, -1 if job.load.gravity else 1).speed * job.drive.i / RPM
        assert result["values"]["motor_speed"] == pytest.approx(fastest, rel=1e-4), request
        assert result["values"]["output_speed"] == pytest.approx(job.motor.n / job.drive.i), request
        if abs(job.motor.n / job.drive.i / wished - 1) > 0.05:
            assert "mains_speed_differs" in {remark["rule"] for remark in result["remarks"]}, request
