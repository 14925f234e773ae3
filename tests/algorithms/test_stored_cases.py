"""For every operation, values put into an answer with parameters give what the direct calculation gives."""

import random
from functools import reduce
from operator import matmul

import pytest

from lastui.catalogue.entries import CATALOGUE
from lastui.errors import LastuiError, UnknownSignError
from lastui.evaluator.session import Session
from lastui.exact.matrix import Matrix
from lastui.exact.scalars import in_order
from lastui.exact.values import NO_PROVISO, Listing
from tests.support import kind_name, literal, value

ENTRIES = {
    "plain": ["0", "1", "-1", "2", "k", "k", "k-1", "k^2", "i"],
    "abs": ["0", "1", "-1", "k", "abs(k)", "abs(k)", "abs(k)-k", "abs(k)+k", "abs(k-1)"],
    "sqrt": ["0", "1", "-1", "k", "sqrt(k)", "sqrt(k)", "sqrt(-k)", "sqrt(k^2+1)", "sqrt(1-k^2)", "sqrt(k^2)"],
}
POINTS = ["0", "1", "-1", "4", "-4", "3/5", "i"]
# Rounding does not commute with subs, a plain division excludes values by a note, and the others judge or draw.
LEFT_OUT = {"approx", "rational", "divide", "checksteps", "rowops", "plot"}


def operand(kind, entries, dice, size):
    if kind in ("position", "whole"):
        return dice.choice("12")
    if kind == "number":
        return dice.choice(entries)
    return literal([[dice.choice(entries) for _ in range(1 if kind == "vector" else size)] for _ in range(size)])


def required(name):
    if name in ("dsolve", "rsolve"):  # with initial values, since the constants of a general solution are free
        return ["square", "vector"]
    return [kind_name(each.kind) for each in CATALOGUE[name].operands if not each.is_optional] or ["matrix"]


KINDS = {"matrix", "square", "vector", "family", "entries", "number", "position", "whole"}
NAMES = [name for name in CATALOGUE if name not in LEFT_OUT and set(required(name)) <= KINDS]


def outcome(session, source):
    """With the first terms of a sequence, which a formula shows only once it is stored."""
    try:
        return session.last(source)._replace(proviso=NO_PROVISO).stored
    except LastuiError as error:
        return error


def is_refusal(found):
    """An error that says that lastui cannot tell, where any other says that there is no value."""
    words = ("worked out", "parameter", "letter", "sign", "number")
    return isinstance(found, UnknownSignError) or (
        isinstance(found, LastuiError) and (found.kind == "limit" or any(word in found.message for word in words))
    )


def canonical(name, found, matrix):
    """Without the choices that are free: the order of eigenvalues, and which basis or echelon form."""
    if isinstance(found, LastuiError):
        return found.kind
    if name == "eigenvalues" and isinstance(found, Listing):
        return sorted(found.items, key=in_order)
    if name in ("eigen", "eigenvectors"):
        spaces = sorted(found.items, key=lambda space: in_order(space["value"]))
        return [(s["value"], s["multiplicity"], value("rref(V^T)", V=s["vectors"])) for s in spaces]
    if name in ("jordan", "diagonalize"):
        change, form = found.fields.values()
        assert matrix @ change == change @ form and value("isinvertible(P)", P=change)
        return sorted(form.diagonal, key=in_order)
    if name == "ref":
        return value("rref(A)", A=found), [[bool(x) for x in row].index(True) for row in found.rows if any(row)]
    if name == "intersect" and isinstance(found, Listing) and found.items:
        return value("rref(V^T)", V=found)
    if name == "elementary":
        return reduce(matmul, found.items, Matrix.identity(matrix.height))
    if name == "rankform":
        return found["U"] @ matrix @ found["V"]
    if name == "info":
        return [found["rank"], found["det"]]
    return found


def assert_stored_answer_holds(name, operands, points):
    session, question = Session(), f"{name}({', '.join(operands)})"
    general = outcome(session, f"X = {question}")
    is_singular = isinstance(general, LastuiError) and general.kind == "singular"
    if isinstance(general, LastuiError) and not is_singular:
        return
    for point in points:
        stored = general if is_singular else outcome(session, f"subs(X, {point})")
        is_polynomial = name == "eigenvalues" and not isinstance(stored, Listing)
        if is_refusal(stored) or is_polynomial:
            continue
        matrix, direct = (outcome(session, f"subs({text}, {point})") for text in (operands[0], question))
        assert canonical(name, stored, matrix) == canonical(name, direct, matrix), f"{question} at {point}"


@pytest.mark.parametrize("name", NAMES)
def test_every_operation(name):
    dice = random.Random(name)
    for entries in ENTRIES.values():
        size = 3 if name == "cross" else 2
        operands = [operand(kind, entries, dice, size) for kind in required(name)]
        assert_stored_answer_holds(name, operands, [f"k={point}" for point in POINTS])


def test_a_square_root_exists_where_the_chain_of_zero_ends():
    assert_stored_answer_holds("sqrtm", ["[b, 0; a, b]"], ["a=0, b=0", "a=1, b=0", "a=1, b=4"])
