"""The names to which a user's files give a meaning of their own."""

import ast
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from configurator.model.draft import SECTIONS
from configurator.model.entries import Entry, located
from configurator.model.expressions import Expression
from configurator.model.names import PREFIX, Kind, Names, folded, format_1
from configurator.model.product import Product
from configurator.model.rules import Formula, Rule, placeholders, read_entry
from configurator.model.table_file import REMARKS, Sheet, heading
from configurator.model.values import spelling


class Claims:
    def __init__(self, ours: Product) -> None:
        self.ours = ours
        self.exact: dict[Kind, set[str]] = defaultdict(set)
        self.loose: dict[Kind, set[str]] = defaultdict(set)
        # What their rules use, and the keys that their look-ups supply.
        self.used: set[str] = set()
        self.supplied: set[str] = set()

    def add_rules(self, data: Any) -> None:
        """Mistakes in the file are left for its reading to name."""
        if not isinstance(data, dict):
            return
        for entry in Entry(data, "features").each():
            self.add_feature(entry.name, entry.texts("also"))
        for entry in Entry(data, "symbols").each():
            self._add_figure(entry.name)
            self.exact["report"].add(entry.text("report"))
        for entry in Entry(data, "inputs").each():
            self.exact["symbol"].add(entry.text("symbol", entry.name.rpartition(".")[2]))
            self.loose["input"].update(map(folded, (entry.name, *entry.texts("also"))))
        for entry in Entry(data, "objectives").each():
            self.exact["objective"].add(entry.name)
            self._add_column(entry.name)
            self.used.add(entry.text("symbol"))
        self.exact["document"].update(Entry(data, "documents").data)
        file = Entry(data, "file", ("when", "source"))
        for name in (name for name in data if name not in SECTIONS):
            with located(Entry(data, name).place):
                for item in read_entry(data, name, file):
                    self._add_entry(item, Entry(data, name))

    def add_feature(self, name: str, also: Iterable[str] = ()) -> None:
        self._add_figure(name)
        self._add_column(name)
        self.exact["objective"].add(name)
        spelled = {spelling(word) for word in (name, *also)}
        for feature in self.ours.features.values():
            self.exact["symbol"] |= {feature.name} if spelling(feature.name) in spelled else set()
            self.exact["feature"].update(word for word in feature.also if spelling(word) in spelled)

    def _add_column(self, name: str) -> None:
        """A name that stands in the rows of a result."""
        self.exact["key"].add(name)
        self.exact["symbol"].update({name} & self.ours.features.keys())

    def _add_figure(self, name: str) -> None:
        # A header finds its symbol in any spelling.
        self.exact["symbol"].add(name)
        self.loose["symbol"].add(folded(name))

    def _add_entry(self, item: Rule | Formula, entry: Entry) -> None:
        if isinstance(item, Rule):
            self.exact["rule"].add(item.id)
            self.used.update(name for name, _ in item.uses)
            self.used.update(placeholders(item.message + item.lacking))
        else:
            self.exact["symbol"].add(item.name)
            self.exact["report"].add(entry.text("report"))
        cited = item.source.parts.get("document", "")
        self.exact["document"].update([cited] if isinstance(cited, str) else cited.values())
        for expression in _expressions(item):
            self.used.update(name for name, _ in expression.uses)
            self.supplied.update(str(node.arg) for node in ast.walk(expression.tree) if isinstance(node, ast.keyword))

    def add_tables(self, sheets: Sequence[Sheet]) -> None:
        """After the rules, since a figure is theirs only if they use it. Any other gives values for ours."""
        headings = [[heading(cell) for cell in sheet.header] for sheet in sheets]
        self.used.update(name for columns in headings for name, step, unit in columns if step or unit is None)
        for sheet in sheets:
            self.used.update(sheet.names_used())
        for sheet, columns in zip(sheets, headings, strict=True):
            figures = [(k, name, unit) for k, (name, step, unit) in enumerate(columns) if unit is not None and not step]
            theirs = [n for k, n, unit in figures if n in self.used or (unit == "text" and self._remark(n, sheet, k))]
            theirs += [name for name, _, _ in columns if name in self.supplied] if theirs else []
            theirs += [name for name, _, unit in columns if unit is None and name.casefold() in REMARKS]
            for name in theirs:
                self._add_figure(name.removeprefix(PREFIX) if self._asks_for_ours(name) else name)
            for name in (name for name, _, _ in columns if self._asks_for_ours(name)):
                self.exact["symbol"].add(name.removeprefix(PREFIX))
            self._add_table(sheet)

    def _remark(self, name: str, sheet: Sheet, column: int) -> bool:
        """Text needed no rule in format 1, so it stays a remark unless it is all in the words of our figure."""
        cells = (cell for table in self.ours.figures.get(name, ()) for cell in table.figures[name])
        words = {"", *(spelling(cell) for cell in cells if isinstance(cell, str))}
        return len(words) == 1 or any(spelling(row[column]) not in words for row in sheet.rows)

    def _add_table(self, sheet: Sheet) -> None:
        asked = sheet.name.removeprefix(PREFIX)
        name = asked if any(table.name == asked for table in self.ours.tables) else sheet.name
        self.exact["table"].add(name)
        if "allows" in sheet.meta or all(unit is None for _, _, unit in map(heading, sheet.header)):
            self.exact["rule"].add(name)
        columns = [k for k, cell in enumerate(sheet.header) if cell.casefold() == "source"]
        sources = {sheet.meta.get("source", ""), *(row[k].strip() for k in columns for row in sheet.rows)}
        self.exact["document"].update(source.partition(" ")[0] for source in sources)

    def _asks_for_ours(self, name: str) -> bool:
        """`builtin_x` names our figure x, unless the user declares such a name."""
        ours = name.removeprefix(PREFIX)
        return ours != name and ours in self.ours.symbols and name not in self.exact["symbol"]

    def names(self) -> Names:
        # A table of combinations is a rule of the same name, so the two give way together.
        tables = {rule.id for rule in self.ours.rules if rule.table is not None} - format_1("rule")
        self.exact["table"] |= self.exact["rule"] & tables
        self.exact["rule"] |= self.exact["table"] & tables
        return Names(_frozen(self.exact), _frozen(self.loose))


def _frozen(names: dict[Kind, set[str]]) -> dict[Kind, frozenset[str]]:
    return {kind: frozenset(taken - {""}) for kind, taken in names.items()}


def _expressions(item: Rule | Formula) -> Iterator[Expression]:
    yield from item.when
    if own := item.require if isinstance(item, Rule) else item.value:
        yield own
