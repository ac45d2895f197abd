//! A segmentation model: its header, and a network of either form.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::direct::DirectNetwork;
use super::observe::{Input, View};
use super::published::KernelNetwork;
use crate::error::{Error, Result};
use crate::job::Context;
use crate::models::{Card, bad_header, parse_header};
use crate::nn::{BAD_MODEL, Matrix, Weights};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Header {
    pub version: u32,
    pub form: Form,
    pub classes: Vec<String>,
    /// The form's own.
    pub options: serde_json::Value,
    /// Logits are divided by it before the softmax that gives `confidence`.
    pub temperature: f32,
    #[serde(default)]
    pub card: Card,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Form {
    Kernel,
    Direct,
}

pub(crate) struct Model {
    pub header: Header,
    network: Network,
}

enum Network {
    Kernel(Box<KernelNetwork>),
    Direct(Box<DirectNetwork>),
}

/// What a network says of a part, with one row for each face.
pub(super) struct Prediction {
    pub logits: Matrix,
    pub embeddings: Matrix,
    /// Pairs of faces that are in one feature, from a network that has learned to tell.
    pub joined: Option<Vec<[usize; 2]>>,
}

impl Model {
    pub fn load(weights: &Weights, header: serde_json::Value) -> Result<Self> {
        let header: Header = parse_header(header)?;
        if !(1e-3..=1e3).contains(&header.temperature) {
            return Err(bad_header("`temperature` must be from 0.001 to 1000"));
        }
        let network = match header.form {
            Form::Kernel => Network::Kernel(
                KernelNetwork::load(weights, &parse_header(header.options.clone())?)?.into(),
            ),
            Form::Direct => Network::Direct(
                DirectNetwork::load(weights, parse_header(header.options.clone())?)?.into(),
            ),
        };
        let outputs = match &network {
            Network::Kernel(network) => network.class_count(),
            Network::Direct(network) => network.class_count(),
        };
        if outputs != header.classes.len() {
            let detail = format!(
                "The header names {} classes, but the network has {outputs}.",
                header.classes.len()
            );
            return Err(Error::new(BAD_MODEL, detail));
        }
        Ok(Self { header, network })
    }

    pub(super) fn view(&self) -> View {
        match &self.network {
            Network::Direct(network) => network.view(),
            Network::Kernel(_) => View::Grids,
        }
    }

    /// The class of the faces that belong to no feature.
    pub fn background(&self) -> Option<usize> {
        self.header
            .classes
            .iter()
            .position(|class| class.eq_ignore_ascii_case("stock"))
    }

    /// `input` is of the kind that [`Self::view`] asks for.
    pub(super) fn predict(&self, input: &Input, context: &Context) -> Result<Prediction> {
        match (&self.network, input) {
            (Network::Direct(network), _) => network.forward(input, context),
            (Network::Kernel(network), Input::Grids(features)) => {
                let (logits, embeddings) = network.forward(features, context)?;
                Ok(Prediction {
                    logits,
                    embeddings,
                    joined: None,
                })
            }
            (Network::Kernel(_), Input::Regions(_)) => {
                Err(Error::internal("the kernel form was given regions"))
            }
        }
    }
}
