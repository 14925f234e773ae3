"""Maps in statements: defined, applied, combined, and given to operations on matrices."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from lastui.algorithms import coordinates, inverses, products
from lastui.algorithms.coordinates import are_alike, combination, entries_of, kind_of, variable_among
from lastui.algorithms.function_spaces import Functions
from lastui.algorithms.spaces import null_space
from lastui.catalogue.conversions import as_matrix, as_number
from lastui.catalogue.entries import OnMaps, Operation, Question
from lastui.catalogue.scope import Call
from lastui.display.wording import WORDING
from lastui.errors import LastuiError
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO, Scalar
from lastui.exact.scalars import is_real, parameter, parameters_of
from lastui.exact.values import Basis, Listing, Member, Subspace, Value, described, parameters_in
from lastui.subjects.eigen import eigen
from lastui.subjects.eigen.values import Eigenvectors
from lastui.subjects.maps import linear_maps, linearity
from lastui.subjects.maps.linear_maps import as_argument
from lastui.subjects.spaces import families
from lastui.subjects.spaces.members import is_same_span, span_sum, worded

OnMatrix = Callable[[Matrix], Value]  # the operation itself, with its other operands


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
        hint = "Write T(x, y), T(a + b*x + c*x^2) or T([a b; c d]). For images of a basis: linearmap((1, 0) -> …, …)."
        raise LastuiError("domain", f"the letter {letters[0]} alone does not say what the domain is", hint)
    if any(parameters_of(count).intersection(letters) for count in call.work.counts):
        raise LastuiError(
            "domain", "the formula does not hold for every input", "Give it a name, and use subs on that."
        )
    found = linear_maps.by_pattern(pattern, image, letters)
    return replace(found, real=call.work.real.intersection(found.letters) or None)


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
    for entry in matrix.entries:
        linear_maps.require_real(given, [entry], call.work)
    image = eigen.at_matrix(family.matrix.entries, matrix)
    call.work.record("polynomial at matrix", image, formula=given.image)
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
    if given.real and not all(map(is_real, entries_of(given.image))):
        message = "this map was worked out for real inputs and has complex values, so it has no matrix"
        raise LastuiError("domain", message, "Write the real and imaginary parts as coordinates of their own.")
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


def _matrix(call: Call, given: Map, new: Sequence[Member]) -> Matrix:
    return linear_maps.matrix_of(given, given.domain, new, call.work, "the codomain")


def square_matrix(call: Call, given: Map) -> Matrix:
    if not linear_maps.is_operator(given):
        sent = worded("${pattern}$ goes to ${image}$", pattern=given.input, image=given.image)
        message = f"this needs a map from a space to itself, and {sent}"
        raise LastuiError("shape", message, "matrixof(T) gives its matrix.")
    return _matrix(call, given, given.domain)


def _members(call: Call, given: Map, columns: Value, base: Sequence[Member]) -> list[Member]:
    assert isinstance(columns, Listing)
    (family,) = coordinates.side_by_side(given.variable, b=base)
    return families.members_at([as_matrix(column).entries for column in columns.items], family, call.work)


def any_matrix(call: Call, given: Map) -> Matrix:
    return _matrix(call, given, given.codomain)


def _noted_matrix(call: Call, given: Map) -> Matrix:
    note_bases(call, given.domain, given.domain)
    return square_matrix(call, given)


def _kernel(call: Call, given: Map, run: OnMatrix) -> Value:
    return Subspace(_members(call, given, run(any_matrix(call, given)), given.domain))


def _image(call: Call, given: Map, run: OnMatrix) -> Value:
    return Subspace(_members(call, given, run(any_matrix(call, given)), given.codomain))


def _eigenvectors(call: Call, given: Map, run: OnMatrix) -> Value:
    def translated(columns: Value) -> Basis:
        return Basis(_members(call, given, columns, given.domain))

    found = run(square_matrix(call, given))
    assert isinstance(found, Listing)
    if not found.items:
        return found
    if isinstance(found, Basis):
        return translated(found)
    spaces = (space for space in found.items if isinstance(space, Eigenvectors))
    return Listing(replace(each, vectors=translated(each.vectors)) for each in spaces)


def inverse(call: Call, given: Map, run: OnMatrix) -> Map:
    matrix = any_matrix(call, given)
    with call.work.silently():
        lost = _members(call, given, Listing(map(Matrix.column_of, null_space(matrix, call.work))), given.domain)
    if lost:
        message = worded("the map has no inverse: it sends ${member}$ to 0", member=lost[0])
        raise LastuiError("singular", message, "kernel(T) gives all that it sends to 0.")
    if not matrix.is_square:
        message = f"the map has no inverse: it is not onto, from dimension {matrix.width} to {matrix.height}"
        raise LastuiError("singular", message, "image(T) gives what it reaches.")
    found = linear_maps.by_matrix(as_matrix(run(matrix)), given.codomain, given.domain, given.variable, given)
    if call.work.shows_steps:
        call.work.record("map of matrix", pattern=found.input, image=found.image)
        back = linear_maps.composed(found, given)
        is_undone = bool(back and entries_of(back.image) == entries_of(back.input))
        call.work.confirm("check inverse map", is_undone, pattern=given.input)
    return found


def _preimage_system(call: Call, given: Map, target: Matrix) -> Matrix:
    """The equations for the pattern's letters that make its image the target."""
    wanted = target[0, 0] if target.shape == (1, 1) and not isinstance(given.image, Matrix) else target
    if given.real and not all(map(is_real, entries_of(wanted))):
        raise LastuiError("domain", "this map was worked out for real inputs", "Give a real right side.")
    images, goal = coordinates.side_by_side(given.variable, w=list(map(given.image_at, given.units)), b=[wanted])
    call.work.record("start preimage", image=given.image, member=wanted)
    call.work.note(worded("The unknowns are the letters of ${pattern}$.", pattern=given.input))
    return images.matrix.beside(goal.matrix)


