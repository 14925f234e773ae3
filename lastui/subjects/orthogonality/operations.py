"""Inner products, orthogonal bases, and projections, reflections and rotations."""

from collections.abc import Sequence
from itertools import combinations
from typing import Any

from flint import fmpq

from lastui.algorithms.coordinates import variable_among
from lastui.algorithms.spaces import Vector
from lastui.catalogue.conversions import as_matrix, upright
from lastui.catalogue.entries import Question, its_matrix, operation
from lastui.catalogue.kinds import ANGLE, FAMILY, MEMBERS, VECTOR
from lastui.catalogue.scope import Call
from lastui.catalogue.shapes import Misfit, Shaped, same_length
from lastui.display.exhibits import Picture
from lastui.display.pictures import captions
from lastui.display.pictures.captions import no_picture
from lastui.errors import LastuiError
from lastui.exact import functions
from lastui.exact.angles import Arccosine
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import is_real
from lastui.exact.values import Basis, Listing, Member, Subspace, Value, one_matrix, parameters_in
from lastui.glyphs import subscripted
from lastui.marking.rules import Marking
from lastui.subjects.orthogonality import markers, orthogonal
from lastui.subjects.orthogonality import pictures as orthogonality_pictures
from lastui.subjects.orthogonality.inner_products import InnerProduct
from lastui.subjects.orthogonality.measuring import (
    PRODUCTS,
    inner_product,
    measured,
    measured_vectors,
    require_non_zero,
)
from lastui.subjects.spaces.members import SPAN, WHOLE_SPACE, families_in, name_whole_space, non_empty

_MORE_THAN_A_TURN = 7  # radians


def _three_entries(shapes: Sequence[Shaped]) -> Misfit | None:
    are_in_space = all(shape.height * shape.width == 3 for shape in shapes)
    return None if are_in_space else Misfit("needs two vectors of 3 entries", shapes)


@operation(
    "Vectors",
    {"u": VECTOR, "v": VECTOR},
    "dot((1, 2, 3), (4, 5, 6))",
    aliases="inner vdot innerproduct",
    options=PRODUCTS,
    rule=same_length,
    topics="inner product, scalar product",
    modulo="any",
    marking=lambda: Marking(markers.dot_product),
    operator="u·v",
)
def dot(call: Call, u: Matrix, v: Matrix, **options: Any) -> Scalar:
    """Dot product, or another inner product; it conjugates u."""
    product, (first, second) = measured_vectors(call, u, v, **options)
    call.work.take_as_real(*first)
    return product.worked(first, second, product.name("u", "v"), call.work)


@operation(
    "Vectors",
    {"u": VECTOR, "v": VECTOR},
    "cross((1, 0, 0), (0, 1, 0))",
    rule=_three_entries,
    modulo="any",
    operator="u×v",
)
def cross(call: Call, u: Matrix, v: Matrix) -> Matrix:
    """Cross product."""
    entries = orthogonal.cross(u.entries, v.entries, call.work)
    return Matrix([entries]) if u.height == 1 else Matrix.column_of(entries)


@operation("Vectors", {"v": VECTOR}, "unit((1, 1))", aliases="normalize normalise normalized", options=PRODUCTS)
def unit(call: Call, v: Matrix, **options: Any) -> Member:
    """The same direction at length 1."""
    product, (vector,) = measured_vectors(call, v, **options)
    call.work.take_as_real(*vector)
    require_non_zero(call, vector, "direction")
    result = product.member(orthogonal.normalised(vector, call.work, "v", product))
    call.work.record("divide by length", result)
    return result


def _same_space(shapes: Sequence[Shaped]) -> Misfit | None:
    if len(shapes) != 2 or shapes[0][1:] == shapes[1][1:]:
        return None
    vector, onto = shapes
    is_fit = 1 in vector[1:] and vector.height * vector.width == (onto.height if onto.height > 1 else onto.width)
    return None if is_fit else Misfit("needs vectors of the same length", shapes)


def _directions(call: Call, given: Sequence[Value], options: dict[str, Any]) -> tuple[InnerProduct, list[Vector]]:
    are_numbers = _is_numbers(given[0]) and not variable_among(parameters_in(given[0]))
    if len(given) == 1 and not options and (isinstance(given[0], Matrix) or are_numbers):
        given = [Basis(map(Matrix.column_of, as_matrix(given[0]).columns))]
    product, (family,) = measured(call, given, **options)
    if not family.members:
        return product, []
    call.work.take_as_real(family.matrix)
    directions = orthogonal.gram_schmidt(family.matrix.columns, call.work, product, family.letter)
    if len(directions) < len(family.members):
        call.work.note(f"{'Columns' if product.is_dot else 'Members'} that depend on earlier ones were dropped.")
    return product, directions


