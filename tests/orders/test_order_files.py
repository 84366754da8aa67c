"""Order files as they are really saved, and their annotated copies."""

import contextlib
import csv
import datetime
import io
import json
import zipfile
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import configurator
from configurator import limits
from configurator.errors import InputError, LimitError
from configurator.files import sheets
from configurator.model.loader import load_product
from configurator.orders.annotate import write_annotated
from configurator.orders.order_file import orders_from_texts, read_orders

PRODUCT = load_product()
EXAMPLE = Path(__file__).resolve().parents[2] / "examples" / "orders.csv"
A, B = "R47 DRN90L4/BE2", "CMP71M/BP"


def read(content, name="orders.csv", **keywords):
    return read_orders(content.encode() if isinstance(content, str) else content, name, PRODUCT, **keywords)


def lines(content, name="orders.csv", **keywords):
    return [(line.line, line.text, dict(line.cells)) for line in read(content, name, **keywords).lines]


def workbook(**contents):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in contents.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    return saved(book)


def saved(book):
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def annotated(orders, format):
    out = io.BytesIO()
    write_annotated(orders, ["status"], [[f"line {line.line}"] for line in orders.lines], format, out)
    return out.getvalue()


def test_the_example():
    found = lines(EXAMPLE.read_bytes())
    assert [number for number, _, _ in found] == list(range(3, 15))
    assert found[0][1:] == (
        "KA47/T DRN90L4/BE2HR/TF",
        {"braking_torque": "20", "voltage": "AC400", "control": "BGE1.5"},
    )
    assert found[1][2] == {"brake_text": "BE2A/14Nm/230AC/96DC"}
    assert found[-1][1] == "V-belt SPZ 1250"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("separator", [";", "\t", "|"])
def test_encodings_separators_title_and_empty_rows(encoding, separator):
    text = f"Bestand März\r\n\r\nPOS;Typenbezeichnung;Bremsmoment [Nm]\r\n1;{A};7,1\r\n;;\r\n2;Keilriemen;\r\n"
    expected = [(4, A, {"braking_torque": "7,1"}), (6, "Keilriemen", {})]
    assert lines(text.replace(";", separator).encode(encoding), "-") == expected


def test_a_russian_list():
    text = f"Наименование;Тормозной момент, Нм;Напряжение тормоза\nМотор-редуктор {A};20;400\n"
    assert lines(text.encode("cp1251")) == [(2, f"Мотор-редуктор {A}", {"braking_torque": "20", "voltage": "400"})]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"sep=;\ntype;torque\n{A};20\n", [(3, A, {"braking_torque": "20"})]),
        (f"Nimike;Määrä\n{A};2\n", [(2, A, {})]),
        (f"Spares for DRN90L4\nitem;type\n1;{A}\n2;{B}\n", [(3, A, {}), (4, B, {})]),
        (f"a;b;c\n1;{A};x\n2;y;{B}\na;b;c\n", [(2, A, {}), (3, B, {})]),
        (f"1;{A};20 Nm;AC400;BGE\n", [(1, A, {"brake_text": "20 Nm; AC400; BGE"})]),
        (f"type;note\n{A};brake 230V\n", [(2, A, {"brake_text": "brake 230V"})]),
        ("Motor;Bremse;Getriebe\nDRN90L4;BE2;R47\n", [(2, "DRN90L4", {"brake": "BE2", "gear_unit": "R47"})]),
        (f"type,torque,control\n{B},7,1,BMV\n", [(2, B, {"braking_torque": "7,1", "control": "BMV"})]),
        (f'type,qty\n"{A}\nspare",1\n{B},2\n', [(2, f"{A}\nspare", {"designation": A, "unread": "spare"}), (4, B, {})]),
        (f'type,qty\n"{A},1\n{B},2\npipe 1/2",3\n', [(2, f'"{A}', {}), (3, B, {}), (4, 'pipe 1/2"', {})]),
    ],
)
def test_tables(text, expected):
    assert lines(text) == expected


