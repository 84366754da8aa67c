"""Axis lists as people save them."""

import io

import pytest
import yaml
from openpyxl import load_workbook

from configurator import InputError, LimitError, limits
from configurator.model.loader import load_product
from configurator.planning.axes import read_axes
from configurator.request.section import Item
from tests.folders import workbook

HEADER = ["name", "quantity", "machine", "mass [kg]", "speed [m/s]", "drum_diameter [mm]", "ratio", "series"]
ROWS = [["Süd", 2, "hoist", 150.5, 0.8, 160, 20, "CMP"], ["Nord", 1, "hoist", 60, 0.5, 200, 12.5, "CMP"]]
# Name, quantity, m × g × r, v ÷ (π × d), ratio and series.
EXPECTED = [("Süd", 2, 118.1, 95.5, 20, ("CMP",)), ("Nord", 1, 58.9, 47.7, 12.5, ("CMP",))]


def text(*rows, delimiter=","):
    return "".join(delimiter.join(map(str, row)) + "\n" for row in rows)


def read(source, shared=None):
    return read_axes(source, load_product(), Item(shared or {}))


def figures(listed):
    found = []
    for axis in listed.axes:
        shaft = {each.key.rpartition(".")[2]: each.value for each in axis.request.stated}
        torque, speed = round(shaft["load_torque"], 1), round(shaft["output_speed"], 1)
        found.append((axis.name, axis.quantity, torque, speed, shaft["ratio"], axis.request.choices["series"]))
    return found


def merged():
    book = load_workbook(io.BytesIO(workbook(Axes=[HEADER, *ROWS])))
    book["Axes"].merge_cells("H2:H3")
    book.save(content := io.BytesIO())
    return content.getvalue()


def with_a_hidden_copy():
    book = load_workbook(io.BytesIO(workbook(Axes=[HEADER, *ROWS], Old=[HEADER, ROWS[0]])))
    book["Old"].sheet_state = "hidden"
    book.save(content := io.BytesIO())
    return content.getvalue()


BARE = [title.partition(" ")[0] for title in HEADER]
FORMS = {
    "plain": text(HEADER, *ROWS),
    "German Excel": text(HEADER, *ROWS, delimiter=";").replace(".", ",").replace("\n", "\r\n").encode("cp1252"),
    "Unicode text": text(HEADER, *ROWS, delimiter="\t").encode("utf-16"),
    "title and total": text(["Line 4"], [], HEADER, ROWS[0], [], ROWS[1], ["Total", 3, "", 210.5]),
    "other headers": text(
        ["Axis", "Qty", "Machine", "MASS (KG)", "Speed in m/s", "Drum diameter / mm", "gear.ratio", "Series"], *ROWS
    ),
    "units in a row": text(BARE, ["", "", "", "kg", "m/s", "mm", "", ""], *ROWS),
    "units in the cells": text(
        BARE,
        ["Süd", "2x", "hoist", "0.1505 t", "48 m/min", "16 cm", "20:1", "CMP"],
        [*ROWS[1][:5], "0.2 m", 12.5, "cmp"],
    ),
    "a cell's unit before the header's": text(HEADER, [*ROWS[0][:5], "0.16 m", 20, "CMP"], ROWS[1]),
    "workbook with a cover": workbook(Cover=[["Line 4"], ["name", "Smith"]], Axes=[["Axes"], HEADER, *ROWS]),
    "merged cells": merged(),
    "hidden sheet": with_a_hidden_copy(),
    "records": [dict(zip(HEADER, row, strict=True)) for row in ROWS],
    "YAML": yaml.safe_dump([dict(zip(HEADER, row, strict=True)) for row in ROWS]),
    "YAML with shared keys": """
        choose: {series: CMP}
        application: {machine: hoist, drum_diameter: 160 mm}
        axes:
          Süd: {quantity: 2, application: {mass: 150.5 kg, speed: 0.8 m/s}, gear: {ratio: 20}}
          Nord: {mass: 60 kg, speed: 0.5 m/s, drum_diameter: 200 mm, ratio: 12.5}
        """,
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_axes(form):
    assert figures(read(FORMS[form])) == EXPECTED


def test_a_cell_counts_before_the_shared_request():
    shared = {"application": {"machine": "hoist", "drum_diameter": "160 mm"}, "choose": {"series": "CMP"}}
    rows = [[*ROWS[0][:2], "", *ROWS[0][3:5], "", 20, "-"], ROWS[1]]
    assert figures(read(text(HEADER, *rows), shared)) == EXPECTED


@pytest.mark.parametrize(
    ("column", "cell", "cause"),
    [
        (3, "heavy", "column D (mass [kg]): expected a number"),
        (3, "", "column D (mass [kg]): is missing"),
        (3, "5 m", "column D (mass [kg])"),
        (3, "#DIV/0!", "column D (mass [kg])"),
        (1, "0", "column B (quantity): expected a whole number"),
        (1, "1.5", "column B (quantity)"),
        (2, "hoits", "column C (machine): unknown machine 'hoits'; did you mean hoist"),
        (6, "-3", "column G (ratio)"),
        (7, "CPM", "column H (series)"),
    ],
)
def test_a_bad_cell_is_refused_with_its_row_and_column(column, cell, cause):
    rows = [HEADER, ROWS[0], [*ROWS[1][:column], cell, *ROWS[1][column + 1 :]]]
    for source in (text(*rows), workbook(Axes=rows)):
        with pytest.raises(InputError, match="row 3") as refusal:
            read(source)
        assert cause in str(refusal.value)


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (text(HEADER), "has no axis"),
        (text(["a", "b"], [1, 2]), "has no header row"),
        (text(HEADER, [*ROWS[0][:3], "150,5", *ROWS[0][4:]]), "more cells than the header"),
        (text([*HEADER, "mass [t]"], [*ROWS[0], 2]), "gives the same key"),
        (text([*HEADER, "pitch"], [*ROWS[0], "10 mm"]), "a hoist has no such figure"),
        (text(["name", "motor"], ["A", "CMP71M"]), "states no load"),
        ("application:\n  machine: hoist\n", "is one request"),
        (b"%PDF-1.4\n", "is a PDF"),
    ],
)
def test_a_list_that_cannot_be_used_says_why(source, cause):
    with pytest.raises(InputError, match=cause):
        read(source)


def test_a_column_that_is_no_key_is_named():
    listed = read(text([*HEADER, "max_stoping_distance [mm]", "drawing"], [*ROWS[0], 50, "Z-1"]))
    assert listed.ignored_columns == ["max_stoping_distance [mm]", "drawing"]
    assert "did you mean max_stopping_distance" in listed.notes[0]


def test_axes_of_one_name_are_told_apart():
    assert [axis.name for axis in read(text(HEADER, ROWS[0], ROWS[0])).axes] == ["Süd", "Süd (row 3)"]


def test_too_many_axes_are_refused_before_any_is_read():
    bad = [*ROWS[0][:3], "heavy", *ROWS[0][4:]]
    for source in (text(HEADER, *[bad] * (limits.PLANT_AXES + 2)), iter(lambda: {"mass": "heavy"}, None)):
        with pytest.raises(LimitError, match=f"{limits.PLANT_AXES:,} axes"):
            read(source)
