"""Maps and spans in expressions. The mathematics is imported on use, since most statements have neither."""

import re
from collections.abc import Sequence

from lastui.algorithms import variables
from lastui.algorithms.cases.selection import selected
from lastui.catalogue.conversions import as_function, as_number, as_whole
from lastui.catalogue.entries import Binding, Question, Trait, find
from lastui.catalogue.scope import Call, Identity, Scope, Term, ValueOrIdentity, definite
from lastui.errors import LastuiError
from lastui.evaluator import euler
from lastui.evaluator.lookup import is_reserved
from lastui.exact.maps import Map, fresh_letters
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, Scalar
from lastui.exact.scalars import linear_parts, parameter, parameters_of
from lastui.exact.values import Basis, Listing, Subspace, Value, bare, leaves, one_matrix, parameters_in
from lastui.subjects.maps import arithmetic
from lastui.syntax.names import is_parameter
from lastui.syntax.tree import (
    Bracketed,
    MapPattern,
    MapsTo,
    Name,
    Node,
    Parenthesised,
    Product,
    items_of,
    name_of,
    names_in,
    names_outside_calls,
    operands_of,
    walk,
)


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


def in_formulas(binding: Binding) -> Map | None:
    """The first operand as a map, where one is wanted and it is `(x + y, x − y)` or `(x, y) -> (x + y, 2x)`."""
    scope, (operand, node) = binding.scope, binding.positional[0]
    may_be_map = binding.operation.on_maps and operand.kind.is_one_matrix(len(binding.positional))
    if not (operand.kind.wants_map or may_be_map):
        return None
    if isinstance(node, MapsTo):
        inputs, node = items_of(node.left) if isinstance(node.left, Parenthesised) else [node.left], node.right
        if not all(map(name_of, inputs)):
            return None
    elif letters := _coordinates(scope, node, operand.kind.wants_map):
        inputs = [Name(letter, node.span) for letter in letters]
        escape = "" if operand.kind.wants_map else " A column of letters stands in square brackets."
        scope.call.work.note(f"The formulas are read as a map of ({', '.join(letters)}).{escape}")
    else:
        return None
    return defined(scope, MapPattern(Name("T", node.span), inputs, node.span), node)


def _coordinates(scope: Scope, node: Node, is_wanted: bool) -> list[str]:
    """The letters that its formulas are a map of. A vector with a parameter or two, such as (k, 1), has none."""
    is_stored = isinstance(node, Name) and scope.is_defined(node.name)
    if not (is_wanted or is_stored or isinstance(node, Parenthesised)) or not names_in(node):
        return []
    written = {name for name in names_outside_calls(node) if is_parameter(name) and not scope.is_defined(name)}
    stored = [bare(scope.names[name]) for name in names_outside_calls(node) if scope.is_defined(name)]
    formulas = (
        one_matrix(scope.but(scope.constants).glance(node)) if written or parameters_in(Listing(stored)) else None
    )
    if formulas is None or formulas.width > 1 or not (letters := (written | formulas.parameters) - {*scope.constants}):
        return []
    coordinates = variables.coordinates_among(letters)
    parts = [linear_parts(entry, coordinates) for entry in formulas.entries]
    is_linear = all(part and not part[-1] for part in parts)
    has_sum = any(sum(map(bool, part or ())) > 1 for part in parts)
    if coordinates[0] in ("x", "x1") and not is_stored:
        is_map = is_wanted or is_linear or len(letters.intersection(coordinates)) > 1
    else:
        is_map = is_linear and (has_sum or (is_wanted and (len(letters) > 1 or "x" in letters)))
    return coordinates if is_map and scope.hidden.isdisjoint(coordinates) else []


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
    if own := [each.variable for each in given if isinstance(each, Map) and each.variable]:
        return frozenset(own)
    if not any(operand.kind.holds_members for operand in (*operation.operands, *operation.options)):
        return frozenset()  # the x of eigenvectors(A, x) is a parameter
    members = list(leaves(Listing(each for each in given if isinstance(each, Scalar | Listing | Matrix))))
    is_measured = any(o.kind.measures and o.name in question.options for o in operation.options)
    is_one_scalar = len(given) == len(question.operands) == 1 and isinstance(question.operands[0], Scalar)
    if is_one_scalar and operation.operands[0].kind.is_one_matrix(1):
        return frozenset()  # rank(x) asks about a 1×1 matrix
    functions = (each for each in members if isinstance(each, Scalar) or (is_measured and each.shape == (1, 1)))
    letters = parameters_in(Listing(functions))
    return frozenset("x" if "x" in letters else letters & {"t"})
