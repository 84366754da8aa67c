"""What each command does. Each returns its exit status, and imports only what it needs."""

import sys
from argparse import Namespace
from collections.abc import Callable
from itertools import islice
from pathlib import Path

from configurator import limits
from configurator.answers.find import Found, find, refuse_more_than
from configurator.cli import plant, screens, validate
from configurator.cli.flags import SCREENFUL, changes_of, lowest_of, most_of, product_of, request_of
from configurator.cli.output import Output, tell
from configurator.errors import InputError, did_you_mean, quoted
from configurator.files.data import example_plant, example_requests
from configurator.request.reader import Request, load
from configurator.status import Status


def _find(arguments: Namespace) -> int:
    output, request = Output(arguments, [arguments.request]), request_of(arguments)
    limit = most_of(arguments, SCREENFUL) if output.format == "table" else arguments.limit
    return _configurations(
        output, request, find(request, arguments.show, limit, lowest_of(arguments), arguments.engine)
    )


def _best(arguments: Namespace) -> int:
    from configurator.answers.best import best

    output, request = Output(arguments, [arguments.request]), request_of(arguments, needed=True)
    how = (lowest_of(arguments), arguments.engine)
    # Who names the features to show has said what makes a row distinct.
    distinct = output.format == "table" and not arguments.show if arguments.distinct is None else arguments.distinct
    found = best(request, arguments.objectives, arguments.top, arguments.pareto, arguments.show, *how, distinct)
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
        request_of(arguments, needed=True),
        lowest_of(arguments),
    )
    result = check(request, arguments.engine, arguments.vary)
    if output.format == "table":
        output.lines([*screens.check(request.product, result, arguments.steps), *screens.caveats(request)])
    elif output.format == "json":
        output.json(result)
    else:
        output.records(screens.check_records(result), (), [*screens.footer(result), *screens.caveats(request)])
    return int(Status[result["status"]] > lowest)


def _compare(arguments: Namespace) -> int:
    from configurator.answers.compare import compare

    output, product, lowest = Output(arguments, [arguments.request]), product_of(arguments), lowest_of(arguments)
    result = compare(product, load(arguments.request), changes_of(arguments))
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

    output, request = Output(arguments, [arguments.request]), request_of(arguments)
    result = options(request, lowest_of(arguments), arguments.engine)
    if output.format == "table":
        output.lines(screens.options(request.product, result, most_of(arguments, SCREENFUL)))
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


def _report(arguments: Namespace) -> int:
    from configurator.answers.check import check
    from configurator.document.page import render

    if Path(arguments.output or "").suffix.lower() in (".pdf", ".doc", ".docx", ".xlsx"):
        raise InputError("the report is HTML; name it FILE.html, and print it from a browser for a PDF", "--output")
    output, request, lowest = (
        Output(arguments, [arguments.request]),
        request_of(arguments, needed=True),
        lowest_of(arguments),
    )
    result = check(request, arguments.engine, arguments.vary)
    page = render(request, result)
    with output.stream() as out:
        out.write(page.encode(errors="replace"))
    tell([screens.verdict(result)] if Status[result["status"]] > lowest else [])
    return int(Status[result["status"]] > lowest)


def _export(arguments: Namespace) -> int:
    from configurator.answers.model import BuiltModel, exported

    output, request = Output(arguments, [arguments.request]), request_of(arguments)
    if output.format != "table":
        raise InputError("the model is a CpModelProto; name it FILE.pb.txt for text, or FILE.pb for binary", "--output")
    built = BuiltModel(request, arguments.show, lowest_of(arguments))
    binary = bool(output.path and output.path.suffix.lower() in (".pb", ".bin"))
    content, head = exported(built, arguments.objective, binary), built.summary
    with output.stream() as out:
        out.write(content)
    count = f"The model has {head['count']:,} solution{'s' * (head['count'] != 1)}."
    tell([count, *(screens.conflict(head["conflict"]) if head["conflict"] else ()), *screens.footer(head)])
    tell(screens.caveats(request))
    return 0 if head["count"] else 1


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

    output, result = Output(arguments), show(product_of(arguments), arguments.terms)
    if output.format == "table":
        output.lines(screens.catalog(result, most_of(arguments, 200)))
    elif output.format == "json":
        output.json(result)
    else:
        reached = [{"input": about["key"], **rule} for about in result["inputs"] for rule in about["rules"]]
        output.records(result["figures"] or result["rules"] or result["tables"] or reached, ("figure",))
    return 0 if any(result[key] for key in ("figures", "rules", "tables", "inputs")) else 1


def _lint(arguments: Namespace) -> int:
    from configurator.answers.lint import lint

    arguments.catalog += arguments.folders
    output, result = Output(arguments), lint(product_of(arguments, strict=False))
    if output.format == "table":
        output.lines(screens.lint(result))
    elif output.format == "json":
        output.json(result)
    else:
        output.records(result["problems"], ("kind", "place", "message"))
    return 1 if result["problems"] else 0


def _example(arguments: Namespace) -> int:
    examples = [*example_requests(), example_plant()]
    texts = {example["name"]: example["text"] for example in examples}
    name = (arguments.name or "").lower().removesuffix(".yaml").removesuffix(".csv")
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
    "validate": validate.run,
    "plant": plant.run,
    "compare": _compare,
    "report": _report,
    "export": _export,
    "serve": _serve,
    "show": _show,
    "lint": _lint,
    "example": _example,
}
