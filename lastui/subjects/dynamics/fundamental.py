"""Independent solutions as a course finds them: from eigenvectors and chains, or from a characteristic equation."""

from __future__ import annotations

from collections.abc import Sequence

from lastui.algorithms.working import Working
from lastui.errors import LastuiError
from lastui.exact import dense
from lastui.exact.atoms import Root
from lastui.exact.factors import factorise
from lastui.exact.functions.textbook_form import side_of
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.radicals import has_root_of_parameters
from lastui.exact.roots import is_solvable, zeros_of
from lastui.exact.scalars import atoms_of, conjugate, imaginary_part, power, real_part
from lastui.exact.steps import Factored
from lastui.exact.values import Listing
from lastui.subjects.dynamics.components import combination
from lastui.subjects.dynamics.times import Discrete, Time
from lastui.subjects.eigen import eigen, similarity
from lastui.subjects.eigen.values import Eigenvalues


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
