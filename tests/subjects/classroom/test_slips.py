import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from lastui.exact.matrix import Matrix
from lastui.subjects.classroom import practice
from tests.support import COMPLEX, INTEGERS, answer, failure, matrices, shown, value


def reduction(text):
    return [step.value for step in answer(f"rref({text})", steps=True).steps if step.kind in ("start", "row operation")]


def checked(found):
    return value(
        f"checksteps({', '.join(f'M{n}' for n in range(len(found)))})", **{f"M{n}": m for n, m in enumerate(found)}
    )


@pytest.mark.parametrize(
    ("after", "operations"),
    [
        ("[1 2 3; 0 1 1; 0 -5 -8]", "R2 ← R2 − 2·R1, R3 ← R3 − 3·R1"),
        ("[3 1 1; 2 5 7; 1 2 3]", "R1 ↔ R3"),
        ("[1 2 3; 0 -5 -8; 0 1 1]", "R2 ↔ R3"),
        ("[1 2 3; 2 5 7; 0 1 8/5]", "R3 ← −(1/5)·R3 + (3/5)·R1"),
        ("[1 2 3; 0 13 19; 3 1 1]", "R2 ← 3·R2 − 2·R3"),
        ("[1 0 1; 0 1 1; 3 1 1]", "R2 ← R2 − 2·R1, R1 ← R1 − 2·R2"),
        ("[1 2 3; 2 5 7; 3 1 1]", "no change"),
    ],
)
def test_the_operations_are_named(after, operations):
    verdict = value(f"checksteps([1 2 3; 2 5 7; 3 1 1], {after})")
    assert verdict["correct"] and operations in verdict["operations"].items[0]


@pytest.mark.parametrize(
    ("source", "place", "words"),
    [
        ("[1 2 3; 2 5 7; 3 1 1], [1 2 3; 0 1 2; 3 1 1]", (2, 2), "(2,3) should be 1, not 2"),
        ("[1 2 3; 4 5 6], [1 2 3; 0 -3 -6], [1 2 3; 0 1 -2]", (3, 2), "(2,3) should be 2, not −2"),
        ("[1 2 3; 2 5 7; 3 1 1], [1 2 8; 0 1 1; 3 1 1]", (2, 1), "only copied"),
        ("[1 2 3; 0 1 1; 0 -1 2], [1 2 3; 0 1 1; 0 0 2]", (2, 3), "(3,3) should be 3"),
        ("[-1 0 -2; 0 1 -6; 0 0 20], [1 0 -2; 0 1 -6; 0 0 1]", (2, 1), "(1,3) should be 2"),
        ("[2 3; 1 3], [1 3; 2 -3]", (2, 2), "(2,2) should be 3"),
        ("[1 2; 3 4], [1 2; 0 -3]", (2, 2), "should be −2"),
        ("[1 2 3; 2 5 7; 3 1 1], [1 2 3; 2 5 7; 0 0 0]", (2, 3), "does not follow"),
        ("[1 2|5; 3 4|6], [1 2|5; 0 10|21]", (2, 2), "R2 − 3·R1, entry (2,2) should be −2, not 10. The multiple"),
        ("[1 2; 3 4], [1 2; 0 10]", (2, 2), "should be −2"),
        ("[1 2 3; 0 -3 -6; 0 -6 -11], [1 2 3; 0 -3 -6; 0 0 -23]", (2, 3), "(3,3) should be 1"),
        ("[1 k; k 1], [1 k; 0 1+k^2]", (2, 2), "should be 1 − k²"),
        ("[1 1 1|6; 0 1 2|8; 0 0 3|9], [1 1 1|6; 0 1 2|8; 0 0 1|9]", (2, 3), "(3,4) should be 3"),
        ("[1 1 1|6; 0 1 2|8; 0 0 1|3], [1 0 0|2; 0 1 0|2; 0 0 1|3]", (2, 1), "(1,4) should be 1"),
        ("[0 4 4; 6 6 -1], [6 6 0; 0 4 4]", (2, 1), "old row 2, entry (1,3) should be −1"),
    ],
)
def test_slips(source, place, words):
    verdict = value(f"checksteps({source})")
    assert not verdict["correct"] and (verdict["step"], verdict["row"]) == place and words in verdict["reason"]


@pytest.mark.parametrize(
    "source",
    [
        "[1+i, 2, 1; 3, 1, i], [1+i, 2, 1; 0, -5+i, -4+i]",
        "[2 1; 6 5], [2 1; 0 4]",
        "[4 1; 6 5], [4 1; 0 7]",
        "[1 3; 1/2 4], [1 3; 0 5]",
        "[k 1; 1 k], [k 1; 0 k^2-1]",
    ],
)
def test_fraction_free_steps(source):
    assert value(f"checksteps({source})")["correct"]


def test_row_equivalence_is_not_enough():
    assert not value("checksteps([2 1 3; 2 5 7; 3 1 1], identity(3))")["correct"]


@given(st.one_of(matrices(INTEGERS, width=4), matrices(COMPLEX, most=3)))
def test_a_right_reduction_passes(text):
    found = reduction(text)
    assume(len(found) > 1)
    assert checked(found)["correct"]


@given(st.integers(0, 999), st.integers(0, 99), st.integers(0, 9), st.sampled_from([1, -1, 7]))
def test_a_planted_slip_is_located(seed, step, column, slip):
    found = reduction(f"random(3, 5, seed={seed})")
    step = 1 + step % (len(found) - 1)
    row = next(n for n in range(3) if found[step].rows[n] != found[step - 1].rows[n])
    rows = [list(entries) for entries in found[step].rows]
    rows[row][3 + column % 2] += slip
    verdict = checked([*found[:step], Matrix(rows), *found[step + 1 :]])
    assert not verdict["correct"] and (verdict["step"], verdict["row"]) == (step + 1, row + 1)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        *(
            (text, "[1, 2; 0, -2]")
            for text in ("R2 -> R2 - 3R1", "R2 - 3R1", "r2-3*r1", "-3R1 + R2", "R2 - 3R1 → R2", "R₂ ← R₂ − 3·R₁")
        ),
        *((text, "[3, 4; 1, 2]") for text in ("R1 <-> R2", "R1↔R2", "swap R1 R2")),
        ("R2/5", "[1, 2; 3/5, 4/5]"),
        ("1/2 R2", "[1, 2; 3/2, 2]"),
        ("R2 = 2R2 - 6R1", "[1, 2; 0, -4]"),
        ("R2 - kR1", "[1, 2; -k+3, -2*k+4]"),
        ("i*R1", "[i, 2*i; 3, 4]"),
    ],
)
def test_row_operations_as_on_paper(text, expected):
    assert shown(f'rowops([1 2; 3 4], "{text}")') == expected


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("0R2", "wipe out"),
        ("R2 -> R1", "wipe out"),
        ("R2 + 3", "number"),
        ("R1*R2", "multiplied"),
        ("R3 - R1", "no row 3"),
        ("R1/0", "zero"),
        ("R1", "nothing"),
        ("hello", "no row"),
    ],
)
def test_an_illegal_operation_is_refused(text, words):
    assert words in failure(f'rowops([1 2; 3 4], "{text}")').message


@given(st.one_of(matrices(INTEGERS), matrices(COMPLEX, most=3)))
def test_following_the_hints_reaches_the_reduced_form(text):
    matrix = value(text)
    for _ in range(60):
        if hint := practice.hint(matrix):
            matrix = value(f'rowops(A, "{hint[1]}")', A=matrix)
    assert matrix == value(f"rref({text})") and practice.stage(matrix) == "reduced"
