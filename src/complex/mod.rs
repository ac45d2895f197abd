//! B-rep chain complexes, after ComplexGen (Guo et al., 2022). `docs/complex.md` describes the method.
//!
//! Each kind of input is turned into `Candidates`. Extraction chooses a valid `Complex` among them,
//! refinement makes its geometry agree with its topology, and the kernel builds the solid.

mod candidates;
mod chain;
mod cloud;
mod extract;
mod geometry;
mod job;
mod locate;
mod mesh;
mod network;
mod options;
mod output;
mod prediction;
mod reconstruct;
mod refine;
mod region;
mod solid;
mod step;
mod tidy;

pub(crate) use self::network::ComplexNet;
use crate::job::Registry;

pub(crate) fn register(registry: &mut impl Registry) {
    registry.job::<job::ComplexJob>();
    registry.task::<step::ReadFaces>();
    registry.task::<extract::Solve>();
    registry.task::<solid::BuildSolid>();
}
