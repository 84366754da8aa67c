"""Writing type designations, and reading them back."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.designations.reader import OrderReader
from configurator.designations.spelling import SPELLING
from configurator.designations.writer import write_designation
from configurator.model.loader import load_product

PRODUCT = load_product()
READER = OrderReader(PRODUCT)
FAMILIES = {row["brake"]: row["brake_family"] for row in PRODUCT.figure_rows("brake_family")}
SIZES = {letters: line["sizes"] for line in SPELLING["gears"]["sized"] for letters in line["letters"]}
MOTOR_OPTIONS = (
    "manual_release monitoring flange second_shaft thermistor thermostat temperature_sensor fan flywheel "
    "metal_fan canopy "
    "low_noise relubrication reinforced_bearing insulated_bearing insulation drain_hole encoder safety_encoder "
    "connection decentralized ddi"
).split()
GEAR_OPTIONS = ["backlash", "torque_arm", "rubber_buffer", "shrink_disk", "gear_monitoring", "adapter"]


def values(name):
    return st.sampled_from(PRODUCT.features[name].values)


def options(names):
    """Values that have a code; a kind such as `plug` or `resolver` has none."""
    coded = {name: [v for v in PRODUCT.features[name].values if v == "yes" or v.isupper()] for name in names}
    return st.fixed_dictionaries({}, optional={name: st.sampled_from(codes) for name, codes in coded.items()})


@st.composite
def configurations(draw):
    motor = draw(values("motor") | st.sampled_from(["DRS80S8/2", "DRE132MC4"]))
    fits = {"NERI": motor.startswith("NERI"), "BY.C": motor.startswith("DRC")}
    brakes = [b for b in PRODUCT.features["brake"].values if fits.get(FAMILIES.get(b), not any(fits.values()))]
    chosen = {"motor": motor, "brake": draw(st.sampled_from(brakes)), "gear_type": draw(values("gear_type"))}
    chosen |= draw(options(MOTOR_OPTIONS))
    if chosen["gear_type"] != "none":
        chosen |= draw(options(GEAR_OPTIONS))
    if chosen["gear_type"] in SIZES:
        if draw(st.booleans()):
            chosen["gear_size"] = float(draw(st.sampled_from(SIZES[chosen["gear_type"]])))
        chosen |= draw(options(["compound_gear"]))
    if motor.startswith("CM3"):
        chosen["speed_class"] = draw(st.sampled_from([2000.0, 3000.0, 4500.0, 6000.0]))
    design = draw(st.sampled_from(["ex", "ex_safety"]) if motor.startswith("E") else values("design"))
    if design != "standard":
        chosen["design"] = design
    if design.startswith("ex") and (category := draw(values("ex_category"))) != "none":
        chosen["ex_category"] = category
    return chosen


@settings(max_examples=300, derandomize=True, deadline=None, database=None)
@given(configurations())
def test_a_written_designation_reads_back(chosen):
    family = FAMILIES[chosen["brake"]]
    absent = {name: feature.absent for name, feature in PRODUCT.features.items() if feature.absent is not None}
    text = write_designation({**absent, "design": "standard", "brake_family": family, **chosen})
    reading = READER.read(text)
    if "brake_family" in reading.features:
        assert family != "BE", text
        chosen["brake_family"] = family
        del chosen["brake"]
    assert reading.features == {name: (value,) for name, value in chosen.items()}, text
    assert (reading.kind, reading.not_understood) == ("brakemotor", ()), text


@pytest.mark.parametrize(
    ("configuration", "text"),
    [
        ({"motor": "DRN90L4"}, "DRN90L4"),
        ({"motor": "CMP71M", "brake": "BP1", "brake_family": "BP", "gear_type": "none"}, "CMP71M/BP"),
        ({"motor": "CMPZ71M", "brake": "BY2D", "brake_family": "BY", "design": "safety"}, "CMPZ71M/BY2D(FS)"),
        ({"motor": "NERI90", "brake": "DC", "brake_family": "NERI"}, "NERI90/DC"),
        ({"motor": "DRN71M4", "brake": "BE05", "gear_type": "KAB", "gear_unit": "K47"}, "KA47B DRN71M4/BE05"),
        ({"motor": "DRN71M4", "brake": "BE05", "gear_type": "K", "gear_size": "any"}, "K.. DRN71M4/BE05"),
        (
            {"gear_type": "KA", "gear_size": 47.0, "torque_arm": "yes", "motor": "DRN90L4", "brake": "BE2"}
            | {"brake_family": "BE", "manual_release": "HR", "thermistor": "yes", "flywheel": "no"},
            "KA47/T DRN90L4/BE2HR/TF",
        ),
    ],
)
def test_written_form(configuration, text):
    assert write_designation(configuration) == text
