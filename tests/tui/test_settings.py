import tomllib

import pytest

from lastui.tui.settings import Settings, theme_files


def configured(home, text, theme=None):
    home.mkdir(exist_ok=True)
    (home / "config.toml").write_text(text)
    return Settings(theme, few_colours=False)


def test_the_shipped_themes_are_whole():
    files = theme_files()
    assert set(files) == {"dark", "light", "contrast", "terminal"}
    assert len({frozenset(tomllib.loads(path.read_text())) for path in files.values()}) == 1
    assert not any(Settings(name, few_colours=False).problems for name in files)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('theem = "light"', ["theem", "theme?"]),
        ('theme = "ligt"', ["ligt", "light?"]),
        ('[keys]\nstps = "x"', ["stps", "steps?"]),
        ('[keys]\nquit = "ctrl+m"', ["quit", "ctrl+m"]),
        ('[keys]\nquit = "q"', ["quit"]),
        ('[keys]\nquit = "f1"', ["help and quit"]),
        ("theme = ", ["config.toml", "cannot be read"]),
    ],
)
def test_mistakes_are_reported_by_name(home, text, words):
    settings = configured(home, text)
    assert all(word in settings.problems[0] for word in words)
    assert settings.theme == "dark" and settings.keymap.keys["quit"] == "ctrl+q"


def test_a_theme_of_ones_own_is_kept_beside_the_rest_of_the_config(home):
    (home / "themes").mkdir(parents=True)
    (home / "themes" / "mine.toml").write_text('pivot = "red"\nerror = "blurple"')
    settings = configured(home, '# mine\n[keys]\nsteps = "x"\n', theme="mine")
    assert "blurple" in settings.problems[0] and settings.styles["pivot"].color.name == "red"
    settings.keep_theme()
    again = Settings(None, few_colours=False)
    assert (again.theme, again.keymap.keys["steps"]) == ("mine", "x") and "# mine" in again.path.read_text()


async def test_an_overridden_key_works_and_is_shown(home, running):
    configured(home, '[keys]\nsteps = "x"')
    async with running() as user:
        await user.types(">rref([1 2; 3 4])\n\nx")
        await user.sees("R2 ←", "x answer")
