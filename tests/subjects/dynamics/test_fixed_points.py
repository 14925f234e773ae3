import sympy
from hypothesis import given
from hypothesis import strategies as st

from tests.support import answer, failure


@given(st.lists(st.integers(-5, 5), min_size=4, max_size=4))
def test_the_kind_follows_the_sizes_of_the_eigenvalues(entries):
    source = "equilibrium([{}, {}; {}, {}]/3, discrete=true)".format(*entries)
    values = (sympy.Matrix(2, 2, entries) / 3).eigenvals(multiple=True)
    if {1, -1} & set(values):
        assert failure(source).kind == "domain"
        return
    sizes = frozenset(sympy.sign(sympy.expand(abs(value) ** 2) - 1) for value in values)
    kind = "saddle" if len(sizes) == 2 else {-1: "sink", 0: "centre", 1: "source"}[min(sizes)]
    is_spiral = not values[0].is_real and kind != "centre"
    assert answer(source, steps=True).value == "spiral " * is_spiral + kind
