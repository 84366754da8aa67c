"""The calculation for one configuration, recorded while it is worked out."""

import ast
import math
import operator
import re
from functools import lru_cache
from typing import Any

import numpy as np

from configurator.answers.lookup import cite
from configurator.calculation.cases import Case
from configurator.calculation.evaluate import Context, Evaluator
from configurator.calculation.figure import NONE, Figure
from configurator.model.figures import DataTable
from configurator.model.product import Product
from configurator.model.rules import Formula
from configurator.model.sources import VARIANT, Source
from configurator.model.values import as_text, for_json, from_float
from configurator.review.written import written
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
        # Whether the last expression that was written may differ in another case.
        self._by_case = False
        self.variant = str(from_float(self.at(self.symbol(VARIANT).x, 0))) if VARIANT in self.product.formulas else ""

    @classmethod
    def of(cls, product: Product, cases: tuple[Case, ...], row: Table) -> "Trace":
        return cls(Context(product, cases, row.only(product.features).first(), detailed=True))

    def worked_out(self, name: str) -> Figure:
        self.figures[name] = figure = super().worked_out(name)
        return figure

    def by_formula(self, formula: Formula) -> Figure:
        self.formulas.setdefault(formula.name, formula)
        return super().by_formula(formula)

    def found_in(self, name: str, table: DataTable, rows: Any) -> None:
        self.tables.setdefault(name, (table, int(rows.max() if rows.ndim else rows)))

    def per_case(self, x: Any) -> list[float]:
        values: list[float] = [float(x)] if isinstance(x, float) else np.ravel(x).tolist()
        return values * len(self.context.cases) if len(values) == 1 else values

    def at(self, x: Any, case: int) -> float:
        return float(x) if isinstance(x, float) else self.per_case(x)[case]

    def cite(self, source: Source) -> str:
        return source.cite(self.product.documents, self.variant)

    def reading(self, text: str) -> str:
        """A reading that begins with feature values, as in `For BY14, BY4C:`, bears on those alone."""
        if not (match := text and re.match(r"For ([^:]+): ", text)):
            return text
        named = set(match[1].split(", "))
        features = self.product.features
        if any(features[name].values[code] in named for name, code in self.context.fixed.items()):
            return text
        return "" if any(name in feature.codes for feature in features.values() for name in named) else text

    def written(self, node: ast.expr, case: int) -> tuple[str, str]:
        """An expression as it applies in one case, in symbols and with the figures put in."""

        def value(part: ast.expr) -> float:
            figure = (type(part) is ast.Name and self.symbols.get(part.id)) or self.node(part)
            if isinstance(figure.x, float):
                return float(figure.x)
            self._by_case = True
            return self.per_case(figure.x)[case]

        in_symbols, pieces, gaps = written(node, value)
        figures = [_in_a_formula(value(gap)) for gap in gaps]
        return in_symbols, "".join(map(operator.add, pieces, (*figures, "")))

    def steps(self) -> list[dict[str, Any]]:
        """Each figure with a unit that was worked out or looked up, in the order of the calculation."""
        found = []
        for name, figure in list(self.figures.items()):
            symbol, values = self.product.symbol(name), self.per_case(figure.x)
            if not symbol.unit or all(map(math.isnan, values)):
                continue
            step = {
                "symbol": name,
                "title": symbol.title,
                "unit": symbol.unit,
                "estimated": figure.doubtful is not NONE,
            }
            if formula := self.formulas.get(name):
                number, source = _cited_formula(self.product, formula, self.variant)
                step |= {"formula": number, "source": source, "reading": self.reading(formula.reading)}
            else:
                table, row = self.tables[name]
                source = _cited_row(self.product, table, max(row, 0))
                step |= {"formula": "", "source": source, "reading": self.reading(table.meta.get("reading", ""))}
            found.append(step | {"cases": self._cases(values, formula)})
        return found

    def _cases(self, values: list[float], formula: Formula | None) -> list[dict[str, Any]]:
        """One without a name stands for all, if they are alike."""
        found: list[dict[str, Any]] = []
        for k, value in enumerate(values):
            found.append({"case": "", "value": for_json(value)})
            self._by_case = False
            if formula:
                found[k]["expression"], found[k]["figures"] = self.written(formula.value.tree, k)
            if not (k or self._by_case) and values.count(value) == len(values):
                break
        if found.count(found[0]) == len(found):
            return found[:1]
        return [each | {"case": case.name} for each, case in zip(found, self.context.cases, strict=True)]

    def worst(self, name: str) -> dict[str, Any]:
        """A symbol in its worst case, with what is estimated, assumed or missing in it."""
        symbol, figure = self.product.symbol(name), self.symbol(name)
        value = float(figure.x if isinstance(figure.x, float) else figure.x.min() if symbol.lowest else figure.x.max())
        caveats = [caveat for caveat in figure.caveats if (caveat.kind == "missing") == math.isnan(value)]
        return {
            "symbol": name,
            "title": symbol.title,
            "value": for_json(value),
            "unit": symbol.unit,
            "basis": "missing" if math.isnan(value) else "estimated" if caveats else "calculated",
            "notes": [wording.caveat_text(self.product, caveat, self.context.cases) for caveat in caveats],
        }


@lru_cache(4096)
def _cited_formula(product: Product, formula: Formula, variant: str) -> tuple[str, str]:
    return formula.source.part("formula", variant), formula.source.cite(product.documents, variant)


_cited_row = lru_cache(4096)(cite)


@lru_cache(1024)
def _in_a_formula(figure: float) -> str:
    text = as_text(from_float(figure), 5)
    return f"({text})" if text.startswith("-") else text
