//! Candidates from a point cloud: surfaces from the points, then curves and corners from the surfaces.

mod far_rims;
mod freeform;
mod ground;
mod grow;
mod guide;
mod neighbourhood;
mod pool;
mod propose;
mod regroup;
mod rims;
mod trace;
mod weigh;

use std::collections::BTreeSet;

use glam::DVec3;

use self::guide::{Gaps, Guide};
use self::neighbourhood::Cloud;
use self::pool::Predicted;
use super::candidates::Candidates;
use super::chain::{Complex, Patch, PatchKind};
use super::geometry::fit::{self, Oriented};
use super::geometry::{Spline, Surface, thinned};
use crate::error::{Code, Error, Result};
use crate::job::Context;

pub(crate) const TOO_FEW_POINTS: Code = Code::unusable("too_few_points");
pub(crate) const FEWEST_POINTS: usize = 100;
/// The most surfaces that are looked for in a cloud.
const MOST_SURFACES: usize = 500;

/// A cloud scaled to a longest side of 1.
pub(crate) struct Points {
    pub positions: Vec<DVec3>,
    pub normals: Option<Vec<DVec3>>,
    /// Numbered from 0; None for a point in no segment.
    pub segments: Option<Vec<Option<usize>>>,
}

/// The points that are worked on.
pub(crate) struct Sample {
    cloud: Cloud,
    /// The file's own, if they are of use.
    segments: Option<Vec<Option<usize>>>,
}

/// Surfaces, and the one that each point belongs to. A surface may carry several faces.
#[derive(Clone)]
struct Segmentation {
    surfaces: Vec<Surface>,
    labels: Vec<Option<usize>>,
}

impl Segmentation {
    fn members(&self) -> Vec<Vec<usize>> {
        let mut members = vec![Vec::new(); self.surfaces.len()];
        for (point, label) in self.labels.iter().enumerate() {
            label.iter().for_each(|&label| members[label].push(point));
        }
        members
    }

    fn add(&mut self, surface: Surface, members: &[usize]) {
        members
            .iter()
            .for_each(|&point| self.labels[point] = Some(self.surfaces.len()));
        self.surfaces.push(surface);
    }

    /// Drops the surfaces with fewer points than this, and frees their points.
    fn drop_smaller_than(&mut self, fewest: usize) {
        let (members, surfaces) = (self.members(), std::mem::take(&mut self.surfaces));
        self.labels.fill(None);
        for (surface, members) in surfaces
            .into_iter()
            .zip(members)
            .filter(|(_, members)| members.len() >= fewest)
        {
            self.add(surface, &members);
        }
    }
}

impl Sample {
    /// Takes at most `sample_size` points. With no `tolerance`, takes one from the noise.
    pub fn new(
        points: &Points,
        sample_size: usize,
        tolerance: Option<f64>,
        context: &Context,
    ) -> Result<Self> {
        let sample = choose_sample(&points.positions, sample_size);
        if sample.len() < FEWEST_POINTS {
            let detail = format!(
                "The cloud has {} distinct points, and at least {FEWEST_POINTS} are needed. Send a denser one.",
                sample.len()
            );
            return Err(Error::new(TOO_FEW_POINTS, detail));
        }
        let pick = |values: &Vec<DVec3>| {
            sample
                .iter()
                .map(|&point| values[point])
                .collect::<Vec<_>>()
        };
        let cloud = Cloud::new(
            pick(&points.positions),
            points.normals.as_ref().map(pick),
            tolerance,
            context,
        )?;
        let given = points.segments.as_ref().map(|segments| {
            sample
                .iter()
                .map(|&point| segments[point])
                .collect::<Vec<_>>()
        });
        let segments = given.filter(|labels| hang_together(&cloud, labels, context));
        Ok(Self { cloud, segments })
    }

    pub fn positions(&self) -> &[DVec3] {
        &self.cloud.points
    }

    /// The normals may face either way.
    pub fn oriented(&self) -> Vec<Oriented> {
        let normals = self.cloud.normals.iter().map(|normal| normal.direction);
        self.cloud.points.iter().copied().zip(normals).collect()
    }

    /// How far a point may lie from its surface.
    pub fn tolerance(&self) -> f64 {
        self.cloud.tolerance
    }

    /// If so, they are the first patches that [`Self::propose`] gives, in their order.
    pub fn has_segments(&self) -> bool {
        self.segments.is_some()
    }

    /// The geometric proposer's surfaces, pooled with the candidates of a `network`.
    pub fn propose(&self, network: Option<&Candidates>, context: &Context) -> Result<Proposal<'_>> {
        let cloud = &self.cloud;
        let segmentation = match &self.segments {
            Some(labels) => fit_segments(cloud, labels.clone(), context)?,
            None => find_segments(cloud, context)?,
        };
        let predicted =
            network.map(|network| Predicted::new(cloud, &segmentation, network, context));
        Ok(Proposal {
            cloud,
            predicted: predicted.transpose()?.unwrap_or_default(),
            segmentation,
        })
    }

    /// Fits a network's patches to the points, and weighs all its candidates by them.
    pub fn ground(&self, candidates: &mut Candidates, context: &Context) -> Result<()> {
        let grounded = ground::ground(&self.cloud, &candidates.patches, context)?;
        ground::adopt(&self.cloud, grounded, &mut candidates.patches);
        weigh::weigh(&self.cloud, candidates, context)
    }
}

