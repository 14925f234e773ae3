"""The error for a name that means nothing here, with a guess at what was meant."""

from __future__ import annotations

import re

from lastui.catalogue.entries import CATALOGUE, find
from lastui.errors import LastuiError, nearest
from lastui.exact.values import Names
from lastui.syntax.names import is_parameter

# What users of other tools try, in small letters.
_ADVICE = {
    **dict.fromkeys(["asin", "atan"], "Its values cannot be held exactly."),
    **dict.fromkeys(["vstack", "vertcat"], "Write [A; B] to put one matrix under another."),
    **dict.fromkeys(["nan", "inf", "na", "infinity"], "Every entry must be a finite number."),
    **dict.fromkeys(["syms", "symbols"], "A small letter without a value is a parameter already."),
    **dict.fromkeys(["print", "disp"], "A statement that is no assignment is printed by itself."),
    "mod": "Put it at the end of the statement: inv(A) mod 7.",
    "help": "F1 in the app, or lastui --help, lists the operations.",
    "outer": "Write u*v^T.",
}


def unknown_operation(name: str) -> LastuiError:
    hint = _ADVICE.get(name.lower()) or _guessed_operation(name) or "F1 in the app, or lastui --help, lists them."
    return LastuiError("name", f"there is no operation {name[:30]}", hint)


def unknown_name(name: str, names: Names) -> LastuiError:
    if operation := find(name):
        return LastuiError("name", f"{name} needs its operands in ( )", f"Write, say, {operation.example}.")
    if name == "ans":
        return LastuiError("name", "there is no result yet for ans", "Calculate something first.")
    hint = _ADVICE.get(name.lower()) or _guessed_name(name, names) or _guessed_operation(name)
    if name in ("T", "H"):
        hint = f"For the transpose of the inverse, write inv(A)^{name}."
    if re.fullmatch(r"I_?\d+", name):
        hint = f"The identity is I or identity({name.lstrip('I_')[:9]}). An unknown is a small letter, such as x1."
    elif name in ("X", "Y", "Z"):
        hint = f"Give it a value first. An unknown number is a small letter, such as {name.lower()}."
    hint = hint or f"Give it a value first, as in {name[:30]} = [1 2; 3 4]."
    return LastuiError("name", f"{name[:30]} is not defined", hint)


def _guessed_name(name: str, names: Names) -> str | None:
    guess = "pi" if name.lower() == "pi" else nearest(name, names)
    if not guess and 1 < len(name) <= 3 and all(is_parameter(c) or c in names or c == "i" for c in name):
        guess = "*".join(name)
    return guess and f"Did you mean {guess}?"


def _guessed_operation(name: str) -> str | None:
    guess = nearest(name, [word for entry in CATALOGUE.values() for word in (*entry.aliases, entry.name)])
    return f"Did you mean {entry.name}?" if len(name) > 2 and guess and (entry := find(guess)) else None
