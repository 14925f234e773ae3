"""Refusing what has no meaning modulo n. Each entry of the catalogue says for which n it has one."""

from __future__ import annotations

from lastui.errors import LastuiError
from lastui.evaluator.lookup import operation_of
from lastui.exact.residues import Modulus
from lastui.operations import Operation
from lastui.syntax.tree import Equals, Node, OperationCall, Operator, Product, name_of

_ADVICE = {
    **dict.fromkeys(["sqrt", "root"], "roots(x^2 - 2) gives every square root of 2 among the residues."),
    **dict.fromkeys(["exercise", "worksheet"], "random(3) gives a matrix to practise on."),
    **dict.fromkeys(["smith", "hermite"], "It works over the integers. Modulo a prime, use rankform or rref."),
    **dict.fromkeys(["pinv", "lstsq"], "Residues have no distance to make least. solve gives all exact solutions."),
}
_OTHERWISE = "Residues have no order, length, angle or conjugate. Work it out without mod."


def check_meaning(node: Node, modulus: Modulus) -> None:
    try:
        if isinstance(node, Product) and any(link.operator is Operator.LEFT_DIVIDED for link in node.links):
            modulus.require_prime("\\")
        if isinstance(node, OperationCall) and (operation := operation_of(node)):
            _check_call(node, operation, modulus)
    except LastuiError as error:
        raise error.at(node.span) from None


def _check_call(node: OperationCall, operation: Operation, modulus: Modulus) -> None:
    if operation.modulo == "prime":
        modulus.require_prime(operation.name)
    elif not operation.modulo:
        message = f"{operation.name} is not defined mod {modulus}"
        raise LastuiError("domain", message, _ADVICE.get(operation.name, _OTHERWISE))
    for argument in node.arguments:
        if isinstance(argument, Equals) and (option := name_of(argument.left)) in ("inner", "over"):
            raise LastuiError("domain", f"{option}= is not defined mod {modulus}", _OTHERWISE)
