//! A class for each face, from a neural network.

mod model;
pub(crate) mod published;
mod registry;

pub(crate) use model::{Card, Form, Header};
pub(crate) use registry::{ModelInfo, Models};

use crate::job::Registry;

pub(crate) fn register(_registry: &mut impl Registry) {}
