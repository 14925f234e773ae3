"""Similar matrices."""

from hypothesis import given

from tests.support import INTEGERS, answer, matrices, value


@given(matrices(INTEGERS, square=True, most=3))
def test_a_matrix_is_similar_to_its_transpose_and_not_to_a_shift(matrix):
    assert value(f"A = {matrix}; issimilar(A, A^T)") is True
    assert value(f"A = {matrix}; issimilar(A, A + I)") is False


def test_equal_ranks_do_not_make_matrices_similar():
    pair = "[0 1 0 0; 0 0 0 0; 0 0 0 1; 0 0 0 0], [0 1 0 0; 0 0 1 0; 0 0 0 0; 0 0 0 0]"
    assert answer(f"issimilar({pair})", steps=True).value is False
