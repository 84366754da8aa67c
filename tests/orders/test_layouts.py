"""However a random order is laid out, its verdict is that of the clean line, or the cause is named."""

import csv
import io
import random
from typing import NamedTuple

import pytest

import configurator
from tests.orders import saving
from tests.orders.expecting import drives

# Designation, braking torque, brake voltage and control.
LABELS = [
    ("Designation", "Braking torque", "Brake voltage", "Brake rectifier"),
    ("Type", "Brake torque [Nm]", "Brake supply voltage", "Brake control"),
    ("Typenbezeichnung", "Bremsmoment", "Bremsenspannung", "Bremsgleichrichter"),
    ("Désignation", "Couple de freinage", "Tension du frein", "Redresseur"),
    ("Descrizione", "Coppia frenante", "Tensione freno", "Raddrizzatore"),
    ("Descripción", "Par de frenado", "Tensión del freno", "Rectificador"),
    ("Descrição", "Torque de frenagem", "Tensão do freio", "Retificador"),
    ("Наименование", "Тормозной момент", "Напряжение тормоза", "Выпрямитель"),
    # We do not know these, so their figures must be read by their units or be named.
    ("Nimike", "Jarrumomentti", "Jarrujännite", "Tasasuuntaaja"),
]
BRAKES = {
    "DRN71M4/BE05": (2.5, 3.5, 5),
    "DRN80M4/BE1": (5, 7, 10),
    "DRN90L4/BE2": (10, 14, 20),
    "DRN100L4/BE5": (28, 40, 55),
    "DRN132S4/BE11": (55, 80, 110),
}
READ = ("motor", "brake", "braking_torque", "voltage", "control", "manual_release")


class Drive(NamedTuple):
    designation: str
    torque: str
    voltage: str
    control: str


def random_drive(rng, spares=False):
    """About half have a torque, a voltage or a control that is wrong."""
    brakemotor = rng.choice(list(BRAKES))
    torque = rng.choice(BRAKES[brakemotor] if rng.random() < 0.75 else BRAKES[rng.choice(list(BRAKES))])
    voltage = rng.choice(["400 AC", "230 AC", "AC400", "230 V AC", "400 V AC", "690 V AC"])
    control = rng.choice(["BGE1.5", "BME1.5", "BMH1.5", "BMK1.5", "BSG"])
    designation = rng.choice(["", "R77 ", "KA67/T "]) + brakemotor + rng.choice(["", "HR", "/TF", "HF/TF"])
    designation = brakemotor.partition("/")[2] if spares and rng.random() < 0.7 else designation
    return Drive(designation, f"{torque} Nm".replace(".", rng.choice(".,")), voltage, control)


def details(rng, labels, drive):
    lines = [
        f"{label}{rng.choice([': ', ' : ', '     : '])}{value}" for label, value in zip(labels, drive, strict=True)
    ]
    return rng.sample(lines[1:], 3)


def as_document(rng, labels, order):
    lines = rng.choice([[], ["Quotation 4711", "Example Drives Ltd, 230 Mill Road", ""]])
    indent, priced = " " * rng.choice([0, 4, 8]), rng.random() < 0.5
    for number, drive in enumerate(order, 1):
        start, _, end = drive.designation.partition("/BE")
        first, *rest = [f"{start}/", f"BE{end}"] if rng.random() < 0.3 else [drive.designation]
        lines.append(f"{10 * number}  {first}" + f"      {rng.randint(400, 2400)},00 EUR" * priced)
        lines += [indent + line for line in (*rest, *details(rng, labels, drive))]
        lines += rng.choice([[], [""], ["", "Delivery: 4 weeks", ""]])
    text = "\n".join([*lines, "", "Payment: 30 days net"])
    if rng.random() < 0.1 and "Наименование" not in labels:
        return saving.pdf(text, lines_on_a_page=rng.randint(4, 20), furniture=True)
    return text.replace("\n", rng.choice(["\n", "\r\n"])).encode(rng.choice(["utf-8", "utf-16"]))


def as_table(rng, labels, order):
    kind, columns = rng.choice(["header", "two rows", "no header", "one cell", "rows"]), rng.sample(range(4), 4)
    if kind == "one cell":
        rows = [[labels[0]], *(["\n".join([d.designation, *details(rng, labels, d)])] for d in order)]
    elif kind == "rows":
        rows = [[labels[0]], *([line] for d in order for line in (d.designation, *details(rng, labels, d)))]
    else:
        rows = [[cells[at] for at in columns] for cells in (labels, *order)][kind == "no header" :]
        if kind == "two rows":
            rows.insert(1, [("", "[Nm]", "[V]", "")[at] for at in columns])
    if kind in ("header", "one cell") and rng.random() < 0.5:
        rows = [["Pos", *rows[0], "Qty"], *([str(n), *row, "2"] for n, row in enumerate(rows[1:], 1))]
    return saved(rng, rng.choice([[], [["Order 4711"], []]]) + rows)


def with_names_missing(rng, labels, order):
    """The figures have no units, and some or all of their columns no name."""
    columns, blank = rng.sample(range(4), 4), rng.choice(["", "", "?", "Column3"])
    header = [label if rng.random() < 0.5 else blank for label in labels]
    header[0] = labels[0]
    bare = [d._replace(torque=d.torque.split()[0], voltage=d.voltage.strip("ACV ")) for d in order]
    rows = [[str(n or "Pos"), *(cells[at] for at in columns)] for n, cells in enumerate((header, *bare))]
    while not rows[0][-1]:
        rows[0].pop()
    for _ in range(rng.randint(0, 2)):
        rows.insert(rng.randint(1, len(rows)), [rng.choice(["-", "====", "—"])] * 5)
    return saved(rng, rows[rng.random() < 0.2 :])


def saved(rng, rows):
    if save := rng.choice([None, None, saving.xlsx, saving.xls, saving.ods]):
        return save(rows)
    csv.writer(text := io.StringIO(), delimiter=rng.choice(";,\t")).writerows(rows)
    return text.getvalue().encode("utf-8-sig")


def verdict(line):
    return line["status"], [line["configuration"].get(name) for name in READ]


@pytest.mark.parametrize("spares", [False, True])
@pytest.mark.parametrize("layout", [as_document, as_table, with_names_missing])
def test_any_layout_gives_the_clean_verdict_or_names_the_cause(monkeypatch, layout, spares):
    # The nearest orders would take nine tenths of the time.
    monkeypatch.setattr("configurator.verdicts.batch._add_nearest", lambda *_: None)
    statuses = set()
    for seed in range(40):
        rng = random.Random(seed)
        order, labels = [random_drive(rng, spares) for _ in range(rng.randint(1, 4))], rng.choice(LABELS)
        clean = configurator.validate([" ".join(drive) for drive in order])["lines"]
        found = drives(configurator.validate(layout(rng, labels, order)))
        assert len(found) == len(clean), seed
        for line, expected in zip(found, clean, strict=True):
            statuses.add(expected["status"])
            held = line["status"] in (expected["status"], "unverified")
            named = (labels is LABELS[-1] or layout is with_names_missing) and line["not_understood"] and held
            assert verdict(line) == verdict(expected) or named, seed
    assert {"valid", "invalid"} <= statuses
