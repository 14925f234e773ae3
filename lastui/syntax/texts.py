"""A whole text as statements. Where it cannot be read, the lines around the fault may show a better remedy."""

from collections.abc import Iterator, Sequence

from lastui.errors import LastuiError, StrayError
from lastui.syntax import loose_rows, remarks
from lastui.syntax.parser import Parser
from lastui.syntax.reader import Vocabulary
from lastui.syntax.statements import statements
from lastui.syntax.tree import Statement

_REMEDIED_UP_TO = 3000  # characters; a longer text is no one formula from a page


def read(typed: str, vocabulary: Vocabulary) -> Iterator[tuple[Statement, str]]:
    """Each statement, with the text that its spans refer to: what was typed, with its typography undone."""
    try:
        parser = Parser(typed, vocabulary)
        yield from ((statement, parser.source) for statement in statements(parser))
    except LastuiError as error:
        if error.kind != "syntax" or not error.span or len(typed) > _REMEDIED_UP_TO:
            raise
        remedies = loose_rows.refusals(typed, error.span[0], vocabulary)
        if isinstance(error, StrayError):
            remedies += remarks.refusals(error.message, error.span, typed, vocabulary)
        raise _best(remedies, typed, vocabulary) or error from None


def _best(remedies: Sequence[LastuiError], typed: str, vocabulary: Vocabulary) -> LastuiError | None:
    """The first of those whose spelling lets the text be read furthest. It must leave no fault in its line."""
    best, least_unread = None, len(typed) + 1
    for remedy in remedies:
        start, end = remedy.span or (0, 0)
        mended = typed[:start] + remedy.spellings[0] + typed[end:]
        unread = len(mended) - _first_fault(mended, vocabulary)
        if mended.strip() and unread < min(least_unread, len(typed[end:].partition("\n")[2]) + 1):
            best, least_unread = remedy, unread
    return best


def _first_fault(text: str, vocabulary: Vocabulary) -> int:
    """Its position, or one beyond the end."""
    try:
        list(statements(Parser(text, vocabulary)))
    except LastuiError as error:
        return error.span[0] if error.span else 0
    return len(text) + 1
