"""An expression as text, with only the branches that were taken, and with gaps for its figures."""

import ast
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from configurator.model.expressions import CONSTANTS

_GAP = "\0"
# A call of one of these is shown as one figure.
_AS_ONE_FIGURE = ("total", "cycle_sum", "highest", "known", "assumed", "stated")
_SIGNS = ((" ** 2", "²"), (" ** ", "^"), (" * ", " × "), ("<=", "≤"), (">=", "≥"), ("==", "="), ("'", ""))


class Written(NamedTuple):
    in_symbols: str
    # The figure of each of `gaps` stands between two of `pieces`.
    pieces: tuple[str, ...]
    gaps: tuple[ast.expr, ...]


def written(node: ast.expr, value: Callable[[ast.expr], float]) -> Written:
    return _written(node, tuple(_taken(node, value)))


def _taken(node: ast.expr, value: Callable[[ast.expr], float]) -> Iterator[tuple[ast.expr, ast.expr]]:
    """Each choice on the way, with the branch that it takes."""
    for fork in _forks(node):
        if isinstance(fork, ast.IfExp):
            branch = fork.body if value(fork.test) else fork.orelse
        else:
            branch = next((part for part in fork.args if (x := value(part)) == x), fork.args[0])
        yield fork, branch
        yield from _taken(branch, value)


@lru_cache(1 << 14)
def _forks(node: ast.AST) -> tuple[ast.IfExp | ast.Call, ...]:
    match node:
        case ast.IfExp() | ast.Call(func=ast.Name(id="first")):
            return (node,)
    return tuple(fork for child in ast.iter_child_nodes(node) for fork in _forks(child))


@lru_cache(4096)
def _written(node: ast.expr, choices: tuple[tuple[ast.expr, ast.expr], ...]) -> Written:
    taken: dict[Any, ast.expr] = dict(choices)
    gaps: list[ast.expr] = []

    def copied(part: Any, with_gaps: bool) -> Any:
        if isinstance(part, list):
            return [copied(item, with_gaps) for item in part]
        if not isinstance(part, ast.AST):
            return part
        if part in taken:
            return copied(taken[part], with_gaps)
        match part if with_gaps else None:
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]) if name not in _AS_ONE_FIGURE:
                return ast.Call(ast.Name(name), copied(arguments, True), [])
            case ast.Call() | ast.Name() as figure if getattr(figure, "id", "") not in CONSTANTS:
                gaps.append(figure)
                return ast.Name(_GAP)
        return type(part)(**{field: copied(item, with_gaps) for field, item in ast.iter_fields(part)})

    in_symbols, with_gaps = (_typeset(ast.unparse(copied(node, flag))) for flag in (False, True))
    return Written(in_symbols, tuple(with_gaps.split(_GAP)), tuple(gaps))


def _typeset(text: str) -> str:
    for plain, sign in _SIGNS:
        text = text.replace(plain, sign)
    return text
