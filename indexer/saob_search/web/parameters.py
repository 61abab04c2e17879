"""What a request may hold."""

from typing import Annotated

from fastapi import Query
from pydantic import BaseModel, ConfigDict, Field

from saob_search.dictionary import article
from saob_search.fulltext import options
from saob_search.fulltext.query import MAX_QUERY_LENGTH
from saob_search.lookup.query import YEARS
from saob_search.lookup.searcher import DEFAULT_LIMIT
from saob_search.reading import tokens
from saob_search.text.letters import MAX_WORD_LENGTH
from saob_search.web import limits

_YEAR = "Prefer the forms and spellings of this year."
_WORD_CLASS = "Only this word class: noun, verb, adj., …"

Word = Annotated[str, Query(max_length=MAX_WORD_LENGTH, examples=["tijdhenom"])]
Prefix = Annotated[str, Query(max_length=MAX_WORD_LENGTH, examples=["kyrk"])]
Limit = Annotated[int, Query(ge=1, le=limits.MOST_HITS, description="The most hits to give.")]
Year = Annotated[int | None, Query(ge=YEARS[0], le=YEARS[-1], description=_YEAR)]
WordClass = Annotated[str, Query(max_length=limits.LONGEST_WORD_CLASS, description=_WORD_CLASS)]
TextQuery = Annotated[str, Query(max_length=MAX_QUERY_LENGTH, examples=["tijdh"])]
Offset = Annotated[int, Query(ge=0, le=limits.MOST_OFFSET, description="Skip this many hits.")]
Exact = Annotated[bool, Query(description="Only the words as typed.")]
Sort = Annotated[options.Sort, Query(description="By year is oldest first.")]
TextField = Annotated[
    article.Field | None, Query(alias="in", description="Only in this part of an article.")
]
FirstYear = Annotated[
    int | None, Query(alias="from", description="Only text of this year or later.")
]
LastYear = Annotated[
    int | None, Query(alias="to", description="Only text of this year or earlier.")
]
Concordance = Annotated[bool, Query(description="Also give a line for each match in the hits.")]
WithVerdict = Annotated[bool, Query(description="Also say in words how sure the hits are.")]
ArticleId = Annotated[str, Query(description="The id of a hit.", examples=["tid"])]
Tags = Annotated[
    list[Annotated[str, Field(min_length=1, max_length=10)]],
    Query(max_length=limits.MOST_TAGS, description="May be repeated.", examples=[["NCUSND"]]),
]


class _Body(BaseModel):
    # A misspelt option must not be ignored in silence.
    model_config = ConfigDict(extra="forbid")


class Words(_Body):
    words: list[str] = Field(max_length=limits.MOST_WORDS, examples=[["tijdhenom", "haffua"]])
    limit: int = Field(DEFAULT_LIMIT, ge=1, le=limits.MOST_HITS_PER_WORD)
    year: int | None = Field(None, ge=YEARS[0], le=YEARS[-1], description=_YEAR)
    word_class: str = Field("", max_length=limits.LONGEST_WORD_CLASS, description=_WORD_CLASS)


class Text(_Body):
    text: str = Field(max_length=limits.LONGEST_PASSAGE, examples=["Wij haffua tijdh."])
    year: int | None = Field(None, ge=YEARS[0], le=YEARS[-1], description=_YEAR)
    keep_inflection: bool = Field(False, description="Change only the spelling: äro stays.")


class Passage(Text):
    limit: int = Field(tokens.DEFAULT_LIMIT, ge=1, le=limits.MOST_HITS_PER_WORD)


FileName = Annotated[
    str,
    Query(
        min_length=1,
        max_length=limits.LONGEST_FILE_NAME,
        description="The file's name, which may tell its format and year.",
    ),
]
Headword = Annotated[str, Query(max_length=MAX_WORD_LENGTH, examples=["TID"])]
Parenthesis = Annotated[
    str, Query(max_length=limits.LONGEST_PARENTHESIS, examples=["(tid (th-, -ij-, -dh))"])
]
Predict = Annotated[
    int,
    Query(ge=0, le=limits.MOST_PREDICTIONS, description="Spellings to predict, if no parenthesis."),
]
