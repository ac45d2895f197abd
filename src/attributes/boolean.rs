//! `/v1/boolean` and `brepd boolean`.

use cxx::UniquePtr;
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};

use super::lineage::inherit;
use super::meshing::{ColoredMesh, Wanted};
use super::output::{Body, Listing, Outcome};
use super::shapes::{self, Boxes};
use super::upload::{Loaded, invalid_entities, length};
use super::{Assignments, AttributeIndex, Dim, EntityRef, write_step};
use crate::error::{Code, Error, Result};
use crate::job::{Context, Format, Inputs, Job, Output, Part};
use crate::kernel::attributes::ffi;
use crate::kernel::model::Model;
use crate::kernel::{CadFile, Task, warn};

const BOOLEAN_FAILED: Code = Code::unusable("boolean_failed");
const MAX_TOOLS: usize = 1000;
/// After these warnings of the kernel, its result lacks something although it may pass as valid.
const FATAL_WARNINGS: [&str; 2] = [
    "BOPAlgo_AlertSolidBuilderUnusedFaces",
    "BOPAlgo_AlertIntersectionOfPairOfShapesFailed",
];
const MEND: &str =
    "If faces nearly coincide or graze each other, set `fuzzy` or move the tool a little.";

pub(super) struct BooleanJob;

#[derive(Debug, clap::Args, Deserialize, IntoParams)]
pub(super) struct Options {
    /// The operation
    #[arg(long)]
    #[param(inline)]
    op: Operator,
    /// Treat faces, edges and vertices closer than this as coincident, in mm
    #[arg(long, value_name = "MM")]
    #[param(minimum = 0)]
    fuzzy: Option<f64>,
    /// How far two bounds may differ for a match by `bbox`, in mm [default: 1e-8]
    #[arg(long, value_name = "MM")]
    #[param(minimum = 0)]
    tolerance: Option<f64>,
    /// For mesh output: the greatest distance from the true surface, in mm
    #[arg(long, value_name = "MM")]
    deflection: Option<f64>,
    /// For mesh output: the edge length wherever no attribute sets another, in mm
    #[arg(long, value_name = "MM")]
    mesh_size: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "lowercase")]
enum Operator {
    /// Everything that is in the object or a tool
    Fuse,
    /// The object less the tools
    Cut,
    /// What the object shares with any tool
    Common,
    /// Every piece into which the inputs divide each other
    Fragment,
}

impl Job for BooleanJob {
    const NAME: &'static str = "boolean";
    const SUMMARY: &'static str =
        "Fuse, cut, intersect or fragment solids, and keep their attributes";
    const FORMATS: &'static [Format] = Wanted::FORMATS;
    const PARTS: &'static [Part] = &[
        Part::required(
            "object",
            "The STEP or IGES file to work on; its attributes win where inputs overlap",
        ),
        Part::required("tool", "A STEP or IGES file to work with").repeatable(),
        Part::optional(
            Assignments::PART.name,
            "A JSON list of `input`, `tool`, `dim`, `index` and any of `label`, `color` and `mesh_size`",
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
        let uploads: Vec<_> = inputs.all("object").chain(inputs.all("tool")).collect();
        if uploads.len() - 1 > MAX_TOOLS {
            let detail = format!(
                "There are {} tools, and the limit is {MAX_TOOLS}. Put them in one file.",
                uploads.len() - 1
            );
            return Err(Error::new(Code::LIMIT_EXCEEDED, detail));
        }
        let files = uploads
            .iter()
            .enumerate()
            .map(|(operand, upload)| upload.cad().map_err(|error| error.within(name(operand))));
        let task = Boolean {
            op: options.op,
            fuzzy: length("fuzzy", options.fuzzy)?.unwrap_or(0.0),
            tolerance: length("tolerance", options.tolerance)?
                .unwrap_or(AttributeIndex::DEFAULT_TOLERANCE),
            wanted: Wanted::new(format, options.deflection, options.mesh_size)?,
            files: files.collect::<Result<_>>()?,
            assignments: Assignments::from_inputs(inputs)?,
        };
        context.kernel(&task)?.encode(format, context)
    }
}

fn name(operand: usize) -> String {
    operand
        .checked_sub(1)
        .map_or("object".into(), |tool| format!("tool {tool}"))
}

#[derive(Serialize, Deserialize)]
pub(super) struct Boolean {
    /// The object, then the tools.
    files: Vec<CadFile>,
    assignments: Assignments,
    op: Operator,
    fuzzy: f64,
    tolerance: f64,
    wanted: Wanted,
}

