//! `brepd dataset`: the file that tells BRepNet's trainer its three sets, and how to standardise.

mod moments;
mod split;

use std::path::{Path, PathBuf};

use indicatif::ProgressBar;
use ndarray::Ix2;
use rayon::prelude::*;
use serde_json::{Map, Value, json};
use walkdir::WalkDir;

use self::moments::Moments;
use self::split::{Set, Shares, TrainTest};
use super::files::{self, io_error, read_with};
use super::job::usage;
use crate::error::{Code, Error, Result, list_some};
use crate::formats::{npz, seg};
use crate::segment::published::{LEAST_DEVIATION, parse_json};

const BAD_DATASET: Code = Code::unusable("bad_dataset");
const TABLES: [&str; 3] = ["face_features", "edge_features", "coedge_features"];
const VERSION: u32 = 1;

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// The folder of npz files that `brepd features` wrote
    features: PathBuf,
    /// The folder with a NAME.seg for each NAME.npz [default: the same folder]
    #[arg(long, value_name = "DIR")]
    labels: Option<PathBuf>,
    /// The file to write [default: dataset.json in the folder of features]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The share of the parts for validation
    #[arg(long, value_name = "SHARE", default_value_t = 0.15)]
    validation: f64,
    /// The share of the parts for the test set
    #[arg(
        long,
        value_name = "SHARE",
        default_value_t = 0.15,
        conflicts_with = "train_test"
    )]
    test: f64,
    /// JSON with the lists `train` and `test` of names. Validation parts are drawn from the first
    #[arg(long, value_name = "FILE")]
    train_test: Option<PathBuf>,
    /// Chooses the random split
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Leave out the parts whose arrays or labels are missing or wrong, rather than fail
    #[arg(long)]
    skip_bad: bool,
}

struct Part {
    /// Its path in the folder, without the ending.
    name: String,
    moments: Vec<Moments>,
}

pub(super) fn run(arguments: &Arguments) -> Result<()> {
    let test = if arguments.train_test.is_some() {
        0.0
    } else {
        arguments.test
    };
    let shares = Shares {
        validation: arguments.validation,
        test,
        seed: arguments.seed,
    };
    if !(shares.validation >= 0.0 && test >= 0.0 && shares.validation + test < 1.0) {
        return Err(usage(
            "--validation and --test must be 0 or more, and add up to less than 1.".into(),
        ));
    }
    let given: Option<TrainTest> = read_with(arguments.train_test.as_deref(), parse_json)?;
    let parts = arguments.usable_parts()?;
    let names: Vec<_> = parts.iter().map(|part| part.name.as_str()).collect();
    let sets = split::assign(&names, given.as_ref(), &shares);
    let members = |wanted| {
        parts
            .iter()
            .zip(&sets)
            .filter(move |(_, set)| **set == wanted)
            .map(|(part, _)| part)
    };
    let names_in = |set| {
        members(set)
            .map(|part| part.name.as_str())
            .collect::<Vec<_>>()
    };
    if sets.contains(&None) {
        eprintln!(
            "warning: --train-test does not list these, so they are left out: {}.",
            list_some(names_in(None))
        );
    }
    let [training, validation, test] =
        [Set::Training, Set::Validation, Set::Test].map(|set| names_in(Some(set)));
    let dataset = json!({
        "format_version": VERSION,
        "training_set": training,
        "validation_set": validation,
        "test_set": test,
        "feature_standardization": standardization(members(Some(Set::Training)))?,
    });
    let output = arguments
        .output
        .clone()
        .unwrap_or_else(|| arguments.features.join("dataset.json"));
    files::write(&output, format!("{dataset:#}\n").as_bytes())?;
    eprintln!(
        "Wrote {}: {} training, {} validation and {} test parts.",
        output.display(),
        training.len(),
        validation.len(),
        test.len()
    );
    Ok(())
}

impl Arguments {
    fn usable_parts(&self) -> Result<Vec<Part>> {
        let archives = self.archives()?;
        let progress = ProgressBar::new(archives.len() as u64);
        let read = archives
            .par_iter()
            .map(|archive| self.read_part(archive))
            .inspect(|_| progress.inc(1));
        let outcomes: Vec<_> = read.collect();
        progress.finish_and_clear();
        let mut parts: Vec<Part> = Vec::new();
        for outcome in outcomes {
            match outcome.and_then(|part| part.with_columns_of(parts.first())) {
                Ok(part) => parts.push(part),
                Err(error) => eprintln!("{error}"),
            }
        }
        let bad = archives.len() - parts.len();
        if bad > 0 && !self.skip_bad {
            let detail = format!(
                "{bad} of {} parts cannot be used. Mend them, name the labels' folder with --labels, or add --skip-bad.",
                archives.len()
            );
            return Err(Error::new(BAD_DATASET, detail));
        }
        Ok(parts)
    }

