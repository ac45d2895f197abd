//! What a worker hands back, and its encodings.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::entity::PerDim;
use super::meshing::ColoredMesh;
use super::{Attributes, Bounds, Dim, EntityRef, Extrusion, Table};
use crate::error::Result;
use crate::job::{Context, Format, Output};

#[derive(Serialize, Deserialize)]
pub(super) enum Outcome {
    Listing(Listing),
    Step(#[serde(with = "serde_bytes")] Vec<u8>),
    Mesh(ColoredMesh),
}

impl Outcome {
    pub fn encode(self, format: Format, context: &Context) -> Result<Output> {
        context.timed("encode", || match self {
            Self::Listing(listing) => Output::json(&Body::new(listing, context.warnings())),
            Self::Step(text) => Ok(Output::new(text)),
            Self::Mesh(mesh) => Ok(mesh.encode(format)),
        })
    }
}

#[derive(Serialize, Deserialize)]
pub(super) struct Listing {
    entities: Vec<Described>,
    pub changes: Option<Changes>,
}

impl Listing {
    pub fn new(
        boxes: &PerDim<Vec<Bounds>>,
        table: &Table,
        origin: impl Fn(EntityRef) -> Option<Origin>,
    ) -> Self {
        let all = Dim::ALL
            .into_iter()
            .flat_map(|dim| (0..boxes[dim].len()).map(move |index| dim.at(index)));
        let describe = |entity| Described {
            origin: origin(entity),
            ..Described::new(entity, boxes, table)
        };
        Self {
            entities: all.map(describe).collect(),
            changes: None,
        }
    }
}

/// What a transfer could not match.
#[derive(Default, Serialize, Deserialize)]
pub(super) struct Changes {
    pub tolerance: f64,
    pub lost: Vec<Described>,
    pub new: Vec<Described>,
    pub ambiguous: Vec<Ambiguity>,
}

/// An entity of the target that nothing ties to one entity of the source.
#[derive(Serialize, Deserialize, ToSchema)]
pub(super) struct Ambiguity {
    pub dim: u8,
    pub index: usize,
    /// The indices of the source's entities that it may be.
    pub candidates: Vec<usize>,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Described {
    entity: EntityRef,
    bounds: Bounds,
    attributes: Attributes,
    path: Vec<String>,
    origin: Option<Origin>,
}

impl Described {
    pub fn new(entity: EntityRef, boxes: &PerDim<Vec<Bounds>>, table: &Table) -> Self {
        let (attributes, path) = (table[entity].clone(), table.path(entity).to_vec());
        Self {
            entity,
            bounds: boxes[entity],
            attributes,
            path,
            origin: None,
        }
    }
}

/// The entity of an upload that an entity of the result stands for.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(super) struct Origin {
    pub matched_by: MatchedBy,
    /// In a boolean, 0 for the object and 1 + N for tool N.
    pub operand: Option<usize>,
    pub index: usize,
}

/// How an entity's source was found.
#[derive(Clone, Copy, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "lowercase")]
pub(super) enum MatchedBy {
    Identity,
    Bbox,
    History,
}

#[derive(Serialize, ToSchema)]
#[schema(as = Entities)]
pub(super) struct Body {
    /// The vertices, edges, faces and solids, in that order.
    entities: Vec<Row>,
    /// Transfer only: the source's entities whose attributes found no place.
    #[serde(skip_serializing_if = "Option::is_none")]
    lost: Option<Vec<Row>>,
    /// Transfer only: the target's entities that the source does not have.
    #[serde(skip_serializing_if = "Option::is_none")]
    new: Option<Vec<Row>>,
    /// Transfer only.
    #[serde(skip_serializing_if = "Option::is_none")]
    ambiguous: Option<Vec<Ambiguity>>,
    /// Transfer only: how far two bounds could differ and still agree, in mm.
    #[serde(skip_serializing_if = "Option::is_none")]
    tolerance: Option<f64>,
    warnings: Vec<String>,
}

impl Body {
    fn new(listing: Listing, warnings: Vec<String>) -> Self {
        let rows = |described: Vec<Described>| described.into_iter().map(Row::from).collect();
        let entities = rows(listing.entities);
        match listing.changes {
            None => Self {
                entities,
                lost: None,
                new: None,
                ambiguous: None,
                tolerance: None,
                warnings,
            },
            Some(changes) => Self {
                entities,
                lost: Some(rows(changes.lost)),
                new: Some(rows(changes.new)),
                ambiguous: Some(changes.ambiguous),
                tolerance: Some(changes.tolerance),
                warnings,
            },
        }
    }
}

#[derive(Serialize, ToSchema)]
#[schema(as = EntityRow)]
struct Row {
    /// 0 for a vertex, 1 for an edge, 2 for a face and 3 for a solid.
    dim: u8,
    /// From 0 within the dimension, in the order of the feature arrays.
    index: usize,
    /// xmin, ymin, zmin, xmax, ymax, zmax in mm; empty for an entity with no geometry.
    bbox: Vec<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    label: Option<String>,
    /// Red, green and blue in sRGB, and opacity, each from 0 to 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    color: Option<[f64; 4]>,
    /// The mesh edge length wanted here, in mm.
    #[serde(skip_serializing_if = "Option::is_none")]
    mesh_size: Option<f64>,
    /// For a solid, the names of the products and instances that hold it, outermost first.
    #[serde(skip_serializing_if = "Option::is_none")]
    path: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    extrusion: Option<Extrusion>,
    #[serde(skip_serializing_if = "Option::is_none")]
    matched_by: Option<MatchedBy>,
    #[serde(skip_serializing_if = "Option::is_none")]
    source: Option<Source>,
}

/// The entity of an upload that gave a row its attributes.
#[derive(Serialize, ToSchema)]
#[schema(as = EntitySource)]
struct Source {
    /// In a boolean, `object` or `tool`.
    #[serde(skip_serializing_if = "Option::is_none")]
    input: Option<&'static str>,
    /// Which tool, from 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    tool: Option<usize>,
    dim: u8,
    index: usize,
}

impl From<Described> for Row {
    fn from(
        Described {
            entity,
            bounds,
            attributes,
            path,
            origin,
        }: Described,
    ) -> Self {
        let source = |origin: Origin| Source {
            input: origin
                .operand
                .map(|operand| if operand == 0 { "object" } else { "tool" }),
            tool: origin.operand.and_then(|operand| operand.checked_sub(1)),
            dim: entity.dim.into(),
            index: origin.index,
        };
        Self {
            dim: entity.dim.into(),
            index: entity.index,
            // Adding zero turns -0 into 0.
            bbox: bounds
                .0
                .iter()
                .filter(|_| !bounds.is_empty())
                .map(|bound| bound + 0.0)
                .collect(),
            label: attributes.label,
            color: attributes.color,
            mesh_size: attributes.mesh_size,
            path: (!path.is_empty()).then_some(path),
            extrusion: attributes.extrusion,
            matched_by: origin.map(|origin| origin.matched_by),
            source: origin.map(source),
        }
    }
}
