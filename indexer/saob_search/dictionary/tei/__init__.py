"""TEI dictionaries, in Lex-0 and in the freer P5.

An entry is taken apart in place. `entries` lifts out the entries nested in it, `head` takes its
forms and grammar, with `orth` to spell each one out, and all that is left is `text`.
"""
