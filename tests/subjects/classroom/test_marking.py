import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from tests.support import COMPLEX, INTEGERS, matrices, value


def marked(source):
    verdict = value(source)
    return verdict["correct"], verdict["reason"]


@pytest.mark.parametrize(
    "source",
    [
        "check(inv([1 2; 3 4]), [-2 1; 1.5 -0.5])",
        "check(inv([1 2; 2 4]), none)",
        'check(inv([1 2; 2 4]), "not invertible")',
        "check(diagonalize([2 1; 0 2]), none)",
        "check(rref([1 2; 3 4]), I)",
        "check(eigen([2 1; 1 2]), 3, 1, (1, 1), (1, -1))",
        "check(eigen([2 1; 0 2]), [2 2], (1, 0))",
        "check(solve(x + y = 3, 2x + 2y = 6), x=3-y)",
        "check(solve(x + y = 3, x - y = 1), y=1, x=2)",
        "check(solve(x + y + z = 3), (3 - s - t, s, t))",
        'check(solve(x + y = 3), "infinitely many solutions")',
        "check(nullspace([1 2 3]), s*(-2, 1, 0) + t*(-3, 0, 1))",
        "check(eigen([2 1; 1 2]), P=[1 1; -1 1], D=diag(1, 3))",
        "check(qr([3 1; 4 2]).Q, -[3 -4; 4 3]/5)",
        'E = exercise("system", seed=2); check(E, E.answer)',
        'E = exercise("product", seed=2); check(E, E.answer)',
        "check(det([1 2; 3 4]), -2)",
        "check([1 2; 3 4] + I, [2 2; 3 5])",
        "check(eigenvectors([1 i; -i 1]/2, 1), (3i, 3))",
        "check(eigenvalues([1 2; 2 1]), [3 -1])",
        "check(eigenvalues([1 2; 2 1]), 3, -1)",
        "check(eigen([1 2; 2 1]), [3 -1], [2 1; 2 -1])",
        "check(eigen([1 2; 2 1]), [3 -1; 2 1; 2 -1])",
        "check(nullspace([1 1 1]), (1, -1, 0), (1, 1, -2))",
        "check(nullspace([1 2; 3 4]), [])",
        "check(rowspace([1 2 3; 2 4 7]), [1 2 4; 0 0 5])",
        "check(ref([1 2; 3 4]), [3 4; 0 7])",
        "check(solve(x + y = 2), (5, -3))",
        "check(solve(x + y = 2).x, [5 -3])",
        "check(solve(x + y = 2), (5, -3), (2, -2))",
        "check(solve(x = 1, x = 2), none)",
        "check(lu([1 2; 3 4]), [0 1; 1 0], [1 0; 1/3 1], [3 4; 0 2/3])",
        "check(lu([2 2; 4 6]), L=[2 0; 4 2], U=[1 1; 0 1])",
        "check(qr([3 0; 4 5]), -qr([3 0; 4 5]).Q, -qr([3 0; 4 5]).R)",
        "check(diagonalize([1 2; 2 1]), [1 2; 1 -2], diag(3, -1))",
        "check(diagonalize([1 2; 2 1]).P, [1 2; 1 -2])",
        "check(jordan([2 1 0; 0 2 0; 0 0 1]).J, [2 1 0; 0 2 0; 0 0 1])",
        "check(svd([3 0; 4 5]), svd([3 0; 4 5]))",
        "check(cholesky([4 2; 2 2]), [2 0; 1 1])",
        "check(charpoly(diag(1, 2, 3)), (1 - t)(2 - t)(3 - t))",
        "check(charpoly([1 2; 3 4]), λ^2 - 5λ - 2 = 0)",
        "check(solve(x = 1, x = 2), no solution)",
        "check(inv([1 2; 2 4]), not invertible)",
        "check(diagonalize([2 0; 0 3]), P=I, D=[2 0; 0 3])",
        "check(eigenvalues([1 2; -2 1]), 1±2i)",
        "check(eigen([1 2; -2 1]), λ=1±2i, v=(1, ±i))",
        "check(eigen([2 1; 1 2]), λ=1, (1, -1), λ=3, (1, 1))",
        "check(lstsq([1 1; 1 1], (1, 3)), (2, 0))",
        "check(subs(solve([k 1; 1 k], (1, 1)), k=3), (1/4, 1/4))",
        "check(subs(solve([k 1; 1 k], (1, 1)), k=-1), none)",
        "check(subs(ref([k 1; 1 k]), k=2), [1 2; 0 1])",
        "check(eigenvalues([2 1; 1 2]), λ1=1, λ2=3)",
        "check(eigen([2 1; 1 2]), 3, (1, 1), 1, (1, -1))",
        "check(solve([1 1; 1 -1], (3, 1)), x=2, y=1)",
        "S = solve(x + y = 3, x - y = 1); check(S, (2, 1))",
        "S = solve(x + y + z = 3); check(S, (1, 1, 1))",
        "S = solve(x = 1, x = 2); check(S, none)",
        "check(svd([3 0; 0 2]).U, [-1 0; 0 1])",
        "A = [1 2 3; 4 5 i]; check(svd(A).V, -svd(A).V)",
        "check(qr([3 0; 4 5]).R, -[5 4; 0 3])",
    ],
)
def test_right_answers(source):
    assert marked(source)[0], marked(source)[1]


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("check(inv([1 2; 3 4]), [-2 1; 3/2 1/2])", "Entry (2,2) has the wrong sign"),
        ("check(inv([1 2; 3 4]), [-2 3/2; 1 -1/2])", "transpose of the inverse"),
        ("check(inv([1 2; 3 4]), [4 -2; -3 1])", "multiple of the inverse"),
        ("check(inv([1 2; 3 4]), [1 2 3])", "2×2"),
        ("check(solve(x + y + z = 3), (3, 0, 0) + t*(-1, 1, 0))", "direction is missing"),
        ("check(inv([1 2; 2 4]), [4 -2; -2 1])", "at all?"),
        ("check(inv([3]), [0.333])", "rounded"),
        ("check([1 2; 3 4] * [0 1; 1 0], [3 4; 1 2])", "other order"),
        ("check(eigenvectors([2 0; 0 3], 2), (0, 0))", "zero"),
        ("check(eigenvalues(diag(2, 2, 3)), [2 3 3])", "more often"),
        ("check(eigen([1 2; 2 1]), [3 -1], [1 1; -1 1])", "no eigenvector for 3"),
        ("check(nullspace([1 1 1]), [1 2; -1 -2; 0 0])", "dependent"),
        ("check(nullspace([1 1 1]), (1, -1, 0))", "more vectors"),
        ("check(rref([1 2; 3 4]), [1 2; 0 1])", "(1,2)"),
        ("check(ref([1 2; 2 4]), [1 3; 0 0])", "Row 1"),
        ("check(ref([1 2; 3 4]), [1 2; 0 0])", "lost"),
        ("check(solve(x + y = 2, x - y = 0), (2, 0))", "equation 2"),
        ("check(solve(x + y = 2), none)", "does have"),
        ("check(lu([1 2; 3 4]), [1 0; 3 1], [1 2; 0 2])", "(2,2)"),
        ("check(diagonalize([1 2; 2 1]), zeros(2), diag(3, -1))", "dependent"),
        ("check(jordan([2 1; 0 2]).J, diag(2, 2))", "sizes"),
        ("check(gramschmidt([1 1; 0 1]), [1 1; 0 1])", "not orthogonal"),
        ("check(solve(x + y = 3), x=3)", "only for some values"),
        ("check(solve(x + y = 3, x - y = 1), x=2)", "missing for y"),
        ("S = solve(x + y + z = 3); check(S, (1, 1, 2))", "does not satisfy the system"),
        ("check(eigenvalues([1 1; 1 0]), 1.618, -0.618)", "rounded"),
        ("check(rowspace([1 2 3; 4 5 6; 7 8 9]), [1 0 -1; 0 1 2; 0 0 0])", "Vector 3 is zero"),
        ("check(svd([3 0; 0 2]).U, [3 -4; 4 3]/5)", "not singular vectors"),
        ("check(qr([3 0; 4 5]).R, [5 -4; 0 3])", "(1,2)"),
        ("check(nullspace([1 0; 0 1]), v=(1, 2))", "not in the null space"),
        ("check(nullspace([1 1]), x=-x, y=x)", "give x a value"),
        ("check(eigenvectors([2 1; 0 2]), (2, 2), (1, 0))", "Vector 1 is no eigenvector"),
        ("check(eigenvectors([2 1; 1 2]), s*(1, 1) + t*(1, -1))", "different eigenvalues"),
        ("check(eigen([2 1; 1 2]), λ1=1, λ2=3, v2=(1, -1), v1=(1, 1))", "no eigenvector for 1"),
        ("check(transpose([1 2 3]), [1 2 3])", "yours is a row"),
        ("check([1 2 3]', [1 2 3])", "yours is a row"),
        ("check(rank([1 k; k 1]), k=2)", "no place for: k="),
        ("check(lu([3 1; 1 2]).U, L=[3 1; 0 5/3])", "no place for: L="),
        ('check(solve(x + y = 1, x - y = 1), "no unique solution")', "one of the words"),
        ("check(solve(x = 1, x = 2), singular)", "one of the words"),
        ('check(inv([1 2; 2 4]), "not singular")', "at all?"),
        ("check(cholesky([4 2; 2 2]), [-2 0; -1 -1])", "positive"),
        ("check(cholesky([4 2; 2 2]), L=[2 1; 0 1])", "not lower"),
        ("check(ref([1 2; 3 4]), [k 0; 0 1])", "no letter k"),
        ("check(angle((1, 0), (1, 1)), 45)", "radians"),
    ],
)
def test_wrong_answers_get_the_reason(source, words):
    correct, reason = marked(source)
    assert not correct and words in reason


