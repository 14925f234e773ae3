"""Statements: what stands left of `=`, and the `mod n` at the end.

statement = [target "="] expression [["("] "mod" expression [")"]]
target    = name | name "[" index "]" | name "(" pattern ")" | ["["] name {"," name} ["]"]
"""

import re
from collections.abc import Iterator, Sequence
from itertools import count, islice, pairwise, takewhile

from lastui.errors import LastuiError, rewriting
from lastui.syntax import gaps, labels, separators, unit_vectors
from lastui.syntax.ambiguities import check_transposed_tuples, refuse_double_meanings
from lastui.syntax.foreign import dialects
from lastui.syntax.names import is_assignable, is_parameter
from lastui.syntax.parser import Parser
from lastui.syntax.reader import Takes
from lastui.syntax.tokens import CLOSERS, VALUE_ENDS, solving
from lastui.syntax.tree import Index, MapPattern, Name, Node, SeveralNames, Statement, Target, name_of

SKIPPED = "_"  # among several names
_AMONG_NAMES = ("name", "~", ",", "[", "]", "(", ")")
_ENDS = ("line", ";", "end")
_LABELLED_UP_TO = 10_000  # characters; a longer text was not copied from a page
_TARGET = r"name( \( \)| \[ \]|( , (name|~))*)|\[ \]|\( \)"  # by the kinds of its outer tokens


def statements(parser: Parser) -> Iterator[Statement]:
    may_have_labels = re.search(r"[.):](\s|\\q)|(\s|quad)[(\[]\w[\w.]*[)\]]", parser.source[:_LABELLED_UP_TO])
    while True:
        while separator := parser.accept("line", ";", "prompt"):
            parser.prompt = {"line": "", ";": parser.prompt}.get(separator.kind, separator.text)
        if parser.ahead.kind == "end":
            return
        parser.notes, parser.doubts, first = [], {}, parser.position
        parser.dialect = dialects.by_prompt(parser)
        if parser.has_lines:
            separators.join_lines(parser)
        _skip_lead(parser)
        if parser.ahead.kind in _ENDS:
            continue
        _skip_delimiters(parser)
        if may_have_labels:
            labels.skip_beside_statement(parser)
        _solve_if_system(parser)
        start = parser.ahead.start
        target, value = _sides(parser)
        modulus, span = _modulus(parser), parser.span_from(start)
        tokens = parser.tokens[first : parser.position]
        _end_statement(parser, target, start)
        if any(token.text in ("i", "j", "k") for token in tokens):
            value = unit_vectors.resolved(parser, value, is_assigned=isinstance(target, Name))
            unit_vectors.refuse_other_hats(parser, tokens)
        refuse_double_meanings(parser, tokens)
        if any(token.text == "T" for token in tokens) or parser.transposed_tuples:
            check_transposed_tuples(parser, assigned_names(target), value)
        if any(sign.kind in "+-" and sign.spaced and not after.spaced for sign, after in pairwise(tokens)):
            gaps.refuse_spaced_signs(parser, value, may_be_vector=bool(target) and parser.source[span[1] - 1] == ")")
        yield Statement(target, value, span, parser.notes, modulus, parser.doubts | dialects.doubts(parser, tokens))


def _skip_lead(parser: Parser) -> None:
    """The "Let" of `Let A = …`. A PDF also puts the comma, "and" or full stop after a matrix on the next line."""
    first, kinds = parser.ahead, [parser.peek(distance).kind for distance in (1, 2)]
    is_word = first.text in ("Let", "let", "and") and first.text not in parser.defined
    is_after_value = parser.position and parser.behind.kind in VALUE_ENDS
    is_lead = (is_word or (is_after_value and first.kind == ",")) and kinds in (["name", "="], ["name", "("])
    if is_lead or (is_after_value and first.kind in (".", ",") and kinds[0] in _ENDS):
        del parser.tokens[parser.position]


