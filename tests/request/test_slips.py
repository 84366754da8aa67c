"""Slips of unit and separator, figures that contradict each other, and what follows from a changed one."""

import pytest
import yaml

import configurator

HOIST = {"machine": "hoist", "mass": "150 kg", "drum_diameter": "160 mm", "speed": "0.8 m/s"}
SPINDLE = {"machine": "spindle", "mass": "1.275 kg", "pitch": "5 mm", "incline": 90, "speed": "0.1 m/s"}
SHAFT = {"axis": "horizontal", "load_torque": 4, "load_inertia": "0.275 kgm2", "output_speed": 100}
GEAR = {"type": "K", "ratio": "11.375", "emergency_torque": 600}
CHOICE = {"motor": "CMP71M", "brake": "BP1", "braking_torque": 14}


def checked(application, **more):
    return configurator.check({"application": application, "gear": GEAR, "choose": CHOICE} | more)


@pytest.mark.parametrize(
    ("application", "motion", "field", "cause"),
    [
        (HOIST | {"mass": "1.275 kg"}, {}, "application.mass", "write 1275 or 1.2750"),
        (HOIST | {"mass": "1500 kg", "counterweight": "1.200 kg"}, {}, "application.counterweight", "write 1200 or"),
        (HOIST | {"altitude": "3.500 m"}, {}, "application.altitude", "write 3500 or"),
        (SPINDLE | {"speed": "0,1 m/s"}, {}, "application.mass", "may group thousands"),
        (HOIST | {"emergency_stops": "1.275"}, {}, "application.emergency_stops", "may group thousands"),
        (HOIST | {"drum_diameter": 16}, {}, "application.drum_diameter", "at most 5 m; write the unit"),
        (HOIST | {"drum_diameter": "160 m"}, {}, "application.drum_diameter", "at most 20 m"),
        (HOIST | {"speed": 48}, {}, "application.speed", "means 48 m/s"),
        (HOIST | {"max_stopping_distance": 150}, {}, "application.max_stopping_distance", "means 150 m"),
        (HOIST | {"transmission_factor": 0.5}, {}, "application.transmission_factor", "1 to 2.5"),
        (SHAFT | {"shaft_inertia": 1}, {}, "application.shaft_inertia", "more than load_inertia"),
        (HOIST, {"distance": "-2 m"}, "motion.distance", "above 0"),
        (HOIST, {"acceleration": 1, "acceleration_time": 2}, "motion.acceleration_time", "contradicts"),
        (HOIST, {"acceleration": 1, "distance": 8, "move_time": 5}, "motion.move_time", "contradicts"),
        (HOIST, {"acceleration": 1, "overload": 150}, "motion.overload", "add %"),
        (SHAFT, {"acceleration": 1}, "motion.acceleration", "needs application.load_speed"),
        (HOIST, {"moves": [{"pause": -1}]}, "motion.moves.pause", "at least 0"),
    ],
)
def test_a_slip_is_refused_at_its_line(tmp_path, application, motion, field, cause):
    path = tmp_path / "axis.yaml"
    path.write_text(text := yaml.safe_dump({"application": application, "motion": motion, "gear": GEAR}))
    with pytest.raises(configurator.InputError, match=cause) as refused:
        configurator.check(path)
    assert refused.value.field == field
    assert field.rpartition(".")[2] in text.splitlines()[int(refused.value.place.rpartition(":")[2]) - 1]


@pytest.mark.parametrize(
    ("application", "key", "value"),
    [
        (SPINDLE, "mass", 1.275),
        (SHAFT, "application.load_inertia", 0.275),
        (SHAFT, "gear.ratio", 11.375),
        (HOIST | {"mass": 1.275}, "mass", 1.275),
        (HOIST | {"mass": "12.375 kg", "drum_diameter": "100 mm"}, "mass", 12.375),
        (HOIST | {"mass": "8 kg", "counterweight": "2.675 kg"}, "counterweight", 2.675),
        (SPINDLE | {"outside_force": "8.105 N"}, "outside_force", 8.105),
        (HOIST | {"mass": "1.275 t"}, "mass", 1275),
        (HOIST | {"max_stopping_distance": "150 m"}, "application.max_stopping_distance", 150),
    ],
)
def test_a_sound_figure_opens(application, key, value):
    assert {each["key"]: each["value"] for each in checked(application)["inputs"]}[key] == value


def test_an_acceleration_beside_its_time_is_one_figure():
    both = checked(HOIST, motion={"acceleration": 1, "acceleration_time": 0.8})
    assert both["values"] == checked(HOIST, motion={"acceleration": 1})["values"]


def test_a_move_replaces_a_figure_that_is_stated_another_way():
    slow = checked(HOIST, motion={"acceleration": 1, "moves": [{"acceleration_time": 0.2}]})
    assert (
        slow["values"]["motor_peak_torque"] == checked(HOIST, motion={"acceleration": 4})["values"]["motor_peak_torque"]
    )


@pytest.mark.parametrize("changed", [{"output_speed": 300}, {"load_speed": 1.5}])
def test_a_load_case_takes_the_other_speed_along(changed):
    carried = checked(SHAFT | {"load_speed": 0.5}, load_cases={"fast": changed})["values"]
    stated = checked(SHAFT | {"output_speed": 300, "load_speed": 1.5})["values"]
    assert (carried["motor_speed"], carried["stopping_distance"]) == (
        stated["motor_speed"],
        stated["stopping_distance"],
    )


def test_an_unused_key_is_named_where_it_stands():
    result = checked(HOIST | {"omega_0": 900}, load_cases={"light": {"mass": 20, "service_life": 100}}, altitude=300)
    assert result["unused"] == ["application.omega_0", "load_cases.light.service_life"]


@pytest.mark.parametrize("name", ["P5KG31", "PSF321", "KA47/T", "S47p"])
def test_a_gear_unit_has_the_name_that_an_order_gives_it(name):
    ordered = configurator.validate([f"{name} CMP71M/BP"])["lines"][0]["configuration"]
    assert checked(SHAFT, gear=GEAR | {"type": name})["configuration"]["gear_type"] == ordered["gear_type"]


def test_a_design_that_the_catalog_lacks_needs_its_ratio():
    with pytest.raises(configurator.InputError, match="RX, R, F, K, S, W"):
        checked(HOIST, gear={"type": "PSF"})


def test_a_varied_speed_takes_the_other_along():
    limited = SHAFT | {"load_speed": 0.5, "max_stopping_distance": 0.1}
    request = {"application": limited, "gear": GEAR, "choose": CHOICE}
    top = configurator.check(request, vary=["application.output_speed"])["ranges"]["application.output_speed"]["to"]
    distance = checked(limited | {"output_speed": top, "load_speed": 0.5 * top / 100})["values"]["stopping_distance"]
    assert 0.099 < distance <= 0.1