@pytest.mark.parametrize(
    ("source", "is_accepted", "convention"),
    [
        ("check(jordan([3 0; 1 3]), P=[1 0; 0 1], J=[3 0; 1 3])", True, "below the diagonal"),
        ("check(cholesky([4 2; 2 2]), [2 1; 0 1])", True, "A = RᴴR"),
        ("check(lu([0 1 0; 0 0 1; 2 3 4]), [0 1 0; 0 0 1; 1 0 0], I, [2 3 4; 0 1 0; 0 0 1])", True, "A = PLU"),
        ("check(svd([0 2 0; 0 0 1; 3 0 0]^T), I, diag(3, 2, 1), [0 0 1; 1 0 0; 0 1 0])", True, "Vᴴ"),
        ("check(singularvalues([1 1 0; 1 1 0]), 2)", True, "zeros"),
        ("check(diagonalize([4 1; 2 3]), [2 1; 1 -1], diag(5, 2))", False, "A = P⁻¹DP"),
        ("check(dot((i, 1), (1, 1)), 1 + i)", False, "conjugates v"),
        ("check(adj([1 i; 2 3]), [1 2; -i 3])", False, "adjoint"),
    ],
)
def test_other_conventions_are_named(source, is_accepted, convention):
    correct, reason = marked(source)
    assert correct == is_accepted and convention in reason


