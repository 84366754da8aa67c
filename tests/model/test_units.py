"""Figures with units, as engineers type them."""

import math

import pytest

from configurator import InputError
from configurator.model.units import read_quantity, read_range

FOOT, INCH, POUND, GRAVITY = 0.3048, 0.0254, 0.45359237, 9.80665

SPELLINGS = [
    ("rpm", 1500, ["1500", "1500 rpm", "1500RPM", "1500 1/min", "1500/min", "1500 min-1", "1500 min⁻¹", "1500 min^-1"]),
    ("rpm", 1500, ["1 500 tr/min", "1\u202f500 U/min", "1\xa0500 r/min", "1'500 rpm", "25 1/s", "1.5e3", "+1500"]),
    ("rpm", 1500, ["1,500.0 rpm", "1.500,0 rpm", "1.5·10³ rpm", "１５００ ｒｐｍ", f"{50 * math.pi} rad/s"]),
    ("rpm", 150, ["150 1/min"]),
    ("m/s", 1.5, ["1,5 m/s", "1.5m/s", "90 m/min", "1500 mm/s", "5.4 km/h", "1.5 m·s⁻¹"]),
    ("m/s", 100 * FOOT / 60, ["100 ft/min", "100 fpm"]),
    ("kgm2", 4.57e-4, ["4.57 kgcm2", "4,57 kg·cm²", "4.57 kg cm^2", "4.57 kg*cm2", "457 kgmm2", "4.57e-4 kg m²"]),
    ("kgm2", 4.57e-4, ["4.57 x 10-4 kgm2", "4.57×10⁻⁴ kgm²", "4.57 10^-4 kgm2", "4.57 10⁻⁴ kgm²", "0,000457"]),
    ("kgm2", POUND * FOOT**2, ["1 lb ft2", "1 lb·ft²"]),
    ("kgm2", POUND * GRAVITY * INCH, ["1 lb in s2"]),
    ("Nm", 40, ["40 Nm", "40nm", "40 N·m", "40 N m", "40 N-m", "40 N.m", "4 daNm", "0.04 kNm", "4000 Ncm", "40."]),
    ("Nm", 10 * POUND * GRAVITY * FOOT, ["10 lbf ft", "10 ft-lb", "10 lb·ft", "120 lbf in"]),
    ("s", 0.01, ["10 ms", "0,01 s", ".01 sec"]),
    ("m", 0.16, ["160 mm", "16 cm", f"{0.16 / INCH} in"]),
    ("kg", 1500, ["1.5 t", "1500 kg", f"{1500 / POUND} lb"]),
    ("m/s2", GRAVITY / 2, ["0.5 g", "4.903325 m/s²"]),
    ("1", 0.9, ["90 %", "90%", "0,9", 0.9]),
    ("1/h", 120, ["120 1/h", "120/h", "2 1/min"]),
    ("°C", -40, ["-40 °C", "−40°C", "-40 °F", "-40 ºC"]),
    ("rpm", 60, ["360 °/s", "360 deg/sec", "60 giri/min", "60 об/мин", "60 Upm", "60 obr./min", "60 转/分", "1 Hz"]),
    ("rpm", 60, ["1 rev/s", "21600 °/min", "60 revolutions per minute", "60 tr/mn", "60 мин⁻¹", "60 转每分钟"]),
    ("Hz", 50, ["50", "50 Hz", "50 Гц", "50 1/s"]),
    ("1/h", 120, ["120 starts/h", "120 per hour", "2 cycles per minute", "120 вкл/ч", "120 次/小时"]),
    ("rad/s2", 2 * math.pi, ["360 °/s²", "360 deg/s^2", "1 rev/s2", "60 rpm/s", f"{2 * math.pi} rad/s/s"]),
    ("°", 720, ["2 rev", "2 turns", "2 об", "2 giri", f"{4 * math.pi} rad"]),
    ("Nm", POUND * GRAVITY * INCH, ["16 oz-in", "16 ozf·in", "16 in-oz", "1 inch-pound"]),
    ("Nm", GRAVITY, ["100 kgf cm", "100 kg-cm", "1 kgf·m", "1 кгс·м", "1 mkp", "9.80665 Нм", "9806.65 mNm"]),
    ("kgm2", 0.002, ["2 gm2", "2 g·m²", "0,002 kg·m²", "20 кг·см²", "0.002 N m s²", f"{0.2 / GRAVITY} kgf cm s2"]),
    ("kgm2", POUND * INCH**2, ["16 oz-in2", "16 oz·in²", f"{16 * INCH / GRAVITY} oz-in-sec²"]),
    ("N", 100 * GRAVITY, ["100 kgf", "100 kp", "100 кгс", "0.1 tf", f"{100 / POUND} lbs"]),
    ("kg", 1500, ["1500 кг", "1,5 т", "1500 公斤"]),
    ("m/s", 1.5, ["1,5 м/с", "90 м/мин", "90 米/分", "1.5 m/sec", "150 cm/sec", "90 metres per minute"]),
    ("m/s2", 0.5, ["500 mm/s2", "0,5 м/с²", "50 cm/s²", "0.5 m/s/s", "30 m/min/s"]),
    ("A", 0.5, ["500 mA", "0,5 А"]),
    ("°", 45, ["45°", "45 deg", "100 %"]),
]


