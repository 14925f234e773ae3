"""The last part of a saved .txt or .json file, which says exactly what it holds if that is not one plain matrix.

Its checksum covers the whole file, so a file that has been edited is read for what it shows.
"""

import re
import zlib

_TRAILER = r'(?:\n# |, )"lastui": \["(?P<check>[0-9a-f]{8})", (?P<value>[^\n]*)\]\}?\s*\Z'


def _checksum(shown: str, value: str) -> str:
    return f"{zlib.crc32((shown + value).encode()):08x}"


def appended(text: str, value: str, is_json: bool) -> str:
    """`value` is tagged JSON. It becomes a comment, or the last key of the object."""
    shown = text.removesuffix("}") if is_json else text
    trailer = f'"lastui": ["{_checksum(shown, value)}", {value}]'
    return f"{shown}, {trailer}}}" if is_json else f"{shown}\n# {trailer}"


def value_in(text: str) -> str | None:
    start = text.rfind('"lastui": ["')
    found = re.compile(_TRAILER).search(text, max(start - 3, 0)) if start > 0 else None
    return found["value"] if found and found["check"] == _checksum(text[: found.start()], found["value"]) else None
