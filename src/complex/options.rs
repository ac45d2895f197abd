//! The job's parameters, and their checked values.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::time::Duration;

use serde::Deserialize;
use utoipa::{IntoParams, ToSchema};

use super::prediction::{Pruning, Suppression};
use crate::error::{Code, Error, Result};
use crate::models::DEFAULT_PROPOSER;

#[derive(Debug, clap::Args, Deserialize, IntoParams)]
pub(super) struct Options {
    /// What proposes candidates for points: fitted surfaces, ComplexNet, or both [default: pooled, but geometric for a closed mesh or segment ids]
    #[arg(long)]
    #[param(inline)]
    proposer: Option<Proposer>,
    /// The ComplexNet to use, from the `proposers` of `/v1/models` [default: complexnet]
    #[arg(long, value_name = "NAME")]
    model: Option<String>,
    /// Stop after extraction, or go on to refine and build a solid [default: refine]
    #[arg(long)]
    #[param(inline)]
    stage: Option<Stage>,
    /// How long extraction may search before it gives its best so far [default: 4]
    #[arg(long, value_name = "SECONDS")]
    #[param(minimum = 0, maximum = 86400)]
    time_limit: Option<f64>,
    /// With format=step, give the faces unjoined where they make no valid solid
    #[arg(long)]
    #[serde(default)]
    open_faces: bool,
    /// Make near-parallel, perpendicular, coaxial and tangent relations exact [default: true]
    #[arg(long, value_name = "BOOL")]
    snap: Option<bool>,
    /// How far a point may lie from its surface, or the widest gap between loose faces, as a share of the longest side [default: from the input]
    #[arg(long, value_name = "SHARE")]
    #[param(minimum = 0.00000001, maximum = 0.1)]
    tolerance: Option<f64>,
    /// The most points of a cloud to work on; the rest are only labelled [default: 40000]
    #[arg(long, value_name = "N")]
    #[param(minimum = 1000, maximum = 500000)]
    sample: Option<usize>,
    /// Take only this solid of a STEP file, counted from 0
    #[arg(long, value_name = "N")]
    body: Option<u32>,
    /// A prediction's candidates need a validness over this [default: 0.3]
    #[arg(long, value_name = "P")]
    #[param(minimum = 0, maximum = 1)]
    min_validness: Option<f64>,
    /// Duplicates have a chamfer distance under this [default: 0.05]
    #[arg(long, value_name = "DISTANCE")]
    #[param(minimum = 0, maximum = 10)]
    duplicate_distance: Option<f64>,
    /// Duplicates have this share of their adjacencies in common; 1 is the published rule [default: 0.6]
    #[arg(long, value_name = "SHARE")]
    #[param(minimum = 0, maximum = 1)]
    duplicate_share: Option<f64>,
    /// When duplicates are compared, adjacencies and neighbours count from this probability [default: 0.5]
    #[arg(long, value_name = "P")]
    #[param(minimum = 0, maximum = 1)]
    duplicate_adjacency: Option<f64>,
    /// Pairs of a prediction's candidates that are farther apart than this are left out [default: 0.03]
    #[arg(long, value_name = "DISTANCE")]
    #[param(minimum = 0, maximum = 1000)]
    cutoff: Option<f64>,
    /// The most patches, and the most corners, that a predicted curve chooses from [default: 6]
    #[arg(long, value_name = "N")]
    #[param(minimum = 2, maximum = 1000)]
    neighbours: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum, Deserialize, ToSchema)]
#[serde(rename_all = "lowercase")]
pub(super) enum Proposer {
    Geometric,
    Network,
    Pooled,
}

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum, Deserialize, ToSchema)]
#[serde(rename_all = "lowercase")]
enum Stage {
    Extract,
    Refine,
}

pub(super) struct Settings<'a> {
    /// None leaves the choice to the input.
    pub proposer: Option<Proposer>,
    pub network: &'a str,
    pub refine: bool,
    pub time_limit: Duration,
    pub open_faces: bool,
    pub snap: bool,
    pub tolerance: Option<f64>,
    pub sample: usize,
    pub body: Option<u32>,
    pub suppression: Suppression,
    pub pruning: Pruning,
}

impl Options {
    pub fn settings(&self) -> Result<Settings<'_>> {
        if self.model.is_some() && self.proposer == Some(Proposer::Geometric) {
            let detail = "`proposer=geometric` uses no model. Leave out `model`, or use `network` or `pooled`.";
            return Err(Error::new(Code::BAD_PARAMETER, detail));
        }
        let distance =
            within("duplicate_distance", self.duplicate_distance, 0.0..=10.0)?.unwrap_or(0.05);
        Ok(Settings {
            proposer: self
                .proposer
                .or(self.model.as_ref().map(|_| Proposer::Pooled)),
            network: self.model.as_deref().unwrap_or(DEFAULT_PROPOSER),
            refine: self.stage != Some(Stage::Extract),
            time_limit: Duration::from_secs_f64(
                within("time_limit", self.time_limit, 0.0..=86400.0)?.unwrap_or(4.0),
            ),
            open_faces: self.open_faces,
            snap: self.snap.unwrap_or(true),
            tolerance: within("tolerance", self.tolerance, 1e-8..=0.1)?,
            sample: within("sample", self.sample, 1000..=500_000)?.unwrap_or(40_000),
            body: self.body,
            suppression: Suppression {
                min_validness: within("min_validness", self.min_validness, 0.0..=1.0)?
                    .unwrap_or(0.3),
                distance,
                shared: within("duplicate_share", self.duplicate_share, 0.0..=1.0)?.unwrap_or(0.6),
                adjacency: within("duplicate_adjacency", self.duplicate_adjacency, 0.0..=1.0)?
                    .unwrap_or(0.5),
            },
            pruning: Pruning {
                cutoff: within("cutoff", self.cutoff, 0.0..=1000.0)?.unwrap_or(0.03),
                neighbours: within("neighbours", self.neighbours, 2..=1000)?.unwrap_or(6),
                doubled: distance / 2.0,
            },
        })
    }
}

fn within<T: PartialOrd + Display>(
    name: &str,
    value: Option<T>,
    range: RangeInclusive<T>,
) -> Result<Option<T>> {
    match value {
        Some(value) if !range.contains(&value) => Err(Error::new(
            Code::BAD_PARAMETER,
            format!(
                "`{name}` is {value}. Use {} to {}.",
                range.start(),
                range.end()
            ),
        )),
        value => Ok(value),
    }
}
