//! Where two surfaces meet in a curve, and several in a corner.

use glam::{DMat3, DVec3};

use super::linear::outer;
use super::{Spread, Surface, thinned};
use crate::complex::chain::PatchKind;

/// A plane that stands in for a condition near a point: moving by `-offset` along `normal` meets it.
#[derive(Clone, Copy)]
struct Condition {
    normal: DVec3,
    offset: f64,
}

/// The meeting of two surfaces.
///
/// Surfaces that touch, as a fillet does its walls, have no usable intersection: the least error
/// makes it two curves or none. Their curve is taken as the place where their normals agree.
#[derive(Clone, Copy)]
pub(crate) struct Junction<'a> {
    pub surfaces: [&'a Surface; 2],
    pub tangent: bool,
}

impl<'a> Junction<'a> {
    /// Tells touching from crossing by `samples`, which lie within `reach` of the curve.
    /// Surfaces that come within `gap` of each other with the same normal touch.
    pub fn near(surfaces: [&'a Surface; 2], samples: &[DVec3], reach: f64, gap: f64) -> Self {
        let touching = Self {
            surfaces,
            tangent: true,
        };
        let touches = |&sample: &DVec3| {
            let [a, b] = surfaces.map(|surface| surface.probe(sample).normal);
            let place = (a.dot(b).abs() > 0.8)
                .then(|| touching.project(sample))
                .flatten();
            place.is_some_and(|place| {
                let [a, b] = surfaces.map(|surface| surface.probe(place));
                place.distance(sample) <= reach
                    && a.distance.abs() + b.distance.abs() <= gap
                    && a.normal.dot(b.normal).abs() > 0.995
            })
        };
        let samples = thinned(samples, 15);
        let flat = surfaces
            .iter()
            .all(|surface| surface.kind() == PatchKind::Plane);
        Self {
            surfaces,
            tangent: !flat
                && 2 * samples.iter().filter(|sample| touches(sample)).count() > samples.len(),
        }
    }

    fn conditions(&self, point: DVec3) -> [Condition; 2] {
        let [a, b] = self.surfaces.map(|surface| surface.probe(point));
        if !self.tangent {
            return [a, b].map(|probe| Condition {
                normal: probe.normal,
                offset: probe.distance,
            });
        }
        const STEP: f64 = 1e-5;
        let sense = a.normal.dot(b.normal).signum();
        let normal = (a.normal + sense * b.normal).normalize();
        let mismatch = a.normal - sense * b.normal;
        let slope = |direction: DVec3| {
            let [a, b] = self
                .surfaces
                .map(|surface| surface.probe(point + STEP * direction).normal);
            (a - sense * b - mismatch) / STEP
        };
        // The normals part fastest across the curve.
        let (x, y) = normal.any_orthonormal_pair();
        let (along_x, along_y) = (slope(x), slope(y));
        let angle = 0.5
            * (2.0 * along_x.dot(along_y))
                .atan2(along_x.length_squared() - along_y.length_squared());
        let (sin, cos) = angle.sin_cos();
        let rate = cos * along_x + sin * along_y;
        [
            Condition {
                normal,
                offset: 0.5 * (a.distance + sense * b.distance),
            },
            Condition {
                normal: cos * x + sin * y,
                offset: mismatch.dot(rate) / rate.length_squared().max(1e-6),
            },
        ]
    }

    /// The curve's direction near a point, with the sine of the angle that fixes it as its length.
    pub fn direction(&self, point: DVec3) -> DVec3 {
        let [a, b] = self.conditions(point);
        a.normal.cross(b.normal)
    }

    /// The point of the curve that Newton's method reaches from `point`.
    pub fn project(&self, mut point: DVec3) -> Option<DVec3> {
        for _ in 0..16 {
            let [a, b] = self.conditions(point);
            if a.offset.abs().max(b.offset.abs()) < 1e-10 {
                return Some(point);
            }
            let cosine = a.normal.dot(b.normal);
            let determinant = 1.0 - cosine * cosine;
            if determinant < 1e-8 {
                return None;
            }
            let step = (a.offset - cosine * b.offset) * a.normal
                + (b.offset - cosine * a.offset) * b.normal;
            point -= (step / determinant).clamp_length_max(0.1);
        }
        self.conditions(point)
            .iter()
            .all(|condition| condition.offset.abs() < 1e-6)
            .then_some(point)
    }
}

/// The point nearest to lying on several curves.
pub(crate) struct Meeting {
    pub point: DVec3,
    /// The largest distance that is left to any of the conditions.
    pub error: f64,
    /// Near zero where the curves leave the point free to slide.
    pub firmness: f64,
}

/// Gauss–Newton from `start`. The point keeps its place in any direction that the curves leave free.
pub(crate) fn meeting_point(junctions: &[Junction], start: DVec3) -> Meeting {
    let mut meeting = Meeting {
        point: start,
        error: f64::INFINITY,
        firmness: 0.0,
    };
    for _ in 0..16 {
        let (mut matrix, mut pull, mut error) = (DMat3::ZERO, DVec3::ZERO, 0.0f64);
        for condition in junctions
            .iter()
            .flat_map(|junction| junction.conditions(meeting.point))
        {
            matrix += outer(condition.normal, condition.normal);
            pull += condition.offset * condition.normal;
            error = error.max(condition.offset.abs());
        }
        let Spread { values, axes } = Spread::of_matrix(matrix);
        let held = values.iter().zip(axes).filter(|(value, _)| **value > 1e-5);
        let step: DVec3 = held
            .map(|(value, axis)| axis * axis.dot(pull) / value)
            .sum();
        meeting = Meeting {
            point: meeting.point - step.clamp_length_max(0.05),
            error,
            firmness: values[0].sqrt(),
        };
        if step.length() < 1e-11 {
            break;
        }
    }
    meeting
}
