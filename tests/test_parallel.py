import pytest

from saob_search.parallel import shrinking_batches


@pytest.mark.parametrize("count", [0, 1, 10, 1000])
def test_shrinking_batches_hold_everything_in_order(count):
    batches = list(shrinking_batches(range(count), 3, 20))
    sizes = [len(batch) for batch in batches]
    assert [one for batch in batches for one in batch] == list(range(count))
    assert sizes == sorted(sizes, reverse=True)
    assert all(3 <= size <= 20 for size in sizes[:-1])
