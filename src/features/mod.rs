//! The BRepNet arrays of a solid. `docs/features.md` defines them.

mod arrays;
mod columns;
mod encode;
mod job;
mod regions;
mod sampling;

pub(crate) use arrays::Features;
pub(crate) use columns::FeatureList;
pub(crate) use regions::{Outline, RegionGraph, coaxial};
pub(crate) use sampling::{Convexity, Grids, Sample, Sampled, SampledEdge};

use crate::job::Registry;

pub(crate) fn register(registry: &mut impl Registry) {
    registry.job::<job::FeaturesJob>();
    registry.task::<Sample>();
}
