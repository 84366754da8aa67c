"""Reading type designations, the text around them and the cells beside them."""

import csv
import time
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.designations.reader import OrderReader
from configurator.model.loader import load_product

REAL_ORDERS = Path(__file__).resolve().parents[3] / "shared" / "orders" / "designations.csv"
READER = OrderReader(load_product())


def features(text, **cells):
    """Single values unpacked, for short expectations."""
    return {name: v[0] if len(v) == 1 else set(v) for name, v in READER.read(text, cells).features.items()}


@pytest.mark.skipif(not REAL_ORDERS.exists(), reason="the real designations are not part of the project")
def test_real_designations_are_split_as_labelled():
    with REAL_ORDERS.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    for row in rows:
        reading = READER.read(row["as_typed"])
        read = {**reading.parts, "options": " ".join(reading.parts["options"])}
        labels = {part: row[part] for part in ("gear_unit", "motor", "brake", "options") if row[part] != "?"}
        if labels.get("motor", "").startswith(("CM71", "CM112")):
            labels["motor"] = "CFM" + labels["motor"][2:]
        if row["in_scope"] == "no" or row["motor"] == "?" or row["brake"] == "?":
            assert reading.kind == "unrecognized", row
        else:
            assert reading.kind == ("brakemotor" if row["brake"] else "no_brake"), row
        if row["in_scope"] != "no":
            assert {part: read[part] or "" for part in labels} == labels, row


@pytest.mark.parametrize(
    ("text", "gear_unit", "motor", "brake", "options"),
    [
        ("KA67/TDRN100L4BE5HFTF", "KA67", "DRN100L4", "BE5", "HF TF"),
        ("fa57_gdre90l4_be2_z", "FA57", "DRE90L4", "BE2", "Z"),
        ("SA 57 DRN 90 L 4 BE 2 HR TF", "SA57", "DRN90L4", "BE2", "HR TF"),
        ("R57-DRN90L-4-BE2-TH-M4-A-270", "R57", "DRN90L4", "BE2", "TH"),
        ("Getriebemotor SEW R67F DRS80S8/2BE1/Z 0,55kW", "R67F", "DRS80S8/2", "BE1", "Z"),
        ("DRN80M4/2W/BE1", None, "DRN80M4", "BE1", "2W"),
        ("DRN100LS4/2,2kW", None, "DRN100LS4", None, ""),
        ("KH87B R57 AMS90 DR2L90L4/BE2", "KH87BR57", "DR2L90L4", "BE2", ""),
        ("K57 AQH100/3 CMPZ71S/BY/HR/KY/RH1M/SB1", "K57", "CMPZ71S", "BY", "HR KY RH1M SB1"),
        ("PSF322 CMP63MBK/PK", "PSF322", "CMP63M", "BK", "PK"),
        ("BSHF502B/I CM90L/BR/HR/TF", "BSHF502B", "CFM90L", "BR", "HR TF"),
        ("KA47 DRC2-015-SNI-A-ECR/IV/BY2C", "KA47", "DRC2", "BY2C", "IV"),
        ("CMSB71S/BP/KY/AK1H/SB1", None, "CMSB71S", "BP", "KY AK1H SB1"),
        ("CM3G71-20A/BKB/PK", None, "CM3G71", "BKB", "PK"),
        ("КА37 DRS71М4ВЕ1/ТН", "KA37", "DRS71M4", "BE1", "TH"),
        ("Ｒ３７　ＤＲＮ７１Ｍ４／ＢＥ０５", "R37", "DRN71M4", "BE05", ""),
        ("DRN80M4 (KA37/T DRN80M4/BE1/TF)", "KA37", "DRN80M4", "BE1", "TF"),
        ("R47 i=19,58 DRN90L4 1,5 kW, Bremse BE2", "R47", "DRN90L4", "BE2", ""),
        ("Brake BE2 for DRN90L4", None, "DRN90L4", "BE2", ""),
        ("DRN90L4 supplied by SEW, is on stock", None, "DRN90L4", None, ""),
        ("SEW减速机R47DRS80M4BE2/TF电机", "R47", "DRS80M4", "BE2", "TF"),
        ("R47DRS80M4BE2M1A", "R47", "DRS80M4", "BE2", ""),
        ("R47DRS80M4BE21.1KW", "R47", "DRS80M4", "BE2", ""),
        ("SA37pTDRS71M4SBE1", "SA37P", "DRS71M4", "BE1", "S"),
        ("Neri 90/DC-S", None, "NERI90", "DC-S", ""),
    ],
)
def test_parts(text, gear_unit, motor, brake, options):
    reading = READER.read(text)
    parts = [reading.parts[part] for part in ("gear_unit", "motor", "brake", "options")]
    assert parts == [gear_unit, motor, brake, options.split()]
    assert reading.kind == ("brakemotor" if brake else "no_brake")
    assert not reading.doubts


