//! Refinement: with the topology fixed, makes surfaces, curves and corners agree with the input and each other.

mod relations;

use glam::DVec3;
use serde::Serialize;
use utoipa::ToSchema;

use super::chain::{CURVE_POINTS, Complex, Curve, GRID_SIDE, Patch, PatchKind};
use super::geometry::fit::{self, Oriented};
use super::geometry::{
    CurveShape, Junction, Spline, Surface, least, meeting_point, polyline, root_mean_square,
    thinned,
};
use super::locate::Locator;
use crate::error::Result;
use crate::job::Context;

/// The farthest that a corner or a point of a curve may be moved.
const REACH: f64 = 0.05;
/// The points of a refined curve: twice as dense as in the output.
const DENSE: usize = 2 * CURVE_POINTS + 1;
const FIT_POINTS: usize = 4000;

/// How good the input is.
#[derive(Clone, Copy)]
pub(crate) struct Accuracy {
    /// How far a point may lie from its surface. Surfaces this near to touching do touch.
    pub tolerance: f64,
    /// The error that all the points of a patch may have in common.
    pub bias: f64,
}

/// Root mean square distances to the surfaces of the patches, in the input's unit.
#[derive(Clone, Copy, Debug, Serialize, ToSchema)]
pub(crate) struct Residuals {
    /// Of the input's points, vertices or grids.
    points: f64,
    /// Of each curve, to both of its patches.
    curves: f64,
    /// Of each corner, to all of its patches.
    corners: f64,
}

impl Residuals {
    pub fn of(complex: &Complex, scale: f64) -> Self {
        let rms = |pairs: &mut dyn Iterator<Item = (usize, DVec3)>| {
            scale
                * root_mean_square(pairs.filter_map(|(patch, point)| {
                    Some(complex.patches[patch].surface.as_ref()?.distance(point))
                }))
        };
        let on_both = |curve: &Curve| {
            curve
                .samples()
                .into_iter()
                .flat_map(|point| curve.patches.map(|patch| (patch, point)))
                .collect::<Vec<_>>()
        };
        Self {
            points: rms(&mut complex
                .patches
                .iter()
                .enumerate()
                .flat_map(|(index, patch)| patch.support.iter().map(move |&point| (index, point)))),
            curves: rms(&mut complex.curves.iter().flat_map(on_both)),
            corners: rms(&mut complex
                .boundary_counts()
                .into_keys()
                .map(|(patch, corner)| (patch, complex.corners[corner].position))),
        }
    }
}

/// Gives a surface to each patch that has only its grid.
pub(crate) fn fit_grids(complex: &mut Complex, context: &Context) -> Result<()> {
    for patch in complex
        .patches
        .iter_mut()
        .filter(|patch| patch.surface.is_none())
    {
        context.check()?;
        patch.surface = Some(fit_grid(patch));
    }
    Ok(())
}

/// A surface of the patch's own kind, unless another is far better.
pub(crate) fn fit_grid(patch: &Patch) -> Surface {
    let grid = &patch.grid;
    let normal = |index: usize| {
        let (row, column) = (index / GRID_SIDE, index % GRID_SIDE);
        // Over several steps, since the noise may be as large as one.
        let [down, across] =
            [row, column].map(|at| [at.saturating_sub(2), (at + 2).min(GRID_SIDE - 1)]);
        let along_u = grid[down[1] * GRID_SIDE + column] - grid[down[0] * GRID_SIDE + column];
        let along_v = grid[row * GRID_SIDE + across[1]] - grid[row * GRID_SIDE + across[0]];
        Some((grid[index], along_u.cross(along_v).try_normalize()?))
    };
    let normals: Vec<Oriented> = (0..grid.len()).filter_map(normal).collect();
    let of_kind = |kind: PatchKind| match kind {
        PatchKind::BSpline => Spline::through_grid(grid, patch.closed[0]).map(Surface::from),
        _ => fit::analytic(kind, grid, &normals).map(Surface::from),
    };
    let own = of_kind(patch.kind)
        .filter(|surface| patch.kind == PatchKind::BSpline || surface.rms(grid) < 0.008);
    let cost =
        |surface: &Surface| (surface.rms(grid) + 1e-3) * fit::freedoms(surface.kind()) as f64;
    own.or_else(|| least(PatchKind::ALL.into_iter().filter_map(of_kind), cost))
        .unwrap_or_else(|| fit::plane(grid).into())
}

/// Every patch has a surface. The points of a `cloud` are shared out anew after the first round.
pub(crate) fn refine(
    complex: &mut Complex,
    accuracy: Accuracy,
    cloud: Option<&[DVec3]>,
    snap: bool,
    context: &Context,
) -> Result<()> {
    for round in 0..if cloud.is_some() { 2 } else { 1 } {
        if let Some(cloud) = cloud.filter(|_| round > 0) {
            share_out(complex, cloud, accuracy.tolerance);
        }
        let samples = fit_surfaces(complex, accuracy);
        if snap {
            relations::snap(complex, &samples, accuracy, context)?;
        }
        let surfaces: Vec<Surface> = complex
            .patches
            .iter()
            .filter_map(|patch| patch.surface.clone())
            .collect();
        let junctions: Vec<Option<Junction>> = complex
            .curves
            .iter()
            .map(|curve| junction(curve, &surfaces, accuracy))
            .collect();
        move_corners(complex, &junctions);
        for (curve, junction) in complex.curves.iter_mut().zip(junctions) {
            context.check()?;
            let ends = curve
                .corners
                .map(|corners| corners.map(|corner| complex.corners[corner].position));
            fit_curve(
                curve,
                ends,
                curve.patches.map(|patch| &surfaces[patch]),
                junction,
            );
        }
    }
    Ok(())
}

