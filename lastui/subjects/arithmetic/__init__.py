"""Making matrices, and their sums, products and powers."""
