"""The app as real processes on a pty."""

import re
import signal
import sqlite3
from contextlib import closing

import pytest

from tests.terminal import KEYS, Terminal, children_of, is_running

ENDLESS = ">det(random(1500, 1500, min=1, max=10^50))\r"


def started(*arguments, **options):
    terminal = Terminal(*arguments, **options)
    terminal.sees("Matrices", "more")
    return terminal


def stored(home, query="SELECT name, content FROM names"):
    with closing(sqlite3.connect(home / "workspaces" / "default.sqlite")) as database:
        return str(database.execute(query).fetchall())


def test_thirteen_keys_in_one_burst_even_before_the_first_screen():
    with Terminal() as terminal:
        terminal.send("1 2\r3 5\r\rinv\r")
        terminal.sees("⎡ −5   2 ⎤", "⎣  3  −1 ⎦")
        terminal.send("\x11")
        assert terminal.status() == 0


def test_two_matrices_a_paste_and_a_resize():
    with started() as terminal:
        terminal.send("1 2\r3 5\r\t")
        terminal.paste("0\t1\r1\t0")
        terminal.send("\rmul\r")
        terminal.sees("⎣ 5  3 ⎦")
        for size in ((60, 20), (140, 40)):
            terminal.resize(*size)
            terminal.until(lambda: terminal.screen.display[1].endswith("╮") and "⎣ 5  3 ⎦" in terminal.text)


def test_escape_cancels_and_the_matrices_stay():
    with started() as terminal:
        terminal.send("1 2\r3 5\r" + ENDLESS)
        terminal.sees("Working: ")
        busy = children_of(terminal.child.pid)
        terminal.send(KEYS["esc"])
        terminal.sees("Cancelled")
        terminal.until(lambda: not all(map(is_running, busy)))
        terminal.send("det(A)\r")
        terminal.sees("−1")


@pytest.mark.parametrize("ending", [signal.SIGHUP, signal.SIGTERM, signal.SIGKILL, "hang up"])
def test_work_survives_and_no_process_is_left(home, ending):
    with started() as terminal:
        terminal.send(ENDLESS)
        terminal.sees("Working: ")
        terminal.send(KEYS["f2"] + "1 2\r3 4/")
        terminal.until(lambda: "4/" in stored(home))
        processes = [terminal.child.pid, *children_of(terminal.child.pid)]
        terminal.hang_up() if ending == "hang up" else terminal.child.kill(ending)
        terminal.until(lambda: not any(map(is_running, processes)))
    with started() as terminal:
        terminal.sees(" 4/ ")
        terminal.send("5\r\rdet\r")
        terminal.sees("−26/5")


def test_two_windows_lose_nothing(home):
    with started() as first, started() as second:
        first.send("11\r\rdet\r")
        first.until(lambda: "11" in stored(home) and "det" in stored(home, "SELECT question FROM results"))
        second.send("22\r\rtrace\r")
        second.until(lambda: "22" in stored(home) and "trace" in stored(home, "SELECT question FROM results"))
        assert "11" in stored(home) and "det" in stored(home, "SELECT question FROM results")


@pytest.mark.parametrize(("keys", "seen"), [("1 2", "norm"), ("\x10", "Choose a")])
def test_idle_it_sends_nothing(keys, seen):
    with started(size=(80, 50)) as terminal:
        terminal.send(keys)
        terminal.sees(seen)
        terminal.until(lambda: not terminal.read(0.5))
        assert terminal.read(1.5) == b""


def test_an_invalid_byte_and_an_escape_code_do_no_harm():
    with started() as terminal:
        terminal.send(b"1\xff 2\r>")
        terminal.paste('"\x1b]0;owned\x07[/2]"')
        terminal.send("\r")
        terminal.sees("Answer", "[/2]")
        assert b"\x1b]0;owned" not in terminal.received


@pytest.mark.parametrize("environment", [{"LC_ALL": "C"}, {"PYTHONIOENCODING": "latin-1"}])
def test_without_unicode_it_draws_in_ascii(environment):
    with started(size=(60, 20), **environment) as terminal:
        terminal.send("1 2\r3 5\r\rinv\r")
        terminal.sees("[ -5   2 ]")
        assert terminal.received.isascii() and b"\\u" not in terminal.received


@pytest.mark.parametrize(
    ("environment", "forbidden"),
    [({"NO_COLOR": "1"}, rb"\x1b\[[\d;]*\b[349][0-8]\b[\d;]*m"), ({"TERM": "xterm", "COLORTERM": ""}, rb"[34]8;[25];")],
)
def test_few_colours_or_none(environment, forbidden):
    with started(**environment) as terminal:
        terminal.send("1 8/0 3")
        terminal.sees("!8/0", "row 1, column 2")
        assert not re.search(forbidden, terminal.received)
