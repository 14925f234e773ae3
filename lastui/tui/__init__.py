"""The app. It takes keys and shows answers; all mathematics happens in a child process."""

from collections.abc import Sequence


def launch(files: Sequence[str], workspace: str | None, theme: str | None) -> int:
    """Run the app until it is left, and return the exit status."""
    from lastui.tui.app import run

    return run(files, workspace, theme)
