"""Bytes to text, whatever the encoding."""

import codecs
import re
import sys
from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple

from configurator import limits
from configurator.errors import InputError, LimitError, quoted

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_STRAY = "[\udc80-\udcff]"
_DECODED = "[^\0-\x7f\udc80-\udcff]"


def read_bytes(path: Path, most: int = limits.FILE_BYTES) -> bytes:
    """The content of a file, or of standard input for `-`."""
    try:
        if str(path) == "-":
            data = sys.stdin.buffer.read(most + 1)
        else:
            with path.open("rb") as file:
                data = file.read(most + 1)
    except (OSError, ValueError) as error:
        raise InputError(f"cannot be read: {getattr(error, 'strerror', None) or error}", str(path)) from None
    if len(data) > most:
        raise LimitError(f"is larger than the limit of {most // 1_000_000} MB", str(path))
    return data


class Decoded(NamedTuple):
    text: str
    # Says so where another code page would fit too.
    doubt: str = ""


def decode(data: bytes, name: str) -> str:
    """Text from bytes: by the byte-order mark, else as UTF-16 or UTF-8, else in the likeliest code page."""
    return decoded(data, name).text


def decoded(data: bytes, name: str, given: str | None = None, vocabulary: Collection[str] = ()) -> Decoded:
    """As `decode`, or in the `given` encoding. `vocabulary` holds words that the text is likely to have."""
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None) or given
    if encoding is None and data[:400].count(0) > len(data[:400]) // 4:
        encoding = "utf-16-le" if data[1:400:2].count(0) > data[:400:2].count(0) else "utf-16-be"
    doubt = ""
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeError as error:
        if encoding and encoding == given:
            line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
            raise InputError(f"is not {given} text; name another encoding, or none", f"{name}:{line}") from None
        if encoding:
            raise InputError(f"looks like {encoding} text but is damaged", name) from None
        text, doubt = _from_code_page(data, vocabulary)
    if "\0" in text:
        raise InputError("is not a text file", name)
    # Old Windows programs end a file with Ctrl-Z.
    return Decoded(text.lstrip("\ufeff").rstrip("\x1a"), doubt)


def known_encoding(name: str | None) -> str | None:
    """The name, if it is one of a text encoding."""
    if not name:
        return None
    try:
        if not isinstance(name, str) or re.search("escape|punycode|idna", codecs.lookup(name).name):
            raise LookupError
        "a".encode(name)
    except (LookupError, ValueError):
        message = f"unknown encoding {quoted(name)}; usual ones are utf-8, cp1250, cp1251, cp1252, cp949 and gb18030"
        raise InputError(message, field="encoding") from None
    return name


def _from_code_page(data: bytes, vocabulary: Collection[str]) -> Decoded:
    # Its patterns are slow to compile, and few files need them.
    from configurator.files.code_pages import likeliest

    # UTF-8 into which a few bytes of a code page were pasted: other text hardly ever forms its sequences.
    mixed = data.decode(errors="surrogateescape")
    if 2 * len(re.findall(_STRAY, mixed[:200_000])) <= len(re.findall(_DECODED, mixed[:200_000])):
        return Decoded(re.sub(_STRAY, lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252", "replace"), mixed))
    encoding, rival = likeliest(data, vocabulary)
    text = data.decode(encoding, errors="replace")
    if not rival:
        return Decoded(text)
    words = zip(text[:200_000].split(), data[:200_000].decode(rival, errors="replace").split(), strict=False)
    ours, theirs = next((pair for pair in words if pair[0] != pair[1]), ("", ""))
    doubt = (
        f"The encoding is in doubt: it is read as {encoding} ({quoted(ours)}), and may be {rival} ({quoted(theirs)})"
    )
    return Decoded(text, f"{doubt}. Name it with --encoding")
