"""Exponentials, sines and powers as scalars: identities, refusals, digits, cases, and what is printed."""

import mpmath
import pytest
import sympy
from hypothesis import assume, given
from hypothesis import strategies as st

from lastui.algorithms.sympy_bridge import from_sympy, to_sympy
from lastui.display.notation import ASCII, LATEX, PLAIN, UNICODE
from lastui.display.numbers import Printer
from lastui.engine import codec
from lastui.errors import LastuiError
from lastui.exact.decimals import rounded
from lastui.exact.scalars import derivative, gaussian_parts, substituted
from tests.support import answer, failure, shown, value

ARGUMENTS = st.sampled_from(["t", "2*t", "-t/2", "t+1", "a", "a+t", "a*t", "t+pi/3", "1", "sqrt(2)*t", "i*t"])
CALLS = st.builds("{}({})".format, st.sampled_from(["exp", "cos", "sin", "cosh", "sinh"]), ARGUMENTS)
POWERS = st.sampled_from(["2^n", "(1/2)^n", "6^(n-1)", "(-2)^n", "(1+i)^n", "(1+2*i)^n", "((1+sqrt(5))/2)^n"])
LEAVES = st.one_of(CALLS, CALLS, POWERS, st.sampled_from(["2", "-1/3", "t", "n", "i", "pi", "sqrt(3)", "log(2)"]))
FORMS = st.sampled_from(["({})+({})", "({})-({})", "({})*({})", "({})*({})^2", "({})/({})"])
EXPRESSIONS = st.recursive(LEAVES, lambda parts: st.builds(str.format, FORMS, parts, parts), max_leaves=4)
POINT = {"t": "7/10", "a": "-13/9", "n": "5"}


def scalar(text):
    try:
        return value(text)
    except LastuiError:
        assume(False)


def at_point(number):
    parts = gaussian_parts(rounded(substituted(number, {name: value(x) for name, x in POINT.items()}), 30))
    return mpmath.mpc(*(mpmath.mpf(int(part.p)) / int(part.q) for part in parts))


def by_sympy(text):
    return sympy.sympify(text.replace("^", "**"), {"i": sympy.I})


def is_near(ours, expression):
    theirs = expression.subs({name: sympy.Rational(x) for name, x in POINT.items()}).evalf(40)
    with mpmath.workdps(40):
        return abs(at_point(ours) - mpmath.mpc(*map(str, theirs.as_real_imag()))) <= 1e-25 * (1 + abs(theirs))


@given(EXPRESSIONS)
def test_arithmetic_and_digits_agree_with_sympy(text):
    assert is_near(scalar(text), by_sympy(text))


@given(EXPRESSIONS)
def test_a_derivative_agrees_with_sympy(text):
    assert is_near(derivative(scalar(text), "t"), by_sympy(text).diff("t"))


@given(EXPRESSIONS)
def test_a_function_goes_to_sympy_and_the_store_and_back(text):
    number = scalar(text)
    assert is_near(number, to_sympy(number))
    assert from_sympy(to_sympy(number)) == number
    assert codec.decode(codec.encode(number)) == number


@pytest.mark.parametrize("notation", [PLAIN, UNICODE, ASCII, LATEX], ids=lambda notation: type(notation).__name__)
@given(text=EXPRESSIONS)
def test_a_printed_function_reads_back_equal(notation, text):
    number = scalar(text)
    euler = " + 0*exp(1)" * notation.writes_e  # on its own, e² is a parameter's square
    assert value(Printer(notation)(number) + euler) == number


