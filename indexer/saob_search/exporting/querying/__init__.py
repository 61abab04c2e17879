"""`query`: the body of a search for an index that holds nothing of ours.

Such a field has each word as it is written, so the query has to name the spellings. For `vad`:

    meanings     the lexemes that the word may be, and their forms
    candidates   those forms respelled, the likeliest first: vad, wad, hwad, hvad, …
    target       if there is one, keeps the candidates that its field has
    weighing     looks each up, and drops those that are likelier another word
    body         writes the rest as clauses, within a server's limit
"""