def asked_of_map(call: Call, entry: Operation, operands: Sequence[Any], options: Mapping[str, Any]) -> Question:
    """The question whose first operand is a map where the entry expects a matrix."""
    match entry.on_maps, operands:
        case OnMaps() as meaning, [given, *others] if meaning in _BY_MATRIX:
            return Question(entry, [_BY_MATRIX[meaning](call, linear(call, given)), *others], options)
        case OnMaps() as meaning, _ if meaning in _IN_KIND:

            def run(call: Call, value: Value, *others: Any, **options: Any) -> Value:
                return _IN_KIND[meaning](call, linear(call, value), lambda a: entry.run(call, a, *others, **options))

            return Question(entry._replace(run=run), operands, options)
        case OnMaps.PREIMAGE, [given, Matrix() as target] if not options:
            return Question(entry, [_preimage_system(call, linear(call, given), target)], {"unknowns": given.letters})
    raise LastuiError("domain", f"{entry.name} takes a matrix, not a map", "matrixof(T) gives the map's matrix.")


_BY_MATRIX = {OnMaps.MATRIX: any_matrix, OnMaps.SQUARE_MATRIX: square_matrix, OnMaps.NOTED_MATRIX: _noted_matrix}


_IN_KIND: dict[OnMaps, Callable[[Call, Map, OnMatrix], Value]] = {
    OnMaps.KERNEL: _kernel,
    OnMaps.IMAGE: _image,
    OnMaps.EIGENVECTORS: _eigenvectors,
    OnMaps.INVERSE: inverse,
}


def _map(value: Value) -> Map:
    if not isinstance(value, Map):
        hint = "Write T(v) for an image, matrixof(T) for the matrix, or linearmap(A) for a matrix's map."
        raise LastuiError("domain", f"a map does not combine with {described(value)}", hint)
    return value


def applied(call: Call, value: Map, arguments: Sequence[Value]) -> Value:
    """`T(3, 4)`; or `S(T)`; or the images of a list, which for a span are sifted to a basis again."""
    match arguments:
        case [Map() as inner] if inner.is_function and not value.is_function:
            return image_of(call, value, [inner.image])
        case [Map() as inner]:
            return _composed(call, value, inner)
        case [Listing() as listing] if isinstance(listing, Subspace | Basis) or not _is_vector(listing, value):
            images = Basis(image_of(call, value, [item]) for item in listing.items)
            if not isinstance(listing, Subspace):
                return Listing(images.items)
            linear(call, value)
            return span_sum(call, images)
    return image_of(call, value, arguments)


