"""What is drawn, read back from the characters or the SVG, against the mathematics."""

import cmath
import json
import math
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st

import lastui
from lastui.display import documents, output
from lastui.display.notation import ASCII, UNICODE
from lastui.display.pictures.canvas import Canvas, cell_of
from lastui.display.pictures.characters import drawn
from lastui.display.terminal import as_text
from lastui.engine import codec
from lastui.engine.engine import Engine
from lastui.engine.records import Look
from tests.support import answer, failure, literal, shown, value

EACH_KIND = [
    "[2 1; 1 2]",
    "[0 -1; 1 0]",
    "[1 2; 2 4]",
    "[0 0; 0 0]",
    "[10^9 1; 0 10^-9]",
    "eigen([1 sqrt(2); 1 3])",
    "[1 2; 3 4]*(1, -1)",
    "svd([1 1; 0 1])",
    "solve([1 2 | 3; 2 4 | 1])",
    "solve([0 0 | 1; 1 1 | 10^6])",
    "lstsq([1 0; 0 1; 1 1], (1, 1, 0))",
    "project((1, 3), (2, 1))",
    "project((1, 2, 3), [1 0; 0 1; 0 0])",
    "(1, 2), (0, 0)",
    "1/x",
    "dsolve(x'(t) = y(t), y'(t) = -4x(t) - y(t)/2, x(1) = 1, y(1) = 0)",
    "dsolve([0 0; 0 0], (0, 0))",
    "equilibrium([1 2; 3 2])",
    "x + y = 3, x - y = 1",
    "x*y + x = 1",
    "conic(x^2 + y^2 = -1)",
    "fit([2000 1; 2001 3; 2003 4], {1, x})",
    "line((0, 1), (2, 2))",
    "hilbert(30)",
    "ones(1, 500)",
]
SMALL = st.integers(-5, 5)
ROWS = st.tuples(SMALL, SMALL)


def scene(source, notation=UNICODE):
    return value(f"plot({source})").drawn(notation)


def ink(picture, role, columns=120, rows=40):
    """The points of the plane at which the terminal shows Braille dots of a role, and the size of one dot."""
    bare = picture._replace(title="", remarks=[], shapes=[shape._replace(meaning="") for shape in picture.shapes])
    sheet = Canvas(bare, columns - 2, rows)
    origin, unit = sheet.at(0), sheet.at(1) - sheet.at(0)
    points = []
    for y, line in enumerate(drawn(bare, columns, rows)):
        for x, (char, found) in enumerate((char, role) for text, role in line for char in text):
            bits = ord(char) - 0x2800 if found == role and "⠀" <= char <= "⣿" else 0
            # The Unicode standard numbers a cell's dots 1 2 3 7 down the left, and 4 5 6 8 down the right.
            dots = [2 * x + dx + (4 * y + dy) * 1j for dx in (0, 1) for dy in range(4)]
            points += [dot for dot, number in zip(dots, (1, 2, 3, 7, 4, 5, 6, 8)) if bits >> number - 1 & 1]
    return [((point - origin) / unit).conjugate() for point in points], 1 / abs(unit)


def alone(picture, colour):
    return picture._replace(shapes=[shape for shape in picture.shapes if shape.ink == colour])


def test_a_circle_is_round():
    points, dot = ink(alone(scene("svd([0 3; 3 0])"), "first"), "heading")
    assert all(abs(abs(point) - 3) < dot for point in points)
    assert len({round(cmath.phase(point) / math.tau * 36) % 36 for point in points}) == 36


@settings(max_examples=15)
@given(ROWS, ROWS)
def test_the_image_of_the_square_has_the_determinant_as_its_area(first, second):
    picture = scene(literal([first, second]))
    (corners,) = [shape.points for shape in picture.shapes if shape.style == "filled"]
    area = sum((a.conjugate() * b).imag for a, b in zip(corners, corners[1:] + corners[:1])) / 2
    assert area == first[0] * second[1] - first[1] * second[0]
    for shape in (shape for shape in picture.shapes if shape.style == "dashed line"):
        way = shape.points[1] / abs(shape.points[1])
        image = complex(*(a * way.real + b * way.imag for a, b in (first, second)))
        assert abs((image / way).imag) < 1e-9


@settings(max_examples=15)
@given(ROWS, ROWS, ROWS)
def test_lines_are_drawn_on_their_equations_and_the_dot_is_on_both(first, second, right):
    assume(first[0] * second[1] != first[1] * second[0])
    picture = scene(f"solve({literal([first, second])}, {right})")
    (solution,) = picture.shapes[-1].points
    for (a, b), c, colour, role in zip((first, second), right, ("first", "second"), ("heading", "pivot")):
        points, dot = ink(alone(picture, colour), role)
        assert len(points) > 40 and all(abs(a * p.real + b * p.imag - c) < dot * math.hypot(a, b) for p in points)
        assert a * solution.real + b * solution.imag == pytest.approx(c, abs=1e-9)


