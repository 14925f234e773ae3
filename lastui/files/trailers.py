"""The last part of a saved text, which says exactly what it holds where reading the rest would not.

Its checksum covers the whole file, so a file that has been edited is read for what it shows.
"""

import re
import zlib

_FRAMES = {"plain": ("\n# ", ""), "latex": ("\n% ", ""), "markdown": ("\n\n<!-- ", " -->"), "json": (", ", "}")}
_TRAILER = r'(?:\n[#%] |\n\n<!-- |, )"lastui": \["(?P<check>[0-9a-f]{8})", (?P<value>[^\n]*)\](?:\}| -->)?\s*\Z'


def _checksum(shown: str, value: str) -> str:
    return f"{zlib.crc32((shown + value).encode()):08x}"


def appended(text: str, value: str, form: str) -> str:
    """`value` is tagged JSON. It becomes a comment, or the last key of the object."""
    (opening, closing), value = _FRAMES[form], value.replace(">", "\\u003e")
    shown = text.removesuffix("}") if form == "json" else text
    return f'{shown}{opening}"lastui": ["{_checksum(shown, value)}", {value}]{closing}'


def split(text: str) -> tuple[str, str | None]:
    """What the file shows, and its value if that still counts."""
    found = re.compile(_TRAILER).search(text, max(text.rfind('"lastui": ["') - len("\n\n<!-- "), 0))
    if not found:
        return text, None
    shown = text[: found.start()]
    value = found["value"] if found["check"] == _checksum(shown, found["value"]) else None
    return shown + ("}" if found[0].startswith(",") else ""), value
