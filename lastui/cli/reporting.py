"""Writing results and errors to streams that may not take Unicode."""

import sys
from typing import TextIO

from lastui.display.characters import printable, takes_unicode, to_ascii
from lastui.errors import LastuiError

_WINDOW = 70


def say(text: str, stream: TextIO) -> None:
    print(text if takes_unicode(stream) else to_ascii(text), file=stream, flush=True)


def say_json(content: object) -> None:
    import json

    print(json.dumps(content, ensure_ascii=not takes_unicode(sys.stdout)), flush=True)


def report_error(error: LastuiError, form: str | None) -> None:
    if form == "json":
        place = {"line": error.line, "column": error.column}
        say_json({"error": {"kind": error.kind, "message": error.message, "hint": error.hint, **place}})
        return
    has_place = bool(error.source and error.span)
    where = f" at line {error.line}, column {error.column}" if has_place else ""
    lines = [f"{error.kind} error{where}: {error.message}"]
    if has_place:
        lines += (f"  {line}" for line in _marked(error))
    say("\n".join([*lines, error.hint]), sys.stderr)


def _marked(error: LastuiError) -> tuple[str, str]:
    """The part of the line around the place, and carets under the place."""
    assert error.span
    line, start = error.source.split("\n")[error.line - 1], error.column - 1
    end = min(start + error.span[1] - error.span[0], start + _WINDOW // 2)
    left = max(start - _WINDOW // 2, 0) if len(line) > _WINDOW else 0
    pieces = (
        ("…" if left else "") + line[left:start],
        line[start:end],
        line[end : left + _WINDOW] + ("…" if len(line) > left + _WINDOW else ""),
    )
    before, place, after = (printable(piece if takes_unicode(sys.stderr) else to_ascii(piece)) for piece in pieces)
    return before + place + after, " " * len(before) + "^" * max(len(place), 1)
