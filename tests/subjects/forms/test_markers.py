"""`check` on quadratic forms: every valid answer passes, and a near miss gets its reason."""

import pytest

from tests.support import value

RIGHT = {
    "spectral([2 1; 1 2])": ["Q=[1 1; 1 -1]/√2, D=[3 0; 0 1]", "[1 -1; -1 -1]/√2, diag(1, 3)"],
    "spectral(2x*y).Q": ["[1 1; 1 -1]/√2"],
    "spectral([2 1; 1 2]).D": ["diag(3, 1)"],
    "ldl([1 1 1; 1 1 1; 1 1 2])": ["[1 0 0; 1 1 0; 1 7 1], diag(1, 0, 1)"],
    "signature(x*y + z^2)": ["2, 1, 0", "(2, 1, 0)"],
    "definiteness([2 1; 1 2])": ['"positive definite"'],
    "spectral([1 2; 0 3])": ["none"],
}
WRONG = [
    ("spectral([2 1; 1 2])", "Q=[1 1; 1 -1], D=[3 0; 0 1]", "length 1"),
    ("spectral([2 1; 1 2])", "Q=[1 1; 1 -1]/√2, D=[1 0; 0 3]", "AQ = QD"),
    ("ldl([4 2; 2 2])", "[2 0; 1 1], I", "ones"),
]


@pytest.mark.parametrize(("question", "given"), [(question, given) for question in RIGHT for given in RIGHT[question]])
def test_any_valid_answer_passes(question, given):
    verdict = value(f"check({question}, {given})")
    assert verdict["correct"], verdict["reason"]


@pytest.mark.parametrize(("question", "given", "reason"), WRONG)
def test_a_near_miss_gets_its_reason(question, given, reason):
    verdict = value(f"check({question}, {given})")
    assert not verdict["correct"] and reason in verdict["reason"]
