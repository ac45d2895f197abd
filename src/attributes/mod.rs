//! Names, colours and mesh sizes that survive modelling. `docs/attributes.md` is the manual.
//!
//! [`AttributeIndex`] finds an entity's attributes by its position, and needs no geometry kernel.

mod appearance;
mod assignments;
mod boolean;
mod entity;
mod extrude;
mod iges;
mod index;
mod layers;
mod lineage;
mod listing;
mod matching;
mod meshing;
mod output;
mod shapes;
mod step;
mod table;
mod transfer;
mod upload;
mod values;

pub(crate) use assignments::Assignments;
pub use entity::{Bounds, Dim, Entity, EntityRef, Signature};
pub use index::{AttributeIndex, Found, Record};
pub(crate) use step::write_step;
pub(crate) use table::Table;
pub use values::{Attribute, Attributes, Extrusion, Layer, Rgba};

use crate::job::Registry;

pub(crate) fn register(registry: &mut impl Registry) {
    registry.job::<listing::AttributesJob>();
    registry.task::<listing::List>();
    registry.job::<transfer::TransferJob>();
    registry.task::<transfer::Transfer>();
    registry.job::<boolean::BooleanJob>();
    registry.task::<boolean::Boolean>();
    registry.job::<extrude::ExtrudeJob>();
    registry.task::<extrude::Extrude>();
}
