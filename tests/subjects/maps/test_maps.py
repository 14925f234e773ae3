import pickle

import pytest
import sympy
from hypothesis import given, settings

import lastui
from lastui.algorithms.sympy_bridge import to_sympy
from lastui.engine import codec
from lastui.errors import UndecidedError
from tests.support import INTEGERS, answer, failure, matrices, shown, symbolic, value

SHEAR = "T(x, y) = (x + y, y); S(a, b) = (b, a);"
DERIVATIVE = "D(a + b*x + c*x^2) = b + 2c*x;"
TRANSPOSE = "T([a b; c d]) = [a c; b d];"
WITH_K = "T(x, y) = (k*x + y, x + k*y);"


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (f"{SHEAR} T(3, 4)", "[7; 4]"),
        (f"{SHEAR} T(y, x)", "[x+y; x]"),
        (f"{SHEAR} S*T", "[x; y] -> [y; x+y]"),
        (f"{SHEAR} (S*T)(1, 2) - S(T(1, 2))", "[0; 0]"),
        (f"{SHEAR} matrixof(2S - T/2 + I)", "[1/2, 3/2; 2, 1/2]"),
        (f"{SHEAR} T^-1(1, 2)", "[-1; 2]"),
        (f"{SHEAR} S^2 == I", "true"),
        (f"{SHEAR} S*T == T*S", "false"),
        (f"{SHEAR} solve(T, (1, 2)).x", "[-1; 2]"),
        (f"x = 5; {SHEAR} T(x, 1)", "[6; 1]"),
        (f"{DERIVATIVE} kernel(D)", "1"),
        (f"{DERIVATIVE} image(D)", "1\n2*x"),
        (f"{DERIVATIVE} matrixof(D, to={{1, x}})", "[0, 1, 0; 0, 0, 2]"),
        (f"{DERIVATIVE} matrixof(D^2)", "[0, 0, 2; 0, 0, 0; 0, 0, 0]"),
        (f"{DERIVATIVE} inv(D + I)(x^2)", "x^2-2*x+2"),
        (f"{DERIVATIVE} subs(D(x^2 + 1), x=3)", "6"),
        (f"{DERIVATIVE} D(span(x, x + 1))", "1"),
        (f"{DERIVATIVE} isonto(D)", "false"),
        ("T(a*t + b) = a*(t + 1) + b; matrixof(T)", "[1, 0; 1, 1]"),
        ("T(a + b*x) = b + a*x; eigenvectors(T, 1)", "x+1"),
        ("T(a, b) = a + (a + b)*x; inv(T)(1 + 3x)", "[1; 2]"),
        ("D(a*sin(x) + b*cos(x)) = a*cos(x) - b*sin(x); matrixof(D)", "[0, -1; 1, 0]"),
        ("D(a*e^x + b*x*e^x) = diff(a*e^x + b*x*e^x, x); matrixof(D)", "[1, 1; 0, 1]"),
        (f"{TRANSPOSE} eigenvectors(T, -1)", "[0, -1; 1, 0]"),
        ("T([a b; c d]) = a + d; nullity(T)", "3"),
        ("T([a b; b c]) = [c b; b a]; det(T)", "-1"),
        (f"{WITH_K} rank(T)", "k = 1 or k = -1: 1\notherwise: 2"),
        (f"{WITH_K} subs(T, k=x)(0, 1)", "[1; x]"),
        (f"{WITH_K} subs(T(x, 1), x=2)", "[2*k+1; k+2]"),
        ("T(x, y) = (x + k, y); islinear(T)", "k = 0: true\notherwise: false"),
        ("A = [1 2; 3 4]; T(v) = A*v; T(1, 1)", "[3; 7]"),
        ("f(x) = x^2; f(3)^2", "81"),
        ("linearmap(1 -> (1, 0), 1 + x -> (1, 1))(2 + 3x)", "[2; 3]"),
        ("matrixof(linearmap((1, 1) -> (3, 0), (1, 0) -> (1, 1), (0, 1) -> (2, -1)))", "[1, 2; 1, -1]"),
    ],
)
def test_answers_are_the_same_with_and_without_steps(source, expected):
    assert shown(source) == shown(source, steps=True) == expected
    assert shown(source, "latex", steps=True).isascii()


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("T(x, y) = (x + 1, y); matrixof(T)", "not linear: T(0, 0) = (1, 0)"),
        ("T(x, y) = (x*y, x); kernel(T)", "T(cu) = (4, 2) but cT(u) = (2, 2)"),
        ("T(x, y) = (abs(x), y); rank(T)", "c = −1"),
        ("T(x, y) = x/y; rank(T)", "has no value"),
        (f"{DERIVATIVE} D(x^3)", "outside the domain"),
        (f"{DERIVATIVE} D(t^2)", "a polynomial in t"),
        (f"{DERIVATIVE} inv(D)", "sends 1 to 0"),
        ("T(a + b*x) = a*x + b*x^2; det(T)", "from a space to itself"),
        (f"{SHEAR} matrixof(T, from={{(1, 1), (2, 2)}})", "dependent"),
        (f"{SHEAR} rref(T)", "matrixof(T)"),
        (f"{SHEAR} {DERIVATIVE} D*T", "T acts first"),
        ("linearmap((1, 1) -> (3, 0), (2, 2) -> (1, 2))", "no linear map"),
        ("linearmap((1, 1) -> (3, 0))", "do not span"),
        ("T(e1) = (1, 2)", "linearmap"),
        (f"{SHEAR} T()", "needs an input"),
        ("T(p) = x*p", "domain"),
        ("T(x + 1, y) = x", "general member"),
        ("T([a b; c d]) = rank([a b; c d])", "cases"),
        ("A = [1 2]; A(1, 2) = 5", "A[1,2]"),
        ("f(x) = x^2; f*f", "f(g(x))"),
    ],
)
def test_errors_name_the_cause(source, words):
    assert words in str(failure(source))


