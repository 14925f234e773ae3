"""Questions about a matrix whose answer is true or false."""
