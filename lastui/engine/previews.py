"""A matrix or a stored answer in a few words."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress

from lastui.display import output, presentation
from lastui.display.blocks import Block, Formula, Grid, Piece, Prose
from lastui.display.notation import UNICODE
from lastui.engine import codec
from lastui.engine.records import Sheet, standing
from lastui.errors import LastuiError
from lastui.evaluator.session import Session
from lastui.exact.polynomial import Scalar
from lastui.exact.steps import Answer
from lastui.exact.values import Value
from lastui.subjects.systems.values import Solution

_LONGEST_FACT = 40
_SOLUTIONS = {"none": "no solution", "unique": "one solution", "infinite": "infinitely many solutions"}


def facts(sheet: Sheet, modulus: str) -> list[str]:
    """What can be said of a matrix in a few words."""
    session = Session(codec.StoredNames({"A": sheet, **standing(modulus)}))

    def value(call: str) -> Value | None:
        with suppress(LastuiError):
            return session.last(call).value
        return None

    def fact(label: str, call: str) -> Iterator[str]:
        if isinstance(found := value(call), Scalar) and len(text := output.shown(found)) <= _LONGEST_FACT:
            yield f"{label} {text}"

    def said(call: str, if_true: str, if_false: str = "") -> Iterator[str]:
        if isinstance(truth := value(call), bool) and (word := if_true if truth else if_false):
            yield word

    if sheet.bar and sheet.bar < sheet.width:
        solution, words = value("solve(A)"), _SOLUTIONS | ({"infinite": "several solutions"} if modulus else {})
        kind = words[solution.kind] if isinstance(solution, Solution) else None
        return [*fact("rank", "rank(A)"), *([kind] if kind else [])]
    if 1 in (sheet.height, sheet.width):
        return list(fact("norm", "norm(A)")) if sheet.height != sheet.width and not modulus else []
    if sheet.height != sheet.width:
        return [*fact("rank", "rank(A)"), *fact("nullity", "nullity(A)")]
    return [
        *fact("det", "det(A)"),
        *fact("rank", "rank(A)"),
        *said("isinvertible(A)", "invertible", "singular"),
        *said("issymmetric(A)", "symmetric"),
    ]


def summaries(values: Sequence[str]) -> list[str]:
    """Each stored answer on one line."""

    def summary(value: str) -> str:
        with suppress(LastuiError):
            answer = output.simplified(Answer(codec.decode(value)))
            return "  ".join(_flattened(presentation.blocks_of(answer, UNICODE)))
        return ""

    return [summary(value)[:200] if value else "" for value in values]


def _flattened(blocks: Iterable[Block]) -> Iterator[str]:
    def flat(piece: Piece) -> str:
        return Sheet.of(piece.cells, piece.bar).preview if isinstance(piece, Grid) else piece

    for block in blocks:
        if isinstance(block, Formula):
            yield from (" ".join(map(flat, group)) for group in block.groups)
        elif isinstance(block, Prose) and block.role != "note":
            yield block.text
