"""The errors a caller can act on. Each message is one line that names the cause."""


class SaobSearchError(Exception):
    """Base of every error that saob-search raises on purpose."""


class InputError(SaobSearchError, ValueError):
    """A word, file or option cannot be used. The command line exits with 2."""


class TableError(InputError):
    """A table of analyzers/ is wrong. No fault of the word or article at hand, so never skip it."""


class EngineError(SaobSearchError):
    """Elasticsearch or the index file failed. The command line exits with 1."""
