"""A page before its layout: the same blocks become terminal lines, LaTeX or Markdown."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from lastui.errors import counted

if TYPE_CHECKING:
    from lastui.display.pictures.shapes import Pattern, Scene


class Grid(NamedTuple):
    cells: Sequence[Sequence[str]]
    bar: int | None = None
    pivot: tuple[int, int] | None = None
    changed_rows: tuple[int, ...] = ()


Piece = str | Grid


class Prose(NamedTuple):
    text: str
    role: str = "text"  # or "step", "note", "question", "error", "success"
    indent: int = 0


class Formula(NamedTuple):
    """Groups stand side by side while there is room; the pieces of one group always do."""

    groups: Sequence[Sequence[Piece]]
    indent: int = 0


class Arrow(NamedTuple):
    labels: Sequence[str]  # on the arrow that leads to the matrix; without any there is no arrow
    grid: Grid


class Chain(NamedTuple):
    """Matrices of the working, joined by arrows, running across the page."""

    links: Sequence[Arrow]


class Heading(NamedTuple):
    text: str
    starts_page: bool = False


class Title(NamedTuple):
    """It begins a sheet, on a page of its own."""

    text: str
    remark: str = ""
    asks_name: bool = False

    @property
    def in_full(self) -> str:
        return f"{self.text} ({self.remark})" if self.remark else self.text


class Task(NamedTuple):
    """A numbered exercise, or its answer, kept on one page."""

    number: int
    blocks: Sequence[Block]
    room: float = 0  # to work in, in centimetres


class Bars(NamedTuple):
    """Rows of a label, a share of the longest bar, and a figure."""

    rows: Sequence[tuple[str, float, str]]


class Drawing(NamedTuple):
    picture: Scene | Pattern


class Gap(NamedTuple):
    """Space between two parts."""


Block = Prose | Formula | Chain | Heading | Title | Task | Bars | Drawing | Gap


def indented(blocks: Iterable[Block]) -> Iterator[Block]:
    return (b._replace(indent=b.indent + 1) if isinstance(b, Prose | Formula) else b for b in blocks)


Move = Sequence[Block]  # what is written in one go: a step, or the row operations on one arrow


class Section(NamedTuple):
    title: str  # the sentence of its first move
    moves: Sequence[Move]


class Blackboard(NamedTuple):
    sections: Sequence[Section]
    ending: Sequence[Block] = ()  # the answer and the notes, revealed as one last move
    fold_mark: str = "▸"

    @property
    def moves(self) -> int:
        return sum(len(section.moves) for section in self.sections) + bool(self.ending)

    def blocks(self, revealed: int | None = None, folded: Collection[int] = ()) -> list[Block]:
        """The first `revealed` moves, with each section whose index is in `folded` cut down to its title."""
        left = self.moves if revealed is None else revealed
        blocks: list[Block] = []
        for index, (title, moves) in enumerate(self.sections):
            if left > 0 and index in folded:
                blocks.append(Prose(f"{self.fold_mark} {title} ({counted(len(moves), 'step')})", "heading"))
            elif left > 0:
                blocks += (Gap(), *joined(moves[:left]))
            left -= len(moves)
        return joined([blocks, self.ending]) if left > 0 else blocks


def joined(moves: Iterable[Move]) -> list[Block]:
    """Moves one after another. An arrow carries on the chain of matrices before it."""
    blocks: list[Block] = []
    for block in (block for move in moves for block in move):
        last = blocks[-1] if blocks else None
        if isinstance(last, Chain) and isinstance(block, Chain) and block.links[0].labels:
            blocks[-1] = Chain([*last.links, *block.links])
        else:
            blocks += ([Gap()] if isinstance(last, Chain) and not isinstance(block, Gap) else []) + [block]
    return blocks
