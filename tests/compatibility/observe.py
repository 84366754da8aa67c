"""What a program sees of the product, by calls that format 1 had.

expected.json is what the release of format 1 gave: in a checkout of it, `PYTHONPATH=. python <this file>`.
Verdicts of our own rules are left out, since those may be corrected.
"""

import argparse
import contextlib
import inspect
import io
import json
import typing
from pathlib import Path

import yaml
from fastapi.testclient import TestClient

import configurator
from configurator import results
from configurator.cli.arguments import parser
from configurator.cli.main import run
from configurator.model.loader import load_product
from configurator.web.app import create_app

FILES = Path(__file__).parent / "format_1"
SHAFT, HOIST = (str(FILES / "requests" / f"{name}.yaml") for name in ("shaft", "hoist"))
HOUSE, MODEL = FILES / "house", FILES / "model"
# Their keys are names of features or statuses, which depend on the request.
FREE_KEYS = ("by_status", "defaults", "where", "choices", "changes")


def shaft(**choose):
    request = yaml.safe_load(Path(SHAFT).read_text("utf-8"))
    return request | {"choose": request["choose"] | choose}


def key_paths(value, path=""):
    if isinstance(value, list):
        return {found for item in value for found in key_paths(item, path)}
    if not isinstance(value, dict) or path.endswith(FREE_KEYS):
        return set()
    return {found for key, item in value.items() for found in (f"{path}/{key}", *key_paths(item, f"{path}/{key}"))}


def functions():
    calls = {name: getattr(configurator, name) for name in configurator.__all__}
    return {
        name: [
            f"{p.name} {p.kind.name} {p.default!r}" + ("" if p.kind == p.KEYWORD_ONLY else f" at {k}")
            for k, p in enumerate(inspect.signature(call).parameters.values())
        ]
        for name, call in calls.items()
        if inspect.isfunction(call)
    } | {"names": list(calls)}


def types():
    kinds = {name: getattr(results, name) for name in vars(results) if name[0].isupper()}
    kinds = {name: kind for name, kind in kinds.items() if not hasattr(typing, name)}
    return {name: list(getattr(kind, "__annotations__", ())) for name, kind in kinds.items()}


def flags(of=None):
    found = {}
    for action in (of or parser())._actions:
        if isinstance(action, argparse._SubParsersAction):
            found |= {name: flags(command) for name, command in action.choices.items()}
        else:
            found |= {flag: list(action.choices or ()) for flag in action.option_strings}
    return found


def answers():
    orders, narrow = FILES / "orders.csv", shaft(brake="BY2")
    given = {
        "find": configurator.find(HOIST, show=["motor", "brake"], limit=3, accept="unverified", engine="auto"),
        "no configuration": configurator.find(narrow),
        "best": configurator.best(HOIST, objectives=("mass", "margin"), top=2, pareto=False, show="motor"),
        "check": configurator.check(SHAFT),
        "options": configurator.options(SHAFT),
        "compare": configurator.compare(SHAFT),
        "validate": configurator.validate(orders, request=None, column=None),
        "show": configurator.catalog_show("CMP71M", "BP1", "W_1"),
        "tables": configurator.catalog_show(),
        "lint": configurator.catalog_lint(model=MODEL),
    }
    return {name: sorted(key_paths(answer)) for name, answer in given.items()}


def routes():
    with TestClient(create_app(load_product(), "127.0.0.1"), "http://127.0.0.1") as client:
        found = {"paths": list(client.get("/openapi.json").json()["paths"])}
        for route, query in {
            "find": "show=motor&limit=1&accept=unverified&engine=auto",
            "best": "minimize=mass&maximize=margin&top=1&pareto=false",
            "check": "",
            "options": "",
            "compare": "",
            "validate": "orders=CMP71M/BP1",
        }.items():
            reply = client.post(f"/api/{route}?{query}", json=shaft())
            found[route] = [reply.status_code, *reply.json()]
        refused = client.post("/api/find", json={"choose": {"motor": "none such"}})
        return found | {"refusal": [refused.status_code, *key_paths(refused.json())]}


def exits():
    found = {}
    for name, words in {
        "valid": ["check", SHAFT, "--steps", "--format", "json"],
        "invalid": ["check", SHAFT, "--set", "application.load_torque=400"],
        "nothing": ["find", SHAFT, "--set", "brake=BY2", "-f", "csv"],
        "unusable": ["find", SHAFT, "--set", "motor=none such"],
        "order": ["validate", "DRN71M4/BE11"],
        "their key": ["check", SHAFT, "--catalog", str(HOUSE), "--set", "safety_factor=9"],
    }.items():
        with contextlib.redirect_stdout(io.TextIOWrapper(io.BytesIO())), contextlib.redirect_stderr(io.StringIO()):
            found[name] = run(words)
    return found


def requests():
    """Each opens, and its figures are read as they were."""
    return {
        path.stem: [[item["key"], item["value"]] for item in configurator.check(path)["inputs"] if not item["formula"]]
        for path in sorted((FILES / "requests").iterdir())
    }


def catalogs():
    request = shaft() | {"motion": 4}
    request["application"]["safety_factor"] = 1.5
    checked = configurator.check(request, catalog=HOUSE)
    row = configurator.best(request, objectives="unused", catalog=HOUSE)["configurations"][0]
    priced = {"choose": {"motor": "CMPZ71M", "brake": "BY2", "control": "BME1.5"}}
    own_brake = configurator.check(shaft(brake="XB1", braking_torque=16), catalog=FILES / "family")
    own_motor = configurator.check({"choose": {"motor": "DRN90M4", "brake": "BE2"}}, catalog=FILES / "family")
    geared = shaft(encoder="XQ1", gear_unit="K48", ratio=12.34) | {"gear": None}
    own_gear = configurator.check(geared, catalog=FILES / "family")
    theirs = ("motor_inertia_ratio", "no_magnet_brakes_on_hoists")
    return {
        "values": {key: checked["values"][key] for key in ("required_braking_torque", "inertia_ratio")},
        "rules": {c["id"]: [c["title"], c["status"], c["limit"]] for c in checked["checks"] if c["id"] in theirs},
        "row": {key: row[key] for key in ("unused", "order")},
        "figure": [[f["value"], f["unit"]] for f in configurator.catalog_show("M_A_ratio", catalog=HOUSE)["figures"]],
        "priced": {key: configurator.check(priced, catalog=HOUSE)["values"][key] for key in ("cost", "inertia")},
        "own brake": [own_brake["status"], own_brake["values"]["inertia"], own_brake["values"]["braking_work"]],
        "own motor": [own_motor["status"], own_motor["values"]["inertia"]],
        "own gear unit": [own_gear["status"], own_gear["configuration"]["gear_unit"]],
        "model": configurator.find({"choose": {"frame": "touring"}}, show="order,gears", model=MODEL)["configurations"],
    }


def names():
    product = load_product()
    return {
        "values": {name: [str(value) for value in feature.values] for name, feature in product.features.items()},
        "machines": {name: list(machine.inputs) for name, machine in product.machines.items()},
        "units": {name: product.symbol(name).unit for name in (*product.symbols, *product.input_symbols)},
    }


PARTS = (functions, types, flags, answers, routes, exits, requests, catalogs, names)

if __name__ == "__main__":
    lines = (f'"{part.__name__}": {json.dumps(part(), ensure_ascii=False, sort_keys=True)}' for part in PARTS)
    (FILES / "expected.json").write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8")
