//! Which entities of two models are the same, judged by geometry alone.
//!
//! The index proposes those that share a box. A pair stands if one lies on the other, and where
//! several compete, the evidence is weighed in turn: signature, owners, closeness.

use rustc_hash::FxHashSet;

use super::entity::PerDim;
use super::{AttributeIndex, Attributes, Bounds, Dim, Entity, EntityRef, Record, shapes};
use crate::error::Result;
use crate::kernel::attributes::ffi;
use crate::kernel::model::Model;

/// More entities than this in one box are reported as ambiguous, and not compared one by one.
const MAX_RIVALS: usize = 64;
/// Enough to tell the two diagonals of a square apart, whose signatures are equal.
const SAMPLES_FOR_TWINS: usize = 4;
const SAMPLES_FOR_OVERLAP: usize = 32;
/// Triangles from the two ways to split a square overlap by half, and must not match.
const LEAST_OVERLAP: f64 = 0.75;
/// A rival that is this many times farther off than the best one drops out.
const CLEARLY_FARTHER: f64 = 10.0;

/// One of the two models.
pub(super) struct Side<'a> {
    model: &'a Model,
    entities: PerDim<Vec<Entity>>,
    /// Every entity of a higher dimension that each one bounds.
    owners: PerDim<Vec<Vec<EntityRef>>>,
}

impl<'a> Side<'a> {
    pub fn new(model: &'a Model, boxes: &PerDim<Vec<Bounds>>) -> Result<Self> {
        let mut owners = shapes::filled(model, Vec::new());
        for owner in shapes::all(model) {
            for &dim in &Dim::ALL[..owner.dim as usize] {
                shapes::boundary(model, owner, dim)?
                    .into_iter()
                    .for_each(|part| owners[part].push(owner));
            }
        }
        Ok(Self {
            model,
            entities: shapes::signed(model, boxes)?,
            owners,
        })
    }
}

/// The source's and the target's index of two entities that may be the same.
#[derive(Clone, Copy)]
struct Pair {
    source: usize,
    target: usize,
    /// They have the same shape, and do not merely overlap.
    twins: bool,
    /// They bound entities that are a pair themselves.
    owners_agree: bool,
}

/// What the source has for one entity of the target.
#[derive(Clone, Default)]
pub(super) struct Candidates {
    /// Indices in the source, ascending.
    pub sources: Vec<usize>,
    /// Each of them is this entity beyond doubt, so several are copies of each other.
    pub certain: bool,
}

pub(super) fn correspond(
    source: &Side,
    target: &Side,
    tolerance: f64,
) -> Result<PerDim<Vec<Candidates>>> {
    let records = source.entities.0.iter().flatten().map(|&entity| Record {
        entity,
        attributes: Attributes::default(),
    });
    let index = AttributeIndex::with_records(tolerance, records);
    let mut matcher = Matcher {
        source,
        target,
        index,
        paired: PerDim::default(),
    };
    let mut found = shapes::filled(target.model, Candidates::default());
    // Owners are settled before what bounds them.
    for dim in Dim::ALL.into_iter().rev() {
        let rivals: Vec<Vec<usize>> = target.entities[dim]
            .iter()
            .map(|entity| matcher.rivals(entity))
            .collect();
        let mut pairs = matcher.overlapping(dim, &rivals)?;
        matcher.prefer_paired_owners(dim, &mut pairs);
        matcher.prefer_closest(dim, &mut pairs);
        matcher.paired[dim] = pairs
            .iter()
            .map(|pair| (pair.source, pair.target))
            .collect();
        record(&pairs, source.entities[dim].len(), &mut found[dim]);
        for (candidates, rivals) in found[dim]
            .iter_mut()
            .zip(rivals)
            .filter(|(_, rivals)| rivals.len() > MAX_RIVALS)
        {
            *candidates = Candidates {
                sources: rivals,
                certain: false,
            };
        }
    }
    Ok(found)
}

