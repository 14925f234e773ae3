"""Worksheets for a class, as whole processes."""

import os
from functools import partial

from lastui.catalogue.topics import TOPICS
from tests.benchmarks.measuring import heading, in_turns, row, run
from tests.terminal import COMMAND

ROUNDS = 3


def worksheets():
    """Thirty versions of ten exercises, and their worked key, as two PDFs."""
    heading("Topics", "lastui", "Processor time", "Memory", "At most")
    names = list(TOPICS)
    for title, topics in {"The first ten": names[:10], "The last ten": names[-10:], "`eigen` alone": ["eigen"]}.items():
        sheet = f"worksheet({{{', '.join(topics)}}}, count=10, versions=30, steps=true, seed=1)"
        before = sum(os.times()[2:4])
        (done,) = in_turns([partial(run, [COMMAND, f'save({sheet}, "sheets.pdf", key="key.pdf")'])], ROUNDS)
        used = (sum(os.times()[2:4]) - before) / ROUNDS
        row(
            title,
            f"{done.seconds:.1f} s" if done.output else "fails",
            f"{used:.1f} s",
            f"{done.megabytes:.0f} MB",
            "10 s",
        )
