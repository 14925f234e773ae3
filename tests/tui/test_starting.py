"""Keys that arrive around the first paint, after which the app finishes starting."""

import pytest

from lastui.tui.app import LastuiApp

KEYS = "1 2\n3 5\n\ninv\n"


@pytest.fixture
def first_paint(monkeypatch):
    """Holds back what waits for the first paint, until it is called."""
    waiting = []
    monkeypatch.setattr(LastuiApp, "call_after_refresh", lambda _, *call: waiting.append(call))

    def happen():
        function, *arguments = waiting.pop()
        function(*arguments)

    return happen


@pytest.mark.parametrize("early", ["1 2\n", "1 2\n3 5\n\nin"])
async def test_a_burst_that_straddles_the_first_paint_loses_no_key(running, first_paint, early):
    async with running() as user:
        await user.types(early)
        first_paint()
        await user.types(KEYS.removeprefix(early))
        assert user.rows() == [["1", "2"], ["3", "5"]]
        assert "⎡ −5   2 ⎤" in user.text


async def test_early_keys_wait_for_the_file_on_the_command_line(running, first_paint, tmp_path):
    (tmp_path / "a.csv").write_text("1,2\n3,5\n")
    async with running(files=["a.csv"]) as user:
        await user.types(">inv(A)\n")
        first_paint()
        await user.settled()
        assert "⎡ −5   2 ⎤" in user.text
