"""Defining maps and applying them, and their matrices in any bases."""

from __future__ import annotations

from collections.abc import Sequence

from lastui.algorithms.coordinates import Family, are_alike, combination, entries_of, kind_of, variable_among, written
from lastui.algorithms.function_spaces import Functions
from lastui.display.wording import WORDING
from lastui.errors import LastuiError, counted
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import VARIABLE, Scalar
from lastui.exact.scalars import parameter, parameters_of
from lastui.exact.values import Basis, Listing, Member, Value, described, parameters_in
from lastui.glyphs import subscripted
from lastui.operations.catalogue import NOWHERE, Call, operation
from lastui.operations.members import families_in, non_empty, worded
from lastui.operations.operands import as_matrix, as_number
from lastui.subjects.eigen import eigen
from lastui.subjects.maps import linear_maps, linearity
from lastui.subjects.maps.linear_maps import as_argument
from lastui.subjects.spaces import families

GROUP = "Maps"
BASES = "from:family to:family"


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
    (family,) = linear_maps.side_by_side(given.letters[0], p=[given.image])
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


@operation(
    GROUP,
    "islinear",
    "T:value",
    "Is a map such as T(x, y) = (x*y, x) linear? If not, a counterexample",
    "islinear(linearmap([1 2; 3 4]))",
    topics="linear transformation, counterexample",
    modulo="prime",
)
def is_linear(call: Call, value: Value) -> bool:
    if not isinstance(value, Map):
        raise LastuiError("domain", f"expected a map, not {described(value)}", "Define one: T(x, y) = (x + y, 2x).")
    if found := linearity.counterexample(given := value, call.work):
        call.work.record("counterexample")
        call.work.record(found.kind, None, **found.facts)
        call.work.note(f"It is not linear: {worded(WORDING[found.kind], **found.facts)}.")
    elif call.work.shows_steps:
        letters, images = list(map(parameter, given.letters)), list(map(given.image_at, given.units))
        terms = written(letters, [subscripted("w", n) for n in range(1, len(letters) + 1)])
        call.work.record("is linear", terms=terms, members=Listing(images))
        call.work.confirm("check linear", combination(letters, images) == given.image)
    return found is None


def _basis(call: Call, value: Value, model: Member, variable: str, role: str) -> Family:
    letter = "" if isinstance(model, Matrix) else variable or VARIABLE.name
    family = families_in(call._replace(place=NOWHERE), [value], target=model, variable=letter)
    families.require_basis(non_empty(family[0]), f'the "{role}" set', call.work)
    return family[0]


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


@operation(
    GROUP,
    "matrixof",
    "T:value",
    "Matrix of a map such as T(x, y) = (x + y, 2x), in any bases",
    "matrixof(linearmap((1, 1) -> (3, 0), (1, -1) -> (1, 2)))",
    aliases="standardmatrix",
    options=f"{BASES} basis:family",
    topics="linear transformation, standard matrix, representation, change of basis",
    modulo="prime",
)
def matrix_of(
    call: Call, value: Value, from_: Value | None = None, to: Value | None = None, basis: Value | None = None
) -> Matrix:
    given = linear(call, value)
    if basis is not None and not (from_ is None and to is None):
        raise LastuiError("syntax", "basis= stands for both from= and to=", "Give it alone, or give those two.")
    from_, to = (from_, to) if basis is None else (basis, basis)
    old = given.domain if from_ is None else _basis(call, from_, given.input, given.variable, "from").members
    new = given.codomain if to is None else _basis(call, to, given.image, given.variable, "to").members
    for number, member in enumerate(old, 1):
        if linear_maps.weights_in(given.domain, member, given.variable, call.work) is None:
            raise outside_domain(given, f'member {number} of the "from" set', member)
    if len(old) != len(given.letters):
        message = f'the "from" set does not span the domain, whose dimension is {len(given.letters)}'
        raise LastuiError("domain", message, f"Give a basis of {counted(len(given.letters), 'member')}.")
    note_bases(call, old, new)
    return linear_maps.matrix_of(given, old, new, call.work, 'the "to" basis')


@operation(
    GROUP,
    "linearmap",
    "pair:pair more:pair*",
    "The linear map with these images of a basis, or with this matrix",
    "linearmap((1, 1) -> (3, 0), (1, -1) -> (1, 2))",
    aliases="lineartransformation",
    options=f"{BASES} variable:letter",
    topics="linear transformation, images of a basis",
    modulo="prime",
)
def linear_map(
    call: Call, *given: Value, from_: Value | None = None, to: Value | None = None, variable: str = ""
) -> Map:
    if len(given) == 1 and isinstance(given[0], Matrix):
        return _of_matrix(call, given[0], [from_, to], variable)
    pairs = [pair.items for pair in given if isinstance(pair, Listing) and len(pair.items) == 2]
    if len(pairs) < len(given) or from_ is not None or to is not None:
        hint = "Write linearmap((1, 1) -> (3, 0), (1, -1) -> (1, 2)), or linearmap(A, from=B, to=D)."
        raise LastuiError("syntax", "linearmap takes inputs with their images, or one matrix", hint)
    inputs, images = (_side(call, n, Basis(side), variable) for n, side in enumerate(zip(*pairs)))
    if not len(inputs.members) == len(images.members) == len(pairs):
        raise LastuiError("shape", "each arrow joins one input to one image", "Write (1, 1) -> (3, 0).")
    return linear_maps.by_images(inputs, images, _variable_of(inputs, images), call.work)


def _side(call: Call, number: int, value: Value, variable: str) -> Family:
    """The domain's or the codomain's members, which need not be of one kind."""
    own = call._replace(place=NOWHERE if call.place == NOWHERE else (call.place[0], -number))
    if isinstance(value, Listing) and value.items and all(isinstance(item, Scalar) for item in value.items):
        value = Basis(value.items)
        return families_in(own, [value], variable=variable or variable_among(parameters_in(value)) or "x")[0]
    return non_empty(families_in(own, [value])[0])


def _variable_of(*sides: Family) -> str:
    spaces = [side.space for side in sides if isinstance(side.space, Functions)]
    if len(found := {space.variable for space in spaces if space.basis != [1]}) > 1:
        raise LastuiError("domain", "the two sides are in different variables", "Write both in x, or both in t.")
    return next(iter(found), "")


def _of_matrix(call: Call, matrix: Matrix, bases: Sequence[Value | None], variable: str) -> Map:
    sides = []
    for number, (base, size, role) in enumerate(zip(bases, (matrix.width, matrix.height), ("from", "to"))):
        sides.append(side := _side(call, number, Matrix.identity(size) if base is None else base, variable))
        families.require_basis(side, f'the "{role}" set', call.work)
        if len(side.members) != size:
            message = f'the matrix is {matrix.dimensions}, and the "{role}" basis has {len(side.members)} members'
            raise LastuiError("shape", message, "It needs a column for each of from=, and a row for each of to=.")
    old, new = sides
    images = new._replace(members=[combination(column, new.members) for column in matrix.columns])
    with call.work.silently(when=bases[0] is None):
        return linear_maps.by_images(old, images, _variable_of(old, new), call.work)
