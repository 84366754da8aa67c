"""The page's main journeys in Chromium, against a running server."""

import re

import pytest

import configurator
from tests.folders import BICYCLE, shaft
from tests.serving import HOSTILE, served
from tests.web.browsing import chip, column, downloaded, expect, facet, opened_report, pick, press, settled, visit

# Every test starts from a few motors, as the whole catalog takes longer to list.
SERVO = {"choose": {"motor": "CMP71M"}}
SEVERAL = shaft() | {"choose": {"series": "CMP"}}


def test_shaft_figures_with_units_give_the_worked_example_and_its_report(page, tmp_path):
    visit(page, {"choose": shaft()["choose"]})
    expect(page.locator("#summary")).to_contain_text("only compatibility is checked")
    page.get_by_label("Machine", exact=True).select_option("shaft")
    expect(page.locator("#problem")).to_contain_text("Enter: Static load torque")
    expect(page.locator("#results")).to_be_hidden()
    typed = {"application.load_torque": "40", "application.load_inertia": "0,2", "application.output_speed": "200"}
    typed |= {"application.load_speed": "60 m/min", "application.efficiency": "90 %", "application.signal_time": "10"}
    typed |= {"gear.type": "K", "gear.ratio": "12", "gear.efficiency": "0.96", "gear.inertia": "1 kgcm2"}
    for key, text in (typed | {"gear.emergency_torque": "600"}).items():
        page.locator(f'[id="field-{key}"]').fill(text)
    page.get_by_label("Unit of: Signal time").select_option("ms")
    assert column(settled(page), "Status") == ["✓ valid"]
    report = opened_report(page)
    expect(report.locator("#calculation")).to_contain_text(
        re.compile(r"252\.99\sJ.*0\.30163\sm|0\.30163\sm.*252\.99\sJ", re.S)
    )
    # The frame shows the report with its own style sheet, which the page's policy must let through.
    expect(report.locator(".verdict")).to_have_css("display", "flex")
    assert "0.30163" in downloaded(page, "Download report", tmp_path).read_text("utf-8")


def test_a_machine_template_shows_its_shaft_figures_and_marks_a_wrong_field(page):
    visit(page, SERVO)
    page.get_by_label("Load an example").select_option("hoist")
    # 150 kg on a radius of 80 mm.
    expect(page.locator("#shaft")).to_contain_text(re.compile(r"117\.7\sNm.*0\.96\skgm²"))
    mass = page.get_by_role("textbox", name="Lifted mass with hook")
    mass.fill("150 m")
    expect(mass).to_have_accessible_description(re.compile("not of mass"))
    expect(page.locator("#results")).to_be_hidden()


def test_a_ruled_out_value_says_why_and_leads_to_the_smallest_change_and_back(page):
    visit(page, SERVO)
    count = configurator.options(SERVO)["count"]
    expect(page.locator("#count")).to_contain_text(f"{count:,} complete")
    facet(page, "brake").click()
    expect(page.get_by_role("toolbar", name="Possible").get_by_role("button")).to_have_text(["BP1"])
    chip(page, "BE2").hover()
    expect(page.locator("#why")).to_contain_text(
        re.compile(r"BE2 is ruled out with motor CMP71M.*SEW 31977103/FR, 1\.1")
    )
    chip(page, "BE2").click()
    expect(page.locator("#problem")).to_contain_text("No configuration with motor CMP71M and brake BE2")
    expect(page.locator("#results")).to_be_hidden()
    press(page, re.compile("^Smallest change: motor"))
    assert set(column(settled(page), "Brake")) == {"BE2"}
    press(page, "Undo")
    expect(facet(page, "motor")).to_contain_text("CMP71M")
    page.keyboard.press("Control+z")
    expect(facet(page, "brake")).to_contain_text("only BP1")
    press(page, "Redo")
    expect(page.locator("#problem")).to_contain_text("brake BE2")


def test_the_table_sorts_and_the_plot_shows_the_pareto_front(page):
    visit(page, SEVERAL)
    press(page, "Margin")
    margins = [float(text.split()[0]) for text in column(page, "Margin")]
    assert len(margins) > 3
    assert margins == sorted(margins)
    press(page, "Margin")
    assert float(column(page, "Margin")[0].split()[0]) >= margins[-1] > margins[0]
    front = configurator.best(SEVERAL, pareto=True)["configurations"]
    points = page.locator("#plot").get_by_role("button")
    assert [point.get_attribute("aria-label").split()[0] for point in points.all()] == [row["motor"] for row in front]
    points.first.press("Enter")
    expect(page.frame_locator("#report iframe").locator("h1")).to_contain_text(front[0]["motor"])
    press(page, "Choose this")
    assert column(settled(page), "Motor") == [front[0]["motor"]]


def test_the_plot_shows_the_users_prices(page):
    visit(page, shaft(control=["direct", "BMV"]))
    page.get_by_label("Plot inertia against").select_option("cost")
    assert sorted(column(settled(page), "Cost")) == ["1150", "not known"]
    expect(page.locator("#legend")).to_contain_text("1 row not drawn")


def test_the_state_survives_a_reload_and_is_saved_as_a_file_that_the_command_runs(page, tmp_path):
    pick(visit(page, shaft() | {"choose": SERVO["choose"]}), "braking_torque", 14)
    page.reload()
    expect(facet(page, "braking_torque")).to_contain_text("14")
    saved = downloaded(page, "Save request", tmp_path)
    assert configurator.check(saved)["values"]["braking_work"] == pytest.approx(252.99, rel=1e-4)
    saved.write_text(saved.read_text().replace("load_torque: 40", "load_torque: 35"))
    page.locator("#request-file").set_input_files(saved)
    expect(page.get_by_role("textbox", name="Static load torque")).to_have_value("35")


