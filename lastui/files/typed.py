"""A matrix in any form that can be typed, alone or in a document."""

import re

from lastui import limits
from lastui.errors import LastuiError, counted
from lastui.files.printouts import refuse_named_roots
from lastui.files.table import Table, damaged, rectangular
from lastui.syntax.parser import Parser
from lastui.syntax.reader import Vocabulary
from lastui.syntax.spelling import spelt
from lastui.syntax.tree import (
    Bars,
    Bracketed,
    Link,
    Node,
    OperationCall,
    Operator,
    Parenthesised,
    Product,
    parts_of,
    walk,
)

_LEAD = r"(?:\s|[#%].*\n|//.*\n|[$≈~]|\\approx|\\\[|\\\(|```\w*)*+"
_START = re.compile(
    _LEAD + r"(?:\w++\s*+=\s*+)?(?P<body>(?:[-−]?[\d/]++\s*+[*·]?\s*+|\\frac\{1\}\{\d++\}\s*+(?:\\cdot)?\s*+)?"
    r"(?:[\[{]|\\begin|\\left|(?:\w++\.)?(?:array|\w{0,20}[Mm]atrix)\()|\([^(),\n]*+,[^()\n]*+\)\s*+\Z)"
)
_TRAILING = " \t\n;$`"
_NUMBER = r"-?[0-9]++(?:\.[0-9]++|/[1-9][0-9]*+)?+"
_PLAIN_ROW = re.compile(rf"{_NUMBER}(?:(?:, {_NUMBER})++|(?:,(?!0[0-9]){_NUMBER})++|(?: ++{_NUMBER})*+)")
_PARSED_UP_TO = 10_000  # characters; plain numbers in a longer text skip the parser


def is_typed(text: str) -> bool:
    return _START.match(text) is not None


def read(text: str) -> Table:
    start = _START.match(text)
    assert start
    body = text[start.start("body") :].rstrip(_TRAILING).removesuffix("\\]").removesuffix("\\)").rstrip(_TRAILING)
    if len(body) > _PARSED_UP_TO and (plain := _plain_rows(body)):
        return rectangular(Table(plain, []))
    source = " " * start.start("body") + body
    try:
        parser = Parser(source, Vocabulary(is_operation=str.isalpha))
        node = parser.single()
    except LastuiError as error:
        error.source = text
        raise error.within(f"line {error.line}, column {error.column}") from None
    factor = None
    if (
        isinstance(node, Product)
        and node.links[-1].operator.multiplies
        and isinstance(node.links[-1].operand, Bracketed)
        and not any(isinstance(each, Bracketed) for each in walk(*parts_of(node)[:-1]))
    ):
        factor = node.first if len(node.links) == 1 else node._replace(links=node.links[:-1])
        node = node.links[-1].operand
    is_determinant = isinstance(node, Bars) or (isinstance(node, OperationCall) and node.name == "det")
    if is_determinant and isinstance(inner := parts_of(node)[0], Bracketed):
        node, parser.notes = inner, []
    if isinstance(node, Parenthesised):
        node = Bracketed([[entry] for entry in node.items], None, node.span)
    if not isinstance(node, Bracketed):
        raise damaged("it holds an expression, and not one matrix", "Run a sheet of statements with lastui < file.")
    rows = [[_entry(entry, factor) for entry in row] for row in node.rows]
    return rectangular(Table(rows, parser.notes, node.bar))


def _plain_rows(body: str) -> list[list[str]] | None:
    """The rows of `[1, 2; 3, 4]` or `[1 2; 3 4]`, if it holds nothing but plain numbers."""
    if body.count(",") + body.count("&") + body.count("\\\\") > limits.ENTRIES:
        raise limits.too_many_entries()
    lines = [line for line in map(str.strip, body[1:-1].replace("\n", ";").split(";")) if line]
    if not lines or body[0] + body[-1] != "[]" or not _PLAIN_ROW.fullmatch(lines[0]):
        return None
    limits.check_entries(len(lines), len(lines[0].replace(",", " ").split()))
    return [line.replace(",", " ").split() for line in lines] if all(map(_PLAIN_ROW.fullmatch, lines)) else None


def read_from_document(text: str) -> Table:
    """The one displayed matrix of a LaTeX or Markdown document."""
    refuse_named_roots(text)
    displays = re.findall(r"\\\[(?!\d)((?:(?!\\\]).)*+)|\$\$?([^$]+)\$\$?", text, re.DOTALL)
    matrices = [body for pair in displays if "\\begin{" in (body := "".join(pair))]
    if len(matrices) != 1 or not is_typed(matrices[0]):
        message = f"the document displays {counted(len(matrices), 'formula')} with matrices"
        raise damaged(message, "Keep one matrix alone.")
    table = read(matrices[0])
    return table._replace(notes=["The text around the matrix was skipped.", *table.notes])


def _entry(entry: Node, factor: Node | None) -> str:
    return spelt(entry if factor is None else Product(factor, [Link(Operator.TIMES, entry.span, entry)], entry.span))
