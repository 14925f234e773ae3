"""Reading a student's answer inside `check`, where words, I and the way of writing may count."""

import re
from collections import ChainMap
from typing import Any, cast

from lastui.catalogue import equations
from lastui.catalogue.conversions import as_number
from lastui.catalogue.entries import Binding, Kind, Operand, Question, operation_of
from lastui.catalogue.scope import Equation, Identity, Scope
from lastui.errors import LastuiError, rewriting
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import parameter
from lastui.exact.values import Summary, Value
from lastui.marking.faults import WrittenFunction, WrittenProduct
from lastui.marking.rules import Marking
from lastui.marking.words import is_word
from lastui.syntax import tree, unknown_functions
from lastui.syntax.names import CONSTANTS, canonical, is_parameter
from lastui.syntax.spelling import spelt
from lastui.syntax.tree import Node, Operator, name_of, names_in, walk

_LABEL = r"[^\W\d]\d*\([^\W\d]\)"  # p(λ)


class AnswerKind(Kind):
    is_answer = True

    def bind(self, binding: Binding, operand: Operand, node: Node) -> Value | Equation:
        scope, question = binding.scope, binding.values[0]
        form = marking_of(question).form
        if form != "numbers":  # `1 or 3` lists eigenvalues or roots
            scope.heed_doubt(binding.call.place)
        is_labelled = isinstance(node, tree.Equals) and re.fullmatch(_LABEL, scope.source[slice(*node.left.span)])
        if form == "functions" or is_labelled:
            return _solution(scope, node)
        if isinstance(node, tree.Equals):
            return equations.equation(scope, node)
        if record := _record(scope, node):
            return record
        value = _words(scope, node) or _value(scope, node, question, operand.name)
        if form == "product" and isinstance(value, Scalar) and _is_written_out(scope, node, question):
            return WrittenProduct(value=value, factors=_factors(scope.quietly(), node))
        return value


ANSWER = AnswerKind()


def _record(scope: Scope, node: Node) -> Summary | None:
    """`(value = 1, multiplicity = 1, vectors = …)`, as a record in a list is printed."""
    items = node.items if isinstance(node, tree.Parenthesised) else ()
    fields = {name: item.right for item in items if isinstance(item, tree.Equals) and (name := name_of(item.left))}
    return Summary.of(**{k: scope.value(v) for k, v in fields.items()}) if len(fields) == len(items) > 0 else None


def _words(scope: Scope, node: Node) -> str | None:
    """They need no quotes."""
    words = scope.source[slice(*node.span)].split()
    is_free = (word.isascii() and word.isalpha() and not scope.is_defined(word) for word in words)
    has_word = any(len(canonical(word)) > 1 and canonical(word) not in CONSTANTS for word in words)
    return " ".join(words) if all(is_free) and has_word and is_word(" ".join(words)) else None


def _value(scope: Scope, node: Node, question: Question, name: str) -> Value:
    """I has the height of the question's matrix, or its width as a factor on the right."""
    exponents, value = scope.call.work.exponents, scope.operand(node)
    scope.call.work.exponents = exponents  # only the question says which letters are whole
    if question.unknown_shape and isinstance(value, Identity):
        value = value.sized(question.unknown_shape[0])
    if isinstance(value, Matrix) and value.shape == question.unknown_shape:
        return Matrix.column_of(value.entries)
    if not isinstance(value, Identity):
        return value
    asked = next((each for each in question.operands if isinstance(each, Matrix)), None)
    return value.sized(asked.width if name in ("R", "V") else asked.height) if asked else scope.value(node)


def _is_written_out(scope: Scope, node: Node, question: Question) -> bool:
    """Whether its factors can be seen: it has no stored value in it, and does not ask the question again."""
    return not any(
        scope.is_defined(name_of(each) or "") or operation_of(each) is question.operation for each in walk(node)
    )


def marking_of(question: Question) -> Marking:
    return question.operation.marking() if question.operation else Marking()


def _factors(scope: Scope, node: Node) -> list[Value]:
    """As they are written, with repeats, and without signs and divisors."""
    match node:
        case tree.Product(first, links) if links[0].operator.multiplies or links[0].operator is Operator.OVER:
            parts = [first, *(link.operand for link in links if link.operator is not Operator.OVER)]
            return [factor for part in parts for factor in _factors(scope, part)]
        case tree.Signed(_, operand):
            return _factors(scope, operand)
        case tree.Power(base, exponent, is_entrywise=False) if re.fullmatch(r"\d{1,4}", spelt(exponent)):
            return _factors(scope, base) * int(spelt(exponent))
    return [scope.value(node)]


def _solution(scope: Scope, node: Node) -> Value:
    """A student's constants may be capitals, and `y(t) = …` keeps its label."""
    capitals = {name for name in names_in(node) if re.fullmatch(r"[A-HJ-Z]\d*", name)}
    scope = scope.but()
    own_constants: dict[str, Value] = {name: parameter(name) for name in capitals if name not in scope.names}
    scope.names = ChainMap(own_constants, cast(Any, scope.names))
    _refuse_unknown_functions(scope, node.right if isinstance(node, tree.Equals) else node)
    if not isinstance(node, tree.Equals):
        return scope.value(node)
    letter, order, point = _label(node.left, scope.source)
    place = as_number(scope.but(hidden="txnk").value(point)) if point else None
    return WrittenFunction(letter=letter, order=order, point=place, value=scope.value(node.right))


def _refuse_unknown_functions(scope: Scope, node: Node) -> None:
    """In `y(0)*e^t`, y(0) is no product, and in `e^t + diff(y, t)`, y is no constant."""
    parts = walk(node, enters=lambda each: not isinstance(each, tree.OperationCall))
    for name in (each for each in parts if isinstance(each, tree.Name) and not scope.is_defined(each.name)):
        if is_parameter(name.name) and (found := re.match(r"'*\(\d+\)", scope.source[name.span[1] :])):
            message = f"{name.name}{found[0]} may be a starting value, or a product"
            raise rewriting(message, (name.span[0], name.span[1] + found.end()), {"c": "for a free constant"})
    is_question = (entry := operation_of(node)) and entry.equations
    for letter in [] if is_question else unknown_functions.differentiated_in(scope.source[slice(*node.span)]):
        if is_parameter(letter) and not scope.is_defined(letter):
            message = f"this answer has a derivative of {letter} in it, and {letter} is not known"
            raise LastuiError("domain", message, "Write the function out, as in c*exp(t).", node.span)


def _label(node: Node, source: str) -> tuple[str, int, Node | None]:
    """The function, the order of its derivative, and where it is taken: `y'(0)`, `a_{n+1}` or `dy/dx`."""
    match node:
        case tree.Name(name):
            letter, _, index = name.partition("_")
            return letter, 0, tree.Name(index, node.span) if index else None
        case tree.Transpose(operand, tree.Transposition.PRIME):
            letter, order, point = _label(operand, source)
            return letter, order + 1, point
        case tree.Product(first, [(Operator.JUXTAPOSED, _, point)]) if source[first.span[1]] in "({":
            return *_label(first, source)[:2], point
        case tree.OperationCall(name, [point]) | tree.MapCall(name, [point]) if not operation_of(node):
            return name.removesuffix("_"), 0, point
        case tree.Index(tree.Name(name), [point]):
            return name, 0, point
    if found := re.fullmatch(r"d(\w+?)\s*/\s*d(\w)", source[slice(*node.span)]):
        return found[1], 1, tree.Name(found[2], node.span)
    hint = "Write the function alone on the left, as in y(t) = exp(t)."
    raise LastuiError("syntax", "this is no label of a function", hint, node.span)
