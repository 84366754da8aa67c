"""Requests as people type them, and the place and cause of each mistake."""

import json

import pytest

import configurator
from configurator import InputError
from configurator.model.loader import load_product
from configurator.request.reader import load, read_request
from tests.folders import shaft

REQUEST = """\
application:
  axis: vertical
  load_torque: 40 Nm
  load_inertia: 0.2 kgm2
  output_speed: 200 rpm
  load_speed: 1 m/s
  efficiency: 0.9
  signal_time: 10 ms
  emergency_stops: 200
gear:
  type: K
  ratio: 12
  efficiency: 0.96
  inertia: 1 kgcm2
  emergency_torque: 600 Nm
choose:
  motor: CMP71M
  brake: BP1
  braking_torque: 14
"""


@pytest.fixture
def read(tmp_path):
    def reading(content):
        path = tmp_path / "axis.yaml"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_request(load_product(), load(path))

    return reading


def changed(old, new):
    assert old in REQUEST
    return REQUEST.replace(old, new, 1)


def assert_is_the_example(request):
    expected = {"axis": "vertical", "M_La": 40, "J_La": 0.2, "n_a": 200, "v_given": 1, "eta_L": 0.9, "t_signal": 0.01}
    expected |= {"N_needed": 200, "i_given": 12, "eta_given": 0.96, "J_gear": 1e-4, "M_emergency_given": 600}
    assert [case.values["direction"] for case in request.cases] == ["up", "down"]
    assert {name: request.cases[0].values[name] for name in expected} == pytest.approx(expected)
    assert request.choices == {"gear_type": ("K",), "motor": ("CMP71M",), "brake": ("BP1",), "braking_torque": (14,)}


@pytest.mark.parametrize(
    "content",
    [
        REQUEST,
        REQUEST.upper().replace("KGCM2", "kgcm2"),
        REQUEST.lower(),
        REQUEST.replace("_", " "),
        REQUEST.replace("_", "-"),
        REQUEST.replace("0.", "0,"),
        REQUEST.replace("  ", "\t"),
        REQUEST.replace(" ", "\xa0"),
        REQUEST.replace("\n", "\r\n").encode("utf-8-sig"),
        REQUEST.encode("utf-16"),
        changed("kgm2", "kg·m²").encode("cp1252"),
        changed("kgm2", "kg·m²").encode() + b"# S\xfcd\n",
        f"---\n{REQUEST}...\n",
        json.dumps(shaft()),
        json.dumps(shaft(), indent="\t"),
        json.dumps(shaft(), indent=1).replace("\n", "\n // checked: Monday\n", 1),
        json.dumps(shaft(), separators=(",", ":")),
        json.dumps({"title": "Hubwerk 🏗"} | shaft()),
        changed("CMP71M", "cmp 71 m"),
        changed("braking_torque: 14", "torque: 14 Nm"),
        changed("efficiency: 0.9", "efficiency: 90 %"),
        changed("brake: BP1", "brake: [BP1, bp1]\n  voltage:"),
        changed("ratio: 12", "ratio: 12:1"),
        # What PyYAML would take for text, for 10 and for 1000.
        changed("1 kgcm2", "1e-4"),
        changed("ratio: 12", "ratio: 012"),
        changed("  type: K\n", "  <<: {type: K, ratio: 5}\n"),
    ],
)
def test_spellings_of_the_worked_example(read, content):
    assert_is_the_example(read(content))


def test_a_mapping_from_python():
    assert_is_the_example(read_request(load_product(), load(shaft())))


