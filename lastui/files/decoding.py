"""Bytes to text: gzip, byte-order marks, UTF-16 and legacy code pages."""

import codecs
import io
import re
import zlib
from typing import IO

from lastui import limits
from lastui.errors import LastuiError
from lastui.files.table import damaged

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CHUNK = 1 << 22


def too_large() -> LastuiError:
    return LastuiError("limit", "it holds more than 200 MB", "Use a smaller matrix.")


def read_within_limit(stream: IO[bytes] | io.BufferedIOBase) -> bytes:
    chunks, size = [], 0
    while chunk := stream.read(_CHUNK):
        chunks.append(chunk)
        if (size := size + len(chunk)) > limits.FILE_BYTES:
            raise too_large()
    return b"".join(chunks)


def unpacked(content: bytes) -> bytes:
    if not content.startswith(b"\x1f\x8b"):
        return content
    import gzip

    try:
        return read_within_limit(gzip.GzipFile(fileobj=io.BytesIO(content)))
    except (OSError, EOFError, zlib.error):
        raise damaged("its gzip packing is damaged or cut short", "Copy or pack the file again.") from None


def decoded(content: bytes, notes: list[str]) -> str:
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None) or _unmarked_utf16(content)
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding:
            raise damaged(f"its {encoding.upper()} text is damaged or cut short", "Save it again.") from None
        legacy = "Mac-Roman" if re.search(rb"(?<![A-Za-z])\xd0\d", content) else "Windows-1252"  # by its minus
        notes.append(f"The file is not UTF-8, and was read as {legacy}.")
        text = content.decode(legacy, "replace")
    text = text.rstrip("\x1a\x00")
    if "\x00" in text:
        raise damaged("it is not a text file", "Save the matrix as CSV, xlsx, ods or npy.")
    return text


def _unmarked_utf16(content: bytes) -> str | None:
    """Digits in UTF-16 have a zero in every second byte."""
    start = content[:4096]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if 4 * abs(even - odd) < len(start) or not start:
        return None
    return "utf-16-le" if odd > even else "utf-16-be"
