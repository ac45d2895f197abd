//! Mends what growing in turn gets wrong: stolen points, surfaces in pieces, and needless surfaces.

use std::collections::BTreeSet;
use std::f64::consts::TAU;

use glam::DVec3;

use super::Segmentation;
use super::grow::{self, AGREES};
use super::neighbourhood::Cloud;
use crate::complex::chain::PatchKind;
use crate::complex::geometry::fit::{self, Held, Oriented};
use crate::complex::geometry::{Analytic, Chart, Surface, least, thinned, widest_gap};
use crate::error::Result;
use crate::job::Context;

pub(super) const FEWEST_MEMBERS: usize = 7;
/// What each number of a surface has to gain, in squared standard deviations.
const PRICE_OF_A_FREEDOM: f64 = 8.0;
/// The misfit of a point that no surface explains.
pub(super) const UNEXPLAINED: f64 = 16.0;
const FIT_POINTS: usize = 1500;

pub(super) fn regroup(
    cloud: &Cloud,
    segmentation: &mut Segmentation,
    context: &Context,
) -> Result<()> {
    reassign(cloud, segmentation);
    simplify(cloud, segmentation, context)?;
    merge(cloud, segmentation, context)?;
    reassign(cloud, segmentation);
    dissolve(cloud, segmentation);
    reassign(cloud, segmentation);
    context.check()
}

/// In squared standard deviations; None for a point that cannot belong to the surface.
fn misfit(cloud: &Cloud, surface: &Surface, point: usize) -> Option<f64> {
    let probe = surface.probe(cloud.points[point]);
    let off = (probe.distance / cloud.sigma()).powi(2);
    let normal = cloud.normals[point];
    let agreement = probe.normal.dot(normal.direction).abs();
    let askew = match (normal.is_reliable, cloud.normals_are_given) {
        (true, true) if agreement < AGREES => return None,
        (true, true) => 50.0 * (1.0 - agreement),
        (true, false) => (4.0 * (1.0 - agreement)).min(2.0),
        (false, _) => 0.0,
    };
    (off < UNEXPLAINED).then_some(off + askew)
}

/// Gives each point to the surface that suits it best among its neighbours', and fits the surfaces again.
pub(super) fn reassign(cloud: &Cloud, segmentation: &mut Segmentation) {
    let choose = |point: usize| {
        let mut votes: Vec<(usize, f64)> = Vec::new();
        for label in cloud
            .around(point)
            .chain([point])
            .filter_map(|other| segmentation.labels[other])
        {
            match votes.iter_mut().find(|vote| vote.0 == label) {
                Some(vote) => vote.1 += 1.0,
                None => votes.push((label, 1.0)),
            }
        }
        // Company decides between surfaces that the noise cannot tell apart.
        let pull = (cloud.noise / cloud.sigma()).powi(2).max(0.01);
        let cost = |(label, count): (usize, f64)| {
            Some((
                label,
                misfit(cloud, &segmentation.surfaces[label], point)? - pull * count.ln(),
            ))
        };
        least(votes.into_iter().filter_map(cost), |&(_, cost)| cost).map(|(label, _)| label)
    };
    segmentation.labels = (0..cloud.points.len()).map(choose).collect();
    segmentation.drop_smaller_than(FEWEST_MEMBERS);
    let members = segmentation.members();
    for (surface, members) in segmentation.surfaces.iter_mut().zip(members) {
        if let Surface::Analytic(analytic) = surface {
            *analytic =
                fit::polish_robustly(*analytic, &cloud.positions(&thinned(&members, FIT_POINTS)));
        }
    }
}

/// The squared error of the points in standard deviations, none counting for more than an unexplained one.
pub(super) fn error(cloud: &Cloud, surface: &Analytic, points: &[DVec3]) -> f64 {
    points
        .iter()
        .map(|&point| {
            (surface.probe(point).distance / cloud.sigma())
                .powi(2)
                .min(UNEXPLAINED)
        })
        .sum()
}

