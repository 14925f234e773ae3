"""An inverse modulo a prime of one word, beside PARI/GP."""

import statistics
import subprocess
import time

from lastui.evaluator.session import Session
from tests.benchmarks.measuring import heading, row
from tests.benchmarks.rivals import GP, write_csv

PRIMES = (1000003, 2**31 - 1, 2**61 - 1)
SIZE, ROUNDS = 500, 5


def processor_seconds(session, source):
    start = time.process_time()
    value = session.last(source).value
    return time.process_time() - start, str(value)


def inverse():
    """In processor time, summed over threads, from a matrix of integers that is already loaded."""
    write_csv("integer", SIZE, SIZE)
    session = Session()
    session.last('A = load("a.csv")')
    heading(f"`inv`, {SIZE}×{SIZE}", "lastui", "PARI/GP", "Ratio", "At most")
    for p in PRIMES:
        times, entries = zip(*(processor_seconds(session, f"inv(A)[1,end] mod {p}") for _ in range(ROUNDS)))
        timed = f"vecsort(vector({ROUNDS}, k, B = Mod(A, {p}); gettime(); X = B^-1; gettime()))[{ROUNDS // 2 + 1}]"
        script = GP.format(f"X = 0; t = {timed}; [t, lift(X[1,#A])]")
        done = subprocess.run(["gp", "-q", "-f", "-s", "1G"], input=script, capture_output=True, text=True)
        milliseconds, entry = done.stdout.strip("[]\n").split(", ")
        assert entry == entries[0]
        ours, theirs = statistics.median(times), int(milliseconds) / 1000
        row(f"mod {p}", f"{ours:.3f} s", f"{theirs:.3f} s", f"{ours / theirs:.2f}", 1)
