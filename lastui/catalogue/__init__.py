"""What an operation, a kind of operand and a topic of exercises are. The subjects supply them."""

from lastui import lazy

lazy.defer_modules(__name__)