def test_the_worked_example_in_other_units():
    request = shaft()
    request["application"] |= {"load_torque": "29.5025 lbf ft", "load_inertia": "2000 kg·cm²", "load_speed": "60 m/min"}
    values = configurator.check(request)["values"]
    expected = {"stop_speed": 3576.7, "braking_work": 252.99, "stopping_distance": 0.30163}
    assert {name: values[name] for name in expected} == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("thermistor: no", {"thermistor": ("no",)}),
        ("thermistor: true", {"thermistor": ("yes",)}),
        ("control: bme 1,5", {"control": ("BME1.5",)}),
        ("voltage: dc24, AC 400", {"voltage": ("DC24", "AC400")}),
        ("voltage: [24 V DC, 400vac, AC 230 V]", {"voltage": ("DC24", "AC400", "AC230")}),
        ("braking_torque: 7,1", {"braking_torque": (7.1,)}),
        ("braking_torque: 7, 14", {"braking_torque": (7, 14)}),
        ("brake: BE05", {"brake": ("BE05",)}),
        ("ambient: -20..60", {"ambient_min": (-20,), "ambient": (60,)}),
    ],
)
def test_choices(read, line, expected):
    assert read(f"choose:\n  {line}\n").choices == expected


@pytest.mark.parametrize(
    ("old", "new", "line", "field", "cause"),
    [
        ("application", "aplication", 1, "aplication", "did you mean application?"),
        ("load_torque", "load_torqe", 3, "application.load_torqe", "did you mean load_torque"),
        ("load_speed: 1 m/s", "ratio: 12", 6, "application.ratio", "did you mean gear.ratio"),
        ("vertical", "verticle", 2, "application.axis", "did you mean vertical?"),
        ("CMP71M", "CMP71X", 17, "choose.motor", "did you mean CMP71"),
        ("brake: BP1", "break: BP1", 18, "choose.break", "did you mean brake"),
        ("type: K", "type: Q", 11, "gear.type", "unknown gear_type 'Q'"),
        ("load_speed: 1 m/s", "load_torque: 4 Nm", 6, "load_torque", "duplicate key, first given on line 3"),
        ("load_speed: 1 m/s", "Load Torque: 4 Nm", 6, "application.Load Torque", "duplicate key"),
        ("brake: BP1", "Motor: CMP71L", 18, "choose.Motor", "duplicate key"),
        ("40 Nm", "40 kg", 3, "application.load_torque", "unit of mass, not of torque"),
        ("40 Nm", "-40 Nm", 3, "application.load_torque", "must be at least 0 Nm"),
        ("40 Nm", "1,200 Nm", 3, "application.load_torque", "ambiguous"),
        ("40 Nm", "1.200 Nm", 3, "application.load_torque", "write 1200 or 1.2"),
        ("40 Nm", ".nan", 3, "application.load_torque", "expected a number in Nm"),
        ("40 Nm", "[40, 50]", 3, "application.load_torque", "expected a number in Nm"),
        ("200 rpm", "0", 5, "application.output_speed", "must be above 0 rpm"),
        ("efficiency: 0.9", "efficiency: 90", 7, "application.efficiency", "for a percentage add %"),
        ("efficiency: 0.96", "efficiency: no", 13, "gear.efficiency", "expected a number"),
        ("ratio: 12", "ratio: 1:10", 12, "gear.ratio", "':10'"),
        ("ratio: 12", "ratio: 14..10", 12, "gear.ratio", "runs backward"),
        ("braking_torque: 14", "braking_torque: -14", 19, "choose.braking_torque", "must be above 0"),
        ("brake: BP1", "brake: []", 18, "choose.brake", "the list is empty"),
        ("  load_torque: 40 Nm\n", "", 1, "application.load_torque", "is missing"),
        ("axis: vertical", "machine: hoits", 2, "application.machine", "did you mean hoist"),
        ("  output_speed", " output_speed", 5, "", "is not valid YAML"),
        ("40 Nm", "*torque", 3, "", "is not defined"),
        ("40 Nm", "!!python/object/apply:os.getpid []", 3, "", "must not start with !"),
        ("40 Nm", f"40{' ' * 200}kNm", 3, "application.load_torque", "expected a number"),
        ("load_speed: 1 m/s", "mass: 5 kg", 6, "application.mass", "with machine: hoist or travel_drive"),
        ("load_speed: 1 m/s", "title: Lift", 6, "application.title", "belongs at the top"),
        ("axis: vertical", "weight: 5 kg\n  machine: hoist", 2, "application.weight", "did you mean mass?"),
        ("axis: vertical", "machine: crane", 2, "application.machine", "did you mean hoist?"),
        ("brake: BP1", "voltage: 24V", 18, "choose.voltage", "did you mean AC24 or DC24?"),
        ("brake: BP1", "voltage: DC 24 V AC", 18, "choose.voltage", "did you mean"),
        ("  output_speed", "\toutput_speed", 5, "", "indent with spaces only"),
    ],
)
def test_a_mistake_is_named_with_its_place(read, tmp_path, old, new, line, field, cause):
    with pytest.raises(InputError) as error:
        read(changed(old, new))
    assert (error.value.place, error.value.field) == (f"{tmp_path / 'axis.yaml'}:{line}", field)
    assert cause in error.value.message


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "is empty"),
        ("# only a comment\n", "is empty"),
        ("- a\n- b\n", "expected keys and values"),
        ("choose: CMP71M\n", "expected keys and values"),
        (f"{REQUEST}---\n{REQUEST}", "several YAML documents"),
        ('{"choose": {"motor": "CMP71M", "motor": "CMP71L"}}', "duplicate key"),
        ("format: 2\n", "needs a newer configurator"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + b"x" * 99, "is not a text file"),
    ],
)
def test_a_file_that_is_no_request(read, content, cause):
    with pytest.raises(InputError, match=r"axis\.yaml") as error:
        read(content)
    assert cause in error.value.message


