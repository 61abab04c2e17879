"""The schema of every table. The tables' own opening comments say what the columns mean."""

import re

from saob_search.language import paradigm_syntax as syntax
from saob_search.language.checks import (
    Unexpected,
    among,
    anything,
    each,
    in_order,
    letter,
    letters,
    like,
    lower_case,
    named_in,
    names_in,
    number,
    one_of,
    optional,
    pattern,
    replaces,
    text,
    vc_pattern,
    where,
    whole,
)
from saob_search.language.schema import Schema

_CENTURIES = ("1500s", "1600s", "1700s", "1800s")
_COST = number(0)
_COUNT = optional(whole())
_YEAR = optional(whole(1100, 2100))
_WORDS = each(letters)
_NAME = like(r"\w+", "a name of letters, digits and _")
_CAPITALIZED = like("[A-ZÅÄÖ][a-zåäöé]+", "a word with a capital")
_SOURCE = one_of("thesis paper own")
_CUT = optional(named_in("endings.tsv", "endings", "0 or a cut", kind="cut"), "0")
_KEY_LETTERS = each(optional(letter, "0"))


def _spelling(cell: str) -> None:
    if not (cell.isalpha() and f"{cell.replace('V', '').replace('C', '')}a".islower()):
        raise Unexpected(cell, "lower-case letters, V or C")


def _respelling(row: dict[str, str]) -> None:
    symbol = "V" if "V" in row["modern"] else "C" if "C" in row["modern"] else ""
    for old in row["old"].split():
        if old == row["modern"] or not f"{old.replace(symbol, '')}a".islower():
            raise Unexpected(old, "another spelling, with V or C only as in modern", "old")


def _context(cell: str) -> None:
    if cell.count("_") != 1:
        raise Unexpected(cell, "before_after, with one _")
    # The edge # is a plain letter to `re`, and plain letters need no compiling.
    before, after = cell.replace("#", "x").split("_")
    try:
        for choice in filter(None, before.split("|")):
            pattern(choice if choice.isalpha() else f"(?<={choice})")
        optional(pattern)(after)
    except Unexpected as fault:
        raise Unexpected(cell, fault.expected) from None


def _ending_has_cost(row: dict[str, str]) -> None:
    if not row["cost"] and row["only_for"] != "notation":
        raise Unexpected("", "a number from 0 up", "cost")


def _morph_class(cell: str) -> None:
    made = names_in("prefixes.tsv", "makes") | names_in("segment_endings.tsv", "makes")
    among(cell, ["start", "root", *made], "start, root, or what an affix makes")


_REWRITING = Schema(
    {"pattern": pattern, "replacement": anything},
    key="pattern",
    rows=[replaces("pattern", "replacement")],
)

_TEXT = {
    "alphabet.tsv": Schema(
        {
            "kind": one_of("vowel consonant"),
            "letters": each(letter),
            "only_for": optional(each(one_of("inflect segment notation"))),
        },
        key="letters*",
        needs=("kind", "vowel consonant"),
    ),
    "letters.tsv": Schema({"shape": text, "letter": anything}, key="shape"),
    "transcription.tsv": Schema(
        {
            "kind": one_of("code contraction"),
            "pattern": pattern,
            "expansions": anything,
        },
        key="kind pattern",
        rows=[replaces("pattern", "expansions", "|")],
    ),
    "abbreviations.tsv": Schema(
        {"pattern": pattern, "expansions": text},
        key="pattern",
        rows=[replaces("pattern", "expansions", "|")],
    ),
    "reading_words.tsv": Schema(
        {
            "use": one_of(
                "conjunction syllable_too leaf note gloss clipped title place measure month number "
                "coordinating determiner personal possessive auxiliary"
            ),
            "words": each(lower_case),
        },
        key="use words*",
    ),
    "foreign_words.tsv": Schema(
        {"kind": one_of("word also_swedish ending"), "language": text, "entries": each(lower_case)},
        key="kind language entries*",
    ),
}

_NOTATION = {
    "notation_words.tsv": Schema(
        {
            "role": one_of("label compound onwards or see remark page prose"),
            "words": each(lower_case),
        },
        key="words*",
    ),
    "notation_letters.tsv": Schema(
        {"role": one_of("related"), "letters": each(letter)}, key="letters"
    ),
}

_SPELLING = {
    "spelling_rules.tsv": Schema(
        {
            "modern": _spelling,
            "old": each(_spelling),
            "position": one_of("any initial medial final"),
            "first_year": _YEAR,
            "last_year": _YEAR,
            "weight": number(0, 1, ends=False),
            "context": optional(_context),
            "source": one_of("thesis saob texts"),
        },
        key="modern old* position context",
        rows=[_respelling, in_order("first_year", "last_year")],
    ),
    "spelling_key.tsv": Schema(
        {
            "pattern": lambda cell: pattern(cell, re.M),
            "replacement": like(r"[^\\$]*", "plain letters, with no group"),
        }
    ),
    "spelling_key_edits.tsv": Schema(
        {"seen": _KEY_LETTERS, "meant": _KEY_LETTERS}, key="seen* meant*", needs=("seen", "0")
    ),
    "spelling_digraphs.tsv": Schema({"old": letters, "modern": letters}, key="old modern"),
    "spelling_reform.tsv": _REWRITING,
    "spelling_reform_guesses.tsv": _REWRITING,
    "slips.tsv": Schema({"meant": lower_case, "seen": lower_case, "cost": _COST}, key="meant seen"),
    "long_forms.tsv": Schema(
        {
            "short": letters,
            "long": letters,
            "word_class": syntax.word_class,
            "shown_by": optional(letters),
        },
        key="short long",
    ),
}

