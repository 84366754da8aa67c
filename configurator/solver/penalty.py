"""One integer that ranks assignments: by their worst status, then by how many rules have it, then by preference.

Each status has its own field of bits, so penalties can be added and the sum still shows the worst status.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from configurator.status import Status

# The lowest bit of each field. The first field holds preferences, and the others one status each.
FIELDS = (0, 18, 29, 40, 51)
# A penalty below this changes no status.
PREFERENCES = 1 << FIELDS[1]
# The weightiest of the preferences says which of two restrictions to break. This many broken ones fit into the field.
_MOST_BROKEN = 32
BLAME = PREFERENCES // _MOST_BROKEN
WEIGHTS = np.array([0, *(1 << bit for bit in FIELDS[1:])], dtype=np.int64)


def ceiling(status: Status) -> int:
    """Penalties below this have `status` or a better one."""
    return 1 << (*FIELDS, 62)[status + 1]


def status_of(penalty: NDArray[Any]) -> NDArray[np.intp]:
    return WEIGHTS[1:].searchsorted(penalty, side="right")
