"""The matrices of projections, reflections and rotations."""

from __future__ import annotations

from lastui.algorithms import determinants, inverses, spaces
from lastui.algorithms.spaces import Vector
from lastui.algorithms.structure import adjoint_mark
from lastui.algorithms.working import Working
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO, Scalar
from lastui.exact.values import Factors
from lastui.subjects.orthogonality import orthogonal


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
    x, y, z = orthogonal.normalised(axis, work, "a")
    unit, turn = Matrix.column_of([x, y, z]), Matrix([[ZERO, -z, y], [z, ZERO, -x], [-y, x, ZERO]])
    work.record("unit axis", Factors.of(u=unit, K=turn))
    result = Matrix.identity(3).scaled(cosine) + turn.scaled(sine) + (unit @ unit.transpose()).scaled(ONE - cosine)
    if work.shows_steps:
        work.record("axis rotation", result)
        work.confirm("check axis", result.transpose() @ result == Matrix.identity(3) and result @ unit == unit)
    return result
