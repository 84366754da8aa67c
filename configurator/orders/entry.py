"""A filled row of a table or a line of a text, and what its looks say about it."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from configurator.designations.bearing import has_figures, names_a_brake, starts_with_data
from configurator.designations.gears import gear_within
from configurator.designations.reader import DRIVE
from configurator.designations.spelling import latin, tidy, words
from configurator.orders.table import OrderLine

_ITEM = re.compile(
    rf"\s*(?:(?P<named>{words('item')})[ .:#]*\d{{1,6}}\b|(?:0\d{{1,5}}|\d{{1,4}}(?:\.\d{{1,3}})?)"
    r"(?:(?P<apart>[.)] |\t| {2}| \d{1,4}(?:[.,]0+)? )| )(?=.*[^\W\d]{2}))"
)
_OF_THE_PAGE = re.compile(rf"(?<![^\W\d]){words('page')}\.? ?\d|^\W*\d+ ?(?:/|OF) ?\d\W*$|^[\W_]+$")
_OF_THE_TRADE = re.compile(rf"\W*{words('terms')}(?![^\W\d])")
_OF_THE_FIRM = re.compile(rf"(?<![^\W\d]){words('firm')}(?![^\W\d])")
# With more words, a line is a sentence.
_WORDS_OF_AN_ITEM = 14


@dataclass(slots=True)
class Entry:
    """A filled row. `line` is what it is by itself."""

    at: int
    line: OrderLine
    has_motor: bool
    # Its cells, parted by tabs.
    text: Callable[[], str] | str
    # In a table with a header: whether it has an item number, a quantity or a price. None in any other text.
    is_item: bool | None = None
    after_gap: bool = False

    @property
    def whole(self) -> str:
        if not isinstance(self.text, str):
            self.text = self.text()
        return self.text

    @property
    def indent(self) -> int:
        text = self.whole.expandtabs(8)
        return len(text) - len(text.lstrip())

    @property
    def plain(self) -> str:
        return latin(tidy(self.whole[:2000]))

    @property
    def numbering(self) -> str:
        """How an item's number is set off: `apart`, or `close` if by one space only, as a street number is."""
        if self.is_item is not None:
            return "apart" if self.is_item else ""
        item = _ITEM.match(latin(self.whole[:200].upper()))
        if not item or (not item["named"] and starts_with_data(self.whole)):
            return ""
        return "apart" if item["named"] or item["apart"] else "close"

    @property
    def is_heading(self) -> bool:
        """Such as "Helical gearmotor"."""
        return DRIVE.search(self.plain) is not None and len(self.plain.split()) <= _WORDS_OF_AN_ITEM

    @property
    def names_an_article(self) -> bool:
        """A spare brake, a gear unit or the heading of a drive, to which the next lines may belong."""
        return bool(names_a_brake(self.whole) or gear_within(self.plain) or self.is_heading)

    @property
    def is_of_the_page(self) -> bool:
        """A page number, a rule, or a line of a letterhead."""
        of_the_firm = _OF_THE_FIRM.search(self.plain) and not has_figures(self.whole) and self.numbering != "apart"
        return bool(of_the_firm or _OF_THE_PAGE.search(self.plain))

    @property
    def is_of_the_trade(self) -> bool:
        """A price, a sum or a term."""
        return _OF_THE_TRADE.match(self.plain) is not None
