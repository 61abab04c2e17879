"""How likely each analysis is, by a linear model whose weights tools/fit writes.

For `watn`, `match` finds vatten (v→w, tte→t) and vad + -n (v→w, d→t). Each has features: what its
respelling costs, how common its lexeme and form are, which ending it needs. Their weighted sum is
its log odds, and "none of these" has such a sum too. A softmax over them all gives the confidences.
"""
