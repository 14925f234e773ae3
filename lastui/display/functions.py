"""Sums of functions as text: `(2e⁴ᵗ + 3e⁻ᵗ)/5`, `eᵗ(cos(2t) − sin(2t))`, `n·2ⁿ⁻¹`."""

import re
from collections.abc import Iterable, Sequence
from math import prod
from typing import Protocol

from flint import fmpq

from lastui.display.notation import Notation
from lastui.exact.factors import formal_factors
from lastui.exact.functions.textbook_form import Elementary, FunctionTerm, order_of, terms_of, unit_of
from lastui.exact.polynomial import ONE, ZERO, Polynomial, Scalar, Whole
from lastui.exact.ring import Parameter
from lastui.exact.scalars import content, is_integer, linear_parts, parameter, parameters_of
from lastui.syntax.names import natural_order

_SHIFTS = (1, -1, 2, -2, -3)


class Writer(Protocol):
    """What functions need from a printer of numbers."""

    notation: Notation
    digits: int | None
    taken: frozenset[str]

    def __call__(self, value: Scalar) -> str: ...

    def argument(self, value: Scalar) -> str: ...

    def expanded(self, value: Polynomial) -> str: ...

    def powers(self, factors: Sequence[tuple[Scalar, int]], unit: fmpq) -> str: ...

    def term(self, coefficient: fmpq, factors: list[str]) -> str: ...

    def sum(self, terms: list[str]) -> str: ...


def written(value: Polynomial, printer: Writer) -> str:
    """A characteristic polynomial goes by powers of λ, a general solution by constants, the rest by function."""
    constants = constants_in(value.ring.parameters)
    if constants and (parts := linear_parts(value, constants)) and sum(map(bool, parts)) > 1:
        shares = [*(part * parameter(name) for part, name in zip(parts, constants)), parts[-1]]
        return printer.sum([printer(share) for share in shares if share])
    coefficients = value.coefficients(Parameter("λ"))
    if len(coefficients) == 1 or any("λ" in parameters_of(each) for each in coefficients):
        return sum_of(terms_of(value, opens_roots=bool(printer.digits)), printer)
    letter = printer.notation.name("λ")
    powers = [[], [letter], *([printer.notation.power(letter, n)] for n in range(2, len(coefficients)))]
    return printer.sum([_times(c, power, printer) for c, power in zip(coefficients, powers) if c][::-1])


def constants_in(letters: Iterable[str]) -> list[str]:
    return sorted((name for name in letters if re.fullmatch(r"c\d+", name)), key=natural_order)


def sum_of(terms: Sequence[FunctionTerm], printer: Writer) -> str:
    terms = sorted(terms, key=order_of)
    groups: list[tuple[list[Elementary], list[FunctionTerm]]] = []
    for coefficient, calls in terms:
        growth = [call for call in calls if call.is_growth]
        if not (groups and growth and groups[-1][0] == growth):
            groups.append((growth, []))
        groups[-1][1].append(FunctionTerm(coefficient, tuple(call for call in calls if not call.is_growth)))

    def scaled(factor: fmpq) -> str:
        return _sum([_group(growth, inner, factor, printer, len(groups) == 1) for growth, inner in groups], printer)

    shares = [content([term.coefficient]).q for term in terms]
    denominator = content(term.coefficient for term in terms).q
    if printer.digits or len(groups) == 1 or 2 * sum(share > 1 for share in shares) <= len(shares):
        return scaled(ONE)
    return min(printer.notation.fraction(scaled(fmpq(denominator)), str(denominator)), scaled(ONE), key=len)


def _sum(texts: list[str], printer: Writer) -> str:
    negative = printer.notation.negative
    is_turned = len(texts) == 2 and texts[0].startswith(negative) and not texts[1].startswith(negative)
    return printer.sum(texts[::-1] if is_turned else texts)