/// The error that noise alone leaves. A surface that does better has only picked the points that suit it.
fn noise_error(cloud: &Cloud, count: usize) -> f64 {
    count as f64 * (cloud.noise / cloud.sigma()).powi(2).min(1.0)
}

pub(super) fn price(surface: &Analytic) -> f64 {
    PRICE_OF_A_FREEDOM * fit::freedoms(surface.kind()) as f64
}

/// Puts a simpler kind, or a few planes, in the place of a curved surface where they do as well.
fn simplify(cloud: &Cloud, segmentation: &mut Segmentation, context: &Context) -> Result<()> {
    for (label, members) in segmentation.members().into_iter().enumerate() {
        let Some(&surface) = segmentation.surfaces[label]
            .analytic()
            .filter(|surface| surface.kind() != PatchKind::Plane)
        else {
            continue;
        };
        let points = cloud.positions(&thinned(&members, FIT_POINTS));
        let normals: Vec<Oriented> = points
            .iter()
            .map(|&point| (point, surface.probe(point).normal))
            .collect();
        let cost = |surface: &Analytic| error(cloud, surface, &points) + price(surface);
        let simpler = [PatchKind::Plane]
            .into_iter()
            .chain(fit::CURVED)
            .filter(|&kind| fit::freedoms(kind) < fit::freedoms(surface.kind()));
        let rivals = simpler.filter_map(|kind| fit::analytic(kind, &points, &normals));
        let best = least(rivals.chain([surface]), cost).unwrap_or(surface);
        segmentation.surfaces[label] = best.into();
        if members.len() > FIT_POINTS
            || error(cloud, &best, &points)
                < (0.5 * points.len() as f64)
                    .max(1.1 * noise_error(cloud, points.len()) + price(&best))
        {
            continue;
        }
        if let Some((planes, _)) = as_planes(cloud, best, &members, context)?
            .filter(|(_, planes_cost)| *planes_cost < cost(&best))
        {
            members
                .iter()
                .for_each(|&point| segmentation.labels[point] = None);
            planes
                .into_iter()
                .for_each(|(plane, members)| segmentation.add(plane.into(), &members));
        }
    }
    Ok(())
}

/// Planes, each with its points.
type Planes = Vec<(Analytic, Vec<usize>)>;

/// The points of a curved surface as a few planes, and the error and price of those.
///
/// In noise, the walls of a small pocket look like one cylinder. So besides growing planes, this starts from sectors.
fn as_planes(
    cloud: &Cloud,
    surface: Analytic,
    members: &[usize],
    context: &Context,
) -> Result<Option<(Planes, f64)>> {
    let chart = Chart::new(surface.into());
    let angles: Vec<f64> = members
        .iter()
        .map(|&point| chart.parameters(cloud.points[point]).x)
        .collect();
    let (gap_start, gap) = widest_gap(angles.iter().copied(), TAU);
    let sectors = |(count, phase): (usize, f64)| {
        let mut shares = vec![Vec::new(); count];
        for (&point, angle) in members.iter().zip(&angles) {
            let share = (angle - gap_start - gap).rem_euclid(TAU) / (TAU - gap);
            shares[(share * count as f64 + phase) as usize % count].push(point);
        }
        shares
    };
    let phases: &[f64] = if gap < 0.5 {
        &[0.0, 0.33, 0.67]
    } else {
        &[0.0]
    };
    let layouts = (2..=8).flat_map(|count| phases.iter().map(move |&phase| (count, phase)));
    let grown = grow::find(cloud, members, &[], FEWEST_MEMBERS, 12, context)?
        .into_iter()
        .map(|(_, share)| share)
        .collect();
    Ok(least(
        layouts
            .map(sectors)
            .chain([grown])
            .map(|shares| settle_planes(cloud, members, shares)),
        |&(_, cost)| cost,
    ))
}

