"""Conics and quadric surfaces."""

import pytest
import sympy
from hypothesis import assume, given
from hypothesis import strategies as st

from lastui.algorithms.sympy_bridge import to_sympy
from tests.support import answer, failure, shown, value

SMALL = st.integers(-3, 3)


def numeric(result):
    return to_sympy(result).evalf(40)


def is_near(first, second):
    return max(map(abs, (first - second).evalf(40))) < 1e-25


def kind_by_invariants(a, b, c, d, e, f):
    whole = sympy.Matrix([[2 * a, b, d], [b, 2 * c, e], [d, e, 2 * f]])
    small, large = whole[:2, :2].det(), whole.det()
    if large:
        return "hyperbola" if small < 0 else "parabola" if not small else "ellipse" if (a + c) * large < 0 else "empty"
    if small:
        return "point" if small > 0 else "intersecting lines"
    rest = whole.minor(0, 0) + whole.minor(1, 1)
    return "parallel lines" if rest < 0 else "empty" if rest else "line"


def product_of_lines(p, q, r, s, t, u):
    return p * s, p * t + q * s, q * t, p * u + r * s, q * u + r * t, r * u


@given(st.tuples(*[SMALL] * 6) | st.builds(product_of_lines, *[st.integers(-1, 1)] * 6))
def test_a_conic_has_the_kind_that_its_invariants_give(numbers):
    assume(any(numbers[:3]))
    text = " + ".join(f"({n})*{term}" for n, term in zip(numbers, ["x^2", "x*y", "y^2", "x", "y", "1"]))
    conic = answer(f"conic({text} = 0)", steps=True).value
    assert conic["kind"] == kind_by_invariants(*numbers)
    q = numeric(conic["Q"])
    assert is_near(q.T * q, sympy.eye(2)) and q.det() > 0
    ratio = value("subs(F.standard, u=F.u, v=F.v) / F.equation", F=conic)
    assert not to_sympy(ratio).free_symbols


@pytest.mark.parametrize(
    ("equation", "kind"),
    [
        ("x^2 + 2y^2 + 3z^2 = 1", "ellipsoid"),
        ("2x*y + z^2 = 1", "hyperboloid of one sheet"),
        ("2x*y + 2y*z + 2x*z = 1", "hyperboloid of two sheets"),
        ("z^2 = x^2 + y^2", "cone"),
        ("z = x^2 + y^2 - 2x", "elliptic paraboloid"),
        ("z = x*y", "hyperbolic paraboloid"),
        ("(x + y + z)^2 + x = 0", "parabolic cylinder"),
        ("x^2 + y + z = 0", "parabolic cylinder"),
        ("x^2 + y^2 = 1", "elliptic cylinder"),
        ("x*z = 0", "intersecting planes"),
        ("x^2 + y^2 + z^2 = -1", "empty"),
    ],
)
def test_quadrics(equation, kind):
    assert answer(f"quadric({equation})", steps=True).value["kind"] == kind


def test_a_conic_reads_as_in_a_textbook():
    assert shown("conic(5x^2 - 4x*y + 8y^2 = 36)", "pretty").startswith("Ellipse: u²/9 + v²/4 = 1")
    assert shown("conic(x*y = 1)", "pretty").startswith("Hyperbola: u²/2 − v²/2 = 1")
    assert "vertex: (2, −3)" in shown("conic(y = x^2 - 4x + 1)", "pretty")


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("conic(x + y = 1)", "degree two"),
        ("conic(x^3 + y^2 = 1)", "degree two"),
        ("conic(x^2 + k*y^2 = 1)", "signs"),
        ("conic(x^2 + y^2 + z^2 = 1)", "2 variables"),
        ("conic(x^2 + i*y^2 = 1)", "real"),
    ],
)
def test_refusals(source, words):
    assert words in failure(source).message
