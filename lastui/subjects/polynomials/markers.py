"""Marking roots and factored polynomials."""

from flint import fmpq

from lastui.exact.factorised import Factorised
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import is_integer, is_real
from lastui.exact.values import Listing, parameters_in
from lastui.marking.attempt import Attempt
from lastui.marking.equality import numbers_in, require_equal, require_same_numbers
from lastui.marking.faults import WrittenProduct, require

_FORM_UNSEEN = "Yours multiplies out to the same. Whether it could be factored further was not looked at."


def roots(attempt: Attempt) -> str | None:
    """In any order. A repeated root may be listed once."""
    if attempt.answer.word("none", "empty"):
        are_real = all(is_real(root) for root in attempt.items if isinstance(root, Scalar))
        proviso = "" if are_real else ", if complex numbers are allowed"
        require(not attempt.items, f"the polynomial does have roots{proviso}")
        return None
    values = [part.value for part in attempt.answer.take(lambda part: len(part.name.rstrip("0123456789")) < 2)]
    given = numbers_in([item for v in values for item in (v.items if isinstance(v, Listing) else [v])], "root")
    distinct = [root for place, root in enumerate(attempt.items) if root not in attempt.items[:place]]
    if len(given) == len(distinct) < len(attempt.items):
        require_same_numbers(distinct, given, "root")
        return "These are all the roots, though not each is simple."
    require_same_numbers(attempt.items, given, "root")
    return None


def factors(attempt: Attempt) -> str | None:
    """A product that is equal is in irreducible factors if it has as many as lastui's."""
    expected, given = attempt.expected, attempt.answer.single()
    if not isinstance(given, WrittenProduct):
        require_equal(expected, given)
        return _FORM_UNSEEN
    require_equal(expected, given.value)
    written = given.factors
    if isinstance(expected, Factorised):
        wanted = sum(exponent for factor, exponent in expected.factors if parameters_in(factor))
        count = sum(bool(parameters_in(factor)) for factor in written)
    elif isinstance(expected, fmpq) and expected and expected.q == 1 and all(map(is_integer, written)):
        wanted = sum(exponent for _, exponent in expected.p.factor())
        count = sum(factor not in (1, -1) for factor in written)
    else:
        return _FORM_UNSEEN
    require(count >= wanted, "this multiplies out to the same, but it can be factored further")
    return None
