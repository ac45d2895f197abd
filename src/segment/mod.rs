//! A class for each face, from a neural network, and the features that the faces form.

mod colouring;
mod direct;
mod instances;
mod job;
mod measures;
mod model;
mod observe;
pub(crate) mod published;

pub(crate) use colouring::class_colors;
pub(crate) use model::{Form, Header, Model};

use crate::job::Registry;

pub(crate) fn register(registry: &mut impl Registry) {
    registry.job::<job::SegmentJob>();
    registry.task::<observe::Observe>();
    registry.task::<colouring::Colour>();
}
