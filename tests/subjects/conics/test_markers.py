"""`check` on conics: every valid answer passes, and a near miss gets its reason."""

import pytest

from tests.support import value

ELLIPSE = "conic(5x^2 - 4x*y + 8y^2 = 36)"
RIGHT = {
    ELLIPSE: ["ellipse", "x^2/4 + y^2/9 = 1", "ellipse, 4s^2 + 9t^2 = 36"],
    "conic(y = x^2 - 2x)": ["v = -u^2", "parabola"],
    "conic(x^2 + y^2 = 2x).kind": ["circle", "ellipse"],
    f"{ELLIPSE}.Q": ["[1 2; -2 1]/√5"],
}
WRONG = [
    (ELLIPSE, "hyperbola", "kind"),
    (ELLIPSE, "circle", "kind"),
    (ELLIPSE, "5x^2 - 4x*y + 8y^2 = 36", "cross terms"),
    (ELLIPSE, "u^2/3 + v^2/2 = 1", "standard form"),
]


@pytest.mark.parametrize(("question", "given"), [(question, given) for question in RIGHT for given in RIGHT[question]])
def test_any_valid_answer_passes(question, given):
    verdict = value(f"check({question}, {given})")
    assert verdict["correct"], verdict["reason"]


@pytest.mark.parametrize(("question", "given", "reason"), WRONG)
def test_a_near_miss_gets_its_reason(question, given, reason):
    verdict = value(f"check({question}, {given})")
    assert not verdict["correct"] and reason in verdict["reason"]
