"""Points, lines and planes."""
