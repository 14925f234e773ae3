from pathlib import Path

import pytest


@pytest.mark.parametrize(
    ("keys", "rows"),
    [
        ("1 -2\n", [["1", "-2"]]),
        ("1 - 2 3\n", [["1 - 2", "3"]]),
        ("1+ 2i  (3 + 4) 5 / 6\n", [["1+ 2i", "(3 + 4)", "5 / 6"]]),
        ("0, 1 -i\n", [["0", "1 -i"]]),
        ("1,5 2,5\n", [["1,5", "2,5"]]),
        ("1 2; 3 4\n", [["1", "2"], ["3", "4"]]),
        ("1 22\b\b\b3\n", [["13"]]),
        (" 1 2 \n3 4", [["1", "2"], ["3", "4"]]),
        ("[1 2; 3 4]\n", [["1", "2"], ["3", "4"]]),
    ],
)
async def test_a_row_reads_as_between_brackets(running, keys, rows):
    async with running() as user:
        await user.types(keys)
        assert user.rows() == rows


async def test_editing(running):
    async with running() as user:
        await user.types("1 2 | 3\n4 5 | 6\n")
        await user.sees("⎡ 1  2 │ 3 ⎤")
        await user.presses("up", "right", "7", "up", "backspace", "9", "f6", "8")
        assert user.rows() == [["1", "8", "9", "3"], ["4", "", "7", "6"]]
        await user.presses("f8", "f5", "0", "down", "f7")
        assert user.rows() == [["0"], ["4", "7", "6"]]
        await user.presses("f9", "ctrl+z", "ctrl+z", "ctrl+z", "ctrl+z", "ctrl+z", "ctrl+y")
        assert user.rows() == [["1", "9", "3"], ["4", "7", "6"]]


async def test_a_bad_entry_is_marked_kept_and_waited_for(running):
    async with running() as user:
        await user.types("1 8/0\n3 [/2]\n")
        await user.sees("!8/0", "row 1, column 2: division by zero", "[/2]")
        await user.types("\ninv\n")
        await user.sees("waits for A: row 1, column 2")
        assert user.rows() == [["1", "8/0"], ["3", "[/2]"]]


async def test_a_short_row_is_never_padded(running):
    async with running() as user:
        await user.types("1 2\n3\n")
        await user.sees("row 2, column 2: the entry is", "missing")


@pytest.mark.parametrize(
    "text", ["1\t2\r3\t4\r", "{{1, 2}, {3, 4}}", "⎡ 1  2 ⎤\n⎣ 3  4 ⎦", "A = [1 2\n3 4];", "np.array([[1, 2], [3, 4]])"]
)
async def test_a_paste_replaces_the_matrix(running, text):
    async with running() as user:
        await user.types("9 9 9\n")
        await user.pastes(text)
        assert user.rows() == [["1", "2"], ["3", "4"]]


async def test_a_statement_typed_in_the_grid_is_calculated(running):
    async with running() as user:
        await user.types("1 2\n3 4\n2A - I\n")
        await user.sees("2*A - I", "⎣ 6  7 ⎦")
        assert user.rows() == [["1", "2"], ["3", "4"]]


async def test_a_large_matrix_scrolls(running):
    Path("a.csv").write_text("\n".join(",".join(str(1000 * i + j) for j in range(1, 201)) for i in range(1, 201)))
    async with running(files=["a.csv"]) as user:
        await user.sees("200×200")
        await user.presses("end", *["pagedown"] * 20)
        await user.sees("[200200]")


async def test_undo_brings_back_what_was_rubbed_out(running):
    async with running() as user:
        await user.types("12 34\n56 78" + "\b" * 6)
        await user.presses("ctrl+z")
        assert user.rows() == [["12", "34"], ["56", "78"]]


async def test_escape_takes_back_only_the_row_being_typed(running):
    async with running() as user:
        await user.types("1 2\n3 4")
        await user.presses("ctrl+f", "5", "enter", "escape", "escape")
        assert user.rows() == [["1", "2"], ["3", "4"]] and user.rows("Step2") == [["5"]]
        await user.presses("up", "left", "9", "space", "9", "escape")
        assert user.rows() == [["1", "2"], ["3", "4"]]


async def test_a_smaller_matrix_typed_after_a_result_keeps_no_old_entry(running):
    async with running() as user:
        await user.types("1 2 3\n4 5 6\n7 8 10\n\ndet\n")
        await user.presses("escape")
        await user.types("5 6\n7 8\n")
        assert user.rows() == [["5", "6"], ["7", "8"]]
        await user.presses("ctrl+z", "ctrl+z")
        assert len(user.rows()) == 3


async def test_an_entry_is_edited_within(running):
    async with running() as user:
        await user.types("1 sqr(2)")
        await user.presses("ctrl+e", "left", "left", "left", "t", "enter")
        assert user.rows() == [["1", "sqrt(2)"]]


async def test_an_entry_too_many_is_named_and_deleted(running):
    async with running() as user:
        await user.types("1 2\n4 5 5\n7 8\n")
        await user.sees("or row 2 has too many")
        await user.presses("up", "up", "right", "delete")
        assert user.rows() == [["1", "2"], ["4", "5"], ["7", "8"]]


async def test_a_pasted_row_goes_under_the_last_and_equations_are_solved(running):
    async with running() as user:
        await user.types("1 2\n")
        await user.pastes("3 4")
        assert user.rows() == [["1", "2"], ["3", "4"]]
        await user.pastes("x + y = 3\nx - y = 1\n")
        await user.types("\n")
        await user.sees("x = 2")
