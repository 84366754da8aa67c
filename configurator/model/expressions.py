"""The formula language: a small, checked subset of Python's expressions. Nothing here is ever executed as code."""

import ast
import math
import warnings
from dataclasses import dataclass

from configurator import limits
from configurator.errors import InputError, LimitError, quoted

# `never` is the time or work of a load that does not stop; `unknown` is a figure that does not exist.
CONSTANTS = {"pi": math.pi, "never": math.inf, "unknown": math.nan}
# The fewest and most arguments of each function.
FUNCTIONS = {"min": (2, 20), "max": (2, 20), "first": (2, 20)} | dict.fromkeys(
    ("abs", "sqrt", "floor", "sin", "cos", "known", "assumed", "stated", "total", "cycle_sum", "highest"), (1, 1)
)
# What `stated` can ask for in quotes, beside the name of a feature or an input.
REQUEST_PARTS = ("cycle", "motion", "auto_gear")
_OPERATORS = (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.USub, ast.UAdd, ast.Not)
_ORDERINGS = (ast.Eq, ast.NotEq, ast.Lt, ast.LtE, ast.Gt, ast.GtE)

# A name, with the keys that a call such as `W_adm(speed=n)` supplies itself.
Use = tuple[str, frozenset[str]]


@dataclass(frozen=True, eq=False)
class Expression:
    text: str
    tree: ast.expr
    uses: frozenset[Use]
    place: str

    def conjuncts(self) -> list["Expression"]:
        """The parts of `a and b`; each must hold for the whole to hold."""
        if not (isinstance(self.tree, ast.BoolOp) and isinstance(self.tree.op, ast.And)):
            return [self]
        return [Expression(self.text, part, frozenset(_uses(part, 0)), self.place) for part in self.tree.values]


def parse(text: str, place: str) -> Expression:
    if len(text) > limits.EXPRESSION_CHARACTERS:
        raise LimitError(f"the expression is past the limit of {limits.EXPRESSION_CHARACTERS} characters", place)
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text.strip(), mode="eval").body
        return Expression(text, tree, frozenset(_uses(tree, 0)), place)
    except InputError as error:
        raise type(error)(f"{error.message} in {quoted(text)}", place) from None
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        cause = error.msg if isinstance(error, SyntaxError) else "it is malformed or nested too deeply"
        raise InputError(f"cannot read the expression {quoted(text)}: {cause}", place) from None


def constant(node: ast.expr) -> str | float | None:
    """The text or number that `node` spells out, if it does."""
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub):
        inner = constant(node.operand)
        return -inner if isinstance(inner, float) else None
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        return node.value
    if isinstance(node, ast.Constant) and isinstance(node.value, int | float) and abs(node.value) < 1e30:
        return float(node.value)
    return None


def _uses(node: ast.expr, depth: int) -> set[Use]:
    if depth > limits.EXPRESSION_DEPTH:
        raise LimitError(f"nesting past the limit of {limits.EXPRESSION_DEPTH} levels")
    found: set[Use] = set()
    parts: list[ast.expr] = []
    match node:
        case ast.Constant() if constant(node) is not None:
            pass
        case ast.Name(id=name):
            found = set() if name in CONSTANTS else {(name, frozenset())}
        case ast.BinOp(left=left, op=op, right=right) if isinstance(op, _OPERATORS):
            parts = [left, right]
        case ast.UnaryOp(op=op, operand=operand) if isinstance(op, _OPERATORS):
            parts = [operand]
        case ast.BoolOp(values=values):
            parts = values
        case ast.IfExp(test=test, body=body, orelse=orelse):
            parts = [test, body, orelse]
        case ast.Compare(
            left=left, ops=[ast.In() | ast.NotIn()], comparators=[ast.List(elts=items) | ast.Tuple(elts=items)]
        ):
            if any(constant(item) is None for item in items):
                raise InputError("a list may hold only numbers and quoted text")
            parts = [left]
        case ast.Compare(left=left, ops=ops, comparators=others) if all(isinstance(op, _ORDERINGS) for op in ops):
            parts = [left, *others]
        case ast.Call(func=ast.Name(id=name), args=parts, keywords=[]) if name in FUNCTIONS:
            if not FUNCTIONS[name][0] <= len(parts) <= FUNCTIONS[name][1]:
                raise InputError(f"wrong number of arguments for {name}")
            if name == "stated" and not (isinstance(parts[0], ast.Name) or constant(parts[0]) in REQUEST_PARTS):
                raise InputError(f"stated takes a feature, an input, or in quotes one of {', '.join(REQUEST_PARTS)}")
        case ast.Call(func=ast.Name(id=name), args=[], keywords=keys) if keys and all(key.arg for key in keys):
            found = {(name, frozenset(str(key.arg) for key in keys))}
            parts = [key.value for key in keys]
        case _:
            raise InputError(f"only arithmetic, comparisons and {', '.join(FUNCTIONS)} are allowed")
    return found.union(*(_uses(part, depth + 1) for part in parts))
