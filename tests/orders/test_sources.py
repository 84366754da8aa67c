"""Orders as Python users have them, in old code pages, and in files that cannot be read."""

import io
from decimal import Decimal

import numpy as np
import pandas
import pytest
from reportlab.lib.pdfencrypt import StandardEncryption

import configurator
from configurator import InputError, LimitError, limits
from configurator.cli.main import run
from tests.orders import saving

# BE05 has stages of up to 5 Nm (25926675/EN, 4.4.2).
RECORDS = [{"designation": "DRN71M4/BE05", "braking_torque": 55}, {"designation": "DRN90L4/BE2", "braking_torque": 20}]
FRAME = pandas.DataFrame(RECORDS)
CSV = FRAME.to_csv(index=False)
SOURCES = {
    "records": lambda: RECORDS,
    "other numbers": lambda: [
        RECORDS[0] | {"braking_torque": Decimal(55)},
        RECORDS[1] | {"braking_torque": np.int8(20)},
    ],
    "frame": lambda: FRAME,
    "frame by designation": lambda: FRAME.set_index("designation"),
    "named tuples": lambda: FRAME.itertuples(index=False),
    "columns": lambda: FRAME.to_dict("list"),
    "series": lambda: pandas.Series(["DRN71M4/BE05 55 Nm", "DRN90L4/BE2 20 Nm"]),
    "open text": lambda: io.StringIO(CSV),
    "open bytes": lambda: io.BytesIO(CSV.encode()),
}


@pytest.mark.parametrize("name", SOURCES)
def test_the_torque_counts_in_whatever_python_users_pass(name):
    lines = configurator.validate(SOURCES[name]())["lines"]
    assert [(line["status"], line["configuration"]["braking_torque"]) for line in lines] == [
        ("invalid", 55),
        ("valid", 20),
    ]


@pytest.mark.parametrize(
    ("encoding", "word"),
    [
        ("cp1250", "Převodový motor"),
        ("cp1250", "Silnik wciągarki łańcuchowej"),
        ("cp1251", "Мотор"),
        ("cp866", "Мотор-редуктор"),
        ("cp949", "감속기 모터"),
        ("gb18030", "减速电机"),
    ],
)
def test_a_short_file_in_a_code_page(encoding, word):
    text = f"{word} DRN90L4/BE2"
    assert configurator.validate(text.encode(encoding))["lines"][0]["text"] == text


def test_a_doubtful_encoding_is_said_and_can_be_named():
    content = "DRN90L4/BE2 dč".encode("cp1250")
    assert "--encoding" in configurator.validate(content)["warnings"][0]
    named = configurator.validate(content, encoding="cp1250")
    assert (named["lines"][0]["text"], named["warnings"]) == ("DRN90L4/BE2 dč", [])


@pytest.mark.parametrize(("encoding", "said"), [("klingon", "unknown encoding"), ("utf-8", "is not utf-8 text")])
def test_a_wrong_encoding_is_refused(encoding, said):
    with pytest.raises(InputError, match=said):
        configurator.validate("Мотор DRN90L4/BE2".encode("cp1251"), encoding=encoding)


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (saving.pdf(" "), "without text, such as a scan"),
        (saving.pdf("DRN90L4/BE2", encrypt=StandardEncryption("secret")), "password"),
        (saving.pdf("DRN90L4/BE2")[:300], "damaged"),
    ],
    ids=["scan", "password", "cut off"],
)
def test_a_pdf_that_cannot_be_read_is_refused_by_name(tmp_path, capsys, content, said):
    (path := tmp_path / "quote.pdf").write_bytes(content)
    assert run(["validate", str(path)]) == 2
    message = capsys.readouterr().err
    assert "quote.pdf" in message and said in message


@pytest.mark.parametrize(
    ("limit", "value", "content"),
    [
        ("PDF_PAGES", 2, saving.pdf("DRN90L4/BE2\n" * 3, lines_on_a_page=1)),
        ("PDF_SECONDS", 0.001, saving.pdf("DRN90L4/BE2")),
        ("TABLE_ROWS", 2, saving.pdf("DRN90L4/BE2\n" * 3)),
        ("TABLE_ROWS", limits.TABLE_ROWS, saving.ods([["DRN90L4/BE2"]], repeated=10**9)),
        ("XLSX_UNPACKED_BYTES", 10, saving.ods([["DRN90L4/BE2"]])),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_limits_cover_pdf_and_ods(monkeypatch, limit, value, content):
    monkeypatch.setattr(limits, limit, value)
    with pytest.raises(LimitError):
        configurator.validate(content)
