"""What a calculating child process does so that it never outlives its parent or disturbs its output."""

import os
import sys


def die_with_parent(lifeline: int) -> None:
    """End this process as soon as the other end of the pipe closes, even in the middle of a call into FLINT.

    A thread or a Python handler would wait for the GIL. On Linux the default action of SIGIO needs neither.
    """
    if sys.platform == "linux":
        import fcntl

        fcntl.fcntl(lifeline, fcntl.F_SETOWN, os.getpid())
        fcntl.fcntl(lifeline, fcntl.F_SETFL, os.O_ASYNC | os.O_NONBLOCK)
        try:
            if not os.read(lifeline, 1):  # the parent went before the signal was set up
                os._exit(1)
        except BlockingIOError:
            pass
    else:
        import threading

        threading.Thread(target=lambda: os.read(lifeline, 1) or os._exit(1), daemon=True).start()


def private_copy(descriptor: int) -> int:
    """Keep a standard stream for Python alone. What FLINT prints as it aborts then goes nowhere."""
    copy, nowhere = os.dup(descriptor), os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, descriptor)
    os.close(nowhere)
    return copy
