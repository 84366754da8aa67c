"""Another product: a folder of combination tables, with rules beside them."""

import csv
import io
import itertools
import shutil

import pytest

import configurator
from configurator import InputError
from tests.folders import BICYCLE, workbook, write

FEATURES = ["frame", "wheel", "brake", "gears", "drive", "motor"]
FRAMES = (BICYCLE / "frames.csv").read_text()
FRAME_ROWS = list(csv.reader(io.StringIO(FRAMES)))[1:]
PAIRS = "a,b\n1,x\n2,y\n"


def bicycles():
    """The status of each bicycle that can be built, by the example's tables and the words of its rules."""
    frames, drives, motors = (
        [line.split(",") for line in (BICYCLE / f"{name}.csv").read_text().splitlines()[2:]]
        for name in ("frames", "drives", "motors")
    )
    return {
        (frame, wheel, brake, gears, drive, motor): "valid" if motor == "none" or brake == "disc" else "on_request"
        for (frame, wheel, brake), (gears, drive), (on, motor) in itertools.product(frames, drives, motors)
        if on == frame and (brake != "coaster" or int(gears) <= 8)
    }


def found(model, **how):
    rows = configurator.find(model=model, accept="on_request", **how)["configurations"]
    return {tuple(row[name] for name in FEATURES): row["status"] for row in rows}


@pytest.mark.parametrize("engine", ["auto", "cpsat"])
def test_find_lists_every_bicycle(engine):
    assert found(BICYCLE, engine=engine) == bicycles()


def test_options_after_a_choice():
    result = configurator.options({"choose": {"Brake": "COASTER"}}, model=BICYCLE)
    left = [each for each, status in bicycles().items() if each[2] == "coaster" and status == "valid"]
    assert result["count"] == len(left) == 4
    assert {name: set(values) for name, values in result["options"].items()} == {
        name: {each[at] for each in left} for at, name in enumerate(FEATURES)
    }


def test_an_empty_answer_names_the_choices_and_the_rule():
    result = configurator.find({"choose": {"brake": "coaster", "gears": 22, "wheel": 28}}, model=BICYCLE)
    assert {choice["feature"] for choice in result["conflict"]["choices"]} == {"brake", "gears"}
    assert [rule["rule"] for rule in result["conflict"]["rules"]] == ["coaster_gears"]


def test_validate_the_example_orders():
    result = configurator.validate(BICYCLE.parent / "orders.csv", model=BICYCLE)
    verdicts = [(line["line"], line["status"], [r["rule"] for r in line["reasons"]]) for line in result["lines"]]
    assert verdicts == [
        (2, "valid", []),
        (3, "invalid", ["coaster_gears"]),
        (4, "on_request", ["motor_brake"]),
        (5, "valid", []),
    ]
    assert (result["accepted"], result["ignored_columns"]) == (False, ["order"])


@pytest.mark.parametrize("cell", ["29", "#N/A"])
def test_an_unknown_value_in_an_order_is_not_left_open(cell):
    lines = configurator.validate(workbook(A=[["frame", "wheel"], ["city", cell], ["city", 28]]), model=BICYCLE)[
        "lines"
    ]
    assert [line["status"] for line in lines] == ["invalid", "valid"]


@pytest.mark.parametrize("text", ["frame=city wheel=26,5", "frame=cargo frame=city wheel=28", "frame=city wheel 20"])
def test_an_order_with_text_left_over_is_not_valid(text):
    result = configurator.validate(["frame=city, wheel=２６", text], model=BICYCLE)
    assert (result["lines"][0]["status"], result["accepted"]) == ("valid", False)


def test_a_misspelt_column_of_an_order_is_refused():
    with pytest.raises(InputError, match="unknown column 'whel'; did you mean wheel"):
        configurator.validate(b"frame,whel\ncity,20\n", model=BICYCLE)
    assert configurator.validate(b"frame,wheels\ncity,2\n", model=BICYCLE)["ignored_columns"] == ["wheels"]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("frames.csv", FRAMES.replace(",", ";").replace("\n", "\r\n").encode("utf-8-sig")),
        ("frames.csv", "sep=;\n" + FRAMES.replace(",", ";")),
        ("frames.tsv", FRAMES.replace(",", "\t").encode("utf-16")),
        ("frames.csv", "Frames of 2026,,\n,,\n" + FRAMES.replace(",", " , ") + ",,\n\n"),
        ("frames.csv", FRAMES + FRAMES),
        ("FRAMES.CSV", FRAMES.replace("\n", ",\r")),
        ("frames.xls", FRAMES.replace(",", "\t")),
        ("frames.xlsx", workbook(A=[[int(cell) if cell.isdigit() else cell for cell in row] for row in FRAME_ROWS])),
        ("frames.xlsx", workbook(About=[["Exported from our shop"], ["Monday"]], Frames=FRAME_ROWS, Empty=[])),
    ],
    ids=range(9),
)
def test_a_table_as_people_save_it(tmp_path, name, content):
    shutil.copytree(BICYCLE, tmp_path, dirs_exist_ok=True, ignore=shutil.ignore_patterns("frames.csv"))
    assert found(write(tmp_path, {name: content})) == bicycles()


