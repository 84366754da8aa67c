"""The estimates are what scripts/estimate.py gives, and each way in docs/estimates.md replaces one."""

import re
from itertools import combinations, product
from pathlib import Path

import pytest

import configurator
from scripts import estimate, fitting

ROOT = Path(__file__).parents[2]
LIFT = {"axis": "vertical", "load_torque": 2, "load_inertia": 0.01, "output_speed": 1440, "load_speed": 1}


def statuses(result):
    return {check["id"]: check["status"] for check in result["checks"]}


def test_the_catalog_holds_what_the_script_gives():
    written = {path.stem: path.read_text("utf-8") for path in (ROOT / "catalog" / "estimates").iterdir()}
    assert written == estimate.estimates()
    assert all("# basis: estimate\n" in text for text in written.values())


def test_the_page_gives_the_errors_of_the_fits():
    page = (ROOT / "docs" / "estimates.md").read_text("utf-8")
    ranges = [f"{len(ratios)} | {min(ratios):.2f} to {max(ratios):.2f}" for ratios in estimate.errors().values()]
    assert re.findall(r"\d+ \| [\d.]+ to [\d.]+", page) == ranges


def test_the_fit_finds_a_power_law():
    fit = fitting.power_law((x, y, 3 * x**2 / y) for x, y in [(1, 1), (2, 5), (3, 2), (7, 4)])
    assert fit(10, 6) == pytest.approx(50)


@pytest.mark.parametrize(
    "choose",
    [
        {"motor": "CMPZ71M", "brake": "BY2"},
        {"motor": "CMP112M", "brake": "BY14"},
        {"motor": "CM3C71M", "brake": "BZ1", "speed_class": 3000},
        {"motor": "CFM90M", "brake": "BR2", "speed_class": 3000},
        {"motor": "EDRN90L4", "brake": "BE2"},
        {"motor": "DRS90L4", "brake": "BE5"},
    ],
    ids=lambda choose: choose["motor"],
)
def test_an_estimated_motor_is_provisional_until_its_figures_are_given(choose):
    request = {"application": LIFT, "choose": choose}
    assert configurator.check(request)["status"] == "provisional"
    assert configurator.check(request | {"motor_inertia": 0.005, "motor_torque": 9})["status"] == "valid"


@pytest.fixture
def documented(tmp_path):
    """A catalog of the tables that the page shows."""
    page = (ROOT / "docs" / "estimates.md").read_text("utf-8")
    for k, text in enumerate(re.findall(r"```csv\n(.+?)```", page, re.DOTALL)):
        (tmp_path / f"table_{k}.csv").write_text(text, "utf-8")
    return tmp_path


@pytest.mark.parametrize(
    ("rule", "application", "choose"),
    [
        ("working_work", {"starts_per_hour": 200}, {"motor": "DRN80M4", "brake": "BE1", "operation": "mains"}),
        ("be_mount_known", {}, {"motor": "DRN200L4", "brake": "BE30"}),
        ("emergency_stops", {"emergency_stops": 100}, {"motor": "NERI90", "brake": "DC"}),
        ("emergency_stops_per_hour", {"emergency_stops_per_hour": 2}, {"motor": "NERI90", "brake": "DC"}),
    ],
)
def test_a_documented_table_settles_what_is_open(documented, rule, application, choose):
    request = {"application": LIFT | application, "choose": choose, "motor_inertia": 0.003}
    # The work of a working brake has a safe-side bound.
    assert statuses(configurator.check(request))[rule] == ("provisional" if rule == "working_work" else "unverified")
    assert statuses(configurator.check(request, catalog=documented)).get(rule, "valid") == "valid"


def figures(motor, brake):
    values = configurator.check({"choose": {"motor": motor, "brake": brake}})["values"]
    return values["inertia"], values["mass"]


def test_an_estimate_uses_what_is_known_of_the_frame():
    # DRN90S4/BE2 is published at 58.7 kgcm2; BE2 adds 4.5 and BE1 1.5. DRN80MK8/BE05 is published at 18.6.
    assert figures("DRN90S4", "BE1")[0] == figures("EDRN90S4", "BE1")[0] == pytest.approx(55.7e-4)
    assert figures("DRN80MK4", "BE05")[0] == pytest.approx(18.6e-4)
    assert figures("DRN90S4", "BE2") < figures("DRN90M4", "BE2") < figures("DRN90L4", "BE2")


