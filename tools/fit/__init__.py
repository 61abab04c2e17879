"""Rebuilds every table of analyzers/fitted/ from the reference data. See docs/fitting.md."""
