"""Equations as operands: each side is worked out, and what is left is a list of expressions that must be zero."""

from collections.abc import Sequence
from contextlib import suppress
from itertools import islice
from typing import TypeGuard

from lastui.algorithms import variables
from lastui.catalogue.conversions import as_matrix, as_number, sized_by
from lastui.catalogue.scope import Applied, Equation, Scope, ValueOrIdentity
from lastui.display.numbers import plain
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import parameter, parameters_of
from lastui.exact.values import Listing, Value, bare, parameters_in
from lastui.syntax import tree
from lastui.syntax.names import is_parameter
from lastui.syntax.reader import Equations
from lastui.syntax.tree import Node, items_of, name_of, parts_of, walk


def is_equation(node: Node) -> TypeGuard[tree.Equals | tree.Comparison]:
    return isinstance(node, tree.Equals | tree.Comparison)


def stands_for_equation(node: Node, allowed: Equations) -> bool:
    """An expression in unknown functions stands for its equation with 0."""
    if isinstance(node, tree.Equals) or (allowed and isinstance(node, tree.Comparison)):
        return True
    parts = walk(*parts_of(node)) if allowed == "functions" and not isinstance(node, tree.UnknownFunction) else ()
    return any(isinstance(part, tree.UnknownFunction) for part in parts)


def unbracketed(node: Node) -> Sequence[Node]:
    """Equations one after another, whether or not they were written as a list."""
    return items_of(node) if any(map(is_equation, items_of(node))) else [node]


def equation(scope: Scope, node: Node) -> Equation:
    """An expression stands for the equation that sets it to zero."""
    difference = _difference(scope, node.left, node.right) if is_equation(node) else as_matrix(scope.value(node))
    written = {name for name in tree.names_outside_calls(node) if is_parameter(name) and name not in scope.unknowns}
    for name in sorted(written):
        if scope.is_defined(name) and isinstance(bare(scope.names[name]), Scalar):
            scope.call.work.note(f"{name} has a value, so it is no unknown. unknowns=(…) overrides that.")
    letters = {name for name in written if not scope.is_defined(name)} - scope.bindings.keys()
    return Equation(difference.entries, difference.parameters.union(letters), scope.applied)


def require_some(scope: Scope, unknowns: Sequence[str], nodes: Sequence[Node]) -> None:
    """Unknowns that stand in no equation were meant for other equations."""
    names = set(tree.names_in(*filter(is_equation, nodes)))
    stored = [bare(scope.names[name]) for name in names if scope.is_defined(name)]
    letters = {name for name in names if not scope.is_defined(name)} | parameters_in(Listing(stored))
    if letters.isdisjoint(unknowns) and (likely := variables.likely_unknowns(set(filter(is_parameter, letters)))):
        hint = f"Name those that they do have: unknowns=({', '.join(likely)})."
        raise LastuiError("domain", f"no equation has {' or '.join(unknowns)} in it", hint)


def expression(scope: Scope, node: Node, value: Scalar) -> Equation | Scalar:
    """With all its letters, even one that this case has removed, as k = 0 removes the y of x² + k·y²."""
    written = {name for name in tree.names_outside_calls(node) if is_parameter(name) and not scope.is_defined(name)}
    if scope.bindings != scope.constants:
        with suppress(LastuiError):
            written |= parameters_in(scope.but(scope.constants).glance(node))
    letters = parameters_of(value).union(written - scope.bindings.keys())
    return Equation([value], letters, is_implied=True) if letters else value


def _difference(scope: Scope, left: Node, right: Node) -> Matrix:
    terms = scope.term(left), scope.term(right)
    sides: list[ValueOrIdentity] = [sized_by(*terms).value, sized_by(*terms[::-1]).value]
    first, second = map(as_matrix, sides)
    if isinstance(sides[0], Scalar) and first.is_zero:
        return -second
    if isinstance(sides[1], Scalar) and second.is_zero:
        return first
    if first.shape != second.shape:
        message = f"the left side is {first.dimensions} and the right side is {second.dimensions}"
        names = (name for side in (left, right) for name in tree.names_outside_calls(side))
        taken = [name for name in names if is_parameter(name) and scope.is_defined(name)]
        hint = f"{taken[0]} has a value; unknowns=(…) overrides that." if taken else "Check the shapes of both sides."
        raise LastuiError("shape", message, hint, (left.span[0], right.span[1]))
    return first - second


def multiplier_of(scope: Scope, letter: str, nodes: Sequence[Node]) -> Matrix | None:
    """The matrix A of a product `A*x` that ends in this letter."""
    for product in (each for each in walk(*nodes) if isinstance(each, tree.Product)):
        *_, factor, last = tree.operands_of(product)
        unknown = last.function if isinstance(last, tree.UnknownFunction) else last
        if product.links[-1].operator.multiplies and letter == name_of(unknown):
            with suppress(LastuiError):
                if isinstance(before := scope.quietly().operand(factor), Matrix) and before.width > 1:
                    return before
    return None


def entry_names(letter: str, height: int, width: int) -> list[str]:
    """x1, x2, … in a vector, and x11, x12, … in a matrix."""
    if 1 in (height, width):
        return [f"{letter.lower()}{n + 1}" for n in range(height * width)]
    digits = len(str(width))
    return [f"{letter.lower()}{i + 1}{j + 1:0{digits}}" for i in range(height) for j in range(width)]


def unknown_matrix(letter: str, height: int, width: int) -> Matrix:
    entries = map(parameter, entry_names(letter, height, width))
    return Matrix(islice(entries, width) for _ in range(height))


def applied(scope: Scope, node: tree.UnknownFunction) -> Value:
    """`y'(0)` is a parameter of that name, and `scope.applied` says what it stands for."""
    letter, order = node.function.name, node.order
    point = as_number(scope.value(node.point)) if node.point else None

    def standing_for(function: str) -> Scalar:
        name = function + "'" * order + ("" if point is None else f"({plain(point)})")
        scope.applied[name] = Applied(function, order, point)
        return parameter(name)

    if letter in scope.unknowns:
        return scope.unknowns[letter].map(lambda entry: standing_for(plain(entry)))
    return standing_for(letter)
