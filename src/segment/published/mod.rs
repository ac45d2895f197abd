//! The published networks: UV-Net's grid encoders, and BRepNet's kernel form with its checkpoints.
//!
//! Tensors keep the names that they have in a published checkpoint.

mod encoder;
mod import;
mod inputs;
mod kernel;
mod layer;
mod network;
mod side_files;

pub(crate) use encoder::GridEncoder;
pub(crate) use import::{SideFiles, import};
pub(crate) use inputs::{InputOptions, LEAST_DEVIATION, StartStates, States};
pub(crate) use kernel::Kernel;
pub(crate) use network::{KernelNetwork, KernelOptions};
pub(crate) use side_files::{ColumnNames, Standardization, parse_classes, parse_json};

use crate::error::Error;
use crate::nn::BAD_MODEL;

fn bad_model(detail: impl Into<String>) -> Error {
    Error::new(BAD_MODEL, detail)
}
