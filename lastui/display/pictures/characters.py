"""Pictures in Braille dots, or in ASCII. Each shape has a label or a line of the key, so none needs its colour."""

import cmath
import math
import re
from collections.abc import Iterator
from itertools import product, zip_longest

import plotille

from lastui.display.lines import Line, merged, width_of, wrapped
from lastui.display.pictures.canvas import Canvas, Cell, cell_of
from lastui.display.pictures.shapes import Pattern, Scene, Shape, pooled

_ROLES = {"faint": "note", "first": "heading", "second": "pivot", "third": "changed", "fourth": "error"}
_BLANK = 0x2800  # the Braille cell without dots
_DOTS = {1: 0j, 2: 1j, 4: 2j, 64: 3j, 8: 1 + 0j, 16: 1 + 1j, 32: 1 + 2j, 128: 1 + 3j}  # by their bits
_KEY_WIDTH = 30
# Each has its Unicode form and then its ASCII form.
_AXES = ("─│┼┬┤", "-|+++")
_HEADS = ("▶◥▲◤◀◣▼◢", ">>^<<<v>")
_SWATCHES = {"dashed": ("⠒ ⠒", ". ."), "dot": (" ● ", " o "), "arrow": ("⠒⠒▶", "-->"), "solid": ("⠒⠒⠒", "---")}
_SHADES = ("≡=-·░▒█", "%=-.+*#")


