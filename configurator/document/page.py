"""Fills the report's template. The same request gives the same bytes."""

import base64
import hashlib
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from configurator import __version__
from configurator.calculation.evaluate import Context
from configurator.document import contents, notation
from configurator.document.cycle_chart import cycle_charts, moves_of
from configurator.document.limits_chart import limits_chart
from configurator.document.stop_chart import stop_chart
from configurator.document.work_chart import work_chart
from configurator.request.reader import Request
from configurator.review.trace import Trace

_TEMPLATES = Path(__file__).parent / "templates"
CHART_STYLE = (_TEMPLATES / "charts.css").read_text("utf-8")
_STYLE = CHART_STYLE + (_TEMPLATES / "report.css").read_text("utf-8")
# How a content security policy allows the report's one style sheet and nothing else.
STYLE_HASH = f"'sha256-{base64.b64encode(hashlib.sha256(_STYLE.encode()).digest()).decode()}'"


def render(request: Request, result: Mapping[str, Any]) -> str:
    """`result` is what `check` gave for the request."""
    product = request.product
    trace = _trace(request, result) if request.has_application else None
    speed_is_checked = any(check["id"] == "stop_speed" for check in result["checks"])
    return (
        _templates()
        .get_template("report.html")
        .render(
            result=result,
            sized=request.has_application,
            foreign=product.foreign,
            version=__version__,
            catalog=product.version,
            style=Markup(_STYLE),
            style_hash=STYLE_HASH,
            configuration=contents.configuration(product, result),
            headline=contents.headline(product, result),
            unsized=contents.unsized(request, result),
            given=contents.given(product, result),
            defaults=list(contents.defaults(request, result)),
            readings=contents.readings(result),
            documents=contents.documents(product, result),
            work=trace and work_chart(trace, speed_is_checked),
            stop=trace and stop_chart(trace),
            **(_of_the_motion(trace) if trace else {}),
        )
    )


def motion_charts(request: Request, result: Mapping[str, Any]) -> str:
    """The report's charts of the motion alone, as HTML. Without a motion there are none."""
    if not request.has_application:
        return ""
    return _templates().get_template("motion_charts.html").render(_of_the_motion(_trace(request, result))).strip()


def _of_the_motion(trace: Trace) -> dict[str, Any]:
    moves = moves_of(trace)
    return {"cycles": cycle_charts(moves), "limits": limits_chart(trace, moves)}


def _trace(request: Request, result: Mapping[str, Any]) -> Trace:
    features = request.product.features
    fixed = {name: features[name].codes[features[name].read(value)] for name, value in result["configuration"].items()}
    return Trace(Context(request.product, request.cases, fixed, detailed=True))


@cache
def _templates() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    for function in (
        notation.figure,
        notation.unit,
        notation.quantity,
        notation.percent,
        notation.formula,
        notation.keyed,
    ):
        environment.filters[function.__name__] = function
    return environment
