"""Elasticsearch index settings and mappings."""
