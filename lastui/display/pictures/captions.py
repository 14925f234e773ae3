"""Exact values in a picture: whether they can be drawn, their places, and their words."""

import re
from collections.abc import Iterable, Mapping

from flint import fmpq

from lastui.display.notation import Notation
from lastui.display.numbers import DEFAULT_DIGITS, Printer, TerminatingPrinter
from lastui.errors import LastuiError
from lastui.exact.decimals import rounded
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.ring import Parameter
from lastui.exact.roots import simplest
from lastui.exact.scalars import atoms_of, is_real, parameters_of
from lastui.exact.values import Value

_LONGEST_NUMBER = 28  # characters, beyond which it is given in decimals
_LARGEST = fmpq(10) ** 50  # products of a few such numbers still fit a float


class Captions:
    def __init__(self, notation: Notation, digits: int | None, in_decimals: bool) -> None:
        self.notation = notation
        self.printer = (TerminatingPrinter if in_decimals and not digits else Printer)(notation, digits)

    def __call__(self, template: str, /, **facts: Value) -> str:
        """`$…$` is a formula and `{name}` a fact in it. A vector is written (1, 2), and ≈ marks what was rounded."""
        parts, notation = template.split("$"), self.notation
        return "".join(
            notation.inline(self._formula(part, facts)) if n % 2 else notation.words(part)
            for n, part in enumerate(parts)
        )

    def _formula(self, template: str, facts: Mapping[str, Value]) -> str:
        text, parts = "", re.split(r"\{(\w+)\}", template)
        for before, name in zip(parts[::2], parts[1::2]):
            written, is_exact = self._written(facts[name])
            text += self.notation.formula(before if is_exact else before.removesuffix("= ") + "≈ ") + written
        return text + self.notation.formula(parts[-1])

    def _written(self, value: Value) -> tuple[str, bool]:
        if isinstance(value, str):
            return self.notation.name(value), True
        if isinstance(value, Matrix):
            texts, exact = zip(*map(self._written, value.entries))
            return self.notation.bracketed(", ".join(texts)), all(exact)
        assert isinstance(value, Scalar)
        value = simplest(value)
        is_long = len(Printer()(value)) > _LONGEST_NUMBER * (3 if parameters_of(value) else 1)
        printer = Printer(self.notation, self.printer.digits or DEFAULT_DIGITS) if is_long else self.printer
        is_expanded = not printer.digits and all(isinstance(atom, Parameter) for atom in atoms_of(value))
        text = printer.powers([(value, 1)]) if is_expanded else printer(value)
        return text, not printer.digits or rounded(value, printer.digits) == value


def real(value: Value) -> float:
    assert isinstance(value, Scalar)
    return float(near(value))


def place(vector: Value) -> complex:
    assert isinstance(vector, Matrix)
    return complex(*map(real, vector.entries))


def columns(matrix: Matrix) -> list[Matrix]:
    return list(map(Matrix.column_of, matrix.columns))


def no_picture(reason: str, hint: str) -> LastuiError:
    return LastuiError("domain", f"there is no picture, because {reason}", hint)


def check_real(numbers: Iterable[Scalar]) -> None:
    for number in (number for number in numbers if type(number) is not fmpq):
        if letters := sorted(parameters_of(number)):
            raise no_picture(f"{letters[0]} has no value", f"Give it one: plot(subs(…, {letters[0]}=1)).")
        if not is_real(number):
            raise no_picture("there are complex numbers", "Plot the real parts, re(…), or the imaginary parts, im(…).")


def near(number: Scalar, digits: int = 17) -> fmpq:
    """A rational close to a real number."""
    found = number if isinstance(number, fmpq) else rounded(number, digits)
    assert isinstance(found, fmpq)
    return found


def check_drawable(*matrices: Matrix) -> None:
    check_real(numbers := [entry for matrix in matrices for entry in matrix.entries])
    if any(not 1 / _LARGEST < abs(near(number, 3)) < _LARGEST for number in numbers if number):
        raise no_picture("a number is too large or too small to draw", "Scale it first.")


def axes(say: Captions, first: str = "x", second: str = "y") -> tuple[str, str]:
    return say("${name}$", name=first), say("${name}$", name=second)
