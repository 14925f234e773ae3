"""What `save` writes as text loads as the same thing, and NumPy's files load as NumPy prints them."""

import os
from pathlib import Path

import numpy
import pytest
import typst
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra import numpy as arrays

import lastui
from lastui.catalogue.entries import CATALOGUE
from lastui.engine.engine import Engine
from lastui.errors import LastuiError
from lastui.exact.polynomial import Scalar
from lastui.exact.values import one_matrix
from tests.support import answer, failure, shown, value

NOT_VALUES = ("random", "compare", "exercise", "worksheet", "plot", "load", "save")
EXAMPLES = [entry.example for name, entry in CATALOGUE.items() if name not in NOT_VALUES]


@pytest.mark.parametrize(
    "source", [*EXAMPLES, "rank([k 1; 1 k])", "nullspace([1 2 3])", "nullspace([1 0; 0 1])", "expm([1 1; 0 1])"]
)
def test_every_result_loads_back(source):
    saved = value(source)
    for name in ("a.txt", "a.json", "a.md", "a.tex"):
        loaded = value(f'save({source}, "{name}"); load("{name}")')
        assert loaded == saved or (isinstance(saved, Scalar) and loaded == one_matrix(saved))
        assert isinstance(saved, Scalar) or shown(f'load("{name}")') == shown(source)
    for name in ("a.csv", "a.tsv"):
        try:
            loaded = value(f'save({source}, "{name}"); load("{name}")')
        except LastuiError as error:
            assert error.kind != "internal"
        else:
            assert loaded == (one_matrix(saved) or saved.as_table()), name


@pytest.mark.parametrize("name", ["a.csv", "a.tsv", "a.mtx"])
def test_a_table_says_when_it_keeps_only_the_entries(name):
    for source in ("span((1, 2, 3), (0, 1, 1))", "nullspace([1 2 3])", "[1 2 | 3]"):
        assert "only the entries" in answer(f'save({source}, "{name}")').notes[0]
    assert not answer(f'save([1 2 3], "{name}")').notes


def test_working_is_saved_with_its_answer():
    answer('save(inv([1 2; 3 4]), "a.txt")', steps=True)
    assert "Swap" in Path("a.txt").read_text(encoding="utf-8") and value('load("a.txt")') == value("inv([1 2; 3 4])")


def test_an_edited_file_is_read_for_what_it_shows():
    value('save(nullspace([1 2 3]), "a.txt")')
    assert Engine.read_file("a.txt")[0].rows == (("-2", "-3"), ("1", "0"), ("0", "1"))
    Path("a.txt").write_text(Path("a.txt").read_text().replace("[-2;", "[7;"))
    assert shown('load("a.txt")') == "[7, -3; 1, 0; 0, 1]"


@pytest.mark.parametrize("has_old_key", [True, False])
def test_a_failed_save_leaves_both_files_as_they_were(has_old_key):
    Path("quiz.md").mkdir()
    if has_old_key:
        Path("key.md").write_text("old")
    before = sorted(os.listdir())
    assert failure('save(worksheet("det", seed=1), "quiz.md", key="key.md")').kind == "file"
    assert sorted(os.listdir()) == before and (not has_old_key or Path("key.md").read_text() == "old")


def test_a_title_keeps_its_letters_in_latex():
    value('save(worksheet("det", seed=1, title="Übung č. 1 – Тест & 线性"), "a.tex")')
    assert all(part in Path("a.tex").read_text(encoding="utf-8") for part in ("Übung č", "Тест \\& 线性", "lualatex"))


def test_a_letter_that_no_font_has_is_reported(monkeypatch):
    own_fonts = typst.Fonts(include_system_fonts=False)
    monkeypatch.setattr("typst.Fonts", lambda include_system_fonts: own_fonts)
    assert failure('save(worksheet("det", seed=1, title="Тест 线"), "a.pdf")').message.endswith("letters 线")
    assert not Path("a.pdf").exists()


TYPES = st.sampled_from(["?", "i1", ">i2", "<u8", "f2", ">f4", "f8", "c8", "c16"])
FINITE = {"allow_nan": False, "allow_infinity": False}


@given(TYPES.flatmap(lambda kind: arrays.arrays(kind, arrays.array_shapes(max_dims=2), elements=FINITE)), st.booleans())
def test_npy_agrees_with_numpy(array, is_by_columns):
    numpy.save("a.npy", numpy.asfortranarray(array) if is_by_columns else array)
    loaded = numpy.array(lastui.evaluate('load("a.npy")').to_numpy(complex if array.dtype.kind == "c" else object))
    assert (loaded.astype(array.dtype).reshape(array.shape) == array).all()


@pytest.mark.parametrize(
    ("array", "words"),
    [
        ([{}], "objects"),
        (["a"], "type"),
        ([[1, numpy.nan]], "row 1, column 2"),
        ([[[1]]], "3 dimensions"),
        ([], "empty"),
    ],
)
def test_npy_that_is_no_matrix(array, words):
    numpy.save("a.npy", numpy.array(array))
    assert words in failure('load("a.npy")').message


def test_npy_that_is_cut_short():
    numpy.save("a.npy", numpy.eye(2))
    whole = Path("a.npy").read_bytes()
    for length in (6, 9, 40, len(whole) - 1):
        Path("a.npy").write_bytes(whole[:length])
        assert "cut short" in failure('load("a.npy")').message


@pytest.mark.parametrize(
    ("text", "expected", "note"),
    [
        ("mass,count,length\nkg,,m\n1,2,3\n", "[1, 2, 3]", "units"),
        ("time,speed\ns,m/s\n1,2\n", "[1, 2]", "units"),
        ("2 3\n5 1 1\n2 3 4\n", "[5, 1, 1; 2, 3, 4]", "size"),
        ("2\n5 1\n2 3\n", "[5, 1; 2, 3]", "size"),
        ("2 2\n5 1\n2 3\n", "[2, 2; 5, 1; 2, 3]", "size"),
        ("0,1\n5,1\n2,3\n", "[0, 1; 5, 1; 2, 3]", "pandas"),
        ("[1; 2]\n[3; 4]\n", "[1, 3; 2, 4]", "columns"),
    ],
)
def test_lines_that_are_no_rows(text, expected, note):
    Path("a.txt").write_text(text)
    assert shown('load("a.txt")') == expected and note in " ".join(answer('load("a.txt")').notes)


def test_a_matrix_is_no_factor_in_front_of_another():
    Path("a.txt").write_text("[1 2]^T\n[3 5]\n")
    assert "expression" in failure('load("a.txt")').message
