"""The whole order line of a configuration, and reading it back."""

import random
from pathlib import Path

import numpy as np
import pytest
import yaml

import configurator
from configurator.designations.reader import OrderReader
from configurator.designations.writer import write_order, write_orders
from configurator.model.loader import load_product

PRODUCT = load_product()
READER = OrderReader(PRODUCT)
EXAMPLES = Path(__file__).parents[2] / "examples"
FAMILY = PRODUCT.figure_by("brake_family", "brake")
# No line states these, or only where they are a choice.
UNWRITTEN = ("load_range", "control_location", "cutoff", "duty", "gear_unit", "ratio")


def random_codes(rng):
    """A configuration of any family, which need not be one that can be built."""
    features = PRODUCT.features
    values = {name: rng.choice(f.values) if rng.random() < 0.2 else f.values[0] for name, f in features.items()}
    values |= {name: rng.choice(features[name].values) for name in ("motor", "braking_torque", "voltage", "control")}
    fits = {"NERI": values["motor"].startswith("NERI"), "BY.C": values["motor"].startswith("DRC")}
    values["brake"] = rng.choice([b for b in features["brake"].values if fits.get(FAMILY[b], not any(fits.values()))])
    values["gear_unit"] = "none"
    values["gear_type"] = rng.choice(["none", "K", rng.choice(features["gear_type"].values)])
    values["gear_size"] = 47.0 if values["gear_type"] in ("K", "BSF", "third_party") else "any"
    if values["motor"].startswith("E") or values["ex_category"] != "none":
        values["design"] = rng.choice(["ex", "ex_safety"])
    codes = {name: features[name].codes[value] for name, value in values.items()}
    return codes | {name: derived[codes[features[name].of]] for name, derived in PRODUCT.derived.items()}


def values_of(codes):
    return {name: PRODUCT.features[name].values[code] for name, code in codes.items()}


def test_an_order_line_reads_back_to_the_same_features():
    rng = random.Random(1)
    for _ in range(1500):
        values = values_of(random_codes(rng))
        text = write_order(values)
        reading = READER.read(text)
        assert (reading.kind, reading.not_understood) == ("brakemotor", ()), text
        assert reading.parts.get("ratio", "none") == values["ratio"], text
        for name, feature in PRODUCT.features.items():
            if name in reading.features or not (feature.of or name in UNWRITTEN):
                assert reading.features.get(name, feature.values[:1]) == (values[name],), (text, name)


def test_many_lines_are_written_as_each_alone():
    rng = random.Random(2)
    rows = [random_codes(rng) for _ in range(100)] * 2
    columns = {name: np.array([row[name] for row in rows], dtype=np.int16) for name in PRODUCT.features}
    assert write_orders(PRODUCT, columns) == [write_order(values_of(row)) for row in rows]
    assert write_orders(PRODUCT, columns, 7.5) == [write_order(values_of(row) | {"ratio": 7.5}) for row in rows]


@pytest.mark.parametrize(
    ("example", "choose"),
    [
        ("hoist", {"speed_class": 3000, "ambient": "-30..40", "altitude": 1500}),
        ("gear_selection", {}),
        ("be_working", {}),
        ("be_ex", {}),
        ("neri", {}),
        ("spindle", {}),
    ],
)
def test_the_line_of_a_checked_request_has_its_status(example, choose):
    request = yaml.safe_load((EXAMPLES / f"{example}.yaml").read_text("utf-8"))
    request["choose"] = request.get("choose", {}) | choose
    checked = configurator.check(request)
    values = {n: v if isinstance(v, str) else float(v) for n, v in checked["configuration"].items()}
    if values["ratio"] == "none" and "gear" in request:
        values["ratio"] = float(request["gear"]["ratio"])
    (line,) = configurator.validate([write_order(values)], request=request)["lines"]
    assert (line["status"], line["not_understood"], line["open"]) == (checked["status"], [], {}), line
    for name in ("motor", "brake", "braking_torque", "voltage", "control", "design"):
        assert line["configuration"][name] == values[name]


def test_written_order():
    values = {"gear_type": "KA", "gear_class": "K", "gear_size": 47.0, "ratio": 19.58, "motor": "CMP71M"}
    values |= {"brake": "BP1", "brake_family": "BP", "braking_torque": 14.0, "voltage": "DC24", "control": "BMV"}
    values |= {"control_type": "BMV", "cutoff": "ac_dc", "speed_class": 3000.0, "ambient": 50.0, "paint": "special"}
    assert write_order(values) == "KA47 CMP71M/BP i=19.58 3000 rpm brake BP1 14 Nm DC24 BMV Ta +50 °C paint=special"
