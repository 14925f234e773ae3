"""One table of cases through every method, and the steps that they record."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lastui.algorithms.sympy_bridge import to_sympy
from lastui.catalogue.entries import CATALOGUE
from lastui.errors import LastuiError
from lastui.exact.steps import Swap
from tests.support import COMPLEX, INTEGERS, RADICALS, answer, failure, matrices, same, shown, symbolic, value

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


@methods("mul")
@pytest.mark.parametrize("shape", [(1, 1, 1), (2, 2, 2), (3, 3, 3), (2, 3, 5), (5, 1, 4), (7, 6, 9), (8, 8, 8)])
@pytest.mark.parametrize("cutoff", ["", ", cutoff=1", ", cutoff=2"])
def test_products(shape, method, cutoff):
    left, right = f"random({shape[0]}, {shape[1]}, seed=1)/2", f"(random({shape[1]}, {shape[2]}, seed=2) + i)"
    ours = answer(f"mul({left}, {right}, method={method}{cutoff})", steps=True).value
    assert same(to_sympy(ours), symbolic(left) * symbolic(right))


@pytest.mark.parametrize(("size", "plain", "clever"), [(2, 8, 7), (3, 27, 26), (4, 64, 49), (8, 512, 343)])
def test_counted_multiplications_show_that_nothing_is_padded(size, plain, clever):
    found = value(f"A = random({size}, {size}); compare(mul(A, A, cutoff=1))")
    assert [int(figures["multiplications"]) for figures in found.fields.values()] == [plain, plain, clever, clever]


def test_compare_leaves_out_what_does_not_apply():
    found = answer("compare(solve([1 1; 2 2], [1; 2]))")
    assert list(found.value.fields) == ["gauss", "gaussjordan", "lu"]
    assert "cramer does not apply" in found.notes[0]


def test_a_chain_is_multiplied_in_the_cheapest_order():
    text = shown("ones(6, 1) * ones(1, 6) * ones(6, 1)", "pretty", steps=True)
    assert "M₁(M₂M₃), with 12 multiplications" in text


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


@given(
    st.one_of(matrices(INTEGERS), matrices(COMPLEX), matrices(RADICALS, most=3)),
    st.sampled_from(["rref", "ref", "lu", "rank"]),
)
def test_replaying_the_row_operations_reaches_each_shown_matrix(text, name):
    matrix = symbolic(text)
    for step in answer(f"{name}({text})", steps=True).steps:
        if step.kind != "row operation":
            continue
        operation, before = step.facts["operation"], matrix.copy()
        if isinstance(operation, Swap):
            matrix.row_swap(operation.row, operation.other)
        else:
            assert operation.scale != 0
            matrix[operation.row, :] *= to_sympy(operation.scale)
            for factor, source in operation.additions:
                matrix[operation.row, :] += to_sympy(factor) * before[source, :]
        matrix = matrix.expand()
        assert same(matrix, to_sympy(step.value))
        assert matrix != before


@given(matrices(INTEGERS))
def test_an_echelon_form_of_integers_needs_no_fraction(text):
    matrices_shown = [step.value for step in answer(f"ref({text})", steps=True).steps if step.value]
    assert all(entry.q == 1 for matrix in matrices_shown for entry in matrix.entries)


def test_steps_stop_at_twelve():
    assert answer("inv(random(12, 12, seed=1))", steps=True).steps
    large = answer("inv(random(13, 13, seed=1))", steps=True)
    assert not large.steps and "12×12" in large.notes[0]
