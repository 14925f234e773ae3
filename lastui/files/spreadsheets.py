"""The cells of an xlsx, xls or ods workbook, through python-calamine."""

import io
import re
from collections.abc import Iterable, Iterator
from datetime import date, time, timedelta
from typing import Any

import xlrd
from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from lastui import limits
from lastui.errors import LastuiError, quoted
from lastui.files import archives, cells
from lastui.files.table import NumberedRow, Options, damaged


def rows_of(content: bytes, options: Options, notes: list[str]) -> tuple[list[NumberedRow], Options]:
    """Number cells are written with the decimal mark of the text cells, which the options then name."""
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(archives.prepared(content, notes)))
        sheet = workbook.get_sheet_by_name(_sheet_name(workbook, options.sheet, notes))
        limits.check_entries(sheet.total_height, sheet.total_width)
        values = sheet.to_python(skip_empty_area=False)
        if not content.startswith(b"PK"):
            _fill_in(values, _valueless_xls_cells(content, sheet.name))
    except (LastuiError, KeyboardInterrupt):
        raise
    except BaseException:  # a panic in calamine's Rust is no Exception
        raise damaged("it is not a workbook that can be read", "Save it again as xlsx, ods or CSV.") from None
    texts = (value for row in values for value in row if isinstance(value, str) and not cells.is_label(value))
    mark = options.decimal or next(iter(cells.marks_shown(texts)), None)
    if any(isinstance(value, float) and float(_text(value)) != value for row in values for value in row):
        notes.append("Decimals were read to the 15 digits that a spreadsheet shows. As text, 1/3 stays exact.")
    rows = [(number, [_text(value, mark or ".") for value in row]) for number, row in enumerate(values, 1)]
    return rows, options._replace(decimal=mark)


def _fill_in(values: list[list[Any]], found: Iterable[tuple[int, int, str]]) -> None:
    for i, j, text in found:
        limits.check_entries(i + 1, j + 1)
        values += ([] for _ in range(i + 1 - len(values)))
        values[i] += [""] * (j + 1 - len(values[i]))
        values[i][j] = text
    width = max(map(len, values), default=0)
    for row in values:
        row += [""] * (width - len(row))


def _sheet_name(workbook: CalamineWorkbook, wanted: str | int | None, notes: list[str]) -> str:
    """A hidden sheet is read only when it is asked for."""
    names = workbook.sheet_names
    sheets = [sheet for sheet in workbook.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    shown = [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]
    if wanted is None:
        name = next((name for name in shown if _has_digits(workbook.get_sheet_by_name(name))), None)
        if name is None:
            hidden = (sheet.name for sheet in sheets if sheet.name not in shown)
            if name := next((name for name in hidden if _has_digits(workbook.get_sheet_by_name(name))), None):
                raise damaged("its only numbers are on a hidden sheet", f"To read that, say sheet={quoted(name, 40)}.")
            name = [*shown, *names][0]
        if len(names) > 1:
            notes.append(f"The sheet {quoted(name)} was read, of {len(names)}; sheet= picks another.")
        return name
    for number, name in enumerate(names, 1):
        if wanted in (number, name):
            if name not in shown:
                notes.append(f"The sheet {quoted(name)} is a hidden one.")
            return name
    raise damaged(f"it has no sheet {quoted(str(wanted))}", f"Its sheets are {', '.join(map(quoted, names[:10]))}.")


def _has_digits(sheet: CalamineSheet) -> bool:
    """A cover sheet has only words. A formula or an error stands where a number should."""
    return any(re.match(r"[-−]?\d|=|#[A-Z]", _text(value)) for row in sheet.to_python(nrows=50) for value in row)


def _text(value: object, mark: str = ".") -> str:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        # A spreadsheet shows 15 digits; what lies beyond is the noise of binary fractions.
        return str(int(value)) if value.is_integer() and abs(value) < 2**53 else f"{value:.15g}".replace(".", mark)
    if isinstance(value, timedelta):
        return "00:00"
    if isinstance(value, date | time):
        return value.isoformat()
    return str(value).strip()


def _valueless_xls_cells(content: bytes, sheet_name: str) -> Iterator[tuple[int, int, str]]:
    """Each error, and each formula that was never calculated: python-calamine gives those as empty."""
    with xlrd.open_workbook(file_contents=content, logfile=io.StringIO(), on_demand=True, ragged_rows=True) as book:
        sheet = book.sheet_by_name(sheet_name)
        for i in range(sheet.nrows):
            for j, (kind, value) in enumerate(zip(sheet.row_types(i), sheet.row_values(i))):
                if kind == xlrd.XL_CELL_ERROR:
                    yield i, j, xlrd.error_text_from_code.get(value, "#N/A")
                elif kind == xlrd.XL_CELL_TEXT and not value:
                    yield i, j, "=…"