@pytest.mark.parametrize(
    "identity",
    [
        "cos(θ)^2 + sin(θ)^2 == 1",
        "sin(t) == 2sin(t/2)*cos(t/2)",
        "cos(a + b) == cos(a)*cos(b) - sin(a)*sin(b)",
        "tan(2t) == 2tan(t)/(1 - tan(t)^2)",
        "cos(t + pi/2) == -sin(t)",
        "cos(i*t) == cosh(t)",
        "e^(i*pi) == -1",
        "exp(1)^2 == exp(2)",
        "cos(1)^2 + sin(1)^2 == 1",
        "2^n*2^n == 4^n",
        "6^n/3^n == 2^n",
        "2^(n/2) == sqrt(2)^n",
        "(-1)^(2n) == 1",
        "(-1)^n == cos(pi*n)",
        "((1 + sqrt(5))/2)^n*((1 - sqrt(5))/2)^n == (-1)^n",
        "(cos(t) + i*sin(t))^n == cos(n*t) + i*sin(n*t)",
        "exp(t*log(2)) == 2^t",
        "exp(sqrt(5 + 2sqrt(6))*t) == exp(sqrt(2)*t)*exp(sqrt(3)*t)",
        "exp(root(x^3 - 2, 3)*t)*e^t == exp(root((x - 1)^3 - 2, 3)*t)",
        "cos(2acos(1/3)) == -7/9",
        "sqrt(2pi)*sqrt(pi) == sqrt(2)*pi",
    ],
)
def test_identities_hold(identity):
    assert value(identity) is True


@pytest.mark.parametrize("claim", ["exp(pi*sqrt(163)) == 262537412640768744", "cos(2pi*t) == 1", "exp(1/10^50) == 1"])
def test_near_misses_are_false(claim):
    assert value(claim) is False


@pytest.mark.parametrize(
    "source", ["exp(exp(t))", "sin(t^2)", "cos(1/t)", "t^t", "2^(t^2)", "(-1)^(n/2)", "log(t)", "0^n"]
)
def test_what_has_no_zero_test_is_refused(source):
    assert failure(source).kind == "domain"


def test_a_relation_that_cannot_be_proven_is_not_denied():
    assert failure("log(1 + sqrt(2)) + log(sqrt(2) - 1) + 0").kind == "limit"


def test_a_power_of_a_negative_number_takes_whole_values_only():
    assert value("f = (-2)^n; subs(f, n=3)") == -8
    assert "whole" in failure("f = (-2)^n; subs(f, n=1/2)").message


def test_nothing_is_divided_by_what_is_zero_at_every_other_step():
    assert failure("1/(1 + (-1)^n)").kind == "domain"


@pytest.mark.parametrize(
    ("source", "text"),
    [
        ("4cos(t)^3 - 3cos(t)", "cos(3t)"),
        ("cos(a)*sin(b)", "cos(a)·sin(b)"),
        ("(e^t + e^(-t))/2", "cosh(t)"),
        ("t*e^(2t) + e^(2t)", "(t + 1)·e²ᵗ"),
        ("e^t*cos(2t) - e^t*sin(2t)", "eᵗ(cos(2t) − sin(2t))"),
        ("n*2^n/2", "n·2ⁿ⁻¹"),
        ("sin(t)/cos(t)", "tan(t)"),
        ("1 + tan(t)^2", "1/cos(t)²"),
        ("cos(t*ω)", "cos(ω·t)"),
        ("charpoly([cos(t) -sin(t); sin(t) cos(t)])", "λ² − 2cos(t)·λ + 1"),
        ("exp(1) + cos(1)", "e + cos(1) ≈ 3.25858"),
    ],
)
def test_functions_read_as_in_a_book(source, text):
    assert shown(source, "pretty").splitlines()[0] == text


@pytest.mark.parametrize("ending", ["csv", "tsv", "json", "txt", "tex"])
def test_saved_functions_load_again(ending):
    matrix = value("[exp(1), -2^n; -exp(-t)*log(2), 1/cosh(t)]")
    value(f'save(A, "a.{ending}")', A=matrix)
    assert value(f'load("a.{ending}")') == matrix


@pytest.mark.parametrize(
    ("source", "text"),
    [
        ("eigen([cos(t) -sin(t); sin(t) cos(t)])", "algebraic 2, geometric 2"),
        ("unit((1, cos(t)))", "√2/√(cos(2t) + 3)"),
    ],
)
def test_every_case_of_an_angle_is_worked_out(source, text):
    page = shown(source, "pretty")
    assert text in page and "not worked out" not in page


