"""The tables of analyzers/, loaded and validated."""
