from pathlib import Path

import pytest

from lastui.operations import CATALOGUE
from lastui.tui.actions import ACTIONS
from tests.support import shown

TWO = "1 2\n3 5\n\t0 1\n1 0\n\n"


@pytest.mark.parametrize(
    ("keys", "seen"),
    [
        ("1 2\n3 5\n\ninv\n", ["inv(A)", "⎡ −5   2 ⎤"]),
        (TWO + "mul\n", ["A*B", "⎣ 5  3 ⎦"]),
        (TWO + "BA\n", ["B*A", "⎡ 3  5 ⎤"]),
        (TWO + "+\n", ["A + B", "⎣ 4  5 ⎦"]),
        (TWO + "det b\n", ["det(B)", "−1"]),
        (TWO + "A^2 - B\n", ["⎡  7  11 ⎤"]),
        ("1 2\n3 5\n\t1\n1\n\nsolve\n", ["solve(A, B)", "x₁ = −3"]),
        ("1 2\n3 5\n\nscale\n1+i\n", ["(1 + i)*A", "3 + 3i"]),
        ("1 2\n3 5\n\ndet\t\t\n", ["method=gauss"]),
        ("1 2\n3 5\n\nrref\ns", ["R2 ← R2 − 3·R1", "◂"]),
        ("1 2\n3 7\n\nnorm\ndd", ["7.93725393319377"]),
        ("1 2\n3 5\n\ninv\na\ninv\n", ["⎣ 3  5 ⎦"]),
        ("1 2\n3 5\n\ninv\nk\n>C * A\n", ["C*A", "⎣ 0  1 ⎦"]),
        ("1 2\n3 9\n\ndet\n>ans^2 + 40\n", ["49"]),
        ("1 2\n3 5\n\ninv\n7\n\ndet\n", ["A = [7]"]),
        ("1 2\n3 5\n\ninv\nrank\n", ["rank(A)", "A = [1 2; 3 5]"]),
        ("1 2\n3 5\n\ninv\ndet\n", ["det(A)", "−1"]),
        ("1 2\n3 5\n\ninv\n2A\n", ["2*A", "⎣ 6  10 ⎦"]),
        ("1 2\n3 5\ninv\n", ["⎡ −5   2 ⎤"]),
        (TWO + "times\n", ["A*B"]),
        (TWO + "A times B\n", ["A*B"]),
        (TWO + "inverse of B\n", ["inv(B)"]),
        ("1 1 | 3\n1 -1 | 1\n\n\n", ["solve(A)", "A = [1 1 | 3; 1 -1 | 1]", "x₁ = 2"]),
        ("x+y+z=6\nx - y = 1\nz = 3\n\n", ["x = 2", "y = 1"]),
        (">det([1 2; 3 5]\n)\n", ["−1"]),
        ("1 2\n3 5\n\nlu\nau\n", ["⎣ 0  -1 ⎦", "brings the old matrix back"]),
        ("1 2\n3 5\n\ndet\n>A = [7]\n\nhdet\n", ["This is for an earlier A"]),
        ("1 2\n3 5\n\nscale\n1/0\n2\n", ["⎣ 6  10 ⎦"]),
        ("1 2\n2 4\n\ninv\n", ["singular", "pinv"]),
        ("1 2\n2 4\n\ninv\ns", ["det = 1·4 − 2·2 = 0"]),
        ("1/2i\n\ndet\n", ["1/2i is read as i/2"]),
        ("1 2 3\n\ndet", ["needs a square matrix; A is 1×3"]),
        ("k 1\n1 k\n\nrank\n", ["k = 1 or k = −1: 1"]),
        (">C = [1 2; 3 4]\ndet(C)\n", ["det(C)", "−2"]),
        (">1 + dett(2)\n", ["^^^^", "Did you mean det?"]),
        (">eigenva\t", ["eigenvalues(A)"]),
        (">inv(random(40, 40, seed=1))\n\nw", ["Row 1, column 1"]),
        ("1 2\n3 5\n\t-5 3\n2 -1\n\ncheck\ninv\n\n", ["transpose of the inverse"]),
    ],
)
async def test_paths(running, keys, seen):
    async with running() as user:
        await user.types(keys)
        await user.sees(*seen)


async def test_every_operation_is_in_the_menu(running):
    async with running() as user:
        await user.types(TWO)
        assert {item.label for item in user.desk.operations.matches()} == set(CATALOGUE)


@pytest.mark.parametrize(("size", "ascii_only"), [((60, 20), True), ((140, 40), False), ((30, 10), False)])
async def test_every_action_draws_a_whole_frame(running, size, ascii_only):
    async with running(size, ascii_only=ascii_only) as user:
        await user.types(TWO + "eigen\n")
        for action in (action for action in ACTIONS if action.id != "quit"):
            user.desk.act(action)
            user.desk.changed()
            await user.settled()
            assert [len(line) for line in user.text.split("\n")] == [size[0]] * size[1], action
            assert user.text.isascii() or not ascii_only, action
            assert "fault in lastui" not in str(user.desk.messages), action
            user.desk.asking = user.desk.overlay = None


