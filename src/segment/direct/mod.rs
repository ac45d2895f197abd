//! The direct form: stages that pass messages between faces and edges, then a linear classifier.
//! `docs/models.md` defines it, and `training/brepd_training/network.py` trains it.

mod layers;
mod stage;

use std::collections::BTreeMap;

use serde::Deserialize;

use self::layers::{Graph, Joined, Link, Perceptron};
use self::stage::{Stage, States};
use super::model::Prediction;
use super::observe::{Input, View};
use super::published::{InputOptions, StartStates};
use crate::error::{Error, Result};
use crate::features::{Features, RegionGraph};
use crate::job::Context;
use crate::nn::{Activation, BAD_MODEL, LayerNorm, Linear, Matrix, Weights};

/// The `options` of a model file of this form. Widths come from the weights.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Options {
    inputs: Inputs,
    stages: usize,
    /// Stages add to the states instead of replacing them.
    #[serde(default)]
    residual: bool,
    /// The network also says which regions are in one feature.
    #[serde(default)]
    joins: bool,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase", deny_unknown_fields)]
enum Inputs {
    /// The published arrays, through UV-Net's encoders.
    Grids(InputOptions),
    Regions {
        version: u32,
    },
}

enum Start {
    Grids(Box<StartStates>),
    Regions(Box<[Perceptron; 2]>),
}

pub(super) struct DirectNetwork {
    start: Start,
    stages: Vec<Stage>,
    norm: Option<LayerNorm>,
    classifier: Linear,
    join: Option<(Joined, Linear)>,
}

impl DirectNetwork {
    pub fn load(weights: &Weights, options: Options) -> Result<Self> {
        let (start, mut widths) = Start::load(weights, &options.inputs)?;
        let mut stages = Vec::new();
        for index in 0..options.stages {
            let name = format!("stages.{index}");
            let stage = if options.residual {
                Stage::residual(weights, &name, widths)?
            } else {
                Stage::plain(weights, &name, widths, index + 1 == options.stages)?
            };
            widths = stage.output_widths(widths);
            stages.push(stage);
        }
        let load_join = || {
            let hidden = Joined::load(weights, "join_hidden", widths)?;
            Linear::load(weights, "join_output", hidden.outputs()).map(|output| (hidden, output))
        };
        Ok(Self {
            start,
            stages,
            norm: options
                .residual
                .then(|| LayerNorm::load(weights, "norm", widths[0]))
                .transpose()?,
            classifier: Linear::load(weights, "classifier", widths[0])?,
            join: options.joins.then(load_join).transpose()?,
        })
    }

    pub fn class_count(&self) -> usize {
        self.classifier.outputs()
    }

    pub fn view(&self) -> View {
        match self.start {
            Start::Grids(_) => View::Grids,
            Start::Regions(_) => View::Regions,
        }
    }

    pub fn forward(&self, input: &Input, context: &Context) -> Result<Prediction> {
        let (graph, mut states) = self.start.forward(input, context)?;
        for stage in &self.stages {
            context.check()?;
            states = stage.forward(states, &graph);
        }
        if let Some(norm) = &self.norm {
            norm.apply(&mut states.faces);
        }
        let logits = self.classifier.forward(&states.faces, Activation::None);
        if !(logits.is_finite() && states.faces.is_finite()) {
            return Err(Error::new(
                BAD_MODEL,
                "The model's values overflow on this part. Check its weights.",
            ));
        }
        let joined = self.join.as_ref().map(|(hidden, output)| {
            joined_pairs(
                &graph,
                &output.forward(&hidden.forward(&states, &graph.links), Activation::None),
            )
        });
        let prediction = Prediction {
            logits,
            embeddings: states.faces,
            joined,
        };
        Ok(match input {
            Input::Grids(_) => prediction,
            Input::Regions(regions) => spread_to_faces(prediction, &regions.face_region),
        })
    }
}

