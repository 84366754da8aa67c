"""The bill of drives, from Python and from the command."""

import csv
import io
import json

import pytest
import yaml
from openpyxl import load_workbook

import configurator
from configurator.cli.main import run
from tests.folders import EXAMPLES, write
from tests.planning.plants import HOISTS, SHARED, as_csv
from tests.running import finish, start

TOO_HEAVY = {"name": "Crane", "mass": "90 t"}


def plan(axes=HOISTS, **flags):
    return configurator.plant(axes, request=SHARED, **flags)


@pytest.fixture
def command(tmp_path, capsys):
    def running(axes, *flags):
        write(tmp_path, {"axes.csv": as_csv(axes), "shared.yaml": yaml.safe_dump(SHARED)})
        status = run(["plant", *map(str, (tmp_path / "axes.csv", "--request", tmp_path / "shared.yaml", *flags))])
        return status, *capsys.readouterr()

    return running


def test_the_example_is_proven_checked_and_the_same_in_another_process():
    other = start("plant", EXAMPLES / "plant.csv", "--max-oversize", 1, "-f", "json", PYTHONHASHSEED="7")
    result = configurator.plant(EXAMPLES / "plant.csv", max_oversize=1)
    status, out, _ = finish(other)
    assert (status, json.loads(out)) == (0, result)
    assert result["optimal"]
    assert result["lower_bound"] == len(result["variants"]) < len(result["axes"]) / 2
    assert (result["unused"], result["notes"]) == ([], [])
    for axis in result["axes"]:
        checked = configurator.check(axis["request"])
        assert (checked["status"], checked["order"]) == (axis["status"], axis["order"])
        assert checked["margin"] == pytest.approx(axis["margin"])


def test_each_axis_says_how_far_it_is_above_its_own_best():
    result = plan()
    (variant,) = result["variants"]
    assert (variant["axes"], variant["quantity"]) == (["Lift A", "Lift B", "Lift C"], 6)
    frames = [40, 50, 63, 71, 80, 100, 112]
    for axis in result["axes"]:
        alone = configurator.best(axis["stated"], objectives="size")["configurations"][0]["size"]
        size = axis["configuration"]["size"]
        assert (axis["own_best"]["size"], axis["above_best"]["size"]) == (alone, size - alone)
        assert axis["oversize"] == frames.index(size) - frames.index(alone)
    assert f"Lift A gets {result['axes'][0]['oversize']} sizes more" in result["notes"][0]


def test_an_axis_without_a_configuration_has_its_conflict_and_the_rest_are_planned(command):
    status, out, _ = command([*HOISTS, TOO_HEAVY], "-f", "json")
    result = json.loads(out)
    crane = result["axes"][-1]
    assert (status, crane["status"], crane["configuration"]) == (1, "invalid", None)
    assert crane["conflict"] == configurator.find(crane["stated"])["conflict"]
    assert result["variants"] == plan()["variants"]
    status, out, _ = command([TOO_HEAVY])
    assert status == 1
    assert crane["conflict"]["message"] in out


@pytest.mark.parametrize("example", ["hoist", "conveyor", "travel_drive", "rotary_table", "spindle"])
@pytest.mark.parametrize("left_open", [(), ("series", "voltage")])
def test_one_axis_gets_what_best_gives_it(example, left_open):
    request = yaml.safe_load((EXAMPLES / f"{example}.yaml").read_text("utf-8"))
    request["choose"] = {name: value for name, value in request["choose"].items() if name not in left_open}
    (alone,) = configurator.best(request, objectives="size")["configurations"]
    assert configurator.plant([request])["axes"][0]["order"] == alone["order"]


def test_the_order_of_the_axes_changes_no_drive():
    orders = [
        {axis["name"]: axis["order"] for axis in plan(each, max_oversize=1)["axes"]} for each in (HOISTS, HOISTS[::-1])
    ]
    assert orders[0] == orders[1]


def test_a_bill_as_stock_leaves_no_new_variant(command, tmp_path):
    command(HOISTS, "--max-oversize", 0, "-o", tmp_path / "bill.xlsx")
    result = plan(stock=tmp_path / "bill.xlsx")
    assert (result["totals"]["variants"], result["lower_bound"]) == (0, 0)
    assert [each["order"] for each in result["variants"]] == [
        each["order"] for each in plan(max_oversize=0)["variants"]
    ]


def test_stock_must_agree_in_all_that_it_states():
    order = plan()["variants"][0]["order"]
    designation = order.split()[0]
    for line, new in ((designation, 0), (order, 0), (f"{designation} AC230", 1), (f"{designation}/KY", 1)):
        assert plan(stock=[line], max_oversize=6)["totals"]["variants"] == new, line
    assert "left out" in plan(stock=["DRN80M4"])["notes"][1]