def _skip_delimiters(parser: Parser) -> None:
    """Markdown leaves `[ A = … ]` and `( A = … )` of LaTeX's `\\[ \\]` and `\\( \\)`, and `{A = …}` is a group."""
    if parser.ahead.kind not in ("[", "(", "{") or "=" not in parser.source:
        return
    first = next(token for token in map(parser.peek, count(1)) if token.kind != "line")
    if first.kind != "name" or is_parameter(first.text):
        return  # without a walk through a long matrix
    places = list(parser.outer_places(parser.position + 1))
    breaks, closer = {place for place in places if parser.tokens[place].kind == "line"}, places[-1] + 1
    kinds = [parser.tokens[place].kind for place in places if place not in breaks]
    is_boxed = kinds.count("=") == 1 and parser.source.endswith("\\boxed", 0, parser.ahead.start)
    is_named = kinds[1:2] == ["="] or is_boxed
    if is_named and [token.kind for token in parser.tokens[closer : closer + 1]] == [CLOSERS[parser.ahead.kind]]:
        inside = range(parser.position + 1, closer)
        parser.tokens[parser.position : closer + 1] = [parser.tokens[place] for place in inside if place not in breaks]


def _end_statement(parser: Parser, target: Target | None, start: int) -> None:
    """After an assignment, a comma or `and` may lead to the next one, as in a book."""
    following = [parser.peek(distance) for distance in range(4)]
    count = len(list(takewhile(lambda token: token.kind == "," or parser.is_conjunction(token), following)))
    kinds = " ".join(token.kind for token in islice(parser.outer_tokens(parser.position + count), 4))
    if target and re.match(r"name( \( \))? =|line|end" if count else "name =", kinds):
        parser.position += count
    elif parser.ahead.kind == "=" and not target:
        line, _ = separators.line_at(parser, parser.position)
        typed = parser.source[start : parser.tokens[line[-1]].end]
        left, _, right = typed.partition("=")
        choices = {f"solve({typed})": "to solve it", f"{left}=={right}": "to compare the sides"}
        _refuse_title(parser, left.rstrip(), right, start)
        error = rewriting("only a name can be assigned to", (start, start + len(typed)), choices)
        if len(line) == 1:
            raise rewriting("nothing follows this =", (start, start + len(typed)), {left.strip(): "for its value"})
        raise parser.unexpected("an operator") if "=" in right or re.search(r"\$|solve", typed) else error
    elif parser.ahead.kind not in _ENDS:
        raise parser.unexpected("an operator")


def _refuse_title(parser: Parser, left: str, right: str, start: int) -> None:
    """`3. Find A = …` and `A^{-1} = …` give a matrix, and are no equations."""
    names = [] if re.search("[XY]", left) else re.findall(r"(?<![\\\w])[A-HJ-SU-W]", left)
    if names and not any(name in parser.defined for name in names) and re.search(r"[\[(]|\\begin", right):
        after_words = re.search(r"(?:[a-z]{2}|\.) +([A-Z]\d*)$", left)
        choices = {after_words[1]: "alone"} if after_words else {"M": "in its place, to name the right side"}
        raise rewriting("only a name can be assigned to", (start, start + len(left)), choices)


def _solve_if_system(parser: Parser) -> None:
    """Several equations ask for their solution, whether they stand on lines, between commas or in braces."""
    first = parser.position
    if parser.ahead.kind == "{":
        kinds = {parser.tokens[place].kind: place for place in parser.outer_places(first + 1)}
        closer = max(kinds.values(), default=first) + 1
        is_closed = [token.kind for token in parser.tokens[closer : closer + 1]] == ["}"]
        if "=" in kinds and is_closed and not parser.is_at_described_set():
            parser.tokens[first : closer + 1] = solving(parser.tokens[first + 1 : closer])
    elif "=" in parser.source and (end := _end_of_system(parser)):
        parser.tokens[first:end] = solving(parser.tokens[first:end])


