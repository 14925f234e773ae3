"""The Hermite and Smith normal forms of large integer matrices, on FLINT."""

from collections.abc import Callable
from functools import cached_property
from itertools import combinations
from math import gcd, prod
from random import Random

from flint import fmpq_mat, fmpz, fmpz_mat, nmod_mat

from lastui import limits
from lastui.algorithms.kernels import multimodular
from lastui.exact.matrix import Matrix, Parts

_RIGHT_SIDES = 4
_LAST_COLUMNS = 12  # that may hold a pivot other than 1, in the quick way


class _Deferred(Matrix):
    """An integer matrix that is worked out when it is first read: U costs several times as much as H."""

    def __init__(self, size: int, make: Callable[[], fmpz_mat]) -> None:
        self.height = self.width = size
        self._make = make

    @cached_property
    def parts(self) -> Parts:
        return fmpq_mat(self._make()), None


def _integers(matrix: Matrix) -> fmpz_mat:
    assert matrix.kernel_parts and matrix.parts
    limits.check_entries(max(matrix.shape), max(matrix.shape))
    return matrix.parts[0].numer_denom()[0]


def _wrapped(integers: fmpz_mat) -> Matrix:
    return Matrix.of_parts(fmpq_mat(integers))


def _identity(size: int) -> list[list[int]]:
    return [[0] * place + [1] + [0] * (size - place - 1) for place in range(size)]


def hermite(matrix: Matrix) -> tuple[Matrix, Matrix]:
    """H and U."""
    integers = _integers(matrix)
    if not matrix.is_square or not (determinant := integers.det()):
        return _by_flint(integers)
    if (form := _by_congruences(integers, abs(determinant))) is None:
        return _by_flint(integers)
    return _wrapped(form), _Deferred(matrix.height, lambda: _change(integers, form, determinant))


def _by_flint(integers: fmpz_mat) -> tuple[Matrix, Matrix]:
    return _wrapped(integers.hnf()), _Deferred(integers.nrows(), lambda: integers.hnf(True)[1])


def _change(matrix: fmpz_mat, form: fmpz_mat, determinant: fmpz) -> fmpz_mat:
    """U = HA⁻¹, without the whole inverse.

    The few columns of H with long entries, times those rows of A⁻¹, give all of U but a part as small as A⁻¹ itself.
    One prime nearly always settles that part, and the result is tested.
    """
    multimodular.check_room(matrix)
    size, units = matrix.nrows(), _identity(matrix.nrows())
    long = [place for place in range(size) if form[place, place] != 1] or [0]
    picker = fmpz_mat([units[place] for place in long]).transpose()
    adjugate_rows = (fmpq_mat(matrix.transpose()).solve(fmpq_mat(picker)) * determinant).numer_denom()[0].transpose()
    most = fmpz_mat(size, size, [entry // determinant for entry in (form * picker * adjugate_rows).entries()])
    prime = next(prime for prime in multimodular.primes() if determinant % prime)
    missing = form - most * matrix
    residues = map(int, (nmod_mat(missing, prime) * nmod_mat(matrix, prime).inv()).entries())
    rest = fmpz_mat(size, size, [residue - prime if 2 * residue > prime else residue for residue in residues])
    return most + rest if rest * matrix == missing else matrix.hnf(True)[1]


def _by_congruences(matrix: fmpz_mat, index: fmpz) -> fmpz_mat | None:
    """The form of an invertible matrix, if its pivots other than 1 are few and stand last, as they nearly always do.

    With Y = index·A⁻¹B for any B, each row v of A has vY ≡ 0 modulo the index |det A|. If the lattice of all such v has
    that index too, it is the lattice of A. Its form needs only a small matrix, from the last rows of Y.
    """
    size, sides, last = matrix.nrows(), _RIGHT_SIDES, _LAST_COLUMNS
    choose = Random(0).randrange
    right = fmpz_mat(size, sides, [choose(1000) for _ in range(size * sides)])
    images = (fmpq_mat(matrix).solve(fmpq_mat(right)) * index).numer_denom()[0].tolist()
    multiples = [[index * entry for entry in row] + [0] * last for row in _identity(sides)]
    small = fmpz_mat([image + unit for image, unit in zip(images[-last:], _identity(last))] + multiples).hnf().tolist()
    if prod(row[place] for place, row in enumerate(small[sides:], sides)) != index:
        return None
    rows = []
    for image, unit in zip(images, _identity(size - last)):
        row = image + [0] * last
        for place, pivot_row in enumerate(small):
            if quotient := row[place] // pivot_row[place]:
                row = [entry - quotient * other for entry, other in zip(row, pivot_row)]
        rows.append(unit + row[sides:])
    return fmpz_mat(rows + [[0] * (size - last) + row[sides:] for row in small[sides:]])


def smith(matrix: Matrix) -> tuple[Matrix, Matrix, Matrix]:
    """S, U and V. Hermite forms by rows and by columns in turn end in a diagonal matrix."""
    form, changes, side = _integers(matrix), [fmpz_mat(_identity(size)) for size in matrix.shape], 0
    while True:
        form, change = form.hnf(True)
        changes[side] = change * changes[side]
        if form.is_diagonal():
            break
        form, side = form.transpose(), 1 - side
    form = form.transpose() if side else form
    left, right = (change.tolist() for change in changes)
    for i, j in combinations(range(min(matrix.shape)), 2):
        if form[j, j] and form[j, j] % form[i, i]:
            form[i, i], form[j, j] = _to_gcd_and_lcm(int(form[i, i]), int(form[j, j]), left, right, i, j)
    return _wrapped(form), _wrapped(fmpz_mat(left)), _wrapped(fmpz_mat(right).transpose())


def _to_gcd_and_lcm(
    a: int, b: int, rows: list[list[fmpz]], columns: list[list[fmpz]], i: int, j: int
) -> tuple[int, int]:
    """With sa + tb = g, [s t; −b/g a/g]·diag(a, b)·[1 −tb/g; 1 sa/g] = diag(g, ab/g)."""
    common = gcd(a, b)
    a, b = a // common, b // common
    s = pow(a, -1, b)
    t = (1 - s * a) // b
    for lines, mixture in ((rows, [[s, t], [-b, a]]), (columns, [[1, 1], [-t * b, s * a]])):
        lines[i], lines[j] = (fmpz_mat(mixture) * fmpz_mat([lines[i], lines[j]])).tolist()
    return common, a * b * common