impl Task for Boolean {
    type Output = Outcome;

    fn run(self) -> Result<Outcome> {
        let operands = (0..self.files.len())
            .map(|operand| self.load(operand))
            .collect::<Result<Vec<_>>>()?;
        let (model, links) = self.combine(&operands)?;
        if shapes::count(&model, Dim::Face) == 0 {
            warn(match self.op {
                Operator::Cut => "The result is empty: the tools cover the whole object.",
                _ => "The result is empty: the object and the tools share no volume.",
            });
        }
        let mut measured = Boxes::new();
        let boxes = measured.of_all(&model)?;
        let (table, origins) = inherit(
            &model,
            &boxes,
            &operands,
            &links,
            &mut measured,
            self.tolerance,
        )?;
        Ok(match self.wanted {
            Wanted::Listing => {
                Outcome::Listing(Listing::new(&boxes, &table, |entity| origins[entity]))
            }
            Wanted::Step => Outcome::Step(write_step(&model, &table)?),
            Wanted::Mesh(quality) => Outcome::Mesh(ColoredMesh::new(&model, &table, &quality)?),
        })
    }
}

impl Boolean {
    fn load(&self, operand: usize) -> Result<Loaded> {
        let mut loaded =
            Loaded::read(&self.files[operand]).map_err(|error| error.within(name(operand)))?;
        self.assignments
            .apply_to_operand(operand, &mut loaded.table, &loaded.model)?;
        if let id @ 1.. = ffi::unclosed_solid(&loaded.model)? {
            let detail = format!(
                "The solid #{id} is not closed. Repair it in a CAD tool, and export it again."
            );
            return Err(Error::new(BOOLEAN_FAILED, detail).within(name(operand)));
        }
        if shapes::count(&loaded.model, Dim::Solid) == 0 {
            warn(format!(
                "The {} has no closed solid, so it is taken as a sheet.",
                name(operand)
            ));
        }
        Ok(loaded)
    }

    fn combine(&self, operands: &[Loaded]) -> Result<(UniquePtr<Model>, Vec<ffi::Link>)> {
        let mut arguments = ffi::new_operands();
        operands
            .iter()
            .for_each(|operand| ffi::add_operand(arguments.pin_mut(), &operand.model));
        let op = match self.op {
            Operator::Fuse => ffi::Operator::Fuse,
            Operator::Cut => ffi::Operator::Cut,
            Operator::Common => ffi::Operator::Common,
            Operator::Fragment => ffi::Operator::Fragment,
        };
        let mut report = ffi::Report::default();
        let model = ffi::combine(&arguments, op, self.fuzzy, &mut report)?;
        let fatal = report
            .warnings
            .iter()
            .find(|alert| FATAL_WARNINGS.contains(&alert.as_str()));
        if let Some(alert) = report.errors.first().or(fatal) {
            return Err(failure(alert, operands)?);
        }
        // Faces that were left alone are as the reader healed them, and to check them is slow.
        let mut is_untouched = shapes::filled(&model, false);
        for link in &report.links {
            let entity = EntityRef::from(link.to);
            is_untouched[entity] |= entity.dim == Dim::Face && link.relation == ffi::Relation::Same;
        }
        if let Some(invalid) = invalid_entities(&model, |entity| is_untouched[entity])? {
            return Err(blame(
                &format!("The result is not a valid shape ({invalid})."),
                operands,
            )?);
        }
        Ok((model, report.links))
    }
}

fn failure(alert: &str, operands: &[Loaded]) -> Result<Error> {
    let alert = alert.trim_start_matches("BOPAlgo_Alert");
    if alert == "BOPNotAllowed" {
        let detail = "A sheet cannot be fused with a solid or cut from one. Send closed solids, or use `op=fragment`.";
        return Ok(Error::new(BOOLEAN_FAILED, detail));
    }
    blame(
        &format!("The geometry kernel could not finish the operation ({alert})."),
        operands,
    )
}

/// Names the input that was faulty to begin with, if there is one.
fn blame(cause: &str, operands: &[Loaded]) -> Result<Error> {
    for (operand, loaded) in operands.iter().enumerate() {
        if let Some(invalid) = invalid_entities(&loaded.model, |_| false)? {
            let detail = format!(
                "{cause} The {} is invalid itself ({invalid}): repair it in a CAD tool.",
                name(operand)
            );
            return Ok(Error::new(BOOLEAN_FAILED, detail));
        }
    }
    Ok(Error::new(BOOLEAN_FAILED, format!("{cause} {MEND}")))
}
