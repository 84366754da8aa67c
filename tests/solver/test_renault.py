"""The Renault car configuration benchmark of the BR4CP project, whose files are not ours to ship."""

import os
from pathlib import Path

import pytest

import configurator
from benchmarks.xcsp import convert

FOLDER = Path(os.environ.get("RENAULT", Path(__file__).parents[3] / "shared" / "benchmarks" / "renault"))
pytestmark = pytest.mark.skipif(not FOLDER.is_dir(), reason="set RENAULT to the folder of the Renault instances")


# The big count is that of benchmarks/exact_count.py. The published one is rounded; see docs/benchmarks.md.
@pytest.mark.parametrize(("name", "count"), [("medium", 278_744), ("big", 24_566_537_954_855_761_920_000)])
def test_count_and_sold_cars(tmp_path, name, count):
    convert(FOLDER / f"{name}_domainsorted.xml", tmp_path)
    assert configurator.options(model=tmp_path)["count"] == count
    sold = FOLDER / f"config_{name}_filtered.txt"
    assert configurator.validate(sold, model=tmp_path)["summary"] == {"valid": len(sold.read_text().splitlines()) - 1}
