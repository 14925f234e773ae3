"""Looking into an xlsx or ods archive for what python-calamine would not survive, or would leave out."""

import io
import re
import zipfile

from lastui import limits
from lastui.files.decoding import too_large

_HIDDEN_NOTE = "The workbook has hidden rows or columns. They are read like the others."
_PREFIX = re.compile(rb"<(\w+):worksheet\b")
_ERROR_TYPE = re.compile(rb'(<c [^>]*?t=)"e"')
_FORMULA = re.compile(
    rb"<c\b(?P<attributes>[^>]*+)>\s*+<f\b[^>]*?(?:/>|>(?P<formula>[^<]*+)</f>)\s*+"
    rb"(?:<v ?/>|<v>(?P<value>[^<]*+)</v>)?\s*+</c>"
)
_ASKS_TO_CALCULATE = re.compile(rb'fullCalcOnLoad="(1|true)"|calcCompleted="(0|false)"|calcOnSave="(0|false)"')
_ODS_ERROR = re.compile(rb'office:string-value=""(?=[^>]*calcext:value-type="error")')
_ODS_UNCALCULATED = re.compile(rb'(<table:table-cell(?![^>]*value-type)[^>]*table:formula="[^>]*?)(?:/>|></[^>]*>)')


def prepared(content: bytes, notes: list[str]) -> bytes:
    """The workbook with its error cells and uncalculated formulas as text: calamine gives them as empty, or as 0."""
    if not content.startswith(b"PK"):
        return content
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > limits.FILE_BYTES:
            raise too_large()
        members = {name: archive.read(name) for name in archive.namelist()}
    is_stale = _ASKS_TO_CALCULATE.search(members.get("xl/workbook.xml", b"")) is not None
    changed = {}
    for name, xml in members.items():
        if re.fullmatch(r"xl/worksheets/[^/]+\.xml", name):
            changed[name] = _prepared_xlsx(xml, is_stale, notes)
        elif name == "content.xml":
            _check_ods(xml)
            changed[name] = _ODS_ERROR.sub(b"", xml)
            if b"table:formula" in xml:
                text = '\\1 office:value-type="string" office:string-value="=…"/>'.encode()
                changed[name] = _ODS_UNCALCULATED.sub(text, changed[name])
    if changed.items() <= members.items():
        return content
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for name, xml in (members | changed).items():
            archive.writestr(name, xml)
    return packed.getvalue()


def _prepared_xlsx(xml: bytes, is_stale: bool, notes: list[str]) -> bytes:
    """A program that cannot calculate asks the next to do so, and writes 0 or nothing beside each formula."""

    def formula_cell(cell: re.Match[bytes]) -> bytes:
        is_blank = b't="str"' in cell["attributes"] and not is_stale  # as from =IF(A1, 1, "")
        if is_blank or (cell["value"] and not (is_stale and re.fullmatch(rb"0(\.0*)?", cell["value"]))):
            if is_stale and (note := "Formulas were read as last saved, and may be out of date.") not in notes:
                notes.append(note)
            return cell[0]
        place = b"".join(re.findall(rb' r="\w+"', cell["attributes"]))
        return b'<c%b t="str"><v>=%b</v></c>' % (place, cell["formula"] or "…".encode())

    if prefix := _PREFIX.search(xml, 0, 1000):
        xml = xml.replace(b"<%b:" % prefix[1], b"<").replace(b"</%b:" % prefix[1], b"</")
    _check_xlsx(xml)
    if re.search(rb'<(?:row|col) [^>]*hidden="(?:1|true)"', xml) and _HIDDEN_NOTE not in notes:
        notes.append(_HIDDEN_NOTE)
    xml = _ERROR_TYPE.sub(rb'\1"str"', xml)
    return _FORMULA.sub(formula_cell, xml) if b"<f" in xml else xml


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
