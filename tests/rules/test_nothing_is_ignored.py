"""What a request states is checked or named as unused, and what it leaves out earns nothing."""

import configurator
from tests.drives import ORDER, changed, every_method, get, jobs, statuses

# Key: the range of its random value, and the check that a stated one switches on.
OPTIONAL = {
    "application.max_stopping_distance": (0.05, 2, "stopping_distance"),
    "application.max_braking_time": (0.05, 2, "braking_time"),
    "application.max_deceleration": (5, 200, "deceleration"),
    "application.emergency_stops": (10, 900, "emergency_stops"),
    "application.emergency_stops_per_hour": (1, 12, "emergency_stops_per_hour"),
    "application.starts_per_hour": (5, 300, "starts_per_hour"),
    "application.service_life": (500, 20000, "service_life"),
    "application.radial_load": (100, 3000, "gear_overhung_load"),
    "application.transmission_diameter": (0.05, 0.3, "gear_overhung_load"),
    "application.transmission_factor": (1, 2, None),
    "application.safety_factor": (2.6, 4, None),
    "application.cycles_per_year": (1000, 100000, None),
    "application.machine_life": (5, 20, None),
    "application.mains_frequency": (50, 50, None),
    "application.speed_tolerance": (0.01, 0.1, None),
    "application.additional_ratio": (1, 3, None),
    "application.permitted_work": (500, 3000, None),
    "application.Z_0": (500, 3000, None),
    "application.K_J": (0.1, 0.9, None),
    "application.K_P": (0.1, 0.9, None),
    "gear.emergency_torque": (100, 2000, None),
    "gear.peak_torque": (100, 2000, None),
    "gear.overhung_load": (1000, 9000, None),
    "gear.emergency_overhung_load": (1000, 9000, None),
    "gear.service_factor": (1, 2, "gear_service_factor"),
    "motion.acceleration_time": (0.1, 2, "motor_peak_torque"),
    "motion.move_time": (4, 10, "motor_rms_torque"),
    "motion.pause": (1, 10, None),
    "motion.overload": (1.2, 2, None),
    "motion.max_inertia_ratio": (5, 30, "motor_inertia_ratio"),
    "cable.length": (5, 50, "cable_voltage"),
    "cable.cross_section": (0.75, 2.5, None),
    "flywheel_inertia": (0.001, 0.01, None),
}
MACHINE_FIGURES = (
    *("application." + key for key in ("efficiency", "signal_time", "friction", "friction_torque", "belt_mass")),
    *("application." + key for key in ("drum_inertia", "spindle_inertia", "transmission_factor", "permitted_work")),
    *("gear." + key for key in ("efficiency", "inertia", "max_torque", "overhung_load", "type")),
    "motor_inertia",
    "motor_torque",
)


def with_optional_keys(job, share=0.3):
    free = [key for key in OPTIONAL if get(job.request, key) is None and ("gear" in job.request or key[:5] != "gear.")]
    keys = {key: job.rng.uniform(*OPTIONAL[key][:2]) for key in free if job.rng.random() < share}
    return changed(job.request, keys), list(keys)


def outcome(result):
    checks = {
        c["id"]: (c["status"], c["margin"], c["demand"], c["limit"])
        for c in result["checks"]
        if c["result"] in ("pass", "fail")
    }
    return result["status"], result["values"], checks


def other_value(key, value, factor):
    others = {"application.mains_frequency": 60, "motion.overload": 1.1}
    others["application.axis"] = {"horizontal": "vertical", "vertical": "horizontal"}.get(value)
    return others.get(key) or value * factor


@every_method
def test_an_unused_key_changes_nothing_and_a_stated_limit_is_not_skipped(method):
    for job in jobs("unused", method, 2):
        request, stated = with_optional_keys(job)
        result = configurator.check(request)
        others = {key: other_value(key, get(request, key), 1.07) for key in result["unused"] if key != "edition"}
        assert outcome(configurator.check(changed(request, others))) == outcome(result), (others, request)
        verdicts = statuses(result)
        for key in stated:
            if rule := OPTIONAL[key][2]:
                assert verdicts.get(rule) != "skipped", (key, request)


@every_method
def test_a_key_that_is_not_unused_reaches_the_result(method):
    for job in jobs("used", method, 1):
        request, stated = with_optional_keys(job, 0.15)
        result = configurator.check(request)
        undecided = any(c["result"] == "unverified" or c["status"] == "on_request" for c in result["checks"])
        for key in set(stated) - set(result["unused"]):
            values = (other_value(key, get(request, key), 1.07), None)
            moves = any(outcome(configurator.check(changed(request, {key: v}))) != outcome(result) for v in values)
            # The limit of a check that lacks a figure shows in its status alone.
            assert moves or (undecided and OPTIONAL[key][2]), (key, request)


