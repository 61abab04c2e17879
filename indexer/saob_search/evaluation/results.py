"""What `evaluate` returns. The fields are also the keys of its JSON."""

from dataclasses import asdict, dataclass, field
from typing import Any

from saob_search.evaluation.all_words import Answered, Outcome, Verdict
from saob_search.evaluation.in_sentences import InSentences
from saob_search.evaluation.thesis import MethodResult
from saob_search.reporting.calibration import Calibration
from saob_search.reporting.measures import Ranking

OURS = "saob-search"


@dataclass(frozen=True)
class WordResult:
    word: str
    headwords: tuple[str, ...]
    parts: tuple[str, ...]
    listed: bool | None
    """None for a word with no label."""
    hits: int
    top: tuple[str, ...]
    match: str
    rank: int | None
    """Of the right headword; for an unlisted compound, of the right parts."""
    cause: str
    """Why it is a miss, if `errors` was asked for."""
    verdict: Verdict | None
    """What it counts as among the distinct words of the headline; None if it is set aside."""


@dataclass(frozen=True)
class ListResult:
    name: str
    kind: str
    note: str
    words: int
    all_words: dict[str, Outcome]
    """The headline, by group of words."""
    names_and_foreign: dict[str, Answered]
    listed: int | None
    ranking: dict[str, Ranking]
    """By group of words."""
    methods: list[MethodResult]
    all_words_baselines: dict[str, dict[str, Outcome]]
    baselines: dict[str, dict[str, Ranking]]
    """This and the one above: by peer or step left out, then by group of words."""
    results: list[WordResult]
    confidence: dict[str, Calibration] = field(default_factory=dict)
    """Of first hits, by group of distinct words."""
    in_sentences: dict[str, InSentences] = field(default_factory=dict)
    """Of running text, by system."""


@dataclass(frozen=True)
class Evaluation:
    index: str
    context: str
    lists: list[ListResult]
    random_strings: int
    random_hit_rate: dict[str, float | None]
    """The share of random strings that get any hit, by system."""
    warnings: list[str]

    def as_json(self) -> dict[str, Any]:
        """Of the single words, only the misses that have a cause."""
        record = asdict(self)
        for own in record["lists"]:
            own["errors"] = [result for result in own.pop("results") if result["cause"]]
        return record