def test_a_missing_file_or_a_folder(tmp_path):
    for path in (tmp_path / "missing.yaml", tmp_path):
        with pytest.raises(InputError, match="cannot be read") as error:
            configurator.find(path)
        assert error.value.place == str(path)


HOIST = {"machine": "hoist", "mass": "500 kg", "drum_diameter": "200 mm", "speed": "0.5 m/s"}
WEAK = {"gear": {"type": "K", "ratio": 30, "max_torque": 820}, "choose": {"motor": "DRN112M4", "braking_torque": 14}}


@pytest.mark.parametrize(
    ("more", "case"),
    [
        ({"load_cases": {"empty": {"mass": "10 kg"}}}, "application, down"),
        ({"load_cases": [{"mass": "10 kg"}, {"speed": "1 mm/s", "mass": "20 kg"}]}, "application, down"),
        ({"cycle": [{"direction": "up", "mass": "10 kg"}]}, "outside the cycle, down"),
    ],
)
def test_lighter_cases_do_not_hide_the_load_of_the_application(more, case):
    result = configurator.check({"application": HOIST} | WEAK | more)
    assert result["status"] == "invalid"
    assert case in {entry["case"] for entry in result["checks"] if entry["result"] == "fail"}


def test_the_application_is_no_case_of_its_own_if_one_equals_it_or_it_is_incomplete():
    def cases(application, listed):
        request = read_request(load_product(), load({"application": application, "load_cases": listed}))
        return [case.name for case in request.cases if case.values["direction"] == "up"]

    assert cases(HOIST, {"full": {"mass": "0.5 t"}, "empty": {"mass": 10}}) == ["full, up", "empty, up"]
    at_any_speed = {key: value for key, value in HOIST.items() if key != "speed"}
    assert cases(at_any_speed, {"slow": {"speed": 0.1}}) == ["slow, up"]
    with pytest.raises(InputError, match=r"application\.mass: every load case replaces it"):
        cases(at_any_speed, {"empty": {"speed": 1, "mass": 10}})


def test_a_stop_outside_the_cycle_adds_no_work():
    request = read_request(load_product(), load({"application": HOIST, "cycle": [{"mass": 10}]}))
    assert [case.weight for case in request.cases] == [1, 1, 0, 0]


def test_a_machine_asks_for_its_first_figure_first():
    with pytest.raises(InputError, match=r"application\.mass: is missing"):
        configurator.check({"application": {"machine": "hoist"}})
