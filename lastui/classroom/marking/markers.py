"""Which marker suits which question. A question that is not listed has one right answer: see `equality.by_value`."""

from __future__ import annotations

from lastui.classroom.marking import (
    applications,
    calculations,
    dynamics,
    eigenvalues,
    factors,
    families,
    geometry,
    normal_forms,
    quadratics,
    similarity,
    solutions,
)
from lastui.classroom.marking.attempt import Marker
from lastui.classroom.marking.equality import by_value_and_shape
from lastui.exact.maps import Map
from lastui.exact.values import Basis, Subspace
from lastui.subjects.conics.conics import Conic
from lastui.subjects.eigen.values import Eigenvalues, Eigenvectors, SingularValues
from lastui.subjects.geometry.flats import Plane, StraightLine
from lastui.subjects.systems.values import Solution, SpecialValues

# By the name of an operation, or of one field of its result.
BY_QUESTION: dict[str, Marker] = {
    **dict.fromkeys(["transpose", "ctranspose", "pinv", "kron"], by_value_and_shape),
    **dict.fromkeys(["add", "sub", "scale", "divide", "hadamard"], by_value_and_shape),
    "inv": families.inverse,
    "adj": calculations.adjugate,
    "mul": calculations.product,
    "dot": calculations.dot_product,
    "angle": calculations.angle,
    "ref": calculations.echelon_form,
    "rref": calculations.echelon_form,
    "lstsq": calculations.least_squares,
    "solve.x": solutions.solution,
    "solve.kind": solutions.kind_of_system,
    "gramschmidt": families.orthogonal_basis,
    "orthonormalize": families.orthogonal_basis,
    "transition": families.transition,
    "extend": families.extension,
    "charpoly": eigenvalues.polynomial,
    "minpoly": eigenvalues.polynomial,
    "dsolve": dynamics.solution,
    "rsolve": dynamics.solution,
    "integrate": dynamics.integral,
    "sqrtm": dynamics.square_root,
    "lu": factors.lu,
    "cholesky": factors.cholesky,
    "qr": factors.qr,
    "qr.Q": factors.q_alone,
    "qr.R": factors.r_alone,
    "svd": factors.svd,
    "svd.U": factors.u_alone,
    "svd.S": factors.s_alone,
    "svd.V": factors.v_alone,
    "diagonalize": similarity.change_and_form,
    "diagonalize.P": similarity.change_alone,
    "diagonalize.D": similarity.form_alone,
    "jordan": similarity.change_and_form,
    "jordan.P": similarity.change_alone,
    "jordan.J": similarity.form_alone,
    "spectral": normal_forms.spectral,
    "spectral.Q": normal_forms.spectral_change,
    "spectral.D": normal_forms.spectral_diagonal,
    "ldl": normal_forms.ldl,
    "elementary": normal_forms.elementary,
    "rankform": normal_forms.rank_form,
    "rankform.U": normal_forms.rank_form_left,
    "rankform.V": normal_forms.rank_form_right,
    "hermite": normal_forms.hermite,
    "hermite.U": normal_forms.hermite_change,
    "smith": normal_forms.smith,
    "smith.U": normal_forms.smith_left,
    "smith.V": normal_forms.smith_right,
    **dict.fromkeys(["line.point", "plane.point"], geometry.point_of_flat),
    **dict.fromkeys(["line.normal", "plane.normal"], geometry.normal),
    "line.direction": geometry.direction,
    "nearest": geometry.nearest,
    **dict.fromkeys(["conic.kind", "quadric.kind"], quadratics.kind_of_conic),
    **dict.fromkeys(["conic.standard", "quadric.standard"], quadratics.standard_form),
    **dict.fromkeys(["conic.Q", "quadric.Q"], quadratics.principal_axes),
    "signature": quadratics.signature,
    "steady": applications.steady,
    "roots": applications.roots,
    "factor": applications.factors,
}

# By the kind of the result, a list or a record, so that these serve for stored results too.
BY_KIND: dict[type, Marker] = {
    Basis: families.basis,
    Subspace: families.basis,
    Map: families.linear_map,
    Solution: geometry.solution,
    SpecialValues: solutions.special_values,
    StraightLine: geometry.flat,
    Plane: geometry.flat,
    Conic: quadratics.conic,
    Eigenvalues: eigenvalues.eigenvalues,
    SingularValues: eigenvalues.singular_values,
    Eigenvectors: families.eigenpairs,
}
