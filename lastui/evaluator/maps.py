"""Maps and spans in expressions. The mathematics is imported on use, since most statements have neither."""

import re
from collections.abc import Sequence

from lastui.algorithms.cases.selection import selected
from lastui.catalogue.conversions import as_function, as_number, as_whole
from lastui.catalogue.entries import Question, Trait, find
from lastui.catalogue.scope import Call, Identity, Scope, Term, ValueOrIdentity, definite
from lastui.errors import LastuiError
from lastui.evaluator import euler
from lastui.evaluator.lookup import is_reserved
from lastui.exact.maps import Map, fresh_letters
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, Scalar
from lastui.exact.scalars import parameter, parameters_of
from lastui.exact.values import Basis, Listing, Subspace, Value, leaves, parameters_in
from lastui.subjects.maps import arithmetic
from lastui.syntax.names import is_parameter
from lastui.syntax.tree import Bracketed, MapPattern, Node, Parenthesised, Product, name_of, names_in, operands_of, walk


def defined(scope: Scope, target: MapPattern, formula: Node) -> Map:
    """`T(x, y) = (x + y, 2x)`. The pattern's letters stand for themselves, whatever is assigned to them."""
    name, place = target.name
    if is_reserved(name) or ((entry := find(name)) and Trait.IS_NUMERIC in entry.traits):
        raise LastuiError("name", f"{name} is an operation", "Give the map another name.", place)
    names, inputs = names_in(*target.arguments), Parenthesised(target.arguments, target.span)
    euler.settle(scope := scope.but(), inputs)
    letters = [name for name in dict.fromkeys(names) if is_parameter(name) and name not in scope.constants]
    if len(target.arguments) == 1 and re.fullmatch("[A-HJ-Z]", capital := name_of(target.arguments[0]) or ""):
        return _on_matrices(scope, capital, formula, target)
    if not letters or "i" in names:
        hint = "Write T(x, y) = …, T([a b; c d]) = … or linearmap((1, 0) -> …, …). An entry is A[1,2] = …."
        message = "i is √-1, and no letter for a map" if letters else "the input of a map is written in small letters"
        raise LastuiError("syntax", message, hint, target.span)
    scope = scope.but({name: value for name, value in scope.bindings.items() if name not in letters}, letters)
    if len(names) == 1 and (matrix := _multiplier(scope, formula, names[0])):
        taken = {*parameters_in(matrix), *names_in(formula)} - {names[0]}
        letters = fresh_letters(matrix.width, "xyz", taken)
        scope.unknowns = {names[0]: Matrix.column_of(map(parameter, letters))}
    pattern = scope.value(target.arguments[0] if len(target.arguments) == 1 else inputs)
    return arithmetic.defined(scope.call, pattern, scope.value(formula), letters)


def _on_matrices(scope: Scope, letter: str, formula: Node, target: MapPattern) -> Map:
    """In `T(X) = A*X - X*A`, the square matrices of the formula give X its size."""
    names = set(names_in(formula)) - {letter}
    given = (each for each in walk(formula) if isinstance(each, Bracketed) or name_of(each) in names & {*scope.names})
    values = [scope.glance(each) for each in given if letter not in names_in(each)]
    shapes = {value.shape for value in values if isinstance(value, Matrix)}
    if len(shapes) != 1 or (size := min(shapes)[0]) != min(shapes)[1]:
        hint = f"Write its entries out: {target.name.name}([a b; c d]) = …."
        raise LastuiError("shape", f"the formula does not say what shape {letter} has", hint, target.span)
    letters = fresh_letters(size * size, "abcd", names | parameters_in(Listing(values)))
    scope = scope.but({name: value for name, value in scope.bindings.items() if name not in letters}, letters)
    pattern = Matrix(map(parameter, letters[start : start + size]) for start in range(0, size * size, size))
    scope.unknowns = {letter: pattern}
    scope.call.work.note(f"{letter} is taken as a {size}×{size} matrix. For a vector, write a small letter.")
    return arithmetic.defined(scope.call, pattern, scope.value(formula), letters)


def _multiplier(scope: Scope, formula: Node, letter: str) -> Matrix | None:
    """In `T(x) = A*x`, A makes x a vector."""
    for node in (each for each in walk(formula) if isinstance(each, Product) and letter not in "st"):
        for left, (operator, _, right) in zip(operands_of(node), node.links):
            if operator.multiplies and name_of(right) == letter:
                value = scope.quietly().operand(left)
                if isinstance(value, Matrix) and value.width > 1:
                    return value
    return None


def applied(scope: Scope, value: Value, nodes: Sequence[Node]) -> Value:
    """The map's variable gets its value only in the result."""
    assert isinstance(value, Map)
    if not nodes:
        raise LastuiError("syntax", "a map needs an input", "Write, say, T(3, 4).")
    variable = value.variable
    lifted = {name: bound for name, bound in scope.bindings.items() if variable in {name, *parameters_of(bound)}}
    inner = scope.but({name: bound for name, bound in scope.bindings.items() if name not in lifted})
    image = arithmetic.applied(scope.call, value, list(map(inner.value, nodes)))
    return selected(image, lifted, scope.call.work) if lifted else image


def product(call: Call, factors: Sequence[Term]) -> Value:
    """Of maps and numbers, and perhaps last a vector or a matrix, which they act on."""
    values = [term.value.factor if isinstance(term.value, Identity) else term.value for term in factors]
    if isinstance(last := values[-1], Matrix) and last.is_vector:
        return arithmetic.applied(call, arithmetic.product(call, values[:-1]), [last])
    return arithmetic.product(call, values)


def negated(call: Call, value: Map) -> Map:
    return arithmetic.product(call, [-ONE, value])


def raised(call: Call, value: Map, exponent: ValueOrIdentity) -> Map:
    return arithmetic.raised(call, value, as_whole(as_number(exponent)))


def are_maps_or_spans(left: ValueOrIdentity, right: ValueOrIdentity) -> bool:
    """Beside a span, any basis stands for its space too."""
    kinds = {type(left), type(right)}
    return Map in kinds or kinds in ({Subspace}, {Subspace, Basis})


def combined(call: Call, left: ValueOrIdentity, right: ValueOrIdentity, operator: str) -> Value:
    if isinstance(left, Identity) and isinstance(right, Map):
        left = arithmetic.identity_beside(right, left.factor)
    if isinstance(right, Identity) and isinstance(left, Map):
        right = arithmetic.identity_beside(left, right.factor)
    return arithmetic.combined(call, definite(left), definite(right), operator)


def variable_of(question: Question) -> frozenset[str]:
    """The letter that its operands are polynomials or functions of, if they are."""
    operation = question.operation
    assert operation
    given = [as_function(each) for each in (*question.operands, *question.options.values())]
    if own := [each.variable for each in given if isinstance(each, Map)]:
        return frozenset(own)
    members = list(leaves(Listing(each for each in given if isinstance(each, Scalar | Listing | Matrix))))
    is_measured = any(o.kind.measures and o.name in question.options for o in operation.options)
    is_one_scalar = len(given) == len(question.operands) == 1 and isinstance(question.operands[0], Scalar)
    if is_one_scalar and operation.operands[0].kind.is_one_matrix(1):
        return frozenset()  # rank(x) asks about a 1×1 matrix
    functions = (each for each in members if isinstance(each, Scalar) or (is_measured and each.shape == (1, 1)))
    letters = parameters_in(Listing(functions))
    return frozenset("x" if "x" in letters else letters & {"t"})
