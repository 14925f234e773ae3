"""Calling an entry of the catalogue: its arguments are sorted, evaluated, converted and checked here."""

from __future__ import annotations

from collections.abc import Sequence
from keyword import iskeyword
from typing import Any

from lastui import limits
from lastui.algorithms.cases.selection import selected
from lastui.errors import LastuiError
from lastui.evaluator import (
    doubtful_operators,
    equations,
    maps,
    operators,
    signatures,
    solving,
    students_answers,
    suggestions,
    worked_answers,
)
from lastui.evaluator.lookup import is_call_of, operation_of
from lastui.evaluator.scope import Scope
from lastui.evaluator.signatures import METHOD
from lastui.evaluator.terms import Term, check_shapes
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import parameters_of, within_limit
from lastui.exact.values import Cases, Listing, Record, Value, unbraced
from lastui.operations import Operation, find, on_maps
from lastui.operations.catalogue import MATRIX_KINDS, Equation, Operand, Question, Trait
from lastui.operations.operands import CONVERSIONS, as_number, one_of
from lastui.syntax.names import is_parameter
from lastui.syntax.spelling import spelt
from lastui.syntax.tree import (
    Bracketed,
    Equals,
    Field,
    MapsTo,
    Node,
    Number,
    OperationCall,
    Parenthesised,
    Power,
    Product,
    items_of,
    name_of,
    two_factors,
)

_LIST_KINDS = ("family", "value", "points", "equation", "pair")
_MEMBERS_VARIABLES = frozenset("xt")


def called(scope: Scope, node: OperationCall) -> Value:
    """An operation's own variable, such as the t of `diff(f, t)`, gets its value only in the result."""
    operation = _operation(node)
    question, method, lifted = _bound_without_own_letters(scope, node)
    call = scope.call._replace(method=method, place=node.span)
    matrices = [operand for operand in question.operands if isinstance(operand, Matrix)]
    with call.work.on(*(m for m in matrices if not m.is_vector or max(m.shape) > 4 * limits.STEPS_SIZE)):
        value = question.answer(call)
    if question.unknown_shape:
        value = _in_shape(value, *question.unknown_shape)
    # Two kinds of operation bring letters of their own, which have not met the values of this case yet.
    is_data = Trait.GIVES_DATA in operation.traits
    if is_data:
        lifted = dict(scope.bindings)
    elif isinstance(value, Scalar) and operation.group == "Eigen":
        lifted = {name: bound for name, bound in scope.bindings.items() if name == "λ" or name in lifted}
    if lifted or isinstance(value, Cases) or is_data:
        value = selected(value, lifted, call.work)
    return within_limit(value) if isinstance(value, Scalar) else value


def _bound_without_own_letters(scope: Scope, node: OperationCall) -> tuple[Question, str, dict[str, Scalar]]:
    """The question, its method, and the values of letters that were held back from it."""

    def without(lifted: dict[str, Scalar]) -> tuple[Question, str, dict[str, Scalar]]:
        return *_bound(scope.but({k: v for k, v in scope.bindings.items() if k not in lifted}), node), lifted

    operation = _operation(node)
    variables = operation.variables | _letters_named(node, operation)
    if operation.equations == "functions":
        variables |= equations.variables_in(node.arguments)
    if variables or not _takes_members(operation):
        return without(_bindings_of(scope, variables))
    take_back = scope.call.work.checkpoint()
    question, method, lifted = without(_bindings_of(scope, _MEMBERS_VARIABLES))
    own = lifted and _bindings_of(scope, maps.variable_of(question))
    if own.keys() == lifted.keys():
        return question, method, lifted
    take_back()  # x was a parameter after all
    return without(own)


def _operation(node: OperationCall) -> Operation:
    if (operation := find(node.name)) is None:
        raise suggestions.unknown_operation(node.name).at(node.place)
    return operation


def _bindings_of(scope: Scope, letters: frozenset[str]) -> dict[str, Scalar]:
    return {name: value for name, value in scope.bindings.items() if letters & {name, *parameters_of(value)}}


def _takes_members(operation: Operation) -> bool:
    return (
        any(each.kind == "family" or each.name == "over" for each in (*operation.operands, *operation.options))
        or Trait.GIVES_MEMBERS in operation.traits
    )


def _letters_named(node: OperationCall, operation: Operation) -> frozenset[str]:
    def is_variable(operand: Operand) -> bool:
        return operand.kind == "letter" or operand.name == "variables"

    if not any(map(is_variable, (*operation.operands, *operation.options))):
        return frozenset()
    positional, named = signatures.matched(node, operation)
    given = (each for operand, each in (*positional, *named) if is_variable(operand))
    return frozenset(name_of(item) or "" for each in given for item in items_of(each))


