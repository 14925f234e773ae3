"""What is calculated is what the user last typed, wherever they typed it."""

import pytest

ONE = "1 2\n3 5\n\n"
NAMED = ONE + ">C = [2 0; 0 4]\n"


@pytest.mark.parametrize(
    ("keys", "question"),
    [
        (NAMED + "\ninv\n", "inv(C)"),
        (NAMED + "\ninv\ndet\n", "det(C)"),
        (NAMED + "\ndet a\n", "det(A)"),
        (NAMED + "\ndet a\ninv\n", "inv(A)"),
        (NAMED + "\n<escape>\ninv\n", "inv(A)"),
        (NAMED + "\n7\n\ninv\n", "inv(A)"),
        (">C = [2 0; 0 4]\n\ninv\n", "inv(C)"),
        (ONE + "C = 2A\ndet\n", "det(C)"),
        (ONE + "T(x, y) = (x + y, 0)\nkernel\n", "nullspace(T)"),
        (ONE + "S = {(1, 2), (2, 4)}\nindependent\n", "isindependent(S)"),
        (ONE + "v = (3, 4)\nnorm\n", "norm(v)"),
        (ONE + "v = (3, 4)\ndet\n", "det(A)"),
        (ONE + "k = 3\ndet\n", "det(A)"),
        (ONE + "F = lu(A)\ndet\n", "det(A)"),
    ],
)
async def test_a_value_that_was_just_named_is_the_operand(running, keys, question):
    async with running() as user:
        await user.types(keys)
        await user.sees(f"─ {question} ─", "Answer")


@pytest.mark.parametrize(
    ("keys", "seen"),
    [
        (ONE + ">inv\n", ["─ inv(A) ─"]),
        (">T(x, y) = (x + y, 0)\nkernel\n", ["─ nullspace(T) ─"]),
        (">6*7\n", ["42", "Type a statement"]),
        ("x + y = 3\nx - y = 1\n\n" + ONE + "inv\n", ["A = [1 2; 3 5]"]),
        ("x + y = 3\nx - y = 1\n\n2x = 8\ny = x\n\nx + y = 5\ny = 4\n\n", ["x = 1", "y = 4"]),
    ],
)
async def test_the_command_line_takes_what_it_invites(running, keys, seen):
    async with running() as user:
        await user.types(keys)
        await user.sees(*seen)


@pytest.mark.parametrize(
    ("keys", "seen"),
    [
        ("k 1\n1 k\n\ndet\n", "A = [k 1; 1 k]"),
        ("a b\nc d\n\ndet\n", "A = [a b; c d]"),
        ("k 1 | 1\n1 k | 1\n\nsolve\n", "A = [k 1 | 1; 1 k | 1]"),
        ("cos(t) -sin(t)\nsin(t) cos(t)\n\ninv\n", "A = [cos(t) -sin(t); sin(t) cos(t)]"),
        ("k - 1\n", "─ k - 1 ─"),
        ("sqrt(2) * 3\n", "3√2"),
        ("det a\n", "A = [1 2; 3 5]"),
    ],
)
async def test_on_a_result_a_new_matrix_may_begin_with_a_letter(running, keys, seen):
    async with running() as user:
        await user.types(ONE + "inv\n" + keys)
        await user.sees(seen)


async def test_enter_under_a_short_row_goes_to_the_gap(running):
    async with running() as user:
        await user.types("1 2 3\n4 5\n\n")
        await user.sees("row 2, column 3: the entry is missing")
        await user.types("6\n\nrank\n")
        await user.sees("─ rank(A) ─", "A = [1 2 3; 4 5 6]")


async def test_an_equals_sign_in_an_answer_is_explained(running):
    async with running() as user:
        await user.types(ONE + "check\ndet\nd = 1\n")
        await user.sees("Type the values")


async def test_a_change_of_basis_says_its_direction_and_is_offered_both_ways(running):
    async with running() as user:
        await user.types("1 1\n0 1\n\t1 0\n1 1\n\ntransition")
        await user.sees("─ transition(A, B) ─", "first basis", "B and A")


async def test_undo_brings_back_an_expression_that_was_left_in_the_search(running):
    async with running() as user:
        await user.types(ONE + "A^2 - 3A<escape><f3><ctrl+z>\n")
        await user.sees("─ A^2 - 3*A ─")


async def test_a_general_member_and_its_conditions_are_offered_both_ways(running):
    async with running() as user:
        await user.types("1 1\n0 1\n\t1 0\n1 1\n\nsubspace")
        await user.sees("A and B: Basis", "B and A: Basis")
