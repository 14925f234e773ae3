"""Running a one-shot call in a child process. FLINT holds the GIL, so only another process can keep the time."""

import gc
import os
import select
import signal
import sys
import time
from contextlib import suppress

from lastui import processes
from lastui.cli.arguments import Arguments
from lastui.errors import LastuiError, out_of_memory

_QUIET_SECONDS = 1.0
_ERASE_LINE = "\r\x1b[K"


def supervised(arguments: Arguments) -> int:
    """The exit status. The child says over a pipe when it calculates and when it is about to write."""
    if not hasattr(os, "fork"):
        from lastui.cli import oneshot

        return oneshot.run(arguments, lambda busy: None)
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    (lifeline, held), (news, report), (cleared, clear) = os.pipe(), os.pipe(), os.pipe()
    child = os.fork()
    if child == 0:
        os.close(held)
        processes.die_with_parent(lifeline)
        os._exit(_calculate(arguments, report, cleared))
    os.close(report)
    is_late = _watch(news, clear, arguments.timeout)
    if is_late:
        os.kill(child, signal.SIGKILL)
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    if status >= 0 or -status in (signal.SIGPIPE, signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        return status if status >= 0 else 128 - status
    from lastui.cli.reporting import report_error

    late = LastuiError("limit", f"no answer within {arguments.timeout or 0:g} s", "Allow more time with --timeout.")
    report_error(late if is_late else out_of_memory(), arguments.format)
    return 1


def _calculate(arguments: Arguments, report: int, cleared: int) -> int:
    gc.set_threshold(1_000_000)  # a short life with few cycles: collecting them would cost more than it frees
    from lastui.cli import oneshot

    def announce(busy: bool) -> None:
        os.write(report, b"b" if busy else b"w")
        os.read(cleared, 1)

    for name, descriptor in (("stdout", 1), ("stderr", 2)):
        stream = getattr(sys, name)
        copy = os.fdopen(processes.private_copy(descriptor), "w", encoding=stream.encoding, errors="backslashreplace")
        setattr(sys, name, copy)
    try:
        return oneshot.run(arguments, announce)
    except OSError as error:
        print(f"lastui: the system refused: {error.strerror}", file=sys.stderr)
        return 1
    except BaseException:
        sys.excepthook(*sys.exc_info())
        return 1
    finally:
        with suppress(OSError):  # a full disk, which has been reported
            sys.stderr.flush()
            sys.stdout.flush()


def _watch(news: int, clear: int, timeout: float | None) -> bool:
    """Show the time on a terminal's standard error until the child ends. True if it ran out first."""
    start, is_busy, is_shown = time.monotonic(), False, False
    while True:
        elapsed = time.monotonic() - start
        wait = _QUIET_SECONDS if timeout is None else min(_QUIET_SECONDS, max(timeout - elapsed, 0))
        message = os.read(news, 1) if select.select([news], [], [], wait)[0] else None
        is_late = timeout is not None and time.monotonic() - start >= timeout and message != b""
        if is_shown and (message is not None or is_late):
            os.write(2, _ERASE_LINE.encode())
            is_shown = False
        if is_late or message == b"":
            return is_late
        if message:
            is_busy = message == b"b"
            os.write(clear, b".")
        elif is_busy and os.isatty(2):
            os.write(2, f"{_ERASE_LINE}Working: {time.monotonic() - start:.0f} s. Ctrl-C stops.".encode())
            is_shown = True
