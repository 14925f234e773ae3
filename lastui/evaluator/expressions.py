"""The value of a syntax tree, in one case of the parameters."""

from __future__ import annotations

from collections.abc import Sequence
from typing import assert_never

from flint import fmpq

from lastui.algorithms.cases.selection import selected
from lastui.catalogue import equations
from lastui.catalogue.conversions import as_matrix, as_number, as_place, field_of
from lastui.catalogue.scope import NOWHERE, Identity, Scope, Term, ValueOrIdentity, definite
from lastui.errors import LastuiError, located
from lastui.evaluator import blocks, calls, comparison, doubts, lookup, maps, operators
from lastui.evaluator.operators import arithmetical
from lastui.exact import functions
from lastui.exact.angles import Arccosine
from lastui.exact.decimals import from_decimal
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import IMAGINARY, conjugate, parameter
from lastui.exact.values import Listing, Value, described, unbraced
from lastui.syntax import tree
from lastui.syntax.names import is_parameter
from lastui.syntax.tree import Node, Operator, name_of, parts_of

_CONSTANTS: dict[str, ValueOrIdentity] = {"i": IMAGINARY, "I": Identity(), "true": True, "false": False}


class Evaluator(Scope):
    end: int | None = None  # what `end` means in the index that is open

    def operand(self, node: Node) -> ValueOrIdentity:
        try:
            return self._evaluated(node)
        except LastuiError as error:
            raise error.at(node.span) from None

    def _evaluated(self, node: Node) -> ValueOrIdentity:
        match node:
            case tree.Number(digits, _, fraction):
                return from_decimal(digits) + fmpq(fraction) if fraction else from_decimal(digits)
            case tree.Name(name):
                return self._named(name)
            case tree.Text(text):
                return text
            case tree.Bracketed(rows):
                return blocks.assembled(node, [[self.operand(entry) for entry in row] for row in rows])
            case tree.Sum() | tree.Product():
                return self._chain(node)
            case tree.Equals(left):
                self.operand(left)  # a fault there is the likelier one
                raise LastuiError("syntax", "an equation belongs in solve(…)", "Compare with ==.", node.place)
            case tree.Comparison(left, right):
                return self._compared(self.term(left), self.term(right))
            case tree.MapsTo(left, right):
                return Listing([definite(self.operand(left)), self.value(right)])
            case tree.Signed(_, operand):
                negand = self.operand(operand)
                negand = (
                    arithmetical(Term(negand, self.source, operand.span)).value
                    if isinstance(negand, Arccosine)
                    else negand
                )
                return maps.negated(self.call, negand) if isinstance(negand, Map) else operators.negated(negand)
            case tree.Power():
                return self._power(node)
            case tree.Transpose(operand, mark):
                value = arithmetical(self.term(operand)).value
                doubts.check_transpose(self, node, value)
                return self._transposed(value, conjugates=mark is tree.Transposition.CONJUGATE)
            case tree.Degrees(operand):
                return as_number(self.value(operand)) * functions.HALF_TURN / 180
            case tree.Bars():
                return calls.called(self, calls.between_bars(self, node))
            case tree.Field():
                return self._field(node)
            case tree.Index(operand, indices):
                indexed = self._indexable(operand, len(indices))
                return blocks.part_of(indexed, self._selections(indexed, indices))
            case tree.Range():
                raise AssertionError("a range stands only in an index")
            case tree.Contraction(left, right):
                return operators.contracted(self.call, arithmetical(self.term(left)), arithmetical(self.term(right)))
            case tree.Parenthesised(items):
                values = list(map(self.value, items))
                is_vector = all(isinstance(x, Scalar) or (isinstance(x, Matrix) and x.shape == (1, 1)) for x in values)
                return Matrix.column_of(map(as_number, values)) if is_vector else Listing(values)
            case tree.Listed(items):
                return Listing(map(self.value, items))
            case tree.OperationCall():
                return calls.called(self, node)
            case tree.MapCall(name, arguments):
                return maps.applied(self, selected(self.names[name], self.bindings, self.call.work), arguments)
            case tree.UnknownFunction():
                return equations.applied(self, node)
        assert_never(node)

    def _named(self, name: str) -> ValueOrIdentity:
        if name == "end" and self.end is not None:
            return fmpq(self.end)
        if name in self.unknowns:
            return self.unknowns[name]
        if self.is_defined(name):
            return selected(self.names[name], self.bindings, self.call.work)
        if name == "pi":
            return functions.HALF_TURN
        if name in _CONSTANTS:
            return _CONSTANTS[name]
        if is_parameter(name):
            return self.bindings.get(name, parameter(name))
        raise lookup.unknown_name(name, self.names, self.source)

    def _chain(self, chain: tree.Sum | tree.Product) -> ValueOrIdentity:
        """Factors are gathered until another operator comes, so that they can be multiplied in the cheapest order."""
        terms = [first := self.term(chain.first)]
        for before, link in zip(tree.operands_of(chain), chain.links):
            operator, place, node = link
            if operator is Operator.JUXTAPOSED and isinstance(outer := terms[-1].value, Map):  # inv(T)(1, 2)
                terms[-1] = Term(maps.applied(self, outer, [node]), self.source, (terms[-1].span[0], node.span[1]))
                continue
            term = self.term(node)
            try:
                doubts.check_composition(operator, terms[-1], term)
                if operator is Operator.JUXTAPOSED:
                    doubts.check_application(self, before, link, term.value)
                if len(chain.links) == 1 and (form := operators.product_of_vectors(operator, first, term)):
                    return operators.run(self.call, form, [first, term])
                if operator is Operator.OVER:
                    terms.append(term._replace(value=operators.reciprocal(self.call, arithmetical(term))))
                elif operator.multiplies:
                    *terms, term = (
                        each if isinstance(each.value, Map) else arithmetical(each) for each in (*terms, term)
                    )
                    doubts.check_product(self, place, terms, term)
                    terms.append(term)
                else:
                    left = self._product(terms)
                    if isinstance(left.value, Matrix):
                        self.heed_doubt(place)
                    terms = [Term(self._combined(left, term, operator), self.source, (left.span[0], node.span[1]))]
            except LastuiError as error:
                raise error.at(node.span if operator is Operator.OVER else place) from None
        return self._product(terms).value

    def _product(self, factors: list[Term]) -> Term:
        if len(factors) == 1:
            return factors[0]
        if any(isinstance(factor.value, Map) for factor in factors):
            value: ValueOrIdentity = maps.product(self.call, factors)
        else:
            value = operators.product(self.call, list(map(arithmetical, factors)))
        return Term(value, self.source, (factors[0].span[0], factors[-1].span[1]))

    def _combined(self, left: Term, right: Term, operator: Operator) -> ValueOrIdentity:
        is_sum = operator in (Operator.PLUS, Operator.MINUS)
        if is_sum and maps.are_maps_or_spans(left.value, right.value):
            return maps.combined(self.call, left.value, right.value, operator.value)
        doubts.check_sum(self, left, right, operator)
        left, right = arithmetical(left), arithmetical(right)
        if operator is Operator.LEFT_DIVIDED:
            return operators.left_divided(self.call, left, right)
        return (operators.added if is_sum else operators.entrywise)(self.call, left, right, operator)

    def _compared(self, left: Term, right: Term) -> ValueOrIdentity:
        if maps.are_maps_or_spans(left.value, right.value):
            return maps.combined(self.call, left.value, right.value, "==")
        return comparison.are_equal(self.call, left, right)

    def _power(self, node: tree.Power) -> ValueOrIdentity:
        base, exponent = self.term(node.base), self.term(node.exponent)
        if isinstance(base.value, Map) and not node.is_entrywise:
            return maps.raised(self.call, base.value, exponent.value)
        base, exponent = arithmetical(base), arithmetical(exponent)
        doubts.check_power(self, node, base.value)
        if node.is_entrywise and isinstance(exponent.value, Matrix) and isinstance(base.value, Scalar):
            return operators.raised_to_each(self.call, base, exponent.value, exponent)
        if node.is_entrywise and isinstance(base.value, Matrix):
            return operators.raised_entrywise(self.call, base.value, base, exponent)
        return operators.raised(self.call, base, exponent)

    def _field(self, node: tree.Field) -> ValueOrIdentity:
        record = unbraced(self.value(node.operand))
        if isinstance(record, Matrix) and node.name in ("T", "H"):
            return self._transposed(record, conjugates=node.name == "H")
        with located(node.place):
            return field_of(record, node.name)

    def _transposed(self, value: ValueOrIdentity, conjugates: bool) -> ValueOrIdentity:
        if isinstance(value, Identity):
            if conjugates:
                self.call.work.take_as_real(value.factor)
            return Identity(conjugate(value.factor)) if conjugates else value
        result = operators.run(self.call, "A^H" if conjugates else "A^T", [Term(value, self.source, NOWHERE)])
        return result if isinstance(value, Matrix) else as_number(result)

    def _indexable(self, node: Node, indices: int = 2) -> Matrix | Listing:
        value = unbraced(self.value(node)) if indices > 1 else self.value(node)
        if not isinstance(value, Matrix | Listing):
            is_letter = isinstance(node, tree.Name) and not self.is_defined(node.name)
            message = f"{name_of(node)} is not defined" if is_letter else f"{described(value)} has no entries"
            hint = "Only a matrix or a list takes an index. For a product, put * before the bracket."
            raise LastuiError("name" if is_letter else "shape", message, hint, node.span)
        return value

    def _selections(self, value: Matrix | Listing, nodes: Sequence[Node]) -> list[blocks.Selection]:
        selections: list[blocks.Selection] = []
        for node, (count, noun) in zip(nodes, blocks.extents(value, len(nodes))):
            outer, self.end = self.end, count
            try:
                if isinstance(node, tree.Range):
                    first, last = (as_place(self.value(bound), count, noun) for bound in parts_of(node))
                    if first > last:
                        raise LastuiError("domain", "this range is empty", "Put the smaller number first.")
                    selections.append(range(first, last + 1))
                else:
                    selections.append(as_place(self.value(node), count, noun))
            except LastuiError as error:
                raise error.at(node.span) from None
            finally:
                self.end = outer
        return selections

    def with_part(self, target: tree.Index, new: Value) -> Matrix:
        """The matrix that `A[2,1] = new` makes of A."""
        matrix = as_matrix(self._indexable(target.operand))
        return blocks.with_part(matrix, self._selections(matrix, target.indices), new)