@pytest.mark.parametrize(("text", "unit", "value"), [(t, u, v) for u, v, texts in SPELLINGS for t in texts])
def test_spellings(text, unit, value):
    assert read_quantity(text, unit) == pytest.approx(value, rel=1e-9)


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("40 kg", "Nm", "'kg' is a unit of mass, not of torque"),
        ("40 N", "Nm", "is a unit of force"),
        ("40 Nnm", "Nm", "is no known unit; did you mean"),
        ("40 MNm", "Nm", "is no known unit"),
        ("40 mN", "Nm", "is no known unit"),
        ("40 м/мин", "rpm", "is a unit of speed"),
        ("40 ms-1", "rpm", "is a unit of speed"),
        ("40 t/h", "1/h", "is no known unit"),
        ("40 rad/s2", "m/s2", "is a unit of angular acceleration"),
        ("2 kgf m2", "kgm2", "flywheel effect GD², which is 4 times the inertia; multiply by 0.25 and write kgm2"),
        ("2 кгс·м²", "kgm2", "flywheel effect"),
        ("2 кгсм", "Nm", "ambiguous"),
        ("2 kp·m²", "kgm2", "multiply by 0.25 "),
        ("2 kgf cm2", "kgm2", "multiply by 2.5e-05 "),
        ("2 N m2", "kgm2", "multiply by 0.02549 "),
        ("GD² = 2 kgm2", "kgm2", "divide its figure in kgf m2 by 4"),
        ("40 furlongs", "m", "'furlongs' is no known unit"),
        ("5 mJ", "J", "is no known unit"),
        ("5 Mm", "m", "is no known unit"),
        ("1,500 kg", "kg", "write 1500 or 1.5"),
        ("1,5,0", "kg", "is not a number"),
        ("10³ rpm", "rpm", "no known unit"),
        ("1½ in", "m", "no known unit"),
        ("1:10", "1", "no known unit"),
        ("0x10", "1", "no known unit"),
        ("1_000", "1", "no known unit"),
        ("40 50 Nm", "Nm", "no known unit"),
        ("12 k", "EUR", "expected the unit EUR"),
        ("1e400", "kg", "out of all range"),
        ("1e-300", "kg", "out of all range"),
        *((raw, "Nm", "expected a number") for raw in ("nan", ".inf", "", "Nm", True, None, [40], math.nan, math.inf)),
    ],
)
def test_refusals(text, unit, cause):
    with pytest.raises(InputError) as error:
        read_quantity(text, unit)
    assert cause in error.value.message


@pytest.mark.parametrize(("text", "mark", "value"), [("1,250", ",", 1.25), ("1.250", ",", 1250), ("1,250", ".", 1250)])
def test_a_files_decimal_mark_settles_three_digits(text, mark, value):
    assert read_quantity(text, "kg", mark) == value


@pytest.mark.parametrize("text", ["10..14", "10 ... 14", "10-14", "10 – 14", "10 to 14", "10,0..14,0", "10…14"])
def test_ranges(text):
    assert read_range(text, "1") == (10, 14)


def test_a_range_may_be_below_zero_but_not_run_backward():
    assert read_range("-20..+60 °C", "°C") == (-20, 60)
    assert read_range("1e-4", "1") is None
    with pytest.raises(InputError, match="runs backward"):
        read_range("14..10", "1")
