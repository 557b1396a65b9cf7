PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check

.PHONY: run demo setup test test-voice lint bench clean

# With a token or a register named in the environment, the real service; with neither, the demonstration.
run: .venv/.run
	@if [ -n "$$KARTOJU_TELEGRAM_TOKEN$$KARTOJU_DATABASE_URL" ]; then exec $(BIN)/kartoju serve; fi; \
	echo "No bot is connected. To connect one, set KARTOJU_TELEGRAM_TOKEN: see docs/telegram.md."; \
	exec $(BIN)/kartoju serve --demo

demo: .venv/.run
	@$(BIN)/kartoju demo

setup: .venv/.dev

test: .venv/.dev
	@# More workers than cores, because many tests wait on another process.
	$(BIN)/pytest -n 4 --dist worksteal

test-voice: .venv/.dev
	$(BIN)/python -m tests.voice.prepare_model
	$(BIN)/pytest -m speech

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/.dev
	$(BIN)/python -m tests.benchmarks.reading
	$(BIN)/python -m tests.benchmarks.service
	$(BIN)/python -m tests.benchmarks.audit
	$(BIN)/python -m tests.benchmarks.journal

clean:
	rm -rf .venv .models build dist

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Kartoju needs Python 3.11 or later; name one with PYTHON=")'
	$(PYTHON) -m venv .venv

.venv/.run: requirements.txt pyproject.toml | $(BIN)/python
	@echo "Installing into .venv; the first time takes a minute or two."
	@$(PIP) -r requirements.txt
	@$(PIP) --no-deps -e .
	@touch $@

.venv/.dev: .venv/.run requirements-dev.txt
	@$(PIP) -r requirements-dev.txt
	@touch $@
