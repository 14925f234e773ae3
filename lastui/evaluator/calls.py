"""Calling an entry of the catalogue: its arguments are matched to operands, and each kind binds its own."""

from collections.abc import Container, Mapping, Sequence
from keyword import iskeyword
from typing import Any, NamedTuple

from lastui import limits
from lastui.algorithms.cases.selection import selected
from lastui.catalogue import equations
from lastui.catalogue.conversions import one_of
from lastui.catalogue.entries import (
    Binding,
    Kind,
    Matches,
    Operand,
    Operation,
    OperatorForm,
    Question,
    Trait,
    by_operator,
    find,
    has_trait,
    operation_of,
)
from lastui.catalogue.scope import Equation, Scope, Term
from lastui.errors import LastuiError, counted, located, rewriting
from lastui.evaluator import doubts, lookup, maps, operators
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import parameters_of, within_limit
from lastui.exact.values import Cases, Listing, Record, Value, parameters_in
from lastui.subjects.maps import arithmetic
from lastui.syntax import tree
from lastui.syntax.names import stem_and_digits
from lastui.syntax.spelling import spelt
from lastui.syntax.tree import Node, items_of, name_of, parts_of

_MEMBERS_VARIABLES = frozenset("xt")


class _MethodKind(Kind):
    def bind(self, binding: Binding, operand: Operand, node: Node) -> str:
        return one_of(spelt(node), ("auto", *binding.operation.methods), "method")


METHOD = Operand("method", _MethodKind())


def matched(node: tree.OperationCall, operation: Operation, defined: Container[str] = ()) -> tuple[Matches, Matches]:
    """The positional arguments and the named ones."""
    options = (*operation.options, METHOD) if operation.methods else operation.options
    known = {option.name: option for option in options}
    wildcard = next((option for option in operation.options if option.repeats), None)
    positional: list[Node] = []
    named: dict[str, list[Node]] = {}
    arguments = operation.operands[0].kind.regrouped(node, known)
    for argument in [each for pair in arguments for each in _one_by_one(pair)] if wildcard else arguments:
        left, right = (argument.left, argument.right) if isinstance(argument, tree.Equals) else (None, argument)
        name = name_of(left)
        is_next_operand = name in [operand.name for operand in operation.operands[len(positional) :][:1]]
        is_title = left is not None and _is_title(left, right, operation, defined)
        if name and not wildcard and name in named:
            raise LastuiError("syntax", f"{name}= is given twice", "Remove one.", argument.span)
        if name and (wildcard or name in known):
            named.setdefault(name, []).append(right)
        elif (is_next_operand and len(name or "") > 1) or (is_title and len(arguments) == 1):
            positional.append(right)
        elif left is None or wildcard or (operation.equations and len(name or "") < 4):
            positional += equations.unbracketed(argument) if operation.equations else [argument]
        elif is_title or (isinstance(left, tree.Power | tree.Transpose | tree.Bracketed) and tree.holds_literal(right)):
            message = f"{operation.name} takes its operands in order, with no titles such as {spelt(left)[:30]}"
            raise rewriting(message, argument.span, {spelt(right): "alone"}, "name")
        else:
            is_pattern = not name and operation.on_maps
            hint = "Define the map first, in a statement of its own." if is_pattern else f"Write {operation.signature}."
            raise LastuiError("name", f"{operation.name} has no option {spelt(left)[:30]}", hint, left.span)
    given = [(wildcard._replace(name=name) if wildcard else known[name], _as_one(each)) for name, each in named.items()]
    return list(zip(_operands_for(operation, len(positional), node), positional)), given


def _is_title(left: Node, right: Node, operation: Operation, defined: Container[str]) -> bool:
    """The A of `det(A = [1 2; 3 4])`, or the p(x) of `roots(p(x) = x^2 - 1)`, was pasted along with its value."""
    match left:
        case tree.Name(name) if len(stem_and_digits(name)[0]) == 1 and not operation.equations:
            return tree.holds_literal(right)
        case tree.Product(tree.Name(name), [(_, _, tree.Name(letter) as inner)]) if len(operation.operands) == 1:
            is_function = name in ("p", "q", "f", "g", "χ") and name not in defined and inner.span[1] < left.span[1]
            return is_function and letter in tree.names_in(right)
    return False


def _one_by_one(argument: Node) -> Sequence[Node]:
    """In an answer, `(x, y) = (2, 1)` is `x=2, y=1`."""
    if isinstance(argument, tree.Equals):
        names, values = items_of(argument.left), items_of(argument.right)
        if 1 < len(names) == len(values):
            return [argument._replace(left=name, right=value) for name, value in zip(names, values)]
    return [argument]


