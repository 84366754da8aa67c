"""Order lines as sets of values: what each line states, and what holds where it is silent."""

from array import array
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from configurator.calculation.domains import allowing, with_derived
from configurator.model.product import Product
from configurator.model.values import Value
from configurator.search.defaults import default_of
from configurator.search.search import Search
from configurator.solver.given import Given
from configurator.solver.problem import Domains
from configurator.solver.table import Array

Stated = Mapping[str, tuple[Value, ...]]


@dataclass
class Lines:
    """`sets` has, for each feature, the number of each line's set of values, and which values each set allows."""

    product: Product
    size: int
    sets: dict[str, tuple[Array, Array]]

    @classmethod
    def of(cls, search: Search, statements: Sequence[Stated]) -> "Lines":
        product = search.product
        numbers: dict[str, dict[tuple[Value, ...], int]] = {name: {} for name in product.features}
        chosen = {name: array("i", [0]) * len(statements) for name in product.features}
        for line, stated in enumerate(statements):
            for name, values in stated.items():
                known = numbers[name]
                chosen[name][line] = known.get(values) or known.setdefault(values, len(known) + 1)
        silent = search.domains(search.defaults | search.choices)
        sets = {}
        for name, feature in product.features.items():
            # Where a line is silent, a value that only some other line names is no candidate.
            listed = (product.listed or product).features[name].values
            offered = allowing(product, name, (*listed, *feature.withheld, *search.choices.get(name, ())))
            rows = [silent[name] & offered, *(allowing(product, name, values) for values in numbers[name])]
            sets[name] = np.frombuffer(chosen[name], dtype=np.intc), np.array(rows)
        for name, codes in product.derived.items():
            parent = product.features[name].of
            sets[parent] = _folded(sets[parent], sets[name], codes, parent in search.absent)
        for name, codes in product.derived.items():
            lines, allowed = sets[product.features[name].of]
            sets[name] = lines, allowed @ (codes[:, None] == np.arange(len(product.features[name].values)))
        return cls(product, len(statements), sets)

    def take(self, lines: Array) -> "Lines":
        return Lines(
            self.product, len(lines), {n: (chosen[lines], allowed) for n, (chosen, allowed) in self.sets.items()}
        )

    def given(self) -> Given:
        return Given.of(self.size, self.sets)

    def domains(self) -> Domains:
        """What any line allows."""
        union = {name: allowed[np.unique(chosen)].any(axis=0) for name, (chosen, allowed) in self.sets.items()}
        return with_derived(self.product, union)

    def counts(self, name: str) -> Array:
        """How many values each line allows."""
        chosen, allowed = self.sets[name]
        return np.asarray(allowed.sum(axis=1)[chosen])


def _folded(
    parent: tuple[Array, Array], child: tuple[Array, Array], codes: Array, optional: bool
) -> tuple[Array, Array]:
    """The sets of a feature, narrowed by what the lines state of one that follows from it."""
    if len(child[1]) == 1:
        return parent
    both, chosen = np.unique(parent[0].astype(np.intp) * len(child[1]) + child[0], return_inverse=True)
    own, other = np.divmod(both, len(child[1]))
    allowed = parent[1][own]
    # An option is no longer absent once its kind is stated.
    allowed[(own == 0) & (other > 0)] |= optional
    return chosen, allowed & np.where(other[:, None] > 0, child[1][other][:, codes], True)


def with_implied_defaults(search: Search, stated: dict[str, tuple[Value, ...]]) -> None:
    """Adds the defaults that a line's own values imply, such as a working brake on the mains."""
    for name in search.defaults.keys() - stated.keys():
        feature = search.product.features[name]
        if not feature.implied_by.keys().isdisjoint(stated):
            stated[name] = default_of(search.product, feature, stated, search.request.has_application)