fn record(pairs: &[Pair], sources: usize, found: &mut [Candidates]) {
    let (mut of_source, mut of_target) = (vec![0; sources], vec![0; found.len()]);
    for pair in pairs {
        of_source[pair.source] += 1;
        of_target[pair.target] += 1;
    }
    for pair in pairs {
        let is_alone = of_source[pair.source] == 1 && of_target[pair.target] == 1;
        // A face between two solids is one entity in one file, and two in the next.
        let is_copy = pair.twins
            && (pair.owners_agree || of_source[pair.source] == 1 || of_target[pair.target] > 1);
        let candidates = &mut found[pair.target];
        candidates.certain =
            (candidates.certain || candidates.sources.is_empty()) && (is_alone || is_copy);
        candidates.sources.push(pair.source);
    }
}

struct Matcher<'a> {
    source: &'a Side<'a>,
    target: &'a Side<'a>,
    index: AttributeIndex,
    paired: PerDim<FxHashSet<(usize, usize)>>,
}

impl Matcher<'_> {
    fn rivals(&self, entity: &Entity) -> Vec<usize> {
        let same_box = self.index.with_same_box(entity).take(MAX_RIVALS + 1);
        let mut rivals: Vec<usize> = same_box.map(|record| record.entity.id as usize).collect();
        rivals.sort_unstable();
        rivals
    }

    /// The twins; then, among entities without one, those that were reshaped within their box.
    fn overlapping(&self, dim: Dim, rivals: &[Vec<usize>]) -> Result<Vec<Pair>> {
        let few = rivals
            .iter()
            .enumerate()
            .filter(|(_, rivals)| rivals.len() <= MAX_RIVALS);
        let proposed = few.flat_map(|(target, rivals)| {
            rivals.iter().map(move |&source| Pair {
                source,
                target,
                twins: true,
                owners_agree: false,
            })
        });
        let (mut pairs, mut others) = (Vec::new(), Vec::new());
        for pair in proposed {
            if self.are_twins(dim, pair)? {
                pairs.push(pair)
            } else {
                others.push(pair)
            }
        }
        let (sources, targets): (FxHashSet<_>, FxHashSet<_>) = pairs
            .iter()
            .map(|pair| (pair.source, pair.target))
            .collect();
        for pair in others
            .into_iter()
            .filter(|pair| !sources.contains(&pair.source) && !targets.contains(&pair.target))
        {
            if self.overlap(dim, pair)? {
                pairs.push(Pair {
                    twins: false,
                    ..pair
                });
            }
        }
        Ok(pairs)
    }

    fn are_twins(&self, dim: Dim, pair: Pair) -> Result<bool> {
        let (source, target) = (
            (self.source, dim.at(pair.source)),
            (self.target, dim.at(pair.target)),
        );
        if !self.source.entities[source.1]
            .resembles(&self.target.entities[target.1], self.index.tolerance())
        {
            return Ok(false);
        }
        match dim {
            Dim::Vertex => Ok(true),
            Dim::Solid => self.have_like_faces(source.1, target.1),
            // A sliver can be too thin to sample, and then its signature stands.
            _ => Ok(self
                .share_on(target, source, SAMPLES_FOR_TWINS)?
                .is_none_or(|share| share >= LEAST_OVERLAP)),
        }
    }

    /// Much quicker than testing points against solids.
    fn have_like_faces(&self, source: EntityRef, target: EntityRef) -> Result<bool> {
        let faces = shapes::boundary(self.target.model, target, Dim::Face)?;
        let has_like = |face: &&EntityRef| {
            let face = &self.target.entities[**face];
            self.index.with_same_box(face).any(|Record { entity, .. }| {
                let is_owned =
                    self.source.owners[Dim::Face.at(entity.id as usize)].contains(&source);
                is_owned && entity.resembles(face, self.index.tolerance())
            })
        };
        Ok(faces.iter().filter(has_like).count() as f64 >= LEAST_OVERLAP * faces.len() as f64)
    }

    /// Whether most of the smaller one lies on the larger.
    fn overlap(&self, dim: Dim, pair: Pair) -> Result<bool> {
        let mut both = [
            (self.source, dim.at(pair.source)),
            (self.target, dim.at(pair.target)),
        ];
        let measure = |(side, entity): &(&Side, EntityRef)| {
            side.entities[*entity].signature.map_or(0.0, |s| s.measure)
        };
        both.sort_by(|a, b| measure(a).total_cmp(&measure(b)));
        Ok(self
            .share_on(both[0], both[1], SAMPLES_FOR_OVERLAP)?
            .is_some_and(|share| share >= LEAST_OVERLAP))
    }

    /// The share of the points sampled from one entity that lie on another.
    fn share_on(
        &self,
        sampled: (&Side, EntityRef),
        other: (&Side, EntityRef),
        wanted: usize,
    ) -> Result<Option<f64>> {
        let points = ffi::samples(sampled.0.model, sampled.1.into(), wanted)?;
        // The tolerance holds along each axis, so a distance may be up to √3 times as large.
        let on = ffi::count_on(
            other.0.model,
            other.1.into(),
            &points,
            2.0 * self.index.tolerance(),
        )?;
        Ok((!points.is_empty()).then(|| on as f64 / points.len() as f64))
    }

    /// Parts that touch have faces, edges and vertices in the same places. Their owners tell them apart.
    fn prefer_paired_owners(&self, dim: Dim, pairs: &mut Vec<Pair>) {
        for &level in Dim::ALL[dim as usize + 1..].iter().rev() {
            let agree = |pair: &Pair| {
                let owners = |side: &'_ Side, index| -> Vec<usize> {
                    let all = side.owners[dim.at(index)].iter();
                    all.filter(|owner| owner.dim == level)
                        .map(|owner| owner.index)
                        .collect()
                };
                let (sources, targets) = (
                    owners(self.source, pair.source),
                    owners(self.target, pair.target),
                );
                sources.iter().any(|&source| {
                    targets
                        .iter()
                        .any(|&target| self.paired[level].contains(&(source, target)))
                })
            };
            let costs: Vec<f64> = pairs.iter().map(|pair| f64::from(!agree(pair))).collect();
            pairs
                .iter_mut()
                .zip(&costs)
                .for_each(|(pair, &cost)| pair.owners_agree |= cost == 0.0);
            self.drop_outdone(dim, pairs, &costs, |best| best);
        }
    }

    /// The two sides of a foil thinner than the tolerance are still told apart by exact files.
    fn prefer_closest(&self, dim: Dim, pairs: &mut Vec<Pair>) {
        let gap = |pair: &Pair| {
            self.source.entities[dim][pair.source]
                .bounds
                .gap(&self.target.entities[dim][pair.target].bounds)
        };
        let gaps: Vec<f64> = pairs.iter().map(gap).collect();
        let noise = self.index.tolerance() / (CLEARLY_FARTHER * CLEARLY_FARTHER);
        self.drop_outdone(dim, pairs, &gaps, |best| CLEARLY_FARTHER * best + noise);
    }

    /// Drops each pair that costs more than `allowed` by the cheapest with the same source or target.
    fn drop_outdone(
        &self,
        dim: Dim,
        pairs: &mut Vec<Pair>,
        costs: &[f64],
        allowed: impl Fn(f64) -> f64,
    ) {
        let mut of_source = vec![f64::INFINITY; self.source.entities[dim].len()];
        let mut of_target = vec![f64::INFINITY; self.target.entities[dim].len()];
        for (pair, &cost) in pairs.iter().zip(costs) {
            of_source[pair.source] = of_source[pair.source].min(cost);
            of_target[pair.target] = of_target[pair.target].min(cost);
        }
        let stands = |(pair, cost): &(&Pair, &f64)| {
            **cost <= allowed(of_source[pair.source].min(of_target[pair.target]))
        };
        *pairs = pairs
            .iter()
            .zip(costs)
            .filter(stands)
            .map(|(pair, _)| *pair)
            .collect();
    }
}
