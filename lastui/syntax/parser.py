"""Tokens to trees.

equality  = sum [("==" | "=" | "->") sum]
sum       = product {("+" | "-") product}
product   = signed {["*" | "/" | "\\" | ".*" | "./"] signed}
signed    = {"+" | "-"} postfixed
postfixed = primary {"^" exponent | "^T" | "^H" | "'" | "°" | "." field | "[" index "]"}
primary   = number | text | name | name "(" arguments ")" | "(" arguments ")" | "|" sum "|" | "√" primary | matrix
arguments = equality {("," | "and" | "or" | line end) equality}
"""

import re
import sys
from itertools import pairwise, takewhile

from lastui import limits
from lastui.errors import LastuiError, rewriting
from lastui.syntax import copies, gaps, labels, literals, separators, tree, unknown_functions, words
from lastui.syntax.ambiguities import refuse_double_meanings
from lastui.syntax.foreign import dialects, environments, libraries
from lastui.syntax.reader import Reader, Takes, Vocabulary, number_of
from lastui.syntax.spelling import reading_of_product, spelt
from lastui.syntax.tokens import CLOSERS, OPERAND_STARTS, SIGNS, Token
from lastui.syntax.tree import Node, Operator, items_of, name_of

_FRAMES_PER_LEVEL = 30  # at most, here and in the evaluator
sys.setrecursionlimit(max(sys.getrecursionlimit(), _FRAMES_PER_LEVEL * limits.NESTING))
_OPERAND_ENDS = frozenset(["number", "name", ")", "]", "}"])
_MAY_HAVE_GAPS = tree.Sum | tree.Product | tree.Signed | tree.Equals
_WOLFRAM_PART = re.compile(r"\[\[(\d+(?:, ?\d+)?)\]\]")
_SMALL_FRACTION = re.compile(r"\\[dt]?frac\s*(?:\{(\d+)\}\s*\{(\d+)\}|(\d)(\d))|(?<= )(\d+)[/⁄](\d+)(?![\d.])")
_PRODUCT_SIGNS = {
    **dict.fromkeys(["·", "⋅", "•", "\\cdot"], Operator.DOT),
    **dict.fromkeys(["×", "\\times"], Operator.CROSS),
    "∘": Operator.COMPOSED,
}