/// Fits a plane to each share and shares the points out again, in turn.
fn settle_planes(cloud: &Cloud, members: &[usize], shares: Vec<Vec<usize>>) -> (Planes, f64) {
    let fitted = |shares: Vec<Vec<usize>>| -> Planes {
        let large = shares
            .into_iter()
            .filter(|share| share.len() >= FEWEST_MEMBERS);
        large
            .map(|share| (fit::plane(&cloud.positions(&share)), share))
            .collect()
    };
    let mut planes = fitted(shares);
    for _ in 0..5 {
        let mut shares = vec![Vec::new(); planes.len()];
        for &point in members {
            // A plane prefers points beside its own, or it would take a band of each face that it cuts.
            let nearest = least(0..planes.len(), |&plane| {
                let plane = &planes[plane].0;
                plane.probe(cloud.points[point]).distance.abs()
                    + 0.1 * plane.origin.distance(cloud.points[point])
            });
            nearest.iter().for_each(|&plane| shares[plane].push(point));
        }
        planes = fitted(shares);
    }
    let unexplained = members.len() - planes.iter().map(|(_, share)| share.len()).sum::<usize>();
    let cost = |(plane, share): &(Analytic, Vec<usize>)| {
        error(cloud, plane, &cloud.positions(share)).max(0.9 * noise_error(cloud, share.len()))
            + price(plane)
    };
    let total = planes.iter().map(cost).sum::<f64>() + UNEXPLAINED * unexplained as f64;
    (planes, total)
}

/// The pairs of surfaces, lesser first, that have neighbouring points.
pub(super) fn touching(cloud: &Cloud, segmentation: &Segmentation) -> BTreeSet<(usize, usize)> {
    let mut pairs = BTreeSet::new();
    for (point, &label) in segmentation.labels.iter().enumerate() {
        let Some(own) = label else { continue };
        let others = cloud
            .around(point)
            .filter_map(|other| segmentation.labels[other])
            .filter(|&other| other != own);
        pairs.extend(others.map(|other| (own.min(other), own.max(other))));
    }
    pairs
}

/// Makes one surface of two wherever it fits both, even far apart: the topology separates the faces later.
fn merge(cloud: &Cloud, segmentation: &mut Segmentation, context: &Context) -> Result<()> {
    let touching = touching(cloud, segmentation);
    let mut members = segmentation.members();
    let mut order: Vec<usize> = (0..members.len()).collect();
    order.sort_by_key(|&label| std::cmp::Reverse(members[label].len()));
    for (rank, &large) in order.iter().enumerate() {
        context.check()?;
        for &small in &order[rank + 1..] {
            let [Some(&a), Some(&b)] = [large, small].map(|label| {
                segmentation.surfaces[label]
                    .analytic()
                    .filter(|_| !members[label].is_empty())
            }) else {
                continue;
            };
            let touch = touching.contains(&(large.min(small), large.max(small)));
            if let Some(united) = unite(cloud, [(a, &members[large]), (b, &members[small])], touch)
            {
                segmentation.surfaces[large] = united.into();
                let moved = std::mem::take(&mut members[small]);
                moved
                    .iter()
                    .for_each(|&point| segmentation.labels[point] = Some(large));
                members[large].extend(moved);
            }
        }
    }
    Ok(())
}

