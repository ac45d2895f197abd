//! The inference engine: `f32` matrices, linear, convolution and attention layers, and weight files.
//!
//! A row's result never depends on the rows beside it, so neither batch sizes nor the number of
//! threads change a single bit of the output.

mod attention;
mod batches;
mod convolution;
mod gemm;
mod linear;
mod matrix;
mod norm;
mod tiles;
mod weights;
mod winograd;

pub(crate) use attention::{attend, softmax};
pub(crate) use batches::{batch_size, for_each_batch};
pub(crate) use convolution::{ConvolutionStack, Workspace};
pub(crate) use linear::{Activation, Linear};
pub(crate) use matrix::{Matrix, add_into, max_into};
pub(crate) use norm::{BatchNorm, LayerNorm};
pub(crate) use weights::{BAD_MODEL, Tensor, Weights, widen_f16};
pub(crate) use winograd::GridShape;