def _as_one(nodes: list[Node]) -> Node:
    """In an answer, `λ=1, λ=3` is a list."""
    span = nodes[0].span[0], nodes[-1].span[1]
    return nodes[0] if len(nodes) == 1 else tree.Listed(nodes, span)


def _operands_for(operation: Operation, count: int, node: tree.OperationCall) -> list[Operand]:
    operands = list(operation.operands)
    least = sum(not operand.is_optional for operand in operands)
    if operands and operands[-1].repeats:
        operands += operands[-1:] * count
    if not least <= count <= len(operands):
        bound, number = ("at least", least) if count < least else ("at most", len(operands))
        message = f"{operation.name} takes {bound} {counted(number, 'operand')}, and here it has {count}"
        raise LastuiError("syntax", message, f"Write {operation.signature}, as in {operation.example}.", node.span)
    return operands


class _Bound(NamedTuple):
    question: Question
    method: str = "auto"
    held_back: Mapping[str, Scalar] = {}  # the values of the operation's own letters, which go into its result


def called(scope: Scope, node: tree.OperationCall) -> Value:
    question, method, held_back = _bound(scope, node)
    call = scope.call._replace(method=method, place=node.span, bindings=scope.bindings)
    matrices = [operand for operand in question.operands if isinstance(operand, Matrix)]
    with call.work.on(*(m for m in matrices if not m.is_vector or max(m.shape) > 4 * limits.STEPS_SIZE)):
        value = question.answer(call)
    if question.unknown_shape:
        value = _in_shape(value, *question.unknown_shape)
    if has_trait(node, Trait.GIVES_DATA):
        value = selected(value, scope.bindings, call.work)
    elif held_back or isinstance(value, Cases):
        value = selected(value, held_back, call.work)
    if late := _introduced(scope, node, question, value, held_back):
        value = selected(value, late, call.work)
    return within_limit(value) if isinstance(value, Scalar) else value


def _introduced(
    scope: Scope, node: tree.OperationCall, question: Question, value: Value, held_back: Container[str]
) -> dict[str, Scalar]:
    """The values that `subs` has for letters which the operation itself brought in, such as a conic's u and v."""
    waiting = {name for name in scope.hidden & scope.bindings.keys() if name not in held_back}
    if not waiting or has_trait(node, Trait.GIVES_DATA):
        return {}
    given = [*question.operands, *question.options.values()]
    values = [x for each in given for x in (each.zeros if isinstance(each, Equation) else [each])]
    known = parameters_in(Listing(each for each in values if isinstance(each, Scalar | Matrix | Listing | Record)))
    return {name: scope.bindings[name] for name in waiting & parameters_in(value) - known}


def between_bars(scope: Scope, node: tree.Bars) -> tree.OperationCall:
    """What `|…|` is on paper."""
    value = scope.glance(node.operand)
    name = "abs" if isinstance(value, Scalar) else "norm" if isinstance(value, Matrix) and value.is_vector else "det"
    if isinstance(value, Matrix):
        name = "det" if value.shape == (1, 1) else name
        scope.call.work.note(f"The bars are read as {name}(…).")
    return tree.OperationCall(name, [node.operand], node.span, node.span)


def _in_shape(value: Value, height: int, width: int) -> Value:
    """Each column of entries as a matrix of the unknown's shape."""
    if isinstance(value, Matrix):
        return Matrix(value.entries[row * width : (row + 1) * width] for row in range(height))
    return value.map(lambda part: _in_shape(part, height, width)) if isinstance(value, Listing | Record) else value


def _bound(scope: Scope, node: tree.OperationCall) -> _Bound:
    """In `subs(diff(f, t), t=1)`, the value of t is held back until there is a derivative."""
    if (operation := find(node.name)) is None:
        raise lookup.unknown_operation(node.name).at(node.place)
    if operation.meant and (other := operation.meant(scope, node)):
        return _bound(scope, node._replace(name=other))
    if caution := operation.cautions.get(node.name.lower()):
        scope.call.work.note(caution)
    if operation.inner_scope:
        inner = operation.inner_scope(scope, node)
        added = {name: value for name, value in inner.bindings.items() if scope.bindings.get(name) is not value}
        return _Bound(Question(operation, [inner.value(node.arguments[0]), added]))
    binding = Binding(scope, operation, node, *matched(node, operation, scope.names), _question_in)
    letters = operation.variables.union(binding.variables, *(o.kind.own_letters(node) for o in operation.operands))
    if letters or not _takes_members(operation):
        return _holding_back(binding, letters)
    take_back = scope.call.work.checkpoint()
    bound = _holding_back(binding, _MEMBERS_VARIABLES)
    if not bound.held_back:
        return bound
    own = maps.variable_of(bound.question)
    if _values_of(scope, own).keys() == bound.held_back.keys():
        return bound
    take_back()  # x was a parameter after all
    return _holding_back(binding, own)