def _bound(scope: Scope, node: OperationCall) -> tuple[Question, str]:
    operation = _operation(node)
    if caution := operation.cautions.get(node.name.lower()):
        scope.call.work.note(caution)
    if operation.name == "subs":
        return Question(operation, [_substituting(scope, node).value(node.arguments[0])], {}), "auto"
    positional, named = signatures.matched(node, operation)
    unknowns = [name for operand, each in named if operand.kind == "names" for name in _letters(each)]
    scope = scope.but(hidden=[*unknowns, *_letters_named(node, operation)])
    if operation.equations == "functions":
        scope = equations.with_functions(scope, node.arguments)
    methods = [_argument(scope, METHOD, each, operation, ()) for operand, each in named if operand is METHOD]
    method = methods[0] if methods else "auto"
    nodes = [argument for _, argument in positional]
    if operation.name == "solve" and (question := solving.question(scope, operation, nodes, unknowns)):
        return question, method
    values: list[Any] = []
    if any(operand.name in ("inner", "over") for operand, _ in named):  # a polynomial is then no slip for a matrix
        given = [scope.value(argument) for argument in nodes]
        variable = min(_letters_named(node, operation), default="")
        values += (CONVERSIONS[o.kind](each) for (o, _), each in zip(positional, maps.as_functions(given, variable)))
    for operand, argument in positional[len(values) :]:
        values.append(_argument(scope, operand, argument, operation, values))
    named = [pair for pair in named if pair[0] is not METHOD]
    options = {o.name + "_" * iskeyword(o.name): _argument(scope, o, each, operation, values) for o, each in named}
    terms = [Term(v, scope.source, n.span) for v, (o, n) in zip(values, positional) if o.kind in MATRIX_KINDS]
    if values and isinstance(values[0], Map) and _takes_matrix_of_map(operation, len(values)):
        return on_maps.asked_of_map(scope.call, operation, values, options), method
    check_shapes(operation, terms)
    return Question(operation, values, options), method


def _takes_matrix_of_map(operation: Operation, count: int) -> bool:
    return operation.operands[0].kind in ("matrix", "square") or (operation.name == "rank" and count == 1)


def _argument(scope: Scope, operand: Operand, node: Node, operation: Operation, earlier: Sequence[Any]) -> Any:
    word, kind = name_of(node), operand.kind
    try:
        if operand is METHOD:
            return one_of(spelt(node), ("auto", *operation.methods), "method")
        if kind == "question" and not (operation.equations and equations.is_equation(node)):
            return _question(scope, node)
        if kind == "worked":
            return worked_answers.read(scope, node)
        if kind in ("names", "letter"):
            return _letters(node) if kind == "names" else _letter(node)
        if kind == "word" and isinstance(node, Number):
            return node.digits
        if kind == "words" and list(items := items_of(node)) != [node]:
            return Listing(_argument(scope, operand, item, operation, earlier) for item in items)
        if word and kind in ("word", "words") and not scope.is_defined(word):
            return word
        if kind == "answer":
            return students_answers.read(scope, node, earlier[0], operand.name)
        if isinstance(node, Equals) or (operation.equations and equations.is_equation(node)):
            return equations.equation(scope, node)
        if operation.equations == "functions" and equations.has_functions(node):
            return equations.equation(scope, node)
        if kind == "text" and isinstance(node, Field):
            raise LastuiError("syntax", "the name of a file stands in quotes", f'Write "{spelt(node)[:60]}".')
        if (
            kind == "points"
            and isinstance(node, Bracketed)
            and all(isinstance(item, Parenthesised) for item in items_of(node))
        ):
            return Listing(map(scope.value, items_of(node)))
        value = scope.value(node) if kind in _LIST_KINDS else unbraced(scope.value(node))
        if kind in ("form", "equation") and not earlier and isinstance(value, Scalar):
            found = equations.expression(scope, node, value)
            return found if isinstance(found, Equation) else CONVERSIONS[kind](found)
        if word and kind in (*MATRIX_KINDS, "family") and not scope.is_defined(word) and word.upper() in scope.names:
            scope.call.work.note(f"{word} is a parameter here, and not the same as {word.upper()}.")
        if kind in ("matrix", "square", "vector") and not earlier and isinstance(value, Scalar):
            _check_is_no_expression(scope, node, value, operation)
        return (
            value
            if isinstance(value, Map) and kind in ("matrix", "square") and not earlier
            else CONVERSIONS[kind](value)
        )
    except LastuiError as error:
        raise error.at(node.span) from None


