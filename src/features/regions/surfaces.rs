//! Compares surfaces, and recognises planes and cylinders that an exporter wrote as splines.

use glam::DVec3;

use crate::brep::{Axis, EdgePoint, Surface};

/// The sine of the widest angle between directions that count as parallel.
const PARALLEL: f64 = 1e-3;

/// A surface with the side on which the material ends. A plane is never reversed.
#[derive(Clone, Copy, serde::Serialize, serde::Deserialize)]
pub(crate) struct Sided {
    pub surface: Surface,
    /// It curves round the void, as the wall of a hole does.
    pub hollow: bool,
}

impl Sided {
    /// `boundary` has the face on its left.
    pub(super) fn new(
        surface: Surface,
        reversed: bool,
        boundary: impl FnOnce() -> Vec<EdgePoint>,
    ) -> Self {
        match surface {
            Surface::Plane { origin, normal } if reversed => Self::plane(origin, -normal),
            Surface::Spline { .. } | Surface::Other => recognise(&boundary()).unwrap_or(Self {
                surface,
                hollow: false,
            }),
            _ => Self {
                surface,
                hollow: reversed,
            },
        }
    }

    fn plane(origin: DVec3, normal: DVec3) -> Self {
        Self {
            surface: Surface::Plane { origin, normal },
            hollow: false,
        }
    }

    pub fn axis(&self) -> Option<Axis> {
        match self.surface {
            Surface::Cylinder { axis, .. }
            | Surface::Cone { axis, .. }
            | Surface::Torus { axis, .. } => Some(axis),
            _ => None,
        }
    }

    pub fn normal(&self) -> Option<DVec3> {
        if let Surface::Plane { normal, .. } = self.surface {
            Some(normal)
        } else {
            None
        }
    }

    /// The tightest constant radius of curvature.
    pub fn radius(&self) -> Option<f64> {
        match self.surface {
            Surface::Cylinder { radius, .. }
            | Surface::Sphere { radius, .. }
            | Surface::Torus {
                minor_radius: radius,
                ..
            } => Some(radius),
            _ => None,
        }
    }

    /// Whether both are the same side of one surface, judged at the point `near` of the other.
    pub(super) fn coincides(&self, other: &Self, near: DVec3, tolerance: f64) -> bool {
        use Surface::{Cone, Cylinder, Plane, Sphere, Torus};
        let close = |a: f64, b: f64| (a - b).abs() <= tolerance;
        let same_point = |a: DVec3, b: DVec3| a.distance(b) <= tolerance;
        self.hollow == other.hollow
            && match (self.surface, other.surface) {
                (Plane { origin, normal: a }, Plane { normal: b, .. }) => {
                    a.distance(b) < PARALLEL && close((near - origin).dot(a), 0.0)
                }
                (Cylinder { axis: a, radius: r }, Cylinder { axis: b, radius: s }) => {
                    close(r, s) && coaxial(a, b, near, tolerance)
                }
                (
                    Cone {
                        axis: a,
                        half_angle: r,
                    },
                    Cone {
                        axis: b,
                        half_angle: s,
                    },
                ) => {
                    same_point(a.origin, b.origin)
                        && a.direction.distance(b.direction) < PARALLEL
                        && (r - s).abs() < PARALLEL
                }
                (
                    Sphere {
                        centre: a,
                        radius: r,
                    },
                    Sphere {
                        centre: b,
                        radius: s,
                    },
                ) => same_point(a, b) && close(r, s),
                (
                    Torus {
                        axis: a,
                        major_radius: p,
                        minor_radius: r,
                    },
                    Torus {
                        axis: b,
                        major_radius: q,
                        minor_radius: s,
                    },
                ) => {
                    same_point(a.origin, b.origin)
                        && parallel(a.direction, b.direction)
                        && close(p, q)
                        && close(r, s)
                }
                _ => false,
            }
    }
}

pub(super) fn parallel(a: DVec3, b: DVec3) -> bool {
    a.cross(b).length_squared() < PARALLEL * PARALLEL
}

