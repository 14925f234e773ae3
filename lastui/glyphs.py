"""Raised and lowered digits, as in `A⁻¹` and `M₁₂`, and the character that does not show."""

JOINER = "\u2060"  # in a text that keeps its length, it stands for what is neither seen nor a gap
RAISED = str.maketrans("0123456789-+TH", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ᵀᴴ")
RAISED_LETTERS = str.maketrans("tnxki", "ᵗⁿˣᵏⁱ")
LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
FROM_RAISED, FROM_LOWERED = ({moved: plain for plain, moved in table.items()} for table in (RAISED, LOWERED))


def subscripted(symbol: str, *numbers: int) -> str:
    """`M₁₂` for row 1 and column 2."""
    separator = "," if max(numbers) > 9 else ""
    return symbol + separator.join(map(str, numbers)).translate(LOWERED)


def raised(symbol: str, exponent: int) -> str:
    return symbol if exponent == 1 else symbol + str(exponent).translate(RAISED)
