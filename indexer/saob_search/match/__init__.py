"""Every way to read a word. Nothing here says which is right; `rank` does.

For `tijdhenom`, the stemmer offers tijdh + enom and tijdhen + om. The spelling key of tijdh, `tit`,
fetches the postings tid, titt, dit and others. Those with the nearest letters are compared with the
word by the spelling rules, and each that the rules can explain is an Analysis.
"""
