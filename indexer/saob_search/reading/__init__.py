"""Running text, with every word linked to its articles."""