def test_only_what_is_written_is_stated():
    assert features("KA47B/T AM90 DRN90L4/BE2HR/TF/ES7C/MM15 M1A") == {
        **{"gear_type": "KAB", "gear_size": 47, "torque_arm": "yes", "adapter": "AM", "motor": "DRN90L4"},
        **{"brake": "BE2", "manual_release": "HR", "thermistor": "yes", "encoder": "ES7C", "decentralized": "MM"},
        "mounting_position": "M1",
    }
    assert features("CMP50M/BK") == {"gear_type": "none", "motor": "CMP50M", "brake_family": "BK"}


@pytest.mark.parametrize(
    ("text", "name", "value"),
    [
        ("R07 DR2S63M4/BE03", "gear_size", 7),
        ("R47F DRN80M4/BE1", "gear_type", "RF"),
        ("KF37R17 DRN63M4/BE03", "compound_gear", "yes"),
        ("P5KG31-0004/N/S/0 MD071A CM3C71S/BZ", "gear_type", "PxG"),
        ("CM3C71S-45A-D/BZ", "speed_class", 4500),
        ("CMP71M/BP (6000 rpm)", "speed_class", 6000),
        ("DRC1/BY", "brake_family", "BY.C"),
        ("DRN90L4/BE2", "design", None),
        ("EDRN90L4/BE2", "design", "ex"),
        ("EDRN90L4/BE2/3GD FS02", "design", "ex_safety"),
        ("EDRN90L4/BE2/3GD-c", "ex_category", "3GD-c"),
        ("CMP63M/BK/II3D/KY", "design", "ex"),
        ("CMPZ71M/BY(FS)/AK1H", "design", "safety"),
        ("CMPZ71M/BY/AK1H(FS)", "design", None),
        ("CMPZ71M/BY/AK1H(FS)", "safety_encoder", "yes"),
        ("DRN90L4/BE2 FS11", "safety_encoder", "yes"),
        ("DRN90L4/BE2 mit Sicherheitsbremse", "design", "safety"),
        ("DRN90L4/BE2 Ta -30...+60 °C", "ambient", 60),
        ("DRN90L4/BE2 Ta -30...+60 °C", "ambient_min", -30),
        ("DRN90L4/BE2 ambient temperature 70 C", "ambient", 70),
        ("DRN90L4/BE2 altitude 2000 m", "altitude", 2000),
        ("DRN90L4/BE2 1.500 m above sea level", "altitude", 1500),
        ("DRN90L4/BE2 cable 20 m", "altitude", None),
        ("EDRN90L4/BE2 ATEX", "ex_system", "ATEX"),
        ("EDRN90L4/BE2 IECEx", "ex_system", "IECEx"),
        ("EDRN90L4/BE2 ATEX/IECEx", "ex_system", {"ATEX", "IECEx"}),
        ("EDRN90L4/BE2/3D-c ATEX", "ex_system", None),
        ("DRN90L4/BE2 explosion-proof", "design", "ex"),
        ("DRN90L4/BE2 non explosion-proof", "design", None),
        ("DRN90L4/BE2 Zone 22", "design", "ex"),
        ("DRN90L4/BE2 FS02 functional safety", "design", "safety"),
        ("DRN90L4/BE2 mit Handlüftung", "manual_release", {"HR", "HF"}),
        ("DRN90L4/BE2HR with manual brake release", "manual_release", "HR"),
        ("DRN90L4/BE2 lockable manual release", "manual_release", "HF"),
        ("DRN90L4/BE2 without manual release", "manual_release", "none"),
        ("CMPZ71M/BY/PK/RH1M/S B1", "connection", "SB1"),
    ],
)
def test_implied_features(text, name, value):
    assert features(text).get(name) == value


