from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from threading import Event

from tests.support.sharing import shared_url


def test_one_server_serves_all_and_outlives_its_last_user(tmp_path):
    life, has_started, may_leave = [], Event(), Event()

    @contextmanager
    def start():
        life.append("start")
        yield f"server {life.count('start')}"
        life.append("stop")

    def first_user():
        with shared_url(tmp_path, start):
            has_started.set()
            assert may_leave.wait(60)

    with ThreadPoolExecutor(1) as pool:
        first = pool.submit(first_user)
        assert has_started.wait(60)
        with shared_url(tmp_path, start) as url:
            may_leave.set()
            wait([first], timeout=0.2)
            assert (url, life) == ("server 1", ["start"])
        first.result(60)
    with shared_url(tmp_path, start) as url:
        assert (url, life) == ("server 2", ["start", "stop", "start"])
