"""exp(A), Aⁿ and √A. The steps go by eigenvectors, and their result is checked against Sylvester's formula."""

from flint import fmpq

from lastui.algorithms import determinants, inverses, products
from lastui.algorithms.working import Working
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO, Polynomial, Scalar, fraction
from lastui.exact.radicals import magnitude, sqrt
from lastui.exact.scalars import (
    IMAGINARY,
    imaginary_part,
    is_algebraic,
    is_real,
    linear_parts,
    parameter,
    power,
    real_part,
    sign,
)
from lastui.exact.values import Factors
from lastui.subjects.dynamics import fundamental
from lastui.subjects.dynamics.components import Component, applied, components, index_of_zero
from lastui.subjects.dynamics.fundamental import Continuous, Discrete, Time, binomial
from lastui.subjects.eigen import eigen


def exponential(matrix: Matrix, work: Working) -> Matrix:
    scale = _scalar_factor(matrix)
    if scale != 1:
        work.record("scalar factor", matrix := matrix.scaled(1 / scale), now=scale)
    parts = components(matrix, work)
    if work.shows_steps:
        letter = next(name for name in ("t", "s", "u", "v", "τ") if name not in matrix.parameters)
        time = Continuous(scale if scale == parameter(letter) else parameter(letter))
        _show_route(matrix, parts, time, work)
        if time.now != scale:
            work.record("put in", letter=time.now, total=scale)
    return applied(parts, Continuous(scale).weights)


def _scalar_factor(matrix: Matrix) -> Scalar:
    """The s of exp(A·s), so that s = 0 is no special case: what leaves numbers if there is such, or else t."""
    first = next((entry for entry in matrix.entries if entry), ONE)
    top = fraction(first)[0]
    if isinstance(top, Polynomial) and not is_algebraic(first):
        for atom in [atom for atom in top.atoms if not atom.is_algebraic]:
            top = top.coefficients(atom)[-1] if isinstance(top, Polynomial) else top
        if all(is_algebraic(entry * top / first) for entry in matrix.entries):
            return first / top
    is_multiple = all((parts := linear_parts(entry, ["t"])) and not parts[1] for entry in matrix.entries)
    return parameter("t") if is_multiple and "t" in matrix.parameters else ONE


def general_power(matrix: Matrix, exponent: Scalar, work: Working) -> tuple[Matrix, int]:
    """The power, and the least exponent for which that holds if the matrix is singular; otherwise 0."""
    parts = components(matrix, work)
    least = index_of_zero(parts, work)
    for early in range(least):
        if work.vanishes(exponent - early):
            return products.power(matrix, early, work), least
    if work.shows_steps:
        letter = next(name for name in ("n", "k", "m", "p", "ν") if name not in matrix.parameters)
        time = Discrete(parameter(letter))
        _show_route(matrix, parts, time, work)
        if time.now != exponent:
            work.record("put in", letter=time.now, total=exponent)
    return applied(parts, Discrete(exponent).weights), least


def _show_route(matrix: Matrix, parts: list[Component], time: Time, work: Working) -> None:
    with work.generically():
        solutions, result = fundamental.of_system(matrix, time, work), applied(parts, time.weights)
    if len(solutions) == matrix.height and not fundamental.has_numbered_roots([part.value for part in parts]):
        basis = Matrix.of_blocks([solutions])
        with work.silently(), work.generically():
            inverse = inverses.inverse(start := basis.map(lambda entry: time.at(entry, ZERO)), work)
        work.record("fundamental matrix", basis, now=time.now)
        work.record("at the start", Factors.of(**{"X(0)": start, "X(0)⁻¹": inverse}))
        work.confirm(f"{time.noun} from fundamental matrix", basis @ inverse == result, now=time.now)
    else:
        work.record(f"{time.noun} by projections", now=time.now)
    work.confirm(f"check {time.noun} matrix", result.map(time.advanced) == matrix @ result, now=time.now)