def test_ticks_stand_at_their_numbers():
    sheet = Canvas(scene("(30, -7)"), 70, 20)
    for cell, text in sheet.across.ticks():
        assert cell_of(sheet.at(float(text)))[0] == cell
    for height, text in sheet.up.ticks():
        assert cell_of(sheet.at(1j * float(text)))[1] == sheet.rows - 1 - height


def test_the_ellipse_in_an_svg_has_the_singular_values_as_its_axes():
    root = ElementTree.fromstring(documents.image(answer("plot(svd([3 0; 4 5]))"), "svg"))
    paths = (
        [complex(*map(float, p.split(","))) for p in e.get("points").split()] for e in root.findall(".//{*}polyline")
    )
    circle, ellipse = (path[:-1] for path in paths if len(path) > 100)
    centre = sum(circle) / len(circle)
    unit = sum(abs(point - centre) for point in circle) / len(circle)
    radii = [abs(point - centre) / unit for point in ellipse]
    assert (max(radii), min(radii)) == pytest.approx((45**0.5, 5**0.5), rel=0.01)


def test_a_projection_beyond_the_plane_keeps_its_lengths():
    tips = {shape.label: shape.points[-1] for shape in scene("project((3, 4, 12), [1 0; 0 1; 0 0])").shapes}
    assert (tips["p"], abs(tips["v"])) == (5, 13)


@settings(max_examples=25)
@given(st.tuples(*[st.integers(-3, 3)] * 6))
@example((1, 2, 1, -1, 1, 0))
@example((0, 0, 1, -4, 0, 3))
@example((1, -2, 1, 0, 0, -1))
@example((1, 0, -4, 0, 0, 0))
@example((0, 0, 1, 0, 2, 1))
def test_a_conic_is_drawn_on_its_equation(numbers):
    a, b, c, d, e, f = numbers
    assume(a or b or c)
    picture = scene("conic(({})x^2 + ({})x*y + ({})y^2 + ({})x + ({})y + ({}) = 0)".format(*numbers))
    points = [(p.real, p.imag) for shape in picture.shapes if shape.ink == "first" for p in shape.points]
    assert points or picture.title in ("No real points", "Point")
    for x, y in points:
        assert abs(a * x * x + b * x * y + c * y * y + d * x + e * y + f) < 1e-9 * (1 + x * x + y * y)


def test_a_fit_shows_its_points_and_its_curve():
    curve, *_, dots = scene("fit([0 1; 1 3; 2 4; 3 4], {1, x})").shapes
    assert dots.points == [1j, 1 + 3j, 2 + 4j, 3 + 4j]
    assert all(point.imag == pytest.approx(point.real + 1.5) for point in curve.points)


@pytest.mark.parametrize(
    ("matrix", "conserved"),
    [("[0 1; -4 0]", lambda p: 4 * p.real**2 + p.imag**2), ("[1 0; 0 -1]", lambda p: p.real * p.imag)],
)
def test_solutions_keep_what_the_equation_conserves_and_run_forwards(matrix, conserved):
    shapes = scene(f"dsolve({matrix}, (1, 1))").shapes
    for path in (shape.points for shape in shapes if shape.style == "solid"):
        assert list(map(conserved, path)) == pytest.approx([conserved(path[0])] * len(path), rel=1e-3)
    start, following, *_ = shapes[-2].points
    assert start == 1 + 1j and following.real > 1 > following.imag


@pytest.mark.parametrize(
    ("source", "function"),
    [("exp(-t)*sin(3t)", lambda t: math.exp(-t) * math.sin(3 * t)), ("sqrt(x)", math.sqrt), ("2^x", lambda x: 2**x)],
)
def test_a_graph_follows_its_function(source, function):
    points = [point for shape in scene(source).shapes for point in shape.points]
    assert len(points) > 150 and [p.imag for p in points] == pytest.approx([function(p.real) for p in points])


def test_a_graph_is_not_joined_across_a_pole():
    assert all(len({point.real > 0.3 for point in shape.points}) == 1 for shape in scene("1/(x - 0.3)").shapes)


