//! `/v1/complex` and `brepd complex`.

use super::options::Options;
use super::reconstruct::{Pipeline, Reconstruction};
use super::solid::Wanted;
use super::{output, prediction};
use crate::error::{Code, Error, Result};
use crate::formats::{Kind, mesh, points};
use crate::job::{Context, Format, Inputs, Job, Output, Upload};

const NO_SOLID: Code = Code::unusable("no_solid");

pub(super) struct ComplexJob;

impl Job for ComplexJob {
    const NAME: &'static str = "complex";
    const SUMMARY: &'static str =
        "Reconstruct a B-rep from a point cloud, a mesh, a prediction or loose faces";
    const FORMATS: &'static [Format] = &[Format::Json, Format::Complex, Format::Step, Format::Glb];
    const EXTENSIONS: &'static [&'static str] = &[
        "ply", "xyz", "xyzc", "pts", "npy", "stl", "obj", "off", "npz", "pkl", "step", "stp",
        "stpz", "iges", "igs",
    ];
    type Options = Options;
    type Body = output::Body;

    fn run(
        inputs: &Inputs,
        options: &Options,
        format: Format,
        context: &Context,
    ) -> Result<Output> {
        let settings = options.settings()?;
        let wanted = match format {
            Format::Step => Wanted::Step,
            Format::Glb => Wanted::Mesh,
            _ => Wanted::Nothing,
        };
        let result = reconstruct(
            &Pipeline {
                settings: &settings,
                wanted,
                context,
            },
            inputs.file()?,
        )?;
        result.complex.validate().map_err(Error::internal)?;
        context.timed("encode", || match format {
            Format::Step => step(result, settings.open_faces, context),
            Format::Complex => Ok(Output::new(output::text(&result))),
            Format::Glb => Ok(Output::new(output::glb(&result))),
            _ => Output::json(&output::Body::new(result, context.warnings())),
        })
    }
}

fn reconstruct(pipeline: &Pipeline, upload: &Upload) -> Result<Reconstruction> {
    let (context, kind, bytes) = (pipeline.context, upload.kind, upload.bytes.as_slice());
    let mut warnings = Vec::new();
    match kind {
        Kind::Step | Kind::Iges => return pipeline.cad(upload.cad()?),
        Kind::Npz | Kind::Json | Kind::Pickle => {
            return pipeline.prediction(&context.timed("read", || prediction::read(kind, bytes))?);
        }
        Kind::Ply | Kind::Npy | Kind::Text => {
            if let Some(cloud) =
                context.timed("read", || points::read(kind, bytes, &mut warnings))?
            {
                warnings
                    .into_iter()
                    .for_each(|warning| context.warn(warning));
                return pipeline.cloud(cloud);
            }
        }
        Kind::Obj | Kind::Stl | Kind::Off => {}
        Kind::Empty | Kind::Foreign(..) => {
            return Err(upload.unsupported("a point cloud (PLY, XYZ, NPY), a mesh (STL, OBJ, PLY, OFF), a prediction (npz, JSON, pickle) or a STEP file"));
        }
    }
    let mesh = context.timed("read", || mesh::read(kind, bytes, &mut warnings))?;
    warnings
        .into_iter()
        .for_each(|warning| context.warn(warning));
    pipeline.mesh(mesh)
}

fn step(result: Reconstruction, open_faces: bool, context: &Context) -> Result<Output> {
    let has_faces = !result.built.step.is_empty();
    match result.built.fault {
        Some(fault) if open_faces && has_faces => {
            context.warn(format!("The file holds loose faces, not a solid: {fault}."))
        }
        Some(fault) => {
            let mend = if has_faces {
                "Ask for the faces as they are with open_faces=true, or"
            } else {
                "Instead,"
            };
            return Err(Error::new(
                NO_SOLID,
                format!(
                    "No valid solid came out: {fault}. {mend} take the complex with format=json."
                ),
            ));
        }
        None => {}
    }
    Ok(Output::new(result.built.step))
}
