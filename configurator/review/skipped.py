"""What an answer says of a check whose requirement the request does not state."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from configurator.calculation.cases import Case
from configurator.calculation.evaluate import Context, Evaluator
from configurator.calculation.figure import ALL
from configurator.model.product import Product
from configurator.model.rules import Rule
from configurator.solver.table import Table, constant_codes
from configurator.wording import rules as wording


class Skipping(NamedTuple):
    message: str
    # The keys of a request that would switch the check on.
    keys: tuple[str, ...]


def applying(product: Product, rules: Sequence[Rule], cases: tuple[Case, ...], rows: Table) -> list[Rule]:
    """Without those whose condition none of these complete configurations meets."""
    evaluator = Evaluator(Context(product, cases, constant_codes(rows)), rows)
    return [rule for rule in rules if not rule.when or evaluator.conditions(rule.when).fails is not ALL]


def skipping(product: Product, rule: Rule, cases: Sequence[Case]) -> Skipping:
    return _skipping(product, rule, frozenset(cases[0].values).intersection(*(case.values for case in cases[1:])))


@lru_cache(1024)
def _skipping(product: Product, rule: Rule, given: frozenset[str]) -> Skipping:
    # The words depend only on which inputs every case has.
    cases = [Case("", dict.fromkeys(given, 0.0))]
    keys = tuple(key for name in rule.needs for key in wording.switches(product, name, cases))
    return Skipping(wording.not_checked(product, rule, cases), keys)