def _is_vector(listing: Listing, given: Map) -> bool:
    return not isinstance(given.input, Scalar) and all(isinstance(item, Scalar) for item in listing.items)


def _composed(call: Call, outer: Map, inner: Map) -> Map:
    if (found := linear_maps.composed(outer, inner)) is None:
        message = "the map on the right gives ${image}$, and the one on its left takes ${pattern}$"
        raise LastuiError("shape", worded(message, image=inner.image, pattern=outer.input), "In S*T, T acts first.")
    call.work.record("compose", inner=inner.image, image=found.image)
    return found


def _product_of_functions() -> LastuiError:
    message = "for functions of a number, this could be a product or a composition"
    return LastuiError("syntax", message, "Write f(x)*g(x) or f(x)^2 for a product, and f(g(x)) to compose.")


def product(call: Call, factors: Sequence[Value]) -> Map:
    """Maps act from the right; numbers scale the result."""
    *outers, result = (_map(factor) for factor in factors if not isinstance(factor, Scalar))
    numbers = [factor for factor in factors if isinstance(factor, Scalar)]
    letters = parameters_in(Listing(numbers))
    if result.is_function and (any(outer.is_function for outer in outers) or result.letters[0] in letters):
        raise _product_of_functions()
    for outer in reversed(outers):
        result = _composed(call, outer, result)
    if result.variable in letters:
        raise LastuiError("domain", "a map is multiplied by numbers only", "To apply two maps, write S(T(p)).")
    for number in numbers:
        result = _combined(call, [number, ZERO], result, result)
    return result


def _combined(call: Call, weights: Sequence[Scalar], first: Map, second: Map) -> Map:
    if (found := linear_maps.combined(weights, first, second)) is None:
        message = worded("one map takes ${one}$ and the other ${other}$", one=first.input, other=second.input)
        raise LastuiError("shape", message, "Give maps with the same domain.")
    call.work.record("combine maps", pattern=found.input, image=found.image)
    return found


def identity_beside(value: Map, factor: Scalar) -> Map:
    """What `2I` is in `T - 2I`."""
    given = value.avoiding(parameters_in(factor))
    return replace(given, image=combination([factor], [given.input]), codomain=given.domain)


def combined(call: Call, left: Value, right: Value, operator: str) -> Value:
    """`+`, `-` or `==` of two maps or two spans."""
    if isinstance(left, Listing) and isinstance(right, Listing):
        if operator == "-":
            raise LastuiError("domain", "spaces have no difference", "U + W is their sum; see also intersect and perp.")
        return span_sum(call, left, right) if operator == "+" else is_same_span(call, left, right)
    if operator == "==":
        return _are_equal(left, right)
    return _combined(call, [ONE, ONE if operator == "+" else -ONE], _map(left), _map(right))


def raised(call: Call, value: Map, exponent: int) -> Map:
    if value.is_function:
        raise _product_of_functions()
    given = linear(call, value)
    if exponent == -1:
        return inverse(call, given, lambda matrix: inverses.inverse(matrix, call.work))
    matrix = square_matrix(call, given)
    matrix = products.power(inverses.inverse(matrix, call.work) if exponent < 0 else matrix, abs(exponent), call.work)
    found = linear_maps.by_matrix(matrix, given.domain, given.domain, given.variable, given)
    call.work.record("map of matrix", pattern=found.input, image=found.image)
    return replace(found, codomain=given.domain)


def _are_equal(left: Value, right: Value) -> bool:
    """A map is also compared with 0."""
    if isinstance(left, Scalar) != isinstance(right, Scalar) and 0 in (left, right):
        given = _map(left if isinstance(left, Map) else right)
        return linear_maps.are_equal(given, replace(given, image=combination([ZERO], [given.image])))
    return linear_maps.are_equal(_map(left), _map(right))
