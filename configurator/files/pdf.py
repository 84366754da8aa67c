"""The text layer of a PDF, as lines that keep their columns."""

import json
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from configurator import limits
from configurator.errors import InputError, LimitError
from configurator.files.delimited import check_size

_REFUSALS = {
    "password": "is a PDF with a password; save a copy without it",
    "damaged": "is not a readable PDF: it is damaged",
}


class Page(NamedTuple):
    lines: list[str]
    # Whether it is a picture without text, as a scanned page is.
    scanned: bool


def is_pdf(data: bytes) -> bool:
    return b"%PDF-" in data[:1024] and (data.lstrip(b"\xef\xbb\xbf \r\n").startswith(b"%PDF-") or b"endobj" in data)


def read_pdf(data: bytes, name: str, seconds: float) -> list[Page]:
    """A process of its own reads it: the library allows one thread only, and a small file can ask for endless work."""
    seconds = min(seconds, limits.PDF_SECONDS)
    script = Path(__file__).with_name("pdf_process.py")
    command = [sys.executable, "-P", str(script), str(limits.PDF_PAGES), str(limits.PDF_MEMORY_BYTES)]
    try:
        done = subprocess.run(command, input=data, capture_output=True, timeout=seconds, check=False)
    except subprocess.TimeoutExpired:
        raise LimitError(f"takes longer to read than the limit of {seconds:.0f} s; split the PDF", name) from None
    if b"ModuleNotFoundError" in done.stderr:
        raise InputError("cannot be read, because the package pypdfium2 is not installed", name)
    if done.returncode:
        raise InputError(f"{_REFUSALS['damaged']}, or needs more than {limits.PDF_MEMORY_BYTES // 10**6} MB", name)
    answer = json.loads(done.stdout)
    if answer == "pages":
        raise LimitError(f"is past the limit of {limits.PDF_PAGES:,} pages", name)
    if isinstance(answer, str):
        raise InputError(_REFUSALS[answer], name)
    pages = [Page(*page) for page in answer]
    check_size(name, sum(len(page.lines) for page in pages), 0)
    if not any(page.lines for page in pages):
        raise InputError(
            "is a PDF without text, such as a scan; run it through OCR, or ask for the original file", name
        )
    return pages
