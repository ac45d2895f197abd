//! Surfaces and curves, and the small solvers that fit and intersect them.
//!
//! Lengths are for a part scaled to a longest side of 1.

mod analytic;
mod chart;
mod conic;
pub(crate) mod fit;
mod junction;
mod linear;
mod nearest;
pub(crate) mod polyline;
mod spline;

use std::sync::Arc;

use glam::DVec3;

pub(crate) use analytic::{Analytic, Profile};
pub(crate) use chart::{Chart, widest_gap, wrap};
pub(crate) use conic::CurveShape;
pub(crate) use junction::{Junction, meeting_point};
pub(crate) use linear::{Spread, centroid};
pub(crate) use nearest::PointIndex;
pub(crate) use spline::Spline;

use super::chain::PatchKind;

/// Where a point stands against a surface.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Probe {
    /// Signed, and positive on the side that `normal` points to.
    pub distance: f64,
    /// The unit normal at the nearest point of the surface.
    pub normal: DVec3,
}

/// The untrimmed surface that a patch lies on.
#[derive(Clone, Debug)]
pub(crate) enum Surface {
    Analytic(Analytic),
    Spline(Arc<Spline>),
}

impl Surface {
    pub fn kind(&self) -> PatchKind {
        self.analytic().map_or(PatchKind::BSpline, Analytic::kind)
    }

    pub fn analytic(&self) -> Option<&Analytic> {
        match self {
            Self::Analytic(analytic) => Some(analytic),
            Self::Spline(_) => None,
        }
    }

    pub fn probe(&self, point: DVec3) -> Probe {
        match self {
            Self::Analytic(analytic) => analytic.probe(point),
            Self::Spline(spline) => spline.probe(point),
        }
    }

    pub fn distance(&self, point: DVec3) -> f64 {
        self.probe(point).distance.abs()
    }

    /// The root mean square distance of the points.
    pub fn rms(&self, points: &[DVec3]) -> f64 {
        root_mean_square(points.iter().map(|&point| self.distance(point)))
    }
}

impl From<Analytic> for Surface {
    fn from(analytic: Analytic) -> Self {
        Self::Analytic(analytic)
    }
}

impl From<Spline> for Surface {
    fn from(spline: Spline) -> Self {
        Self::Spline(Arc::new(spline))
    }
}

/// The similarity between the input's coordinates and those of the part scaled to a side of 1.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Frame {
    pub centre: DVec3,
    pub size: f64,
}

impl Frame {
    pub const IDENTITY: Self = Self {
        centre: DVec3::ZERO,
        size: 1.0,
    };

    /// None where the points have no extent, or one too large to compute with.
    pub fn around(points: impl IntoIterator<Item = DVec3>) -> Option<Self> {
        let (low, high) = bounds(points);
        let size = (high - low).max_element();
        (1e-100..1e100).contains(&size).then(|| Self {
            centre: low.midpoint(high),
            size,
        })
    }

    pub fn to_unit(self, point: DVec3) -> DVec3 {
        (point - self.centre) / self.size
    }

    pub fn to_input(self, point: DVec3) -> DVec3 {
        point * self.size + self.centre
    }
}

pub(crate) fn bounds(points: impl IntoIterator<Item = DVec3>) -> (DVec3, DVec3) {
    let empty = (DVec3::INFINITY, DVec3::NEG_INFINITY);
    points.into_iter().fold(empty, |(low, high), point| {
        (low.min(point), high.max(point))
    })
}

/// Zero for no values.
pub(crate) fn root_mean_square(values: impl IntoIterator<Item = f64>) -> f64 {
    let (sum, count) = values
        .into_iter()
        .fold((0.0, 0usize), |(sum, count), value| {
            (sum + value * value, count + 1)
        });
    (sum / count.max(1) as f64).sqrt()
}

/// The value with `share` of the values below it; zero for no values.
pub(crate) fn quantile(mut values: Vec<f64>, share: f64) -> f64 {
    if values.is_empty() {
        return 0.0;
    }
    let rank = ((values.len() - 1) as f64 * share).round() as usize;
    *values.select_nth_unstable_by(rank, f64::total_cmp).1
}

/// At most `limit` items, evenly spread over the slice.
pub(crate) fn thinned<T: Copy>(items: &[T], limit: usize) -> Vec<T> {
    let count = items.len().min(limit);
    (0..count)
        .map(|index| items[index * items.len() / count])
        .collect()
}

/// The item with the least cost; the first of equals.
pub(crate) fn least<T>(
    items: impl IntoIterator<Item = T>,
    mut cost: impl FnMut(&T) -> f64,
) -> Option<T> {
    let costed = items.into_iter().map(|item| (cost(&item), item));
    costed
        .filter(|(cost, _)| !cost.is_nan())
        .min_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, item)| item)
}
