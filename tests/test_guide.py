"""Runs the commands of the guide and the README, and finds each line that they quote in the real output."""

import re
import shlex
import shutil

import pytest

from configurator.cli.main import run
from tests.folders import EXAMPLES

ROOT = EXAMPLES.parent


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", (ROOT / page).read_text("utf-8"), re.MULTILINE | re.DOTALL)


@pytest.fixture
def command(tmp_path, monkeypatch, capsys):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)

    def output_of(line):
        words = shlex.split(line, comments=True)[1:]
        words, target = (words[:-2], words[-1]) if ">" in words else (words, None)
        status, (out, err) = run(words), capsys.readouterr()
        # 1 is a result: an invalid order line, or no configuration.
        assert status in (0, 1), (line, err)
        if target:
            (tmp_path / target).write_text(out, "utf-8")
        if "-o" in words:
            assert (tmp_path / words[words.index("-o") + 1]).stat().st_size, line
        return out

    return output_of


def test_the_guide_shows_real_output(command, tmp_path):
    for step in "".join(blocks("docs/guide.md", "console")).split("$ ")[1:]:
        line, *quoted = step.splitlines()
        printed = iter(" ".join(each.split()) for each in command(line).splitlines())
        for text in (" ".join(each.split()) for each in quoted if each != "…"):
            pattern = ".*".join(map(re.escape, text.split("…")))
            assert any(re.fullmatch(pattern, each) for each in printed), f"{line} does not print, in this place: {text}"
    assert blocks("docs/guide.md", "yaml")[0] in (tmp_path / "axis.yaml").read_text("utf-8")


@pytest.mark.parametrize("page", ["README.md", "docs/cp-sat.md"])
def test_the_commands_and_the_code_of_a_page_run(command, page):
    lines = [line for block in blocks(page, "sh") for line in block.splitlines()]
    lines = [line for line in lines if line.startswith("configurator ") and " serve" not in line]
    assert lines
    for line in lines:
        command(line)
    for code in blocks(page, "python"):
        exec(code, {})


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))], ids=lambda path: path.name
)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", page.read_text("utf-8")):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.MULTILINE)
            assert anchor in {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}, anchor
