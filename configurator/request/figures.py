"""The figures that a request states, each with the keys that it comes from."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from types import MappingProxyType

from configurator.model.inputs import Input, Machine
from configurator.model.product import APPLICATION, Product
from configurator.model.values import Value
from configurator.request.section import Item, as_ratio, plain
from configurator.request.slips import is_bare

# Figures in these units are more often meant in mm, m/min, ms and kgcm2.
_EASILY_MISREAD = ("m", "m/s", "s", "kgm2")
_RATIOS = ("ratio", "additional_ratio", "reeving")


@dataclass(frozen=True)
class Stated:
    """A figure of the request, or one that follows from them by `formula`."""

    key: str
    title: str
    value: Value
    unit: str
    case: str = ""
    formula: str = ""


@dataclass(frozen=True)
class Given:
    """Two are equal if their values are."""

    value: Value
    keys: frozenset[str] = field(default=frozenset(), compare=False)
    # What the user wrote, unless the figure is derived.
    item: Item | None = field(default=None, compare=False)
    # The defaults in it that an ordinary machine would not have.
    assumes: tuple[Input, ...] = field(default=(), compare=False)


# By the input's key. A machine's own have no section in theirs.
Figures = dict[str, Given]


@dataclass
class FigureReader:
    product: Product
    machine: Machine | None = None
    stated: list[Stated] = field(default_factory=list)
    defaults: dict[str, Input] = field(default_factory=dict)
    unitless: list[Stated] = field(default_factory=list)
    # Each key as a result names it, with what was written there.
    written: dict[str, Item] = field(default_factory=dict)

    def about(self, key: str) -> Input:
        return self.product.inputs.get(key) or (self.machine.inputs if self.machine else {})[key]

    def read(self, items: Mapping[str, Item], case: str = "", within: str = "") -> Figures:
        """`within` is the key of the load case, stop or move that states them."""
        figures = {}
        for key, item in items.items():
            about = self.about(key)
            if self.machine and about.section == APPLICATION and about.name in self.machine.derives:
                raise item.error(f"follows from the machine; leave it out, or leave out machine: {self.machine.name}")
            with item.reading():
                value = about.read(as_ratio(item).raw if about.name in _RATIOS else item.raw)
            self.written[name := self._name(about, item, within)] = item
            figures[key] = Given(value, frozenset({name}), item)
            self.stated.append(Stated(key, about.title, value, about.unit, case))
            if about.unit in _EASILY_MISREAD and value and is_bare(item):
                self.unitless.append(self.stated[-1])
        return figures

    def _name(self, about: Input, item: Item, within: str) -> str:
        """Our spelling of the key that the user chose."""
        last = plain(item.field.rpartition(".")[2])
        key = next((key for key in (about.key, *about.also) if plain(key.rpartition(".")[2]) == last), about.key)
        if within:
            return f"{within}.{key.rpartition('.')[2]}"
        return key if about.key in self.product.inputs else f"{APPLICATION}.{key}"

    def names(self) -> dict[str, str]:
        """The keys that an application or one of its load cases may have."""
        inputs = self.machine.inputs.values() if self.machine else ()
        return {**names_in(self.product, APPLICATION), **{key: i.key for i in inputs for key in (i.key, *i.also)}}

    def changed(self, figures: Figures, own: Figures, case: str) -> Figures:
        """`figures` with those of a load case, and with what follows from these."""
        replaced = {self.about(key).one_of for key in own} - {""}
        both = {key: given for key, given in figures.items() if self.about(key).one_of not in replaced} | own
        pairs = [(key, self.about(key).follows) for key in figures if self.about(key).follows in figures]
        for moved, other in (*pairs, *(pair[::-1] for pair in pairs)):
            if moved in own and other not in own and own[moved] != figures[moved]:
                factor = float(own[moved].value) / float(figures[moved].value)
                value, about = float(figures[other].value) * factor, self.about(other)
                both[other] = replace(
                    figures[other], value=value, keys=figures[other].keys | own[moved].keys, item=None
                )
                stated = Stated(about.name, about.title, value, about.unit, case, f"{about.name} * {factor:.6g}")
                self.stated += [] if stated in self.stated else [stated]
        return both


@lru_cache(64)
def names_in(product: Product, section: str) -> Mapping[str, str]:
    """The keys that a section of a request may have, each with the input that it gives."""
    keys = ((key.rpartition("."), about.key) for about in product.inputs.values() for key in (about.key, *about.also))
    return MappingProxyType({name: key for (within, _, name), key in keys if within == section})
