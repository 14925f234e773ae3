"""The config file and the theme files. A mistake in either is reported by name, and the rest still applies."""

import json
import re
import tomllib
from pathlib import Path
from typing import Any

from rich.errors import StyleSyntaxError
from rich.style import Style
from textual.theme import BUILTIN_THEMES, Theme

from lastui.errors import nearest, quoted
from lastui.tui.actions import ACTIONS, BY_ID, EVERYWHERE, NO_KEY
from lastui.tui.themes import theme_of
from lastui.workspace.places import config_folder

_PACKAGE = Path(__file__).parent.parent
_SHIPPED = _PACKAGE / "themes" if (_PACKAGE / "themes").is_dir() else _PACKAGE.parent / "themes"
_SPECIAL_KEY = re.compile(r"f([1-9]|1[0-2])|ctrl\+[a-gk-ln-z]|insert")  # ctrl+h, i, j and m arrive as other keys
_SETTINGS = ["theme", "keys", "previews"]


def theme_files() -> dict[str, Path]:
    folders = (_SHIPPED, config_folder() / "themes")
    return {path.stem: path for folder in folders for path in sorted(folder.glob("*.toml"))}


def theme_names() -> list[str]:
    return list(dict.fromkeys([*theme_files(), *BUILTIN_THEMES]))


def _suggestion(word: str, choices: list[str]) -> str:
    return f"did you mean {guess}?" if (guess := nearest(word, choices)) else f"choose from {', '.join(choices)}."


def _meet(first: str, second: str) -> bool:
    """Whether some screen has both actions."""
    contexts = {BY_ID[first].context, BY_ID[second].context}
    return first != second and (len(contexts) == 1 or EVERYWHERE in contexts)


class Settings:
    def __init__(self, theme: str | None, few_colours: bool) -> None:
        self.path = config_folder() / "config.toml"
        self.problems: list[str] = []
        config = self._read(self.path)
        for name in config.keys() - _SETTINGS:
            self._report(f"there is no setting {quoted(name)}; {_suggestion(name, _SETTINGS)}")
        self.keys = self._keys(config.get("keys", {}))
        self.shows_previews = config.get("previews") is not False
        if not isinstance(config.get("previews", True), bool):
            self._report("previews must be true or false.")
        default = "terminal" if few_colours else "dark"
        self.theme = self.load_theme(theme or str(config.get("theme", default)), default)

    def _report(self, problem: str, file: str = "config.toml") -> None:
        self.problems.append(f"{file}: {problem}")

    def _read(self, path: Path) -> dict[str, Any]:
        try:
            return tomllib.loads(path.read_text(encoding="utf-8-sig"))
        except (FileNotFoundError, NotADirectoryError):
            pass
        except (OSError, ValueError) as error:
            self.problems.append(f"{path.name} cannot be read: {error}.")
        return {}

    def _keys(self, wanted: object) -> dict[str, str]:
        """Of every action. One whose own key the user has given to another is left with the palette."""
        if not isinstance(wanted, dict):
            self._report('keys must be a table, as in [keys] with quit = "f10" under it.')
            wanted = {}
        chosen: dict[str, str] = {}
        for name, given in wanted.items():
            key = str(given).lower() if len(str(given)) > 1 else str(given)
            if name not in BY_ID:
                self._report(f"there is no action {quoted(name)}; {_suggestion(name, list(BY_ID))}")
            elif not (_SPECIAL_KEY.fullmatch(key) or (BY_ID[name].context == "Result" and len(key) == key.isalpha())):
                self._report(f"{name} cannot have the key {quoted(key)}; use f1 to f12 or ctrl+letter.")
            elif rivals := [other for other in chosen if chosen[other] == key and _meet(name, other)]:
                self._report(f"{rivals[0]} and {name} both have the key {key}.")
            else:
                chosen[name] = key
        taken = {a.id for a in ACTIONS for name, key in chosen.items() if key == a.key and _meet(name, a.id)}
        return {action.id: "" if action.id in taken else action.key for action in ACTIONS} | chosen

    @property
    def keymap(self) -> dict[str, str]:
        """What differs from the bindings, as Textual wants it."""
        return {name: key or NO_KEY + name for name, key in self.keys.items() if key != BY_ID[name].key}

    def load_theme(self, name: str, default: str) -> Theme:
        """A role that a theme file leaves out is taken from the terminal theme."""
        files = theme_files()
        if name not in files and name not in BUILTIN_THEMES:
            self.problems.append(f"There is no theme {quoted(name)}; {_suggestion(name, theme_names())}")
            name = default
        if name not in files:
            return BUILTIN_THEMES[name]
        roles = {role: Style.parse(text) for role, text in self._read(_SHIPPED / "terminal.toml").items()}
        for role, text in self._read(files[name]).items():
            try:
                if role in roles:
                    roles[role] = Style.parse(str(text))
                else:
                    self._report(f"there is no role {quoted(role)}; {_suggestion(role, list(roles))}", files[name].name)
            except StyleSyntaxError:
                self._report(f"{role} = {quoted(str(text))} is no style.", files[name].name)
        return theme_of(name, roles)

    def keep(self, setting: str, value: str | bool) -> None:
        """Write it into the config file, and leave the rest of that as it is."""
        from lastui.files.writing import replace_atomically  # it brings in the engine

        try:
            old = self.path.read_text(encoding="utf-8-sig") if self.path.exists() else ""
            line = f"{setting} = {json.dumps(value)}"
            top, *tables = re.split(r"(?m)^(?=\s*\[)", old, maxsplit=1)
            top, found = re.subn(rf"(?m)^[ \t]*{setting}\s*=.*$", lambda _: line, top, count=1)
            self.path.parent.mkdir(parents=True, exist_ok=True)
            replace_atomically(str(self.path.resolve()), "".join(["" if found else f"{line}\n", top, *tables]).encode())
        except (OSError, ValueError) as error:
            self.problems.append(f"This holds only until you quit: config.toml cannot be written ({error}).")
