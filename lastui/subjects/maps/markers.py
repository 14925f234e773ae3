"""Marking a map."""

from lastui.algorithms.working import Working
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.values import parameters_in
from lastui.marking.attempt import Attempt
from lastui.marking.equality import require_equal, require_equal_matrix
from lastui.marking.faults import require
from lastui.marking.rules import marks
from lastui.subjects.maps import linear_maps, linearity


@marks(Map)
def linear_map(attempt: Attempt) -> str | None:
    """Another map, the formula in the question's letters, or the matrix in the standard bases."""
    expected, given = attempt.expected_as(Map), attempt.answer.gathered()
    if isinstance(given, Map):
        require(linear_maps.are_equal(expected, given), "this is another map")
        return None
    is_constant = isinstance(given, Matrix) and parameters_in(given).isdisjoint(expected.letters)
    shape = len(expected.codomain), len(expected.letters)
    if (
        is_constant
        and isinstance(given, Matrix)
        and (not given.is_vector or (given.shape == shape and not given.is_zero))
    ):
        is_linear = linearity.counterexample(expected, Working()) is None
        require(is_linear, "this map has no matrix")
        require_equal_matrix(linear_maps.matrix_of(expected, expected.domain, expected.codomain, Working(), ""), given)
        return "That is the map's matrix."
    strays = parameters_in(given) - {*expected.letters, *expected.parameters, expected.variable}
    require(not strays, f"write the formula in the letters {', '.join(expected.letters)}, or define it as a map")
    require_equal(expected.image, given)
    return None
