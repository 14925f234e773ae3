"""`STATEMENT mod n`. Each number becomes a residue as it enters, and a plain whole number again when all is done."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache
from typing import Self, cast

from flint import fmpq

from lastui.algorithms.inverses import singular
from lastui.algorithms.working import Working
from lastui.catalogue.conversions import as_number
from lastui.catalogue.entries import Trait, UnderModulus, has_trait, operation_of
from lastui.catalogue.scope import Identity, ValueOrIdentity
from lastui.errors import LastuiError, division_by_zero, located, quoted
from lastui.evaluator import calls
from lastui.evaluator.expressions import Evaluator
from lastui.exact.maps import Map
from lastui.exact.modulo import COUNTS, as_function, lifted_value, reduced_value
from lastui.exact.residues import Modulus
from lastui.exact.scalars import is_integer
from lastui.exact.values import Member, Names, Record, Value, mapped, parameters_in
from lastui.syntax import tree
from lastui.syntax.names import is_parameter
from lastui.syntax.spelling import spelt, spelt_target
from lastui.syntax.tree import Node, Operator, name_of, parts_of

_NO_MEANING = "Residues have no order, length, angle or conjugate. Work it out without mod."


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
    def __init__(self, plain: Evaluator, modulus: Modulus, value: Node, target: tree.Target | None) -> None:
        super().__init__(plain.source, _ReducedNames(plain.names, modulus), plain.call, plain.doubts)
        self.modulus, self.stored = modulus, plain.names
        # An assignment's note may be shown under a later answer, which has no modulus.
        self.subject = f"The value of {spelt_target(target)[:30]} was calculated" if target else "Calculated"
        is_entry = isinstance(target, tree.Index)
        found = [*places(value, self.stored, is_count(value, self.stored) and not is_entry)]
        found += places(target, self.stored, False) if isinstance(target, tree.Index) else ()
        self.whole = {id(node) for node, is_whole in found if is_whole}
        self.exponents = {id(part) for node, is_whole in found if not is_whole for part in _parts_as(node, "exponent")}
        self.functions = {id(part) for node, _ in found for part in _parts_as(node, "function")}
        for node, is_whole in found:
            if not is_whole or is_count(node, self.stored):
                _check_meaning(node, modulus)

    def operand(self, node: Node) -> ValueOrIdentity:
        try:
            return self._whole(node) if id(node) in self.whole else self._residue(node)
        except LastuiError as error:
            raise self._explained(error.at(node.span)) from None

    def _residue(self, node: Node) -> ValueOrIdentity:
        if isinstance(value := super().operand(node), Identity):
            return Identity(self.modulus.of(value.factor))
        value = reduced_value(value, self.modulus)
        # A function that is not used as one stands for its polynomial.
        if isinstance(value, Map) and (id(node) in self.functions or not value.is_function):
            letters = value.letters
            return replace(value, image=cast(Member, mapped(value.image, lambda entry: as_function(entry, letters))))
        return value.modulo(self.modulus.n) if isinstance(value, Record) else value

    def _whole(self, node: Node) -> ValueOrIdentity:
        if isinstance(node, tree.Name) and self._has_letters(node.name):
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
    is_sum = isinstance(node, tree.Sum) and isinstance(node.first, tree.Word)
    if is_sum and spelt(node)[0].isdigit() and "(" not in plain.source[node.span[0] - 1 : node.span[0] + 1]:
        hint = f"mod ends the statement. Put the sum before it, or write mod ({spelt(node)[:30]})."
        raise LastuiError("syntax", "this may add to the modulus, or to the remainder", hint, node.span)
    n = plain.quietly().value(node)
    if not isinstance(n, fmpq) or n.q != 1 or n < 2:
        message = "the modulus must be a whole number of 2 or more"
        raise LastuiError("domain", message, "Write, say, inv(A) mod 7.", node.span)
    return Modulus(int(n.p))


def places(node: Node, names: Names, is_whole: bool) -> Iterator[tuple[Node, bool]]:
    """Every node, and whether it holds a whole number under any modulus: an exponent, an index, a size or a count.

    What a count is taken of is worked modulo n, wherever the count stands.
    """
    yield node, is_whole
    if isinstance(node, tree.Word):
        return
    is_whole = is_whole or (isinstance(node, tree.Comparison) and is_count(node, names))
    counted, wholes = _is_counting(node), [*_parts_as(node, "whole"), *_parts_as(node, "exponent")]
    if (entry := operation_of(node)) and parts_of(node):
        if entry.inner_scope and is_count(node, names):
            counted, wholes = True, list(parts_of(node)[:1])
        elif entry.operands[-1].kind.is_answer and is_count(parts_of(node)[0], names):
            wholes = list(parts_of(node))
    for part in parts_of(node):
        is_among = any(each is part or (isinstance(part, tree.Equals) and each is part.right) for each in wholes)
        yield from places(part, names, is_among or (is_whole and not counted))


def _parts_as(node: Node, role: UnderModulus) -> Sequence[Node]:
    """Its parts that play this role under a modulus."""
    if isinstance(node, tree.Power | tree.Index):
        return parts_of(node)[1:] if role == ("exponent" if isinstance(node, tree.Power) else "whole") else ()
    if isinstance(node, tree.OperationCall) and (entry := operation_of(node)):
        with suppress(LastuiError):  # the call itself reports that
            positional, named = calls.matched(node, entry)
            roles = (("whole" if o.name in COUNTS else o.kind.under_modulus, part) for o, part in (*positional, *named))
            return [part for own, part in roles if own == role]
    return ()


def _check_meaning(node: Node, modulus: Modulus) -> None:
    """Each entry of the catalogue says for which n it has one."""
    with located(node.span):
        if isinstance(node, tree.Product) and any(link.operator is Operator.LEFT_DIVIDED for link in node.links):
            modulus.require_prime("\\")
        if not (entry := operation_of(node)):
            return
        if not entry.modulo:
            message = f"{entry.name} is not defined mod {modulus}"
            raise LastuiError("domain", message, entry.instead_of_modulo or _NO_MEANING)
        if entry.modulo == "prime":
            modulus.require_prime(entry.name)
        given = {name_of(part.left) for part in parts_of(node) if isinstance(part, tree.Equals)}
        for option in (option for option in entry.options if option.kind.measures and option.name in given):
            raise LastuiError("domain", f"{option.name}= is not defined mod {modulus}", _NO_MEANING)


def _is_counting(node: Node) -> bool:
    return node.name in COUNTS if isinstance(node, tree.Field) else has_trait(node, Trait.GIVES_COUNT)


def is_count(node: Node, names: Names) -> bool:
    """A count, a list of counts, or a sum, product or comparison of counts and plain numbers."""
    parts = parts_of(node)
    if _keeps_whole(node):
        others = [part for part in parts if not is_count(part, names)]
        return len(others) < len(parts) and all(_is_number(part, names) for part in others)
    if isinstance(node, tree.Bracketed | tree.Parenthesised | tree.Listed):
        return bool(parts) and all(is_count(part, names) for part in parts)
    if parts and (isinstance(node, tree.Index) or ((entry := operation_of(node)) and entry.inner_scope)):
        return is_count(parts[0], names)
    return _is_counting(node)


def _keeps_whole(node: Node) -> bool:
    if isinstance(node, tree.Product):
        return all(link.operator.multiplies for link in node.links)
    return isinstance(node, tree.Sum | tree.Comparison)


def _is_number(node: Node, names: Names) -> bool:
    if isinstance(node, tree.Word):
        return isinstance(names.get(node.name), fmpq) if isinstance(node, tree.Name) else spelt(node).isdigit()
    return _keeps_whole(node) and all(_is_number(part, names) for part in parts_of(node))
