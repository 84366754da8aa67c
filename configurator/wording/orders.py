"""The verdict of an order line as JSON and as cells."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

from configurator.designations.writer import write_designation
from configurator.model.values import for_json
from configurator.review.findings import Finding
from configurator.search.search import Search
from configurator.status import Status
from configurator.verdicts.order import NOT_APPLICABLE, UNRECOGNIZED, Order

_WRITTEN = ("gear_unit", "motor", "brake", "options")


class LineWording:
    """Lines with the same findings share the lists and texts of them."""

    def __init__(self, search: Search) -> None:
        self._foreign = search.product.foreign
        self._design = (search.defaults | search.choices).get("design")
        self._spoken = lru_cache(1 << 14)(_spoken)
        self._for_json = lru_cache(1 << 14)(for_json)

    def as_json(self, order: Order) -> dict[str, Any]:
        reasons, notes, _, _ = self._spoken(order.findings)
        verdict: dict[str, Any] = {
            "status": order.status,
            "configuration": self._configuration(order),
            "reasons": reasons,
            "notes": notes,
            "nearest": order.nearest,
            "open": _still_open(order),
            "not_understood": list(order.not_understood),
            "suggestions": list(order.suggestions),
            "successors": order.match.successors(order) if order.match else [],
        }
        if order.match and not verdict["successors"]:
            verdict["notes"] = [*notes, order.match.lack]
        if order.unjudged:
            verdict["unjudged"] = True
        if order.kind == "spare_brake":
            verdict["fits"] = _fits(order)
        elif order.nearest and not self._foreign:
            stated = {name: values[0] for name, values in order.stated.items() if len(values) == 1}
            if "brake" in order.nearest:
                stated.pop("brake_family", None)
            verdict["nearest_designation"] = write_designation(stated | order.nearest)
        return verdict

    def _configuration(self, order: Order) -> dict[str, Any]:
        found = {} if self._foreign else {name: order.parts[name] for name in _WRITTEN}
        for name, values in order.stated.items():
            if len(values) == 1:
                found[name] = self._for_json(values[0])
        for name in (*order.unknown, "ratio"):
            if name in order.parts:
                found[name] = for_json(order.parts[name])
        if self._design and not self._foreign and order.status not in (NOT_APPLICABLE, UNRECOGNIZED):
            found.setdefault("design", (order.stated.get("design") or self._design)[0])
        for name, possible in (order.possible or {}).items():
            if (
                possible is not None
                and len(possible) == 1
                and name not in order.unknown
                and (name != "motor" or order.kind != "spare_brake")
            ):
                found[name] = possible[0]
        return found

    def as_cells(self, order: Order) -> Sequence[str]:
        _, _, reasons, notes = self._spoken(order.findings)
        if order.suggestions:
            reasons = " | ".join(filter(None, (reasons, f"did you mean {' or '.join(order.suggestions)}?")))
        nearest = ", ".join(f"{name} {value}" for name, value in order.nearest.items()) if order.nearest else ""
        if order.match and (successors := order.match.successors(order)):
            nearest = " | ".join(filter(None, (nearest, f"successors: {', '.join(map(successor_text, successors))}")))
            notes = " | ".join(filter(None, (notes, f"Successors: {successors[0]['basis']}")))
        elif order.match:
            notes = " | ".join(filter(None, (notes, order.match.lack)))
        undecided = _still_open(order)
        if fits := order.kind == "spare_brake" and _fits(order):
            notes = " | ".join(filter(None, (f"Fits {', '.join(fits)}", notes)))
            undecided.pop("motor", None)
        open_ = [f"{n}: {', '.join(map(str, values))}" if values else n for n, values in undecided.items()]
        return order.status, reasons, nearest, "; ".join(open_), ", ".join(order.not_understood), notes


def successor_text(successor: Mapping[str, Any]) -> str:
    torque = successor["braking_torque"]
    return f"{successor['designation']} {torque} Nm" if torque else str(successor["designation"])


def _fits(order: Order) -> list[str]:
    """The motors that a spare brake is known to fit."""
    if "brake" in order.unknown:
        return []
    source = order.bare if order.bare and order.status == Status.invalid.name else order
    return (source.possible or {}).get("motor") or []


def _still_open(order: Order) -> dict[str, list[Any] | None]:
    return {n: v for n, v in order.possible.items() if v is None or len(v) != 1} if order.possible else {}


def _spoken(findings: tuple[Finding, ...]) -> tuple[list[dict[str, Any]], list[str], str, str]:
    """The reasons and the notes, as JSON and as one text each."""
    reasons = [finding for finding in findings if finding.status > Status.valid]
    notes = [finding.text for finding in findings if finding.status == Status.valid]
    return [reason.as_json() for reason in reasons], notes, " | ".join(r.text for r in reasons), " | ".join(notes)
