"""Rewrite what comes from the code, the index of subjects and the manual's tables: `python docs/generate.py`."""

import pkgutil
import re
from importlib import import_module, reload
from pathlib import Path
from textwrap import fill

from lastui import index, subjects
from lastui.catalogue.entries import CATALOGUE, ENTERED, GROUPS
from lastui.catalogue.topics import ENTERED_TOPICS
from lastui.exact.values import BY_TAG
from lastui.tui.actions import ACTIONS


def code(text):
    return f"`{text}`".replace("|", "\\|")


def keys():
    yield from ("| Where | Key | Does | Name in `[keys]` |", "|---|---|---|---|")
    for action in ACTIONS:
        yield f"| {action.context} | {code(action.key) if action.key else 'palette'} | {action.label} | `{action.id}` |"


def operations():
    for group in GROUPS:
        yield from ("", f"## {group}", "", "| Call | Gives | Example | Also called |", "|---|---|---|---|")
        for entry in (entry for entry in CATALOGUE.values() if entry.group == group):
            methods = f". Methods: {', '.join(map(code, entry.methods))}" * bool(entry.methods)
            aliases = ", ".join(map(code, entry.aliases))
            yield f"| {code(entry.signature)} | {entry.help}{methods} | {code(entry.example)} | {aliases} |"


def regenerated(text):
    def section(found):
        lines = {"keys": keys, "operations": operations}[found[2]]()
        return found[1] + "\n".join(lines).strip() + "\n"

    return re.sub(r"(<!-- generated: (\w+) -->\n).*?(?=<!-- end -->)", section, text, flags=re.DOTALL)


def index_source():
    """Operations and topics keep their places in the menus, and new ones go last."""
    names = [module.name for module in pkgutil.walk_packages(subjects.__path__, f"{subjects.__name__}.")]
    modules = {short(name): import_module(name) for name in sorted(names)}
    entries = [entry for word, entry in ENTERED.items() if word == entry.words[0]]
    words = {module: [w for e in entries if short(e.run.__module__) == module for w in e.words] for module in modules}
    menu = in_order([entry.name for entry in entries if entry.name.isidentifier()], index.MENU.split())
    tables = {
        "MENU": block(menu),
        "OPERATIONS": table({module: block(found, "    ") for module, found in words.items() if found}),
        "VALUES": table({module: f'"{found}"' for module in modules if (found := ", ".join(tags_in(module)))}),
        "TOPICS": table({name: home(type(ENTERED_TOPICS[name])) for name in in_order(ENTERED_TOPICS, index.TOPICS)}),
        "MARKERS": block(name for name in modules if name.endswith(".markers")),
        "WORDING": block(name for name in modules if name.endswith(".wording")),
    }
    return f'"""{index.__doc__}"""\n\n' + "".join(f"{name} = {text}\n" for name, text in tables.items())


def short(module):
    return module.removeprefix(f"{subjects.__name__}.")


def home(kind):
    return f'"{short(kind.__module__)}"'


def tags_in(module):
    return [tag for tag, kind in BY_TAG.items() if short(kind.__module__) == module]


def in_order(names, before):
    return [name for name in before if name in names] + sorted(set(names) - set(before))


def block(words, indent=""):
    text, margin = " ".join(words).replace("\\", "\\\\"), f"{indent}    "
    if len(text) < 80:
        return f'"{text}"'
    return (
        f'"""\n{fill(text, 120, initial_indent=margin, subsequent_indent=margin, break_on_hyphens=False)}\n{indent}"""'
    )


def table(items):
    return "{\n" + "".join(f'    "{key}": {text},\n' for key, text in items.items()) + "}"


if __name__ == "__main__":
    Path(index.__file__).write_text(index_source(), encoding="utf-8")
    reload(index)
    for page in Path(__file__).parent.glob("*.md"):
        page.write_text(regenerated(page.read_text(encoding="utf-8")), encoding="utf-8")
