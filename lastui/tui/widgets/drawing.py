"""Lines of text with roles: measuring, cropping, framing, and setting side by side."""

from __future__ import annotations

from collections.abc import Sequence

from rich.cells import cell_len, set_cell_size

from lastui.display.characters import printable, to_ascii
from lastui.display.terminal import Line, wrapped


class Pen:
    """All text passes through here, so none reaches the terminal as markup or as a control character."""

    def __init__(self, ascii_only: bool) -> None:
        self.ascii_only = ascii_only

    def safe(self, text: str) -> str:
        return to_ascii(printable(text)) if self.ascii_only else printable(text)

    def cut(self, text: str, width: int, keep_end: bool = False) -> str:
        if len(text) <= width and text.isascii() and text.isprintable():
            return text
        text, gap = self.safe(text[-width - 1 :] if keep_end else text[: width + 1]), self.safe("…")
        if cell_len(text) <= width:
            return text
        room = max(width - len(gap), 0)
        return gap + text[len(text) - room :] if keep_end else set_cell_size(text, room) + gap

    def fit(self, line: Line, width: int, skip: int = 0, fill: str = "text") -> Line:
        """Exactly `width` cells of the line, after the first `skip`."""
        fitted: Line = []
        for text, role in line:
            text, skip = self.safe(text[skip : skip + width]), max(skip - len(text), 0)
            if (size := cell_len(text)) >= width:
                return [*fitted, (set_cell_size(text, width), role)]
            fitted.append((text, role))
            width -= size
        return [*fitted, (" " * width, fill)]

    def paragraph(self, text: str, width: int, role: str = "text", indent: int = 0) -> list[Line]:
        parts = wrapped(self.safe(text[:5000]), max(width - indent, 10), hanging="")
        return [[(" " * indent, "text"), (part, role)] for part in parts]

    def area(self, lines: Sequence[Line], width: int, height: int) -> list[Line]:
        return [self.fit(lines[row] if row < len(lines) else [], width) for row in range(height)]

    def box(self, title: str, lines: Sequence[Line], width: int, height: int, has_focus: bool) -> list[Line]:
        """The frame with the focus is heavier as well as brighter."""
        (a, b, c, d, across, down), role = ("┏┓┗┛━┃", "focus") if has_focus else ("┌┐└┘─│", "border")
        label = f" {self.cut(title, width - 4)} "
        top: Line = [
            (a, role),
            (label, "heading" if has_focus else "note"),
            (across * (width - 2 - cell_len(label)) + b, role),
        ]
        body = [[(down, role), *line, (down, role)] for line in self.area(lines, width - 2, height - 2)]
        return [top, *body, [(c + across * (width - 2) + d, role)]]


def beside(*columns: Sequence[Line]) -> list[Line]:
    return [[span for line in lines for span in line] for lines in zip(*columns)]


def scrolled(top: int, position: int, height: int) -> int:
    """The first row to show, moved as little as keeps `position` in view."""
    return min(max(top, position - height + 1), position)
