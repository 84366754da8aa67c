"""An order line on its way to a verdict."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from configurator.model.values import Value
from configurator.review.findings import Finding

if TYPE_CHECKING:
    from configurator.verdicts.successors import Match

NOT_APPLICABLE, UNRECOGNIZED = "not_applicable", "unrecognized"

Stated = dict[str, tuple[Value, ...]]


@dataclass(slots=True, eq=False)
class Order:
    """One distinct line. Its `status` is empty until the rules have judged it, unless it needs none."""

    status: str
    stated: Stated
    # The parts of a designation as they are written.
    parts: Mapping[str, Any]
    findings: tuple[Finding, ...] = ()
    not_understood: Sequence[str] = ()
    suggestions: Sequence[str] = ()
    # The features that must change because their value does not exist.
    unknown: Sequence[str] = ()
    # For each feature that the line leaves open, the values that it can take, or None where it can take none.
    possible: Mapping[str, list[Any] | None] | None = None
    nearest: dict[str, Any] | None = None
    # The features that the line settles, of those that a rule asks for.
    settled: frozenset[str] = frozenset()
    # `drive`, `spare_brake`, `article` for anything else, or `trial` for one that only helps to judge another.
    kind: str = "drive"
    # The line with each of its unclear figures taken as the brake's, by the words for that.
    guessed: Mapping[str, "Order"] | None = None
    match: "Match | None" = None
    # A spare brake without its figures, which tells the motors that it fits where the line itself is refused.
    bare: "Order | None" = None

    @property
    def unjudged(self) -> bool:
        """Whether it looks like a drive or a brake, and has no verdict."""
        return self.status == UNRECOGNIZED and self.kind != "article"

    def trials(self) -> list["Order"]:
        bare = [self.bare] if self.bare else []
        return [*(self.guessed or {}).values(), *(self.match.trials if self.match else ()), *bare]
