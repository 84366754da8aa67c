"""Where a figure or a rule comes from."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from configurator.model.entries import Entry

# A rule that several procedures share has a document, section or formula number for each value of this symbol.
VARIANT = "procedure"
_PARTS = ("document", "section", "formula")


@dataclass(frozen=True)
class Document:
    cite: str
    title: str


@dataclass(frozen=True, eq=False)
class Source:
    parts: Mapping[str, str | dict[str, str]] = field(default_factory=dict)

    @classmethod
    def from_text(cls, text: str, documents: Mapping[str, Document]) -> "Source":
        """`document section` as tables write it; any other text is kept as it is."""
        document, _, section = text.partition(" ")
        return cls({"document": document, "section": section} if document in documents else {"document": text})

    @classmethod
    def from_entry(cls, entry: Entry, default: "Source") -> "Source":
        if isinstance(entry.data.get("source"), str):
            return cls({"document": entry.text("source")})
        source = Entry(entry.data, "source", _PARTS)
        own = {
            key: source.words(key) if isinstance(part, dict) else source.text(key) for key, part in source.data.items()
        }
        # The file's section and formula belong to the file's document.
        return cls(own if "document" in own else {**default.parts, **own})

    @property
    def variants(self) -> list[str]:
        return list(dict.fromkeys(key for part in self.parts.values() if isinstance(part, dict) for key in part))

    def part(self, name: str, variant: str) -> str:
        part = self.parts.get(name, "")
        return part if isinstance(part, str) else part.get(variant, "")

    def cite(self, documents: Mapping[str, Document], variant: str = "") -> str:
        """The citation for one procedure, or for all of them when it is not among the variants."""
        if self.variants and variant not in self.variants:
            return "; ".join(dict.fromkeys(filter(None, (self.cite(documents, each) for each in self.variants))))
        document, formula = self.part("document", variant), self.part("formula", variant)
        name = documents[document].cite if document in documents else document
        return ", ".join(filter(None, (name, self.part("section", variant), formula and f"formula {formula}")))
