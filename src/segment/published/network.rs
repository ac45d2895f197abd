//! The kernel form: the network of published BRepNet checkpoints.

use serde::{Deserialize, Serialize};

use super::kernel::Walks;
use super::layer::{Graph, Layer};
use super::{InputOptions, Kernel, StartStates, States, bad_model};
use crate::error::Result;
use crate::features::Features;
use crate::job::Context;
use crate::nn::{Activation, Linear, Matrix, Weights, max_into};

pub(super) const OUTPUT_LAYER: &str = "output_layer";
pub(super) const CLASSIFIER: &str = "classification_layer";
/// The published code pads a face's coedges to this many with rows of zeros before it pools them.
const PADDED_COEDGES: usize = 30;

/// The `options` of a model file of this form. Depths and widths come from the weights.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct KernelOptions {
    pub(super) kernel: Kernel,
    pub(super) inputs: InputOptions,
}

pub(crate) struct KernelNetwork {
    start: StartStates,
    walks: Walks,
    layers: Vec<Layer>,
    output_layer: Layer,
    classifier: Linear,
}

impl KernelNetwork {
    pub(crate) fn load(weights: &Weights, options: &KernelOptions) -> Result<Self> {
        let start = StartStates::load(weights, &options.inputs)?;
        let walks = options.kernel.walks()?;
        let mut widths = start.widths();
        let mut layers = Vec::new();
        for name in hidden_layer_names(weights) {
            let layer = Layer::load(weights, &name, &walks, widths, Activation::Relu)?;
            if !layer.outputs().is_multiple_of(3) {
                return Err(bad_model(format!(
                    "`{name}` has {} outputs, which do not make three equal states.",
                    layer.outputs()
                )));
            }
            widths = [layer.outputs() / 3; 3];
            layers.push(layer);
        }
        let output_layer = Layer::load(weights, OUTPUT_LAYER, &walks, widths, Activation::None)?;
        let classifier = Linear::load(weights, CLASSIFIER, output_layer.outputs())?;
        Ok(Self {
            start,
            walks,
            layers,
            output_layer,
            classifier,
        })
    }

    pub(crate) fn class_count(&self) -> usize {
        self.classifier.outputs()
    }

    /// Each face's logits and embedding, from features with the default columns and grid sizes.
    pub(crate) fn forward(
        &self,
        features: &Features,
        context: &Context,
    ) -> Result<(Matrix, Matrix)> {
        let pairs = features
            .mate
            .iter()
            .enumerate()
            .map(|(coedge, &mate)| [coedge, mate as usize]);
        let graph = Graph {
            walks: &self.walks,
            ends: self.walks.ends(features),
            pairs: pairs.filter(|[coedge, mate]| coedge <= mate).collect(),
        };
        let mut states = self.start.forward(features, context)?;
        for layer in &self.layers {
            states = next_states(layer, &states, &graph, features, context)?;
        }
        let mut embeddings = pooling_floor(features, self.output_layer.outputs());
        self.output_layer
            .forward(&states, &graph, context, |coedge, output| {
                max_into(embeddings.row_mut(features.face[coedge] as usize), output);
            })?;
        let logits = self.classifier.forward(&embeddings, Activation::None);
        if !(logits.is_finite() && embeddings.is_finite()) {
            return Err(bad_model(
                "The model's values overflow on this part. Check its weights and its standardization.",
            ));
        }
        Ok((logits, embeddings))
    }
}

/// The layers before the output layer that the weights hold.
pub(super) fn hidden_layer_names(weights: &Weights) -> impl Iterator<Item = String> {
    (0..)
        .map(|index| format!("layers.{index}"))
        .take_while(|name| Layer::depth(weights, name) > 0)
}

fn next_states(
    layer: &Layer,
    states: &States,
    graph: &Graph,
    features: &Features,
    context: &Context,
) -> Result<States> {
    // Outputs have passed a ReLU, so pooling may start from zero.
    let width = layer.outputs() / 3;
    let [mut faces, mut edges, mut coedges] =
        [&states.faces, &states.edges, &states.coedges].map(|old| Matrix::zeros(old.rows(), width));
    layer.forward(states, graph, context, |coedge, output| {
        coedges.row_mut(coedge).copy_from_slice(&output[..width]);
        max_into(
            edges.row_mut(features.edge[coedge] as usize),
            &output[width..2 * width],
        );
        max_into(
            faces.row_mut(features.face[coedge] as usize),
            &output[2 * width..],
        );
    })?;
    Ok(States {
        faces,
        edges,
        coedges,
    })
}

/// Where each face's maximum starts: at zero if the published code would have padded the face.
fn pooling_floor(features: &Features, width: usize) -> Matrix {
    let mut coedges = vec![0; features.face_features.nrows()];
    features
        .face
        .iter()
        .for_each(|&face| coedges[face as usize] += 1);
    Matrix::from_fn(coedges.len(), width, |face, _| {
        if coedges[face] < PADDED_COEDGES {
            0.0
        } else {
            f32::NEG_INFINITY
        }
    })
}
