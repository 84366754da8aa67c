"""The calculation report: what it says, what its charts show, and how it prints."""

import html
import math
import re
import shutil
import subprocess

import numpy as np
import pytest
import yaml

import configurator
from tests.folders import EXAMPLES, shaft
from tests.serving import HOSTILE, chromium


def example(name, **choose):
    request = yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text())
    return request | {"choose": request.get("choose", {}) | choose}


def part(page, name):
    return re.search(rf'<(section|figure) id="{name}"[ >].*?</\1>', page, re.DOTALL)[0]


def text(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", re.sub(r"</?sub>", "", markup))).split())


def drawn(chart, pattern):
    """The points of each match in the units of the axes, read back from the grid lines and their labels."""
    ticks = re.findall(r'<line class="grid" x1="(.*?)" x2="(.*?)" y1="(.*?)".*\n<text.*?>(.*?)<', chart)
    across = [(float(x), float(label)) for x, other, _, label in ticks if x == other]
    up = [(float(y), float(label.replace("−", "-"))) for x, other, y, label in ticks if x != other]

    def value(scale, at):
        (start, low), (end, high) = scale[0], scale[-1]
        return low + (high - low) * (at - start) / (end - start)

    found = [[*map(float, re.findall(r"[\d.]+", match))] for match in re.findall(pattern, chart)]
    return [[(value(across, x), value(up, y)) for x, y in zip(f[::2], f[1::2], strict=True)] for f in found]


CURVES = r'<polyline class="curve.*?points="(.*?)"'
DOTS = r'<circle class="point" (cx=".*?" cy=".*?")'


def near(*point):
    return pytest.approx(point, rel=3e-3, abs=0.5)


@pytest.fixture(scope="module")
def worked():
    return configurator.report(shaft())


def test_the_worked_example_stands_in_it_with_its_published_figures(worked):
    assert re.search(r"CMP71M/BP Order line .* ✓ Valid", text(part(worked, "verdict")))
    assert "Static load torque at the output shaft MLa 40 Nm" in text(part(worked, "inputs"))
    for figure in ("3576.7 rpm", "252.99 J", "131.15 Nm", "0.24138 s", "0.30163 m", "56.426 m/s²"):
        assert figure in text(part(worked, "calculation"))


def test_a_check_has_its_number_source_figures_limit_and_margin(worked):
    # A BP1 may take 1400 J, and 1 - 252.99 / 1400 is 81.9 %.
    row = r"1\.7 [^.]* SEW 31977103/FR, 6\.3\.3 W1 ≤ Wlimit 252\.99 ≤ 1400 \(down\) 252\.99 J 1400 J 81\.9 % ✓ pass"
    assert re.search(row, text(part(worked, "checks")))


def test_it_needs_nothing_outside_itself_and_is_the_same_each_time(worked):
    assert not re.search(r"<script|<link|<img|src=|url\(|@import|href=\"[^#]", worked)
    assert configurator.report(shaft()) == worked


def test_users_text_stays_text():
    page = configurator.report(shaft() | {"title": HOSTILE, "load_cases": [{"name": HOSTILE, "load_torque": 30}]})
    assert not re.search(r"<img|<script", page)
    assert HOSTILE in text(part(page, "verdict"))


def test_a_failed_configuration_says_which_formula_fails():
    page = configurator.report(shaft(braking_torque=7))
    assert "✕ Invalid" in text(part(page, "verdict"))
    assert "formula 1.1b" in text(part(page, "verdict"))
    assert re.search(r"1\.1b [^✓]*−[\d.]+ % ✕ fail", text(part(page, "checks")))


def test_an_assumption_and_a_skipped_check_stand_beside_the_verdict():
    request = shaft()
    del request["application"]["signal_time"]
    first = text(part(configurator.report(request), "verdict"))
    assert "Not checked: stopping distance (give application.max_stopping_distance )" in first
    request["application"]["max_stopping_distance"] = 1
    first = text(part(configurator.report(request), "verdict"))
    assert "≈ Provisional" in first
    assert "Signal time of the plant is assumed to be 0 s" in first
    assert "No rule rests on an estimate" not in first


def test_without_an_application_it_claims_no_sizing():
    page = configurator.report({"choose": {"motor": "DRN90L4", "brake": "BE2"}})
    assert "only compatibility is checked" in text(part(page, "verdict"))
    assert 'id="charts"' not in page


def test_the_stop_is_drawn_from_the_published_figures(worked):
    _, down = drawn(part(worked, "stop-chart"), CURVES)
    # 200 rpm times 12; 10 ms of signal time; the BP1 applies after 75 ms (8.2); then it brakes for 241.38 ms.
    assert down == [near(0, 2400), near(10, 2400), near(85, 3576.7), near(326.38, 0)]


def test_neris_braking_time_already_holds_the_application_time():
    request = example("neri", motor="NERI90", brake="FP")
    _, down = drawn(part(configurator.report(request), "stop-chart"), CURVES)
    assert down[-1] == near(20 + 1000 * configurator.check(request)["values"]["braking_time"], 0)


def test_the_operating_point_lies_under_the_permitted_work(worked):
    chart = part(worked, "work-chart")
    assert drawn(chart, DOTS)[0] == [near(3576.7, 252.99)]
    assert [work for _, work in drawn(chart, CURVES)[0]] == near(1400, 1400)


def test_permitted_work_is_drawn_in_the_steps_of_the_manual():
    (stairs,) = drawn(part(configurator.report(example("edition_2015")), "work-chart"), CURVES)
    # BY2 at 10 Nm in the 2015 catalog, 10.7: 18 kJ up to 3000 rpm, then 14 kJ.
    assert stairs[:3] == [near(0, 18000), near(3000, 18000), near(3000, 14000)]


def test_a_load_that_never_stops_gets_no_figure():
    page = configurator.report(example("hoist", motor="CMP50S", brake="BK02"))
    assert "down: does not stop" in text(part(page, "stop-chart"))
    assert "Longest stopping distance no bound" in text(part(page, "verdict"))
    assert not re.search(r"\b(nan|inf|None)\b", text(page.partition("</style>")[2]))


def test_a_missing_limit_is_not_drawn():
    request = example("neri", motor="NERI90", brake="FP")
    request["application"].pop("permitted_work", None)
    page = configurator.report(request)
    assert "The permitted work is not known" in text(part(page, "work-chart"))
    assert drawn(part(page, "work-chart"), CURVES) == []


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="reading the printed report needs poppler-utils")
def test_the_first_printed_page_holds_all_that_the_verdict_rests_on(tmp_path):
    def letters(words):
        return re.sub(r"\W", "", words).lower()

    with chromium() as browser:
        page = browser.new_page()
        for request in (example("be_working"), example("gear_selection"), example("hoist", motor="CMP50S")):
            page.set_content(configurator.report(request))
            page.pdf(path=tmp_path / "report.pdf", prefer_css_page_size=True)
            command = ["pdftotext", "-raw", tmp_path / "report.pdf", "-"]
            pages = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split("\f")
            result = configurator.check(request)
            wanted = [configurator.__version__, configurator.catalog_show()["version"], result["status"], "Page 1 of"]
            wanted += [remark["message"] for remark in result["remarks"] if remark["kind"] != "note"]
            wanted += [check["message"] for check in result["checks"] if check["result"] == "skipped"]
            wanted += [result["order"], *result["unused"], *(each["text"] for each in result["ranges"].values())]
            assert [words for words in wanted if letters(words) not in letters(pages[0])] == []
            readings = [each["reading"] for each in (*result["checks"], *result["steps"]) if not each.get("needs")]
            assert [words for words in readings if letters(words) not in letters(pages[0] + pages[1])] == []
    size = subprocess.run(["pdfinfo", tmp_path / "report.pdf"], capture_output=True, text=True, check=True).stdout
    assert "(A4)" in size


