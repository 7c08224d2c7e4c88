PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin
QUICK = tests/generator tests/grader tests/released tests/problemsmith/exam

.PHONY: demo test quick lint bench

demo: $(VENV)/has-base
	$(BIN)/problemsmith demo --out demo

test: $(VENV)/has-test
	$(BIN)/python -m pytest -n auto

quick: $(VENV)/has-test
	$(BIN)/python -m pytest -n auto -m 'not slow and not system' $(QUICK)

bench: $(VENV)/has-test
	$(BIN)/python benchmarks/bench.py $(SECTIONS)

lint: $(VENV)/has-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(0 if sys.version_info >= (3, 11) else "Python 3.11 or newer is needed: make PYTHON=python3.12")'
	$(PYTHON) -m venv $(VENV) || { rm -rf $(VENV); exit 1; }

$(VENV)/has-%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.$(if $(filter base,$*),,[$*])'
	touch $@
