"""A table's rows and columns of totals, which are no part of its matrix."""

import re
from collections.abc import Sequence
from fractions import Fraction
from itertools import takewhile

from lastui.errors import quoted
from lastui.files.table import NumberedRow, Options, damaged

_TOTAL = re.compile(
    r"\W*((grand|sub|row|col|column)[- ]?)?(tota(ls?|l[ei]|ux|al)|sum(s|me|ma|a)?|somme|(ins)?gesamt\w*|итого|合计|Σ|∑)"
    r"([\W_].*)?|.+ totals?:?",
    re.IGNORECASE,
)
_SUMMARY = re.compile(r"(mean|average|avg|median|mittelwert|moyenne)\W*", re.IGNORECASE)
_MARGIN = "All"  # pandas' word for a total, and an ordinary label otherwise


def without_totals(rows: list[NumberedRow], options: Options, notes: list[str]) -> list[NumberedRow]:
    """A line counts as a total by its title, and if it adds up. `totals=true` waives the sum."""
    if options.totals is False:
        return rows
    return _without_total_column(_without_total_rows(rows, options, notes), options, notes)


def _without_total_rows(rows: list[NumberedRow], options: Options, notes: list[str]) -> list[NumberedRow]:
    kept, section = rows[:1], 0
    for place, (number, row) in enumerate(rows[1:], 1):
        if _is_figure(row[0]):
            kept.append((number, row))
            continue
        title = " ".join(takewhile(lambda cell: not _is_figure(cell), row)).strip()
        is_titled = _TOTAL.fullmatch(title) or _SUMMARY.fullmatch(title)
        if not (is_titled or title == _MARGIN) or not any(_readings(cell) for cell in row):
            kept.append((number, row))
        elif options.totals or any(_is_total_of(row, part) for part in (kept, kept[section:], rows[place + 1 :])):
            notes.append(f"Row {number}, {quoted(title)}, was skipped as a total; totals=false keeps it.")
            section = len(kept)
        elif is_titled and place == len(rows) - 1 and " " not in title.lower().removeprefix("grand "):
            raise damaged(
                f"row {number}, {quoted(title)}, may be a summary, but is not the sum of the rows above it",
                "Say totals=true to skip it, or totals=false to keep it.",
            )
        else:  # such as "Total income"
            notes += (
                [f"Row {number}, {quoted(title)}, was kept, as it is not the sum of the others."] if is_titled else []
            )
            kept.append((number, row))
    return kept


def _is_figure(cell: str) -> bool:
    return cell.lstrip("-−+.$€£")[:1].isdigit()


def _is_total_of(row: list[str], others: list[NumberedRow]) -> bool:
    """Counted from the right, since only this row may have a label. The first rows may be headers of numbers."""
    places = [place for place in range(-len(row), 0) if _readings(row[place])]
    body = [each for _, each in others if all(len(each) >= -p and _readings(each[p]) for p in places)]
    return any(all(_adds_up([each[p] for each in part], row[p]) for p in places) for part in (body, body[1:]) if part)


def _without_total_column(rows: list[NumberedRow], options: Options, notes: list[str]) -> list[NumberedRow]:
    """One that does not add up stays: in `apples, pears, total` it is the right side of a system."""
    header = rows[0][1]
    title = next(cell for cell in reversed(header) if cell)
    end = header[::-1].index(title) + 1
    if len(rows) < 2 or len(rows[1][1]) <= end or not (_TOTAL.fullmatch(title) or title == _MARGIN):
        return rows
    body = [[cell for cell in row if _readings(cell)] for _, row in rows[1:]]
    if not options.totals and not any(
        all(len(row) > skip + 2 and _adds_up(row[skip:-1], row[-1]) for row in body) for skip in (0, 1)
    ):
        notes.append(f"The column {quoted(title)} was kept, as it is not the sum of the others; totals=true skips it.")
        return rows
    notes.append(f"The column {quoted(title)} was skipped as a total; totals=false keeps it.")
    return [(number, row[:-end]) for number, row in rows]


def _adds_up(parts: Sequence[str], total: str) -> bool:
    """With either decimal mark, and within the rounding of printed decimals."""
    for mark in ".,":
        numbers = [_readings(cell).get(mark) for cell in (total, *parts)]
        if len(known := [number for number in numbers if number]) == len(numbers):
            difference = known[0][0] - sum(value for value, _ in known[1:])
            if abs(difference) <= sum(slack for _, slack in known):
                return True
    return False


def _readings(cell: str) -> dict[str, tuple[Fraction, Fraction]]:
    """For each decimal mark that it can have, the number and how far rounding may have moved it."""
    found = {}
    for mark, group in (".,", ",."):
        text = re.sub(rf"[\s'’%$€£]|[{group}](?=\d{{3}})", "", cell[:200]).replace(mark, ".").replace("−", "-")
        if number := re.fullmatch(r"[-+]?(?:\d+/[1-9]\d*|\d+|\d*\.(\d+))", text):
            found[mark] = (Fraction(text), Fraction(1, 2 * 10 ** len(number[1])) if number[1] else Fraction(0))
    return found
