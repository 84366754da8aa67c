"""The commands and their flags."""

import argparse
from typing import Any

from configurator import __version__
from configurator.cli import order_arguments, plant_arguments
from configurator.errors import did_you_mean

_EXIT = "Exit status: 0 success; 1 no configuration, or a result below --accept; 2 unusable input."
_STATUSES = "valid, provisional (the default), on_request, unverified"


class _Parser(argparse.ArgumentParser):
    def _check_value(self, action: argparse.Action, value: Any) -> None:
        if action.choices is not None and value not in action.choices:
            raise argparse.ArgumentError(action, f"unknown value {value!r}{did_you_mean(value, action.choices)}")


def _count(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 16):
        raise argparse.ArgumentTypeError(f"expected a whole number, got {text!r}")
    return int(text)


def _positive(text: str) -> int:
    if not _count(text):
        raise argparse.ArgumentTypeError("must be at least 1")
    return int(text)


def _minimised(text: str) -> str:
    if "margin" in text.lower():
        raise argparse.ArgumentTypeError("margin can only be maximised")
    return text


def parser() -> argparse.ArgumentParser:
    top = _Parser(
        prog="configurator",
        description="Find, optimise and check motor, brake and brake control combinations for electric drives.",
        epilog=f"Start with `configurator example servo_motion > a.yaml` and `configurator best a.yaml`. {_EXIT}",
    )
    top.add_argument("--version", action="version", version=f"configurator {__version__}")
    commands = top.add_subparsers(dest="command", metavar="COMMAND", title="commands")

    def command(name: str, about: str, request: str = "", within: Any = commands, prints: bool = True) -> Any:
        made = within.add_parser(name, help=about, description=about, epilog=_EXIT, allow_abbrev=False)
        if request:
            about_request = "a YAML or JSON request; - reads standard input"
            if request == "flag":
                made.add_argument("--request", "-r", metavar="FILE", help=f"{about_request}, to check the formulas too")
            else:
                made.add_argument("request", nargs="?", metavar="REQUEST", help=about_request)
            about_set = "choose a value or a list, as in motor=CMP71M; or replace a figure, as in gear.ratio=12"
            made.add_argument("--set", action="append", default=[], metavar="FEATURE=VALUE", help=about_set)
            made.add_argument(
                "--accept", default="provisional", metavar="STATUS", help=f"the lowest status: {_STATUSES}"
            )
            made.add_argument(
                "--engine",
                type=str.lower,
                choices=("auto", "cpsat"),
                default="auto",
                help="cpsat leaves the search to CP-SAT",
            )
        if prints:
            about_format = "the default is a table, or what the name of --output ends in"
            made.add_argument(
                "--format", "-f", type=str.lower, choices=("table", "json", "csv", "xlsx"), help=about_format
            )
            made.add_argument(
                "--limit", type=_count, metavar="N", help="the most rows; a table shows a screenful by default"
            )
        if name != "serve":
            made.add_argument("--output", "-o", metavar="FILE", help="write to a file")
        made.add_argument(
            "--catalog", action="append", default=[], metavar="DIR", help="your figures, prices and rules over ours"
        )
        made.add_argument("--model", metavar="DIR", help="another product altogether")
        return made

    about_show = "the features that make a row distinct, such as motor,brake,braking_torque"
    find = command("find", "list every valid configuration", "argument")
    find.add_argument("--show", action="append", metavar="FEATURES", help=about_show)
    best = command("best", "find the optimum, the runners-up or the trade-off front", "argument")
    best.add_argument("--show", action="append", metavar="FEATURES", help=about_show)
    objective: dict[str, Any] = {"dest": "objectives", "action": "append", "default": []}
    about_minimize = "inertia (the default), size, mass, cost or stopping_distance; several are taken in order"
    best.add_argument(
        "--minimize", "--minimise", **objective, type=_minimised, metavar="OBJECTIVE", help=about_minimize
    )
    best.add_argument(
        "--maximize",
        "--maximise",
        **objective,
        type=str.lower,
        choices=("margin",),
        help="the smallest margin of all checks",
    )
    best.add_argument("--top", type=_positive, metavar="N", help="the best N rows")
    best.add_argument("--pareto", action="store_true", help="one row for each point of the trade-off front")
    best.add_argument(
        "--distinct",
        action=argparse.BooleanOptionalAction,
        help="each row differs in motor, brake, torque or gear unit, not only in its supply; the default for a table",
    )
    check = command("check", "show the whole calculation for one configuration", "argument")
    check.add_argument("--steps", action="store_true", help="print each formula with its figures too")
    about_vary = "say how far this figure may move before a check fails, as in application.mass"
    check.add_argument("--vary", action="append", default=[], metavar="KEY", help=about_vary)
    command("options", "show the values that each feature can still take, and count the configurations", "argument")
    order_arguments.add(command("validate", "give a verdict for each order line", "flag"))
    plant_arguments.add(command("plant", "plan a list of axes with the fewest drive variants", "flag"), _count)
    command("compare", "check one configuration by the 2015 and the current method, side by side", "argument")
    report = command("report", "write the calculation as an HTML document", "argument", prints=False)
    report.add_argument("--vary", action="append", default=[], metavar="KEY", help=about_vary)
    export = command("export", "write the CP-SAT model whose solutions are the rows of find", "argument", prints=False)
    export.add_argument("--show", action="append", metavar="FEATURES", help=about_show)
    aim = export.add_mutually_exclusive_group()
    about_aim = "give the model this objective: inertia, size, mass, cost or stopping_distance"
    aim.add_argument("--minimize", "--minimise", dest="objective", type=_minimised, help=about_aim)
    aim.add_argument("--maximize", "--maximise", dest="objective", type=str.lower, choices=("margin",))
    serve = command("serve", "start the web page and the HTTP API", prints=False)
    serve.add_argument("--port", type=_count, default=8000, metavar="N", help="the default is 8000")
    serve.add_argument("--host", default="127.0.0.1", help="the default, 127.0.0.1, serves this computer only")
    about_workers = "processes that answer requests; by default one for each core, at most 8"
    serve.add_argument("--workers", type=_positive, default=None, metavar="N", help=about_workers)
    about = "look up figures, or check a catalog"
    catalog = commands.add_parser("catalog", help=about, description=about).add_subparsers(dest="action", required=True)
    show = command("show", "look up figures and rules with their sources", within=catalog)
    show.add_argument(
        "terms", nargs="*", metavar="NAME", help="a motor, brake, control, gear unit, symbol, table, rule or input"
    )
    lint = command("lint", "find missing sources, dangling names, dead values and rising work tables", within=catalog)
    lint.add_argument("folders", nargs="*", metavar="DIR", help="the same as --catalog DIR")
    about = "print an example request to start from"
    example = commands.add_parser("example", help=about, description=about)
    example.add_argument("name", nargs="?", metavar="NAME", help="without a name, the examples are listed")
    return top
