"""From an empty page to a printed report, the forms for lists, and the comparison of editions."""

import re
import shutil
import subprocess

import pytest

import configurator
from tests.folders import shaft
from tests.web.browsing import column, downloaded, expect, opened_report, press, settled, visit

HOIST = {"machine": "hoist", "mass": "300 kg", "drum_diameter": "200 mm", "load_speed": "0.5 m/s", "efficiency": "0.9"}


def type_in(page, form, figures):
    for key, text in figures.items():
        page.locator(f'[id="{form}-{key}"]').fill(text)


def order_lines(page):
    return settled(page, "start").locator("#best .order code").all_inner_texts()


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="reading the printed report needs poppler-utils")
def test_an_empty_page_leads_to_the_best_three_and_a_printed_report(page, tmp_path):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.goto("/")
    page.get_by_label("Hoist", exact=True).check()
    expect(page.locator("#table tr")).to_have_count(0)
    page.get_by_label("Servomotor").check()
    expect(page.locator("#start-figures input:visible")).to_have_count(5)
    type_in(page, "start", {f"application.{key}": text for key, text in HOIST.items() if key != "machine"})
    type_in(page, "start", {"motion.acceleration_time": "0.5"})
    expect(page.locator("#best")).to_contain_text("heating is not checked")
    press(settled(page, "start"), "motion.distance")
    page.keyboard.insert_text("2")
    type_in(page, "start", {"motion.pause": "3"})
    request = {"application": HOIST, "motion": {"acceleration_time": 0.5, "distance": 2, "pause": 3}, "gear": "auto"}
    request["choose"] = {"series": ["CMP", "CM3C"], "brake_family": ["BP", "BY", "BZ"]}
    best = configurator.best(request, objectives=["size"], top=3, distinct=True)["configurations"]
    assert order_lines(page) == [row["order"] for row in best]
    details = page.locator("#best-details")
    expect(details.get_by_role("img")).to_have_count(3)
    expect(details).to_contain_text("Not checked: stopping distance (give application.max_stopping_distance)")
    details.get_by_label("Figure to vary").select_option("application.mass")
    expect(details).to_contain_text(re.compile(r"\(application\.mass\): holds for"))
    press(page, re.compile("^Copy the order line"))
    expect(page.get_by_text("Copied", exact=True)).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()") == best[0]["order"]

    expect(opened_report(page).locator(".order code")).to_have_text(best[0]["order"])
    printed = page.context.new_page()
    printed.set_content(downloaded(page, "Download report", tmp_path).read_text("utf-8"))
    printed.pdf(path=tmp_path / "report.pdf", prefer_css_page_size=True)
    printed.close()
    said = subprocess.run(
        ["pdftotext", tmp_path / "report.pdf", "-"], capture_output=True, text=True, check=True
    ).stdout
    for words in (best[0]["designation"], "Speed and torque over the cycle", "The motion in the motor", "Checked by"):
        assert words in said

    press(page, "Choose this")
    assert column(settled(page), "Motor") == [best[0]["motor"]]
    expect(page.locator('[id="field-motion.pause"]')).to_have_value("3")


def test_the_start_sizes_a_mains_drive_and_keeps_other_keys_in_view(page):
    visit(page, {"application": HOIST, "gear": "auto", "motion": {"acceleration_time": 1}}, view="start")
    page.get_by_label("AC motor on the mains").check()
    assert all("DRN" in line and "mains" in line for line in order_lines(page))
    expect(page.locator("#best .drives > li")).to_have_count(3)
    expect(page.locator("#best-details .unused")).to_contain_text("motion.acceleration_time")
    expect(page.get_by_role("button", name="Remove motion.acceleration_time")).to_be_visible()
    expect(page.locator("#best")).not_to_contain_text("may be too small")
    page.locator('[id="start-application.efficiency"]').fill("")
    expect(page.locator("#best")).to_contain_text("may be too small. Give application.efficiency")
    page.get_by_label("Travel drive").check()
    expect(page.locator("#notice")).to_contain_text("application.drum_diameter")
    expect(page.locator("#best")).to_contain_text("Still needed: wheel diameter")


