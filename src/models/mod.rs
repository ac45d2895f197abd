//! The models that are served: the built-in ones, and those of `--model-dir`.

mod header;

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::sync::LazyLock;
use std::{fs, io};

use serde::Serialize;
use utoipa::ToSchema;

pub(crate) use self::header::{Card, HEADER_KEY, HEADER_VERSION, bad_header, parse_header};
use crate::attributes::Rgba;
use crate::complex::ComplexNet;
use crate::error::{Code, Error, Result};
use crate::nn::{BAD_MODEL, Weights};
use crate::segment::{self, Form, class_colors};

pub(crate) const DEFAULT_SEGMENTER: &str = "machining";
pub(crate) const DEFAULT_PROPOSER: &str = "complexnet";
const SEGMENTERS: [(&str, &[u8]); 2] = [
    (
        DEFAULT_SEGMENTER,
        include_bytes!("../../models/machining.safetensors"),
    ),
    (
        "modeling",
        include_bytes!("../../models/modeling.safetensors"),
    ),
];
/// Loaded on first use, so that the commands of other jobs do not wait for it.
static PROPOSER: LazyLock<Result<ComplexNet>> = LazyLock::new(|| {
    let weights = Weights::from_bytes(include_bytes!("../../models/complexnet.safetensors"))?;
    ComplexNet::load(&weights, header::read(&weights)?)
});

#[derive(Default)]
pub(crate) struct Models {
    segmenters: BTreeMap<String, segment::Model>,
    proposers: BTreeMap<String, ComplexNet>,
}

#[derive(Serialize, ToSchema)]
pub(crate) struct ModelList {
    /// For `/v1/segment`.
    models: Vec<ModelInfo>,
    /// For `/v1/complex`.
    proposers: Vec<ProposerInfo>,
}

#[derive(Serialize, ToSchema)]
struct ModelInfo {
    name: String,
    form: Form,
    classes: Vec<String>,
    /// Each class's colour in GLB and STEP output: sRGB and opacity, from 0 to 1.
    #[schema(value_type = Vec<Vec<f64>>)]
    colors: Vec<Rgba>,
    #[serde(flatten)]
    card: Card,
}

#[derive(Serialize, ToSchema)]
struct ProposerInfo {
    name: String,
    #[serde(flatten)]
    card: Card,
}

impl Models {
    /// A file in `folder` replaces the built-in model of the same name.
    pub fn load(folder: Option<&Path>) -> Result<Self> {
        let mut models = Self::default();
        for (name, bytes) in SEGMENTERS {
            models.add(name, &Weights::from_bytes(bytes)?)?;
        }
        let Some(folder) = folder else {
            return Ok(models);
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
                fs::read(&path)
                    .map_err(unreadable)
                    .and_then(|bytes| Weights::from_bytes(&bytes))
                    .and_then(|weights| models.add(name, &weights))
                    .map_err(|error| error.within(path.display()))?;
            }
        }
        Ok(models)
    }

    fn add(&mut self, name: &str, weights: &Weights) -> Result<()> {
        let (name, header) = (name.to_owned(), header::read(weights)?);
        if header["form"] == ComplexNet::FORM {
            self.proposers
                .insert(name, ComplexNet::load(weights, header)?);
        } else {
            self.segmenters
                .insert(name, segment::Model::load(weights, header)?);
        }
        Ok(())
    }

    pub fn segmenter(&self, name: &str) -> Result<&segment::Model> {
        let known = || self.segmenters.keys().map(String::as_str).collect();
        self.segmenters
            .get(name)
            .ok_or_else(|| no_such_model(name, "segmentation", known()))
    }

    pub fn proposer(&self, name: &str) -> Result<&ComplexNet> {
        self.check_proposer(name)?;
        let built_in = || PROPOSER.as_ref().map_err(Error::internal);
        self.proposers.get(name).map_or_else(built_in, Ok)
    }

    /// Loads nothing.
    pub fn check_proposer(&self, name: &str) -> Result<()> {
        let known = self.proposer_names();
        if known.contains(name) {
            return Ok(());
        }
        Err(no_such_model(name, "point clouds", known))
    }

    fn proposer_names(&self) -> BTreeSet<&str> {
        self.proposers
            .keys()
            .map(String::as_str)
            .chain([DEFAULT_PROPOSER])
            .collect()
    }

    pub fn describe(&self) -> Result<ModelList> {
        let segmenter = |(name, model): (&String, &segment::Model)| ModelInfo {
            name: name.clone(),
            form: model.header.form,
            classes: model.header.classes.clone(),
            colors: class_colors(model),
            card: model.header.card.clone(),
        };
        let proposer = |name: &str| {
            Ok(ProposerInfo {
                name: name.to_owned(),
                card: self.proposer(name)?.card.clone(),
            })
        };
        Ok(ModelList {
            models: self.segmenters.iter().map(segmenter).collect(),
            proposers: self
                .proposer_names()
                .into_iter()
                .map(proposer)
                .collect::<Result<_>>()?,
        })
    }
}

fn no_such_model(name: &str, task: &str, known: BTreeSet<&str>) -> Error {
    let known = Vec::from_iter(known).join(", ");
    Error::new(
        Code::NO_SUCH_MODEL,
        format!("There is no model {name:?} for {task}. Use one of: {known}."),
    )
}
