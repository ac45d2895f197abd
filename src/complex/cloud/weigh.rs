//! Weighs a network's candidates by its grounded patches, which show up copies that suppression missed.

use std::collections::{BTreeMap, BTreeSet};

use glam::DVec3;

use super::neighbourhood::Cloud;
use super::pool::STRAY;
use super::rims;
use crate::complex::candidates::{Candidates, CurveCandidate, Link, PatchCandidate};
use crate::complex::geometry::{PointIndex, polyline, thinned};
use crate::error::Result;
use crate::job::Context;

/// What is left of a copy's probability. Extraction may still need it to close a loop.
const COPY: f64 = 0.2;

pub(super) fn weigh(cloud: &Cloud, candidates: &mut Candidates, context: &Context) -> Result<()> {
    let originals = merge_patches(cloud, &mut candidates.patches, context)?;
    let closeness = |patch: usize, points: &[DVec3]| {
        let surface = candidates.patches[patch].patch.surface.as_ref();
        surface.map_or(1.0, |own| (-(own.rms(points) / STRAY).powi(2)).exp())
    };
    for curve in &mut candidates.curves {
        context.check()?;
        let links = curve.patches.iter();
        let links = likeliest(links.map(|link| (originals[link.to], link.probability)));
        curve.patches = ranked(links.into_iter().map(|(to, probability)| Link {
            to,
            probability: probability * closeness(to, &curve.points),
        }));
        scale(curve, trust(curve.patches.get(1)));
    }
    let pairs = candidates.patch_corners.iter();
    let mut pairs =
        likeliest(pairs.map(|(&(patch, corner), &own)| ((originals[patch], corner), own)));
    let mut around = vec![Vec::new(); candidates.corners.len()];
    for (&(to, corner), probability) in &mut pairs {
        *probability *= closeness(to, &[candidates.corners[corner].corner.position]);
        around[corner].push(Link {
            to,
            probability: *probability,
        });
    }
    candidates.patch_corners = pairs;
    weigh_corners(candidates, around);
    rims::close(cloud, candidates, context)?;
    doubt_copied_curves(&mut candidates.curves, context)
}

/// Gives the points of each copy to the patch that it touches on one surface. Returns each one's original.
fn merge_patches(
    cloud: &Cloud,
    patches: &mut [PatchCandidate],
    context: &Context,
) -> Result<Vec<usize>> {
    let mut order: Vec<usize> = (0..patches.len()).collect();
    order.sort_by_key(|&patch| std::cmp::Reverse(patches[patch].patch.support.len()));
    let mut originals: Vec<usize> = (0..patches.len()).collect();
    for (rank, &original) in order.iter().enumerate() {
        let Some(surface) = patches[original].patch.surface.clone() else {
            continue;
        };
        // A copy may touch only another copy.
        while originals[original] == original {
            context.check()?;
            let index = PointIndex::new(&patches[original].patch.support);
            let is_copy = |&&other: &&usize| {
                let points = thinned(&patches[other].patch.support, 200);
                let touches = |&point: &DVec3| index.distance(point) < 2.0 * cloud.spacing;
                originals[other] == other
                    && surface.rms(&points) < cloud.tolerance.max(STRAY / 8.0)
                    && points.iter().any(touches)
            };
            let Some(&copy) = order[rank + 1..].iter().find(is_copy) else {
                break;
            };
            let (points, probability) = (
                patches[copy].patch.support.clone(),
                patches[copy].probability,
            );
            (originals[copy], patches[copy].probability) = (original, 0.0);
            let own = &mut patches[original];
            own.probability = own.probability.max(probability);
            own.patch.support.extend(
                points
                    .into_iter()
                    .filter(|&point| surface.probe(point).distance.abs() < cloud.tolerance),
            );
        }
    }
    Ok(originals)
}

/// A corner needs three patches, and those have only one corner at a place.
fn weigh_corners(candidates: &mut Candidates, around: Vec<Vec<Link>>) {
    let corners = &mut candidates.corners;
    let mut triples = Vec::new();
    for (corner, links) in corners.iter_mut().zip(around) {
        let links = ranked(links.into_iter());
        corner.probability *= trust(links.get(2));
        let patches = links.iter().take(3).map(|link| link.to);
        triples.push(patches.collect::<BTreeSet<_>>());
    }
    let ranks: Vec<_> = corners.iter().map(|own| own.probability).zip(0..).collect();
    for own in 0..corners.len() {
        let place = |corner: usize| corners[corner].corner.position;
        let is_original = |other: usize| {
            triples[other] == triples[own]
                && ranks[other] > ranks[own]
                && place(own).distance(place(other)) < 2.0 * STRAY
        };
        if (0..corners.len()).any(is_original) {
            corners[own].probability *= COPY;
        }
    }
}

/// A copy runs along a likelier curve between the same two patches.
fn doubt_copied_curves(curves: &mut [CurveCandidate], context: &Context) -> Result<()> {
    let pairs: Vec<_> = curves
        .iter()
        .map(CurveCandidate::likeliest_patches)
        .collect();
    let ranks: Vec<_> = curves.iter().map(|own| own.probability).zip(0..).collect();
    for own in 0..curves.len() {
        context.check()?;
        let is_original = |other: usize| {
            let (points, along) = (&curves[own].points, &curves[other].points);
            let distances = points
                .iter()
                .map(|&point| polyline::foot(along, point).distance);
            pairs[other] == pairs[own]
                && ranks[other] > ranks[own]
                && distances.sum::<f64>() < 1.5 * STRAY * points.len() as f64
        };
        if (0..curves.len()).any(is_original) {
            scale(&mut curves[own], COPY);
        }
    }
    Ok(())
}

/// In an element, from the last of the links that it needs.
fn trust(link: Option<&Link>) -> f64 {
    link.map_or(0.0, |link| (2.0 * link.probability).min(1.0))
}

fn scale(curve: &mut CurveCandidate, factor: f64) {
    curve.probability *= factor;
    curve.open_probability *= factor;
}

fn likeliest<Key: Ord>(entries: impl Iterator<Item = (Key, f64)>) -> BTreeMap<Key, f64> {
    let mut best = BTreeMap::new();
    for (key, probability) in entries {
        let known = best.entry(key).or_insert(probability);
        *known = probability.max(*known);
    }
    best
}

fn ranked(links: impl Iterator<Item = Link>) -> Vec<Link> {
    let mut links: Vec<Link> = links.collect();
    links.sort_by(|a, b| b.probability.total_cmp(&a.probability));
    links
}
