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


@pytest.mark.parametrize(
    ("question", "given", "is_right"),
    [
        ("line((1, 0) + t*(1, 2))", "x = 1 + t, y = 2t", True),
        ("line((0, 0), (1, 1))", "y = x, z = 3", False),
        ("plane(a + b + c = 1, unknowns=(a, b, c))", "2a + 2b + 2c = 2", True),
        ("plane(x + y + z = 1)", "point=(0, 1, 0), normal=(2, 2, 2), constant=2", True),
        ("plane(x + y + z = 1)", "point=(0, 1, 0), normal=(2, 2, 2), constant=1", False),
        ("nearest((1, 1, 1), span((1, 0, 0), (0, 1, 0)))", "(1, 1, 0)", True),
        ("nearest((1, 1, 1), plane(z = 0))", "(1 + i, 2, 0)", False),
        ("angle((1, 0), (-1, 2))", "pi - acos(1/sqrt(5))", True),
        ("nearest((1, 2, 3), plane(z = 0))", "z = 0, x = 1, y = 2", True),
        ("nearest((1, 1), line(y = 0))", "span((1, 0))", False),
        ("line((1, 2) + t*(1, 1))", "y(t) = 2 + t, x(t) = 1 + t", True),
        ("line((0, 0), (1, 1))", "(t^2, t^2)", False),
        ("plane(x + y + z = 0)", "nullspace([1 1 1])", True),
        ("solve([1 1 1], 0)", "nullspace([1 1 1])", True),
        ("solve([1 1 1], 0)", "span((1, -1, 0))", False),
        ("solve([1 0; 0 1], (1, 2))", "span((1, 2))", False),
        ("solve(x + y = 1)", "line(x + y = 1)", True),
        ("colspace([1 2; 2 4])", "2x - y = 0", True),
        ("colspace([1 2; 2 4])", "2x - y = 1", False),
        ("perp((1, 1, 1))", "plane(x + y + z = 0)", True),
        ("gramschmidt((1, 1, 0), (1, 0, 0))", "plane(z = 0)", False),
        ("cross((1, 0, 0), (0, 1, 0))", "x = 0, x = 0, x = 1", False),
        ("charpoly([1 2; 3 4])", "p(λ) = λ^2 - 5λ - 2", True),
        ("eigenvalues([0 1; k^2 0])", "abs(k), -abs(k)", True),
        ("[0 1; 1 0]^n", "[1 0; 0 1]", False),
        ("subspace([a b; b c])", "[a b; b c]", True),
        ("definiteness([0 0; 0 0])", "negative semidefinite", True),
        ("definiteness([1 0; 0 0])", "negative semidefinite", False),
    ],
)
def test_the_letters_and_labels_of_an_answer(question, given, is_right):
    assert value(f"check({question}, {given})").correct is is_right