pub(super) fn perpendicular(a: DVec3, b: DVec3) -> bool {
    a.dot(b).abs() < PARALLEL
}

/// Whether two axes are one line. An origin can be anywhere on it, so they are compared at `near`.
pub(super) fn coaxial(a: Axis, b: Axis, near: DVec3, tolerance: f64) -> bool {
    let offset = |axis: Axis| (near - axis.origin).reject_from_normalized(axis.direction);
    parallel(a.direction, b.direction) && offset(a).distance(offset(b)) <= tolerance
}

/// Judges by the boundary alone: a bulge that meets it tangentially everywhere is missed.
fn recognise(boundary: &[EdgePoint]) -> Option<Sided> {
    const FIT: f64 = 5e-3;
    let first = boundary.first()?;
    let mean = |value: &dyn Fn(&EdgePoint) -> DVec3| {
        boundary.iter().map(value).sum::<DVec3>() / boundary.len() as f64
    };
    let (centre, mean_normal) = (mean(&|point| point.position), mean(&|point| point.left));
    let size = boundary
        .iter()
        .map(|point| point.position.distance(centre))
        .fold(0.0, f64::max);
    if boundary
        .iter()
        .all(|point| point.left.distance(first.left) < PARALLEL)
    {
        let is_flat = boundary
            .iter()
            .all(|point| (point.position - centre).dot(first.left).abs() < PARALLEL * size);
        return mean_normal
            .try_normalize()
            .filter(|_| is_flat)
            .map(|normal| Sided::plane(centre, normal));
    }
    // On a cylinder, the normals turn about the axis, and position = axis + radius × normal.
    let turns = boundary.iter().map(|point| first.left.cross(point.left));
    let direction = turns
        .max_by(|a, b| a.length_squared().total_cmp(&b.length_squared()))?
        .try_normalize()?;
    let across = |point: &EdgePoint| (point.position - centre).reject_from_normalized(direction);
    let sum = |term: &dyn Fn(&EdgePoint) -> f64| boundary.iter().map(term).sum::<f64>();
    let radius = sum(&|point| across(point).dot(point.left - mean_normal))
        / sum(&|point| point.left.distance_squared(mean_normal));
    let fits = |point: &EdgePoint| {
        let miss = across(point).distance(radius * (point.left - mean_normal));
        point.left.dot(direction).abs() < FIT && miss < FIT * radius.abs().min(size)
    };
    let axis = Axis {
        origin: centre - radius * mean_normal,
        direction,
    };
    boundary.iter().all(fits).then(|| Sided {
        surface: Surface::Cylinder {
            axis,
            radius: radius.abs(),
        },
        hollow: radius < 0.0,
    })
}

#[cfg(test)]
mod tests {
    use glam::DQuat;
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded_cases(64))]

        #[test]
        fn a_cylinder_is_recognised_from_its_boundary(
            turn in prop::array::uniform3(-3.0..3.0_f64), radius in 0.1..50.0_f64, sweep in 0.3..6.2_f64, hollow: bool, taper in 0.05..1.0_f64,
        ) {
            let rotation = DQuat::from_scaled_axis(turn.into());
            let boundary = |taper: f64| -> Vec<_> {
                let point = |index: i32| {
                    let (outward, height) = (DQuat::from_rotation_z(sweep * f64::from(index / 2) / 8.0) * DVec3::X, f64::from(index % 2));
                    let position = rotation * (outward * radius * (1.0 + taper * height) + DVec3::Z * height);
                    EdgePoint { position, left: rotation * if hollow { -outward } else { outward }, ..EdgePoint::default() }
                };
                (0..18).map(point).collect()
            };
            let found = recognise(&boundary(0.0)).unwrap();
            let axis = Axis { origin: DVec3::ZERO, direction: rotation * DVec3::Z };
            let truth = Sided { surface: Surface::Cylinder { axis, radius }, hollow };
            prop_assert!(found.coincides(&truth, DVec3::ZERO, 1e-7));
            prop_assert!(recognise(&boundary(taper)).is_none());
        }
    }
}
