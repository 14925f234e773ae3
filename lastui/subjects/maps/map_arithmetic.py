"""Maps composed, added, scaled, raised and compared."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from lastui.algorithms import inverses, products
from lastui.algorithms.coordinates import combination, entries_of
from lastui.catalogue.scope import Call
from lastui.errors import LastuiError
from lastui.exact.maps import Map
from lastui.exact.polynomial import ONE, ZERO, Scalar
from lastui.exact.values import Basis, Listing, Subspace, Value, described, parameters_in
from lastui.subjects.maps import linear_maps, on_maps
from lastui.subjects.maps.applying import image_of, linear
from lastui.subjects.spaces.members import is_same_span, span_sum, worded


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
        return on_maps.inverse(call, given, lambda matrix: inverses.inverse(matrix, call.work))
    matrix = on_maps.square_matrix(call, given)
    matrix = products.power(inverses.inverse(matrix, call.work) if exponent < 0 else matrix, abs(exponent), call.work)
    found = linear_maps.by_matrix(matrix, given.domain, given.domain, given.variable, given)
    call.work.record("map of matrix", pattern=found.input, image=found.image)
    return replace(found, codomain=given.domain)


def _are_equal(left: Value, right: Value) -> bool:
    """A map is also compared with 0."""
    if isinstance(left, Scalar) != isinstance(right, Scalar) and 0 in (left, right):
        return not any(entries_of(_map(left if isinstance(left, Map) else right).image))
    return linear_maps.are_equal(_map(left), _map(right))
