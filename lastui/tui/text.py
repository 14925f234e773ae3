"""Text for the screen. None reaches the terminal as markup or as a control character, or outside ASCII if it must."""

from contextvars import ContextVar
from functools import cache

from rich.cells import cell_len, set_cell_size
from rich.segment import Segment
from textual.color import Color
from textual.content import Content
from textual.filter import LineFilter

from lastui.display.characters import printable, to_ascii

ASCII_ONLY = ContextVar("ASCII_ONLY", default=False)
_STAND_INS = {
    **dict.fromkeys("╭╮╰╯├┤┬┴┼", "+"),
    **dict.fromkeys("▏▕", "|"),
    **dict.fromkeys("▁▂▃▄▅▆▇▉▊▋▌▍▎▐▀▔", " "),
    "╸": "=",
    "╺": "=",
    "▶": ">",
    "▼": "v",
    "•": "*",
    "●": "*",
    "↵": "$",
}


def safe(text: str) -> str:
    return to_ascii(printable(text).replace(" · ", ", ")) if ASCII_ONLY.get() else printable(text)


def styled(text: str, style: str = "") -> Content:
    return Content.styled(safe(text), style) if style else Content(safe(text))


def complaint(text: str) -> Content:
    """With a mark, so that it does not depend on colour."""
    return styled(f"! {text}", "bold $text-error")


def cut(text: str, width: int, keep_end: bool = False) -> str:
    if len(text) <= width and text.isascii() and text.isprintable():
        return text
    text, gap = safe(text[-width - 1 :] if keep_end else text[: width + 1]), safe("…")
    if cell_len(text) <= width:
        return text
    room = max(width - len(gap), 0)
    return gap + text[len(text) - room :] if keep_end else set_cell_size(text, room) + gap


@cache
def _in_same_cells(character: str) -> str:
    return set_cell_size(_STAND_INS.get(character) or to_ascii(character), cell_len(character))


class AsciiFilter(LineFilter):
    """For what Textual draws itself: borders, scrollbars and typed text."""

    def apply(self, segments: list[Segment], background: Color) -> list[Segment]:
        return [
            segment if segment.text.isascii() else Segment("".join(map(_in_same_cells, segment.text)), segment.style)
            for segment in segments
        ]
