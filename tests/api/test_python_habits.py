import copy
import math
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import flint
import numpy
import pandas
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from lastui import LastuiError, Matrix, Scalar, evaluate
from lastui.catalogue.entries import CATALOGUE
from tests.support import INTEGERS

A = Matrix([[1, 2], [3, "1/4"]])
REALS = st.builds("{}/2 + {}*{}".format, INTEGERS, INTEGERS, st.sampled_from(["sqrt(2)", "pi", "10^30*2^(1/3)"]))


@pytest.mark.parametrize(
    "source", [*(entry.example for entry in CATALOGUE.values()), "rank([k 1; 1 k])", "acos(1/3)", "eigen([1 1; 1 0])"]
)
def test_every_answer_pickles(source):
    answer = evaluate(source)
    for twin in (pickle.loads(pickle.dumps(answer)), copy.deepcopy(answer)):
        assert type(twin) is type(answer) and repr(twin) == repr(answer)


def test_what_is_unpickled_can_be_used_again():
    assert evaluate("F.L*F.U", F=pickle.loads(pickle.dumps(evaluate("lu(A)", A=A)))) == A
    assert pickle.loads(pickle.dumps(evaluate("inv([k])").cases))[-1].value == Matrix("[1/k]")
    assert type(pickle.loads(pickle.dumps(Scalar(2)))) is Scalar
    with pytest.raises(LastuiError) as caught:
        evaluate("1 + inv([0])")
    twin = pickle.loads(pickle.dumps(caught.value))
    assert (twin.kind, twin.column, str(twin)) == (caught.value.kind, caught.value.column, str(caught.value))


def test_a_result_remembers_that_its_parameters_are_real():
    square = pickle.loads(pickle.dumps(evaluate("dot((z, 1), (z, 1))")))
    assert evaluate("subs(X, z=2)", X=square) == 5
    with pytest.raises(LastuiError):
        evaluate("subs(X, z=i)", X=square)


@given(REALS, REALS, st.integers(-2, 30))
def test_order_and_rounding_agree_with_sympy(first, second, places):
    a, b = Scalar(first), Scalar(second)
    x, y = a.to_sympy(), b.to_sympy()
    assert (a < b, a <= b, a > b, a >= b) == tuple(map(bool, (x < y, x <= y, x > y, x >= y)))
    close = Fraction(str(x.evalf(100)))
    assert (math.floor(a), math.ceil(a), int(a)) == (math.floor(close), math.ceil(close), int(close))
    assert (round(a), round(a, places)) == (round(close), round(close, places))


def test_order_with_other_numbers():
    root, angle = Scalar("sqrt(2)"), evaluate("acos(1/3)")
    assert sorted([math.inf, root, 1.5, angle, Fraction(7, 5), 1]) == [1, angle, Fraction(7, 5), root, 1.5, math.inf]
    assert not root < math.nan and root != math.nan and round(angle, 2) == Fraction(123, 100)
    assert f"{-root:8.3f}|{root:.2e}|{root:>8}|{Scalar('i'):.1f}" == "  -1.414|1.41e+00| sqrt(2)|0.0+1.0j"
    for unordered in (Scalar("i"), Scalar("k")):
        with pytest.raises(TypeError):
            assert unordered < 1


def test_arrays_go_both_ways():
    assert Matrix(numpy.array(A)) == Matrix(A.to_numpy()) == A and A.to_numpy().dtype == float
    assert numpy.array(Matrix([[1, 2]])).dtype == numpy.int64 and numpy.array(Matrix([2**63, 1]))[0, 0] == 2**63
    assert numpy.asarray(Matrix("[sqrt(2)]"), dtype=float) == 2**0.5 and Matrix("[i]").to_numpy() == 1j
    assert Matrix(numpy.array([0.1 + 0.2j], dtype="complex64")) == Matrix("[0.1+0.2i]")
    assert Matrix([numpy.array([0.1], dtype="float32")]) == Matrix("[0.1]")
    assert evaluate("x + y", x=numpy.array(2), y=numpy.float32(0.1)) == Fraction(21, 10)
    assert numpy.eye(2) @ A == A @ numpy.eye(2) == A + numpy.zeros((2, 2)) == numpy.int64(1) * A
    with pytest.raises(TypeError):
        A * numpy.eye(2)


def test_a_frame_gives_its_values():
    assert Matrix(pandas.DataFrame([[1, 2], [3, 0.25]])) == A
    assert evaluate("A", A=pandas.DataFrame({"x": [1, 3], "y": ["2", "1/4"]}, index=["a", "b"])) == A
    frame = pandas.DataFrame({"x": [2**62 + 1], "y": numpy.float32(0.1)})
    assert Matrix(frame) == Matrix([2**62 + 1, "1/10"]) and Matrix(frame["x"]) == Matrix([2**62 + 1])


@pytest.mark.parametrize(
    "source",
    [
        numpy.zeros((2, 2, 2)),
        numpy.array(["2026-01-02"], dtype="datetime64[ns]"),
        numpy.ma.masked_array([1, 2], [0, 1]),
        pandas.DataFrame({"day": ["2026-01-02"]}),
        pandas.DataFrame({"day": pandas.to_datetime(["2026-01-02"])}),
        pandas.DataFrame({"x": [1, None]}),
        pandas.DataFrame({"x": pandas.array([1, None])}),
        pandas.DataFrame(),
        [{0: 5, 1: 6}, {0: 7, 1: 8}],
    ],
)
def test_what_is_no_matrix_of_numbers_is_refused(source):
    with pytest.raises(LastuiError):
        Matrix(source)


def test_numpy_stays_optional():
    script = "import sys, lastui; lastui.Matrix([[1]]) * 2; assert not {'numpy', 'pandas'} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", script], check=True)


def test_threads_do_not_disturb_each_other():
    def decimals(n):
        return evaluate(f"approx(root(x^5 - x - {n}, 5), {40 * n})")

    before, interval = flint.ctx.prec, sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    try:
        with ThreadPoolExecutor(8) as pool:
            found = list(pool.map(decimals, range(3, 25)))
    finally:
        sys.setswitchinterval(interval)
    assert flint.ctx.prec == before
    for n, root in enumerate(found, 3):
        assert abs(sympy.Rational(root**5 - root - n)) < sympy.Rational(1, 10 ** (40 * n - 3))
