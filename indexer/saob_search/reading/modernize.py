"""`modernize`: a text in today's spelling and inflection."""

from saob_search.index import Index
from saob_search.reading.modern.text import modern_text
from saob_search.reading.reader import Reader, as_transcript


def modernize(
    text: str,
    index: Index,
    *,
    year: int | None = None,
    keep_inflection: bool = False,
    workers: int = 1,
) -> str:
    """Letter case, punctuation, layout, names and foreign words stay as they are.

    `keep_inflection` changes only the spelling: äro stays, and hafwer becomes haver. The pairs
    that the index's `costs` were trained on go before our own forms. The rest is as in `read`.
    """
    reader = Reader(index, year=year, limit=1, workers=workers, keeps_inflection=keep_inflection)
    documents = reader.read([as_transcript(text)])
    return "".join(piece for document in documents for piece in modern_text(document))