@operation(
    "Bases",
    MEMBERS,
    "gramschmidt([1 1; 1 0; 0 1])",
    aliases="orthogonalize orthogonalise",
    options=PRODUCTS,
    topics="Gram-Schmidt, Legendre polynomials",
    marking=lambda: Marking(markers.gram_schmidt, wants_vectors=True),
)
def gram_schmidt(call: Call, *given: Value, **options: Any) -> Listing:
    """Orthogonal basis by Gram–Schmidt, not scaled to length 1."""
    product, directions = _directions(call, given, options)
    return Basis(map(product.member, directions))


@operation(
    "Bases",
    MEMBERS,
    "orthonormalize((1, 1, 0), (1, 0, 1))",
    aliases="orthonormalise orthonormal",
    options=PRODUCTS,
    topics="Gram-Schmidt, orthonormal basis",
    marking=lambda: Marking(markers.orthogonal_basis, wants_vectors=True),
)
def orthonormalize(call: Call, *given: Value, **options: Any) -> Listing:
    """Orthonormal basis: Gram–Schmidt, and then each at length 1."""
    product, directions = _directions(call, given, options)
    units = [orthogonal.normalised(u, call.work, subscripted("u", n), product) for n, u in enumerate(directions, 1)]
    if call.work.shows_steps and units:
        call.work.confirm("check lengths", all(product(unit, unit) == 1 for unit in units))
    return Basis(map(product.member, units))


def _right_angle(call: Call, question: Question) -> Picture:
    vector, *onto = (one_matrix(operand) for operand in question.operands)
    if question.options or not vector or not vector.is_vector or vector.shape == (1, 1) or not all(onto):
        raise no_picture("only vectors with the usual dot product show their right angle", "Project two vectors.")
    vector = Matrix.column_of(vector.entries)
    directions = Matrix.of_blocks([[upright(each, vector.height) for each in onto if each]])
    captions.check_real([*vector.entries, *directions.entries])
    foot = Matrix.column_of(as_matrix(question.answer(call)).entries)
    return orthogonality_pictures.projection(vector, foot, directions)


@operation(
    "Vectors",
    {"v": FAMILY, "onto": FAMILY, "more*": FAMILY},
    "project((1, 2), (1, 1))",
    aliases="proj projection",
    options=PRODUCTS,
    rule=_same_space,
    topics="orthogonal projection, best approximation, closest, Fourier",
    picture=_right_angle,
)
def project(call: Call, v: Value, *onto: Value, **options: Any) -> Member:
    """Projection onto a vector, or onto a span."""
    if isinstance(v, Listing) or not (options or variable_among(parameters_in(Listing([v, *onto])))):
        v = as_matrix(v)
    if isinstance(v, Matrix):  # beside a vector, a number or a list of eigenvalues is one too
        onto = tuple(as_matrix(each) if _is_numbers(each) else each for each in onto)
    product, (family, target) = measured(call, onto, target=v, **options)
    vector, work = non_empty(target).matrix.entries, call.work
    directions: list[Vector] = list(family.matrix.columns) if family.members else []
    call.work.take_as_real(*(Matrix([direction]) for direction in directions))
    if len(directions) == 1 and work.all_vanish(list(directions[0])):
        message = "the zero vector has no direction to project onto"
        raise LastuiError("domain", message, "Give a vector with a non-zero entry.")
    if len(directions) > 2 and product.is_dot and not work.shows_steps and _varies(family.matrix):
        return product.member((orthogonal.projector(family.matrix, work) @ Matrix.column_of(vector)).entries)
    if len(directions) > 1 or not product.is_dot:
        directions = orthogonal.gram_schmidt(directions, work, product, family.letter)
    part = orthogonal.projection(vector, directions, work, target.letter, product)
    work.record("add shares", result := product.member(part))
    if work.shows_steps:
        rest = [entry - share for entry, share in zip(vector, part)]
        work.confirm("check projection", not any(product(direction, rest) for direction in [part, *directions]))
    return result


