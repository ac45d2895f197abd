//! Finds analytic surfaces by growing each kind from a seed, and keeping the one that explains most.

use super::neighbourhood::{Cloud, Normal};
use super::{MOST_SURFACES, Segmentation};
use crate::complex::chain::PatchKind;
use crate::complex::geometry::fit::{self, Held, Oriented};
use crate::complex::geometry::{Analytic, thinned};
use crate::error::Result;
use crate::job::Context;

/// The cosine of the widest angle between a surface's normal and a reliable normal of one of its points.
pub(super) const AGREES: f64 = 0.92;
/// The same for a rough estimate.
const ROUGHLY_AGREES: f64 = 0.7;
/// The most points that a trial fit uses.
const FIT_POINTS: usize = 250;
/// The points around a seed that a curved surface is first fitted to.
const SEED_POINTS: usize = 40;

struct Growth {
    surface: Analytic,
    members: Vec<usize>,
    score: f64,
}

struct Grower<'a> {
    cloud: &'a Cloud,
    /// None for a point that is taken.
    normals: Vec<Option<Normal>>,
    /// The number of the last flood that reached each point.
    visits: Vec<u32>,
    floods: u32,
    kinds: &'a [PatchKind],
}

/// Adds the surfaces that explain at least `fewest` of the free points.
pub(super) fn add_surfaces(
    cloud: &Cloud,
    segmentation: &mut Segmentation,
    fewest: usize,
    context: &Context,
) -> Result<()> {
    let free: Vec<usize> = (0..cloud.points.len())
        .filter(|&point| segmentation.labels[point].is_none())
        .collect();
    let room = MOST_SURFACES.saturating_sub(segmentation.surfaces.len());
    for (surface, members) in find(cloud, &free, &fit::CURVED, fewest, room, context)? {
        segmentation.add(surface.into(), &members);
    }
    Ok(())
}

/// Up to `most` planes, and surfaces of the curved `kinds`, among the `free` points.
pub(super) fn find(
    cloud: &Cloud,
    free: &[usize],
    kinds: &[PatchKind],
    fewest: usize,
    most: usize,
    context: &Context,
) -> Result<Vec<(Analytic, Vec<usize>)>> {
    let count = cloud.points.len();
    let mut grower = Grower {
        cloud,
        normals: vec![None; count],
        visits: vec![0; count],
        floods: 0,
        kinds,
    };
    let mut seeds: Vec<(usize, Normal)> = free
        .iter()
        .copied()
        .zip(cloud.among(free).normals)
        .collect();
    seeds
        .iter()
        .for_each(|&(point, normal)| grower.normals[point] = Some(normal));
    seeds.sort_by(|a, b| a.1.scatter.total_cmp(&b.1.scatter));
    let mut tried = vec![false; count];
    let mut found = Vec::new();
    for (seed, normal) in seeds {
        if tried[seed] || found.len() == most {
            continue;
        }
        context.check()?;
        let best = grower.best_from(seed, normal);
        best.members.iter().for_each(|&point| tried[point] = true);
        if best.members.len() >= fewest.max(2 * fit::freedoms(best.surface.kind())) {
            best.members
                .iter()
                .for_each(|&point| grower.normals[point] = None);
            found.push((best.surface, best.members));
        } else {
            cloud
                .around(seed)
                .take(fewest / 4)
                .for_each(|point| tried[point] = true);
        }
    }
    Ok(found)
}

