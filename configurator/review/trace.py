"""The calculation for one configuration, recorded while it is worked out."""

import ast
import copy
import re
from typing import Any

import numpy as np

from configurator.answers.lookup import cite
from configurator.calculation.evaluate import Context, Evaluator
from configurator.calculation.figure import Figure
from configurator.model.expressions import CONSTANTS
from configurator.model.figures import DataTable
from configurator.model.rules import Formula
from configurator.model.sources import VARIANT, Source
from configurator.model.values import as_text, for_json, from_float
from configurator.solver.table import Table
from configurator.wording import rules as wording


class Trace(Evaluator):
    """The context must fix every feature."""

    def __init__(self, context: Context) -> None:
        super().__init__(context, Table({}, 1))
        # Each symbol after those that it rests on.
        self.figures: dict[str, Figure] = {}
        self.formulas: dict[str, Formula] = {}
        self.tables: dict[str, tuple[DataTable, int]] = {}
        self.variant = str(from_float(self.at(self.symbol(VARIANT).x, 0))) if VARIANT in self.product.formulas else ""

    def worked_out(self, name: str) -> Figure:
        self.figures[name] = figure = super().worked_out(name)
        return figure

    def by_formula(self, formula: Formula) -> Figure:
        self.formulas.setdefault(formula.name, formula)
        return super().by_formula(formula)

    def found_in(self, name: str, table: DataTable, rows: Any) -> None:
        self.tables.setdefault(name, (table, int(np.max(rows))))

    def per_case(self, x: Any) -> list[float]:
        return list(np.broadcast_to(x, (len(self.context.cases), 1))[:, 0].tolist())

    def at(self, x: Any, case: int) -> float:
        return self.per_case(x)[case]

    def cite(self, source: Source) -> str:
        return source.cite(self.product.documents, self.variant)

    def reading(self, text: str) -> str:
        """A reading that begins with feature values, as in `For BY14, BY4C:`, bears on those alone."""
        named = set(match[1].split(", ")) if (match := re.match(r"For ([^:]+): ", text)) else set()
        features = self.product.features
        if any(features[name].values[code] in named for name, code in self.context.fixed.items()):
            return text
        return "" if any(name in feature.codes for feature in features.values() for name in named) else text

    def written(self, node: ast.expr, case: int) -> tuple[str, str]:
        """An expression as it applies in one case, in symbols and with the figures put in."""
        taken = _Taken(self, case).visit(copy.deepcopy(node))
        symbols = ast.unparse(taken)
        return _typeset(symbols), _typeset(ast.unparse(_Filled(self, case).visit(taken)))

    def steps(self) -> list[dict[str, Any]]:
        """Each figure with a unit that was worked out or looked up, in the order of the calculation."""
        found = []
        for name, figure in list(self.figures.items()):
            symbol, values = self.product.symbol(name), self.per_case(figure.x)
            if not symbol.unit or np.isnan(values).all():
                continue
            step = {
                "symbol": name,
                "title": symbol.title,
                "unit": symbol.unit,
                "estimated": bool(figure.doubtful.any()),
            }
            cases = [{"case": c.name, "value": for_json(v)} for c, v in zip(self.context.cases, values, strict=True)]
            if formula := self.formulas.get(name):
                step |= {"formula": formula.source.part("formula", self.variant), "source": self.cite(formula.source)}
                step["reading"] = self.reading(formula.reading)
                for k, case in enumerate(cases):
                    case["expression"], case["figures"] = self.written(formula.value.tree, k)
            else:
                table, row = self.tables[name]
                step |= {
                    "formula": "",
                    "source": cite(self.product, table, max(row, 0)),
                    "reading": self.reading(table.meta.get("reading", "")),
                }
            alike = all({**case, "case": ""} == {**cases[0], "case": ""} for case in cases)
            found.append(step | {"cases": [cases[0] | {"case": ""}] if alike else cases})
        return found

    def worst(self, name: str) -> dict[str, Any]:
        """A symbol in its worst case, with what is estimated, assumed or missing in it."""
        symbol, figure = self.product.symbol(name), self.symbol(name)
        value = float((np.min if symbol.lowest else np.max)(figure.x))
        caveats = [caveat for caveat in figure.caveats if (caveat.kind == "missing") == np.isnan(value)]
        return {
            "symbol": name,
            "title": symbol.title,
            "value": for_json(value),
            "unit": symbol.unit,
            "basis": "missing" if np.isnan(value) else "estimated" if caveats else "calculated",
            "notes": [wording.caveat_text(self.product, caveat, self.context.cases) for caveat in caveats],
        }


class _Taken(ast.NodeTransformer):
    """Leaves only the branches that were taken."""

    def __init__(self, trace: Trace, case: int) -> None:
        self.trace, self.case = trace, case

    def _value(self, node: ast.expr) -> float:
        return self.trace.at(self.trace.node(node).x, self.case)

    def visit_IfExp(self, node: ast.IfExp) -> Any:
        return self.visit(node.body if self._value(node.test) else node.orelse)

    def visit_Call(self, node: ast.Call) -> Any:
        match node.func:
            case ast.Name(id="first"):
                return self.visit(next((part for part in node.args if not np.isnan(self._value(part))), node.args[0]))
        return self.generic_visit(node)


class _Filled(_Taken):
    """Puts figures in place of symbols."""

    def visit_Name(self, node: ast.Name) -> ast.expr:
        return node if node.id in CONSTANTS else self._figure(node)

    def visit_Call(self, node: ast.Call) -> ast.expr:
        if node.keywords or ast.unparse(node.func) in ("total", "cycle_sum", "highest", "known", "assumed", "stated"):
            return self._figure(node)
        return ast.Call(node.func, [self.visit(part) for part in node.args], [])

    def _figure(self, node: ast.expr) -> ast.expr:
        text = as_text(from_float(self._value(node)), 5)
        return ast.Name(f"({text})" if text.startswith("-") else text)


def _typeset(text: str) -> str:
    for plain, sign in (
        (" ** 2", "²"),
        (" ** ", "^"),
        (" * ", " × "),
        ("<=", "≤"),
        (">=", "≥"),
        ("==", "="),
        ("'", ""),
    ):
        text = text.replace(plain, sign)
    return text
