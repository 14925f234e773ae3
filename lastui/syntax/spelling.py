"""Trees back to text, with every product and grouping explicit: the question as it was read."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import assert_never

from lastui.syntax import tree
from lastui.syntax.tree import Node, Operator

_EQUALITY, _SUM, _PRODUCT, _SIGNED, _POWER, _PRIMARY = range(6)
_LONGEST_STATEMENT = 2000  # characters; a longer one is cut, and stays as it was typed


def spelt(node: Node, least: int = _EQUALITY) -> str:
    text, rank = _spelling(node)
    return text if rank >= least else f"({text})"


def spelt_statement(statement: tree.Statement, source: str) -> str:
    start, end = statement.span
    if end - start > _LONGEST_STATEMENT:
        return source[start : start + _LONGEST_STATEMENT] + "…"
    target, modulus = statement.target, statement.modulus
    left = spelt_target(target) if target else ""
    if isinstance(target, tree.SeveralNames) and source[start] == "[":
        left = f"[{left}]"
    return (left and f"{left} = ") + spelt(statement.value) + (f" mod {spelt(modulus)}" if modulus else "")


def spelt_target(target: tree.Target) -> str:
    if isinstance(target, tree.MapPattern):
        return f"{target.name.name}({_listed(target.arguments)})"
    return _listed(target.names) if isinstance(target, tree.SeveralNames) else spelt(target)


def is_as_typed(spelling: str, typed: str) -> bool:
    """Whether the two differ only in spaces, separators and implied products. A text that was cut counts as typed."""
    return spelling.endswith("…") or _essence(spelling) == _essence(typed)


def _essence(text: str) -> str:
    text = re.sub(r"\s*[;\n][\s;]*", ";", text.replace("**", "^").replace("−", "-").strip())
    return re.sub(r"[\s*,]|(?<=\[);|;(?=\])", "", text)


def _spelling(node: Node) -> tuple[str, int]:
    """The text, and how tightly it binds."""
    match node:
        case tree.Number(digits, _, fraction):
            if not fraction:
                return digits, _PRIMARY
            return (fraction, _PRODUCT) if digits == "0" else (f"{digits} + {fraction}", _SUM)
        case tree.Name(name):
            return name, _PRIMARY
        case tree.Text(text):
            return f'"{text}"', _PRIMARY
        case tree.Sum(first, links):
            rest = (f" {link.operator.value} {spelt(link.operand, _PRODUCT)}" for link in links)
            return spelt(first, _SUM) + "".join(rest), _SUM
        case tree.Product():
            return _product(node), _PRODUCT
        case tree.Equals(left, right):
            return spelt(left) + ("=" if isinstance(left, tree.Word) else " = ") + spelt(right, _SUM), _EQUALITY
        case tree.Comparison(left, right):
            return f"{spelt(left)} == {spelt(right, _SUM)}", _EQUALITY
        case tree.MapsTo(left, right):
            return f"{spelt(left)} -> {spelt(right, _SUM)}", _EQUALITY
        case tree.Signed(sign, operand):
            return sign.value + spelt(operand, _POWER), _SIGNED
        case tree.Power(base, exponent):
            return spelt(base, _PRIMARY) + (".^" if node.is_entrywise else "^") + spelt(exponent, _SIGNED), _POWER
        case tree.Transpose(operand, mark):
            return spelt(operand, _PRIMARY) + ("^H" if mark is tree.Transposition.CONJUGATE else "^T"), _POWER
        case tree.Degrees(operand):
            return f"{spelt(operand, _PRIMARY)}°", _PRIMARY
        case tree.Bars(operand):
            return f"|{spelt(operand)}|", _PRIMARY
        case tree.Field(operand, name):
            return f"{spelt(operand, _PRIMARY)}.{name}", _PRIMARY
        case tree.Index(operand, indices):
            return f"{spelt(operand, _PRIMARY)}[{','.join(map(spelt, indices))}]", _PRIMARY
        case tree.Range(low, high):
            text = f"{spelt(low)}:{spelt(high)}"
            return text.replace("1:end", ":", 1) if spelt(low) == "1" else text, _EQUALITY
        case tree.Contraction(left, right):
            return f"{spelt(left, _PRIMARY)}.dot({spelt(right)})", _PRIMARY
        case tree.Parenthesised(items):
            return f"({_listed(items)})", _PRIMARY
        case tree.Listed(items):
            return f"{{{_listed(items)}}}", _PRIMARY
        case tree.Bracketed(rows, bar):
            text = "; ".join(f"{_listed(row[:bar])} | {_listed(row[bar:])}" if bar else _listed(row) for row in rows)
            return f"{{{text}}}" if node.is_braced else f"[{text}]", _PRIMARY
        case tree.OperationCall(name, arguments) | tree.MapCall(name, arguments):
            return f"{name}({_listed(arguments)})", _PRIMARY
        case tree.UnknownFunction(function, order, point):
            return function.name + "'" * order + (f"({spelt(point)})" if point else ""), _PRIMARY
    assert_never(node)


def _listed(nodes: Sequence[Node]) -> str:
    return ", ".join(map(spelt, nodes))


def _product(product: tree.Product) -> str:
    pieces, is_divided = [spelt(product.first, _PRODUCT)], False
    for operator, _, operand in product.links:
        if is_divided and operator is Operator.JUXTAPOSED:
            pieces = ["(", *pieces, ")"]
        is_divided, text = operator is Operator.OVER, spelt(operand, _POWER)
        if operator is Operator.JUXTAPOSED and pieces[-1].lstrip("-").replace(".", "").isdigit() and text == "i":
            pieces.append(text)
        else:
            pieces += ["*" if operator.multiplies else operator.value, text]
    return "".join(pieces)


def reading_of_product(product: tree.Product, source: str) -> str | None:
    """A note for a product that a reader might group otherwise: `1/2i`, `2^3k`, or MATLAB's `A(1,2)`."""
    typed = source[slice(*product.span)]
    if len(typed) > 60:
        typed = typed[:59] + "…"
    for (before, _, previous), (operator, _, operand) in pairwise([(None, None, product.first), *product.links]):
        if operator is not Operator.JUXTAPOSED:
            continue
        if before is Operator.OVER:
            top = spelt(product.first, _SIGNED)
            if len(product.links) == 2 and top.lstrip("-") == "1":
                return f"{typed} is read as {top[:-1]}{spelt(operand, _POWER)}/{spelt(previous, _POWER)}."
            return f"{typed} is read as {spelt(product)}: a product written without * is not part of the denominator."
        if _is_power_of_number(previous, source) and source[operand.span[0] - 1].isdigit():
            return f"{typed} is read as {spelt(product)}: only the first factor after ^ is the exponent."
        if tree.name_of(previous) == "c" and isinstance(operand, tree.Parenthesised):
            return f"{typed} is read as a product. For R's vector, write {spelt(operand)}."
        if (
            isinstance(previous, tree.Name)
            and _is_parenthesised_index(operand)
            and source[operand.span[0]] not in "ijk"
        ):
            index = spelt(operand).strip("()").replace(" ", "")
            return f"{typed} is read as a product. An entry is written with brackets: {previous.name}[{index}]."
    return None


def _is_power_of_number(node: Node, source: str) -> bool:
    return isinstance(node, tree.Power) and source[node.place[0]] == "^" and source[node.span[0]].isdigit()


def _is_parenthesised_index(node: Node) -> bool:
    items = node.items if isinstance(node, tree.Parenthesised) else [node]
    return len(items) <= 2 and all(isinstance(item, tree.Number) and spelt(item).isdigit() for item in items)