@pytest.mark.parametrize("name", ["-", "orders.txt", "orders.csv"])
@pytest.mark.parametrize(
    "texts",
    [[f"{A} 1,5kW", f"{B} 7,1 Nm"], [f"{A}, 20 Nm, AC400", f"{B}, 14 Nm, DC24"], [A, f"{B};2;x", "Belt"], [f"[1] {A}"]],
)
def test_plain_lines_are_kept_whole(name, texts):
    assert lines("\n".join(texts), name) == [(number, text, {}) for number, text in enumerate(texts, 1)]


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("Voltage", "400", {"voltage": "400"}),
        ("Spannung", "230/400", {}),
        ("Spannung;Leistung;Drehmoment", "400;1,5;196", {"any_voltage": "400", "power": "1,5", "any_torque": "196"}),
        ("Voltage;kW", "AC230;1,5", {"voltage": "AC230", "power": "1,5"}),
        ("Voltage;Brake voltage", "400;230", {"voltage": "230"}),
    ],
)
def test_a_general_column_is_the_brakes_only_if_it_is_not_the_motors(header, cells, expected):
    assert lines(f"Type;{header}\n{A};{cells}\n") == [(2, A, expected)]


@pytest.mark.parametrize("column", ["New", "new", "2", "B"])
def test_a_named_column(column):
    assert lines(f"Old;New\n{A};{B}\n", column=column) == [(2, B, {})]


def test_a_named_column_must_exist():
    with pytest.raises(InputError, match="did you mean Newer"):
        read(f"Old;Newer\n{A};{B}\n", column="Never")


RECORDS = [{"designation": A, "braking_torque": 20}, {"designation": B}]
TORQUE = {"braking_torque": "20"}


@pytest.mark.parametrize("named", [True, False])
@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("a.json", json.dumps([A, B], indent=1), [(2, A, {}), (3, B, {})]),
        ("a.json", json.dumps({"tags": ["x"], "lines": RECORDS}, indent=1), [(6, A, TORQUE), (10, B, {})]),
        ("a.json", json.dumps({"type": A, "brake": {"torque": 20}}), [(1, A, TORQUE)]),
        ("a.json", json.dumps([["type", "torque"], [A, 20]]), [(1, A, TORQUE)]),
        ("a.jsonl", "\n{broken\n".join(map(json.dumps, RECORDS)), [(1, A, TORQUE), (2, "{broken", {}), (3, B, {})]),
        ("a.yaml", f"# {B}\n- {A}\n\n- {B}\n", [(2, A, {}), (4, B, {})]),
        ("a.yaml", f"orders:\n  - designation: {A}\n    torque: 20\n  - {B}\n", [(2, A, TORQUE), (4, B, {})]),
        ("a.yaml", f"---\nlift: {A}\nbelt: {B}\n", [(2, A, {}), (3, B, {})]),
    ],
)
def test_json_and_yaml(named, name, text, expected):
    assert lines(text, name if named else "-") == expected


def test_every_sheet_is_read_with_its_own_header():
    data = workbook(One=[["Title"], [], [None, "Type", "Torque"], [None, A, 20]], Empty=[], Two=[[B, 2]])
    found = [(line.sheet, line.line, line.text, line.cells) for line in read(data, "wrong.csv").lines]
    assert found == [("One", 4, A, TORQUE), ("Two", 1, B, {})]


def test_without_designations_the_header_names_the_features():
    orders = read("poles  fan colour\n4 V red\n\n2 U\n", "sold.txt", by_content=False)
    assert [(line.line, line.text, line.cells) for line in orders.lines] == [
        (2, "4 V red", {"poles": "4", "fan": "V"}),
        (4, "2 U", {"poles": "2", "fan": "U"}),
    ]
    assert orders.ignored_columns == ["colour"]
    with pytest.raises(InputError, match="no header row"):
        read("a,b\n1,2\n", by_content=False)


def test_a_far_away_cell_is_refused_but_far_away_formatting_is_not():
    book = openpyxl.Workbook()
    book.active["A1"] = A
    book.active["XFD1048576"].number_format = "0.0"
    assert lines(saved(book)) == [(1, A, {})]
    book.active["XFD1048576"] = "x"
    with pytest.raises(LimitError):
        read(saved(book))


@pytest.mark.parametrize(
    ("limit", "content"),
    [
        ("TABLE_ROWS", f"{A}\n" * 20),
        ("TABLE_CELLS", "type;qty\n" + f"{A};1\n" * 20),
        ("TABLE_ROWS", json.dumps([A] * 20)),
        ("XLSX_UNPACKED_BYTES", workbook(One=[[A]])),
        ("FILE_BYTES", A),
        ("YAML_DEPTH", "[" * 100_000),
    ],
    ids=lambda value: value[:12] if isinstance(value, str) else "xlsx",
)
def test_limits(monkeypatch, limit, content):
    monkeypatch.setattr(limits, limit, 10)
    with pytest.raises(LimitError):
        read(content)


