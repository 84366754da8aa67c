"""The operations as Python functions. Each returns what its command prints as JSON, and raises InputError.

A request is a mapping or the path of a YAML or JSON file. `catalog` names folders that are laid over our catalog,
and `model` the folder of another product.
"""

from configurator.api.model import cp_model
from configurator.api.orders import validate
from configurator.api.planning import plant
from configurator.api.questions import best, catalog_lint, catalog_show, check, compare, find, options, report

__all__ = [
    "best",
    "catalog_lint",
    "catalog_show",
    "check",
    "compare",
    "cp_model",
    "find",
    "options",
    "plant",
    "report",
    "validate",
]