async def test_history_and_earlier_results(running):
    async with running() as user:
        await user.types(">6*7\n2^10\n")
        await user.presses("ctrl+l", "up", "up")
        await user.sees("> 6*7")
        await user.presses("escape", "h", "down", "enter")
        await user.sees("42")


async def test_copy_never_claims_to_have_arrived(running):
    async with running() as user:
        await user.types(">[1/2 i]\n\ncsympy\n")
        assert user.pilot.app.clipboard == "Matrix([[Rational(1, 2), I]])"
        await user.sees("Sent to", "saves a file")


@pytest.mark.parametrize("keys", [">[1 2]\n\nfa.csv\n", '>save([1 2], "a.csv")\n'])
async def test_the_app_asks_before_overwriting(running, keys):
    Path("a.csv").write_text("old")
    async with running() as user:
        await user.types(keys)
        await user.sees("Replace it?")
        assert Path("a.csv").read_text() == "old"
        await user.types("y")
        assert Path("a.csv").read_text() == "1,2\n"


async def test_open_rename_delete_undo_and_export(running):
    Path("data").mkdir()
    Path("data/m.csv").write_text("1;2,5\n3;4\n")
    async with running() as user:
        await user.presses("ctrl+o")
        await user.types("da\nm\n\ndet\n")
        await user.presses("ctrl+g")
        await user.types("\tM\n")
        await user.presses("delete")
        assert user.desk.workspace.names == {}
        await user.presses("ctrl+z", "ctrl+p")
        assert user.rows("M") == [["1", "2.5"], ["3", "4"]]
        await user.types("export\nall.md\n")
        assert "`det(A)`\n\n$$\nA = " in Path("all.md").read_text()


async def test_workspaces_are_apart(running):
    async with running() as user:
        await user.types("1 2\n")
        for name, rows in (("other", []), ("default", [["1", "2"]])):
            await user.presses("ctrl+p")
            await user.types(f"workspace\n{name}\n")
            assert user.rows() == rows


async def test_old_work_is_restored_and_typing_starts_afresh(running):
    async with running() as user:
        await user.types("1 2 3\n4 5 6\n\nrref\ns")
    async with running() as user:
        await user.sees("rref(A)", "R2 ← R2 − 4·R1")
        await user.types("7 8\n")
        assert user.rows() == [["7", "8"]]
    async with running() as user:
        await user.types("9\n")
        assert user.rows() == [["9"]]


async def test_practice(running):
    async with running() as user:
        await user.types("1 2\n3 4\n")
        await user.presses("ctrl+t", "question_mark")
        await user.sees("Look at row 2, column 1")
        await user.types("?")
        await user.sees("Hint: R2 ← R2 − 3·R1")
        await user.types("R2 - 3R1\n0R2\n")
        await user.sees("an echelon form", "wipe out", "Row operation: 0R2")
        await user.presses("ctrl+u", "ctrl+z", "ctrl+y")
        await user.types("R1 + R2\nR2/-2\n")
        await user.sees("the reduced row echelon form")
        await user.presses("ctrl+s", "enter")
        assert Path("working.tex").read_text().count("\\leftarrow") == 3


async def test_practice_on_one_matrix_outlasts_that_on_another(running):
    async with running() as user:
        await user.types("1 2\n3 4\n")
        await user.presses("ctrl+t")
        await user.types("swap 1 2\nR1/3, R2 - R1\n")
        await user.presses("f2", "tab", "5", "enter", "ctrl+t")
    async with running() as user:
        await user.presses("f2", "tab", "ctrl+t")
        await user.sees("R2 ← R2 − R1")


async def test_find_my_slip(running):
    async with running() as user:
        await user.types("1 2 3\n4 5 6\n")
        await user.presses("ctrl+f")
        await user.types("1 2 3\n0 -3 -6\n\n")
        await user.sees("✓ Matrix 2 follows: R2 ← R2 − 4·R1")
        await user.types("1 2 3\n0 1 -2\n\n")
        await user.sees("(2,3) should be", "[-2]")
        await user.types("2\n\n\n")
        await user.sees("Result", "Matrix 3: R2 ← −(1/3)·R2")
        await user.presses("ctrl+f", "ctrl+n")
        assert user.rows("Step1") == user.rows() and user.rows("Step2") == []


async def test_an_exercise_is_marked_and_the_next_follows(running):
    async with running() as user:
        await user.types("\nexercise\ndet\n1000\n\n")
        await user.sees("Find the determinant", "✗")
        source = user.desk.exercise.source
        await user.types(shown(f"{source}.answer") + "\n\n")
        await user.sees("✓", "1 solved")
        await user.types("\n")
        assert user.rows("Answer") == []
