//! Attributes in STEP text. The kernel handles the geometry, and says which record is which shape.

mod precision;
mod read;
mod records;
mod strings;
mod styles;
mod write;

pub(super) use precision::precision;
pub(super) use read::looks;
pub(super) use records::Records;
pub(crate) use write::write_step;

/// The name of the user-defined property that holds a mesh size.
const MESH_SIZE: &str = "mesh size";
/// The name of the null style by which a face of a coloured solid has no colour.
const NO_COLOR: &str = "no color";
