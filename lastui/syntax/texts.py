"""A whole text as statements. Where it cannot be read, the lines around the fault may show a better remedy."""

from collections.abc import Iterator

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
        remedy = loose_rows.refusal(typed, error.span[0])
        if not remedy and isinstance(error, StrayError):
            remedy = remarks.refusal(error.message, error.span, typed, vocabulary)
        raise remedy or error from None