@pytest.mark.parametrize(
    ("after", "torque", "voltage", "control"),
    [
        ("BE1B/10Nm/400AC/180DC", 10, "AC400", None),
        ("BE1 96DC 230AC 7,0 Nm BG1,2", 7, "AC230", "BG"),
        ("BE1 10Nm 400V BGE 1,5", 10, "AC400", "BGE"),
        ("BE1 AC 220 V BME", None, "AC230", {"BME1.5", "BME3"}),
        ("BE1 BMK", None, None, {"BMK1.5", "BMK3"}),
        ("BE1 24V BSG", None, "DC24", "BSG"),
        ("BE1 BST 0.7S-400V-00", None, None, "BST0.7S-400V-00"),
        ("BE1 0,75kW 230/400V 50Hz, Bremse 380V 10Nm", 10, "AC400", None),
        ("BE1 Mbr 10 Nm Ubr 218-243 AC V", 10, "AC230", None),
        ("BE1 AC690", None, "AC690", None),
        ("BE1 380V 50Hz Ma=400Nm", None, None, None),
        ("BE1 0,75kW 380-500Vac 73 rpm 98 Nm", None, None, None),
        ("BE1/V fan 24V DC", None, None, None),
        ("BE1 1440rpm 7 Nm brake", 7, None, None),
        ("BE1 0,75kW 7 Nm braking torque", 7, None, None),
        ("BE1 braking_torque=7", 7, None, None),
        ("BE1 400V 1440rpm, 230 V brake", None, "AC230", None),
        ("BE1 0,75kW 400V brake 230V", None, "AC230", None),
        ("BE1 73rpm 98 Nm brake 7 Nm", 7, None, None),
        ("BE1 0,75kW 400V with brake", None, None, None),
        ("BE1 24 V DC direct", None, "DC24", "direct"),
        ("BE1 direct DC supply 24V", None, "DC24", "direct"),
        ("BE1 24VDC inverter duty", None, "DC24", None),
    ],
)
def test_the_brakes_figures_in_free_text(after, torque, voltage, control):
    read = features("R47 DRN80M4/" + after)
    assert [read.get(name) for name in ("braking_torque", "voltage", "control")] == [torque, voltage, control]


@pytest.mark.parametrize(
    ("name", "cell", "value"),
    [
        ("braking_torque", "7,1 Nm", 7.1),
        ("voltage", "400", "AC400"),
        ("voltage", "380 V", "AC400"),
        ("voltage", "230VAC 50Hz", "AC230"),
        ("voltage", "24 V", "DC24"),
        ("voltage", "AC 200-500 V", "AC200-500"),
        ("control", "bg 1,5", "BG"),
        ("control", "Umrichter", "inverter"),
        ("design", "Sicherheitsbremse", "safety"),
        ("ambient", "-20...+60", 60),
        ("altitude", "1500 m", 1500),
        ("altitude", "1.500", 1500),
        ("altitude", "1,500 m", 1500),
        ("manual_release", "yes", {"HR", "HF"}),
        ("thermistor", "ja", "yes"),
        ("manual_release", "nein", "none"),
        ("voltage", "n/a", None),
    ],
)
def test_cells(name, cell, value):
    assert features("DRN90L4/BE2", **{name: cell}).get(name) == value
    assert not READER.read("DRN90L4/BE2", {name: cell}).not_understood


def test_an_ex_motor_that_is_given_as_standard_is_passed_on_to_be_refused():
    assert features("EDRN90L4/BE2", design="standard")["design"] == "standard"
    assert features("EDRN90L4/BE2", design="safety")["design"] == "ex_safety"


def test_a_mistyped_size_is_corrected_within_its_family_first():
    assert set(READER.read("DRN90L4/BE3").suggestions) <= {f"DRN90L4/BE{size}" for size in ("03", 1, 2, 5, 30, 32)}


def test_separate_columns_make_a_designation():
    read = features("DRN90L4", gear_unit="KA47/T", brake="BE2/20Nm/400AC")
    assert (read["gear_type"], read["brake"], read["braking_torque"], read["voltage"]) == ("KA", "BE2", 20, "AC400")
    assert features("CMP63M/BK", brake="BK07")["brake"] == "BK07"
    assert READER.read("DRN90L4", {"brake": "yes"}).kind == "brakemotor"
    assert READER.read("DRN90L4", {"brake": "ohne"}).kind == "no_brake"
    assert READER.read("R47 DRN90L4 i=19,58").parts["ratio"] == 19.58


@pytest.mark.parametrize(
    ("text", "cells", "doubt"),
    [
        ("DRN90L4/BE2", {"braking_torque": "strong"}, "braking_torque"),
        ("DRN90L4/BE2", {"braking_torque": "-20"}, "braking_torque"),
        ("DRN90L4/BE2", {"braking_torque": "14 or 20"}, "braking_torque"),
        ("DRN90L4/BE2 20Nm", {"braking_torque": "14"}, "braking_torque"),
        ("DRN90L4/BE2", {"voltage": "230/400"}, "voltage"),
        ("DRN90L4/BE2", {"control": "BME7"}, "control"),
        ("DRN90L4/BE2", {"brake": "BE5"}, "brake"),
        ("DRN90L4/BE2", {"brake": "no"}, "brake"),
        ("CMP71M/BP", {"brake": "BK07"}, "brake"),
        ("DRN90L4/BE2", {"motor": "DRN80M4"}, "motor"),
        ("EDRN90L4/BE2/3D", {"design": "standard"}, "design"),
        ("DRN90L4/BE2 functional safety", {}, "design"),
        ("EDRN90L4/BE2/3G-B", {}, "ex_category"),
        ("DRN90L4/BE2HR/HF", {}, "manual_release"),
        ("DRN90L4 replaces DRS90M4BE2", {}, "motor"),
    ],
)
def test_unreadable_or_contradictory_text_is_a_doubt(text, cells, doubt):
    reading = READER.read(text, cells)
    assert (reading.kind, reading.doubts) == ("brakemotor", (doubt,))
    assert reading.not_understood


