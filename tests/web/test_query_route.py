import socket

import pytest

import saob_search


def test_route_gives_what_the_function_gives(service, index_file):
    answer = service.get("/api/query", params={"q": "häst", "field": "body.sv"})
    assert answer.json() == saob_search.query("häst", "body.sv", index_file)
    assert '{"body.sv":{"value":"hest"' in answer.text


@pytest.mark.parametrize("parameters", ["q=gud", "q=&field=text", "q=gud&field=*"])
def test_bad_request_is_the_clients_fault(service, parameters):
    assert service.get(f"/api/query?{parameters}").status_code == 400


@pytest.mark.parametrize("name", ["target", "index"])
def test_client_cannot_make_the_service_contact_a_host(service, name):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        address = f"http://127.0.0.1:{listener.getsockname()[1]}/texts"
        answer = service.get("/api/query", params={"q": "gud", "field": "text", name: address})
        assert answer.status_code == 400
        assert "only q and field" in answer.json()["error"]
        listener.setblocking(False)
        with pytest.raises(BlockingIOError):
            listener.accept()
