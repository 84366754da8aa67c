"""The formula language: a small, checked subset of Python's expressions. Nothing here is ever executed as code."""

import ast
import math
import threading
import warnings
from dataclasses import dataclass
from functools import cached_property, lru_cache

from configurator import limits
from configurator.errors import InputError, LimitError, quoted

# `never` is the time or work of a load that does not stop; `unknown` is a figure that does not exist.
# A further constant must be a formula in rules/, which can give way to a user's name.
CONSTANTS = {"pi": math.pi, "never": math.inf, "unknown": math.nan}
# The fewest and most arguments of each function.
FUNCTIONS = {"min": (2, 20), "max": (2, 20), "first": (2, 20)} | dict.fromkeys(
    ("abs", "sqrt", "floor", "sin", "cos", "known", "assumed", "stated", "rough", "total", "cycle_sum", "highest"),
    (1, 1),
)
# What `stated` can ask for in quotes, beside the name of a feature or an input.
REQUEST_PARTS = ("cycle", "motion", "auto_gear", "empty_case")
_OPERATORS = (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.USub, ast.UAdd, ast.Not)
_ORDERINGS = (ast.Eq, ast.NotEq, ast.Lt, ast.LtE, ast.Gt, ast.GtE)
_parsing = threading.Lock()

# A name, with the keys that a call such as `W_adm(speed=n)` supplies itself.
Use = tuple[str, frozenset[str]]


@dataclass(frozen=True, eq=False)
class Expression:
    text: str
    uses: frozenset[Use]
    place: str
    # Which of the conditions that `text` joins with `and` it is, if not the whole.
    part: int | None = None

    @cached_property
    def tree(self) -> ast.expr:
        """Parsed on first use, since one question needs few of a stored product's expressions."""
        whole = _tree(self.text)
        return whole.values[self.part] if self.part is not None and isinstance(whole, ast.BoolOp) else whole

    def conjuncts(self) -> list["Expression"]:
        """The parts of `a and b`; each must hold for the whole to hold."""
        if self.part is not None or not (isinstance(self.tree, ast.BoolOp) and isinstance(self.tree.op, ast.And)):
            return [self]
        return [Expression(self.text, frozenset(_uses(p, 0)), self.place, k) for k, p in enumerate(self.tree.values)]


@lru_cache(4096)
def _tree(text: str) -> ast.expr:
    # The warning filters belong to the whole process, and some versions of Python cannot parse in two threads at once.
    with _parsing, warnings.catch_warnings(action="ignore"):
        return ast.parse(text.strip(), mode="eval").body


def parse(text: str, place: str) -> Expression:
    if len(text) > limits.EXPRESSION_CHARACTERS:
        raise LimitError(f"the expression is past the limit of {limits.EXPRESSION_CHARACTERS} characters", place)
    try:
        return Expression(text, frozenset(_uses(_tree(text), 0)), place)
    except InputError as error:
        raise type(error)(f"{error.message} in {quoted(text)}", place) from None
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        cause = error.msg if isinstance(error, SyntaxError) else "it is malformed or nested too deeply"
        raise InputError(f"cannot read the expression {quoted(text)}: {cause}", place) from None


def request_part(name: object) -> str:
    """How a case notes that the request has this part. With its quotes, it cannot be the name of a user's input."""
    return f'"{name}"'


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
