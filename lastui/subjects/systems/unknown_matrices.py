"""Which undefined names of an equation are vectors or matrices, and of what shape: the first that fits."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import combinations, islice, product

from lastui.catalogue.equations import equation, is_equation, multiplier_of, unknown_matrix
from lastui.catalogue.scope import BROADCAST_NOTE, Scope
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE
from lastui.exact.values import one_matrix
from lastui.syntax.names import is_parameter
from lastui.syntax.spelling import spelt
from lastui.syntax.tree import Bracketed, Node, Number, Parenthesised, name_of, parts_of, walk

_USUAL = "xyzuvwXYZ"
_MOST_TRIES = 400
_MOST_ENTRIES = 400
Dimensions = tuple[int, int]


def fitted(scope: Scope, equations: Sequence[Node], listed: Sequence[str]) -> dict[str, Matrix]:
    """A matrix of the right shape for each such name. Empty if the unknowns are numbers, or if nothing fits."""
    letters = _candidates(scope, equations, listed)
    sizes = {size for node in equations for size in _sizes(scope, node, letters)} if letters else set()
    if not sizes or (_fits(scope, equations, {}) and not _is_meant_as_vector(scope, equations, letters)):
        return {}
    for shapes in islice(_choices(letters, sorted(sizes | {1})), _MOST_TRIES):
        matrices = {letter: Matrix.filled(*shape, ONE) for letter, shape in shapes.items()}
        if _fits(scope, equations, matrices):
            return matrices
    return {}


def _candidates(scope: Scope, equations: Sequence[Node], listed: Sequence[str]) -> list[str]:
    """The letters that are usual for vectors, or the only letter there is. One that is an entry is a number."""
    nodes = list(walk(*equations))
    entries = {name_of(entry) for node in nodes if isinstance(node, Bracketed | Parenthesised) for entry in walk(node)}
    names = {name for name in map(name_of, nodes) if name and name not in entries and name != "I"}
    free = sorted(n for n in names if is_parameter(n.lower()) and not scope.is_defined(n) and n not in scope.bindings)
    if listed:
        return [name for name in listed if name in free]
    return [name for name in _USUAL if name in free] or (free if len(free) == 1 else [])


def _sizes(scope: Scope, node: Node, letters: Sequence[str]) -> Iterator[int]:
    """The heights and widths of the known matrices in it."""
    if any(name_of(each) in letters for each in walk(node)) or is_equation(node):
        for part in parts_of(node):
            yield from _sizes(scope, part, letters)
    elif not isinstance(node, Number):
        with suppress(LastuiError):
            if (matrix := one_matrix(scope.quietly().operand(node))) and matrix.shape != (1, 1):
                yield from matrix.shape


def _is_meant_as_vector(scope: Scope, equations: Sequence[Node], letters: Sequence[str]) -> bool:
    """`A*x = 0` has the right shapes with a number x too, but nobody writes it for that."""
    matrix = multiplier_of(scope, letters[0], equations) if len(letters) == 1 else None
    sides = (side for node in equations if is_equation(node) for side in parts_of(node))
    is_homogeneous = any(isinstance(side, Number) and spelt(side) == "0" for side in sides)
    return matrix is not None and (is_homogeneous or (matrix.height > 1 and letters[0] in _USUAL))


def _choices(letters: Sequence[str], sizes: Sequence[int]) -> Iterator[dict[str, Dimensions]]:
    """Few matrices before many. A small letter is a column or a row if it can be, and a capital is square."""
    shapes = list(product(sizes, sizes))[1:]
    small = sorted(shapes, key=lambda shape: (shape[1] > 1, shape[0] > 1))
    capital = sorted(shapes, key=lambda shape: (shape[0] != shape[1], 1 in shape))
    for count in range(1, len(letters) + 1):
        for chosen in combinations(letters, count):
            for each in product(*(capital if letter.isupper() else small for letter in chosen)):
                yield dict(zip(chosen, each))


def _fits(scope: Scope, equations: Sequence[Node], matrices: Mapping[str, Matrix]) -> bool:
    trial = scope.quietly()
    trial.unknowns = matrices
    try:
        for node in equations:
            equation(trial, node)
    except LastuiError as error:
        return error.kind not in ("shape", "name")
    return not any(note.startswith(BROADCAST_NOTE) for note in trial.call.work.notes)


def with_entries(scope: Scope, matrices: Mapping[str, Matrix]) -> Scope:
    """The scope in which each of these names is a matrix of letters."""
    if sum(matrix.height * matrix.width for matrix in matrices.values()) > _MOST_ENTRIES:
        message = f"this equation has more than {_MOST_ENTRIES} unknown entries"
        raise LastuiError("limit", message, "Bring it into the form A*X = B.")
    if len({letter.lower() for letter in matrices}) < len(matrices):
        raise LastuiError("name", "two unknowns differ only in their letter case", "Rename one.")
    unknowns = {letter: unknown_matrix(letter, *matrix.shape) for letter, matrix in matrices.items()}
    scope = scope.but(hidden=(name for matrix in unknowns.values() for name in matrix.parameters))
    scope.unknowns = unknowns
    return scope