_MORPHOLOGY = {
    "endings.tsv": Schema(
        {
            "endings": _WORDS,
            "kind": one_of("cut inflection derivation link genitive clitic"),
            "usual_cuts": optional(each(_CUT)),
            "cost": optional(_COST),
            "word_classes": optional(each(syntax.word_class)),
            "inflections": optional(_WORDS),
            "only_for": optional(one_of("lookup notation")),
            "source": _SOURCE,
        },
        key="endings* kind usual_cuts word_classes",
        rows=[
            _ending_has_cost,
            where("kind", "inflection derivation genitive clitic", usual_cuts=text),
            where("only_for", "notation", kind=one_of("link")),
        ],
        needs=("kind", "clitic"),
    ),
    "lemma_forms.tsv": Schema(
        {
            "kind": like("suffix|participle|first part", "suffix, participle or first part"),
            "found": _WORDS,
            "lemma": letters,
        },
        key="found* kind",
    ),
    "prefixes.tsv": Schema(
        {
            "prefixes": _WORDS,
            "uses": each(one_of("derive inflect segment hyphenate lookup")),
            "follows": optional(each(_morph_class)),
            "makes": optional(one_of("prefix particle")),
            "before": optional(vc_pattern),
            "weight": optional(number()),
            "cost": optional(_COST),
        },
        key="prefixes* uses* follows",
        rows=[
            where("uses", "segment", follows=text, makes=text, weight=text),
            where("uses", "lookup", cost=text),
        ],
    ),
    "segment_endings.tsv": Schema(
        {
            "endings": _WORDS,
            "kind": one_of("suffix ending link"),
            "follows": each(_morph_class),
            "makes": _NAME,
            "after": optional(vc_pattern),
            "weight": number(),
        },
        key="endings* kind follows after",
    ),
    "cluster_spellings.tsv": Schema(
        {"use": one_of("sound cluster affix"), "written": text, "read": anything},
        key="use written",
        rows=[
            where("use", "sound cluster", written=vc_pattern),
            where("use", "sound", read=letter),
            where("use", "affix", written=_WORDS, read=letters),
            replaces("written", "read"),
        ],
    ),
    "syllables.tsv": Schema(
        {
            "kind": one_of("nucleus consonant suffix onset late_onset after before"),
            "letters": each(vc_pattern),
            "source": _SOURCE,
        },
        key="kind letters*",
        rows=[where("kind", "nucleus suffix onset late_onset", letters=_WORDS)],
        needs=("kind", "after before"),
    ),
}

_PARADIGMS = {
    "paradigms.tsv": Schema(
        {"paradigm": _NAME, "slot": syntax.slot, "rules": text, "when": optional(syntax.shape)},
        key="paradigm slot when",
        rows=[syntax.regular_row],
    ),
    "paradigm_irregular.tsv": Schema(
        {
            "paradigm": _NAME,
            "words": _WORDS,
            "like": each(syntax.layer),
            "slots": syntax.spelled_out_slots,
        },
        key="paradigm",
        rows=[syntax.irregular_row],
    ),
    "paradigm_shapes.tsv": Schema(
        {"shape": _NAME, "pattern": vc_pattern, "example": anything}, key="shape"
    ),
    "paradigm_operations.tsv": Schema(
        {
            "operation": _NAME,
            "pattern": vc_pattern,
            "replacement": anything,
            "example": anything,
        },
        key="operation pattern",
        rows=[replaces("pattern", "replacement")],
    ),
    "paradigm_words.tsv": Schema(
        {"paradigm": syntax.paradigm, "words": _WORDS}, key="paradigm words*"
    ),
    "paradigm_lookalikes.tsv": Schema({"patterns": each(vc_pattern)}, key="patterns*"),
    "paradigm_candidates.tsv": Schema(
        {"paradigms": each(syntax.paradigm), "when": optional(each(syntax.shape))},
        key="paradigms* when",
    ),
    "paradigm_guesses.tsv": Schema(
        {
            "word_class": syntax.word_class,
            "pattern": vc_pattern,
            "paradigm": optional(syntax.paradigm, syntax.NOTHING),
            "sure": optional(one_of("yes")),
        },
        key="word_class pattern paradigm",
    ),
    "paradigm_saldo.tsv": Schema({"id": pattern, "paradigm": syntax.saldo_paradigm}, key="id"),
    "paradigm_tags.tsv": Schema(
        {
            "tags": each(one_of("N V A R")),
            "position": whole(1, 7),
            "letters": each(like(r"[A-Z1-9]=[^=]+", "letter=meaning, parted by commas"), ", "),
        },
        key="tags* position",
    ),
    "word_classes.tsv": Schema(
        {
            "word_class": letters,
            "words": _WORDS,
            "alone": optional(each(lower_case)),
            "gender": optional(one_of("U N")),
        },
        key="words*",
    ),
}

