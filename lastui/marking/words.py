"""The words that an answer may use. A phrase counts only as a whole, so no word of it can be overlooked."""

from lastui.exact.values import Listing, Value

# Each meaning, with the other ways to say it. "not" before any of them gives its denial.
_SYNONYMS = {
    "true": "yes",
    "false": "no",
    "none": "nothing, impossible, not possible, does not exist, doesn't exist, dne, undefined, there is none",
    "empty": "empty set, ∅, {}",
    "trivial": "zero space, only zero, only the zero vector, {0}",
    "inconsistent": "no solution, no solutions, there is no solution, not consistent, not solvable, unsolvable",
    "unique": "unique solution, a unique solution, one, one solution, exactly one, exactly one solution",
    "infinite": "infinitely many, infinitely many solutions, infinite solutions, infinite number of solutions",
    "invertible": "nonsingular, non singular, not singular",
    "not invertible": "singular, noninvertible, no inverse, has no inverse, the inverse does not exist",
    "diagonalizable": "diagonalisable",
    "not diagonalizable": "defective",
    "posdef": "positive definite",
    "not independent": "dependent, linearly dependent",
    "independent": "linearly independent",
    "upper": "upper triangular",
    "lower": "lower triangular",
    "positive semidefinite": "positive semi definite",
    "negative semidefinite": "negative semi definite",
    "intersecting lines": "two intersecting lines, pair of intersecting lines, crossing lines",
    "parallel lines": "two parallel lines, pair of parallel lines",
    "line": "one line, single line, double line, coincident lines",
    "point": "one point, single point",
    "echelon": "echelon form, row echelon form",
    "centre": "center",
    "sink": "stable node, nodal sink, attractor",
    "source": "unstable node, nodal source, repeller",
    "spiral sink": "stable spiral, stable focus",
    "spiral source": "unstable spiral, unstable focus",
    "saddle": "saddle point",
}
_PLAIN_WORDS = (
    *("square", "triangular", "symmetric", "hermitian", "orthogonal", "unitary", "linear", "indefinite"),
    *("ellipse", "hyperbola", "parabola", "circle", "ellipsoid", "sphere", "cone"),
    *("hyperboloid of one sheet", "hyperboloid of two sheets", "elliptic paraboloid", "hyperbolic paraboloid"),
    *("elliptic cylinder", "hyperbolic cylinder", "parabolic cylinder", "parallel planes", "intersecting planes"),
    *("plane", "shear", "line of sinks", "line of sources", "plane of equilibria"),
)
_MEANINGS = {phrase: meaning for meaning, phrases in _SYNONYMS.items() for phrase in phrases.split(", ")}


def meaning_of(value: Value) -> str | None:
    """The standard way to say it; None for a value that is no word."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Listing) and not value.items:
        return "none"
    if not isinstance(value, str):
        return None
    phrase = " ".join(value.lower().replace("-", " ").split()).removesuffix(".")
    if phrase in _MEANINGS:
        return _MEANINGS[phrase]
    first, _, rest = phrase.partition(" ")
    return denial(_MEANINGS.get(rest, rest)) if first in ("not", "non") else phrase


def is_word(name: str) -> bool:
    """Whether it may stand in an answer without quotes."""
    meaning = (meaning_of(name) or "").removeprefix("not ")
    return meaning in _PLAIN_WORDS or meaning in _SYNONYMS


def denial(meaning: str) -> str:
    return meaning.removeprefix("not ") if meaning.startswith("not ") else f"not {meaning}"
