"""The command: its formats and exit statuses, and how it ends and writes."""

import csv
import io
import json
import os
import re
import signal
import time
from pathlib import Path

import pytest
from openpyxl import load_workbook

import configurator
from configurator.cli.commands import COMMANDS
from configurator.cli.main import run
from tests.folders import BICYCLE, EXAMPLES, all_different, unrelated, write
from tests.running import finish, start

SHAFT, HOIST, ORDERS = (EXAMPLES / name for name in ("shaft.yaml", "hoist.yaml", "orders.csv"))
LINES = ["CMP71M/BP 14Nm", "V-belt"]
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and pipes")
# For each command with formats: its arguments, the same in Python, its exit status, and a word of every format.
FORMATTED = {
    "find": (["find", SHAFT], lambda: configurator.find(SHAFT), 0, "BMV"),
    "best": (["best", SHAFT, "--maximize", "margin"], lambda: configurator.best(SHAFT, objectives="margin"), 0, "BP1"),
    "check": (["check", SHAFT], lambda: configurator.check(SHAFT), 0, "1.1b"),
    "options": (["options", "--model", BICYCLE], lambda: configurator.options(model=BICYCLE), 0, "coaster"),
    "validate": (["validate", *LINES], lambda: configurator.validate(LINES), 0, "unrecognized"),
    "compare": (["compare", SHAFT], lambda: configurator.compare(SHAFT), 0, "2015"),
    "show": (["catalog", "show", "BP1"], lambda: configurator.catalog_show("BP1"), 0, "t_2II"),
    "lint": (["catalog", "lint", "--model", BICYCLE], lambda: configurator.catalog_lint(model=BICYCLE), 0, ""),
}


@pytest.fixture
def command(capsysbinary):
    def running(*arguments):
        try:
            status = run([*map(str, arguments)])
        except SystemExit as ended:
            status = ended.code
        out, err = capsysbinary.readouterr()
        return status, out.decode("utf-8-sig"), err.decode()

    return running


def test_no_command_is_left_out_here():
    assert set(COMMANDS) == {*FORMATTED, "report", "example", "serve", "plant", "export"}


@pytest.mark.parametrize("name", FORMATTED)
def test_every_format_says_the_same(command, tmp_path, name):
    arguments, in_python, expected, word = FORMATTED[name]
    runs = [command(*arguments, *more) for more in ([], ["-f", "json"], ["-f", "csv"], ["-o", tmp_path / "r.xlsx"])]
    assert {status for status, _, _ in runs} == {expected}
    table, as_json, as_csv, nothing = (out for _, out, _ in runs)
    assert json.loads(as_json) == in_python()
    assert all(word in text and text for text in (table, as_json, as_csv))
    assert not nothing
    sheet = load_workbook(tmp_path / "r.xlsx").worksheets[0].values
    for cells, texts in zip(sheet, csv.reader(io.StringIO(as_csv)), strict=True):
        for cell, text in zip(cells, texts, strict=False):
            assert float(text) == cell if isinstance(cell, int | float) else text.lstrip("'") == (cell or "")


def test_report(command, tmp_path):
    assert command("report", SHAFT, "-o", tmp_path / "r.html")[:2] == (0, "")
    page = (tmp_path / "r.html").read_text("utf-8")
    assert page.lower().startswith("<!doctype html")
    assert "CMP71M" in page
    assert command("report", SHAFT, "--set", "braking_torque=7")[0] == 1


def test_an_example_is_printed_as_it_is(command):
    assert command("example", "hoist")[:2] == (0, HOIST.read_text("utf-8"))
    assert "shaft" in command("example")[1]


def test_help_and_version(command):
    assert command("--version")[:2] == (0, f"configurator {configurator.__version__}\n")
    for words in ([], *(["catalog", name] if name in ("show", "lint") else [name] for name in COMMANDS)):
        status, out, _ = command(*words, "--help")
        assert (status, "usage: configurator" in out) == (0, True)


