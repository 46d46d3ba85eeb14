# Each target installs into .venv first, if that is missing or out of date.
# To choose the Python or the folder: make test PYTHON=python3.13 VENV=.venv313

VENV ?= .venv
BIN = $(VENV)/bin
INSTALL = "$(BIN)/python" -m pip install --quiet --disable-pip-version-check -c constraints.txt

CANDIDATES = python3 python python3.14 python3.13 python3.12 python3.11
NEW_ENOUGH = import sys; sys.exit(sys.version_info < (3, 11))
PYTHON ?= $(shell for python in $(CANDIDATES); do \
	if $$python -c '$(NEW_ENOUGH)' 2>/dev/null; then echo $$python; break; fi; done)

# To run some of the benchmarks: make bench BENCH="scale startup"
BENCH ?= $(patsubst tests/benchmarks/bench_%.py,%,$(sort $(wildcard tests/benchmarks/bench_*.py)))

.PHONY: demo serve test lint bench

demo: $(VENV)/.installed
	"$(BIN)/rcm" demo

serve: $(VENV)/.installed
	"$(BIN)/rcm" demo --serve

test: $(VENV)/.installed-dev
	"$(BIN)/python" -m pytest

lint: $(VENV)/.installed-dev
	"$(BIN)/ruff" check .
	"$(BIN)/ruff" format --check .
	"$(BIN)/mypy"
	"$(BIN)/lint-imports"

bench: $(VENV)/.installed-dev
	@$(INSTALL) --editable '.[peers]' || echo "The peers could not be installed. Going on without them."
	@failed=0; for name in $(BENCH); do \
		printf '\n== %s\n' $$name; "$(BIN)/python" tests/benchmarks/bench_$$name.py || failed=1; \
	done; exit $$failed

# pip is the target, not python: a venv whose creation failed has the one and not the other.
$(BIN)/pip:
	@"$(PYTHON)" -c '$(NEW_ENOUGH)' 2>/dev/null || { \
		echo "Python 3.11 or later is needed. Install it, or run: make PYTHON=/path/to/python" >&2; \
		exit 1; }
	"$(PYTHON)" -m venv "$(VENV)"

$(VENV)/.installed: pyproject.toml constraints.txt | $(BIN)/pip
	@echo "Installing rcm-expert into $(VENV). The first time takes a minute or two."
	$(INSTALL) --editable .
	@touch "$@"

$(VENV)/.installed-dev: pyproject.toml constraints.txt | $(BIN)/pip
	@echo "Installing rcm-expert and its test tools into $(VENV)."
	$(INSTALL) --editable '.[dev]'
	@touch "$(VENV)/.installed" "$@"
