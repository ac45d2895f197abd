//! Makes exact the relations that designers use, wherever the points do not object: parallel,
//! perpendicular, coplanar, coaxial and tangent.

use glam::DVec3;

use super::Accuracy;
use crate::complex::chain::{Complex, CurveKind, PatchKind};
use crate::complex::geometry::fit::{self, Held};
use crate::complex::geometry::{Analytic, Spread, Surface, thinned};
use crate::error::Result;
use crate::job::Context;

/// The sine of the widest angle that is snapped away: 6°.
const NEAR: f64 = 0.105;
/// The rise in the squared error, in variances, that chance seldom passes when two freedoms are given up.
const CHANCE: f64 = 14.0;

/// A surface with its points, and the error that they allow it.
struct Fitted<'a> {
    surface: Analytic,
    points: &'a [DVec3],
    allowed_rms: f64,
}

impl<'a> Fitted<'a> {
    fn new(surface: Analytic, points: &'a [DVec3], accuracy: Accuracy) -> Self {
        let variance = fit::rms(&surface, points).powi(2);
        let slack = accuracy.bias.max(0.03 * accuracy.tolerance);
        Self {
            surface,
            points,
            allowed_rms: (variance * (1.02 + CHANCE / points.len() as f64) + slack * slack).sqrt(),
        }
    }

    /// Takes the best surface that keeps what `held` says of `start`, if the points allow it.
    fn try_holding(&mut self, start: Analytic, held: Held, leniency: f64) -> bool {
        let trial = fit::polish(start, self.points, held);
        self.try_exactly(trial, leniency)
    }

    fn try_exactly(&mut self, trial: Analytic, leniency: f64) -> bool {
        let rms = fit::rms(&trial, self.points);
        let is_allowed = trial.is_sound() && rms <= leniency * self.allowed_rms;
        if is_allowed {
            (self.surface, self.allowed_rms) = (trial, self.allowed_rms.max(rms));
        }
        is_allowed
    }

    fn try_direction(&mut self, direction: DVec3, leniency: f64) -> bool {
        let axis = direction * direction.dot(self.surface.axis).signum();
        axis.cross(self.surface.axis).length() <= leniency * NEAR
            && self.try_holding(
                Analytic {
                    axis,
                    ..self.surface
                },
                Held {
                    direction: true,
                    ..Held::default()
                },
                leniency,
            )
    }

    /// Parallel to a known direction, else square to two, else square to one. `implied` ones come first.
    fn snap_direction(&mut self, implied: &[DVec3], known: &[DVec3]) {
        let axis = self.surface.axis;
        let mut parallel: Vec<DVec3> = known
            .iter()
            .copied()
            .filter(|other| other.cross(axis).length() <= NEAR)
            .collect();
        parallel.sort_by(|a, b| a.cross(axis).length().total_cmp(&b.cross(axis).length()));
        let square: Vec<DVec3> = known
            .iter()
            .copied()
            .filter(|other| other.dot(axis).abs() <= NEAR)
            .take(6)
            .collect();
        let to_two = square
            .iter()
            .enumerate()
            .flat_map(|(index, a)| square[..index].iter().map(|b| a.cross(*b)))
            .filter(|cross| cross.length() > 0.5);
        let to_one = square
            .iter()
            .map(|&other| axis.reject_from_normalized(other));
        let mut likely = parallel
            .into_iter()
            .take(4)
            .chain(to_two)
            .chain(to_one)
            .map(DVec3::normalize);
        _ = implied
            .iter()
            .any(|&direction| self.try_direction(direction, 1.5))
            || likely.any(|direction| self.try_direction(direction, 1.0));
    }

