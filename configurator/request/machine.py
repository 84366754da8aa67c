"""From a machine to the figures at its output shaft."""

import math
from collections.abc import Iterator, Mapping

import numpy as np

from configurator.calculation.cases import Case
from configurator.calculation.evaluate import Context, Evaluator
from configurator.calculation.reach import Reach
from configurator.errors import InputError, did_you_mean, quoted, written
from configurator.model.expressions import Expression
from configurator.model.inputs import Input, Machine
from configurator.model.product import APPLICATION, Product
from configurator.model.values import as_text, from_float
from configurator.request.figures import FigureReader, Figures, Given, Stated
from configurator.request.section import Item, plain
from configurator.request.slips import refuse_slip

# By its spelling, a crane would be taken for a crank.
_MACHINES = dict.fromkeys(("crane", "lift", "elevator", "winch"), "hoist")


def read_machine(product: Product, item: Item) -> Machine:
    if (name := plain(written(item.raw))) not in product.machines:
        meant = [_MACHINES[name]] if _MACHINES.get(name) in product.machines else product.machines
        raise item.error(f"unknown machine {quoted(item.raw)}{did_you_mean(_MACHINES.get(name, name), meant)}")
    return product.machines[name]


def at_the_shaft(
    reader: FigureReader, machine: Machine, figures: Figures, where: Item, case: str
) -> Iterator[tuple[str, Figures]]:
    """Each load case of the machine, such as full and empty, with the figures that it gives."""
    product = reader.product
    inputs = {about.name: about for about in product.inputs.values() if about.section == APPLICATION}
    known = _known(reader, machine, inputs, figures, where)
    start = _evaluator(product, known)
    for name, about in machine.inputs.items():
        if item := known[name].item:
            refuse_slip(about, known[name].value, item, start, reader.written.values())
    parts = [part for part in machine.cases if start.all_of(part.when).x]
    for part in parts:
        values, derived = dict(known), {}
        label = part.name if len(parts) > 1 else ""
        for name, step in part.steps.items():
            values[name] = _worked_out(product, values, step)
            title, unit = (inputs[name].title, inputs[name].unit) if name in inputs else ("", "")
            if name in inputs:
                with Item(None, where.place, f"{APPLICATION}.{name} from the machine").reading():
                    value = inputs[name].read(as_text(values[name].value, 17))
                derived[inputs[name].key] = Given(value, values[name].keys, None, values[name].assumes)
            stated = Stated(name, title, values[name].value, unit, ", ".join(filter(None, (case, label))), step.text)
            reader.stated += [] if stated in reader.stated else [stated]
        left_out = (inputs[name] for name in machine.assumes if inputs[name].key not in figures)
        yield label, derived | {about.key: Given(known[about.name].value, assumes=(about,)) for about in left_out}


def _known(
    reader: FigureReader, machine: Machine, inputs: Mapping[str, Input], figures: Figures, where: Item
) -> dict[str, Given]:
    known = {}
    # The machine's own come first, so that what is missing is asked for in the order of the form.
    for name, about in (*machine.inputs.items(), *(each for each in inputs.items() if each[0] not in machine.inputs)):
        own = name in machine.inputs
        if about.key in figures:
            known[name] = figures[about.key]
            continue
        if name in machine.needs or (about.required and own):
            message = f"is missing ({about.title}); a {machine.name} needs it"
            raise InputError(message, where.place, f"{APPLICATION}.{name}")
        if about.default is not None and (own or name in machine.assumes):
            reader.defaults[f"{APPLICATION}.{name}"] = about
        known[name] = Given(math.nan if about.default is None else about.default, assumes=(about,) * about.assumed)
    return known


def _worked_out(product: Product, values: Mapping[str, Given], step: Expression) -> Given:
    reach = Reach(evaluator := _evaluator(product, values))
    reach.node(step.tree, np.True_)
    read = [values[name] for name in reach.read if name in values]
    assumes = tuple(dict.fromkeys(about for given in read for about in given.assumes))
    keys = frozenset[str]().union(*(given.keys for given in read))
    return Given(from_float(float(evaluator.expression(step).x)), keys, None, assumes)


def _evaluator(product: Product, values: Mapping[str, Given]) -> Evaluator:
    return Context(product, (Case("", {name: given.value for name, given in values.items()}),), {}).grid(())
