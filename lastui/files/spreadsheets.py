"""The cells of an xlsx, xls or ods workbook, through python-calamine."""

from __future__ import annotations

import io
import re
import zipfile
from datetime import date, time, timedelta

from python_calamine import CalamineSheet, CalamineWorkbook

from lastui import limits
from lastui.errors import LastuiError, quoted
from lastui.files.decoding import too_large
from lastui.files.layout import Row
from lastui.files.table import Options, damaged


def rows_of(content: bytes, options: Options, notes: list[str]) -> list[Row]:
    try:
        _check_size(content)
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheet = workbook.get_sheet_by_name(_sheet_name(workbook, options.sheet, notes))
        limits.check_entries(sheet.total_height, sheet.total_width)
        values = sheet.to_python(skip_empty_area=False)
    except (LastuiError, KeyboardInterrupt):
        raise
    except BaseException:  # a panic in calamine's Rust is no Exception
        raise damaged("it is not a workbook that can be read", "Save it again as xlsx, ods or CSV.") from None
    return [(number, [_text(value) for value in row]) for number, row in enumerate(values, 1)]


def _check_size(content: bytes) -> None:
    """Calamine fills the whole rectangle between the first and the last cell, so look before it does."""
    if not content.startswith(b"PK"):
        return
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > limits.FILE_BYTES:
            raise too_large()
        for name in (name for name in archive.namelist() if name.startswith("xl/worksheets/sheet")):
            filled = re.findall(rb'<c [^>]*?r="([A-Z]{1,3})(\d{1,9})"[^>/]*>', archive.read(name))
            letters = max((column for column, _ in filled), key=lambda column: (len(column), column), default=b"")
            width = sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))
            limits.check_entries(max((int(row) for _, row in filled), default=0) // 2, width)


def _sheet_name(workbook: CalamineWorkbook, wanted: str | int | None, notes: list[str]) -> str:
    names = workbook.sheet_names
    if wanted is None:
        name = next((name for name in names if _has_digits(workbook.get_sheet_by_name(name))), names[0])
        if len(names) > 1:
            notes.append(f"The sheet {quoted(name)} was read, of {len(names)}; sheet= picks another.")
        return name
    for number, name in enumerate(names, 1):
        if wanted in (number, name):
            return name
    raise damaged(f"it has no sheet {quoted(str(wanted))}", f"Its sheets are {', '.join(map(quoted, names[:10]))}.")


def _has_digits(sheet: CalamineSheet) -> bool:
    """A cover sheet has only words."""
    return any(re.match(r"[-−]?\d", _text(value)) for row in sheet.to_python(nrows=50) for value in row)


def _text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        # A spreadsheet shows 15 digits; what lies beyond is the noise of binary fractions.
        return str(int(value)) if value.is_integer() and abs(value) < 2**53 else f"{value:.15g}"
    if isinstance(value, timedelta):
        return "00:00"
    if isinstance(value, date | time):
        return value.isoformat()
    return str(value).strip()
