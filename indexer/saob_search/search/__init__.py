"""From a word or a query to ranked hits, the same on every engine."""
