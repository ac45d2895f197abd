//! Lays a network's patches on the points. It places them to a hundredth of the part, and the points do far better.

use std::collections::VecDeque;

use glam::DVec3;

use super::Segmentation;
use super::neighbourhood::Cloud;
use super::regroup::{FEWEST_MEMBERS, UNEXPLAINED, error, price};
use crate::complex::candidates::PatchCandidate;
use crate::complex::chain::{GRID_SIDE, PatchKind};
use crate::complex::geometry::fit;
use crate::complex::geometry::{Analytic, PointIndex, Spline, Surface, bounds, least, thinned};
use crate::complex::refine::fit_grid;
use crate::error::Result;
use crate::job::Context;

/// For each round, the error that the surfaces may still have.
const BLURS: [f64; 6] = [0.02, 0.012, 0.006, 0.003, 0.001, 0.0];
/// The error of a grid's outline.
const OUTLINE: f64 = 0.025;
/// A fit that leaves its grid by more than this has found another face.
const FARTHEST: f64 = 0.06;
const FIT_POINTS: usize = 400;

/// A patch that a point may belong to, and what the network's word alone has against that.
type Claim = (usize, f64);

/// A surface for each candidate, in their order, and the points of each.
pub(super) fn ground(
    cloud: &Cloud,
    patches: &[PatchCandidate],
    context: &Context,
) -> Result<Segmentation> {
    let mut claims = vec![Vec::new(); cloud.points.len()];
    let mut surfaces = Vec::new();
    for (label, candidate) in patches.iter().enumerate() {
        context.check()?;
        add_claims(cloud, label, candidate, &mut claims);
        surfaces.push(fit_grid(&candidate.patch));
    }
    let mut segmentation = Segmentation {
        surfaces,
        labels: Vec::new(),
    };
    for blur in BLURS {
        let choose = |(point, claims): (usize, &Vec<Claim>)| {
            let costed = claims.iter().map(|&(label, doubt)| {
                (
                    label,
                    doubt + misfit(cloud, &segmentation.surfaces[label], point, blur),
                )
            });
            least(
                costed.filter(|&(_, cost)| cost < UNEXPLAINED),
                |&(_, cost)| cost,
            )
            .map(|(label, _)| label)
        };
        segmentation.labels = claims.iter().enumerate().map(choose).collect();
        for (label, members) in segmentation.members().iter().enumerate() {
            context.check()?;
            let surface = &mut segmentation.surfaces[label];
            if let Some(better) = refit(
                cloud,
                surface,
                &thinned(members, FIT_POINTS),
                &patches[label].patch.grid,
            ) {
                *surface = better;
            }
        }
    }
    spread(cloud, &mut segmentation);
    Ok(segmentation)
}

/// A grid may cover only a part of its face, so each patch goes on over the free points that fit it.
fn spread(cloud: &Cloud, Segmentation { surfaces, labels }: &mut Segmentation) {
    let labelled = labels.iter().enumerate();
    let mut front: VecDeque<_> = labelled
        .filter_map(|(point, &label)| Some((point, label?)))
        .collect();
    while let Some((point, label)) = front.pop_front() {
        for other in cloud.around(point) {
            if labels[other].is_none() && misfit(cloud, &surfaces[label], other, 0.0) < UNEXPLAINED
            {
                labels[other] = Some(label);
                front.push_back((other, label));
            }
        }
    }
}

fn add_claims(cloud: &Cloud, label: usize, candidate: &PatchCandidate, claims: &mut [Vec<Claim>]) {
    let grid = &candidate.patch.grid;
    let middle = GRID_SIDE / 2 * (GRID_SIDE + 1);
    // This far from the grid's nodes, a point may still be inside it.
    let half_cell = grid[middle].distance(grid[middle + GRID_SIDE + 1]) / 2.0;
    let (index, (low, high)) = (PointIndex::new(grid), bounds(grid.iter().copied()));
    let reach = half_cell + 3.0 * OUTLINE;
    for (&point, claims) in cloud.points.iter().zip(claims) {
        if point.distance(point.clamp(low, high)) < reach {
            let distance = index.distance(point);
            let doubt =
                ((distance - half_cell).max(0.0) / OUTLINE).powi(2) - candidate.probability.ln();
            claims.extend((distance < reach).then_some((label, doubt)));
        }
    }
}

