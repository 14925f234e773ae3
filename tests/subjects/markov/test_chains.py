"""Markov chains."""

import mpmath
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from lastui.algorithms.sympy_bridge import to_sympy
from lastui.exact.values import Listing
from tests.support import answer, failure, literal, symbolic, value

WEIGHTS = st.sampled_from([0, 0, 0, 1, 2])


@st.composite
def chains(draw):
    size = draw(st.integers(2, 5))
    columns = [draw(st.lists(WEIGHTS, min_size=size, max_size=size).filter(any)) for _ in range(size)]
    return literal([[f"{column[n]}/{sum(column)}" for column in columns] for n in range(size)])


@given(chains())
def test_a_steady_state_for_each_closed_class(text):
    chain, found = symbolic(text), answer(f"steady({text})", steps=True).value
    states = [to_sympy(state) for state in (found.items if isinstance(found, Listing) else [found])]
    assert len(states) == len((chain - sympy.eye(chain.rows)).nullspace())
    assert all(chain * state == state and sum(state) == 1 and min(state) >= 0 for state in states)
    assert all(sum(map(bool, entries)) <= 1 for entries in zip(*states))


@given(chains())
def test_the_long_run_is_the_limit_of_the_lazy_chain(text):
    chain = symbolic(text)
    start = [1] + [0] * (chain.rows - 1)
    limit = mpmath.matrix(((chain + sympy.eye(chain.rows)) / 2).tolist()) ** 20000 * mpmath.matrix(start)
    assert all(abs(a - b) < 1e-8 for a, b in zip(symbolic(f"steady({text}, {tuple(start)})"), limit))


def test_chains_by_rows_with_periods_and_with_parameters():
    by_rows = answer("steady([0.9 0.1; 0.5 0.5])")
    assert by_rows.value == value("[5/6 1/6]") and "row" in by_rows.notes[0]
    assert "period 3" in answer("steady([0 1 0; 0 0 1; 1 0 0])").notes[0]
    assert value("steady([1-a b; a 1-b])").cases[-1].outcome == value("(b, a)/(a + b)")


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("steady([0.9 0.4; 0.1 0.7])", "column 2 sums to 1.1"),
        ("steady([0.9 0.1; 0.5 0.6])", "row 2 sums to 1.1"),
        ("steady([1.1 0.5; -0.1 0.5])", "no probability"),
    ],
)
def test_refusals(source, words):
    assert words in failure(source).message