impl Start {
    /// Also gives the widths of a face's and an edge's state.
    fn load(weights: &Weights, inputs: &Inputs) -> Result<(Self, [usize; 2])> {
        match inputs {
            Inputs::Grids(options) => {
                let start = StartStates::load(weights, options)?;
                let [face, edge, _] = start.widths();
                Ok((Self::Grids(start.into()), [face, edge]))
            }
            Inputs::Regions {
                version: RegionGraph::VERSION,
            } => {
                let encoders = [
                    Perceptron::load(weights, "region_encoder", RegionGraph::REGION_COLUMNS)?,
                    Perceptron::load(weights, "link_encoder", RegionGraph::LINK_COLUMNS)?,
                ];
                let widths = encoders.each_ref().map(Perceptron::outputs);
                Ok((Self::Regions(encoders.into()), widths))
            }
            Inputs::Regions { version } => Err(Error::new(
                BAD_MODEL,
                format!("The model needs version {version} of the region graph. Upgrade brepd."),
            )),
        }
    }

    fn forward(&self, input: &Input, context: &Context) -> Result<(Graph, States)> {
        match (self, input) {
            (Self::Grids(start), Input::Grids(features)) => {
                let states = start.forward(features, context)?;
                Ok((
                    coedge_graph(features),
                    States {
                        faces: states.faces,
                        edges: states.edges,
                    },
                ))
            }
            (Self::Regions(encoders), Input::Regions(regions)) => {
                let encode = |encoder: &Perceptron, values: &[f32], columns: usize| {
                    encoder.forward(&Matrix::from_vec(
                        values.len() / columns,
                        columns,
                        values.to_vec(),
                    ))
                };
                let faces = encode(
                    &encoders[0],
                    &regions.region_features,
                    RegionGraph::REGION_COLUMNS,
                );
                let edges = encode(
                    &encoders[1],
                    &regions.link_features,
                    RegionGraph::LINK_COLUMNS,
                );
                let links: Vec<_> = (0..)
                    .zip(&regions.link_regions)
                    .map(|(edge, &[own, other])| Link { own, other, edge })
                    .collect();
                Ok((
                    Graph {
                        edges: links.clone(),
                        links,
                    },
                    States { faces, edges },
                ))
            }
            _ => Err(Error::internal(
                "a network was given the wrong kind of input",
            )),
        }
    }
}

/// An edge's left face is that of the coedge whose grid stands for it.
fn coedge_graph(features: &Features) -> Graph {
    let link = |coedge: usize| Link {
        own: features.face[coedge],
        other: features.face[features.mate[coedge] as usize],
        edge: features.edge[coedge],
    };
    Graph {
        links: (0..features.face.len()).map(link).collect(),
        edges: features.left_coedges().into_iter().map(link).collect(),
    }
}

/// The pairs of faces whose links, in both directions, have logits that sum to more than 0.
fn joined_pairs(graph: &Graph, logits: &Matrix) -> Vec<[usize; 2]> {
    let mut sums = BTreeMap::new();
    for (link, logit) in graph.links.iter().zip(logits.iter_rows()) {
        *sums
            .entry([
                link.own.min(link.other) as usize,
                link.own.max(link.other) as usize,
            ])
            .or_insert(0.0) += logit[0];
    }
    sums.into_iter()
        .filter(|(_, sum)| *sum > 0.0)
        .map(|(pair, _)| pair)
        .collect()
}

/// Gives each face the rows of its region.
fn spread_to_faces(regions: Prediction, face_region: &[u32]) -> Prediction {
    let spread = |rows: &Matrix| {
        Matrix::from_fn(face_region.len(), rows.columns(), |face, column| {
            rows.row(face_region[face] as usize)[column]
        })
    };
    let mut a_face_of = vec![0; regions.logits.rows()];
    for (face, &region) in face_region.iter().enumerate() {
        a_face_of[region as usize] = face;
    }
    let joined = regions.joined.map(|pairs| {
        let within = face_region
            .iter()
            .enumerate()
            .map(|(face, &region)| [face, a_face_of[region as usize]]);
        pairs
            .into_iter()
            .map(|pair| pair.map(|region| a_face_of[region]))
            .chain(within)
            .collect()
    });
    Prediction {
        logits: spread(&regions.logits),
        embeddings: spread(&regions.embeddings),
        joined,
    }
}
