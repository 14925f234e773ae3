"""Results modulo n against SymPy, and against trying every residue."""

from itertools import product
from math import gcd

import sympy
from hypothesis import given
from hypothesis import strategies as st
from sympy.polys.matrices import DomainMatrix

from lastui.algorithms.sympy_bridge import to_sympy
from lastui.catalogue.entries import CATALOGUE
from lastui.display import output
from lastui.errors import LastuiError
from lastui.exact.values import Cases
from tests.support import answer, failure, literal, value

SMALL_PRIMES = st.sampled_from([2, 3, 5])
PRIMES = st.sampled_from([2, 3, 5, 7, 1009, 2**61 - 1, 2**64 - 59, 2**89 - 1])
MODULI = st.one_of(PRIMES, st.sampled_from([4, 6, 8, 9, 12, 26, 30, 2**63, 2**64, 10**30]))


@st.composite
def tables(draw, square=False, most=4, entries=st.integers(-7, 13)):  # noqa: B008
    height = draw(st.integers(1, most))
    width = height if square else draw(st.integers(1, most))
    return [[draw(entries) for _ in range(width)] for _ in range(height)]


def worked(source, steps):
    return to_sympy(answer(source, steps).value)


def remainders(matrix, n):
    return matrix.applyfunc(lambda entry: entry % n)


def images(rows, p):
    """Every vector, with what the matrix makes of it."""
    vectors = product(range(p), repeat=len(rows[0]))
    return {v: tuple(sum(a * x for a, x in zip(row, v)) % p for row in rows) for v in vectors}


@given(tables(square=True, most=5), MODULI, st.booleans())
def test_determinant_adjugate_and_inverse_by_every_method(rows, n, steps):
    a, text = sympy.Matrix(rows), literal(rows)
    determinant = int(a.det()) % n
    assert worked(f"adj({text}) mod {n}", steps) == remainders(a.adjugate(), n)
    assert value(f"isinvertible({text}) mod {n}") == (gcd(determinant, n) == 1)
    for method in ("auto", *CATALOGUE["det"].methods):
        assert worked(f"det({text}, method={method}) mod {n}", steps) == determinant
    for method in ("auto", *CATALOGUE["inv"].methods):
        source = f"inv({text}, method={method}) mod {n}"
        if gcd(determinant, n) == 1:
            assert worked(source, steps) == remainders(a.adjugate() * pow(determinant, -1, n), n)
        else:
            assert failure(source).kind == "singular"


@given(tables(square=True), MODULI, st.integers(0, 9), st.booleans())
def test_products_powers_and_the_characteristic_polynomial(rows, n, exponent, steps):
    a, text = sympy.Matrix(rows), literal(rows)
    assert worked(f"{text}^{exponent} mod {n}", steps) == remainders(a**exponent, n)
    for method in CATALOGUE["mul"].methods:
        assert worked(f"mul({text}, {text}, method={method}) mod {n}", steps) == remainders(a * a, n)
    assert sympy.Poly(worked(f"charpoly({text}) mod {n}", steps)).all_coeffs() == [
        c % n for c in a.charpoly().all_coeffs()
    ]


@given(tables(), PRIMES, st.booleans())
def test_reduced_form(rows, p, steps):
    reduced, pivots = DomainMatrix.from_Matrix(sympy.Matrix(rows)).convert_to(sympy.GF(p)).rref()
    assert worked(f"rref({literal(rows)}) mod {p}", steps) == remainders(reduced.to_Matrix(), p)
    assert worked(f"rank({literal(rows)}) mod {p}", steps) == len(pivots)


@given(tables(most=3), SMALL_PRIMES, st.data(), st.booleans())
def test_a_solution_holds_every_vector_that_solves(rows, p, data, steps):
    right = tuple(data.draw(st.integers(0, p - 1)) for _ in rows)
    solving = {v for v, image in images(rows, p).items() if image == right}
    is_regular = len(rows) == len(rows[0]) and sympy.Matrix(rows).det() % p
    for method in ("auto", "gauss", "gaussjordan", "lu", *["cramer", "inverse"] * bool(is_regular)):
        found = answer(f"solve({literal(rows)}, {literal(zip(right))}, method={method}) mod {p}", steps).value
        if found["kind"] == "none":
            assert not solving
            continue
        start, directions = to_sympy(found["x"]), [to_sympy(each) for each in found["basis"].items]
        weights = product(range(p), repeat=len(directions))
        spanned = [tuple(remainders(sum((w * d for w, d in zip(ws, directions)), start), p)) for ws in weights]
        assert sorted(spanned) == sorted(solving)
        assert found.fields.get("count", 1) == len(solving)


