"""The catalogue as a menu, without a terminal."""

from itertools import product

import pytest

from lastui.catalogue.entries import CATALOGUE
from lastui.engine.records import Sheet
from lastui.tui.menu import Menu, Pane
from lastui.tui.search import matching

SHEETS = {
    "empty": Sheet(),
    "square": Sheet.of(["12", "35"]),
    "column": Sheet.of(["1", "2"]),
    "wide": Sheet.of(["123", "456"]),
    "system": Sheet.of(["123", "456"], bar=2),
}


def menu(a, b, operand="A", left_over=""):
    first, second = (Pane(name, SHEETS[kind], None, name in left_over) for name, kind in zip("AB", (a, b)))
    return Menu(first, second, first if operand == "A" else second)


def test_every_operation_is_listed_once_and_what_fits_comes_first():
    for a, b in product(SHEETS, repeat=2):
        items = menu(a, b).listed(["det", "solve"])
        assert sorted(item.label for item in items) == sorted(CATALOGUE)
        fits = [not item.obstacle for item in items]
        assert fits == sorted(fits, reverse=True)


def test_every_operation_is_found_by_its_name_and_its_topics():
    items = menu("square", "square").searched()
    for operation in CATALOGUE.values():
        assert matching(items, operation.name)[0].label == operation.name
    for operation in [each for each in CATALOGUE.values() if each.topics][::5]:
        assert operation.name in [item.label for item in matching(items, operation.topics[0])]


@pytest.mark.parametrize(
    ("panes", "query", "expression"),
    [
        (("square", "square", "B"), "inv", "inv(B)"),
        (("square", "column", "B"), "inv", "inv(A)"),
        (("square", "column", "B", "A"), "inv", "inv(B)"),
        (("square", "column", "B", "A"), "solve", "solve(A, B)"),
        (("square", "wide", "B", "A"), "solve", "solve(B)"),
        (("wide", "column", "A", "B"), "solve", "solve(A)"),
        (("system", "column"), "solve", "solve(A)"),
        (("square", "square"), "rank", "rank(A)"),
        (("column", "square"), "times", "A * B"),
        (("square", "empty"), "orthogonally diagonalise", "spectral(A)"),
    ],
)
def test_what_a_name_is_taken_to_mean(panes, query, expression):
    assert matching(menu(*panes).searched(), query)[0].value.expression() == expression