@pytest.mark.parametrize(
    ("arguments", "status", "said"),
    [
        (["check", SHAFT, "--set", "braking_torque=7"], 1, "1.1b"),
        (["check", SHAFT, "--set", "application.signal_time=20 ms", "--accept", "valid"], 0, "VALID"),
        (["find", "--model", BICYCLE, "--set", "brake=coaster", "--set", "gears=22"], 1, "at most 8 gears"),
        (["best", SHAFT, "--set", "brake=BE2"], 1, "BE2"),
        (["options", "--model", BICYCLE, "--set", "frame=cargo", "--set", "wheel=28"], 1, "wheel"),
        (["validate", "DRN90L4/BE2", "DRN90L4", "V-belt"], 0, "not_applicable"),
        (["validate", "V-belt"], 1, "unrecognized"),
        (["validate", "--model", BICYCLE, "brake=rim motor=hub"], 1, "on_request"),
        (["validate", "--model", BICYCLE, "brake=rim motor=hub", "--accept", "on_request"], 0, "on_request"),
    ],
)
def test_exit_statuses(command, arguments, status, said):
    ended, out, _ = command(*arguments)
    assert ended == status
    assert said in out


def test_a_brake_that_is_not_in_the_catalog_fails_its_line_only(command):
    status, out, _ = command("validate", "DRN90L4/BE3", "CMP71M/BZ0", "DRN90L4/BE2 AC690", "DRN90L4/BE2", "-f", "json")
    assert (status, [line["status"] for line in json.loads(out)["lines"]]) == (1, [*["invalid"] * 3, "valid"])


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["fnd"], "did you mean find"),
        (["find", "--limt", "3"], "--limt"),
        (["find", "--limit", "-1"], "whole number"),
        (["find", "--format", "pdf"], "'pdf'"),
        (["find", "--accept", "good"], "unknown status"),
        (["find", "--show", "motr"], "did you mean motor"),
        (["find", "--set", "motor"], "feature=value"),
        (["find", "--set", "motor=\x1b[2J"], "unknown motor"),
        (["find", "missing.yaml"], "missing.yaml: cannot be read"),
        (["find", "--catalog", "missing"], "missing: is not a folder"),
        (["check", SHAFT, "-o", "missing/r.json"], "cannot be written"),
        (["check"], "needs a request"),
        (["best", SHAFT, "--minimize", "noise"], "noise"),
        (["best", SHAFT, "--top", "0"], "at least 1"),
        (["validate", "missing.csv"], "missing.csv: cannot be read"),
        (["validate", ORDERS, "--column", "Descripton"], "did you mean Description"),
        (["catalog", "show", "CMP71X"], "did you mean"),
        (["example", "hoits"], "did you mean hoist"),
        (["serve", "--port", "http"], "whole number"),
    ],
)
def test_unusable_input(command, arguments, cause):
    status, out, err = command(*arguments)
    assert (status, out) == (2, "")
    assert cause in err
    assert "\x1b" not in err


def test_only_a_table_is_cut_to_a_screenful(command, tmp_path):
    model = ["find", "--model", write(tmp_path, unrelated(2, 10))]
    table = command(*model)[1]
    assert 10 < len(re.findall(r"(?m)^v\d", table)) < 100
    assert "100 configurations" in table
    assert len(command(*model, "-f", "csv")[1].splitlines()) == 101
    _, out, err = command(*model, "-f", "csv", "--limit", "3")
    assert (len(out.splitlines()), "3 of 100" in err) == (4, True)


def test_an_input_is_not_overwritten(command, tmp_path):
    path = write(tmp_path, {"o.csv": "DRN90L4/BE2\n"}) / "o.csv"
    status, _, err = command("validate", path, "-o", path)
    assert (status, "is an input" in err, path.read_text()) == (2, True, "DRN90L4/BE2\n")


def test_standard_input_and_a_plain_locale():
    request = "title: Hubwerk Süd 表\n" + SHAFT.read_text("utf-8")
    status, out, err = finish(start("check", "-", PYTHONIOENCODING="ascii"), request.encode("utf-16"))
    assert (status, err) == (0, "")
    assert b"Hubwerk S" in out


