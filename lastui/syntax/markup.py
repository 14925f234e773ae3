"""Undoing markup: LaTeX's fonts and groups, Word's linear format, Markdown, and the templates of wikis and forums.

The text keeps its length, so a place in it is also a place in what was typed.
"""

import re
from functools import partial

from lastui.errors import rewriting
from lastui.glyphs import JOINER
from lastui.syntax import copies

_BOLD = r"(?:^|(?<=[\n(,;]))( *)\*\*([^*\s][^*\n]*)\*\*"  # Markdown's, where it can be no power
_FORUM_FORMULA = r"(?<!#)##((?=[^#\n]*\\begin\{)[^#\n]*|(?=[^#\n]*=)[^#\s][^#\n]*(?<=\S))##(?!#)"  # and no comment
_ESCAPED_ROW = r"\\\[\\\[|\\\[(?!\S+ -[\d./]+\\)-?[\d./]+(?:[ ,;]+-?[\d./]+)+\\\]"  # Reddit escapes each bracket
_SCRIPTED_GROUP = r"〖((?:[\w.]|\([^()]*\))+)〗((?:[_^](?:\d+|[^\W\d]|\([^()]*\)))+)"
_FONTS = r"math(?:rm|bf|it|sf|tt)|boldsymbol|bm|pmb|vec|overrightarrow|operatorname\*?|text(?:bf|it|rm|sf)?|mbox"
_IN_FONT = rf"\\(?:{_FONTS})\s*\{{\s*(?P<text>\\?\w*|\(\w+\)|\w_\{{\w+\}})\s*\}}(?:\s*(?P<index>_(?:\w|\{{\w+\}})))?"
_HATTED_AXIS = r"\\hat(?:\s*(\{))?\s*(?:\\(?=.math))?\b(?P<text>[ijk])(?:math)?\b(?(1)\s*\})(?P<index>)"
_SUBSCRIPTED = r"(?P<text>\\[A-Za-z]+) *(?P<index>_\{\w+\})"
_SIZED_BRACKET = r"\{\\[bB]igg?[lr]? *(?P<text>[()\[\]])\}(?P<index>)"
_IDLE_TIE = r"~(?=[~ ]*(?:[,.=&]|$))|(?<=[,=&])~"  # LaTeX's space, where it stands between no two values
_FUNCTION = r"(?P<f>[A-Za-z])(?:_\{?(?P<index>\d)\}?)?"
_DOTTED = r"(?: *(\{) *| +)(?P<f>[a-z])(?(1) *\})(?:_(\{)?(?P<index>\d)(?(3)\}))?"
_HIGHER = r"d^\g<n>\g<f>\g<index>/d\g<t>^\g<n>"
_DERIVATIVES = {
    rf"\\[dt]?frac *\{{ *d *{_FUNCTION} *\}} *\{{ *d *(?P<t>[a-z]) *\}}": r"d\g<f>\g<index>/d\g<t>",
    rf"\\[dt]?frac *\{{ *d *\^\{{?(?P<n>\d)\}}? *{_FUNCTION} *\}} *\{{ *d *(?P<t>[a-z])\^\{{?(?P=n)\}}? *\}}": _HIGHER,
    rf"\(d\^(?P<n>\d) *{_FUNCTION} *\)/\(d(?P<t>[a-z])\^(?P=n) *\)": _HIGHER,
    rf"\\dot{_DOTTED}": r"d\g<f>\g<index>/dt",
    rf"\\ddot{_DOTTED}": r"d2\g<f>\g<index>/dt2",
}


def undone(text: str) -> str:
    """Each step is taken only where its mark shows, which keeps a large file quick."""
    for marks, step in _STEPS:
        text = step(text) if any(mark in text for mark in marks) else text
    return text


def _from_word(text: str) -> str:
    """Word copies a matrix as `■(1&2@3&4)`, and a system as `{█(x+y=3@x-y=1)┤`."""
    if root := re.search(r"√\((\d+)&([^()&]*)\)", text):
        raise rewriting("Word's form of a root is not read", root.span(), {f"({root[2]})^(1/{root[1]})": ""})
    for found in reversed(list(re.finditer(r"(\{?)(■8?|█|\\matrix)\(", text))):
        if end := _closer_of(text, found.end() - 1, "()"):
            body = text[found.end() : end].replace("@", "\n")
            has_brace = bool(found[1]) and text.startswith("┤", end + 1)
            if "=" in body:
                opening, body, closing = "{", re.sub("[&#]", " ", body), "}"
            else:
                opening, body, closing = "[", body.replace("&", ",").replace("\n", ";"), "]"
            start, after = found.start(1 if has_brace else 2), end + 1 + has_brace
            text = (
                text[:start] + (opening.rjust(found.end() - start) + body + closing).ljust(after - start) + text[after:]
            )
    return text