def _takes_members(operation: Operation) -> bool:
    operands, meaning = (*operation.operands, *operation.options), operation.on_maps
    return any(operand.kind.holds_members for operand in operands) or bool(meaning and meaning.gives_members)


def _values_of(scope: Scope, letters: frozenset[str]) -> dict[str, Scalar]:
    return {name: value for name, value in scope.bindings.items() if letters & {name, *parameters_of(value)}}


def _holding_back(binding: Binding, letters: frozenset[str]) -> _Bound:
    held_back = _values_of(binding.scope, letters)
    others = {name: value for name, value in binding.scope.bindings.items() if name not in held_back}
    binding = binding._replace(scope=binding.scope.but(others, hidden=binding.variables))
    for operand in (*(option for option, _ in binding.named), *binding.operation.operands[:1]):
        binding = operand.kind.prepared(binding)
    method = next((_argument(binding, *pair) for pair in binding.named if pair[0] is METHOD), "auto")
    return _Bound(binding.operation.operands[0].kind.question(binding) or _each_bound(binding), method, held_back)


def _each_bound(binding: Binding) -> Question:
    scope, operation, values = binding.scope, binding.operation, list(binding.values)
    binding = binding._replace(values=values)
    if not values and binding.positional and (written := maps.in_formulas(binding)):
        values.append(written)
    for pair in binding.positional[len(values) :]:
        values.append(_argument(binding, *pair))
    named = ((option, node) for option, node in binding.named if option is not METHOD)
    options = {f"{o.name}_" if iskeyword(o.name) else o.name: _argument(binding, o, node) for o, node in named}
    if values and isinstance(values[0], Map) and operation.operands[0].kind.is_one_matrix(len(values)):
        return arithmetic.asked_of_map(scope.call, operation, values, options)
    bound = zip(values, binding.positional)
    operation.check_shapes([Term(value, scope.source, node.span) for value, (o, node) in bound if o.kind.has_shape])
    return Question(operation, values, options)


def _argument(binding: Binding, operand: Operand, node: Node) -> Any:
    with located(node.span):
        return operand.kind.bind(binding, operand, node)


def _question_in(scope: Scope, node: Node) -> Question:
    """`A*B` and `A^-1` are the questions `mul(A, B)` and `inv(A)`. No step of theirs may show."""
    if isinstance(node, tree.Field):
        inner = _question_in(scope, node.operand)
        if inner.operation and not inner.field:
            return inner._replace(field=node.name)
    if isinstance(node, tree.OperationCall) and (operation := operation_of(node)) and operation.inner_scope:
        return _question_in(operation.inner_scope(scope, node), node.arguments[0])
    with scope.call.work.silently():
        node = between_bars(scope, node) if isinstance(node, tree.Bars) else node
        if form := _operator_on_matrices(scope, node):
            operands = parts_of(node)[:1] if form == "A^-1" else parts_of(node)
            node = tree.OperationCall(by_operator(form).name, operands, node.span, node.span)
        # With a value held back, what is asked for is the result at a point.
        if isinstance(node, tree.OperationCall) and not (bound := _bound(scope, node)).held_back:
            return bound.question
        return Question(None, [scope.value(node)])


def _operator_on_matrices(scope: Scope, node: Node) -> OperatorForm | None:
    if isinstance(node, tree.Product) and (factors := tree.two_factors(node)):
        left, right = map(scope.term, factors)
        if isinstance(left.value, Matrix) and isinstance(right.value, Matrix):
            doubts.check_composition(operator := node.links[0].operator, left, right)
            return operators.product_of_vectors(operator, left, right) or "A*B"
    if isinstance(node, tree.Power) and not node.is_entrywise and isinstance(scope.operand(node.base), Matrix):
        if spelt(node.exponent) == "-1":
            return "A^-1"
        if isinstance(exponent := scope.operand(node.exponent), Scalar) and parameters_of(exponent):
            return "A^n"
    return None
