//! `/v1/features` and `brepd features`.

use std::path::Path;

use ndarray::{Array1, Array2, ArrayD, arr0, arr1};
use serde::Deserialize;
use utoipa::{IntoParams, ToSchema};

use super::encode::{Array, encode};
use super::{FeatureList, Features, Grids, RegionGraph, Sample, Source};
use crate::brep::Brep;
use crate::error::{Code, Error, Result};
use crate::formats::text;
use crate::job::{Context, Format, Inputs, Job, Output};

const GRID_SIZES: std::ops::RangeInclusive<usize> = 2..=128;

pub(super) struct FeaturesJob;

#[derive(Debug, clap::Args, Deserialize, IntoParams)]
pub(super) struct Options {
    /// Take only this solid, counted from 0
    #[arg(long, value_name = "N")]
    body: Option<u32>,
    /// Sew and fix a body that would be refused, and say in a warning what changed
    #[arg(long)]
    #[serde(default)]
    heal: bool,
    /// The columns of the feature tables: a BRepNet list file's JSON, or names joined by commas
    #[arg(long, value_name = "FILE|NAMES", value_parser = list_or_its_file)]
    feature_list: Option<String>,
    /// The type of the values [default: f64]
    #[arg(long)]
    #[param(inline)]
    dtype: Option<Dtype>,
    /// Points along u in a face's grid [default: 10]
    #[arg(long, value_name = "N")]
    #[param(minimum = 2, maximum = 128)]
    grid_u: Option<usize>,
    /// Points along v in a face's grid [default: 10]
    #[arg(long, value_name = "N")]
    #[param(minimum = 2, maximum = 128)]
    grid_v: Option<usize>,
    /// Points along a coedge [default: 10]
    #[arg(long, value_name = "N")]
    #[param(minimum = 2, maximum = 128)]
    grid_edge: Option<usize>,
    /// Add the region graph, the input of the built-in models, which no placement or scale changes
    #[arg(long)]
    #[serde(default)]
    regions: bool,
}

#[derive(Clone, Copy, Debug, Default, clap::ValueEnum, Deserialize, ToSchema)]
#[serde(rename_all = "lowercase")]
enum Dtype {
    F32,
    #[default]
    F64,
}

/// The arrays of F faces, E edges and C coedges.
#[derive(ToSchema)]
#[schema(as = Features)]
#[expect(
    dead_code,
    reason = "it only describes the JSON, which is written straight from the arrays"
)]
pub(super) struct Body {
    /// F × 7: plane, cylinder, cone, sphere, torus, area, rational NURBS.
    face_features: Vec<Vec<f64>>,
    /// E × 10: concave, convex, smooth, length, circle, closed, ellipse, non-rational B-spline, rational B-spline, line.
    edge_features: Vec<Vec<f64>>,
    /// C × 1: reversed against its edge.
    coedge_features: Vec<Vec<f64>>,
    coedge_reverse_flags: Vec<f64>,
    /// F × 7 × 10 × 10: position, normal, trimming mask.
    face_point_grids: Vec<Vec<Vec<Vec<f64>>>>,
    /// C × 12 × 10: position, tangent, left normal, right normal.
    coedge_point_grids: Vec<Vec<Vec<f64>>>,
    /// C × 4 × 4: local to global, with the columns u, v, w and origin.
    coedge_lcs: Vec<Vec<Vec<f64>>>,
    coedge_scale_factors: Vec<f64>,
    next: Vec<u32>,
    mate: Vec<u32>,
    face: Vec<u32>,
    edge: Vec<u32>,
    /// A position in the arrays is (millimetres − centre) × scale.
    centre: Vec<f64>,
    scale: f64,
    face_body: Vec<u32>,
    /// Each face's STEP entity number, or 0 if it has none.
    face_step_id: Vec<u32>,
    coedge_loop: Vec<u32>,
    /// The vertex at which each coedge starts.
    coedge_vertex: Vec<u32>,
    /// With `regions=true`, as are the next four: each face's region.
    face_region: Option<Vec<u32>>,
    region_features: Option<Vec<Vec<f32>>>,
    /// For each link, its own region and the one that it leads to.
    link_regions: Option<Vec<Vec<u32>>>,
    link_features: Option<Vec<Vec<f32>>>,
    regions_version: Option<u32>,
    /// The version of this set of arrays.
    format_version: u32,
    warnings: Vec<String>,
}

impl Job for FeaturesJob {
    const NAME: &'static str = "features";
    const SUMMARY: &'static str = "Extract the BRepNet arrays of a solid";
    const FORMATS: &'static [Format] = &[Format::Json, Format::Npz];
    const BATCH_FORMAT: Format = Format::Npz;
    type Options = Options;
    type Body = Body;

