"""How Swedish words are built and inflected, in modern letters unless a module says otherwise.

A *paradigm* turns a headword into its *forms*, each with a *tag* for its cell in the table.

>>> from saob_search.morphology.infer import choose_paradigms
>>> from saob_search.morphology.inflect import tags_of
>>> from saob_search.morphology.tags import describe_tag
>>> [choice.paradigm for choice in choose_paradigms("dröm", "r.", "best. -men; pl. -mar")]
['utrum+double+ar']
>>> tags_of("dröm", "utrum+double+ar", "drömmenom")
('NCUSDD',)
>>> describe_tag("NCUSDD")
'noun, common gender, singular, dative, definite'

`infer` chooses a word's paradigms and `inflect` applies them. `endings` and `prefixes` list what a
text's word may add to a known word. `segmentation` and `syllables` divide a word with no lexicon.
"""