@pytest.mark.parametrize(
    "arguments",
    [
        ["find", HOIST, "-f", "xlsx"],
        ["find", SHAFT, "--set", "braking_torque=7", "-f", "json"],
        ["best", HOIST, "--minimize", "mass", "--maximize", "margin", "--pareto", "--engine", "cpsat", "-f", "csv"],
        ["validate", *LINES, "R47 DRN90L4/BE5/TF/HR/V", "DRS80M4DE2", "-f", "json"],
        ["report", SHAFT],
    ],
    ids=lambda arguments: arguments[0],
)
def test_the_same_input_gives_the_same_bytes(arguments):
    # Another time zone shows a time stamp even if both runs share a second.
    one, other = (start(*arguments, PYTHONHASHSEED=seed, TZ=zone) for seed, zone in (("1", "AAA+11"), ("2", "BBB-13")))
    first = finish(one)
    assert first[1]
    assert first == finish(other)


@posix
@pytest.mark.parametrize("more", [["-f", "csv"], ["--limit", "20000"]])
def test_a_closed_pipe_is_quiet(tmp_path, more):
    reading, writing = os.pipe()
    os.close(reading)
    process = start("find", "--model", write(tmp_path, unrelated(4, 10)), *more, stdout=writing)
    os.close(writing)
    assert finish(process) == (141, None, "")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_is_an_error():
    with Path("/dev/full").open("wb") as full:
        status, _, err = finish(start("find", "--model", BICYCLE, stdout=full))
    assert (status, "cannot be written" in err) == (2, True)


def interrupted(process, ready):
    while not ready() and process.poll() is None:
        time.sleep(0.02)
    process.send_signal(signal.SIGINT)
    return finish(process)


@posix
def test_ctrl_c_leaves_the_old_file_and_no_other(tmp_path):
    model, folder = write(tmp_path / "model", unrelated(7, 10)), write(tmp_path / "out", {"r.csv": "old"})
    process = start("find", "--model", model, "-o", folder / "r.csv")
    assert interrupted(process, lambda: any(path.stat().st_size > 3 for path in folder.iterdir())) == (130, b"", "")
    assert {path.name: path.read_text() for path in folder.iterdir()} == {"r.csv": "old"}


@pytest.mark.skipif(not Path("/proc/self/task").exists(), reason="needs to see the solver's thread")
def test_ctrl_c_ends_the_solver(tmp_path):
    # Twenty features cannot all differ in 19 values. CP-SAT would try until its limit, which is past the time-out.
    process = start("find", "--model", write(tmp_path, all_different(20, 19)), "--engine", "cpsat")
    threads = Path(f"/proc/{process.pid}/task")
    assert interrupted(process, lambda: len([*threads.iterdir()]) > 1) == (130, b"", "")


def test_a_request_is_not_taken_for_an_order_file(command):
    status, out, err = command("validate", HOIST, "CMP40M/BK")
    assert (status, out) == (2, "")
    assert "name it with --request" in err


@pytest.mark.parametrize("name", ["find", "best", "check"])
def test_a_figure_without_its_unit_is_read_back(command, name):
    assert "without a unit" not in command(name, SHAFT)[1]
    assert "read as: application.max_stopping_distance 5 m" in command(name, SHAFT, "--set=max_stopping_distance=5")[1]


@pytest.mark.parametrize("arguments", [("check", "--set", "motor=CMP71M"), ("validate", "CMP71M/BP")])
def test_a_verdict_without_an_application_says_so(command, arguments):
    assert "not whether the brake holds your load" in command(*arguments)[1]


def test_a_refusal_shows_no_margin_to_spare(command):
    assert command("check", SHAFT, "--set", "voltage=AC400")[1].splitlines()[0].endswith("is INVALID")


def test_a_report_is_no_pdf_and_says_if_it_fails(command, tmp_path):
    assert command("report", SHAFT, "-o", tmp_path / "axis.pdf")[0] == 2
    assert not (tmp_path / "axis.pdf").exists()
    status, _, err = command("report", SHAFT, "--set", "braking_torque=7", "-o", tmp_path / "axis.html")
    assert status == 1
    assert "is INVALID" in err
