import shutil
from pathlib import Path

import pytest

from lastui.tui.actions import ACTIONS
from lastui.tui.messages import Perform

ONE = "1 2\n3 5\n\n"
TWO = "1 2\n3 5\n\t0 1\n1 0\n\n"


@pytest.mark.parametrize(
    ("keys", "seen"),
    [
        (ONE + "inv\n", ["─ inv(A) ─", "⎡ −5   2 ⎤", "A = [1 2; 3 5]"]),
        (ONE, ["rref", "eigenvalues"]),
        (TWO + "mul\n", ["A*B", "⎣ 5  3 ⎦"]),
        (TWO + "BA\n", ["B*A", "⎡ 3  5 ⎤", "A = [1 2; 3 5]   B = "]),
        (TWO + "BA\n<escape>7\n\n\n", ["─ B*A ─", "7"]),
        (">C = [0 1; 1 0]; A = [1 2; 3 5]\n\nAC\n", ["⎣ 5  3 ⎦"]),
        (ONE + "T(x, y) = (x + y, x + y)\nkernel of T\n", ["─ nullspace(T) ─", "Answer"]),
        (ONE + "det b\n", ["─ det b ─", "! "]),
        (ONE + "A^^2\n<left>\b\n", ["⎣ 18  31 ⎦"]),
        (TWO + "+\n", ["A + B", "⎣ 4  5 ⎦"]),
        (TWO + "det a\n", ["det(A)", "A = ["]),
        (TWO + "A^2 - B\n", ["⎡  7  11 ⎤"]),
        (TWO + "A times B\n", ["A*B"]),
        (TWO + "inverse of A\n", ["inv(A)", "A = ["]),
        (TWO + "mul\n<escape>7\n\n\n", ["A*B", "B = ["]),
        ("1 2\n3 5\n\t1\n1\n\nsolve\n", ["solve(A, B)", "x₁ = −3"]),
        ("1 2\n3 5\n\t1\n1\n\ndet\n", ["det(A)", "A = ["]),
        (ONE + "mul\n0 1\n1 0\n\n", ["A*B", "⎣ 5  3 ⎦"]),
        ("\ndet\n1 2\n3 5\n\n", ["det(A)", "A = [1 2; 3 5]"]),
        ("\nidentity\n2\n", ["⎣ 0  1 ⎦"]),
        (ONE + "scale\n1+i\n", ["(1 + i)*A", "3 + 3i"]),
        (ONE + "scale\n1/0\n2\n", ["⎣ 6  10 ⎦"]),
        (ONE + "det\t\t\n\n\n", ["method=gauss", "A = ["]),
        (ONE + "compare\ninv\n", ["compare(inv(A))"]),
        (ONE + "rref\n\t", ["R2 − 3·R1"]),
        (ONE + "rref\nsteps\n", ["R2 − 3·R1"]),
        ("1 2\n3 7\n\nnorm\n\t\t<ctrl+d>", ["7.93725393319377"]),
        (ONE + "inv\n<ctrl+a>\ninv\n", ["⎣ 3  5 ⎦"]),
        (ONE + "inv\nuse as b\n", ["─ B  2×2", "⎣  3  -1 ⎦"]),
        (ONE + "lu\n<ctrl+a>u\n", ["⎣ 0  -1 ⎦", "brings the old matrix back"]),
        (ONE + "inv\nkeep\n\nC * A\n", ["C*A", "⎣ 0  1 ⎦", "C 2×2"]),
        ("1 2\n3 9\n\ndet\n>ans^2 + 40\n", ["49"]),
        (ONE + "inv\n7\n\n\n", ["inv(A)", "A = [7]"]),
        (ONE + "inv\n2A\n", ["2*A", "⎣ 6  10 ⎦"]),
        ("1 2\n3 5\ninv\n", ["⎡ −5   2 ⎤", "A = [1 2; 3 5]"]),
        ("1 1 | 3\n1 -1 | 1\n\n\n", ["solve(A)", "A = [1 1 | 3; 1 -1 | 1]", "x₁ = 2"]),
        ("x+y+z=6\nx - y = 1\nz = 3\n\n", ["x = 2", "y = 1"]),
        ("2 1\n1 2\n\ndiagonalize\nP*D^10*P^-1\nP*D^2*P^-1\n", ["⎡ 5  4 ⎤", "P 2×2   D 2×2"]),
        (">D = [1 0; 0 1]\ndiagonalize([2 1; 1 2])\nP*D\n", ["your own D"]),
        (">det([1 2; 3 5]\n)\n", ["−1"]),
        (ONE + "det\n>A = [7]\n<ctrl+r>det\n", ["This is for an earlier A"]),
        ("1 2\n2 4\n\ninv\n", ["singular", "pinv"]),
        ("1 2\n2 4\n\ninv\n\t", ["det = 1·4 − 2·2 = 0"]),
        ("1 2\n2 4\n\ninv\n<escape>7<f4>\t", ["det = 1·4 − 2·2 = 0", "for an earlier A"]),
        ("1/2i\n\ndet\n", ["1/2i is read as i/2"]),
        ("1 2 3\n\ndet\n", ["det needs a square matrix; A is 1×3"]),
        ("k 1\n1 k\n\nrank\n", ["k = 1 or k = −1: 1"]),
        (">1 + dett(2)\n", ["vvvv", "Did you mean det?"]),
        (">eigenva\t", ["> eigenvalues("]),
        (">inv(random(40, 40, seed=1))\n\n<right><ctrl+w>", ["Row 1, column 2"]),
        ("0.5 1\n0 4\n\ninv\n", ["0.25"]),
        (ONE + "det\n<shift+tab>", ["The map of the plane"]),
        ("<f1>det\n\n", ["─ det(["]),
    ],
)
async def test_paths(running, keys, seen):
    async with running() as user:
        await user.types(keys)
        await user.sees(*seen)


