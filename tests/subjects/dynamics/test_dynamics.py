"""Functions of a matrix, differential equations, recurrences and integrals, against mpmath and substitution."""

import mpmath
import pytest
from hypothesis import given
from hypothesis import strategies as st

from lastui.display.numbers import plain
from lastui.exact.decimals import rounded
from lastui.exact.scalars import gaussian_parts
from tests.support import INTEGERS, answer, failure, literal, matrices, shown, value


@st.composite
def with_chains(draw):
    """Similar to a triangular matrix with repeats on its diagonal, so often defective or singular."""
    size = draw(st.integers(2, 4))
    diagonal, small = st.sampled_from([0, 2, 2, -1]), st.integers(-2, 2)
    upper = [[draw(diagonal) if i == j else draw(small) * (i < j) for j in range(size)] for i in range(size)]
    lower = literal([[1 if i == j else draw(small) * (i > j) for j in range(size)] for i in range(size)])
    return shown(f"{lower}*{literal(upper)}*inv({lower})")


GAUSSIAN = st.builds("({}+{}*i)".format, INTEGERS, st.integers(-1, 1))
SQUARES = st.one_of(matrices(INTEGERS, square=True), with_chains(), matrices(GAUSSIAN, square=True, most=3))
SMALL_SQUARES = st.one_of(matrices(INTEGERS, square=True, most=3), with_chains())
FORCINGS = st.sampled_from(["0", "3", "t^2", "e^t", "t*e^(-t)", "cos(t)", "e^t*sin(2t)", "cosh(2t) + t"])


def decimals(matrix):
    def number(entry):
        return mpmath.mpc(*(mpmath.mpf(int(x.p)) / int(x.q) for x in gaussian_parts(rounded(entry, 30))))

    return mpmath.matrix([list(map(number, row)) for row in matrix.rows])


@given(SQUARES)
def test_the_exponential_agrees_with_mpmath(text):
    with mpmath.workdps(40):
        expected = mpmath.expm(decimals(value(text)) * mpmath.mpf(7) / 10)
        ours = decimals(value("subs(X, t=7/10)", X=value(f"expm({text}*t)")))
        assert mpmath.mnorm(ours - expected, 1) < 1e-25 * mpmath.mnorm(expected, 1)


@given(SQUARES, st.integers(0, 9))
def test_the_formula_for_a_power_agrees_with_whole_powers(text, exponent):
    assert value(f"subs(X, n={exponent})", X=answer(f"{text}^n").stored) == value(f"{text}^{exponent}")


@given(SMALL_SQUARES)
def test_a_general_solution_satisfies_the_system_and_is_complete(text):
    a, x = value(text), value(f"dsolve({text})")
    assert value("diff(X, t) == A*X", A=a, X=x) is True
    columns = ", ".join(f"diff(subs(X, t=0), c{n + 1})" for n in range(a.height))
    assert value(f"det([{columns}])", X=x)


@given(SMALL_SQUARES)
def test_the_steps_reach_the_same_answers(text):
    start = literal([[n + 1] for n in range(value(text).height)])
    for source in (f"expm({text}*t)", f"{text}^n", f"dsolve({text}, {start})", f"rsolve({text}, {start})"):
        assert answer(source, steps=True).value == value(source)


@given(matrices(INTEGERS, height=2, square=True), FORCINGS, FORCINGS)
def test_a_forced_system_is_satisfied(text, f, g):
    x = value(f"A = {text}; dsolve(x' = A*x + ({f}, {g}), x(0) = (1, -2))")
    assert value(f"diff(X, t) == {text}*X + ({f}, {g})", X=x) is True
    assert value("subs(X, t=0)", X=x) == value("(1, -2)")


@given(st.integers(-3, 3), st.integers(-4, 5), FORCINGS)
def test_an_equation_of_the_second_order_is_satisfied(b, c, forcing):
    y = value(f"dsolve(y'' + ({b})*y' + ({c})*y = {forcing}, y(0) = 1, y'(0) = 2)")
    assert value(f"diff(Y, t, 2) + ({b})*diff(Y, t) + ({c})*Y == {forcing}", Y=y) is True
    assert value("subs((Y, diff(Y, t)), t=0)", Y=y) == value("(1, 2)")
    assert "i*" not in plain(y)