def test_a_reading_stands_only_with_the_brakes_that_it_is_about():
    def page(motor, brake):
        return configurator.report(shaft() | {"choose": {"motor": motor, "brake": brake}})

    assert "wrong family label" in page("CMP112S", "BY14")
    assert "wrong family label" not in page("CMP71M", "BP1")
    assert "never interpolated" in page("CMP71M", "BP1")


def test_the_first_page_has_the_order_line_and_names_what_is_unused():
    request = shaft()
    request["application"]["service_life"] = "5000 h"
    first = text(part(configurator.report(request), "verdict"))
    assert f"Order line {configurator.check(request)['order']}" in first
    assert "unused by any check or figure here application.service_life" in first


def test_a_motor_without_a_motion_is_said_not_to_be_sized(worked):
    first = text(part(worked, "verdict"))
    assert "The motor is not sized" in first
    # (0.2 ÷ 12² + 0.0001) kgm2 over the 4.57 kgcm2 of a CMP71M with its brake.
    assert "over that of the brakemotor 3.258" in first
    for request in (moving("DRN90L4", "BE2", 10), example("be_working")):
        assert "not sized" not in configurator.report(request)


def test_the_stop_names_its_own_distance_and_the_manuals_where_that_is_longer(worked):
    # 1 m/s for 10 ms; then 75 ms up to 3576.7 / 2400 m/s; then 241.38 ms down to 0.
    top = 3576.7 / 2400
    way = 0.01 + 0.075 * (1 + top) / 2 + 0.24138 * top / 2
    said = f"down: stands after 326.4 ms and {way:.4f} m (the manual's formula gives 0.3016 m, which counts)"
    assert said in text(part(worked, "stop-chart"))