@settings(max_examples=15)
@given(matrices(INTEGERS, 3, 3), matrices(INTEGERS, 3, 3))
def test_maps_on_polynomials_follow_their_matrices(a, b):
    first, second, x = symbolic(a), symbolic(b), sympy.Symbol("x")
    maps = "".join(f"{n}(a + b*x + c*x^2) = ([1, x, x^2]*{m}*(a, b, c))[1];" for n, m in (("S", a), ("T", b)))
    assert symbolic(f"{maps} matrixof(S*T + T, to={{1, x, x^2}})") == first * second + second
    kernel = [to_sympy(p) for p in answer(f"{maps} kernel(S)", steps=True).value.items]
    assert kernel == [sympy.expand(v[0] + v[1] * x + v[2] * x**2) for v in first.nullspace()]
    if first.det():
        assert answer(f"{maps} inv(S)*S == I", steps=True).value


@given(matrices(INTEGERS, 2, 3), matrices(INTEGERS, 3, 3), matrices(INTEGERS, 2, 2))
def test_the_matrix_in_other_bases_agrees_with_sympy(a, b, d):
    matrix, old, new = map(symbolic, (a, b, d))
    if old.det() and new.det():
        bases = f"from={b}, to={d}"
        assert to_sympy(answer(f"T(v) = {a}*v; matrixof(T, {bases})", steps=True).value) == new.inv() * matrix * old
        assert symbolic(f"matrixof(linearmap({a}, {bases}))") == new * matrix * old.inv()


@pytest.mark.parametrize("source", [f"{SHEAR} T", f"{DERIVATIVE} D", f"{TRANSPOSE} T", f"{WITH_K} inv(T)"])
def test_a_map_survives_the_workspace(source):
    stored = codec.decode(codec.encode(value(source)))
    assert value("subs(M == N, k=2)", M=stored, N=value(source)) is True
    assert codec.encode(stored) == codec.encode(value(source))


def test_a_map_passes_through_python():
    derivative = lastui.evaluate(f"{DERIVATIVE} D")
    assert derivative("x^2") == pickle.loads(pickle.dumps(derivative))("x^2") == lastui.Scalar("2x")
    assert lastui.evaluate(f"{SHEAR} T")(3, 4) == lastui.Matrix([[7], [4]])
    assert lastui.evaluate("rank(D)", D=derivative) == 2


@pytest.mark.parametrize(
    ("question", "right", "wrong"),
    [
        (f"{DERIVATIVE} check(kernel(D)", "7", "x"),
        (f"{DERIVATIVE} check(image(D)", "1 + x, 1 - x", "1, x^2"),
        ("T(a + b*x) = a + 2b*x; check(eigen(T)", "1, 3, 2, x", "1, x, 2, 1"),
        ("T(a + b*x) = a + 2b*x; check(eigen(T)", "1, 2, 3, x", "1, 2, 3, 1 + x"),
        (f"{SHEAR} check(inv(T)", "(x - y, y)", "(x + y, y)"),
        (f"{SHEAR} R(a, b) = (a - b, b); check(inv(T)", "R", "S"),
        (f"{SHEAR} check(S*T", "[0 1; 1 1]", "[1 1; 1 0]"),
        (f"{DERIVATIVE} check(inv(D)", "none", "a"),
        (f"{SHEAR} check(kernel(T)", "none", "(1, 0)"),
    ],
)
def test_marking(question, right, wrong):
    assert value(f"{question}, {right})")["correct"]
    assert not value(f"{question}, {wrong})")["correct"]


@pytest.mark.parametrize(
    ("image", "where"),
    [
        ("k*abs(x)", 0),
        ("sin(k*x)", 0),
        ("x*exp(k*x)", 0),
        ("x*exp((k - 2)*x*y)", 2),
        ("x*k^y", 1),
        ("x*sqrt(1 + k*y)", 0),
        ("sin(k*x) - sin(3x)", 3),
    ],
)
def test_a_parameter_in_a_function_can_make_a_map_linear(image, where):
    assert shown(f"T(x, y) = ({image}, y); islinear(T)") == f"k = {where}: true\notherwise: false"


def test_a_linear_map_written_with_roots_is_not_called_nonlinear():
    assert value("T(x, y) = (x + abs(x*y) - abs(x)*abs(y), y); islinear(T)") is True
    assert isinstance(failure("T(x, y) = (x*abs(y^2 + 1)/(y^2 + 1), y); islinear(T)"), UndecidedError)