/// In squared standard deviations.
fn misfit(cloud: &Cloud, surface: &Surface, point: usize, blur: f64) -> f64 {
    let (probe, normal) = (surface.probe(cloud.points[point]), cloud.normals[point]);
    let squared_angle = 2.0 * (1.0 - probe.normal.dot(normal.direction).abs());
    let (stray, most) = match (normal.is_reliable, cloud.normals_are_given) {
        (true, true) => (0.1, f64::INFINITY),
        (true, false) => (0.25, 9.0),
        (false, _) => (0.4, 3.0),
    };
    let askew = squared_angle / (stray + 6.0 * blur).powi(2);
    (probe.distance / blur.hypot(cloud.sigma())).powi(2) + askew.min(most)
}

/// The network's kind of surface stays unless the points speak for another.
fn refit(cloud: &Cloud, surface: &Surface, members: &[usize], grid: &[DVec3]) -> Option<Surface> {
    let points = cloud.positions(members);
    let has_enough = |kind: PatchKind| points.len() >= FEWEST_MEMBERS.max(3 * fit::freedoms(kind));
    let own = surface.analytic().filter(|own| has_enough(own.kind()));
    let own = own.map(|&own| fit::polish_robustly(own, &points));
    let is_good = |fitted: &Analytic| error(cloud, fitted, &points) < 2.0 * points.len() as f64;
    let normals: Vec<_> = members
        .iter()
        .map(|&point| (cloud.points[point], cloud.normals[point].direction))
        .collect();
    let curved = if own.as_ref().is_some_and(is_good) {
        &[]
    } else {
        &fit::CURVED[..]
    };
    let kinds = [PatchKind::Plane]
        .iter()
        .chain(curved)
        .filter(|&&kind| has_enough(kind));
    let rivals = kinds.filter_map(|&kind| {
        Some(fit::polish_robustly(
            fit::analytic(kind, &points, &normals)?,
            &points,
        ))
    });
    let nodes = thinned(grid, 57);
    let near = own
        .into_iter()
        .chain(rivals)
        .filter(|fitted| fit::rms(fitted, &nodes) < FARTHEST);
    let cost = |fitted: &Analytic| {
        let change = if fitted.kind() == surface.kind() {
            0.0
        } else {
            0.5 * points.len() as f64
        };
        error(cloud, fitted, &points) + price(fitted) + change
    };
    let best = least(near, cost);
    if surface.analytic().is_none() && !best.as_ref().is_some_and(is_good) {
        return Spline::through(&normals).map(Surface::from);
    }
    best.map(Surface::from)
}

/// Gives each candidate its surface and its points, and weighs it by them.
pub(super) fn adopt(cloud: &Cloud, grounded: Segmentation, patches: &mut [PatchCandidate]) {
    let index = PointIndex::new(&cloud.points);
    let members = grounded.members();
    for ((candidate, surface), members) in patches.iter_mut().zip(grounded.surfaces).zip(members) {
        let patch = &mut candidate.patch;
        if members.len() >= FEWEST_MEMBERS {
            patch.support = cloud.positions(&members);
            let support = 1.0 - (-(members.len() as f64) / 50.0).exp();
            candidate.probability += 0.5 * support * (1.0 - candidate.probability);
        } else {
            patch.support = inner_points(&patch.grid, &surface);
            if !lies_in_a_gap(cloud, &index, &patch.support) {
                candidate.probability *= 0.6;
            }
        }
        (patch.kind, patch.surface) = (surface.kind(), Some(surface));
    }
}

/// Stands in for the points of a patch that has none. The rim of an untrimmed grid may be outside the face.
pub(super) fn inner_points(grid: &[DVec3], surface: &Surface) -> Vec<DVec3> {
    let inner = || (3..GRID_SIDE - 3).step_by(2);
    let foot = |point: DVec3| {
        let probe = surface.probe(point);
        point - probe.distance * probe.normal
    };
    inner()
        .flat_map(|row| inner().map(move |column| foot(grid[row * GRID_SIDE + column])))
        .collect()
}

/// Whether most of these places are far from all of the cloud.
pub(super) fn lies_in_a_gap(cloud: &Cloud, index: &PointIndex, places: &[DVec3]) -> bool {
    let far = places
        .iter()
        .filter(|&&place| index.distance(place) > 2.0 * cloud.spacing);
    2 * far.count() > places.len()
}
