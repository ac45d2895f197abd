VENV := .venv
PYTHON := PYTHONPATH=training $(VENV)/bin/python
BREPD := $(or $(CARGO_TARGET_DIR),target)/release/brepd
CARGO_FLAGS := --release --locked
BENCHMARKS := serving engine subdivide attributes complex complexnet proposers plates load batch page
FUZZ_SECONDS := 300

.PHONY: serve build examples test lint bench fuzz models openapi system python programs node

serve: build
	exec $(BREPD) serve $(FLAGS)

build: system
	cargo build $(CARGO_FLAGS)

# With the examples come the test dependencies, so the doc tests and benchmarks reuse this build.
examples: system
	cargo build $(CARGO_FLAGS) --bins --examples

# Optimising the crate a second time would take far longer than its unit tests run.
test: examples python programs
	cargo test $(CARGO_FLAGS) --lib --config profile.release.package.brepd.opt-level=0
	cargo test $(CARGO_FLAGS) --doc
	cargo run $(CARGO_FLAGS) --example library
	$(PYTHON) -m pytest

lint: system python node
	cargo fmt --check
	cargo fmt --check --manifest-path fuzz/Cargo.toml
	cargo clippy $(CARGO_FLAGS) --all-targets -- -D warnings
	cargo clippy $(CARGO_FLAGS) --manifest-path fuzz/Cargo.toml -- -D warnings
	$(VENV)/bin/ruff check
	$(VENV)/bin/ruff format --check
	$(VENV)/bin/mypy
	npm --prefix web run check

# brepgraph asks for a build of the Open CASCADE wheel that would overwrite ours.
bench: examples python programs
	scripts/install-packages libosd-dev
	$(VENV)/bin/pip install --quiet --no-deps brepgraph==0.3.0
	set -e; for name in $(BENCHMARKS); do echo "$$name"; $(PYTHON) benches/$$name.py; done
	cargo bench --locked --bench attribute_index

# Sanitizers need a nightly compiler, and the parsers hold no unsafe code.
fuzz: python
	command -v cargo-fuzz || cargo install --locked cargo-fuzz
	$(PYTHON) fuzz/seeds.py
	cargo fuzz run --sanitizer none upload -- -max_total_time=$(FUZZ_SECONDS) -timeout=10 -max_len=4096

# Trains the built-in models again. It resumes from runs/ if it is stopped.
models: build python
	$(PYTHON) -m brepd_training.recipes machining modeling complexnet
	$(PYTHON) benches/proposers.py --model models/complexnet.safetensors

# The examples are the binary's own answers, and are then built into it.
openapi: build python
	$(PYTHON) openapi/examples.py
	cargo run $(CARGO_FLAGS) -- openapi > openapi/openapi.json

system:
	scripts/install-packages g++ make cmake libclang-dev libocct-foundation-dev \
		libocct-modeling-data-dev libocct-modeling-algorithms-dev libocct-data-exchange-dev

# What the tests run beside brepd. dnsmasq stands for Docker's name service.
programs:
	scripts/install-packages chromium curl dnsmasq-base nginx

node:
	command -v npm || scripts/install-packages npm
	npm --prefix web ci

python: $(VENV)/installed

# The graphics libraries are for the wheels of Gmsh and Open CASCADE.
$(VENV)/installed: training/pyproject.toml
	scripts/install-packages python3-venv libgl1 libglu1-mesa libgomp1 libxcursor1 libxft2 libxinerama1
	test -x $(VENV)/bin/pip || python3 -m venv $(VENV)
	$(VENV)/bin/pip install --quiet --editable 'training[checks]'
	touch $@
