//! Finds regions that belong together without touching, as the pieces of a slot do once another
//! feature has cut through it.

use std::collections::BTreeMap;

use rstar::RTree;
use rstar::primitives::GeomWithData;
use rustc_hash::FxHashSet;

use super::body::Body;
use super::outline::{Outline, Region};
use super::surfaces::{coaxial, parallel};

/// How many of its nearest regions each region is compared with.
const CANDIDATES: usize = 64;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Relation {
    SameSurface,
    Coaxial,
    /// Parallel planes that look at each other, as the walls of a slot do.
    Facing,
}

impl Relation {
    /// How many regions in this relation each one seeks, nearest first.
    fn sought(self) -> usize {
        match self {
            Self::SameSurface => 4,
            Self::Coaxial => 2,
            Self::Facing => 1,
        }
    }

    fn between(a: &Region, b: &Region) -> Option<Self> {
        if a.sided.coincides(&b.sided, b.centre, a.tolerance()) {
            Some(Self::SameSurface)
        } else if let Some((p, q)) = a.sided.axis().zip(b.sided.axis()) {
            coaxial(p, q, b.centre, a.tolerance()).then_some(Self::Coaxial)
        } else {
            let (p, q) = a.sided.normal().zip(b.sided.normal())?;
            let offset = b.centre - a.centre;
            let faces = parallel(p, q) && p.dot(q) < 0.0 && offset.dot(p) > a.tolerance();
            (faces && lateral_gap(a, b) < -a.tolerance()).then_some(Self::Facing)
        }
    }
}

/// The gap between two regions along the line that joins their centres, seen along the first's
/// normal if it has one. It is negative where they overlap.
pub(super) fn lateral_gap(a: &Region, b: &Region) -> f64 {
    let offset = b.centre - a.centre;
    let offset = a
        .sided
        .normal()
        .map_or(offset, |normal| offset.reject_from_normalized(normal));
    if offset.length() <= a.tolerance() {
        return -a.area.min(b.area).sqrt();
    }
    let direction = offset.normalize();
    offset.length()
        - a.extent.reach(a.centre, direction)[1]
        - b.extent.reach(b.centre, direction)[0]
}

/// For each region, the regions related to it. Every relation is listed from both ends.
pub(super) fn find(outline: &Outline, bodies: &[Body]) -> Vec<Vec<(usize, Relation)>> {
    let regions = &outline.regions;
    let touching: FxHashSet<_> = outline
        .chains
        .iter()
        .map(|chain| (chain.own, chain.other))
        .collect();
    let mut related = vec![BTreeMap::new(); regions.len()];
    for body in bodies {
        let centres = body
            .regions
            .clone()
            .map(|index| GeomWithData::new(regions[index].centre.to_array(), index));
        let tree = RTree::bulk_load(centres.collect());
        for own in body.regions.clone() {
            let region = &regions[own];
            // For each relation: how many were found, and how far away the last was.
            let mut found = [(0, 0.0); 3];
            for other in tree
                .nearest_neighbor_iter(region.centre.to_array())
                .take(CANDIDATES)
                .map(|near| near.data)
            {
                if other == own || touching.contains(&(own, other)) {
                    continue;
                }
                let Some(relation) = Relation::between(region, &regions[other]) else {
                    continue;
                };
                let (distance, (count, farthest)) = (
                    region.centre.distance(regions[other].centre),
                    &mut found[relation as usize],
                );
                // Ties are all taken, or rounding would choose among the copies in a pattern.
                if *count < relation.sought() || distance < *farthest + region.tolerance() {
                    (*count, *farthest) = (*count + 1, distance);
                    related[own].insert(other, relation);
                    related[other].insert(own, relation);
                }
            }
        }
    }
    related.into_iter().map(Vec::from_iter).collect()
}
