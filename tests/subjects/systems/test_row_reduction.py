"""The steps of a row reduction."""

from hypothesis import given
from hypothesis import strategies as st

from lastui.algorithms.sympy_bridge import to_sympy
from lastui.exact.steps import Swap
from tests.support import COMPLEX, INTEGERS, RADICALS, answer, matrices, same, symbolic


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