@pytest.mark.parametrize(
    ("value", "encoding"),
    [
        ("Größe ä", "cp1252"),
        ("Тормоз с ручным растормаживанием", "cp1251"),
        ("表ブレーキ付", "cp932"),
        ("é 🚲", "utf-16-le"),
    ],
)
def test_code_pages(tmp_path, value, encoding):
    write(tmp_path, {"t.csv": f"kind,size\n{value},1\n".encode(encoding)})
    assert configurator.options(model=tmp_path)["options"]["kind"] == [value]


def test_values_stay_as_they_are_written(tmp_path):
    values = ["01", "1", "1.0", "no", "NO", "a|b", "1e3", "null"]
    write(tmp_path, {"t.csv": "a,b\n" + "".join(f"{value},v{k}\n" for k, value in enumerate(values))})
    for k, value in enumerate(values):
        assert configurator.options({"choose": {"a": value}}, model=tmp_path)["options"] == {
            "a": [value],
            "b": [f"v{k}"],
        }


def test_a_column_of_statuses(tmp_path):
    write(tmp_path, {"t.csv": "a,b,Status\n1,x,\n2,y,on request\n3,z,invalid\n"})
    rows = configurator.find(model=tmp_path, accept="unverified")["configurations"]
    assert [(row["a"], row["status"]) for row in rows] == [("1", "valid"), ("2", "on_request")]
    lines = configurator.validate(["a=1", "a=2", "a=3"], model=tmp_path)["lines"]
    assert [line["status"] for line in lines] == ["valid", "on_request", "invalid"]


def test_a_table_with_no_rows_is_refused_by_name(tmp_path):
    write(tmp_path, {"t.csv": PAIRS, "u.csv": "a,c\n"})
    with pytest.raises(configurator.InputError, match=r"u\.csv: has no rows"):
        configurator.validate(["a=1"], model=tmp_path)


def test_figures_from_a_catalog_serve_rules_and_objectives(tmp_path):
    rules = "objectives: {mass: {symbol: weight}}\nlight: {require: weight < 20}\n"
    write(tmp_path, {"w.csv": "frame,wheel,weight [kg]\ncity,26,14\ncity,28,15\ncargo,20|26,30\n", "r.yaml": rules})
    rows = configurator.best({}, objectives="mass", top=9, show="frame,wheel", model=BICYCLE, catalog=tmp_path)
    assert [(row["wheel"], row["mass"]) for row in rows["configurations"]] == [("26", 14), ("28", 15)]


def test_rules_count_in_json_and_behind_a_link(tmp_path):
    model = write(tmp_path / "model", {"t.csv": PAIRS + "3,z\n", "about.json": "{}", "notes.txt": "", "~$t.xlsx": ""})
    write(model, {"r.json": '{"r": {"require": "a > 1"}}'})
    (model / "shared").symlink_to(write(tmp_path / "shared", {"s.yaml": "s: {require: a < 3}"}))
    (model / "loop").symlink_to(model)
    assert configurator.options(model=model)["options"]["a"] == ["2"]
    shutil.rmtree(tmp_path / "shared")
    with pytest.raises(InputError, match="shared: is a link"):
        configurator.options(model=model)


@pytest.mark.parametrize(
    ("name", "content", "place", "cause"),
    [
        ("u.csv", "a,c\n1,\n", "u.csv:2", "is empty"),
        ("u.csv", "a,c\n1,2,3\n", "u.csv:2", "under no header"),
        ("u.csv", "a,c,a\n1,2,1\n", "u.csv:1", "stands twice"),
        ("u.csv", "A,c\n1,2\n", "u.csv:1", "write it alike"),
        ("u.csv", "b,c\nx,1\nY,2\n", "u.csv:3", "'Y' is written 'y' in"),
        ("u.csv", "a,c\n1.0,1\n", "u.csv:2", "'1.0' is written '1' in"),
        ("u.csv", "a,c\n1,2\n".encode("utf-16")[:-1], "u.csv", "damaged"),
        ("u.ods", "PK", "u.ods", "save it as XLSX or CSV"),
        ("r.yaml.txt", "r: {require: a > 1}", "r.yaml.txt", "rename it to r.yaml"),
        ("r.yaml", "", "r.yaml", "is empty"),
        ("r.yaml", "r:\n  require: c > 1", "r.yaml:2", "unknown name 'c'"),
        ("r.yaml", "r:\n  require: b == 'z'", "r.yaml:2", "unknown b 'z'"),
        ("r.yaml", "r:\n  require: b > 1", "r.yaml:2", "is text"),
        ("r.yaml", "r:\n  require: a = 1", "r.yaml:2", "cannot read the expression"),
        ("r.yaml", "r:\n  requires: a > 1", "r.yaml:2", "did you mean require"),
        ("r.yaml", "f: {value: g}\ng: {value: f}", "r.yaml:1", "circular"),
        ("r.yaml", "features: {status: {values: [new]}}\nr: {require: a > 1}", "r.yaml:1", "would hide the status"),
    ],
)
def test_a_mistake_is_named_with_its_place(tmp_path, name, content, place, cause):
    with pytest.raises(InputError) as error:
        configurator.options(model=write(tmp_path, {"t.csv": PAIRS, name: content}))
    assert error.value.place == str(tmp_path / place)
    assert cause in error.value.message


def test_a_folder_that_is_no_model(tmp_path):
    for folder, cause in (tmp_path / "missing", "is not a folder"), (tmp_path, "holds no CSV"):
        with pytest.raises(InputError, match=cause):
            configurator.options(model=folder)
