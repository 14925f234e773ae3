"""Rewrite what comes from the code, the index of subjects and the manual's tables: `python docs/generate.py`."""

import pkgutil
import re
from importlib import import_module
from pathlib import Path

from lastui import index, subjects
from lastui.exact.values import BY_TAG
from lastui.operations import CATALOGUE, GROUPS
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
    for module in pkgutil.walk_packages(subjects.__path__, "lastui.subjects."):
        import_module(module.name)
    values = {tag: kind.__module__ for tag, kind in sorted(BY_TAG.items()) if ".subjects." in kind.__module__}
    lines = (f'    "{tag}": "{module}",\n' for tag, module in values.items())
    return f'"""{index.__doc__}"""\n\nVALUES = {{\n{"".join(lines)}}}\n'


if __name__ == "__main__":
    for page in Path(__file__).parent.glob("*.md"):
        page.write_text(regenerated(page.read_text(encoding="utf-8")), encoding="utf-8")
    Path(index.__file__).write_text(index_source(), encoding="utf-8")
