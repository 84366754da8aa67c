"""A loaded product is kept, in memory and on disk, without ever being out of date."""

import dataclasses
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import configurator
from configurator.model import building, loader, stored
from configurator.model.features import Keep, Preference
from configurator.model.loader import load_product
from tests.folders import EXAMPLES, write


@pytest.fixture(scope="module")
def built():
    return building.our_product(loader.our_files(), "version")


@pytest.fixture
def key(tmp_path, monkeypatch):
    monkeypatch.setenv(stored.VARIABLE, str(tmp_path / "cache"))
    return stored.key_of(loader.our_files())


def spelled_out(item):
    if dataclasses.is_dataclass(item):
        fields = [f.name for f in dataclasses.fields(item) if f.init and f.name != "_roots"]
        return type(item), [spelled_out(getattr(item, name)) for name in fields]
    if hasattr(item, "items"):
        return [(name, spelled_out(value)) for name, value in item.items()]
    if isinstance(item, list | tuple):
        return type(item), [part if type(part) in (str, float) else spelled_out(part) for part in item]
    return item


def test_the_stored_product_is_the_built_one(built, key):
    stored.write(key, built)
    read = stored.read(key)
    assert spelled_out(read) == spelled_out(built)
    assert all(rule.table in read.tables for rule in read.rules if rule.table is not None)


def test_any_change_of_a_file_changes_the_key(key):
    *others, last = loader.our_files()
    assert key not in (stored.key_of(others), stored.key_of([*others, last._replace(data=last.data + b"\n")]))


def test_a_damaged_file_is_not_believed(built, key, tmp_path):
    stored.write(key, built)
    [path] = (tmp_path / "cache").iterdir()
    whole = path.read_bytes()
    for damaged in (b"", whole[:5000], whole.replace(b"0.000457", b"0.000458")):
        assert damaged != whole
        path.write_bytes(damaged)
        assert stored.read(key) is None


def test_a_file_can_make_only_our_records():
    with pytest.raises(KeyError):
        stored.from_json(json.dumps({"Path": [["name", "x"]]}).encode())


def test_a_cache_that_cannot_be_written_does_no_harm(built, key, tmp_path, monkeypatch):
    (tmp_path / "cache").write_text("a file in place of the folder")
    stored.write(key, built)
    assert stored.read(key) is None
    (tmp_path / "cache").unlink()

    def full(*_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(stored, "as_json", full)
    stored.write(key, built)
    assert not list((tmp_path / "cache").iterdir())


def test_only_our_old_files_are_cleared_away(built, key, tmp_path):
    old = {f"product-{k:032x}.json": "" for k in range(30)} | {"product-list.json": ""}
    for name in write(tmp_path / "cache", old).iterdir():
        os.utime(name, (1, 1))
    stored.write(key, built)
    assert stored.read(key) and len(list((tmp_path / "cache").iterdir())) < 15
    assert (tmp_path / "cache" / "product-list.json").exists()


def test_a_question_to_the_stored_product_needs_no_graph(built, key):
    stored.write(key, built)
    asked = "[f(sys.argv[1]) for f in (c.find, c.best, c.check)]; c.validate('DRS80M4/BE1')"
    code = f"import sys, configurator as c; {asked}; print('networkx' in sys.modules)"
    run = subprocess.run(
        [sys.executable, "-c", code, EXAMPLES / "hoist.yaml"], capture_output=True, cwd=EXAMPLES.parent
    )
    assert run.stdout.strip() == b"False", run.stderr


def test_a_catalog_is_kept_until_its_content_changes(tmp_path):
    folder = write(tmp_path, {"motors.csv": "motor,M_0 [Nm]\nCMP71M,11\n"})
    with ThreadPoolExecutor(2) as threads:
        first, second = threads.map(load_product, [[folder]] * 2)
    assert first is second is load_product([folder])
    before = (folder / "motors.csv").stat()
    write(folder, {"motors.csv": "motor,M_0 [Nm]\nCMP71M,12\n"})
    os.utime(folder / "motors.csv", ns=(before.st_atime_ns, before.st_mtime_ns))
    assert [p.figure_by("M_0", "motor")["CMP71M"] for p in (first, load_product([folder]))] == [11, 12]


def test_a_catalog_leaves_our_product_as_it_was(tmp_path):
    before = spelled_out(load_product().tables)
    load_product([write(tmp_path, {"motors.csv": "motor,J_mot [kgcm2]\nCMP71M,9\n"})])
    assert spelled_out(load_product().tables) == before


def test_a_loaded_product_cannot_be_changed():
    product = load_product()
    with pytest.raises(dataclasses.FrozenInstanceError):
        product.rules = ()
    with pytest.raises(TypeError):
        product.features["motor"] = None
    with pytest.raises(ValueError, match="read-only"):
        product.features["motor"].floats[0] = 0


def test_the_code_of_a_text_does_not_depend_on_what_came_before():
    code = "import sys; from configurator.model.values import as_float; print([*map(as_float, sys.argv[1:])][-1])"
    runs = ([sys.executable, "-c", code, *texts] for texts in (["any"], ["4/2", "BE2", "any"]))
    assert len({subprocess.check_output(run, cwd=EXAMPLES.parent) for run in runs}) == 1


def test_ranks_by_name_or_number(tmp_path):
    rules = "features:\n  a: {values: [x, y], prefer: firm, keep: site}\n  b: {values: [x, y], prefer: 7, keep: 2}"
    features = load_product([write(tmp_path, {"rules.yaml": rules})]).features
    assert [(features[n].prefer, features[n].keep) for n in "ab"] == [(Preference.firm, Keep.site), (7, Keep.motor)]
    with pytest.raises(configurator.InputError, match="expected one of none, mild, firm"):
        load_product([write(tmp_path, {"rules.yaml": rules.replace("firm", "hard")})])


@pytest.mark.parametrize(
    "text",
    ["a,b\n1,x y\n01,ä\n1,ä\n", "a,b\r\n1,2\r\n3,4", "a\nx\n\ny\n", "a,b\n1, 2\n", "a,b\n1,2,\n3,4\n", "1,2\n3,4\n"],
)
def test_a_plain_table_is_read_like_any_other(tmp_path, text):
    # A comment at its end sends it the slow way.
    products = [load_product(model=write(tmp_path, {"t.csv": text + end})) for end in ("", "\n# the end")]
    quick, slow = (
        [(p.tables[0].keys, [*p.tables[0].lines]), [f.values for f in p.features.values()]] for p in products
    )
    assert quick == slow
