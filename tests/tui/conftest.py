import asyncio
from contextlib import asynccontextmanager

import pytest
from textual import events

from lastui.tui.app import LastuiApp

NAMED = {"\n": "enter", "\t": "tab", " ": "space", "\b": "backspace"}


class User:
    """Types at the app and reads its screen. It waits on state, never for a fixed time."""

    def __init__(self, pilot):
        self.pilot, self.desk = pilot, pilot.app.desk

    @property
    def text(self):
        return "\n".join("".join(text for text, _ in line) for line in self.pilot.app.canvas.lines)

    def rows(self, name="A"):
        return [list(row) for row in self.desk.workspace.sheet(name).rows]

    async def types(self, text):
        """All in one burst."""
        for char in text:
            self.pilot.app.post_message(events.Key(NAMED.get(char, char), char))
        await self.settled()

    async def presses(self, *keys):
        await self.pilot.press(*keys)
        await self.settled()

    async def pastes(self, text):
        self.pilot.app.post_message(events.Paste(text))
        await self.settled()

    async def settled(self):
        await self.pilot.pause()
        await self.until(lambda: not self.desk.runner.tasks and not self.desk.runner.held)
        await self.pilot.pause()

    async def until(self, condition):
        try:
            async with asyncio.timeout(30):
                while not condition():
                    await self.pilot.pause(0.005)
        except TimeoutError:
            pytest.fail(self.text)

    async def sees(self, *texts):
        await self.until(lambda: all(text in self.text for text in texts))


@pytest.fixture
def running():
    @asynccontextmanager
    async def run(size=(80, 24), **options):
        async with LastuiApp(**options).run_test(size=size) as pilot:
            user = User(pilot)
            await user.settled()
            yield user

    return run