class Parser(Reader):
    def __init__(self, typed: str, vocabulary: Vocabulary) -> None:
        super().__init__(typed, vocabulary)
        if "\\{" in self.source:
            environments.ungroup(self)
        if "\\begin" in self.source:
            environments.unfold_systems(self)
        if self.has_lines and "=" in self.source and re.search(r"\n\s*\w\)", self.source):
            labels.open_numbered_lines(self)

    def single(self) -> Node:
        """The whole source as one expression."""
        self.lines_split = False
        node = self.expression()
        if self.ahead.kind != "end":
            raise self.unexpected("an operator")
        refuse_double_meanings(self, self.tokens)
        return node

    def expression(self, *joins: str) -> Node:
        left = self.sum()
        takes_equations = self.depth and (self.equations or self.takes.answers)
        if not (sign := self.accept("==", *joins) or (takes_equations and self.accept("="))):
            return left
        right, span = self.sum(), self.span_from(left.span[0])
        if sign.kind == "=":
            return tree.Equals(left, right, span, sign.span)
        return tree.Comparison(left, right, span) if sign.kind == "==" else tree.MapsTo(left, right, span)

    def arguments(self, *joins: str, takes_one: bool = False) -> list[Node]:
        opener, items = self.take(), []
        with self.nested(False, False):
            if self.has_lines:
                separators.part_operands(self, takes_one)
            if (self.equations or self.takes.answers) and "=" in self.source:
                labels.skip_among_equations(self)
            while self.ahead.kind not in (*CLOSERS.values(), "end"):
                items += self._equations_in_a_row(self.expression(*joins))
                if not self._accept_separator(opener):
                    break
            inside = opener.end, self.ahead.start
            self.close(opener)
        is_list = (
            opener.kind == "{" and self.source[: opener.start].rstrip().endswith(("(", ",")) and self.takes.optional
        )
        if (is_list or (joins and self.takes.optional)) and any(isinstance(x, _MAY_HAVE_GAPS) for x in items):
            gaps.check_operands(self, items, inside)
        return items

    def _accept_separator(self, opener: Token) -> bool:
        has_comma = self.accept(",") is not None
        if not self.is_conjunction(word := self.ahead):
            return has_comma
        if self.take().text == "or":
            hint = "Put a comma between parts that all hold."
            refusal = LastuiError("syntax", '"or" offers a choice, and here every part must hold', hint, word.span)
            if not self.takes.answers:
                raise refusal
            self.doubts[opener.start, opener.start] = tree.Doubt((), refusal)
        return True

    def _equations_in_a_row(self, first: Node) -> list[Node]:
        """`a = b = c` is the two equations a = c and b = c."""
        if not isinstance(first, tree.Equals) or self.ahead.kind != "=":
            return [first]
        sides = [first.left, first.right]
        while self.accept("="):
            sides.append(self.sum())
        copies.refuse_repeats(self.source, self.span_from(first.span[0]))
        for before, side, after in zip(sides, sides[1:], sides[2:]):
            gaps.refuse_joined_equations(self, side, (before.span[0], after.span[1]))
        found = [tree.Equals(side, sides[-1], self.span_from(side.span[0]), first.place) for side in sides[:-1]]
        self.note(f"Several = in a row are read as {' and '.join(map(spelt, found))[:200]}.")
        return list(found)

    def sum(self) -> Node:
        start, first, links = self.ahead.start, self._product(), []
        while self.ahead.kind in SIGNS and not self._starts_entry():
            if self.typed is not self.source:
                (gaps.refuse_loose_minus if self.spaces_split else gaps.doubt_lowered_inverse)(self)
            sign = self.take()
            links.append(tree.Link(Operator(sign.kind), sign.span, self._product()))
        return tree.Sum(first, links, self.span_from(start)) if links else first

    def _starts_entry(self) -> bool:
        """`[1 -2]` is two entries and `[1 - 2]` is one."""
        return self.spaces_split and self.ahead.spaced and not self.peek(1).spaced

    def _product(self) -> Node:
        start, first, links = self.ahead.start, self._signed(), []
        while True:
            token = self.ahead
            if self.accept("*", "/", "\\", ".*", "./"):
                operator = _PRODUCT_SIGNS.get(token.text, Operator(token.kind))
                links.append(tree.Link(operator, token.span, self._signed()))
            elif (
                token.kind in OPERAND_STARTS
                and not (self.spaces_split and token.spaced)
                and not (self.is_at_modulus() or self.is_conjunction(token) or self.is_at_next_assignment())
            ):
                self._check_juxtaposition(token)
                links.append(tree.Link(Operator.JUXTAPOSED, token.span, self._postfixed()))
            else:
                break
        if not links:
            return first
        product = tree.Product(first, links, self.span_from(start))
        is_label = self.takes.answers and self.ahead.kind == "="  # y(0) = 1
        if not is_label and (reading := reading_of_product(product, self.source)):
            self.note(reading)
        return product

    def is_at_next_assignment(self) -> bool:
        """The v of `u = (1, 2)  v = (3, 4)`."""
        if self.depth or (self.ahead.kind, self.peek(1).kind) != ("name", "=") or not self.ahead.spaced:
            return False
        earlier = takewhile(lambda token: token.kind not in ("line", ";"), reversed(self.tokens[: self.position]))
        return self.behind.kind in (")", "]", "close") and any(token.kind == "=" for token in earlier)

    def _check_juxtaposition(self, token: Token) -> None:
        before = self.tokens[self.position - 1]
        if token.kind == "number" and before.text == "mod" and "mod" not in self.defined:
            hint = 'End the statement with it: inv(A) mod 7. In the app, "modulo" in the palette sets it once.'
            raise LastuiError("syntax", "mod needs a statement before it", hint, before.span)
        if token.kind == "number" and (before.kind == ")|" or (before.kind == "name" and len(before.text) == 1)):
            joined = f"_{token.text}" if before.kind == ")|" else token.text
            letter, span = self.source[slice(*before.span)], (before.start, token.end)
            purposes = {joined: "for an index", f"^{token.text}": "for a power", f"*{token.text}": "for a product"}
            error = rewriting(
                "an operator is missing before this number", span, {letter + k: v for k, v in purposes.items()}
            )
            error.hint += " Entries of a matrix go in brackets: [1 2; 3 4]."
            raise error
        if before.text.isdigit() and (fraction := _SMALL_FRACTION.match(self.source, token.start)):
            whole, part = before.text, "/".join(filter(None, fraction.groups()))
            choices = {f"({whole}+{part})": "for a mixed number", f"{whole}*{part}": "for a product"}
            raise rewriting("this may be a mixed number or a product", (before.start, fraction.end()), choices)
        if token.kind == "text" or (token.kind == "number" and before.kind not in (")", "]", "}")):
            hint = "Put *, + or a comma between them. Entries of a matrix go in brackets: [1 2; 3 4]."
            raise LastuiError("syntax", "an operator is missing before this", hint, token.span)
        if token.text == "j" and before.kind == "number" and not token.spaced:
            self.tokens[self.position] = token._replace(text="i")

    def _signed(self, in_exponent: bool = False) -> Node:
        start, negative = self.ahead.start, False
        if both := self.accept("±", "∓"):
            with self.nested(self.spaces_split, self.lines_split):
                return tree.Signed(Operator(both.kind), self._signed(in_exponent), self.span_from(start))
        while sign := self.accept("+", "-"):
            negative ^= sign.kind == "-"
        operand = self._postfixed(in_exponent)
        return tree.Signed(Operator.MINUS, operand, self.span_from(start)) if negative else operand

    def _postfixed(self, in_exponent: bool = False) -> Node:
        """An exponent leaves a transpose to its base: `A^-1'` is the transpose of the inverse."""
        start, depth = self.ahead.start, self.depth
        node = self._primary()
        while longer := self._postfix(node, start, in_exponent):
            node = longer
            self.descend()
        self.depth = depth
        return node

    def _postfix(self, operand: Node, start: int, in_exponent: bool) -> Node | None:
        token = self.ahead
        if token.kind == "'" or (token.kind == "^" and self._transposes()):
            return None if in_exponent else tree.Transpose(operand, self._transposition(), self.span_from(start))
        if self.accept("^", ".^"):
            with self.nested(self.spaces_split, self.lines_split):
                exponent, span = self._signed(in_exponent=True), self.span_from(start)
            is_bare_t = self.source[token.end : span[1]].strip("{ }") == "t"
            return tree.Power(operand, exponent, span, token.span, token.kind == ".^", is_bare_t)
        if self.accept("°"):
            return tree.Degrees(operand, self.span_from(start))
        if token.kind == "." and self.peek(1).kind == "name":
            self.take()
            name = self.take()
            call = libraries.method_call(self, operand, name, start)
            call = unknown_functions.differentiated(call) if call and self.functions else call
            return call or tree.Field(operand, name.text, self.span_from(start), name.span)
        if token.kind == "[" and not token.spaced and self._is_index(operand):
            dialects.check_index(self, token)
            return tree.Index(operand, self.indices(), self.span_from(start))
        return None

    def _transposes(self) -> bool:
        if self.peek(1).kind in ("{", "("):
            return self.peek(2).text in ("T", "H") and self.peek(3).kind in ("}", ")")
        word = self.peek(1)
        return word.kind == "name" and word.text[0] in "TH" and (len(word.text) == 1 or word.text not in self.defined)

    def _transposition(self) -> tree.Transposition:
        if (mark := self.take()).text == ".'":
            return tree.Transposition.PLAIN
        if mark.kind == "'":
            return tree.Transposition.CONJUGATE if self.dialect == "matlab" else tree.Transposition.PRIME
        opener = self.accept("{", "(")
        if len(self.ahead.text) > 1:
            self.split_ahead([self.ahead.text[0], self.ahead.text[1:]])
        letter = self.take().text
        if opener:
            self.close(opener)
        return tree.Transposition.PLAIN if letter == "T" else tree.Transposition.CONJUGATE

    def _is_index(self, operand: Node) -> bool:
        """`A[1,2]` is an entry, while `2[1,2]` and `k[1 2; 3 4]` are products."""
        inside = list(self.outer_tokens(self.position + 1))
        if name_of(operand) in self.defined and (part := _WOLFRAM_PART.match(self.source, self.ahead.start)):
            hint = f"Write {name_of(operand)}[{part[1]}] for a part, or put * before the bracket."
            raise LastuiError("syntax", "this may be a part or a product", hint, part.span())
        if self.source[operand.span[0]] == "[" and len(inside) == 1 and re.fullmatch("[A-Z]", inside[0].text):
            return False  # a calculator's [A][B]
        if isinstance(operand, tree.Number) or (inside and inside[0].kind in ("[", "{")):
            return False
        return not any(token.kind in (";", "line", "|") for token in inside) and not any(
            left.kind in _OPERAND_ENDS and right.kind in OPERAND_STARTS and right.spaced
            for left, right in pairwise(inside)
        )

    def _primary(self) -> Node:
        token = self.ahead
        if self.accept("text"):
            return tree.Text(token.text, token.span)
        if self.accept("number"):
            if "e" in token.text and re.fullmatch(r"[2-9]e[12]", token.text):
                self.note(
                    f"{token.text} is read as {float(token.text):g}. For a multiple of {token.text[1:]}, put * between."
                )
            return number_of(token)
        if token.kind == "name":
            return words.named(self)
        if token.kind == "{" and (described := self._described_set()):
            return described
        if token.kind in ("[", "begin") or (token.kind == "{" and literals.braces_hold_list(self)):
            return literals.matrix(self)
        if token.kind in ("(", "{"):
            return self._in_brackets(token)
        if token.kind == "|(":
            return self._between_bars(token)
        if self.accept("√", "∛"):
            return self._radical(token)
        if self.accept("frac"):
            with self.nested(False, False):
                top, bottom = self._latex_argument(), self._latex_argument()
            return tree.Product(top, [tree.Link(Operator.OVER, token.span, bottom)], self.span_from(token.start))
        if token.kind == "line" and self.behind.kind == "=":
            hint = "Put the value on this line. A matrix stands in square brackets, as in [1 2; 3 4]."
            raise LastuiError("syntax", "it ends too early", hint, token.span)
        if token.kind in ("end", "line"):
            raise LastuiError("syntax", "it ends too early", "Finish it with a number or a name.", token.span)
        raise self.unexpected("a value")

    def _in_brackets(self, opener: Token) -> Node:
        is_group = opener.kind == "{" and self.behind.kind not in ("(", ",", "=") and self.position > 0
        has_lines, self.has_lines = self.has_lines, self.has_lines and not is_group  # LaTeX wraps its lines anywhere
        items, span = self.arguments(), self.span_from(opener.start)
        self.has_lines = has_lines
        if not items:
            raise LastuiError("syntax", "these brackets are empty", "Put an expression in them.", opener.span)
        if opener.text == "⟨" and all(len(items_of(x)) > 1 or name_of(x) in self.defined for x in items):
            listed, message = ", ".join(map(spelt, items)), "these brackets can be read in several ways"
            purposes = {"dot": "for the inner product"} if len(items) == 2 else {}
            purposes |= {"span": "for the span", "": "for a vector or a list"}
            raise rewriting(message, span, {f"{name}({listed})": purpose for name, purpose in purposes.items()})
        if len(items) == 1:
            return items[0]
        if opener.kind == "{":
            return tree.Bracketed([items], None, span, is_braced=True)
        if all(isinstance(item, tree.Parenthesised) for item in items) and not self.foreign:
            self.note("Each inner (…) is a column. For rows, write [[1, 2], [3, 4]].")
        if self.ahead.text == "T" and not self.ahead.spaced and "T" not in self.defined:
            self.take()  # a PDF's (1, 2)ᵀ, which is the column
        return tree.Parenthesised(items, span)

    def _between_bars(self, opener: Token) -> Node:
        (operand, *others), which = self.arguments(takes_one=True), self.accept("norm")
        if others:
            raise LastuiError("syntax", "one value stands between bars", "Write |x| or ‖(3, 4)‖.", others[0].span)
        span = self.span_from(opener.start)
        if opener.text == "|" and not which:
            return tree.Bars(operand, span)
        return tree.OperationCall(
            "norm", [operand, *([tree.Text(which.text, which.span)] if which else [])], span, span
        )

    def is_at_described_set(self) -> bool:
        """The colon of `{E1: x + y = 3, …}` ends a label."""
        tokens = list(self.outer_tokens(self.position + 1))
        kinds = [token.kind for token in tokens]
        is_labelled = kinds[1:2] == [":"] and tokens[0].text[:1].isupper() and kinds.count(":") > 1
        return "=" in kinds and not is_labelled and not {"|", ":"}.isdisjoint(kinds[: kinds.index("=")])

    def _described_set(self) -> Node | None:
        """`{}`, or `{(x, y, z) | x + y = 0, z = 0}`."""
        kinds = [token.kind for token in self.outer_tokens(self.position + 1)]
        if kinds and not self.is_at_described_set():
            return None
        opener, items = self.take(), list[Node]()
        with self.among(Takes("algebra")), self.nested(False, False):
            if kinds:
                items.append(self.sum())
                separators.part_operands(self, takes_one=False)
            while kinds and (self._accept_separator(opener) if items[1:] else self.accept("|", ":")):
                items += self._equations_in_a_row(self.expression("="))
            self.close(opener)
        span = self.span_from(opener.start)
        return tree.OperationCall("subspace", items, span, opener.span) if kinds else tree.Listed([], span)

    def _radical(self, sign: Token) -> Node:
        with self.nested(self.spaces_split, self.lines_split):
            index: Node | None = tree.Number("3", sign.span) if sign.kind == "∛" else None
            if sign.text == "\\sqrt" and self.ahead.kind == "[":
                index = self.indices()[0]
            if sign.text == "\\sqrt":
                radicand = self._latex_argument()
            elif minus := self.accept("-"):
                radicand = tree.Signed(Operator.MINUS, self._primary(), self.span_from(minus.start))
            else:
                radicand = self._primary()
        span = self.span_from(sign.start)
        if index is None:
            return tree.OperationCall("sqrt", [radicand], span, sign.span)
        exponent = tree.Product(tree.Number("1", sign.span), [tree.Link(Operator.OVER, sign.span, index)], span)
        return tree.Power(radicand, exponent, span, sign.span)

    def _latex_argument(self) -> Node:
        """Without braces LaTeX takes one character: `\\frac12` is a half."""
        token = self.ahead
        if token.kind == "number" and token.text.isdigit() and len(token.text) > 1:
            self.split_ahead([token.text[0], token.text[1:]])
        return self._primary()
