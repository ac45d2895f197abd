//! `/v1/attributes` and `brepd attributes`.

use serde::{Deserialize, Serialize};
use utoipa::IntoParams;

use super::output::{Body, Listing, Outcome};
use super::shapes::Boxes;
use super::{Assignments, Table, write_step};
use crate::error::Result;
use crate::job::{Context, Format, Inputs, Job, Output, Part};
use crate::kernel::model::Model;
use crate::kernel::{CadFile, Task};

pub(super) struct AttributesJob;

#[derive(Debug, clap::Args, Deserialize, IntoParams)]
pub(super) struct Options {
    /// Take only this solid, counted from 0
    #[arg(long, value_name = "N")]
    body: Option<u32>,
}

impl Job for AttributesJob {
    const NAME: &'static str = "attributes";
    const SUMMARY: &'static str =
        "List or set the names, colours and mesh sizes of a model's entities";
    const FORMATS: &'static [Format] = &[Format::Json, Format::Step];
    const PARTS: &'static [Part] = &[Part::FILE, Assignments::PART];
    type Options = Options;
    type Body = Body;

    fn run(
        inputs: &Inputs,
        options: &Options,
        format: Format,
        context: &Context,
    ) -> Result<Output> {
        let task = List {
            file: inputs.file()?.cad()?,
            assignments: Assignments::from_inputs(inputs)?,
            body: options.body,
            as_step: format == Format::Step,
        };
        context.kernel(&task)?.encode(format, context)
    }
}

#[derive(Serialize, Deserialize)]
pub(super) struct List {
    file: CadFile,
    assignments: Assignments,
    body: Option<u32>,
    as_step: bool,
}

impl Task for List {
    type Output = Outcome;

    fn run(self) -> Result<Outcome> {
        let model = Model::choose(Model::read(self.file.clone())?, self.body)?;
        let mut table = Table::read(&model, &self.file)?;
        self.assignments.apply(&mut table, &model)?;
        if self.as_step {
            return write_step(&model, &table).map(Outcome::Step);
        }
        Ok(Outcome::Listing(Listing::new(
            &Boxes::new().of_all(&model)?,
            &table,
            |_| None,
        )))
    }
}
