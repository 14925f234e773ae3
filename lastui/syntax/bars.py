"""Telling the bars of `|A|` and `‖v‖` from that of `[A | b]`. A pair of them becomes a pair of brackets."""

from lastui.syntax.tokens import CLOSERS, OPERAND_STARTS, SIGNS, VALUE_ENDS, Token

_PARTINGS = ("line", ";", ",", "&", "\\\\", "=")


def paired(tokens: list[Token]) -> list[Token]:
    """The text of each such bracket is | or ‖."""
    found: list[Token] = []
    levels: list[tuple[str, list[int]]] = [("(", [])]  # each open bracket, with the places of the bars open in it
    for token, following in zip(tokens, [*tokens[1:], tokens[-1]]):
        bracket, opened = levels[-1]
        if token.kind == "|" and not _is_second_stroke(token, found):
            is_after_value = bool(found) and found[-1].kind in VALUE_ENDS
            is_double = token.text.endswith(("‖", "\\|", "Vert"))
            if (following.text, following.start) == ("|", token.end) and token.text == "|":
                is_double = found[opened[-1]].text == "‖" if opened and is_after_value else not is_after_value
                token = token._replace(end=following.end) if is_double else token
            is_left, token = token.text.startswith("\\l"), token._replace(text="‖" if is_double else "|")
            may_open = is_left or is_double or bracket == "(" or not is_after_value
            if opened and is_after_value and not is_left and found[opened[-1]].text == token.text:
                place = opened.pop()
                found[place], token = found[place]._replace(kind="|("), token._replace(kind=")|")
            elif may_open and following.kind in (*OPERAND_STARTS, *SIGNS, "|"):
                opened.append(len(found))
        elif token.kind == "|":
            continue
        elif token.kind in CLOSERS:
            levels.append((token.kind, []))
        elif token.kind in CLOSERS.values() and len(levels) > 1:
            levels.pop()
        elif token.kind in _PARTINGS:
            opened.clear()
        found.append(token)
    return found


def _is_second_stroke(token: Token, before: list[Token]) -> bool:
    """Of a `||` that has been taken as one sign."""
    return bool(before) and before[-1].text == "‖" and before[-1].end == token.end
