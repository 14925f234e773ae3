"""Finding the matrix in a table as people save it: under a title and a header, beside labels, and without totals."""

import re
from collections.abc import Sequence
from fractions import Fraction
from itertools import chain, takewhile

from lastui import limits
from lastui.errors import LastuiError, counted, quoted, uneven_row
from lastui.files import cells
from lastui.files.table import NumberedRow, Options, Table, damaged, empty

# Numbers that can be no date and hold no comma: decimals, fractions, and complex numbers.
_PLAIN_ROW = re.compile(
    r"(?:-?[0-9]++(?:\.[0-9]++)?+(?:[eE][-+]?[0-9]++)?+(?:(?<!;0[0-9])/[1-9][0-9]*+|[-+][0-9]++\*?[ij])?+;)*+"
)
_NUMBERED_TITLE = re.compile(
    r"(exercise|problem|question|example|homework|matrix|table) [\d.]+[a-z:]? *", re.IGNORECASE
)
_UNIT = re.compile(
    r"\[[^\]\d]+\d?\]|\([^\W\d]{2,}\)|[%$€£°]|°[CF]|(?:[kcmµμn]m|[km]g|ms|min|sec|k?Hz|[kM]?Pa|k[JNWV]|m[AVLl]|mol|rad|deg)"
    r"(?:/\w+)?[²³]?|m/s²?|EUR|USD|GBP|pcs|units?"
)
_LETTER_UNIT = re.compile(r"\(?[msghlNJWVAKL](?:/[^\W\d]+)?[²³]?\)?")
_INDEX_TITLES = re.compile(r"|id|index|idx|row|nr?\.|no|nr|#|unnamed: 0", re.IGNORECASE)
_TOTAL = re.compile(
    r"\W*((grand|sub|row|col|column)[- ]?)?(tota(ls?|l[ei]|ux|al)|sum(s|me|ma|a)?|somme|(ins)?gesamt\w*|итого|合计|Σ|∑)"
    r"([\W_].*)?|.+ totals?:?",
    re.IGNORECASE,
)
_SUMMARY = re.compile(r"(mean|average|avg|median|mittelwert|moyenne)\W*", re.IGNORECASE)
_MARGIN = "All"  # pandas' word for a total, and an ordinary label otherwise


def matrix_in(numbered: list[NumberedRow], options: Options, notes: list[str]) -> Table:
    rows = [(number, row) for number, row in numbered if any(row)]
    if not rows:
        raise empty()
    if rows[-1][0] - rows[0][0] >= len(rows) and len(rows) < len(numbered):
        notes.append("Blank rows were skipped.")
    rows = _without_captions(_without_size(rows, notes), options, notes)
    rows = without_totals(rows, options, notes)
    rows, first_column = _without_empty_edges(rows, notes)
    header = rows[0][1] if _has_header(rows, options) else None
    if header is not None:
        notes.append(f"Row {rows[0][0]} was skipped as a header; header=false reads it as entries.")
        rows = rows[1:]
        if len(rows) > 1 and _holds_units(rows[0][1]):
            notes.append(f"Row {rows[0][0]} was skipped as units.")
            rows = rows[1:]
        if not rows:
            raise damaged("it is empty of numbers: there is only a header", "Put the rows of the matrix under it.")
    elif options.header is None and not options.letters_are_entries and _counts_columns(rows):
        notes.append("Row 1 was read as entries. If it is the header that pandas writes, header=true skips it.")
    if _has_labels(rows, header, options):
        options_left = "labels=false keeps it" + ("" if header else ", and header=true skips the first row too")
        notes.append(f"Column {first_column} was skipped as row labels; {options_left}.")
        header = header and header[len(header) == len(rows[0][1]) :]
        rows, first_column = [(number, row[1:]) for number, row in rows], first_column + 1
    table = Table([row for _, row in rows], notes, None, [number for number, _ in rows], first_column)
    _check_lengths(table, header)
    limits.check_entries(len(rows), len(rows[0][1]))
    return checked(table, options)


def _counts_columns(rows: list[NumberedRow]) -> bool:
    first = rows[0][1]
    return len(rows) > 1 and len(first) > 1 and first[0] == "0" and cells.counts_up(first)


def _without_size(rows: list[NumberedRow], notes: list[str]) -> list[NumberedRow]:
    """A first line `2 3`, or `2` above a square or augmented matrix, if it is too short or too long to be a row."""
    (number, first), body = rows[0], rows[1:]
    sizes = " ".join(first).split() if len(first) < 3 or not any(first[2:]) else []
    if not body or not sizes or sizes[0] != str(len(body)) or len(widths := {len(row) for _, row in body}) > 1:
        return rows
    (width,) = widths
    is_size = sizes[1:] == [str(width)] if len(sizes) == 2 else len(sizes) == 1 and width - len(body) in (0, 1)
    if is_size and len(sizes) != width:
        notes.append(f"Row {number} was skipped as the size of the matrix.")
        return body
    if is_size and width == 2 and len(body) > 1:
        notes.append(f"Row {number} was read as entries. If it is the size of the matrix, header=true skips it.")
    return rows


