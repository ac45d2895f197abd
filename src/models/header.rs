//! What every model file has: safetensors, with a versioned JSON header in its metadata.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::error::{Error, Result};
use crate::nn::{BAD_MODEL, Weights};

/// The metadata entry that holds the header.
pub(crate) const HEADER_KEY: &str = "brepd";
pub(crate) const HEADER_VERSION: u32 = 1;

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

pub(super) fn read(weights: &Weights) -> Result<serde_json::Value> {
    let text = weights.metadata(HEADER_KEY).ok_or_else(|| {
        Error::new(BAD_MODEL, "The file has no brepd header. Make models with `brepd model import` or the training package.")
    })?;
    let header: serde_json::Value = serde_json::from_str(text).map_err(bad_header)?;
    if header["version"] != HEADER_VERSION {
        let detail = format!(
            "The file has format version {}, and this brepd reads {HEADER_VERSION}. Upgrade brepd.",
            header["version"],
        );
        return Err(Error::new(BAD_MODEL, detail));
    }
    Ok(header)
}

pub(crate) fn parse_header<T: serde::de::DeserializeOwned>(json: serde_json::Value) -> Result<T> {
    serde_json::from_value(json).map_err(bad_header)
}

pub(crate) fn bad_header(cause: impl std::fmt::Display) -> Error {
    Error::new(
        BAD_MODEL,
        format!("The model's header is not valid: {cause}."),
    )
}
