"""Pictures for LaTeX, with the package tikz."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from lastui.display.pictures.canvas import Canvas, middle_of
from lastui.display.pictures.shapes import COLOURS, Pattern, Scene, Shape, pooled

_COLUMNS, _ROWS = 64, 22
_MOST_BLOCKS = 60  # along one side of a pattern: TeX is slow at many


def tikz(picture: Scene | Pattern) -> str:
    if isinstance(picture, Pattern):
        body, key = list(_pattern(picture)), [f"Blue is positive and red negative, up to a size of {picture.largest}."]
    else:
        body = list(_scene(picture))
        key = [f"\\tikz[baseline=-0.6ex]{{{_swatch(s)}}} {s.meaning}" for s in picture.shapes if s.meaning]
        key += picture.remarks
    colours = (f"\\definecolor{{{ink}}}{{HTML}}{{{colour.upper()}}}" for ink, colour in COLOURS.items())
    drawing = ["\\begin{tikzpicture}[x=1mm, y=-1mm]", *body, "\\end{tikzpicture}"]
    return "\n".join([*colours, f"\\textbf{{{picture.title}}}", "", *drawing, "", "\\newline\n".join(key)])


def _at(point: complex) -> str:
    return f"({point.real:.2f},{point.imag:.2f})"


def _swatch(shape: Shape) -> str:
    return " ".join(_shape(shape._replace(points=[0]), [[0, 0.7]]))


def _shape(shape: Shape, strokes: Sequence[Sequence[complex]]) -> Iterator[str]:
    if shape.style == "dot":
        yield from (f"\\fill[{shape.ink}] {_at(point)} circle (2pt);" for point in shape.points)
        return
    looks = {"dashed": "dashed", "arrow": "thick, -latex", "filled": f"thick, fill={shape.ink}, fill opacity=0.14"}
    look = looks.get(shape.style.split()[0], "thin" if shape.ink == "faint" else "thick")
    yield from (f"\\draw[{shape.ink}, {look}] {' -- '.join(map(_at, stroke))};" for stroke in strokes)


def _scene(scene: Scene) -> Iterator[str]:
    canvas = Canvas(scene, _COLUMNS, _ROWS, "$-$")
    origin = middle_of(canvas.crossing)
    if scene.axes:
        yield f"\\draw[faint] {_at(1j * origin.imag)} -- +({2 * canvas.columns},0);"
        yield f"\\draw[faint] {_at(origin.real)} -- +(0,{4 * canvas.rows});"
    for tick in map(middle_of, canvas.ticks):
        half = 0.7j if tick.imag == origin.imag else 0.7
        yield f"\\draw[faint] {_at(tick - half)} -- {_at(tick + half)};"
    for shape in canvas.shapes:
        yield from _shape(shape, canvas.strokes(shape))
    for text, cell, ink in canvas.labels:
        yield f"\\node[{ink}, right, inner sep=0pt, font=\\small] at {_at(middle_of(cell) - 1)} {{{text}}};"


def _pattern(pattern: Pattern) -> Iterator[str]:
    height, width = (min(side, _MOST_BLOCKS) for side in pattern.shape)
    high, wide = (max(side * 4 * _ROWS / max(*pattern.shape, 10), 2) for side in pattern.shape)
    for y, row in enumerate(pooled(pattern.levels, height, width)):
        for level, run in groupby(enumerate(row), key=lambda pair: pair[1]):
            (x, _), *rest = run
            corner = complex(x * wide / width, y * high / height)
            size = complex((len(rest) + 1) * wide / width, high / height)
            colour = f"{'first' if level > 0 else 'fourth'}!{round(15 + 85 * abs(level))}"
            yield from [f"\\fill[{colour}] {_at(corner)} rectangle +{_at(size)};"] if level else []
    yield f"\\draw[faint] (0,0) rectangle {_at(complex(wide, high))};"
