"""Where expressions in parameters are zero: solved for a parameter wherever that can be done."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from lastui.algorithms.working import Working
from lastui.errors import LastuiError
from lastui.exact.atoms import Parameter
from lastui.exact.factors import factorise, formal_factors
from lastui.exact.polynomial import Polynomial, settled, together
from lastui.exact.quotient import Scalar, fraction
from lastui.exact.radicals import substituted
from lastui.exact.roots import is_solvable, zeros_of
from lastui.exact.scalars import imaginary_part, parameter, parameters_of
from lastui.syntax.names import natural_order


class Locus(NamedTuple):
    """Some parameters as expressions in the others, and conditions on those that could not be solved."""

    bindings: Mapping[str, Scalar]
    unsolved: tuple[Polynomial, ...] = ()

    @property
    def conditions(self) -> list[Scalar]:
        names = sorted(self.bindings, key=natural_order)
        return [parameter(name) - self.bindings[name] for name in names] + list(self.unsolved)

    @property
    def is_workable(self) -> bool:
        """One unsolved condition is: whatever it divides is zero."""
        return len(self.unsolved) <= 1 and not any(map(_has_radical_of_parameters, self.unsolved))

    def working(self, shows_steps: bool = False) -> Working:
        return Working(shows_steps, self.unsolved[0] if self.unsolved else None)

    def annuls(self, value: Scalar) -> bool:
        value = substituted(value, self.bindings)
        return not value or any(Working(vanishing=condition).is_zero(value) for condition in self.unsolved)

    def lies_in(self, other: Locus) -> bool:
        return all(map(self.annuls, other.conditions))


EVERYWHERE = Locus({})


def factors_with_parameters(value: Scalar) -> list[Polynomial]:
    """Polynomials, one of which is zero wherever the value is."""
    top = fraction(value)[0]
    if isinstance(top, Polynomial) and _has_radical_of_parameters(top):
        top = settled(top.ring, top.ring.norm(top.terms, keeps_numbers=True)) or top
    factors = [factor for factor, _ in formal_factors(top)[1]]
    return [factor for factor in factors if factor.ring.parameters]


def _has_radical_of_parameters(value: Polynomial) -> bool:
    return any(atom.relation and atom.parameters for atom in value.ring.atoms)


def narrowed(locus: Locus, condition: Scalar) -> Iterator[Locus]:
    """The parts of a locus on which the condition is zero too."""
    return _components(locus.bindings, [condition, *locus.unsolved], ())


def real_parts(locus: Locus) -> Iterator[Locus]:
    """The parts of a locus on which the solved parameters are real if the others are: a = ib leaves a = b = 0."""
    imaginary = next(filter(None, map(imaginary_part, locus.bindings.values())), None)
    if imaginary is None:
        yield locus
    else:
        for part in narrowed(locus, imaginary):
            yield from [part] if locus.lies_in(part) else real_parts(part)


def _components(
    bindings: Mapping[str, Scalar], pending: Sequence[Scalar], unsolved: tuple[Polynomial, ...]
) -> Iterator[Locus]:
    if not pending:
        yield from _eliminated(Locus(bindings, unsolved))
        return
    first, *rest = pending
    if Locus(bindings, unsolved).annuls(first):
        yield from _components(bindings, rest, unsolved)
        return
    for factor in factors_with_parameters(substituted(first, bindings)):
        solutions = _solutions(factor)
        if solutions is None:
            yield from _components(bindings, rest, (*unsolved, factor))
        for solution in solutions or []:
            updated = {name: substituted(value, solution) for name, value in bindings.items()}
            yield from _components({**updated, **solution}, [*rest, *unsolved], ())


def _eliminated(locus: Locus) -> Iterator[Locus]:
    """Two conditions that cannot be solved may have a resultant that can."""
    if len(locus.unsolved) == 2 and not any(map(_has_radical_of_parameters, locus.unsolved)):
        ring, (first, second) = together(*locus.unsolved)
        for name in sorted(locus.unsolved[0].ring.parameters & locus.unsolved[1].ring.parameters):
            resultant = settled(ring, first.resultant(second, ring.places[Parameter(name)]))
            if resultant and all(_solutions(factor) is not None for factor in factors_with_parameters(resultant)):
                yield from _components(locus.bindings, [resultant, *locus.unsolved], ())
                return
    yield locus


def _solutions(factor: Polynomial) -> list[dict[str, Scalar]] | None:
    """Every solution for one parameter as a polynomial in the others; None if no parameter has such solutions."""
    if _has_radical_of_parameters(factor):
        return None
    choices = {name: factor.coefficients(Parameter(name)) for name in sorted(factor.ring.parameters, key=natural_order)}
    for name, coefficients in sorted(choices.items(), key=lambda choice: len(choice[1])):
        if parameters_of(coefficients[-1]) or not all(map(is_solvable, factors := factorise(coefficients))):
            continue
        try:
            values = [zero.value for zero in zeros_of(factors)]
        except LastuiError:  # a root with π under it, or a field too large
            continue
        if not any(isinstance(value, Polynomial) and _has_radical_of_parameters(value) for value in values):
            return [{name: value} for value in values]
    return None
