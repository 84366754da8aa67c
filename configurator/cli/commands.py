"""What each command does. Each returns its exit status, and imports only what it needs."""

import sys
from argparse import Namespace
from collections.abc import Callable, Mapping
from contextlib import suppress
from itertools import islice
from pathlib import Path

from configurator import limits
from configurator.answers.find import Found, find, refuse_more_than
from configurator.cli import screens
from configurator.cli.output import Output, tell
from configurator.cli.progress import showing_progress
from configurator.errors import InputError, did_you_mean, quoted
from configurator.files.data import example_requests
from configurator.model.loader import load_product
from configurator.model.product import Product
from configurator.request.reader import Request, load, read_request
from configurator.request.section import Item, plain
from configurator.status import Status, read_status

_SCREENFUL = 25


def _product(arguments: Namespace, strict: bool = True) -> Product:
    return load_product([*map(Path, arguments.catalog)], arguments.model and Path(arguments.model), strict)


def _changes(arguments: Namespace) -> list[tuple[str, Item]]:
    given: dict[str, list[str]] = {}
    for text in arguments.set:
        key, equals, value = text.partition("=")
        if not (equals and key.strip() and value.strip()):
            raise InputError(f"expected feature=value, got {quoted(text)}", "--set")
        given.setdefault(key.strip(), []).append(value.strip())
    return [(key, Item(values if len(values) > 1 else values[0], "--set", key)) for key, values in given.items()]


def _request(arguments: Namespace, needed: bool = False) -> Request:
    if needed and not (arguments.request or arguments.set):
        raise InputError(f"{arguments.command} needs a request; `configurator example` prints one to start from")
    return read_request(_product(arguments), load(arguments.request), _changes(arguments))


def _lowest(arguments: Namespace) -> Status:
    return read_status(arguments.accept, "--accept")


def _most(arguments: Namespace, default: int) -> int:
    return default if arguments.limit is None else int(arguments.limit)


def _find(arguments: Namespace) -> int:
    output, request = Output(arguments, [arguments.request]), _request(arguments)
    limit = _most(arguments, _SCREENFUL) if output.format == "table" else arguments.limit
    return _configurations(output, request, find(request, arguments.show, limit, _lowest(arguments), arguments.engine))


def _best(arguments: Namespace) -> int:
    from configurator.answers.best import best

    output, request = Output(arguments, [arguments.request]), _request(arguments, needed=True)
    how = (_lowest(arguments), arguments.engine)
    found = best(request, arguments.objectives, arguments.top, arguments.pareto, arguments.show, *how)
    found.rows = islice(found.rows, arguments.limit)
    return _configurations(output, request, found)


def _configurations(output: Output, request: Request, found: Found) -> int:
    head = found.head
    refuse_more_than(limits.LISTED_ROWS if output.format in ("json", "csv") else limits.ROWS_IN_MEMORY, found.size)
    if output.format == "table":
        output.lines(screens.configurations(request.product, head, list(found.rows), screens.caveats(request)))
    elif output.format == "json":
        output.json(head, "configurations", found.rows)
    else:
        about = [*screens.conflict(head["conflict"])] if head["conflict"] else []
        about += (
            [f"The first {found.size:,} of {head['count']:,} configurations."] if found.size < head["count"] else []
        )
        output.records(
            found.rows, [*head["shown"], "status"], [*about, *screens.footer(head), *screens.caveats(request)]
        )
    return 0 if head["count"] else 1


def _check(arguments: Namespace) -> int:
    from configurator.answers.check import check

    output, request, lowest = (
        Output(arguments, [arguments.request]),
        _request(arguments, needed=True),
        _lowest(arguments),
    )
    result = check(request, arguments.engine)
    if output.format == "table":
        output.lines([*screens.check(request.product, result, arguments.steps), *screens.caveats(request)])
    elif output.format == "json":
        output.json(result)
    else:
        output.records(screens.check_records(result), (), [*screens.footer(result), *screens.caveats(request)])
    return int(Status[result["status"]] > lowest)


def _compare(arguments: Namespace) -> int:
    from configurator.answers.compare import compare

    output, product, lowest = Output(arguments, [arguments.request]), _product(arguments), _lowest(arguments)
    result = compare(product, load(arguments.request), _changes(arguments))
    if output.format == "table":
        output.lines(screens.comparison(product, result))
    elif output.format == "json":
        output.json(result)
    else:
        output.records(
            ({"edition": e} | r for e, each in result["editions"].items() for r in screens.check_records(each)), ()
        )
    return int(Status[list(result["status"].values())[-1]] > lowest)


