"""Where the product's own catalog and rules lie."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel holds them inside the package, a checkout beside it.
ROOT = _PACKAGE if (_PACKAGE / "catalog").is_dir() else _PACKAGE.parent
CATALOG = ROOT / "catalog"
RULES = ROOT / "rules"
EXAMPLES = ROOT / "examples"
# How the place of one of our files begins, so that it is never taken for a file of the user.
OURS = "built-in "
