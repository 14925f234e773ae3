import datetime
import gzip
import zipfile
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from odf import opendocument, table

from lastui.errors import LastuiError
from tests.support import answer, failure, shown

MATRIX = "[1, 5/2; -3, 4]"
MARKET = "%%MatrixMarket matrix "


def loading(content, options=""):
    Path("m.dat").write_bytes(content if isinstance(content, bytes) else content.encode())
    return f'load("m.dat"{options})'


SAME = {
    "clean": ("1,2.5\n-3,4\n", ""),
    "excel": ("\ufeff1,2.5\r\n-3,4\r\n,\r\n", ""),
    "old mac": ("1,2.5\r-3,4", ""),
    "european": ("1;2,5\n-3;4\n", "decimal"),
    "quoted decimal comma": ('"1","2,5"\n"-3","4"\n', "decimal"),
    "spaced decimal comma": ("1 2,5\n-3,0 4\n", "decimal"),
    "sep line": ("sep=|\n1|2.5\n-3|4\n", ""),
    "tabs": ("1\t5/2\n−3\t4\n", ""),
    "utf-16": ("1\t2.5\r\n−3\t4".encode("utf-16"), ""),
    "utf-16 unmarked": ("1\t2.5\r\n-3\t4".encode("utf-16-be"), ""),
    "code page": ("Übung 3,\n\nLänge,Größe\n1,2.5\n–3,4\n".encode("cp1252"), "header"),
    "numpy": ("# saved\n1.0e+00 2.5e+00\n-3.0e+00 4.0e+00\n", "Comments"),
    "octave": ("# name: A\n# rows: 2\n 1 2.5\n -3 4\n\n\n", "Comments"),
    "pandas": (",0,1\n0,1,2.5\n1,-3,4\n", "labels"),
    "r": ('"","V1","V2"\n"1",1,2.5\n"2",-3,4\n', "labels"),
    "r table": ('"V1" "V2"\n"1" 1 2.5\n"2" -3 4\n', "labels"),
    "years": ("Region,2023,2024\nNorth,1,2.5\nSouth,-3,4\n", "header"),
    "matlab": ("A =\n\n   1.0000   2.5000\n  -3.0000   4.0000\n", ""),
    "doubtful product": ("1,2.5\n-3,8/2(1)\n", "is read as"),
    "labels": ("first,1,2.5\nsecond,-3,4\n", "labels"),
    "letters as header": ("x,y\n1,2.5\n-3,4\n", "header"),
    "blank row": ("1,2.5\n\n-3,4\n", "Blank"),
    "empty edge": (",1,2.5,\n,-3,4,\n", "edge"),
    "footer": ("1,2.5\n-3,4\nSource: the lecture notes\n", "title"),
    "markdown": ("Some words.\n\n| a | b |\n|---|--:|\n| **1** | $\\frac{5}{2}$ |\n| -3 | 4 |\n", "header"),
    "json": ('[[1, 2.5], ["-3", 4]]', ""),
    "json by hand": ('```json\n// mine\n{"data": [[1, 2.5], [-3, 4],],}\n```', "key"),
    "colours": ("\x1b[31m1\x1b[0m,2.5\n-3,4\n", ""),
    "units": ("mass,length\nkg,[m]\n1,2.5\n-3,4\n", "units"),
    "json answer": ('{"value": [["1", "5/2"], ["-3", "4"]], "notes": []}', ""),
    "json records": ('[{"a": 1, "b": 2.5}, {"b": 4, "a": -3}]', "header"),
    "typed": ("A = [1 2.5\n-3 4];\n", ""),
    "latex": ("\\[ \\begin{bmatrix} 1 & 2.5 \\\\ -3 & 4 \\end{bmatrix} \\]", ""),
    "one line": ("1 2.5; -3 4", ""),
    "pdf": ("(b) Let A =\n(\n1 2.5\n−3 4\n)\n. (2.7)", ""),
    "pdf bars": ("∣∣∣∣\n1 2.5\n−3 4\n∣∣∣∣", ""),
    "chat": ("```\nA = | 1 2.5 |\n    | -3 4 |\n```", ""),
    "chat in latex": ("[\nA = \\begin{bmatrix}\n1 & 2.5 \\\\\n-3 & 4\n\\end{bmatrix}\n]", ""),
    "wiki": (":<math>A = \\begin{pmatrix} 1 & 2.5 \\\\ -3 & 4 \\end{pmatrix}.</math>", ""),
    "wikipedia": ("A = [ 1 2.5 − 3 4 ] {\\displaystyle A={\\begin{bmatrix}1&2.5\\\\-3&4\\end{bmatrix}}}", ""),
    "named table": ("A = 1\t2.5\r\n-3\t4", ""),
    "title with =": ("N = 7\n1,2.5\n-3,4", "title"),
    "printout": ("1/2 · ⎡  2  5 ⎤\n      ⎣ −6  8 ⎦\n", ""),
    "ascii printout": ("[  1  5/2 ]\n[ -3    4 ]\n", ""),
    "printout with a note": ("≈ ⎡  1  2.5 ⎤\n  ⎣ −3    4 ⎦\n\nRounded to 3 significant digits.\n", "under"),
    "markdown with a note": (
        "$$\n\\approx \\begin{bmatrix} 1 & 2.5 \\\\ -3 & 4 \\end{bmatrix}\n$$\n\nRounded.\n",
        "around",
    ),
    "sympy printout": ("⎡1   5/2⎤\n⎢       ⎥\n⎣-3   4 ⎦\n", ""),
    "r printout": ("     [,1] [,2]\n[1,]    1  2.5\n[2,]   -3  4.0\n", ""),
    "pandas printout": ("   0    1\n0  1  2.5\n1 -3  4.0\n", "labels"),
    "rows in brackets": ("[1, 2.5]\n[-3, 4]\n", ""),
    "rows in parentheses": ("(1 2.5)\n(-3 4)\n", ""),
    "numbered title": ("Exercise 3\n1 2.5\n-3 4\n", "title"),
    "fortran": ("1.0D+00 2.5D+00\n-3.0D+00 0.4D+01\n", ""),
    "mac roman": ("1,2.5\n–3,4\n".encode("mac-roman"), "Mac"),
    "json vectors": ('{"value": [[["1"], ["-3"]], [["5/2"], ["4"]]]}', "columns"),
    "gzip": (gzip.compress(b"1,2.5\n-3,4\n", mtime=0), ""),
    "market array": (MARKET + "array real general\n% c\n2 2\n1\n-3\n2.5\n4D0\n", ""),
    "market repeats": (
        "\n" + MARKET + "coordinate real general\n2 2 5\n1 1 1\n1 2 2.5\n2 1 -3\n2 2 1\n2 2 3\n",
        "added",
    ),
}


