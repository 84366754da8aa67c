"""The manuals' procedures as plain scalar arithmetic, written from their text and sharing nothing with the product.

Every catalog figure is passed in. Units are Nm, kgm2, rpm, m, s and J. A figure that does not exist is None.
"""

from dataclasses import dataclass, replace
from math import cos, pi, radians, sin

G = 9.81
UP, DOWN = 1, -1  # The sign of the load torque beside the braking torque; horizontal travel counts as up.


@dataclass(frozen=True)
class Axis:
    vertical: bool
    M_La: float
    J_La: float
    n_a: float
    v: float
    eta_L: float = 1
    t_signal: float = 0
    i: float = 1
    eta_G: float = 1
    J_G: float = 0
    worm: bool = False  # An S or W gear unit.
    J_shaft: float = 0  # What turns with the output shaft, beside J_La. The machine's efficiency does not scale it.

    @property
    def directions(self):
        return (UP, DOWN) if self.vertical else (UP,)

    @property
    def n_m(self):
        return self.n_a * self.i

    @property
    def J_L(self):
        return (self.J_La + self.J_shaft) / self.i**2

    @property
    def J_L_eta(self):
        """J_L × η_L."""
        return (self.J_La * self.eta_L + self.J_shaft) / self.i**2

    @property
    def eta_back(self):
        """Servo 1.11, BE 1.14."""
        return 2 - 1 / self.eta_G

    def M_L(self, direction):
        eta = self.eta_L * self.eta_G
        return self.M_La / (self.i * eta) if direction == UP else self.M_La * eta / self.i


def on_mains(axis, direction, *, n_sync, n_N, M_N):
    """The axis at the speed that the motor's slip gives under this load."""
    n = n_sync - (n_sync - n_N) * direction * axis.M_L(direction) / M_N
    return replace(axis, n_a=n / axis.i, v=axis.v * n / axis.n_m)


def stop_speed(axis, direction, J, delay):
    return max(0, axis.n_m - direction * 9.55 * axis.M_L(direction) * delay / J)


def work(J, n, M_B, M_signed, constant=182.5):
    return M_B / (M_B + M_signed) * J * n**2 / constant if M_B + M_signed > 0 else None


def braking_time(J, n, torque):
    return J * n / (9.55 * torque) if torque > 0 else None


def deceleration(axis, J, torque):
    """v ÷ t_Bmin, from which the speed cancels. The brake counts even if the load stands before it applies."""
    return axis.v / axis.n_m * 9.55 * torque / J if torque > 0 else None


def distances(axis, direction, J, n, t_2, t_B, by_manual):
    """The manual's distance, and the larger of it and the area under the load's speed."""
    if t_B is None:
        return {"manual_stopping_distance": None, "stopping_distance": None}
    coasting = t_2 if n else braking_time(J, axis.n_m, direction * axis.M_L(direction))
    v_stop = axis.v * n / axis.n_m
    covered = axis.v * axis.t_signal + (axis.v + v_stop) / 2 * coasting + v_stop * t_B / 2
    return {"manual_stopping_distance": by_manual(v_stop), "stopping_distance": max(by_manual(v_stop), covered)}


def output_torque(axis, direction, M_B, J_load, J_drive, eta_G):
    """Servo 1.10, BE 1.13. J_load has the machine's efficiency in it."""
    if eta_G <= 0:
        return None
    ratio = J_load * eta_G / J_drive
    inner = (M_B + direction * axis.M_L(direction)) * ratio / (ratio + 1)
    return axis.i / eta_G * inner - direction * axis.M_La * axis.eta_L


def worst(stops):
    """Each figure's largest value over some stops, or None if one of them lacks it."""
    return {key: None if any(s[key] is None for s in stops) else max(s[key] for s in stops) for key in stops[0]}


def servo_stop(axis, direction, *, J_M, M_1, t_2, f_out, f_Mmax, f_Mmin=1):
    """Formulas 1.2 to 1.19 of the 2025 servo manual."""

    def inertia(eta_G):
        return J_M + axis.J_G * eta_G + axis.J_L_eta * eta_G

    J, M_L = inertia(axis.eta_G), axis.M_L(direction)
    n = stop_speed(axis, direction, J, t_2)
    t_max = braking_time(J, n, M_1 * f_Mmin + direction * M_L)
    if axis.eta_G >= 0.9:
        a_max = deceleration(axis, J, M_1 * f_Mmax + M_L)
    elif axis.eta_back > 0:
        a_max = deceleration(axis, inertia(axis.eta_back), M_1 * f_Mmax + M_L * axis.eta_G / axis.eta_back)
    else:
        a_max = None
    eta = axis.eta_back if axis.worm else axis.eta_G
    return {
        "stop_speed": n,
        "braking_work": work(J, n, M_1, direction * M_L),
        "output_torque": output_torque(axis, direction, M_1 * f_out, axis.J_L_eta, axis.J_G * eta + J_M, eta),
        "braking_time": t_max,
        **distances(axis, direction, J, n, t_2, t_max, lambda v: axis.v * axis.t_signal + v * (t_2 + t_max / 2)),
        "deceleration": a_max,
    }


