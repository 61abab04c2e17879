"""On a shared cluster, only what we made is ever replaced or deleted."""

import json

import pytest

from saob_search import build_index
from tests.support.failures import OLD, assert_one_line, headwords


@pytest.mark.parametrize("kind", ["index", "closed index", "alias"])
def test_a_name_in_other_use_is_refused(
    client, alias, elasticsearch_target, indexes, dictionary, cli, kind
):
    theirs = f"{alias}-theirs" if kind == "alias" else alias
    client.indices.create(index=theirs, aliases={alias: {}} if kind == "alias" else {})
    if kind == "closed index":
        client.indices.close(index=theirs)
    before = client.indices.get(index=alias).body
    for command in (("lookup", "tid"), ("index", dictionary(OLD))):
        assert_one_line(cli(*command, "--index", elasticsearch_target), 2, "is not a saob-search")
    assert (client.indices.get(index=alias).body, indexes()) == (before, [theirs])


def test_a_name_taken_during_the_build_is_refused(
    client, alias, elasticsearch_target, indexes, dictionary
):
    with pytest.raises(ValueError, match="is not a saob-search"):
        build_index(
            dictionary(OLD),
            elasticsearch_target,
            progress=lambda *_: client.indices.create(index=alias),
        )
    assert indexes() == [alias]


def test_similar_names_survive_a_rebuild(client, alias, old_alias, indexes, dictionary):
    (old,) = indexes()
    lookalike, copy = f"{alias}-20200101000000000000-abcdef", f"{alias}-2020-copy"
    client.indices.create(index=lookalike, aliases={f"{lookalike}-building": {}})
    mappings = {"_meta": client.indices.get_mapping(index=old)[old]["mappings"]["_meta"]}
    client.indices.create(index=copy, mappings=mappings, aliases={f"{copy}-building": {}})
    build_index(dictionary(["GRANNE"]), f"{old_alias}-1")
    others = set(indexes()) - {old}

    build_index(dictionary(["NY"]), old_alias)
    assert set(indexes()) == others | set(client.indices.get_alias(name=alias))
    assert (headwords(old_alias), headwords(f"{old_alias}-1")) == (["NY"], ["GRANNE"])


def test_an_old_index_with_a_users_alias_is_kept(
    client, alias, old_alias, indexes, dictionary, cli
):
    client.indices.put_alias(index=indexes(), name=f"{alias}-pinned")
    done = cli("index", dictionary(["NY"]), "--index", old_alias)
    assert done.returncode == 0
    assert f"also has the alias {alias}-pinned" in done.stderr
    build_index(dictionary(["NYARE"]), old_alias)
    assert (headwords(old_alias), headwords(f"{old_alias}-pinned")) == (["NYARE"], OLD)


def test_an_alias_from_a_template_keeps_no_old_index(
    client, alias, elasticsearch_target, indexes, dictionary
):
    template = {"aliases": {f"all-{alias}": {}}}
    client.indices.put_index_template(name=alias, index_patterns=f"{alias}-*", template=template)
    try:
        for words in (OLD, ["NY"]):
            build_index(dictionary(words), elasticsearch_target)
    finally:
        client.indices.delete_index_template(name=alias)
    assert (headwords(elasticsearch_target), len(indexes())) == (["NY"], 1)


def test_a_newer_format_asks_for_an_upgrade(client, old_alias, indexes, cli):
    (name,) = indexes()
    meta = client.indices.get_mapping(index=name)[name]["mappings"]["_meta"]
    meta["saob_search"]["manifest"] = json.dumps({"format": 99})
    client.indices.put_mapping(index=name, meta=meta)
    assert_one_line(cli("lookup", "tid", "--index", old_alias), 2, "format 99", "upgrade")


def test_a_missing_index_is_one_line(elasticsearch_target, cli):
    assert_one_line(cli("lookup", "tid", "--index", elasticsearch_target), 2, "no index at")


def test_replicas_that_find_no_node_are_reported(client, elasticsearch_target, dictionary, cli):
    nodes = client.cluster.health()["number_of_data_nodes"]
    done = cli("index", dictionary(OLD), "--index", elasticsearch_target, "--replicas", nodes + 1)
    assert done.returncode == 0
    assert "without 2 replica shards" in done.stderr
