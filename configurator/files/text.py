"""Bytes to text, whatever the encoding."""

import codecs
import re
import sys
from pathlib import Path

from configurator import limits
from configurator.errors import InputError, LimitError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_STRAY = "[\udc80-\udcff]"
_KANA = "[\u3041-\u30ff]"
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


def decode(data: bytes, name: str) -> str:
    """Text from bytes: by the byte-order mark, else as UTF-16 or UTF-8, else in the likeliest code page."""
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    if encoding is None and data[:400].count(0) > len(data[:400]) // 4:
        encoding = "utf-16-le" if data[1:400:2].count(0) > data[:400:2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding:
            raise InputError(f"looks like {encoding} text but is damaged", name) from None
        text = _from_code_page(data)
    if "\0" in text:
        raise InputError("is not a text file", name)
    # Old Windows programs end a file with Ctrl-Z.
    return text.lstrip("\ufeff").rstrip("\x1a")


def _from_code_page(data: bytes) -> str:
    # UTF-8 into which a few bytes of a code page were pasted: other text hardly ever forms its sequences.
    mixed = data.decode(errors="surrogateescape")
    if 2 * len(re.findall(_STRAY, mixed[:200_000])) <= len(re.findall(_DECODED, mixed[:200_000])):
        return re.sub(_STRAY, lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252", errors="replace"), mixed)
    # Half of the bytes of Japanese text look like ASCII, but its kana tell it.
    japanese = data[:200_000].decode("cp932", errors="replace")
    if 4 * len(re.findall(_KANA, japanese)) > len(re.findall(_DECODED, japanese)) > 2 and "\ufffd" not in japanese[:-1]:
        return data.decode("cp932", errors="replace")
    # Western text has its accented letters and unit signs one or two at a time; other scripts come in runs.
    high = bytes(byte >= 0x80 for byte in data[:200_000])
    if high.count(b"\1\1\1") * 6 <= high.count(1):
        return data.decode("cp1252", errors="replace")
    from charset_normalizer import from_bytes

    guess = from_bytes(data[:200_000], cp_isolation=["cp1251", "cp1252", "cp866", "gb18030", "cp932"]).best()
    return data.decode(guess.encoding if guess else "cp1252", errors="replace")
