//! The columns of the feature tables, under BRepNet's names.

use serde::Deserialize;

use super::{Convexity, SampledEdge};
use crate::brep::{Coedge, Curve, Edge, Face, Surface};
use crate::error::{Code, Error, Result};
use crate::formats::text;

/// A face and its scaled area.
type FaceColumn = fn(&Face, f64) -> f64;
/// An edge, its samples and the part's scale.
type EdgeColumn = fn(&Edge, &SampledEdge, f64) -> f64;
type CoedgeColumn = fn(&Coedge) -> f64;

const FACE_COLUMNS: &[(&str, FaceColumn)] = &[
    ("Plane", |face, _| {
        matches!(face.surface, Surface::Plane { .. }).into()
    }),
    ("Cylinder", |face, _| {
        matches!(face.surface, Surface::Cylinder { .. }).into()
    }),
    ("Cone", |face, _| {
        matches!(face.surface, Surface::Cone { .. }).into()
    }),
    ("SphereFaceFeature", |face, _| {
        matches!(face.surface, Surface::Sphere { .. }).into()
    }),
    ("TorusFaceFeature", |face, _| {
        matches!(face.surface, Surface::Torus { .. }).into()
    }),
    ("FaceAreaFeature", |_, area| area),
    ("RationalNurbsFaceFeature", |face, _| {
        (face.surface == Surface::Spline { rational: true }).into()
    }),
];

const DEFAULT_EDGE_COLUMNS: usize = 10;
const EDGE_COLUMNS: &[(&str, EdgeColumn)] = &[
    ("Concave edge", |_, sampled, _| {
        (sampled.convexity == Some(Convexity::Concave)).into()
    }),
    ("Convex edge", |_, sampled, _| {
        (sampled.convexity == Some(Convexity::Convex)).into()
    }),
    ("Smooth", |_, sampled, _| {
        (sampled.convexity == Some(Convexity::Smooth)).into()
    }),
    ("EdgeLengthFeature", |_, sampled, scale| {
        sampled.length * scale
    }),
    ("CircularEdgeFeature", |edge, _, _| {
        matches!(edge.curve, Curve::Circle { .. }).into()
    }),
    ("ClosedEdgeFeature", |edge, _, _| {
        (edge.vertices[0] == edge.vertices[1]).into()
    }),
    ("EllipticalEdgeFeature", |edge, _, _| {
        matches!(edge.curve, Curve::Ellipse { .. }).into()
    }),
    ("NonRationalBSplineEdgeFeature", |edge, _, _| {
        (edge.curve == Curve::Spline { rational: false }).into()
    }),
    ("RationalBSplineEdgeFeature", |edge, _, _| {
        (edge.curve == Curve::Spline { rational: true }).into()
    }),
    ("StraightEdgeFeature", |edge, _, _| {
        matches!(edge.curve, Curve::Line(_)).into()
    }),
    ("HyperbolicEdgeFeature", |edge, _, _| {
        (edge.curve == Curve::Hyperbola).into()
    }),
    ("ParabolicEdgeFeature", |edge, _, _| {
        (edge.curve == Curve::Parabola).into()
    }),
    ("BezierEdgeFeature", |edge, _, _| {
        (edge.curve == Curve::Bezier).into()
    }),
    ("OffsetEdgeFeature", |edge, _, _| {
        (edge.curve == Curve::Offset).into()
    }),
];

const COEDGE_COLUMNS: &[(&str, CoedgeColumn)] =
    &[("ReversedCoEdgeFeature", |coedge| coedge.reversed.into())];
const MAX_COLUMNS: usize = 64;

/// The chosen columns of each table, in order.
pub(crate) struct FeatureList {
    pub(super) face: Vec<FaceColumn>,
    pub(super) edge: Vec<EdgeColumn>,
    pub(super) coedge: Vec<CoedgeColumn>,
}

/// BRepNet's list file. A table that it leaves out keeps its default columns.
#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
struct Names {
    face_features: Option<Vec<String>>,
    edge_features: Option<Vec<String>>,
    coedge_features: Option<Vec<String>>,
}

impl Default for FeatureList {
    fn default() -> Self {
        fn all<T: Copy>(columns: &[(&str, T)]) -> Vec<T> {
            columns.iter().map(|(_, column)| *column).collect()
        }
        Self {
            face: all(FACE_COLUMNS),
            edge: all(&EDGE_COLUMNS[..DEFAULT_EDGE_COLUMNS]),
            coedge: all(COEDGE_COLUMNS),
        }
    }
}

impl FeatureList {
    /// The default columns of the face, edge and coedge tables, in order.
    pub fn default_names() -> [Vec<&'static str>; 3] {
        fn names<T>(columns: &[(&'static str, T)]) -> Vec<&'static str> {
            columns.iter().map(|(name, _)| *name).collect()
        }
        [
            names(FACE_COLUMNS),
            names(&EDGE_COLUMNS[..DEFAULT_EDGE_COLUMNS]),
            names(COEDGE_COLUMNS),
        ]
    }

    /// Reads the JSON of a list file, or names joined by commas.
    pub fn parse(list: &str) -> Result<Self> {
        let list = text::decode(list.as_bytes());
        let names = if list.trim_start().starts_with('{') {
            serde_json::from_str(&list)
                .map_err(|cause| bad(format!("is not a valid list file: {cause}")))?
        } else {
            sort_into_tables(&list)?
        };
        let default = Self::default();
        Ok(Self {
            face: choose(FACE_COLUMNS, names.face_features)?.unwrap_or(default.face),
            edge: choose(EDGE_COLUMNS, names.edge_features)?.unwrap_or(default.edge),
            coedge: choose(COEDGE_COLUMNS, names.coedge_features)?.unwrap_or(default.coedge),
        })
    }
}

fn sort_into_tables(list: &str) -> Result<Names> {
    let mut names = Names::default();
    for name in list.split(',').map(str::trim) {
        let table = if find(FACE_COLUMNS, name).is_some() {
            &mut names.face_features
        } else if find(EDGE_COLUMNS, name).is_some() {
            &mut names.edge_features
        } else if find(COEDGE_COLUMNS, name).is_some() {
            &mut names.coedge_features
        } else {
            return Err(unknown(
                name,
                &[
                    known(FACE_COLUMNS),
                    known(EDGE_COLUMNS),
                    known(COEDGE_COLUMNS),
                ]
                .join(", "),
            ));
        };
        table.get_or_insert_default().push(name.to_owned());
    }
    Ok(names)
}

fn choose<T: Copy>(columns: &[(&str, T)], names: Option<Vec<String>>) -> Result<Option<Vec<T>>> {
    let Some(names) = names else { return Ok(None) };
    if names.len() > MAX_COLUMNS {
        return Err(bad(format!(
            "gives a table more than {MAX_COLUMNS} columns"
        )));
    }
    let column = |name: &String| find(columns, name).ok_or_else(|| unknown(name, &known(columns)));
    names.iter().map(column).collect::<Result<_>>().map(Some)
}

fn find<T: Copy>(columns: &[(&str, T)], name: &str) -> Option<T> {
    columns
        .iter()
        .find(|(known, _)| *known == name)
        .map(|(_, column)| *column)
}

fn known<T>(columns: &[(&str, T)]) -> String {
    columns
        .iter()
        .map(|(name, _)| *name)
        .collect::<Vec<_>>()
        .join(", ")
}

fn unknown(name: &str, known: &str) -> Error {
    bad(format!("has the unknown name {name:?}. Use: {known}"))
}

fn bad(fault: String) -> Error {
    Error::new(Code::BAD_PARAMETER, format!("`feature_list` {fault}."))
}
