"""A file's whole text. Plain text is as it is stored, so that offsets hold for any program."""

from pathlib import Path

from saob_search.files.transcripts import open_transcript


def named_text(path: str | Path, encoding: str | None = None) -> tuple[str, str]:
    transcript = open_transcript(path, encoding)
    return transcript.name, "".join(transcript.blocks)