@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
def test_validate_accepts_the_bill(command, tmp_path, suffix):
    names = ("=1+1", "Lift B", "Lift C")
    axes = [axis | {"name": name} for axis, name in zip(HOISTS, names, strict=True)]
    path = tmp_path / f"bill.{suffix}"
    assert command([*axes, TOO_HEAVY], "--max-oversize", 0, "--pareto", "-o", path)[0] == 1
    result, verdicts = plan(axes, max_oversize=0), configurator.validate(path)
    orders = [axis["order"] for axis in result["axes"]]
    if suffix == "xlsx":
        book = load_workbook(path)
        assert book.sheetnames == ["Variants", "Axes", "Pareto", "About"]
        assert (book["Axes"]["A2"].value, book["Axes"]["A2"].data_type) == ("=1+1", "s")
        orders = [variant["order"] for variant in result["variants"]] + orders
    else:
        assert [row["name"] for row in csv.DictReader(io.StringIO(path.read_text("utf-8")))][:2] == ["'=1+1", names[1]]
    assert verdicts["accepted"]
    drives = [(line["text"], line["status"]) for line in verdicts["lines"] if line["status"] != "unrecognized"]
    assert drives == [(order, "valid") for order in orders]


def test_a_warning_is_in_every_output(command, tmp_path):
    axes = [HOISTS[0] | {"brake_family": "BK"}]
    (axis,) = plan(axes)["axes"]
    remarks = configurator.check(axis["request"])["remarks"]
    (warning,) = (remark["message"] for remark in remarks if remark["kind"] == "warning" and "BK" in remark["message"])
    command(axes, "-o", tmp_path / "bill.xlsx")
    book = load_workbook(tmp_path / "bill.xlsx")
    texts = [command(axes, "-f", format)[1] for format in ("table", "csv")]
    for text in (*texts, " ".join(axis["warnings"]), str([*book["Axes"].values]), str([*book["About"].values])):
        assert warning in text


def test_a_machine_without_a_gear_unit_is_pointed_out():
    shared = {key: part for key, part in SHARED.items() if key != "gear"}
    (axis,) = configurator.plant(HOISTS[:1], request=shared)["axes"]
    assert any("No gear unit" in note for note in axis["notes"])
    assert not any("No gear unit" in note for note in plan()["axes"][0]["notes"])


def test_what_no_rule_reads_is_named(command):
    axes = [axis | {"service_life": "9000 h", "drawing": "Z-1"} for axis in HOISTS]
    result = plan(axes)
    assert (result["unused"], result["ignored_columns"]) == (["application.service_life", "drawing"], ["drawing"])
    out = command(axes)[1]
    assert "Columns that are not read: drawing" in out
    assert "figure here: application.service_life" in out


def test_a_time_limit_gives_a_plan_that_is_not_called_proven(command):
    axes = [{"name": f"{mass} kg", "mass": mass} for mass in (10, 25, 60, 100, 150)]
    hurried, proven = plan(axes, time_limit=0), plan(axes)
    assert (hurried["optimal"], proven["optimal"]) == (False, True)
    assert hurried["lower_bound"] <= proven["lower_bound"] <= len(hurried["variants"])
    assert all(axis["configuration"] for axis in hurried["axes"])
    assert "--time-limit" in command(axes, "--time-limit", 0)[1]


def test_a_lower_status_is_taken_only_when_accepted():
    axes = [{"name": "A", "mass": "60 kg", "transmission_diameter": "160 mm"}]
    assert [plan(axes, accept=status)["axes"][0]["status"] for status in ("provisional", "unverified")] == [
        "invalid",
        "unverified",
    ]


def test_a_price_may_rest_on_more_than_its_item(tmp_path):
    # Which control is cheaper depends on the braking torque, so none may be dropped beforehand.
    values = configurator.options({"choose": {"series": "CMP"}})["options"]
    plain = "".join(f"{item},{100 + k}\n" for k, item in enumerate([*values["motor"], *values["brake"]]))
    by_torque = "".join(f"BMV,{torque},{90 - torque / 10}\ndirect,{torque},89\n" for torque in values["braking_torque"])
    catalog = write(tmp_path, {"a.csv": f"item,price\n{plain}", "b.csv": f"item,braking_torque,price\n{by_torque}"})
    result = plan(minimize="cost", catalog=catalog)
    alone = [configurator.best(axis["stated"], objectives="cost", catalog=catalog) for axis in result["axes"]]
    assert [axis["configuration"]["cost"] for axis in result["axes"]] == [
        each["configurations"][0]["cost"] for each in alone
    ]
    assert len({axis["configuration"]["control"] for axis in result["axes"]}) == 2


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--minimize", "cots"], "did you mean cost"),
        (["--minimize", "cost"], "it needs your price"),
        (["--show", "motr"], "did you mean motor"),
        (["--max-variants", "1", "--max-oversize", "0"], "new variants, which is more than 1"),
        (["--stock", "missing.csv"], "cannot be read"),
        (["--model", EXAMPLES / "bicycle" / "model"], "another model"),
    ],
)
def test_a_bad_flag_is_refused(command, flags, cause):
    status, out, err = command(HOISTS, *flags)
    assert (status, out) == (2, "")
    assert cause in err
