"""Marking eigenvalues, characteristic polynomials, diagonal and Jordan forms, and singular values."""

from itertools import pairwise

from lastui.algorithms import inverses
from lastui.algorithms.structure import is_lower, is_upper
from lastui.algorithms.working import Working
from lastui.exact import dense
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ZERO, Scalar
from lastui.exact.residues import modulus_of
from lastui.exact.scalars import in_order, parameters_of, substituted
from lastui.exact.values import Basis, Listing
from lastui.marking.attempt import Attempt, Submission, marks
from lastui.marking.bases import NamedSpace, basis_of, rank
from lastui.marking.equality import by_class, numbers_in, require_same_numbers
from lastui.marking.factors import (
    count_factors,
    factors_in,
    is_diagonal,
    one_factor,
    real_sign,
    require_orthonormal,
    require_product,
)
from lastui.marking.faults import WrittenEquation, as_matrix, as_number, entry_at, passes, require
from lastui.subjects.eigen import eigen
from lastui.subjects.eigen.eigenpairs import are_eigenspaces, eigenpairs
from lastui.subjects.eigen.values import Eigenvalues, SingularValues

_CHANGE = "P S X V Q M T C"
_ONES_BELOW = "Yours has the 1s below the diagonal, as some books do; lastui puts them above."
_ADJOINT_NAMES = "Vt VT Vh VH"


@marks(Eigenvalues)
def eigenvalues(attempt: Attempt) -> str | None:
    if attempt.answer.word("none", "empty"):  # which can be right modulo a prime
        require(not attempt.items, "the matrix does have eigenvalues")
        return None
    has_matrix = attempt.operation == "eigenvalues" and attempt.matrices
    if has_matrix and (records := attempt.answer.take(lambda part: are_eigenspaces(part.value))):
        spaces = Listing(space.as_record() for space in eigen.eigenspaces(attempt.matrix, Working()))
        return eigenpairs(attempt._replace(expected=spaces, answer=Submission(records)))
    require_same_numbers(attempt.items, numbers_in(attempt.answer.items(), "eigenvalue"), "eigenvalue")
    return None


@marks(SingularValues)
def singular_values(attempt: Attempt) -> str | None:
    """Books list the non-zero ones, one for each column, or as many as the shorter side."""
    expected, given = list(attempt.items), numbers_in(attempt.answer.items(), "singular value")
    positive = [value for value in expected if value]
    counts = [len(positive), *(matrix.width for matrix in attempt.matrices)]
    if len(given) != len(expected) and len(given) in counts:
        require_same_numbers(positive + [ZERO] * (len(given) - len(positive)), given, "singular value")
        return f"Books differ in how many zeros they list; lastui lists {len(expected)} singular values."
    require_same_numbers(expected, given, "singular value")
    return None


def polynomial(attempt: Attempt) -> str | None:
    """Courses differ in the letter, and in whether they take det(λI − A) or det(A − λI)."""
    answer, expected = attempt.answer.single(), as_number(attempt.expected)
    if isinstance(answer, WrittenEquation):
        answer = as_number(Listing(answer.zeros))
    if isinstance(answer, Matrix) and answer.is_vector and answer.shape != (1, 1):
        given: Scalar = dense.value_at(answer.entries[::-1], eigen.LAMBDA)
        require(answer[0, 0] and "λ" not in answer.parameters, "list the coefficients from the highest power down")
    else:
        require(isinstance(answer, Scalar | Matrix), "the answer is a polynomial")
        given = as_number(answer)
    if len(letters := parameters_of(given) - (attempt.letters - {"λ"})) == 1:
        given = substituted(given, dict.fromkeys(letters, eigen.LAMBDA))
    is_odd = attempt.operation == "charpoly" and any(matrix.height % 2 for matrix in attempt.matrices)
    if is_odd and -given == expected:
        return "Yours is det(A − λI); lastui writes det(λI − A)."
    if given != expected:
        is_field = (modulus := modulus_of(expected)) is None or modulus.is_prime
        is_multiple = given and is_field and "λ" not in parameters_of(given / expected)
        require(not is_multiple, "this is a multiple of the polynomial, whose leading coefficient is 1")
    require(given == expected, "this is not the polynomial")
    return None


def _letter(attempt: Attempt) -> str:
    return "D" if "D" in attempt.factors.parts else "J"


def _has_ones_below(form: Matrix) -> bool:
    return is_lower(form) and not is_upper(form)


def _blocks(form: Matrix, letter: str) -> list[tuple[Scalar, int]]:
    """The eigenvalue and size of each Jordan block."""
    require(letter == "J" or is_diagonal(form), "D is not diagonal")
    step = -1 if _has_ones_below(form) else 1
    for i, row in enumerate(form.rows):
        for j, entry in enumerate(row):
            is_link = j == i + step and entry == 1 and form[i, i] == form[j, j]
            require(not entry or i == j or is_link, f"{entry_at((i, j))} has no place in a Jordan form")
    starts = [n for n in range(form.height) if n == 0 or not (form[n - 1, n] or form[n, n - 1])]
    return [(form[start, start], end - start) for start, end in pairwise([*starts, form.height])]


def _require_invertible(p: Matrix) -> None:
    require(rank(p.rows) == p.height, "the columns of P are dependent")