def drawn(picture: Scene | Pattern, width: int, height: int, ascii_only: bool = False) -> list[Line]:
    """At most `width` by `height`. The key stands beside the drawing if there is room, and otherwise under it."""
    is_beside = width >= 2 * _KEY_WIDTH + 10
    key = list(_key(picture, max(_KEY_WIDTH, width // 3) if is_beside else width, ascii_only))
    key = key if is_beside else _paired(key, width)
    columns = width - (max(map(width_of, key)) + 2 if is_beside else 0)
    rows = max(height if is_beside else height - len(key), 8)
    room = max(columns, 20), rows, ascii_only
    drawing = _pattern(picture, *room) if isinstance(picture, Pattern) else _scene(picture, *room)
    if not is_beside:
        return [key[0], *map(merged, drawing), *key[1:]]
    blank: Line = [(" " * width_of(drawing[0]), "text")]
    return [merged([*(left or blank), ("  ", "text"), *(right or [])]) for left, right in zip_longest(drawing, key)]


def _key(picture: Scene | Pattern, width: int, ascii_only: bool) -> Iterator[Line]:
    yield from ([(part, "heading")] for part in wrapped(picture.title, width, ""))
    if isinstance(picture, Pattern):
        shades = _SHADES[ascii_only]
        entries = [(shades[4:], "heading", f"positive, up to {picture.largest}"), (shades[2::-1], "error", "negative")]
        entries.append((f" {shades[3]} ", "note", "zero"))
        remarks = ["Where entries share a mark, it shows the largest."] if max(picture.shape) > 16 else []
    else:
        explained = (shape for shape in picture.shapes if shape.meaning)
        entries = [(_swatch(shape)[ascii_only], _ROLES[shape.ink], shape.meaning) for shape in explained]
        remarks = list(picture.remarks)
    for swatch, role, meaning in entries:
        for number, part in enumerate(_broken(meaning, width - 4)):
            yield [("   " if number else swatch, role), (" " + part, "text")]
    yield from ([(part, "note")] for remark in remarks for part in _broken(remark, width))


def _broken(text: str, width: int) -> list[str]:
    """Between the entries of a vector rather than inside one, where they fit."""
    lines = wrapped(re.sub(" ([-−+=]) ", "\0\\1\0", text), width)
    return [line.replace("\0", " ") for line in lines] if max(map(len, lines)) <= width else wrapped(text, width)


def _paired(key: list[Line], width: int) -> list[Line]:
    """Two short entries to a line."""
    lines: list[Line] = []
    for line in key:
        if lines and len(lines[-1]) == len(line) == 2 and max(width_of(lines[-1]) + 2, width_of(line)) <= width // 2:
            lines[-1] = [*lines[-1], (" " * (width // 2 - width_of(lines[-1])), "text"), *line]
        else:
            lines.append(line)
    return lines


def _swatch(shape: Shape) -> tuple[str, str]:
    return _SWATCHES.get(shape.style.split()[0], _SWATCHES["solid"])


def _scene(scene: Scene, columns: int, rows: int, ascii_only: bool) -> list[Line]:
    canvas = Canvas(scene, columns, rows, "-" if ascii_only else "−")
    cells: dict[Cell, tuple[str, str]] = {}
    if scene.axes:
        (x, y), (level, upright, crossing, level_tick, upright_tick) = canvas.crossing, list(_AXES[ascii_only])
        marks = {(column, y): level for column in range(canvas.columns)} | {(x, n): upright for n in range(canvas.rows)}
        marks |= {tick: level_tick if tick[1] == y else upright_tick for tick in canvas.ticks} | {(x, y): crossing}
        cells = {cell: (mark, "border") for cell, mark in marks.items()}
    inked: set[Cell] = set()
    for ink, is_dashed in product(_ROLES, (True, False)):
        shapes = [shape for shape in canvas.shapes if shape.ink == ink and ("dashed" in shape.style) == is_dashed]
        for cell, bits in _rasterised(canvas, shapes, 4 if ascii_only else 2 if ink == "faint" else 3).items():
            if not (is_dashed and cell in inked):
                inked.update([] if is_dashed else [cell])
                mark = chr(_BLANK + bits) if not ascii_only else "." if is_dashed else _stroke_of(bits)
                cells[cell] = mark, _ROLES[ink]
    for shape in canvas.shapes:
        if shape.style == "dot":
            cells |= dict.fromkeys(map(cell_of, shape.points), ("o" if ascii_only else "●", _ROLES[shape.ink]))
        elif shape.style == "arrow" and (way := (shape.points[-1] - shape.points[-2]).conjugate()):
            head = _HEADS[ascii_only][round(cmath.phase(way) / math.tau * 8) % 8]
            cells[cell_of(shape.points[-1])] = head, _ROLES[shape.ink]
    for text, (x, y), ink in canvas.labels:
        cells |= {(x + n, y): (char, _ROLES[ink]) for n, char in enumerate(text)}
    return [[cells.get((x, y), (" ", "text")) for x in range(canvas.columns)] for y in range(canvas.rows)]


def _rasterised(canvas: Canvas, shapes: list[Shape], dash: int) -> dict[Cell, int]:
    """The Braille bits of each cell that the shapes pass through. A dashed shape has one dot in `dash`."""
    if not shapes:
        return {}
    bottom = 4 * canvas.rows - 1
    braille = plotille.Canvas(canvas.columns, canvas.rows, xmax=2 * canvas.columns, ymax=4 * canvas.rows)
    for shape in (shape for shape in shapes if shape.style != "dot"):
        for dot in _thinned(canvas.dots(shape))[:: dash if "dashed" in shape.style else 1]:
            braille.point(dot.real, bottom - dot.imag)
    lines = enumerate(braille.plot("\n").split("\n"))
    return {(x, y): ord(char) - _BLANK for y, line in lines for x, char in enumerate(line) if ord(char) != _BLANK}


def _thinned(places: list[complex]) -> list[complex]:
    """The dots at these places, without those that would only thicken the line."""
    kept: list[complex] = []
    for dot in (complex(round(place.real), round(place.imag)) for place in places):
        if len(kept) > 1 and 1 < abs(dot - kept[-2]) < 1.5:
            kept.pop()
        kept += [dot] if kept[-1:] != [dot] else []
    return kept


def _stroke_of(bits: int) -> str:
    """The ASCII character that looks most like these dots."""
    dots = sorted((dot for bit, dot in _DOTS.items() if bits & bit), key=lambda dot: dot.imag)
    way = dots[-1] - dots[0]
    if way.imag >= 2:
        return "/|\\"[int(way.real) + 1]
    return "''--.._"[round(dots[0].imag + dots[-1].imag)]


def _pattern(pattern: Pattern, columns: int, rows: int, ascii_only: bool) -> list[Line]:
    height, width = pattern.shape
    margin = len(str(height)) + 1
    scale = min((rows - 1) / height, (columns - margin) / 2 / width, 2)  # rows of the screen for each of the matrix
    scale = int(scale) or scale
    high, wide = max(round(height * scale), min(height, 3)), max(round(2 * width * scale), min(2 * width, 6))
    last = str(width) if width > 1 and wide > len(str(width)) + 1 else ""
    lines: list[Line] = [[(" " * margin + "1" + last.rjust(wide - 1), "note")]]
    for row, levels in enumerate(pooled(pattern.levels, high, wide)):
        number = "1" if row == 0 else str(height) if row == high - 1 and height > 1 else ""
        lines.append([(f"{number:>{margin - 1}} ", "note"), *(_shade(level, ascii_only) for level in levels)])
    return lines


def _shade(level: float, ascii_only: bool) -> tuple[str, str]:
    size = math.ceil(abs(level) * 3 - 1e-9)
    role = "note" if not level else "heading" if level > 0 else "error"
    return _SHADES[ascii_only][3 + (size if level > 0 else -size)], role
