"""The systems that a lookup is compared with: the peers, and itself without each step."""

from collections.abc import Sequence
from contextlib import ExitStack
from functools import partial

from saob_search.engines.opening import is_server
from saob_search.errors import EngineError
from saob_search.evaluation import peers
from saob_search.evaluation.asking import Answer, Asker, System
from saob_search.lookup.query import refusal
from saob_search.match.options import STEPS
from saob_search.progress import Warn
from saob_search.reporting.measures import TOP
from saob_search.text.letters import normalize


def peer_systems(asker: Asker, stack: ExitStack, warn: Warn) -> dict[str, System]:
    """The peers on a server last until `stack` is closed."""
    lexicon = peers.read_lexicon(asker.index)
    found = peers.local_peers(lexicon, warn)
    if is_server(asker.index.name):
        try:
            found |= stack.enter_context(peers.elasticsearch_peers(asker.index.name, lexicon))
        except EngineError as error:
            warn(f"the Elasticsearch peers need a temporary index and are left out: {error}")
    return {name: partial(_ask_peer, peer) for name, peer in found.items()}


def without_each_step(asker: Asker) -> dict[str, System]:
    return {f"without {step}": partial(asker.answers, without=[step], limit=TOP) for step in STEPS}


def _ask_peer(peer: peers.Peer, words: Sequence[str]) -> list[list[Answer]]:
    """In normal form, which is the only one that the peers' lexicon has."""
    forms = list(map(normalize, words))
    askable = [form for form in dict.fromkeys(forms) if not refusal(form)]
    ranked = dict(zip(askable, peer(askable), strict=True))
    return [list(map(Answer, ranked.get(form, ()))) for form in forms]
