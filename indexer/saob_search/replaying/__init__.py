"""Search logs, replayed against an index."""
