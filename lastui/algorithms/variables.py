"""Which letters of an expression are its variables, and which are parameters."""

from collections.abc import Sequence, Set

from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import linear_parts
from lastui.syntax.names import natural_order, stem_and_digits

_USUAL = "xyzw"
_MOST_NUMBERED = 100


def coordinate_names(count: int, taken: Set[str] = frozenset()) -> list[str]:
    """x, y and z, or numbered letters where those are too few or are parameters."""
    choices = (list("xyz"[:count]), *([f"{stem}{n}" for n in range(1, count + 1)] for stem in "xyzuvw"))
    return next((names for names in choices if len(names) == count and taken.isdisjoint(names)), choices[1])


def coordinates_among(letters: Set[str], least: int = 1) -> list[str]:
    """x, y, z, w or x1, x2, … as far as the last one written, and `least` of them at least; failing those, all."""
    numbers = [int(digits) for stem, digits in map(stem_and_digits, letters) if stem == "x" and 0 < len(digits) < 9]
    plain = [place for place, letter in enumerate(_USUAL, 1) if letter in letters]
    if set(plain) - {4} and least <= len(_USUAL):
        return list(_USUAL[: max(*plain, least)])
    if numbers and min(numbers) > 0 and max(numbers) <= _MOST_NUMBERED:
        return [f"x{number}" for number in range(1, max(*numbers, least) + 1)]
    return sorted(letters, key=natural_order)


def likely_unknowns(letters: Set[str], zeros: Sequence[Scalar] = ()) -> list[str]:
    """The letters that are most usual for unknowns, as far as these expressions are linear in them."""
    usual = ({name for name in letters if name[0] in stems} for stems in (_USUAL, "uv", "pqrs", "abcd"))
    chosen: list[str] = []
    for name in sorted(next(filter(None, usual), letters), key=natural_order):
        chosen += [name] if all(linear_parts(zero, [*chosen, name]) for zero in zeros) else []
    return chosen


def advice_on_unknowns(letters: Set[str], zeros: Sequence[Scalar]) -> str | None:
    """For expressions that are not linear in all these letters."""
    likely = ", ".join(likely_unknowns(letters, zeros))
    return f"If some letters are parameters, name the others: unknowns=({likely})." if likely else None


def main_letter(letters: Set[str], preferred: str) -> str | None:
    """The first of the preferred letters that is there, or else the only letter."""
    return next((letter for letter in preferred if letter in letters), min(letters) if len(letters) == 1 else None)