def cmp_2015_stop(axis, direction, *, J_M, M_1, t_2, M_gear, f_travel=1):
    """Sections 8.6, 9.6 and 10.6 of the 2015 catalog. M_gear is M_1max for BK and M_2 for BP and BY."""
    J, M_L = J_M + (axis.J_L + axis.J_G) * axis.eta_G, axis.M_L(direction)
    n = stop_speed(axis, direction, J, axis.t_signal + t_2)
    t_B = braking_time(J, n, M_1 * f_travel + direction * M_L)
    return {
        "stop_speed": n,
        "braking_work": work(J, n, M_1, direction * M_L, 182.4),
        "output_torque": M_gear * axis.i * axis.eta_G,
        "braking_time": t_B,
        "stopping_distance": None if t_B is None else axis.v * (t_2 + axis.t_signal + t_B / 2),
    }


def be_stop(axis, direction, *, J_M, M_B, t_2, f_Mmin=0.9, f_Mmax=1.5):
    """What BE formulas 1.2 to 1.23, 2.2 to 2.17 and 3.2 to 3.17 share."""
    J_X, M_L = axis.J_L_eta + axis.J_G * axis.eta_L, direction * axis.M_L(direction)
    J = J_M + J_X * axis.eta_G
    n = stop_speed(axis, direction, J, t_2)
    t_max = braking_time(J, n, f_Mmin * M_B + M_L)
    return {
        "stop_speed": n,
        "braking_work": work(J, n, M_B, M_L),
        "output_torque": output_torque(axis, direction, M_B, J_X, J_M, axis.eta_back if axis.worm else axis.eta_G),
        "braking_time": t_max,
        **distances(axis, direction, J, n, t_2, t_max, lambda v: v * (axis.t_signal + t_2 + t_max / 2)),
        "deceleration": deceleration(axis, J, f_Mmax * M_B + M_L),
    }


def neri_stop(axis, direction, *, J_M, C_f, t_B):
    """Neri's t_f at 80 % of the torque and the deceleration at 120 %. J_tot has no efficiencies in it."""
    J, C_r = J_M + axis.J_G + axis.J_L, direction * axis.M_L(direction)
    n = stop_speed(axis, DOWN, J, t_B) if direction == DOWN else axis.n_m
    slipping = braking_time(J, n, 0.8 * C_f + C_r)
    return {
        "braking_time": None if slipping is None else slipping + t_B,
        "deceleration": deceleration(axis, J, 1.2 * C_f + C_r),
    }


def both_ways(stop, axis, **figures):
    return worst([stop(axis, direction, **figures) for direction in axis.directions])


def permitted_work(table, n):
    """The entry of {speed: work} at the next speed at or above n."""
    return next((table[speed] for speed in sorted(table) if speed >= n), None)


def working_work_bound(W_per_n, Z):
    """What stands in for the lost charts of BE 6.5."""
    return W_per_n * min(1, 10 / Z)


def emergency_stops(W_insp, W_1, f_v, cap):
    """Servo 1.9, BE 2.7."""
    return min(cap, W_insp / (W_1 * f_v)) if W_1 else cap


def gear_emergency_torque(f, M_amax, i, M_n):
    """Servo 6.1.8, BE 5.2.2."""
    service_factor = M_amax / (i * M_n)
    return f * M_amax if service_factor <= 2.5 * 1.7 / f else 1.7 * i * 2.5 * M_n


def overhung_load(M_out, d_0, f_Z):
    return 2 * M_out / d_0 * f_Z


def starting_frequency(Z_0, K_P, *, J_M, J_X, M_L, M_H, J_Z=0):
    """BE 1.5 and 5.3.4, with the estimates that stand in for the lost K_J and K_M charts."""
    return Z_0 * (0.8 if J_Z else 1) * 0.9 * J_M / (J_M + J_X + J_Z) * (1 - M_L / M_H) * K_P


def cycle_frequency(frequencies):
    """BE 1.6."""
    return 1 / sum(1 / Z for Z in frequencies)


def service_life(W_insp, works, cycle_time):
    """BE 1.10 to 1.12, in hours."""
    return W_insp / sum(works) * cycle_time / 3600


# The machines give (load torque, load inertia, speed) at the output shaft.


def linear(mass, force, travel_per_radian, speed, rotating=0):
    return force * travel_per_radian, mass * travel_per_radian**2 + rotating, speed / travel_per_radian * 30 / pi


def hoist(mass, drum_diameter, speed, counterweight=0, reeving=1, drum_inertia=0):
    force = abs(mass - counterweight) * G
    return linear(mass + counterweight, force, drum_diameter / 2 / reeving, speed, drum_inertia)


def slope_force(mass, incline, friction):
    """The force against upward travel; the incline is in degrees."""
    return mass * G * (sin(radians(incline)) + friction * cos(radians(incline)))


def travel_drive(mass, wheel_diameter, speed, incline=0, friction=0, outside_force=0):
    return linear(mass, slope_force(mass, incline, friction) + outside_force, wheel_diameter / 2, speed)


def conveyor(mass, drum_diameter, speed, belt_mass=0, incline=0, friction=0, drum_inertia=0):
    """The two runs of the belt balance each other's weight, but both rub."""
    force = slope_force(mass, incline, friction) + belt_mass * G * friction * cos(radians(incline))
    return linear(mass + belt_mass, force, drum_diameter / 2, speed, drum_inertia)


def spindle(mass, pitch, speed, incline, friction=0, outside_force=0, spindle_inertia=0):
    return linear(mass, slope_force(mass, incline, friction) + outside_force, pitch / (2 * pi), speed, spindle_inertia)


def rotary_table(table_mass, table_diameter, table_speed, mass=0, load_radius=None, friction_torque=0):
    radius = table_diameter / 2
    load_radius = radius if load_radius is None else load_radius
    return friction_torque, table_mass * radius**2 / 2 + mass * load_radius**2, table_speed