@pytest.mark.parametrize("name", SAME)
def test_a_file_as_people_save_it(name):
    content, note = SAME[name]
    assert shown(loading(content)) == MATRIX
    assert note in " ".join(answer(loading(content)).notes)


@pytest.mark.parametrize(
    ("content", "options", "expected"),
    [
        ('"1,234",5.5\n', "", "[1234, 11/2]"),
        ("1,234;5,5\n1;2\n", "", "[617/500, 11/2; 1, 2]"),
        ("1.234;5,5\n1;2\n", "", "[1234, 11/2; 1, 2]"),
        ("1 234,5;2\n1;2\n", "", "[2469/2, 2; 1, 2]"),
        ("sep=;\n1\u00a0234\n5\u00a0678\n", "", "[1234; 5678]"),
        ("1\u00a0234\n5\u00a06\n", "", "[1, 234; 5, 6]"),
        ("1,234;5\n1;2\n", ', decimal="."', "[1234, 5; 1, 2]"),
        ("1,5\n2,5\n", ', decimal=","', "[3/2; 5/2]"),
        ("1,2\n3,4\n", ", header=true", "[3, 4]"),
        ("a,b\n1,2\n", ", header=false", "[a, b; 1, 2]"),
        ("Matrix A\n1 2 3\n2 5 6\n", "", "[1, 2, 3; 2, 5, 6]"),
        ("V1 V2\n1 2 3\n2 5 6\n", "", "[2, 3; 5, 6]"),
        ("No,Yes\n1,5\n2,7\n", ", labels=false", "[1, 5; 2, 7]"),
        ("7,1,2\n9,3,4\n", ", labels=true", "[1, 2; 3, 4]"),
        ("| 1 -2 |\n| 3 -4 |\n", "", "[1, -2; 3, -4]"),
        ("| 1 -2 | 3 |\n| 4 -5 | 6 |\n", "", "[1, -2 | 3; 4, -5 | 6]"),
        ("| 1 | -2 |\n| 3 | -4 |\n", "", "[1, -2; 3, -4]"),
        ("#ID,value\n1,2\n", "", "[1, 2]"),
        ("a,b\nc,d\n", "", "[a, b; c, d]"),
        ("k,1\n1,k\n", "", "[k, 1; 1, k]"),
        ("(1+2j),1/3\n-i, 2 - 3i\n", "", "[1+2*i, 1/3; -i, 2-3*i]"),
        ("1 + 2i 3\n1 -2\n", "", "[1+2*i, 3; 1, -2]"),
        ("1 2 | 3\n4 5 | 6\n", "", "[1, 2 | 3; 4, 5 | 6]"),
        ("[[0.1, 1e400]]", "", f"[1/10, 1{'0' * 400}]"),
        (MARKET + "array complex hermitian\n2 2\n1 0\n2 3\n4 0\n", "", "[1, 2-3*i; 2+3*i, 4]"),
        (MARKET + "array integer skew-symmetric\n2 2\n5\n", "", "[0, -5; 5, 0]"),
        (MARKET + "coordinate pattern symmetric\n2 2 2\n1 1\n2 1\n", "", "[1, 1; 1, 0]"),
    ],
)
def test_readings(content, options, expected):
    assert shown(loading(content, options)) == expected


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("1,2,3\n4,,6\n", ["row 2, column 2", "empty"]),
        ("1,2,3\n4,5\n", ["row 2", "column 3"]),
        ("NaN,2\n3,4\n", ["row 1, column 1", "NaN"]),
        ("1,2\n#DIV/0!,4\n", ["row 2, column 1"]),
        ("1,2\n#N/A,4\n", ["row 2, column 1"]),
        ("1,234;5\n6;7\n", ["row 1, column 1", "ambiguous"]),
        ("1,2;3,4", ["ambiguous"]),
        ("1\u00a0234\n5\u00a0678\n", ["row 1, column 1", "thousands"]),
        ("1\u202f234,5\n5\u202f678,25\n", ["row 1, column 1", "thousands"]),
        ("# costs\n1 2 3\n4 -5\u2009678\n", ["row 3, column 2", "thousands"]),
        ("1,5;2\n1.5;3\n", ["row 2, column 1", "decimal"]),
        ("1,(3)\n", ["negative"]),
        ("1,($3.50)\n", ["negative"]),
        ("1;2\n#NV;4\n5;6\n", ["row 2, column 1"]),
        ("1;2\n#¡DIV/0!;4\n", ["row 2, column 1"]),
        ("Err:502,Err:502\n3,4\n", ["row 1, column 1"]),
        ("TRUE,FALSE\n1,0\n", ["row 1, column 1"]),
        ("1 -2\t5\n3 -4\t6\n", ["row 1, column 1", "two entries"]),
        ("# name: A\n# type: diagonal matrix\n1\n2\n", ["diagonal"]),
        ("# type: matrix\n1 2\n\n# type: matrix\n3 4\n", ["several"]),
        ("| a |\n|---|\n| 1 |\n\n| b |\n|---|\n| 2 |\n", ["more than one"]),
        ("⎡ λ₁  1 ⎤\n⎣  0  1 ⎦\n\nλ₁ ≈ 1.32472, a root of λ³ − λ − 1\n", ["only named"]),
        ("title,\n\n1,2\n3,1/0\n", ["row 4, column 2", "zero"]),
        ('1,2\n3,"4\n5,6\n', ["row 2", "quotation"]),
        ('1,load("x")\n', ["row 1, column 2"]),
        ("[[1, 2], [3]]", ["row 2"]),
        ("[[1, null]]", ["row 1, column 2"]),
        ("", ["empty"]),
        (b"\x89PNG\x00\x01\x02\x03\x00\x00\x09", ["text"]),
        (gzip.compress(b"1,2\n" * 99, mtime=0)[:-9], ["gzip"]),
        (b"PK\x03\x04broken", ["workbook"]),
        (MARKET + "coordinate real general\n2 2 2\n1 1 1\n", ["1 of the 2"]),
        (MARKET + "coordinate real general\n2 2 1\n3 1 1\n", ["line 3", "outside"]),
        (MARKET + "coordinate real symmetric\n2 2 2\n2 1 1\n1 2 1\n", ["both sides"]),
        (MARKET + "array real general\n1 1\nnan\n", ["row 1, column 1"]),
        *(
            (f"1,2\n3,{date}\n", ["row 2, column 2", "date"])
            for date in ("2026-01-02", "1/2/2026", "02-Jan", "Jan-02", "01/02", "1.2.26", "3-4", "12:30")
        ),
        ("2-Jan,3-Apr\n1,2\n", ["row 1, column 1", "date"]),
    ],
)
def test_damage_is_named(content, words):
    message = failure(loading(content)).message
    assert all(word in message for word in words), message


