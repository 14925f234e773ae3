"""Looking into an xlsx or ods archive for what python-calamine would not survive, or would leave out."""

from __future__ import annotations

import io
import re
import zipfile

from lastui import limits
from lastui.files.decoding import too_large

_ERROR_TYPE = re.compile(rb'(<c [^>]*?t=)"e"')
_UNCALCULATED = re.compile(rb'<c (?![^>]*t="str")[^>]*?(r="\w+")[^>]*><f[^>/]*>([^<]*)</f>(?:<v ?/>|<v></v>)?</c>')
_ODS_ERROR = re.compile(rb'office:string-value=""(?=[^>]*calcext:value-type="error")')


def prepared(content: bytes) -> bytes:
    """The workbook with its error cells and uncalculated formulas as text, since calamine gives them as empty."""
    if not content.startswith(b"PK"):
        return content
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > limits.FILE_BYTES:
            raise too_large()
        members = {name: archive.read(name) for name in archive.namelist()}
    changed = {}
    for name, xml in members.items():
        if name.startswith("xl/worksheets/sheet"):
            _check_xlsx(xml)
            changed[name] = _ERROR_TYPE.sub(rb'\1"str"', xml)
            if b"</f>" in xml:
                changed[name] = _UNCALCULATED.sub(rb'<c \1 t="str"><v>=\2</v></c>', changed[name])
        elif name == "content.xml":
            _check_ods(xml)
            changed[name] = _ODS_ERROR.sub(b"", xml)
    if changed.items() <= members.items():
        return content
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for name, xml in (members | changed).items():
            archive.writestr(name, xml)
    return packed.getvalue()


def _check_rectangle(height: int, width: int) -> None:
    """Calamine fills all of it, up to the last cell. The exact count comes later."""
    if height * width > 2 * limits.ENTRIES:
        raise limits.too_many_entries(f"a sheet that reaches row {height}, column {width}")


def _check_xlsx(xml: bytes) -> None:
    filled = re.findall(rb'<c [^>]*?r="([A-Z]{1,3})(\d{1,9})"[^>/]*>', xml)
    letters = max((column for column, _ in filled), key=lambda column: (len(column), column), default=b"")
    width = sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))
    _check_rectangle(max((int(row) for _, row in filled), default=0), width)


def _check_ods(xml: bytes) -> None:
    for sheet in xml.split(b"</table:table>"):
        rows = sheet.split(b"<table:table-row")[1:]
        widths = (_reach(row.split(b"<table:table-cell")[1:], b"columns") for row in rows if b"columns-rep" in row)
        _check_rectangle(_reach(rows, b"rows"), max(widths, default=1))


def _reach(elements: list[bytes], direction: bytes) -> int:
    """How many rows or columns there are up to the last that holds a value, with their repeats."""
    count = reach = 0
    for element in elements:
        repeats = re.match(rb'[^>]*number-%b-repeated="(\d{1,12})"' % direction, element)
        count += int(repeats[1]) if repeats else 1
        reach = count if b"value-type" in element else reach
    return reach