def _without_word_groups(text: str) -> str:
    """They are unseen, so `〖3x〗^2` shows as 3x². Elsewhere they serve as brackets."""
    return re.sub(_SCRIPTED_GROUP, r"(\1\2)", text).replace("〖", "(").replace("〗", ")")


def _from_wiki(found: re.Match[str]) -> str:
    """Its pairs of quotes are italics, and no primes."""
    return re.sub("'{2,}", "", found[1]).center(len(found[0]))


def _from_html(found: re.Match[str]) -> str:
    sign = "_" if found["tag"] == "sub" else "^"
    script = found["text"] if sign == "_" and found["text"].isalnum() else f"{{{found['text']}}}"
    return (sign + script).ljust(len(found[0]), JOINER)


def _unescaped(text: str) -> str:
    return re.sub(r"\\([\[\]])", r" \1", text) if re.search(_ESCAPED_ROW, text) else text


def _without_styles(text: str) -> str:
    """Wikipedia wraps each formula in `{\\displaystyle …}`."""
    for found in re.finditer(r"\{\\(?:display|text)style\b", text):
        start = found.start()
        end = _closer_of(text, start, "{}") or start
        text = copies.without_shown_copy(text, (start, end))
        is_whole = re.search(r"(?:^|[(,;=\n])\s*$", text[:start]) and re.match(r" *(?:$|[,;.)\n\t])", text[end + 1 :])
        if end > start and is_whole:
            text = f"{text[:start]} {re.sub(_IDLE_TIE, ' ', text[start + 1 : end])} {text[end + 1 :]}"
    return text


def _from_plain_tex(text: str) -> str:
    """`\\pmatrix{1&2\\cr 3&4}`"""
    for found in re.finditer(r"\\[pb]?matrix *\{", text):
        if (end := _closer_of(text, found.end() - 1, "{}")) and "=" not in (body := text[found.end() : end]):
            body = re.sub(r"\\cr|\\\\", lambda row: ";".ljust(len(row[0])), re.sub(r"\s", " ", body)).replace("&", ",")
            text = f"{text[: found.start()].ljust(found.end() - 1)}[{body}]{text[end + 1 :]}"
    return text


def _without_fonts(text: str) -> str:
    """`\\mathbf{v}_1` is v_1, and `\\hat{\\imath}` is i."""
    for pattern in (_SUBSCRIPTED, _SIZED_BRACKET):
        text = re.sub(pattern, _unwrapped, text)
    text = re.sub(r"\{\}(?=[-+=])|(?<=[-+=])\{\}", "  ", text) if "&" in text else text  # these only space a sign
    count = 1
    while count:  # one font may stand in another
        text, count = re.subn(_IN_FONT, _unwrapped, re.sub(_HATTED_AXIS, _unwrapped, text))
    return re.sub(r"\{( *and *)\}", r" \1 ", text)


def _unwrapped(found: re.Match[str]) -> str:
    return (found["text"] + re.sub(r"\{(\D)\}", r"\1", found["index"] or "")).rjust(len(found[0]))


def _with_quotients(text: str) -> str:
    """`\\frac{dx}{dt}` and `\\dot{x}` are dx/dt, where a differential equation is solved."""
    for pattern, form in _DERIVATIVES.items() if re.search("(?i)solve|ode", text) else ():
        text = re.sub(pattern, partial(_respelt, form), text)
    return text


def _respelt(form: str, found: re.Match[str]) -> str:
    return found.expand(form).rjust(len(found[0]))


def _primes(raised: re.Match[str]) -> str:
    return ("'" * len(re.findall("prime|'", raised[0]))).ljust(len(raised[0]), JOINER)


def _closer_of(text: str, start: int, pair: str) -> int | None:
    depth = 0
    for found in re.compile(rf"\\.|[\{pair[0]}\{pair[1]}]").finditer(text, start):
        depth += (found[0] == pair[0]) - (found[0] == pair[1])
        if not depth:
            return found.start()
    return None


_STEPS = (
    (["**"], partial(re.sub, _BOLD, r"\1  \2  ")),
    (["##"], partial(re.sub, _FORUM_FORMULA, r"$$\1$$")),
    (["〖", "〗"], _without_word_groups),
    (["■", "█", "\\matrix(", "√("], _from_word),
    (["{{math"], partial(re.sub, r"\{\{math\|(?:1=)?([^{}]*)\}\}", _from_wiki)),
    (["<su"], partial(re.sub, r"<(?P<tag>su[bp])>(?P<text>[^<>]*)</\1>", _from_html)),
    (["\\["], _unescaped),
    (["{\\"], _without_styles),
    (["matrix"], _from_plain_tex),
    (["\\"], _without_fonts),
    (["frac", "dot", ")/(d"], _with_quotients),
    (["\\prime", "^'"], partial(re.sub, r"\^\{(?:\\prime *)+\}|\^\\prime|\^'+", _primes)),
)
