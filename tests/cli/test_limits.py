"""Past each limit there is a clear refusal, and never an incomplete answer. The manual states every limit."""

import io
import json
import zipfile

import pytest

import configurator
from configurator import LimitError, limits
from configurator.cli.main import run
from configurator.solver import cpsat
from tests.folders import BICYCLE, EXAMPLES, all_different, shaft, unrelated, workbook, write
from tests.running import finish, start

PAIRS = "a,b\n1,x\n2,y\n"
ORDERS = workbook(A=[["frame", "wheel"], ["city", 28]])


def refusal(*arguments):
    """The one line with which the command refuses, under the cap on memory."""
    status, out, err = finish(start(*arguments))
    assert (status, out, err.count("\n")) == (2, b"", 1), err
    return err


def test_the_manual_states_every_limit():
    rows = [line for line in (EXAMPLES.parent / "docs" / "limits.md").read_text("utf-8").splitlines() if "| `" in line]
    for name, value in vars(limits).items():
        if name.isupper():
            stated = f"{value // 10**6} MB" if name.endswith("BYTES") else f"{value:,.0f}"
            assert any(f"`{name}`" in row and f"| {stated}" in row for row in rows), name


def test_file_size(tmp_path):
    with (tmp_path / "big.csv").open("wb") as file:
        file.truncate(limits.FILE_BYTES + 1)
    assert "big.csv: is larger than the limit of 100 MB" in refusal("validate", tmp_path / "big.csv")
    with pytest.raises(LimitError, match="100 MB"):
        configurator.options(model=tmp_path)


def test_features_of_a_model(tmp_path):
    def model(width):
        return write(tmp_path, {"t.csv": ",".join(f"f{k}" for k in range(width)) + "\n" + ",".join("x" * width)})

    assert configurator.options(model=model(limits.FEATURES))["count"] == 1
    with pytest.raises(LimitError, match="1,000 features"):
        configurator.options(model=model(limits.FEATURES + 1))


def aliases(step, count):
    return "k0: &k0 [x]\n" + "".join(f"k{k + 1}: &k{k + 1} {step.replace('*', f'*k{k}')}\n" for k in range(count))


@pytest.mark.parametrize(
    ("content", "limit"),
    [
        ("#" * (limits.YAML_BYTES + 1), "2 MB"),
        ("[" * 100_000, "30 levels"),
        ('{"a": ' * 5000 + "1" + "}" * 5000, "30 levels"),
        (aliases("[" * 20 + "*" + "]" * 20, 100), "30 levels"),
        (aliases("[*, *, *, *, *, *, *, *, *, *]", 12), "200,000 values"),
    ],
    ids=["size", "lists", "mappings", "nested aliases", "multiplied aliases"],
)
def test_yaml_as_request_rules_and_orders(tmp_path, content, limit):
    path = write(tmp_path, {"r.yaml": content}) / "r.yaml"
    for ask in (configurator.find, configurator.validate, lambda _: configurator.options(model=tmp_path)):
        with pytest.raises(LimitError, match=rf"r\.yaml.*{limit}"):
            ask(path)