def _options(arguments: Namespace) -> int:
    from configurator.answers.options import options

    output, request = Output(arguments, [arguments.request]), _request(arguments)
    result = options(request, _lowest(arguments), arguments.engine)
    if output.format == "table":
        output.lines(screens.options(request.product, result, _most(arguments, _SCREENFUL)))
    elif output.format == "json":
        output.json(result)
    else:
        records = ({"feature": name, "value": value} for name, values in result["options"].items() for value in values)
        about = (
            screens.conflict(result["conflict"])
            if result["conflict"]
            else [f"{result['count']:,} complete configurations."]
        )
        output.records(records, ("feature", "value"), [*about, *screens.footer(result)])
    return 0 if result["count"] else 1


def _validate(arguments: Namespace) -> int:
    from configurator.answers.validate import TITLES, validate
    from configurator.orders.annotate import write_annotated
    from configurator.orders.sources import read_arguments

    if not arguments.orders and sys.stdin.isatty():
        raise InputError("validate needs a file or a designation, or orders on standard input")
    if name := next(filter(_is_request, arguments.orders), None):
        raise InputError("is a request, not an order file; name it with --request", name)
    output, request, lowest = (
        Output(arguments, [arguments.request, *arguments.orders]),
        _request(arguments),
        _lowest(arguments),
    )
    file = read_arguments(arguments.orders or ["-"], request.product, arguments.column)
    with showing_progress() as progress:
        result = validate(request, file, lowest, arguments.engine, progress)
    if output.format == "table":
        lines = screens.validation(result.head, result.lines(), _most(arguments, _SCREENFUL))
        output.lines([*lines, *screens.caveats(request)])
    elif output.format == "json":
        output.json(result.head, "lines", islice(result.lines(), arguments.limit))
    else:
        with output.stream() as out:
            write_annotated(file, TITLES, result.cells(), "csv" if output.format == "csv" else "xlsx", out)
        tell(
            [
                ", ".join(f"{count:,} {status}" for status, count in result.head["summary"].items()),
                *screens.footer(result.head),
                *screens.caveats(request),
            ]
        )
    return 0 if result.head["accepted"] else 1


def _is_request(name: str) -> bool:
    """Read as orders, it would leave the other lines valid whatever the load."""
    if name.lower().endswith((".yaml", ".yml", ".json")) and Path(name).is_file():
        with suppress(InputError):
            top = {plain(key): item.raw for key, item in load(name).entries().items()}
            return any(isinstance(top.get(key), Mapping) for key in ("application", "choose"))
    return False


def _report(arguments: Namespace) -> int:
    from configurator.answers.check import check
    from configurator.document.page import render

    if Path(arguments.output or "").suffix.lower() in (".pdf", ".doc", ".docx", ".xlsx"):
        raise InputError("the report is HTML; name it FILE.html, and print it from a browser for a PDF", "--output")
    output, request, lowest = (
        Output(arguments, [arguments.request]),
        _request(arguments, needed=True),
        _lowest(arguments),
    )
    result = check(request, arguments.engine)
    page = render(request, result)
    with output.stream() as out:
        out.write(page.encode(errors="replace"))
    tell([screens.verdict(result)] if Status[result["status"]] > lowest else [])
    return int(Status[result["status"]] > lowest)


def _serve(arguments: Namespace) -> int:
    from configurator.web.server import serve

    serve(
        arguments.host,
        arguments.port,
        arguments.workers,
        [*map(Path, arguments.catalog)],
        arguments.model and Path(arguments.model),
    )
    return 0


def _show(arguments: Namespace) -> int:
    from configurator.answers.lookup import show

    output, result = Output(arguments), show(_product(arguments), arguments.terms)
    if output.format == "table":
        output.lines(screens.catalog(result, _most(arguments, 200)))
    elif output.format == "json":
        output.json(result)
    else:
        output.records(result["figures"] or result["rules"] or result["tables"], ("figure",))
    return 0 if result["figures"] or result["rules"] or result["tables"] else 1


def _lint(arguments: Namespace) -> int:
    from configurator.answers.lint import lint

    arguments.catalog += arguments.folders
    output, result = Output(arguments), lint(_product(arguments, strict=False))
    if output.format == "table":
        output.lines(screens.lint(result))
    elif output.format == "json":
        output.json(result)
    else:
        output.records(result["problems"], ("kind", "place", "message"))
    return 1 if result["problems"] else 0


def _example(arguments: Namespace) -> int:
    examples = example_requests()
    texts = {example["name"]: example["text"] for example in examples}
    name = (arguments.name or "").lower().removesuffix(".yaml")
    if name and name not in texts:
        raise InputError(f"unknown example {quoted(name)}{did_you_mean(name, texts)}")
    listed = "".join(f"{example['name']:16}{example['about']}\n" for example in examples)
    sys.stdout.buffer.write((texts[name] if name else listed).encode())
    return 0


COMMANDS: dict[str, Callable[[Namespace], int]] = {
    "find": _find,
    "best": _best,
    "check": _check,
    "options": _options,
    "validate": _validate,
    "compare": _compare,
    "report": _report,
    "serve": _serve,
    "show": _show,
    "lint": _lint,
    "example": _example,
}