def _end_of_system(parser: Parser) -> int | None:
    """`x = 2y` may be one of its equations, but `k = 2` before them gives k its value."""
    if parser.peek(1).kind == "=" and not is_parameter(parser.ahead.text):
        return None
    following: int | None = parser.position
    count, end, has_equation = 0, None, False
    while following is not None:
        line, following = separators.line_at(parser, following)
        tokens = [parser.tokens[place] for place in line]
        if "=" not in (kinds := [token.kind for token in tokens]):
            break
        left = " ".join(kinds[: kinds.index("=")])
        if re.fullmatch(_TARGET, left) and not re.match(r"name \( \)", left if count else ""):
            has_letter = any(is_parameter(token.text) and token.text not in parser.defined for token in tokens[2:])
            if left != "name" or not is_parameter(tokens[0].text) or not (count or has_letter):
                break
        else:
            has_equation = True
        count, end = count + kinds.count("="), line[-1] + 1
        if count == kinds.count("=") > 1 and not {",", "and"} & {*kinds, *(token.text for token in tokens)}:
            return None
    return end if has_equation and count > 1 else None


def assigned_names(target: Target | None) -> list[str]:
    match target:
        case SeveralNames():
            nodes: Sequence[Node] = target.names
        case Index():
            nodes = [target.operand]
        case MapPattern():
            nodes = [target.name]
        case _:
            nodes = [target] if target else []
    names: list[str] = []
    for node in nodes:
        if not is_assignable(name := name_of(node) or ""):
            raise LastuiError("name", f"{name} has a fixed meaning", "Choose another name.", node.span)
        if name in names and name != SKIPPED:
            raise LastuiError("name", f"{name} is assigned twice", "Choose another name.", node.span)
        names.append(name)
    return names


def _sides(parser: Parser) -> tuple[Target | None, Node]:
    name = parser.ahead
    outer = takewhile(lambda token: token.kind not in _ENDS, parser.outer_tokens(parser.position))
    left = [token.kind for token, _ in zip(outer, range(4))] if name.kind == "name" else []
    if left[:2] == ["name", "="]:
        parser.position += 2
        value = parser.expression()
        if parser.accept("->"):  # a map, as it is printed
            return MapPattern(Name(name.text, name.span), [value], (name.start, value.span[1])), parser.expression()
        return Name(name.text, name.span), value
    is_part = parser.dialect == "matlab" and name.text in parser.defined and not parser.is_function(name.text)
    is_new_map = name.text not in parser.defined and not is_parameter(name.text)
    if (left == ["name", "(", ")", "="] and not is_part) or (left == ["name", "begin", "close", "="] and is_new_map):
        with parser.among(Takes("algebra")):
            parser.take()
            inputs = parser.arguments() if left[1] == "(" else [parser.sum()]  # LaTeX's column has its own brackets
            pattern = MapPattern(Name(name.text, name.span), inputs, parser.span_from(name.start))
            parser.take()
            return pattern, parser.expression()
    if names := _several_names(parser):
        value = parser.expression()
        return SeveralNames(names, has_values_first=parser.dialect == "numpy"), value
    value = parser.expression()
    if isinstance(value, Index) and name_of(value.operand) and parser.accept("="):
        return value, parser.expression()
    return None, value


def _several_names(parser: Parser) -> list[Name] | None:
    """`P, D =` or `[L U P] =`."""
    left = list(takewhile(lambda token: token.kind in _AMONG_NAMES, map(parser.peek, count())))
    names = [Name(token.text.replace("~", SKIPPED), token.span) for token in left if token.kind in ("name", "~")]
    pattern = "".join("n" if token.kind in ("name", "~") else token.kind for token in left)
    if parser.peek(len(left)).kind != "=" or not re.fullmatch(r"n(,n)+|\(n(,n)+\)|\[n(,?n)+\]", pattern):
        return None
    parser.position += len(left) + 1
    return names


def _modulus(parser: Parser) -> Node | None:
    if not parser.is_at_modulus():
        return None
    opener = parser.accept("(")
    if parser.ahead.text != "mod":
        parser.split_ahead(["mod", parser.ahead.text[3:]])
    parser.take()
    modulus = parser.expression()
    if opener:
        parser.close(opener)
    return modulus
