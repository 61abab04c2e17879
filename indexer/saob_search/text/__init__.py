"""Letters and tokens: the one tokeniser of lookup, reading and full text."""