impl Grower<'_> {
    fn best_from(&mut self, seed: usize, normal: Normal) -> Growth {
        let mut best = self.grow(
            Analytic::plane(self.cloud.points[seed], normal.direction),
            vec![seed],
        );
        let nearby = self.smooth_surroundings(seed);
        for &kind in self.kinds {
            // Where a surface leaves only noise, the other kinds have nothing to add.
            let is_settled = best.members.len() >= 100 && self.leaves_only_noise(&best);
            if is_settled && kind != PatchKind::Cylinder {
                break;
            }
            let starts = [
                (!is_settled).then(|| best.members.clone()),
                Some(nearby.clone()),
            ];
            for start in starts.into_iter().flatten() {
                let Some(surface) = self.first_fit(kind, &start) else {
                    continue;
                };
                let growth = self.grow(surface, start);
                if growth.score > best.score {
                    best = growth;
                }
            }
        }
        best
    }

    fn leaves_only_noise(&self, growth: &Growth) -> bool {
        let points = self.cloud.positions(&thinned(&growth.members, FIT_POINTS));
        let rms = fit::rms(&growth.surface, &fit::inliers(&growth.surface, &points));
        let is_flat =
            || growth.surface.kind() == PatchKind::Plane && fit::roughness(&points) > 0.95 * rms;
        rms < 0.02 * self.cloud.tolerance || is_flat()
    }

    /// The free points nearest to the seed, in steps that cross no sharp edge.
    fn smooth_surroundings(&mut self, seed: usize) -> Vec<usize> {
        self.floods += 1;
        self.visits[seed] = self.floods;
        let (mut members, mut next) = (vec![seed], 0);
        while let Some(&point) = members.get(next).filter(|_| members.len() < SEED_POINTS) {
            next += 1;
            for other in self.cloud.around(point).take(8) {
                let (Some(a), Some(b)) = (self.normals[point], self.normals[other]) else {
                    continue;
                };
                if self.visits[other] != self.floods && a.direction.dot(b.direction).abs() > 0.85 {
                    self.visits[other] = self.floods;
                    members.push(other);
                }
            }
        }
        members
    }

    fn first_fit(&self, kind: PatchKind, members: &[usize]) -> Option<Analytic> {
        if members.len() < 2 * fit::freedoms(kind) {
            return None;
        }
        let members = thinned(members, FIT_POINTS / 2);
        let points = self.cloud.positions(&members);
        let normals: Vec<Oriented> = members
            .iter()
            .filter_map(|&point| Some((self.cloud.points[point], self.normals[point]?.direction)))
            .collect();
        let surface = fit::polish_robustly(fit::analytic(kind, &points, &normals)?, &points);
        (fit::rms(&surface, &fit::inliers(&surface, &points)) < 0.7 * self.cloud.tolerance)
            .then_some(surface)
    }

    /// Floods and fits in turn, until the surface gains no more points.
    fn grow(&mut self, mut surface: Analytic, start: Vec<usize>) -> Growth {
        let mut members = self.flood(&surface, &start);
        for _ in 0..12 {
            if members.len() < 2 * fit::freedoms(surface.kind()) {
                break;
            }
            let refitted = fit::polish(
                surface,
                &self.cloud.positions(&thinned(&members, FIT_POINTS)),
                Held::default(),
            );
            if !refitted.is_sound() {
                break;
            }
            let before = members.len();
            (surface, members) = (refitted, self.flood(&refitted, &members));
            if members.len() <= before + before / 100 {
                break;
            }
        }
        Growth {
            score: self.score(&surface, &members),
            surface,
            members,
        }
    }

    /// The points explained, each counting less the farther off it is. A richer kind has to explain clearly more.
    fn score(&self, surface: &Analytic, members: &[usize]) -> f64 {
        let closeness = |&point: &usize| {
            1.0 - (surface.probe(self.cloud.points[point]).distance / self.cloud.tolerance).powi(2)
        };
        let extra_freedoms = (fit::freedoms(surface.kind()).max(5) - 3) as f64
            * f64::from(u8::from(surface.kind() != PatchKind::Plane));
        members.iter().map(closeness).sum::<f64>() * (1.0 - 0.05 * extra_freedoms)
            - 2.0 * extra_freedoms
    }

    /// The free points on the surface that can be reached from `start`.
    ///
    /// A point whose normal is in doubt may join, but leads no further: the surface would creep along the
    /// line where it cuts another face.
    fn flood(&mut self, surface: &Analytic, start: &[usize]) -> Vec<usize> {
        self.floods += 1;
        let (mut members, mut queue) = (Vec::new(), start.to_vec());
        start
            .iter()
            .for_each(|&point| self.visits[point] = self.floods);
        while let Some(point) = queue.pop() {
            let Some(normal) = self.normals[point] else {
                continue;
            };
            let probe = surface.probe(self.cloud.points[point]);
            let agreement = probe.normal.dot(normal.direction).abs();
            if probe.distance.abs() > self.cloud.tolerance
                || (normal.is_reliable && agreement < AGREES)
            {
                continue;
            }
            members.push(point);
            if agreement >= ROUGHLY_AGREES {
                queue.extend(self.cloud.around(point).filter(|&other| {
                    std::mem::replace(&mut self.visits[other], self.floods) != self.floods
                }));
            }
        }
        members
    }
}
