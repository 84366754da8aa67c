"""The user's figures, prices and rules over ours, and looking up and linting a catalog."""

import re

import pytest

import configurator
from configurator import InputError
from tests.folders import BICYCLE, EXAMPLES, shaft, workbook, write

MANUAL = (EXAMPLES.parent / "docs" / "catalog-format.md").read_text("utf-8")
MINE = EXAMPLES / "my_catalog"


def descending_stop(motor_inertia, application_time=0.075, dynamic_torque=5.6):
    """Speed and work of the worked example, by formulas 1.2, 1.3 and 1.6 of the servo manual."""
    load = 40 * 0.9 * 0.96 / 12
    inertia = motor_inertia + 1e-4 * 0.96 + 0.2 / 12**2 * 0.9 * 0.96
    speed = 2400 + 9.55 * load * application_time / inertia
    return pytest.approx((speed, dynamic_torque / (dynamic_torque - load) * inertia * speed**2 / 182.5))


def stop(result):
    return result["values"]["stop_speed"], result["values"]["braking_work"]


def failed(result):
    return {check["id"] for check in result["checks"] if check["result"] == "fail"}


def test_the_users_inertia_replaces_ours_for_that_call_only(tmp_path):
    write(tmp_path, {"motors.csv": "Motor;Brake;J_bmot [kg·cm²]\ncmp 71m;bp1;9,5\n"})
    assert stop(configurator.check(shaft(), catalog=tmp_path)) == descending_stop(9.5e-4)
    assert stop(configurator.check(shaft())) == descending_stop(4.57e-4)


def test_the_users_part_is_not_hidden_by_our_total(tmp_path):
    write(tmp_path, {"motors.csv": "motor,J_mot [kgcm2]\nCMP71M,20\n", "brakes.csv": "brake,J_brake [kgcm2]\nBP1,1\n"})
    assert stop(configurator.check(shaft(), catalog=tmp_path)) == descending_stop(21e-4)


def test_the_later_folder_counts_and_an_estimate_is_provisional(tmp_path):
    first = write(tmp_path / "z", {"times.csv": "brake,t_2II [ms]\nBP1,20\n"})
    second = write(tmp_path / "a", {"times.csv": "# basis: estimate\nbrake,t_2II [ms]\nBP1,50\n"})
    third = write(tmp_path / "m", {"times.csv": "brake,t_2II [ms]\nBP1,30\n"})
    assert stop(configurator.check(shaft(), catalog=[first, third])) == descending_stop(4.57e-4, 0.03)
    estimated = configurator.check(shaft(), catalog=second)
    assert (estimated["status"], stop(estimated)) == ("provisional", descending_stop(4.57e-4, 0.05))


def test_past_the_last_step_no_work_is_permitted_and_no_time_is_zero(tmp_path):
    write(tmp_path, {"steps.csv": "brake,n_m up to [rpm],t_2II [ms],W_adm [kJ]\nBP1,1000,500,99\n"})
    result = configurator.check(shaft(), catalog=tmp_path)
    assert stop(result) == descending_stop(4.57e-4)
    assert failed(result) == {"braking_work"}


def test_a_family_in_lower_case_stays_under_its_rules(tmp_path):
    write(tmp_path, {"brakes.csv": "brake,brake_family\nBK07,bk\n"})
    notes = configurator.find({"choose": {"brake": "BK07"}}, catalog=tmp_path, limit=1)["configurations"][0]["notes"]
    assert any("not fail-safe" in note for note in notes)


def test_the_cheapest_by_the_example_prices():
    result = configurator.best(EXAMPLES / "hoist.yaml", objectives="cost", top=1000, catalog=MINE)
    lines = (MINE / "prices.csv").read_text().splitlines()[3:]
    prices = {item: float(price) for item, price in (line.split(",") for line in lines)} | {"direct": 0}
    items = [[row[name] for name in ("motor", "brake", "control")] for row in result["configurations"]]
    costs = [sum(map(prices.get, each)) if set(each) <= prices.keys() else None for each in items]
    assert [row["cost"] for row in result["configurations"]] == costs
    known = sorted(filter(None, costs))
    assert costs == [*known, *[None] * (len(costs) - len(known))]
    assert known[0] == 1500 + 390 + 70


def test_cost_without_prices_is_refused():
    with pytest.raises(InputError, match="needs your price"):
        configurator.best(shaft(), objectives="cost")


