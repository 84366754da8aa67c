"""Run by pdf.py: takes a PDF on standard input, and prints the lines of each page as JSON, or a word for a refusal.

It imports nothing of the package, so that it starts quickly.
"""

import ctypes
import json
import math
import statistics
import sys
from collections import Counter
from contextlib import suppress
from itertools import pairwise
from typing import Any, NamedTuple

# In heights of the letters: how far the baselines of one line differ, the gap between words, that between
# columns, and the distance of two lines between which one is empty.
_SAME_LINE, _WORD_GAP, _COLUMN_GAP, _EMPTY_LINE = 0.4, 0.14, 0.85, 2.0
# The library gives a run of spaces as one, so only the gap tells of the others.
_NARROWEST_SPACE, _TWO_SPACES = 0.22, 1.9
# A scan may carry a stamp or a page number as text.
_FEWEST_LETTERS = 20
_WIDEST = 1000


class Letter(NamedTuple):
    """In the direction of its own text: `top` grows down the page."""

    top: float
    left: float
    right: float
    height: float
    text: str
    turns: int
    # The width of the space that is printed before it, if one is.
    space: float


def _letters(page: Any) -> list[Letter]:
    from pypdfium2 import raw

    text = page.get_textpage()
    x, y = ctypes.c_double(), ctypes.c_double()
    letters, space = [], 0.0
    for index in range(text.count_chars()):
        code = raw.FPDFText_GetUnicode(text, index)
        # The library marks a hyphen at the end of a line with a code of its own.
        letter = "-" if code in (2, 0xFFFE) else chr(code) if 8 < code <= sys.maxunicode else "\ufffd"
        if letter.isspace() and raw.FPDFText_IsGenerated(text, index):
            continue
        left, bottom, right, top = text.get_charbox(index, loose=True)
        raw.FPDFText_GetCharOrigin(text, index, x, y)
        # Eighths of a turn, clockwise; an odd one is a watermark.
        turns = round(raw.FPDFText_GetCharAngle(text, index) / math.tau * 8) % 8
        place = {
            2: (-x.value, -top, -bottom, right - left),
            4: (y.value, -right, -left, top - bottom),
            6: (x.value, bottom, top, right - left),
        }.get(turns, (-y.value, left, right, top - bottom))
        if letter.isspace():
            space = max(place[2] - place[1], 0.1)
        else:
            letters.append(Letter(place[0], place[1], place[2], max(place[3], 1.0), letter, turns, space))
            space = 0.0
    return letters


def _lines(letters: list[Letter]) -> list[str]:
    rows: list[list[Letter]] = []
    for letter in sorted(letters, key=lambda letter: letter.top):
        if rows and letter.top - rows[-1][0].top <= _SAME_LINE * max(letter.height, rows[-1][0].height):
            rows[-1].append(letter)
        else:
            rows.append([letter])
    unit = max(0.9 * statistics.median(letter.right - letter.left for letter in letters), 1.0)
    margin = min(letter.left for letter in letters)
    # Where words are parted by real spaces, a gap without one parts two cells, however narrow it is.
    spaced = any(letter.space for letter in letters)
    lines = []
    for above, row in zip([rows[0], *rows], rows, strict=False):
        if row[0].top - above[0].top > _EMPTY_LINE * row[0].height:
            lines.append("")
        lines.append(_line(sorted(row, key=lambda letter: letter.left), margin, unit, spaced))
    return lines


def _line(row: list[Letter], margin: float, unit: float, spaced: bool) -> str:
    line, last = "", None
    gaps = [letter.left - before.right for before, letter in pairwise(row) if letter.space]
    # In justified text, all spaces of a line are wide.
    stretched = min(gaps) if len(gaps) > 2 else 0
    for letter in row:
        gap = (letter.left - last.right) / letter.height if last else math.inf
        if last and letter.text == last.text and letter.left - last.left < (last.right - last.left) / 4:
            # Bold type, made by printing twice.
            continue
        space = letter.space and max(letter.space, _NARROWEST_SPACE * letter.height, stretched)
        two_spaces = gap * letter.height > _TWO_SPACES * space
        if gap >= _COLUMN_GAP or (spaced and gap > _WORD_GAP and two_spaces):
            line = line.ljust(max(min(round((letter.left - margin) / unit), _WIDEST), len(line) + 2 * bool(line)))
        elif gap > _WORD_GAP or letter.space:
            line += " "
        line, last = line + letter.text, letter
    return line


def _page(page: Any) -> tuple[list[str], bool]:
    from pypdfium2 import raw

    letters = _letters(page)
    lines = []
    for turns, _ in Counter(letter.turns for letter in letters).most_common():
        along = [letter for letter in letters if letter.turns == turns]
        lines += _lines(along) if turns % 2 == 0 else ["".join(letter.text for letter in along)]
    return lines, len(letters) < _FEWEST_LETTERS and any(page.get_objects([raw.FPDF_PAGEOBJ_IMAGE]))


def _read(data: bytes, most_pages: int) -> object:
    import pypdfium2

    try:
        document = pypdfium2.PdfDocument(data)
        return "pages" if len(document) > most_pages else [_page(page) for page in document]
    except pypdfium2.PdfiumError as error:
        return "password" if "password" in str(error).lower() else "damaged"


if __name__ == "__main__":
    # Not every system has such a limit.
    with suppress(ImportError, ValueError, OSError):
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (int(sys.argv[2]), int(sys.argv[2])))
    json.dump(_read(sys.stdin.buffer.read(), int(sys.argv[1])), sys.stdout)
