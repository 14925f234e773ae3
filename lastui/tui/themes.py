"""Textual themes, made from files that give a Rich style to each role."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache

from rich.color import ANSI_COLOR_NAMES, ColorType
from rich.color import Color as RichColor
from rich.style import Style
from textual.color import Color
from textual.theme import Theme

Roles = Mapping[str, Style]


@dataclass
class FileTheme(Theme):
    roles: Roles = field(default_factory=dict)


def _css(colour: RichColor | None) -> str:
    if colour is None or colour.is_default:
        return "ansi_default"
    if colour.type == ColorType.STANDARD:
        return f"ansi_{list(ANSI_COLOR_NAMES)[colour.number or 0]}"
    return colour.get_truecolor().hex


def _css_style(style: Style) -> str:
    return " ".join(name for name in ("bold", "italic", "underline", "reverse") if getattr(style, name)) or "none"


def theme_of(name: str, roles: Roles) -> FileTheme:
    """Each role adds to `text`."""
    roles = {role: roles["text"] + style for role, style in roles.items()}
    ink = {role: _css(style.color) for role, style in roles.items()}
    paper = {role: _css(style.bgcolor) for role, style in roles.items()}
    background = paper["text"]
    # A role that is drawn on a colour of its own lends that colour to borders and plain words.
    tint = {role: ink[role] if paper[role] == background else paper[role] for role in roles}
    is_ansi = background.startswith("ansi_")
    variables = {
        **dict.fromkeys(("border", "scrollbar-hover", "scrollbar-active"), tint["focus"]),
        **dict.fromkeys(("border-blurred", "scrollbar"), tint["border"]),
        **{f"scrollbar-{part}": background for part in ("background", "background-hover", "background-active")},
        **dict.fromkeys(("text-muted", "text-disabled"), tint["note"]),
        **dict.fromkeys(("footer-foreground", "footer-description-foreground"), ink["bar"]),
        **{f"text-{role}": tint[role] for role in ("error", "success")},
        "input-cursor-foreground": ink["cursor"],
        "input-cursor-background": paper["cursor"],
        "input-cursor-text-style": _css_style(roles["cursor"]),
        "block-cursor-text-style": "bold",
        "scrollbar-corner-color": background,
        "footer-background": paper["bar"],
        "footer-key-foreground": ink["key"],
        "text-primary": tint["heading"],
        "text-accent": tint["question"],
        "text-warning": tint["pivot"] if paper["pivot"] == background else tint["question"],
        "ansi-background": background,
        "ansi-foreground": ink["text"],
    }
    # Textual's lists and selections take colours, but are never reversed or underlined.
    marked = ("ansi_black", "ansi_cyan") if is_ansi else (background, tint["focus"])
    for part, role in (("block-cursor", "cursor"), ("input-selection", "selected"), ("screen-selection", "selected")):
        colours = marked if paper[role] == background else (ink[role], paper[role])
        variables |= dict(zip((f"{part}-foreground", f"{part}-background"), colours))
    return FileTheme(
        name,
        primary=tint["focus"],
        secondary=tint["step"],
        accent=tint["question"],
        warning=tint["question"],
        error=tint["error"],
        success=tint["success"],
        foreground=ink["text"],
        background=background,
        surface=background,
        panel=background,
        dark=is_ansi or Color.parse(background).brightness < 0.5,
        ansi=is_ansi,
        variables=variables,
        roles=roles,
    )


def roles_of(theme: Theme) -> Roles:
    """One of Textual's own themes gets its roles from its colours."""
    if isinstance(theme, FileTheme):
        return theme.roles
    return _derived(theme.foreground, theme.primary, theme.accent, theme.success, theme.error)


@cache
def _derived(*colours: str | None) -> Roles:
    text, primary, accent, success, error = (Style(color=Color.parse(c).rich_color if c else None) for c in colours)
    bold = Style(bold=True)
    return {
        "text": text,
        **dict.fromkeys(("note", "bracket"), text + Style(dim=True)),
        **dict.fromkeys(("question", "pivot"), accent + bold),
        **dict.fromkeys(("changed", "success"), success + bold),
        "heading": primary + bold,
        "step": primary,
        "error": error + bold,
        "cursor": primary + Style(bold=True, reverse=True),
        "selected": text + Style(underline=True),
    }
