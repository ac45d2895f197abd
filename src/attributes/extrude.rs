//! `/v1/extrude` and `brepd extrude`.

use std::str::FromStr;

use glam::DVec3;
use serde::{Deserialize, Serialize};
use utoipa::IntoParams;

use super::entity::PerDim;
use super::meshing::{ColoredMesh, Wanted};
use super::output::{Body, Listing, MatchedBy, Origin, Outcome};
use super::shapes::{self, Boxes};
use super::upload::{Loaded, invalid_entities};
use super::{
    Assignments, Dim, EntityRef, Extrusion, Layer, Table, assignments, layers, write_step,
};
use crate::error::{Code, Error, Result};
use crate::job::{Context, Format, Inputs, Job, Output, Part};
use crate::kernel::attributes::ffi::{self, Link, Relation};
use crate::kernel::model::Model;
use crate::kernel::{CadFile, Task};

const EXTRUSION_FAILED: Code = Code::unusable("extrusion_failed");
/// In mm. The kernel takes points 1e-7 apart as one, and cannot keep that precision much past 1e8.
const LENGTHS: std::ops::RangeInclusive<f64> = 1e-6..=1e8;
const NORMALS_CHECKED: usize = 256;

pub(super) struct ExtrudeJob;

#[derive(Debug, clap::Args, Deserialize, IntoParams)]
pub(super) struct Options {
    /// The face to sweep, counted from 0 as in /v1/attributes
    #[arg(long, value_name = "N")]
    face: u32,
    /// The direction and length of the sweep, as x,y,z in mm
    #[arg(long, value_name = "X,Y,Z", allow_hyphen_values = true)]
    #[param(example = "0,0,10")]
    vector: String,
    /// The number of mesh layers, or several numbers joined by commas for bands of layers
    #[arg(long, value_name = "N,…")]
    layers: Option<String>,
    /// Where each band ends, as rising fractions of the vector up to 1 [default: equal bands]
    #[arg(long, value_name = "H,…")]
    heights: Option<String>,
    /// For mesh output: the greatest distance from the true surface, in mm
    #[arg(long, value_name = "MM")]
    deflection: Option<f64>,
    /// For mesh output: the edge length wherever no attribute sets another, in mm
    #[arg(long, value_name = "MM")]
    mesh_size: Option<f64>,
}

impl Job for ExtrudeJob {
    const NAME: &'static str = "extrude";
    const SUMMARY: &'static str =
        "Sweep a face along a vector, and carry its attributes to the top";
    const FORMATS: &'static [Format] = Wanted::FORMATS;
    const PARTS: &'static [Part] = &[Part::FILE, Assignments::PART];
    type Options = Options;
    type Body = Body;

    fn run(
        inputs: &Inputs,
        options: &Options,
        format: Format,
        context: &Context,
    ) -> Result<Output> {
        let counts = options
            .layers
            .as_deref()
            .map(|text| numbers("layers", text, "whole numbers"))
            .transpose()?;
        let heights = options
            .heights
            .as_deref()
            .map(|text| numbers("heights", text, "numbers"))
            .transpose()?;
        let task = Extrude {
            face: Dim::Face.at(options.face as usize),
            vector: vector(&options.vector)?,
            layers: layers::bands(&counts.unwrap_or_default(), heights)?,
            wanted: Wanted::new(format, options.deflection, options.mesh_size)?,
            file: inputs.file()?.cad()?,
            assignments: Assignments::from_inputs(inputs)?,
        };
        context.kernel(&task)?.encode(format, context)
    }
}

fn numbers<T: FromStr>(name: &str, text: &str, wanted: &str) -> Result<Vec<T>> {
    let listed = text
        .trim()
        .trim_start_matches(['[', '('])
        .trim_end_matches([']', ')']);
    let parsed: Result<_, _> = listed
        .split(',')
        .map(|number| number.trim().parse())
        .collect();
    parsed.map_err(|_| {
        Error::new(
            Code::BAD_PARAMETER,
            format!("`{name}` is {text:?}. Give {wanted}, joined by commas."),
        )
    })
}

fn vector(text: &str) -> Result<DVec3> {
    match numbers("vector", text, "three numbers")?[..] {
        [x, y, z] if LENGTHS.contains(&DVec3::new(x, y, z).length()) => Ok(DVec3::new(x, y, z)),
        _ => {
            let (least, most) = LENGTHS.into_inner();
            let detail = format!(
                "`vector` is {text:?}. Give x,y,z with a length from {least:e} to {most:e} mm."
            );
            Err(Error::new(Code::BAD_PARAMETER, detail))
        }
    }
}

