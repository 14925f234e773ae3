"""Lengths, projections, Gram–Schmidt and QR, and the matrices that project, reflect and rotate."""

from collections.abc import Sequence
from itertools import combinations

from lastui.algorithms import determinants, inverses, spaces
from lastui.algorithms.coordinates import Family, translate, written
from lastui.algorithms.elimination import rank, reduced_form
from lastui.algorithms.kernels import fraction_free
from lastui.algorithms.spaces import Vector
from lastui.algorithms.structure import adjoint_mark
from lastui.algorithms.working import Working
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO, Scalar
from lastui.exact.radicals import has_root_of_parameters, root_of_square, with_cancelled_roots
from lastui.exact.scalars import dot
from lastui.exact.steps import Terms
from lastui.exact.values import Factors, Member
from lastui.glyphs import subscripted
from lastui.subjects.orthogonality.inner_products import DOT, InnerProduct
from lastui.subjects.spaces.families import members_at, standard


def inner(first: Vector, second: Vector, work: Working | None = None, name: str = "u·v") -> Scalar:
    """The dot product. It conjugates its first argument."""
    return DOT.worked(first, second, name, work) if work else DOT(first, second)


def length(vector: Vector, work: Working, letter: str = "v", product: InnerProduct = DOT) -> Scalar:
    with work.silently(when=product.is_dot):
        square = product.worked(vector, vector, product.name(letter, letter), work)
    value = root_of_square(square)
    terms = Terms.of_products(product.row(vector), vector) if product.is_dot else Terms.of_product([square])
    work.record("root of sum", name=f"‖{letter}‖", terms=terms, total=value)
    return value


def cross(first: Vector, second: Vector, work: Working) -> Vector:
    result = []
    for place, (j, k) in enumerate([(1, 2), (2, 0), (0, 1)], 1):
        result.append(first[j] * second[k] - first[k] * second[j])
        terms = Terms([(1, [first[j], second[k]]), (-1, [first[k], second[j]])])
        work.record("sum", name=subscripted("w", place), terms=terms, total=result[-1])
    if work.shows_steps:
        work.confirm("check cross", not dot(first, result) and not dot(second, result))
    return result


def _shares(vector: Vector, directions: Sequence[Vector], work: Working, letter: str, product: InnerProduct) -> Vector:
    shares = []
    for number, direction in enumerate(directions, 1):
        name = subscripted("u", number)
        with work.silently(when=product.is_dot):
            along = product.worked(direction, vector, product.name(name, letter), work)
        shares.append(along / (square := product(direction, direction)))
        kind, terms = "share" if product.is_dot else "inner share", Terms.of_product([along])
        work.record(kind, direction=name, name=letter, terms=terms, pivot=square, total=shares[-1])
    return shares


def projection(
    vector: Vector, directions: Sequence[Vector], work: Working, letter: str = "v", product: InnerProduct = DOT
) -> Vector:
    """The part of the vector along some orthogonal directions."""
    shares = _shares(vector, directions, work, letter, product)
    return [dot(shares, entries) for entries in zip(*directions)] or [ZERO] * len(vector)


def gram_schmidt(
    vectors: Sequence[Vector], work: Working, product: InnerProduct = DOT, stem: str = "a"
) -> list[Vector]:
    """Orthogonal vectors with the same span, not normalised. One that depends on the earlier ones is dropped."""
    if product.is_dot and not work.shows_steps and vectors and (parts := Matrix.of_columns(vectors).kernel_parts):
        work.has_decided = True
        return [list(direction) for direction in fraction_free.gram_schmidt(parts)]
    if not product.is_dot or len(vectors) < 2 or not work.is_real_in(matrix := Matrix.of_columns(vectors)):
        return _one_by_one(vectors, work, product, stem)
    if work.vanishing is not None or any(map(has_root_of_parameters, matrix.entries)):  # a zero may not show
        return _one_by_one(vectors, work, product, stem)
    with work.silently():
        # Among more vectors than entries, which are kept can change while the rank does not.
        (reduced_form if matrix.width > matrix.height else rank)(matrix, work)
    with work.generically():
        found = _one_by_one(vectors, work, product, stem)
    for direction in found:
        work.follows_rank(product(direction, direction), matrix)
    return found


def _one_by_one(vectors: Sequence[Vector], work: Working, product: InnerProduct, stem: str) -> list[Vector]:
    found: list[Vector] = []
    for number, vector in enumerate(vectors, 1):
        letter, name = subscripted(stem, number), subscripted("u", len(found) + 1)
        weights = [ONE, *(-share for share in _shares(vector, found, work, letter, product))]
        rest = [dot(weights, entries) for entries in zip(vector, *found)]
        if work.all_vanish(rest):
            work.record("dependent vector", name=letter)
            continue
        if product.is_dot:
            work.record(
                "remove shares" if found else "first direction", product.member(rest), direction=name, name=letter
            )
        elif work.shows_steps:
            terms = written(weights, [letter, *(subscripted("u", n + 1) for n in range(len(found)))])
            work.record("sum", name=name, terms=terms, total=product.member(rest))
            product.worked(rest, rest, product.name(name, name), work)
        found.append(rest)
    if work.shows_steps and len(found) > 1:
        kind = "check orthogonal" if product.is_dot else "check inner orthogonal"
        work.confirm(kind, not any(product(u, v) for u, v in combinations(found, 2)))
    return found


