"""Blocks as a Typst document, in the terms that `style.typ` defines."""

from collections.abc import Iterator, Sequence
from importlib.resources import files

from lastui.display.blocks import (
    Arrow,
    Bars,
    Block,
    Chain,
    Drawing,
    Formula,
    Gap,
    Grid,
    Heading,
    Piece,
    Prose,
    Task,
    Title,
)
from lastui.display.paper.formulas import LINE, Math, math, prose
from lastui.display.pictures.svg import svg
from lastui.display.typesetter import literal, typeset
from lastui.errors import LastuiError

_LONGEST_SOURCE = 8 * 10**6
_WIDEST = 1.6 * LINE  # shrunk to a line, it can still be read
_MOST_ROWS = 36
_MOST_ENTRIES = 100 * 100
_COLUMN_GAP = 1.8


def pdf(blocks: Sequence[Block]) -> bytes:
    title = next((f"#set document(title: {literal(block.text)})" for block in blocks if isinstance(block, Title)), "")
    source = "\n".join([files(__package__).joinpath("style.typ").read_text("utf-8"), title, *_markup(blocks)])
    if len(source) > _LONGEST_SOURCE:
        raise LastuiError("limit", "this is too long for one PDF", "Save it in parts, or as .tex or .txt.")
    return typeset(source, "pdf")


def _markup(blocks: Sequence[Block]) -> Iterator[str]:
    for block, following in zip(blocks, [*blocks[1:], None]):
        match block:
            case Prose(text, role, indent):
                leads = str(role == "question" or isinstance(following, Formula | Chain | Drawing)).lower()
                yield f"#say({literal(role)}, {indent}, {leads})[{prose(text)}]"
            case Formula(groups, indent) if groups:
                yield f"#formula({indent})[{displayed(block)}]"
            case Chain():
                yield f"#formula(1)[{displayed(block)}]"
            case Heading(text, starts_page):
                yield f"#{'chapter' if starts_page else 'section'}[{prose(text)}]"
            case Title(text, remark, asks_name):
                yield f"#sheet([{prose(text)}], [{prose(remark)}], {str(asks_name).lower()})"
            case Task(number, inner, room):
                yield f"#task({number}, {room}cm)[{''.join(_markup(inner))}]"
            case Bars(rows):
                cells = (f"[{prose(label)}], [{prose(figure)}], {share:.3f}" for label, share, figure in rows)
                yield f"#bars({', '.join(f'({row})' for row in cells)})"
            case Drawing(picture):
                yield f"#picture({literal(svg(picture))})"
            case Gap() if (
                isinstance(following, Formula | Chain | Prose) and getattr(following, "role", "") != "question"
            ):
                yield "#gap"


def displayed(block: Formula | Chain) -> str:
    """Its groups run across the page like words."""
    if isinstance(block, Chain):
        return " ".join(_group([link.grid], _arrow(link)) for link in block.links)
    parts: list[str] = []
    for group in block.groups:
        continues = group[0] in ("+", "≈")
        parts += ["" if continues else " #apart ", _group(["{}", *group] if continues else group)]
    return "".join(parts[1:])


def _arrow(link: Arrow) -> list[Math]:
    if not link.labels:
        return []
    labels = list(map(math, link.labels))
    middle = max(len(labels) // 2, 1)
    above, below = (" \\ ".join(label.markup for label in half) for half in (labels[:middle], labels[middle:]))
    return [Math(f"step({above}, {below or '#none'})", 0.8 * max(label.width for label in labels) + 3)]


def _group(pieces: Sequence[Piece], before: Sequence[Math] = ()) -> str:
    items = [*before, *(_matrix(piece) if isinstance(piece, Grid) else math(piece) for piece in pieces)]
    grids = [piece for piece in pieces if isinstance(piece, Grid)]
    whole = Math(" ".join(item.markup for item in items), sum(item.width for item in items))
    if not grids:
        return f"$display({whole.markup})$"
    if whole.width <= _WIDEST and all(len(grid.cells) <= _MOST_ROWS for grid in grids):
        return _fitted(whole)
    if len(items) > 1:
        return " ".join([*map(_fitted, before), *(_group([piece]) for piece in pieces)])
    return "".join(f"#part[{caption}][{markup}]" for caption, markup in _parts(grids[0]))


def _fitted(formula: Math) -> str:
    """Only what may be too wide is measured, since that takes time."""
    return f"#{'fit' if formula.width > LINE / 2 else 'box'}($display({formula.markup})$)"


def _widths(grid: Grid) -> list[float]:
    return [max(math(cell).width for cell in column) + _COLUMN_GAP for column in zip(*grid.cells)]


def _matrix(grid: Grid) -> Math:
    if len(grid.cells) * len(grid.cells[0]) > _MOST_ENTRIES:
        message = f"a {len(grid.cells)}×{len(grid.cells[0])} matrix is too large for paper"
        hint = f"A PDF holds up to {_MOST_ENTRIES:,} entries. Save it as .csv, or plot it."
        raise LastuiError("limit", message, hint)
    rows = [[math(cell).markup for cell in row] for row in grid.cells]
    if grid.pivot:
        row, column = grid.pivot
        rows[row][column] = f"pivot({rows[row][column]})"
    body = "; ".join(map(", ".join, rows))
    options = (f"augment: #{grid.bar}, " if grid.bar else "") + ("row-gap: #0.7em, " if "frac(" in body else "")
    return Math(f"matrix({options}{body})", sum(_widths(grid)) + 2)


def _parts(grid: Grid) -> Iterator[tuple[str, str]]:
    """Each with a caption. The entries of a column that is wider than the page come one by one."""
    widths, height = _widths(grid), len(grid.cells)
    for columns in _runs(widths):
        is_too_wide = widths[columns[0]] + 2 > _WIDEST
        most = 1 if is_too_wide else _MOST_ROWS
        for rows in (range(top, min(top + most, height)) for top in range(0, height, most)):
            cells = [grid.cells[row][columns.start : columns.stop] for row in rows]
            bar = grid.bar - columns.start if grid.bar and grid.bar in columns[1:] else None
            caption = f"{_span('Row', rows)}, {_span('column', columns)}"
            caption += ", after the bar" if grid.bar == columns.start else ""
            yield caption, _group(cells[0]) if is_too_wide else _fitted(_matrix(Grid(cells, bar)))


def _runs(widths: Sequence[float]) -> Iterator[range]:
    start = 0
    for end in range(1, len(widths) + 1):
        if end == len(widths) or sum(widths[start : end + 1]) > 1.2 * LINE:
            yield range(start, end)
            start = end


def _span(noun: str, places: range) -> str:
    return f"{noun} {places.stop}" if len(places) == 1 else f"{noun}s {places.start + 1} to {places.stop}"
