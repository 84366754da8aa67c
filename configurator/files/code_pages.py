"""Tells the code page of text that is no Unicode, by how much each reading looks like a language.

The detection libraries need a few hundred letters, and an order file may have two.
"""

import re
import unicodedata
from collections.abc import Collection
from typing import NamedTuple

# The letters beyond ASCII that one language uses, by code page. The more common code pages come first.
_ALPHABETS = {
    "cp1252": ("äöüßé", "àâçèéêëîïôùûœ", "áéíñóúü", "àáâãçéêíóôõú", "àèéìòù", "åäöé", "åæøé"),
    "cp1250": ("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíľĺňóôŕšťúýž", "áéíóöőúüű", "čćđšž", "ăâîşţ"),
    "cp1254": ("çğıİöşü",),
    "cp850": ("äöüß", "àâçèéêîôû", "áéíñóú"),
}
_CYRILLIC = ("cp1251", "cp866", "koi8_r")
_EASTERN = ("gb18030", "cp949", "cp932", "cp950")
_USUAL = {"cp1252": 0.5, "cp1251": 0.3, "cp1250": 0.2, "gb18030": 0.1, "cp949": 0.0, "cp932": 0.0}
_RARE = -1.0
# Units beside their figures, and type codes with letters that look Latin.
_TECHNICAL = re.compile(
    r"\d ?(?:[€台件个개]|°(?![^\0-\x7f])|(?:шт|кВт|Нм|В)\b)|°[CF]\b|m[²³]|[Ø€£] ?\d|(?<![^\WA-Z\d])[АВЕКМНОРСТХ]+\d"
)
_SIGNS = frozenset("°€£§²³µ·×±–—‘’“”„«»…®™©ºª№Øø¼½¾•\xa0\xad　，。：；（）、／－℃～")
_LOOK_ALIKES = frozenset("АВЕКМНОРСТХаеорсхкм")
_COMMON_CYRILLIC = frozenset("оеаинтсрвлкмдпуязыьбгчйші")
_WORD = re.compile(r"[A-Za-z\x80-\U0010ffff]*[^\0-\x7f][A-Za-z\x80-\U0010ffff]*")
_LINE = re.compile(rb"[\x80-\xff]")
_LINES_SCORED, _LINE_BYTES = 200, 400
# What a word of the reader's vocabulary adds, what a letter that cannot be takes, and the lead that ends a doubt.
_KNOWN_WORD, _IMPOSSIBLE, _CLEAR_LEAD = 4.0, -2.0, 1.0


class Guess(NamedTuple):
    encoding: str
    # Another one that fits nearly as well, and gives other text.
    rival: str | None


def likeliest(data: bytes, vocabulary: Collection[str] = ()) -> Guess:
    """`vocabulary` holds words that such a file is likely to have, as `unaccented` gives them."""
    lines = (line for line in data[:2_000_000].splitlines() if _LINE.search(line))
    sample = [line for line, _ in zip(dict.fromkeys(lines), range(_LINES_SCORED), strict=False)]
    scores: dict[str, tuple[float, str]] = {}
    for encoding in (*_ALPHABETS, *_CYRILLIC, *_EASTERN):
        text = "\n".join(line.decode(encoding, "replace")[:_LINE_BYTES] for line in sample)
        words = _WORD.findall(text)
        score = _score(encoding, words) + _USUAL.get(encoding, _RARE)
        known = {word for word in words if unaccented(word) in vocabulary} | set(_TECHNICAL.findall(text))
        score += _KNOWN_WORD * len(known)
        scores[text] = max(scores.get(text, (score, encoding)), (score, encoding))
    (best, encoding), *others = sorted(scores.values(), reverse=True)
    return Guess(encoding, others[0][1] if others and best - others[0][0] < _CLEAR_LEAD else None)


def unaccented(word: str) -> str:
    return "".join(sign for sign in unicodedata.normalize("NFD", word.casefold()) if not unicodedata.combining(sign))


def _score(encoding: str, words: list[str]) -> float:
    """About one point for each byte beyond ASCII that is read as what a text would have."""
    signs = 0.0
    bare = []
    for word in words:
        # A sign stands at the edge of a word, or between a figure's units.
        signs += sum(1.0 if letter in "°€\xa0" else 0.8 for letter in word if letter in _SIGNS)
        signs += _IMPOSSIBLE * len(
            re.findall(r"[^\W\d²³¼½¾ºªµ][£§³±®©¼½¾º«»]+[^\W\d]|[£§±¼½¾»²³µ][^\0-\x7f]|£[a-z]", word)
        )
        bare += "".join(" " if letter in _SIGNS else letter for letter in word).split()
    bare = [word for word in bare if not word.isascii()]
    if encoding in _ALPHABETS:
        return signs + max(sum(_latin(word, alphabet) for word in bare) for alphabet in _ALPHABETS[encoding])
    if encoding in _CYRILLIC:
        return signs + sum(map(_cyrillic, bare))
    return signs + sum(_eastern(word, encoding) for word in bare)


def _has_a_case(word: str) -> bool:
    return word.islower() or word.replace("ß", "S").isupper() or word.istitle()


def _latin(word: str, alphabet: str) -> float:
    accented = [letter for letter in word if not letter.isascii()]
    score = sum(1.0 if letter.lower() in alphabet or letter in alphabet else _IMPOSSIBLE for letter in accented)
    if len(accented) == len(word) > 1 or not _has_a_case(word):
        return min(score, 0) - len(accented) / 2
    return score


def _cyrillic(word: str) -> float:
    own = [letter for letter in word if not letter.isascii()]
    if not all("Ѐ" <= letter <= "ӿ" for letter in own):
        return _IMPOSSIBLE * len(own)
    if len(own) < len(word):
        # A type code that was typed on two keyboards.
        return len(own) * (0.8 if _LOOK_ALIKES.issuperset(own) and word.isupper() else -1.0)
    score = sum(
        1.0 if letter.lower() in _COMMON_CYRILLIC else 0.5 if "а" <= letter.lower() <= "я" else 0 for letter in own
    )
    if len(word) > 3 and not re.search("[аеиоуыэюяії]", word.lower()):
        return 0
    return score if _has_a_case(word) or word == "кВт" else score / 4


def _eastern(word: str, encoding: str) -> float:
    own = [letter for letter in word if not letter.isascii()]
    score = sum(_character(letter, encoding) for letter in own)
    # One such character within a Latin word is an accented letter and its neighbour.
    return min(score, 0) if len(own) < len(word) and re.search(r"[a-z][^\0-\x7f]|[^\0-\x7f][a-z]{2}", word) else score


def _character(letter: str, encoding: str) -> float:
    """The standards list the characters of daily use first."""
    code = letter.encode(encoding, "ignore")
    if len(code) != 2:
        return 0.3 if "ｦ" <= letter <= "ﾟ" else _IMPOSSIBLE
    if encoding == "cp949":
        # Korean bytes are always common Chinese ones too, while Chinese text soon has one that is no Hangul.
        return 2.2 if b"\xb0" <= code < b"\xc9" and code[1] > 0xA0 else -1.0
    if encoding == "gb18030":
        return 1.9 if b"\xb0" <= code < b"\xd8" and code[1] > 0xA0 else 0.0
    if encoding == "cp932":
        return 2.2 if "ぁ" <= letter <= "ヿ" else 1.7 if b"\x88\x9f" <= code < b"\x98\x73" else -1.0
    return 1.7 if b"\xa4\x40" <= code < b"\xc6\x7f" else -1.0
