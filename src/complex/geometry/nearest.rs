//! Nearest-point queries.

use glam::DVec3;
use rstar::RTree;
use rstar::primitives::GeomWithData;

/// Points in an R-tree, known by their place in the slice that it was built from.
#[derive(Debug)]
pub(crate) struct PointIndex(RTree<GeomWithData<[f64; 3], usize>>);

impl PointIndex {
    pub fn new(points: &[DVec3]) -> Self {
        let entries = points
            .iter()
            .enumerate()
            .map(|(index, point)| GeomWithData::new(point.to_array(), index));
        Self(RTree::bulk_load(entries.collect()))
    }

    pub fn nearest(&self, point: DVec3) -> Option<usize> {
        self.entry(point).map(|entry| entry.data)
    }

    /// The distance to the nearest point; infinite where there is none.
    pub fn distance(&self, point: DVec3) -> f64 {
        self.entry(point).map_or(f64::INFINITY, |entry| {
            point.distance(DVec3::from_array(*entry.geom()))
        })
    }

    /// All points, nearest first.
    pub fn outwards(&self, point: DVec3) -> impl Iterator<Item = usize> {
        self.0
            .nearest_neighbor_iter(point.to_array())
            .map(|entry| entry.data)
    }

    pub fn within(&self, point: DVec3, radius: f64) -> impl Iterator<Item = usize> {
        self.0
            .locate_within_distance(point.to_array(), radius * radius)
            .map(|entry| entry.data)
    }

    fn entry(&self, point: DVec3) -> Option<&GeomWithData<[f64; 3], usize>> {
        point
            .is_finite()
            .then(|| self.0.nearest_neighbor(point.to_array()))
            .flatten()
    }
}
