"""Independent solutions as a course finds them: from eigenvectors and chains, or from a characteristic equation.

`Time` holds all that tells x′ = Ax from x(n+1) = Ax(n).
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from math import comb, factorial

from flint import fmpq

from lastui.algorithms.working import Working
from lastui.errors import LastuiError
from lastui.exact import dense, functions
from lastui.exact.atoms import Root
from lastui.exact.factors import factorise
from lastui.exact.functions.modes import Mode
from lastui.exact.functions.textbook_form import side_of
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ZERO, Scalar
from lastui.exact.radicals import has_root_of_parameters
from lastui.exact.roots import is_solvable, zeros_of
from lastui.exact.scalars import (
    atoms_of,
    conjugate,
    derivative,
    imaginary_part,
    parameters_of,
    power,
    product,
    real_part,
    substituted,
)
from lastui.exact.steps import Factored
from lastui.exact.values import Listing
from lastui.subjects.dynamics.components import combination
from lastui.subjects.eigen import eigen, similarity
from lastui.subjects.eigen.values import Eigenvalues


class Time(ABC):
    """`now` is the variable, or for exp(A·s) and Aˢ any expression s."""

    noun: str  # begins the kinds of its steps

    def __init__(self, now: Scalar) -> None:
        self.now = now

    @property
    def letter(self) -> str:
        (name,) = parameters_of(self.now)
        return name

    @abstractmethod
    def advanced(self, value: Scalar) -> Scalar:
        """The derivative, or the next term."""

    @abstractmethod
    def weights(self, eigenvalue: Scalar, count: int) -> list[Scalar]:
        """The Taylor coefficients of exp(λt) or λⁿ about this λ."""

    @abstractmethod
    def eigenvalue_of(self, mode: Mode) -> Scalar:
        """What `advanced` multiplies the mode's exponential by."""

    @abstractmethod
    def advanced_monomial(self, degree: int, eigenvalue: Scalar) -> list[Scalar]:
        """The polynomial that `advanced` leaves beside an exponential, where a power of the variable stood."""

    def at(self, value: Scalar, point: Scalar) -> Scalar:
        return substituted(value, {self.letter: point})


class Continuous(Time):
    noun = "flow"

    def advanced(self, value: Scalar) -> Scalar:
        return derivative(value, self.letter)

    def weights(self, eigenvalue: Scalar, count: int) -> list[Scalar]:
        growth = functions.exp(eigenvalue * self.now)
        return [growth * power(self.now, j) / fmpq(factorial(j)) for j in range(count)]

    def eigenvalue_of(self, mode: Mode) -> Scalar:
        return mode.rate + (ZERO if mode.base == 1 else functions.log(mode.base))

    def advanced_monomial(self, degree: int, eigenvalue: Scalar) -> list[Scalar]:
        return [*(fmpq(degree * (lower == degree - 1)) for lower in range(degree)), eigenvalue]


class Discrete(Time):
    noun = "recurrence"

    def advanced(self, value: Scalar) -> Scalar:
        return self.at(value, self.now + 1)

    def weights(self, eigenvalue: Scalar, count: int) -> list[Scalar]:
        """The eigenvalue 0 has died away after `count` steps."""
        if not eigenvalue:
            return [ZERO] * count
        growth = functions.raised(eigenvalue, self.now)
        return [growth * (binomial(self.now, j) / power(eigenvalue, j)) if j else growth for j in range(count)]

    def eigenvalue_of(self, mode: Mode) -> Scalar:
        return functions.exp(mode.rate) * mode.base

    def advanced_monomial(self, degree: int, eigenvalue: Scalar) -> list[Scalar]:
        return [comb(degree, lower) * eigenvalue for lower in range(degree + 1)]


def binomial(top: Scalar, count: int) -> Scalar:
    return product((top - j) / fmpq(j + 1) for j in range(count))


def has_numbered_roots(values: Sequence[Scalar]) -> bool:
    return any(isinstance(atom, Root) for value in values for atom in atoms_of(value))


def of_system(matrix: Matrix, time: Time, work: Working) -> list[Matrix]:
    """Columns, the fastest growing first. A recurrence has none for the eigenvalue 0."""
    spaces = eigen.eigenspaces(matrix, work)[::-1]
    solutions: list[Matrix] = []
    for space in spaces:
        if isinstance(time, Discrete) and work.vanishes(space.value):
            work.record("recurrence dies away")
        elif (side := _side(space.value, matrix.entries)) >= 0:
            for chain in similarity.chains_of(matrix, space, work):
                columns, weights = list(map(Matrix.column_of, chain)), time.weights(space.value, len(chain))
                for length in range(1, len(chain) + 1):
                    solution = combination(weights[:length], columns[:length][::-1])
                    kind = f"{time.noun} of {'eigenvector' if length == 1 else 'chain'}"
                    work.record(kind, None if side else solution, total=space.value, count=length, now=time.now)
                    solutions += _real_forms(solution, space.value, work) if side else [solution]
    return solutions


def of_equation(coefficients: Sequence[Scalar], time: Time, work: Working) -> list[Scalar]:
    """For one equation with these coefficients, that of the function itself first."""
    factors = factorise(coefficients)
    work.record(f"{time.noun} characteristic", polynomial=Factored([(dense.value_at(coefficients, eigen.LAMBDA), 1)]))
    if not all(map(is_solvable, factors)):
        message = "with these parameters the characteristic equation has a factor of degree three or more"
        raise LastuiError("domain", message, "Put in values with subs.")
    zeros = eigen.distinct(zeros_of(factors), work)
    work.record("characteristic roots", Eigenvalues(eigen.repeated(zeros)))
    solutions: list[Matrix] = []
    for value, multiplicity, _ in zeros[::-1]:
        if (side := _side(value, coefficients)) >= 0 and not (isinstance(time, Discrete) and work.vanishes(value)):
            if multiplicity > 1:
                work.record("repeated root", total=value, count=multiplicity, now=time.now)
            for degree in range(multiplicity):
                solution = Matrix([[power(time.now, degree) * time.weights(value, 1)[0]]])
                solutions += _real_forms(solution, value, work) if side else [solution]
    return [solution[0, 0] for solution in solutions]


def _side(value: Scalar, problem: Sequence[Scalar]) -> int:
    """1 and −1 for the two of a complex pair in a real problem, and 0 for any other eigenvalue."""
    if any(has_root_of_parameters(x) for x in (value, *problem)) or any(x != conjugate(x) for x in problem):
        return 0
    return side_of(imaginary) if (imaginary := imaginary_part(value)) else 0


def _real_forms(solution: Matrix, value: Scalar, work: Working) -> list[Matrix]:
    """For a numbered root, the second is scaled by the root's imaginary part, which leaves no i in it."""
    parts = [solution.map(real_part), solution.map(imaginary_part)]
    if has_numbered_roots([value]):
        parts[1] = parts[1].scaled(2 * imaginary_part(value))
    shown = Listing(part[0, 0] if part.shape == (1, 1) else part for part in parts)
    work.record("real and imaginary parts", shown, total=value)
    return parts
