"""Functions of one number, and values for parameters."""