async def test_answers_are_shown_before_enter_and_in_the_help(running):
    async with running(previews=True) as user:
        await user.types(ONE + "inv")
        await user.sees("Operations on A", "⎡ −5   2 ⎤")
        await user.types("<f1>inverse")
        await user.sees("Also called", "⎡  −2     1 ⎤")


async def test_steps_fit_the_screen_and_are_revealed_one_at_a_time(running):
    async with running() as user:
        await user.types("1 2 -1 | 3\n2 5 1 | 11\n3 7 0 | 14\n\nrref\n\t")
        await user.sees("R2 − 2·R1", "R1 − 2·R2")
        await user.types("   \b")
        await user.sees("step 2 of", "R2 − 2·R1")
        assert "R1 − 2·R2" not in user.text


async def test_a_modulus_is_set_once_and_stays_in_sight(running):
    async with running() as user:
        await user.types("1 1 0\n0 1 1\n1 0 1\n\nmod\n2\nrank\n")
        await user.sees("rank(A) mod 2")
        assert "earlier" not in user.text and "Decimals" not in user.text
    async with running() as user:
        await user.types("A + A + A\n")
        await user.sees("⎡ 1  1  0 ⎤", " mod 2 ")
        await user.types("mod\n\b\ndet\n")
        await user.sees("─ det(A) ─")
        assert "mod" not in user.text


async def test_long_working_folds(running):
    async with running() as user:
        await user.types("2 1\n1 2\n\neigen\n\t<ctrl+u>")
        await user.sees("▸")
        folded = user.text.count("▸")
        await user.clicks("▸")
        assert user.text.count("▸") == folded - 1


