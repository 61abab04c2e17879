"""Endings, paradigms, affixes and syllables."""
