import pytest

from tests.support import value

CUBIC = "[-3 1 2; 1 -1 0; 1 0 -2]"


@pytest.mark.parametrize(
    ("question", "answer"),
    [
        ("solve([3 0; 0 1], (1, 2))", "(0.33, 2)"),
        ("solve([3 0; 0 1], (1, 2))", "x=0.3, y=2"),
        ("solve(3x + y = 1)", "(0.33 - 0.33t, t)"),
        ("inv([1 2; 4 5])", "[-1.66 0.66; 1.33 -0.33]"),
        ("det([100 1; 1 1/3])", "32"),
        ("rref([3 1 1; 0 0 0])", "[1 0.33 0.33; 0 0 0]"),
        ("ref([3 1; 6 2])", "[1 .333; 0 0]"),
        ("nullspace([3 1])", "(-0.316, 0.949)"),
        ("nullspace([1 1 1])", "(0.71, -0.71, 0), (0.408, 0.408, -0.8165)"),
        ("lstsq([1; 1; 1], (1, 0, 0))", "0.33"),
        ("eigenvalues([1 2; -1 0])", "0.5 + 1.32i, 0.5 - 1.32i"),
        ("eigenvectors([1 1; 1 0])", "(1, 0.62), (1, -1.62)"),
        ("eigenvectors([1 1; 1 0])", "[0.5257 -0.8507; -0.8507 -0.5257]"),
        (f"eigenvectors({CUBIC})", f"approx(diagonalize({CUBIC}).P, 3)"),
        ("charpoly([1/3 0; 0 1])", "x^2 - 1.33x + 0.33"),
        ("lu([3 1; 1 2])", "[1 0; 0.33 1], [3 1; 0 1.67]"),
        ("qr([1 1; 1 0])", "[0.707 0.707; 0.707 -0.707], [1.414 0.707; 0 0.707]"),
        ("cholesky([2 1; 1 2])", "[1.414 0; 0.707 1.225]"),
        ("svd([3 0; 4 5])", "approx(svd([3 0; 4 5]), 3)"),
        ("diagonalize([1 1; 1 0])", "[1.618 -0.618; 1 1], diag(1.618, -0.618)"),
        ("unit((1, 1))", "(0.707, 0.707)"),
        ("angle((1, 0), (1, 2))", "1.107"),
        ("angle((1, 0), (1, 2))", "63.4°"),
    ],
)
def test_a_rounded_answer_is_told_so(question, answer):
    verdict = value(f"check({question}, {answer})")
    assert not verdict["correct"] and "rounded" in verdict["reason"]


@pytest.mark.parametrize(
    "source", ["check(solve([3 0; 0 1], (1, 2)), (0.33, 3))", "check(nullspace([3 1]), (-0.4, 1))", "check(7/15, 1/2)"]
)
def test_a_wrong_answer_is_not_called_rounded(source):
    verdict = value(source)
    assert not verdict["correct"] and "rounded" not in verdict["reason"]
