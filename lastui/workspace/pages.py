"""Answers laid out for the Result screen."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from lastui.display import output
from lastui.display.blocks import Block, Formula, Grid, Piece, Prose
from lastui.display.composer import Composer
from lastui.display.notation import ASCII, UNICODE
from lastui.display.terminal import Line, laid_out, merged, width_of
from lastui.exact.matrix import Matrix
from lastui.exact.steps import Answer
from lastui.workspace.records import Look, Page, Sheet

_LONGEST_CELL = 24
_TALLEST_DRAWN = 24  # rows of a matrix that is drawn whole rather than scrolled as a table


def page_of(answer: Answer, look: Look) -> Page:
    notation = ASCII if look.ascii_only else UNICODE
    answer = output.simplified(answer)
    value = answer.value
    if not (isinstance(value, Matrix) and not answer.steps and max(value.shape) > _TALLEST_DRAWN):
        blocks = list(output.blocks_of(answer, notation, look.digits))
        lines = _lines(blocks, look)
        if look.whole or all(width_of(line) <= look.width for line in lines):
            return Page(lines)
        if not isinstance(value, Matrix) or answer.steps:
            shortened = list(_shortened(blocks, look))
            return Page(_lines(shortened, look), is_cut=shortened != blocks)
    composer = Composer(notation, look.digits or answer.digits)
    cells = [[_cut(cell, look) for cell in row] for row in composer.cells(value).cells]
    notes = [*composer.footnotes(), *(Prose(notation.words(note), "note") for note in answer.notes)]
    return Page(_lines(notes, look), Sheet.of(cells, value.bar), is_cut=True)


def steps_page(answer: Answer, look: Look) -> list[Line]:
    composer = Composer(ASCII if look.ascii_only else UNICODE)
    notes = (Prose(composer.notation.words(note), "note") for note in answer.notes)
    return _lines([*composer.steps(answer.steps), *composer.footnotes(), *notes], look)


def _cut(text: str, look: Look) -> str:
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
        return piece._replace(cells=[[_cut(cell, look) for cell in row] for row in piece.cells])

    for block in blocks:
        if isinstance(block, Formula) and any(width_of(line) > look.width for line in _lines([block], look)):
            block = block._replace(groups=[list(map(short, group)) for group in block.groups])
        yield block


def _lines(blocks: Iterable[Block], look: Look) -> list[Line]:
    """A long number is folded; only matrices make the page scroll sideways."""
    lines: list[Line] = []
    flat = (_as_prose(block) for block in blocks)
    for line in map(merged, laid_out(flat, look.width, look.ascii_only)):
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
