//! The sizes of holes and rounds, from the exact geometry.

use glam::DVec3;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::brep::{Axis, Brep, CoedgeId, Curve, EdgeId, Surface};
use crate::error::Result;
use crate::features::{Outline, Sided};
use crate::kernel::model::Model;

/// Points on a slanted or free-form rim. They find its ends to 1 part in 10,000 of its rise.
const RIM_POINTS: usize = 257;

#[derive(Serialize, Deserialize)]
pub(super) struct FaceShape {
    sided: Sided,
    /// Of the face together with its neighbours on the same surface.
    area: f64,
    /// The two points of the face that are farthest apart along its axis, or any one point twice.
    ends: [DVec3; 2],
}

/// In millimetres and degrees. A feature has only those that apply to it.
#[derive(Debug, Default, Serialize, ToSchema)]
pub(super) struct Measures {
    /// A hole's unit direction, from its mouth into the part.
    #[serde(skip_serializing_if = "Option::is_none")]
    axis: Option<[f64; 3]>,
    /// The point on a hole's axis at its mouth.
    #[serde(skip_serializing_if = "Option::is_none")]
    origin: Option<[f64; 3]>,
    /// Of a hole's narrowest bore.
    #[serde(skip_serializing_if = "Option::is_none")]
    diameter: Option<f64>,
    /// From a hole's mouth to the end of its full diameter, so without a drill point.
    #[serde(skip_serializing_if = "Option::is_none")]
    depth: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    counterbore_diameter: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    counterbore_depth: Option<f64>,
    /// The included angle of a blind hole's drill point.
    #[serde(skip_serializing_if = "Option::is_none")]
    point_angle: Option<f64>,
    /// Of a round or fillet.
    #[serde(skip_serializing_if = "Option::is_none")]
    radius: Option<f64>,
}

impl FaceShape {
    pub fn of_all(model: &Model, brep: &Brep, outline: &Outline) -> Result<Vec<Self>> {
        let region_of = |face: usize| &outline.regions[outline.face_region[face]];
        let is_wall = |coedge: &CoedgeId| {
            let sided = region_of(brep[*coedge].face.index()).sided;
            sided.hollow && sided.axis().is_some()
        };
        // Along a wall's axis, its lines and circles reach no further than their vertices.
        let is_slanted_rim = |edge: &EdgeId| {
            let edge = &brep[*edge];
            !edge.degenerate
                && !matches!(edge.curve, Curve::Line(_) | Curve::Circle { .. })
                && edge.coedges.iter().any(is_wall)
        };
        let rims: Vec<_> = brep.edge_ids().filter(is_slanted_rim).collect();
        let rim_points = model.sample_curves(&rims, RIM_POINTS)?;
        let points_of = |coedge: CoedgeId| {
            let rim = rims
                .binary_search(&brep[coedge].edge)
                .map_or(&[][..], |at| &rim_points[at * RIM_POINTS..][..RIM_POINTS]);
            rim.iter().copied().chain([brep[brep.start_of(coedge)]])
        };
        let shape = |face: usize| {
            let region = region_of(face);
            let direction = region
                .sided
                .axis()
                .map_or(DVec3::ZERO, |axis| axis.direction);
            let points = || {
                brep.faces[face]
                    .coedges
                    .clone()
                    .map(CoedgeId)
                    .flat_map(points_of)
            };
            let by_height = |a: &DVec3, b: &DVec3| a.dot(direction).total_cmp(&b.dot(direction));
            let ends = [points().min_by(by_height), points().max_by(by_height)]
                .map(Option::unwrap_or_default);
            Self {
                sided: region.sided,
                area: region.area,
                ends,
            }
        };
        Ok((0..brep.faces.len()).map(shape).collect())
    }

    /// The axis and radius of a cylinder that curves round the void.
    fn bore(&self) -> Option<(Axis, f64)> {
        match self.sided.surface {
            Surface::Cylinder { axis, radius } if self.sided.hollow => Some((axis, radius)),
            _ => None,
        }
    }
}

impl Measures {
    /// The class's name decides what is measured, so that users' own models are served too.
    pub fn of(class: &str, faces: &[&FaceShape]) -> Self {
        let class = class.to_lowercase();
        if class.ends_with("hole") {
            Self::of_hole(faces).unwrap_or_default()
        } else if class == "round" || class == "fillet" {
            let curved = faces.iter().filter(|face| face.sided.radius().is_some());
            let largest = curved.max_by(|a, b| a.area.total_cmp(&b.area));
            Self {
                radius: largest.and_then(|face| face.sided.radius()),
                ..Self::default()
            }
        } else {
            Self::default()
        }
    }

    fn of_hole(faces: &[&FaceShape]) -> Option<Self> {
        let bores = || faces.iter().filter_map(|face| face.bore());
        let (axis, radius) = bores().min_by(|a, b| a.1.total_cmp(&b.1))?;
        let widest = bores().map(|(_, radius)| radius).fold(radius, f64::max);
        let is_wider = |other: f64| other > radius * (1.0 + 1e-6);
        let direction = inward(axis.direction, faces);
        let span = |chosen: &dyn Fn(&FaceShape) -> bool| {
            let heights = faces
                .iter()
                .filter(|face| chosen(face))
                .flat_map(|face| face.ends)
                .map(|end| (end - axis.origin).dot(direction));
            heights.fold((f64::MAX, f64::MIN), |(low, high), height| {
                (low.min(height), high.max(height))
            })
        };
        let (mouth, bottom) = (
            span(&|face| face.sided.axis().is_some()).0,
            span(&|face| face.bore().is_some()).1,
        );
        let point_angle = faces.iter().find_map(|face| match face.sided.surface {
            Surface::Cone {
                axis: cone,
                half_angle,
            } if (face.ends[1] - axis.origin).dot(direction) > bottom - 1e-4 * radius => {
                (cone.direction.dot(direction) < 0.0).then(|| 2.0 * half_angle.to_degrees())
            }
            _ => None,
        });
        Some(Self {
            // Adding zero turns −0 into 0.
            axis: Some((direction + 0.0).into()),
            origin: Some((axis.origin + direction * mouth).into()),
            diameter: Some(2.0 * radius),
            depth: Some(bottom - mouth),
            counterbore_diameter: is_wider(widest).then_some(2.0 * widest),
            counterbore_depth: is_wider(widest).then(|| {
                span(&|face| face.bore().is_some_and(|(_, other)| other == widest)).1 - mouth
            }),
            point_angle,
            radius: None,
        })
    }
}

/// Floors and cones look out of a hole's mouth. A plain through hole has two mouths, and is taken
/// to run toward the negative end of the nearest coordinate axis.
fn inward(direction: DVec3, faces: &[&FaceShape]) -> DVec3 {
    let outward = |face: &&FaceShape| match face.sided.surface {
        Surface::Plane { normal, .. } => normal.dot(direction) * face.area,
        Surface::Cone { axis, .. } => axis.direction.dot(direction) * face.area,
        _ => 0.0,
    };
    let evidence: f64 = faces.iter().map(outward).sum();
    let is_clear = evidence.abs() > 1e-6 * faces.iter().map(|face| face.area).sum::<f64>();
    -direction
        * if is_clear {
            evidence.signum()
        } else {
            direction[direction.abs().max_position()].signum()
        }
}
