"""The matrices that project, reflect and rotate."""

from __future__ import annotations

from flint import fmpq

from lastui.errors import LastuiError
from lastui.exact import functions
from lastui.exact.angles import Arccosine
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import is_real
from lastui.exact.values import Value
from lastui.operations.catalogue import Call, Trait, operation
from lastui.operations.members import families_in, non_empty
from lastui.subjects.orthogonality import transformations

GROUP = "Maps"
_MORE_THAN_A_TURN = 7  # radians


def _columns(call: Call, *given: Value) -> Matrix:
    (family,) = families_in(call, given)
    if not non_empty(family).space.is_vectors:
        hint = "project(v, …) projects one matrix or polynomial."
        raise LastuiError(
            "domain", f"this matrix is made for a span of vectors, and these are {family.space.noun}", hint
        )
    call.work.take_as_real(family.matrix)
    return family.matrix


@operation(
    GROUP,
    "projector",
    "A:family more:family*",
    "Matrix of the orthogonal projection onto the span",
    "projector((1, 1, 0), (0, 1, 1))",
    aliases="projectionmatrix",
    topics="projection matrix",
    traits=Trait.TAKES_SUBSPACE,
)
def projector(call: Call, *given: Value) -> Matrix:
    return transformations.projector(_columns(call, *given), call.work)


@operation(
    GROUP,
    "reflector",
    "A:family more:family*",
    "Matrix of the reflection in the span",
    "reflector((1, 2))",
    aliases="reflection reflectionmatrix",
    topics="mirror, Householder",
    traits=Trait.TAKES_SUBSPACE,
)
def reflector(call: Call, *given: Value) -> Matrix:
    if (columns := _columns(call, *given)).width == 1 and columns.height > 2:
        call.work.note("This reflects in the line along the vector. For the mirror normal to it: reflector(perp(v)).")
    return transformations.reflector(columns, call.work)


@operation(
    GROUP,
    "rotation",
    "angle:angle axis:vector?",
    "Matrix of the anticlockwise rotation, in the plane or about an axis",
    "rotation(60°)",
    aliases="rotationmatrix",
    topics="rotate, turn, Rodrigues",
)
def rotation(call: Call, angle: Scalar | Arccosine, axis: Matrix | None = None) -> Matrix:
    if isinstance(angle, fmpq) and abs(angle) >= _MORE_THAN_A_TURN:
        raise LastuiError("domain", "an angle without ° is in radians", f"For degrees, write {str(angle)[:20]}°.")
    cosine, sine = functions.cos(angle), functions.sin(angle)
    if axis is None:
        return transformations.plane_rotation(cosine, sine, call.work)
    if len(axis.entries) != 3:
        raise LastuiError("shape", "an axis has 3 entries", "Write rotation(90°, (0, 0, 1)).")
    call.work.take_as_real(axis)
    if call.work.all_vanish(axis.entries) or not all(map(is_real, axis.entries)):
        raise LastuiError("domain", "an axis is a real vector other than zero", "Write rotation(90°, (0, 0, 1)).")
    call.work.note("It turns anticlockwise as seen from the tip of the axis.")
    return transformations.axis_rotation(cosine, sine, axis.entries, call.work)
