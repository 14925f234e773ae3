"""The `lastui` command. It reads its arguments before it imports anything heavy."""

import errno
import os
import sys

from lastui import __version__
from lastui.cli.arguments import USAGE, Arguments, UsageError, parse
from lastui.cli.supervisor import supervised


def main() -> None:
    if sys.stdout is None or sys.stderr is None:
        sys.exit("lastui: standard output is closed" if sys.stderr else 2)
    try:
        status = _dispatch(parse(sys.argv[1:]))
        sys.stdout.flush()
    except UsageError as error:
        print(f"lastui: {error}\nlastui --help shows how to call it.", file=sys.stderr)
        status = 2
    except KeyboardInterrupt:
        status = 130
    except OSError as error:
        if isinstance(error, BrokenPipeError) or (sys.platform == "win32" and error.errno == errno.EINVAL):
            os._exit(141)  # the reader has gone, as `head` does
        print(f"lastui: the system refused: {error.strerror}", file=sys.stderr, flush=True)
        os._exit(1)
    sys.exit(status)


def _dispatch(arguments: Arguments) -> int:
    if "help" in arguments.switches:
        print(USAGE, _operations(), sep="\n")
        return 0
    if "version" in arguments.switches:
        print(f"lastui {__version__}")
        return 0
    is_interactive = sys.stdin is not None and sys.stdin.isatty() and sys.stdout.isatty()
    if is_interactive and not arguments.statements:
        from lastui.tui import launch

        return launch(arguments.files, arguments.workspace, arguments.theme)
    status = supervised(arguments)
    sys.stdout.flush()
    os._exit(status)  # nothing is left to close, and tearing Python down is a noticeable part of a short call


def _operations() -> str:
    from textwrap import fill

    from lastui.catalogue.entries import CATALOGUE, GROUPS

    lines = ["operations:"]
    for group in GROUPS:
        names = " ".join(name for name, entry in CATALOGUE.items() if entry.group == group)
        lines.append(fill(names, 79, initial_indent=f"  {group:<14}", subsequent_indent=" " * 16))
    return "\n".join(lines)
