"""Syntax trees and names to answers. It knows the operators, and no operation."""

from lastui import lazy

lazy.defer_modules(__name__)