def change_and_form(attempt: Attempt) -> str | None:
    matrix, letter = attempt.matrix, _letter(attempt)
    names = [_CHANGE, f"{letter} D J Λ", "P⁻¹ Pinv"][: max(count_factors(attempt), 2)]
    given = zip(factors_in(attempt, *names), ("P", letter, "P⁻¹"))
    p, form, *last = (as_matrix(factor, matrix.shape, name) for factor, name in given)
    _blocks(form, letter)
    _require_invertible(p)
    for inverse in last:
        require_product(Matrix.identity(p.height), "PP⁻¹ = I", p, inverse)
    if matrix @ p != p @ form:
        convention = f"yours follows the convention A = P⁻¹{letter}P; for A = P{letter}P⁻¹, give the inverse of your P"
        require(p @ matrix != form @ p, convention)
    require_product(matrix @ p, f"AP = P{letter}", p, form)
    return _ONES_BELOW if _has_ones_below(form) else None


def form_alone(attempt: Attempt) -> str | None:
    return _form(attempt, as_matrix(one_factor(attempt), attempt.matrix.shape))


def change_alone(attempt: Attempt) -> str | None:
    p = as_matrix(one_factor(attempt), attempt.matrix.shape)
    _require_invertible(p)
    form = inverses.inverse(p, Working()) @ attempt.matrix @ p
    wanted = "diagonal" if _letter(attempt) == "D" else "a Jordan form"
    require(passes(lambda: _form(attempt, form)), f"P⁻¹AP is not {wanted}")
    return "Yours puts the 1s below the diagonal, as some books do." if _has_ones_below(form) else None


def _form(attempt: Attempt, form: Matrix) -> str | None:
    letter = _letter(attempt)
    expected = attempt.factors[letter]
    blocks, wanted = _blocks(form, letter), _blocks(expected, letter)
    require_same_numbers(expected.diagonal, form.diagonal, "eigenvalue")
    require(all(blocks.count(block) == wanted.count(block) for block in blocks), "the blocks have the wrong sizes")
    return _ONES_BELOW if _has_ones_below(form) else None


def svd(attempt: Attempt) -> str | None:
    count_factors(attempt)
    matrix, says_v, says_adjoint = attempt.matrix, attempt.answer.has("V"), attempt.answer.has(*_ADJOINT_NAMES.split())
    u, s, v = factors_in(attempt, "U", "S Σ D s", f"V {_ADJOINT_NAMES}")
    if says_adjoint:
        return _svd(matrix, u, s, v.conjugate_transpose())
    if not passes(lambda: _svd(matrix, u, s, v)) and passes(lambda: _svd(matrix, u, s, v.conjugate_transpose())):
        require(not says_v, "yours follows the convention A = USV; in A = USVᴴ, your V is Vᴴ")
        return "Your third factor is Vᴴ; lastui gives V, with A = USVᴴ."
    return _svd(matrix, u, s, v)


def _svd(matrix: Matrix, u: Matrix, s: Matrix, v: Matrix) -> str | None:
    require_orthonormal(u, "U")
    require_orthonormal(v, "V")
    if s.is_vector and s.shape != (u.width, v.width) and len(values := s.entries) == min(u.width, v.width):
        s = Matrix([values[i] if i == j else ZERO for j in range(v.width)] for i in range(u.width))
    require(is_diagonal(s), "S is not diagonal")
    require(all(real_sign(value) >= 0 for value in s.diagonal), "singular values are never negative")
    require_product(matrix, "A = USVᴴ", u, s, v.conjugate_transpose())
    return _order_of(s)


def _order_of(s: Matrix) -> str | None:
    is_falling = s.diagonal == sorted(s.diagonal, key=in_order, reverse=True)
    return None if is_falling else "This is right, but by convention the singular values fall."


def s_alone(attempt: Attempt) -> str | None:
    """Full, thin, or without its zeros."""
    matrix, s = attempt.matrix, one_factor(attempt)
    require(s.height <= matrix.height and s.width <= matrix.width, "S is larger than the matrix")
    require(is_diagonal(s), "S is not diagonal")
    expected, given = (list(filter(None, each.diagonal)) for each in (attempt.factors["S"], s))
    require_same_numbers(expected, given, "non-zero singular value")
    return _order_of(s)


def u_alone(attempt: Attempt) -> None:
    _singular_vectors(attempt.matrix.conjugate_transpose(), one_factor(attempt), "U")


def v_alone(attempt: Attempt) -> None:
    _singular_vectors(attempt.matrix, one_factor(attempt), "V")


def _singular_vectors(matrix: Matrix, columns: Matrix, name: str) -> None:
    """Those on the right; the ones on the left are those of the conjugate transpose."""
    require(columns.height == matrix.width, f"{name} should have {matrix.width} rows")
    require_orthonormal(columns, name)
    images = matrix @ columns
    require(is_diagonal(images.conjugate_transpose() @ images), f"the columns of {name} are not singular vectors")
    require(images @ columns.conjugate_transpose() == matrix, f"{name} needs more columns")


def eigenvectors(attempt: Attempt) -> str | None:
    return (basis_of(NamedSpace("eigenspace", 0)) if isinstance(attempt.expected, Basis) else by_class)(attempt)