@pytest.mark.parametrize(
    "content",
    [lambda: "a\n" * (limits.TABLE_ROWS + 1), lambda: ("a," * 999 + "a\n") * (limits.TABLE_CELLS // 1000 + 1)],
    ids=["rows", "cells"],
)
def test_table_size(tmp_path, content):
    write(tmp_path, {"t.csv": content()})
    for ask in (lambda: configurator.validate(tmp_path / "t.csv"), lambda: configurator.options(model=tmp_path)):
        with pytest.raises(LimitError, match=r"t\.csv: is past the limit of 1,000,000 rows or 20,000,000 cells"):
            ask()


def test_alternatives_count_as_rows(tmp_path):
    cell = "|".join(map(str, range(200)))
    write(tmp_path, {"t.csv": f"frame,wheel,gears,x [1]\n{cell},{cell},{cell},1\n"})
    with pytest.raises(LimitError, match=r"t\.csv:2: stands for more than the limit"):
        configurator.options(model=BICYCLE, catalog=tmp_path)


def with_sheet(pieces):
    made = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(ORDERS)) as old, zipfile.ZipFile(made, "w", 8, compresslevel=1) as new:
        for name in old.namelist():
            with new.open(name, "w") as member:
                member.writelines(pieces(old.read(name)) if "sheet1" in name else [old.read(name)])
    return made.getvalue()


def test_a_small_workbook_that_unpacks_to_much(tmp_path):
    content = with_sheet(lambda xml: [xml, *[b" " * 10**6] * (limits.XLSX_UNPACKED_BYTES // 10**6)])
    write(tmp_path, {"o.xlsx": content})
    assert "o.xlsx: unpacks to more than the limit of 500 MB" in refusal("validate", tmp_path / "o.xlsx")


@pytest.mark.parametrize("reference", ["XFD1048576", "Z999999"])
def test_a_workbook_with_one_far_cell(tmp_path, reference):
    write(tmp_path, {"o.xlsx": with_sheet(lambda xml: [xml.replace(b'r="B2"', f'r="{reference}"'.encode())])})
    assert "o.xlsx: is past the limit" in refusal("validate", tmp_path / "o.xlsx", "--model", BICYCLE)


def chain(steps, levels, checked=None):
    """Formulas that each rest on the one before, and rules that ask for some of them."""
    rules = {f"f{k}": {"value": "abs(" * levels + (f"f{k - 1}" if k else "a") + ")" * levels} for k in range(steps)}
    return json.dumps(rules | {f"r{k}": {"require": f"f{k} > 1"} for k in checked or [steps - 1]})


@pytest.mark.parametrize(
    ("rules", "limit"),
    [
        (f"r: {{require: a > 1{' and a > 1' * 200}}}", "2000 characters"),
        (f"r: {{require: {'-' * 45}a > 1}}", "40 levels"),
        (f"r: {{require: a{' + a' * 450} > 1}}", "40 levels"),
        (chain(45, 0), "40 steps"),
        (chain(600, 0, range(0, 600, 20)), "40 steps"),
        (chain(30, 38), "150 levels"),
    ],
    ids=["length", "depth", "long sum", "chain", "chain in stages", "deep chain"],
)
def test_expressions(tmp_path, rules, limit):
    with pytest.raises(LimitError, match=rf"r\.yaml:1: .*{limit}"):
        configurator.options(model=write(tmp_path, {"t.csv": PAIRS, "r.yaml": rules}))


@pytest.mark.parametrize(("steps", "levels"), [(limits.FORMULA_CHAIN, 1), (36, 2), (4, 34)])
def test_formulas_just_within_the_limits_are_worked_out(tmp_path, steps, levels):
    write(tmp_path, {"t.csv": PAIRS, "r.yaml": chain(steps, levels)})
    assert configurator.options(model=tmp_path)["options"]["a"] == ["2"]
    assert configurator.check({"choose": {"a": 1}}, model=tmp_path)["status"] == "invalid"


def test_load_cases():
    def cases(count):
        return [{"load_torque": 1 + k / 10} for k in range(count)]

    assert configurator.check(shaft() | {"load_cases": cases(limits.LOAD_CASES)})["status"] == "valid"
    for more in {"load_cases": cases(limits.LOAD_CASES + 1)}, {"load_cases": cases(11), "cycle": [{"times": 1}] * 10}:
        with pytest.raises(LimitError, match="limit of 50"):
            configurator.check(shaft() | more)


def test_a_listing_that_is_too_long_is_refused_but_counted(tmp_path, capsys):
    write(tmp_path, unrelated(7, 10) | {"u.csv": "g\nx\ny\n"})
    with pytest.raises(LimitError, match="20,000,000 rows are past the limit of 1,000,000"):
        configurator.find(model=tmp_path)
    for kind, limit in ("csv", "10,000,000"), ("json", "10,000,000"), ("xlsx", "1,000,000"):
        assert run(["find", "--model", str(tmp_path), "--format", kind]) == 2
        out, err = capsys.readouterr()
        assert (out, f"past the limit of {limit};" in err) == ("", True)
    result = configurator.find(model=tmp_path, limit=3)
    assert (result["count"], len(result["configurations"])) == (2 * 10**7, 3)


def test_a_rule_over_too_many_combinations(tmp_path):
    rule = " or ".join(f'f{k} == "v1"' for k in range(6))
    write(tmp_path, unrelated(6, 100) | {"r.yaml": f"r: {{require: {rule}}}"})
    assert "400,000,000 cells" in refusal("options", "--model", tmp_path)


def test_a_join_that_is_too_wide_falls_back_to_cpsat(tmp_path, monkeypatch):
    folder, models, build = write(tmp_path, all_different(5, 5)), [], cpsat.Model.__init__
    monkeypatch.setattr(limits, "JOIN_CELLS", 1000)
    monkeypatch.setattr(cpsat.Model, "__init__", lambda *given, **more: models.append(build(*given, **more)))
    result = configurator.options(model=folder)
    assert models
    assert result["count"] == 5 * 4 * 3 * 2
    assert all(len(values) == 5 for values in result["options"].values())
    assert configurator.find(model=folder, show="f0,f1")["count"] == 5 * 4
    lines = configurator.validate(["f0=v1 f1=v2", "f0=v1 f1=v1"], model=folder)["lines"]
    assert [line["status"] for line in lines] == ["valid", "invalid"]


@pytest.mark.parametrize(("name", "value"), [("CPSAT_ROWS", 100), ("CPSAT_CELLS", 50), ("SOLVE_SECONDS", 1e-9)])
def test_what_neither_can_finish_is_refused_and_not_cut_short(tmp_path, monkeypatch, name, value):
    monkeypatch.setattr(limits, "JOIN_CELLS", 1000)
    monkeypatch.setattr(limits, name, value)
    for ask in (configurator.options, configurator.find):
        with pytest.raises(LimitError, match="limit of"):
            ask(model=write(tmp_path, all_different(5, 5)))
