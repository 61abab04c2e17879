"""A word in today's spelling and inflection: hafwer is haver in the old inflection, and har."""
