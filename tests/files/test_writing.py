import os
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lastui.errors import WouldOverwriteError
from lastui.evaluator.session import Session
from tests.support import COMPLEX, INTEGERS, RADICALS, failure, matrices, shown, value

LETTERS = st.sampled_from(["a", "b", "x1", "-k", "1/(k-1)", "λ", "pi", "2^(1/3)", "root(x^3-x-1, 2)", "i", "1"])
DECIMALS = st.builds("({}/40+{}*i/8)".format, INTEGERS, st.sampled_from("0001"))


@pytest.mark.parametrize("name", ["m.csv", "m.json", "m.txt", "m.csv.gz", "m.tsv"])
@given(st.one_of(matrices(COMPLEX), matrices(RADICALS), matrices(LETTERS, most=2)))
def test_data_formats_read_back_equal(name, text):
    assert value(f'A = {text}; save(A, "{name}"); load("{name}") == A')


@given(matrices(DECIMALS))
def test_matrix_market_reads_back_equal(text):
    assert value(f'A = {text}; save(A, "m.mtx"); load("m.mtx") == A')


@pytest.mark.parametrize("form", ["pretty", "ascii", "latex", "markdown"])
@given(st.one_of(matrices(COMPLEX), matrices(RADICALS), st.just("[1 2 | 3; 4 5 | 6]")))
def test_printouts_read_back_equal(form, text):
    Path("m.txt").write_text(shown(text, form))
    assert value('load("m.txt")') == value(text)


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ('save([1 1/3], "m.mtx")', "row 1, column 2"),
        ('save(lu([1]), "m.csv")', "one matrix"),
        ('save([1], "m.doc")', ".csv"),
        ('save([1], "no/m.csv")', "cannot be written"),
    ],
)
def test_what_cannot_be_saved_is_said_beforehand(source, words):
    assert words in str(failure(source))
    assert os.listdir() == []


@pytest.mark.parametrize("name", ["m.tex", "m.md"])
def test_a_document_with_one_matrix_reads_back(name):
    assert value(f'A = [1 2 3; 4 5 6]/77; save(A, "{name}"); load("{name}") == A')


def test_an_answer_by_cases_is_saved_whole():
    value('save(rank([k 1; 1 k]), "m.txt")')
    assert Path("m.txt").read_text().startswith("k = 1 or k = -1: 1\notherwise: 2\n# ")


def test_a_csv_carries_no_command():
    assert failure('save("=cmd|x", "m.csv")').kind == "domain"
    assert shown("[-a1 -2]", "csv") == "(-a1),-2"


def test_a_failed_write_leaves_the_old_file(monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    Path("m.csv").write_text("old")
    monkeypatch.setattr(os, "fsync", full)
    assert "No space" in failure('save([1], "m.csv")').message
    assert os.listdir() == ["m.csv"] and Path("m.csv").read_text() == "old"


def test_overwriting_can_be_made_a_question():
    Path("m.csv").write_text("old")
    with pytest.raises(WouldOverwriteError):
        Session(may_overwrite=False).last('save([1], "m.csv")')
