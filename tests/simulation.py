"""A drive followed through time, in small steps. It shares no formula with the rules or with the manuals.

Units are Nm, kgm2, rad, rad/s, s and J. Positive is the direction of travel.
"""

from dataclasses import dataclass
from math import inf, pi, sqrt

RPM = pi / 30
STEPS, STOP_STEPS = 2000, 200


@dataclass(frozen=True)
class Load:
    """A machine as its output shaft sees it."""

    speed: float
    J_mass: float
    J_shaft: float = 0
    gravity: float = 0
    friction: float = 0
    eta_L: float = 1


@dataclass(frozen=True)
class Drive:
    J_M: float
    i: float = 1
    eta_G: float = 1
    J_G: float = 0


@dataclass(frozen=True)
class Move:
    """Out and back. It ends after `angle` or after `time`."""

    load: Load
    acceleration: float
    deceleration: float
    angle: float = inf
    time: float = inf
    pause: float = 0
    motor_holds: bool = True


def through(torque, efficiency):
    """The torque before a stage, whose losses fall on the side that drives."""
    return torque / efficiency if torque > 0 else torque * efficiency


def torques(load, drive, direction, alpha):
    """At the output shaft and at the motor, while the output shaft gains `alpha`. Upward is 1, downward -1."""
    output = through(direction * load.gravity + load.friction + load.J_mass * alpha, load.eta_L) + load.J_shaft * alpha
    motor = through(output / drive.i, drive.eta_G) + (drive.J_M + drive.J_G) * alpha * drive.i
    return output, motor


def travel(move):
    """The steps of one move, as (duration, mean speed, acceleration)."""
    up, down, top = move.acceleration, move.deceleration, move.load.speed
    gain = min(top, sqrt(move.angle * min(up, down)), move.time * min(up, down)) / STEPS
    speed = angle = time = 0

    def time_to_spare():
        angle_left = move.angle - angle - speed**2 / (2 * down)
        return min(move.time - time - speed / down, angle_left / speed if speed else inf)

    while speed < top and time_to_spare() > 0:
        step = min(gain, top - speed)
        yield step / up, speed + step / 2, up
        speed, angle, time = speed + step, angle + (speed + step / 2) * step / up, time + step / up
    if time_to_spare() > 0:
        yield time_to_spare(), speed, 0
    while speed > 0:
        step = min(gain, speed)
        yield step / down, speed - step / 2, -down
        speed -= step


def cycle(moves, drive):
    """What an instrument on the drive would show after one cycle."""
    samples = []
    for move in moves:
        steps = list(travel(move))
        for direction in (1, -1):
            at = {alpha: torques(move.load, drive, direction, alpha) for alpha in {step[2] for step in steps}}
            samples += [(dt, speed, *at[alpha]) for dt, speed, alpha in steps]
            held = move.load.gravity if move.motor_holds else 0
            samples += [(move.pause, 0, held, held / drive.i)] if move.pause else []
    time = sum(dt for dt, *_ in samples)
    return {
        "motor_peak_torque": max(abs(motor) for *_, motor in samples),
        "motor_rms_torque": sqrt(sum(dt * motor**2 for dt, *_, motor in samples) / time),
        "mean_speed": sum(dt * speed for dt, speed, *_ in samples) / time * drive.i / RPM,
        "output_peak_torque": max(abs(output) for *_, output, _ in samples),
        "inertia_ratio": max((m.load.J_mass + m.load.J_shaft) / drive.i**2 + drive.J_G for m in moves) / drive.J_M,
    }


def acceleration(load, drive, direction, motor_torque):
    """What the output shaft gains under this torque at the motor, found by halving."""
    low, high = -1e8, 1e8
    for _ in range(70):
        middle = (low + high) / 2
        low, high = (middle, high) if torques(load, drive, direction, middle)[1] < motor_torque else (low, middle)
    return low


def stop(load, drive, direction, *, signal_time, application_time, torque, coasts_at_once=False):
    """The angle of a stop, and the time and work of the slipping brake; None if the load never stands.

    The motor keeps the speed until the signal arrives, unless it `coasts_at_once`. The brake then takes its
    application time, and acts with its whole torque from there on.
    """
    free, braked = acceleration(load, drive, direction, 0), acceleration(load, drive, direction, -torque)
    if braked >= 0:
        return None
    speed, angle = load.speed, 0

    def run(alpha, duration):
        nonlocal speed, angle
        dt, time = duration / STOP_STEPS, 0
        for _ in range(STOP_STEPS):
            step = min(dt, speed / -alpha) if alpha < 0 else dt
            angle += (speed + alpha * step / 2) * step
            speed, time = max(0, speed + alpha * step), time + step
        return time

    run(free if coasts_at_once else 0, signal_time)
    run(free, application_time)
    before = angle
    time = run(braked, 2 * speed / -braked)
    work = torque * (angle - before) * drive.i
    return {"angle": angle, "time": time, "work": work}
