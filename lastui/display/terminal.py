"""Blocks as lines for a terminal: tall brackets, aligned columns, and a role on each span for its colour."""

from collections.abc import Iterable, Sequence

from lastui.display.blocks import Arrow, Bars, Block, Chain, Drawing, Formula, Grid, Heading, Piece, Prose, Task, Title
from lastui.display.characters import to_ascii
from lastui.display.lines import INDENT, Line, width_of, wrapped
from lastui.display.pictures import characters as drawing


def brackets(row: int, height: int) -> tuple[str, str]:
    if height == 1:
        return "[", "]"
    return ("⎡", "⎤") if row == 0 else ("⎣", "⎦") if row == height - 1 else ("⎢", "⎥")


def laid_out(blocks: Iterable[Block], width: int, ascii_only: bool = False, height: int = 22) -> list[Line]:
    """Only a picture keeps to the height."""
    lines: list[Line] = []
    for block in blocks:
        match block:
            case Prose(text, role, indent):
                lines += [[(INDENT * indent + part, role)] for part in wrapped(text, width - 2 * indent)]
            case Formula(groups, indent):
                lines += [[(INDENT * indent, "text"), *line] for line in _flowed(groups, width - 2 * indent)]
            case Chain(links):
                lines += [[(INDENT, "text"), *line] if line else [] for line in _chained(links, width - 2, ascii_only)]
            case Drawing(picture):
                lines += drawing.drawn(picture, width, height, ascii_only)
            case Heading(text):
                lines += ([[]] if lines and lines[-1] else []) + [[(text, "heading")]]
            case Title():
                lines += ([[]] if lines and lines[-1] else []) + [
                    [(part, "heading")] for part in wrapped(block.in_full, width)
                ]
            case Task(number, inner):
                body = laid_out(inner, width - 2, ascii_only, height)
                lines += [[(f"Exercise {number}", "step")], *(line and [(INDENT, "text"), *line] for line in body), []]
            case Bars(rows):
                lines += _bars(rows, width)
            case _:
                lines += [[]] if lines and lines[-1] else []
    while lines and not lines[-1]:
        lines.pop()
    return [[(to_ascii(text), role) for text, role in line] for line in lines] if ascii_only else lines


def _flowed(groups: Sequence[Sequence[Piece]], width: int) -> list[Line]:
    bands: list[list[list[Line]]] = [[]]
    for group in groups:
        box = _beside([_box(piece) for piece in group], " ")
        continues = group[0] in ("+", "≈", "~")
        if bands[-1] and sum(width_of(other[0]) + 4 for other in bands[-1]) + width_of(box[0]) > width:
            bands.append([])
        if bands[-1] and continues:
            bands[-1][-1] = _beside([bands[-1][-1], box], " ")
        else:
            bands[-1].append(box)
    lines = [line for band in bands for line in [*_beside(band, "    "), []]]
    return lines[:-1]


def _chained(links: Sequence[Arrow], width: int, ascii_only: bool) -> list[Line]:
    """Arrows and matrices from left to right. An arrow that has no room beside its matrix stands above it."""
    bands: list[list[list[Line]]] = []
    used = width
    for labels, grid in links:
        matrix = _grid(grid, has_pointers=not labels)
        boxes = [_arrow(labels, ">" if ascii_only else "▶"), matrix] if labels else [matrix]
        needed = sum(width_of(box[0]) + 1 for box in boxes)
        if labels and needed - 1 > width:
            boxes = [[*([(part, "step")] for label in labels for part in wrapped(label, width)), *matrix]]
        if used + needed - 1 > width:
            bands.append([])
            used = 0
        bands[-1] += boxes
        used += needed
    return [line for band in bands for line in [*_band(band), []]][:-1]


def _band(boxes: list[list[Line]]) -> list[Line]:
    """Where there is room, the shaft of an arrow with one label is level with the others."""
    is_tall = any(len(box) > 2 for box in boxes)
    single = [len(box) == 2 and box[0][0][1] == "step" for box in boxes]
    return _beside([[*box, _blank(box)] if is_tall and one else box for box, one in zip(boxes, single)], " ")


def _blank(box: list[Line]) -> Line:
    return [(" " * width_of(box[0]), "text")]


def _arrow(labels: Sequence[str], head: str) -> list[Line]:
    """Half of the labels stand above the shaft, and half below."""
    length, above = max(map(len, labels)), max(len(labels) // 2, 1)
    lines: list[Line] = [[(label.ljust(length), "step")] for label in labels]
    return [*lines[:above], [("─" * (length - 1) + head, "bracket")], *lines[above:]]


def _beside(boxes: list[list[Line]], gap: str) -> list[Line]:
    """Boxes side by side, centred on one line."""
    height = max(map(len, boxes))
    lines: list[Line] = [[] for _ in range(height)]
    for number, box in enumerate(boxes):
        top, blank = (height - 1) // 2 - (len(box) - 1) // 2, _blank(box)
        for row, line in enumerate(lines):
            line += ([(gap, "text")] if number else []) + (box[row - top] if 0 <= row - top < len(box) else blank)
    return lines


def _box(piece: Piece) -> list[Line]:
    return _grid(piece) if isinstance(piece, Grid) else [[(piece, "value")]]


def _grid(grid: Grid, has_pointers: bool = True) -> list[Line]:
    """The pivot stands in brackets and a changed row has a pointer or an arrow, so that neither depends on colour."""
    widths = [max(map(len, column)) for column in zip(*grid.cells)]
    lines = []
    for i, row in enumerate(grid.cells):
        left, right = brackets(i, len(grid.cells))
        role = "changed" if i in grid.changed_rows else "value"
        line: Line = [(left, "bracket")]
        for j, (cell, width) in enumerate(zip(row, widths)):
            if j == grid.bar:
                line.append(("│", "bracket"))
            if (i, j) == grid.pivot:
                line += [(" " * (width - len(cell)), role), (f"[{cell}]", "pivot")]
            else:
                line.append((f" {cell:>{width}} ", role))
        line.append((right, "bracket"))
        if grid.changed_rows and has_pointers:
            line.append((" ◂" if role == "changed" else "  ", "changed"))
        lines.append(line)
    return lines


def _bars(rows: Sequence[tuple[str, float, str]], width: int) -> list[Line]:
    label_width, figure_width = max(len(row[0]) for row in rows), max(len(row[2]) for row in rows)
    room = max(min(width - label_width - figure_width - 6, 50), 5)
    return [
        [(f"  {label:<{label_width}} {figure:>{figure_width}} ", "text"), ("█" * max(round(share * room), 1), "pivot")]
        for label, share, figure in rows
    ]


def as_text(lines: Iterable[Line]) -> str:
    return "\n".join("".join(text for text, _ in line).rstrip() for line in lines)
