PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/.installed
# The tests start the command hundreds of times, and each would compile the source anew.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: install demo quick test lint elasticsearch

install: $(INSTALLED)

$(INSTALLED): pyproject.toml
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	touch $@

# The first lookup builds the default index.
demo: install
	$(BIN)/saob-search expand TID '(tid (th-, -ij-, -dh) 1521 osv. tyd (-dh) 1526—1713)'
	$(BIN)/saob-search lookup tijdhenom hafwer vthi kyrckioherdeenckian --limit 2
	$(BIN)/saob-search evaluate t1444

# For daily work: no server, browser, download or default index.
quick: install
	$(BIN)/python -m pytest -n auto -m 'not slow' $(ARGS)

# Options go in ARGS: make test ARGS='-m "not elasticsearch"'
test: install
	$(BIN)/python -m pytest -n auto $(ARGS)

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache --no-logo

# A throwaway server on http://127.0.0.1:9200, until Ctrl-C.
elasticsearch: install
	$(BIN)/python -m tests.support.elasticsearch_server $(ARGS)
