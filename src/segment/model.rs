//! The model file: safetensors, with a JSON header in its metadata.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::direct::DirectNetwork;
use super::observe::{Input, View};
use super::published::KernelNetwork;
use crate::error::{Error, Result};
use crate::job::Context;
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

impl Header {
    /// The metadata entry that holds it.
    pub const KEY: &str = "brepd";
    pub const VERSION: u32 = 1;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Form {
    Kernel,
    Direct,
}

/// What a user should know before relying on a model.
#[derive(Clone, Debug, Default, Serialize, Deserialize, ToSchema)]
#[serde(default)]
pub(crate) struct Card {
    pub description: String,
    pub training_data: String,
    /// For each evaluation set, its measures by name, as shares of 1.
    pub accuracy: BTreeMap<String, BTreeMap<String, f64>>,
    /// Where it fails.
    pub limitations: String,
    pub licence: String,
}

pub(super) struct Model {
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
    pub fn load(bytes: &[u8]) -> Result<Self> {
        let weights = Weights::from_bytes(bytes)?;
        let header = read_header(&weights)?;
        let network = match header.form {
            Form::Kernel => Network::Kernel(
                KernelNetwork::load(&weights, &parse(header.options.clone())?)?.into(),
            ),
            Form::Direct => Network::Direct(
                DirectNetwork::load(&weights, parse(header.options.clone())?)?.into(),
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

    pub fn view(&self) -> View {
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
    pub fn predict(&self, input: &Input, context: &Context) -> Result<Prediction> {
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

fn read_header(weights: &Weights) -> Result<Header> {
    let text = weights.metadata(Header::KEY).ok_or_else(|| {
        Error::new(BAD_MODEL, "The file has no brepd header. Make models with `brepd model import` or the training package.")
    })?;
    let header: serde_json::Value = serde_json::from_str(text).map_err(bad_header)?;
    if header["version"] != Header::VERSION {
        let detail = format!(
            "The file has format version {}, and this brepd reads {}. Upgrade brepd.",
            header["version"],
            Header::VERSION
        );
        return Err(Error::new(BAD_MODEL, detail));
    }
    let header: Header = parse(header)?;
    if !(1e-3..=1e3).contains(&header.temperature) {
        return Err(bad_header("`temperature` must be from 0.001 to 1000"));
    }
    Ok(header)
}

fn parse<T: serde::de::DeserializeOwned>(json: serde_json::Value) -> Result<T> {
    serde_json::from_value(json).map_err(bad_header)
}

fn bad_header(cause: impl std::fmt::Display) -> Error {
    Error::new(
        BAD_MODEL,
        format!("The model's header is not valid: {cause}."),
    )
}
