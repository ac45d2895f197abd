//! `/v1/attributes/transfer` and `brepd transfer`.

use serde::{Deserialize, Serialize};
use utoipa::IntoParams;

use super::entity::PerDim;
use super::matching::{Candidates, Side, correspond};
use super::output::{Ambiguity, Body, Changes, Described, Listing, MatchedBy, Origin, Outcome};
use super::shapes::{self, Boxes};
use super::upload::{Loaded, length};
use super::{Assignments, Bounds, Dim, EntityRef, Table, table, write_step};
use crate::error::{Result, list_some};
use crate::job::{Context, Format, Inputs, Job, Output, Part};
use crate::kernel::{CadFile, Task, warn};

/// The bounds of the default tolerance, as shares of the larger model's diagonal. The least covers
/// six significant digits and splines that were fitted anew; the most curbs a careless uncertainty.
const LEAST_TOLERANCE: f64 = 1e-5;
const MOST_TOLERANCE: f64 = 1e-3;

pub(super) struct TransferJob;

#[derive(Debug, clap::Args, Deserialize, IntoParams)]
pub(super) struct Options {
    /// How far two bounds may differ and still agree, in mm [default: from the files' precision and size]
    #[arg(long, value_name = "MM")]
    #[param(minimum = 0)]
    tolerance: Option<f64>,
}

impl Job for TransferJob {
    const NAME: &'static str = "attributes/transfer";
    const SUMMARY: &'static str = "Put a model's attributes on a re-export or a new revision of it";
    const FORMATS: &'static [Format] = &[Format::Json, Format::Step];
    const PARTS: &'static [Part] = &[
        Part::required("source", "The STEP or IGES file that has the attributes"),
        Part::required("target", "The STEP or IGES file that is to get them"),
        Part::optional(
            Assignments::PART.name,
            "A JSON list of further attributes for entities of the source",
        ),
    ];
    type Options = Options;
    type Body = Body;

    fn run(
        inputs: &Inputs,
        options: &Options,
        format: Format,
        context: &Context,
    ) -> Result<Output> {
        let cad = |part| {
            inputs
                .required(part)?
                .cad()
                .map_err(|error| error.within(part))
        };
        let task = Transfer {
            tolerance: length("tolerance", options.tolerance)?,
            source: cad("source")?,
            target: cad("target")?,
            assignments: Assignments::from_inputs(inputs)?,
            as_step: format == Format::Step,
        };
        context.kernel(&task)?.encode(format, context)
    }
}

#[derive(Serialize, Deserialize)]
pub(super) struct Transfer {
    source: CadFile,
    target: CadFile,
    assignments: Assignments,
    tolerance: Option<f64>,
    as_step: bool,
}

impl Task for Transfer {
    type Output = Outcome;

    fn run(self) -> Result<Outcome> {
        let mut source = Loaded::read(&self.source).map_err(|error| error.within("source"))?;
        let mut target = Loaded::read(&self.target).map_err(|error| error.within("target"))?;
        self.assignments.apply(&mut source.table, &source.model)?;
        let (source_boxes, target_boxes) = (
            Boxes::new().of_all(&source.model)?,
            Boxes::new().of_all(&target.model)?,
        );
        let tolerance = match self.tolerance {
            Some(tolerance) => tolerance,
            None => {
                let precision = table::precision(&source.model, &self.source)?
                    + table::precision(&target.model, &self.target)?;
                let size = diagonal(&source_boxes).max(diagonal(&target_boxes));
                precision
                    .min(MOST_TOLERANCE * size)
                    .max(LEAST_TOLERANCE * size)
            }
        };
        let sides = (
            Side::new(&source.model, &source_boxes)?,
            Side::new(&target.model, &target_boxes)?,
        );
        let found = correspond(&sides.0, &sides.1, tolerance)?;
        let verdicts = Verdicts::new(&found, &source, &target);
        verdicts.warn();
        for entity in shapes::all(&target.model) {
            if let Some(index) = verdicts.sources[entity] {
                target.table[entity] = source.table[entity.dim.at(index)]
                    .clone()
                    .or(&target.table[entity]);
            }
        }
        if self.as_step {
            return write_step(&target.model, &target.table).map(Outcome::Step);
        }
        let origin = |index| Origin {
            matched_by: MatchedBy::Bbox,
            operand: None,
            index,
        };
        let mut listing = Listing::new(&target_boxes, &target.table, |entity| {
            verdicts.sources[entity].map(origin)
        });
        let ambiguity = |&entity: &EntityRef| Ambiguity {
            dim: entity.dim.into(),
            index: entity.index,
            candidates: found[entity].sources.clone(),
        };
        listing.changes = Some(Changes {
            tolerance,
            lost: describe(&verdicts.lost, &source_boxes, &source.table),
            new: describe(&verdicts.new, &target_boxes, &target.table),
            ambiguous: verdicts.ambiguous.iter().map(ambiguity).collect(),
        });
        Ok(Outcome::Listing(listing))
    }
}

fn diagonal(boxes: &PerDim<Vec<Bounds>>) -> f64 {
    boxes[Dim::Face]
        .iter()
        .fold(Bounds::EMPTY, |all, face| all.union(face))
        .diagonal()
}

fn describe(entities: &[EntityRef], boxes: &PerDim<Vec<Bounds>>, table: &Table) -> Vec<Described> {
    entities
        .iter()
        .map(|&entity| Described::new(entity, boxes, table))
        .collect()
}

struct Verdicts {
    /// For each entity of the target, its index in the source.
    sources: PerDim<Vec<Option<usize>>>,
    lost: Vec<EntityRef>,
    new: Vec<EntityRef>,
    ambiguous: Vec<EntityRef>,
}

impl Verdicts {
    fn new(found: &PerDim<Vec<Candidates>>, source: &Loaded, target: &Loaded) -> Self {
        let mut sources = shapes::filled(&target.model, None);
        let mut is_placed = shapes::filled(&source.model, false);
        let (mut new, mut ambiguous) = (Vec::new(), Vec::new());
        for entity in shapes::all(&target.model) {
            let Candidates {
                sources: candidates,
                certain,
            } = &found[entity];
            let attributes = |index| &source.table[entity.dim.at(index)];
            match candidates.first() {
                None => new.push(entity),
                // To choose among copies that carry the same attributes is no guess.
                Some(&first)
                    if *certain
                        && candidates
                            .iter()
                            .all(|&other| attributes(other) == attributes(first)) =>
                {
                    sources[entity] = Some(first);
                    candidates
                        .iter()
                        .for_each(|&index| is_placed[entity.dim.at(index)] = true);
                }
                Some(_) => ambiguous.push(entity),
            }
        }
        let is_lost = |&entity: &EntityRef| !is_placed[entity] && !source.table[entity].is_empty();
        Self {
            sources,
            lost: shapes::all(&source.model).filter(is_lost).collect(),
            new,
            ambiguous,
        }
    }

    fn warn(&self) {
        if self.sources.0.iter().flatten().all(Option::is_none) && self.ambiguous.is_empty() {
            warn(
                "No entity matched. The models must be in the same place; if they are, raise `tolerance`.",
            );
        } else if !self.lost.is_empty() {
            warn(format!(
                "The attributes of the source's {} found no place.",
                list_some(&self.lost)
            ));
        }
        if !self.ambiguous.is_empty() {
            warn(format!(
                "The target's {} are ambiguous, and were left as they are.",
                list_some(&self.ambiguous)
            ));
        }
    }
}