@pytest.mark.parametrize(
    "content",
    [
        lambda: gzip.compress(b"0" * 201_000_000, 1),
        lambda: MARKET + "coordinate real general\n99999 99999 0\n",
        lambda: "1e999999999",
        lambda: "1" * 1_000_001,
        lambda: "1\n" * 5_000_000,
        lambda: ("12 " * 3000 + "\n") * 3000,
        lambda: "[" + ("1 " * 2001 + ";") * 2001 + "]",
    ],
)
def test_limits(content):
    assert failure(loading(content())).kind == "limit"


def test_a_wide_row_keeps_its_decimal_commas():
    assert shown(loading("-1,25 " * 2000 + "\n") + "[end]") == "-5/4"


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def test_xlsx():
    data = [[], [None, "first", "second"], [None, 1, "5/2"], [None, -3, 4.0]]
    workbook(Cover=[["Words"]], Data=data, Sum=[[0.1 + 0.2]], Dated=[[1, datetime.date(2026, 1, 2)]]).save("m.xlsx")
    assert shown('load("m.xlsx")') == MATRIX
    assert shown('load("m.xlsx", sheet="Sum")') == shown('load("m.xlsx", sheet=3)') == "[3/10]"
    assert "row 1, column 2" in (message := failure('load("m.xlsx", sheet="Dated")').message) and "date" in message
    assert "Cover" in failure('load("m.xlsx", sheet="Other")').hint


