"""Word lists and search logs replayed as queries, and their reports."""