/// Surfaces, from which curves and corners follow.
pub(crate) struct Proposal<'a> {
    cloud: &'a Cloud,
    segmentation: Segmentation,
    predicted: Predicted,
}

/// What stands in for points where the cloud has none.
#[derive(Clone, Copy)]
pub(crate) struct Guesses {
    pub pools_network: bool,
    pub bridges_gaps: bool,
}

impl Proposal<'_> {
    pub fn candidates(&self, guesses: Guesses, context: &Context) -> Result<Candidates> {
        let nothing = Predicted::default();
        let guide = Guide {
            predicted: if guesses.pools_network {
                &self.predicted
            } else {
                &nothing
            },
            gaps: (guesses.bridges_gaps).then(|| Gaps::new(self.cloud, &self.segmentation)),
        };
        propose::candidates(self.cloud, &self.segmentation, &guide, context)
    }

    /// The share of the points whose surface a complex of these candidates lacks, or leaves open.
    pub fn left_out(&self, complex: &Complex) -> f64 {
        // The constraints allow a cylinder with only one of its two rims.
        let is_open = |patch: &Patch, curves: &[usize]| {
            patch.kind == PatchKind::Cylinder
                && matches!(curves, &[rim] if complex.curves[rim].corners.is_none())
        };
        let chosen: BTreeSet<usize> = (complex.patches.iter().zip(complex.patch_curves()))
            .filter(|(patch, curves)| !is_open(patch, curves))
            .map(|(patch, _)| patch.candidate)
            .collect();
        let labels = &self.segmentation.labels;
        let lacking = labels.iter().flatten().filter(|own| !chosen.contains(own));
        lacking.count() as f64 / labels.len() as f64
    }
}

/// Distinct points, drawn by a hash of their position, so that their order in the file does not matter.
fn choose_sample(positions: &[DVec3], size: usize) -> Vec<usize> {
    let key = |position: &DVec3| {
        let cell = (*position * 1e6).round().as_i64vec3().to_array();
        cell.iter().fold(0, |hash, &coordinate| {
            fastrand::Rng::with_seed(hash ^ coordinate as u64).u64(..)
        })
    };
    let mut keyed: Vec<(u64, usize)> = positions.iter().map(key).zip(0..).collect();
    keyed.sort_unstable();
    keyed.dedup_by_key(|(key, _)| *key);
    keyed
        .into_iter()
        .take(size)
        .map(|(_, point)| point)
        .collect()
}

/// Whether the labels form areas, unlike a scanner's intensities, which are whole numbers too.
fn hang_together(cloud: &Cloud, labels: &[Option<usize>], context: &Context) -> bool {
    let like_their_neighbour = (0..labels.len()).filter(|&point| {
        cloud
            .around(point)
            .take(1)
            .all(|other| labels[other] == labels[point])
    });
    let together = 10 * like_their_neighbour.count() > 7 * labels.len();
    if !together {
        context.warn("The segment ids change from point to point, so they were not used.");
    }
    together
}

/// Large surfaces first, so that small ones are looked for only among the points that are left.
fn find_segments(cloud: &Cloud, context: &Context) -> Result<Segmentation> {
    let mut segmentation = Segmentation {
        surfaces: Vec::new(),
        labels: vec![None; cloud.points.len()],
    };
    for fewest in [150, 40, 16, regroup::FEWEST_MEMBERS] {
        grow::add_surfaces(cloud, &mut segmentation, fewest, context)?;
        regroup::regroup(cloud, &mut segmentation, context)?;
    }
    freeform::replace_patchwork(cloud, &mut segmentation, context)?;
    Ok(segmentation)
}

/// One surface for each of the file's own segments, in their order.
fn fit_segments(
    cloud: &Cloud,
    labels: Vec<Option<usize>>,
    context: &Context,
) -> Result<Segmentation> {
    let count = labels.iter().flatten().max().map_or(0, |last| last + 1);
    let unfitted = fit::plane(&cloud.points).into();
    let mut segmentation = Segmentation {
        surfaces: vec![unfitted; count],
        labels,
    };
    for (segment, members) in segmentation
        .members()
        .iter()
        .enumerate()
        .filter(|(_, members)| !members.is_empty())
    {
        context.check()?;
        let samples: Vec<Oriented> = cloud.among(members).oriented();
        let points = cloud.positions(&thinned(members, 1000));
        let analytic = fit::simplest(&points, &thinned(&samples, 1000), cloud.tolerance / 2.0);
        segmentation.surfaces[segment] = (analytic
            .map(|surface| fit::polish_robustly(surface, &points).into()))
        .or_else(|| Spline::through(&samples).map(Surface::from))
        .unwrap_or_else(|| fit::plane(&points).into());
    }
    Ok(segmentation)
}
