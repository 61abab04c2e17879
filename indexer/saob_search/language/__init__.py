"""What the program knows of Swedish: the tables of analyzers/, checked as they are loaded.

A *table* is a tab-separated file with # comments and a header row. Its *schema* says what each
column may hold, which columns tell the rows apart, and which other tables it refers to.

>>> from saob_search.language.tables import read_table
>>> read_table("slips.tsv")[0]
{'meant': 'ä', 'seen': 'a', 'cost': '5.5', 'comment': 'a missing diacritic'}

Had that cost been typed as 5,5, the call would raise a `TableError`:

    slips.tsv, line 4, column cost: found '5,5', expected a decimal point: write 5.5

`sheet` splits a file into cells, `checks` judges them, `schemas` declares every table, and
`tables` joins the three. To add a table, put it in a folder of analyzers/ and in `schemas`.
"""
