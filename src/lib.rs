//! brepd makes CAD geometry usable by programs. Most of it is reached through the `brepd` binary,
//! as an HTTP service or a command. The library offers the data structures that stand alone.

pub mod attributes;
mod brep;
mod cli;
mod complex;
mod disjoint_sets;
mod error;
mod features;
mod formats;
mod http;
mod job;
mod kernel;
pub mod mesh;
mod models;
mod nn;
mod segment;

#[doc(hidden)]
pub use cli::main;

/// Shows `registry` every job and kernel task. Routes, commands and workers all start from here.
fn register(registry: &mut impl job::Registry) {
    features::register(registry);
    segment::register(registry);
    mesh::register(registry);
    attributes::register(registry);
    complex::register(registry);
}

/// Settings for a property test that tries the same inputs on every run.
#[cfg(test)]
fn seeded_cases(cases: u32) -> proptest::test_runner::Config {
    use proptest::test_runner::{Config, RngSeed};
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}
