"""Dictionary files, read as a stream of articles."""
