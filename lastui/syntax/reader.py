"""What the parts of the parser share: the place in the tokens, the names in force, and lists of arguments."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Container, Iterator
from contextlib import contextmanager
from itertools import accumulate, pairwise
from typing import Literal, NamedTuple

from lastui import limits
from lastui.errors import LastuiError, Span, StrayError, quoted
from lastui.syntax import bars, drawings, typography
from lastui.syntax.names import canonical
from lastui.syntax.tokens import CLOSERS, Token, tokenise
from lastui.syntax.tree import Doubt, MapCall, Name, Node, Number, OperationCall, Range, Transpose

_ENDS = frozenset(CLOSERS.values())
_MARKS_OF_TYPOGRAPHY = (*"\\\v\f\x12\x14", "**", "##", "^'", ")/(d", "{{math", "<su", "\n=")  # in ASCII


Equations = Literal["", "algebra", "functions"]  # which of them a call takes among its operands
Dialect = Literal["", "matlab", "wolfram", "python", "numpy"]  # where a prompt or a library shows it


class Takes(NamedTuple):
    """What may stand between the brackets of a call."""

    equations: Equations = ""
    only_one: bool = False  # operand, so no line end is a comma
    optional: bool = False  # operands, so one too few would not be noticed
    repeats: bool = False  # the last operand
    vectors: bool = False  # in every place, so i, j and k may be unit vectors
    answers: bool = False  # after its first operand


class Vocabulary(NamedTuple):
    """What names mean. It is asked as the statements run: `AB` is a product only while A and B exist."""

    defined: Container[str] = ()
    is_operation: Callable[[str], bool] = lambda name: False
    is_map: Callable[[str], bool] = lambda name: False
    takes: Callable[[str], Takes] = lambda name: Takes()
    length_of: Callable[[str], int] = lambda name: 0  # of a named vector


class Reader(ABC):
    def __init__(self, typed: str, vocabulary: Vocabulary) -> None:
        source = _plain(typed)
        self.typed, self.source, self.vocabulary, self.defined = typed, source, vocabulary, vocabulary.defined
        self.tokens = tokenise(source, typed, self.defined)
        if "|" in source or "‖" in source or "ert" in source:
            self.tokens = bars.paired(self.tokens)
        self.has_lines = "\n" in source or "\\" in source
        self.position = 0
        self.depth = 0
        self.notes: list[str] = []
        self.spaces_split = False  # in a row without commas
        self.lines_split = True  # everywhere but inside parentheses and LaTeX
        self.foreign = False  # inside SymPy's or Wolfram's notation, where I is the imaginary unit
        self.prompt = ""  # of the line
        self.dialect: Dialect = ""  # of the statement
        self.has_arrays, self.has_nested_braces = "array(" in source, "{{" in source
        self.equations: Equations = ""
        self.functions: frozenset[str] = frozenset()  # the unknown ones of these equations
        self.takes = Takes()  # of the innermost call
        self.doubts: dict[Span, Doubt] = {}  # of the statement
        self.transposed_tuples: dict[str, Transpose] = {}  # by the names that this text gave them
        self.unit_vectors: set[int] = set()  # where i, j or k is one

    @property
    def ahead(self) -> Token:
        while not self.lines_split and self.tokens[self.position].kind == "line":
            self.position += 1
        return self.tokens[self.position]

    @property
    def behind(self) -> Token:
        """The last token taken, other than a line end."""
        earlier = (self.tokens[place] for place in reversed(range(self.position)))
        return next((token for token in earlier if token.kind != "line"), self.tokens[-1])

    def peek(self, distance: int) -> Token:
        return self.tokens[min(self.position + distance, len(self.tokens) - 1)]

    def take(self) -> Token:
        token = self.ahead
        self.position += token.kind != "end"
        return token

    def accept(self, *kinds: str) -> Token | None:
        return self.take() if self.ahead.kind in kinds else None

    def close(self, opener: Token) -> None:
        closer = CLOSERS[opener.kind]
        if self.accept(closer):
            return
        wanted = f"\\end{{{opener.text}}}" if closer == "close" else closer
        if self.ahead.kind in _ENDS and opener.kind == "{" and "}" not in self.source[opener.end :]:
            raise LastuiError("syntax", "this brace is not closed", "Remove it, or add its }.", opener.span)
        if self.ahead.kind == "end":
            raise LastuiError("syntax", f"the closing {wanted} is missing", f"Add {wanted} at the end.", opener.span)
        raise self.unexpected(wanted)

    def unexpected(self, wanted: str) -> LastuiError:
        token = self.ahead
        found = "the end" if token.kind in ("end", "line") else quoted(self.source[token.start : token.end])
        hint = {
            ",": "Write decimals with a point, thousands with no comma, and a vector as (1, 2).",
            "|": "Write rows in square brackets, as in det([1 2; 3 4]). A bar stands in [A | b] and in |A|.",
            ")": "Remove it. The label of an equation stands between two brackets: (1).",
            ":": "A part of a matrix is written A[1,:], and an augmented matrix [1 2 | 3].",
            "\\\\": "For the solution of Ax = b write A\\b, with one backslash.",
            ".": "Remove a full stop. A product is written A*B, and a dot product dot(u, v).",
            "~": "Remove it if it is a space or the arrow of a vector. Compare with ==, which gives true or false.",
            "->": "Remove a remark with an arrow. Give a value its name with =, as in A = [1 2; 3 4].",
            "*": "Put a value before it, or remove a remark. The conjugate transpose is A^H.",
            "/": "Divide with one /. A comment begins with #, and a matrix stands in square brackets.",
            "&": "Put a comma between equations, or between entries.",
            ";": "Put a comma here. A semicolon ends a statement, or a row of a matrix in square brackets.",
            "=": "Only a name can be assigned to. Compare with ==, or use solve(…) for equations.",
        }.get(token.kind, f"Put {wanted} here, or remove what is too much.")
        if token.kind == "=" and wanted == "the next entry":
            hint = "A matrix or a list holds values alone. Remove the name and its =, or the outer brackets."
        return StrayError("syntax", f"expected {wanted}, but found {found}", hint, token.span)

    def span_from(self, start: int) -> Span:
        return start, self.tokens[self.position - 1].end

    def outer_places(self, start: int) -> Iterator[int]:
        """Of the tokens from `start` to the closing bracket, without what stands in inner brackets."""
        depth = 0
        for position in range(start, len(self.tokens)):
            kind = self.tokens[position].kind
            depth -= kind in _ENDS
            if depth < 0:
                return
            if depth == 0:
                yield position
            depth += kind in CLOSERS

    def outer_tokens(self, start: int) -> Iterator[Token]:
        return (self.tokens[place] for place in self.outer_places(start))

    @contextmanager
    def nested(self, spaces_split: bool, lines_split: bool) -> Iterator[None]:
        outer = self.depth, self.spaces_split, self.lines_split
        self.descend()
        self.spaces_split, self.lines_split = spaces_split, lines_split
        try:
            yield
        finally:
            self.depth, self.spaces_split, self.lines_split = outer

    def descend(self) -> None:
        self.depth += 1
        if self.depth > limits.NESTING:
            raise limits.too_deep().at(self.ahead.span)

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def is_function(self, name: str) -> bool:
        return self.vocabulary.is_map(name) or self.vocabulary.is_operation(name)

    def resolved(self, call: OperationCall) -> Node:
        """The one place where a call that the user wrote is told to be of a map or of an operation."""
        return MapCall(call.name, call.arguments, call.span) if self.vocabulary.is_map(call.name) else call

    @contextmanager
    def among(self, takes: Takes, functions: frozenset[str] = frozenset()) -> Iterator[None]:
        outer = self.takes, self.equations, self.functions
        self.takes, self.equations, self.functions = (
            takes,
            takes.equations or self.equations,
            functions or self.functions,
        )
        try:
            yield
        finally:
            self.takes, self.equations, self.functions = outer

    def is_conjunction(self, token: Token) -> bool:
        """`x + y = 3 and x − y = 1`, or the answer `1 or 3`."""
        is_word = token.kind == "name" and token.text in ("and", "or", "with") and token.text not in self.defined
        return is_word or (token.kind == "and" and bool(self.equations or not self.depth))  # ∧ may be a cross product

    def is_at_modulus(self, distance: int = 0) -> bool:
        word = self.peek(distance + (self.peek(distance).kind == "("))
        return word.kind == "name" and word.text.rstrip("0123456789") == "mod" and word.text not in self.defined

    @abstractmethod
    def expression(self, *joins: str) -> Node: ...

    @abstractmethod
    def sum(self) -> Node: ...

    @abstractmethod
    def arguments(self, *joins: str, takes_one: bool = False) -> list[Node]: ...

    def indices(self) -> list[Node]:
        opener = self.take()
        with self.nested(False, False):
            parts = [self._range()]
            while self.accept(","):
                parts.append(self._range())
            self.close(opener)
        return parts

    def _range(self) -> Node:
        start = self.ahead.start
        low = Number("1", self.ahead.span) if self.ahead.kind == ":" else self.expression()
        if not (colon := self.accept(":")):
            return low
        high = Name("end", colon.span) if self.ahead.kind in (",", "]", ")") else self.expression()
        return Range(low, high, self.span_from(start))

    def split_ahead(self, pieces: list[str]) -> None:
        whole = self.ahead
        ends = list(accumulate(map(len, pieces), initial=whole.start))
        tokens = [
            Token("number" if p.isdigit() else whole.kind, canonical(p), *span, whole.spaced and span[0] == whole.start)
            for p, span in zip(pieces, pairwise(ends))
        ]
        self.tokens[self.position : self.position + 1] = tokens


def _plain(typed: str) -> str:
    if typed.isascii() and not any(mark in typed for mark in _MARKS_OF_TYPOGRAPHY):
        return typed  # without loading the modules
    text = typography.plain(typed)
    return drawings.as_typed(text) if "⎡" in text or "⎛" in text else text


def number_of(token: Token) -> Number:
    digits, _, fraction = token.text.partition(" ")
    return Number(digits, token.span, fraction)
