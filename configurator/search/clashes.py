"""The choices and the rules that leave a request without a configuration."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from configurator.calculation.compile import Compiler, split
from configurator.calculation.prepare import Purpose, prepare
from configurator.model.rules import Rule
from configurator.model.sources import VARIANT
from configurator.model.values import from_float
from configurator.request.choices import Choices
from configurator.search.search import Search
from configurator.search.spaces import picks_gear, space_of
from configurator.solver.minimal import minimal_conflict
from configurator.solver.problem import Domains
from configurator.solver.solve import solvable
from configurator.wording.rules import formula_order

FROM_CATALOG = ("gear_unit", "ratio")


def _held(search: Search) -> Choices:
    """One choice from the gear catalog is never let go: without it, all units and ratios would be searched."""
    names = [name for name in FROM_CATALOG if name in search.choices and search.request.gear.from_catalog]
    return {name: search.choices[name] for name in names[:1]}


def clashing_choices(search: Search) -> Choices:
    """Choices that have no configuration together, and of which none can be dropped."""
    held = _held(search)

    def consistent(names: list[str]) -> bool:
        return space_of(search, search.defaults | held | {name: search.choices[name] for name in names}).solvable()

    needed = {*held, *minimal_conflict([name for name in search.choices if name not in held], consistent)}
    return {name: values for name, values in search.choices.items() if name in needed}


def clashing_rules(search: Search, choices: Choices) -> tuple[list[Rule], list[str]]:
    """Restrictions if nothing can be built, and else the checks that rule out all that can be.

    It also gives the procedures that the user has in mind, by which to cite them.
    """
    lowest, (restrictions, checks) = search.lowest, split(search.product, search.product.rules)
    built = search.start(choices).add(restrictions, lowest)
    buildable = solvable(built.problem, search.engine)
    base = built if buildable else search.start(choices)
    # The choices that play no part in the clash still say which manual the user has in mind.
    meant = search.start().add(restrictions, lowest) if choices != search.choices else built
    variants = _variants(search, (base if meant.problem.empty else meant).domains)
    if buildable:
        # The manuals' numbered formulas explain more than our own preselection does.
        pruning = built.branch().add(checks, lowest).pruning
        pruning.sort(key=lambda rule: formula_order(formula_of(rule, variants)))
        holds = partial(_passes, search, choices) if picks_gear(search) else partial(_holds, search, built)
        return minimal_conflict(pruning, holds), variants
    clash = minimal_conflict(built.pruning, partial(_holds, search, base))
    first = minimal_conflict(clash, partial(_holds, search, search.start())) if meant is not built else ()
    return sorted(clash, key=lambda rule: rule not in first), variants


def variants_of(rule: Rule, variants: Sequence[str]) -> list[str]:
    return [variant for variant in variants if variant in rule.source.variants] or [""]


def formula_of(rule: Rule, variants: Sequence[str]) -> str:
    numbers = (rule.source.part("formula", variant) for variant in variants_of(rule, variants))
    return ", ".join(filter(None, dict.fromkeys(numbers)))


def _holds(search: Search, base: Compiler, rules: Sequence[Rule]) -> bool:
    return solvable(base.branch().add(rules, search.lowest).problem, search.engine)


def _passes(search: Search, choices: Choices, checks: Sequence[Rule]) -> bool:
    """The same for checks, in stages. Over many gear units that is worth the time that their plan takes."""
    cases, purpose = search.request.cases, Purpose(search.lowest, checks=frozenset(checks))
    prepared = prepare(search.product, cases, search.domains(search.defaults | choices), purpose)
    return solvable(prepared.problem(prepared.context(cases), margins=False).plain(), search.engine)


def _variants(search: Search, domains: Domains) -> list[str]:
    """The procedures that the configurations in question follow."""
    if VARIANT not in search.product.formulas:
        return []
    context = search.context(domains)
    evaluator = context.grid(context.scope(search.product.symbol_roots(VARIANT)))
    possible = np.ones(evaluator.rows.size, dtype=bool)
    for name, codes in evaluator.rows.columns.items():
        possible &= domains[name][codes]
    found = np.broadcast_to(evaluator.symbol(VARIANT).x, possible.shape)[possible]
    return [str(from_float(code)) for code in dict.fromkeys(found.tolist())]
