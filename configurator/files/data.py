"""Where the product's own catalog, rules and examples lie."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel holds them inside the package, a checkout beside it.
ROOT = _PACKAGE if (_PACKAGE / "catalog").is_dir() else _PACKAGE.parent
CATALOG = ROOT / "catalog"
RULES = ROOT / "rules"
EXAMPLES = ROOT / "examples"
# How the place of one of our files begins, so that it is never taken for a file of the user.
OURS = "built-in "


def example_requests() -> list[dict[str, str]]:
    """Each with its `name`, its `text`, and what its first line says that it is `about`."""
    texts = {path.stem: path.read_text("utf-8") for path in sorted(EXAMPLES.glob("*.yaml"))}
    return [{"name": name, "about": text.splitlines()[0].lstrip("# "), "text": text} for name, text in texts.items()]


def example_plant() -> dict[str, str]:
    """The same for the example of an axis list."""
    text = (EXAMPLES / "plant.csv").read_text("utf-8")
    return {"name": "plant", "about": text.splitlines()[0].lstrip("# "), "text": text}