def test_a_mains_motor_is_drawn_from_its_real_speed():
    request = example("be_working")
    starts = [curve[0][1] for curve in drawn(part(configurator.report(request), "stop-chart"), CURVES)]
    # The request wishes 1440 rpm. A descending load takes four poles at 50 Hz past their 1500 rpm.
    assert min(starts) < 1500 < max(starts)
    assert max(starts) == pytest.approx(configurator.check(request)["values"]["motor_speed"], rel=3e-3)


def moving(motor, brake, ratio, **motion):
    """100 rpm on a level axis without losses, with 10 Nm of friction and 2 kgm2, and a motor of 0.01 kgm2."""
    application = {"axis": "horizontal", "load_torque": 10, "load_inertia": 2, "output_speed": 100}
    return {
        "application": application,
        "motion": {"acceleration_time": 0.5, **motion},
        "gear": {"type": "K", "ratio": ratio, "efficiency": 1, "max_torque": 400},
        "motor_inertia": 0.01,
        "choose": {"motor": motor, "brake": brake},
    }


def test_the_cycle_and_its_points_are_drawn_as_a_plain_calculation_gives_them():
    page = configurator.report(moving("DRN90L4", "BE2", 10, move_time=3, pause=1))
    speed, torque = (drawn(chart, CURVES)[0] for chart in part(page, "cycle-chart").split("</svg>")[:2])
    assert speed == [near(0, 0), near(0.5, 1000), near(2.5, 1000), near(3, 0), near(4, 0)]
    ramp = (2 / 10**2 + 0.01) * (1000 * math.pi / 30) / 0.5
    assert [value for _, value in torque[::2]] == pytest.approx([1 + ramp, 1, 1 - ramp, 0], abs=0.03)
    limits = part(page, "limits-chart")
    rms = math.sqrt(((1 + ramp) ** 2 * 0.5 + 2 + (1 - ramp) ** 2 * 0.5) / 4)
    points = [point for (point,) in drawn(limits, r'<circle class="point.*?" (cx=".*?" cy=".*?")')]
    assert points == [pytest.approx(point, rel=0.01) for point in ((1000, 1 + ramp), (1000 * 2.5 / 4, rms))]


@pytest.mark.parametrize(("motor", "brake", "ratio"), [("DRN90L4", "BE2", 20), ("CMP80M", "BP3", 25)])
def test_the_limits_that_are_drawn_are_those_that_are_checked(motor, brake, ratio):
    request = moving(motor, brake, ratio, move_time=3, pause=1)
    result = configurator.check(request)
    limit = {check["id"]: check["limit"] for check in result["checks"]}
    lines = drawn(part(configurator.report(request), "limits-chart"), CURVES)
    speeds = (100 * ratio, result["values"]["mean_speed"], result["values"]["mean_speed"])
    at = [np.interp(speed, *zip(*line, strict=True)) for speed, line in zip(speeds, lines, strict=True)]
    assert at == pytest.approx([limit[f"motor_{name}"] for name in ("peak_torque", "rms_torque", "derating")], rel=0.01)


def test_a_motion_without_a_length_gets_no_rms_point_and_none_gets_no_chart(worked):
    page = configurator.report(moving("DRN90L4", "BE2", 10))
    assert "The length of a move is not given" in text(part(page, "cycle-chart"))
    assert "rms" not in text(part(page, "limits-chart"))
    assert "cycle-chart" not in worked
