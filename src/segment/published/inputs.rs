//! The states that faces, edges and coedges start from.

use ndarray::{Array2, ArrayViewD, Axis};
use serde::{Deserialize, Serialize};

use super::{GridEncoder, bad_model};
use crate::error::{Error, Result};
use crate::features::{FeatureList, Features};
use crate::job::Context;
use crate::nn::{GridShape, Matrix, Weights};

pub(super) const SURFACE_ENCODER: &str = "surface_encoder";
pub(super) const CURVE_ENCODER: &str = "curve_encoder";
const FACE_CHANNELS: usize = 7;
const COEDGE_CHANNELS: usize = 12;
/// Below this, a column was constant in training, and the published code refuses it too.
pub(crate) const LEAST_DEVIATION: f64 = 1e-7;

/// What each kind of entity starts from.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct InputOptions {
    pub(super) faces: Source,
    pub(super) edges: Source,
    pub(super) coedges: Source,
}

/// The grid's embedding, then the feature columns. With neither, a single zero.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Source {
    pub(super) grids: bool,
    #[serde(default)]
    pub(super) features: Vec<Column>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Column {
    pub(super) name: String,
    pub(super) mean: f64,
    pub(super) standard_deviation: f64,
}

/// One row for each entity.
pub(crate) struct States {
    pub(crate) faces: Matrix,
    pub(crate) edges: Matrix,
    pub(crate) coedges: Matrix,
}

/// Makes the start states from features with the default columns and 10 samples a side.
pub(crate) struct StartStates {
    surface_encoder: Option<GridEncoder>,
    /// Shared by edges and coedges.
    curve_encoder: Option<GridEncoder>,
    /// Of faces, edges and coedges.
    parts: [Parts; 3],
}

struct Parts {
    embedding_width: usize,
    /// Each with its place in the table.
    columns: Vec<(usize, Column)>,
}

impl StartStates {
    pub(crate) fn load(weights: &Weights, options: &InputOptions) -> Result<Self> {
        let InputOptions {
            faces,
            edges,
            coedges,
        } = options;
        let surface_encoder = (faces.grids)
            .then(|| GridEncoder::load(weights, SURFACE_ENCODER, GridShape::Surface, FACE_CHANNELS))
            .transpose()?;
        let curve_encoder = (edges.grids || coedges.grids)
            .then(|| GridEncoder::load(weights, CURVE_ENCODER, GridShape::Curve, COEDGE_CHANNELS))
            .transpose()?;
        let tables = FeatureList::default_names();
        let parts = [
            Parts::new(faces, surface_encoder.as_ref(), &tables[0])?,
            Parts::new(edges, curve_encoder.as_ref(), &tables[1])?,
            Parts::new(coedges, curve_encoder.as_ref(), &tables[2])?,
        ];
        Ok(Self {
            surface_encoder,
            curve_encoder,
            parts,
        })
    }

    /// Of a face's, an edge's and a coedge's state.
    pub(crate) fn widths(&self) -> [usize; 3] {
        self.parts
            .each_ref()
            .map(|parts| (parts.embedding_width + parts.columns.len()).max(1))
    }

    pub(crate) fn forward(&self, features: &Features, context: &Context) -> Result<States> {
        let [faces, edges, coedges] = &self.parts;
        let face_grids = features.face_point_grids.view().into_dyn();
        let face_embeddings = (self.surface_encoder.as_ref())
            .map(|encoder| embed(encoder, &face_grids, 0..face_grids.len_of(Axis(0)), context))
            .transpose()?;
        let [edge_embeddings, coedge_embeddings] = self.embed_curves(features, context)?;
        Ok(States {
            faces: faces.join(face_embeddings, &features.face_features),
            edges: edges.join(edge_embeddings, &features.edge_features),
            coedges: coedges.join(coedge_embeddings, &features.coedge_features),
        })
    }

    /// The embeddings of edges and of coedges, where the model uses them.
    fn embed_curves(&self, features: &Features, context: &Context) -> Result<[Option<Matrix>; 2]> {
        let Some(encoder) = &self.curve_encoder else {
            return Ok([None, None]);
        };
        let [_, for_edges, for_coedges] =
            self.parts.each_ref().map(|parts| parts.embedding_width > 0);
        let grids = features.coedge_point_grids.view().into_dyn();
        if !for_coedges {
            return Ok([
                Some(embed(encoder, &grids, features.left_coedges(), context)?),
                None,
            ]);
        }
        let coedges = embed(encoder, &grids, 0..features.edge.len(), context)?;
        let edges = for_edges.then(|| {
            let left = features.left_coedges();
            Matrix::from_fn(left.len(), coedges.columns(), |edge, column| {
                coedges.row(left[edge])[column]
            })
        });
        Ok([edges, Some(coedges)])
    }
}

impl Parts {
    fn new(source: &Source, encoder: Option<&GridEncoder>, table: &[&str]) -> Result<Self> {
        let locate = |column: &Column| {
            let name = &column.name;
            let place = table
                .iter()
                .position(|known| known == name)
                .ok_or_else(|| {
                    bad_model(format!(
                        "A model cannot use the feature {name:?} here. Use: {}.",
                        table.join(", ")
                    ))
                })?;
            if column.standard_deviation <= LEAST_DEVIATION {
                return Err(bad_model(format!(
                    "The feature {name:?} has the standard deviation {}, so it cannot be standardised. \
                     Use the dataset file that the model was trained with.",
                    column.standard_deviation
                )));
            }
            Ok((place, column.clone()))
        };
        Ok(Self {
            embedding_width: encoder
                .filter(|_| source.grids)
                .map_or(0, GridEncoder::width),
            columns: source.features.iter().map(locate).collect::<Result<_>>()?,
        })
    }

    fn join(&self, embeddings: Option<Matrix>, table: &Array2<f64>) -> Matrix {
        if self.columns.is_empty() {
            return embeddings.unwrap_or_else(|| Matrix::zeros(table.nrows(), 1));
        }
        let standardised = Matrix::from_fn(table.nrows(), self.columns.len(), |row, at| {
            let (place, column) = &self.columns[at];
            ((table[[row, *place]] - column.mean) / column.standard_deviation) as f32
        });
        match embeddings {
            Some(embeddings) => Matrix::join(&[&embeddings, &standardised]),
            None => standardised,
        }
    }
}

/// Embeds the `chosen` rows of `grids`.
fn embed(
    encoder: &GridEncoder,
    grids: &ArrayViewD<f64>,
    chosen: impl IntoIterator<Item = usize>,
    context: &Context,
) -> Result<Matrix> {
    let chosen: Vec<usize> = chosen.into_iter().collect();
    let size = encoder.grid_size();
    let values = (grids.as_slice())
        .filter(|values| values.len() == grids.len_of(Axis(0)) * size)
        .ok_or_else(|| {
            Error::internal(format!(
                "an encoder was given grids of the shape {:?}",
                grids.shape()
            ))
        })?;
    let fill = |index: usize, grid: &mut [f32]| {
        for (slot, &value) in grid.iter_mut().zip(&values[chosen[index] * size..]) {
            *slot = value as f32;
        }
    };
    encoder.forward(chosen.len(), fill, context)
}
