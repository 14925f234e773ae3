"""The one reader behind `load`, the file picker, file arguments, standard input and pasting."""

import os
import re
import sys

from lastui import limits
from lastui.errors import quoted, within
from lastui.files import (
    consoles,
    decoding,
    delimited,
    json_rows,
    layout,
    market,
    npy,
    printouts,
    spreadsheets,
    surroundings,
    trailers,
    typed,
)
from lastui.files.table import Options, Table, damaged
from lastui.syntax import typography

_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_COLOUR = re.compile(r"\x1b\[[0-9;]*m")  # in output copied from a terminal
_UNSEEN = dict.fromkeys([0xFEFF, 0x200B, 0x200E, 0x200F, 0x2060])


def title_of(path: str) -> str:
    return "standard input" if path == "-" else quoted(path, 200)


def read_file(path: str, options: Options) -> Table:
    """Errors name the file. `-` is standard input."""
    with within(title_of(path)):
        table = read_bytes(_content(path), options)
        if path.lower().endswith((".mtx", ".mtx.gz")) and table.row_numbers:
            raise damaged("it has no Matrix Market banner", "Begin it with %%MatrixMarket matrix …, or rename it .txt.")
        return table


def _content(path: str) -> bytes:
    try:
        if path == "-":
            if sys.stdin is None or sys.stdin.isatty():
                raise damaged("nothing is piped in", "Pipe a matrix in, as in: cat a.csv | lastui 'det(load(\"-\"))'")
            return decoding.read_within_limit(sys.stdin.buffer)
        with open(os.path.expanduser(path), "rb") as stream:
            if os.fstat(stream.fileno()).st_size > limits.FILE_BYTES:
                raise decoding.too_large()
            return decoding.read_within_limit(stream)
    except FileNotFoundError:
        raise damaged("there is no such file", "Check the name, and the folder that lastui was started in.") from None
    except (OSError, ValueError) as error:
        reason = error.strerror if isinstance(error, OSError) else "the name is not valid"
        raise damaged(f"it cannot be read ({reason})", "Name a file that you may read.") from None


def read_bytes(content: bytes, options: Options) -> Table:
    notes: list[str] = []
    content = decoding.unpacked(content)
    if content.startswith(_WORKBOOKS):
        return layout.matrix_in(*spreadsheets.rows_of(content, options, notes), notes)
    if content.startswith(b"\x93NUMPY"):
        return npy.read(content)
    if options.sheet is not None:
        notes.append("The file is no workbook, so sheet= has no effect.")
    table = read_text(decoding.decoded(content, notes), options)
    return table._replace(notes=notes + table.notes)


def read_text(text: str, options: Options) -> Table:
    text = re.sub(r"\r+\n?", "\n", text) if "\r" in text else text
    text, saved = trailers.split(text) if '"lastui": ["' in text else (text, None)
    if saved:
        return Table([], [], saved=saved)
    is_plain = text.isascii() and not any(mark in text for mark in ("\v", "\x12", "\x14", "{\\displaystyle", "\n=\n"))
    text = text if is_plain else typography.plain(text).translate(_UNSEEN)
    text = _COLOUR.sub("", text) if "\x1b" in text else text
    if market.is_market(text):
        return market.read(text)
    notes: list[str] = []
    text = surroundings.without(consoles.bare_rows(text, notes))
    table = _read_rows(printouts.as_typed(text, notes), options)
    return table._replace(notes=notes + table.notes)


def _read_rows(text: str, options: Options) -> Table:
    is_document = "\\begin{document}" in text or re.search(r"\n\$\$\n\n\w|\\\]\n\n\w", text)
    if typed.is_typed(text) and not is_document:
        return json_rows.read(text, options) or typed.read(text)
    if "\\begin{" in text:
        return typed.read_from_document(text)
    before_bar, bar, _ = text.lstrip().partition("\n")[0].partition("|")
    if bar and re.search(r"\d[ ,\t]", before_bar) and not re.search(r"^\s*\||--", text, re.MULTILINE):
        return typed.read(f"[{text}]")  # bare rows with a bar
    notes: list[str] = []
    rows, separator = delimited.rows_of(text, options, notes)
    has_letters = options.letters_are_entries or separator == " "
    return layout.matrix_in(rows, options._replace(letters_are_entries=has_letters), notes)
