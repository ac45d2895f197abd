//! The attributes that an entity can carry.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::EntityRef;

/// Red, green and blue in sRGB, and opacity, each from 0 to 1.
pub type Rgba = [f64; 4];

/// One kind of attribute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attribute {
    /// [`Attributes::label`].
    Label,
    /// [`Attributes::color`].
    Color,
    /// [`Attributes::mesh_size`].
    MeshSize,
    /// [`Attributes::extrusion`].
    Extrusion,
}

/// The attributes of one entity; any of them may be unset.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Attributes {
    /// A name.
    pub label: Option<String>,
    /// A colour.
    pub color: Option<Rgba>,
    /// The edge length wanted of a mesh on the entity.
    pub mesh_size: Option<f64>,
    /// The sweep that made the entity.
    pub extrusion: Option<Extrusion>,
}

/// How a sweep made an entity.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Extrusion {
    /// Direction and length of the sweep.
    pub vector: [f64; 3],
    /// Mesh layers from the bottom up; empty when the mesh is free.
    pub layers: Vec<Layer>,
    /// The entity that was swept.
    pub source: EntityRef,
}

/// A band of equally thick mesh layers.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Layer {
    /// How many layers the band holds.
    pub count: u32,
    /// Where the band ends, as a fraction of the vector.
    pub height: f64,
}

impl Attributes {
    /// Whether that attribute is set.
    pub fn has(&self, attribute: Attribute) -> bool {
        match attribute {
            Attribute::Label => self.label.is_some(),
            Attribute::Color => self.color.is_some(),
            Attribute::MeshSize => self.mesh_size.is_some(),
            Attribute::Extrusion => self.extrusion.is_some(),
        }
    }

    /// Whether no attribute is set.
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    /// These attributes, with the unset ones taken from `fallback`.
    #[must_use]
    pub fn or(self, fallback: &Self) -> Self {
        Self {
            label: self.label.or_else(|| fallback.label.clone()),
            color: self.color.or(fallback.color),
            mesh_size: self.mesh_size.or(fallback.mesh_size),
            extrusion: self.extrusion.or_else(|| fallback.extrusion.clone()),
        }
    }
}