@pytest.mark.parametrize(("size", "ascii_only"), [((60, 20), True), ((140, 40), False), ((20, 6), False)])
async def test_every_action_can_be_carried_out(running, size, ascii_only):
    async with running(size, ascii_only=ascii_only) as user:
        await user.types(TWO + "eigen\n")
        for action in (action for action in ACTIONS if action.id != "quit"):
            user.app.post_message(Perform(action.id))
            await user.settled()
            assert user.text.isascii() or not ascii_only, user.text
            assert "fault in lastui" not in str(list(user.app._notifications)), action
            await user.types("<escape>")


async def test_history_shows_answers(running):
    async with running() as user:
        await user.types(">6*7\n2^10\n<up><up>")
        await user.sees("> 6*7")
        await user.types("<escape><ctrl+r>")
        await user.sees("6*7   42", "2^10  1024")
        await user.types("<down>\n")
        await user.sees("─ 6*7 ─")


async def test_copy_never_claims_to_have_arrived(running):
    async with running() as user:
        await user.types(">[1/2 i]\n\n<ctrl+x>sympy\n")
        assert user.app.clipboard == "Matrix([[Rational(1, 2), I]])"
        await user.sees("Sent to", "saves a file")


@pytest.mark.parametrize("keys", [">[1 2]\n\nsave\na.csv\n", "1 2<ctrl+s>a.csv\n", '>save([1 2], "a.csv")\n'])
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
        await user.types("<ctrl+o>da\nm\n\ndet\n<ctrl+g>\tM\n<delete>")
        assert user.app.session.workspace.names == {}
        await user.types("<ctrl+z><escape><ctrl+p>export\nall.md\n")
        assert user.rows("M") == [["1", "2.5"], ["3", "4"]]
        assert "`det(A)`" in Path("all.md").read_text()


async def test_a_burst_of_letters_does_not_freeze_the_file_picker(running):
    Path("data").mkdir()
    Path("data/m.csv").write_text("1,2\n3,4\n")
    async with running() as user:
        await user.types("<ctrl+o>abcdefghijklmnopqrstuvwxyz" + "\b" * 26 + "da\n")
        await user.sees("m.csv")
        await user.types("m\n\n")
        assert user.rows() == [["1", "2"], ["3", "4"]]


async def test_workspaces_are_apart(running):
    async with running() as user:
        await user.types("1 2\n")
        for name, rows in (("other", []), ("default", [["1", "2"]])):
            await user.types(f"<ctrl+p>workspace\n{name}\n")
            assert user.rows() == rows


async def test_old_work_is_restored_and_typing_starts_afresh(running):
    async with running() as user:
        await user.types("1 2 3\n4 5 6\n\nrref\n\t")
    async with running() as user:
        await user.sees("rref(A)", "R2 − 4·R1")
        await user.types("7 8\n")
        assert user.rows() == [["7", "8"]]
    async with running() as user:
        await user.types("9\n")
        assert user.rows() == [["9"]]


async def test_a_workspace_of_format_1_opens_where_it_was_left(running, home):
    (home / "workspaces").mkdir(parents=True)
    shutil.copy(Path(__file__).parent.parent / "fixtures" / "format-1.sqlite", home / "workspaces" / "default.sqlite")
    async with running() as user:
        session = user.app.session
        assert session.name_of(session.screen) == session.stored["screen"]
        await user.types("<f4>")
        await user.sees(session.calculator.result.question)
        assert not user.app._notifications


async def test_a_workspace_that_cannot_be_written_is_warned_of_throughout(running, home):
    home.mkdir()
    (home / "workspaces").write_text("in the way")
    async with running() as user:
        await user.types(ONE + "det\n")
        await user.sees("Nothing is being saved", "−1")
    assert "saved" in user.app.farewell


async def test_the_list_of_names_has_those_of_the_strip(running):
    async with running() as user:
        await user.types("2 1\n1 2\n<ctrl+f><f3>diagonalize\n<ctrl+g>")
        await user.sees("Factors", "[1 0; 0 3]")
        assert "Step1" not in user.text
        await user.types("D\n")
        await user.sees("─ D ─", "⎣ 0  3 ⎦")