@pytest.mark.parametrize("brake", ["BE3", "BE50", "BMG", "BK5", "BR03"])
def test_a_brake_that_does_not_exist_is_passed_on_to_be_refused(brake):
    assert features(f"DRS80M4/{brake}/TF")["brake"] == brake


@pytest.mark.parametrize(
    ("text", "suggestion"),
    [
        ("R37 DRS90M4DE2/LN", "R37 DRS90M4BE2/LN"),
        ("R37 DRS71M4/BEO5HR", "R37 DRS71M4/BE05HR"),
        ("DRN132S4/BE2O", "DRN132S4/BE20"),
        ("DRN71M4/BE0.5", "DRN71M4/BE05"),
        ("DRN90L4 8E2", "DRN90L4 BE2"),
        ("CMP50M/KB/KY", "CMP50M/BK/KY"),
        ("K47 DRN9OL4/BE2", "K47 DRN90L4/BE2"),
        ("K47 DRS9054", "K47 DRS90S4"),
        ("K47 DRN90L/BE2", "K47 DRN90L4/BE2"),
        ("DRS80S4BGE", None),
        ("DRN90L4/HR/TF", None),
        ("DRN90L4/BXYZ", None),
    ],
)
def test_a_garbled_motor_or_brake_is_never_judged(text, suggestion):
    reading = READER.read(text)
    assert reading.kind == "unrecognized"
    assert suggestion is None or suggestion in reading.suggestions


def test_an_unknown_option_is_reported_and_no_refusal():
    reading = READER.read("RF24 DRS71M4BE1/XYZ/MMO7_R")
    assert (reading.kind, reading.doubts) == ("brakemotor", ())
    assert reading.not_understood == ("RF24", "XYZ", "MMO7", "_R")
    assert reading.suggestions == ("RF27 DRS71M4BE1/XYZ/MM07_R",)


@pytest.mark.parametrize(
    ("text", "series"),
    [("R37 DT80K4/BMG", "DT"), ("DFV132M4/BM", "DFV"), ("DR63L4/BR", "DR63"), ("CMS50S/BP", "CMS"), ("DS56M/B", "DS")],
)
def test_an_uncovered_series_is_named(text, series):
    reading = READER.read(text)
    assert reading.kind == "unrecognized"
    assert f"the {series} series" in reading.message


@pytest.mark.parametrize(
    "text",
    ["", "Bearing 6205-2RS", "Connector DRC12-24SA", "Hose 100 cm 71 mm", "BE2 coil 400V", "MDX61B0015-5A3", "R47"],
)
def test_other_articles_are_no_motors(text):
    reading = READER.read(text)
    assert (reading.kind, reading.parts["motor"]) == ("unrecognized", None)


@pytest.mark.parametrize(
    "piece", ["1", "/", "R47", "DRN90L4", "/BE2", " 400V", "/T", "A", "-", "1,", "HR", "M1 ", "x "]
)
def test_long_text_is_read_quickly(piece):
    long = piece * (2400 // len(piece))
    start = time.process_time()
    READER.read(f"{long}DRN90L4{long}", {"voltage": long, "brake_text": long[:900]})
    assert time.process_time() - start < 0.5


PIECES = (
    "R47 KA37 /T .. B DRN90L4 DRS 71 M 4 CMP71M CM3C71S -20A NERI90 DT80 "
    "BE BE2 BK BY BZ D HR TF (FS) FS11 3GD II EX DC AC "
    "V Nm 0 00 400 230/400 1,5 kW Hz °C ... + - / _ ( ) = : ; "
    "i BG BME BST brake with ohne BV Mb М1 Ｂ ß ² ٣ \x00 \n"
).split(" ")
TYPED = st.lists(st.sampled_from([*PIECES, " ", " "]) | st.text(max_size=2), max_size=14).map("".join)
COLUMNS = st.sampled_from([*load_product().features, "brake_text", "brake", "voltage", "ambient", "unknown"])


@settings(max_examples=200, derandomize=True, deadline=None, database=None)
@given(st.sampled_from(["", "DRN90L4", "CMP71M/BP "]), TYPED, st.dictionaries(COLUMNS, TYPED, max_size=2))
def test_any_text_gives_a_reading(motor, text, cells):
    reading = READER.read(motor + text, cells)
    assert reading.message if reading.kind == "unrecognized" else reading.features["motor"]
    assert all(reading.features.values())
