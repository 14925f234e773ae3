"""Text to trees with source spans. Nothing here calculates."""
