"""The CP-SAT model of a request, as a Python function."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from configurator import results
from configurator.api.arguments import AnyPath, AnyRequest, Catalog, names_of, request_of
from configurator.status import read_status

if TYPE_CHECKING:
    from configurator.answers.model import BuiltModel


def cp_model(
    request: AnyRequest | None = None,
    *,
    show: Iterable[str] | str | None = None,
    accept: results.StatusName = "provisional",
    catalog: Catalog = None,
    model: AnyPath | None = None,
) -> "BuiltModel":
    """An OR-Tools `CpModel` whose solutions are the rows of `find`, each once, for your own constraints and solver.

    The result has `model`, `literal(feature, value)`, `objective(name)` and `configuration(solver)`.
    """
    # No other function needs OR-Tools at once, and it is slow to import.
    from configurator.answers.model import BuiltModel

    return BuiltModel(request_of(request, catalog, model), names_of("show", show), read_status(accept, field="accept"))
