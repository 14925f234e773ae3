"""Determinants and inverses modulo a number that is not prime, where a pivot other than 0 may have no inverse."""

from collections.abc import Callable
from typing import TypeVar, cast

from lastui.algorithms.working import Working
from lastui.errors import LastuiError
from lastui.exact import residue_matrix
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.residues import NoInverseError, lifted

T = TypeVar("T", bound=Scalar | Matrix)
Method = Callable[[Matrix, Working], T]


def has_zero_divisors(matrix: Matrix) -> bool:
    return matrix.modulus is not None and not matrix.modulus.is_prime


def in_any_ring(method: Method[T], matrix: Matrix, work: Working) -> T:
    """The method among the residues as far as its pivots allow, and otherwise `in_whole_numbers`."""
    if not has_zero_divisors(matrix):
        return method(matrix, work)
    take_back = work.checkpoint()
    try:
        return method(matrix, work)
    except LastuiError as error:
        if not (isinstance(error, NoInverseError) or error.kind == "singular" or matrix.parameters):
            raise
    take_back()
    return in_whole_numbers(method, matrix, work)


def in_whole_numbers(method: Method[T], matrix: Matrix, work: Working) -> T:
    """A determinant may be reduced afterwards, and so may an inverse if the determinant is a unit."""
    modulus = matrix.modulus
    assert modulus
    work.record("leave residues", modulus=str(modulus))
    plain = method(matrix.map(lifted), work)
    result = (
        residue_matrix.reduced_matrix(plain, modulus) if isinstance(plain, Matrix) else modulus.of(cast(Scalar, plain))
    )
    work.record("back to residues", result, modulus=str(modulus))
    return cast(T, result)
