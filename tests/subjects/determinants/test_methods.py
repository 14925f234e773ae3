"""One table of matrices through every method, and the steps that they record."""

import pytest

from lastui.algorithms.sympy_bridge import to_sympy
from lastui.catalogue.entries import CATALOGUE
from lastui.errors import LastuiError
from tests.support import answer, failure, same, shown, symbolic, value

SQUARES = [
    "[7]",
    "[0]",
    "[2 -3; -4 5]",
    "[0 1; 1 0]",
    "[1 2; -2 -4]",
    "[1 i; i -1]",
    "[1 i; -i 0]",
    "[0 0 1; 0 2 0; 3 0 1]",
    "[1 2 3; 4 5 6; 7 8 9]",
    "[1 sqrt(2) 0; sqrt(3) i 1; 1/2 0 1]",
    "[1 0 0 0; 0 0 1 0; 0 1 0 0; 0 0 0 1]",  # all four blocks are singular
    "[0 2 1 3; 4 0 4 1/2; 9 3 4 0; 1 1 0 2]",
    "random(7, 7, seed=1)",
]


def methods(name):
    return pytest.mark.parametrize("method", ["auto", *CATALOGUE[name].methods])


@methods("det")
@pytest.mark.parametrize("text", [*SQUARES, "[a b 1; c d 2; 1 1 a]"])
def test_determinants(text, method):
    assert same(to_sympy(answer(f"det({text}, method={method})", steps=True).value), symbolic(text).det())


@methods("inv")
@pytest.mark.parametrize("text", SQUARES)
def test_inverses(text, method):
    if same(symbolic(text).det(), 0):
        assert failure(f"inv({text}, method={method})").kind == "singular"
    else:
        inverse = to_sympy(answer(f"inv({text}, method={method})", steps=True).value)
        assert same(inverse * symbolic(text), symbolic(text) ** 0)


@methods("solve")
@pytest.mark.parametrize("right", ["rowsums(A)", "identity(size(A)[1])[:,1]", "[rowsums(A), A[:,1]]"])
@pytest.mark.parametrize("text", [*SQUARES, "[1 2 3; 2 4 7]", "[1 1; 1 2; 1 3]"])
def test_systems(text, right, method):
    try:
        found = answer(f"A = {text}; solve(A, {right}, method={method})", steps=True).value
    except LastuiError as error:
        assert method in ("cramer", "inverse") and error.kind in ("singular", "shape")
        assert not value(f"isinvertible({text})")
        return
    assert found == value(f"A = {text}; solve(A, {right})")
    assert (found["kind"] != "none") == value(f"A = {text}; rank(augment(A, {right})) == rank(A)")
    assert found["kind"] == "none" or value(f"A = {text}; A * x == {right}", x=found["x"])


def test_compare_leaves_out_what_does_not_apply():
    found = answer("compare(solve([1 1; 2 2], [1; 2]))")
    assert list(found.value.fields) == ["gauss", "gaussjordan", "lu"]
    assert "cramer does not apply" in found.notes[0]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("[2 0 0; 3 1 0; 4 8 7]", "triangular"),
        ("[1 2 3; 0 0 0; 4 5 6]", "Row 2 is zero"),
        ("[1 0 3; 2 0 5; 4 0 6]", "Column 2 is zero"),
        ("[1 2 3; 7 1 5; 2 4 6]", "Row 3 is a multiple of row 1"),
        ("[1 2 3; 3 6 5; 2 4 7]", "Column 2 is a multiple of column 1"),
        ("[1 2 3; 4 0 4; 9 0 5]", "Expand along column 2"),
    ],
)
def test_the_determinant_says_what_it_notices(text, words):
    assert words in shown(f"det({text})", "pretty", steps=True)