def test_the_answer_is_not_given_away():
    assert "-306" not in marked("check(det([6 1 1; 4 -2 5; 2 8 7]), 1)")[1].replace("−", "-")


def test_an_orthogonal_basis_by_another_route_is_told_apart():
    assert "another vector 1" in marked("check(gramschmidt([1 1; 1 0]), identity(2))")[1]
    assert "another" not in marked("check(gramschmidt([1 1; 1 0]), [2 -1; 2 1])")[1]


def test_special_values_are_pointed_out():
    assert "k = 1" in marked("check(rank([1 k; k 1]), 2)")[1]


def mixer(size, seed):
    return f"(lu(random({size}, {size}, seed={seed})).L^T * -3)"


@given(matrices(COMPLEX), st.sampled_from(["nullspace", "colspace", "rowspace", "leftnullspace"]), st.integers(0, 99))
def test_any_basis_is_accepted_and_a_corrupted_one_refused(text, name, seed):
    count = len(value(f"{name}({text})").items)
    assume(count)
    setup = f"A = {text}; V = [{name}(A)] * {mixer(count, seed)}; "
    assert marked(setup + f"check({name}(A), V)")[0]
    assert not marked(setup + f"check({name}(A), [V V[:,1]])")[0] or name == "rowspace"
    assert not marked(setup + f"V[:,1] = 0 * V[:,1]; check({name}(A), V)")[0]


@given(matrices(INTEGERS), st.integers(0, 99))
def test_any_echelon_form_is_accepted(text, seed):
    assert marked(f"check(ref({text}), {mixer(f'size({text})[1]', seed)} * rref({text}))")[0]


@given(st.integers(0, 999), st.integers(1, 3), st.integers(1, 3), st.sampled_from([1, -2, "i"]))
def test_a_corrupted_entry_is_located(seed, row, column, slip):
    setup = f'E = exercise("inverse", seed={seed}); X = E.answer; X[{row},{column}] = X[{row},{column}] + {slip}; '
    correct, reason = marked(setup + "check(inv(E.question), X)")
    assert not correct and f"({row},{column})" in reason
