"""Conditions on the parameters: their factors and solutions, and where several hold at once."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, starmap
from math import prod
from typing import NamedTuple

from lastui import limits
from lastui.algorithms.working import is_multiple
from lastui.errors import LastuiError, UnknownSignError
from lastui.exact import dense
from lastui.exact.any_root import AnyRoot
from lastui.exact.atoms import Radical
from lastui.exact.factors import Factor, factorise, formal_factors, norm_of
from lastui.exact.functions import has_functions
from lastui.exact.functions.zeros import common_zeros, least_sign, vanishing_parts, with_simple_zeros
from lastui.exact.polynomial import ONE, Polynomial, Scalar, Whole, fraction, settled, together
from lastui.exact.positivity import is_never_negative
from lastui.exact.radicals import has_root_of_parameters, without_roots
from lastui.exact.residues import modulus_of
from lastui.exact.ring import Parameter, joined
from lastui.exact.roots import is_solvable, zeros_of
from lastui.exact.scalars import (
    atoms_of,
    derivative,
    imaginary_part,
    is_algebraic,
    parameter,
    parameters_of,
    substituted,
)
from lastui.syntax.names import natural_order

_MOST_LETTERS = 6  # in conditions that are solved by dividing; the cases multiply with each further one
_LARGEST_RESULTANT = 36  # in degree
_LONGEST_FUNCTION = 4  # terms; taking one exponential out of two longer ones leaves nothing that can be solved
_DEEPEST = 4  # divisors within divisors
_MOST_ROOTS = 8
_SMALL_FIELD = 4  # in degree
Substitution = dict[str, Scalar]


def factors_with_parameters(value: Scalar) -> list[Polynomial]:
    """Polynomials, one of which is zero just where the value is."""
    found: list[Polynomial] = []
    for factor, _ in formal_factors(fraction(value)[0])[1]:
        if modulus_of(factor):  # it is irreducible, so in one letter it has a zero only if it is linear
            found += [factor] if len(factor.ring.parameters) > 1 or factor.terms.total_degree() == 1 else []
        elif (parts := vanishing_parts(factor)) is not None:
            found += (each for part in parts for each in factors_with_parameters(part))
        elif len(factor.terms) == 1 and isinstance(atom := factor.atoms[0], Radical):
            found += factors_with_parameters(atom.radicand)
        elif len(factor.atoms) > 1 and (letter := only_letter(factor)):  # FLINT takes √2 for one more letter
            pieces = (dense.value_at(f.coefficients, parameter(letter)) for f in factorise(in_powers(factor, letter)))
            found += (piece for piece in pieces if isinstance(piece, Polynomial))
        elif factor.ring.parameters:
            found.append(with_simple_zeros(factor))
    return found


def enclosed_letters(value: Scalar) -> frozenset[str]:
    """The parameters that stand under a root or in a function."""
    return frozenset().union(*(atom.parameters for atom in atoms_of(value) if not isinstance(atom, Parameter)))


def only_letter(factor: Polynomial) -> str | None:
    """The letter, if this is a polynomial in one with algebraic coefficients."""
    letters = [atom for atom in factor.atoms if not atom.is_algebraic]
    return letters[0].name if len(letters) == 1 and type(letters[0]) is Parameter else None


def letter_of_roots(factor: Polynomial) -> str | None:
    """The letter, if the factor says that it is a root of a polynomial of degree three or more."""
    letter = only_letter(factor)
    return letter if letter and len(in_powers(factor, letter)) > 3 else None


def in_powers(factor: Polynomial, letter: str) -> list[Whole]:
    return factor.coefficients(Parameter(letter))


def solutions(factor: Polynomial) -> list[Substitution] | None:
    """Every solution of an irreducible factor for one parameter, without dividing by another; None if there is none."""
    enclosed = enclosed_letters(factor)
    choices = {name: in_powers(factor, name) for name in sorted(factor.ring.parameters - enclosed, key=natural_order)}
    for name, coefficients in sorted(choices.items(), key=lambda choice: len(choice[1])):
        if parameters_of(coefficients[-1]):
            continue
        if len(coefficients) == 2:
            return [{name: -coefficients[0] / coefficients[1]}]
        if enclosed or not is_solvable(whole := Factor(dense.monic(coefficients), 1, is_irreducible=True)):
            continue
        try:
            values = [zero.value for zero in zeros_of([whole])]
        except LastuiError:  # a root with π under it, or a field too large
            continue
        if not any(map(enclosed_letters, values)):
            return [{name: value} for value in values]
    return None


def is_soluble(value: Scalar) -> bool:
    """Whether each factor has solutions that are cheap to try one by one."""
    return all(
        len(in_powers(factor, letter)) <= _MOST_ROOTS + 1 if (letter := only_letter(factor)) else solutions(factor)
        for factor in factors_with_parameters(value)
    )


def have_no_common_zero(first: Polynomial, second: Polynomial) -> bool:
    """Proven for two conditions on one letter whose norms are coprime."""
    ring = joined(first.ring, second.ring)
    if sum(not atom.relation for atom in ring.atoms) > 1 or ring.degree > limits.FIELD_DEGREE:
        return False
    norms = together(norm_of(first), norm_of(second))[1]
    return all(norms) and norms[0].gcd(norms[1]).is_constant()


def is_slow_to_factor(value: Scalar) -> bool:
    return isinstance(value, Polynomial) and value.ring.degree > _SMALL_FIELD and bool(only_letter(value))


def shared_part(first: Scalar, second: Scalar) -> Scalar:
    """The factor of the first that holds their common zeros, if both are polynomials in one letter; or all of it."""
    if isinstance(first, Polynomial) and isinstance(second, Polynomial):
        letter = only_letter(first)
        if letter and only_letter(second) == letter:
            return dense.value_at(dense.gcd(in_powers(first, letter), in_powers(second, letter)), parameter(letter))
    return first


def as_quotient(factor: Polynomial) -> tuple[str, Scalar, Polynomial] | None:
    """A letter in which the factor is linear, its value, and the divisor in that: ad − bc gives d, bc/a and a."""
    found = []
    for name in sorted(factor.ring.parameters, key=natural_order, reverse=True):
        constant, *slopes = in_powers(factor, name)
        if len(slopes) == 1 and isinstance(slope := slopes[0], Polynomial) and not is_algebraic(slope):
            found.append((name, -constant / slope, slope))
    return min(found, key=lambda each: (len(each[2].terms), each[2].terms.total_degree()), default=None)


class Locus(NamedTuple):
    """Some parameters as expressions in the others, and equations that could not be solved without dividing.

    The first equations are solved by `quotients`, one each. Those reach all of the locus but its `boundary`.
    """

    bindings: Substitution
    equations: tuple[Polynomial, ...] = ()
    quotients: Mapping[str, Scalar] = {}
    divisors: tuple[Polynomial, ...] = ()

    @property
    def conditions(self) -> list[Scalar]:
        names = sorted(self.bindings, key=natural_order)
        return [parameter(name) - self.bindings[name] for name in names] + list(self.equations)

    @property
    def unsolved(self) -> tuple[Polynomial, ...]:
        return self.equations[len(self.quotients) :]

    @property
    def is_workable(self) -> bool:
        """One unsolved equation is: whatever it divides is zero."""
        return len(self.unsolved) <= 1

    @property
    def vanishing(self) -> Polynomial | None:
        """The equation that `values` leave unsolved."""
        return next((equation for equation in self.unsolved if not letter_of_roots(equation)), None)

    @property
    def values(self) -> Substitution:
        """What to put in for the parameters, to calculate here."""
        values = _composed(self.bindings, self.quotients)
        for equation in self.unsolved[:1]:
            if letter := letter_of_roots(equation):
                root = AnyRoot(letter, in_powers(equation, letter))
                values = _composed(values, {letter: Polynomial.of(root)})
        return values

    def annuls(self, value: Scalar) -> bool:
        """Whether it is plainly zero on all of the locus."""
        try:
            value = substituted(value, self.bindings)
        except UnknownSignError:
            return False
        return not value or any(is_multiple(value, equation) for equation in self.equations)

    def lies_in(self, other: Locus) -> bool:
        return all(map(self.annuls, other.conditions))


EVERYWHERE = Locus({})


def narrowed(locus: Locus, condition: Scalar) -> Iterator[Locus]:
    """The parts of a locus on which the condition is zero too. They may leave out its boundary."""
    return _components(locus, [condition], 0)


def zero_factors(value: Scalar) -> Iterator[Scalar]:
    """The factors of the value, with those in one letter under a root solved: |k| − 1 gives k − 1 and k + 1."""
    for factor in factors_with_parameters(value):
        if has_root_of_parameters(factor) and len(factor.ring.parameters) == 1:
            yield from (locus.conditions[0] for locus in narrowed(EVERYWHERE, factor))
        else:
            yield factor


def boundary(locus: Locus, pending: Sequence[Scalar] = (), depth: int = 0) -> Iterator[Locus]:
    """The parts of a locus on which one of its quotients divides by zero, and the pending conditions hold."""
    for divisor in locus.divisors:
        if depth < _DEEPEST:
            yield from _components(Locus(locus.bindings), [divisor, *locus.equations, *pending], depth + 1)
        else:
            yield Locus(locus.bindings, (divisor, *locus.equations))


def other_forms(locus: Locus) -> list[Locus]:
    """The same locus for a calculation that could not use its values: without quotients, or root by root."""
    if locus.unsolved and letter_of_roots(locus.unsolved[0]):
        return list(_solved(locus, solutions(locus.unsolved[0]) or [], [], 0))
    return [Locus(locus.bindings, locus.equations)] if locus.quotients else []


def real_parts(locus: Locus, real: frozenset[str]) -> Iterator[Locus]:
    """The parts of a locus on which these parameters can be real: a = ib and a² + b² = 0 both leave a = b = 0."""
    consequences = (each for c in locus.conditions if parameters_of(c) <= real for each in _real_consequences(c))
    consequence = next((each for each in consequences if not locus.annuls(each)), None)
    if consequence is None:
        yield locus
        return
    for part in _components(Locus(locus.bindings), [consequence, *locus.equations], 0):
        yield from [part] if locus.lies_in(part) else real_parts(part, real)


def _real_consequences(condition: Scalar) -> list[Scalar]:
    if isinstance(condition, Polynomial) and has_functions(condition) and 1 in map(least_sign, (condition, -condition)):
        return [ONE]
    try:
        if imaginary := imaginary_part(condition):
            return [imaginary]
    except UnknownSignError:
        return []
    if not enclosed_letters(condition) and (is_never_negative(condition) or is_never_negative(-condition)):
        return [derivative(condition, name) for name in sorted(parameters_of(condition))]  # its zeros are extremes
    return []


def _composed(first: Mapping[str, Scalar], then: Mapping[str, Scalar]) -> Substitution:
    return {**{name: substituted(value, then) for name, value in first.items()}, **then}


def _components(locus: Locus, pending: Sequence[Scalar], depth: int) -> Iterator[Locus]:
    if not pending:
        yield from _eliminated(locus, depth)
    elif locus.annuls(pending[0]):
        yield from _components(locus, pending[1:], depth)
    else:
        condition = substituted(pending[0], locus.bindings)
        if len(pending) > 1 and is_slow_to_factor(condition) and not enclosed_letters(pending[1]):
            condition = shared_part(condition, substituted(pending[1], locus.bindings))
        for factor in factors_with_parameters(condition):
            yield from _cut(locus, factor, pending[1:], depth)


def _cut(locus: Locus, factor: Polynomial, pending: Sequence[Scalar], depth: int) -> Iterator[Locus]:
    """Add one factor to the conditions, solved in the best way that it allows."""
    shared = common_zeros(locus.equations[0], factor) if len(locus.equations) == 1 else None
    if shared is not None:
        if isinstance(shared, Polynomial) and shared.ring.parameters:
            yield from _components(Locus(locus.bindings, (shared,)), pending, depth)
    elif not letter_of_roots(factor) and (found := solutions(factor)) is not None:
        yield from _solved(locus, found, pending, depth)
    elif has_root_of_parameters(factor) and not locus.annuls(norm := without_roots(factor)) and is_soluble(norm):
        yield from _components(locus, [norm, factor, *pending], depth)
    elif not _may_divide(locus, factor):
        yield from _components(Locus(locus.bindings, (*locus.equations, factor)), pending, depth)
    elif not factor.ring.parameters.isdisjoint(locus.quotients):
        reduced = fraction(substituted(factor, locus.quotients))[0]
        if locus.annuls(reduced):
            yield from _components(locus, pending, depth)
            return
        for piece in factors_with_parameters(reduced):
            if not _is_divisor(locus, piece):
                yield from _components(locus, [piece, factor, *pending], depth)
        yield from boundary(locus, [factor, *pending], depth)
    elif _is_divisor(locus, factor):
        yield from boundary(locus, [factor, *pending], depth)
    elif quotient := as_quotient(factor):
        letter, value, divisor = quotient
        equations = (*locus.equations[: len(locus.quotients)], factor)
        part = Locus(locus.bindings, equations, _composed(locus.quotients, {letter: value}), (*locus.divisors, divisor))
        yield from _components(part, [*locus.unsolved, *pending], depth)
    else:
        yield from _components(locus._replace(equations=(*locus.equations, factor)), pending, depth)


def _solved(locus: Locus, found: Sequence[Substitution], pending: Sequence[Scalar], depth: int) -> Iterator[Locus]:
    for solution in found:
        yield from _components(Locus(_composed(locus.bindings, solution)), [*locus.equations, *pending], depth)


def _may_divide(locus: Locus, factor: Polynomial) -> bool:
    """Not where a quotient could come to stand under a root."""
    letters = factor.ring.parameters.union(*map(parameters_of, locus.equations))
    return len(letters) <= _MOST_LETTERS and not any(map(enclosed_letters, [factor, *locus.conditions]))


def _is_divisor(locus: Locus, factor: Polynomial) -> bool:
    return any(is_multiple(substituted(divisor, locus.quotients), factor) for divisor in locus.divisors)


def _eliminated(locus: Locus, depth: int) -> Iterator[Locus]:
    """Two equations that cannot be solved may have a resultant that can, or one may be taken root by root."""
    if any(starmap(have_no_common_zero, combinations(locus.unsolved, 2))):
        return
    if len(locus.unsolved) == 2 and prod(each.terms.total_degree() for each in locus.unsolved) <= _LARGEST_RESULTANT:
        ring, (first, second) = together(*locus.unsolved)
        shared = [a for a in ring.atoms if a.parameters and all(a in each.atoms for each in locus.unsolved)]
        if has_functions(locus.unsolved[0]) and min(len(first), len(second)) > _LONGEST_FUNCTION:
            shared = [atom for atom in shared if isinstance(atom, Parameter)]
        enclosed = frozenset().union(*map(enclosed_letters, locus.unsolved))
        for atom in (a for a in shared if not isinstance(a, Parameter) or a.name not in enclosed):
            resultant = settled(ring, first.resultant(second, ring.places[atom]))
            if not locus.annuls(resultant) and is_soluble(resultant):
                yield from _components(locus, [resultant], depth)
                return
    for equation in locus.unsolved if len(locus.unsolved) > 1 else ():
        if letter_of_roots(equation) and (found := solutions(equation)) is not None:
            yield from _solved(locus, found, [], depth)
            return
    yield locus
