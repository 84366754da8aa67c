"""Every name that we have added since format 1 can be a user's, and our rules then still mean ours."""

import json
import random
from functools import cache

import pytest
import yaml

import configurator
from configurator.model.expressions import CONSTANTS, REQUEST_PARTS
from configurator.model.loader import load_product
from configurator.model.names import PREFIX, format_1
from tests.compatibility import observe
from tests.compatibility.taken import added, names_today
from tests.folders import EXAMPLES, shaft, write

# The examples that format 1 lacked reach the most new names.
NEW_EXAMPLES = [
    path for path in sorted(EXAMPLES.glob("*.yaml")) if not (observe.FILES / "requests" / path.name).exists()
]
REQUESTS = [*NEW_EXAMPLES, *(EXAMPLES / f"{name}.yaml" for name in ("hoist", "be_working"))]


def read(path):
    return yaml.load(path.read_text("utf-8"), yaml.BaseLoader)


def outcome(result):
    """Whatever our names are called."""
    checks = [[c["id"], c["status"], c["result"], c["demand"], c["limit"]] for c in result["checks"]]
    parts = [result["status"], result["designation"], result["values"], checks, result["notes"]]
    return json.loads(json.dumps(parts).replace(PREFIX, ""))


@cache
def alone(path):
    return outcome(configurator.check(path))


def with_our_keys(request, product, section=""):
    if not isinstance(request, dict):
        return [with_our_keys(item, product, section) for item in request] if isinstance(request, list) else request
    renamed = {}
    for key, value in request.items():
        if key == "choose":
            renamed[key] = {product.ours(name): chosen for name, chosen in value.items()}
        else:
            ours = product.ours(f"{section}.{key}".lstrip("."), "input").rpartition(".")[2]
            inner = "application" if key in ("load_cases", "cycle") else section or key
            renamed[ours] = with_our_keys(value, product, inner)
    return renamed


def assert_ours_hold(folder):
    product = load_product([folder])
    for path in REQUESTS:
        result = configurator.check(with_our_keys(read(path), product), catalog=folder)
        result["checks"] = [check for check in result["checks"] if check["source"] != "theirs"]
        result["values"] = {k: v for k, v in result["values"].items() if result["figures"][k]["title"] != "Theirs"}
        assert outcome(result) == alone(path), path.name


def catalog(folder, entries, **tables):
    rules = {"file": {"source": "theirs"}} | entries
    return write(folder, {"rules.yaml": json.dumps(rules)} | {f"{name}.csv": text for name, text in tables.items()})


def reporting(names):
    return {f"their_{k}": {"title": "Theirs", "value": n, "report": f"their_{k}"} for k, n in enumerate(names)}


def assert_theirs_hold(folder, names, request=None):
    values = configurator.check(request or shaft(), catalog=folder)["values"]
    assert {name: values[f"their_{k}"] for k, name in enumerate(names)} == {n: k + 1 for k, n in enumerate(names)}


