"""Making maps, applying and combining them, and their matrices."""

from collections.abc import Sequence
from dataclasses import replace

from lastui.algorithms import elimination, equality
from lastui.algorithms.coordinates import (
    Family,
    are_alike,
    combination,
    entries_of,
    side_by_side,
    space_of,
    translate,
    variable_among,
    written,
)
from lastui.algorithms.spaces import Vector
from lastui.algorithms.working import Working
from lastui.errors import LastuiError
from lastui.exact.maps import Map, fresh_letters
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, VARIABLE, Scalar, fraction
from lastui.exact.scalars import is_real, linear_parts, parameter, substituted, total
from lastui.exact.values import Listing, Member, parameters_in
from lastui.glyphs import subscripted
from lastui.subjects.spaces import families


def weights_in(base: Sequence[Member], member: Member, variable: str, work: Working) -> Vector | None:
    """Its coordinates in a basis; None if it lies outside the span."""
    if not are_alike(member, base[0]):
        return None
    with work.silently():
        found = families.sifted(work, *side_by_side(variable, b=base, w=[member]))
    return found.weights(len(base)) if found.reduced.pivot_columns == list(range(len(base))) else None


def is_operator(given: Map) -> bool:
    """Whether its images lie in its domain, whatever the parameters."""
    return weights_in(given.domain, given.image, given.variable, Working()) is not None


def made(pattern: Member, image: Member, letters: Sequence[str], variable: str) -> Map:
    """The codomain is the domain if it can be, unless the images are plain numbers or vectors."""
    if not variable and not isinstance(image, Matrix) and "x" not in letters:
        variable = variable_among(parameters_in(image) - set(letters)) or ""
    space = space_of([image], variable or VARIABLE.name)
    found = Map(input=pattern, image=image, letters=letters, variable=variable, codomain=space.basis)
    is_plain = space.is_vectors or not (isinstance(image, Matrix) or variable in parameters_in(image))
    return found if is_plain or not is_operator(found) else replace(found, codomain=found.domain)


def by_pattern(pattern: Member, image: Member, letters: Sequence[str]) -> Map:
    """In `a + b*x` one letter is the variable: the one that leaves the pattern linear in the others."""
    choices = [] if isinstance(pattern, Matrix) or len(letters) < 2 else sorted(letters, key=_unlikeness)
    for variable in choices or [""]:
        rest = [letter for letter in letters if letter != variable]
        parts = [linear_parts(entry, rest) for entry in entries_of(pattern)]
        if rest and all(part and not part[-1] for part in parts):
            domain = Map(input=pattern, image=image, letters=rest, variable=variable, codomain=[]).domain
            if elimination.rank(side_by_side(variable, b=domain)[0].matrix, Working()) == len(rest):
                return made(pattern, image, rest, variable)
    hint = "Write T(x, y), T(a + b*x + c*x^2) or T([a b; c d]). For single images: linearmap((1, 1) -> (3, 0), …)."
    raise LastuiError("domain", "the input of a map is a general member, with a free letter for each coordinate", hint)


def _unlikeness(letter: str) -> tuple[bool, bool, int]:
    return letter != "x", letter != "t", -ord(letter[0])


def by_matrix(
    matrix: Matrix, old: Sequence[Member], new: Sequence[Member], variable: str, model: Map | None = None
) -> Map:
    """The map with this matrix. Its letters are the coordinates in `old`, and those of the `model` if they fit."""
    taken = parameters_in(Listing([matrix, *old, *new])) | {variable}
    usual = "xyz" if isinstance(old[0], Matrix) and old[0].is_vector and not variable else "abcd"
    letters = model.letters if model and model.domain == list(old) else fresh_letters(len(old), usual, taken)
    general = Matrix.column_of(map(parameter, letters))
    found = made(combination(general.entries, old), combination((matrix @ general).entries, new), letters, variable)
    return replace(found, real=frozenset(letters)) if model and model.real else found


def by_images(inputs: Family, images: Family, variable: str, work: Working) -> Map:
    """The linear map that sends each input to its image. The inputs span their space, but may be more than a basis."""
    units, inputs, images = families.standard(inputs.space), inputs._replace(letter="b"), images._replace(letter="w")
    work.record("start linear map")
    found, count = families.sifted(work, inputs, units), len(inputs.members)
    kept = images.select(place for place in found.reduced.pivot_columns if place < count)
    for place in (place for place in found.reduced.free_columns if place < count):
        forced = combination([*found.weights(place)[: len(kept.members)], -ONE], [*kept.members, images.members[place]])
        if not work.all_vanish(list(images.space.coordinates(forced))):
            cause = "is dependent on the earlier ones, and its image does not follow suit" if place else "is zero"
            message = f"no linear map does this: input {place + 1} {cause}"
            raise LastuiError("domain", message, "Give the images of a basis.")
    if len(kept.members) < len(units.members):
        state = "do not span" if len(kept.members) == count else "are dependent, and do not span"
        message = f"the inputs {state} the {inputs.space.noun}, so they are no basis and do not fix the map"
        raise LastuiError("domain", message, "Give the images of a basis. For one image, coords gives the weights.")
    found.read_off(range(count, len(found.members)), work)
    columns = [found.weights(place) for place in range(count, len(found.members))]
    names = [f"T({inputs.names[place]})" for place in found.reduced.pivot_columns]
    for name, weights in zip(units.names, columns):
        work.record("by linearity", name=name, terms=written(weights, names), image=combination(weights, kept.members))
    result = by_matrix(Matrix.of_columns(columns), units.members, kept.members, variable)
    if work.shows_steps:
        pairs = zip(inputs.members, images.members)
        work.confirm("check images", all(entries_of(_image(result, b, Working())) == entries_of(w) for b, w in pairs))
    return result