@given(st.integers(-3, 3), st.integers(-4, 4), st.sampled_from(["0", "1", "n", "2^n", "n*(-1)^n"]))
def test_a_recurrence_agrees_with_running_it(b, c, forcing):
    formula = answer(f"rsolve(x(n) = ({b})*x(n-1) + ({c})*x(n-2) + {forcing}, x(1) = 1, x(2) = -2)").stored
    terms = [value("1"), value("-2")]
    for n in range(3, 8):
        terms.append(b * terms[-1] + c * terms[-2] + value(f"subs({forcing}, n={n})"))
    assert [value(f"subs(X, n={n})", X=formula) for n in range(1, 8)] == terms


@given(matrices(INTEGERS, square=True, most=2))
def test_a_square_root_squares_to_the_matrix(text):
    assert value(f"A = {text}; B = A^T*A + I; sqrtm(B)^2 == B") is True


@pytest.mark.parametrize(
    ("source", "text"),
    [
        ("expm([1 -2; 2 1]*t)[1,:]", "[exp(t)*cos(2*t), -exp(t)*sin(2*t)]"),
        ("e^([0 -pi; pi 0])", "[-1, 0; 0, -1]"),
        ("expm([a -b; b a]*t)[2,1]", "exp(a*t)*sin(b*t)"),
        ("([1 -1; 1 1]^n)[1,1]", "(sqrt(2))^n*cos(pi*n/4)"),
        ("([cos(t) -sin(t); sin(t) cos(t)]^n)[1,1]", "cos(n*t)"),
        ("sqrtm([4 1; 0 4])", "[2, 1/4; 0, 2]"),
        ("dsolve(y'' + y = cos(t))", "c1*cos(t)+c2*sin(t)+t*sin(t)/2"),
        ("dsolve(y' = y + x, y(0) = 0)", "exp(x)-x-1"),
        ("dsolve(y'' + y = 0, y(0) = 0, y(pi) = 0)", "c1*sin(t)"),
        ("t = 2; dsolve(y' - t)", "t^2/2+c1"),
        ("dsolve(y' = c1*y)", "c2*exp(c1*t)"),
        ("subs(dsolve(y' = 2y), c1=3, t=0)", "3"),
        ("subs(rsolve(x(k+1) = 2x(k) + 1, x(0) = 0), k=10)", "1023"),
        ("subs(dsolve(y'' + y = cos(w*t), y(0) = 0, y'(0) = 0), w=1)", "t*sin(t)/2"),
        ("integrate(x*sin(x), x, 0, pi)", "pi"),
        ("integrate(1/(1 + x^2), x, 0, 1)", "pi/4"),
        ("integrate([e^x x], x)", "[exp(x), x^2/2]"),
        ("subs(integrate(e^(a*x), x, 0, 1), a=0)", "1"),
        ("subs(diff(t^3, t, 2), t=2)", "12"),
        ("wronskian(e^t, t*e^t)", "exp(2*t)"),
        ("wronskian((e^t, 0), (t, 1))", "exp(t)"),
    ],
)
def test_examples(source, text):
    assert shown(source) == text


def test_a_general_solution_is_shown_as_a_sum():
    assert shown("dsolve([1 2; 3 2])", "pretty").splitlines()[0] == "c₁·e⁴ᵗ ⎡ 2 ⎤ + c₂·e⁻ᵗ ⎡ −1 ⎤"


@pytest.mark.parametrize("last_row", ["-2 0 -1 0", "1 0 1 0", "1 1 1 1"])
def test_the_exponential_for_a_quartic_fits_the_screen(last_row):
    page = shown(f"expm([0 1 0 0; 0 0 1 0; 0 0 0 1; {last_row}]*t)", "pretty")
    assert max(map(len, page.splitlines())) <= 80 and "cos(" in page


def test_a_formula_says_from_where_it_holds():
    assert shown("[1 1 0; 0 0 1; 0 0 0]^n") == "[1, 1, 1; 0, 0, 0; 0, 0, 0]"
    assert any("n ≥ 2" in note for note in answer("[1 1 0; 0 0 1; 0 0 0]^n").notes)


