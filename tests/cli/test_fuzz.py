"""Seeded malformed input gives a result or our own error, and nothing else. A rule file cannot run code."""

import copy
import io
import json
import math
import random
import re
import zipfile
from pathlib import Path

import pytest

import configurator
from configurator import InputError
from configurator.designations.reader import OrderReader
from configurator.errors import written
from configurator.files import yaml_file
from configurator.model import combinations, expressions, table_file, units
from configurator.model.folder import File
from configurator.model.loader import load_product
from configurator.orders.sources import read_sources
from configurator.request.reader import load, read_request
from configurator.request.section import Item
from tests.folders import BICYCLE, EXAMPLES, shaft, workbook, write

seeds = pytest.mark.parametrize("seed", [5])
PIECES = [
    *"\0\t\r\n\x1b\x85\xa0\u2028\u202e\ufeff\"'`\\/|,;:.#%&*!?@-+=<>()[]{}²٣ßİé表🏗",
    *("", " ", "\n  ", ": ", "- ", "..", "0", "-0", "1e999", "1e-999", "nan", "inf", "9" * 400, "1,5", "1.000,5"),
    *("null", "yes", "none", "any", "<<", "&a ", "*a", "---\n", "{motor}", "\\ud800", "[text]", " up to [rpm]", "BE"),
]
ODD = [None, True, 0, -1, 1e308, 1e-11, 1e11, math.nan, math.inf, 10**5000, "", "x", "1..2", "\ud800", b"1", [], {}]
ODD += [[[]], [None], [{}], [1, "a"], {"a": {}}, {1: 2}, {None: None}, ("BP1",), {"BP1"}, object()]
REQUESTS = [path.read_text("utf-8") for path in sorted(EXAMPLES.glob("*.yaml"))]
ORDERS = (EXAMPLES / "orders.csv").read_text("utf-8")
RULES = """\
file: {source: {document: own, section: "1"}, when: a > 0}
features: {c: {option: [none, p], aliases: {q: p}, prefer: 1, keep: 2, also: [d]}}
symbols: {w: {title: W, unit: kg, worst: lowest}}
inputs: {limit: {unit: kg, min: 0, default: 9, assumed: yes}}
objectives: {light: {symbol: w}}
w: {value: "max(a * 2, 1) if b == 'x' else first(unknown, 3)", report: weight}
r: {when: 'b in ["x", "y"]', require: w <= limit, needs: [limit], otherwise: on_request, message: "{w} of {b}"}
n: {when: c != "none", note: Look, warning: yes}
m: {columns: {a: [1, 2]}, matrix: {b: {x: [yes, limited], other: no}}}
"""
PAIRS = "a,b\n1,x\n2,y\n2,x\n"


def mangled(rng, text):
    for _ in range(rng.choice([1, 1, 2, 4])):
        at, other = rng.randint(0, len(text)), rng.randint(0, len(text))
        new = rng.choice(PIECES) if rng.random() < 0.7 else text[other : other + rng.randint(1, 30)]
        text = text[:at] + new + text[at + rng.choice([0, 0, 1, 3, 12]) :]
    return text


def damaged(rng, data):
    data = bytearray(data)
    for _ in range(rng.randint(1, 3)):
        data[rng.randrange(len(data))] = rng.randrange(256)
    return bytes(data[: rng.choice([None, None, rng.randrange(len(data))])])


def reshaped(rng, data, odd):
    """With one value somewhere in it replaced by something of another shape, or moved to another key."""
    data = inner = copy.deepcopy(data)
    while isinstance(inner[key := rng.choice(list(inner))], dict) and inner[key] and rng.random() < 0.85:
        inner = inner[key]
    if rng.random() < 0.2:
        key = rng.choice(["load_cases", "cycle", "machine", "title", "format", "ambient", "unit", "size", "when"])
    inner[key] = rng.choice(odd)
    return data


