"""Which tool a statement comes from, and what would mean something else there."""

from collections.abc import Sequence

from lastui.errors import LastuiError, Span
from lastui.syntax.reader import Dialect, Reader
from lastui.syntax.tokens import Token
from lastui.syntax.tree import Doubt, Node, OperationCall, Operator, Parenthesised, Product, name_of

_UNLIKE_IN_MATLAB = {  # by the number of operands
    ("chol", 1): "Write cholesky(A)^H for MATLAB's upper factor.",
    ("diag", 2): "There is no offset. Write the matrix out.",
    ("poly", 1): "Write charpoly(A).",
    ("power", 2): "Write A.^2 for each entry's power, or A^2 for the matrix's.",
    ("sum", 1): "Write colsums(A) or rowsums(A). Without the prompt, sum(A) adds all the entries.",
}
_UNLIKE_IN_WOLFRAM = {
    "Orthogonalize": "Write gramschmidt(u, v), which does not normalise.",
    "Range": "Write the entries out. The column space is colspace(A).",
}
# The operators that work entry by entry in each tool.
_ENTRYWISE_IN = {"NumPy": ("*", "**"), "Wolfram": ("*", "^")}
_ENTRYWISE_HINTS = {
    "*": "Write A .* B for that, or A @ B for the matrix product.",
    "^": "Write A.^2 for each entry's power, or power(A, 2) for the matrix's.",
}


def by_prompt(parser: Reader) -> Dialect:
    if parser.prompt == ">>" or parser.prompt.startswith("octave"):
        return "matlab"
    if parser.prompt in (">>>", "sage:") or (parser.prompt.startswith("In") and parser.prompt.endswith(":")):
        return "numpy" if parser.has_arrays else "python"
    return "wolfram" if parser.prompt.endswith(":=") else ""


def doubts(parser: Reader, tokens: Sequence[Token]) -> dict[Span, Doubt]:
    """For each * or ^ of a statement that its writer may expect to work entry by entry."""
    found, has_matrices_of = {}, {"NumPy": parser.has_arrays, "Wolfram": parser.has_nested_braces}
    for token in (token for token in tokens if token.kind in _ENTRYWISE_HINTS):
        sign, notes, refusal = parser.source[token.start : token.end], [], None
        for tool, signs in _ENTRYWISE_IN.items():
            if sign in signs and parser.dialect == tool.lower():
                message = f"{tool}'s {sign} works entry by entry, and lastui's does not"
                refusal = LastuiError("syntax", message, _ENTRYWISE_HINTS[token.kind], token.span)
            if sign in signs and has_matrices_of[tool]:
                notes.append(f"{sign} is the matrix operation here. In {tool} it works entry by entry, as .* does.")
        if notes or refusal:
            found[token.span] = Doubt(notes, refusal)
    return found


def check_index(parser: Reader, bracket: Token) -> None:
    if parser.dialect in ("python", "numpy"):
        hint = "Leave out the prompt and the library, and count from 1: A[1,1] is the first entry."
        raise LastuiError("syntax", "Python counts from 0, and lastui from 1", hint, bracket.span)
    if parser.has_arrays:
        parser.note("Rows and columns count from 1 here, and not from 0 as in NumPy.")


def check_call(parser: Reader, call: OperationCall) -> None:
    """A prompt or a square bracket shows where a call comes from."""
    if parser.dialect == "matlab" and (hint := _UNLIKE_IN_MATLAB.get((call.name, len(call.arguments)))):
        raise unlike(call.name, hint, call.place)
    if parser.source[call.span[1] - 1] == "]" and (hint := _UNLIKE_IN_WOLFRAM.get(call.name)):
        raise unlike(call.name, hint, call.place)


def with_r_vectors(parser: Reader, call: OperationCall) -> OperationCall:
    """An operand `c(1, 2)` is R's vector, unless the letter c has some other use in the text."""

    def read(node: Node) -> Node:
        match node:
            case Product(first, [(Operator.JUXTAPOSED, _, Parenthesised() as vector)]) if name_of(first) == "c":
                uses = (after for token, after in zip(parser.tokens, parser.tokens[1:]) if token.text == "c")
                if "c" not in parser.defined and all(after.kind == "(" and not after.spaced for after in uses):
                    parser.notes[:] = (note for note in parser.notes if not note.startswith("c("))
                    parser.note("c(…) is read as R's vector. For a multiple of one, write c*(…).")
                    return vector
        return node

    return call._replace(arguments=list(map(read, call.arguments)))


def unlike(name: str, hint: str, place: Span) -> LastuiError:
    return LastuiError("name", f"{name} means something else here than where this comes from", hint.format(name), place)
