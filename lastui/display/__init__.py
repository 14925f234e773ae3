"""Values and steps as Unicode, ASCII, plain input syntax, LaTeX, Markdown, CSV and JSON."""
