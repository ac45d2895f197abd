//! Tells which patch a point lies on.

use glam::DVec3;

use super::chain::Complex;
use super::geometry::{bounds, least, thinned};
use super::region::Region;

/// How far beyond a patch's boundary a point may be and still count to it, besides its noise.
const OVERHANG: f64 = 0.005;

struct Target {
    patch: usize,
    candidate: usize,
    region: Region,
    /// How far from the surface a point may be.
    limit: f64,
    bounds: (DVec3, DVec3),
}

pub(crate) struct Locator(Vec<Target>);

impl Locator {
    /// `tolerance` is that of the points about their surfaces.
    pub fn new(complex: &Complex, tolerance: f64) -> Self {
        let curves = complex.patch_curves();
        let target = |(index, region): (usize, Option<Region>)| {
            let (patch, region) = (&complex.patches[index], region?);
            let limit = (1.5 * tolerance)
                .max(5.0 * region.chart.surface.rms(&thinned(&patch.support, 200)));
            let boundary = curves[index]
                .iter()
                .flat_map(|&curve| &complex.curves[curve].points);
            let (low, high) = bounds(boundary.chain(&patch.support).copied());
            let margin = limit + 2.0 * OVERHANG;
            Some(Target {
                patch: index,
                candidate: patch.candidate,
                region,
                limit,
                bounds: (low - margin, high + margin),
            })
        };
        Self(
            Region::all(complex)
                .into_iter()
                .enumerate()
                .filter_map(target)
                .collect(),
        )
    }

    /// The nearest trimmed patch, if one is near enough.
    pub fn locate(&self, point: DVec3) -> Option<usize> {
        let mut best: Option<(usize, f64)> = None;
        for target in self
            .0
            .iter()
            .filter(|target| point.clamp(target.bounds.0, target.bounds.1) == point)
        {
            let height = target.region.chart.surface.distance(point);
            if height > best.map_or(target.limit, |(_, distance)| distance.min(target.limit)) {
                continue;
            }
            let distance = target.distance(point, height);
            if distance <= target.limit + OVERHANG && best.is_none_or(|(_, least)| distance < least)
            {
                best = Some((target.patch, distance));
            }
        }
        best.map(|(patch, _)| patch)
    }

    /// The nearest of the patches that came from this candidate, however far it is.
    pub fn locate_within(&self, point: DVec3, candidate: usize) -> Option<usize> {
        let targets: Vec<&Target> = self
            .0
            .iter()
            .filter(|target| target.candidate == candidate)
            .collect();
        let is_only = targets.len() == 1;
        least(targets, |target| {
            if is_only {
                0.0
            } else {
                target.distance(point, 0.0)
            }
        })
        .map(|target| target.patch)
    }
}

impl Target {
    fn distance(&self, point: DVec3, height: f64) -> f64 {
        if self.region.contains(point) {
            height
        } else {
            self.region.boundary_distance(point).max(height)
        }
    }
}
