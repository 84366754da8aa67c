"""Each result as lines for the terminal."""

from configurator.cli.screens.calculation import check, check_records, comparison, verdict
from configurator.cli.screens.lookup import catalog, lint
from configurator.cli.screens.orders import validation
from configurator.cli.screens.parts import caveats, footer
from configurator.cli.screens.search import configurations, conflict, options

__all__ = [
    "catalog",
    "caveats",
    "check",
    "check_records",
    "comparison",
    "configurations",
    "conflict",
    "footer",
    "lint",
    "options",
    "validation",
    "verdict",
]
