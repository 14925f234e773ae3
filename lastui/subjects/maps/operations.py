"""Whether a map is linear, one-to-one or onto, and its matrix in any bases."""

from collections.abc import Sequence
from dataclasses import replace

from lastui.algorithms.coordinates import Family, combination, variable_among, written
from lastui.algorithms.function_spaces import Functions
from lastui.catalogue.conversions import as_matrix
from lastui.catalogue.entries import operation
from lastui.catalogue.kinds import FAMILY, LETTER, VALUE, AnyKind, AnyOrEquationKind, FamilyKind
from lastui.catalogue.scope import NOWHERE, Call
from lastui.display.wording import WORDING
from lastui.errors import LastuiError, counted
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import VARIABLE, Scalar
from lastui.exact.scalars import parameter
from lastui.exact.values import Basis, Listing, Member, Value, described, parameters_in
from lastui.glyphs import subscripted
from lastui.subjects.maps import linear_maps, linearity
from lastui.subjects.maps.arithmetic import any_matrix, linear, note_bases, outside_domain
from lastui.subjects.spaces import families
from lastui.subjects.spaces import operations as spaces_operations
from lastui.subjects.spaces.members import families_in, non_empty, worded


class _MapKind(AnyOrEquationKind):
    wants_map = True


class _MapAsFunctionKind(_MapKind):
    under_modulus = "function"


class _MapOrMatrixKind(FamilyKind):
    wants_map = True


class _PairKind(AnyKind):
    """An input with its image, a matrix, or the formulas of the whole map."""

    wants_map = True


@operation(
    "Maps",
    {"T": _MapAsFunctionKind()},
    "islinear(linearmap([1 2; 3 4]))",
    topics="linear transformation, counterexample",
    modulo="prime",
)
def is_linear(call: Call, value: Value) -> bool:
    """Is a map such as T(x, y) = (x*y, x) linear? If not, a counterexample."""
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


@operation(
    "Maps",
    {"T": _MapKind()},
    "matrixof(linearmap((1, 1) -> (3, 0), (1, -1) -> (1, 2)))",
    aliases="standardmatrix",
    options={"from": FAMILY, "to": FAMILY, "basis": FAMILY},
    topics="linear transformation, standard matrix, representation, change of basis",
    modulo="prime",
)
def matrix_of(
    call: Call, value: Value, from_: Value | None = None, to: Value | None = None, basis: Value | None = None
) -> Matrix:
    """Matrix of a map such as T(x, y) = (x + y, 2x), in any bases."""
    given = linear(call, value)
    if basis is not None and not (from_ is None and to is None):
        raise LastuiError("syntax", "basis= stands for both from= and to=", "Give it alone, or give those two.")
    from_, to = (from_, to) if basis is None else (basis, basis)
    if to is not None and not given.variable and not isinstance(given.image, Matrix):  # numbers among polynomials
        given = replace(given, variable=variable_among(parameters_in(to) - {*given.parameters, *given.letters}) or "")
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
    "Maps",
    {"pair": _PairKind(), "more*": VALUE},
    "linearmap((1, 1) -> (3, 0), (1, -1) -> (1, 2))",
    aliases="lineartransformation",
    options={"from": FAMILY, "to": FAMILY, "variable": LETTER},
    topics="linear transformation, images of a basis",
    modulo="prime",
)
def linear_map(
    call: Call, *given: Value, from_: Value | None = None, to: Value | None = None, variable: str = ""
) -> Map:
    """The linear map with these images of a basis, or with this matrix."""
    if len(given) == 1 and isinstance(given[0], Map) and from_ is None and to is None:
        return linear(call, given[0])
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


def _rank(call: Call, value: Value) -> tuple[Matrix, int]:
    matrix = any_matrix(call, linear(call, value)) if isinstance(value, Map) else as_matrix(value)
    return matrix, int(str(spaces_operations.rank(call, matrix)))


@operation(
    "Maps",
    {"T": _MapOrMatrixKind()},
    "isonetoone([1 2; 2 4])",
    aliases="isinjective",
    topics="injective, one-to-one",
    modulo="prime",
)
def is_one_to_one(call: Call, value: Value) -> bool:
    """Is the linear map, or the matrix, one-to-one?"""
    matrix, rank = _rank(call, value)
    call.work.record("one-to-one", wanted=matrix.width, count=rank)
    return rank == matrix.width


@operation(
    "Maps",
    {"T": _MapOrMatrixKind()},
    "isonto([1 2 0; 0 1 1])",
    aliases="issurjective",
    topics="surjective",
    modulo="prime",
)
def is_onto(call: Call, value: Value) -> bool:
    """Is the linear map, or the matrix, onto?"""
    matrix, rank = _rank(call, value)
    if isinstance(value, Map) and not (isinstance(image := value.image, Matrix) and image.is_vector):
        call.work.note(worded("The codomain is taken to be the span of ${members}$.", members=Basis(value.codomain)))
    call.work.record("onto", wanted=matrix.height, count=rank)
    return rank == matrix.height