def test_a_pattern_shows_signs_and_sizes_and_loses_no_lone_entry():
    rows = as_text(drawn(scene("[9 0 -9; 1 -1 5; -5 0 0]", ASCII), 20, 12, True)).splitlines()
    assert {"1 ####....%%%%", "  ++++----****", "3 ====........"} <= set(rows)
    lone = scene("diag(ones(1, 300))*0 + [10^400*ones(1, 300); zeros(298, 300); [-1 zeros(1, 299)]]")
    assert [row[0] for row in (lone.levels[0], lone.levels[100], lone.levels[-1])] == [1, 0, -1 / 9]


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("[1 1; 1 0]", ["det = −1", "λ₂ = (1 + √5)/2"]),
        ("dsolve(y' = x, x' = 2y, y(0) = 3, x(0) = 1)", ["x' = 2y", "start (1, 3)"]),
        ("dsolve(y'' + y = 0, y(0) = 1, y'(0) = 0)", ["y = cos(t)"]),
        ("[2 0; 0 2]", ["Every direction"]),
        ("det([2 1; 0 3])", ["area det = 6"]),
        ("inv([2 1; 0 3])", ["area det = 1/6"]),
        ("solve(x + 2y = 1, 3x - y = 1)", ["lines meet", "(3/7, 2/7)", "(2) 3x − y = 1"]),
        ("solve(x + y = 1, 2x + 2y = 2)", ["Infinitely many"]),
        ("solve(x + y = 1, x + y = 2)", ["parallel"]),
        ("solve(x = 0, y = 0, x + y = 1)", ["no point is on every line"]),
        ("[root(x^5-x-1, 5) 0; 0 1]", ["det = root(x⁵ − x − 1, 5)"]),
        ("[3^99/2^157 0; 0 1]", ["det ≈ 0.940", "Ae₁ ≈ (0.940"]),
    ],
)
def test_the_key_gives_exact_values(source, words):
    text = shown(f"plot({source})", "pretty", width=160)
    assert [part for part in words if part not in text] == []


@pytest.mark.parametrize("source", EACH_KIND)
def test_a_picture_fits_the_window(source):
    for notation in (UNICODE, ASCII):
        picture = scene(source, notation)
        for width, height in ((58, 20), (80, 22), (160, 48)):
            text = as_text(drawn(picture, width, height, notation is ASCII))
            assert len(text.splitlines()) <= height and max(map(len, text.splitlines())) <= width
            assert text.isascii() == (notation is ASCII)


@pytest.mark.parametrize("source", EACH_KIND)
def test_a_picture_survives_the_store_and_every_format(source):
    plotted = answer(f"plot({source})")
    assert codec.decode(codec.encode(plotted.value)) == plotted.value
    assert json.loads(output.rendered(plotted, "json"))["value"]["picture"] == plotted.value["picture"]
    assert output.rendered(plotted, "markdown").startswith("```text\n" + output.rendered(plotted, "plain")[:200])
    latex = documents.document([plotted], "latex")
    assert latex.isascii() and "amssymb,tikz" in latex and latex.count("{") == latex.count("}")
    assert ElementTree.fromstring(documents.image(plotted, "svg")).tag.endswith("svg")


@pytest.mark.parametrize(
    ("source", "title"),
    [
        ("A = [1 2; 3 4]; A = inv(A)", "The map of the plane"),
        ("solve(x + y = 1, x = y)", "One solution: the lines meet"),
        ("A = [1 2; 3 4]; A[1,:] = [0 1]", "The map of the plane"),
        ("hilbert(3)^2", "Signs and sizes, 3×3"),
        ("det(hilbert(3))", "Signs and sizes, 3×3"),
        ("rank([k 1; 1 k])", "There is no picture, because k has no value."),
        ("1 + 1", "There is no picture, because this is a number."),
    ],
)
def test_a_kept_result_has_a_picture_or_a_reason(source, title):
    page = Engine.picture_page(Engine().calculate(source, Look()).result, Look(width=200))
    assert title in as_text(page.lines[:1])


def test_only_a_picture_is_saved_as_an_image():
    value('save(plot([2 1; 1 2]), "a.svg")')
    assert "area det = 3" in Path("a.svg").read_text(encoding="utf-8")
    assert "plot(" in failure('save([2 1; 1 2], "b.png")').hint and not Path("b.png").exists()


def test_a_map_is_drawn_as_its_matrix():
    assert value("T(x, y) = (x + y, 2y); plot(T)") == value("plot([1 1; 0 2])")
    assert value("T(x, y) = (x + y, 2y); plot(eigen(T))") == value("plot([1 1; 0 2])")


def test_python_gets_the_facts():
    assert lastui.evaluate("plot([2 1; 1 2])")["eigenvalues"] == [1, 3]


def test_a_png_has_twice_the_pixels_of_the_svg():
    plotted = answer("plot([2 1; 1 2])")
    png, (width,) = (
        documents.image(plotted, "png"),
        re.findall(rb'<svg .*? width="(\d+)"', documents.image(plotted, "svg")),
    )
    assert png.startswith(b"\x89PNG") and int.from_bytes(png[16:20]) == 2 * int(width)


@pytest.mark.parametrize(
    ("source", "reason"),
    [
        ("[1 i; 0 1]", "complex"),
        ("i*hilbert(3)", "complex"),
        ("[k 1; 0 1]", "k has no value"),
        ("det([k 1; 0 1])", "k has no value"),
        ("solve(x + y + z = 1)", "two unknowns"),
        ("[10^400 0; 0 1]", "too large"),
        ("dsolve(x' = y + t, y' = x)", "forcing"),
        ("2", "a number"),
        ("x*y", "one letter"),
    ],
)
def test_what_cannot_be_drawn_says_why(source, reason):
    assert reason in failure(f"plot({source})").message
