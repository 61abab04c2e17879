import pickle
from dataclasses import FrozenInstanceError, astuple, replace

import pytest

from saob_search.model import Gloss, Hit, make_hit

HIT = Hit("tid", "TID", "sbst.", "headword", "tid", 1.0, "", "TID")


def test_a_quickly_made_record_is_an_ordinary_one():
    made = make_hit(*astuple(HIT))
    assert (type(made), made, hash(made), repr(made)) == (Hit, HIT, hash(HIT), repr(HIT))
    with pytest.raises(FrozenInstanceError):
        made.score = 0.5


def test_it_can_be_pickled():
    glossed = replace(HIT, glosses=(Gloss("en", "time", "model-written"),))
    assert pickle.loads(pickle.dumps(glossed)) == glossed