LENGTHS = [{"K", "S", "SR"}, {"MK", "MS", "MSR"}, {"M", "MR"}, {"LS"}, {"LM"}, {"L"}, {"H"}, {"E"}]
UNRATED = [
    f"{series}{frame}{length}{poles}"
    for series in ("DRN", "EDRN", "DRS", "DRE", "DR2S")
    for frame in (56, 63, 71, 80, 90, 100, 112, 132, 160, 180, 200, 225, 250, 280, 315)
    for length, poles in [*product("SMLH", "4"), ("M", 2), ("L", 8)]
]


@pytest.mark.parametrize("motors", [None, [*UNRATED, "DRN80MK2", "DRN100LM4"]], ids=["listed", "unrated"])
def test_a_longer_motor_or_a_larger_brake_has_no_less_inertia_or_mass(motors):
    """One `best` gives the figures of every pair, and `check` is held against it for the pairs of three frames."""
    request = {"choose": {"motor": motors, "design": ["standard", "ex"]}}
    found = configurator.best(request, objectives="mass", top=10**5, show="motor,brake", accept="unverified")
    top = {}
    for row in fitting.rows("servo/servo_torques"):
        for brake in row["brake"].split("|"):
            top[brake] = max(top.get(brake, 0), float(row["braking_torque"]))
    sizes = top | {row["brake"]: int(row["size_rank"]) for row in fitting.rows("be/brakes")}
    frames = {}
    for row in found["configurations"]:
        if (name := re.fullmatch(r"(.+?\d{2,3})([A-Z]+)\d?", row["motor"])) and row["brake"] in sizes:
            length = next(k for k, codes in enumerate(LENGTHS) if name[2] in codes)
            frames.setdefault(name[1], []).append((length, sizes[row["brake"]], row))
    assert len(frames) > 40
    for rows in frames.values():
        for (length, size, one), (longer, larger, other) in combinations(sorted(rows, key=lambda r: r[:2]), 2):
            if size <= larger and (length < longer or one["motor"] == other["motor"]):
                assert one["inertia"] <= other["inertia"] and one["mass"] <= other["mass"], (one, other)
    for *_, row in [*frames["DRN90"][::8], *frames["DRS71"][::3], *frames["EDRN80"][::6]]:
        assert figures(row["motor"], row["brake"]) == (row["inertia"], row["mass"])


def test_every_motor_has_its_peak_or_starting_torques():
    estimated = fitting.by_motor("servo/motor_ratings", "servo/cm3_ratings", "estimates/servo_motors")
    assert all(float(estimated[m]["M_pk"]) > 2 * float(estimated[m]["M_0"]) for m in fitting.by_motor("servo/motors"))
    rated = fitting.by_motor("be/motor_ratings", "estimates/ac_motors")
    for name in ("P_N", "n_N", "f_N", "M_H_ratio", "M_A_ratio", "M_K_ratio"):
        assert rated["EDRN132M4"][name] == rated["DRN132M4"][name]


def test_the_estimated_starts_lie_below_every_published_one():
    checked = 0
    for row in fitting.rows("be/brakemotors"):
        table = "estimates/ac_starts_ex" if row["motor"].startswith("E") else "estimates/ac_starts"
        c = next(line for line in fitting.rows(table) if row["motor"][-1] in line["poles"].split("|"))
        bare = fitting.by_motor("be/motor_masses", "estimates/ac_motors").get(row["motor"], {}).get("m_mot")
        inertia, mass = (float(row["J_bmot"]) * 1e-4, float(bare)) if bare else figures(row["motor"], row["brake"])
        for control in ("BG", "BGE"):
            if row[f"Z_0_{control}"]:
                checked += 1
                assert float(c[f"c_Z0_{control}"]) * mass / inertia <= float(row[f"Z_0_{control}"]), row
    assert checked > 20


def test_the_look_up_shows_the_one_estimate_that_counts():
    figures = configurator.catalog_show("EDRN80MK2")["figures"]
    shown = {name: [f["value"] for f in figures if f["figure"] == name] for name in ("J_mot", "M_N", "c_Z0_BG")}
    # The body of DRN80MK8, about half the 3.65 Nm of DRN80MK4, and a quarter of a fifth of c.
    assert shown == {"J_mot": [17.1e-4], "M_N": [pytest.approx(1.8, abs=0.05)], "c_Z0_BG": [0.015]}
