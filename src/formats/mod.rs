//! File formats: telling them apart, decoding and encoding.

mod archive;
mod kind;
pub(crate) mod mesh;
pub(crate) mod npz;
pub(crate) mod pickle;
pub(crate) mod points;
pub(crate) mod seg;
pub(crate) mod step;
pub(crate) mod text;

pub(crate) use archive::{MAX_UNPACKED, unpack};
pub(crate) use kind::Kind;
