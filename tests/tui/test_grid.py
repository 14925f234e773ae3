from pathlib import Path

import pytest


async def test_editing(running):
    async with running() as user:
        await user.types("1 2 | 3\n4 5 | 6\n")
        await user.sees("⎡ 1  2 │ 3 ⎤")
        await user.types("<up><right>7<up>\b9<f6>8")
        assert user.rows() == [["1", "8", "9", "3"], ["4", "", "7", "6"]]
        await user.types("<f8><f5>0<down><f7>")
        assert user.rows() == [["0"], ["4", "7", "6"]]
        await user.types("<f9>" + "<ctrl+z>" * 5 + "<ctrl+y>")
        assert user.rows() == [["1", "9", "3"], ["4", "7", "6"]]


async def test_facts_stand_under_a_valid_grid_and_can_be_switched_off(running, home):
    async with running(previews=True) as user:
        await user.types("2 1 3\n1 5 2\n4 1 1")
        await user.sees("det −44 · rank 3 · invertible")
        await user.types("<ctrl+p>previews\n")
        await user.at_rest()
        assert "det −44" not in user.text and "previews = false" in (home / "config.toml").read_text()


async def test_a_bad_entry_is_marked_kept_and_waited_for(running):
    async with running() as user:
        await user.types("1 8/0\n3 [/2]\n")
        await user.sees("!8/0", "row 1, column 2: division by", "[/2]")
        await user.types("\ninv\n")
        await user.sees("inv waits for A: row 1, column 2")
        assert user.rows() == [["1", "8/0"], ["3", "[/2]"]]


@pytest.mark.parametrize(
    ("keys", "seen"), [("1 2\n3\n", "row 2, column 2: the entry is"), ("1 2\n4 5 5\n7 8\n", "too many")]
)
async def test_a_short_row_is_never_padded(running, keys, seen):
    async with running() as user:
        await user.types(keys)
        await user.sees(seen, "!_")


@pytest.mark.parametrize(
    "text", ["1\t2\r3\t4\r", "{{1, 2}, {3, 4}}", "⎡ 1  2 ⎤\n⎣ 3  4 ⎦", "A = [1 2\n3 4];", "np.array([[1, 2], [3, 4]])"]
)
async def test_a_paste_replaces_the_matrix(running, text):
    async with running() as user:
        await user.types("9 9 9\n")
        await user.pastes(text)
        assert user.rows() == [["1", "2"], ["3", "4"]]


@pytest.mark.parametrize("keys", ["[1 2; 3 4]\n", "[1 2\n3 4]\n", "1 sqr(2)<ctrl+e>\b\b\b\b\b\b2\n<down><left>3 4"])
async def test_other_ways_to_type_a_matrix(running, keys):
    async with running() as user:
        await user.types(keys)
        assert user.rows() == [["1", "2"], ["3", "4"]]


async def test_a_statement_typed_in_the_grid_is_calculated(running):
    async with running() as user:
        await user.types("1 2\n3 4\n2A - I\n")
        await user.sees("2*A - I", "⎣ 6  7 ⎦")
        assert user.rows() == [["1", "2"], ["3", "4"]]


async def test_a_large_matrix_scrolls_and_early_keys_wait_for_it(running):
    Path("a.csv").write_text("\n".join(",".join(str(1000 * i + j) for j in range(1, 201)) for i in range(1, 201)))
    async with running(files=["a.csv"]) as user:
        await user.types("<end>" + "<pagedown>" * 20)
        await user.sees("200×200", "200200 ⎦")
        await user.types("7<home>")
        await user.sees("200 ⎣ 200001")
        assert user.rows()[-1][-1] == "7"


async def test_a_pasted_row_goes_under_the_last_and_equations_are_solved(running):
    async with running() as user:
        await user.types("1 2\n")
        await user.pastes("3 4")
        assert user.rows() == [["1", "2"], ["3", "4"]]
        await user.pastes("x + y = 3\nx - y = 1\n")
        await user.types("\n")
        await user.sees("x = 2")


@pytest.mark.parametrize(
    ("call", "text", "seen"),
    [
        ("det(", "| 1 2 |\n| 3 44 |", "38"),
        ("solve(", "1 x + y = 3\n2 x - y = 1", "may be a label"),
        ("isindependent(", "(1, 2, 3)\n(4, 5, 6)", "isindependent((1, 2, 3), (4, 5, 6))"),
        (">isindependent(", "1\nx\nx^2", "isindependent(1, x, x^2)"),
    ],
)
async def test_a_paste_into_an_open_call_is_read_as_in_the_command(running, call, text, seen):
    async with running() as user:
        await user.types(call)
        await user.pastes(text)
        await user.types(")\n")
        await user.sees(seen)


async def test_the_mouse_reaches_cells_tabs_and_views(running):
    async with running() as user:
        await user.types("1 2\n3 5\n\t7")
        await user.clicks(" 5 ")
        await user.types("4\n")
        assert user.rows() == [["1", "2"], ["3", "4"]]
        for text in ("Operations", " rref ", "Steps"):
            await user.clicks(text)
        await user.sees("R2 − 3·R1")
