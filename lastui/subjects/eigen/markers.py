"""Marking eigenvalues and eigenvectors, characteristic polynomials, diagonal and Jordan forms, and singular values.

Every way to write eigenvectors is first read as claims: some eigenvalues, and the vectors that are given for them.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import groupby, pairwise
from typing import NamedTuple

from flint import fmpq

from lastui.algorithms import inverses
from lastui.algorithms.coordinates import are_alike
from lastui.algorithms.equality import Proving, is_zero
from lastui.algorithms.function_spaces import Functions
from lastui.algorithms.spaces import Vector
from lastui.algorithms.working import Working
from lastui.display.output import shown
from lastui.exact import dense
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ZERO, Scalar
from lastui.exact.residues import modulus_of
from lastui.exact.scalars import in_order, parameters_of, substituted
from lastui.exact.values import Basis, Factors, Listing, Member, Record, Value, leaves, parameters_in
from lastui.marking.attempt import Attempt, Part, Submission, opened
from lastui.marking.bases import NamedSpace, basis_of, common_space, is_vector, members_like, rank, vectors_in
from lastui.marking.equality import by_class, numbers_in, require_among, require_same_numbers
from lastui.marking.factors import (
    count_factors,
    factors_in,
    is_diagonal,
    is_lower,
    is_upper,
    one_factor,
    real_sign,
    require_orthonormal,
    require_product,
)
from lastui.marking.faults import (
    WrittenEquation,
    WrongAnswerError,
    as_matrix,
    as_number,
    as_numbers,
    count_of,
    entry_at,
    passes,
    require,
    same,
    without_disguises,
)
from lastui.marking.rules import marks
from lastui.subjects.eigen import eigen
from lastui.subjects.eigen.values import Eigenvalues, Eigenvectors, SingularValues

_CHANGE = "P S X V Q M T C"
_ONES_BELOW = "Yours has the 1s below the diagonal, as some books do; lastui puts them above."
_ADJOINT_NAMES = "Vt VT Vh VH"
_VALUE_NAMES = ("D", "Λ", "values", "eigenvalues")
_VECTOR_NAMES = ("P", "V", "vectors", "eigenvectors")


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
    if is_odd and same(-given, expected):
        return "Yours is det(A − λI); lastui writes det(λI − A)."
    if not same(given, expected):
        is_field = (modulus := modulus_of(expected)) is None or modulus.is_prime
        is_multiple = given and is_field and "λ" not in parameters_of(given / expected)
        require(not is_multiple, "this is a multiple of the polynomial, whose leading coefficient is 1")
        raise WrongAnswerError("this is not the polynomial")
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
            is_link = j == i + step and entry == 1 and same(form[i, i], form[j, j])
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
    if not same(matrix @ p, p @ form):
        convention = f"yours follows the convention A = P⁻¹{letter}P; for A = P{letter}P⁻¹, give the inverse of your P"
        require(p @ matrix != form @ p, convention)
    require_product(matrix @ p, f"AP = P{letter}", p, form)
    return _ONES_BELOW if _has_ones_below(form) else None


def form_alone(attempt: Attempt) -> str | None:
    return _form(attempt, as_matrix(one_factor(attempt), attempt.matrix.shape))


def change_alone(attempt: Attempt) -> str | None:
    p = as_matrix(one_factor(attempt), attempt.matrix.shape)
    _require_invertible(p)
    form = without_disguises(inverses.inverse(p, Proving()) @ attempt.matrix @ p)
    wanted = "diagonal" if _letter(attempt) == "D" else "a Jordan form"
    require(passes(lambda: _form(attempt, form)), f"P⁻¹AP is not {wanted}")
    return "Yours puts the 1s below the diagonal, as some books do." if _has_ones_below(form) else None


def _form(attempt: Attempt, form: Matrix) -> str | None:
    letter = _letter(attempt)
    expected = attempt.factors[letter]
    blocks, wanted = _blocks(form, letter), _blocks(expected, letter)
    require_same_numbers(expected.diagonal, form.diagonal, "eigenvalue")
    ours, theirs = ([Listing([value, fmpq(size)]) for value, size in each] for each in (wanted, blocks))
    require(all(count_of(each, theirs) == count_of(each, ours) for each in theirs), "the blocks have the wrong sizes")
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
    require(same(images @ columns.conjugate_transpose(), matrix), f"{name} needs more columns")


def eigenvectors(attempt: Attempt) -> str | None:
    return (basis_of(NamedSpace("eigenspace", 0)) if isinstance(attempt.expected, Basis) else by_class)(attempt)


class ExpectedSpace(NamedTuple):
    value: Scalar
    multiplicity: int
    vectors: list[Vector]

    @staticmethod
    def of(record: Value) -> ExpectedSpace:
        assert isinstance(record, Eigenvectors)
        vectors: list[Vector] = [as_matrix(vector).entries for vector in record.vectors.items]
        return ExpectedSpace(record.value, record.multiplicity, vectors)

    def holds(self, vector: Vector) -> bool:
        return rank([*self.vectors, vector]) == len(self.vectors)


class Claim(NamedTuple):
    values: list[Scalar]
    vectors: list[Value]


def are_eigenspaces(value: Value) -> bool:
    items = value.items if isinstance(value, Listing) else ()
    return bool(items) and all(isinstance(item, Eigenvectors) for item in items)


def _in_coordinates(attempt: Attempt) -> str | None:
    spaces = [ExpectedSpace.of(record) for record in opened([attempt.expected])]
    runs = [run._replace(values=[_as_spelt_in(spaces, x) for x in run.values]) for run in _runs(attempt, spaces)]
    values = [value for run in runs for value in run.values]
    found: list[tuple[Scalar, Vector]] = []
    for run in runs:
        require(run.vectors, "give the eigenvectors too, each after its eigenvalue")
        found += _placed(run, spaces, attempt.letters, len(found))
    for space in spaces:
        own = [vector for value, vector in found if value == space.value]
        require(rank(own) == len(own), "these vectors are dependent")
    wanted = sum(len(space.vectors) for space in spaces)
    require(len(found) == wanted, f"there are more independent eigenvectors than {len(found)}")
    for space in spaces if values else ():
        count = values.count(space.value)
        require(count, "an eigenvalue is missing")
        is_usual = count in (1, len(space.vectors), space.multiplicity)
        require(is_usual, f"list {shown(space.value)} once, or as often as it occurs")
    return None if values or attempt.operation != "eigen" else "The eigenvectors are right. You give no eigenvalues."


def _as_spelt_in(spaces: Sequence[ExpectedSpace], value: Scalar) -> Scalar:
    require_among([space.value for space in spaces], value, "eigenvalue")
    return next(space.value for space in spaces if same(space.value, value))


def _placed(
    run: Claim, spaces: Sequence[ExpectedSpace], known: frozenset[str], before: int
) -> list[tuple[Scalar, Vector]]:
    """Each vector with its eigenvalue. A repeated value may have one vector or more, so the two need not pair off."""
    size = len(spaces[0].vectors[0])
    groups = [(value, vectors_in(value, size, known)) for value in run.vectors]
    is_paired = len(run.values) == sum(len(vectors) for _, vectors in groups)
    found: list[tuple[Scalar, Vector]] = []
    for written, vectors in groups:
        for vector in vectors:
            which = f"vector {before + len(found) + 1}"
            claimed = [run.values[len(found)]] if is_paired else run.values
            require(not is_zero(*vector), f"{which} is zero, which is no eigenvector")
            possible = [space for space in spaces if not claimed or space.value in claimed]
            if (home := next((space for space in possible if space.holds(vector)), None)) is None:
                suffix = f" for {shown(claimed[0])}" if claimed and len(possible) == 1 else ""
                raise WrongAnswerError(f"{which} is no eigenvector{suffix}")
            found.append((home.value, vector))
        if as_matrix(written).parameters - known:
            is_one_space = all(value == found[-1][0] for value, _ in found[-len(vectors) :])
            require(is_one_space, "a sum of eigenvectors for different eigenvalues is no eigenvector")
    for value in run.values:
        require(any(value == own for own, _ in found), f"no eigenvector is given for {shown(value)}")
    return found


def _runs(attempt: Attempt, spaces: Sequence[ExpectedSpace]) -> list[Claim]:
    answer, size = attempt.answer, len(spaces[0].vectors[0])
    answer.unpack(Factors)
    if answer.has(*_VALUE_NAMES, *_VECTOR_NAMES):
        values, vectors = answer.named(*_VALUE_NAMES), answer.named(*_VECTOR_NAMES)
        others = answer.items()
        numbers = [n for each in (others if values is None else [values]) for n in as_numbers(each, "the eigenvalues")]
        others = [] if values is None else others
        return [Claim(numbers, [*opened([] if vectors is None else [vectors]), *others])]
    items = [item for part in _by_subscripts(answer.labelled()) for item in _items_of(part)]
    if all(isinstance(item, Record) for item in items):
        return [_from_record(item, spaces) for item in items]
    if any(isinstance(item, Scalar) for item in items):
        return _in_turns(items)
    first, last = as_matrix(items[0]), as_matrix(items[-1])
    if len(items) == 1 and first.height == size + 1:
        return [Claim(list(first.rows[0]), [first.select(range(1, size + 1))])]
    if len(items) == 2 and size > 1 and first.shape == last.shape == (size, size):
        values, vectors = (last, first) if is_diagonal(last) and not _is_spectrum(first, spaces) else (first, last)
        return [Claim(as_numbers(values, "the eigenvalues"), [vectors])]
    if _leads_with_values(attempt, items, spaces):
        return [Claim(as_numbers(first, "the eigenvalues"), items[1:])]
    return [Claim([], items)]


def _items_of(part: Part) -> list[Value]:
    """A list under a name comes from `λ=1±2i` or `λ=1, λ=3`, so it is no vector."""
    return list(opened(part.value.items if part.name and isinstance(part.value, Listing) else [part.value]))


def _is_spectrum(matrix: Matrix, spaces: Sequence[ExpectedSpace]) -> bool:
    return is_diagonal(matrix) and all(count_of(space.value, matrix.diagonal) == space.multiplicity for space in spaces)


def _leads_with_values(attempt: Attempt, items: Sequence[Value], spaces: Sequence[ExpectedSpace]) -> bool:
    """A first vector holds the eigenvalues if it is unlike the others, or if `eigen` has one too many without it."""
    first, *others = map(as_matrix, items)
    size, wanted = len(spaces[0].vectors[0]), sum(len(space.vectors) for space in spaces)
    if not first.is_vector:
        return bool(others) and first.shape == (size, size)
    if size not in first.shape or (first.height == 1 and any(other.height > 1 for other in others)):
        return True
    count = sum(1 if other.is_vector else other.width for other in others)
    is_only_values = not others and all(any(x == space.value for space in spaces) for x in first.entries)
    return attempt.operation != "eigenvectors" and (count == wanted or (is_only_values and wanted > 1))


def _by_subscripts(parts: list[Part]) -> list[Part]:
    """λ1 goes with v1, wherever the two stand."""
    subscripts = [
        sorted(part.name[1:] for part in parts if isinstance(part.value, Scalar) == is_number)
        for is_number in (True, False)
    ]
    if subscripts[0] != subscripts[1] or not all(subscripts[0]):
        return parts
    return sorted(parts, key=lambda part: (part.name[1:], not isinstance(part.value, Scalar)))


def _in_turns(items: Sequence[Value]) -> list[Claim]:
    """Values and then their vectors, again and again; or each time the vectors first."""
    groups = [list(group) for _, group in groupby(items, lambda item: isinstance(item, Scalar))]
    pairs = zip(groups[::2], [*groups[1::2], []])
    if not isinstance(items[0], Scalar):
        require(len(groups) % 2 == 0, "give each eigenvalue and then its vectors")
        pairs = zip(groups[1::2], groups[::2])
    return [Claim([as_number(value) for value in values], vectors) for values, vectors in pairs]


def _from_record(record: Value, spaces: Sequence[ExpectedSpace]) -> Claim:
    value, multiplicity, vectors = Submission([Part("", record)]).fields("value", "multiplicity", "vectors")
    number = as_number(value)
    is_right = all(space.multiplicity == multiplicity for space in spaces if space.value == number)
    require(is_right, f"the eigenvalue {shown(number)} has another multiplicity")
    return Claim([number], list(opened([vectors])))


@marks(Eigenvectors, list[Eigenvectors])
def eigenpairs(attempt: Attempt) -> str | None:
    """A constant may be an eigenvalue or a polynomial, so the usual orders are tried in turn."""
    spaces = [record for record in opened([attempt.expected]) if isinstance(record, Eigenvectors)]
    members = [member for record in spaces for member in leaves(record.vectors)]
    if is_vector(model := members[0]):
        return _in_coordinates(attempt)
    items = [item for value in attempt.answer.items() for item in _unfolded(value)]
    alike = (item for item in items if isinstance(item, Member) and are_alike(item, model))
    space = common_space(attempt, [*members, *alike])

    def column(member: Value) -> Matrix:
        return Matrix.column_of(space.coordinates(next(members_like(member, model))))

    def is_number(item: Value) -> bool:
        return isinstance(item, Scalar) and not (isinstance(space, Functions) and space.variable in parameters_in(item))

    def marked(are_values: Sequence[bool]) -> str | None:
        answer = Submission(Part("", item if is_value else column(item)) for item, is_value in zip(items, are_values))
        return _in_coordinates(attempt._replace(expected=Listing(records), answer=answer))

    records = [replace(each, vectors=each.vectors.map(column)) for each in spaces]
    in_turns: list[bool] = []
    for item in items:
        in_turns.append(is_number(item) and not (isinstance(model, Scalar) and in_turns[-1:] == [True]))
    with suppress(WrongAnswerError):
        return marked([is_number(item) and place < len(items) - len(members) for place, item in enumerate(items)])
    return marked(in_turns)


def _unfolded(value: Value) -> Iterator[Value]:
    if isinstance(value, Eigenvectors):
        yield from (value.value, *leaves(value.vectors))
    elif isinstance(value, Listing) or is_vector(value):
        yield from as_matrix(value).entries
    else:
        yield value
