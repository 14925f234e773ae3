"""How soon lastui starts, and how soon a key is painted, on a pty."""

import os
import statistics
import sys
import time
from pathlib import Path
from select import select

from tests.benchmarks.measuring import Run, heading, in_turns, row, run
from tests.benchmarks.rivals import write_csv
from tests.terminal import COMMAND, KEYS, Terminal

EMPTY_APP = """
from textual.app import App
from textual.widgets import Static
class Empty(App):
    def compose(self):
        yield Static("next row")
Empty().run()
"""

CLOCK_BYTES = 200  # the running time of a job is redrawn on its own, and is no part of a key's paint


def first_screen(*arguments, command=COMMAND):
    start = time.perf_counter()
    with Terminal(*arguments, command=command) as terminal:
        terminal.child.expect_exact(b"next row")
        return Run(time.perf_counter() - start, 0, "")


def starting():
    heading("Job", "lastui", "Reference", "Ratio", "At most")
    pairs = {
        "`lastui 'inv([1 2; 3 4])'`, against `python -c \"import flint\"`": (
            [lambda: run([COMMAND, "inv([1 2; 3 4])"]), lambda: run([sys.executable, "-c", "import flint"])],
            41,
            1.7,
        ),
        "Launch to the first screen, against an empty Textual app": (
            [first_screen, lambda: first_screen("-c", EMPTY_APP, command=sys.executable)],
            11,
            1.5,
        ),
    }
    for job, (contenders, rounds, target) in pairs.items():
        ours, reference = (each.seconds for each in in_turns(contenders, rounds))
        row(job, f"{ours * 1000:.0f} ms", f"{reference * 1000:.0f} ms", f"{ours / reference:.2f}", target)


def processor_time(terminal):
    """Of the thread that takes the keys, in milliseconds. Other programs do not add to it."""
    return int(Path(f"/proc/{terminal.child.pid}/schedstat").read_text().split()[0]) / 1e6


def painted(terminal, key):
    """Milliseconds to the last byte of the key's paint, and of processor time. The emulator is fed afterwards."""
    used = processor_time(terminal)
    start = last = time.perf_counter()
    terminal.send(key)
    chunks = []
    while select([terminal.child.child_fd], [], [], 0.04 if chunks else 5)[0]:
        chunks.append(os.read(terminal.child.child_fd, 1 << 16))
        if b"Working: " not in chunks[-1] or len(chunks[-1]) > CLOCK_BYTES:
            last = time.perf_counter()
    terminal.stream.feed(b"".join(chunks))
    return 1000 * (last - start), processor_time(terminal) - used


def report(job, measured):
    times, used = zip(*measured)
    slow, busy = (statistics.quantiles(each, n=20, method="inclusive")[-1] for each in (times, used))
    row(job, *(f"{figure:.0f} ms" for figure in (statistics.median(times), slow, max(times), busy)))


def painting():
    write_csv("integer", 200, 200)
    heading("Job", "Median", "95th percentile", "Slowest", "Processor time, 95th percentile")
    right = "\x1b[C"
    with Terminal("a.csv") as terminal:
        terminal.sees("200×200")
        terminal.until(lambda: not terminal.read(1))
        report("Editing a 200×200 matrix", [painted(terminal, key) for key in ["7", "1", right, KEYS["down"]] * 30])
        terminal.send(KEYS["f3"] + "inv\r")
        terminal.sees("Working")
        terminal.send(KEYS["f2"])
        terminal.sees("─ A  200×200")
        times = []
        while "is ready" not in terminal.text:
            times.append(painted(terminal, KEYS["down" if len(times) % 2 else "up"]))
        report(
            "Moving in it while its inverse arrives",
            times + [painted(terminal, KEYS[key]) for key in ("up", "down") * 5],
        )
        terminal.send(KEYS["f4"])
        terminal.sees("row 1, column 1")
        terminal.until(lambda: not terminal.read(1))
        report("Scrolling the inverse", [painted(terminal, key) for key in [right, KEYS["down"]] * 60])
