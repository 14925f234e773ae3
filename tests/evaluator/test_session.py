import pytest

from lastui.errors import LastuiError
from lastui.evaluator.session import Session
from tests.support import failure, shown, value


def test_a_failing_statement_changes_nothing():
    session = Session()
    session.last("A = [1 2; 3 4]; det(A)")
    for source in ("A[1,1] = 1/0", "A = inv(zeros(2))", "A[1,:] = [1 2 3]"):
        with pytest.raises(LastuiError):
            session.last(source)
    assert session.last("[A (ans, 0)]").value == value("[1 2 -2; 3 4 0]")


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("A = [1 2; 3 4]; A[2,1] = 5; A", "[1, 2; 5, 4]"),
        ("A = [1 2; 3 4]; A[1,:] = (7, 8); A", "[7, 8; 3, 4]"),
        ("A = [1 2; 3 4]; A - 3I", "[-2, 2; 3, 1]"),
        ("A = [1 2; 3 4]; [A I; I A][4,:]", "[0, 1, 3, 4]"),
        ("[1 2] .* [3 4] ./ [3 2]", "[1, 4]"),
        ("[1 2; 3 4] .^ 2", "[1, 4; 9, 16]"),
        ("[1 i; 2 3]^H", "[1, 2; -i, 3]"),
        ("v = (1, 2); (v'v)/(v'v)", "[1]"),
        ("diag(eigenvalues([2 1; 1 2]))", "[1, 0; 0, 3]"),
        ("EYE(1) + Inverse([2]) + tr([1])", "[5/2]"),
        ("subs(k + m, k=m, m=2)", "m+2"),
        ("subs(charpoly([1 2; 3 4]), λ=λ+1)", "λ^2-3*λ-6"),
        ("solve(x10 + x2 = 1, x2 - x10 = 3).unknowns", "x2\nx10"),
        ("solve(0x + y = 1).kind", "infinite"),
        ("x = 5; solve(x + y = 3, x - y = 1, unknowns=(x, y)).x", "[2; 1]"),
    ],
)
def test_meaning(source, expected):
    assert shown(source) == expected


@pytest.mark.parametrize(
    ("source", "kind", "words"),
    [
        ("[1; 1] + [0 0]", "shape", ["2×1", "1×2"]),
        ("[1 2 3] * [1 2]", "shape", ["1×3", "1×2"]),
        ("dot([1 2 3], [1 2])", "shape", ["1×3", "1×2"]),
        ("det([1 2])", "shape", ["square", "1×2"]),
        ("[1 2; 3 4] / [1 2; 3 4]", "shape", ["inv"]),
        ("[1 2; 3 4][0,1]", "domain", ["1 to 2"]),
        ("det([1], method=gaus)", "name", ["gauss"]),
        ("lu([1]).X", "name", ["P, L, U"]),
        ("solve(x*y = 1, x + y = 2)", "domain", ["linear"]),
        ("solve(1/x = 1)", "domain", ["linear"]),
        ("solve(x = 1, x = 2).x", "domain", ["no solution"]),
        ("random(10, 10, min=1, max=99, distinct=true)", "domain", ["100"]),
    ],
)
def test_errors(source, kind, words):
    error = failure(source)
    assert error.kind == kind
    assert all(word in str(error) for word in words)


@pytest.mark.parametrize(
    "source",
    [
        "9^9^9",
        "10^1000000",
        "1e999999999",
        "10^999999 * 10",
        "(1+i)^(10^12)",
        "(3/5 + 4i/5)^(10^12)",
        "(k+1)^(10^6)",
        "[1 1; 1 0]^(10^12)",
        "[sqrt(2) 1; 1 1]^(10^9)",
        "random(100, 100)^(10^6)",
        "identity(10^6)",
        "ones(3000, 1) * ones(1, 3000)",
        "ones(2000) * 10^999999",
        "A = ones(1500); [A A]",
        "det(hilbert(2000))",
        "svd(ones(2001, 1))",
        "lu(ones(100000, 1))",
        "nullspace(ones(1, 3000))",
        "random(300, 300, min=2) .^ 100000",
        "charpoly(10^99999 * random(40, 40))",
        "det([10^900000 1; 1 10^900000])",
        "det(random(11, 11), method=laplace)",
        "inv(jordan(random(6, 6, seed=2)).P)",
        "(" * 101 + "1" + ")" * 101,
        "[" * 5000,
        "2^" * 200 + "2",
        "[1]" + "'" * 5000,
    ],
    ids=lambda source: source[:30],
)
def test_limits(source):
    assert failure(source).kind == "limit"


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("10^999999 / 10^999998", "10"),
        ("[1 1; 0 1]^(10^12)", "[1, 1000000000000; 0, 1]"),
        ("i^(10^30 + 1)", "i"),
        ("(" * 100 + "1" + ")" * 100, "1"),
        ("det(" * 99 + "1" + ")" * 99, "1"),
        ("+".join(["1"] * 20000), "20000"),
        ("-" * 5000 + "1", "1"),
        ("size([" + " 1" * 20000 + "])[2]", "20000"),
    ],
    ids=lambda text: text[:20],
)
def test_within_the_limits(source, expected):
    assert shown(source) == expected


def test_a_long_number_is_printed():
    assert shown("10^5000") == "1" + "0" * 5000
