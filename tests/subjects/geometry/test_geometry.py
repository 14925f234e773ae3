"""Lines and planes, against SymPy's geometry."""

import pytest
import sympy
from hypothesis import assume, given
from hypothesis import strategies as st

import lastui
from lastui.algorithms.sympy_bridge import to_sympy
from lastui.engine.codec import decode, encode
from tests.support import answer, failure, same, shown, value

POINTS = st.tuples(*[st.integers(-2, 2)] * 3)
DIRECTIONS = st.tuples(*[st.integers(-1, 1)] * 3).filter(any) | POINTS.filter(any)


def line(point, direction):
    return f"line({point}, direction={direction})", sympy.Matrix(point), [sympy.Matrix(direction)]


def plane(point, normal):
    return f"plane({point}, normal={normal})", sympy.Matrix(point), sympy.Matrix([normal]).nullspace()


FLATS = st.builds(line, POINTS, DIRECTIONS) | st.builds(plane, POINTS, DIRECTIONS)
PLACES = FLATS | POINTS.map(lambda point: (str(point), sympy.Matrix(point), []))


def side_by_side(vectors):
    return sympy.Matrix.hstack(sympy.zeros(3, 1), *vectors)


def holds(flat, point):
    return side_by_side([*flat[2], point - flat[1]]).rank() == len(flat[2])


def squared_distance(first, second):
    steps, gap = side_by_side(first[2] + second[2]), first[1] - second[1]
    rest = gap - steps * steps.pinv() * gap
    return rest.dot(rest)


def worked(source):
    found = answer(source, steps=True).value
    assert found == value(source)
    return found


@given(PLACES, FLATS)
def test_distance_and_nearest_points(first, second):
    square = squared_distance(first, second)
    assert to_sympy(worked(f"distance({first[0]}, {second[0]})")) == sympy.sqrt(square)
    for one, other in ((first, second), (second, first)):
        p, q = map(to_sympy, worked(f"nearest({one[0]}, {other[0]})").items)
        assert holds(one, p) and holds(other, q) and (p - q).dot(p - q) == square


@given(FLATS, FLATS)
def test_the_intersection_is_all_that_lies_on_both(first, second):
    found = worked(f"intersect({first[0]}, {second[0]})")
    assert (found["kind"] == "none") == bool(squared_distance(first, second))
    if found["kind"] != "none":
        x, directions = to_sympy(found["x"]), [to_sympy(d) for d in found["basis"].items]
        assert all(holds(flat, point) for flat in (first, second) for point in [x, *(x + d for d in directions)])
        assert len(directions) == len(first[2] + second[2]) - side_by_side(first[2] + second[2]).rank()


@given(DIRECTIONS, DIRECTIONS)
def test_angles(u, v):
    a, b, origin = sympy.Matrix(u), sympy.Matrix(v), (0, 0, 0)
    cosine = abs(a.dot(b)) / (a.norm() * b.norm())
    for first, second, expected in (
        (line, line, cosine),
        (plane, plane, cosine),
        (plane, line, sympy.sqrt(1 - cosine**2)),
    ):
        assert same(to_sympy(worked(f"cos(angle({first(origin, u)[0]}, {second(origin, v)[0]}))")), expected)