def test_programs_get_exp():
    assert shown("e^(2t)") == shown("e^(2t)", "matlab") == "exp(2*t)"
    assert shown("e^(2t)*sin(t)", "latex") == r"e^{2 t} \sin\left(t\right)"


@pytest.mark.parametrize(
    ("source", "cases"),
    [
        ("rank([e^t 0; 0 2^n])", ["2"]),
        ("rank([sin(2t) cos(t); 2sin(t) 1])", ["1"]),
        ("rank([cos(t) 0; 0 sin(t)])", ["cos(t) = 0 or sin(t) = 0: 1", "otherwise: 2"]),
        ("rank([cos(t) 0; 0 1-sin(t)])", ["sin(t) = 1: 0", "cos(t) = 0: 1", "otherwise: 2"]),
    ],
)
def test_only_a_pivot_that_can_vanish_gives_a_case(source, cases):
    assert shown(source, "pretty").splitlines() == cases


WAVES = st.sampled_from(["0", "1", "-1", "cos(t)", "sin(t)", "sin(2t)", "1+cos(t)", "1-sin(t)", "cos(2t)"])


@given(st.lists(WAVES, min_size=4, max_size=4))
def test_cases_agree_with_putting_the_angle_in_first(entries):
    matrix = "[{}, {}; {}, {}]".format(*entries)
    stored = answer(f"rank({matrix})").stored
    for angle in ("0", "pi/4", "pi/2", "pi", "-pi/2", "pi/3"):
        assert value(f"subs(R, t={angle})", R=stored) == value(f"subs(rank({matrix}), t={angle})")


@pytest.mark.parametrize(
    ("source", "text"),
    [
        ("det([a b; e f])", "a*f-b*e"),
        ("subs(e^2, e=3)", "9"),
        ("n = 2; e^n", "e^2"),
        ("e*cos(t)", "e*cos(t)"),
        ("e^t*e", "exp(t+1)"),
        ("subs(e^t, t=2)", "exp(2)"),
        ("exp(1) - e", "0"),
        ("log(e^3)", "3"),
        ("e.^[1 0; 0 t]", "[exp(1), 1; 1, exp(t)]"),
        ("X = expm([1 0; 0 2]); X - [e 0; 0 e^2]", "[0, 0; 0, 0]"),
        ("A = [e 1]; A*e^t", "[exp(t+1), exp(t)]"),
    ],
)
def test_e_is_eulers_number_only_beside_an_exponential(source, text):
    assert shown(source) == text


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("sqrt(cos(t))/3", "0.333*sqrt(cos(t))"),
        ("exp(t)*sqrt(sin(t))/3", "0.333*sqrt(sin(t))*exp(t)"),
    ],
)
def test_a_function_under_a_root_is_rounded(source, expected):
    assert shown(source, digits=3) == expected


def test_an_angle_with_parameters_is_not_rounded():
    assert "no decimals" in failure("approx(angle((1, k), (1, 0)))").message


@pytest.mark.parametrize("source", ["cos(abs(k)*t) == cos(k*t)", "exp(abs(a*b)*t) == exp(abs(a)*abs(b)*t)"])
def test_equal_functions_of_roots_are_not_called_different(source):
    assert "signs" in failure(source).message


def test_different_functions_of_roots_are_told_apart():
    assert value("sin(abs(k)*t) == sin(k*t)") is False


@pytest.mark.parametrize(
    "one",
    [
        "sqrt(pi + sqrt(pi^2 - 1))*sqrt(pi - sqrt(pi^2 - 1))",
        "sqrt(pi + 1 + 2sqrt(pi)) - sqrt(pi)",
        "(sqrt(pi^2 + 2*sqrt(2)*pi + 2) - pi)/sqrt(2)",
    ],
)
def test_a_rational_hidden_in_roots_of_pi_is_not_told_from_itself(one):
    for source in (f"{one} == 1", f"rank([{one}, 1; 1, 1])", f"1/({one} + sqrt(3) - (1 + sqrt(3)))"):
        assert failure(source).kind == "limit"
    assert value(f"{one} == 2") is False
