"""Find the dictionary article for a word as an old Swedish text spells it."""
