"""A few words that take no room while there are none."""

from textual.content import Content
from textual.widgets import Static

_DIGITS_ALIKE = str.maketrans("123456789", "0" * 9)


class Note(Static):
    said = Content()

    def __init__(self, id: str | None = None) -> None:
        super().__init__(id=id, markup=False)
        self.display = False

    def say(self, content: Content | None) -> None:
        """The screen is laid out anew only if more than a digit has changed, so a running clock costs little."""
        if not self.said.is_same(content := content or Content()):
            is_resized = content.plain.translate(_DIGITS_ALIKE) != self.said.plain.translate(_DIGITS_ALIKE)
            self.said, self.display = content, bool(content)
            self.update(content, layout=is_resized)
