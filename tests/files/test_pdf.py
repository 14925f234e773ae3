import gzip
import sys
from math import factorial
from pathlib import Path

import pytest
import typst
from flint import fmpq

from lastui.catalogue.entries import CATALOGUE, GROUPS
from lastui.display.exhibits import Handout
from lastui.display.typesetter import typeset
from lastui.evaluator.session import Session
from lastui.exact.steps import Answer
from lastui.exact.values import Listing
from lastui.files import writing
from tests.paper import pages, places, printed
from tests.support import answer, failure, value


def test_a_result_is_printed_under_its_question_and_matrices():
    value('A = [11 12; 13 14]; save(det(A*A), "a.pdf")')
    assert pages("a.pdf") == ["det(A*A)A=[11131214]Answer:41"]  # column by column, and the page's number last


def test_steps_are_printed_when_they_are_shown():
    answer('save(rref([1 2 3; 4 5 6]), "a.pdf")', steps=True)
    text = pages("a.pdf")[0]
    assert "R2←R2-4·R1" in text.replace("⋅", "·") and "[1001-12]" in text
    assert "R2" not in printed("rref([1 2 3; 4 5 6])")


def test_cases_roots_and_functions():
    assert "k=1ork=-1:1otherwise:2" in printed("rank([1 k; k 1])")
    assert "λ2=1+√5" in printed("eigenvalues([1 1; 1 0])").replace("√\u200b", "√")
    assert "cos(t)" in printed("expm([0 1; -1 0]*t)")


@pytest.mark.parametrize("group", GROUPS)
def test_every_example_prints_with_its_steps_and_no_markup_shows(group):
    answers = [answer(entry.example, steps=True) for entry in CATALOGUE.values() if entry.group == group]
    answers = [each for each in answers if not isinstance(each.value, Handout)]
    writing.save([each._replace(question=f"question {n}") for n, each in enumerate(answers)], "all.pdf", True)
    text = "".join(pages("all.pdf"))
    assert all(f"question{n}" in text for n in range(len(answers)))
    assert not any(sign in text for sign in ("\\", "_{", "^{", "cdot", "\x00"))


def test_a_picture_keeps_its_words():
    assert "area" in printed("plot([2 1; 1 3])")


@pytest.mark.parametrize(
    "text",
    [
        '#read("/tmp/a") #import "@preview/a:1.0.0"',
        "$x^2$ *bold* _a_ `b` <c> @d",
        "= a // b /* c ] \\ \\u{41} \\",
        "é ñ Ж",
    ],
)
def test_users_text_stays_text(text):
    sheet = value("worksheet(det, count=1, seed=1, title=T)", T=text)
    for each in (Answer(text), Answer(True, notes=[text]), Answer(True, question=text), Answer(sheet)):
        writing.save([each], "a.pdf", True)
        assert text.replace(" ", "") in pages("a.pdf")[0]


def test_text_cannot_pass_for_a_formula():
    writing.save([Answer("a\x01\\frac{1}{2}\x03b")], "a.pdf", True)
    assert "a\\frac{1}{2}b" in pages("a.pdf")[0]


def test_typst_cannot_see_the_working_folder():
    Path("note.txt").write_text("private")
    with pytest.raises(typst.TypstError, match="not found"):
        typeset('#read("note.txt")', "pdf")


@pytest.mark.parametrize("shape", [(3, 16), (3, 60), (90, 2), (45, 45)])
def test_a_large_matrix_fits_and_loses_no_entry(shape):
    matrix = value(f"random({shape[0]}, {shape[1]}, min=1000, max=9999, distinct=true, seed=1)")
    value('save(A, "a.pdf")', A=matrix)
    text = "".join(pages("a.pdf"))
    assert all(str(entry) in text for entry in matrix.entries)
    assert all(0.08 < x < 0.91 and 0.02 < y < 0.95 for x, y in places("a.pdf"))


@pytest.mark.parametrize("source", ["N", "1/N", "[N 1; 2 3]", "(x + y + 1)^12 + 1", "1/((x + y)^14 + 1)"])
def test_a_long_formula_runs_over_several_lines(source):
    text = printed(source.replace("N", "(3^900)"))
    assert "N" not in source or str(3**900) in text
    assert all(x < 0.91 for x, _ in places("a.pdf")) and len({round(y, 2) for _, y in places("a.pdf")}) > 3


def test_a_long_product_breaks_between_its_factors():
    printed("factor(x^60 - 1)")
    assert all(x < 0.91 for x, _ in places("a.pdf"))


def test_a_long_list_breaks_between_its_items():
    writing.save([Answer(Listing(map(fmpq, range(1000, 1100))))], "a.pdf", True)
    assert "1098,1099" in pages("a.pdf")[0] and all(x < 0.91 for x, _ in places("a.pdf"))


def test_a_part_of_a_worksheet_is_printed_without_the_key():
    value('W = worksheet(det, seed=1); save(W.exercises[1], "a.pdf")')
    assert "Answerkey" not in "".join(pages("a.pdf"))


def test_a_long_word_is_broken():
    writing.save([Answer(str(factorial(200)))], "a.pdf", True)
    assert str(factorial(200)) in pages("a.pdf")[0] and len({y for _, y in places("a.pdf")}) > 3


def test_a_huge_matrix_is_refused():
    assert failure('save(identity(101), "a.pdf")').kind == "limit" and not Path("a.pdf").exists()


def test_a_history_holds_each_question_in_order():
    session = Session()
    writing.save([session.last(source) for source in ("det([7 1; 1 7])", "trace([70 1; 1 7])")], "a.pdf.gz", True)
    Path("a.pdf").write_bytes(gzip.decompress(Path("a.pdf.gz").read_bytes()))
    text = pages("a.pdf")[0]
    assert text.index("det(") < text.index("48") < text.index("trace(") < text.index("77")


def test_without_typst_the_error_gives_the_install_line(monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    assert "pip install typst" in failure('save([1], "a.pdf")').hint
