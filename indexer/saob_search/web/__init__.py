"""The HTTP API and the page. Only `server` can be imported without the `web` extra."""
