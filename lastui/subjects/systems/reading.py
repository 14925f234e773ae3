"""What `solve` was asked: matrices, equations, expressions and their unknowns, or an equation among matrices."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import combinations, islice, product

from lastui.catalogue.entries import Binding, Operation, Question, Trait, has_trait, operation_of
from lastui.catalogue.equations import entry_names, equation, is_equation, multiplier_of, require_some, unknown_matrix
from lastui.catalogue.kinds import UNKNOWNS, MatrixKind
from lastui.catalogue.scope import BROADCAST_NOTE, Scope
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, Scalar
from lastui.exact.values import Value, one_matrix, parameters_in
from lastui.syntax import tree
from lastui.syntax.names import is_parameter
from lastui.syntax.spelling import spelt
from lastui.syntax.tree import Node, items_of, name_of, names_in, parts_of, walk

_ARGUMENT = re.compile(r"\((?:\s*n\s*[-+−]\s*\d+|\s*[^\W\d_]|\d+)\s*\)")
_USUAL = "xyzuvwXYZ"
_MOST_TRIES = 400
_MOST_ENTRIES = 400
Dimensions = tuple[int, int]


class _SystemKind(MatrixKind):
    equations = "algebra"

    def question(self, binding: Binding) -> Question | None:
        nodes = [node for _, node in binding.positional]
        return _question(binding.scope, binding.operation, nodes, UNKNOWNS.given(binding))


SYSTEM = _SystemKind()


def _question(scope: Scope, solve: Operation, nodes: Sequence[Node], unknowns: Sequence[str]) -> Question | None:
    """None if the operands are the matrices of Ax = b."""
    nodes, listed = _without_unknowns(scope, nodes)
    if not listed and not any(map(is_equation, nodes)) and not _are_expressions(scope, nodes):
        return None
    if listed and unknowns:
        raise LastuiError("syntax", "the unknowns are given twice", "Keep unknowns=(…), or the list at the end.")
    if len(set(listed)) < len(listed):
        raise LastuiError("domain", "an unknown is listed twice", "Remove one.")
    unknowns = listed or unknowns
    scope = scope.but(hidden=unknowns)
    if listed:
        require_some(scope, listed, nodes)
    for node in nodes:
        _refuse_functions(scope, node)
    if not all(map(is_equation, nodes)):
        if any(map(is_equation, nodes)):
            hint = "Write solve(x+y=3, x-y=1). Decimals have a point, thousands no comma, and fractions one line."
            lacking = next(node for node in nodes if not is_equation(node))
            raise LastuiError("syntax", "an = is missing in one of the equations", hint, lacking.span)
        scope.call.work.note("Each expression is set to 0.")
    matrices = fitted(scope, nodes, unknowns) if is_equation(nodes[0]) else {}
    if not matrices:
        return Question(solve, [equation(scope, node) for node in nodes], {"unknowns": unknowns} if unknowns else {})
    return _among_matrices(scope, solve, nodes, matrices, [name for name in unknowns if name not in matrices])


def _without_unknowns(scope: Scope, nodes: Sequence[Node]) -> tuple[Sequence[Node], list[str]]:
    """The `[x, y]` or `x, y` at the end, unless it is a right side, as in `solve(A, (e, f))`."""
    count = len(nodes)
    while count > 1 and all(is_parameter((name_of(item) or "").lower()) for item in items_of(nodes[count - 1])):
        count -= 1
    listed = [str(name_of(item)) for node in nodes[count:] for item in items_of(node)]
    first = nodes[0]
    if not listed or is_equation(first):
        return nodes[:count], listed
    items = items_of(first)
    is_flat = not isinstance(first, tree.Bracketed) or len(first.rows) == 1 or len(first.rows) == len(items)
    sums = [item for item in items if isinstance(item, tree.Sum)]
    is_written = any(name in listed and is_parameter(name) for item in sums for name in tree.names_outside_calls(item))
    are_matrices = any(isinstance(scope.names[name], Matrix) for name in listed if scope.is_defined(name))
    if not is_flat or are_matrices or not (is_written or _letters_in(scope, first).intersection(listed)):
        return nodes, []
    given = _quiet_value(scope, first)
    if isinstance(given, Matrix) and not given.is_vector and len(nodes) == 2 and len(listed) == given.height:
        hint = "Write solve([A | b]) for a right side, or solve(… = 0, unknowns=(…))."
        raise LastuiError("syntax", "these letters may be the unknowns or the right side", hint, nodes[1].span)
    return (nodes, []) if _is_row_with_number(given) else (nodes[:count], listed)


def _is_row_with_number(value: Value | None) -> bool:
    """`[1 2 x]` holds coefficients, since nobody sets 1 to 0."""
    row = one_matrix(value)
    return row is not None and row.width > row.height == 1 and any(x and not parameters_in(x) for x in row.entries)


def _quiet_value(scope: Scope, node: Node) -> Value | None:
    """The same in every case of the parameters, so that all the cases answer one question."""
    try:
        own = {name: scope.bindings[name] for name in scope.hidden & scope.bindings.keys()}
        return scope.but(own).quietly().value(node)
    except LastuiError:
        return None


def _letters_in(scope: Scope, node: Node) -> frozenset[str]:
    """Those of an expression, or of a row or column of expressions."""
    if isinstance(node, tree.Bracketed) and (node.bar or (len(node.rows) > 1 and len(node.rows[0]) > 1)):
        return frozenset()
    if has_trait(node, Trait.GIVES_DATA):
        return frozenset()
    matrix = one_matrix(_quiet_value(scope, node))
    return matrix.parameters if matrix and matrix.is_vector and not matrix.bar else frozenset()


def _are_expressions(scope: Scope, nodes: Sequence[Node]) -> bool:
    """`solve(x + y − 5, x − y − 1)`, and the same as one list."""
    if len(nodes) == 1 and not _letters_in(scope, nodes[0]).isdisjoint(["x", "y", "z", "x1", "x2"]):
        return not _is_row_with_number(_quiet_value(scope, nodes[0]))
    values = (
        None if isinstance(node, tree.Bracketed) or name_of(node) else _quiet_value(scope, node) for node in nodes
    )
    return all(isinstance(value, Scalar) and parameters_in(value) for value in values)


def _refuse_functions(scope: Scope, node: Node) -> None:
    """`x'` is no transpose here, and `x(n+1)` no product."""
    for each in walk(node):
        if _varies_a_letter(scope, each):
            message = f"{spelt(each)[:40]} would take an unknown function for a constant"
            raise LastuiError("syntax", message, "For a differential equation, write dsolve(…).", each.span)
        primed = each.operand if isinstance(each, tree.Transpose) and each.mark is tree.Transposition.PRIME else each
        letter = name_of(primed) or ""
        if not is_parameter(letter) or scope.is_defined(letter):
            continue
        if primed is not each:
            hint = f"For a differential equation write dsolve(…), and for a transpose {letter}^T."
            raise LastuiError("syntax", f"{letter}' has no meaning in solve", hint, each.span)
        if found := _ARGUMENT.match(scope.source, each.span[1]):
            hint = "For a recurrence write rsolve(…), for a differential equation dsolve(…), and for a product *."
            span = (each.span[0], found.end())
            raise LastuiError("syntax", f"{letter}{found[0]} may be a function's value, or a product", hint, span)


def _varies_a_letter(scope: Scope, node: Node) -> bool:
    """`diff(y, t)` or `integrate(y, t)`, where y has no value."""
    entry, names = operation_of(node), [name_of(part) or "" for part in parts_of(node)[:2]]
    is_by_letter = entry and len(names) == 2 <= len(entry.operands) and entry.operands[1].kind.names_variables
    return bool(is_by_letter) and is_parameter(names[0]) and names[0] != names[1] and not scope.is_defined(names[0])


def _among_matrices(
    scope: Scope, solve: Operation, nodes: Sequence[Node], matrices: dict[str, Matrix], numbers: Sequence[str]
) -> Question:
    for letter, matrix in matrices.items():
        noun = "vector" if matrix.is_vector else "matrix"
        scope.call.work.note(f"{letter} is taken as an unknown {matrix.dimensions} {noun}.")
    (letter, unknown), *others = matrices.items()
    is_alone = not others and not numbers
    if is_alone and len(nodes) == 1 and (system := _plain_system(scope, nodes[0], letter)):
        column = entry_names(letter, unknown.height, 1)
        return Question(solve, system, {"unknowns": column})
    names = [name for each, m in matrices.items() for name in entry_names(each, *m.shape)]
    scope = with_entries(scope, matrices)
    operands = [equation(scope, node) for node in nodes]
    shape = unknown.shape if is_alone and unknown.width > 1 else None
    return Question(solve, operands, {"unknowns": [*names, *numbers]}, unknown_shape=shape)


def _plain_system(scope: Scope, node: Node, letter: str) -> list[Matrix] | None:
    """A and b of `A*x = b`, which then needs no letter for each entry."""
    left, right = (node.left, node.right) if is_equation(node) else (node, node)
    factors = tree.two_factors(left)
    if not factors or name_of(factors[1]) != letter or names_in(node).count(letter) > 1:
        return None
    a, b = _quiet_value(scope, factors[0]), _quiet_value(scope, right)
    if not isinstance(a, Matrix) or not isinstance(b, Matrix) or a.height != b.height:
        return None
    return [matrix for side in (factors[0], right) if (matrix := one_matrix(scope.value(side)))]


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
    vectors = (node for node in nodes if isinstance(node, tree.Bracketed | tree.Parenthesised))
    entries = set(map(name_of, walk(*vectors)))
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
    elif not isinstance(node, tree.Number):
        with suppress(LastuiError):
            if (matrix := one_matrix(scope.quietly().operand(node))) and matrix.shape != (1, 1):
                yield from matrix.shape


def _is_meant_as_vector(scope: Scope, equations: Sequence[Node], letters: Sequence[str]) -> bool:
    """`A*x = 0` has the right shapes with a number x too, but nobody writes it for that."""
    matrix = multiplier_of(scope, letters[0], equations) if len(letters) == 1 else None
    sides = (side for node in equations if is_equation(node) for side in parts_of(node))
    is_homogeneous = any(isinstance(side, tree.Number) and spelt(side) == "0" for side in sides)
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
