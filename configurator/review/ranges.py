"""How far each estimate, and each figure that the user names, may move before a check fails."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from configurator.calculation.evaluate import Context, Evaluator
from configurator.calculation.judge import judge
from configurator.calculation.relevance import relevant
from configurator.calculation.sweep import statuses
from configurator.errors import InputError, did_you_mean, quoted
from configurator.model.inputs import Input
from configurator.model.product import APPLICATION, Product
from configurator.model.values import Value, for_json
from configurator.request.reader import Request
from configurator.request.section import Item, plain
from configurator.review.findings import Finding
from configurator.solver.table import Array
from configurator.status import Status
from configurator.wording.ranges import sentence

# Factors on a figure, closest where an estimate is likely to be. A figure of 0 has no scale, so it gets them all.
_NEAR = np.geomspace(1 / 30, 30, 241)
_FACTORS = np.concatenate([np.geomspace(1e-4, 1 / 32, 20), _NEAR, np.geomspace(32, 1e4, 20)])
_FROM_ZERO = np.geomspace(1e-8, 1e6, 281)
_FINE_STEPS = 150
# A request is read anew for each value of a named key, so these are far fewer.
_EVERY, _HALVINGS = 6, 12


@dataclass
class _Span:
    """An interval, and just outside each end a value that fails. `high` is infinite where none does."""

    low: float
    high: float
    below: float | None = None
    above: float | None = None


def ranges(
    request: Request, trace: Evaluator, status: Status, findings: Sequence[Finding], vary: Sequence[str]
) -> dict[str, dict[str, Any]]:
    """`trace` has the configuration. Each figure moves alone, and the configuration stays as it is."""
    if not request.has_application:
        if vary:
            raise InputError("needs an application in the request", field="vary")
        return {}
    # Estimates make a result provisional at least, and any lower status that it has already is no news.
    lowest = min(max(status, Status.provisional), Status.unverified)
    found = {}
    if status < Status.invalid and (estimates := dict(_estimates(request, trace, findings))):
        spans = _swept(trace, estimates, lowest)
        found = {
            about.key: _entry(about, value, spans[about], True) for about, value in estimates.items() if about in spans
        }
    for word in filter(None, (word.strip() for part in vary for word in part.split(","))):
        about, value = _named(request, trace, word)
        if about.key not in found:
            span = _reread(about, value, partial(_holds, request, trace, lowest, about))
            found[about.key] = _entry(about, value, span, False)
    return found


def _estimates(request: Request, trace: Evaluator, findings: Sequence[Finding]) -> Iterator[tuple[Input, float]]:
    """Under the key that would replace it, or else under its symbol."""
    product = trace.product
    left = {f.rule: f.kind for f in findings if f.kind in ("estimated", "assumed") and f.status == Status.provisional}
    doubted = set(left)
    for about in product.inputs.values():
        if about.stands_for and not any(about.symbol in case.values for case in request.cases):
            figure = trace.expression(about.stands_for)
            within = {caveat.symbol for caveat in figure.caveats if caveat.kind == "estimated"}
            # A figure that is an estimate in itself stands for that one alone, not for those that it rests on.
            own = (within & {name for name, _ in about.stands_for.uses} or within) & doubted
            if own and not np.isnan(figure.x).any():
                yield about, float(np.min(figure.x))
                left = {name: kind for name, kind in left.items() if name not in own}
    for name, kind in left.items():
        x, symbol, given = trace.symbol(name).x, product.symbol(name), product.input_symbols.get(name)
        if kind == "estimated" and np.isfinite(x).all() and symbol.unit and np.ptp(x) == 0:
            yield Input(name, name, symbol.title, symbol.unit, above=0), float(np.min(x))
        elif given and given.key in request.defaults and not any(name in case.stated for case in request.cases):
            yield given, float(np.min(x))


def _swept(trace: Evaluator, estimates: Mapping[Input, float], lowest: Status) -> dict[Input, _Span]:
    grids = {about: _grid(about, value) for about, value in estimates.items()}
    coarse = statuses(trace, {about.symbol: grid for about, grid in grids.items()})
    spans = {about: _around(grid, coarse[about.symbol] <= lowest, estimates[about]) for about, grid in grids.items()}
    found = {about: span for about, span in spans.items() if span and span.low <= estimates[about] <= span.high}
    for about, span in found.items():
        ends = ((span.low, span.below), (span.high, span.above))
        steps = [np.linspace(end, outside, _FINE_STEPS) for end, outside in ends if outside is not None]
        grids[about] = np.unique(np.concatenate([[estimates[about]], *steps]))
    fine = statuses(trace, {about.symbol: grid for about, grid in grids.items()})
    for about, span in found.items():
        if closer := _around(grids[about], fine[about.symbol] <= lowest, estimates[about]):
            span.low = span.low if span.below is None else closer.low
            span.high = span.high if span.above is None else closer.high
    return found


def _grid(about: Input, value: float, every: int = 1) -> Array:
    if about.unit == "°C":
        return np.unique([value, *np.arange(-60.0, 125, 5)])
    tried = np.concatenate([[value, about.least, about.most], (value * _FACTORS if value else _FROM_ZERO)[::every]])
    return np.unique(tried[np.isfinite(tried) & (tried >= about.least) & (tried > about.above) & (tried <= about.most)])


def _around(grid: Array, holds: Array, value: float) -> _Span | None:
    """The run of values that hold which has `value` in it, or else the nearest."""
    if not holds.any():
        return None
    good, failing = np.flatnonzero(holds), np.flatnonzero(~holds)
    at = good[np.abs(good - np.searchsorted(grid, value)).argmin()]
    before, after = failing[failing < at].max(initial=-1), failing[failing > at].min(initial=len(grid))
    below, above = (float(grid[k]) if 0 <= k < len(grid) else None for k in (before, after))
    return _Span(float(grid[before + 1]), float(grid[after - 1]), below, above)


def _reread(about: Input, value: float, holds: Callable[[float], bool]) -> _Span | None:
    grid = _grid(about, value, _EVERY)
    start = int(np.searchsorted(grid, value))
    tried = np.zeros(len(grid), dtype=bool)
    # From the value outward to the first one that holds, and from there to the first on each side that does not.
    for k in sorted(range(len(grid)), key=lambda k: abs(k - start)):
        if holds(float(grid[k])):
            tried[k] = True
            for side in (range(k - 1, -1, -1), range(k + 1, len(grid))):
                for other in side:
                    if not holds(float(grid[other])):
                        break
                    tried[other] = True
            break
    if span := _around(grid, tried, value):
        span.low, span.high = _edge(span.low, span.below, holds), _edge(span.high, span.above, holds)
    return span


def _edge(inside: float, outside: float | None, holds: Callable[[float], bool]) -> float:
    for _ in range(_HALVINGS):
        if outside is not None:
            middle = (inside + outside) / 2
            inside, outside = (middle, outside) if holds(middle) else (inside, middle)
    return inside


def _named(request: Request, trace: Evaluator, word: str) -> tuple[Input, float]:
    """The input that a key names, and its value in the request."""
    known = _variable(request)
    about = known.get(plain(word)) or known.get(plain(f"{APPLICATION}.{word}"))
    if about is None:
        close = did_you_mean(word, dict.fromkeys(each.key for each in known.values()))
        raise InputError(f"{quoted(word)} is no figure of this request{close}", field="vary")
    value: Value | None = about.default
    if about.symbol in trace.product.features:
        value = float(trace.symbol(about.symbol).x)
    elif about.stands_for:
        value = float(np.min(trace.expression(about.stands_for).x))
    for each in request.stated:
        if each.key in (about.key, about.key.removeprefix(f"{APPLICATION}.")) and not (each.case or each.formula):
            value = each.value
    if not isinstance(value, float) or math.isnan(value):
        raise InputError(f"{about.key} has no value to start from; state it in the request", field="vary")
    return about, value


def _variable(request: Request) -> dict[str, Input]:
    product, derived = request.product, request.machine.derives if request.machine else set()
    inputs = [
        a for a in product.inputs.values() if not a.choices and not (a.section == APPLICATION and a.name in derived)
    ]
    for own in request.machine.inputs.values() if request.machine else ():
        inputs.append(own.within(APPLICATION))
    for name in ("ambient", "altitude"):
        feature = product.features[name]
        inputs.append(Input(name, name, feature.title, feature.unit, least=0 if name == "altitude" else -60))
    return {plain(key): about for about in inputs for key in (about.key, *about.also)}


def _holds(request: Request, trace: Evaluator, lowest: Status, about: Input, value: float) -> bool:
    features = trace.product.features
    chosen: dict[str, Value] = {name: features[name].values[code] for name, code in trace.context.fixed.items()}
    chosen |= {about.symbol: float(f"{value:.9g}")} if about.symbol in features else {}
    try:
        changed = request.reread(about.key, Item(f"{value:.9e} {about.unit}".removesuffix(" 1")))
    except InputError:
        return False
    product: Product = changed.product.extended({name: [each] for name, each in chosen.items()})
    context = Context(product, changed.cases, {name: product.features[name].codes[v] for name, v in chosen.items()})
    rules = relevant(context, (rule for rule in product.rules if not rule.is_note))
    return all(judge(context.grid(()), rule).status.max() <= lowest for rule in rules)


def _entry(about: Input, value: float, span: _Span | None, estimated: bool) -> dict[str, Any]:
    low = high = None
    if span:
        # Where no value fails, the interval reaches as far as the figure can go.
        low = (
            max(about.least, about.above, min(span.low, 0))
            if span.below is None
            else min(_inward(span.low, math.ceil), max(value, span.low))
        )
        high = about.most if span.above is None else max(_inward(span.high, math.floor), min(value, span.high))
    text = sentence(about, value, low, high, estimated)
    figures = {key: None if x is None else for_json(x) for key, x in (("from", low), ("to", high), ("value", value))}
    return figures | {"unit": about.unit, "title": about.title, "estimated": estimated, "text": text}


def _inward(end: float, rounding: Callable[[float], int]) -> float:
    step = 10.0 ** (math.floor(math.log10(abs(end))) - 3) if end else 1.0
    return rounding(end / step) * step
