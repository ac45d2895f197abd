//! The model file: safetensors, with a JSON header in its metadata.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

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