def survives(read, inputs):
    """Some are read and some refused, so the inputs are neither all harmless nor all hopeless."""
    outcomes = set()
    for given in inputs:
        try:
            read(given)
            outcomes.add("read")
        except InputError as error:
            assert error.message
            outcomes.add("refused")
        except Exception as error:
            error.add_note(f"on {written([given])[:3000]}")
            raise
    assert outcomes == {"read", "refused"}


def as_json(result):
    return json.dumps(result, allow_nan=False)


@seeds
def test_request_files(seed, tmp_path):
    def read(content):
        read_request(load_product(), load(write(tmp_path, {"r.yaml": content}) / "r.yaml"))

    rng = random.Random(seed)
    survives(read, (mangled(rng, rng.choice([*REQUESTS, json.dumps(shaft())])) for _ in range(500)))
    survives(read, (damaged(rng, rng.choice(REQUESTS).encode(rng.choice(["utf-8", "utf-16"]))) for _ in range(100)))


@seeds
def test_requests_of_any_shape(seed):
    rng, requests = random.Random(seed), [yaml_file.parse(text, "") for text in REQUESTS]
    survives(
        lambda request: read_request(load_product(), Item(request)),
        (reshaped(rng, rng.choice(requests), ODD) for _ in range(600)),
    )


@seeds
def test_extreme_figures_give_plain_json(seed):
    rng = random.Random(seed)
    requests = (reshaped(rng, shaft(), [0, 1e-12, 1e-6, 1e12]) for _ in range(15))
    survives(lambda request: as_json(configurator.check(request)), requests)


@seeds
def test_figures_with_units(seed):
    def read(given):
        text, unit = given
        assert all(map(math.isfinite, units.read_range(text, unit) or [units.read_quantity(text, unit)]))

    rng = random.Random(seed)
    figures = {"40 Nm": "Nm", "1 500,5 1/min": "rpm", "2·10⁻⁴ kg·m²": "kgm2", "-20..60": "°C", "12 %": "°", "1e3": "1"}
    survives(read, ((mangled(rng, text), unit) for text, unit in rng.choices(list(figures.items()), k=1200)))


@seeds
def test_expressions(seed):
    rng = random.Random(seed)
    texts = [rule.require.text for rule in load_product().rules if rule.require]
    survives(lambda text: expressions.parse(text, "rules"), (mangled(rng, rng.choice(texts)) for _ in range(4000)))


@seeds
def test_rule_files(seed, tmp_path):
    def read(rules):
        write(tmp_path, {"t.csv": PAIRS, "r.yaml": rules})
        as_json(configurator.find(model=tmp_path))
        as_json(configurator.check({"choose": {"a": [1, 2]}}, model=tmp_path))
        as_json(configurator.validate(["a=1 b=y", "a=2"], model=tmp_path))
        as_json(configurator.catalog_lint(model=tmp_path))

    rng, words = random.Random(seed), sorted(set(re.findall(r"\w+", RULES)))
    odd = [None, "", "x", "0", "-1", "1e99", [], [[]], ["a", "b"], [{}], {}, {"a": "b"}, {"a": {"b": []}}, *words]
    survives(read, (mangled(rng, RULES) for _ in range(60)))
    survives(read, (json.dumps(reshaped(rng, yaml_file.parse(RULES, ""), odd)) for _ in range(60)))
    survives(
        read, (re.sub(r"\w+", lambda m: rng.choice(words) if rng.random() < 0.015 else m[0], RULES) for _ in range(60))
    )


@seeds
def test_designations(seed):
    rng, reader = random.Random(seed), OrderReader(load_product())
    texts = [mangled(rng, rng.choice(ORDERS.splitlines()[2:]).partition(",")[2]) for _ in range(1500)]
    kinds = {reader.read(text, {"voltage": rng.choice(PIECES)}).kind for text in texts}
    assert kinds == {"brakemotor", "no_brake", "spare_brake", "unrecognized"}
    lines = configurator.validate(texts[:100])["lines"]
    assert [line["text"] for line in lines] == [text.strip() for text in texts[:100]]