def _filled(row: list[str]) -> int:
    return len(row) - row.count("")


def _without_captions(rows: list[NumberedRow], options: Options, notes: list[str]) -> list[NumberedRow]:
    """A title or a footer begins with words, and is shorter than the rows of the matrix or stands above a header."""
    width = max(_filled(row) for _, row in rows[len(rows) // 2 :][:100])

    def begins_with_words(row: list[str]) -> bool:
        return cells.is_label(next(cell for cell in row if cell))

    def is_wordy(row: list[str]) -> bool:
        return all(cells.is_name(cell) or not cell for cell in row) and any(row)

    def is_title(row: list[str], below: list[str]) -> bool:
        is_short = _filled(row) < width - (is_wordy(row) and width > 2)
        is_over_header = is_wordy(below) and any(map(cells.is_label, below)) and (is_short or not _holds_units(below))
        if _NUMBERED_TITLE.fullmatch(" ".join(row)) and not cells.is_name(below[0]):
            return True
        return begins_with_words(row) and (is_over_header or (is_short and (_filled(row) == 1 or not _is_data(row))))

    start, end = 0, len(rows)
    while end - start > 1 and is_title(rows[start][1], rows[start + 1][1]):
        start += 1
    while end - start > 1 and _filled(last := rows[end - 1][1]) == 1 < width and " " in "".join(last):
        if not begins_with_words(last):
            break
        end -= 1
    for number, row in rows[:start] + rows[end:]:
        notes.append(f"Row {number} was skipped as a title: {quoted(' '.join(row).strip())}.")
    return rows[start:end]


def _is_data(row: list[str]) -> bool:
    return not any(map(cells.is_label, row[1:])) and re.fullmatch(r"\S+", row[0]) is not None and len(row) > 2


def _without_empty_edges(rows: list[NumberedRow], notes: list[str]) -> tuple[list[NumberedRow], int]:
    if all(row[0] and row[-1] for _, row in rows):
        return rows, 1
    start = min(next(n for n, cell in enumerate(row) if cell) for _, row in rows)
    end = max(len(row) - next(n for n, cell in enumerate(reversed(row)) if cell) for _, row in rows)
    if start or any(len(row) > end for _, row in rows):
        notes.append(f"Empty columns at the edge were skipped: only columns {start + 1} to {end} hold anything.")
    return [(number, row[start:end]) for number, row in rows], start + 1


def _is_series(titles: list[str]) -> bool:
    """`V1 V2` or `x y`, as opposed to the words of a title."""
    return len({title.rstrip("0123456789") for title in titles}) == 1 or all(len(title) == 1 for title in titles)


def _are_years(titles: list[str]) -> bool:
    is_rising = len(titles) > 1 and titles == sorted(set(titles))
    return is_rising and all(re.fullmatch(r"(19|20)\d\d", title) for title in titles)


def _has_letters(rows: list[NumberedRow], skip: int) -> bool:
    texts = (re.sub(r"\\?(frac|sqrt)", "", " ".join(row[skip:])) for _, row in rows[:200])
    return any(re.search(r"[^\W\deEij_]|(?<![\d.])[eE]", text) for text in texts)


def _has_header(rows: list[NumberedRow], options: Options) -> bool:
    if options.header is not None:
        return options.header
    first = rows[0][1]
    titles = first if first[0] else first[1:]
    labels = [row[0] for _, row in rows[1:]]
    if labels and first[1:] and not any(map(cells.is_name, first[1:])):  # numbers as titles, over a column of labels
        is_named = all(map(cells.is_name, labels))
        if _INDEX_TITLES.fullmatch(first[0]) and cells.counts_up(first[1:]):
            return is_named or cells.counts_up(labels)
        return is_named and any(map(cells.is_label, labels)) and (not first[0] or _are_years(first[1:]))
    if not all(cells.is_name(title) or title == "i" for title in titles) or set(titles) == {"i"}:
        return False
    if any(map(cells.is_label, titles)):
        return True
    is_distinct = len(set(titles)) == len(titles) and len(rows) > 1
    may_be_titles = not options.letters_are_entries or not first[0]  # no entry is empty
    return is_distinct and may_be_titles and not _has_letters(rows[1:], skip=not first[0])


def _holds_units(row: list[str]) -> bool:
    """`kg` or `[m]` under a header. Bare letters could be parameters, and `min` before gaps the label of a row."""
    units = [cell for cell in row if cell not in ("", "-")]
    is_sure = "" in row or any(map(_UNIT.fullmatch, units))
    are_units = all(_UNIT.fullmatch(cell) or _LETTER_UNIT.fullmatch(cell) for cell in units)
    return bool(units) and is_sure and are_units and not (units == row[:1] and row[0] in ("min", "units"))


def _has_labels(rows: list[NumberedRow], header: list[str] | None, options: Options) -> bool:
    labels, width = [row[0] for _, row in rows], len(rows[0][1])
    if width < 2 or options.labels is not None:
        return width > 1 and bool(options.labels)
    if header and len(header) == width - 1 and all(len(row) == width for _, row in rows):
        return (cells.counts_up(labels) and _is_series(header)) or all(map(cells.is_name, labels))
    if header and (not header[0] or (_INDEX_TITLES.fullmatch(header[0]) and cells.counts_up(labels))):
        return True
    if not all(map(cells.is_name, labels)):
        return False
    if header and labels == header[1:]:  # as in a table of transitions
        return True
    if any(map(cells.is_label, labels)):
        return len(rows) > 1 or header is not None
    is_distinct = len(set(labels)) == len(labels) > 1 and options.header is not False
    return is_distinct and not options.letters_are_entries and not _has_letters(rows, skip=1)


def _check_lengths(table: Table, header: list[str] | None) -> None:
    width = len(table.rows[0])
    if header and len(header) > width and all(len(row) == width for row in table.rows) and " " not in "".join(header):
        table.notes.append(
            f"The header has {len(header)} titles, but the rows have {counted(width, 'entry', 'entries')}."
        )
    for number, row in zip(table.row_numbers, table.rows):
        if len(row) != width:
            error = uneven_row("file", number, len(row), width, table.row_numbers[0])
            error.message += f": they part at column {min(len(row), width) + table.first_column}"
            raise error


def checked(table: Table, options: Options) -> Table:
    """The table with plain decimals, or an error that names the first cell that is no entry."""
    unusual = [n for n, row in enumerate(table.rows) if not _PLAIN_ROW.fullmatch(f";{';'.join(row)};", 1)]
    if not unusual and options.decimal != ",":
        return table
    mark = options.decimal or next(iter(cells.marks_shown(chain.from_iterable(table.rows))), None)
    changed = False
    for i in range(len(table.rows)) if mark == "," else unusual:
        row = table.rows[i]
        for j, cell in enumerate(row):
            try:
                cells.check(cell)
                row[j] = cells.with_decimal_point(cell, mark)
            except LastuiError as error:
                raise error.within(table.place(i, j)) from None
            changed |= row[j] != cell and "D" not in cell
    if changed:
        table.notes.append(
            "The comma was read as the decimal mark." if mark == "," else "Separators of thousands were dropped."
        )
    return table


def without_totals(rows: list[NumberedRow], options: Options, notes: list[str]) -> list[NumberedRow]:
    """A line counts as a total by its title, and if it adds up. `totals=true` waives the sum."""
    if options.totals is False:
        return rows
    kept = _without_total_rows(rows, options, notes)
    return _without_total_column(kept, len(kept) < len(rows), options, notes)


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
            message = f"row {number}, {quoted(title)}, may be a summary, but is not the sum of the rows above it"
            raise damaged(message, "Say totals=true to skip it, or totals=false to keep it.")
        else:  # such as "Total income"
            if is_titled:
                notes.append(f"Row {number}, {quoted(title)}, was kept, as it is not the sum of the others.")
            kept.append((number, row))
    return kept


def _is_figure(cell: str) -> bool:
    return cell.lstrip("-−+.$€£")[:1].isdigit()


def _is_total_of(row: list[str], others: list[NumberedRow]) -> bool:
    """Counted from the right, since only this row may have a label. The first rows may be headers of numbers."""
    places = [place for place in range(-len(row), 0) if _readings(row[place])]
    body = [each for _, each in others if all(len(each) >= -p and _readings(each[p]) for p in places)]
    return any(all(_adds_up([each[p] for each in part], row[p]) for p in places) for part in (body, body[1:]) if part)


def _without_total_column(
    rows: list[NumberedRow], had_total_row: bool, options: Options, notes: list[str]
) -> list[NumberedRow]:
    """Without a total row it stays, since in `apples, pears, total` it is the right side of a system."""
    header = rows[0][1]
    title = next(cell for cell in reversed(header) if cell)
    end = header[::-1].index(title) + 1
    if len(rows) < 2 or len(rows[1][1]) <= end or not (_TOTAL.fullmatch(title) or title == _MARGIN):
        return rows
    body = [[cell for cell in row if _readings(cell)] for _, row in rows[1:]]
    sums = (all(len(row) > skip + 2 and _adds_up(row[skip:-1], row[-1]) for row in body) for skip in (0, 1))
    if not options.totals and not ((adds_up := any(sums)) and had_total_row):
        reason = "it may be the right side of a system" if adds_up else "it is not the sum of the others"
        notes.append(f"The column {quoted(title)} was kept, as {reason}; totals=true skips it.")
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
