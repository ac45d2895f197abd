//! The kernel's share of segmentation: the network's input, and what is needed to name and measure
//! the result.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::measures::FaceShape;
use crate::error::Result;
use crate::features::{FeatureList, Features, Grids, Outline, RegionGraph, Sampled, Source};
use crate::kernel::Task;

/// What a network looks at.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(super) enum View {
    Grids,
    Regions,
}

pub(super) enum Input {
    Grids(Box<Features>),
    Regions(RegionGraph),
}

#[derive(Serialize, Deserialize)]
pub(super) struct Observe {
    pub source: Source,
    pub view: View,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Observation {
    pub faces: Vec<FaceIdentity>,
    pub shapes: Vec<FaceShape>,
    /// The two faces of each edge.
    pub neighbours: Vec<[usize; 2]>,
    pub seen: Seen,
}

#[derive(Serialize, Deserialize)]
pub(super) enum Seen {
    Grids(Box<Sampled>),
    Regions(RegionGraph),
}

/// Which face of the file a row stands for.
#[derive(Serialize, Deserialize, ToSchema)]
pub(super) struct FaceIdentity {
    /// The number of its entity, as in `#123`. The instances of a part in an assembly share it.
    pub step_id: Option<u32>,
    /// Empty if the file gives none.
    pub name: String,
    /// Its solid, counted from 0.
    pub body: u32,
}

impl Task for Observe {
    type Output = Observation;

    fn run(self) -> Result<Observation> {
        let (model, brep) = self.source.read()?;
        let outline = Outline::of(&model, &brep, &model.face_areas(&brep)?)?;
        let identities = brep.faces.iter().map(|face| FaceIdentity {
            step_id: face.step_id,
            name: face.name.clone(),
            body: face.body,
        });
        Ok(Observation {
            faces: identities.collect(),
            shapes: FaceShape::of_all(&model, &brep, &outline)?,
            neighbours: brep
                .coedge_ids()
                .filter(|&id| id < brep[id].mate)
                .map(|id| [brep[id].face.index(), brep.across(id).index()])
                .collect(),
            seen: match self.view {
                View::Grids => {
                    // The grids can use its room.
                    drop(outline);
                    Seen::Grids(Sampled::new(&model, brep, Grids::PUBLISHED)?.into())
                }
                View::Regions => Seen::Regions(RegionGraph::new(&outline)),
            },
        })
    }
}

impl From<Seen> for Input {
    fn from(seen: Seen) -> Self {
        match seen {
            Seen::Grids(sampled) => {
                Self::Grids(Features::new(&sampled, &FeatureList::default()).into())
            }
            Seen::Regions(graph) => Self::Regions(graph),
        }
    }
}
