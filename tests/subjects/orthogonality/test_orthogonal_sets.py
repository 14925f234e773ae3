"""Orthogonal sets, and orthogonal matrices."""

import pytest

from tests.support import answer


@pytest.mark.parametrize(
    ("members", "truth"),
    [
        ("(1, 1, 1), (-1, 0, 1), (1, -2, 1)", True),
        ("(1, 1, 1), (-1, 0, 1), (0, 1, -1)", False),
        ("(1, i), (1, -i)", True),
        ("1, x, over=(-1, 1)", True),
        ("1, x, over=(0, 1)", False),
    ],
)
def test_orthogonal_sets(members, truth):
    assert answer(f"areorthogonal({members})", steps=True).value is truth


def test_an_orthogonal_set_is_told_from_an_orthogonal_matrix():
    assert "areorthogonal" in answer("isorthogonal({(1, 1), (1, -1)})").notes[-1]