def test_a_request_is_edited_as_text_and_its_errors_name_the_line(page):
    visit(page, shaft())
    press(page, "Edit as text")
    editor = page.get_by_label("Request in YAML")
    expect(editor).to_have_value(re.compile("CMP71M"))
    text = editor.input_value()
    editor.fill(f"{text}load_cases: [{{load_torque: heavy}}]")
    press(page, "Apply")
    expect(page.locator("#editor-error")).to_contain_text(f"Line {len(text.splitlines()) + 1}: load_cases.load_torque")
    editor.fill(f"{text}load_cases: [{{load_torque: 400}}]")
    press(page, "Apply")
    expect(page.locator("#problem")).to_contain_text("No configuration")
    press(page, "Remove load case 1")
    assert column(settled(page), "Status") == ["✓ valid"]


def test_a_figure_of_one_motor_never_makes_another_look_certain(page):
    motors = {"motor": ["CMP71M", "CMP71L"], "brake": "BP1", "braking_torque": 14}
    visit(page, shaft() | {"motor_inertia": "4.57 kgcm2", "choose": motors})
    assert set(column(page, "Status")) == {"≈ provisional"}
    expect(opened_report(page).locator(".verdict")).to_contain_text("Provisional")
    visit(page, shaft() | {"motor_inertia": "4.57 kgcm2"})
    expect(facet(page, "motor")).not_to_contain_text("CMP71L")
    pick(page, "motor", "CMP71L")
    expect(page.locator("#notice")).to_contain_text("was given for CMP71M, and is cleared")
    expect(page.get_by_role("textbox", name="Inertia of the chosen motor")).to_have_value("")


def test_hostile_text_stays_text(page):
    visit(page, shaft() | {"title": HOSTILE, "load_cases": [{"name": HOSTILE}]})
    report = opened_report(page)
    expect(report.locator(".title")).to_have_text(HOSTILE)
    expect(report.locator("img, script")).to_have_count(0)
    visit(page, {"choose": {"motor": HOSTILE, HOSTILE: 1}})
    expect(page.locator("#problem")).to_contain_text("<img src=x")
    press(page, "Check orders")
    page.locator("#order-text").fill(f"DRN90L4/BE2 {HOSTILE}")
    press(page, "Check")
    expect(page.locator("#verdicts bdi")).to_contain_text(HOSTILE)
    expect(page.locator("main img, main script")).to_have_count(0)
    assert page.title() == "Brake configurator"


def test_results_come_even_where_counting_every_option_is_past_a_limit(page):
    refusal = {"error": "limit", "field": "", "message": "too wide", "detail": "too wide"}
    page.route("**/internal/remaining", lambda route: route.fulfill(status=422, json=refusal))
    assert column(visit(page, shaft()), "Status") == ["✓ valid"]
    expect(page.locator("#count")).to_contain_text("Too many configurations to count")


def test_a_damaged_link_says_so(page):
    page.goto("/#state=%7B%22request%22%3A%7B%22choo")
    expect(page.locator("#notice")).to_contain_text("damaged")


def test_it_works_by_keyboard_on_a_narrow_screen(page):
    page.set_viewport_size({"width": 360, "height": 700})
    visit(page, SEVERAL)
    page.locator("#skip").press("Enter")
    for _ in range(3):
        page.keyboard.press("Tab")
    expect(facet(page, "motor")).to_be_focused()
    page.keyboard.press("Enter")
    page.keyboard.type("cmp71")
    expect(page.get_by_role("toolbar", name="Possible").get_by_role("button")).to_have_text(
        ["CMP71S", "CMP71M", "CMP71L"]
    )
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    for key in ("ArrowDown", "ArrowRight", "Enter"):
        page.keyboard.press(key)
    assert set(column(settled(page), "Motor")) == {"CMP71M"}
    expect(facet(page, "motor")).to_be_focused()
    calculation = page.get_by_role("button", name=re.compile("^Calculation of")).first
    calculation.press("Enter")
    report = page.frame_locator("#report iframe")
    expect(report.locator("h1")).to_contain_text("CMP71M")
    report.get_by_role("link", name="Charts").press("Enter")
    expect(report.locator("#charts")).to_be_in_viewport()
    page.keyboard.press("Escape")
    expect(calculation).to_be_focused()
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    page.keyboard.press("Control+z")
    expect(facet(page, "motor")).not_to_contain_text("CMP71M")


def test_another_product_has_the_page_without_an_application(page):
    options = configurator.options(model=BICYCLE)["options"]
    name, values = next((name, values) for name, values in options.items() if len(values) > 1)
    with served("--model", BICYCLE, "--workers", "1") as (url, _):
        page.goto(url)
        pick(settled(page), name, values[0])
        count = configurator.options({"choose": {name: values[0]}}, model=BICYCLE)["count"]
        expect(page.locator("#count")).to_contain_text(f"{count} complete")
        expect(page.locator("#table tbody").first).to_contain_text(str(values[0]))
        expect(page.locator("#application")).to_be_hidden()


def test_a_missing_figure_is_not_shown_as_a_failure(page):
    request = shaft()
    del request["gear"]["emergency_torque"]
    problem = visit(page, request).locator("#problem")
    expect(problem).to_contain_text("A figure is missing")
    expect(problem).not_to_contain_text("What may help")


def test_the_report_of_a_row_takes_a_gear_rating_as_the_row_does(page):
    expect(opened_report(visit(page, shaft())).locator(".verdict")).to_contain_text("Valid")