def _varies(matrix: Matrix) -> bool:
    """Whether it holds functions, whose shares of several orthogonal directions are slow to add up."""
    return bool(matrix.parameters) and any(map(functions.has_functions, matrix.entries))


def _is_numbers(value: Value) -> bool:
    items = value.items if isinstance(value, Listing) else [value]
    return bool(items) and all(isinstance(item, Scalar) for item in items)


@operation(
    "Bases",
    SPAN,
    "perp((1, 2, 3))",
    aliases="complement orthogonalcomplement",
    options=PRODUCTS | WHOLE_SPACE,
    topics="orthogonal complement, perpendicular",
    modulo="prime",
)
def perp(call: Call, *given: Value, inner: Matrix | None = None, over: Matrix | None = None, **options: Any) -> Listing:
    """Basis of the orthogonal complement."""
    (family,) = families_in(call, given, **options)
    name_whole_space(call, non_empty(family), options)
    call.work.take_as_real(family.matrix)
    return Subspace(orthogonal.complement(family, inner_product(call, family, inner, over), call.work))


@operation(
    "Tests",
    MEMBERS,
    "areorthogonal((1, 1, 1), (1, -2, 1))",
    aliases="areperpendicular isperpendicular",
    options=PRODUCTS,
    topics="orthogonal set, orthogonal basis, perpendicular",
    picture=its_matrix,
)
def are_orthogonal(call: Call, *given: Value, **options: Any) -> bool:
    """Is each of these vectors, or functions, at right angles to the others?"""
    product, (family,) = measured(call, given, **options)
    if len(non_empty(family).members) < 2:
        raise LastuiError("domain", "this is only one member", "Give two or more: areorthogonal(u, v).")
    call.work.take_as_real(family.matrix)
    for (first, u), (second, v) in combinations(zip(family.names, family.matrix.columns), 2):
        if not call.work.vanishes(product.worked(u, v, product.name(first, second), call.work)):
            return False
    return True


def _columns(call: Call, *given: Value) -> Matrix:
    (family,) = families_in(call, given)
    if not non_empty(family).space.is_vectors:
        hint = "project(v, …) projects one matrix or polynomial."
        message = f"this matrix is made for a span of vectors, and these are {family.space.noun}"
        raise LastuiError("domain", message, hint)
    call.work.take_as_real(family.matrix)
    return family.matrix


@operation("Maps", SPAN, "projector((1, 1, 0), (0, 1, 1))", aliases="projectionmatrix", topics="projection matrix")
def projector(call: Call, *given: Value) -> Matrix:
    """Matrix of the orthogonal projection onto the span."""
    return orthogonal.projector(_columns(call, *given), call.work)


@operation("Maps", SPAN, "reflector((1, 2))", aliases="reflection reflectionmatrix", topics="mirror, Householder")
def reflector(call: Call, *given: Value) -> Matrix:
    """Matrix of the reflection in the span."""
    if (columns := _columns(call, *given)).width == 1 and columns.height > 2:
        call.work.note("This reflects in the line along the vector. For the mirror normal to it: reflector(perp(v)).")
    return orthogonal.reflector(columns, call.work)


@operation(
    "Maps",
    {"angle": ANGLE, "axis?": VECTOR},
    "rotation(60°)",
    aliases="rotationmatrix",
    topics="rotate, turn, Rodrigues",
)
def rotation(call: Call, angle: Scalar | Arccosine, axis: Matrix | None = None) -> Matrix:
    """Matrix of the anticlockwise rotation, in the plane or about an axis."""
    if isinstance(angle, fmpq) and abs(angle) >= _MORE_THAN_A_TURN:
        raise LastuiError("domain", "an angle without ° is in radians", f"For degrees, write {str(angle)[:20]}°.")
    cosine, sine = functions.cos(angle), functions.sin(angle)
    if axis is None:
        return orthogonal.plane_rotation(cosine, sine, call.work)
    if len(axis.entries) != 3:
        raise LastuiError("shape", "an axis has 3 entries", "Write rotation(90°, (0, 0, 1)).")
    call.work.take_as_real(axis)
    if call.work.all_vanish(axis.entries) or not all(map(is_real, axis.entries)):
        raise LastuiError("domain", "an axis is a real vector other than zero", "Write rotation(90°, (0, 0, 1)).")
    call.work.note("It turns anticlockwise as seen from the tip of the axis.")
    return orthogonal.axis_rotation(cosine, sine, axis.entries, call.work)
