"""Exponentials, sines and powers such as 2ⁿ. They are atoms, so a function is a `Polynomial` like any other scalar."""

from lastui.exact.functions import laurent, square_roots  # they register their rules
from lastui.exact.functions.elementary import (
    EULER,
    as_scalar,
    cos,
    cosh,
    exp,
    has_growth,
    log,
    raised,
    sin,
    sinh,
    tan,
    tanh,
)
from lastui.exact.functions.exponentials import (
    Exponential,
    at_whole_numbers,
    exponentials_in,
    has_functions,
    is_positive,
    whole_letters,
)
from lastui.exact.functions.half_turns import HALF_TURN, acos
from lastui.exact.functions.laurent import divisor_left
from lastui.exact.functions.logarithms import Angle, Logarithm
from lastui.exact.functions.modes import Mode, collected, modes_of
from lastui.exact.functions.textbook_form import Elementary, FunctionTerm, terms_of
from lastui.exact.functions.zeros import least_sign
