"""The JSON of Karp, Språkbanken's lexicon editor, where an entry has a table of its forms."""

from typing import Any

from saob_search.dictionary.word_forms import sift_forms

_TABLES = ("inflectionTable", "WordForms")
_WRAPPERS = ("entry", "_source")


def flattened(record: dict[str, Any]) -> dict[str, Any]:
    """With the keys of an ordinary article. What is not understood stays, to be counted."""
    for wrapper in _WRAPPERS:
        if isinstance(entry := record.get(wrapper), dict) and _is_entry(entry):
            record = entry  # The rest is the editor's record of versions and users.
    if not _is_entry(record):
        return record
    record = dict(record)
    if heads := _objects(record.get("FormRepresentations")):
        others = [dict(head) for head in heads[1:]]
        spellings = [head.pop("baseform") for head in others if "baseform" in head]
        record = {"spellings": spellings, **record, **heads[0], "FormRepresentations": others}
    if "lemgram" in record and "id" not in record:
        record["id"] = record.pop("lemgram")
    for table in _TABLES:
        if rows := [dict(row) for row in _objects(record.get(table))]:
            listed = [(str(row.pop("writtenForm", "")), str(row.pop("msd", ""))) for row in rows]
            forms, printed = sift_forms(str(record.get("baseform", "")), listed)
            record |= {"inflected_forms": forms, table: [rows, printed]}
    return record


def _is_entry(record: dict[str, Any]) -> bool:
    return "FormRepresentations" in record or (
        "baseform" in record and any(key in record for key in ("partOfSpeech", *_TABLES))
    )


def _objects(value: object) -> list[dict[str, Any]]:
    return value if isinstance(value, list) and all(isinstance(one, dict) for one in value) else []