def test_the_csv_copy_keeps_every_row_and_guards_formulas():
    orders = read(f"List\ntype;note\n{A};=1+1;extra\n\nBelt;-20\n")
    assert list(csv.reader(io.StringIO(annotated(orders, "csv").decode()), delimiter=";")) == [
        ["List"],
        ["type", "note", "", "status"],
        [A, "'=1+1", "extra", "line 3"],
        [],
        ["Belt", "-20", "", "line 5"],
    ]


def test_the_copy_of_bare_designations_gets_a_header():
    assert annotated(orders_from_texts([A, " ", B]), "csv").decode().splitlines()[::3] == [
        "designation,status",
        f"{B},line 3",
    ]
    assert annotated(read(A), "csv").decode().splitlines() == ["designation,status", f"{A},line 1"]


def test_the_xlsx_copy_keeps_sheets_numbers_dates_and_text():
    day = datetime.datetime(2024, 3, 1, 8, 30)
    row = [A, -2.5, day, "=1+1", "@x", "<r>x</r>", " 007 & ", True, datetime.time(8, 30)]
    orders = read(workbook(One=[["Type", "Qty"], row], Two=[["Type"], [B]]))
    data = annotated(orders, "xlsx")
    book = openpyxl.load_workbook(io.BytesIO(data))
    assert [cell.value for cell in book["One"][2]] == [*row, "line 2"]
    assert book["One"]["D2"].data_type == "f"
    assert list(book["Two"].values) == [("Type", "status"), (B, "line 2")]
    assert {member.date_time[0] for member in zipfile.ZipFile(io.BytesIO(data)).infolist()} == {1980}
    assert annotated(orders, "xlsx") == data


def test_any_text_and_sheet_name_make_a_readable_workbook():
    out = io.BytesIO()
    sheets.write_xlsx({"a/b": [["x\x01y", "_x0041_", "a\r\nb", None, float("inf")]], "A_B": [[0]]}, out)
    read_back = sheets.read_workbook(out.getvalue(), "a.xlsx")
    assert read_back == {"a_b": [["x\x01y", "_x0041_", "a\r\nb", None, "inf"]], "A_B 2": [[0]]}


def test_a_sheet_longer_than_excel_allows_is_refused():
    with pytest.raises(LimitError):
        sheets.write_xlsx({"Rows": (() for _ in range(1_048_577))}, io.BytesIO())


PIECES = [*'\n\n\r\t,,;;|""[]{}:-#&* \0é', "- ", ": ", "sep=", "type", "torque", "20", "null", "---\n", "<<", A, B]
TEXTS = st.lists(st.sampled_from(PIECES), max_size=30).map("".join).map(str.encode)
DOCUMENTS = st.recursive(
    st.sampled_from([A, "x", 1.5, None, True, "\ud800"]),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(["type", "a", ""]), inner, max_size=3),
    max_leaves=8,
).map(lambda document: json.dumps(document).encode())
BOOK = workbook(One=[["Type"], [A]])
DAMAGED = st.builds(lambda at, new: BOOK[:at] + new + BOOK[at + 2 :], st.integers(0, len(BOOK)), st.binary(max_size=2))


@settings(max_examples=400, derandomize=True, deadline=None, database=None)
@given(TEXTS | DOCUMENTS | DAMAGED | st.binary(), st.sampled_from(["-", "a.csv", "a.json", "a.yaml"]), st.booleans())
def test_any_content_gives_lines_or_our_own_error(data, name, by_content):
    with contextlib.suppress(InputError):
        orders = read(data, name, by_content=by_content)
        annotated(orders, "csv")
        annotated(orders, "xlsx")


@pytest.mark.parametrize(
    ("header", "cell", "expected"),
    [
        ("Braking torque （Nm）", "20", {"braking_torque": "20"}),
        ("Braking torque [daNm]", "2", {"braking_torque": "2 daNm"}),
        ("Braking torque [daNm]", "20 Nm", {"braking_torque": "20 Nm"}),
        ("Ambient (max) (°F)", "104", {"ambient": "104 °F"}),
    ],
)
def test_the_unit_in_a_header_counts(header, cell, expected):
    assert lines(f"Type;{header}\n{A};{cell}\n") == [(2, A, expected)]


def test_a_safety_brake_in_a_remark_counts():
    (line,) = configurator.validate(b"Bezeichnung;Bemerkung\nDRN90L4/BE2;Hubwerk, Sicherheitsbremse\n")["lines"]
    assert line["configuration"]["design"] == "safety"
