"""What a long text sets off: stretches, workers and forgetting. None may change a token."""

import gc
import multiprocessing

import pytest

from saob_search.reading import reader, stretches
from saob_search.reading.reader import Reader, as_transcript

LINES = (
    "Konungen kom medh häst och folck til stadhen.\n",
    "Oluff Ersson gaf 3 d:r för een tiensthäst, ex officio.\n",
    "Then konun-\ngen hafwer inthet 12 hästar.\n",
)
TEXT = "".join(LINES) * 8


def tokens(index, **options):
    documents = Reader(index, year=1650, **options).read([as_transcript(TEXT)])
    return [token for document in documents for token in document.tokens]


@pytest.fixture(autouse=True)
def _short_stretches(monkeypatch):
    monkeypatch.setattr(stretches, "STRETCH_CHARACTERS", 120)
    monkeypatch.setattr(reader, "_CHARACTERS_FOR_WORKERS", 1)


def test_workers_give_the_same_tokens(small_index):
    assert tokens(small_index, workers=2) == tokens(small_index)


def test_forgetting_gives_the_same_tokens(small_index, monkeypatch):
    remembering = tokens(small_index)
    monkeypatch.setattr(reader, "_MOST_REMEMBERED", 5)
    assert tokens(small_index) == remembering


def test_a_documents_tokens_can_wait_for_the_later_ones(small_index):
    documents = list(Reader(small_index, year=1650).read([as_transcript(TEXT)]))
    backwards = [list(document.tokens) for document in reversed(documents)]
    assert len(documents) > 3
    assert [token for own in reversed(backwards) for token in own] == tokens(small_index)


def test_the_workers_last_for_the_text_and_end_when_it_is_dropped(small_index):
    before = set(multiprocessing.active_children())
    documents = Reader(small_index, workers=2).read([as_transcript(TEXT)])
    next(documents)
    started = set(multiprocessing.active_children()) - before
    next(documents)
    assert len(started) == 2 and all(worker.is_alive() for worker in started)
    del documents
    gc.collect()
    assert not any(worker.is_alive() for worker in started)


def test_no_worker_waits_for_the_last_tokens_to_be_taken(small_index):
    before = set(multiprocessing.active_children())
    documents = Reader(small_index, workers=2).read([as_transcript(LINES[0])])
    assert next(iter(next(documents).tokens)).text == "Konungen"
    assert set(multiprocessing.active_children()) == before