def square_root(matrix: Matrix, work: Working) -> Matrix:
    """The principal one, which is a polynomial in the matrix."""
    parts = components(matrix, work)
    if work.shows_steps:
        eigen.spectrum(matrix, eigen.factors_of(matrix, work), work)
    if any(work.vanishes(value) and chain[1:] and not work.all_vanish(chain[1].entries) for value, chain in parts):
        message = "this matrix has no principal square root, since its eigenvalue 0 has too few eigenvectors"
        raise LastuiError("domain", message, "jordan shows the block of 0 that has none.")
    for value, matrices in parts:
        work.record("projection", matrices[0], total=value)

    def weights(value: Scalar, count: int) -> list[Scalar]:
        return [binomial(fmpq(1, 2), j) * _root(value) / power(value, j) for j in range(count)]

    result = applied(parts, weights)
    work.record("root by projections" if all(len(part.matrices) == 1 for part in parts) else "root with chains")
    if work.shows_steps:
        work.confirm("check square root", result @ result == matrix)
    return result


def _root(value: Scalar) -> Scalar:
    """In real and imaginary parts, so that those of a complex pair add up without an i."""
    if not is_algebraic(value) or fundamental.has_numbered_roots([value]) or is_real(value):
        return sqrt(value)
    real = sqrt((magnitude(value) + real_part(value)) / 2)
    return real + IMAGINARY * imaginary_part(value) / (2 * real)


def kind_of_equilibrium(matrix: Matrix, work: Working) -> str:
    """Of x′ = Ax for a real 2×2 matrix, by the signs of its trace, determinant and discriminant."""
    trace, determinant = matrix.trace, determinants.fastest(matrix)
    discriminant = trace * trace - 4 * determinant
    work.record("trace and determinant", trace=trace, determinant=determinant, discriminant=discriminant)
    way = "sink" if sign(trace) < 0 else "source"
    if sign(determinant) < 0:
        reason, kind = "of opposite signs", "saddle"
    elif not determinant:
        reason = "of which one is 0" if trace else "that are both 0"
        kind = f"line of {way}s" if trace else "plane of equilibria" if matrix.is_zero else "shear"
    elif sign(discriminant) < 0:
        reason = f"that are complex, with a {'negative' if way == 'sink' else 'positive'} real part"
        reason, kind = (reason, f"spiral {way}") if trace else ("that are imaginary", "centre")
    else:
        reason, kind = f"that are real and both {'negative' if way == 'sink' else 'positive'}", way
    if determinant and not discriminant:
        is_scalar = matrix.minus_scalar(trace / 2).is_zero
        shape = "a star, or proper node" if is_scalar else "a degenerate, or improper, node"
        work.note(f"The eigenvalue is repeated: this {way} is {shape}.")
    work.record("kind of equilibrium", reason=reason, name=kind)
    return kind


def kind_of_fixed_point(matrix: Matrix, work: Working) -> str:
    """Of x(n+1) = Ax(n) for a real 2×2 matrix, by the sizes of its eigenvalues against 1."""
    trace, determinant = matrix.trace, determinants.fastest(matrix)
    discriminant = trace * trace - 4 * determinant
    work.record("trace and determinant", trace=trace, determinant=determinant, discriminant=discriminant)
    at_one, at_minus_one = 1 - trace + determinant, 1 + trace + determinant
    work.record("polynomial at the ends", first=at_one, second=at_minus_one)
    if not (ends := sign(at_one * at_minus_one)):
        message = "an eigenvalue is 1 or −1, so the origin lies on the border between two kinds"
        raise LastuiError("domain", message, "rsolve(A) gives the solutions.")
    growth = sign(determinant * determinant - 1)
    size, kind = {-1: ("less than 1", "sink"), 0: ("1", "centre"), 1: ("more than 1", "source")}[growth]
    if ends < 0:
        reason, kind = "of which just one lies between −1 and 1", "saddle"
    elif sign(discriminant) < 0:
        reason, kind = f"that are complex, of absolute value {size}", f"spiral {kind}" if growth else kind
    else:
        reason = f"that are real, both of absolute value {size}"
    work.record("kind of equilibrium", reason=reason, name=kind)
    return kind
