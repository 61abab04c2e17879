PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/.installed

.PHONY: install test lint elasticsearch

install: $(INSTALLED)

$(INSTALLED): pyproject.toml
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	touch $@

# Options go in ARGS: make test ARGS='-m "not elasticsearch"'
test: install
	$(BIN)/python -m pytest $(ARGS)

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# A throwaway server on http://127.0.0.1:9200, until Ctrl-C.
elasticsearch: install
	$(BIN)/python -m tests.support.elasticsearch_server $(ARGS)
