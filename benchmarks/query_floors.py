"""Choose the floors of `query` on a sample of gaw-train. It needs no server.

python -m benchmarks.query_floors
"""

import json
import re
import tempfile
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from unittest.mock import patch

import saob_search
from benchmarks.retrieval import Scorer
from benchmarks.synonyms import tuning_pairs
from saob_search.evaluation.reference import Reference
from saob_search.exporting.querying import meanings, weighing
from saob_search.lookup.searcher import Searcher

SHARES = (0.3, 0.5)
OTHER_FORMS = (0.5, 0.85)
TUNING_RECALL = 0.935
"""Above the 0.9 that is wanted, which leaves a margin for unseen words."""


def found(word: str, scorer: Scorer) -> list[str]:
    body = json.dumps(saob_search.query(word, "field_"), ensure_ascii=False)
    return [*set(re.findall(r'"([^"]+)"', body)) & scorer.pairs.keys()]


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        scorer = Scorer(tuning_pairs(Path(scratch)), Reference())
    judged = weighing._judged

    def in_sample(meaning: meanings.Meaning, candidates: list, lexicon: Searcher) -> Iterator:
        """No other spelling can be found, and judging them all takes twenty times as long."""
        return judged(meaning, [one for one in candidates if one.spelling in scorer.pairs], lexicon)

    print("share  other forms  recall  precision")
    enough = []
    for share, other in product(SHARES, OTHER_FORMS):
        with (
            patch.object(meanings, "LEAST_SHARE", share),
            patch.multiple(weighing, LEAST_FOR_OTHER_FORMS=other, _judged=in_sample),
        ):
            recall, precision = scorer.recall_and_precision(
                {word: found(word, scorer) for word in scorer.queries}
            )
        print(f"{share:5} {other:12} {recall:7.3f} {precision:10.3f}", flush=True)
        if recall >= TUNING_RECALL:
            enough.append((precision, share, other))
    print("chosen:", *(max(enough)[1:] if enough else ["none"]))


if __name__ == "__main__":
    main()
