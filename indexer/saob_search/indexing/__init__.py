"""From articles to the documents that an engine stores."""
