import pytest

from saob_search.files.transcripts import transcript_of


@pytest.fixture
def text_of():
    def text_of(content, name="a.xml"):
        data = content.encode() if isinstance(content, str) else content
        return "".join(transcript_of(data, name).blocks).removesuffix("\n")

    return text_of


@pytest.fixture
def places_of():
    """Each word with its page and line."""

    def places_of(content, name="a.xml"):
        transcript = transcript_of(content.encode() if isinstance(content, str) else content, name)
        text = "".join(transcript.blocks)
        return {word: tuple(transcript.places.at(text.index(word))) for word in text.split()}

    return places_of
