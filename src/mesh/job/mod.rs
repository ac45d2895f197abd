//! `/v1/mesh` and `/v1/subdivide`, and their commands.

mod attributed;
mod options;
mod task;

use utoipa::ToSchema;

use self::options::{MeshOptions, SubdivideOptions, Subdivision};
pub(super) use self::task::Tessellate;
use super::{Creases, HalfEdgeMesh, Quality, TriangleMesh};
use crate::attributes::Assignments;
use crate::error::{Code, Error, Result};
use crate::formats::mesh::glb::{Glb, Paint, Rgba};
use crate::formats::mesh::{json, obj, ply, stl};
use crate::formats::{self, Kind};
use crate::job::{Context, Format, Inputs, Job, Output, Part};

const FORMATS: &[Format] = &[
    Format::Json,
    Format::Obj,
    Format::Stl,
    Format::Ply,
    Format::Glb,
];
const EXTENSIONS: &[&str] = &[
    "step", "stp", "p21", "stpz", "iges", "igs", "obj", "stl", "ply", "off",
];

const PARTS: &[Part] = &[Part::FILE, Assignments::PART];

pub(super) struct MeshJob;
pub(super) struct SubdivideJob;

/// A triangle mesh.
#[derive(ToSchema)]
#[schema(as = Mesh)]
#[expect(
    dead_code,
    reason = "it only describes the JSON, which is written straight from the arrays"
)]
pub(super) struct Body {
    /// x, y and z: in millimetres for a CAD model, otherwise in the file's own unit.
    vertices: Vec<Vec<f64>>,
    /// Three indices into `vertices`, anticlockwise seen from outside.
    triangles: Vec<Vec<u32>>,
    /// Each triangle's face, counted from 0. Only for a CAD model.
    #[schema(nullable = false)]
    face_ids: Option<Vec<u32>>,
    warnings: Vec<String>,
}

impl Job for MeshJob {
    const NAME: &'static str = "mesh";
    const SUMMARY: &'static str = "Tessellate a CAD model, or mend and convert a mesh";
    const FORMATS: &'static [Format] = FORMATS;
    const PARTS: &'static [Part] = PARTS;
    const EXTENSIONS: &'static [&'static str] = EXTENSIONS;
    type Options = MeshOptions;
    type Body = Body;

    fn run(
        inputs: &Inputs,
        options: &MeshOptions,
        format: Format,
        context: &Context,
    ) -> Result<Output> {
        Source::load(inputs, options, None, context)?.encode(format, context)
    }
}

impl Job for SubdivideJob {
    const NAME: &'static str = "subdivide";
    const SUMMARY: &'static str = "Apply Loop subdivision to a mesh or a CAD model";
    const FORMATS: &'static [Format] = FORMATS;
    const PARTS: &'static [Part] = PARTS;
    const EXTENSIONS: &'static [&'static str] = EXTENSIONS;
    type Options = SubdivideOptions;
    type Body = Body;

    fn run(
        inputs: &Inputs,
        options: &SubdivideOptions,
        format: Format,
        context: &Context,
    ) -> Result<Output> {
        let subdivision = options.subdivision()?;
        let mut source = Source::load(inputs, &options.mesh_options(), Some(subdivision), context)?;
        if !subdivision.snap {
            context.check()?;
            source = context.timed("subdivide", || source.subdivided(subdivision))?;
        }
        source.encode(format, context)
    }
}

/// A mesh from either kind of upload.
#[derive(Default, serde::Serialize, serde::Deserialize)]
pub(crate) struct Source {
    mesh: TriangleMesh,
    face_ids: Option<Vec<u32>>,
    /// For each face, or empty.
    colors: Vec<Rgba>,
    /// Those of a CAD model that is yet to be subdivided.
    creases: Option<Creases>,
}

