//! Where a curve may run although its two surfaces have no points beside it.

use glam::DVec3;

use super::Segmentation;
use super::neighbourhood::Cloud;
use super::pool::Predicted;
use crate::complex::geometry::{PointIndex, bounds};

/// How far a missing corner may be outside the box round the points.
const MARGIN: f64 = 0.25;
/// In point spacings. A place with no point this near was not seen.
const SIGHT: f64 = 2.0;
/// Slightly against a curve that was not seen, so that the shortest way across a gap wins.
const UNSEEN: f64 = -0.05;

pub(super) struct Guide<'a> {
    pub predicted: &'a Predicted,
    /// With these, curves also cross gaps where no network says so.
    pub gaps: Option<Gaps<'a>>,
}

impl Guide<'_> {
    /// For a curve of these two surfaces.
    pub fn allows(&self, pair: [usize; 2], place: DVec3) -> bool {
        self.is_open(pair, place) || self.predicted.passes(pair, place)
    }

    /// For a curve of these two surfaces through this place, where 1 is as good as points on both sides.
    pub fn evidence(&self, pair: [usize; 2], place: DVec3) -> f64 {
        let predicted = self.predicted.evidence(pair, place);
        if self.is_open(pair, place) {
            predicted.max(UNSEEN)
        } else {
            predicted
        }
    }

    /// Whether no other surface was seen here.
    fn is_open(&self, pair: [usize; 2], place: DVec3) -> bool {
        self.gaps.as_ref().is_some_and(|gaps| {
            let is_own = |point: usize| gaps.labels[point].is_none_or(|own| pair.contains(&own));
            gaps.is_within_reach(place) && gaps.index.within(place, gaps.sight).all(is_own)
        })
    }
}

/// The space round a cloud in which nothing was seen.
pub(super) struct Gaps<'a> {
    index: PointIndex,
    labels: &'a [Option<usize>],
    bounds: (DVec3, DVec3),
    sight: f64,
}

impl<'a> Gaps<'a> {
    pub fn new(cloud: &Cloud, segmentation: &'a Segmentation) -> Self {
        let (low, high) = bounds(cloud.points.iter().copied());
        Self {
            index: PointIndex::new(&cloud.points),
            labels: &segmentation.labels,
            bounds: (low - MARGIN, high + MARGIN),
            sight: SIGHT * cloud.spacing,
        }
    }

    pub fn contains(&self, place: DVec3) -> bool {
        self.is_within_reach(place) && self.index.distance(place) > self.sight
    }

    fn is_within_reach(&self, place: DVec3) -> bool {
        place == place.clamp(self.bounds.0, self.bounds.1)
    }
}