_WEIGHTS = {"feature": text, "weight": number()}
_RANKING = {"ranking_priors.tsv": Schema(_WEIGHTS, key="feature")}

_CALIBRATION = "scale none_shift floor near_keys parts slips"
_FITTED = {
    "clusters.tsv": Schema(
        {"position": one_of("initial medial final"), "clusters": _WORDS},
        key="position",
        needs=("position", "initial medial final"),
    ),
    "costs.tsv": Schema(
        {
            "modern": anything,
            "old": anything,
            "before": anything,
            "after": anything,
            "cost": _COST,
            "pairs": _COUNT,
            "source": one_of("rule proposed"),
        },
        key="modern old before after",
        may_be_empty=True,
    ),
    "rule_weights.tsv": Schema(
        {
            **dict.fromkeys(("modern", "old", "position"), text),
            "context": anything,
            "stated": number(0, 1, ends=False),
            "counted": optional(number(0, 1)),
        },
        key="modern old position context",
        may_be_empty=True,
    ),
    "frequencies.tsv": Schema(
        {
            "lemma": text,
            "word_class": optional(letters),
            **dict.fromkeys(_CENTURIES, _COUNT),
            "as_first_part": _COUNT,
            "as_last_part": _COUNT,
            "forms": like(r"(?:\S+:\d+(?: +|$))*", "form:count, parted by spaces"),
        },
        key="lemma word_class",
        may_be_empty=True,
    ),
    "attested.tsv": Schema(
        {
            "lemma": text,
            "word_class": optional(letters),
            "form": anything,
            "spelling": letters,
            **dict.fromkeys(_CENTURIES, _COUNT),
            **dict.fromkeys(("first_year", "last_year"), whole(1100, 2100)),
        },
        key="lemma word_class form spelling",
        may_be_empty=True,
    ),
    "letter_groups.tsv": Schema(
        {"letters": text, **dict.fromkeys(("year", "name", "foreign"), optional(number()))},
        key="letters",
        may_be_empty=True,
    ),
    "context_weights.tsv": Schema(
        {
            "role": one_of("own before after second_before second_after earlier tag_before page"),
            "feature": text,
            "weights": like(r"(?:\w+:-?[\d.]+(?: |$))+", "tag:weight, parted by spaces"),
        },
        key="role feature",
        may_be_empty=True,
    ),
    "ranking_weights.tsv": Schema(_WEIGHTS, key="feature", may_be_empty=True),
    "calibration.tsv": Schema(
        {"name": one_of(_CALIBRATION), "value": number()}, key="name", needs=("name", _CALIBRATION)
    ),
}

_NAMES = {
    "given_names.tsv": Schema(
        {
            "name": _CAPITALIZED,
            "sex": one_of("man woman"),
            "forms": optional(each(_CAPITALIZED)),
            "in_patronymics": optional(each(_CAPITALIZED)),
        },
        key="name",
    ),
    "name_spelling.tsv": _REWRITING,
}

_READING = {
    "context_abbreviations.tsv": Schema(
        {
            "pattern": pattern,
            "expansion": letters,
            "needs": optional(
                each(
                    one_of(
                        "mark colon goes_on number_before number_after month_after name_after "
                        "given_after man_after woman_after royal_before royal_after coin_before "
                        "law_before his_before father_before general_before"
                    )
                )
            ),
        },
        key="pattern needs",
    ),
    "modern_spelling.tsv": _REWRITING,
    "modern_words.tsv": Schema(
        {"modern": letters, "old": _WORDS, "word_class": letters}, key="old* word_class"
    ),
}

_LEXICON = {
    "period_words.tsv": Schema(
        {
            "lemma": lower_case,
            "word_class": one_of(
                "noun verb adjective adverb pronoun numeral preposition conjunction interjection "
                "foreign"
            ),
            "inflection": anything,
            "spellings": optional(each(lower_case)),
            "forms": optional(each(lower_case)),
            "swedish": text,
            "english": text,
            "topic": one_of(
                "courts church inventories taxes land money measures kinship trades diseases army "
                "feasts latin grammar general"
            ),
            "found_in": one_of("topic records texts"),
        },
        key="lemma word_class inflection",
    )
}

SCHEMAS: dict[str, Schema] = (
    _TEXT
    | _NOTATION
    | _SPELLING
    | _MORPHOLOGY
    | _PARADIGMS
    | _NAMES
    | _READING
    | _LEXICON
    | _RANKING
    | _FITTED
)
