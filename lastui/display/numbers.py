"""Scalars as text, in any notation: exact and in simplest form, or as certified decimals."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import count
from math import prod

from flint import fmpq

from lastui.display import functions as function_text
from lastui.display.notation import MATLAB, PLAIN, SYMPY, Notation
from lastui.exact import factors as factoring
from lastui.exact import functions
from lastui.exact.angles import Arccosine
from lastui.exact.atoms import IMAGINARY_UNIT, PI, Radical, Root, Surd
from lastui.exact.decimals import rounded, significand
from lastui.exact.factorised import Factorised
from lastui.exact.polynomial import Polynomial, Quotient, Scalar, Whole
from lastui.exact.ring import Atom, Parameter
from lastui.exact.scalars import IMAGINARY, atoms_of, content, parameters_of, power
from lastui.syntax.names import natural_order

DEFAULT_DIGITS = 6
_MOST_TERMS_FACTORED = 300
_MOST_TERMS_REMEMBERED = 2  # such as λ − 2, which working repeats many times
_MOST_RADICALS_REMEMBERED = 50
Monomial = list[tuple[Atom, int]]
_LAMBDA = Parameter("λ")
_MOST_DIGITS = 15  # a longer decimal is harder to read than its fraction


class Printer:
    """With `names_roots`, each `root(p, k)` is written λ₁, λ₂, …, and `roots` remembers its name."""

    def __init__(self, notation: Notation = PLAIN, digits: int | None = None, names_roots: bool = False) -> None:
        self.notation = notation
        self.digits = digits
        self.names_roots = names_roots
        self.roots: dict[Root, str] = {}
        self.root_letter = "λ"  # for the next one
        self._variables: tuple[str, ...] = ()
        self._remembered: dict[tuple[str, tuple[str, ...]], str] = {}
        self._radical = lru_cache(_MOST_RADICALS_REMEMBERED)(self._radical_text)  # one stands in term after term
        self.taken: frozenset[str] = frozenset()  # names of parameters, which no root may have

    def __call__(self, value: Scalar | Arccosine) -> str:
        if self.digits and not (isinstance(value, fmpq) and _is_short_integer(value)):
            value = rounded(value, self.digits)
            if any(name.rstrip("0123456789") == "e" for name in parameters_of(value)):
                return re.sub(r"(?<=\d)e(?=-?\d)", "E", self._written(value))  # 1e9 would look like a product
        return self._written(value)

    def _written(self, value: Scalar | Arccosine) -> str:
        if isinstance(value, fmpq):
            is_digits = value.q == 1 and not self.digits
            return str(value).replace("-", self.notation.negative) if is_digits else self.term(value, [])
        if isinstance(value, Arccosine):
            return self.notation.arccosine(self(value.cosine))
        if isinstance(value, Factorised):
            return self.powers(value.factors, value.unit)
        if isinstance(value, Quotient):
            top, bottom = value.numerator, value.denominator / value.denominator.content()
            top = top / value.denominator.content()
            if functions.exponentials_in(bottom):
                return function_text.fraction_of(top, bottom, self)
            scale = fmpq(1 if self.digits else content([top]).q)
            return self.notation.fraction(self._shortest(top * scale), self._shortest(bottom * scale))
        is_short = len(value.terms) <= _MOST_TERMS_REMEMBERED and self.notation.is_for_reading  # plain lives for ever
        if not (is_short and all(isinstance(atom, Parameter) for atom in value.ring.atoms)):
            return self._shortest(value)
        if (key := (repr(value), self._variables)) not in self._remembered:
            self._remembered[key] = self._shortest(value)
        return self._remembered[key]

    def argument(self, value: Scalar) -> str:
        """That of a function, in which the variable comes last: ωt."""
        outer, self._variables = self._variables, ("t", "x")
        text = self(value)
        self._variables = outer
        return text

    def factor(self, value: Scalar) -> str:
        """The value as one factor of a written-out product."""
        text = self(value)
        is_bare = not (text.startswith(self.notation.negative) or "/" in text or self.notation.is_sum(text))
        return text if is_bare else self.notation.bracketed(text)

    def powers(self, factors: Sequence[tuple[Scalar, int]], unit: fmpq | None = None) -> str:
        """A product of expanded factors."""
        texts = [self.expanded(factor) if isinstance(factor, Polynomial) else self(factor) for factor, _ in factors]
        if len(factors) == 1 and factors[0][1] == 1 and unit in (None, 1):
            return texts[0]
        pieces = [
            self._raised((self.notation.bracketed if isinstance(factor, Quotient) else self.notation.guarded)(text), n)
            for text, (factor, n) in zip(texts, factors)
        ]
        return self.term(fmpq(1) if unit is None else unit, pieces)

    def _shortest(self, value: Whole) -> str:
        if isinstance(value, fmpq):
            return self.term(value, [])
        forms = [self.expanded(value)]
        if self.digits or functions.exponentials_in(value) or not 1 < len(value.terms) <= _MOST_TERMS_FACTORED:
            return forms[0]
        if value.ring.parameters and value.terms.total_degree() <= _MOST_TERMS_FACTORED:
            forms.append(self._factored(value))
        denominator = value.content().q
        if self.notation.is_for_reading and denominator > 1 and value.ring is not IMAGINARY.ring:
            forms.insert(0, self.notation.fraction(self.expanded(value / fmpq(1, denominator)), str(denominator)))
        return min(forms, key=lambda form: len(form.replace("\\left", "").replace("\\right", "")))

    def _factored(self, value: Polynomial) -> str:
        unit, factors = factoring.formal_factors(value)
        constant: Scalar = fmpq(1)
        shown: list[tuple[Scalar, int]] = []
        if len(factors) > 1:
            factors.sort(key=lambda pair: (len(pair[0].terms), PLAIN_PRINTER.expanded(pair[0])))
        for factor, exponent in factors:
            if not factor.ring.parameters:
                constant *= power(factor, exponent)
            elif terms_in_order(factor)[0][0] < 0:
                shown.append((-factor, exponent))
                unit *= (-1) ** exponent
            else:
                shown.append((factor, exponent))
        return self.powers(([(constant, 1)] if constant != 1 else []) + shown, unit)

    def expanded(self, value: Polynomial) -> str:
        if any(isinstance(atom, functions.Exponential) and n for atom, n in zip(value.atoms, value.terms.degrees())):
            return function_text.written(value, self)
        letters = [atom for atom in value.ring.atoms if isinstance(atom, Parameter)]
        main = next((atom for atom in letters if atom.name == "λ" or len(letters) == 1), None)
        if (
            main is None
            or len(value.ring.atoms) == 1
            or not self.notation.is_for_reading
            or _is_under_root(main, value)
            or any(isinstance(atom, functions.Angle | functions.Logarithm) for atom in value.atoms)
        ):
            terms = terms_in_order(value)
            is_real = IMAGINARY_UNIT not in value.ring.places
            if self.notation.is_for_reading and is_real and len(terms) == 2 and terms[0][0] < 0 < terms[1][0]:
                terms.reverse()  # 1 − k rather than −k + 1
            return self.sum([self.term(c, self._monomial(monomial)) for c, monomial in terms])
        return self.in_powers(value.coefficients(main), self.notation.name(main.name))

    def in_powers(self, coefficients: Sequence[Whole], letter: str) -> str:
        """A polynomial with like powers of one letter collected."""
        terms = []
        for exponent, coefficient in reversed(list(enumerate(coefficients))):
            raised = [self._raised(letter, exponent)] if exponent else []
            parts = terms_in_order(coefficient) if isinstance(coefficient, Polynomial) else [(coefficient, [])]
            if isinstance(coefficient, Polynomial) and len(parts) > 1 and raised:
                side = fmpq(-1 if parts[0][0] < 0 else 1)
                terms.append(self.term(side, [self.notation.bracketed(self.expanded(coefficient / side)), *raised]))
            else:
                terms += [self.term(c, self._monomial(monomial) + raised) for c, monomial in parts if c]
        return self.sum(terms)

    def sum(self, terms: list[str]) -> str:
        notation = self.notation
        signed = (notation.minus + t[1:] if t.startswith(notation.negative) else notation.plus + t for t in terms[1:])
        return terms[0] + "".join(signed)

    def term(self, coefficient: fmpq, factors: list[str]) -> str:
        size = abs(coefficient)
        top, bottom = (self._decimal(size), "1") if self.digits else (str(size.p), str(size.q))
        text = self.notation.product([top, *factors] if top != "1" or not factors else factors)
        sign = self.notation.negative if coefficient < 0 else ""
        return sign + (text if bottom == "1" else self.notation.fraction(text, bottom))

    def _decimal(self, size: fmpq) -> str:
        assert self.digits
        if _is_short_integer(size):
            return str(size)
        mantissa, exponent = significand(size, self.digits)
        figures = str(mantissa).rstrip("0")
        point = self.digits + exponent
        if not -5 < point <= max(self.digits, DEFAULT_DIGITS):
            return self.notation.scientific(f"{figures[0]}.{figures[1:]}".rstrip("."), point - 1)
        if point <= 0:
            return "0." + "0" * -point + figures
        return f"{figures[:point].ljust(point, '0')}.{figures[point:]}".rstrip(".")

    def _raised(self, base: str, exponent: int) -> str:
        return base if exponent == 1 else self.notation.power(base, exponent)

    def _monomial(self, monomial: Monomial) -> list[str]:
        pieces = [
            (place_in_product(atom, self._variables), self._raised(self._atom(atom), n))
            for atom, n in monomial
            if not isinstance(atom, Surd)
        ]
        if (radicand := whole_radicand(monomial)) > 1:
            pieces.append(((1,), self.notation.square_root(str(fmpq(radicand)))))
        return [text for _, text in sorted(pieces)]

    def _atom(self, atom: Atom) -> str:
        if isinstance(atom, Parameter):
            return self.notation.name(atom.name)
        if isinstance(atom, Radical):
            return self._radical(atom, self._variables)
        if isinstance(atom, Root):
            return self._root(atom)
        if isinstance(atom, functions.Logarithm):
            return self.notation.function("ln" if self.notation.writes_e else "log", self(atom.number))
        if isinstance(atom, functions.Angle):
            return self.notation.arccosine(self(atom.cosine))
        return self.notation.pi if atom == PI else self.notation.imaginary

    def _radical_text(self, radical: Radical, _variables: tuple[str, ...]) -> str:
        return self.notation.square_root(self(radical.radicand))

    def _root(self, root: Root) -> str:
        if is_pure_radical(root):
            return self.notation.higher_root(self(-root.relation[0]), root.degree)
        if self.names_roots:
            used = self.taken.union(self.roots.values())
            free = (name for n in count(1) if (name := f"{self.root_letter}{n}") not in used)
            return self.notation.name(self.roots.setdefault(root, next(free)))
        if self.notation is SYMPY:
            coefficients = ", ".join(map(str, root.conjugates.polynomial.coeffs()[::-1]))
            near = Printer(SYMPY, 30)(Polynomial.of(root))
            return f"min(Poly([{coefficients}], Symbol('x')).all_roots(), key=lambda r: abs(N(r, 30) - ({near})))"
        if self.notation is MATLAB:
            return f"({Printer(MATLAB, 17)(Polynomial.of(root))})"
        return f"root({self.defining_polynomial(root, 'x')}, {root.index})"

    def defining_polynomial(self, root: Root, letter: str) -> str:
        scale = 1 / content(root.relation)
        return self.in_powers([c * scale for c in root.relation], self.notation.name(letter))


PLAIN_PRINTER = Printer()
plain = PLAIN_PRINTER.__call__


def is_pure_radical(root: Root) -> bool:
    """Whether it is the positive root of xⁿ − c."""
    constant, *middle, _ = root.relation
    return isinstance(constant, fmpq) and constant < 0 and not any(middle) and root.index == root.degree


def _is_short_integer(number: fmpq) -> bool:
    """Such a one is never rounded."""
    return number.q == 1 and abs(number) < 10**DEFAULT_DIGITS


def _is_under_root(letter: Parameter, value: Polynomial) -> bool:
    return any(letter in atom.below for atom in value.ring.atoms)


def whole_radicand(monomial: Monomial) -> int:
    return prod(int(atom.radicand) for atom, _ in monomial if isinstance(atom, Surd))


def place_in_product(atom: Atom, last: Sequence[str]) -> tuple[object, ...]:
    """The order within a product: i, √n, other numbers, letters."""
    if isinstance(atom, Parameter):
        return 3, atom.name in ("λ", *last), natural_order(atom.name)
    if isinstance(atom, functions.Angle | functions.Logarithm):
        return 4, atom.key
    return (0,) if atom == IMAGINARY_UNIT else (2, atom.key)


def terms_in_order(value: Polynomial) -> list[tuple[fmpq, Monomial]]:
    """Falling powers of letters and roots; then real before imaginary, and small radicands first."""
    letters = sorted((a for a in value.ring.atoms if isinstance(a, Parameter)), key=lambda a: natural_order(a.name))

    def order(term: tuple[fmpq, Monomial]) -> tuple[object, ...]:
        powers = dict(term[1])
        exponents = [-powers.get(letter, 0) for letter in letters]
        others = sum(n for atom, n in term[1] if isinstance(atom, Root) or atom == PI)
        radicals = sum(isinstance(atom, Radical) for atom in powers)
        lead = -powers.get(_LAMBDA, 0)
        return radicals, lead, sum(exponents), exponents, -others, IMAGINARY_UNIT in powers, whole_radicand(term[1])

    return sorted(value.monomials(), key=order)


class TerminatingPrinter(Printer):
    """A number whose decimals end is written in them, and any other as usual. Nothing is rounded."""

    def __call__(self, value: Scalar | Arccosine) -> str:
        return Printer(self.notation, _MOST_DIGITS)(value) if terminates(value) else super().__call__(value)

    def expanded(self, value: Polynomial) -> str:
        return self(value) if terminates(value) else super().expanded(value)


def terminates(value: Scalar | Arccosine) -> bool:
    if isinstance(value, Arccosine | Quotient):
        return False
    is_rational = all(isinstance(atom, Parameter) or atom == IMAGINARY_UNIT for atom in atoms_of(value))
    return is_rational and rounded(value, _MOST_DIGITS) == value