impl Source {
    fn load(
        inputs: &Inputs,
        options: &MeshOptions,
        subdivision: Option<Subdivision>,
        context: &Context,
    ) -> Result<Self> {
        let quality = Quality::new(
            options.deflection,
            options.angular_deflection,
            options.mesh_size,
        )?;
        let upload = inputs.file()?;
        let assignments = Assignments::from_inputs(inputs)?;
        if upload.is_cad() {
            return context.kernel(&Tessellate {
                file: upload.cad()?,
                body: options.body,
                quality,
                assignments,
                subdivision,
            });
        }
        if !matches!(upload.kind, Kind::Obj | Kind::Stl | Kind::Ply | Kind::Off) {
            return Err(upload.unsupported("a STEP, IGES, OBJ, STL, PLY or OFF file"));
        }
        let cad_only = [
            (
                "snap",
                subdivision.is_some_and(|subdivision| subdivision.snap),
            ),
            ("body", options.body.is_some()),
            ("attributes", !assignments.is_empty()),
        ];
        if let Some((name, _)) = cad_only.iter().find(|(_, is_set)| *is_set) {
            let detail = format!(
                "`{name}` needs a CAD model, and this is a mesh. Leave it out, or send STEP."
            );
            return Err(Error::new(Code::BAD_PARAMETER, detail));
        }
        if options
            .deflection
            .or(options.angular_deflection)
            .or(options.mesh_size)
            .is_some()
        {
            context.warn(
                "`deflection`, `angular_deflection` and `mesh_size` have no effect on a mesh file.",
            );
        }
        let mut warnings = Vec::new();
        let mesh = context.timed("decode", || {
            formats::mesh::read(upload.kind, &upload.bytes, &mut warnings)
        })?;
        warnings
            .into_iter()
            .for_each(|warning| context.warn(warning));
        Ok(Self {
            mesh,
            ..Self::default()
        })
    }

    fn subdivided(self, subdivision: Subdivision) -> Result<Self> {
        let Subdivision {
            levels,
            weights,
            crease_angle,
            ..
        } = subdivision;
        subdivision.check_size(self.mesh.triangles.len())?;
        let linked = HalfEdgeMesh::new(self.mesh).map_err(Error::internal)?;
        let by_angle = || crease_angle.map(|degrees| Creases::sharper_than(&linked, degrees));
        let creases = self.creases.or_else(by_angle).unwrap_or_default();
        let mesh = super::subdivide(&linked, &creases, weights, levels).map_err(Error::internal)?;
        let descendants = |face| std::iter::repeat_n(face, 1 << (2 * levels));
        let face_ids = self
            .face_ids
            .map(|ids| ids.into_iter().flat_map(descendants).collect());
        Ok(Self {
            mesh,
            face_ids,
            colors: self.colors,
            creases: None,
        })
    }

    fn encode(self, format: Format, context: &Context) -> Result<Output> {
        context.check()?;
        let Self {
            mesh,
            face_ids,
            colors,
            ..
        } = self;
        Ok(context.timed("encode", || {
            encode(mesh, face_ids, &colors, format, &context.warnings())
        }))
    }
}

/// A mesh in one of [`FORMATS`]. Only GLB shows the faces' `colors`, and only JSON the `warnings`.
pub(crate) fn encode(
    mesh: TriangleMesh,
    face_ids: Option<Vec<u32>>,
    colors: &[Rgba],
    format: Format,
    warnings: &[String],
) -> Output {
    match format {
        Format::Obj => Output::new(obj::write(&mesh, face_ids.as_deref())),
        Format::Stl => Output::new(stl::write(&mesh)),
        Format::Ply => {
            let (length, pieces) = ply::write(mesh, face_ids);
            Output {
                length,
                pieces: Box::new(pieces),
            }
        }
        Format::Glb => {
            let mut scene = Glb::default();
            let paint = face_ids
                .as_deref()
                .map_or(Paint::Plain, |face_ids| Paint::ByFace { face_ids, colors });
            scene.triangles("mesh", &mesh, paint);
            Output::new(scene.finish())
        }
        _ => Output::new(json::write(&mesh, face_ids.as_deref(), warnings)),
    }
}