    fn run(
        inputs: &Inputs,
        options: &Options,
        format: Format,
        context: &Context,
    ) -> Result<Output> {
        let columns = options
            .feature_list
            .as_deref()
            .map(FeatureList::parse)
            .transpose()?
            .unwrap_or_default();
        let grids = Grids {
            face: [
                grid_size("grid_u", options.grid_u)?,
                grid_size("grid_v", options.grid_v)?,
            ],
            edge: grid_size("grid_edge", options.grid_edge)?,
            regions: options.regions,
        };
        let source = Source {
            file: inputs.file()?.cad()?,
            body: options.body,
            heal: options.heal,
        };
        let sampled = context.kernel(&Sample { source, grids })?;
        let features = context.timed("features", || Features::new(&sampled, &columns));
        let mut arrays = named_arrays(features, &sampled.brep, options.dtype.unwrap_or_default());
        arrays.extend(sampled.regions.into_iter().flat_map(region_arrays));
        context.timed("encode", || encode(&arrays, format, context.warnings()))
    }
}

fn named_arrays(features: Features, brep: &Brep, dtype: Dtype) -> Vec<(&'static str, Array)> {
    let values = |array: ArrayD<f64>| match dtype {
        Dtype::F32 => Array::F32(array.mapv(|value| value as f32)),
        Dtype::F64 => Array::F64(array),
    };
    let indices = |array: Array1<u32>| Array::Index(array.into_dyn());
    vec![
        ("face_features", values(features.face_features.into_dyn())),
        (
            "face_point_grids",
            values(features.face_point_grids.into_dyn()),
        ),
        ("edge_features", values(features.edge_features.into_dyn())),
        (
            "coedge_point_grids",
            values(features.coedge_point_grids.into_dyn()),
        ),
        (
            "coedge_features",
            values(features.coedge_features.into_dyn()),
        ),
        ("coedge_lcs", values(features.coedge_lcs.into_dyn())),
        (
            "coedge_scale_factors",
            values(features.coedge_scale_factors.into_dyn()),
        ),
        (
            "coedge_reverse_flags",
            values(features.coedge_reverse_flags.into_dyn()),
        ),
        ("next", indices(features.next)),
        ("mate", indices(features.mate)),
        ("face", indices(features.face)),
        ("edge", indices(features.edge)),
        (
            "centre",
            values(arr1(&features.centre.to_array()).into_dyn()),
        ),
        ("scale", values(arr0(features.scale).into_dyn())),
        (
            "face_body",
            indices(brep.faces.iter().map(|face| face.body).collect()),
        ),
        (
            "face_step_id",
            indices(
                brep.faces
                    .iter()
                    .map(|face| face.step_id.unwrap_or(0))
                    .collect(),
            ),
        ),
        (
            "coedge_loop",
            indices(brep.coedges.iter().map(|coedge| coedge.in_loop.0).collect()),
        ),
        (
            "coedge_vertex",
            indices(
                brep.coedge_ids()
                    .map(|coedge| brep.start_of(coedge).0)
                    .collect(),
            ),
        ),
        ("format_version", Array::Index(arr0(1).into_dyn())),
    ]
}

fn region_arrays(graph: RegionGraph) -> [(&'static str, Array); 5] {
    fn table<T: Copy>(values: &[T], columns: usize) -> ArrayD<T> {
        Array2::from_shape_fn((values.len() / columns, columns), |(row, column)| {
            values[row * columns + column]
        })
        .into_dyn()
    }
    [
        (
            "face_region",
            Array::Index(Array1::from(graph.face_region).into_dyn()),
        ),
        (
            "region_features",
            Array::F32(table(&graph.region_features, RegionGraph::REGION_COLUMNS)),
        ),
        (
            "link_regions",
            Array::Index(table(graph.link_regions.as_flattened(), 2)),
        ),
        (
            "link_features",
            Array::F32(table(&graph.link_features, RegionGraph::LINK_COLUMNS)),
        ),
        (
            "regions_version",
            Array::Index(arr0(RegionGraph::VERSION).into_dyn()),
        ),
    ]
}

fn grid_size(name: &str, size: Option<usize>) -> Result<usize> {
    let size = size.unwrap_or(10);
    if !GRID_SIZES.contains(&size) {
        let detail = format!(
            "`{name}` is {size}. Use {} to {}.",
            GRID_SIZES.start(),
            GRID_SIZES.end()
        );
        return Err(Error::new(Code::BAD_PARAMETER, detail));
    }
    Ok(size)
}

/// Only the command line calls this: a request can never name a file.
fn list_or_its_file(argument: &str) -> std::io::Result<String> {
    if argument.ends_with(".json") || Path::new(argument).is_file() {
        return std::fs::read(argument).map(|bytes| text::decode(&bytes).into_owned());
    }
    Ok(argument.to_owned())
}