def repacked(rng, content):
    """A workbook that is a sound archive of unsound XML."""
    made = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(made, "w") as new:
        for name in old.namelist():
            new.writestr(name, mangled(rng, old.read(name).decode()) if "sheet1" in name else old.read(name))
    return made.getvalue()


@seeds
def test_order_files(seed):
    rng, rows = random.Random(seed), [["frame", "wheel"], ["city", 28], ["cargo", "=1+1"], ["city", "#N/A"]]
    texts = [(BICYCLE.parent / "orders.csv").read_text(), '[{"frame": "city", "wheel": 28}]', "- {frame: city}\n"]
    book, product = workbook(A=rows), load_product(model=BICYCLE)
    files = [mangled(rng, rng.choice(texts)).encode() for _ in range(500)]
    files += (spoil(rng, book) for spoil in (damaged, repacked) for _ in range(50))
    survives(lambda content: read_sources(content, product, None), files)
    files = [mangled(rng, ORDERS).encode(rng.choice(["utf-8", "utf-16", "cp1251"]), "replace") for _ in range(150)]
    survives(lambda content: read_sources(content, load_product(), None), files)


@seeds
def test_tables(seed):
    def read(content):
        combinations.read_combinations(File(Path("t.csv"), "t.csv", content))
        for sheet in table_file.read_sheets(content, Path("t.csv"), "t.csv"):
            table = table_file.figures(sheet, product.symbols, product.features, own=False)
            assert all(len(column) == len(table) for column in table.figures.values())
            assert all(isinstance(x, str) or 0 <= (x or 0) < math.inf for c in table.figures.values() for x in c)

    rng, product = random.Random(seed), load_product()
    texts = [path.read_text() for path in sorted((EXAMPLES / "my_catalog").glob("*.csv"))]
    texts.append("brake;braking_torque [Nm];speed up to [rpm];W_adm [kJ];basis\nBP1|BP3;14;3000;1,5;estimate\n")
    survives(read, (mangled(rng, rng.choice(texts)).encode() for _ in range(1500)))
    survives(read, (damaged(rng, rng.choice(texts).encode()) for _ in range(200)))


@pytest.mark.parametrize(
    "entry",
    [
        "require: __import__('pathlib').Path('MARK').touch()",
        "require: open('MARK', 'w') == 1",
        "require: open(file='MARK', mode='w') == 1",
        "require: exec(\"open('MARK', 'w')\") == 1",
        "require: a.__class__ == 1",
        "require: (lambda:open('MARK', 'w'))() == 1",
        "require: 1 in [open('MARK', 'w') for x in [1]]",
        "require: f\"{open('MARK', 'w')}\" == b",
        "require: min(*[1, 2]) == (x := 1)",
        "require: !!python/object/apply:builtins.open ['MARK', w]",
        "require: !include MARK",
    ],
)
def test_a_rule_cannot_run_code_or_read_files(tmp_path, entry):
    mark = tmp_path / "mark"
    write(tmp_path, {"t.csv": PAIRS, "r.yaml": f"r:\n  {entry.replace('MARK', mark.as_posix())}\n"})
    with pytest.raises(InputError, match=r"r\.yaml:2"):
        configurator.options(model=tmp_path)
    assert not mark.exists()


def test_a_message_is_no_format_string_and_a_power_no_endless_sum(tmp_path):
    rules = "r:\n  require: a > 9 ** 9 ** 9 ** 9\n  message: '{a} {a.__class__} {a!r:>99999999999} %s'\n"
    line = configurator.validate(["a=1 b=x"], model=write(tmp_path, {"t.csv": PAIRS, "r.yaml": rules}))["lines"][0]
    assert line["status"] == "invalid"
    assert line["reasons"][0]["message"].startswith("1 {a.__class__} {a!r:>99999999999} %s")
