//! `/v1/complex` and `brepd complex`.

use super::options::{Options, Proposer};
use super::prediction::Prediction;
use super::reconstruct::{Pipeline, Reconstruction};
use super::solid::Wanted;
use super::{output, prediction};
use crate::error::{Code, Error, Result};
use crate::formats::mesh::TriangleMesh;
use crate::formats::points::PointCloud;
use crate::formats::{Kind, mesh, points};
use crate::job::{Context, Format, Inputs, Job, Output, Upload};
use crate::kernel::CadFile;

const NO_SOLID: Code = Code::unusable("no_solid");

pub(super) struct ComplexJob;

impl Job for ComplexJob {
    const NAME: &'static str = "complex";
    const SUMMARY: &'static str =
        "Reconstruct a B-rep from a point cloud, a mesh, a prediction or loose faces";
    const FORMATS: &'static [Format] = &[
        Format::Json,
        Format::Complex,
        Format::Step,
        Format::Glb,
        Format::Npz,
    ];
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
        context.models().check_proposer(settings.network)?;
        let pipeline = Pipeline {
            settings: &settings,
            wanted,
            context,
        };
        let input = read(inputs.file()?, context)?;
        if format == Format::Npz {
            return predict(&pipeline, input).map(Output::new);
        }
        let uses_network = matches!(
            settings.proposer,
            Some(Proposer::Network | Proposer::Pooled)
        );
        if uses_network && matches!(input, Input::Cad(_) | Input::Prediction(_)) {
            context.warn("No network was run, since the file is not a point cloud or a mesh.");
        }
        let result = match input {
            Input::Cad(file) => pipeline.cad(file),
            Input::Prediction(prediction) => pipeline.prediction(&prediction),
            Input::Cloud(cloud) => pipeline.cloud(cloud),
            Input::Mesh(mesh) => pipeline.mesh(mesh),
        }?;
        result.complex.validate().map_err(Error::internal)?;
        context.timed("encode", || match format {
            Format::Step => step(result, settings.open_faces, context),
            Format::Complex => Ok(Output::new(output::text(&result))),
            Format::Glb => Ok(Output::new(output::glb(&result))),
            _ => Output::json(&output::Body::new(result, context.warnings())),
        })
    }
}

enum Input {
    Cad(CadFile),
    Prediction(Box<Prediction>),
    Cloud(PointCloud),
    Mesh(TriangleMesh),
}

fn read(upload: &Upload, context: &Context) -> Result<Input> {
    let (kind, bytes) = (upload.kind, &upload.bytes[..]);
    let mut warnings = Vec::new();
    let cloud = match kind {
        Kind::Step | Kind::Iges => return upload.cad().map(Input::Cad),
        Kind::Npz | Kind::Json | Kind::Pickle => {
            let prediction = context.timed("read", || prediction::read(kind, bytes))?;
            return Ok(Input::Prediction(prediction.into()));
        }
        Kind::Ply | Kind::Npy | Kind::Text => {
            context.timed("read", || points::read(kind, bytes, &mut warnings))?
        }
        Kind::Obj | Kind::Stl | Kind::Off => None,
        Kind::Empty | Kind::Foreign(..) => {
            return Err(upload.unsupported("a point cloud (PLY, XYZ, NPY), a mesh (STL, OBJ, PLY, OFF), a prediction (npz, JSON, pickle) or a STEP file"));
        }
    };
    let input = match cloud {
        Some(cloud) => Input::Cloud(cloud),
        None => Input::Mesh(context.timed("read", || mesh::read(kind, bytes, &mut warnings))?),
    };
    warnings
        .into_iter()
        .for_each(|warning| context.warn(warning));
    Ok(input)
}

fn predict(pipeline: &Pipeline, input: Input) -> Result<Vec<u8>> {
    let detail = match input {
        _ if pipeline.settings.proposer == Some(Proposer::Geometric) => {
            "`format=npz` gives the network's prediction. Use proposer=network, or another format."
        }
        Input::Cloud(cloud) => return pipeline.predict_cloud(cloud),
        Input::Mesh(mesh) => return pipeline.predict_mesh(mesh),
        Input::Cad(_) | Input::Prediction(_) => {
            "`format=npz` gives the network's prediction for a point cloud or a mesh. Send one of those, or use another format."
        }
    };
    Err(Error::new(Code::BAD_PARAMETER, detail))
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
