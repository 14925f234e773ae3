"""How large things may grow. Each check runs before the memory is taken."""

from lastui.errors import LastuiError

ENTRIES = 4_000_000
DIGITS = 1_000_000
BITS = 3_321_929  # of 10^DIGITS
MATRIX_BITS = 4_000_000_000  # 500 MB of digits in one matrix
NESTING = 100
FILE_BYTES = 200_000_000
LAPLACE_SIZE = 10
STEPS_SIZE = 12
DEGREE = 10_000  # of a polynomial in parameters
TERM_PRODUCTS = 4_000_000  # in one product of two polynomials
FIELD_DEGREE = 100  # of a field in which a number is inverted or a polynomial factored
RELATION_TERMS = 800  # that one power of a root may become in terms of its sibling roots
SQUARINGS = 20_000  # in one power
ROOT_DEGREE = 500  # of the polynomial in a typed root(p, k)
PRECISION_BITS = 8_000_000  # of the enclosures that prove two algebraic numbers equal
BRANCHES = 200  # evaluations of one answer by cases
CLOSED_DIGITS = 40  # a radicand this long can be factored at once


def check_entries(height: int, width: int) -> None:
    if height * width > ENTRIES:
        raise too_many_entries(f"a {height}×{width} matrix") if max(height, width) < 10**18 else too_many_entries()


def too_many_entries(subject: str = "this matrix") -> LastuiError:
    return LastuiError("limit", f"{subject} has more than 4 million entries", "Use a smaller matrix.")


def check_bits(bits: int, entries: int = 1) -> None:
    """Refuse `entries` numbers of `bits` bits each, if one of them or all together are too long."""
    if bits > BITS:
        raise too_many_digits()
    if bits * entries > MATRIX_BITS:
        message = "the entries of this matrix would fill more than 500 MB"
        raise LastuiError("limit", message, "Use a smaller matrix or numbers.")


def too_many_digits() -> LastuiError:
    return LastuiError("limit", "a number here would have more than a million digits", "Use smaller numbers or powers.")


def check_squarings(count: int) -> None:
    if count > SQUARINGS:
        raise LastuiError("limit", "this exponent is too long", "Use one of at most 6000 digits.")


def too_deep() -> LastuiError:
    message = f"more than {NESTING} levels of nesting"
    return LastuiError("limit", message, "Give the inner parts names, in statements of their own.")


def field_too_large() -> LastuiError:
    message = "these roots together need a number field too large to build"
    return LastuiError("limit", message, "Round them first with approx(…, digits), and calculate with the decimals.")


def polynomial_too_large() -> LastuiError:
    message = "this expression would be too long to expand"
    return LastuiError("limit", message, "Use a lower power, or put in values with subs.")