def test_a_house_rule_narrows_only_where_it_applies():
    request = shaft(motor="CMP63M", brake="BK07", braking_torque=7.1)
    request["application"] |= {"load_torque": 5, "load_inertia": 0.01}
    assert configurator.find(request)["count"]
    result = configurator.check(request, catalog=MINE)
    assert failed(result) == {"no_magnet_brakes_on_hoists"}
    assert "Made-up works standard" in {check["source"] for check in result["checks"]}
    request["application"]["axis"] = "horizontal"
    assert configurator.find(request, catalog=MINE)["count"]


def test_each_kind_of_rule(tmp_path):
    rules = """
inputs:
  application.drop_height: {symbol: h_drop, unit: m, above: 0}
clearance: {value: h_drop - s_Bmax, unit: m, report: clearance, worst: lowest}
stops_above_the_floor: {needs: [h_drop], require: clearance >= 0.1, otherwise: on_request}
in_stock: {require: stock > 0}
look: {when: brake == "BP1", note: "Look at the {brake}"}
"""
    write(tmp_path, {"rules.yaml": rules, "stock.csv": "voltage,stock [1]\nAC230,3\n"})
    request = shaft()
    request["application"]["drop_height"] = "350 mm"
    result = configurator.check(request, catalog=tmp_path)
    statuses = {check["id"]: check["status"] for check in result["checks"]}
    assert result["values"]["clearance"] == pytest.approx(0.35 - 0.30163, abs=1e-5)
    assert statuses["stops_above_the_floor"] == "on_request"
    # A BP1 runs on DC 24 V, for which the table has no stock.
    assert result["status"] == "unverified"
    assert any("Look at the BP1" in note for note in result["notes"])


def test_a_table_of_combinations_narrows_under_a_new_name_and_adds_under_ours(tmp_path):
    def brakes(files, folder):
        found = configurator.find(
            {"choose": {"motor": "CMP71M"}}, show="brake", catalog=write(tmp_path / folder, files)
        )
        return {row["brake"] for row in found["configurations"]}

    assert brakes({"stocked.csv": "brake\nBP1\nBP3\n"}, "narrow") == {"BP1"}
    assert {"BP3"} == {"BP1", "BP3"} & brakes(
        {"servo_mounts.csv": "motor,brake,status\nCMP71M,BP3,\nCMP71M,BP1,invalid\n"}, "add"
    )


def test_the_manuals_recipe_adds_a_brake_family(tmp_path):
    files = dict(re.findall(r"^`(\w+\.csv)` [^\n]*\n\n```csv\n(.*?)```", MANUAL, re.DOTALL | re.MULTILINE))
    assert len(files) == 6
    write(tmp_path, files)
    assert configurator.catalog_lint(catalog=tmp_path)["problems"] == []
    result = configurator.check(shaft(brake="XB1", braking_torque=16), catalog=tmp_path)
    # The CMP71M alone has 4.17 kgcm2.
    assert (result["status"], stop(result)) == ("valid", descending_stop(5.17e-4, 0.04, 11.2))
    # The static 3 Nm of the lower stage are less than 1.2 times the load of 2.88 Nm.
    rows = configurator.find(shaft(brake="XB1", braking_torque=[5, 16]), catalog=tmp_path)["configurations"]
    assert {(row["braking_torque"], row["control"]) for row in rows} == {(16, "BMV"), (16, "direct")}
    order = b"designation,brake,braking_torque\nCMP71M,XB1,16\ncmp71m/xb/KY,,16\nCMP71M/XB1,,14\n"
    lines = configurator.validate(order, catalog=tmp_path)["lines"]
    assert [line["status"] for line in lines] == ["valid", "valid", "invalid"]


def test_the_manuals_other_examples_load(tmp_path):
    blocks = re.findall(r"```(csv|yaml)\n(.*?)```", MANUAL.partition("## Adding a brake family")[0], re.DOTALL)
    write(tmp_path, {f"example{k}.{kind}": text for k, (kind, text) in enumerate(blocks)})
    # The static 8.4 Nm are less than three times the 2.88 Nm of the descending load.
    assert failed(configurator.check(shaft(), catalog=tmp_path)) == {"reserve"}


