"""`check` on lines and planes: every valid answer passes, and a near miss gets its reason."""

import pytest

from tests.support import value

LINE, FLAT_LINE = "line((1, 0, 2), (1, 1, 3))", "line((1, 2), (3, 5))"
PLANE = "plane((1, 0, 0), (0, 2, 0), (0, 0, 3))"
PARALLEL = "nearest(line((0, 0), (1, 0)), line(y = 1))"
RIGHT = {
    LINE: [
        "line((1, 2, 4), direction=(0, -2, -2))",
        "(1, 1 + s, 3 + s)",
        "(1, 0, 2) + t*(0, 3, 3)",
        "x = 1, y = t, z = 2 + t",
        "x = 1, z - y = 2",
        "(1, 1, 3), direction=(0, 1, 1)",
    ],
    FLAT_LINE: ["y = 3x/2 + 1/2", "6x - 4y + 2 = 0", "(3 + 2t, 5 + 3t)"],
    PLANE: ["x + y/2 + z/3 = 1", "z = 3 - 3x - 3y/2", "(0, 2, 0), normal=(12, 6, 4)", "(1 - s - t, 2s, 3t)"],
    "plane((0, 0, 2), normal=(0, 0, 5))": ["z = 2", "2x3 = 4"],
    f"{PLANE}.normal": ["(-6, -3, -2)"],
    f"{LINE}.direction": ["(0, 2, 2)"],
    "nearest((1, 1, 1), x + 2y + 2z = 14)": ["(2, 3, 3)", "(1, 1, 1), (2, 3, 3)"],
    PARALLEL: ["(7, 0), (7, 1)"],
    "intersect(plane(x + y + z = 1), plane(x = y))": ["(t, t, 1 - 2t)", "line((0, 0, 1), (1, 1, -1))"],
    f"intersect({LINE}, plane(x = 0))": ["none"],
    "distance((1, 2), line(3x + 4y = 5))": ["1.2"],
}
WRONG = [
    (LINE, "(1, t, t)", "parallel"),
    (LINE, "(1 + t, t, 2 + t)", "direction"),
    (LINE, "x = 1", "yours is a plane"),
    (PLANE, "6x + 3y + 2z = 1", "parallel"),
    (PLANE, "x + 2y + 3z = 1", "normal"),
    (PLANE, "(1, 0, 0)", "yours is a point"),
    (PLANE, "6x + 3y + 2z = k", "plane"),
    (PARALLEL, "(7, 0), (8, 1)", "nearer"),
]


@pytest.mark.parametrize(("question", "given"), [(question, given) for question in RIGHT for given in RIGHT[question]])
def test_any_valid_answer_passes(question, given):
    verdict = value(f"check({question}, {given})")
    assert verdict["correct"], verdict["reason"]


@pytest.mark.parametrize(("question", "given", "reason"), WRONG)
def test_a_near_miss_gets_its_reason(question, given, reason):
    verdict = value(f"check({question}, {given})")
    assert not verdict["correct"] and reason in verdict["reason"]
