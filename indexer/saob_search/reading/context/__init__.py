"""Choose among a word's candidates by its sentence, with a conditional random field.

In `3 marker smör` the lookup of marker gives mark and markera. Each candidate has a score for each
tag that it can have (features.py), the neighbours and the page's habits add to them (rows.py), and
the odds of one tag after another tie the words together (chain.py): after a number comes a
measure, not a verb. Lafferty, McCallum and Pereira (2001).
"""
