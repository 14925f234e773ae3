"""`check` on normal forms: every valid answer passes, and a near miss gets its reason."""

import pytest

from tests.support import value

RIGHT = {
    "elementary([2 0; 4 1])": ["[1 0; 2 1], [2 0; 0 1]", "{[2 0; 0 1], [1 0; 4 1]}"],
    "rankform([1 2; 2 4])": ["U=[0 1/2; 2 -1], V=[1 2; 0 -1]"],
    "rankform([1 2; 2 4]).U": ["[0 1; 2 -1]"],
    "hermite([1 2; 2 4])": ["[1 2; 0 0]", "H=[1 2; 0 0], U=[-1 1; 2 -1]"],
    "smith([2 0; 0 3])": ["diag(1, 6)", "diag(1, 6), [1 1; 3 2], [-1 3; 1 -2]"],
    "elementary([1 2; 2 4])": ["none"],
}
WRONG = [
    ("elementary([2 0; 4 1])", "[2 0; 4 1]", "not an elementary"),
    ("elementary([2 0; 4 1])", "[2 0; 0 1], [1 0; 2 1]", "reverse order"),
    ("elementary([2 0; 4 1])", "[1 0; -4 1], [1/2 0; 0 1]", "inverse"),
    ("rankform([1 2; 2 4])", "[1 0; 0 0], [1 0; 0 0]", "not invertible"),
    ("hermite([1 2; 2 4])", "[1 2; 0 0], [1 0; 4 -2]", "determinant"),
    ("smith([2 0; 0 3])", "diag(2, 3)", "not right"),
]


@pytest.mark.parametrize(("question", "given"), [(question, given) for question in RIGHT for given in RIGHT[question]])
def test_any_valid_answer_passes(question, given):
    verdict = value(f"check({question}, {given})")
    assert verdict["correct"], verdict["reason"]


@pytest.mark.parametrize(("question", "given", "reason"), WRONG)
def test_a_near_miss_gets_its_reason(question, given, reason):
    verdict = value(f"check({question}, {given})")
    assert not verdict["correct"] and reason in verdict["reason"]
