"""Every way to read a word."""