fn share_out(complex: &mut Complex, cloud: &[DVec3], tolerance: f64) {
    let locator = Locator::new(complex, tolerance);
    let mut shares = vec![Vec::new(); complex.patches.len()];
    for &point in cloud {
        locator
            .locate(point)
            .into_iter()
            .for_each(|patch| shares[patch].push(point));
    }
    for (patch, share) in complex
        .patches
        .iter_mut()
        .zip(shares)
        .filter(|(patch, share)| share.len() >= 3 * fit::freedoms(patch.kind))
    {
        patch.support = share;
    }
}

/// Fits each analytic surface again, and gives the points that each was fitted to.
fn fit_surfaces(complex: &mut Complex, accuracy: Accuracy) -> Vec<Vec<DVec3>> {
    let curves = complex.patch_curves();
    let fit = |(patch, curves): (&mut Patch, Vec<usize>)| {
        let mut points = thinned(&patch.support, FIT_POINTS);
        // Where elements err one by one, a patch's curves are evidence of their own. Else they were made from it.
        if accuracy.bias > 0.0 {
            points.extend(
                curves
                    .into_iter()
                    .flat_map(|curve| complex.curves[curve].samples()),
            );
        }
        if let Some(Surface::Analytic(surface)) = patch
            .surface
            .as_mut()
            .filter(|_| points.len() > 2 * fit::freedoms(patch.kind))
        {
            *surface = fit::polish_robustly(*surface, &points);
            points = fit::inliers(surface, &points);
        }
        patch.kind = patch.surface.as_ref().map_or(patch.kind, Surface::kind);
        points
    };
    complex.patches.iter_mut().zip(curves).map(fit).collect()
}

/// None where a fitted B-spline runs smoothly into its neighbour: nothing then fixes the curve but where it is.
fn junction<'a>(
    curve: &Curve,
    surfaces: &'a [Surface],
    accuracy: Accuracy,
) -> Option<Junction<'a>> {
    let sides = curve.patches.map(|patch| &surfaces[patch]);
    let samples = polyline::resample(&curve.points, 9);
    let is_smooth = |&point: &DVec3| {
        sides[0]
            .probe(point)
            .normal
            .dot(sides[1].probe(point).normal)
            .abs()
            > 0.97
    };
    let is_vague =
        sides.iter().any(|side| side.analytic().is_none()) && samples.iter().any(is_smooth);
    (!is_vague).then(|| {
        Junction::near(
            sides,
            &samples,
            REACH.min(30.0 * accuracy.tolerance),
            accuracy.tolerance,
        )
    })
}

fn move_corners(complex: &mut Complex, junctions: &[Option<Junction>]) {
    let curves = complex.corner_curves();
    for (corner, curves) in complex.corners.iter_mut().zip(curves) {
        let meeting: Vec<Junction> = curves
            .into_iter()
            .filter_map(|curve| junctions[curve])
            .collect();
        let moved = meeting_point(&meeting, corner.position).point;
        if moved.distance(corner.position) <= REACH {
            corner.position = moved;
        }
    }
}

/// Lays the curve on both of its surfaces between its corners, and gives it the simplest shape that does as well.
fn fit_curve(
    curve: &mut Curve,
    ends: Option<[DVec3; 2]>,
    sides: [&Surface; 2],
    junction: Option<Junction>,
) {
    if let Some(ends) = ends.filter(|_| sides.iter().all(|side| side.kind() == PatchKind::Plane)) {
        (curve.points, curve.shape, curve.kind) =
            (ends.to_vec(), CurveShape::Line, CurveShape::Line.kind());
        return;
    }
    let exact_side = if sides[0].analytic().is_some() {
        sides[0]
    } else {
        sides[1]
    };
    let settle = |point: DVec3| {
        let on_both = junction
            .and_then(|junction| junction.project(point))
            .filter(|moved| moved.distance(point) <= REACH);
        on_both.unwrap_or_else(|| {
            let probe = exact_side.probe(point);
            point - probe.distance * probe.normal
        })
    };
    let mut points = polyline::resample(&curve.points, DENSE);
    for _ in 0..2 {
        let old = polyline::ends(&points);
        let new = ends.unwrap_or_else(|| [settle(old[0]); 2]);
        let shift = |index: usize| {
            (new[0] - old[0]).lerp(new[1] - old[1], index as f64 / (DENSE - 1) as f64)
        };
        let shifted: Vec<DVec3> = points
            .iter()
            .enumerate()
            .map(|(index, &point)| point + shift(index))
            .collect();
        points = polyline::resample(&without_steps_back(shifted), DENSE)
            .into_iter()
            .map(settle)
            .collect();
        [points[0], points[DENSE - 1]] = new;
    }
    let stray = |&point: &DVec3| {
        settle(point).distance(point) + sides[0].distance(point) + sides[1].distance(point)
    };
    let tolerance = 1e-6
        + 2.0
            * thinned(&points, 8)
                .iter()
                .chain(points.last())
                .map(stray)
                .fold(0.0, f64::max);
    curve.points = points;
    curve.recognise(tolerance);
    curve.points = curve.shape.sample(&curve.points, DENSE);
}

/// Leaves out the points at which a noisy curve doubles back on its course.
fn without_steps_back(points: Vec<DVec3>) -> Vec<DVec3> {
    let last = points.len() - 1;
    let mut kept = vec![points[0]];
    for index in 1..last {
        let course = points[(index + 6).min(last)] - points[index.saturating_sub(6)];
        let short_of_the_end = index + 6 < last || (points[last] - points[index]).dot(course) > 0.0;
        if (points[index] - kept[kept.len() - 1]).dot(course) > 0.0 && short_of_the_end {
            kept.push(points[index]);
        }
    }
    kept.push(points[last]);
    kept
}
