//! How far a set of points reaches in any direction.

use std::f64::consts::PI;

use glam::DVec3;

/// A larger set is cut down to its extreme points along half as many axes, which bounds the cost.
const MAX_POINTS: usize = 256;

#[derive(Default)]
pub(crate) struct Extent(Vec<DVec3>);

impl Extent {
    pub(super) fn new(points: Vec<DVec3>) -> Self {
        if points.len() <= MAX_POINTS {
            return Self(points);
        }
        let mut kept: Vec<usize> = spread_axes(MAX_POINTS / 2)
            .flat_map(|axis| extremes(&points, axis))
            .collect();
        kept.sort_unstable();
        kept.dedup();
        Self(kept.into_iter().map(|index| points[index]).collect())
    }

    pub(super) fn points(&self) -> &[DVec3] {
        &self.0
    }

    /// How far the points reach from `origin`: against `direction`, and along it. Neither is negative.
    pub(super) fn reach(&self, origin: DVec3, direction: DVec3) -> [f64; 2] {
        let start = origin.dot(direction);
        let (mut low, mut high) = (start, start);
        for height in self.0.iter().map(|point| point.dot(direction)) {
            low = if height < low { height } else { low };
            high = if height > high { height } else { high };
        }
        [start - low, high - start]
    }
}

/// A Fibonacci spiral over a hemisphere.
fn spread_axes(count: usize) -> impl Iterator<Item = DVec3> {
    (0..count).map(move |index| {
        let (height, angle) = (
            (index as f64 + 0.5) / count as f64,
            index as f64 * PI * (3.0 - 5_f64.sqrt()),
        );
        (glam::DVec2::from_angle(angle) * (1.0 - height * height).sqrt()).extend(height)
    })
}

fn extremes(points: &[DVec3], axis: DVec3) -> [usize; 2] {
    let (mut low, mut high) = ((f64::MAX, 0), (f64::MIN, 0));
    for (index, height) in points.iter().map(|point| point.dot(axis)).enumerate() {
        low = if height < low.0 { (height, index) } else { low };
        high = if height > high.0 {
            (height, index)
        } else {
            high
        };
    }
    [low.1, high.1]
}
