"""Blocks fitted to a window. It is all text, so the app can fold and reveal steps without calculating."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from lastui.display.blocks import Block, Formula, Grid, Piece, Prose
from lastui.display.lines import Line, merged, width_of
from lastui.display.terminal import laid_out
from lastui.engine.records import Look, Page, Sheet

_LONGEST_CELL = 24
_CORNER = 12


def fitted(blocks: Sequence[Block], look: Look) -> Page:
    """Long entries are cut where they would run off the page, unless they are wanted whole."""
    lines = lines_of(blocks, look)
    if look.whole or all(width_of(line) <= look.width for line in lines):
        return Page(lines)
    shortened = list(_shortened(blocks, look))
    return Page(lines_of(shortened, look), is_cut=shortened != list(blocks))


def matrix_lines(sheets: Mapping[str, Sheet], look: Look) -> list[Line]:
    """Typed matrices under their names; of a large one, its corner."""
    groups: list[list[Piece]] = []
    for name, sheet in sheets.items():
        height, width = min(sheet.height, _CORNER), min(sheet.width, _CORNER)
        cells = [[short_cell(sheet.entry(i, j), look) for j in range(width)] for i in range(height)]
        relation = "=" if (height, width) == (sheet.height, sheet.width) else "begins"
        groups.append([name, relation, Grid(cells, sheet.bar)])
    return [[], *lines_of([Formula(groups)], look)] if groups else []


def short_cell(text: str, look: Look) -> str:
    """The start and the end, and both of them of a numerator and a denominator."""
    gap = "..." if look.ascii_only else "…"
    if len(text) <= _LONGEST_CELL:
        return text
    if text.count("/") == 1:
        return "/".join(part if len(part) <= 11 else part[:6] + gap + part[-3:] for part in text.split("/"))
    return text[:14] + gap + text[-7:]


def _shortened(blocks: Iterable[Block], look: Look) -> Iterator[Block]:
    def short(piece: Piece) -> Piece:
        if isinstance(piece, str):
            return piece
        return piece._replace(cells=[[short_cell(cell, look) for cell in row] for row in piece.cells])

    for block in blocks:
        if isinstance(block, Formula) and any(width_of(line) > look.width for line in lines_of([block], look)):
            block = block._replace(groups=[list(map(short, group)) for group in block.groups])
        yield block


def lines_of(blocks: Iterable[Block], look: Look) -> list[Line]:
    """A long number is folded; only matrices make the page scroll sideways."""
    lines: list[Line] = []
    flat = (_as_prose(block) for block in blocks)
    for line in map(merged, laid_out(flat, look.width, look.ascii_only, look.height)):
        if len(line) == 1 and len(text := line[0][0]) > look.width:
            lines += ([(text[start : start + look.width], line[0][1])] for start in range(0, len(text), look.width))
        else:
            lines.append(line)
    return lines


def _as_prose(block: Block) -> Block:
    pieces = [piece for group in block.groups for piece in group] if isinstance(block, Formula) else []
    if not isinstance(block, Formula) or any(isinstance(piece, Grid) for piece in pieces):
        return block
    return Prose(" ".join(map(str, pieces)), "value", block.indent)