def _check_is_no_expression(scope: Scope, node: Node, value: Scalar, operation: Operation) -> None:
    """A number may stand for a 1×1 matrix. A letter or a polynomial there is far more often meant otherwise."""
    if not parameters_of(value) or Trait.TAKES_EXPRESSIONS in operation.traits:
        return
    if (letter := name_of(node)) and not (letter in "xt" and "over=" in operation.keywords):
        meant = f"Did you mean {letter.upper()}?" if letter.upper() in scope.names else "Give it a value first."
    elif "over=" in operation.keywords:
        meant = "For functions, add over=(a, b)."
    else:
        meant = "The matrix of a quadratic form is quadform(…)."
    message = f"{operation.name} needs a matrix, and this is an expression in letters"
    raise LastuiError("shape", message, f"{meant} A 1×1 matrix stands in brackets: [k].")


def _letters(node: Node) -> list[str]:
    names = [name_of(item) or "" for item in items_of(node)]
    if not all(is_parameter(name.lower()) for name in names) or len(set(names)) < len(names):
        raise LastuiError("domain", "the unknowns must be different small letters", "Write unknowns=(x, y).", node.span)
    return names


def _letter(node: Node) -> str:
    if not is_parameter(name := name_of(node) or ""):
        raise LastuiError("domain", "expected the letter of a variable", "Put a small letter here, such as t.")
    return name


def _question(scope: Scope, node: Node) -> Question:
    """`A*B` and `A^-1` are the questions `mul(A,B)` and `inv(A)`. No step of theirs may show."""
    if isinstance(node, Field):
        inner = _question(scope, node.operand)
        if inner.operation and not inner.field:
            return inner._replace(field=node.name)
    if isinstance(node, OperationCall) and is_call_of(node, "subs"):
        return _question(_substituting(scope, node), node.arguments[0])
    with scope.call.work.silently():
        node = _as_call(scope, node) or node
        if isinstance(node, OperationCall) and operation_of(node):
            question, _, lifted = _bound_without_own_letters(scope, node)
            if not lifted:  # or else what is asked for is the result at a point
                return question
        return Question(None, [scope.value(node)], {})


def _as_call(scope: Scope, node: Node) -> OperationCall | None:
    """The call that an operator stands for, if its operands are matrices."""
    if isinstance(node, Product) and (factors := two_factors(node)):
        left, right = map(scope.term, factors)
        if isinstance(left.value, Matrix) and isinstance(right.value, Matrix):
            doubtful_operators.check_composition(operator := node.links[0].operator, left, right)
            name = operators.product_of_vectors(operator, left, right) or "mul"
            return OperationCall(name, factors, node.span, node.span)
    if isinstance(node, Power) and not node.is_entrywise and isinstance(scope.operand(node.base), Matrix):
        if spelt(node.exponent) == "-1":
            return OperationCall("inv", [node.base], node.span, node.span)
        if isinstance(exponent := scope.operand(node.exponent), Scalar) and parameters_of(exponent):
            return OperationCall("power", [node.base, node.exponent], node.span, node.span)
    return None


def _substituting(scope: Scope, node: OperationCall) -> Scope:
    """The values go in before the operand is worked out, so that `subs(rank(A), k=1)` is a direct calculation."""
    pairs = [(each.left, each.right) if isinstance(each, Equals | MapsTo) else None for each in node.arguments[1:]]
    if len(node.arguments) == 3 and pairs == [None, None]:
        pairs = [(node.arguments[1], node.arguments[2])]
    if not pairs or not all(pair and is_parameter(name_of(pair[0]) or "") for pair in pairs):
        raise LastuiError("syntax", "subs takes an expression and values for its letters", "Write subs(A, k=2).")
    values = {str(name_of(pair[0])): as_number(scope.value(pair[1])) for pair in pairs if pair}
    if len(values) < len(pairs):
        raise LastuiError("syntax", "a letter is given two values here", "Remove one.")
    return scope.but({**scope.bindings, **values}, values)


def _in_shape(value: Value, height: int, width: int) -> Value:
    """Each column of entries as a matrix of the unknown's shape."""
    if isinstance(value, Matrix):
        return Matrix(value.entries[row * width : (row + 1) * width] for row in range(height))
    return value.map(lambda part: _in_shape(part, height, width)) if isinstance(value, Listing | Record) else value
