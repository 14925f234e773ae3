"""The config file and the themes. A mistake in either is reported by name, and the rest still applies."""

from __future__ import annotations

import re
import tomllib
from pathlib import Path
from typing import Any

from rich.errors import StyleSyntaxError
from rich.style import Style

from lastui.errors import nearest, quoted
from lastui.tui.actions import ACTIONS, BY_ID, EVERYWHERE, Keymap
from lastui.workspace.places import config_folder

_PACKAGE = Path(__file__).parent.parent
_SHIPPED = _PACKAGE / "themes" if (_PACKAGE / "themes").is_dir() else _PACKAGE.parent / "themes"
_SPECIAL_KEY = re.compile(r"f([1-9]|1[0-2])|ctrl\+[a-gk-ln-z]|insert")  # ctrl+h, i, j and m arrive as other keys


def theme_files() -> dict[str, Path]:
    folders = (_SHIPPED, config_folder() / "themes")
    return {path.stem: path for folder in folders for path in sorted(folder.glob("*.toml"))}


def _suggestion(word: str, choices: list[str]) -> str:
    return f"did you mean {guess}?" if (guess := nearest(word, choices)) else f"choose from {', '.join(choices)}."


class Settings:
    def __init__(self, theme: str | None, few_colours: bool) -> None:
        self.path = config_folder() / "config.toml"
        self.problems: list[str] = []
        self.few_colours = few_colours
        config = self._read(self.path)
        for name in config.keys() - {"theme", "keys"}:
            self.problems.append(
                f"config.toml: there is no setting {quoted(name)}; {_suggestion(name, ['theme', 'keys'])}"
            )
        self.keymap = self._keymap(config.get("keys", {}))
        self.theme = "terminal" if few_colours else "dark"
        self.styles: dict[str, Style] = {}
        self.use_theme(theme or str(config.get("theme", self.theme)))

    def _read(self, path: Path) -> dict[str, Any]:
        try:
            return tomllib.loads(path.read_text(encoding="utf-8-sig"))
        except (FileNotFoundError, NotADirectoryError):
            pass
        except (OSError, ValueError) as error:
            self.problems.append(f"{path.name} cannot be read: {error}.")
        return {}

    def _keymap(self, wanted: object) -> Keymap:
        if not isinstance(wanted, dict):
            self.problems.append('config.toml: keys must be a table, as in [keys] with quit = "f10" under it.')
            return Keymap({})
        overrides = {}
        for name, key in wanted.items():
            takes_letters = name in BY_ID and BY_ID[name].context == "Result"
            if name not in BY_ID:
                self.problems.append(
                    f"config.toml: there is no action {quoted(name)}; {_suggestion(name, list(BY_ID))}"
                )
            elif isinstance(key, str) and (
                _SPECIAL_KEY.fullmatch(key.lower()) or (takes_letters and len(key) == 1 and key.isalpha())
            ):
                overrides[name] = key if len(key) == 1 else key.lower()
            else:
                self.problems.append(
                    f"config.toml: {name} cannot have the key {quoted(str(key))}; use f1 to f12 or ctrl+letter."
                )
        keys = Keymap(overrides).keys
        for name, key in list(overrides.items()):
            contexts = (EVERYWHERE, BY_ID[name].context)
            rivals = [
                a.id for a in ACTIONS if keys[a.id] == key and (a.context in contexts or contexts[1] == EVERYWHERE)
            ]
            if rivals != [name]:
                self.problems.append(f"config.toml: {' and '.join(rivals)} both have the key {key}.")
                del overrides[name]
        return Keymap(overrides)

    def use_theme(self, name: str) -> None:
        """A role that the theme leaves out is taken from the terminal theme."""
        files = theme_files()
        if name not in files:
            self.problems.append(f"There is no theme {quoted(name)}; {_suggestion(name, list(files))}")
            name = self.theme
        roles = {role: Style.parse(text) for role, text in self._read(_SHIPPED / "terminal.toml").items()}
        for role, text in self._read(files[name]).items():
            if role not in roles:
                self.problems.append(
                    f"{files[name].name}: there is no role {quoted(role)}; {_suggestion(role, list(roles))}"
                )
                continue
            try:
                roles[role] = Style.parse(str(text))
            except StyleSyntaxError:
                self.problems.append(f"{files[name].name}: {role} = {quoted(str(text))} is no style.")
        self.theme, self.styles = name, {role: roles["text"] + style for role, style in roles.items()}

    def keep_theme(self) -> None:
        """Write the theme into the config file, and leave the rest of it as it is."""
        from json import dumps

        from lastui.files.writing import replace_atomically

        try:
            old = self.path.read_text(encoding="utf-8-sig") if self.path.exists() else ""
            line = f"theme = {dumps(self.theme)}"
            new, found = re.subn(r"(?m)^\s*theme\s*=.*$", lambda _: line, old, count=1)
            self.path.parent.mkdir(parents=True, exist_ok=True)
            replace_atomically(str(self.path.resolve()), (new if found else f"{line}\n{old}").encode())
        except (OSError, ValueError) as error:
            self.problems.append(f"The theme holds only until you quit: config.toml cannot be written ({error}).")