    /// Coplanar with an earlier plane, or coaxial with an earlier surface.
    fn snap_place(&mut self, earlier: &[Analytic], tolerance: f64) -> bool {
        let own = self.surface;
        let is_plane = own.kind() == PatchKind::Plane;
        let is_parallel = |other: &&Analytic| {
            (other.kind() == PatchKind::Plane) == is_plane
                && (own.kind() == PatchKind::Sphere || other.axis.cross(own.axis).length() < 1e-12)
        };
        earlier.iter().filter(is_parallel).any(|other| {
            let along = (other.origin - own.origin).project_onto_normalized(other.axis);
            let shift = if is_plane {
                along
            } else {
                other.origin - own.origin - along
            };
            let axis = if own.kind() == PatchKind::Sphere {
                other.axis
            } else {
                own.axis
            };
            let start = Analytic {
                origin: own.origin + shift,
                axis,
                ..own
            };
            let held = Held {
                direction: true,
                axis_line: true,
                ..Held::default()
            };
            shift.length() <= 3.0 * tolerance
                && if is_plane {
                    self.try_exactly(start, 1.0)
                } else {
                    self.try_holding(start, held, 1.0)
                }
        })
    }

    fn snap_tangents(&mut self, planes: &[Analytic], axis_line: bool, tolerance: f64) {
        let own = self.surface;
        let could_touch = |plane: &Analytic| {
            own.kind() == PatchKind::Sphere
                || (own.kind() == PatchKind::Cylinder && plane.axis.dot(own.axis).abs() < 1e-9)
        };
        let touching: Vec<Analytic> = planes
            .iter()
            .copied()
            .filter(|plane| {
                could_touch(plane) && fit::tangency_gap(&own, plane).0.abs() <= tolerance
            })
            .collect();
        if !touching.is_empty() {
            // A cloud drawn from a mesh lies inside its curved faces, so tangency is given more room.
            self.try_holding(
                own,
                Held {
                    direction: true,
                    axis_line,
                    tangent_planes: &touching,
                },
                2.5,
            );
        }
    }
}

/// Goes from the best-measured surfaces to the least, planes first, so that each leans on surer ones.
pub(super) fn snap(
    complex: &mut Complex,
    samples: &[Vec<DVec3>],
    accuracy: Accuracy,
    context: &Context,
) -> Result<()> {
    let curves = complex.patch_curves();
    let sureness = |points: &[DVec3]| points.len() as f64 * Spread::of_points(points).values[1];
    let mut order: Vec<(bool, f64, usize)> = (complex.patches.iter().zip(samples).enumerate())
        .map(|(index, (patch, points))| (patch.kind != PatchKind::Plane, -sureness(points), index))
        .collect();
    order.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    let (mut directions, mut earlier) = (DVec3::AXES.to_vec(), Vec::new());
    for (is_curved, _, patch) in order {
        context.check()?;
        let points = thinned(&samples[patch], 1500);
        let Some(&surface) = complex.patches[patch]
            .surface
            .as_ref()
            .and_then(Surface::analytic)
            .filter(|_| points.len() >= 3)
        else {
            continue;
        };
        let plane_across = |&curve: &usize| {
            let curve = &complex.curves[curve];
            let other = &complex.patches[curve.patches[usize::from(curve.patches[0] == patch)]];
            Some((
                curve.kind,
                *other
                    .surface
                    .as_ref()?
                    .analytic()
                    .filter(|_| is_curved && other.kind == PatchKind::Plane)?,
            ))
        };
        let neighbours: Vec<(CurveKind, Analytic)> =
            curves[patch].iter().filter_map(plane_across).collect();
        // A circle on a surface of revolution stands square to its axis.
        let implied: Vec<DVec3> = neighbours
            .iter()
            .filter(|(kind, _)| *kind == CurveKind::Circle)
            .map(|(_, plane)| plane.axis)
            .collect();
        let mut fitted = Fitted::new(surface, &points, accuracy);
        if surface.kind() != PatchKind::Sphere {
            fitted.snap_direction(&implied, &directions);
        }
        let is_coaxial = fitted.snap_place(&earlier, accuracy.tolerance);
        fitted.snap_tangents(
            &neighbours
                .iter()
                .map(|&(_, plane)| plane)
                .collect::<Vec<_>>(),
            is_coaxial,
            accuracy.tolerance,
        );
        let snapped = fitted.surface;
        complex.patches[patch].surface = Some(snapped.into());
        if snapped.kind() != PatchKind::Sphere {
            earlier.push(snapped);
            directions.extend(
                directions
                    .iter()
                    .all(|known| known.cross(snapped.axis).length() > 1e-12)
                    .then_some(snapped.axis),
            );
        }
    }
    Ok(())
}
