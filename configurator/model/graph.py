"""Symbols, rules and inputs as one graph, whose edges lead to what each rests on.

Scopes, circles, depth and dangling names are questions to it. networkx is slow to import, so only `Product.graph`
imports this module, and the scopes of our own product are stored with it.
"""

import ast
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple

import networkx as nx

from configurator import limits
from configurator.errors import InputError, LimitError, did_you_mean, quoted
from configurator.model.expressions import Expression, Use
from configurator.model.inputs import Input, Machine
from configurator.model.product import APPLICATION, Product
from configurator.model.rules import Rule


class Step(NamedTuple):
    """An input of a machine template, or a figure that the template works out."""

    machine: Machine
    name: str


def bare(name: str) -> Use:
    return name, frozenset()


class Graph:
    def __init__(self, product: Product) -> None:
        self.product = product
        self._edges: nx.DiGraph[Any] = nx.DiGraph()
        names = (*product.features, *product.input_symbols, *product.case_symbols, *product.formulas, *product.symbols)
        self._add(map(bare, names))
        for rule in product.rules:
            self._add(uses := rule.uses)
            self._edges.add_node(rule)
            self._edges.add_edges_from((rule, use) for use in uses)
        # What each name rests on in the end. One that leads into a circle or to an unknown name has no entry.
        self.roots: dict[Use, frozenset[str]] = {}
        # Each sound name after those that it rests on.
        self._order: list[Use] = []
        groups = nx.condensation(self._edges)
        for group in reversed(list(nx.topological_sort(groups))):
            use, *others = groups.nodes[group]["members"]
            parts = self._edges.succ[use]
            if not (others or isinstance(use, Rule) or self._problem(use)) and all(p in self.roots for p in parts):
                own = {use[0]} if product.is_root(use) else ()
                self.roots[use] = frozenset(own).union(*map(self.roots.__getitem__, parts))
                self._order.append(use)

    def _add(self, uses: Iterable[Use]) -> None:
        pending = [use for use in uses if use not in self._edges]
        self._edges.add_nodes_from(pending)
        while pending:
            for part, place in self._parts(use := pending.pop()):
                pending += [] if part in self._edges else [part]
                self._edges.add_edge(use, part, place=place)

    def _parts(self, use: Use) -> Iterator[tuple[Use, str]]:
        """What a formula or a figure rests on directly, each with the place that says so, if it is the one to blame."""
        product, (name, supplied) = self.product, use
        if product.is_root(use):
            return
        if name in product.formulas and not supplied:
            for expression in self._expressions(name):
                yield from ((part, expression.place) for part in sorted(expression.uses, key=_in_order))
            return
        for table in product.figures.get(name, ()):
            keys = (key for key in (*table.keys, *table.steps) if key not in supplied)
            yield from ((bare(key), "" if table.own else table.place) for key in keys)
        # A well-formed value brings its figures with it.
        for feature in (feature for feature in product.features.values() if feature.patterns):
            if feature.name not in supplied and any(
                name in p.match.groupindex or name in p.figures for p in feature.patterns
            ):
                yield bare(feature.name), ""

    def _expressions(self, name: str) -> list[Expression]:
        return [part for formula in self.product.formulas.get(name, ()) for part in (*formula.when, formula.value)]

    def _problem(self, use: Use) -> str:
        product, (name, supplied) = self.product, use
        if not supplied:
            known = product.is_root(use) or name in product.formulas or name in product.symbols
            return "" if known or name in product.figures else f"unknown name {quoted(name)}"
        if name not in product.figures and (name not in product.symbols or name in product.formulas):
            return f"{quoted(name)} is no figure of a table, so it takes no keys"
        tables = product.figures.get(name, ())
        lacking = sorted(supplied.difference(*({*t.keys, *t.steps} for t in tables))) if tables else []
        return f"no table of {name} has a column {quoted(lacking[0])}" if lacking else ""

    def roots_of(self, use: Use, place: str) -> frozenset[str]:
        """Raises the error, with the place to mend, if the name leads nowhere or in a circle."""
        if use in self.roots:
            return self.roots[use]
        self._refuse(use, place)
        if use not in self._edges:
            return frozenset().union(*(self.roots_of(part, at or place) for part, at in self._parts(use)))
        unsound = self._edges.subgraph(nx.descendants(self._edges, use) - self.roots.keys() | {use})
        for end, path in sorted(nx.single_source_shortest_path(unsound, use).items(), key=lambda p: _in_order(p[0])):
            self._refuse(end, self._blamed(path) or place)
        circle = [start for start, _ in nx.find_cycle(nx.DiGraph(sorted(unsound.edges, key=repr)), use)]
        names = " needs ".join(name for name, _ in (*circle[: limits.FORMULA_CHAIN], circle[0]))
        raise InputError(f"{names}, which is circular", self._blamed([*circle, circle[0]]) or place)

    def _refuse(self, use: Use, place: str) -> None:
        if problem := self._problem(use):
            product = self.product
            known = (*product.features, *product.symbols, *product.formulas, *product.input_symbols)
            raise InputError(problem + ("" if use[1] else did_you_mean(use[0], known)), place)

    def _blamed(self, path: list[Use]) -> str:
        return next(filter(None, (self._edges.edges[edge]["place"] for edge in reversed([*pairwise(path)]))), "")

    def check_depth(self, expressions: Iterable[Expression], uses: Iterable[Use], place: str) -> None:
        """Working out a formula is recursive, so its depth has limits."""
        steps, levels = _below(self._depths, expressions, uses)
        if steps > limits.FORMULA_CHAIN or levels > limits.FORMULA_LEVELS:
            limit = f"{limits.FORMULA_CHAIN} steps or {limits.FORMULA_LEVELS} levels of nesting"
            raise LimitError(f"formulas rest on each other past the limit of {limit}", place)

    @cached_property
    def _depths(self) -> dict[Use, tuple[int, int]]:
        found: dict[Use, tuple[int, int]] = {}
        for use in (use for use in self._order if not self.product.is_root(use)):
            steps, levels = _below(found, self._expressions(use[0]), self._edges.succ[use])
            # Each further case of a formula is tried inside the one before.
            found[use] = steps + 1, levels + len(self.product.formulas.get(use[0], ()))
        return found

    def reached_by(self, inputs: Iterable[tuple[Input, Machine | None]]) -> tuple[list[Rule], set[str]]:
        """The rules, and the names of the figures, that rest on any of these inputs of a request or of a machine."""
        edges = self._with_machines
        starts = {Step(machine, about.key) if machine else bare(about.symbol) for about, machine in inputs}
        above = starts.union(*(nx.ancestors(edges, start) for start in starts if start in edges))
        names = {node[0] for node in above if not isinstance(node, Rule | Step)}
        return [rule for rule in self.product.rules if rule in above], names

    @cached_property
    def _with_machines(self) -> "nx.DiGraph[Any]":
        """With the templates, which work before any rule does and so count for no scope."""
        edges = self._edges.copy()
        inputs = {
            about.name: bare(about.symbol) for about in self.product.inputs.values() if about.section == APPLICATION
        }
        for about in self.product.inputs.values():
            if other := self.product.inputs.get(about.follows):
                edges.add_edge(bare(about.symbol), bare(other.symbol))
        for machine in self.product.machines.values():
            for case in machine.cases:
                for name, step in case.steps.items():
                    for used, _ in step.uses.union(*(condition.uses for condition in case.when)):
                        own = used in machine.inputs or used in case.steps
                        edges.add_edge(
                            Step(machine, name), Step(machine, used) if own else inputs.get(used, bare(used))
                        )
                    if name in inputs:
                        edges.add_edge(inputs[name], Step(machine, name))
        return edges


def _in_order(use: Use) -> tuple[str, list[str]]:
    return use[0], sorted(use[1])


def _below(
    known: dict[Use, tuple[int, int]], expressions: Iterable[Expression], uses: Iterable[Use]
) -> tuple[int, int]:
    """The longest chain of names, and at most how many levels of nesting lie along one."""
    parts = [known.get(use, (0, 0)) for use in uses]
    own = max((_levels(expression.tree) for expression in expressions), default=0)
    return max((steps for steps, _ in parts), default=0), own + max((levels for _, levels in parts), default=0)


def _levels(node: ast.AST) -> int:
    parts = (part for part in ast.iter_child_nodes(node) if isinstance(part, ast.expr | ast.keyword))
    return 1 + max(map(_levels, parts), default=0)
