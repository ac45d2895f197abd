//! `/v1/segment` and `brepd segment`.

use ndarray::{Array1, Array2, arr0, aview1};
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};

use super::colouring::{Colour, class_colors};
use super::instances::{self, Feature};
use super::model::Model;
use super::observe::{FaceIdentity, Input, Observe};
use crate::error::Result;
use crate::features::Source;
use crate::formats::npz;
use crate::job::{Context, Format, Inputs, Job, Output};
use crate::models::DEFAULT_SEGMENTER;
use crate::nn::Matrix;

const NPZ_VERSION: u32 = 1;

pub(super) struct SegmentJob;

#[derive(Debug, clap::Args, Deserialize, IntoParams)]
pub(super) struct Options {
    /// `machining`, `modeling`, or a model of --model-dir [default: machining]
    #[arg(long, value_name = "NAME")]
    model: Option<String>,
    /// Take only this solid, counted from 0
    #[arg(long, value_name = "N")]
    body: Option<u32>,
    /// Sew and fix a body that would be refused, and say in a warning what changed
    #[arg(long)]
    #[serde(default)]
    heal: bool,
    /// Add each face's state before the classifier, to JSON and npz
    #[arg(long)]
    #[serde(default)]
    embeddings: bool,
}

/// Lists other than `classes` and `features` have one entry for each face.
#[derive(Serialize, ToSchema)]
pub(super) struct Segmentation {
    model: String,
    classes: Vec<String>,
    /// Indices into `classes`.
    labels: Vec<usize>,
    logits: Vec<Vec<f32>>,
    /// The label's probability, by the model's calibration.
    confidence: Vec<f32>,
    features: Vec<Feature>,
    faces: Vec<FaceIdentity>,
    #[serde(skip_serializing_if = "Option::is_none")]
    embeddings: Option<Vec<Vec<f32>>>,
    warnings: Vec<String>,
}

impl Job for SegmentJob {
    const NAME: &'static str = "segment";
    const SUMMARY: &'static str = "Label each face, and group the faces into features";
    const FORMATS: &'static [Format] = &[
        Format::Json,
        Format::Npz,
        Format::Seg,
        Format::Glb,
        Format::Step,
    ];
    type Options = Options;
    type Body = Segmentation;

    fn run(
        inputs: &Inputs,
        options: &Options,
        format: Format,
        context: &Context,
    ) -> Result<Output> {
        let name = options.model.as_deref().unwrap_or(DEFAULT_SEGMENTER);
        let model = context.models().segmenter(name)?;
        let source = || {
            inputs.file()?.cad().map(|file| Source {
                file,
                body: options.body,
                heal: options.heal,
            })
        };
        let result = Segmentation::new(name, model, source()?, options.embeddings, context)?;
        match format {
            Format::Npz => result.to_npz().map(Output::new),
            Format::Seg => Ok(Output::new(
                result
                    .labels
                    .iter()
                    .map(|label| format!("{label}\n"))
                    .collect::<String>(),
            )),
            Format::Glb | Format::Step => {
                let palette = class_colors(model);
                let colors = result.labels.iter().map(|&label| palette[label]).collect();
                let file = context.kernel(&Colour {
                    source: source()?,
                    colors,
                    as_step: format == Format::Step,
                })?;
                Ok(Output::new(file.into_vec()))
            }
            _ => Output::json(&result),
        }
    }
}

impl Segmentation {
    fn new(
        name: &str,
        model: &Model,
        source: Source,
        embeddings: bool,
        context: &Context,
    ) -> Result<Self> {
        let observation = context.kernel(&Observe {
            source,
            view: model.view(),
        })?;
        let input = Input::from(observation.seen);
        let prediction = context.timed("network", || model.predict(&input, context))?;
        let verdicts = prediction
            .logits
            .iter_rows()
            .map(|logits| likeliest(logits, model.header.temperature));
        let (labels, confidence): (Vec<_>, Vec<_>) = verdicts.unzip();
        let joined = prediction.joined.unwrap_or(observation.neighbours);
        let rows = |matrix: &Matrix| matrix.iter_rows().map(<[f32]>::to_vec).collect();
        Ok(Self {
            model: name.to_owned(),
            classes: model.header.classes.clone(),
            features: instances::group(model, &labels, &joined, &observation.shapes),
            labels,
            logits: rows(&prediction.logits),
            confidence,
            faces: observation.faces,
            embeddings: embeddings.then(|| rows(&prediction.embeddings)),
            warnings: context.warnings(),
        })
    }

    fn to_npz(&self) -> Result<Vec<u8>> {
        let table = |rows: &[Vec<f32>]| {
            Array2::from_shape_fn(
                (rows.len(), rows.first().map_or(0, Vec::len)),
                |(row, column)| rows[row][column],
            )
        };
        let mut face_feature = Array1::from_elem(self.faces.len(), -1_i32);
        for (index, feature) in (0..).zip(&self.features) {
            feature
                .faces
                .iter()
                .for_each(|&face| face_feature[face] = index);
        }
        let mut npz = npz::Writer::new();
        npz.add("logits", &table(&self.logits))?;
        npz.add(
            "labels",
            &Array1::from_iter(self.labels.iter().map(|&label| label as u32)),
        )?;
        npz.add("confidence", &aview1(&self.confidence))?;
        npz.add_strings("classes", &self.classes)?;
        npz.add("face_feature", &face_feature)?;
        npz.add(
            "face_step_id",
            &Array1::from_iter(self.faces.iter().map(|face| face.step_id.unwrap_or(0))),
        )?;
        npz.add(
            "face_body",
            &Array1::from_iter(self.faces.iter().map(|face| face.body)),
        )?;
        if let Some(embeddings) = &self.embeddings {
            npz.add("embeddings", &table(embeddings))?;
        }
        npz.add("format_version", &arr0(NPZ_VERSION))?;
        npz.finish()
    }
}

/// The first class with the greatest logit, and its probability.
fn likeliest(logits: &[f32], temperature: f32) -> (usize, f32) {
    let best = (0..logits.len()).fold(0, |best, class| {
        if logits[class] > logits[best] {
            class
        } else {
            best
        }
    });
    (
        best,
        logits
            .iter()
            .map(|logit| ((logit - logits[best]) / temperature).exp())
            .sum::<f32>()
            .recip(),
    )
}