    /// In the order of their names, so that a seed gives one split on every machine.
    fn archives(&self) -> Result<Vec<PathBuf>> {
        let mut archives = Vec::new();
        let walk = WalkDir::new(&self.features)
            .min_depth(1)
            .follow_links(true)
            .sort_by_file_name()
            .into_iter();
        for entry in walk.filter_entry(|entry| !files::is_hidden(entry)) {
            let path = entry
                .map_err(|cause| io_error(self.features.display(), cause))?
                .into_path();
            if path.extension().is_some_and(|ending| ending == "npz") {
                archives.push(path);
            }
        }
        if archives.is_empty() {
            let detail = format!(
                "{} holds no npz file. Make them with `brepd features PARTS -o FOLDER`.",
                self.features.display()
            );
            return Err(Error::new(BAD_DATASET, detail));
        }
        Ok(archives)
    }

    fn read_part(&self, archive: &Path) -> Result<Part> {
        let bad = |fault: String| Error::new(BAD_DATASET, fault).within(archive.display());
        let stem = archive
            .strip_prefix(&self.features)
            .unwrap_or(archive)
            .with_extension("");
        let name = stem.to_str().ok_or_else(|| {
            bad("JSON cannot hold its name, which is not UTF-8. Rename it.".into())
        })?;
        let arrays = npz::read(&files::read(archive)?, |key| TABLES.contains(&key))
            .map_err(|error| error.within(archive.display()))?;
        let table = |key: &&str| {
            let table = arrays
                .get(*key)
                .and_then(|array| array.view().into_dimensionality::<Ix2>().ok());
            table
                .filter(|table| table.iter().all(|value| value.is_finite()))
                .ok_or_else(|| bad(format!("`{key}` is missing, or is not a table of numbers. Run `brepd features` again.")))
        };
        let tables = TABLES.iter().map(table).collect::<Result<Vec<_>>>()?;
        let labels = self
            .labels
            .as_ref()
            .unwrap_or(&self.features)
            .join(stem.with_added_extension("seg"));
        let (count, faces) = (
            read_with(Some(&labels), seg::read)?.map_or(0, |labels| labels.len()),
            tables[0].nrows(),
        );
        if count != faces {
            return Err(bad(format!(
                "It has {faces} faces, but {} has {count} labels.",
                labels.display()
            )));
        }
        Ok(Part {
            name: name.to_owned(),
            moments: tables.into_iter().map(Moments::of).collect(),
        })
    }
}

impl Part {
    fn with_columns_of(self, first: Option<&Self>) -> Result<Self> {
        let widths = |part: &Self| {
            part.moments
                .iter()
                .map(|table| table.mean.len())
                .collect::<Vec<_>>()
        };
        match first.filter(|first| widths(first) != widths(&self)) {
            None => Ok(self),
            Some(first) => {
                let detail = format!(
                    "{} has other columns than {}. Extract all parts with one --feature-list.",
                    self.name, first.name
                );
                Err(Error::new(BAD_DATASET, detail))
            }
        }
    }
}

fn standardization<'a>(mut training: impl Iterator<Item = &'a Part>) -> Result<Map<String, Value>> {
    let first = training
        .next()
        .ok_or_else(|| Error::new(BAD_DATASET, "No part is left for training."))?;
    let mut totals = first.moments.clone();
    for part in training {
        totals
            .iter_mut()
            .zip(&part.moments)
            .for_each(|(total, table)| total.merge(table));
    }
    let mut constant = Vec::new();
    let mut tables = Map::new();
    for (key, total) in TABLES.into_iter().zip(totals) {
        let columns = total
            .mean
            .iter()
            .zip(total.standard_deviation())
            .enumerate()
            .map(|(column, (mean, mut deviation))| {
                // The trainer refuses a deviation of 0. With 1, such a column stays 0.
                if deviation <= LEAST_DEVIATION {
                    constant.push(format!("{key}[{column}]"));
                    deviation = 1.0;
                }
                json!({"mean": mean, "standard_deviation": deviation})
            });
        tables.insert(key.into(), columns.collect());
    }
    if !constant.is_empty() {
        eprintln!(
            "warning: These are constant in the training set, and get the standard deviation 1: {}.",
            list_some(constant)
        );
    }
    Ok(tables)
}