#[derive(Serialize, Deserialize)]
pub(super) struct Extrude {
    file: CadFile,
    assignments: Assignments,
    face: EntityRef,
    vector: DVec3,
    layers: Vec<Layer>,
    wanted: Wanted,
}

impl Task for Extrude {
    type Output = Outcome;

    fn run(self) -> Result<Outcome> {
        let mut source = Loaded::read(&self.file)?;
        self.assignments.apply(&mut source.table, &source.model)?;
        assignments::require(&source.model, self.face)?;
        self.check_direction(&source.model)?;
        let mut report = ffi::Report::default();
        let model = ffi::sweep(
            &source.model,
            self.face.index as u32,
            self.vector.to_array(),
            &mut report,
        )?;
        if let Some(invalid) = invalid_entities(&model, |_| false)? {
            let detail = format!(
                "Sweeping {} gives no valid solid ({invalid}). Choose another face or direction.",
                self.face
            );
            return Err(Error::new(EXTRUSION_FAILED, detail));
        }
        let (table, origins) = self.inherit(&model, &source.table, &report.links);
        Ok(match &self.wanted {
            Wanted::Listing => Outcome::Listing(Listing::new(
                &Boxes::new().of_all(&model)?,
                &table,
                |entity| origins[entity],
            )),
            Wanted::Step => Outcome::Step(write_step(&model, &table)?),
            Wanted::Mesh(quality) => {
                let mut mesh = ColoredMesh::new(&model, &table, quality)?;
                if !self.layers.is_empty() {
                    let ends = [
                        end(&report.links, Relation::Same)?,
                        end(&report.links, Relation::Image)?,
                    ];
                    (mesh.mesh, mesh.face_ids) =
                        layers::stack(&mesh.mesh, &mesh.face_ids, ends, self.vector, &self.layers)?;
                }
                Outcome::Mesh(mesh)
            }
        })
    }
}

/// The bottom or the top face of the prism.
fn end(links: &[Link], relation: Relation) -> Result<u32> {
    let link = links
        .iter()
        .find(|link| link.from.dim == u8::from(Dim::Face) && link.relation == relation);
    link.map(|link| link.to.index)
        .ok_or_else(|| Error::internal("a prism lacks an end"))
}

impl Extrude {
    /// The kernel would build a flat or self-crossing prism, and call it valid.
    fn check_direction(&self, model: &Model) -> Result<()> {
        let samples = ffi::samples(model, self.face.into(), NORMALS_CHECKED)?;
        let rises: Vec<f64> = samples
            .iter()
            .map(|sample| self.vector.dot(sample.normal.into()))
            .collect();
        let least = 0.5 * LENGTHS.start();
        let fault = match (
            rises.iter().any(|&rise| rise > least),
            rises.iter().any(|&rise| rise < -least),
        ) {
            (false, false) => "lies in",
            (true, true) => "points to both sides of",
            _ => return Ok(()),
        };
        let detail = format!(
            "The vector {fault} {}, so the sweep is no solid. Choose one that leaves the face on one side.",
            self.face
        );
        Err(Error::new(EXTRUSION_FAILED, detail))
    }

    /// The bottom is the source itself, the top inherits from it, and all that is new names it.
    fn inherit(
        &self,
        prism: &Model,
        source: &Table,
        links: &[Link],
    ) -> (Table, PerDim<Vec<Option<Origin>>>) {
        let mut table = Table::new(prism);
        let mut origins = shapes::filled(prism, None);
        for link in links {
            let (from, to) = (EntityRef::from(link.from), EntityRef::from(link.to));
            if link.relation != Relation::Swept {
                let matched_by = if link.relation == Relation::Same {
                    MatchedBy::Identity
                } else {
                    MatchedBy::History
                };
                origins[to] = Some(Origin {
                    matched_by,
                    operand: None,
                    index: from.index,
                });
                table[to] = source[from].clone();
            }
            if link.relation != Relation::Same {
                table[to].extrusion = Some(Extrusion {
                    vector: self.vector.to_array(),
                    layers: self.layers.clone(),
                    source: from,
                });
            }
        }
        (table, origins)
    }
}
