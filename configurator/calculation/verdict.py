"""What one rule says of many cases and rows, and what an evaluator hands on to the next."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from configurator.calculation.figure import NONE, TRUE, Figure, Truth
from configurator.model.rules import Rule
from configurator.status import Status

VALID = np.int8(Status.valid)


@dataclass(slots=True)
class Verdict:
    """Arrays that broadcast to (cases, rows). `met` is the truth of the requirement, with all that it rests on."""

    applies: Any
    status: Any = VALID
    skipped: Any = NONE
    met: Truth = TRUE
    demand: Any = None
    limit: Any = None
    margin: Any = None

    @property
    def lowers(self) -> bool:
        """Whether any status is worse than valid."""
        return self.status is not VALID


class Known(NamedTuple):
    """What is worked out already for the same rows and cases."""

    symbols: Mapping[str, Figure] = {}
    verdicts: Mapping[Rule, Verdict] = {}


NOTHING = Known()