@pytest.mark.parametrize("role", ["formula", "figure", "input", "feature", "some formulas"])
def test_symbols(tmp_path, role):
    names = added("symbol")
    if role == "some formulas":
        names = random.Random(1).sample(names, len(names) // 2)
    if role == "figure":
        # Headers that differ only in case were one column.
        names = list({name.casefold(): name for name in names}.values())
        names = [name for name in names if name.casefold() not in map(str.casefold, format_1("symbol"))]
    numbered = {name: str(k + 1) for k, name in enumerate(names)}
    entries, tables = reporting(names), {}
    if role == "figure":
        header = ",".join(f"{name} [1]" for name in names)
        tables = {"theirs": f"# source: theirs\nmotor,{header}\nCMP71M,{','.join(numbered.values())}\n"}
    elif role == "input":
        entries["inputs"] = {f"key_{n}": {"symbol": name, "default": n} for name, n in numbered.items()}
    elif role == "feature":
        entries["features"] = {name: {"values": [n]} for name, n in numbered.items()}
    else:
        entries |= {name: {"value": n} for name, n in numbered.items()}
    folder = catalog(tmp_path, entries, **tables)
    assert_theirs_hold(folder, names)
    assert_ours_hold(folder)


def test_keys_of_a_request(tmp_path):
    keys = [key for key in added("input") if key.rpartition(".")[0] in ("", "application", "gear", "cable")]
    keys = list(dict.fromkeys([*keys, "motion", "moves", "application.motion"]))
    keys = [key for key in keys if key.rpartition(".")[2] not in format_1("input")]
    symbols = [f"given_{k}" for k in range(len(keys))]
    inputs = {key: {"symbol": symbol} for key, symbol in zip(keys, symbols, strict=True)}
    folder = catalog(tmp_path, reporting(symbols) | {"inputs": inputs})
    request = shaft()
    for k, key in enumerate(keys):
        section, _, name = key.rpartition(".")
        (request.setdefault(section, {}) if section else request)[name] = k + 1
    assert_theirs_hold(folder, symbols, request)
    assert_ours_hold(folder)


def test_rules_reports_objectives_and_documents(tmp_path):
    rules = [name for name in added("rule") if "." not in name]
    row = configurator.best(shaft())["configurations"][0]
    columns = sorted({*added("objective"), *row, "order", "unused"} - format_1("key") - format_1("symbol"))
    columns = [name for name in columns if name not in format_1("objective")]
    entries = {name: {"title": "Theirs", "require": "M_L >= 0"} for name in rules}
    entries |= {f"their_{k}": {"title": "Theirs", "value": "7", "report": n} for k, n in enumerate(added("report"))}
    entries |= {"seven": {"value": "7"}, "objectives": {name: {"symbol": "seven"} for name in columns}}
    entries["documents"] = {name: {"cite": "Their paper"} for name in added("document")}
    folder = catalog(tmp_path, entries)
    result = configurator.check(shaft(), catalog=folder)
    assert {check["id"] for check in result["checks"] if check["source"] == "theirs"} == set(rules)
    assert all(result["values"][name] == 7 for name in added("report"))
    assert "Their paper" not in json.dumps([result, configurator.catalog_show(catalog=folder)])
    row = configurator.best(shaft(), objectives=columns, catalog=folder)["configurations"][0]
    assert {name: row[name] for name in columns} == dict.fromkeys(columns, 7)
    assert_ours_hold(folder)


def test_tables(tmp_path):
    names = [*added("table"), *(name for name in added("rule") if "." not in name)]
    folder = catalog(tmp_path, {}, **dict.fromkeys(names, "# source: theirs\ncanopy\nno\n"))
    checks = configurator.check(shaft(canopy="yes"), catalog=folder)["checks"]
    assert {c["id"] for c in checks if c["source"] == "theirs" and c["status"] == "invalid"} == set(names)
    assert_ours_hold(folder)


@pytest.mark.parametrize("header", ["M_A_ratio [1]", "m_a_ratio [%]", "builtin_M_A_ratio [1]"])
def test_a_figure_that_no_rule_of_theirs_uses_is_ours(tmp_path, header):
    folder = catalog(tmp_path, {}, motors=f"motor,{header}\nDRN90L4,{250 if '%' in header else 2.5}\n")
    product = load_product([folder])
    assert product.figure_by(product.ours("M_A_ratio"), "motor")["DRN90L4"] == 2.5


def test_theirs_and_ours_side_by_side(tmp_path):
    table = "motor,M_A_ratio [Nm],builtin_M_A_ratio [1]\nDRN90L4,30,2.5\n"
    folder = catalog(tmp_path, reporting(["M_A_ratio", "builtin_M_A_ratio"]), motors=table)
    values = configurator.check({"choose": {"motor": "DRN90L4"}}, catalog=folder)["values"]
    assert (values["their_0"], values["their_1"]) == (30, 2.5)
    assert load_product([folder]).ours("M_A_ratio") == "builtin_M_A_ratio"


def test_their_name_may_start_with_our_prefix(tmp_path):
    entries = {"M_A_ratio": {"value": "1"}, "builtin_M_A_ratio": {"value": "2"}}
    assert_theirs_hold(catalog(tmp_path, entries | reporting(entries)), list(entries))


def test_a_constant_could_not_give_way():
    assert set(CONSTANTS) <= format_1("word") <= names_today()["symbol"]


@pytest.mark.parametrize(("cell", "value"), [("Dust", "dust"), ("see the permit", "unknown")])
def test_a_column_of_text_is_ours_only_in_our_words(tmp_path, cell, value):
    table = f"ex_category,ex_system [text],ex_atmosphere [text]\n2D,ATEX,{cell}\n"
    product = load_product([catalog(tmp_path, {}, categories=table)])
    name = product.ours("ex_atmosphere")
    assert product.features[name].values[product.derived[name][product.features["ex_category"].codes["2D"]]] == value


def test_stating_an_input_of_theirs_states_no_part_of_a_request(tmp_path):
    inputs = {f"their_{name}": {"symbol": name} for name in REQUEST_PARTS}
    result = configurator.check(shaft() | dict.fromkeys(inputs, 1), catalog=catalog(tmp_path, {"inputs": inputs}))
    assert outcome(result) == outcome(configurator.check(shaft()))
