//! Shares parts out among the training, validation and test sets.

use std::collections::HashSet;

use serde::Deserialize;

/// The Fusion 360 Gallery's `train_test.json`.
#[derive(Deserialize)]
pub(super) struct TrainTest {
    pub train: HashSet<String>,
    pub test: HashSet<String>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Set {
    Training,
    Validation,
    Test,
}

pub(super) struct Shares {
    pub validation: f64,
    pub test: f64,
    pub seed: u64,
}

/// The set of each name, or `None` for one that `given` does not list.
pub(super) fn assign(
    names: &[&str],
    given: Option<&TrainTest>,
    shares: &Shares,
) -> Vec<Option<Set>> {
    let first_set = |name: &&str| match given {
        Some(given) if given.test.contains(*name) => Some(Set::Test),
        Some(given) if !given.train.contains(*name) => None,
        _ => Some(Set::Training),
    };
    let mut sets: Vec<_> = names.iter().map(first_set).collect();
    let mut pool: Vec<_> = (0..names.len())
        .filter(|&part| sets[part] == Some(Set::Training))
        .collect();
    fastrand::Rng::with_seed(shares.seed).shuffle(&mut pool);
    let total = pool.len() as f64;
    for (set, share) in [
        (Set::Validation, shares.validation),
        (Set::Test, shares.test),
    ] {
        // A set that was asked for gets a part, but never the last one.
        let count = ((total * share).round() as usize)
            .max((share > 0.0).into())
            .min(pool.len().saturating_sub(1));
        pool.drain(..count).for_each(|part| sets[part] = Some(set));
    }
    sets
}