@given(POINTS, POINTS, POINTS)
def test_the_plane_through_three_points(p, q, r):
    assume(not sympy.Point3D.are_collinear(*map(sympy.Point3D, (p, q, r))))
    found, theirs = worked(f"plane({p}, {q}, {r})"), sympy.Plane(p, q, r)
    normal = to_sympy(found["normal"])
    assert normal.cross(sympy.Matrix(theirs.normal_vector)).is_zero_matrix
    assert normal.dot(sympy.Matrix(r)) == to_sympy(found["constant"])


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("distance((1, 2), 3x + 4y = 5)", "6/5"),
        ("distance(line(y = x), line(y = x + 2))", "sqrt(2)"),
        ("distance((0, 0, 0, 0), plane(x1 + x2 + x3 + x4 = 2))", "1"),
        ("distance((0, 0, 3, 4), plane((0, 0, 0, 0), (1, 0, 0, 0), (0, 1, 0, 0)))", "5"),
        ("distance((1, 1, 5), plane(z = 0))", "5"),
        ("angle(x + y + z = 1, x - y = 0)", "pi/2"),
        ("intersect(x + y + z = 6, x - y = -1, z = 3).x", "(1, 2, 3)"),
        ("intersect(line(y = 2x), line((0, 3), (3, 0))).x", "(1, 2)"),
        ("line((1, 2, 3) + t*(1, 0, 1)).direction", "(1, 0, 1)"),
        ("line(x = 1 + t, y = 2t, z = 3).direction", "(1, 2, 0)"),
        ("line(x = 1 + t, y = 2t).normal", "(2, -1)"),
        ("line((x - 1)/2 = z, (y + 1)/3 = z).direction", "(2, 3, 1)"),
        ("plane(x = 1 + t, y = 2t + s, z = s).normal", "(2, -1, 1)"),
        ("x = 3; plane(x + y = 1, unknowns=(x, y, z)).normal", "(1, 1, 0)"),
        ("plane(line((0, 0, 0), (1, 1, 1)), (1, 0, 0)).normal", "(0, 1, -1)"),
        ("subs(distance(line((0, 0, 0), (1, 1, k)), plane(x + y + z = 1)), k=-2)", "1/sqrt(3)"),
    ],
)
def test_other_spellings_and_dimensions(source, expected):
    assert worked(source) == value(expected)


@pytest.mark.parametrize(
    ("other", "words"),
    [
        ("line((0, 1, 0), direction=(2, 0, 0))", "parallel."),
        ("line((0, 1, 0), direction=(0, 0, 1))", "skew"),
        ("line((5, 0, 0), (7, 0, 0))", "the same"),
        ("plane(z = 0)", "lies in the plane"),
        ("plane(z = 1)", "parallel."),
    ],
)
def test_a_note_says_how_they_lie(other, words):
    assert words in answer(f"intersect(line((0, 0, 0), (1, 0, 0)), {other})").notes[0]


def test_equal_means_the_same_points():
    assert value("line((0, 0), (1, 1)) == line((2, 2), (5, 5))") is True
    assert value("plane(2z = 2) == plane((0, 0, 1), (1, 0, 1), (0, 1, 1))") is True
    assert value("line(y = x) == line(y = x + 1)") is False
    assert value("line((0, 0, 0), (1, 0, 0)) == plane(z = 0)") is False


def test_parameters_give_cases():
    assert shown("distance(line((0, 0, 0), (1, 1, k)), plane(x + y + z = 1))") == "k = -2: sqrt(3)/3\notherwise: 0"
    assert "one line" in value("plane((0, 0, 0), (1, 1, 1), (2, 2, k))").cases[0].outcome.message


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("line((1, 2), (1, 2))", "the same"),
        ("line((1, 2), direction=(0, 0))", "zero vector"),
        ("line((0, 0), (1, 1), (1, 2))", "one line"),
        ("line((1, 2), (1, 2, 3))", "coordinates"),
        ("line(x + y + z = 1)", "gives a plane"),
        ("line((1, i), (0, 0))", "real"),
        ("plane((0, 0, 0), (1, 1, 1), (2, 2, 2))", "one line"),
        ("plane((0, 0, 0), normal=(0, 0, 0))", "zero vector"),
        ("plane(x*y = 1)", "not linear"),
        ("plane(0x = 1)", "coefficient"),
        ("distance((1, 1), plane(x + y + z = 1))", "coordinates"),
    ],
)
def test_refusals(source, words):
    assert words in failure(source).message


@pytest.mark.parametrize("source", ["line((1, 2), (3, 5))", "plane(x + 2y = sqrt(2))", "conic(x^2 + x*y = 1)"])
def test_they_survive_the_workspace(source):
    kept = decode(encode(value(source)))
    assert kept == value(source) and type(kept) is type(value(source))


def test_python_passes_them_back():
    floor = lastui.evaluate("plane(x + 2y + 2z = 14)")
    assert floor.constant == 14 and lastui.evaluate("distance(p, E)", p=(1, 1, 1), E=floor) == 3
