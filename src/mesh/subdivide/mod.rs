//! Loop subdivision.

mod creases;
mod direct;
mod textbook;

use std::f64::consts::TAU;

pub use self::creases::Creases;
pub use self::direct::subdivide;
pub use self::textbook::subdivide_by_splitting;

/// How far a smooth vertex moves towards its neighbours.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    clap::ValueEnum,
    serde::Serialize,
    serde::Deserialize,
    utoipa::ToSchema,
)]
#[serde(rename_all = "lowercase")]
pub enum Weights {
    /// Warren's: 3/16 for three neighbours, otherwise 3/(8n).
    #[default]
    Warren,
    /// Loop's own, with the cosine.
    Loop,
}

impl Weights {
    /// The weight of each neighbour of a vertex that has `valence` of them.
    pub fn of_neighbour(self, valence: usize) -> f64 {
        let n = valence as f64;
        match self {
            Self::Warren if valence == 3 => 3.0 / 16.0,
            Self::Warren => 3.0 / (8.0 * n),
            Self::Loop => (5.0 / 8.0 - (3.0 / 8.0 + (TAU / n).cos() / 4.0).powi(2)) / n,
        }
    }
}

#[cfg(test)]
mod tests;
