"""The annotated XLSX is the user's own workbook with our columns added."""

import zipfile

import openpyxl
import pytest
from openpyxl.chart import BarChart, Reference
from openpyxl.styles import Font, PatternFill

from configurator.cli.main import run
from tests.orders import saving

ROWS = [
    ["Designation", "Braking torque", "Qty", "Price", "Total"],
    ["DRN90L4/BE2", 20, 2, 410.5, "=C3*D3"],
    ["DRN80M4/BE1", 55, 1, 300, "=C4*D4"],
]


@pytest.fixture
def order(tmp_path):
    book = openpyxl.Workbook()
    sheet = book.active
    for row in (["Order 4711"], *ROWS):
        sheet.append(row)
    sheet.merge_cells("A1:E1")
    sheet["A1"].font, sheet["A3"].fill = Font(bold=True, size=15), PatternFill("solid", fgColor="FFFF00")
    sheet["D3"].number_format = '0.00 "EUR"'
    sheet.column_dimensions["A"].width, sheet.freeze_panes, sheet.auto_filter.ref = 44, "A3", "A2:E4"
    chart = BarChart()
    chart.add_data(Reference(sheet, 3, 3, 3, 4))
    sheet.add_chart(chart, "A8")
    book.create_sheet("Discounts").sheet_state = "hidden"
    book["Discounts"]["A1"] = 0.35
    book.save(path := tmp_path / "order.xlsx")
    return path


def annotate(path):
    status = run(["validate", str(path), "-o", str(copy := path.with_name(f"{path.stem}-checked.xlsx"))])
    return status, copy


def test_the_copy_keeps_what_the_user_made(order):
    status, copy = annotate(order)
    book = openpyxl.load_workbook(copy)
    sheet = book.active
    assert status == 1
    assert [list(row[:5]) for row in sheet.iter_rows(min_row=2, max_row=4, values_only=True)] == ROWS
    assert [cell.value for cell in sheet["F"][1:4]] == ["status", "valid", "invalid"]
    assert sheet["F3"].fill.fgColor.rgb != sheet["F4"].fill.fgColor.rgb
    assert (sheet["A1"].font.size, sheet["A3"].fill.fgColor.rgb[2:]) == (15, "FFFF00")
    assert (sheet["D3"].number_format, sheet.column_dimensions["A"].width) == ('0.00 "EUR"', 44)
    assert ([str(cells) for cells in sheet.merged_cells], sheet.freeze_panes) == (["A1:E1"], "A3")
    assert sheet.auto_filter.ref.startswith("A2:")
    assert (book["Discounts"].sheet_state, list(book["Discounts"].values)) == ("hidden", [(0.35,)])
    chart = "xl/charts/chart1.xml"
    assert zipfile.ZipFile(copy).read(chart) == zipfile.ZipFile(order).read(chart)


def test_a_corrected_copy_gets_new_verdicts_in_the_old_columns(order):
    book = openpyxl.load_workbook(copy := annotate(order)[1])
    assert "55 Nm" in book.active["G4"].value
    book.active["B4"] = 10
    book.save(copy)
    status, again = annotate(copy)
    sheet = openpyxl.load_workbook(again).active
    assert (status, sheet["F4"].value, sheet["G4"].value or None) == (0, "valid", None)
    assert [cell.value for cell in sheet[2]] == [cell.value for cell in book.active[2]]


def test_the_input_is_never_overwritten(order, capsys):
    before = order.read_bytes()
    (link := order.with_name("link.xlsx")).hardlink_to(order)
    assert [run(["validate", str(order), "-o", str(target)]) for target in (order, link)] == [2, 2]
    assert (order.read_bytes(), capsys.readouterr().out) == (before, "")


@pytest.mark.parametrize(("suffix", "save"), [("xls", saving.xls), ("ods", saving.ods)])
def test_a_copy_of_another_format_says_what_it_lacks(tmp_path, capsys, suffix, save):
    (path := tmp_path / f"order.{suffix}").write_bytes(save([["Designation", "Note"], ["DRN90L4/BE2", "=1+1"]]))
    sheet = openpyxl.load_workbook(annotate(path)[1]).active
    assert "not its formats" in capsys.readouterr().err
    assert [(cell.value, cell.data_type) for cell in sheet[2][1:3]] == [("=1+1", "s"), ("valid", "s")]


def test_macros_are_named_as_lost(order, capsys):
    with zipfile.ZipFile(order, "a") as archive:
        archive.writestr("xl/vbaProject.bin", b"macro")
    assert "xl/vbaProject.bin" not in zipfile.ZipFile(annotate(order)[1]).namelist()
    assert "macros" in capsys.readouterr().err
