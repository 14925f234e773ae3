"""Marking questions with one right answer, and saying how another differs from it."""

from collections.abc import Sequence

from lastui.algorithms import equality
from lastui.algorithms.equality import is_zero
from lastui.display.output import shown
from lastui.errors import UndecidedError, quoted
from lastui.exact import functions, radicals
from lastui.exact.angles import Arccosine
from lastui.exact.decimals import rounded
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import parameter, parameters_of, product
from lastui.exact.values import Listing, Record, Value, described, one_matrix
from lastui.marking.attempt import Attempt, opened
from lastui.marking.faults import (
    WrongAnswerError,
    as_matrix,
    as_number,
    as_numbers,
    count_of,
    differing_places,
    entry_at,
    passes,
    require,
    same,
    turned_to,
)
from lastui.marking.rules import marker_for
from lastui.marking.words import denial, meaning_of

MOST_PLACES = 20


def by_value(attempt: Attempt) -> None:
    """The rule for a question that has no other. A vector may be a row or a column."""
    expected, answer = attempt.expected, attempt.answer
    if isinstance(expected, bool):
        _truth(attempt)
    elif isinstance(expected, Record):
        for (name, field), given in zip(expected.fields.items(), answer.fields(*expected.fields)):
            require(passes(lambda: require_equal(field, given)), f"your {name} is wrong")  # noqa: B023
    elif isinstance(expected, Listing) or (isinstance(expected, Matrix) and expected.is_vector):
        require_equal(expected, answer.gathered())
    else:
        require_equal(expected, answer.single())


def by_value_and_shape(attempt: Attempt) -> None:
    """In the arithmetic of matrices a row is no column."""
    if isinstance(attempt.expected, Matrix):
        require_equal_matrix(attempt.expected, attempt.answer.single())
    else:
        by_value(attempt)


def by_class(attempt: Attempt) -> str | None:
    return (marker_for(attempt.expected) or by_value)(attempt)


def _truth(attempt: Attempt) -> None:
    """`issymmetric` is answered with yes, no, "symmetric" or "not symmetric"."""
    quality = attempt.operation.removeprefix("is")
    said = attempt.answer.word("true", "false", *([quality, denial(quality)] if quality else []))
    require(said, "answer yes or no")
    require((said in ("true", quality)) == attempt.expected, "that is not the answer")


def require_equal(expected: Value, given: Value) -> None:
    if isinstance(expected, Matrix):
        matrix = as_matrix(given)
        require_equal_matrix(expected, turned_to(expected.shape, matrix) if matrix.is_vector else matrix)
    elif isinstance(expected, Scalar | Arccosine):
        number = given if isinstance(given, Arccosine) else as_number(given)
        if not same(number, expected):
            raise WrongAnswerError(f"your number {_fault(expected, number)}")
    elif meaning := meaning_of(expected):
        said = quoted(given) if isinstance(given, str) else "that"
        require(meaning_of(given), f"the answer is a word, and yours is {described(given)}")
        require(meaning_of(given) == meaning, f"{said} is not the answer")
    elif isinstance(expected, Listing) and isinstance(given, Listing):
        require(len(given.items) == len(expected.items), "your list has too many items, or too few")
        for place, (item, own) in enumerate(zip(expected.items, given.items), 1):
            require(passes(lambda: require_equal(item, own)), f"item {place} is wrong")  # noqa: B023
    elif isinstance(expected, Listing) and (whole := one_matrix(expected)):
        require_equal(whole, given)
    else:
        require(same(expected, given) or same(Listing(opened([expected])), Listing([given])), "that is not the answer")


def require_equal_matrix(expected: Matrix, answer: Value, noun: str = "the answer") -> None:
    if same(given := as_matrix(answer), expected):
        return
    if given == expected.transpose():
        lying = "a row, and yours is a column" if expected.height == 1 else "a column, and yours is a row"
        raise WrongAnswerError(f"{noun} is {lying}" if given.is_vector else f"this is the transpose of {noun}")
    places = differing_places(expected, as_matrix(given, expected.shape))
    fault = _fault(expected[places[0]], given[places[0]])
    is_divisor = expected.modulus.is_unit if expected.modulus else bool
    ratios = (b / a for a, b in zip(expected.entries, given.entries) if is_divisor(a))
    if len(places) > 1 and not any(map(functions.whole_letters, expected.entries)) and (ratio := next(ratios, None)):
        require(given != -expected, "every entry has the wrong sign")
        require(given != expected.scaled(ratio), f"this is a multiple of {noun}: look at the factor in front")
    more = f"; {len(places)} entries in all are not right" if len(places) > 1 else ""
    raise WrongAnswerError(f"{entry_at(places[0])} {fault}{more}")


def _fault(expected: Scalar | Arccosine, given: Scalar | Arccosine) -> str:
    if isinstance(given, Arccosine):
        return "is wrong"
    if isinstance(expected, Scalar) and given == -expected:
        return "has the wrong sign"
    if isinstance(expected, Scalar) and equality.may_hide_zero(gap := given - expected):
        point = equality.counterexample(gap) or {}
        return f"is wrong for {', '.join(f'{letter} = {shown(value)}' for letter, value in point.items())}"
    return "is rounded, not exact" if is_rounding(given, expected) else "is wrong"


def numbers_in(values: Sequence[Value], noun: str) -> list[Scalar]:
    return [number for value in values for number in as_numbers(value, f"the {noun}s")]


def require_among(expected: Sequence[Value], value: Scalar, noun: str) -> None:
    if not count_of(value, expected):
        if is_zero(product(value - each for each in expected if isinstance(each, Scalar))) and parameters_of(value):
            message = f"{shown(value)} is one {noun} or another, by the signs of the parameters"
            raise UndecidedError("domain", message, f"Write each {noun} without a root or abs.")
        is_near = any(isinstance(exact, Scalar) and is_rounding(value, exact) for exact in expected)
        require(not is_near, f"your {noun}s are rounded, not exact")
        raise WrongAnswerError(f"your value {shown(value)} is not {'an' if noun[0] in 'aeiou' else 'a'} {noun}")


def require_same_numbers(expected: Sequence[Value], given: Sequence[Scalar], noun: str) -> None:
    """In any order, with repeats. ±|k| are ±k, though neither is k."""
    numbers = [value for value in expected if isinstance(value, Scalar)]
    if len(numbers) == len(given) and any(map(radicals.has_root_of_parameters, [*numbers, *given])):
        ours, theirs = (product(parameter("<z>") - value for value in each) for each in (numbers, given))
        if same(ours, theirs):
            return
    for value in given:
        require_among(expected, value, noun)
        is_too_often = count_of(value, given) > count_of(value, expected)
        require(not is_too_often, f"you list {shown(value)} more often than it occurs")
    require(len(given) == len(expected), f"there are {len(expected)} {noun}s with repeats, and you list {len(given)}")


def is_rounding(given: Scalar, exact: Scalar | Arccosine) -> bool:
    if parameters_of(exact.cosine if isinstance(exact, Arccosine) else exact):
        return False
    return any(rounded(exact, digits) == given for digits in range(2, MOST_PLACES))
