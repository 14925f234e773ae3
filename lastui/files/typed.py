"""Matrices in brackets: JSON, every form that can be typed, and lastui's own printout."""

from __future__ import annotations

import re
from typing import Any

from lastui.errors import LastuiError, counted, uneven_row
from lastui.files import layout
from lastui.files.table import Options, Table, damaged, empty
from lastui.syntax.parser import Parser
from lastui.syntax.spelling import spelt
from lastui.syntax.tree import Apply, Chain, Literal, Node

_LEAD = r"(?:\s|[#%].*\n|//.*\n|\$|\\\[|\\\(|```\w*)*+"
_START = re.compile(
    _LEAD + r"(?:\w++\s*+=\s*+)?(?P<body>(?:[-−]?[\d/]++\s*+[*·]?\s*+|\\frac\{1\}\{\d++\}\s*+(?:\\cdot)?\s*+)?"
    r"(?:[\[{]|\\begin|\\left|(?:\w++\.)?(?:array|\w{0,20}[Mm]atrix)\()|\([^(),\n]*+,[^()\n]*+\)\s*+\Z)"
)
_TRAILING = " \t\n;$`"
_PRINTED_ROW = re.compile(r"(?P<before>[^\[⎡⎢⎣]*)[\[⎡⎢⎣](?P<row> .* )[\]⎤⎥⎦]\s*(?:[◂<]\s*)?")


def is_typed(text: str) -> bool:
    return _START.match(text) is not None


def from_printout(text: str) -> str:
    """A matrix drawn with a bracket on every line, as it would be typed. Any other text is left as it is."""
    lines = [line for line in text.split("\n") if line.strip()]
    rows = [row for line in lines if (row := _PRINTED_ROW.fullmatch(line))]
    if len(rows) < max(len(lines), 2) or any("[" in row["row"] and "◂" not in text for row in rows[:1]):
        return text
    before = "".join(row["before"] for row in rows).strip()
    return before + "[" + "\n".join(re.sub(r"[\[\]]", " ", row["row"]) for row in rows) + "]"


def read(text: str) -> Table:
    start = _START.match(text)
    assert start
    body = text[start.start("body") :].rstrip(_TRAILING).removesuffix("\\]").removesuffix("\\)").rstrip(_TRAILING)
    source = " " * start.start("body") + body
    try:
        parser = Parser(source, is_function=str.isalpha)
        node = parser.single()
    except LastuiError as error:
        error.source = text
        raise error.within(f"line {error.line}, column {error.column}") from None
    factor = None
    if isinstance(node, Chain) and node.links[-1][0] in ("", "*") and isinstance(node.links[-1][2], Literal):
        factor = node.first if len(node.links) == 1 else node._replace(links=node.links[:-1])
        node = node.links[-1][2]
    if isinstance(node, Apply) and node.name == "det" and isinstance(node.arguments[0], Literal):
        node, parser.notes = node.arguments[0], []
    if isinstance(node, Apply) and node.name == "()":
        node = Literal([[entry] for entry in node.arguments], None, node.span)
    if not isinstance(node, Literal):
        raise damaged("it holds an expression, and not one matrix", "Run a sheet of statements with lastui < file.")
    rows = [[_entry(entry, factor) for entry in row] for row in node.rows]
    return _rectangular(Table(rows, parser.notes, node.bar))


def read_from_document(text: str) -> Table:
    """The one displayed matrix of a LaTeX or Markdown document."""
    displays = re.findall(r"\\\[(?!\d)((?:(?!\\\]).)*+)|\$\$?([^$]+)\$\$?", text, re.DOTALL)
    matrices = [body for pair in displays if "\\begin{" in (body := "".join(pair))]
    if len(matrices) != 1 or not is_typed(matrices[0]):
        raise damaged(
            f"the document displays {counted(len(matrices), 'formula')} with matrices", "Keep one matrix alone."
        )
    table = read(matrices[0])
    return table._replace(notes=["The text around the matrix was skipped.", *table.notes])


def _entry(entry: Node, factor: Node | None) -> str:
    return spelt(entry if factor is None else Chain(factor, [("*", entry.span, entry)], entry.span))


def _rectangular(table: Table) -> Table:
    if not table.rows or not table.rows[0]:
        raise empty()
    for number, row in enumerate(table.rows, 1):
        if len(row) != len(table.rows[0]):
            raise uneven_row("file", number, len(row), len(table.rows[0]))
    return table


def read_json(text: str, options: Options) -> Table | None:
    """None if the text is no JSON. Numbers are kept as they are written, so that 0.1 stays one tenth."""
    import json

    try:
        found = json.loads(text, parse_float=str, parse_int=str, parse_constant=str)
    except (ValueError, RecursionError):
        return None
    notes: list[str] = []
    rows = _rows_in(found, notes)
    table = _rectangular(Table([[_json_cell(cell) for cell in row] for row in rows], notes))
    return layout.checked(table, options)


def _rows_in(found: Any, notes: list[str]) -> list[list[Any]]:
    if isinstance(found, dict):
        keys = [key for key in ("value", "data", "matrix", "rows") if key in found]
        keys = keys or [key for key, value in found.items() if isinstance(value, list)]
        if len(keys) != 1 and not (keys and keys[0] == "value"):
            raise damaged("its JSON object does not hold exactly one matrix", 'Use a list of rows, or a key "data".')
        if keys[0] != "value":
            notes.append(f"The matrix was taken from the key {keys[0][:30]!a}.")
        found = found[keys[0]]
    if not isinstance(found, list):
        return [[found]]
    if found and all(isinstance(row, dict) for row in found):
        notes.append("The keys of the JSON records were taken as a header.")
        keys = list(dict.fromkeys(key for row in found for key in row))
        return [[row.get(key, "") for key in keys] for row in found]
    return found if found and all(isinstance(row, list) for row in found) else [found]


def _json_cell(cell: Any) -> str:
    return cell.strip() if isinstance(cell, str) else "null" if cell is None else type(cell).__name__