/// One surface for both pieces, if it leaves neither much worse off. The larger comes first.
fn unite(cloud: &Cloud, pieces: [(Analytic, &[usize]); 2], touch: bool) -> Option<Analytic> {
    let [(large, large_members), (small, small_members)] = pieces;
    let few = cloud.positions(&thinned(small_members, 16));
    let is_close = fit::rms(&large, &few) < 2.0 * cloud.tolerance;
    let is_smooth = || {
        few.iter().any(|&point| {
            large
                .probe(point)
                .normal
                .dot(small.probe(point).normal)
                .abs()
                > 0.9
        })
    };
    // In noise, a thin cylinder is easily taken for a few planes at sharp angles.
    let is_tiny = large_members.len() < 200 && cloud.noise > 0.5 * cloud.sigma();
    if !(is_close || (touch && (is_tiny || is_smooth()))) {
        return None;
    }
    let samples = pieces.map(|(_, members)| cloud.positions(&thinned(members, 300)));
    let all = samples.concat();
    // The largest rise in a piece's error, against what chance and a slight misfit allow it.
    let strain = |united: &Analytic| {
        let rise = |((own, _), points): (&(Analytic, &[usize]), &Vec<DVec3>)| {
            let before = error(cloud, own, points).max(noise_error(cloud, points.len()));
            let chance = price(&small) * (before / points.len() as f64).clamp(0.05, 1.0);
            (error(cloud, united, points) - before)
                / (chance + 0.1 * before + 0.02 * points.len() as f64)
        };
        pieces
            .iter()
            .zip(&samples)
            .map(rise)
            .fold(f64::NEG_INFINITY, f64::max)
    };
    let mut trials = vec![fit::polish(large, &all, Held::default())];
    if touch && strain(&trials[0]) >= 1.0 {
        let oriented = |((own, _), points): (&(Analytic, &[usize]), &Vec<DVec3>)| {
            points
                .iter()
                .map(|&point| (point, own.probe(point).normal))
                .collect::<Vec<_>>()
        };
        let normals: Vec<Oriented> = pieces.iter().zip(&samples).flat_map(oriented).collect();
        let both_flat = large.kind() == PatchKind::Plane && small.kind() == PatchKind::Plane;
        let kinds = if both_flat {
            &fit::CURVED[..1]
        } else {
            &fit::CURVED[..]
        };
        trials.extend(
            kinds
                .iter()
                .filter_map(|&kind| fit::analytic(kind, &all, &normals)),
        );
    }
    let is_worth_it = |united: &Analytic| {
        let apart: f64 = pieces
            .iter()
            .zip(&samples)
            .map(|((own, _), points)| {
                error(cloud, own, points).max(0.9 * noise_error(cloud, points.len())) + price(own)
            })
            .sum();
        united.kind() == large.kind() || error(cloud, united, &all) + price(united) < apart
    };
    trials
        .into_iter()
        .find(|united| united.is_sound() && strain(united) < 1.0 && is_worth_it(united))
}

/// Drops each surface whose points its neighbours explain almost as well, smallest first.
fn dissolve(cloud: &Cloud, segmentation: &mut Segmentation) {
    let mut members: Vec<(usize, Vec<usize>)> =
        segmentation.members().into_iter().enumerate().collect();
    members.sort_by_key(|(_, members)| members.len());
    let mut neighbours = vec![BTreeSet::new(); members.len()];
    for (a, b) in touching(cloud, segmentation) {
        neighbours[a].insert(b);
        neighbours[b].insert(a);
    }
    for (label, members) in members {
        let cost = |label: usize, point: usize| {
            misfit(cloud, &segmentation.surfaces[label], point).unwrap_or(UNEXPLAINED)
        };
        let heir = |point: usize| {
            least(
                neighbours[label]
                    .iter()
                    .map(|&other| (other, cost(other, point))),
                |&(_, cost)| cost,
            )
            .filter(|&(_, cost)| cost < UNEXPLAINED)
        };
        let sample = thinned(&members, 200);
        let gain: f64 = sample
            .iter()
            .map(|&point| heir(point).map_or(UNEXPLAINED, |(_, cost)| cost) - cost(label, point))
            .sum();
        // Two surfaces that merely split the noise between them gain about two thirds of a variance a point.
        let needed = PRICE_OF_A_FREEDOM * fit::freedoms(segmentation.surfaces[label].kind()) as f64
            + 0.8 * sample.len() as f64;
        if gain < needed {
            let heirs: Vec<Option<usize>> = members
                .iter()
                .map(|&point| heir(point).map(|(other, _)| other))
                .collect();
            members
                .iter()
                .zip(heirs)
                .for_each(|(&point, heir)| segmentation.labels[point] = heir);
            neighbours
                .iter_mut()
                .for_each(|others| _ = others.remove(&label));
        }
    }
}
