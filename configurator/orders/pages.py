"""Takes the letterheads and footers out of a PDF, so that a drive reads on over the end of a page."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from itertools import groupby, pairwise

from configurator.designations.bearing import bearing, has_figures, is_plain_data
from configurator.orders.entry import Entry

_EDGE_LINES = 12


def without_furniture(entries: Sequence[Entry], is_technical: Callable[[Entry], bool]) -> list[Entry]:
    """Furniture is what several pages have as far from their top or bottom, and that says nothing of a drive."""
    places: dict[tuple[int, str], list[Entry]] = defaultdict(list)
    for _, lines in groupby(entries, key=lambda entry: entry.line.page):
        page = list(lines)
        edges = (*enumerate(page[:_EDGE_LINES]), *enumerate(page[-_EDGE_LINES:], -min(len(page), _EDGE_LINES)))
        for offset, entry in edges:
            places[offset, re.sub(r"\d+", "", entry.plain) if entry.is_of_the_page else entry.plain].append(entry)
    furniture = {
        entry.at
        for same in places.values()
        if len(same) > 1 and not (is_technical(same[0]) or _is_of_a_drive(same[0]))
        for entry in same
    }
    kept = [entry for entry in entries if entry.at not in furniture]
    for above, entry in pairwise(kept):
        if above.line.page != entry.line.page:
            entry.after_gap = False
    return kept


def _is_of_a_drive(entry: Entry) -> bool:
    text = entry.whole
    listed = entry.has_motor or entry.numbering == "apart" or (bearing(text) > 1 and not entry.is_of_the_page)
    # Such as the end of a wrapped designation, or a value under its label.
    is_a_scrap = " " not in entry.plain and not entry.is_of_the_page
    return listed or is_plain_data(text) or has_figures(text) or is_a_scrap
