"""Quotes, nameplates and sheets as they arrive, in each format that they can come in."""

import csv
import io
from pathlib import Path

import pytest
import yaml

import configurator
from tests.orders import saving
from tests.orders.expecting import drives, wrong

HERE = Path(__file__).parent
STATUSES = ["valid", "provisional", "on_request", "unverified", "invalid"]
FAULTS, DOCUMENTS, TABLES = (
    yaml.safe_load((HERE / name).read_text("utf-8"))
    for name in ("faults/expected.yaml", "documents.yaml", "tables.yaml")
)
# The fonts that every PDF has are Western.
PRINTED = [
    name
    for name, case in DOCUMENTS.items()
    if case["text"].encode("cp1252", "ignore").decode("cp1252") == case["text"] and case.get("printed", True)
]


@pytest.mark.parametrize("name", FAULTS)
def test_the_reported_faults(name):
    lines = configurator.validate(HERE / "faults" / name)["lines"]
    assert [line["configuration"]["motor"] for line in lines] == [motor for motor, _, _ in FAULTS[name]]
    for line, (_, best, worst) in zip(lines, FAULTS[name], strict=True):
        assert line["status"] in STATUSES[STATUSES.index(best) : STATUSES.index(worst) + 1], line


@pytest.mark.parametrize("name", DOCUMENTS)
def test_a_document_as_text(name):
    assert wrong(configurator.validate(DOCUMENTS[name]["text"].encode()), DOCUMENTS[name]["drives"]) == []


@pytest.mark.parametrize("name", PRINTED)
def test_a_document_as_pdf_with_a_page_break(name):
    text = DOCUMENTS[name]["text"]
    content = saving.pdf(text, lines_on_a_page=text.count("\n") // 2 + 1, furniture=True)
    assert wrong(configurator.validate(content), DOCUMENTS[name]["drives"], numbered=False) == []


@pytest.mark.parametrize("name", TABLES)
def test_a_table_in_each_format(name):
    text, expected = TABLES[name]["text"], TABLES[name]["drives"]
    assert wrong(configurator.validate(text.encode()), expected) == []
    rows = list(csv.reader(io.StringIO(text), delimiter=";"))
    save = (saving.xlsx, saving.xls, saving.ods)[list(TABLES).index(name) % 3]
    assert wrong(configurator.validate(save(rows)), expected, numbered=False) == []


@pytest.mark.parametrize("save", [saving.xlsx, saving.xls, saving.ods])
def test_merged_and_error_cells(save):
    rows = [
        ["Designation", "Brake", ""],
        ["", "Torque", "Voltage"],
        ["DRN90L4/BE2", "20", "400 AC"],
        ["DRN80M4/BE1", "", "400 AC"],
        ["DRN80M4/BE1", "10", "#N/A"],
    ]
    result = configurator.validate(save(rows, [((0, 0), (1, 0)), ((0, 1), (0, 2)), ((2, 1), (3, 1))]))
    assert wrong(result, ["3 DRN90L4 valid", "4 DRN80M4 invalid braking_torque=20", "5 DRN80M4 unverified"]) == []


def test_a_line_about_a_brake_that_belongs_to_no_drive_is_named():
    result = configurator.validate(
        b"Quotation 12\nSpare parts for zone 22 on request\n\n1  DRN90L4/BE2\n   Mb: 20 Nm\n"
    )
    assert [line["status"] for line in drives(result)] == ["valid"]
    assert "zone 22" in result["warnings"][0]


def test_a_column_without_a_name_counts_far_down_a_list():
    result = configurator.validate(("Type;Qty;;\n" + "DRN80M4/BE1;2;;\n" * 70 + "DRN80M4/BE1;2;14;urgent").encode())
    assert [line["status"] for line in result["lines"][-2:]] == ["valid", "unverified"]
    assert result["lines"][-1]["not_understood"] == ["14"]
    assert result["ignored_columns"] == ["Qty", "column 4"]


def test_a_figure_beyond_the_header_is_not_taken_for_the_decimals_of_a_quantity():
    for text, status in (("Type,Qty\nDRN80M4/BE1,2,14", "unverified"), ("Type,Price\nDRN80M4/BE1,812,14", "valid")):
        assert [line["status"] for line in configurator.validate(text.encode())["lines"]] == [status]
