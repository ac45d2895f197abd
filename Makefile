VENV := .venv
PYTHON := PYTHONPATH=training $(VENV)/bin/python
BREPD := $(or $(CARGO_TARGET_DIR),target)/release/brepd
CARGO_FLAGS := --release --locked
BENCHMARKS := $(filter-out benches/harness.py,$(wildcard benches/*.py))

.PHONY: serve build test lint bench models openapi system python

serve: build
	exec $(BREPD) serve $(FLAGS)

build: system
	cargo build $(CARGO_FLAGS)

test: build python
	cargo test $(CARGO_FLAGS)
	$(PYTHON) -m pytest

lint: system python
	cargo fmt --check
	cargo clippy $(CARGO_FLAGS) --all-targets -- -D warnings
	$(VENV)/bin/ruff check
	$(VENV)/bin/ruff format --check
	$(VENV)/bin/mypy

bench: build python
	scripts/install-packages libosd-dev
	set -e; for script in $(BENCHMARKS); do echo "$$script"; $(PYTHON) $$script; done
	cargo bench --locked --bench attribute_index

# Trains both built-in models again. It resumes from runs/ if it is stopped.
models: build python
	$(PYTHON) -m brepd_training.recipes machining modeling

openapi: build
	$(BREPD) openapi > openapi/openapi.json

system:
	scripts/install-packages g++ make cmake libclang-dev libocct-foundation-dev \
		libocct-modeling-data-dev libocct-modeling-algorithms-dev libocct-ocaf-dev \
		libocct-data-exchange-dev libocct-visualization-dev

python: $(VENV)/installed

# The graphics libraries are for the wheels of Gmsh and Open CASCADE.
$(VENV)/installed: training/pyproject.toml
	scripts/install-packages python3-venv libgl1 libglu1-mesa libgomp1 libxcursor1 libxft2 libxinerama1
	test -x $(VENV)/bin/pip || python3 -m venv $(VENV)
	$(VENV)/bin/pip install --quiet --editable 'training[checks]'
	touch $@