@pytest.mark.parametrize(
    ("name", "content", "place", "cause"),
    [
        ("m.csv", "motor,J_mott [kgcm2]\nCMP71M,5\n", "m.csv", "did you mean J_mot"),
        ("m.csv", "motor,J_mot\nCMP71M,5\n", "m.csv:1", "needs its unit"),
        ("m.csv", "motor,J_mot [kg]\nCMP71M,5\n", "m.csv:1", "unit of mass"),
        ("m.csv", "motor,J_mot [kgcm2]\nCMP71M,5\nCMP71X,5\n", "m.csv:3", "unknown motor"),
        ("m.csv", "motor,J_mot [kgcm2]\nCMP71M,0\n", "m.csv:2", "must be above 0"),
        ("m.csv", "motor,J_mot [kgcm2]\nCMP71M,5\ncmp71m,6\n", "m.csv:3", "keys of line 2"),
        ("m.csv", "brake,t_2 [ms]\nBP1,500\n", "m.csv", "is a formula already"),
        ("m.xlsx", workbook(A=[["motor", "J_mot [kgcm2]"], ["CMP71M", "#N/A"]]), "m.xlsx[A]:2", "'#N/A'"),
        ("p.csv", "item,price\nBP1,5 €\nBP3,$6\n", "p.csv:3", "one currency"),
        (
            "servo_mounts.csv",
            '# when: axis == "horizontal"\nmotor,brake\nCMP71M,BP3\n',
            "servo_mounts.csv",
            "condition",
        ),
        ("r.yaml", 'r:\n  require: brake_family != "bk"\n', "r.yaml:2", "did you mean BK"),
        ("r.yaml", "r:\n  require: thermistor\n", "r.yaml:2", "is no condition"),
        ("r.yaml", "r:\n  require: ! magnet_brake\n", "r.yaml:2", "write not"),
        ("r.yaml", "holding_torque: {require: 1 > 0}\n", "r.yaml:1", "cannot replace"),
        ("r.yaml", "t_2: {value: 0.5}\n", "r.yaml:1", "cannot be replaced"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "",
)
def test_what_would_count_for_nothing_is_refused(tmp_path, name, content, place, cause):
    with pytest.raises(InputError) as error:
        configurator.check(shaft(), catalog=write(tmp_path, {name: content}))
    assert error.value.place == str(tmp_path / place)
    assert cause in error.value.message


def test_show_gives_figures_with_their_sources():
    figures = {f["figure"]: f for f in configurator.catalog_show("cmp71m", "BP1")["figures"]}
    assert (figures["J_bmot"]["value"], figures["t_2II"]["value"]) == (4.57e-4, 0.075)
    assert "8.2" in figures["t_2II"]["source"]
    assert all(figure["source"] for figure in figures.values())
    assert configurator.catalog_show("holding_torque")["rules"][0]["text"] == "M_4 >= max(f_As, f_own) * M_L"
    with pytest.raises(InputError, match="did you mean CMP71"):
        configurator.catalog_show("CMP71X")


def test_show_gives_the_users_figures_in_place_of_ours():
    figures = configurator.catalog_show("CMPZ71M", "BY2", catalog=MINE)["figures"]
    assert [(f["value"], f["source"]) for f in figures if f["figure"] == "J_bmot"] == [(12.5e-4, "Made-up data sheet")]
    assert [f["value"] for f in figures if f["figure"] == "price"] == [1500, 390]


@pytest.mark.parametrize("which", [{"catalog": MINE}, {"model": BICYCLE}], ids=["ours and mine", "bicycle"])
def test_what_we_ship_lints_clean(which):
    assert configurator.catalog_lint(**which)["problems"] == []


def problems(folder):
    found = configurator.catalog_lint(catalog=folder)["problems"]
    return {(problem["kind"], problem["place"].removeprefix(str(folder))[1:]) for problem in found}


def test_lint_lists_every_dangling_name(tmp_path):
    rules = 'file: {source: ours}\na: {require: M_44 > 1}\nb: {require: brake != "BP7"}\n'
    write(tmp_path, {"r.yaml": rules, "p.csv": "# source: list\nitem,price [EUR]\nBP1,5\nBP7,6\n"})
    assert problems(tmp_path) == {("dangling_name", place) for place in ("r.yaml:2", "r.yaml:3", "p.csv:4")}


def test_lint_finds_what_is_implausible(tmp_path):
    files = {
        "work.csv": "# source: s\nbrake,speed up to [rpm],W_adm [J]\nBP1,4500,600\nBP1,3000,500\nBP3,3000,700\n",
        "pairs.csv": "motor,brake,m_bmot [kg],source\nCMP71M,BP1,5,s\nCMP71M,BP5,6,s\nCMP71S,BP1,4,\nCMP71M,BP1,7,s\n",
        "r.yaml": "features: {coating: {option: [none, marine]}}\nr: {require: coating == 'none'}\n",
    }
    assert problems(write(tmp_path, files)) == {
        ("rising_work", "work.csv:3"),
        ("dead_row", "pairs.csv:3"),
        ("missing_source", "pairs.csv:4"),
        ("repeated_row", "pairs.csv:5"),
        ("dead_value", "r.yaml:1"),
        ("missing_source", "r.yaml:2"),
    }
