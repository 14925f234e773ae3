"""The answers of exercises, against SymPy."""

import hashlib

import pytest
import sympy
from sympy import Matrix, eye

from lastui.algorithms.sympy_bridge import to_sympy
from lastui.catalogue.tidy_matrices import largest
from lastui.catalogue.topics import SIZES, TOPICS
from lastui.exact.values import mapped
from tests.support import answer, shown, value


def columns(vectors):
    return Matrix.hstack(*map(to_sympy, vectors.items))


def letter(matrix):
    (symbol,) = matrix.free_symbols
    return symbol


def is_zero(matrix):
    return matrix.applyfunc(lambda entry: entry.rewrite(sympy.exp).expand()).is_zero_matrix


def independence(question, found):
    return (columns(question).rank() == len(question.items)) == found


def coordinates(question, found):
    return columns(question["B"]).inv() * to_sympy(question["v"]) == to_sympy(found)


def transition(question, found):
    return columns(question["D"]).inv() * columns(question["B"]) == to_sympy(found)


def linear_map(question, found):
    standard = to_sympy(question["T"]["image"]).jacobian(to_sympy(question["T"]["input"]))
    return columns(question["B"]).inv() * standard * columns(question["B"]) == to_sympy(found)


def gram_schmidt(question, found):
    theirs = sympy.GramSchmidt([to_sympy(vector) for vector in question.items])
    return Matrix.hstack(*theirs) == columns(found) and all(entry.is_integer for entry in columns(found))


def least_squares(question, found):
    a, b = to_sympy(question["A"]), to_sympy(question["b"])
    return a.solve_least_squares(b) == to_sympy(found) and a * to_sympy(found) != b


def diagonalize(question, found):
    p, d = to_sympy(found["P"]), to_sympy(found["D"])
    return d.is_diagonal() and p * d * p.inv() == to_sympy(question)


def parameter(question, found):
    augmented = to_sympy(question)
    none, many = (augmented.subs(letter(augmented), to_sympy(found[kind])) for kind in ("none", "infinite"))
    degree = sympy.degree(augmented[:, :-1].det())
    return degree == 2 and none.rank() > none[:, :-1].rank() and many.rank() == many[:, :-1].rank() < many.rows


def steady(question, found):
    p, q = to_sympy(question), to_sympy(found)
    return p * q == q and sum(q) == 1 and min(p) >= 0 and (p - eye(p.rows)).rank() == p.rows - 1


def power(question, found):
    formula = to_sympy(found)
    return all(formula.subs(letter(formula), n) == to_sympy(question) ** n for n in range(7))


def dsolve(question, found):
    x = to_sympy(found)
    t = letter(x)
    return is_zero(x.diff(t) - to_sympy(question["A"]) * x) and x.subs(t, 0) == to_sympy(question["x0"])


IS_RIGHT = {
    **{each.__name__: each for each in (independence, coordinates, transition, diagonalize, parameter)},
    **{each.__name__: each for each in (steady, power, dsolve)},
    "map": linear_map,
    "gramschmidt": gram_schmidt,
    "leastsquares": least_squares,
}


@pytest.mark.parametrize("topic", IS_RIGHT)
@pytest.mark.parametrize("size", SIZES)
def test_answers_are_right_tidy_worked_and_marked(topic, size):
    sheet = answer(f'worksheet("{topic}", count=2, size={size}, seed=5, steps=true)')
    assert len(sheet.steps) >= 8
    for exercise in sheet.value["exercises"].items:
        right = exercise["answer"]
        assert IS_RIGHT[topic](exercise["question"], right) and largest(exercise) <= 10
        wrong = (not right) if isinstance(right, bool) else mapped(right, lambda entry: 2 * entry + 7)
        assert value("check(E, X)", E=exercise, X=right)["correct"]
        assert not value("check(E, X)", E=exercise, X=wrong)["correct"]


def test_special_values_are_taken_by_name_or_in_order():
    posed = 'E = exercise("parameter", seed=1); p = E.answer.none; q = E.answer.infinite'
    for given in ("p, q", "[p q]", "(p, q)", "infinite=q, none=p"):
        assert value(f"{posed}; check(E, {given})")["correct"], given
    for given in ("q, p", "p", "p, q, 9", "none=q, infinite=p", "none=p", "none"):
        assert not value(f"{posed}; check(E, {given})")["correct"], given


def test_a_sheet_has_independent_and_dependent_vectors():
    assert {each["answer"] for each in value("worksheet(independence, count=2, seed=1)")["exercises"].items} == {0, 1}


def test_a_topic_is_found_by_its_title_and_its_operation():
    names = {"A^n": "power", "x' = Ax": "dsolve", "lstsq": "leastsquares", "matrix of a map": "map", "eig": "eigen"}
    names |= {"a system with a parameter": "parameter", "diagonalise": "diagonalize", "eigenvalues": "eigen"}
    for name, topic in (names | {topic.title: name for name, topic in TOPICS.items()}).items():
        assert value("exercise(T, size=2, seed=1).topic", T=name) == topic


def test_a_seed_gives_the_same_versions_everywhere():
    text = shown(f"worksheet({{{', '.join(TOPICS)}}}, versions=2, seed=2026)", "json")
    assert hashlib.sha256(text.encode()).hexdigest()[:16] == "6ddc0801fbd85e26"


def test_powers_and_primes_survive_without_unicode():
    sheet = "worksheet({power, dsolve}, count=2, seed=1)"
    assert "A^n," in shown(sheet, "ascii") and "$A^{n}$" in shown(sheet, "latex")
    assert all("x' = Ax" in shown(sheet, form) for form in ("ascii", "latex", "markdown"))


@pytest.mark.parametrize("topic", ["coordinates", "leastsquares", "steady", "dsolve", "gramschmidt", "diagonalize"])
def test_the_answer_can_be_typed_into_one_grid(topic):
    grid = {"gramschmidt": "[X[1] X[2] X[3]]", "diagonalize": "[X.P X.D]"}.get(topic, "transpose(X)")
    assert value(f'E = exercise("{topic}", seed=4); X = E.answer; check(E, {grid})')["correct"]