@every_method
def test_every_question_names_the_same_unused_keys(method):
    for job in jobs("agree", method, 1, load=(0.05, 0.2)):
        request, _ = with_optional_keys(job, 0.2)
        result = configurator.check(request)
        if result["status"] == "invalid":
            request = job.request | {"flywheel_inertia": 0.01}
            result = configurator.check(request)
        answers = {
            "find": configurator.find(request, accept="unverified"),
            "best": configurator.best(request, accept="unverified"),
            "options": configurator.options(request, accept="unverified"),
            "validate": configurator.validate([result["order"]], request=request),
        }
        unused = {name: set(answer["unused"]) for name, answer in answers.items()}
        # `options` leaves open what the others settle, such as the operation, so more of the keys can count.
        assert unused.pop("options") <= set(result["unused"]), request
        assert unused == {key: set(result["unused"]) for key in unused}, request
        assert answers["validate"]["lines"][0]["status"] == result["status"], request


@every_method
def test_a_load_case_is_checked_as_the_request_that_it_stands_for(method):
    for job in jobs("load case", method, 1):
        keys, factor = job.request["application"], job.rng.uniform(1.01, 1.03 if job.mains else 1.5)
        key = job.rng.choice(
            [key for key in ("output_speed", "load_speed", "speed", "table_speed", "mass") if key in keys]
        )
        alone = {key: keys[key] * factor}
        if key == "output_speed":
            alone["load_speed"] = keys["load_speed"] * factor
        if key == "load_speed":
            alone["output_speed"] = keys["output_speed"] * factor
        both = configurator.check(job.request | {"load_cases": {"other": {key: alone[key]}}})
        each = [configurator.check(job.request | {"application": keys | more}) for more in ({}, alone)]
        assert both["status"] == max((result["status"] for result in each), key=ORDER.index), (key, job.request)
        for figure in ("motor_speed", "braking_work", "stopping_distance", "deceleration"):
            values = [result["values"].get(figure) for result in each]
            assert None in values or abs(both["values"][figure] - max(values)) <= 1e-6 * max(values), (
                key,
                figure,
                job.request,
            )


@every_method
def test_leaving_out_a_figure_never_makes_a_result_valid(method):
    for job in jobs("left out", method, 1, load=(0.1, 0.5)):
        request = job.request
        if "gear" in request:
            pulley = {"application.transmission_diameter": 0.3, "application.transmission_factor": 2}
            request = changed(request, pulley | {"gear.overhung_load": 30000})
        values = configurator.check(request)["values"]
        # One limit that the whole request just misses.
        limits = {
            "stopping_distance": "application.max_stopping_distance",
            "overhung_load": "gear.emergency_overhung_load",
        }
        limits |= {"braking_time": "application.max_braking_time", "deceleration": "application.max_deceleration"}
        known = [figure for figure in limits if values.get(figure) and (figure, method) != ("overhung_load", "2015")]
        if not known:
            continue
        figure = job.rng.choice(known)
        unit = {"stopping_distance": "m", "overhung_load": "N", "braking_time": "s", "deceleration": "m/s2"}[figure]
        # A working brake's stops are held against the rated overhung load.
        key = "gear.overhung_load" if unit == "N" and method.startswith("be_working") else limits[figure]
        request = changed(request, {key: f"{0.999 * values[figure]:.8f} {unit}"})
        assert configurator.check(request)["status"] == "invalid", request
        for key in (key for key in MACHINE_FIGURES if get(request, key) is not None):
            assert configurator.check(changed(request, {key: None}))["status"] != "valid", (key, request)


@every_method
def test_stating_the_reported_defaults_changes_no_figure(method):
    for job in jobs("defaults", method, 2):
        request, _ = with_optional_keys(job)
        request = changed(request, {key: None for key in MACHINE_FIGURES if job.rng.random() < 0.5})
        result = configurator.check(request)
        defaults = {
            key if "." in key or key == "edition" else f"choose.{key}": value
            for key, value in result["defaults"].items()
            if key != "other options"
        }
        assert configurator.check(changed(request, defaults))["values"] == result["values"], (defaults, request)


@every_method
def test_no_open_choice_picks_a_site_or_a_certification(method):
    for job in jobs("site", method, 1, load=(0.05, 0.3)):
        leave = ("brake", "braking_torque", "voltage", "control", "cutoff", "load_range")
        result = configurator.check(changed(job.request, {f"choose.{key}": None for key in leave}))
        picked = result["configuration"]
        assert (picked["ambient"], picked["altitude"], picked["mounting_position"]) == (20, 0, "any"), job.request
        assert picked["design"] == job.request["choose"].get("design", "standard"), job.request
        assert picked["operation"] == ("mains" if job.mains else "inverter"), job.request
        assert "hazloc" not in picked["ex_system"].lower() or result["status"] != "valid", job.request
