//! The BRepNet arrays of a solid. `docs/features.md` defines them.

mod arrays;
mod columns;
mod encode;
mod job;
mod regions;
mod sampling;
mod source;

pub(crate) use arrays::Features;
pub(crate) use columns::FeatureList;
pub(crate) use regions::{Outline, RegionGraph, Sided};
pub(crate) use sampling::{Convexity, Grids, Sample, Sampled, SampledEdge};
pub(crate) use source::Source;

use crate::job::Registry;

pub(crate) fn register(registry: &mut impl Registry) {
    registry.job::<job::FeaturesJob>();
    registry.task::<Sample>();
}