def test_the_results_have_the_smallest_gear_unit_of_each_motor_until_all_are_asked_for(page):
    choices = {"motor": ["DRN90L4", "DRN100LS4"], "brake": "BE5", "braking_torque": 28, "operation": "mains"}
    request = {"application": HOIST | {"mass": 200}, "gear": {"type": "K"}, "choose": choices}
    units = {}
    for row in configurator.find(request)["configurations"]:
        units.setdefault(row["motor"], set()).add(row["gear_unit"])
    visit(page, request)
    smallest = {motor: min(names, key=lambda name: int(name[1:])) for motor, names in units.items()}
    assert sorted(zip(column(page, "Motor"), column(page, "Gear unit"), strict=True)) == sorted(smallest.items())
    page.get_by_label("List each gear unit").check()
    assert set(column(settled(page), "Gear unit")) == set().union(*units.values()) != set(smallest.values())


def test_moves_load_cases_and_stops_are_entered_in_forms(page, tmp_path):
    visit(page, shaft())
    for group, noun in (("Motion", "move"), ("Load cases", "load case"), ("Working cycle", "stop")):
        page.locator("#application summary").get_by_text(group, exact=True).click()
        press(page, f"Add a {noun}")
    type_in(page, "field", {"motion.acceleration_time": "0.8", "motion.distance": "2", "load_cases.1.name": "light"})
    for entry, name, text in (("move 1", "distance", "0.5"), ("load case 1", "load_torque", "heavy")):
        page.get_by_label(f"Change a figure in {entry}").select_option(name)
        page.keyboard.type(text)
    torque = page.get_by_role("group", name="Load case 1").get_by_role("textbox", name="Static load torque")
    expect(torque).to_have_accessible_description(re.compile("heavy"))
    torque.fill("10")
    page.get_by_role("group", name="Stop 1").get_by_label("Direction").select_option("down")
    expected = shaft() | {"load_cases": [{"name": "light", "load_torque": 10}], "cycle": [{"direction": "down"}]}
    expected["motion"] = {"acceleration_time": 0.8, "distance": 2, "moves": [{"distance": 0.5}]}
    assert configurator.check(downloaded(page, "Save request", tmp_path)) == configurator.check(expected)


def test_an_unused_key_is_named_and_a_row_has_its_order_line(page):
    request = shaft()
    request["application"]["service_life"] = 5000
    expect(visit(page, request).locator("#summary .unused")).to_contain_text("application.service_life")
    expect(page.locator("#basis")).to_contain_text("Not checked: cable voltage drop (give cable.length)")
    expect(page.locator("#summary")).to_contain_text("The motor is not sized")
    press(page, re.compile("Details$"))
    expect(page.locator("#table .order code")).to_have_text(configurator.check(request)["order"])
    press(page, "cable.length")
    expect(page.locator('[id="field-cable.length"]')).to_be_focused()


def test_a_newer_question_withdraws_the_one_before(page):
    held = []
    page.route("**/internal/remaining", lambda route: held.append(route), times=1)
    with page.expect_request("**/internal/remaining") as first:
        visit(page, shaft(), view="orders")
        press(page, "Configure")
    with page.expect_event("requestfailed") as withdrawn:
        type_in(page, "field", {"application.load_torque": "35"})
    assert withdrawn.value == first.value
    assert column(settled(page), "Status") == ["✓ valid"]


def test_the_editions_stand_side_by_side_each_with_its_report(page):
    visit(page, {}, view="compare")
    press(page, "Show an example")
    expect(page.locator("#comparison .total")).to_contain_text(re.compile("2015.*provisional.*2025.*invalid"))
    expect(page.locator("#comparison .changed", has_text="work of one stop")).to_contain_text("formula 1.7")
    press(page, "Calculation by 2025")
    expect(page.frame_locator("#report iframe").locator(".verdict")).to_contain_text("Invalid")
    visit(page, shaft() | {"choose": {"motor": "DRN90L4", "brake": "BE2"}}, view="compare")
    expect(page.locator("#comparison")).to_contain_text("nothing to compare. The 2015 catalog does not cover BE2")
