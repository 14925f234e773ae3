"""`STATEMENT mod n`. Each number becomes a residue as it enters, and a plain whole number again when all is done."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import Self, cast

from flint import fmpq

from lastui.algorithms.inverses import singular
from lastui.algorithms.working import Working
from lastui.errors import LastuiError, division_by_zero, quoted
from lastui.evaluator.expressions import Evaluator
from lastui.evaluator.lookup import is_call_of
from lastui.evaluator.modular_refusals import check_meaning
from lastui.evaluator.terms import Identity, ValueOrIdentity
from lastui.evaluator.whole_places import is_count, places
from lastui.exact.maps import Map
from lastui.exact.modulo import as_function, lifted_value, reduced_value
from lastui.exact.residues import Modulus
from lastui.exact.scalars import is_integer
from lastui.exact.values import Member, Names, Record, Value, mapped, parameters_in
from lastui.operations.operands import as_number
from lastui.syntax.names import is_parameter
from lastui.syntax.spelling import spelt, spelt_target
from lastui.syntax.tree import Index, Name, Node, OperationCall, Power, Sum, Target, Word, name_of


class _ReducedNames(Mapping[str, Value]):
    """Only a name that is used need have a residue."""

    def __init__(self, stored: Names, modulus: Modulus) -> None:
        self.stored = stored
        self.reduced = cache(lambda name: reduced_value(stored[name], modulus))

    def __getitem__(self, name: str) -> Value:
        return self.reduced(name)

    def __contains__(self, name: object) -> bool:
        return name in self.stored

    def __iter__(self) -> Iterator[str]:
        return iter(self.stored)

    def __len__(self) -> int:
        return len(self.stored)


class ModularEvaluator(Evaluator):
    def __init__(self, plain: Evaluator, modulus: Modulus, value: Node, target: Target | None) -> None:
        super().__init__(plain.source, _ReducedNames(plain.names, modulus), plain.call, plain.doubts)
        self.modulus, self.stored = modulus, plain.names
        # An assignment's note may be shown under a later answer, which has no modulus.
        self.subject = f"The value of {spelt_target(target)[:30]} was calculated" if target else "Calculated"
        is_entry = isinstance(target, Index)
        found = [*places(value, self.stored, is_count(value, self.stored) and not is_entry)]
        found += places(target, self.stored, False) if isinstance(target, Index) else ()
        self.whole = {id(node) for node, is_whole in found if is_whole}
        self.exponents = {id(part) for node, is_whole in found if not is_whole for part in _exponents(node)}
        self.tested = {id(part) for node, _ in found for part in _operands(node, "islinear")}
        for node, is_whole in found:
            if not is_whole or is_count(node, self.stored):
                check_meaning(node, modulus)

    def operand(self, node: Node) -> ValueOrIdentity:
        try:
            return self._whole(node) if id(node) in self.whole else self._residue(node)
        except LastuiError as error:
            raise self._explained(error.at(node.span)) from None

    def _residue(self, node: Node) -> ValueOrIdentity:
        if isinstance(value := super().operand(node), Identity):
            return Identity(self.modulus.of(value.factor))
        value = reduced_value(value, self.modulus)
        if isinstance(value, Map) and (id(node) in self.tested or not value.is_function):  # or else it is a polynomial
            letters = value.letters
            return replace(value, image=cast(Member, mapped(value.image, lambda entry: as_function(entry, letters))))
        return value.modulo(self.modulus.n) if isinstance(value, Record) else value

    def _whole(self, node: Node) -> ValueOrIdentity:
        if isinstance(node, Name) and self._has_letters(node.name):
            message = f"a letter stands for a residue mod {self.modulus}, and this place takes a whole number"
            raise LastuiError("domain", message, "Put a whole number here, or assign one to the letter first.")
        is_stored = (name := name_of(node) or "") != "end" and self.is_defined(name)
        value = self.stored[name] if is_stored else super().operand(node)
        if id(node) in self.exponents and not is_integer(as_number(value)):
            hint = "For the square roots of 2, write roots(x^2 - 2)."
            raise LastuiError("domain", f"there are only whole powers mod {self.modulus}", hint)
        return value

    def _has_letters(self, name: str) -> bool:
        return bool(parameters_in(self.stored[name])) if self.is_defined(name) else is_parameter(name)

    def _explained(self, error: LastuiError) -> LastuiError:
        if error.args == singular().args:
            message = f"the matrix is singular mod {self.modulus}: its determinant is 0, so it has no inverse"
            return LastuiError("singular", message, "nullspace shows why, and solve handles any system.", error.span)
        if error.args != division_by_zero().args or not error.span:
            return error
        text = self.source[slice(*error.span)]
        cause = quoted(text)[1:-1] if text.isdigit() else "the divisor"
        hint = f"Divide only by what is no multiple of {self.modulus}."
        message = f"division by zero: {cause} has no inverse mod {self.modulus}, where it is 0"
        return LastuiError("domain", message, hint, error.span)

    def in_every_case(self, calculate: Callable[[Self], Value], work: Working) -> Value:
        def in_case(scope: Self) -> Value:
            own = scope.call.work
            try:
                value = calculate(scope)
            finally:
                own.forget_real()  # nothing is conjugated among residues
                own.steps = [s if s.value is None else s._replace(value=lifted_value(s.value)) for s in own.steps]
            if own.assumptions:
                self.modulus.require_prime("an answer by cases")
            return value

        work.note(f"{self.subject} with residues (mod {self.modulus}).")
        return lifted_value(super().in_every_case(in_case, work))


def modulus_at(plain: Evaluator, node: Node) -> Modulus:
    is_sum = isinstance(node, Sum) and isinstance(node.first, Word)
    if is_sum and spelt(node)[0].isdigit() and "(" not in plain.source[node.span[0] - 1 : node.span[0] + 1]:
        hint = f"mod ends the statement. Put the sum before it, or write mod ({spelt(node)[:30]})."
        raise LastuiError("syntax", "this may add to the modulus, or to the remainder", hint, node.span)
    n = plain.quietly().value(node)
    if not isinstance(n, fmpq) or n.q != 1 or n < 2:
        message = "the modulus must be a whole number of 2 or more"
        raise LastuiError("domain", message, "Write, say, inv(A) mod 7.", node.span)
    return Modulus(int(n.p))


def _exponents(node: Node) -> Sequence[Node]:
    return [node.exponent] if isinstance(node, Power) else _operands(node, "power")[1:]


def _operands(node: Node, operation: str) -> Sequence[Node]:
    return node.arguments if isinstance(node, OperationCall) and is_call_of(node, operation) else ()