@given(tables(square=True, most=3), SMALL_PRIMES, st.booleans())
def test_eigenspaces_hold_every_eigenvector(rows, p, steps):
    table, text = images(rows, p), literal(rows)
    counts = {c: sum(image == tuple(c * x % p for x in v) for v, image in table.items()) for c in range(p)}
    spaces = answer(f"eigen({text}) mod {p}", steps).value.items
    found = [(int(space["value"]), p ** len(space["vectors"].items)) for space in spaces]
    assert found == [(c, count) for c, count in counts.items() if count > 1]
    is_diagonal = sum(len(space["vectors"].items) for space in spaces) == len(rows)
    assert answer(f"isdiagonalizable({text}) mod {p}", steps).value == is_diagonal
    if sum(space["multiplicity"] for space in spaces) == len(rows):
        form = answer(f"jordan({text}) mod {p}", steps).value
        change, jordan = to_sympy(form["P"]), to_sympy(form["J"])
        assert change.det() % p and remainders(sympy.Matrix(rows) * change - change * jordan, p).is_zero_matrix
    else:
        assert "does not split" in failure(f"jordan({text}) mod {p}").message


@given(tables(square=True, most=3), st.sampled_from([2, 3]), st.booleans())
def test_no_lower_polynomial_than_the_minimal_one_gives_zero(rows, p, steps):
    def annuls(falling):
        terms = (c * sympy.Matrix(rows) ** n for n, c in enumerate(reversed(falling)))
        return remainders(sum(terms, sympy.zeros(len(rows))), p).is_zero_matrix

    found = sympy.Poly(worked(f"minpoly({literal(rows)}) mod {p}", steps)).all_coeffs()
    assert found[0] == 1 and annuls(found)
    assert not any(annuls([1, *rest]) for rest in product(range(p), repeat=len(found) - 2))


@given(st.lists(st.integers(-9, 9), min_size=1, max_size=6), st.sampled_from([2, 3, 7, 13]), st.booleans())
def test_roots_and_factors(coefficients, p, steps):
    polynomial = sympy.Poly([1, *coefficients], x := sympy.Symbol("x"), modulus=p)
    text = str(sympy.Poly([1, *coefficients], x).as_expr()).replace("**", "^")
    roots = sorted(int(root) % p for root, count in polynomial.ground_roots().items() for _ in range(count))
    assert list(answer(f"roots({text}) mod {p}", steps).value.items) == roots
    degrees = [(f.terms.total_degree(), n) for f, n in answer(f"factor({text}) mod {p}", steps).value.factors]
    assert sorted(degrees) == sorted((f.degree(), n) for f, n in polynomial.factor_list()[1])


def outcome(source, **names):
    try:
        return value(source, **names)
    except LastuiError as error:
        return error.kind


LETTERED = st.sampled_from(["0", "1", "2", "-1", "a", "b", "a+1", "a-b", "a*b", "a^2", "2b+1"])


@given(
    tables(most=3, entries=LETTERED),
    st.sampled_from([2, 3]),
    st.sampled_from(["rref", "nullspace", "inv"]),
    st.booleans(),
)
def test_cases_hold_for_every_value_of_the_parameters(rows, p, name, steps):
    size = min(len(rows), len(rows[0]))
    question = f"{name}({literal(row[:size] for row in rows[:size]) if name == 'inv' else literal(rows)})"
    if isinstance(outcome(f"{question} mod {p}"), str):
        return
    general = answer(f"{question} mod {p}", steps)
    assert output.rendered(general, "pretty")
    for a, b in product(range(p), repeat=2):
        chosen = outcome(f"subs(R, a={a}, b={b}) mod {p}", R=general.value)
        is_unworked = chosen == "limit" and isinstance(general.value, Cases)
        assert is_unworked or chosen == outcome(f"subs({question}, a={a}, b={b}) mod {p}")


MARKED = ["rref", "ref", "nullspace", "colspace", "det", "inv", "adj", "charpoly", "minpoly", "lu", "eigenvalues"]


@given(
    tables(square=True, most=3),
    st.sampled_from([2, 3, 7]),
    st.sampled_from([*MARKED, "eigen", "jordan", "diagonalize", "elementary", "rankform", "basis"]),
)
def test_check_accepts_the_answer_and_survives_another(rows, p, name):
    question = f"{name}({literal(rows)})"
    if isinstance(right := outcome(f"{question} mod {p}"), str):
        return
    assert value(f"check({question}, R) mod {p}", R=right)["correct"]
    rows[0][0] += 1
    if not isinstance(other := outcome(f"{name}({literal(rows)}) mod {p}"), str):
        verdict = value(f"check({question}, R) mod {p}", R=other)["correct"]
        assert verdict == (other == right) or name not in ("rref", "det", "inv", "adj", "eigenvalues")
