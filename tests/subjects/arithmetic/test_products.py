"""Products by every method, and the multiplications that each takes."""

import pytest

from lastui.algorithms.sympy_bridge import to_sympy
from lastui.catalogue.entries import CATALOGUE
from tests.support import answer, same, shown, symbolic, value


def methods(name):
    return pytest.mark.parametrize("method", ["auto", *CATALOGUE[name].methods])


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


def test_a_chain_is_multiplied_in_the_cheapest_order():
    text = shown("ones(6, 1) * ones(1, 6) * ones(6, 1)", "pretty", steps=True)
    assert "M₁(M₂M₃), with 12 multiplications" in text
