"""A page of lines that scrolls both ways, and whose text can be selected."""

from collections.abc import Sequence
from typing import ClassVar

from rich.segment import Segment
from rich.style import Style
from textual.binding import Binding, BindingType
from textual.geometry import Region, Size
from textual.scroll_view import ScrollView
from textual.selection import Selection
from textual.strip import Strip

from lastui.display.lines import Line, width_of
from lastui.display.terminal import as_text
from lastui.tui.text import safe
from lastui.tui.themes import Roles, roles_of


class RoleView(ScrollView):
    """It draws spans in the style that the theme gives their role."""

    base: Style
    roles: Roles

    def render_lines(self, crop: Region) -> list[Strip]:
        self.base, self.roles = self.rich_style, roles_of(self.app.current_theme)  # too slow to ask for each line
        return super().render_lines(crop)

    def strip_of(self, line: Line) -> Strip:
        styles = {role: self.base + self.roles.get(role, self.roles["text"]) for _, role in line}
        if self.app.no_color and "cursor" in styles:
            styles["cursor"] += Style(reverse=True)
        return Strip([Segment(safe(text), styles[role]) for text, role in line])


class LinesView(RoleView):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("space", "page_down")]
    lines: Sequence[Line] = ()

    def show(self, lines: Sequence[Line]) -> None:
        if lines != self.lines:
            self.lines = lines
            self.virtual_size = Size(max(map(width_of, lines), default=0), len(lines))
            self.refresh()

    def show_end(self) -> None:
        self.call_after_refresh(self.scroll_end, animate=False, x_axis=False)

    def render_line(self, y: int) -> Strip:
        left, top = self.scroll_offset
        strip = self.strip_of(self.lines[top + y] if top + y < len(self.lines) else [])
        if span := self.text_selection and self.text_selection.get_span(top + y):
            end = strip.cell_length if span[1] == -1 else span[1]
            inside = Segment.apply_style(strip.crop(span[0], end), post_style=Style(reverse=True))
            strip = Strip.join([strip.crop(0, span[0]), Strip(inside), strip.crop(end)])
        return strip.crop_extend(left, left + self.size.width, self.base).apply_offsets(left, top + y)

    def get_selection(self, selection: Selection) -> tuple[str, str]:
        return selection.extract(as_text(self.lines)), "\n"

    def action_scroll_left(self) -> None:
        self.scroll_relative(x=-16, animate=False)

    def action_scroll_right(self) -> None:
        self.scroll_relative(x=16, animate=False)
