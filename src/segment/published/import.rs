//! Turns a PyTorch Lightning checkpoint of BRepNet into a model, and checks that it is whole.

use super::inputs::{CURVE_ENCODER, Column, SURFACE_ENCODER, Source};
use super::layer::{Layer, linear_name};
use super::network::{CLASSIFIER, OUTPUT_LAYER, hidden_layer_names};
use super::{
    ColumnNames, InputOptions, Kernel, KernelNetwork, KernelOptions, Standardization, bad_model,
};
use crate::error::{Result, list_some};
use crate::features::FeatureList;
use crate::formats::pickle::{Pickle, TorchArchive, Value};
use crate::nn::Weights;

const DEFAULT_KERNEL_FILE: &str = "winged_edge.json";
const DEFAULT_FEATURE_LIST_FILE: &str = "all.json";
/// Far more than any real network has.
const MOST_TENSORS: usize = 4096;
const ENTITIES: [&str; 3] = ["face", "edge", "coedge"];

/// What a checkpoint only names by path.
pub(crate) struct SideFiles {
    pub(crate) kernel: Option<Kernel>,
    pub(crate) standardization: Option<Standardization>,
    pub(crate) feature_list: Option<ColumnNames>,
    pub(crate) classes: Option<Vec<String>>,
}

/// The parts of a model file.
pub(crate) struct Imported {
    pub(crate) weights: Weights,
    pub(crate) options: KernelOptions,
    pub(crate) classes: Vec<String>,
}

pub(crate) fn import(checkpoint: &[u8], files: SideFiles) -> Result<Imported> {
    let mut archive = TorchArchive::open(checkpoint)?;
    let pickle = archive.pickle()?;
    let pickle = Pickle::parse(&pickle)?;
    let settings = Settings::find(pickle.root())?;
    let weights = read_weights(&mut archive, pickle.root())?;
    let source = |table| settings.source(table, &files);
    let inputs = InputOptions {
        faces: source(0)?,
        edges: source(1)?,
        coedges: source(2)?,
    };
    let options = KernelOptions {
        kernel: settings.kernel(files.kernel)?,
        inputs,
    };

    settings.check_sizes(&weights, &options.inputs)?;
    check_all_used(&weights, &options.inputs)?;
    let network = KernelNetwork::load(&weights, &options)?;
    let classes = name_classes(files.classes, network.class_count())?;
    Ok(Imported {
        weights,
        options,
        classes,
    })
}

fn read_weights(archive: &mut TorchArchive, root: Value) -> Result<Weights> {
    let entries = root.get("state_dict").and_then(Value::entries);
    let entries = entries.ok_or_else(|| {
        bad_model("The checkpoint has no `state_dict`. Use one that Lightning saved.")
    })?;
    let mut weights = Weights::default();
    for (index, (name, value)) in entries.enumerate() {
        if index == MOST_TENSORS {
            return Err(bad_model(format!(
                "The checkpoint has over {MOST_TENSORS} tensors."
            )));
        }
        if !name.ends_with(".num_batches_tracked") {
            weights.insert(name.to_owned(), archive.tensor(name, value)?)?;
        }
    }
    Ok(weights)
}

/// The command-line options of the training run.
struct Settings<'a>(Value<'a>);

impl<'a> Settings<'a> {
    fn find(root: Value<'a>) -> Result<Self> {
        let saved = root.get("hyper_parameters").ok_or_else(|| {
            bad_model("The checkpoint has no `hyper_parameters`. Use one that Lightning saved while training BRepNet.")
        })?;
        // `save_hyperparameters(opts)` stores the options without the argument's name.
        Ok(Self(saved.get("opts").unwrap_or(saved)))
    }

    fn number(&self, name: &str) -> Result<f64> {
        self.0.get(name).and_then(Value::number).ok_or_else(|| {
            bad_model(format!(
                "The checkpoint's options have no number `{name}`. It must come from the BRepNet release with UV-Net grids."
            ))
        })
    }

    fn flag(&self, name: &str) -> Result<bool> {
        Ok(self.number(name)? != 0.0)
    }

    /// Refuses to assume the default file where training used another.
    fn check_default(&self, option: &str, default: &str, flag: &str) -> Result<()> {
        match self.0.get(option).and_then(Value::file_name) {
            Some(name) if name != default => Err(bad_model(format!(
                "The checkpoint was trained with the file {name:?}. Pass it as {flag} FILE."
            ))),
            _ => Ok(()),
        }
    }

    fn kernel(&self, given: Option<Kernel>) -> Result<Kernel> {
        if given.is_none() {
            self.check_default("kernel", DEFAULT_KERNEL_FILE, "--kernel")?;
        }
        Ok(given.unwrap_or_else(Kernel::winged_edge))
    }

    /// What faces (0), edges (1) or coedges (2) start from.
    fn source(&self, table: usize, files: &SideFiles) -> Result<Source> {
        let entity = ENTITIES[table];
        let grids = self.flag(&format!("use_{entity}_grids"))?;
        let uses_features = self.flag(&format!("use_{entity}_features"))?;
        Ok(Source {
            grids,
            features: if uses_features {
                self.columns(table, files)?
            } else {
                Vec::new()
            },
        })
    }

