//! Surfaces and curves: exact where they are analytic, and otherwise known by kind and samples.

use bytemuck::{Pod, Zeroable};
use glam::DVec3;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Axis {
    pub origin: DVec3,
    /// Of unit length.
    pub direction: DVec3,
}

/// The normal of a curved analytic surface points away from its axis, centre or tube.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Surface {
    Plane {
        origin: DVec3,
        normal: DVec3,
    },
    Cylinder {
        axis: Axis,
        radius: f64,
    },
    /// The axis runs from the apex toward the wide end. The angle is in radians.
    Cone {
        axis: Axis,
        half_angle: f64,
    },
    Sphere {
        centre: DVec3,
        radius: f64,
    },
    Torus {
        axis: Axis,
        major_radius: f64,
        minor_radius: f64,
    },
    /// B-spline or Bézier.
    Spline {
        rational: bool,
    },
    /// Swept, revolved or offset.
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Curve {
    Line(Axis),
    Circle {
        axis: Axis,
        radius: f64,
    },
    Ellipse {
        axis: Axis,
        major_radius: f64,
        minor_radius: f64,
    },
    Hyperbola,
    Parabola,
    Bezier,
    Spline {
        rational: bool,
    },
    Offset,
    Other,
}

#[derive(Clone, Copy, Debug, Default, Pod, Zeroable, Serialize, Deserialize)]
#[repr(C)]
pub(crate) struct FacePoint {
    pub position: DVec3,
    /// Outward, or zero where the surface has none.
    pub normal: DVec3,
    /// 1 strictly inside the trimmed face, else 0.
    pub inside: f64,
}

#[derive(Clone, Copy, Debug, Default, Pod, Zeroable, Serialize, Deserialize)]
#[repr(C)]
pub(crate) struct EdgePoint {
    pub position: DVec3,
    pub tangent: DVec3,
    /// The outward normals of the faces on either side.
    pub left: DVec3,
    pub right: DVec3,
}

impl EdgePoint {
    /// The same place, seen in the other direction.
    pub fn reversed(self) -> Self {
        Self {
            position: self.position,
            tangent: -self.tangent,
            left: self.right,
            right: self.left,
        }
    }
}
