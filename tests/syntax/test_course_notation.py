import pytest

from lastui.catalogue.entries import CATALOGUE
from lastui.evaluator.lookup import is_reserved
from lastui.syntax.parser import Parser
from lastui.syntax.reader import Takes, Vocabulary
from lastui.syntax.spelling import spelt
from lastui.syntax.statements import statements
from tests.support import shown, value


def parsed(source):
    parser = Parser(
        source,
        Vocabulary((), lambda name: len(name) > 3, takes=lambda name: Takes("functions" * name.endswith("solve"))),
    )
    return next(statements(parser))


@pytest.mark.parametrize(
    ("source", "read"),
    [
        ("dsolve(y″ + 3y'(t) = k(y + 1), y'(0) = 1)", "dsolve(y'' + 3*y'(t) = k*(y + 1), y'(0) = 1)"),
        ("dsolve(d^2y/dt^2 = dy/dt - y(1 - y))", "dsolve(y''(t) = y'(t) - y*(1 - y))"),
        ("rsolve(a_{n+1} = n(n + 1) + 2a_n, a_0 = 1)", "rsolve(a(n + 1) = n*(n + 1) + 2*a(n), a(0) = 1)"),
        ("rsolve(F(k) = F(k-1)^2)", "rsolve(F(k) = F(k - 1)^2)"),
        ("linearmap((1, 1) ↦ 2, x -> 3)", "linearmap((1, 1) -> 2, x -> 3)"),
    ],
)
def test_unknown_functions_and_pairs(source, read):
    assert spelt(parsed(source).value) == read


@pytest.mark.parametrize("source", ["2A mod 26", "2A (mod 26)", "2A mod26"])
def test_a_modulus_ends_the_statement(source):
    assert [spelt(parsed(source).value), spelt(parsed(source).modulus)] == ["2*A", "26"]


def test_braces_hold_members_or_rows():
    assert value("B = {(1, 2), (3, 4)}; B == [1 3; 2 4]")
    assert shown("{1, x}[2]") == "x"
    assert shown("{1, 2}") == "[1, 2]"


@pytest.mark.parametrize("name", [name for name in CATALOGUE if not is_reserved(name)] + ["mod"])
def test_a_name_hides_a_newer_operation(name):
    assert shown(f"{name} = 3; 2 {name}(1 + 1)") == "12"


def test_a_name_does_not_hide_a_reserved_operation():
    assert shown("rank = rank([1 2; 3 4]); rank([1 2; 2 4])") == "1"