def normalised(vector: Vector, work: Working, letter: str = "v", product: InnerProduct = DOT) -> Vector:
    factor = 1 / length(vector, work, letter, product)
    return [with_cancelled_roots(entry * factor) for entry in vector]


def qr(matrix: Matrix, work: Working) -> Factors:
    """Q has a column for each independent column of A, and each row of R begins with a positive entry."""
    directions = gram_schmidt(matrix.columns, work)
    if not directions:
        raise LastuiError("domain", "a zero matrix has no QR factors", "Give a matrix with a non-zero column.")
    q = Matrix.of_columns(normalised(u, work, subscripted("u", n)) for n, u in enumerate(directions, 1))
    shares = Matrix.of_columns(directions).conjugate_transpose() @ matrix.with_bar(None)  # the roots are put in last
    scales = (next(x / y for x, y in zip(unit, u) if y) for unit, u in zip(q.columns, directions))
    r = Matrix([with_cancelled_roots(share * scale) for share in row] for row, scale in zip(shares.rows, scales))
    factors = Factors.of(Q=q, R=r)
    if work.shows_steps:
        work.record("qr factors", factors, mark=adjoint_mark(matrix))
        work.confirm("check qr", q @ r == matrix)
    return factors


def complement(family: Family, inner: InnerProduct, work: Working) -> list[Member]:
    """All that is orthogonal to the family."""
    translate(work, family)
    conditions = Matrix(map(inner.row, family.matrix.columns))
    work.record("start complement", conditions, product=inner.name(family.letter, "w"), name=family.letter)
    return members_at(spaces.null_space(conditions, work), standard(family.space), work)


def projector(columns: Matrix, work: Working) -> Matrix:
    """A(AᴴA)⁻¹Aᴴ, where A holds the independent columns."""
    with work.silently():
        kept = spaces.column_space(columns, work)
    if not kept:
        work.record("zero span")
        return Matrix.filled(columns.height, columns.height)
    a, mark = Matrix.of_columns(kept), adjoint_mark(columns)
    work.record("basis as columns", a)
    gram = a.conjugate_transpose() @ a
    with work.silently(), work.generically():
        result = inverses.between(a, gram, a.conjugate_transpose(), work)
    if work.is_real_in(a):
        work.follows_rank(determinants.fastest(gram), a)
    if work.shows_steps:
        with work.silently(), work.generically():
            inverse = inverses.inverse(gram, work)
        work.record("gram inverse", Factors.of(**{f"A{mark}A": gram, f"(A{mark}A)⁻¹": inverse}), mark=mark)
        work.record("projector", result, mark=mark)
        holds = result @ result == result == result.conjugate_transpose() and result @ columns == columns
        work.confirm("check projector", holds, mark=mark)
    return result


def reflector(columns: Matrix, work: Working) -> Matrix:
    identity, onto = Matrix.identity(columns.height), projector(columns, work)
    result = onto + onto - identity
    if work.shows_steps:
        work.record("reflector", result)
        work.confirm("check reflector", result @ result == identity and result @ columns == columns)
    return result


def plane_rotation(cosine: Scalar, sine: Scalar, work: Working) -> Matrix:
    work.record("cosine and sine", cosine=cosine, sine=sine)
    work.record("plane rotation", result := Matrix([[cosine, -sine], [sine, cosine]]))
    if work.shows_steps:
        work.confirm("check rotation", result.transpose() @ result == Matrix.identity(2))
    return result


def axis_rotation(cosine: Scalar, sine: Scalar, axis: Vector, work: Working) -> Matrix:
    """Rodrigues' formula."""
    work.record("cosine and sine", cosine=cosine, sine=sine)
    x, y, z = normalised(axis, work, "a")
    unit, turn = Matrix.column_of([x, y, z]), Matrix([[ZERO, -z, y], [z, ZERO, -x], [-y, x, ZERO]])
    work.record("unit axis", Factors.of(u=unit, K=turn))
    result = Matrix.identity(3).scaled(cosine) + turn.scaled(sine) + (unit @ unit.transpose()).scaled(ONE - cosine)
    if work.shows_steps:
        work.record("axis rotation", result)
        work.confirm("check axis", result.transpose() @ result == Matrix.identity(3) and result @ unit == unit)
    return result