def applied(given: Map, member: Member, work: Working) -> Member | None:
    """The image; None if the member is outside the domain."""
    if (values := weights_in(given.domain, member, given.variable, work)) is None:
        return None
    require_real(given, values, work)
    for entry in entries_of(given.image):
        if not parameters_in(divisor := fraction(entry)[1]).isdisjoint(given.letters):
            work.divides_by(substituted(divisor, dict(zip(given.letters, values))))
    return given.image_at(values)


def require_real(given: Map, values: Sequence[Scalar], work: Working) -> None:
    """The formula |x| = √(x²) is wrong for x = i."""
    for letter, value in zip(given.letters, values):
        if letter in (given.real or ()):
            work.take_as_real(value)
            if not is_real(value):
                message = f"this map was worked out for real {letter}, and here {letter} is not real"
                raise LastuiError("domain", message, "Put the value into the formula itself, as in abs(i).")


def matrix_of(given: Map, old: Sequence[Member], new: Sequence[Member], work: Working, role: str) -> Matrix:
    """Of a linear map, between a basis of its domain and independent members of its codomain."""
    images = [_image(given, member, work) for member in old]
    work.record("images of basis")
    for number, (member, image) in enumerate(zip(old, images), 1):
        work.record("image of member", name=subscripted("w", number), member=as_argument(member), image=image)
    base, targets = side_by_side(given.variable, d=new, w=images)
    if list(map(entries_of, new)) == list(map(entries_of, base.space.basis)):
        translate(work, targets)
        matrix = targets.matrix
    else:
        work.record("images in basis", members=Listing(new))
        matrix = families.coordinates(targets, base, work, role)
    work.record("matrix of map", matrix)
    if work.shows_steps:
        weights = [total([ONE] * n) for n in range(1, len(old) + 1)]
        sample, expected = combination(weights, old), combination((matrix @ Matrix.column_of(weights)).entries, new)
        holds = entries_of(_image(given, sample, Working())) == entries_of(expected)
        work.confirm("check matrix of map", holds, member=as_argument(sample), image=expected)
    return matrix


def _image(given: Map, member: Member, work: Working) -> Member:
    image = applied(given, member, work)
    assert image is not None
    return image


def as_argument(member: Member) -> Member | Listing:
    """As it stands between the brackets of T(…)."""
    return Listing(member.entries) if isinstance(member, Matrix) and member.width == 1 else member


def _apart(first: Map, second: Map) -> Map:
    """The second in letters that the first leaves free."""
    if first.variable and second.variable and first.variable != second.variable:
        message = f"one map works in {first.variable} and the other in {second.variable}"
        raise LastuiError("domain", message, "Write both in the same variable.")
    return second.avoiding(first.parameters | {first.variable})


def _real_as(source: Map, work: Working, found: Map) -> Map:
    """A map in the letters of another needs those real that the other did, or that were taken to be."""
    return replace(found, real=work.real.union(source.real or ()).intersection(found.letters) or None)


def composed(outer: Map, inner: Map) -> Map | None:
    """None if the inner map's images leave the outer one's domain."""
    inner = _apart(outer, inner)
    if (image := applied(outer, inner.image, work := Working())) is None:
        return None
    found = _real_as(inner, work, made(inner.input, image, inner.letters, inner.variable or outer.variable))
    return found if found.codomain == found.domain else replace(found, codomain=outer.codomain)


def combined(weights: Sequence[Scalar], first: Map, second: Map) -> Map | None:
    """A linear combination of two maps; None if their domains differ."""
    first = _apart(second, first).avoiding(parameters_in(Listing(weights)) | second.parameters | {second.variable})
    image = applied(second, first.input, work := Working())
    if image is None or len(first.letters) != len(second.letters):
        return None
    variable = first.variable or second.variable
    space_of([first.image, image], variable or VARIABLE.name)
    found = _real_as(
        first, work, made(first.input, combination(weights, [first.image, image]), first.letters, variable)
    )
    return replace(found, codomain=first.codomain) if list(first.codomain) == list(second.codomain) else found


def are_equal(first: Map, second: Map) -> bool:
    first = first.avoiding(second.parameters | {second.variable})
    image = applied(second, first.input, work := Working())
    if image is None or len(first.letters) != len(second.letters) or not are_alike(image, first.image):
        return False
    work.real |= first.real or frozenset()
    return equality.are_equal(Listing(entries_of(image)), Listing(entries_of(first.image)), work)
