from pathlib import Path

import pytest

from lastui.display.terminal import as_text
from lastui.engine.engine import Engine
from lastui.engine.records import Look, Sheet


def sheet(text, bar=None):
    return Sheet.of([row.split() for row in text.split(";")], bar)


@pytest.mark.parametrize(
    ("matrix", "facts"),
    [
        (sheet("2 1 3; 1 5 2; 4 1 1"), ["det −44", "rank 3", "invertible"]),
        (sheet("1 2; 2 4"), ["det 0", "rank 1", "singular", "symmetric"]),
        (sheet("1 2 3; 2 4 6"), ["rank 1", "nullity 2"]),
        (sheet("1 1 3; 2 2 7", bar=2), ["rank 2", "no solution"]),
        (sheet("3 4"), ["norm 5"]),
        (sheet("k 1; 2 1"), ["det k − 2"]),
        (sheet("1 8/0; 1 1"), []),
    ],
)
def test_facts(matrix, facts):
    assert Engine.facts(matrix, "") == facts


def test_a_preview_changes_nothing_and_shows_nothing_that_chance_decides():
    assert as_text(Engine({"A": sheet("1 2; 3 4")}).preview("det(A)", Look())) == "−2"
    assert not Engine().preview("random(2, 2)", Look()) and not Engine().preview('save([1], "a.csv")', Look())
    assert not Path("a.csv").exists()


def test_answers_on_one_line_and_factors_by_name():
    results = [Engine().calculate(source, Look()).result for source in ("inv([1 2; 3 5])", "lu([1 2; 3 4])")]
    assert Engine.summaries([results[0].value, "spoilt"]) == ["[−5 2; 3 −1]", ""]
    assert [list(Engine.factors_in(result)) for result in results] == [[], ["P", "L", "U"]]
