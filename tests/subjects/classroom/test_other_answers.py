"""`check` on answers that are lists, curves or words."""

import pytest

from tests.support import value

ABSORBING = "steady([1 0.5 0; 0 0 0; 0 0.5 1])"
RIGHT = {
    "steady([0.9 0.5; 0.1 0.5])": ["[5/6 1/6]"],
    ABSORBING: ["(0, 0, 1), (1, 0, 0)"],
    "fit([0 1; 1 3; 2 4; 3 4], {1, x})": ["1.5 + x", "y = x + 3/2"],
    "roots(x^3 - 3x + 2)": ["1, -2, 1", "x = 1, -2", "{1, -2}"],
    "isrref([1 1; 0 1])": ["no"],
}
WRONG = [
    (ABSORBING, "(1, 0, 0)", "each closed class"),
    ("roots(x^2 - 4)", "2", "2 roots"),
]


@pytest.mark.parametrize(("question", "given"), [(question, given) for question in RIGHT for given in RIGHT[question]])
def test_any_valid_answer_passes(question, given):
    verdict = value(f"check({question}, {given})")
    assert verdict["correct"], verdict["reason"]


@pytest.mark.parametrize(("question", "given", "reason"), WRONG)
def test_a_near_miss_gets_its_reason(question, given, reason):
    verdict = value(f"check({question}, {given})")
    assert not verdict["correct"] and reason in verdict["reason"]