@pytest.mark.parametrize(
    ("matrix", "kind"),
    [
        ("[1 2; 3 2]", "saddle"),
        ("[-2 1; 0 -2]", "sink"),
        ("[2 1; 1 2]", "source"),
        ("[-1 -2; 2 -1]", "spiral sink"),
        ("[1 -2; 2 1]", "spiral source"),
        ("[0 1; -4 0]", "centre"),
        ("[0 0; 0 -1]", "line of sinks"),
        ("[0 1; 0 0]", "shear"),
    ],
)
def test_kinds_of_equilibrium(matrix, kind):
    assert value(f"equilibrium({matrix})") == kind


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("dsolve(x' = x*y, y' = x)", "linear"),
        ("dsolve(y' = sin(y))", "linear"),
        ("dsolve(integrate(y, t, 0, 1) + y' = 0)", "for a constant"),
        ("dsolve(y' = t*y)", "constant coefficients"),
        ("dsolve(y' = 1/t)", "forcing"),
        ("dsolve(y' = y(t - 1))", "fixed point"),
        ("dsolve(y' = y, y(0) = 1, y(1) = 1)", "no solution"),
        ("dsolve([1 2; 3 4], (1, 2, 3))", "2 entries"),
        ("rsolve(x(n+1) = n*x(n))", "constant coefficients"),
        ("rsolve(x(2n) = x(n) + 1)", "x(n+1)"),
        ("sqrtm([0 1; 0 0])", "square root"),
        ("[1 2; 3 4]^(n/2)", "whole powers"),
        ("exp([1 2; 3 4])", "two ways"),
        ("integrate(1/x^2, x, -1, 1)", "converge"),
        ("equilibrium([k 1; 1 0])", "parameters"),
    ],
)
def test_refusals_give_the_reason(source, words):
    assert words in failure(source).message


@pytest.mark.parametrize(
    ("question", "attempt", "is_right"),
    [
        ("dsolve([0 1; 1 0])", "a*(cosh(t), sinh(t)) + b*(1, 1)*e^t", True),
        ("dsolve([0 1; 1 0])", "a*(1, 1)*e^t", False),
        ("dsolve([0 1; 1 0])", "a*(1, 1)*e^t + b*(2, 2)*e^t", False),
        ("dsolve([0 1; 1 0])", "a*(1, 1)*e^t + b*(1, 1)*e^(-t)", False),
        ("dsolve(y'' + y = t)", "A*cos(t) + B*sin(t) + t", True),
        ("dsolve(y'' + y = t)", "y = r*cos(t - φ) + t + sin(t)", True),
        ("dsolve(y'' + y = t)", "y(t) = C1*e^(i*t) + C2*e^(-i*t) + t", True),
        ("dsolve(y'' + y = t)", "c1*cos(t) + c2*sin(t)", False),
        ("dsolve(y'' + y = t)", "c1*cos(t) + c2*sin(t) + c3*t", False),
        ("dsolve(x' = y, y' = -x)", "y = a*cos(t) - b*sin(t), x = a*sin(t) + b*cos(t)", True),
        ("dsolve(y' = y, y(0) = 2)", "2cosh(t) + 2sinh(t)", True),
        ("dsolve(y' = k*y)", "c*e^(k*t)", True),
        ("dsolve(y' = k*y)", "c*e^t", False),
        ("dsolve(y' = y, y(0) = 2)", "c*e^t", False),
        ("rsolve(x(n+2) = x(n))", "a + b*cos(pi*n)", True),
        ("[1 1; 1 1]^n", "2^(n-1)*[1 1; 1 1]", True),
        ("expm([1 0; 0 2])", "[e 0; 0 e^2]", True),
        ("sqrtm([5 4; 4 5])", "[1 2; 2 1]", True),
        ("integrate(sin(2x), x)", "sin(x)^2 + c", True),
        ("equilibrium([-1 -2; 2 -1])", "stable spiral", True),
    ],
)
def test_marking(question, attempt, is_right):
    assert value(f"check({question}, {attempt})")["correct"] is is_right
