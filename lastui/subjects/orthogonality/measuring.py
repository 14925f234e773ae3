"""Reading the operands of an inner product, and the options `inner=` and `over=` that name one."""

from collections.abc import Mapping, Sequence
from typing import Any

from lastui.algorithms import coordinates
from lastui.algorithms.coordinates import Family, translate, variable_among
from lastui.algorithms.factorisations import leading_pivots
from lastui.algorithms.function_spaces import Functions
from lastui.algorithms.spaces import Vector
from lastui.algorithms.structure import adjoint_mark
from lastui.catalogue.conversions import as_function, check_variable
from lastui.catalogue.entries import Binding
from lastui.catalogue.kinds import LETTER, MatrixKind
from lastui.catalogue.scope import Call
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import is_real, parameters_of, sign
from lastui.exact.values import Listing, Value, parameters_in
from lastui.subjects.orthogonality.inner_products import InnerProduct, Integral, Weighted
from lastui.subjects.spaces.members import Operands, families_in, worded


class _ProductKind(MatrixKind):
    """An option that names an inner product. Beside one, a polynomial is no slip for a matrix."""

    measures = holds_members = True

    def prepared(self, binding: Binding) -> Binding:
        if binding.values:
            return binding
        given = [binding.scope.value(node) for _, node in binding.positional]
        members = _as_functions(given, min(binding.variables, default=""))
        return binding._replace(values=[o.kind.converted(each) for (o, _), each in zip(binding.positional, members)])


PRODUCTS = {"inner": _ProductKind(), "over": _ProductKind(), "variable": LETTER}


def measured(
    call: Call,
    *groups: Operands,
    target: Value | None = None,
    letters: str = "",
    inner: Matrix | None = None,
    over: Matrix | None = None,
    variable: str = "",
) -> tuple[InnerProduct, list[Family]]:
    """The inner product and the families, which the steps introduce. `letters` name families of one member."""
    families = families_in(call, *groups, target=target, variable=variable)
    space = families[0].space
    if inner and isinstance(space, Functions) and space.is_polynomials:  # G may reach to a higher degree
        space = Functions(space.basis, space.variable, inner.height - 1)
    if not letters:
        families = [families[0]._replace(letter="a" if space.is_vectors else space.letter), *families[1:]]
        letters = " " * len(groups) + "v"
    families = [
        family._replace(space=space) if letter == " " else Family(family.members, space, letter, is_numbered=False)
        for family, letter in zip(families, letters)
    ]
    product = inner_product(call, families[0], inner, over)
    if isinstance(product, Integral):
        for name, member in (pair for family in families for pair in zip(family.names, family.members)):
            call.work.record("member", name=name, member=member)
    else:
        translate(call.work, *families)
    return product, families


def inner_product(call: Call, family: Family, inner: Matrix | None, over: Matrix | None) -> InnerProduct:
    space = family.space
    if inner is not None and over is not None:
        raise LastuiError("syntax", "inner= and over= are two inner products", "Give one of them.")
    if inner is not None:
        _require_positive_definite(inner, space.dimension, space.noun)
        call.work.record("define weighted product", inner, mark=adjoint_mark(inner))
        return Weighted(space, inner)
    if not isinstance(space, Functions):
        if over is not None:
            raise LastuiError("domain", f"over= is for functions, and these are {space.noun}", "Give inner=G instead.")
        return InnerProduct(space)
    if over is None:
        hint = f"Add over=(a, b) for the integral, or inner=identity({space.dimension}) for the coefficients."
        raise LastuiError("domain", "polynomials and functions have no one standard inner product", hint)
    start, end = _interval(over, space.variable)
    if parameters_of(end - start):
        call.work.note(worded("${end}$ is taken to be greater than ${start}$.", start=start, end=end))
    call.work.record("define integral product", start=start, end=end)
    return Integral(space, start, end, call.work)


def _require_positive_definite(weights: Matrix, size: int, noun: str) -> None:
    if weights.shape != (size, size):
        message = f"for {noun}, inner= needs a {size}×{size} matrix, and this one is {weights.dimensions}"
        raise LastuiError("shape", message, "Give it a row and a column for each coordinate.")
    if weights.parameters:
        message = "inner= needs a positive definite matrix, and parameters have no signs"
        raise LastuiError("domain", message, "Put in values with subs first.")
    is_hermitian = weights == weights.conjugate_transpose()
    if not is_hermitian or sign((pivots := leading_pivots(weights))[-1]) <= 0:
        cause = worded("pivot {n} is ${p}$", n=len(pivots), p=pivots[-1]) if is_hermitian else "it is not symmetric"
        message = f"the matrix is not positive definite, so it gives no inner product: {cause}"
        raise LastuiError("domain", message, "Give a symmetric or Hermitian matrix whose pivots are all positive.")


def _interval(over: Matrix, variable: str) -> tuple[Scalar, Scalar]:
    match over.entries:
        case [start, end] if variable not in over.parameters and is_real(start) and is_real(end):
            if parameters_of(end - start) or sign(end - start) > 0:
                return start, end
    message = "over= needs the two real ends of an interval, the smaller first"
    raise LastuiError("domain", message, "Write over=(-1, 1).")


def measured_vectors(call: Call, *given: Matrix, **options: Any) -> tuple[InnerProduct, list[Vector]]:
    """The inner product, and the coordinates of u and v. With another product than the dot, a 1×1 is a function."""
    is_single = given[0].shape == (1, 1)
    is_functions = is_single and ("over" in options or ("inner" in options and options["inner"].height > 1))
    if is_single and not is_functions and any(variable_among(each.parameters) for each in given):
        call.work.note("These are taken as numbers. For the inner product of functions, add over=(a, b).")
    groups = [[Listing([each[0, 0] if is_functions else each])] for each in given]
    product, families = measured(call, *groups, letters="uv"[-len(given) :], **options)
    return product, [family.matrix.entries for family in families]


def require_non_zero(call: Call, vector: Vector, purpose: str) -> None:
    if call.work.all_vanish(list(vector)):
        raise LastuiError("domain", f"the zero vector has no {purpose}", "Give a vector with a non-zero entry.")


def without_product(options: Mapping[str, Any], subject: str) -> None:
    for name in options:
        raise LastuiError("domain", f"{name}= does not go with {subject}", "Leave it out.")


def _as_functions(values: Sequence[Value], variable: str) -> list[Value]:
    """The operands of an inner product, which must agree on their variable."""
    functions = list(map(as_function, values))
    if variable := variable or coordinates.variable_among(parameters_in(Listing(functions))) or "":
        for value in values:
            check_variable(value, variable)
    return functions
