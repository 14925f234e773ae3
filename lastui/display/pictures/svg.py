"""Pictures as SVG, black on white for paper, and as PNG."""

from collections.abc import Iterator, Sequence
from html import escape
from itertools import groupby

from lastui.display.lines import wrapped
from lastui.display.pictures.canvas import Canvas, middle_of
from lastui.display.pictures.shapes import COLOURS, Pattern, Scene, Shape
from lastui.display.typesetter import literal, typeset

_DOT = 4  # pixels
_COLUMNS, _ROWS = 76, 30
_MARGIN, _TOP, _LINE = 20, 48, 22
_FONTS = "'DejaVu Sans', Verdana, 'Libertinus Serif', sans-serif"
_AXIS = "#8a919c"


def svg(picture: Scene | Pattern) -> str:
    """The title, the drawing, and the key under it."""
    if isinstance(picture, Pattern):
        width, height, body = _pattern(picture)
        entries = [
            Shape("dot", "first", [], meaning=f"positive; the darkest are of size {picture.largest}"),
            Shape("dot", "fourth", [], meaning="negative"),
        ]
        remarks: Sequence[str] = []
    else:
        canvas = Canvas(picture, _COLUMNS, _ROWS)
        width, height = 2 * _DOT * canvas.columns, 4 * _DOT * canvas.rows
        body = list(_scene(canvas, bool(picture.axes)))
        entries, remarks = [shape for shape in picture.shapes if shape.meaning], picture.remarks
    full = max(width, 2 * _DOT * 56)
    parts = [_text(picture.title, complex(_MARGIN, 30), size=17, more='font-weight="bold"')]
    parts += [f'<g transform="translate({_MARGIN + (full - width) // 2} {_TOP})">', *body, "</g>"]
    y = _TOP + height + _LINE + 8
    for shape, words in [*((shape, shape.meaning) for shape in entries), *((None, remark) for remark in remarks)]:
        if shape:
            ends = [complex(_MARGIN + x, y - 5) for x in ((14,) if shape.style == "dot" else (0, 28))]
            parts += _shape(shape._replace(points=ends), [ends])
        for part in wrapped(words, (full - 40) // 8, ""):
            parts.append(_text(part, complex(_MARGIN + 40 if shape else _MARGIN, y)))
            y += _LINE
    size = f'width="{full + 2 * _MARGIN}" height="{y}"'
    head = (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {full + 2 * _MARGIN} {y}" font-family="{_FONTS}">'
    )
    return "\n".join([head, f"<title>{escape(picture.title)}</title>", f'<rect {size} fill="#fff"/>', *parts, "</svg>"])


def png(picture: Scene | Pattern) -> bytes:
    page = "#set page(width: auto, height: auto, margin: 0pt)"
    return typeset(f'{page}\n#image(bytes({literal(svg(picture))}), format: "svg")', "png")


def _pixel(dot: complex) -> complex:
    return (dot + 0.5 + 0.5j) * _DOT


def _listed(points: Sequence[complex]) -> str:
    return " ".join(f"{point.real:.1f},{point.imag:.1f}" for point in points)


def _text(text: str, at: complex, colour: str = "#1f2328", size: int = 14, more: str = "") -> str:
    return f'<text x="{at.real:.1f}" y="{at.imag:.1f}" font-size="{size}" fill="{colour}" {more}>{escape(text)}</text>'


def _rule(start: complex, end: complex, colour: str) -> str:
    return f'<polyline points="{_listed([start, end])}" stroke="{colour}"/>'


def _scene(canvas: Canvas, has_axes: bool) -> Iterator[str]:
    width, height = 2 * _DOT * canvas.columns, 4 * _DOT * canvas.rows
    origin = _pixel(middle_of(canvas.crossing))
    for cell in [*canvas.ticks, canvas.crossing] if has_axes else []:
        at, colour = _pixel(middle_of(cell)), _AXIS if cell == canvas.crossing else "#eceef1"
        if at.imag == origin.imag:
            yield _rule(at.real, complex(at.real, height), colour)
        if at.real == origin.real:
            yield _rule(1j * at.imag, complex(width, at.imag), colour)
    for shape in canvas.shapes:
        strokes = [list(map(_pixel, stroke)) for stroke in canvas.strokes(shape)]
        yield from _shape(shape._replace(points=list(map(_pixel, shape.points))), strokes)
    for text, cell, ink in canvas.labels:
        at = _pixel(middle_of(cell) + len(text) - 1) + 5j
        yield _text(text, at, f"#{COLOURS[ink]}", 12 if ink == "faint" else 15, 'text-anchor="middle"')


def _shape(shape: Shape, strokes: list[list[complex]]) -> Iterator[str]:
    colour = f"#{COLOURS[shape.ink]}"
    if shape.style == "dot":
        yield from (f'<circle cx="{p.real:.1f}" cy="{p.imag:.1f}" r="4.5" fill="{colour}"/>' for p in shape.points)
        return
    if shape.style == "arrow" and (way := shape.points[-1] - shape.points[-2]):
        tip, way = shape.points[-1], way / abs(way)
        yield f'<polygon points="{_listed([tip, tip - way * (12 + 4.5j), tip - way * (12 - 4.5j)])}" fill="{colour}"/>'
        strokes = [[*shape.points[:-1], tip - 10 * way]] if abs(tip - shape.points[0]) > 12 else []
    is_dashed = "dashed" in shape.style
    look = f'fill="{colour}" fill-opacity="0.14"' if shape.style == "filled" else 'fill="none"'
    look += f' stroke="{colour}" stroke-width="{1.3 if is_dashed or shape.ink == "faint" else 2.2}"'
    look += ' stroke-linejoin="round"' + (' stroke-dasharray="6 5"' if is_dashed else "")
    yield from (f'<polyline points="{_listed(stroke)}" {look}/>' for stroke in strokes)


def _pattern(pattern: Pattern) -> tuple[int, int, list[str]]:
    scale = 4 * _DOT * _ROWS / max(*pattern.shape, 10)
    height, width = (max(round(side * scale), 8) for side in pattern.shape)
    stretch = f"scale({width / len(pattern.levels[0]):.4f} {height / len(pattern.levels):.4f})"
    paths: dict[float, list[str]] = {}
    for y, row in enumerate(pattern.levels):
        for level, run in groupby(enumerate(row), key=lambda pair: pair[1]):
            (x, _), *rest = run
            paths.setdefault(level, []).append(f"M{x} {y}h{len(rest) + 1}v1H{x}z")
    body = [f'<g transform="{stretch}" shape-rendering="crispEdges">']
    for level, pieces in paths.items():
        colour, opacity = COLOURS["first" if level > 0 else "fourth"], 0.15 + 0.85 * abs(level)
        body += [f'<path d="{"".join(pieces)}" fill="#{colour}" fill-opacity="{opacity:.2f}"/>'] if level else []
    return width, height, [*body, "</g>", f'<rect width="{width}" height="{height}" fill="none" stroke="{_AXIS}"/>']
