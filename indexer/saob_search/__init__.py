"""Find the dictionary article for a word as an old Swedish text spells it.

The names in `__all__` are the public API. Every submodule is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from saob_search.errors import EngineError, InputError, SaobSearchError

if TYPE_CHECKING:
    from saob_search.building import build_index
    from saob_search.evaluation.evaluate import evaluate
    from saob_search.evaluation.results import Evaluation
    from saob_search.exporting.api import ExportReport, export
    from saob_search.exporting.querying.api import query
    from saob_search.fulltext.results import SearchResult
    from saob_search.index import Index
    from saob_search.indexing.build import BuildReport
    from saob_search.lookup.inflection import inflect
    from saob_search.model import Hit
    from saob_search.morphology.segmentation import segment
    from saob_search.notation.attested import expand
    from saob_search.notation.variant import Expansion, Variant
    from saob_search.reading.modernize import modernize
    from saob_search.reading.reader import read
    from saob_search.reading.tokens import Token
    from saob_search.replaying.replay import Replay, replay
    from saob_search.spelling.cost_files import train
    from saob_search.web.server import serve

__version__ = "0.1.0"
__all__ = [
    "BuildReport",
    "EngineError",
    "Evaluation",
    "Expansion",
    "ExportReport",
    "Hit",
    "Index",
    "InputError",
    "Replay",
    "SaobSearchError",
    "SearchResult",
    "Token",
    "Variant",
    "build_index",
    "evaluate",
    "expand",
    "export",
    "inflect",
    "modernize",
    "query",
    "read",
    "replay",
    "segment",
    "serve",
    "train",
]

# Imported when first used, so that a lookup does not wait for the rest.
_MODULES = {
    "BuildReport": "indexing.build",
    "Evaluation": "evaluation.results",
    "Expansion": "notation.variant",
    "ExportReport": "exporting.api",
    "Hit": "model",
    "Index": "index",
    "Replay": "replaying.replay",
    "SearchResult": "fulltext.results",
    "Token": "reading.tokens",
    "Variant": "notation.variant",
    "build_index": "building",
    "evaluate": "evaluation.evaluate",
    "expand": "notation.attested",
    "export": "exporting.api",
    "inflect": "lookup.inflection",
    "modernize": "reading.modernize",
    "query": "exporting.querying.api",
    "read": "reading.reader",
    "replay": "replaying.replay",
    "segment": "morphology.segmentation",
    "serve": "web.server",
    "train": "spelling.cost_files",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        if name not in _MODULES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