def _group(growth: list[Elementary], inner: list[FunctionTerm], factor: fmpq, printer: Writer, is_alone: bool) -> str:
    """The terms that grow alike, with their growth drawn out."""
    unit = ONE if printer.digits else content(term.coefficient for term in inner)
    if len(inner) == 1:
        coefficient, waves = inner[0]
        if is_alone and not printer.digits:
            growth, share = _shifted(growth, unit)
            factor *= share
        return multiple_of(coefficient * factor, [*growth, *waves], printer)
    texts = [multiple_of(coefficient / unit, waves, printer) for coefficient, waves in inner]
    if all(text.startswith(printer.notation.negative) for text in texts):
        unit, texts = -unit, [multiple_of(-coefficient / unit, waves, printer) for coefficient, waves in inner]
    calls = [called(call, printer) for call in growth]
    return printer.term(unit * factor, [*calls, printer.notation.bracketed(_sum(texts, printer))])


def _shifted(growth: list[Elementary], unit: fmpq) -> tuple[list[Elementary], fmpq]:
    """2ⁿ/2 as 2ⁿ⁻¹: the new power, and what the coefficient is to be multiplied by."""
    base = growth[0].base if len(growth) == 1 else ONE
    if isinstance(base, fmpq) and is_integer(base) and base > 1:
        for shift in _SHIFTS:
            if (unit.p if shift > 0 else unit.q) == base ** abs(shift):
                return [Elementary("power", growth[0].argument + shift, base)], base**-shift
    return growth, ONE


def _times(coefficient: Whole, texts: list[str], printer: Writer) -> str:
    notation = printer.notation
    if isinstance(coefficient, fmpq):
        return printer.term(coefficient, texts)
    if not texts:
        return printer.expanded(coefficient)
    is_single = len(coefficient.terms) == 1
    unit = ONE if printer.digits and not is_single else coefficient.content()
    if printer.expanded(coefficient / unit).startswith(notation.negative):
        unit = -unit
    return printer.term(unit, [notation.guarded(printer.expanded(coefficient / unit)), *texts])


def multiple_of(coefficient: Whole, calls: Sequence[Elementary], printer: Writer) -> str:
    return _times(coefficient, [called(call, printer) for call in calls], printer)


def called(call: Elementary, printer: Writer) -> str:
    notation, argument = printer.notation, printer.argument(call.argument)
    if call.name == "power":
        return notation.raised(printer(call.base), argument)
    if call.name == "exp" and notation.writes_e and "e" not in printer.taken:
        return "e" if argument == "1" else notation.raised("e", argument)
    return notation.function(call.name, argument)


def fraction_of(top: Whole, bottom: Polynomial, printer: Writer) -> str:
    """The denominator in factors where that is as short: cos(t)² rather than (cos(2t) + 1)/2."""
    forms = []
    for unit, factors in (formal_factors(bottom), (ONE, [(bottom, 1)])):
        above = top / prod((unit_of(factor) ** count for factor, count in factors), start=unit)
        scale = fmpq(1 if printer.digits else content([above]).q)
        below = printer.powers([(factor / unit_of(factor), count) for factor, count in factors], scale)
        forms.append(printer.notation.fraction(printer(above * scale), below))
    return _as_tangent(top, bottom, printer) or min(forms, key=len)


def sides_of(zero: Polynomial, printer: Writer) -> tuple[Scalar, Scalar]:
    """An equation in functions with its number on the right: sin t = 1 rather than cos(t/2) − sin(t/2) = 0."""
    forms = []
    for form in (zero, zero * zero):
        if isinstance(form, Polynomial):
            number = next((c for c, calls in terms_of(form) if not calls and isinstance(c, fmpq)), ZERO)
            if isinstance(rest := form - number, Polynomial):
                forms.append((rest / unit_of(rest), -number / unit_of(rest)))
    return min(forms, key=lambda sides: len(printer(sides[0])) + len(printer(sides[1])))


def _as_tangent(top: Whole, bottom: Whole, printer: Writer) -> str | None:
    """A multiple of sin over cos, or of sinh over cosh."""
    above, below = terms_of(top), terms_of(bottom)
    if len(above) == len(below) == len(below[0].calls) == 1 and isinstance(divisor := below[0].coefficient, fmpq):
        (coefficient, calls), name, argument = above[0], below[0].calls[0].name, below[0].calls[0].argument
        if name.startswith("cos") and (sine := Elementary(name.replace("cos", "sin"), argument)) in calls:
            tangent = Elementary(name.replace("cos", "tan"), argument)
            return multiple_of(coefficient / divisor, [tangent if call == sine else call for call in calls], printer)
    return None
