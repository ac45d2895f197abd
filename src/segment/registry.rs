//! The models that are served: the built-in ones, and those of `--model-dir`.

use std::collections::BTreeMap;
use std::path::Path;
use std::{fs, io};

use serde::Serialize;
use utoipa::ToSchema;

use super::colouring::class_colors;
use super::model::{Card, Form, Model};
use crate::attributes::Rgba;
use crate::error::{Code, Error, Result};
use crate::nn::BAD_MODEL;

pub(super) const DEFAULT_MODEL: &str = "machining";
const BUILT_IN: [(&str, &[u8]); 2] = [
    (
        DEFAULT_MODEL,
        include_bytes!("../../models/machining.safetensors"),
    ),
    (
        "modeling",
        include_bytes!("../../models/modeling.safetensors"),
    ),
];

#[derive(Default)]
pub(crate) struct Models(BTreeMap<String, Model>);

#[derive(Serialize, ToSchema)]
pub(crate) struct ModelInfo {
    name: String,
    form: Form,
    classes: Vec<String>,
    /// Each class's colour in GLB and STEP output: sRGB and opacity, from 0 to 1.
    #[schema(value_type = Vec<Vec<f64>>)]
    colors: Vec<Rgba>,
    #[serde(flatten)]
    card: Card,
}

impl Models {
    /// A file in `folder` replaces the built-in model of the same name.
    pub fn load(folder: Option<&Path>) -> Result<Self> {
        let mut models = BTreeMap::new();
        for (name, bytes) in BUILT_IN {
            models.insert(name.to_owned(), Model::load(bytes)?);
        }
        let Some(folder) = folder else {
            return Ok(Self(models));
        };
        let unreadable = |cause: io::Error| Error::new(BAD_MODEL, cause.to_string());
        for entry in
            fs::read_dir(folder).map_err(|cause| unreadable(cause).within(folder.display()))?
        {
            let path = entry.map_err(unreadable)?.path();
            let file_name = path.file_name().unwrap_or_default().to_string_lossy();
            if let Some(name) = file_name
                .strip_suffix(".safetensors")
                .filter(|name| !name.starts_with('.'))
            {
                let model = fs::read(&path)
                    .map_err(unreadable)
                    .and_then(|bytes| Model::load(&bytes));
                models.insert(
                    name.to_owned(),
                    model.map_err(|error| error.within(path.display()))?,
                );
            }
        }
        Ok(Self(models))
    }

    pub(super) fn get(&self, name: &str) -> Result<&Model> {
        self.0.get(name).ok_or_else(|| {
            let known: Vec<_> = self.0.keys().map(String::as_str).collect();
            Error::new(
                Code::NO_SUCH_MODEL,
                format!(
                    "There is no model {name:?}. Use one of: {}.",
                    known.join(", ")
                ),
            )
        })
    }

    pub fn describe(&self) -> Vec<ModelInfo> {
        let describe = |(name, model): (&String, &Model)| ModelInfo {
            name: name.clone(),
            form: model.header.form,
            classes: model.header.classes.clone(),
            colors: class_colors(model),
            card: model.header.card.clone(),
        };
        self.0.iter().map(describe).collect()
    }
}
