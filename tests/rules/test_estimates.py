"""The estimates are what scripts/estimate.py gives, and each way in docs/estimates.md replaces one."""

import re
from pathlib import Path

import pytest

import configurator
from scripts import estimate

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
    fit = estimate.power_law((x, y, 3 * x**2 / y) for x, y in [(1, 1), (2, 5), (3, 2), (7, 4)])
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
def test_a_documented_table_settles_what_is_unverified(documented, rule, application, choose):
    request = {"application": LIFT | application, "choose": choose, "motor_inertia": 0.003}
    assert statuses(configurator.check(request))[rule] == "unverified"
    assert statuses(configurator.check(request, catalog=documented)).get(rule, "valid") == "valid"