    fn columns(&self, table: usize, files: &SideFiles) -> Result<Vec<Column>> {
        let entity = ENTITIES[table];
        if files.feature_list.is_none() {
            self.check_default(
                "input_features",
                DEFAULT_FEATURE_LIST_FILE,
                "--feature-list",
            )?;
        }
        let names = match files.feature_list.as_ref().and_then(|list| list.get(table)) {
            Some(names) => names.to_vec(),
            None => FeatureList::default_names()[table]
                .iter()
                .map(|&name| name.to_owned())
                .collect(),
        };
        let standardization = files.standardization.as_ref().ok_or_else(|| {
            bad_model(format!(
                "The checkpoint uses {entity} features (`use_{entity}_features`), and does not hold their means and \
                 standard deviations. Pass its dataset file as --standardization FILE."
            ))
        })?;
        let statistics = standardization
            .feature_standardization
            .get(table)
            .unwrap_or_default();
        if statistics.len() != names.len() {
            return Err(bad_model(format!(
                "The standardization has {} `{entity}_features`, but the feature list has {}. Pass the files that the \
                 model was trained with as --standardization and --feature-list.",
                statistics.len(),
                names.len()
            )));
        }
        let columns = names.into_iter().zip(statistics);
        Ok(columns
            .map(|(name, of)| Column {
                name,
                mean: of.mean,
                standard_deviation: of.standard_deviation,
            })
            .collect())
    }

    /// Compares each size in the options with what the tensors show.
    fn check_sizes(&self, weights: &Weights, inputs: &InputOptions) -> Result<()> {
        let outputs = |name: &str| {
            weights
                .matrix(&format!("{name}.weight"))
                .map(|weight| weight.rows())
        };
        let hidden: Vec<String> = hidden_layer_names(weights).collect();
        self.check_size(
            "num_layers",
            hidden.len() + 1,
            "the number of layers in its tensors",
        )?;
        for layer in hidden.iter().map(String::as_str).chain([OUTPUT_LAYER]) {
            let depth = Layer::depth(weights, layer);
            self.check_size(
                "num_mlp_layers",
                depth,
                &format!("the number of linear layers in `{layer}`"),
            )?;
            let states = if layer == OUTPUT_LAYER { 1 } else { 3 };
            let width = outputs(&linear_name(layer, depth.saturating_sub(1)))? / states;
            self.check_size(
                "num_filters",
                width,
                &format!("the state width of `{layer}`"),
            )?;
        }
        for (encoder, option) in encoders(inputs) {
            self.check_size(
                option,
                outputs(&format!("{encoder}.fc.0"))?,
                &format!("the width of `{encoder}`"),
            )?;
        }
        self.check_size(
            "num_classes",
            outputs(CLASSIFIER)?,
            &format!("the width of `{CLASSIFIER}`"),
        )
    }

    fn check_size(&self, option: &str, found: usize, what: &str) -> Result<()> {
        let stated = self.number(option)?;
        if stated == found as f64 {
            return Ok(());
        }
        Err(bad_model(format!(
            "The checkpoint does not fit its options: `{option}` is {stated}, but {what} is {found}. Use a checkpoint as \
             training saved it."
        )))
    }
}

/// The encoders in use, each with the option that gives its width.
fn encoders(inputs: &InputOptions) -> impl Iterator<Item = (&'static str, &'static str)> {
    let surface = inputs
        .faces
        .grids
        .then_some((SURFACE_ENCODER, "surf_embedding_size"));
    let curve = (inputs.edges.grids || inputs.coedges.grids)
        .then_some((CURVE_ENCODER, "curve_embedding_size"));
    surface.into_iter().chain(curve)
}

/// Refuses tensors that the network would ignore, since a changed network would give wrong labels,
/// and biases that it would go without.
fn check_all_used(weights: &Weights, inputs: &InputOptions) -> Result<()> {
    let mut expected = vec![format!("{CLASSIFIER}.weight"), format!("{CLASSIFIER}.bias")];
    for layer in hidden_layer_names(weights).chain([OUTPUT_LAYER.to_owned()]) {
        for depth in 0..Layer::depth(weights, &layer) {
            expected.extend(
                ["weight", "bias"].map(|part| format!("{}.{part}", linear_name(&layer, depth))),
            );
        }
    }
    // The output layer ends without a bias.
    expected.pop();
    for (encoder, _) in encoders(inputs) {
        for block in ["conv1", "conv2", "conv3", "fc"] {
            let parts = [
                "0.weight",
                "1.weight",
                "1.bias",
                "1.running_mean",
                "1.running_var",
            ];
            expected.extend(parts.map(|part| format!("{encoder}.{block}.{part}")));
        }
    }
    expected
        .iter()
        .try_for_each(|name| weights.tensor(name).map(drop))?;
    expected.sort();
    let unused = weights.names().filter(|name| {
        expected
            .binary_search_by(|known| known.as_str().cmp(name))
            .is_err()
    });
    match list_some(unused.map(|name| format!("`{name}`"))) {
        unused if unused.is_empty() => Ok(()),
        unused => Err(bad_model(format!(
            "The checkpoint does not fit its options: the published network with these options has no {unused}. Use a \
             checkpoint of the unchanged network."
        ))),
    }
}

fn name_classes(given: Option<Vec<String>>, count: usize) -> Result<Vec<String>> {
    let names = given.unwrap_or_else(|| (0..count).map(|index| format!("class_{index}")).collect());
    if names.len() != count {
        return Err(bad_model(format!(
            "The checkpoint has {count} classes, but --classes names {}: {}. Give one name for each class.",
            names.len(),
            list_some(&names)
        )));
    }
    Ok(names)
}
