"""The catalogue: the only list of operations. Menus, completion, help and the reference page all come from it."""

# Importing a module enters its operations.
from lastui.operations import (  # noqa: F401
    arithmetic,
    basics,
    classroom,
    eigen,
    files,
    making,
    numbers,
    rows,
    systems,
    tests,
    vectors,
)
from lastui.operations.catalogue import CATALOGUE, GROUPS, Operation, find

__all__ = ["CATALOGUE", "GROUPS", "Operation", "find"]