@pytest.mark.parametrize("separator", [", ", ",", "  "])
def test_a_long_typed_matrix_reads_as_the_parser_reads_it(separator):
    text = "[" + ";\n".join(separator.join(f"{i - j}/7" for j in range(60)) for i in range(60)) + "]"
    assert shown(loading(text)) == shown(text)


def test_the_decimal_mark_leaves_number_cells_alone():
    workbook(Numbers=[[1.234, 1.5]], Mixed=[["1,5", 1.234]]).save("m.xlsx")
    assert shown('load("m.xlsx", decimal=",")') == "[617/500, 3/2]"
    assert shown('load("m.xlsx", sheet=2)') == "[3/2, 617/500]"


@pytest.mark.parametrize(("cell", "words"), [("#DIV/0!", "#DIV/0!"), ("=A1*2", "formula")])
def test_a_cell_without_a_value_is_named(cell, words):
    workbook(Data=[[1, cell], [3, cell]]).save("m.xlsx")
    message = failure('load("m.xlsx")').message
    assert "row 1, column 2" in message and words in message


def test_a_far_cell_is_refused_before_the_rectangle_is_filled():
    book = workbook(Data=[[1]])
    book.active["XFD1000000"] = 1
    book.save("m.xlsx")
    assert zipfile.is_zipfile("m.xlsx") and failure('load("m.xlsx")').kind == "limit"


def test_repeated_ods_cells_are_counted_before_they_are_made():
    document, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Data")
    sheet.addElement(row := table.TableRow(numberrowsrepeated=90_000))
    row.addElement(table.TableCell(valuetype="float", value=1, numbercolumnsrepeated=1000))
    document.spreadsheet.addElement(sheet)
    document.save("m.ods")
    assert "row 90000, column 1000" in failure('load("m.ods")').message


def test_ods():
    document, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Data")
    for numbers in ([1, 2.5], [-3, 4]):
        sheet.addElement(row := table.TableRow())
        for number in numbers:
            row.addElement(table.TableCell(valuetype="float", value=number))
    document.spreadsheet.addElement(sheet)
    document.save("m.ods")
    assert shown('load("m.ods")') == MATRIX


@settings(max_examples=settings().max_examples * 40)
@given(
    st.sampled_from(list(SAME)),
    st.lists(
        st.tuples(
            st.integers(0, 200),
            st.integers(0, 3),
            st.binary(max_size=2) | st.sampled_from([bytes([c]) for c in b',;|"\n\t []-#0']),
        )
    ),
)
def test_damaged_files_give_a_matrix_or_a_clear_error(name, changes):
    content = SAME[name][0]
    content = bytearray(content if isinstance(content, bytes) else content.encode())
    for place, length, new in changes:
        place %= len(content) + 1
        content[place : place + length] = new
    try:
        assert shown(loading(bytes(content))).startswith("[")
    except LastuiError as error:
        assert error.message.startswith('"m.dat"') and error.hint
