import mpmath
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from tests.support import COMPLEX, INTEGERS, RADICALS, answer, failure, matrices, shown, symbolic, value

SQUARE = st.one_of(
    matrices(INTEGERS, square=True, most=5),
    matrices(COMPLEX, square=True, most=3),
    matrices(RADICALS, square=True, most=3),
)


def block(eigenvalue, size):
    return (
        "["
        + "; ".join(", ".join(eigenvalue if j == i else str(int(j == i + 1)) for j in range(size)) for i in range(size))
        + "]"
    )


def hidden(form, seed):
    """The form in a random basis: L·U with ones on the diagonal is always invertible."""
    size = value(f"size({form})[1]")
    lower, upper = (f"lu(random({size}, {size}, seed={n})).L" for n in (seed, seed + 1))
    return f"S = {lower} * {upper}^T; A = S * {form} * inv(S); "


ORDERED = ["-2", "-sqrt(2)", "-i", "0", "i", "1/2", "3"]


@given(st.lists(st.tuples(st.sampled_from(ORDERED), st.integers(1, 3)), min_size=1, max_size=3), st.integers(0, 99))
@example([("-i", 1), ("i", 2)], 0)
@example([("-sqrt(2)", 2), ("-i", 1), ("-i", 1)], 0)
def test_a_hidden_jordan_structure_is_recovered(blocks, seed):
    blocks.sort(key=lambda pair: (ORDERED.index(pair[0]), -pair[1]))
    form = f"diag({', '.join(block(*pair) for pair in blocks)})" if len(blocks) > 1 else block(*blocks[0])
    setup = hidden(form, seed)
    assert value(f"{setup} jordan(A).J == {form}")
    assert value(f"{setup} F = jordan(A); F.P * F.J * inv(F.P) == A")
    assert value(f"{setup} isdiagonalizable(A)") == all(size == 1 for _, size in blocks)
    longest = dict(reversed(blocks))
    assert value(f"{setup} minpoly(A) == " + " * ".join(f"(λ - ({e}))^{size}" for e, size in longest.items()))


def test_jordan_blocks_for_the_roots_of_a_cubic():
    setup = hidden("[[0 1 0; 0 0 1; 1 1 0] I; zeros(3) [0 1 0; 0 0 1; 1 1 0]]", 1)
    assert value(setup + "F = jordan(A); A * F.P == F.P * F.J")
    assert shown(setup + "J = jordan(A).J; (J[1,2], J[2,3], J[3,4], J[4,5], J[5,6])") == "[1; 0; 1; 0; 1]"


@given(SQUARE)
def test_eigenvalues_agree_with_mpmath_and_the_forms_hold(text):
    with mpmath.workdps(80):
        theirs = mpmath.eig(mpmath.matrix(symbolic(text).evalf(80).tolist()))[0]
    ours = [complex(entry) for entry in symbolic(f"approx([eigenvalues({text})], 14)")]
    theirs = sorted(map(complex, theirs), key=lambda z: (round(z.real, 9), z.imag))
    assert ours == pytest.approx(theirs, abs=1e-9)
    assert answer(f"A = {text}; F = jordan(A); A * F.P == F.P * F.J").value
    assert answer(f"jordan({text})", steps=True).value == value(f"jordan({text})")


@given(st.one_of(matrices(INTEGERS, most=3), matrices(COMPLEX, most=2)))
def test_singular_value_decomposition(text):
    for identity in ("F.U * F.S * F.V^H == A", "F.U^H * F.U == I", "F.V^H * F.V == I"):
        assert value(f"A = {text}; F = svd(A); {identity}")
    assert value(f"A = {text}; s = [singularvalues(A)]; dot(s, s) == trace(A^H * A)")


def test_results_are_values():
    assert value("A = random(4, 4, seed=1); F = diagonalize(A); F.P * F.D * inv(F.P) == A")
    assert value("A = random(20, 20, seed=1); F = jordan(A); A * F.P == F.P * F.J")
    assert value("A = random(20, 20, seed=1); trace(jordan(A).J) == trace(A)")
    assert "approx" in failure("jordan(random(20, 20, seed=1)).P^2").hint


def test_a_real_value_never_shows_an_i():
    assert "i" not in shown("A = random(4, 4, seed=1) + i * random(4, 4, seed=2); approx(eigenvalues(A + A^H))")
    assert shown("A = random(4, 4, seed=1); re(approx([eigenvalues(A - A^T)]))") == "[0, 0, 0, 0]"


def test_a_defective_matrix_points_to_jordan():
    error = failure("diagonalize([2 1; 0 2])")
    assert "multiplicity 2" in error.message and "jordan" in error.hint
