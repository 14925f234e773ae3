"""Defining a map and applying it."""

from __future__ import annotations

from collections.abc import Sequence

from lastui.algorithms import coordinates
from lastui.algorithms.coordinates import are_alike, entries_of, kind_of, variable_among
from lastui.algorithms.function_spaces import Functions
from lastui.catalogue.conversions import as_matrix, as_number
from lastui.catalogue.scope import Call
from lastui.display.wording import WORDING
from lastui.errors import LastuiError
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import parameter, parameters_of
from lastui.exact.values import Listing, Member, Value, described, parameters_in
from lastui.subjects.eigen import eigen
from lastui.subjects.maps import linear_maps, linearity
from lastui.subjects.maps.linear_maps import as_argument
from lastui.subjects.spaces.members import worded


def defined(call: Call, pattern: Value, image: Value, letters: Sequence[str]) -> Map:
    """`T(pattern) = image`"""
    if not isinstance(pattern, Member) or not isinstance(image, Member):
        message = (
            f"a map takes one vector, matrix or polynomial to another, not {described(pattern)} to {described(image)}"
        )
        raise LastuiError("domain", message, "Write T(x, y) = (x + y, 2x).")
    if any(parameters_of(assumed) & set(letters) for assumed in call.work.assumptions):
        call.work.assumptions.clear()
        raise LastuiError("domain", "the image has cases in the map's own letters", "Give one formula for all inputs.")
    is_bare = len(letters) == 1 and not isinstance(pattern, Matrix)
    if is_bare and (letters[0][0] in "efgpquvw" or (isinstance(image, Matrix) and not image.is_vector)):
        raise LastuiError(
            "domain",
            f"the letter {letters[0]} alone does not say what the domain is",
            "Write T(x, y), T(a + b*x + c*x^2) or T([a b; c d]). For images of a basis: linearmap((1, 0) -> …, …).",
        )
    return linear_maps.by_pattern(pattern, image, letters)


def outside_domain(given: Map, what: str, member: Member) -> LastuiError:
    is_alike = are_alike(member, given.input)
    message = f"{what} is outside the domain of the map" if is_alike else f"{what} is {kind_of(member)}"
    taken = worded("the map takes ${pattern}$", pattern=given.input)
    return LastuiError("domain" if is_alike else "shape", f"{message}: {taken}", "Give an input of that form.")


def image_of(call: Call, given: Map, arguments: Sequence[Value]) -> Member:
    """`T(3, 4)`"""
    member = arguments[0] if len(arguments) == 1 else Matrix.column_of(map(as_number, arguments))
    member = member if isinstance(member, Member) else as_matrix(member)
    if isinstance(member, Matrix) and member.shape == (1, 1) and not isinstance(given.input, Matrix):
        member = member[0, 0]
    if given.is_function and isinstance(member, Matrix) and member.is_square:
        return _at_matrix(call, given, member.with_bar(None))
    written_in = variable_among(parameters_in(member) - given.parameters)
    if written_in and given.variable in parameters_in(given.input) - parameters_in(member):
        raise outside_domain(given, f"a polynomial in {written_in}", member)
    if (image := linear_maps.applied(given, member, call.work)) is None:
        raise outside_domain(given, "the input", member)
    if call.work.shows_steps:
        values = Listing(linear_maps.weights_in(given.domain, member, given.variable, call.work) or ())
        letters = Listing(map(parameter, given.letters))
        call.work.record("match pattern", pattern=given.input, letters=letters, values=values)
        call.work.record("apply map", member=as_argument(member), image=image)
    return image


def _at_matrix(call: Call, given: Map, matrix: Matrix) -> Matrix:
    """`p(A)`, after `p(x) = x^2 + 1`."""
    (family,) = coordinates.side_by_side(given.letters[0], p=[given.image])
    if not (isinstance(family.space, Functions) and family.space.is_polynomials):
        raise LastuiError("domain", "only a polynomial is taken at a matrix", "See expm, sqrtm and inv.")
    call.work.record(
        "polynomial at matrix", image := eigen.at_matrix(family.matrix.entries, matrix), formula=given.image
    )
    return image


def as_map(value: Value) -> Map:
    """A matrix is the map that multiplies by it."""
    if isinstance(value, Map):
        return value
    matrix = as_matrix(value).with_bar(None)
    old, new = (list(map(Matrix.column_of, Matrix.identity(size).rows)) for size in (matrix.width, matrix.height))
    return linear_maps.by_matrix(matrix, old, new, "")


def _counterexample(call: Call, given: Map) -> str | None:
    found = linearity.counterexample(given, call.work)
    return worded(WORDING[found.kind], **found.facts) if found else None


def linear(call: Call, value: Value) -> Map:
    if reason := _counterexample(call, given := as_map(value)):
        raise LastuiError("domain", f"the map is not linear: {reason}", "Only a linear map has a matrix.")
    return given


def note_bases(call: Call, old: Sequence[Member], new: Sequence[Member]) -> None:
    old_text, new_text = (
        "the standard basis"
        if list(map(entries_of, base)) == _units(len(base))
        else worded("the basis ${members}$", members=Listing(base))
        for base in (old, new)
    )
    if old_text == new_text != "the standard basis":
        call.work.note(f"Inputs and images are both written in {old_text}.")
    elif old_text != new_text:
        call.work.note(f"Inputs are written in {old_text}, and images in {new_text}.")


def _units(size: int) -> list[list[Scalar]]:
    return list(map(list, Matrix.identity(size).rows))
