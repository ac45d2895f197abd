//! Pools a network's candidates with the fitted surfaces.
//!
//! Two copies of an element would compete in extraction, or both be chosen. So the network's patches
//! join the surfaces first, and its curves are then traced on those, like the curves between points.

use std::collections::BTreeMap;

use glam::DVec3;

use super::Segmentation;
use super::ground::{ground, inner_points, lies_in_a_gap};
use super::neighbourhood::Cloud;
use super::regroup::FEWEST_MEMBERS;
use crate::complex::candidates::Candidates;
use crate::complex::geometry::{PointIndex, Surface, least, polyline};
use crate::error::Result;
use crate::job::Context;

/// How far the network's curve or corner may be from the one that it means.
pub(super) const STRAY: f64 = 0.04;
/// What a curve that the network is sure of counts for, beside points.
const WEIGHT: f64 = 0.2;
/// How far a patch with no points may be from a surface that it is part of.
const ON_SURFACE: f64 = 0.012;

/// What a network adds to the fitted surfaces. The default is nothing.
#[derive(Default)]
pub(super) struct Predicted {
    /// The patches in gaps of the cloud, with points that stand for theirs. Their numbers follow the surfaces'.
    pub patches: Vec<(Surface, Vec<DVec3>)>,
    /// For each pair of surfaces, lesser first, its curves with their probabilities.
    curves: BTreeMap<[usize; 2], Vec<(Vec<DVec3>, f64)>>,
}

impl Predicted {
    pub fn new(
        cloud: &Cloud,
        segmentation: &Segmentation,
        network: &Candidates,
        context: &Context,
    ) -> Result<Self> {
        let (grounded, index) = (
            ground(cloud, &network.patches, context)?,
            PointIndex::new(&cloud.points),
        );
        let mut predicted = Self::default();
        let mut sheets = Vec::new();
        for ((candidate, surface), members) in network
            .patches
            .iter()
            .zip(&grounded.surfaces)
            .zip(grounded.members())
        {
            let inner = inner_points(&candidate.patch.grid, surface);
            let known = commonest(segmentation, &members).or_else(|| carrier(segmentation, &inner));
            let is_new = known.is_none()
                && candidate.probability > 0.5
                && lies_in_a_gap(cloud, &index, &inner);
            sheets.push(
                known.or(is_new.then_some(segmentation.surfaces.len() + predicted.patches.len())),
            );
            predicted
                .patches
                .extend(is_new.then(|| (surface.clone(), inner)));
        }
        for curve in &network.curves {
            let sides = curve
                .likeliest_patches()
                .map(|pair| pair.map(|patch| sheets[patch]));
            if let Some([Some(a), Some(b)]) = sides
                && a != b
            {
                let mut points = curve.points.clone();
                if 2.0 * curve.open_probability < curve.probability {
                    points.push(points[0]);
                }
                predicted
                    .curves
                    .entry([a.min(b), a.max(b)])
                    .or_default()
                    .push((points, curve.probability));
            }
        }
        Ok(predicted)
    }

    /// For each pair of surfaces, places along its curves.
    pub fn places(&self) -> impl Iterator<Item = ([usize; 2], Vec<DVec3>)> {
        let places = |curves: &[(Vec<DVec3>, f64)]| {
            curves
                .iter()
                .flat_map(|(points, _)| points.iter().skip(2).step_by(5))
                .copied()
                .collect()
        };
        self.curves
            .iter()
            .map(move |(&pair, curves)| (pair, places(curves)))
    }

    /// For a curve of these two surfaces through this place, where 1 is as good as points on both sides.
    pub fn evidence(&self, pair: [usize; 2], place: DVec3) -> f64 {
        let evidence =
            |(distance, probability): (f64, f64)| WEIGHT * probability - distance.powi(4);
        self.nearest(pair, place)
            .map_or(f64::NEG_INFINITY, evidence)
    }

    /// Whether a curve of these two surfaces may be meant to pass through this place.
    pub fn passes(&self, pair: [usize; 2], place: DVec3) -> bool {
        self.nearest(pair, place)
            .is_some_and(|(distance, _)| distance < 2.0)
    }

    /// The distance to the nearest curve of these two surfaces, in units of the network's error, and its probability.
    fn nearest(&self, pair: [usize; 2], place: DVec3) -> Option<(f64, f64)> {
        let curves = self.curves.get(&pair)?.iter();
        least(
            curves.map(|(points, probability)| {
                (polyline::foot(points, place).distance / STRAY, *probability)
            }),
            |&(distance, _)| distance,
        )
    }
}

/// The surface that has most of these points.
fn commonest(segmentation: &Segmentation, members: &[usize]) -> Option<usize> {
    let mut counts = vec![0; segmentation.surfaces.len()];
    members
        .iter()
        .filter_map(|&point| segmentation.labels[point])
        .for_each(|label| counts[label] += 1);
    (0..counts.len()).find(|&label| 2 * counts[label] > members.len().max(FEWEST_MEMBERS))
}

/// The surface that these places lie on.
fn carrier(segmentation: &Segmentation, places: &[DVec3]) -> Option<usize> {
    let distances = segmentation
        .surfaces
        .iter()
        .map(|surface| surface.rms(places))
        .enumerate();
    least(
        distances.filter(|&(_, rms)| rms < ON_SURFACE),
        |&(_, rms)| rms,
    )
    .map(|(label, _)| label)
}
